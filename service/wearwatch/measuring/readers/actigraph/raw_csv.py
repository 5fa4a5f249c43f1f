"""ActiLife's raw CSV export."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache

import numpy as np

from wearwatch.measuring.readers.actigraph.csv_files import CsvReader, check_no_rows_lost
from wearwatch.measuring.readers.base import RawReader
from wearwatch_kernels.stream import IDLE, MISSING, Array, Chunk
from wearwatch_schemas.errors import UnreadableFile

# CentrePoint's exports, unlike ActiLife's, have more than three decimals.
CENTREPOINT_RATES_HZ = (32, 64, 128, 256)


def _on_grid(values_g: Array, per_g: float) -> Array:
    """Which values are the device's own integers, rounded to three decimals. Those give ActiLife's exact counts."""
    units_g = np.rint(np.clip(values_g, -33, 33) * per_g) / per_g
    in_mg = np.trunc(units_g * 1000 + np.copysign(0.5, units_g))
    return (np.abs(values_g) <= 32) & (np.abs(in_mg - values_g * 1000) < 1e-3)


@cache
def _units_by_mg(per_g: float, off_grid: int) -> Array:
    values_g = np.arange(1 << 16).astype(np.int16) / 1000
    units = np.trunc(values_g * per_g + np.copysign(0.5, values_g))
    return np.where(_on_grid(values_g, per_g), units, off_grid).astype(np.int16)


class RawCsvReader(CsvReader, RawReader):
    is_dear = True

    def _chunks(self) -> Iterator[Chunk]:
        gaps = _Gaps()
        for chunk in map(gaps.mark, self._whole_seconds()):
            self.integrity.idle_s += int(chunk.seconds[chunk.state == IDLE].sum())
            self.integrity.missing_s += int(chunk.seconds[chunk.state == MISSING].sum())
            yield chunk

    def _whole_seconds(self) -> Iterator[Chunk]:
        # Imported here so that reading a header does not load numba.
        from wearwatch.measuring.readers.actigraph.sample_text import read_mg

        rate_hz, next_s = self.header.sample_rate_hz or 0, self.header.first_sample_s or self.header.start_s or 0
        # Rows of a second that has begun: int16 mg, or else float g.
        pending, skipped_rows = np.empty((0, 3), np.int16), self._top.skipped_rows
        for batch in self._batches(read_mg):
            parts = (pending, batch.numbers[skipped_rows:])
            skipped_rows = 0
            is_mg = batch.is_mg and pending.dtype == np.int16 and rate_hz not in CENTREPOINT_RATES_HZ
            if not is_mg:
                parts = (_in_g(parts[0]), _in_g(parts[1]))
            rows = np.concatenate([part.T for part in parts], axis=1).T
            check_no_rows_lost(batch, next_s + (len(rows) - 1) // rate_hz, self._top.date_order)
            seconds = len(rows) // rate_hz
            rows, pending = rows[: seconds * rate_hz], _in_mg_if_exact(rows[seconds * rate_hz :])
            if seconds:
                yield self._from_mg(next_s, rows) if is_mg else self._from_g(next_s, rows, batch.first_line)
                next_s += seconds

    def _from_mg(self, start_s: int, rows: Array) -> Chunk:
        from wearwatch.measuring.readers.actigraph.sample_text import OFF_GRID, look_up

        rate_hz, per_g = self.header.sample_rate_hz or 0, self.header.per_g or 1000
        units, table = np.empty(rows.shape[::-1], np.int16), _units_by_mg(per_g, OFF_GRID)
        if not all(look_up(np.ascontiguousarray(mg), table, own) for mg, own in zip(rows.T, units, strict=True)):
            units[:], per_g = rows.T, 1000
        seconds = len(rows) // rate_hz
        samples = units.reshape(3, seconds, rate_hz)
        return Chunk(start_s, per_g, samples, np.ones(seconds, np.int32), np.zeros(seconds, np.uint8))

    def _from_g(self, start_s: int, xyz_g: Array, line: int) -> Chunk:
        rate_hz, per_g = self.header.sample_rate_hz or 0, self.header.per_g
        try:
            chunk = Chunk.from_g(start_s, rate_hz, xyz_g, per_g if per_g and _on_grid(xyz_g, per_g).all() else 1000)
        except ValueError as error:
            raise UnreadableFile(
                f"from line {line} on it holds values that are not in g; use the .gt3x file"
            ) from error
        if rate_hz in CENTREPOINT_RATES_HZ and chunk.per_g == 1000:
            return replace(chunk, unrounded_mg=1000 * xyz_g.T.reshape(chunk.samples.shape))
        return chunk


def _in_g(rows: Array) -> Array:
    return rows / 1000 if rows.dtype == np.int16 else rows


def _in_mg_if_exact(rows: Array) -> Array:
    """The rows as mg if that loses nothing, so that one odd block does not keep later ones from the quick path."""
    if rows.dtype == np.int16:
        return rows
    mg = np.rint(np.clip(rows, -32, 32) * 1000).astype(np.int16)
    return mg if np.array_equal(mg / 1000, rows) else rows


class _Gaps:
    """Exports fill gaps with zeros or with the last sample; this finds them again."""

    def __init__(self) -> None:
        self._last_g: Array | None = None
        self._zeros_s = 0
        self._holds_in_sleep = False

    def mark(self, chunk: Chunk) -> Chunk:
        """The chunk with its gaps marked as idle or missing. Zeros are filled in place, in the chunk's own samples."""
        from wearwatch.measuring.readers.actigraph.sample_text import hold_zeros

        before = np.rint((np.zeros(3) if self._last_g is None else self._last_g) * chunk.per_g).astype(np.int16)
        is_kept = None if chunk.unrounded_mg is None else chunk.samples.any(axis=0)
        last = before.copy()
        is_zero, is_held = np.empty((2, len(chunk.state)), bool)
        hold_zeros(chunk.samples, last, is_zero, is_held)
        self._holds_in_sleep |= bool((is_held & ~is_zero).any())
        # An export that holds the last sample in idle sleep writes zeros only where data are missing.
        zero_state = MISSING if self._holds_in_sleep else IDLE
        marked = replace(chunk, state=np.where(is_zero, zero_state, is_held * IDLE).astype(np.uint8))
        if is_kept is not None and chunk.unrounded_mg is not None:
            marked = replace(marked, unrounded_mg=np.where(is_kept, chunk.unrounded_mg, chunk.samples))

        # Zeros before the first sample and after the last are not part of the recording.
        real = np.flatnonzero(~is_zero)
        if not len(real):
            if self._last_g is not None:
                self._zeros_s += len(is_zero)
            return marked.between(0, 0)
        if len(real) < len(is_zero):
            marked = marked.between(0 if self._last_g is not None else int(real[0]), int(real[-1]) + 1)
        if self._zeros_s:
            held = np.broadcast_to(before[:, None, None], (3, 1, chunk.rate_hz))
            marked = Chunk(
                marked.start_s - self._zeros_s,
                marked.per_g,
                np.concatenate([held, marked.samples], axis=1),
                np.insert(marked.seconds, 0, self._zeros_s),
                np.insert(marked.state, 0, zero_state),
                None if marked.unrounded_mg is None else np.concatenate([held, marked.unrounded_mg], axis=1),
            )
        self._zeros_s = len(is_zero) - 1 - int(real[-1])
        self._last_g = last / chunk.per_g
        return marked
