"""Who may use the dashboard, and for what."""
