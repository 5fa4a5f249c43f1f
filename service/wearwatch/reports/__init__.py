"""The cohort report and the validation tables."""
