"""Rows of numbers as text, in a compiled loop. Arrow writes the same text, but slowly."""

from typing import Any

import numpy as np
import pyarrow as pa

from wearwatch_kernels.compiled import compiled
from wearwatch_kernels.stream import Array

MINUS, COMMA, ZERO = b"-,0"
# Arrow gives larger numbers an exponent.
LIMIT = 1e9
WIDEST_BYTES = len("-999999999.9999,")
UNITS = 10_000
# For each number of ten-thousandths: the point and four digits, then how many of those five are written.
FRACTIONS = np.array(
    [[*(text := f".{n:04}".encode()), len(text.rstrip(b"0").rstrip(b"."))] for n in range(UNITS)], np.uint8
)


@compiled
def _write(values: Array, fractions: Array, text: Array, ends: Array) -> bool:
    one, ten, units = np.uint64(1), np.uint64(10), np.uint64(UNITS)
    at = np.uint64(0)
    for row in range(len(values)):
        for value in values[row]:
            if abs(value) >= LIMIT:
                return False
            if not np.isnan(value):
                text[at] = MINUS
                at += np.uint64(np.signbit(value))
                scaled = np.uint64(np.int64(np.rint(abs(np.float64(value)) * UNITS)))
                whole, fraction = scaled // units, scaled % units
                power = ten
                while power <= whole:
                    power, at = power * ten, at + one
                digit_at = at
                while whole >= ten:
                    text[digit_at] = ZERO + whole % ten
                    whole, digit_at = whole // ten, digit_at - one
                text[digit_at] = ZERO + whole
                for i in range(5):
                    text[at + np.uint64(i + 1)] = fractions[fraction, i]
                at += one + np.uint64(fractions[fraction, 5])
            text[at] = COMMA
            at += one
        at -= one
        ends[row + 1] = at
    return True


def joined(values: Array) -> Any:
    """Each row of float32 as one text, with four decimals at most and NaN empty. None if a number is too large."""
    text, ends = np.empty(values.size * WIDEST_BYTES, np.uint8), np.zeros(len(values) + 1, np.int32)
    if not _write(np.ascontiguousarray(values, np.float32), FRACTIONS, text, ends):
        return None
    return pa.StringArray.from_buffers(len(values), pa.py_buffer(ends), pa.py_buffer(text))
