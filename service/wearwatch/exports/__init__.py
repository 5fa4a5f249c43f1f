"""The analyst's tables."""
