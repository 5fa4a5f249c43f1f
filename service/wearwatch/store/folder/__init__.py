"""The study folder itself: its settings, series, formats, backups and freezes."""
