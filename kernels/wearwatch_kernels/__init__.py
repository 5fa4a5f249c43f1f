"""The science: arrays in, arrays out. No files, database, clock or logging.

Modules that import `compiled` load numba; the rest need only numpy, so assessing stays light.
"""
