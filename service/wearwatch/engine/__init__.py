"""The running pipeline: intake, workers and the one writer."""
