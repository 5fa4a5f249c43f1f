"""Wears, and the questions about them."""

import sqlite3

SCRIPT = """
"""


def fill(connection: sqlite3.Connection) -> None:
    pass
