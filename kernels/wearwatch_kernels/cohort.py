"""Statistics across participants, as in the NAKO paper (Weber et al. 2024)."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from wearwatch_kernels.stream import Array

WINSOR_PERCENTILE = 99.9
SIMULATION_SEED = 2024
# The 97.5th percentile of the normal distribution.
Z = 1.959964


class Box(NamedTuple):
    low: float
    lower_quartile: float
    median: float
    upper_quartile: float
    high: float
    outliers: Array


def winsorize(values: Array, groups: Array) -> Array:
    """Cap each column at its 99.9th percentile within each group of rows. NaN stays NaN."""
    capped = np.array(values, np.promote_types(values.dtype, np.float32))
    columns = capped.reshape(len(capped), int(np.prod(capped.shape[1:])))
    for group in np.unique(groups):
        rows = np.flatnonzero(groups == group)
        for column in columns.T:
            own = column[rows]
            if (known := own[np.isfinite(own)]).size:
                column[rows] = np.minimum(own, np.percentile(known, WINSOR_PERCENTILE))
    return capped


def box(values: Array) -> Box:
    """Whiskers reach the last values within 1.5 interquartile ranges."""
    lower, median, upper = np.percentile(values, [25, 50, 75])
    inside = (values >= lower - 1.5 * (upper - lower)) & (values <= upper + 1.5 * (upper - lower))
    return Box(values[inside].min(), lower, median, upper, values[inside].max(), values[~inside])


def mean_and_error(rows: Array, least: int = 1) -> tuple[Array, Array]:
    """Each column's mean and its standard error; NaN where there are fewer values than `least`."""
    known = np.isfinite(rows)
    count = known.sum(axis=0)
    mean = np.where(known, rows, 0).sum(axis=0, dtype=float) / np.where(count >= least, count, np.nan)
    squares = np.where(known, (rows - mean) ** 2, 0).sum(axis=0)
    return mean, np.sqrt(squares / np.where(count >= max(2, least), count * (count - 1.0), np.nan))


def welch_difference(first: Array, second: Array) -> tuple[Array, Array]:
    """The difference of two groups' column means, and half its 95% confidence interval."""
    (mean_a, error_a), (mean_b, error_b) = mean_and_error(first), mean_and_error(second)
    variance = error_a**2 + error_b**2
    with np.errstate(divide="ignore", invalid="ignore"):
        freedom = variance**2 / (error_a**4 / (len(first) - 1) + error_b**4 / (len(second) - 1))
    # Student's t by its series in 1/freedom (Abramowitz and Stegun 26.7.5); within 1% from 2 degrees on.
    terms = (
        Z,
        (Z**3 + Z) / 4,
        (5 * Z**5 + 16 * Z**3 + 3 * Z) / 96,
        (3 * Z**7 + 19 * Z**5 + 17 * Z**3 - 15 * Z) / 384,
        (79 * Z**9 + 776 * Z**7 + 1482 * Z**5 - 1920 * Z**3 - 945 * Z) / 92160,
    )
    t = sum(term / freedom**power for power, term in enumerate(terms))
    return mean_a - mean_b, np.where(variance == 0, 0, t * np.sqrt(variance))


def icc(ratings: Array) -> float:
    """ICC(2,1) of a (person, measure) table: two-way, absolute agreement (Shrout and Fleiss 1979)."""
    n, k = ratings.shape
    if n < 2 or not np.ptp(ratings):
        return np.nan
    people, measures, grand = ratings.mean(axis=1), ratings.mean(axis=0), ratings.mean()
    between_people, between_measures = k * people.var(ddof=1), n * measures.var(ddof=1)
    residual = ((ratings - people[:, None] - measures + grand) ** 2).sum() / ((n - 1) * (k - 1))
    return (between_people - residual) / (between_people + (k - 1) * residual + k * (between_measures - residual) / n)


def missing_day_simulation(days: Array, seed: int = SIMULATION_SEED) -> list[float]:
    """For 1 up to all but one random days per person, the ICC of their mean with the mean of all."""
    shuffled = np.random.default_rng(seed).permuted(days, axis=1)
    full = days.mean(axis=1)
    return [icc(np.column_stack([shuffled[:, :kept].mean(axis=1), full])) for kept in range(1, days.shape[1])]


def _area_beyond(density: Callable[[Array], Array], start: float) -> float:
    """From `start` to infinity, by Gauss-Legendre quadrature after folding that range into 0 to 1."""
    nodes, weights = np.polynomial.legendre.leggauss(200)
    shares = (nodes + 1) / 2
    return float(np.sum(weights / 2 * density(start + shares / (1 - shares)) / (1 - shares) ** 2))


def t_test(first: Array, second: Array) -> float:
    """The two-sided p value of Student's t-test for equal means; NaN if the values do not vary."""
    freedom = len(first) + len(second) - 2
    squares = sum(((own - own.mean()) ** 2).sum() for own in (first, second))
    if freedom < 1 or not squares:
        return np.nan
    t = abs(first.mean() - second.mean()) / math.sqrt(squares / freedom * (1 / len(first) + 1 / len(second)))
    height = math.exp(math.lgamma((freedom + 1) / 2) - math.lgamma(freedom / 2)) / math.sqrt(freedom * math.pi)
    return min(1.0, 2 * _area_beyond(lambda x: height * (1 + x * x / freedom) ** (-(freedom + 1) / 2), t))


def chi_square_test(counts: Array) -> float:
    """The p value of Pearson's test, without a correction, that a table's rows and columns are independent."""
    counts = counts[counts.sum(axis=1) > 0][:, counts.sum(axis=0) > 0]
    if min(counts.shape) < 2:
        return np.nan
    expected = np.outer(counts.sum(axis=1), counts.sum(axis=0)) / counts.sum()
    half = float(((counts - expected) ** 2 / expected).sum()) / 2
    freedom = (counts.shape[0] - 1) * (counts.shape[1] - 1)
    if not half:
        return 1.0
    # The tail has a closed form (Abramowitz and Stegun 26.4.4 and 26.4.5).
    powers = np.arange(freedom % 2 / 2, freedom / 2 - 0.5).tolist()
    terms = sum(math.exp(power * math.log(half) - half - math.lgamma(power + 1)) for power in powers)
    return min(1.0, terms + math.erfc(math.sqrt(half)) * (freedom % 2))
