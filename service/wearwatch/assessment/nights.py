"""A night, from noon to noon, and what is known of its sleep by any method."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date, timedelta
from typing import NamedTuple

import numpy as np

from wearwatch.assessment.timeline import EPOCHS_PER_HOUR, Timeline
from wearwatch.text.clock import hour_s, local
from wearwatch_kernels.day_variables import Variable, average_days
from wearwatch_kernels.spans import Span, mask_of, scaled
from wearwatch_kernels.stream import EPOCH_SECONDS, Array

NOON = 12
NOTED_NONWEAR_HOURS = 1
NOTED_SLEEP_HOURS = 14
TAKEN_OFF = "The device was not worn, or not recording, for most of the night."
NO_SLEEP = "No sleep was found."
MEANS = [
    Variable("valid_nights", "nights", "Valid nights; the next columns are their means."),
    Variable("sleep_hours", "h", "Sleep per night."),
    Variable("waso_hours", "h", "Time awake between onset and waking."),
    Variable("awakenings", "per night", "Awakenings."),
    Variable("onset_hour", "clock hour", "Sleep onset, averaged on the circle."),
    Variable("wake_hour", "clock hour", "Waking, likewise."),
]


class Finding(NamedTuple):
    """One night by one method, in the timeline's epochs. `note` says why there are no `bouts` of sleep."""

    method: str
    bouts: list[Span]
    window: Span | None = None
    note: str = ""


@dataclass
class Night:
    """Times are in UTC seconds."""

    night: date
    method: str
    valid: bool
    valid_hours: float
    note: str
    window_start_s: int | None = None
    window_end_s: int | None = None
    onset_s: int | None = None
    wake_s: int | None = None
    sleep_hours: float | None = None
    waso_hours: float | None = None
    awakenings: int | None = None
    nonwear_hours: float | None = None


class CountPeriod(NamedTuple):
    """A sleep period as ActiLife lists it, whether or not the device was worn."""

    in_bed_s: int
    out_of_bed_s: int
    sleep_min: int
    awakenings: int
    counts: int
    nonwear_min: float


@dataclass
class Sleep:
    """Without a `method`, `note` says why; with one, what to bear in mind."""

    method: str = ""
    note: str = ""
    nights: list[Night] = field(default_factory=list)
    periods: list[CountPeriod] = field(default_factory=list)
    # By epoch; None if no night has any sleep.
    is_asleep: Array | None = None

    @property
    def spans(self) -> list[Span]:
        """From onset to waking."""
        return [Span(n.onset_s, n.wake_s) for n in self.nights if n.onset_s is not None and n.wake_s is not None]

    def means(self, zone: str) -> Array:
        """The values that `MEANS` names."""

        def clock_hour(utc_s: int | None) -> float:
            time = local(utc_s or 0, zone)
            return time.hour + time.minute / 60 + time.second / 3600

        rows = [
            (night.sleep_hours, night.waso_hours, night.awakenings, clock_hour(night.onset_s), clock_hour(night.wake_s))
            for night in self.nights
            if night.valid
        ]
        means = average_days(np.array(rows), MEANS[1:]) if rows else np.full(len(MEANS) - 1, np.nan)
        return np.array([len(rows) if self.method else np.nan, *means])


def epoch_at(timeline: Timeline, night: date, hour: int) -> int:
    """The epoch at an hour of the local clock, counted from the midnight before the night's evening."""
    return (hour_s(night, hour, timeline.zone) - timeline.start_s) // EPOCH_SECONDS


def epochs_of(timeline: Timeline, night: date, hour: int = NOON) -> slice:
    """The timeline's part of the 24 hours from there. As in GGIR, they begin and end one epoch after the hour."""
    first, last = (min(max(0, epoch_at(timeline, night, own) + 1), timeline.epochs) for own in (hour, hour + 24))
    return slice(first, last)


def recorded_nights(timeline: Timeline) -> Iterator[date]:
    dates = [timeline.dates[0] - timedelta(1), *timeline.dates]
    return (night for night in dates if timeline.has_data[epochs_of(timeline, night)][:-1].any())


def unworn_share(timeline: Timeline, span: Span) -> float:
    """Time that was not recorded is not held against a night, or a recording's first morning would have no sleep."""
    own = slice(max(0, span.start), max(0, span.end))
    return np.count_nonzero(timeline.has_data[own] & ~timeline.usable[own]) / max(1, span.length)


def _doubts(timeline: Timeline, night: date, sleep: Span, nonwear_hours: float) -> Iterator[str]:
    """They leave a night valid, as it is in GGIR and ActiLife."""
    if nonwear_hours >= NOTED_NONWEAR_HOURS:
        yield f"For {nonwear_hours:.1f} h of this sleep the device seems not to be worn."
    if sleep.length > NOTED_SLEEP_HOURS * EPOCHS_PER_HOUR:
        yield f"Over {NOTED_SLEEP_HOURS} h is implausibly long; check the body site."
    elif not sleep.overlap(Span(epoch_at(timeline, night, 21), epoch_at(timeline, night, 24 + 9))):
        yield "This sleep lies in the daytime."
    if any(abs(sleep.end - epoch_at(timeline, night, 24 + hour)) <= 1 for hour in (NOON, 18)):
        yield "It ends where the search does, and may have gone on."


def _described(timeline: Timeline, night: date, found: Finding, valid_hours: float, needed_hours: float) -> Night:
    lack = f"Only {valid_hours:.1f} valid hours from noon to noon." if valid_hours < needed_hours else ""
    row = Night(night, found.method, bool(found.bouts) and not lack, valid_hours, f"{found.note} {lack}".strip())
    if found.window:
        ((row.window_start_s, row.window_end_s),) = scaled([found.window], timeline.start_s, EPOCH_SECONDS)
    if found.bouts:
        whole = Span(found.bouts[0].start, found.bouts[-1].end)
        ((row.onset_s, row.wake_s),) = scaled([whole], timeline.start_s, EPOCH_SECONDS)
        asleep = sum(bout.length for bout in found.bouts)
        row.sleep_hours, row.waso_hours = asleep / EPOCHS_PER_HOUR, (whole.length - asleep) / EPOCHS_PER_HOUR
        row.awakenings = len(found.bouts) - 1
        row.nonwear_hours = int(np.count_nonzero(~timeline.usable[slice(*whole)])) / EPOCHS_PER_HOUR
        row.note = " ".join([*_doubts(timeline, night, whole, row.nonwear_hours), row.note]).strip()
    return row


def add_nights(sleep: Sleep, timeline: Timeline, findings: dict[date, Finding], valid: Array, hours: float) -> None:
    for night, found in findings.items():
        # Exactly from noon to noon, so that whole minutes of non-wear leave whole minutes.
        own = slice(*(max(0, epoch_at(timeline, night, hour)) for hour in (NOON, NOON + 24)))
        valid_hours = int(np.count_nonzero(valid[own])) / EPOCHS_PER_HOUR
        sleep.nights.append(_described(timeline, night, found, valid_hours, hours))
    if bouts := [bout for found in findings.values() for bout in found.bouts]:
        sleep.is_asleep = mask_of(bouts, 0, 1, timeline.epochs)
