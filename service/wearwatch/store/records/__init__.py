"""What people have said: rosters, diaries, decisions, consent, notes and accounts."""
