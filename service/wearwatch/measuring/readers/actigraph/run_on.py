"""The counts of a `.dat` file: one stream of numbers that runs on across lines."""

import re
from collections.abc import Iterator

import numpy as np

from wearwatch.measuring.readers.delimited import Batch, Layout, lines_from
from wearwatch.measuring.readers.source import Location
from wearwatch.text.decoding import is_decoration
from wearwatch.text.wording import shown
from wearwatch_schemas import limits
from wearwatch_schemas.errors import UnreadableFile

STEPS_BIT, AXIS2_BIT, AXIS3_BIT, INCLINOMETER_BIT = 1, 4, 8, 32
# The other bits of Mode that add one value each: steps, heart rate and lux.
OTHER_BITS = 1 | 2 | 16
# More values than ActiLife writes in a row for one epoch.
LONG_LINE_VALUES = 12
POSTURES = 4
NUMBER = re.compile(r"[0-9]{1,9}")
TO_SPACES = str.maketrans(',;|"\x1a\xa0', " " * 6)


def axes_of(mode: int) -> int:
    return 1 + bool(mode & AXIS2_BIT) + bool(mode & AXIS3_BIT)


def _words(line: str) -> list[str]:
    return line.translate(TO_SPACES).split()


def _posture_values(values: list[int], before: int, epoch_s: int) -> int:
    """How many values the inclinometer adds: the seconds in each of four postures, or one posture's number."""

    def postures(width: int) -> list[list[int]]:
        return [
            values[i + before : i + before + width] for i in range(0, len(values) - before - width + 1, before + width)
        ]

    if (seconds := postures(POSTURES)) and all(sum(epoch) == epoch_s for epoch in seconds):
        return POSTURES
    if all(epoch[0] < POSTURES for epoch in postures(1)):
        return 1
    raise UnreadableFile(
        "its values do not fit the Mode in its header, which lists what was recorded; export it again as a CSV or .agd"
    )


def run_on_layout(lines: list[str], start: int, mode: int | None, epoch_s: int) -> Layout | None:
    """The layout of values that run on from line `start`. None if the lines are an ordinary table."""
    body = [line for line in lines[start:] if not is_decoration(_words(line))]
    rows = [_words(line) for line in body]
    if not rows or not all(map(NUMBER.fullmatch, rows[0])):
        return None
    has_separator = re.search(r"[,;|\t]", body[0].strip(",;|\t "))
    mostly_has_several_values = 2 * sum(len(row) > 1 for row in rows) >= len(rows)
    is_spaced = mostly_has_several_values and not has_separator
    if not is_spaced and len(rows[0]) < LONG_LINE_VALUES:
        return None
    if mode is None or mode >= 2 * INCLINOMETER_BIT:
        raise UnreadableFile(
            "its values are not in columns, and its header has no known Mode to say which are counts; "
            "export it again as a CSV or .agd"
        )
    width = axes_of(mode) + (mode & OTHER_BITS).bit_count()
    if mode & INCLINOMETER_BIT:
        width += _posture_values([int(word) for row in rows for word in row if NUMBER.fullmatch(word)], width, epoch_s)
    has_steps = bool(mode & STEPS_BIT)
    columns = tuple(range(axes_of(mode) + has_steps))
    return Layout(" ", start + 1, width, width, (), columns, whole_numbers=True, runs_on=True, has_steps=has_steps)


def run_on_batches(location: Location, layout: Layout) -> Iterator[Batch]:
    """Stream the epochs. Lines must be of one length, as one lost value would turn every later step into a count."""
    pending: list[str] = []
    usual = short_line = empty_bytes = first_line = 0
    for first_line, lines in lines_from(location, layout.first_line):
        before = len(pending)
        for number, line in enumerate(lines, first_line):
            if is_decoration(words := _words(line)):
                continue
            if bad := next((word for word in words if not NUMBER.fullmatch(word)), None):
                raise UnreadableFile(f"line {number} has {shown(bad)} where a whole number is expected")
            usual = usual or len(words)
            if short_line or len(words) > usual:
                raise UnreadableFile(
                    f"line {short_line or number} does not have {usual} values like the first, so the later ones "
                    "cannot be placed; export it again"
                )
            short_line = number if len(words) < usual else 0
            pending += words
        empty_bytes += sum(len(line) + 1 for line in lines) if len(pending) == before else 0
        if empty_bytes > limits.MAX_EMPTY_BYTES:
            raise UnreadableFile(f"it has over the limit of {limits.MAX_EMPTY_BYTES >> 20} MiB of empty lines")
        whole = len(pending) // layout.width * layout.width
        epochs = np.array(pending[:whole], np.int64).reshape(-1, layout.width)
        pending = pending[whole:]
        yield Batch(first_line, epochs[:, layout.number_columns], [])
    yield Batch(first_line, np.empty((0, len(layout.number_columns))), [], is_cut=bool(pending))
