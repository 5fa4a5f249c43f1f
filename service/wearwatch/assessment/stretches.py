"""Totals over other stretches than calendar days: hours, the study's own parts of the day, and days from waking."""

from collections.abc import Iterator
from datetime import date, timedelta
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from wearwatch.assessment.sleep.nights import NEAR_THE_END_EPOCHS, Sleep
from wearwatch.assessment.timeline import EPOCHS_PER_HOUR, Timeline
from wearwatch.text.clock import local
from wearwatch_kernels.mvpa import EPOCHS_PER_MINUTE
from wearwatch_kernels.spans import Span
from wearwatch_kernels.stream import EPOCH_SECONDS, Array
from wearwatch_schemas.cut_points import CLASSES, CutPoints
from wearwatch_schemas.day_parts import MINUTES_PER_DAY, day_part

# The columns of a stored table, so a change needs a migration. `start` and `end` are epochs, and `date` an ordinal.
PLACE = ("start", "end", "date", "label", "valid")
TOTALS = (
    "wear_min", "sedentary_min", "light_min", "moderate_min", "vigorous_min", "mvpa_min", "sleep_period_min",
    "asleep_min", "enmo_worn_mg", "mad_worn_mg", "axis1_counts_per_min", "vm_counts_per_min", "steps",
)  # fmt: skip
COLUMNS = (*PLACE, *TOTALS)
# As in GGIR, a day from waking to waking needs two thirds of its waking time worn.
LEAST_WORN_SHARE = 2 / 3


class Stretches(NamedTuple):
    """`table` has `COLUMNS`. Its epochs count from `start_s`, in UTC, and its `label` is a place in `labels`."""

    start_s: int
    labels: list[str]
    table: Array

    def column(self, name: str) -> Array:
        return self.table[:, COLUMNS.index(name)]


class Activity(NamedTuple):
    """What is added up. `levels` are as `intensity.levels_of` gives them, and `is_valid` is by day."""

    timeline: Timeline
    cut_points: CutPoints | None
    levels: Array | None
    sleep: Sleep
    steps: Array | None
    is_valid: Array


def _totals(activity: Activity, spans: Array, is_counted: Array) -> dict[str, Array]:
    """Of the epochs that `is_counted`, within each (start, end) of `spans`. Without any, only the minutes are 0."""
    timeline, sleep = activity.timeline, activity.sleep
    # Cut into pieces at every edge, spans may overlap and still cost one pass.
    edges, places = np.unique(np.append(spans, (0, timeline.epochs)), return_inverse=True)
    first, last = places[: spans.size].reshape(-1, 2).T

    def sums(values: Array) -> Array:
        pieces = np.add.reduceat(values, edges[:-1], dtype=np.int32 if values.dtype == bool else float)
        running = np.append(0, np.cumsum(pieces))
        return running[last] - running[first]

    epochs = sums(is_counted)
    found = {"wear_min": epochs / EPOCHS_PER_MINUTE}
    # A factor that empties the totals of a span without wear.
    if_worn = np.where(epochs, 1, np.nan)
    if activity.cut_points and activity.levels is not None:
        classes = CLASSES[: len(activity.cut_points.lows) + 1]
        for level, name in enumerate(classes):
            found[f"{name}_min"] = if_worn * sums(is_counted & (activity.levels == level)) / EPOCHS_PER_MINUTE
        if active := [found[f"{name}_min"] for name in classes[2:]]:
            found["mvpa_min"] = np.sum(active, axis=0)
    if sleep.is_asleep is not None:
        if_known = np.where(sums(sleep.is_unknown(timeline)), np.nan, 1)
        found["sleep_period_min"] = if_known * sums(sleep.in_sleep_periods(timeline)) / EPOCHS_PER_MINUTE
        found["asleep_min"] = if_known * sums(sleep.is_asleep) / EPOCHS_PER_MINUTE
    signals = {
        "enmo_worn_mg": timeline.enmo_mg,
        "mad_worn_mg": timeline.mad_mg,
        "axis1_counts_per_min": timeline.axis1_per_minute,
        "vm_counts_per_min": timeline.minute_vm,
    }
    for name, values in signals.items():
        if values is not None:
            found[name] = sums(values * is_counted) / (if_worn * epochs)
    if activity.steps is not None:
        # Apart, since one unknown value would spoil every later running sum.
        is_unknown = np.isnan(activity.steps)
        steps = sums(np.where(is_counted & ~is_unknown, activity.steps, 0))
        found["steps"] = np.where(sums(is_counted & is_unknown), np.nan, if_worn * steps)
    return found


