"""The 24-hour rhythm of activity and the regularity of sleep.

Each function takes (day, epoch) tables on the local clock, from midnight, with NaN for what is missing.
"""

from typing import NamedTuple

import numpy as np

from wearwatch_kernels.stream import Array

HOURS_PER_DAY, MINUTES_PER_DAY = 24, 1440
LEAST_ACTIVE_MINUTES, MOST_ACTIVE_MINUTES = 300, 600
HALF_MINUTES_PER_DAY = 2 * MINUTES_PER_DAY
# As in GGIR, two days are compared if over this share of their clock times is known on both.
LEAST_COMPARABLE_SHARE = 2 / 3


class Amplitude(NamedTuple):
    """Of the average day: the mean of its least active 5 hours and most active 10, and their first minutes."""

    least: float
    least_start_minute: int
    most: float
    most_start_minute: int

    @property
    def relative(self) -> float:
        return (self.most - self.least) / (self.most + self.least) if self.most > 0 else np.nan


class Cosinor(NamedTuple):
    """A 24-hour cosine through ln(1 + activity). `r2` is the share of the variance that it explains."""

    mesor: float
    amplitude: float
    peak_hour: float
    r2: float


class Regularity(NamedTuple):
    score: float
    pairs_of_days: int


def known_means(values: Array, axis: int) -> Array:
    """The mean of what is not NaN along an axis; NaN where nothing is."""
    is_known = ~np.isnan(values)
    known = np.count_nonzero(is_known, axis=axis)
    return np.where(is_known, values, 0).sum(axis=axis, dtype=float) / np.where(known, known, np.nan)


def coarser(days: Array, epochs_per_day: int) -> Array:
    """The table on fewer, longer epochs, each the mean of its known parts."""
    if days.shape[1] == epochs_per_day:
        return days
    return known_means(days.reshape(len(days), epochs_per_day, -1), axis=2)


def stability_and_variability(days: Array) -> tuple[float, float]:
    """Interdaily stability and intradaily variability of the hourly means, as GGIR skips missing hours."""
    hours = coarser(days, HOURS_PER_DAY)
    usual_day, count = known_means(hours, axis=0), np.count_nonzero(~np.isnan(hours))
    mean = np.nanmean(usual_day)
    if not (total := np.nansum((hours - mean) ** 2)) > 0:
        return np.nan, np.nan
    stability = count * np.nansum((usual_day - mean) ** 2) / (HOURS_PER_DAY * total)
    variability = count * np.nansum(np.diff(hours.ravel()) ** 2) / ((count - 1) * total)
    return float(stability), float(variability)


def _running_means(minutes: Array, length: int) -> Array:
    """From each minute of the day, wrapping past midnight."""
    sums = np.cumsum(np.concatenate([[0], minutes, minutes[: length - 1]]))
    return (sums[length:] - sums[:-length]) / length


def amplitude(days: Array) -> Amplitude:
    """Every minute of the day has to be known on some day."""
    usual_day = known_means(coarser(days, MINUTES_PER_DAY), axis=0)
    low, high = (_running_means(usual_day, length) for length in (LEAST_ACTIVE_MINUTES, MOST_ACTIVE_MINUTES))
    return Amplitude(float(low.min()), int(low.argmin()), float(high.max()), int(high.argmax()))


def cosinor(days: Array) -> Cosinor:
    """As in GGIR, it is fitted to the whole 24-hour blocks from the first epoch that is known."""
    epochs, epochs_per_day = days.ravel(), days.shape[1]
    first = int(np.argmax(~np.isnan(epochs)))
    blocks = (len(epochs) - first) // epochs_per_day
    minutes = coarser(epochs[first : first + blocks * epochs_per_day].reshape(blocks, -1), MINUTES_PER_DAY)
    logs = np.log1p(minutes, dtype=float)
    # The times repeat daily, so the fit is that to the average day, weighted by how often each minute is known.
    weights, means = np.count_nonzero(~np.isnan(logs), axis=0), np.nan_to_num(known_means(logs, axis=0))
    # A minute is dated by its end.
    angles = 2 * np.pi * (first / epochs_per_day + np.arange(1, MINUTES_PER_DAY + 1) / MINUTES_PER_DAY)
    terms = np.array([np.ones(MINUTES_PER_DAY), np.cos(angles), np.sin(angles)])
    mesor, cosine, sine = fitted = np.linalg.solve((terms * weights) @ terms.T, (terms * weights) @ means)
    if not (total := np.nansum((logs - np.nanmean(logs)) ** 2)) > 0:
        return Cosinor(float(mesor), 0.0, np.nan, np.nan)
    peak_hour = np.arctan2(sine, cosine) * HOURS_PER_DAY / (2 * np.pi) % HOURS_PER_DAY
    r2 = 1 - np.nansum((logs - fitted @ terms) ** 2) / total
    return Cosinor(float(mesor), float(np.hypot(cosine, sine)), float(peak_hour), float(r2))


def sleep_regularity(is_asleep: Array, is_known: Array) -> Regularity:
    """100 if each day's sleep and waking repeat the last day's, and 0 if they agree only by chance.

    Both tables are boolean. Epochs under a minute become half minutes, which are sleep if two thirds of them is.
    """
    if is_asleep.shape[1] > HALF_MINUTES_PER_DAY:
        shape = (len(is_asleep), HALF_MINUTES_PER_DAY, -1)
        parts = is_asleep.reshape(shape)
        is_asleep = 3 * parts.sum(axis=2) >= 2 * parts.shape[2]
        is_known = is_known.reshape(shape).min(axis=2)
    is_comparable = is_known[:-1] & is_known[1:]
    comparable = is_comparable.sum(axis=1)
    agreeing = (is_comparable & (is_asleep[:-1] == is_asleep[1:])).sum(axis=1)
    if not (is_used := comparable > LEAST_COMPARABLE_SHARE * is_known.shape[1]).any():
        return Regularity(np.nan, 0)
    return Regularity(float(200 * agreeing[is_used].sum() / comparable[is_used].sum() - 100), int(is_used.sum()))
