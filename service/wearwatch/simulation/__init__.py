"""Simulated recordings, for the demo, the tests and compiling the kernels."""
