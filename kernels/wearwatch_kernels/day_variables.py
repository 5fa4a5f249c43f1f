"""The variables of one day of ENMO or MAD (Weber et al. 2024), and their names."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from wearwatch_kernels.mvpa import EPOCHS_PER_MINUTE, bouted_minutes, minutes_at_or_above
from wearwatch_kernels.stream import Array
from wearwatch_schemas.protocol import ActivitySettings

METRICS = ("enmo", "mad")
PARTS_OF_DAY_H = ((0, 6), (6, 12), (12, 18), (18, 24))
EXTREME_HOURS = (5, 10)
EXTREME_STEP_MINUTES = 10
# The levels exceeded for the most active hour, and half hour, of 24.
PERCENTILES = {"9583": 23 / 24, "9792": 47 / 48}
BIN_STARTS_MG = tuple(range(0, 370, 10))
GRADIENT_EDGES_MG = np.array([*range(0, 4025, 25), 8000])
MVPA_EPOCHS = {"5s": 5, "1m": 60, "5m": 300}
HEADLINE_EPOCH_SECONDS = 60
ON_THE_CIRCLE = "23.5 is 23:30, and a mean is taken on the circle, so that 23 and 1 give 0."


class Variable(NamedTuple):
    """The first sentence of `meaning` is the variable's label in a statistics program."""

    name: str
    unit: str
    meaning: str


def bin_name(metric: str, start_mg: int) -> str:
    return f"{metric}_bin_{start_mg}_{'up' if start_mg == BIN_STARTS_MG[-1] else start_mg + 10}mg_min"


def thresholds_mg(settings: ActivitySettings) -> list[int]:
    return sorted({*settings.thresholds_mg, settings.enmo_mvpa_mg, settings.mad_mvpa_mg})


def ways_of_counting(settings: ActivitySettings) -> dict[str, str]:
    """The time above a threshold: each way's part of a variable's name, and its words."""
    ways = {f"epoch{label}": f"on {seconds} s epochs" for label, seconds in MVPA_EPOCHS.items()}
    for minutes in sorted(set(settings.bout_minutes)):
        ways[f"bout{minutes}m"] = f"in bouts of {minutes} min ({settings.bout_share:.0%} above it)"
    return ways


def _describe(m: str, settings: ActivitySettings) -> list[Variable]:
    """In the order in which `_compute` gives them."""
    name, thresholds = m.upper(), thresholds_mg(settings)
    headline_mg = settings.enmo_mvpa_mg if m == "enmo" else settings.mad_mvpa_mg
    rows = [
        (f"{m}_mg", "mg", f"Mean acceleration ({name}) over 24 hours"),
        (f"{m}_mvpa_min", "min/day", f"MVPA as time with {name} ≥ {headline_mg} mg, on 1 min epochs"),
    ]
    rows += [(f"{m}_{a}_{b}h_mg", "mg", f"Mean {name} from {a}:00 to {b}:00") for a, b in PARTS_OF_DAY_H]
    for hours in EXTREME_HOURS:
        for letter, word in (("l", "least"), ("m", "most")):
            what = f"the {word} active {hours} hours in a row"
            rows.append((f"{m}_{letter}{hours}_mg", "mg", f"Mean {name} in {what}"))
            rows.append((f"{m}_{letter}{hours}_start_hour", "clock hour", f"Start of {what}, by {name}"))
    rows += [
        (f"{m}_p{p}_mg", "mg", f"Percentile {p[:2]}.{p[2:]} of the day's 5 s epochs of {name}") for p in PERCENTILES
    ]
    rows += [
        (f"{m}_gradient", "", f"Intensity gradient of {name}: slope of log minutes on log intensity"),
        (f"{m}_gradient_intercept", "", f"Intercept of the intensity gradient of {name}"),
        (f"{m}_gradient_r2", "", f"R² of the intensity gradient of {name}"),
    ]
    for low in BIN_STARTS_MG:
        upper = "upwards" if low == BIN_STARTS_MG[-1] else f"to under {low + 10} mg"
        rows.append((bin_name(m, low), "min/day", f"Time with {name} from {low} mg {upper}, on 5 s epochs"))
    for label, how in ways_of_counting(settings).items():
        rows += [(f"{m}_{t}mg_{label}_min", "min/day", f"Time with {name} ≥ {t} mg, {how}") for t in thresholds]
    return [Variable(own, unit, f"{what}; imputed.{_remarks(own, unit)}") for own, unit, what in rows]


