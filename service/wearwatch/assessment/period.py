"""Assessing one wear period: its window and valid days first, and then its sleep and variables."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from datetime import date
from typing import Any

import numpy as np

from wearwatch.assessment.basis import FOUND_WITH_VARIABLES, Stored, basis_of
from wearwatch.assessment.case import Case
from wearwatch.assessment.day_evidence import DayEvidence, day_evidence
from wearwatch.assessment.days import Day, DayType, Period
from wearwatch.assessment.diary import Diary, read_diary, tallies
from wearwatch.assessment.timeline import Timeline
from wearwatch.assessment.validity import ValidWear
from wearwatch.assessment.variables import add_variables, is_in_the_mail
from wearwatch.assessment.windows import Windows, window_facts
from wearwatch_kernels.imputation import Imputer
from wearwatch_kernels.spans import runs, scaled
from wearwatch_kernels.stream import EPOCH_SECONDS, Array
from wearwatch_schemas.people import Mailing, WindowOverride
from wearwatch_schemas.protocol import Protocol
from wearwatch_schemas.results import PeriodSummary, ValidDays, Window


def _day_type(windows: Windows, evidence: DayEvidence, index: int) -> DayType:
    reading, choice = windows.reading, windows.choice
    is_counted = choice.days[index] and windows.is_long_enough[index]
    # A diary or a reviewer knows better than the model.
    if reading.worn[index] or (is_counted and (choice.source in ("log", "reviewer") or windows.is_worn_days)):
        return "worn"
    if evidence.is_before_mailing[index] and evidence.by_movement[index] > 0:
        return "worn"
    is_quiet = np.isneginf(evidence.by_counts[index])
    return "still" if is_quiet or reading.stretch.start <= index < reading.stretch.end else "mail"


def _days(timeline: Timeline, windows: Windows, evidence: DayEvidence) -> list[Day]:
    with_data, worn, usable = map(timeline.hours_per_day, (timeline.has_data, timeline.worn, timeline.usable))
    counts = timeline.minute_magnitudes
    days = []
    for i, (span, day) in enumerate(zip(timeline.days, timeline.dates, strict=True)):
        hours = span.overlap(timeline.span) / 3600
        in_window = bool(windows.choice.days[i])
        is_valid = in_window and bool(windows.is_long_enough[i])
        own = timeline.day(i)
        mean_counts = float(counts[own][timeline.usable[own]].mean()) if is_valid and counts is not None else None
        main = max(range(len(timeline.parts)), key=lambda k: timeline.parts[k].overlap(span))
        days.append(
            Day(
                recording=timeline.devices[main].recording,
                date=day,
                hours=hours,
                wear_hours=float(worn[i]),
                nonwear_hours=float(with_data[i] - worn[i]),
                no_data_hours=max(0.0, float(hours - with_data[i])),
                clipped_hours=float(worn[i] - usable[i]),
                valid_hours=float(usable[i]) * in_window,
                valid=is_valid,
                in_window=in_window,
                vm_counts_per_min=mean_counts,
                day_type=_day_type(windows, evidence, i),
            )
        )
    return days


def _disagreement_share(diary: Diary, timeline: Timeline) -> float:
    covered = timeline.mask([diary.span]) & timeline.has_data
    differs = (timeline.mask(diary.nonwear) == timeline.worn) & covered
    return int(differs.sum()) / max(1, int(covered.sum()))


def _is_enough(window: ValidDays, days: list[Day], protocol: Protocol) -> bool:
    weekend_days = sum(days[i].is_weekend for i in window.days)
    return ValidWear(len(window.days) - weekend_days, weekend_days, window.lacks_cycle).is_enough(protocol)


def doubtful_days(summary: PeriodSummary, days: list[Day], protocol: Protocol) -> list[date]:
    """The days on which it depends whether the protocol is met."""
    own = ValidDays(tuple(i for i, day in enumerate(days) if day.valid), summary.cycle_share < 1)
    is_met = _is_enough(own, days, protocol)
    doubtful: set[int] = set()
    for other in summary.other_windows:
        if _is_enough(other, days, protocol) != is_met:
            meeting, failing = (own, other) if is_met else (other, own)
            doubtful |= set(meeting.days) - set(failing.days)
    return [days[i].date for i in sorted(doubtful)]


def about_windows(windows: Windows, days: list[Day], lacks_cycle: Callable[[Array], bool]) -> dict[str, Any]:
    """The fields of a `PeriodSummary` that describe these windows."""

    def described(window: Array) -> Window:
        own = [days[i] for i in np.flatnonzero(window)]
        valid_days = int(np.count_nonzero(window & windows.is_long_enough))
        return Window(
            start=own[0].date, end=own[-1].date, wear_hours=sum(day.wear_hours for day in own), valid_days=valid_days
        )

    others = (
        ValidDays(tuple(np.flatnonzero(window & windows.is_long_enough).tolist()), lacks_cycle(window))
        for window in windows.others()
    )
    return {
        "window": described(windows.choice.days) if windows.choice.source else None,
        "window_source": windows.choice.source,
        "candidates": {name: described(window) for name, window in windows.candidates.items() if window.any()},
        "algorithms": {name: described(window) for name, window in windows.algorithms.items() if window.any()},
        "other_windows": list(dict.fromkeys(others)),
    }


def _latest_override(timeline: Timeline, case: Case) -> WindowOverride | None:
    """The window that a reviewer last set for these days, even on a file that was later superseded."""
    own = {device.recording for device in timeline.devices}
    serials = {"", *(recording.download.serial for recording in case.recordings if recording.id in own)}
    overrides = [
        recording.override
        for recording in case.recordings
        if recording.override and recording.download.serial in serials
        if timeline.days_between(recording.override.start, recording.override.end)
    ]
    return max(overrides, key=lambda override: override.at_s, default=None)


def assess_period(timeline: Timeline, case: Case, mailing: Mailing | None, stored: Sequence[Stored] = ()) -> Period:
    protocol = case.protocol
    diary = read_diary(case.diary, timeline.zone, timeline.span)
    override = _latest_override(timeline, case)
    evidence = day_evidence(timeline, mailing.mailed if mailing else None)
    facts = window_facts(timeline, evidence, diary, override, protocol.window)
    windows = Windows(facts, protocol)
    days = _days(timeline, windows, evidence)
    valid = timeline.usable & timeline.on_days(windows.choice.days)
    is_stepping = timeline.usable & ~is_in_the_mail(timeline, days)
    imputer = Imputer(timeline.slots, valid)

    def lacks_cycle(window: Array) -> bool:
        if not protocol.validity.complete_cycle:
            return False
        return bool(Imputer(timeline.slots, timeline.usable & timeline.on_days(window)).cycle_share < 1)

    summary = PeriodSummary(
        recordings=[device.recording for device in timeline.devices],
        parts_s=list(timeline.parts),
        method=timeline.devices[0].method,
        **about_windows(windows, days, lacks_cycle),
        window_facts=facts,
        clipped_s=[device.clipped_s for device in timeline.devices],
        before_mailing=[timeline.dates[i] for i in np.flatnonzero(evidence.is_before_mailing)],
        override=override,
        valid_weekdays=sum(day.valid and not day.is_weekend for day in days),
        valid_weekend_days=sum(day.valid and day.is_weekend for day in days),
        cycle_share=imputer.cycle_share,
        valid_s=list(scaled(runs(valid), timeline.start_s, EPOCH_SECONDS)),
        stepping_s=list(scaled(runs(is_stepping), timeline.start_s, EPOCH_SECONDS)),
        diary_disagreement_share=_disagreement_share(diary, timeline) if diary else None,
    )
    summary.doubtful = doubtful_days(summary, days, protocol)
    age = case.age_at(mailing) if mailing else None
    is_child = age is not None and age < protocol.activity.adult_age
    summary.basis = basis_of(timeline, days, case, is_child)
    of_same_files = (own for own in stored if own.summary.recordings == summary.recordings)
    if earlier := next((own for own in of_same_files if own.summary.basis == summary.basis), None):
        summary = summary.model_copy(update={name: getattr(earlier.summary, name) for name in FOUND_WITH_VARIABLES})
        period = Period(summary, days, earlier.averages, keeps_variables=True)
        slept = earlier.sleep_spans
    else:
        period = Period(summary, days, body_site=timeline.devices[0].body_site(protocol))
        add_variables(period, timeline, imputer, valid, diary, case, is_child)
        slept = period.sleep.spans
    if diary:
        diary = replace(diary, sleep=[]) if summary.diary_days_off else diary
        period.tallies = tallies(diary, slept, timeline, protocol.nonwear)
    return period
