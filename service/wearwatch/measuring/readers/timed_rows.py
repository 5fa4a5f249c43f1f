"""Samples as text, each row with its own time: the raw exports of OmGui and of the GENEActiv software."""

import re
from collections.abc import Iterator

import numpy as np
import pyarrow as pa

from wearwatch.measuring.readers.base import Blocks, seconds_from_fields
from wearwatch.measuring.readers.blocks import BlockReader
from wearwatch.measuring.readers.delimited import HEAD_BYTES, Batch, Layout, batches, split_line
from wearwatch.measuring.readers.source import Location
from wearwatch.text import dates
from wearwatch.text.decoding import SEPARATORS, clean
from wearwatch.text.wording import shown
from wearwatch_kernels.stream import DAY_SECONDS, Array
from wearwatch_schemas.errors import UnreadableFile

# GENEActiv's software writes a colon before the milliseconds.
STAMP = re.compile(r"(?P<whole>.*\d:\d\d:\d\d)(?:[.,:](?P<fraction>\d{1,9}))?")
USUAL_STAMP = np.frombuffer(b"0000-00-00 00:00:00.000", np.uint8)
FIELDS = (slice(0, 4), slice(5, 7), slice(8, 10), slice(11, 13), slice(14, 16), slice(17, 19), slice(20, 23))
# OmGui can also write the time as a number. For each way: its values from 1990 to 2100, its 1970, and its unit.
NUMBERED_TIMES = (
    (range(32_874, 73_051), 25_569, DAY_SECONDS),  # Excel's days
    (range(726_834, 767_011), 719_529, DAY_SECONDS),  # Matlab's days
    (range(631_152_000, 4_102_444_800), 0, 1),
)
ROWS_PER_BLOCK = 100
# Of the nominal time between two samples: a longer step is a gap.
LONGEST_STEP = 2.5
LARGEST_G = 16


def _usual_times_s(texts: pa.Array | pa.ChunkedArray) -> Array | None:
    """Read times without a Python call per row. None unless all are spelled like 2024-06-03 10:00:00.010."""
    texts = texts.combine_chunks() if isinstance(texts, pa.ChunkedArray) else texts
    offsets = np.frombuffer(texts.buffers()[1], np.int32)[texts.offset :][: len(texts) + 1]
    if (np.diff(offsets) != len(USUAL_STAMP)).any():
        return None
    letters = np.frombuffer(texts.buffers()[2], np.uint8)[offsets[0] : offsets[-1]].reshape(len(texts), -1)
    digits, is_digit = letters - np.uint8(ord("0")), np.equal(USUAL_STAMP, ord("0"))
    if (digits[:, is_digit] > 9).any() or (digits[:, ~is_digit] <= 9).any():
        return None
    *fields, milliseconds = (digits[:, own] @ 10 ** np.arange(own.stop - own.start)[::-1] for own in FIELDS)
    times_s = seconds_from_fields(*fields) + milliseconds / 1000
    return times_s if np.isfinite(times_s).all() else None


def time_of(text: str) -> float | None:
    """Seconds on the device's clock; None for what is no date with a time."""
    text = clean(text)
    try:
        if match := STAMP.fullmatch(text):
            return dates.split_stamp(match["whole"]).clock_s(None) + float(f"0.{match['fraction'] or 0}")
        if (stamp := dates.split_stamp(text)).seconds is not None and ":" in text:
            return stamp.clock_s(None)
        number = float(text.replace(",", "."))
        return next(((number - zero) * unit_s for span, zero, unit_s in NUMBERED_TIMES if int(number) in span), None)
    except (ValueError, OverflowError):
        return None


def times_of(batch: Batch) -> Array:
    column = batch.times[0]
    if not isinstance(column, list) and (times_s := _usual_times_s(column)) is not None:
        return times_s
    found: list[float] = []
    for text in batch.stamps():
        if (time_s := time_of(text)) is None:
            raise UnreadableFile(
                f"near line {batch.first_line + len(found)}, {shown(text)} is not a time such as "
                "2024-01-31 10:00:00.010; export it again, or use the device's own file"
            )
        found.append(time_s)
    return np.array(found)


