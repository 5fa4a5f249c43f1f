"""ActiLife's raw and count CSV exports, and plain tables of time and counts."""

import os
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from wearwatch.measuring.readers.base import CountReader, CountRows, RawReader, Reader
from wearwatch.measuring.readers.csv_header import NOT_COUNTS, CsvHeader, are_counts
from wearwatch.measuring.readers.delimited import Batch, batches
from wearwatch.measuring.readers.run_on import run_on_batches
from wearwatch.measuring.readers.source import Location, is_plain_file, open_bytes
from wearwatch.text import dates
from wearwatch.text.wording import shown
from wearwatch_kernels.stream import DAY_SECONDS, IDLE, MISSING, Array, Chunk
from wearwatch_schemas.errors import UnreadableFile

# CentrePoint's exports, unlike ActiLife's, have more than three decimals.
CENTREPOINT_RATES_HZ = (32, 64, 128, 256)


def _stamps(batch: Batch, rows: slice, order: dates.Order | None) -> list[tuple[int, dates.Stamp]]:
    """Each row's seconds on its own clock; a bare time of day gives the seconds since midnight."""
    found = []
    for line, text in enumerate(batch.stamps(rows), batch.first_line):
        try:
            stamp = dates.split_stamp(text)
            if stamp.seconds is None and not stamp.day:
                raise ValueError("the time is empty")
            found.append((stamp.clock_s(order) if stamp.day else stamp.seconds or 0, stamp))
        except ValueError as error:
            raise UnreadableFile(f"near line {line}, {error}") from error
    return found


def _check_no_rows_lost(batch: Batch, expected_s: int, order: dates.Order | None) -> None:
    """Compare the batch's last stamp with its position. Excel drops the seconds, so a minute is allowed."""
    for clock_s, stamp in _stamps(batch, slice(-1, None), order):
        late_s = expected_s - clock_s if stamp.day else (expected_s - clock_s) % DAY_SECONDS
        if not -1 <= late_s <= (1 if stamp.has_seconds else 60):
            raise UnreadableFile(
                f"its row stamped {shown(batch.stamps(slice(-1, None))[0])} is not where the start time and the "
                "number of rows put it; rows were removed or reordered, so export it again"
            )


class CsvReader(Reader):
    def __init__(self, path: Location, top: CsvHeader) -> None:
        super().__init__(path)
        self.header, self._top = top.header, top
        if is_plain_file(path):
            with open_bytes(path) as file:
                file.seek(max(0, file.seek(0, os.SEEK_END) - 4))
                self.looks_cut = not file.read(4).rstrip(b"\0\x1a").endswith((b"\n", b"\r"))

    def _batches(self) -> Iterator[Batch]:
        if not (layout := self._top.layout):
            return
        for batch in run_on_batches(self.path, layout) if layout.runs_on else batches(self.path, layout):
            if layout.may_be_raw and not are_counts(batch.numbers[:, : layout.axes]):
                raise UnreadableFile(NOT_COUNTS)
            self.integrity.damaged_stretches += batch.is_cut
            yield batch


class CountCsvReader(CsvReader, CountReader):
    def rows(self) -> Iterator[CountRows]:
        header, order, done = self.header, self._top.date_order, 0
        epoch_s = header.epoch_seconds or 0
        for batch in self._batches():
            times_s = (header.start_s or 0) + (done + np.arange(len(batch.numbers))) * epoch_s
            if not len(times_s):
                continue
            stamps = _stamps(batch, slice(None), order)
            # ActiLife's stamps are on the device's clock even where they end in Z.
            if stamps and all(stamp.day and (stamp.has_seconds or epoch_s >= 60) for _, stamp in stamps):
                times_s = np.array([s - (stamp.offset_s or 0) * header.clock_is_utc for s, stamp in stamps])
            else:
                _check_no_rows_lost(batch, int(times_s[-1]), order)
            done += len(times_s)
            lacking = [header.count_axes] * (3 - header.count_axes)
            yield CountRows(times_s, np.insert(batch.numbers, lacking, 0, axis=1) if lacking else batch.numbers)


