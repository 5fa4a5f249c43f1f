"""A night, from noon to noon, and what is known of its sleep by any method."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date, timedelta
from typing import Any, NamedTuple

import numpy as np

from wearwatch.assessment.timeline import EPOCHS_PER_HOUR, Timeline
from wearwatch.text.clock import hour_s, local
from wearwatch_kernels.day_variables import ON_THE_CIRCLE, Variable, average_days
from wearwatch_kernels.spans import Span, mask_of, scaled
from wearwatch_kernels.stream import EPOCH_SECONDS, Array
from wearwatch_schemas.protocol import SleepSettings

# Hours of the local clock, counted from the midnight before a night's evening.
NOON, EVENING, NEXT_NOON = 12, 18, 36
SMALL_HOURS, DARK_HOURS = (24, 30), (21, 33)
# A rest this long is hardly a nap.
CONVINCING_EPOCHS = 4 * EPOCHS_PER_HOUR
LONGEST_NAP_EPOCHS = 3 * EPOCHS_PER_HOUR
NOTED_NONWEAR_HOURS = 1
NOTED_SLEEP_HOURS = 14
NEAR_THE_END_EPOCHS = EPOCHS_PER_HOUR // 6
TAKEN_OFF = "The device was not worn, or not recording, for most of the night."
NO_SLEEP = "No sleep was found."
MEANS = [
    Variable("valid_nights", "nights", "Number of valid nights. A mean of sleep needs {nights_for_a_mean}."),
    Variable("sleep_hours", "h", "Sleep per night, mean of the valid nights. Time awake in the night is left out."),
    Variable("waso_hours", "h", "Time awake between falling asleep and waking, mean of the valid nights."),
    Variable("awakenings", "per night", "Breaks in the night's sleep, mean of the valid nights."),
    Variable("onset_hour", "clock hour", f"Time of falling asleep, mean of the valid nights. {ON_THE_CIRCLE}"),
    Variable("wake_hour", "clock hour", f"Time of waking, mean of the valid nights. {ON_THE_CIRCLE}"),
]


class Finding(NamedTuple):
    """One night by one method, in the timeline's epochs. `note` says why there are no `bouts`, or doubts them."""

    method: str
    bouts: list[Span]
    window: Span | None = None
    note: str = ""

    @property
    def span(self) -> Span:
        """From onset to waking."""
        return Span(self.bouts[0].start, self.bouts[-1].end)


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
    # From the diary.
    in_bed_s: int | None = None
    out_of_bed_s: int | None = None
    diary_latency_min: float | None = None

    @property
    def time_in_bed_hours(self) -> float | None:
        if self.in_bed_s is None or self.out_of_bed_s is None:
            return None
        return (self.out_of_bed_s - self.in_bed_s) / 3600

    @property
    def sleep_latency_min(self) -> float | None:
        """From the diary's bedtime to the onset that the device shows, if that is within the time in bed."""
        if self.in_bed_s is None or self.onset_s is None or self.wake_s is None:
            return None
        is_same_sleep = self.in_bed_s < self.wake_s and self.onset_s < (self.out_of_bed_s or self.wake_s)
        return max(0, self.onset_s - self.in_bed_s) / 60 if is_same_sleep else None

    @property
    def columns(self) -> dict[str, Any]:
        return vars(self) | {"time_in_bed_hours": self.time_in_bed_hours, "sleep_latency_min": self.sleep_latency_min}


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
    has_enough_nights: bool = False
    # As in `PeriodSummary`.
    diary_days_off: int = 0
    odd_diary_nights: list[date] = field(default_factory=list)

    @property
    def spans(self) -> list[Span]:
        """From onset to waking."""
        return [Span(n.onset_s, n.wake_s) for n in self.nights if n.onset_s is not None and n.wake_s is not None]

    @property
    def source(self) -> str:
        """The methods of the valid nights, such as "diary+horangle"."""
        return "+".join(sorted({night.method for night in self.nights if night.valid}))

    @property
    def measured_nights(self) -> set[date]:
        """Those in which sleep was found. Of any other it is not known when the person slept."""
        return {night.night for night in self.nights if night.sleep_hours}

    def in_sleep_periods(self, timeline: Timeline) -> Array:
        """By epoch: from onset to waking, with any time awake between."""
        return timeline.mask(self.spans)

    def is_unknown(self, timeline: Timeline) -> Array:
        """By epoch: the nights, from noon to noon, without measured sleep."""
        nights = {*timeline.dates, timeline.dates[0] - timedelta(1)} - self.measured_nights
        spans = (Span(*(epoch_at(timeline, night, hour) for hour in (NOON, NEXT_NOON))) for night in nights)
        return mask_of(spans, 0, 1, timeline.epochs) & ~self.in_sleep_periods(timeline)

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
        means = average_days(np.array(rows), MEANS[1:]) if self.has_enough_nights else np.full(len(MEANS) - 1, np.nan)
        return np.array([len(rows) if self.method else np.nan, *means])


def epoch_at(timeline: Timeline, night: date, hour: int) -> int:
    """The epoch at an hour of the local clock, counted from the midnight before the night's evening."""
    return (hour_s(night, hour, timeline.zone) - timeline.start_s) // EPOCH_SECONDS


def epochs_of(timeline: Timeline, night: date, hour: int = NOON) -> slice:
    """The timeline's part of the 24 hours from there. As in GGIR, they begin and end one epoch after the hour."""
    first, last = (min(max(0, epoch_at(timeline, night, own) + 1), timeline.epochs) for own in (hour, hour + 24))
    return slice(first, last)


def small_hours(timeline: Timeline, night: date) -> Span:
    return Span(*(epoch_at(timeline, night, hour) for hour in SMALL_HOURS))


