"""The step to format 8, which brings the ledger. Each part has its SQL, and may then fill its tables in Python."""

import sqlite3

from wearwatch.store.folder.format_8 import analysis, methods, office, people, redcap, reviews, wears

SCRIPT = "".join(part.SCRIPT for part in (people, reviews, wears, methods, analysis, office, redcap))


def fill(connection: sqlite3.Connection) -> None:
    for part in (people, reviews, wears):
        part.fill(connection)
