"""What only a diary tells of sleep: the time in bed, and naps."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from wearwatch.assessment.diary import in_utc
from wearwatch.assessment.sleep.nights import Night, Sleep, by_night, is_nap
from wearwatch.assessment.timeline import Timeline
from wearwatch_kernels.angle_sleep import BRIDGED_EPOCHS, bridged
from wearwatch_kernels.day_variables import Variable
from wearwatch_kernels.mvpa import EPOCHS_PER_MINUTE
from wearwatch_kernels.spans import Span, merged
from wearwatch_kernels.stream import Array
from wearwatch_schemas.people import DiaryEntry

NAP_VARIABLES = [
    Variable("naps", "per day", "Number of naps in the diary. Empty unless the diary asks about naps on that day."),
    Variable(
        "nap_min",
        "min/day",
        "Time napping, as the diary gives it. It is not part of `sleep_min` or `sleep_hours`. Empty unless the diary "
        "asks about naps on that day.",
    ),
]
BED_MEANS = [
    Variable(
        "time_in_bed_hours",
        "h",
        "Time in bed by the diary, mean of the valid nights for which the diary gives it. "
        "It needs {nights_for_a_mean} with both times.",
    ),
    Variable(
        "sleep_latency_min",
        "min",
        "From the diary's bedtime to the device's sleep onset, mean of valid nights. It needs "
        "{nights_for_a_mean} with a bedtime.",
    ),
]


class Row(NamedTuple):
    entry: DiaryEntry
    # In the timeline's epochs.
    span: Span


def diary_rows(entries: Iterable[DiaryEntry], timeline: Timeline) -> list[Row]:
    """Those that touch this wear period, in order."""
    spans_s = ((entry, in_utc(entry, entry.start_s, entry.end_s, timeline.zone)) for entry in entries)
    rows = [Row(entry, timeline.in_epochs(span_s)) for entry, span_s in spans_s if span_s.overlap(timeline.span)]
    return sorted(rows, key=lambda row: row.span)


def _add_bed(night: Night, first: DiaryEntry, last: DiaryEntry, zone: str) -> None:
    if first.in_bed_s is not None:
        night.in_bed_s, asleep_s = in_utc(first, first.in_bed_s, first.start_s, zone)
        # A diary with only a bedtime has that as its start, which says nothing of falling asleep.
        night.diary_latency_min = (asleep_s - night.in_bed_s) / 60 or None
    if last.out_of_bed_s is not None:
        night.out_of_bed_s = in_utc(last, last.end_s, last.out_of_bed_s, zone).end


def add_time_in_bed(sleep: Sleep, rows: list[Row], timeline: Timeline) -> None:
    """Rows under an hour apart are one night's, as they are for sleep from angles."""
    rows = [row for row in rows if row.entry.event == "sleep"]
    if sleep.diary_days_off or all(row.entry.in_bed_s is None and row.entry.out_of_bed_s is None for row in rows):
        return
    joined = bridged(merged(row.span for row in rows), BRIDGED_EPOCHS)
    rests = [rest for rest in joined if not is_nap(timeline, rest)]
    longest = {night: own[0] for night, own in by_night(timeline, rests).items()}
    for night in sleep.nights:
        rest = longest.get(night.night)
        if night.onset_s is not None and night.wake_s is not None:
            # Around noon, a bedtime and the sleep that follows it can fall in different nights.
            slept = timeline.in_epochs(Span(night.onset_s, night.wake_s))
            rest = max((own for own in rests if own.overlap(slept)), key=slept.overlap, default=rest)
        if rest and (own_rows := [row.entry for row in rows if row.span.overlap(rest)]):
            _add_bed(night, own_rows[0], own_rows[-1], timeline.zone)


def bed_means(sleep: Sleep, least_nights: int) -> dict[str, float]:
    means = {}
    for variable in BED_MEANS:
        values = [getattr(night, variable.name) for night in sleep.nights if night.valid]
        if len(known := [value for value in values if value is not None]) >= least_nights:
            means[variable.name] = sum(known) / len(known)
    return means


def naps_by_day(rows: list[Row], timeline: Timeline) -> dict[str, Array]:
    """A nap counts on the day on which it begins. A day for which the diary has no row is not known."""
    sleeps = bridged(merged(row.span for row in rows if row.entry.event == "sleep"), BRIDGED_EPOCHS)
    short_sleeps = [span for span in sleeps if is_nap(timeline, span)]
    naps = merged([*short_sleeps, *(row.span for row in rows if row.entry.event == "nap")])
    asking = [row.span for row in rows if naps or row.entry.asks_naps]
    number, minutes = np.full((2, len(timeline.days)), np.nan)
    for index, day in enumerate(map(timeline.in_epochs, timeline.days)):
        if any(span.overlap(day) for span in asking):
            own = [nap.length for nap in naps if day.start <= nap.start < day.end]
            number[index], minutes[index] = len(own), sum(own) / EPOCHS_PER_MINUTE
    return {"naps": number, "nap_min": minutes}
