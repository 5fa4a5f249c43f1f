"""A wear period as 5 s epochs over whole local days, from one device or several in a row."""

from collections.abc import Callable
from datetime import date, timedelta
from itertools import pairwise

import numpy as np

from wearwatch.assessment.device import DeviceData
from wearwatch.measuring.series import Series
from wearwatch.text.clock import local, midnight_s
from wearwatch_kernels.imputation import EPOCHS_PER_DAY, EPOCHS_PER_QUARTER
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
        self.recorded = Span(*((edge_s - self.start_s) // EPOCH_SECONDS for edge_s in self.span))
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
