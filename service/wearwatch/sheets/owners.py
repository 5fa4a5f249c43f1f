"""Whose a diary is that has no column for the ID: by its title, its sheet's name, or its file's."""

import re
from itertools import pairwise

from wearwatch.sheets.columns import PARTICIPANT_HEADINGS
from wearwatch.text import ids
from wearwatch.text.decoding import clean, column_key

ABOUT_DIARIES = re.compile(
    r"(?i)(?<![a-z])(?:sleep|wear|schlaf|trage)?[ _-]?(?:diary|log|tagebuch|protokoll|sleep)(?![a-z])"
)
# Numbered, but not after a person.
NUMBERED_PART = re.compile(
    r"(?i)(?<![a-z])(?:sheet|tabelle|feuil|hoja|foglio|blad|book|mappe|week|woche|visit|wave|day|night|batch|part|page|v)"
    r"[ _-]?\d+"
)
ID_HEADINGS = {key for rank in PARTICIPANT_HEADINGS for key in rank}


def ids_in_name(name: str) -> list[str]:
    """The possible IDs in the name of a file or a sheet, the likeliest first. "Sleep diary P17.xlsx" gives P17."""
    clues = ids.name_clues(name, None)
    found = []
    for clue in clues.likely:
        rest = NUMBERED_PART.sub("", ABOUT_DIARIES.sub("", clue)).strip(" _-")
        # The 2 of "diary 2" counts diaries.
        is_counter = rest != clue and rest.isdecimal() and len(rest) < 3
        if not is_counter:
            found += [rest, *re.split(r"[ _]+", rest)]
    return [own for own in dict.fromkeys(found) if own]


def id_in_title(rows: list[list[str]]) -> str:
    """The ID in a row above the table such as "Participant: P17", in one cell or two."""
    for cells in rows:
        texts = [clean(part) for cell in cells for part in cell.split(":", 1) if part.strip()]
        for label, value in pairwise(texts):
            if column_key(label) in ID_HEADINGS and any(map(str.isdigit, value)):
                return value
    return ""


def id_in_sheet_name(name: str) -> str:
    return next((own for own in ids_in_name(name) if any(map(str.isdigit, own)) and " " not in own), "")
