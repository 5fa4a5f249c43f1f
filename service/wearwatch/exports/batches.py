"""An exported table: its columns, and its rows in batches."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import Any, NamedTuple, TypeVar

import numpy as np
import pyarrow as pa

from wearwatch.exports.columns import Column
from wearwatch_kernels.stream import Array

TYPES = {"text": pa.string(), "integer": pa.int64(), "number": pa.float64()}
DECIMALS = 4
# For fewer, loading numba takes longer than the compiled loops save.
LARGE_BATCH_CELLS = 500_000
Item = TypeVar("Item")
Result = TypeVar("Result")


def in_a_thread(work: Callable[[Item], Result], items: Iterable[Item]) -> Iterator[Result]:
    """Yield `work(item)` for each item, in order. Another thread works on one while the next is fetched."""
    with ThreadPoolExecutor(1) as thread:
        earlier = None
        for item in items:
            later = thread.submit(work, item)
            if earlier:
                yield earlier.result()
            earlier = later
        if earlier:
            yield earlier.result()


class Numbers(NamedTuple):
    """Neighbouring columns as one (row, column) array of float32, which are exported with `DECIMALS` decimals."""

    values: Array

    def columns(self) -> list[Any]:
        # A compiled loop would take 85 MB more, and a large export would be no quicker.
        rounded = self.values.T.astype(float, order="C").round(DECIMALS)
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
        """The batch with its single columns as Arrow's arrays. `Numbers` stay as they are."""
        parts = []
        columns_done = 0
        for part in batch:
            if isinstance(part, Numbers):
                parts.append(part)
                columns_done += part.values.shape[1]
            else:
                parts.append(pa.array(part, TYPES[self.columns[columns_done].type], from_pandas=True))
                columns_done += 1
        assert columns_done == len(self.columns), self.name
        return parts

    def arrow_batches(self) -> Iterator[Any]:
        schema = self.schema
        return (arrow_batch(self.typed(batch), schema) for batch in self.batches)


def is_large_batch(parts: list[Any]) -> bool:
    return sum(part.values.size for part in parts if isinstance(part, Numbers)) >= LARGE_BATCH_CELLS


def arrow_batch(parts: list[Any], schema: Any) -> Any:
    """Arrow's record batch of what `Table.typed` gave."""
    arrays = []
    for part in parts:
        arrays += part.columns() if isinstance(part, Numbers) else [part]
    return pa.RecordBatch.from_arrays(arrays, schema=schema)