def dark_hours(timeline: Timeline, night: date) -> Span:
    return Span(*(epoch_at(timeline, night, hour) for hour in DARK_HOURS))


def clock_text(timeline: Timeline, span: Span) -> str:
    """Such as "23:10 to 06:45"."""
    start, end = (local(timeline.start_s + epoch * EPOCH_SECONDS, timeline.zone) for epoch in span)
    return f"{start:%H:%M} to {end:%H:%M}"


def night_of(timeline: Timeline, epoch: int, first_hour: int = NOON) -> date:
    time = local(timeline.start_s + epoch * EPOCH_SECONDS, timeline.zone)
    return time.date() - timedelta(time.hour < first_hour)


def is_nap(timeline: Timeline, row: Span) -> bool:
    """Whether a diary's sleep is short, and over before the night."""
    is_before_dark = row.end <= dark_hours(timeline, night_of(timeline, row.start)).start
    return row.length <= LONGEST_NAP_EPOCHS and is_before_dark


def by_night(timeline: Timeline, rests: list[Span]) -> dict[date, list[Span]]:
    """Each rest in the night in which it begins, the longest first.

    Someone who goes to bed around noon would have two sleeps in one night and none in the next, so their nights
    change in the evening.
    """

    def grouped(first_hour: int) -> dict[date, list[Span]]:
        nights: dict[date, list[Span]] = {}
        for rest in sorted(rests, key=lambda span: -span.length):
            nights.setdefault(night_of(timeline, rest.start, first_hour), []).append(rest)
        return nights

    def sleeps_lost(nights: dict[date, list[Span]]) -> int:
        return sum(rest.length >= CONVINCING_EPOCHS for own in nights.values() for rest in own[1:])

    return min(grouped(NOON), grouped(EVENING), key=sleeps_lost)


def recorded_nights(timeline: Timeline) -> Iterator[date]:
    dates = [timeline.dates[0] - timedelta(1), *timeline.dates]
    return (night for night in dates if timeline.has_data[epochs_of(timeline, night)][:-1].any())


def unworn_share(timeline: Timeline, span: Span) -> float:
    """The share of the span that was recorded but not usable.

    Time that was not recorded is not held against a night, or a recording's first morning would have no sleep.
    """
    own = slice(max(0, span.start), max(0, span.end))
    return np.count_nonzero(timeline.has_data[own] & ~timeline.usable[own]) / max(1, span.length)


def _doubts(timeline: Timeline, night: date, sleep: Span, nonwear_hours: float) -> Iterator[str]:
    """Notes on what is odd about a night's sleep. They leave it valid, as it is in GGIR and ActiLife."""
    if nonwear_hours >= NOTED_NONWEAR_HOURS:
        yield f"For {nonwear_hours:.1f} h of this sleep the device seems not to be worn."
    is_too_long = sleep.length > NOTED_SLEEP_HOURS * EPOCHS_PER_HOUR
    if is_too_long:
        yield f"Over {NOTED_SLEEP_HOURS} h is implausibly long; check the body site."
    elif not sleep.overlap(dark_hours(timeline, night)):
        yield "This sleep lies in the daytime."
    if is_too_long and abs(sleep.end - epoch_at(timeline, night, NEXT_NOON)) <= 1:
        yield "The search for this night's sleep stops at noon, so the sleep may have gone on."
    if min(sleep.start - timeline.recorded.start, timeline.recorded.end - sleep.end) < NEAR_THE_END_EPOCHS:
        yield "The recording begins or ends during this sleep, so it may have been longer."


def _described(timeline: Timeline, night: date, found: Finding, valid_hours: float, needed_hours: float) -> Night:
    lack = f"Only {valid_hours:.1f} valid hours from noon to noon." if valid_hours < needed_hours else ""
    row = Night(night, found.method, bool(found.bouts) and not lack, valid_hours, f"{found.note} {lack}".strip())
    if found.window:
        ((row.window_start_s, row.window_end_s),) = scaled([found.window], timeline.start_s, EPOCH_SECONDS)
    if found.bouts:
        whole = found.span
        ((row.onset_s, row.wake_s),) = scaled([whole], timeline.start_s, EPOCH_SECONDS)
        asleep = sum(bout.length for bout in found.bouts)
        row.sleep_hours, row.waso_hours = asleep / EPOCHS_PER_HOUR, (whole.length - asleep) / EPOCHS_PER_HOUR
        row.awakenings = len(found.bouts) - 1
        row.nonwear_hours = int(np.count_nonzero(~timeline.usable[slice(*whole)])) / EPOCHS_PER_HOUR
        row.note = " ".join([*_doubts(timeline, night, whole, row.nonwear_hours), row.note]).strip()
    return row


def add_nights(
    sleep: Sleep, timeline: Timeline, findings: dict[date, Finding], valid: Array, settings: SleepSettings
) -> None:
    for night, found in findings.items():
        # Exactly from noon to noon, so that whole minutes of non-wear leave whole minutes.
        own = slice(*(max(0, epoch_at(timeline, night, hour)) for hour in (NOON, NEXT_NOON)))
        valid_hours = int(np.count_nonzero(valid[own])) / EPOCHS_PER_HOUR
        sleep.nights.append(_described(timeline, night, found, valid_hours, settings.night_hours))
    if bouts := [bout for found in findings.values() for bout in found.bouts]:
        sleep.is_asleep = mask_of(bouts, 0, 1, timeline.epochs)
    valid_nights = sum(night.valid for night in sleep.nights)
    sleep.has_enough_nights = valid_nights >= settings.nights_for_a_mean
    if valid_nights and not sleep.has_enough_nights:
        lack = f"With fewer than {settings.nights_for_a_mean} valid nights, there are no means of sleep."
        sleep.note = f"{lack} {sleep.note}".strip()
