"""A wear period as 5 s epochs over whole local days, from one device or several in a row."""

from collections.abc import Callable
from datetime import date, timedelta
from functools import cached_property, partial
from itertools import pairwise

import numpy as np

from wearwatch.assessment.device import DeviceData, summed
from wearwatch.measuring.series import Series
from wearwatch.text.clock import local, midnight_s
from wearwatch_kernels.imputation import EPOCHS_PER_DAY, EPOCHS_PER_QUARTER
from wearwatch_kernels.mvpa import EPOCHS_PER_MINUTE
from wearwatch_kernels.spans import Span, mask_of, merged, within
from wearwatch_kernels.stream import BLOCK_SECONDS, EPOCH_SECONDS, Array

EPOCHS_PER_HOUR = 3600 // EPOCH_SECONDS


def _handover_s(first: DeviceData, second: DeviceData) -> int:
    """Where two devices both ran, change over at the minute that keeps the most wear."""
    start_s, minutes = second.span.start, (first.span.end - second.span.start) // 60
    if minutes <= 0:
        return start_s
    off = [mask_of(device.not_worn, start_s, 60, minutes).astype(int) for device in (first, second)]
    return start_s + 60 * int(np.argmax(np.cumsum(np.concatenate([[0], off[1] - off[0]]))))


def _per_epoch(name: str, device: DeviceData) -> Series | None:
    if not device.counts or name not in device.counts.columns:
        return None
    return device.counts._replace(columns={name: device.counts.columns[name] * (EPOCH_SECONDS / device.counts.step_s)})


def _axis1_by_minute(device: DeviceData) -> Series | None:
    if not device.counts or not device.has_minutes:
        return None
    counts, start_s = summed(device.counts.columns["axis1"], device.counts.start_s, device.counts.step_s, 60)
    return Series(start_s, 60, {"axis1": counts})


