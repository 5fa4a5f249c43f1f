"""An exported table: its columns, and its rows in batches."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
import pyarrow as pa

from wearwatch.exports.columns import Column
from wearwatch_kernels.stream import Array

TYPES = {"text": pa.string(), "integer": pa.int64(), "number": pa.float64()}
DECIMALS = 4


class Numbers(NamedTuple):
    """Neighbouring columns as one (row, column) array of float32, which are exported with `DECIMALS` decimals."""

    values: Array

    def columns(self) -> list[Any]:
        rounded = self.values.T.astype(float, order="C")
        rounded.round(DECIMALS, out=rounded)
        is_known = np.packbits(~np.isnan(rounded), axis=1, bitorder="little")
        # Arrow takes these as they are. Left to look for NaN itself, it takes several times as long.
        buffers = (list(map(pa.py_buffer, pair)) for pair in zip(is_known, rounded, strict=True))
        return [pa.Array.from_buffers(pa.float64(), len(self.values), own) for own in buffers]


class Table(NamedTuple):
    """Each batch is a sequence of columns and `Numbers`; None and NaN are empty cells."""

    name: str
    columns: list[Column]
    batches: Iterable[Sequence[Any]]

    @property
    def schema(self) -> Any:
        return pa.schema(
            [pa.field(c.name, TYPES[c.type], metadata={"unit": c.unit, "meaning": c.meaning}) for c in self.columns]
        )

    def typed(self, batch: Sequence[Any]) -> list[Any]:
        """Its single columns as Arrow's arrays."""
        parts, done = [], 0
        for part in batch:
            is_many = isinstance(part, Numbers)
            parts.append(part if is_many else pa.array(part, TYPES[self.columns[done].type], from_pandas=True))
            done += part.values.shape[1] if is_many else 1
        assert done == len(self.columns), self.name
        return parts

    def arrow_batches(self) -> Iterator[Any]:
        schema = self.schema
        for parts in map(self.typed, self.batches):
            arrays = [array for part in parts for array in (part.columns() if isinstance(part, Numbers) else [part])]
            yield pa.RecordBatch.from_arrays(arrays, schema=schema)
