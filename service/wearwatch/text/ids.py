"""Participant IDs: always text, derived once, and compared without regard to case."""

import re
import unicodedata

from wearwatch.text.decoding import clean

SERIAL = re.compile(r"(?<![A-Z0-9])(?:NEO|CLE|MOS|TAS|MRA|CPW|STM)\d[A-Z][A-Z0-9]{8}(?![A-Z0-9])", re.IGNORECASE)
# What ActiLife and Windows add: (2024-01-31), RAW, 60sec, DataTable, (2), - Copy.
ADDED = re.compile(r"\s*\([\d\-. ]+\)|(?:RAW|IMU|DataTable|(?:60|30|15|10|[1235])sec|\s*- Copy)+$")


def normalized(text: str) -> str:
    """Without the `.0` and the leading apostrophe that spreadsheets add."""
    return re.sub(r"^(\d+)[.,]0+$", r"\1", clean(text).removeprefix("'"))


def key_of(participant: str) -> str:
    """IDs with the same key are the same participant. Keys that start with a space are unmatched files."""
    return unicodedata.normalize("NFKC", normalized(participant)).casefold().strip()


def unmatched_key(recording: int) -> str:
    return f" {recording}"


def loose_key_of(participant: str) -> str:
    """Also without spaces and leading zeros. It matches only where no exact key does."""
    return re.sub(r"^0+(?=\d+$)", "", key_of(participant).replace(" ", ""))


def from_subject(subject: str, serial: str) -> str:
    """ActiLife fills an empty subject name with the serial number."""
    name = normalized(subject)
    return "" if name.upper() == serial.upper() or SERIAL.fullmatch(name) else name


def from_file_name(name: str, serial: str) -> str:
    stem = re.split(r"\.(?=[A-Za-z])", name, maxsplit=1)[0]
    stem = SERIAL.sub("", ADDED.sub("", stem))
    if serial:
        stem = re.sub(re.escape(serial), "", stem, flags=re.IGNORECASE)
    return normalized(stem.strip(" _-"))


def first_word(name: str) -> str:
    return re.split(r"[_ ]", name)[0]
