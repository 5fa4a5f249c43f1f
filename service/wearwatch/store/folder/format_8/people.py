"""Sites, planned visits and people."""

import sqlite3

SCRIPT = """
"""


def fill(connection: sqlite3.Connection) -> None:
    pass
