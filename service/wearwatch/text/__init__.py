"""Text as people write it: encodings, dates, IDs, and the wording of messages."""
