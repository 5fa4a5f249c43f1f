"""The files that have arrived, and their place in the queue."""
