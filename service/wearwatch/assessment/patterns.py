"""How each valid day's activity is spread: its fragmentation and its most active minutes."""

import numpy as np

from wearwatch.assessment import rhythm, steps
from wearwatch.assessment.sleep import reported
from wearwatch.assessment.timeline import Timeline
from wearwatch_kernels.day_patterns import TOP_MINUTES, top_levels, transition_probabilities
from wearwatch_kernels.day_variables import Variable
from wearwatch_kernels.mvpa import EPOCHS_PER_MINUTE
from wearwatch_kernels.stream import EPOCH_SECONDS, Array
from wearwatch_schemas.cut_points import CutPoints

PER_EPOCH = (
    "Sedentary is {sedentary}. The chance is per epoch of that length, so those of other epochs do not compare. "
    "Non-wear and each night's sleep are left out. Only valid days with cut points have it."
)
FRAGMENTATION = [
    Variable(
        "fragmentation_sed_to_active",
        "0 to 1",
        f"Fragmentation: chance that a sedentary epoch is followed by an active one. {PER_EPOCH}",
    ),
    Variable(
        "fragmentation_active_to_sed",
        "0 to 1",
        f"Fragmentation: chance that an active epoch is followed by a sedentary one. {PER_EPOCH}",
    ),
]
# The name's pattern, the unit, what is ranked, and what it needs.
TOP_SIGNALS = {
    "enmo": ("enmo_top{}min_mg", "mg", "ENMO", "From imputed 5 s epochs of raw files"),
    "vm": ("vm_top{}min_cpm", "counts/min", "Vector magnitude", "From three axes' minutes as recorded, not imputed"),
    "axis1": ("axis1_top{}min_cpm", "counts/min", "Axis 1 count", "From minutes as recorded, not imputed"),
}
TOP = [
    Variable(
        name.format(minutes),
        unit,
        f"{what} reached in the day's most active {minutes} minutes. This is MX with X = {minutes} minutes, which need "
        f"not be in a row. {source}, and only on valid days.",
    )
    for name, unit, what, source in TOP_SIGNALS.values()
    for minutes in TOP_MINUTES
]
DAY_VARIABLES = [*FRAGMENTATION, *TOP, *reported.NAP_VARIABLES, *steps.VARIABLES]
PERSON_VARIABLES = [*rhythm.VARIABLES, *reported.BED_MEANS]
LONG_EPOCHS = "The most active minutes and cadences need epochs of a minute or less."


def as_row(found: dict[str, float], variables: list[Variable]) -> Array:
    return np.array([found.get(variable.name, np.nan) for variable in variables])


def most_active(timeline: Timeline, index: int, imputed_enmo_mg: Array | None) -> dict[str, float]:
    day = timeline.day(index)
    signals = {} if imputed_enmo_mg is None else {"enmo": imputed_enmo_mg[day]}
    if timeline.minute_axis1 is not None:
        # A stuck counter would be the day's most active time.
        is_clipped = (timeline.worn[day] & ~timeline.usable[day])[::EPOCHS_PER_MINUTE]
        for signal, counts in (("vm", timeline.minute_vm), ("axis1", timeline.minute_axis1)):
            if counts is not None:
                signals[signal] = np.where(is_clipped, 0, counts[day][::EPOCHS_PER_MINUTE])
    found: dict[str, float] = {}
    for signal, values in signals.items():
        pattern, *_ = TOP_SIGNALS[signal]
        found |= zip(map(pattern.format, TOP_MINUTES), top_levels(values).tolist(), strict=True)
    return found


def fragmentation(levels: Array, is_asleep: Array, own: CutPoints) -> dict[str, float]:
    """Of one day, whose `levels` are -1 where it was not worn."""
    waking = np.where(is_asleep, -1, levels)[:: own.epoch_seconds // EPOCH_SECONDS]
    chances = transition_probabilities(waking == 0, waking > 0)
    return {variable.name: chance for variable, chance in zip(FRAGMENTATION, chances, strict=True)}
