"""Epoch series as Parquet: written in row groups as they stream, read back as numpy columns.

Arrays cross to and from Arrow through their buffers, because pyarrow's own conversions import pandas.
"""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import pyarrow as pa
from pyarrow import parquet

from wearwatch_kernels.stream import Array
from wearwatch_schemas.errors import WearwatchError

ROW_GROUP_ROWS = 1 << 17
# A file, or its content before it is stored.
Source = Path | bytes

SPREAD_COLUMNS = [f"{what}_{axis}_mg" for what in ("sd", "range") for axis in "xyz"]
ANGLE_COLUMNS = [f"angle_{axis}_centideg" for axis in "xyz"]
COUNT_COLUMNS = ["axis1", "axis2", "axis3"]
STEP_COLUMNS = {"waist": "steps_waist", "wrist": "steps_wrist"}
# Whole micro-g and hundredths of a degree are finer than the sensor, and pack far better than floats.
COLUMNS: dict[str, dict[str, str]] = {
    "epochs": {
        "enmo_ug": "int32",
        "mad_ug": "int32",
        **dict.fromkeys(ANGLE_COLUMNS, "int16"),
        "idle_s": "uint8",
        "missing_s": "uint8",
        # For both sites, since the study may say later where devices are worn. Series of format 7 lack them.
        **dict.fromkeys(STEP_COLUMNS.values(), "uint8"),
    },
    "blocks": {
        **{f"{form}_{name}": "float32" for form in ("centred", "forward") for name in SPREAD_COLUMNS},
        "clipped_share": "float32",
    },
    "counts": {**dict.fromkeys(COUNT_COLUMNS, "int32"), "missing": "uint8"},
    "temperature": {"temperature_c": "float32", "still_axes": "int8", "quiet_seconds": "uint8"},
}
COUNTS_WITH_STEPS = COLUMNS["counts"] | {"steps": "int32"}


def to_numpy(column: Any) -> Array:
    """A numeric Arrow column without nulls."""
    dtype = np.dtype({"float": "float32", "double": "float64"}.get(str(column.type), str(column.type)))
    chunks = column.chunks if isinstance(column, pa.ChunkedArray) else [column]
    parts = [np.frombuffer(c.buffers()[1], dtype, len(c), c.offset * dtype.itemsize) for c in chunks if len(c)]
    return parts[0] if len(parts) == 1 else np.concatenate([np.empty(0, dtype), *parts])


class SeriesWriter:
    """Takes groups of columns at their own pace, since kernels lag by different amounts."""

    def __init__(self, name: str, groups: int, types: dict[str, str] | None = None) -> None:
        self._types = types or COLUMNS[name]
        self._pending: list[list[Array]] = [[] for _ in range(groups)]
        self._pending_rows = [0] * groups
        self._sink = pa.BufferOutputStream()
        self._schema = pa.schema([pa.field(c, pa.type_for_alias(t), nullable=False) for c, t in self._types.items()])
        smooth = [column for column, dtype in self._types.items() if dtype in ("int16", "int32")]
        self._writer = parquet.ParquetWriter(
            self._sink,
            self._schema,
            compression="zstd",
            use_dictionary=[
                column for column, dtype in self._types.items() if dtype == "uint8" or name == "temperature"
            ],
            column_encoding=dict.fromkeys(smooth, "BYTE_STREAM_SPLIT"),
            write_statistics=False,
            write_page_checksum=True,
        )

    def add(self, *groups: Array) -> None:
        for i, rows in enumerate(groups):
            self._pending[i].append(rows if rows.ndim == 2 else rows[:, None])
            self._pending_rows[i] += len(rows)
        if min(self._pending_rows) >= ROW_GROUP_ROWS:
            self._flush()

    def _flush(self) -> None:
        if not (rows := min(self._pending_rows)):
            return
        groups = [np.concatenate(pending) for pending in self._pending]
        self._pending = [[group[rows:]] for group in groups]
        self._pending_rows = [len(group) - rows for group in groups]
        columns = [column for group in groups for column in group[:rows].T]
        arrays = [
            pa.Array.from_buffers(field.type, rows, [None, pa.py_buffer(np.ascontiguousarray(column, dtype))])
            for column, field, dtype in zip(columns, self._schema, self._types.values(), strict=True)
        ]
        self._writer.write_batch(pa.RecordBatch.from_arrays(arrays, schema=self._schema))

    def finish(self, start_s: int, step_s: int) -> bytes:
        self._flush()
        self._writer.add_key_value_metadata({"start_device_clock_s": str(start_s), "step_s": str(step_s)})
        self._writer.close()
        return self._sink.getvalue().to_pybytes()


class Series(NamedTuple):
    """Consecutive rows, one per `step_s`, from `start_s` on the device's clock."""

    start_s: int
    step_s: int
    columns: dict[str, Array]

    @property
    def rows(self) -> int:
        return len(next(iter(self.columns.values())))


class DamagedSeries(WearwatchError):
    """A stored series is missing or unreadable, so its file has to be measured again."""


def read_batches(source: Source, columns: Sequence[str] | None = None) -> Iterator[Series]:
    """One row group at a time; an empty series gives one batch without rows."""
    try:
        with parquet.ParquetFile(
            pa.BufferReader(source) if isinstance(source, bytes) else source, page_checksum_verification=True
        ) as file:
            start_s, step_s = (int(file.metadata.metadata[key]) for key in (b"start_device_clock_s", b"step_s"))
            names = list(columns or file.schema_arrow.names)
            if not file.num_row_groups:
                yield Series(start_s, step_s, {name: np.empty(0, np.uint8) for name in names})
            for group in range(file.num_row_groups):
                table = file.read_row_group(group, names, use_threads=False)
                yield Series(start_s, step_s, {name: to_numpy(table[name]) for name in names})
                start_s += len(table) * step_s
    except (OSError, pa.ArrowException) as error:
        raise DamagedSeries(f"the stored series cannot be read ({type(error).__name__})") from error


def read_series(source: Source, columns: Sequence[str] | None = None) -> Series:
    parts = list(read_batches(source, columns))
    return parts[0]._replace(
        columns={name: np.concatenate([p.columns[name] for p in parts]) for name in parts[0].columns}
    )


def cut_short(source: Source, name: str, until_s: int) -> bytes:
    """The series without its rows from this time on the device's clock."""
    series = read_series(source)
    rows = max(0, (until_s - series.start_s) // series.step_s)
    writer = SeriesWriter(name, len(series.columns), {column: own.dtype.name for column, own in series.columns.items()})
    writer.add(*(values[:rows] for values in series.columns.values()))
    return writer.finish(series.start_s, series.step_s)
