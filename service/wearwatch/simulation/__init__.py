"""Simulated recordings, for the demo, tests and benchmarks. They say nothing about accuracy on people."""
