"""The study's books: people, mailings, wears and decisions, and whether they balance. Nothing here does I/O."""
