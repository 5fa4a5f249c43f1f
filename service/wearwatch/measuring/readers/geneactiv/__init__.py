"""GENEActiv's files."""
