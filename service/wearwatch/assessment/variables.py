"""Filling a wear period whose valid days are known with its variables, by day and averaged."""

import numpy as np

from wearwatch.assessment import intensity, patterns
from wearwatch.assessment.case import Case
from wearwatch.assessment.days import Day, Period
from wearwatch.assessment.diary import Diary
from wearwatch.assessment.rhythm import find_rhythm
from wearwatch.assessment.sleep import reported
from wearwatch.assessment.sleep.by_angles import Posture, analysed_nights
from wearwatch.assessment.sleep.finding import find_sleep
from wearwatch.assessment.steps import cadences, find_steps
from wearwatch.assessment.stretches import Activity, find_stretches
from wearwatch.assessment.timeline import Timeline
from wearwatch.measuring.series import ANGLE_COLUMNS
from wearwatch_kernels.day_variables import Variable, average_days, day_variables, describe
from wearwatch_kernels.imputation import Imputer, long_axis, quarter_hour_means
from wearwatch_kernels.stream import DAY_SECONDS, Array
from wearwatch_schemas.protocol import ActivitySettings

Y_AXIS, Z_AXIS = 1, 2
MOVING_MAD_MG = 50
SHORTEST_MAILED_SECONDS = 2 * DAY_SECONDS


def _degrees(timeline: Timeline, column: str) -> Array:
    centidegrees = timeline.values(lambda device: device.epochs, column)
    assert centidegrees is not None
    return centidegrees / np.float32(100)


def _averages(days: list[Day], table: Array, variables: list[Variable]) -> dict[str, Array]:
    """`table` has a row for each of these days."""
    is_weekend = np.array([day.is_weekend for day in days], bool)
    parts = {"person": table, "weekday": table[~is_weekend], "weekend": table[is_weekend]}
    return {name: average_days(rows, variables) for name, rows in parts.items() if len(rows)}


def _add_acceleration(
    period: Period, timeline: Timeline, imputer: Imputer, settings: ActivitySettings
) -> tuple[Posture, Array | None]:
    """Adds the variables of ENMO and MAD. Returns the angles for finding sleep, and ENMO as imputed."""
    measured = [_degrees(timeline, column) for column in ANGLE_COLUMNS]
    angles = list(map(imputer.impute, measured))
    axis = long_axis([angle[slice(*timeline.recorded)] for angle in angles])
    period.summary.long_axis = None if axis is None else "xyz"[axis]
    is_seen, nights = analysed_nights(timeline, np.array([day.in_window for day in period.days]))
    z, along = (np.where(is_seen, measured[i], angles[i]) for i in (Z_AXIS, Y_AXIS if axis is None else axis))
    posture = Posture(z, along, is_seen, nights)
    if not (valid := {i: day for i, day in enumerate(period.days) if day.valid}):
        return posture, None
    assert timeline.enmo_mg is not None and timeline.mad_mg is not None
    enmo_mg, mad_mg = imputer.impute(timeline.enmo_mg), imputer.impute(timeline.mad_mg)
    if (is_moving := timeline.usable & (mad_mg >= MOVING_MAD_MG)).any():
        period.summary.upright_axis = "xyz"[int(np.argmax([np.abs(angle[is_moving]).mean() for angle in angles]))]
    for i, day in valid.items():
        own = timeline.day(i)
        day.variables = day_variables(enmo_mg[own], mad_mg[own], timeline.slots[own], settings)
    table = np.array([day.variables for day in valid.values()])
    period.averages = _averages(list(valid.values()), table, describe(settings))
    kept = timeline.mask([timeline.days[i] for i in valid])
    angle = np.full(timeline.epochs, np.nan) if axis is None else angles[axis]
    period.profile = quarter_hour_means((enmo_mg, mad_mg, angle), timeline.slots, kept)
    return posture, enmo_mg


def _count_profile(timeline: Timeline, is_valid: Array) -> Array | None:
    if not is_valid.any() or timeline.axis1_per_minute is None:
        return None
    kept = timeline.usable & timeline.on_days(is_valid)
    vm = np.full(timeline.epochs, np.nan) if timeline.minute_vm is None else timeline.minute_vm
    return quarter_hour_means((timeline.axis1_per_minute, vm), timeline.slots, kept)