def _stretches(activity: Activity, places: Array, is_counted: Array, labels: list[str]) -> Stretches:
    """`places` has the columns of `PLACE`."""
    found = _totals(activity, places[:, :2], is_counted)
    totals = [found.get(name, np.full(len(places), np.nan)) for name in TOTALS]
    return Stretches(activity.timeline.start_s, labels, np.column_stack([places, *totals]).astype(np.float32))


def _hours(activity: Activity) -> Array:
    """Every recorded hour, labelled with its hour of the clock."""
    timeline = activity.timeline
    clock_hours = timeline.slots[::EPOCHS_PER_MINUTE] // EPOCHS_PER_HOUR
    is_first = timeline.slots[::EPOCHS_PER_MINUTE] % EPOCHS_PER_HOUR == 0
    is_first |= np.diff(clock_hours, prepend=-1) != 0
    starts = np.flatnonzero(is_first) * EPOCHS_PER_MINUTE
    ends = np.append(starts[1:], timeline.epochs)
    days = np.searchsorted(timeline.edges, starts, "right") - 1
    ordinals = np.array([day.toordinal() for day in timeline.dates])
    places = np.column_stack([starts, ends, ordinals[days], clock_hours[is_first], activity.is_valid[days]])
    return places[(ends > timeline.recorded.start) & (starts < timeline.recorded.end)]


def _epoch_at(timeline: Timeline, index: int, minute: int) -> int:
    """The first epoch at or after this minute of a day's clock, which may be on the next day."""
    index, minute = index + minute // MINUTES_PER_DAY, minute % MINUTES_PER_DAY
    if index >= len(timeline.days):
        return timeline.epochs
    day = timeline.day(index)
    return day.start + int(np.argmax(timeline.slots[day] >= minute * EPOCHS_PER_MINUTE))


def _day_parts(activity: Activity, texts: tuple[str, ...]) -> Iterator[tuple[int, ...]]:
    timeline = activity.timeline
    # A part may run into the day after the last, which is not valid.
    is_valid = np.append(activity.is_valid, False)
    parts = list(map(day_part, texts))
    for index, day in enumerate(timeline.dates):
        for label, part in enumerate(parts):
            span = Span(*(_epoch_at(timeline, index, minute) for minute in (part.start_minute, part.end_minute)))
            if day.weekday() in part.weekdays and span.overlap(timeline.recorded):
                last_day = index + (part.end_minute > MINUTES_PER_DAY)
                yield *span, day.toordinal(), label, is_valid[index] and is_valid[last_day]


def _waking_days(activity: Activity) -> Iterator[tuple[int, ...]]:
    """From one night's waking to the next one's, where both are known."""
    timeline = activity.timeline
    valid_dates: set[date] = {day for day, valid in zip(timeline.dates, activity.is_valid, strict=True) if valid}
    for before, night in pairwise(activity.sleep.nights):
        if before.wake_s is None or night.onset_s is None or night.wake_s is None:
            continue
        awake = timeline.in_epochs(Span(before.wake_s, night.onset_s))
        if night.night - before.night != timedelta(1) or awake.length <= 0:
            continue
        end = (night.wake_s - timeline.start_s) // EPOCH_SECONDS
        day = local(before.wake_s, timeline.zone).date()
        is_worn = np.count_nonzero(timeline.usable[slice(*awake)]) >= LEAST_WORN_SHARE * awake.length
        is_whole = timeline.recorded.end - end >= NEAR_THE_END_EPOCHS
        yield awake.start, end, day.toordinal(), 0, bool(night.valid and day in valid_dates and is_worn and is_whole)


def find_stretches(activity: Activity, day_parts: tuple[str, ...]) -> dict[str, Stretches]:
    """By the name of their exported table; only those that have rows."""
    timeline = activity.timeline
    found = {"hours": _stretches(activity, _hours(activity), timeline.usable, [])}
    if parts := list(_day_parts(activity, day_parts)):
        names = [day_part(text).name for text in day_parts]
        found["day_parts"] = _stretches(activity, np.array(parts), timeline.usable, names)
    if days := list(_waking_days(activity)):
        is_awake = timeline.usable & ~activity.sleep.in_sleep_periods(timeline)
        found["waking_days"] = _stretches(activity, np.array(days), is_awake, [])
    return found