def _remarks(name: str, unit: str) -> str:
    remarks = ["Non-wear takes the mean of the same time on other days. Only valid days of raw files have it."]
    if name.endswith("_mvpa_min"):
        remarks.append("`mvpa_min` uses the study's cut points on worn time instead.")
    if unit == "clock hour":
        remarks.append(ON_THE_CIRCLE)
    return "".join(f" {remark}" for remark in remarks)


@lru_cache(maxsize=4)
def describe(settings: ActivitySettings) -> list[Variable]:
    return [variable for metric in METRICS for variable in _describe(metric, settings)]


def _extremes(step_means_mg: Array, step_hours: Array, hours: int) -> list[float]:
    """As in GGIR, a window may run past the day's end into its own beginning."""
    steps = hours * 60 // EXTREME_STEP_MINUTES
    sums = np.cumsum(np.concatenate([[0], step_means_mg, step_means_mg[: steps - 1]]))
    means_mg = (sums[steps:] - sums[:-steps]) / steps
    least, most = means_mg.argmin(), means_mg.argmax()
    return [means_mg[least], step_hours[least], means_mg[most], step_hours[most]]


def _gradient(ordered_mg: Array) -> list[float]:
    """Rowlands et al. 2018. Empty bins have no logarithm and are left out."""
    minutes = np.diff(np.searchsorted(ordered_mg, GRADIENT_EDGES_MG)) / EPOCHS_PER_MINUTE
    used = minutes > 0
    if used.sum() < 2:
        return [np.nan] * 3
    x, y = np.log((GRADIENT_EDGES_MG[:-1] + GRADIENT_EDGES_MG[1:])[used] / 2), np.log(minutes[used])
    dx, dy = x - x.mean(), y - y.mean()
    slope = (dx @ dy) / (dx @ dx)
    return [slope, y.mean() - slope * x.mean(), slope * (dx @ dy) / (dy @ dy) if dy.any() else np.nan]


def _compute(values_mg: Array, slots: Array, headline_mg: int, settings: ActivitySettings) -> Array:
    # GGIR keeps epochs to 0.1 mg, which decides on which side of a threshold some fall.
    values_mg = np.round(values_mg.astype(np.float64), 1)
    ordered_mg, limits_mg = np.sort(values_mg), np.array(thresholds_mg(settings))
    per_hour, per_step = 60 * EPOCHS_PER_MINUTE, EXTREME_STEP_MINUTES * EPOCHS_PER_MINUTE
    steps = len(values_mg) // per_step
    step_means_mg = values_mg[: steps * per_step].reshape(steps, per_step).mean(axis=1)
    step_hours = slots[: steps * per_step : per_step] / per_hour
    ranks = np.array(list(PERCENTILES.values())) * (len(ordered_mg) - 1)
    below, beyond = ranks.astype(int), ranks % 1
    parts = [
        [values_mg.mean()],
        minutes_at_or_above(values_mg, np.array([headline_mg]), HEADLINE_EPOCH_SECONDS),
        [step_means_mg[(step_hours >= a) & (step_hours < b)].mean() for a, b in PARTS_OF_DAY_H],
        *(_extremes(step_means_mg, step_hours, hours) for hours in EXTREME_HOURS),
        ordered_mg[below] * (1 - beyond) + ordered_mg[below + 1] * beyond,
        _gradient(ordered_mg),
        np.diff(np.searchsorted(ordered_mg, [*BIN_STARTS_MG, np.inf])) / EPOCHS_PER_MINUTE,
        *(minutes_at_or_above(values_mg, limits_mg, seconds) for seconds in MVPA_EPOCHS.values()),
        bouted_minutes(values_mg, limits_mg, sorted(set(settings.bout_minutes)), settings.bout_share).ravel(),
    ]
    return np.concatenate([np.asarray(part) for part in parts])


def day_variables(enmo_mg: Array, mad_mg: Array, slots: Array, settings: ActivitySettings) -> Array:
    """The values that `describe` names, from one whole day of imputed 5 s epochs."""
    enmo = _compute(enmo_mg, slots, settings.enmo_mvpa_mg, settings)
    return np.concatenate([enmo, _compute(mad_mg, slots, settings.mad_mvpa_mg, settings)])


def average_days(days: Array, variables: list[Variable]) -> Array:
    """The mean of a (day, variable) table. 23:00 and 01:00 average to midnight."""
    known = np.isfinite(days)
    means = np.where(known, days, 0).sum(axis=0) / np.where(known.any(axis=0), known.sum(axis=0), np.nan)
    clock = np.array([variable.unit == "clock hour" for variable in variables])
    direction = np.angle(np.exp(2j * np.pi * days[:, clock] / 24).sum(axis=0))
    means[clock] = np.round(direction * 24 / (2 * np.pi), 6) % 24
    return means