class RawCsvReader(CsvReader, RawReader):
    def _chunks(self) -> Iterator[Chunk]:
        rate_hz, next_s = self.header.sample_rate_hz or 0, self.header.first_sample_s or self.header.start_s or 0
        pending_g, gaps, skipped_rows = np.empty((0, 3)), _Gaps(), self._top.skipped_rows
        for batch in self._batches():
            xyz_g, skipped_rows = np.concatenate([pending_g, batch.numbers[skipped_rows:]]), 0
            _check_no_rows_lost(batch, next_s + (len(xyz_g) - 1) // rate_hz, self._top.date_order)
            seconds = len(xyz_g) // rate_hz
            xyz_g, pending_g = xyz_g[: seconds * rate_hz], xyz_g[seconds * rate_hz :]
            if not seconds:
                continue
            try:
                chunk = Chunk.from_g(next_s, rate_hz, xyz_g, self._per_g(xyz_g))
            except ValueError as error:
                raise UnreadableFile(f"from line {batch.first_line} on it holds values that are not in g") from error
            if rate_hz in CENTREPOINT_RATES_HZ and chunk.per_g == 1000:
                chunk = replace(chunk, unrounded_mg=1000 * xyz_g.T.reshape(chunk.samples.shape))
            chunk = gaps.mark(chunk)
            next_s += seconds
            self.integrity.idle_s += int(chunk.seconds[chunk.state == IDLE].sum())
            self.integrity.missing_s += int(chunk.seconds[chunk.state == MISSING].sum())
            yield chunk

    def _per_g(self, xyz_g: Array) -> float:
        """Three decimals still identify the device's own integers, which give ActiLife's exact counts."""
        per_g, some_g = self.header.per_g, xyz_g.ravel()
        if not per_g or np.abs(some_g).max() > 32:
            return 1000
        units = np.rint(some_g * per_g) / per_g
        in_mg = np.trunc(units * 1000 + np.copysign(0.5, units))
        return per_g if np.abs(in_mg - some_g * 1000).max() < 1e-3 else 1000


class _Gaps:
    """Exports fill gaps with zeros or with the last sample; this finds them again."""

    def __init__(self) -> None:
        self._last_g: Array | None = None
        self._zeros_s = 0
        self._holds_in_sleep = False

    def mark(self, chunk: Chunk) -> Chunk:
        samples, rate_hz = chunk.samples, chunk.rate_hz
        flat = samples.reshape(3, -1)
        is_real = flat.any(axis=0)
        before = np.zeros((3, 1)) if self._last_g is None else np.rint(self._last_g * chunk.per_g)
        flat = np.hstack([before.astype(np.int16), flat])
        if not is_real.all():
            flat[:, 1:] = flat[:, np.maximum.accumulate(np.where(is_real, np.arange(1, flat.shape[1]), 0))]
        is_zero = np.count_nonzero(is_real.reshape(-1, rate_hz), axis=1) == 0
        is_held = ~(flat[:, 1:] != flat[:, :-1]).any(axis=0).reshape(-1, rate_hz).any(axis=1)
        self._holds_in_sleep |= bool((is_held & ~is_zero).any())
        # An export that holds the last sample in idle sleep writes zeros only where data are missing.
        zero_state = MISSING if self._holds_in_sleep else IDLE
        state = np.where(is_zero, zero_state, is_held * IDLE).astype(np.uint8)
        marked = replace(chunk, samples=np.ascontiguousarray(flat[:, 1:]).reshape(samples.shape), state=state)
        if chunk.unrounded_mg is not None:
            is_kept = is_real.reshape(-1, rate_hz)
            marked = replace(marked, unrounded_mg=np.where(is_kept, chunk.unrounded_mg, marked.samples))

        # Zeros before the first sample and after the last are not part of the recording.
        real = np.flatnonzero(~is_zero)
        if not len(real):
            self._zeros_s += len(is_zero) * (self._last_g is not None)
            return marked.between(0, 0)
        marked = marked.between(0 if self._last_g is not None else int(real[0]), int(real[-1]) + 1)
        if self._zeros_s:
            held = np.broadcast_to(flat[:, :1, None], (3, 1, rate_hz))
            marked = Chunk(
                marked.start_s - self._zeros_s,
                marked.per_g,
                np.concatenate([held, marked.samples], axis=1),
                np.insert(marked.seconds, 0, self._zeros_s),
                np.insert(marked.state, 0, zero_state),
                None if marked.unrounded_mg is None else np.concatenate([held, marked.unrounded_mg], axis=1),
            )
        self._zeros_s, self._last_g = len(is_zero) - 1 - int(real[-1]), flat[:, -1:] / chunk.per_g
        return marked
