"""The history of decisions, and the states of mailings."""

import sqlite3

SCRIPT = """
"""


def fill(connection: sqlite3.Connection) -> None:
    pass
