"""Rows of numbers as rounded columns, in a compiled loop. numpy gives the same, but in four passes."""

import numpy as np

from wearwatch_kernels.compiled import compiled
from wearwatch_kernels.stream import Array

# Turning this many rows at a time stays within the processor's cache.
TURNED_ROWS = 64


@compiled
def _turn(values: Array, units: float, columns: Array) -> None:
    for first in range(0, len(values), TURNED_ROWS):
        rows = values[first : first + TURNED_ROWS]
        for column in range(values.shape[1]):
            own = columns[column, first : first + TURNED_ROWS]
            for row in range(len(rows)):
                own[row] = rows[row, column]
            for row in range(len(rows)):
                own[row] = np.rint(own[row] * units) / units


def rounded_columns(values: Array, decimals: int) -> Array:
    """A (column, row) array of float64."""
    columns = np.empty(values.shape[::-1])
    _turn(np.ascontiguousarray(values, np.float32), 10.0**decimals, columns)
    return columns
