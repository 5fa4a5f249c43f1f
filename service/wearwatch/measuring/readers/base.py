"""What every reader offers."""

from abc import ABC, abstractmethod
from collections.abc import Generator, Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from wearwatch.measuring.readers.source import Location
from wearwatch_kernels.stream import DAY_SECONDS, Array, Chunk
from wearwatch_schemas import limits
from wearwatch_schemas.errors import UnreadableFile
from wearwatch_schemas.header import Header
from wearwatch_schemas.results import Integrity

# Steps are an extra, so a cell that holds none costs only that day's steps.
UNKNOWN_STEPS = -1
BLOCK_UNITS_PER_G = 2048
# A GENEActiv's block.
PAGE_TITLE, PAGE_SAMPLES, PAGE_DIGITS = b"Recorded Data", 300, 3600
TICKS_PER_SECOND = 10_000_000
TICKS_AT_1970 = 621_355_968_000_000_000
# Device clocks are unsigned 32-bit seconds; a little earlier allows for a reset clock minus an offset.
CLOCK_RANGE_S = range(-2 * DAY_SECONDS, 1 << 32)

# Serial prefix: units per g, and range in g.
SENSORS = {"NEO": (341, 6), "CLE": (341, 6), "MRA": (341, 6), "MOS": (256, 8), "TAS": (256, 8)}


@dataclass(frozen=True)
class CountRows:
    """Rows of a count file: when each epoch starts, and its axes 1, 2 and 3, then any steps."""

    times_s: Array
    counts: Array


class Blocks(NamedTuple):
    """Of devices that store timed blocks: one value per block, in the order, and all their samples."""

    # On the device's clock: the first sample, and the time between two.
    start_s: Array
    spacing_s: Array
    sizes: Array
    # Whether sampling went on unbroken from the block before.
    joins: Array
    temperature_c: Array
    volts: Array
    # (3, samples) in g, with one spare column at either end.
    samples_g: Array


class Reader(ABC):
    """Opening reads only the header. `integrity` is complete after a full pass over the data."""

    header: Header
    # The file can be read, but ends as a copy that has stalled would.
    looks_cut = False

    def __init__(self, path: Location) -> None:
        self.path = path
        self.integrity = Integrity()


class RawReader(Reader):
    # Whether decoding costs more than keeping the samples in a scratch file for the second pass.
    is_dear = False

    def chunks(self) -> Generator[Chunk, None, None]:
        """Stream the samples in bounded chunks. Each call starts a new pass."""
        self.integrity = Integrity()
        total_s = 0
        for chunk in self._chunks():
            chunk = replace(chunk, rounds_to_mg=self.header.brand.rounds_to_mg)
            total_s += chunk.duration_s
            check_length(total_s)
            yield from chunk.pieces(DAY_SECONDS)

    @abstractmethod
    def _chunks(self) -> Iterator[Chunk]: ...


class CountReader(Reader):
    @abstractmethod
    def rows(self) -> Iterator[CountRows]:
        """Stream the rows in bounded batches, in the file's order."""


def seconds_from_ticks(text: object) -> int | None:
    """.NET ticks as seconds since 1970; None for 0, which means no date, and for nonsense."""
    try:
        seconds = (int(str(text)) - TICKS_AT_1970) // TICKS_PER_SECOND
    except ValueError:
        return None
    return seconds if seconds in CLOCK_RANGE_S else None


def seconds_from_fields(year: Array, month: Array, day: Array, hour: Array, minute: Array, second: Array) -> Array:
    """Seconds since 1970, as floats; NaN for what is no time."""
    months = ((year - 1970) * 12 + month - 1).astype("datetime64[M]")
    first_days, next_days = (own.astype("datetime64[D]").astype(np.int64) for own in (months, months + 1))
    is_date = (
        (year >= 1970) & (year < 2106) & (month >= 1) & (month <= 12) & (day >= 1) & (day <= next_days - first_days)
    )
    clock_s = (first_days + day - 1) * DAY_SECONDS + hour * 3600 + minute * 60 + second
    return np.where(is_date & (hour < 24) & (minute < 60) & (second < 60), clock_s, np.nan)


def header_number(text: object) -> float | None:
    """A header's number, with a decimal point or comma; None if absent or nonsense."""
    try:
        value = float(str(text).replace(",", "."))
    except ValueError:
        return None
    return value if abs(value) < 1e9 else None


def check_length(seconds: int) -> None:
    if seconds > limits.MAX_RECORDING_DAYS * DAY_SECONDS:
        raise UnreadableFile(f"it spans more than the limit of {limits.MAX_RECORDING_DAYS} days")


def check_unpacked(size_bytes: int) -> None:
    if size_bytes > limits.MAX_UNPACKED_BYTES:
        raise UnreadableFile(f"it unpacks to more than the limit of {limits.MAX_UNPACKED_BYTES >> 30} GiB")


def checked_rate(rate_hz: float | None) -> int:
    if not rate_hz:
        raise UnreadableFile("it does not state its sample rate")
    if rate_hz != int(rate_hz) or not limits.MIN_RATE_HZ <= rate_hz <= limits.MAX_RATE_HZ:
        raise UnreadableFile(
            f"its sample rate of {rate_hz:g} Hz is outside the limit of "
            f"{limits.MIN_RATE_HZ} to {limits.MAX_RATE_HZ} whole Hz"
        )
    return int(rate_hz)


def checked_epoch(seconds: float | None) -> int:
    if not seconds or seconds < 0:
        raise UnreadableFile("it does not state its epoch length")
    fits_minutes = seconds % 1 == 0 and (60 % seconds == 0 or seconds % 30 == 0)
    if seconds > limits.MAX_EPOCH_SECONDS or not fits_minutes:
        raise UnreadableFile(
            f"its epoch of {seconds:g} s cannot be turned into minutes, or is over the limit of "
            f"{limits.MAX_EPOCH_SECONDS} s; export it again with 1, 5, 10, 15, 30 or 60 s"
        )
    return int(seconds)
