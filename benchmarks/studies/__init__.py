"""Simulated studies whose truth is known, played into wearwatch day by day: `python -m benchmarks.studies`."""
