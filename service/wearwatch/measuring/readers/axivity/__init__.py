"""Axivity's files."""
