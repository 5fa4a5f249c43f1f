"""From what a table's source gives, by name, to the batches of the columns that were asked for."""

from collections.abc import Callable
from itertools import groupby
from typing import Any

import numpy as np
import pyarrow as pa
from pyarrow import compute

from wearwatch.exports.batches import DECIMALS, TYPES, Numbers
from wearwatch.exports.columns import Column
from wearwatch.store.results import variables
from wearwatch.store.results.tables import Columns
from wearwatch.store.study import Study
from wearwatch_kernels.stream import Array

PACKED = ("protocol_digest", "blob", "whole_day", "patterns")


def _two_digits(texts: Any, start: int) -> Any:
    return compute.utf8_slice_codeunits(texts, start, start + 2).cast(pa.float64())


def _clock_hours(times: Any) -> Any:
    """The hour of the local clock in times such as 2024-05-14T23:30:00+02:00, which gives 23.5."""
    hours, minutes, seconds = (_two_digits(times, start) for start in (11, 14, 17))
    minutes = compute.add(minutes, compute.divide(seconds, 60))
    return compute.round(compute.add(hours, compute.divide(minutes, 60)), DECIMALS)


def _offset_hours(times: Any) -> Any:
    hours = compute.add(_two_digits(times, 20), compute.divide(_two_digits(times, 23), 60))
    is_behind_utc = compute.equal(compute.utf8_slice_codeunits(times, 19, 20), "-")
    return compute.if_else(is_behind_utc, compute.negate(hours), hours)


def _dates(times: Any) -> Any:
    return compute.utf8_slice_codeunits(times, 0, 10)


def _cells(name: str, batch: Columns) -> Any:
    """A column's cells. One that the source does not give follows from one of its times, or is empty."""
    if name in batch:
        return batch[name]
    of_time: dict[str, Callable[[Any], Any]] = {"date": _dates, "utc_offset_hours": _offset_hours}
    if name in of_time and "time" in batch:
        return of_time[name](pa.array(batch["time"], pa.string()))
    time = name.removesuffix("_hour")
    if name.endswith("_hour") and time in batch:
        return _clock_hours(pa.array(batch[time], pa.string()))
    return [None] * len(next(iter(batch.values())))


def _in_analysis(batch: Columns) -> Any:
    """1 for the rows of a valid visit's valid days or nights.

    A source gives `on_valid_day` where its table's own `valid` says something else.
    """
    is_counted = np.asarray(batch["counted"], np.int64)
    is_valid = np.asarray(batch.get("on_valid_day", batch.get("valid", 1)), np.int64)
    return is_counted & is_valid


class Shaper:
    def __init__(self, study: Study, columns: list[Column], only_valid: bool) -> None:
        self._study, self._columns, self._only_valid = study, columns, only_valid
        self._unpacker: variables.Unpacker | None = None

    def _packed(self, batch: Columns) -> tuple[set[str], Array]:
        """The names of the columns that come from the batch's blobs, and their values in the table's order."""
        if "whole_day" not in batch:
            return set(), np.empty(0)
        names = [column.name for column in self._columns if column.name not in batch]
        self._unpacker = self._unpacker or variables.Unpacker(self._study, names)
        return set(names), self._unpacker.table(*(batch[name] for name in PACKED))

    def parts(self, batch: Columns) -> list[Any]:
        """The wanted columns and rows of a source's batch, as a batch of a `Table`."""
        if "counted" in batch:
            batch["in_analysis"] = _in_analysis(batch)
        must_filter = self._only_valid and not batch["in_analysis"].all()
        kept = batch["in_analysis"] == 1 if must_filter else None
        packed, values = self._packed(batch)
        parts: list[Any] = []
        for is_packed, neighbours in groupby(self._columns, lambda column: column.name in packed):
            if is_packed:
                block, values = np.hsplit(values, [len(list(neighbours))])
                parts.append(Numbers(block if kept is None else block[kept]))
                continue
            for column in neighbours:
                cells = pa.array(_cells(column.name, batch), TYPES[column.type], from_pandas=True)
                parts.append(cells if kept is None else cells.filter(kept))
        return parts
