"""The shapes of wearwatch's settings and results."""

__version__ = "0.3.0"
