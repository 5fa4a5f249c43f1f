"""Assessing: stored series, protocol, roster and diary in; days, windows, flags and statuses out.

Nothing here reads a raw file, touches the database or loads numba.
"""
