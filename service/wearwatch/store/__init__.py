"""The study folder: `study.toml`, `study.db` and `epochs/`."""