def first_row(lines: list[str]) -> tuple[int, str, list[str]] | None:
    """The number, the separator and the cells of the first line that holds a time and then a value."""
    for number, line in enumerate(lines, 1):
        for separator in (own for own in SEPARATORS[::-1] if own in line):
            cells = split_line(line.replace("\0", ""), separator)
            if len(cells) > 1 and time_of(cells[0]) is not None and re.fullmatch(r"[-+−]?[\d.,]+(e-?\d+)?", cells[1]):
                return number, separator, cells
    return None


def layout_of(line: int, separator: str, cells: list[str], temperature_column: int | None = None) -> Layout:
    numbers = (1, 2, 3) if temperature_column is None else (1, 2, 3, temperature_column)
    return Layout(separator, line, len(cells), len(cells), (0,), numbers, whole_numbers=False)


def opening(path: Location, layout: Layout) -> tuple[Array, Array]:
    """The times and the samples of the first rows."""
    batch = next((own for own in batches(path, layout, HEAD_BYTES) if len(own.numbers)), None)
    return (times_of(batch), batch.numbers[:, :3]) if batch else (np.zeros(0), np.zeros((0, 3)))


class TimedRowsReader(BlockReader):
    """Rows are put into blocks, within which they count as evenly spaced."""

    def __init__(self, path: Location, layout: Layout, units_per_g: float = 1) -> None:
        super().__init__(path)
        self._layout, self._units_per_g = layout, units_per_g

    def _rows(self) -> Iterator[tuple[Array, Array]]:
        for batch in batches(self.path, self._layout):
            self.integrity.is_cut |= batch.is_cut
            if not len(batch.numbers):
                continue
            if np.abs(batch.numbers[:, :3]).max() > LARGEST_G * self._units_per_g:
                raise UnreadableFile(f"from line {batch.first_line} on it holds values that are not in g")
            yield times_of(batch), batch.numbers

    def _blocks_of(self, times_s: Array, numbers: Array, joins_first: bool, is_last: bool) -> tuple[Blocks, bool]:
        """The rows as blocks, and whether the next row joins them. The last row only gives a time unless `is_last`."""
        nominal_s = 1 / (self.header.sample_rate_hz or 1)
        steps_s = np.diff(times_s, append=np.nan)
        joins_next = (steps_s >= 0) & (steps_s <= LONGEST_STEP * nominal_s)
        rows = len(times_s) if is_last else len(times_s) - 1
        firsts = np.union1d(np.arange(0, rows, ROWS_PER_BLOCK), np.flatnonzero(~joins_next[: rows - 1]) + 1)
        lasts = np.append(firsts[1:], rows) - 1
        ends_s = times_s[lasts] + np.where(joins_next[lasts], steps_s[lasts], nominal_s)
        sizes = lasts + 1 - firsts
        spacing_s = (ends_s - times_s[firsts]) / sizes
        if (spacing_s[sizes > 2] < nominal_s / LONGEST_STEP).any():
            raise UnreadableFile("its times stand still, or its sample rate changes; use the device's own file")
        samples_g = np.zeros((3, rows + 2), np.float32)
        samples_g[:, 1:-1] = numbers[:rows, :3].T / self._units_per_g
        unknown = np.full(len(firsts), np.nan)
        temperatures_c = numbers[firsts, 3] if numbers.shape[1] > 3 else unknown
        joins = np.append(joins_first, joins_next[lasts[:-1]])
        spacing_s = np.maximum(spacing_s, nominal_s / LONGEST_STEP)
        blocks = Blocks(times_s[firsts], spacing_s, sizes, joins, temperatures_c, unknown, samples_g)
        return blocks, joins_next[rows - 1]

    def blocks(self) -> Iterator[Blocks]:
        waiting_s, waiting, joins = np.zeros(0), np.zeros((0, len(self._layout.number_columns))), False
        for times_s, numbers in self._rows():
            times_s, numbers = np.append(waiting_s, times_s), np.concatenate([waiting, numbers])
            waiting_s, waiting = times_s[-1:], numbers[-1:]
            if len(times_s) > 1:
                blocks, joins = self._blocks_of(times_s, numbers, joins, is_last=False)
                yield blocks
        if len(waiting_s):
            yield self._blocks_of(waiting_s, waiting, joins, is_last=True)[0]
