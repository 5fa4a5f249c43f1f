"""The times of a table's rows. Of rows that differ only in minutes and seconds, just the first is read in full."""

import re

import numpy as np

from wearwatch.text import dates
from wearwatch_kernels.stream import DAY_SECONDS, Array
from wearwatch_schemas.errors import UnreadableFile

COLON, ZERO = b":0"
# The first colon is that of the time of day, and not part of a date or an offset.
PLAIN = re.compile(r"(?:[^:]*[ T])?\d\d?:\d\d(?::\d\d)?(?:[^:\d].*)?")


def read_stamp(text: str, line: int, order: dates.Order | None) -> tuple[int, dates.Stamp]:
    """Seconds on the row's own clock; a bare time of day gives the seconds since midnight."""
    try:
        stamp = dates.split_stamp(text)
        if stamp.seconds is None and not stamp.day:
            raise ValueError("the time is empty")
        return stamp.clock_s(order) if stamp.day else stamp.seconds or 0, stamp
    except ValueError as error:
        raise UnreadableFile(f"near line {line}, {error}") from error


def hours(texts: list[str]) -> tuple[Array, Array]:
    """The rows that differ from the one before in more than minutes and seconds, and each row's seconds in its hour."""
    joined, width = "".join(texts), max(map(len, texts), default=0) + 6
    if len(texts) < 2 or width > 64 or not joined.isascii() or "\0" in joined:
        return np.arange(len(texts)), np.zeros(len(texts), np.int64)
    rows = np.array(texts, f"S{width}")
    letters = rows.view(np.uint8)
    colons = np.arange(len(rows)) * width + (letters.reshape(-1, width) == COLON).argmax(axis=1)
    within_s, is_blanked = np.zeros(len(rows), np.int64), np.ones(len(rows), bool)
    for at, worth_s in ((colons, 60), (colons + 3, 1)):
        tens, ones = letters[at + 1] - ZERO, letters[at + 2] - ZERO
        is_blanked &= (letters[at] == COLON) & (tens < 6) & (ones < 10)
        within_s += is_blanked * (10 * tens.astype(np.int64) + ones) * worth_s
        letters[at[is_blanked] + 1] = letters[at[is_blanked] + 2] = ZERO
    return np.flatnonzero(np.concatenate([[True], rows[1:] != rows[:-1]])), within_s


def read_stamps(
    texts: list[str], first_line: int, order: dates.Order | None
) -> tuple[Array, list[tuple[dates.Stamp, int]]]:
    """As `read_stamp` for each row: their seconds; and each stamp that was read, with the rows that it stands for."""
    firsts, within_s = hours(texts)
    clocks_s, stamps = np.empty(len(texts), np.int64), []
    for first, end in zip(firsts.tolist(), [*firsts[1:].tolist(), len(texts)], strict=False):
        clock_s, stamp = read_stamp(texts[first], first_line + first, order)
        if stamp.seconds not in (None, DAY_SECONDS) and PLAIN.fullmatch(texts[first]) and ":" not in stamp.day:
            clocks_s[first:end] = clock_s + within_s[first:end] - within_s[first]
            stamps.append((stamp, end - first))
        else:
            for row in range(first, end):
                clocks_s[row], stamp = read_stamp(texts[row], first_line + row, order)
                stamps.append((stamp, 1))
    return clocks_s, stamps
