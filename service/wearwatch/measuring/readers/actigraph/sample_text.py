"""The compiled loops behind raw CSV. What they do not know exactly is left to the careful path."""

import numpy as np

from wearwatch.measuring.readers.delimited import Batch, Layout
from wearwatch_kernels.compiled import compiled
from wearwatch_kernels.stream import Array

MINUS, POINT, COMMA, ZERO, CR, LF, QUOTE, LETTER_O, LETTER_Z = b'-.,0\r\n"OZ'
SKIPPED = -1
LARGEST_MG = 32000
OFF_GRID = -32768


@compiled
def _digit(text: Array, at: np.uint64) -> np.uint64:
    """Ten or more for any other letter."""
    return np.uint64(np.uint8(text[at] - ZERO))


@compiled
def _number(text: Array, at: np.uint64, point: int) -> tuple[np.uint64, np.uint64]:
    """Thousandths, or more than `LARGEST_MG` if there is no number; and where it ends."""
    one, ten = np.uint64(1), np.uint64(10)
    whole = _digit(text, at)
    if whole >= ten:
        return np.uint64(LARGEST_MG + 1), at
    at += one
    if _digit(text, at) < ten:
        whole, at = whole * ten + _digit(text, at), at + one
    value = np.uint64(1000) * whole
    if text[at] != point:
        return value, at
    for worth in (np.uint64(100), ten, one):
        at += one
        if _digit(text, at) >= ten:
            return value, at
        value += worth * _digit(text, at)
    return value, at + one


@compiled
def _parse(text: Array, separator: int, point: int, axes: Array, mg: Array) -> int:
    """The number of rows, or -1. `axes` gives each column's row in `mg`. `text` ends in LF, which stops every loop."""
    at, one, row = np.uint64(0), np.uint64(1), 0
    while at < len(text):
        for column in range(len(axes)):
            if axes[column] == SKIPPED:
                # Enough for times and numbers, but not for quotes or the word TOTAL.
                while 32 <= text[at] <= LETTER_Z and text[at] not in (separator, QUOTE, LETTER_O):
                    at += one
            else:
                sign = np.uint64(text[at] == MINUS)
                value, at = _number(text, at + sign, point)
                if value > LARGEST_MG:
                    return -1
                mg[np.uint64(axes[column]), np.uint64(row)] = np.int64(value) * (1 - 2 * np.int64(sign))
            if column < len(axes) - 1:
                if text[at] != separator:
                    return -1
                at += one
        at += np.uint64(text[at] == CR)
        if text[at] != LF:
            return -1
        at, row = at + one, row + 1
    return row


def read_mg(block: bytes, first_line: int, layout: Layout) -> Batch | None:
    """None unless every line has plain numbers of up to three decimals. Only the last row's time is kept."""
    if not block.endswith(b"\n"):
        return None
    axes, separator = np.full(layout.width, SKIPPED), ord(layout.separator)
    axes[list(layout.number_columns)] = range(3)
    point = COMMA if separator != COMMA and COMMA in block[:4096] else POINT
    # A row has at least six bytes.
    mg = np.empty((3, len(block) // 6 + 1), np.int16)
    if (rows := _parse(np.frombuffer(block, np.uint8), separator, point, axes, mg)) < 0:
        return None
    cells = block[block.rfind(b"\n", 0, -1) + 1 :].decode().rstrip("\r\n").split(layout.separator)
    return Batch(first_line, mg[:, :rows].T, [[cells[column]] for column in layout.time_columns], is_mg=True)


@compiled
def look_up(mg: Array, table: Array, units: Array) -> bool:
    """`table` has the units for each int16 as unsigned. Returns whether none is `OFF_GRID`."""
    lowest = np.int16(0)
    for i in range(len(mg)):
        units[i] = table[np.uint16(mg[i])]
        lowest = min(lowest, units[i])
    return lowest != OFF_GRID


@compiled
def hold_zeros(samples: Array, last: Array, is_zero: Array, is_held: Array) -> None:
    """Replace each sample of three zeros by the one before, which `last` keeps; and judge each second."""
    for row in range(samples.shape[1]):
        xs, ys, zs = samples[0, row], samples[1, row], samples[2, row]
        x, y, z = last[0], last[1], last[2]
        zeros = changes = np.int32(0)
        for i in range(len(xs)):
            is_blank = (xs[i] | ys[i] | zs[i]) == 0
            zeros = np.int32(zeros + is_blank)
            changes = np.int32(changes + (~is_blank & ((xs[i] != x) | (ys[i] != y) | (zs[i] != z))))
        for i in range(len(xs) if zeros else 0):
            if not (xs[i] | ys[i] | zs[i]):
                xs[i], ys[i], zs[i] = x, y, z
            x, y, z = xs[i], ys[i], zs[i]
        last[0], last[1], last[2] = xs[-1], ys[-1], zs[-1]
        is_zero[row], is_held[row] = zeros == len(xs), not changes
