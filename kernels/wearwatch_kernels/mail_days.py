"""Telling the days on which a mailed device was worn from its days in the mail.

A logistic model judges each day alone. Wear is then the one stretch of days that explains them best.
"""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

import numpy as np

from wearwatch_kernels.spans import Span
from wearwatch_kernels.stream import Array

Days = Mapping[str, Array]
SUMMARIES = ("vm_sum", "vm_var", "vm_max", "vm_q95", "vm_abs_change", "vm_skew", "vm_kurt")
MINUTES_PER_DAY = 1440
QUIET_SUM_COUNTS, QUIET_MINUTES = 5000, 10


class Model(NamedTuple):
    """The log odds of wear are the intercept plus each weight times its entry in `features`."""

    intercept: float
    weights: Mapping[str, float]


# Fitted by benchmarks/fit_mail_days.py to the days labelled by Moore, Archer and Choi (2021).
MODEL = Model(-31.16, {"vm_sum": -1.97, "vm_abs_change": 3.96, "vm_q95": 1.94, "vm_kurt": -0.56})
# Of the summaries, only the sum is the same in epochs longer than a minute.
LONG_EPOCH_MODEL = Model(-50.32, {"vm_sum": 4.4})

# Hardly any labelled day is steadier than this, and the model must not take a steadier one for mail.
LEAST_CHANGE_SHARE = 0.4
# Between days of wear, a device that is only picked up now and then looks like mail. Such a day counts
# against the stretch by no more than the first figure, and below the second it is not called worn.
DAY_OFF_LOG_ODDS, NOT_WORN_LOG_ODDS = -4, -8
# In the labelled recordings, wearing n days more or fewer than asked is about (1 + n) ** this times rarer.
LENGTH_EXPONENT = 3
NEVER_WORN_LOG_ODDS = -4


class Reading(NamedTuple):
    """One account of which days were worn. Only differences between scores, which are log odds, mean anything."""

    stretch: Span
    worn: Array
    score: float


def day_summaries(minutes_by_day: Iterable[Array]) -> dict[str, Array]:
    """From each day's vector magnitude counts per minute. A short day is padded with zeros."""
    rows = [_summarize(np.asarray(minutes, float)) for minutes in minutes_by_day]
    return dict(zip(SUMMARIES, np.array(rows).reshape(-1, len(SUMMARIES)).T, strict=True))


def _summarize(vm: Array) -> tuple[float, ...]:
    if vm.sum() < QUIET_SUM_COUNTS or np.count_nonzero(vm) < QUIET_MINUTES:
        return (0.0,) * len(SUMMARIES)
    vm = np.concatenate([vm, np.zeros(max(0, MINUTES_PER_DAY - len(vm)))])
    variance = vm.var(ddof=1)
    standard = (vm - vm.mean()) / (np.sqrt(variance) or 1)
    squared = standard * standard
    skew, kurtosis = (squared * standard).mean(), (squared * squared).mean() - 3
    return vm.sum(), variance, vm.max(), np.quantile(vm, 0.95), np.abs(np.diff(vm)).sum(), skew, kurtosis


def features(days: Days) -> dict[str, Array]:
    """The logarithms that the models weigh."""
    if missing := [name for name in SUMMARIES if name not in days]:
        raise ValueError(f"days lacks {', '.join(missing)}")
    values = {name: np.nan_to_num(np.asarray(days[name], float)) for name in SUMMARIES}
    if len({column.shape for column in values.values()}) > 1 or values["vm_sum"].ndim != 1:
        raise ValueError("each summary needs one value per day")
    change = np.maximum(values["vm_abs_change"], LEAST_CHANGE_SHARE * values["vm_sum"])
    return {
        "vm_sum": np.log1p(values["vm_sum"]),
        "vm_abs_change": np.log1p(change),
        "vm_q95": np.log1p(values["vm_q95"]),
        "vm_kurt": np.log(np.maximum(values["vm_kurt"] + 3, 1)),
    }


def wear_log_odds(days: Days, model: Model = MODEL) -> Array:
    """Each day judged alone; minus infinity for a quiet day."""
    logs = features(days)
    log_odds = model.intercept + sum(weight * logs[name] for name, weight in model.weights.items())
    return np.where(logs["vm_sum"] >= np.log1p(QUIET_SUM_COUNTS), log_odds, -np.inf)


def readings(log_odds: Array, expected_days: int, within: float = 0) -> list[Reading]:
    """The best reading, then those whose score is at most `within` lower."""
    could_be_worn = log_odds > NOT_WORN_LOG_ODDS
    is_quiet = np.isneginf(log_odds)
    as_inner_day = np.where(is_quiet, 0, np.maximum(log_odds, DAY_OFF_LOG_ODDS))
    possible_ends = np.flatnonzero(could_be_worn)
    first, last = (possible_ends[index] for index in np.triu_indices(len(possible_ends)))

    def total(values: Array) -> Array:
        before = np.concatenate([[0], np.cumsum(values)])
        return before[last + 1] - before[first]

    as_end_day = log_odds - as_inner_day
    evidence = total(as_inner_day) + as_end_day[first] + np.where(last > first, as_end_day[last], 0)
    odd_length = LENGTH_EXPONENT * np.log1p(np.abs(total(could_be_worn) - expected_days))
    scores = evidence - odd_length - np.log1p(total(is_quiet))

    least_score = scores.max(initial=NEVER_WORN_LOG_ODDS) - within
    scored = [(Span(int(first[i]), int(last[i]) + 1), float(scores[i])) for i in np.flatnonzero(scores >= least_score)]
    if least_score <= NEVER_WORN_LOG_ODDS:
        scored.append((Span(0, 0), NEVER_WORN_LOG_ODDS))
    day = np.arange(len(log_odds))
    return [
        Reading(stretch, could_be_worn & (stretch.start <= day) & (day < stretch.end), score)
        for stretch, score in sorted(scored, key=lambda pair: -pair[1])
    ]


def worn_days(days: Days, expected_days: int = 7, evidence: Array | None = None, model: Model = MODEL) -> Array:
    """Which of consecutive calendar days were worn. `evidence` is added to each day's log odds of wear."""
    log_odds = wear_log_odds(days, model) + (0 if evidence is None else np.asarray(evidence, float))
    return readings(log_odds, expected_days)[0].worn