class Timeline:
    def __init__(self, devices: list[DeviceData], zone: str) -> None:
        self.devices, self.zone = devices, zone
        self.span = Span(devices[0].span.start, devices[-1].span.end)
        cuts = [self.span.start, *(_handover_s(a, b) for a, b in pairwise(devices)), self.span.end]
        self.parts = [Span(a, min(b, d.span.end)) for d, (a, b) in zip(devices, pairwise(cuts), strict=True)]

        first, last = local(self.span.start, zone).date(), local(self.span.end - 1, zone).date()
        days = [first + timedelta(days=n) for n in range((last - first).days + 2)]
        # A zone that crosses the date line skips a date, whose midnight is then the next one's.
        midnights = {midnight_s(day, zone): day for day in days}
        self.dates: list[date] = list(midnights.values())[:-1]
        self.days = [Span(a, b) for a, b in pairwise(midnights)]
        self.start_s = self.days[0].start
        self.edges = (np.array(list(midnights)) - self.start_s) // EPOCH_SECONDS
        self.epochs = int(self.edges[-1])
        self.recorded = self.in_epochs(self.span)
        self.slots = np.concatenate([self._slots(day) for day in self.days])

        # An epoch that the recording only partly covers has no data.
        whole = [Span(part.start, part.end - EPOCH_SECONDS + 1) for part in self.parts]
        self.has_data = self.mask(whole) & ~self.mask(self.joined(lambda d: d.missing))
        self.worn = self.has_data & ~self.mask(self.joined(lambda d: d.not_worn))
        self.usable = self.worn & ~self.mask(self.joined(lambda d: d.clipped))

    def _slots(self, day: Span) -> Array:
        """Each epoch's time of day on the local clock."""
        if day.length == EPOCHS_PER_DAY * EPOCH_SECONDS:
            return np.arange(EPOCHS_PER_DAY)
        quarters = [local(s, self.zone) for s in range(day.start, day.end, BLOCK_SECONDS)]
        firsts = np.array([(t.hour * 3600 + t.minute * 60) // EPOCH_SECONDS for t in quarters])
        slots = (firsts[:, None] + np.arange(EPOCHS_PER_QUARTER)).ravel() % EPOCHS_PER_DAY
        return slots[: day.length // EPOCH_SECONDS]

    def mask(self, spans: list[Span]) -> Array:
        return mask_of(spans, self.start_s, EPOCH_SECONDS, self.epochs)

    def in_epochs(self, span_s: Span) -> Span:
        """A span of UTC seconds as one of this timeline's epochs."""
        return Span(*((edge_s - self.start_s) // EPOCH_SECONDS for edge_s in span_s))

    def joined(self, spans_of: Callable[[DeviceData], list[Span]]) -> list[Span]:
        return merged(s for d, part in zip(self.devices, self.parts, strict=True) for s in within(spans_of(d), part))

    def nonwear(self, method: str) -> list[Span] | None:
        """None unless every device has the method."""
        has_all = all(method in device.nonwear for device in self.devices)
        return self.joined(lambda device: device.nonwear[method]) if has_all else None

    def values(self, series_of: Callable[[DeviceData], Series | None], column: str) -> Array | None:
        """A column laid on the epochs, 0 where no device ran; None unless every device has it."""
        values = np.zeros(self.epochs, np.float32)
        for device, part in zip(self.devices, self.parts, strict=True):
            if (series := series_of(device)) is None:
                return None
            own = series.columns[column]
            own = own if series.step_s == EPOCH_SECONDS else np.repeat(own, series.step_s // EPOCH_SECONDS)
            shift = (series.start_s - self.start_s) // EPOCH_SECONDS
            first = max(shift, (part.start - self.start_s) // EPOCH_SECONDS)
            last = max(first, min(shift + len(own), -((self.start_s - part.end) // EPOCH_SECONDS)))
            values[first:last] = own[first - shift : last - shift]
        return values

    def _in_mg(self, column: str) -> Array | None:
        values_ug = self.values(lambda device: device.epochs, column)
        return None if values_ug is None else values_ug / np.float32(1000)

    @cached_property
    def enmo_mg(self) -> Array | None:
        """As measured. This and the next ones have a value for each epoch, or are None if a file lacks them."""
        return self._in_mg("enmo_ug")

    @cached_property
    def mad_mg(self) -> Array | None:
        return self._in_mg("mad_ug")

    @cached_property
    def minute_magnitudes(self) -> Array | None:
        """The vector magnitude of the minute's counts, of as many axes as the files have."""
        return self.values(lambda device: device.minute_counts, "vm")

    @property
    def minute_vm(self) -> Array | None:
        """The same, but only of three axes."""
        return self.minute_magnitudes if all(device.has_three_axes for device in self.devices) else None

    @cached_property
    def minute_axis1(self) -> Array | None:
        """The minute's counts, from files with epochs of a minute or less."""
        return self.values(_axis1_by_minute, "axis1")

    @cached_property
    def axis1_per_minute(self) -> Array | None:
        """The counts of the file's own epoch, as a rate."""
        counts = self.values(partial(_per_epoch, "axis1"), "axis1")
        return None if counts is None else counts * EPOCHS_PER_MINUTE

    def on_clock(self, values: Array, filler: float | bool) -> Array:
        """A (day, time of day) table. An hour that a clock change skips gets the filler; a repeated one its last."""
        if self.epochs == len(self.days) * EPOCHS_PER_DAY and np.all(np.diff(self.edges) == EPOCHS_PER_DAY):
            return values.reshape(-1, EPOCHS_PER_DAY)
        table = np.full((len(self.days), EPOCHS_PER_DAY), filler, values.dtype)
        table[self.on_days(np.arange(len(self.days))), self.slots] = values
        return table

    def day(self, index: int) -> slice:
        return slice(int(self.edges[index]), int(self.edges[index + 1]))

    def by_day(self, values: Array) -> list[Array]:
        return np.split(values, self.edges[1:-1])

    def on_days(self, days: Array) -> Array:
        """A mask over the days as one over the epochs."""
        return np.repeat(days, np.diff(self.edges))

    def hours_per_day(self, mask: Array) -> Array:
        return np.array([np.count_nonzero(day) for day in self.by_day(mask)]) / EPOCHS_PER_HOUR

    def sums_per_day(self, values: Array) -> Array:
        return np.array([day.sum(dtype=float) for day in self.by_day(values)])

    def days_between(self, first: date, last: date) -> Span | None:
        """The indices of the period's days among these dates."""
        found = [i for i, day in enumerate(self.dates) if first <= day <= last]
        return Span(found[0], found[-1] + 1) if found else None
