"""A person's 24-hour rhythm and the regularity of their sleep, as far as their wear supports them."""

from typing import NamedTuple

import numpy as np

from wearwatch.assessment.sleep.nights import Sleep
from wearwatch.assessment.timeline import EPOCHS_PER_HOUR, Timeline
from wearwatch_kernels import rhythm
from wearwatch_kernels.day_variables import Variable
from wearwatch_kernels.mvpa import EPOCHS_PER_MINUTE
from wearwatch_kernels.stream import Array

# Each hour of the clock has to be mostly worn on this many valid days.
LEAST_DAYS = 3
# The relative amplitude takes non-wear as it was recorded, so a device on the table would pass for deep rest.
LEAST_WORN_SHARE_AT_REST = 2 / 3
LEAST_PAIRS_OF_DAYS = 2
OF_VALID_DAYS = "From the valid days' `rhythm_signal`, not imputed; if empty, `rhythm_note` says why."
COSINE = f"The cosinor is a 24-hour cosine fitted to ln(1 + the worn minutes), as in GGIR. {OF_VALID_DAYS}"
VARIABLES = [
    Variable(
        "interdaily_stability",
        "0 to 1",
        f"Interdaily stability: how alike the days are, hour by hour. Hours are means of worn time. {OF_VALID_DAYS}",
    ),
    Variable(
        "intradaily_variability",
        "0 to about 2",
        f"Intradaily variability: how much activity jumps from hour to hour. Only worn time counts. {OF_VALID_DAYS}",
    ),
    Variable(
        "relative_amplitude",
        "0 to 1",
        "Relative amplitude: most active 10 h against least active 5 h. It is (M10 − L5) / (M10 + L5) of the average "
        f"day, in which non-wear keeps its recorded values. {OF_VALID_DAYS}",
    ),
    Variable("cosinor_mesor", "log units", f"Cosinor MESOR: the middle level of the daily rhythm. {COSINE}"),
    Variable("cosinor_amplitude", "log units", f"Cosinor amplitude: from the middle level to the peak. {COSINE}"),
    Variable("cosinor_acrophase_hour", "clock hour", f"Cosinor acrophase: the time of the daily peak. {COSINE}"),
    Variable("cosinor_r2", "0 to 1", f"Share of the variance between minutes that the cosinor explains. {COSINE}"),
    Variable(
        "sleep_regularity",
        "−100 to 100",
        "Sleep regularity index: 100 if sleep times repeat daily, 0 by chance. Sleep runs from each night's onset to "
        "waking. Non-wear and nights without measured sleep are left out; if empty, `rhythm_note` says why.",
    ),
    Variable("sleep_regularity_pairs", "", "Pairs of consecutive valid days behind the sleep regularity index."),
]
NO_VALID_DAY = "There is no valid day."
NOT_ROUND_THE_CLOCK = (
    f"A rhythm needs wear by day and night: every hour of the clock on {LEAST_DAYS} valid days or more."
)
NO_MOVEMENT = "There is no rhythm, as the activity does not vary."
OFF_AT_REST = "There is no relative amplitude, as the device was often not worn in the least active hours."
FEW_NIGHTS = "Sleep regularity needs more valid nights."
FEW_PAIRS = f"Sleep regularity needs {LEAST_PAIRS_OF_DAYS} pairs of consecutive valid days whose sleep is known."


class Rhythm(NamedTuple):
    values: dict[str, float]
    # `enmo`, `vm` or `axis1`; empty without a rhythm.
    signal: str = ""
    # Why values are lacking.
    note: str = ""


def _signal(timeline: Timeline) -> tuple[str, Array, int]:
    """Its name, its values by epoch, and for how many epochs each value holds."""
    if timeline.enmo_mg is not None:
        return "enmo", timeline.enmo_mg, 1
    assert timeline.minute_magnitudes is not None
    return "axis1" if timeline.minute_vm is None else "vm", timeline.minute_magnitudes, EPOCHS_PER_MINUTE


def _activity_rhythm(timeline: Timeline, is_valid: Array) -> Rhythm:
    is_worn = timeline.on_clock(timeline.usable, False) & is_valid[:, None]
    worn_epochs = np.count_nonzero(is_worn.reshape(len(is_worn), rhythm.HOURS_PER_DAY, -1), axis=2)
    if np.count_nonzero(2 * worn_epochs > EPOCHS_PER_HOUR, axis=0).min() < LEAST_DAYS:
        return Rhythm({}, note=NOT_ROUND_THE_CLOCK)
    signal, values, step = _signal(timeline)
    first, last = np.flatnonzero(is_valid)[[0, -1]]
    span = np.s_[first : last + 1, ::step]
    values, is_worn = timeline.on_clock(values, np.nan)[span], is_worn[span]
    worn = np.where(is_worn, values, np.nan)
    stability, variability = rhythm.stability_and_variability(worn)
    if np.isnan(stability):
        return Rhythm({}, note=NO_MOVEMENT)
    found = {"interdaily_stability": stability, "intradaily_variability": variability}
    names = ("cosinor_mesor", "cosinor_amplitude", "cosinor_acrophase_hour", "cosinor_r2")
    found |= zip(names, rhythm.cosinor(worn), strict=True)

    # A clipped sensor's values say nothing, unlike those of a device that lies still.
    is_measured = timeline.usable | (timeline.has_data & ~timeline.worn)
    is_recorded = (timeline.on_clock(is_measured, False) & is_valid[:, None])[span]
    extremes = rhythm.amplitude(np.where(is_recorded, values, np.nan))
    per_minute = values.shape[1] // rhythm.MINUTES_PER_DAY
    rest = per_minute * extremes.least_start_minute + np.arange(per_minute * rhythm.LEAST_ACTIVE_MINUTES)
    worn_at_rest, recorded_at_rest = (own.sum(axis=0).take(rest, mode="wrap").sum() for own in (is_worn, is_recorded))
    if np.isnan(extremes.relative) or worn_at_rest < LEAST_WORN_SHARE_AT_REST * recorded_at_rest:
        return Rhythm(found, signal, OFF_AT_REST)
    return Rhythm(found | {"relative_amplitude": extremes.relative}, signal)


def _regularity(timeline: Timeline, is_valid: Array, sleep: Sleep) -> Rhythm:
    if not sleep.has_enough_nights:
        return Rhythm({}, note=FEW_NIGHTS if sleep.method else "Without sleep there is no sleep regularity.")
    is_asleep = sleep.in_sleep_periods(timeline)
    is_known = timeline.usable & timeline.on_days(is_valid) & ~sleep.is_unknown(timeline)
    index, pairs = rhythm.sleep_regularity(timeline.on_clock(is_asleep, False), timeline.on_clock(is_known, False))
    if pairs < LEAST_PAIRS_OF_DAYS:
        return Rhythm({}, note=FEW_PAIRS)
    return Rhythm({"sleep_regularity": index, "sleep_regularity_pairs": pairs})


def find_rhythm(timeline: Timeline, is_valid: Array, sleep: Sleep) -> Rhythm:
    """`is_valid` is by day. Other days are missing."""
    if not is_valid.any():
        return Rhythm({}, note=NO_VALID_DAY)
    activity, regularity = _activity_rhythm(timeline, is_valid), _regularity(timeline, is_valid, sleep)
    return Rhythm(activity.values | regularity.values, activity.signal, f"{activity.note} {regularity.note}".strip())