def _patterns(activity: Activity, imputed_enmo_mg: Array | None, rows: list[reported.Row]) -> Array:
    """A (day, variable) table of `patterns.DAY_VARIABLES`."""
    timeline, table = activity.timeline, []
    naps, is_asleep = reported.naps_by_day(rows, timeline), activity.sleep.in_sleep_periods(timeline)
    has_minutes = timeline.enmo_mg is not None or timeline.minute_axis1 is not None
    for index, is_valid in enumerate(activity.is_valid):
        day = timeline.day(index)
        found = {name: values[index] for name, values in naps.items()}
        if activity.steps is not None and has_minutes:
            found |= cadences(activity.steps[day])
        if is_valid:
            found |= patterns.most_active(timeline, index, imputed_enmo_mg)
        if is_valid and activity.cut_points and activity.levels is not None:
            found |= patterns.fragmentation(activity.levels[day], is_asleep[day], activity.cut_points)
        table.append(patterns.as_row(found, patterns.DAY_VARIABLES))
    return np.array(table)


def is_in_the_mail(timeline: Timeline, days: list[Day]) -> Array:
    """By epoch, whether its day was one in the mail.

    The days of a brief recording, as of a walking test, are not: they look like it only as they hold so little.
    """
    is_brief = timeline.span.length < SHORTEST_MAILED_SECONDS and not any(day.day_type == "worn" for day in days)
    return timeline.on_days(np.array([day.day_type == "mail" and not (day.valid or is_brief) for day in days]))


def _add_whole_days(period: Period, timeline: Timeline, imputed_enmo_mg: Array | None, case: Case) -> None:
    """Adds all that needs the period's sleep and cut points."""
    sleep = period.sleep
    cut_points = period.cut_points.cut_points if period.cut_points else None
    is_valid = np.array([day.valid for day in period.days])
    valid_days = [day for day in period.days if day.valid]
    period.steps, steps = find_steps(timeline, is_in_the_mail(timeline, period.days), case.protocol)
    activity = Activity(timeline, cut_points, intensity.levels_of(timeline, cut_points), sleep, steps, is_valid)
    rows = reported.diary_rows(case.diary, timeline)
    reported.add_time_in_bed(sleep, rows, timeline)

    whole_days = intensity.whole_days(timeline, cut_points, activity.levels, sleep, steps)
    day_patterns = _patterns(activity, imputed_enmo_mg, [] if sleep.diary_days_off else rows)
    for day, whole_day, own_patterns in zip(period.days, whole_days, day_patterns, strict=True):
        day.whole_day, day.patterns = whole_day, own_patterns
    period.whole_day_averages = _averages(valid_days, whole_days[is_valid], intensity.VARIABLES)
    period.pattern_averages = _averages(valid_days, day_patterns[is_valid], patterns.DAY_VARIABLES)
    period.count_profile = _count_profile(timeline, is_valid)
    period.stretches = find_stretches(activity, case.protocol.activity.day_parts)

    found = find_rhythm(timeline, is_valid, sleep)
    lacks_minutes = imputed_enmo_mg is None and timeline.minute_axis1 is None and is_valid.any()
    period.rhythm = found._replace(
        values=found.values | reported.bed_means(sleep, case.protocol.sleep.nights_for_a_mean),
        note=f"{found.note} {patterns.LONG_EPOCHS}".strip() if lacks_minutes else found.note,
    )


def add_variables(
    period: Period, timeline: Timeline, imputer: Imputer, valid: Array, diary: Diary | None, case: Case, is_child: bool
) -> None:
    """`valid` is by epoch. Whatever this reads has to be part of `basis.basis_of`."""
    protocol, summary = case.protocol, period.summary
    posture, imputed_enmo_mg = None, None
    if all(device.epochs for device in timeline.devices):
        posture, imputed_enmo_mg = _add_acceleration(period, timeline, imputer, protocol.activity)
    period.sleep = find_sleep(timeline, posture, valid, diary, protocol, is_child)
    summary.diary_days_off, summary.odd_diary_nights = period.sleep.diary_days_off, period.sleep.odd_diary_nights
    period.cut_points = intensity.choose_cut_points(timeline.devices, protocol, is_child, summary.upright_axis)
    _add_whole_days(period, timeline, imputed_enmo_mg, case)
