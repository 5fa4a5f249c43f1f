"""Rosters and diaries, as people type and save them."""
