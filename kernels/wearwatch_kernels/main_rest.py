"""The long rests in a recording, found from the wearer's own level of activity. Spans are in minutes.

Every limit is a share of that level, so the size of the counts does not matter.
"""

from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from wearwatch_kernels.mail_days import MINUTES_PER_DAY
from wearwatch_kernels.spans import Span, mask_of, runs
from wearwatch_kernels.stream import Array

LEVEL_PERCENTILE = 75
# Quantiles of the minutes around each one, with the share of a usual day that may be quiet by each.
MOST_QUIET_BY_QUANTILE = {0.5: 0.55, 0.6: 0.45, 0.7: 0.45, 0.8: 0.45, 0.9: 1}
SHORTEST_REST_MINUTES, LONGEST_REST_MINUTES = 120, 16 * 60
# Below this share of the level, a minute holds no movement of the body, at most a tremor of the table.
MOVEMENT_SHARE = 0.1
# A sleeper turns over. After the first time without movement the device may be off, and after the second it is.
SUSPECT_MINUTES, LAID_ASIDE_MINUTES = 60, 240
LEAST_SUSPECT_SCORE = 0.05
# Below this, a stretch is mostly restless or mostly motionless.
LEAST_MEAN_SCORE = 0.2


class Constants(NamedTuple):
    """Chosen on the diaries of MMASH and Guidolin et al. by `python -m benchmarks.nights`."""

    median_minutes: int = 25
    # A minute scores 1 up to the first share of the level, and falls to minus the cost at the second.
    quiet_share: float = 0.01
    active_share: float = 0.1
    active_cost: float = 2


CONSTANTS = Constants()


class Rests(NamedTuple):
    rests: list[Span]
    # Where the device did not move for hours.
    laid_aside: list[Span]


def _running_level(shares: Array, is_laid_aside: Array, constants: Constants) -> Array:
    """The running median; or a higher quantile, if by the median this person would rest for most of the day.

    That is so on the hip, where sitting gives no counts.
    """
    width = constants.median_minutes
    ordered = np.sort(sliding_window_view(np.pad(shares, width // 2, mode="edge"), width))
    days = np.arange(len(shares) // MINUTES_PER_DAY * MINUTES_PER_DAY).reshape(-1, MINUTES_PER_DAY)
    worn_days = days[~is_laid_aside[days].any(axis=1)]
    for quantile, most_quiet in MOST_QUIET_BY_QUANTILE.items():
        level = ordered[:, int(quantile * width)]
        quiet_shares = np.mean(level[worn_days] <= constants.quiet_share, axis=1)
        if not len(worn_days) or np.median(quiet_shares) <= most_quiet:
            break
    return level


def _best_stretch(scores: Array) -> Span:
    """The stretch with the highest sum, among those that are not too long for a rest."""
    sums = np.concatenate([[0], np.cumsum(scores)])
    end = int(np.argmax(sums - np.minimum.accumulate(sums)))
    if end - int(np.argmin(sums[: end + 1])) > LONGEST_REST_MINUTES:
        padded = np.concatenate([np.full(LONGEST_REST_MINUTES, np.inf), sums])
        end = int(np.argmax(sums - sliding_window_view(padded, LONGEST_REST_MINUTES + 1).min(axis=1)))
    earliest = max(0, end - LONGEST_REST_MINUTES)
    return Span(earliest + int(np.argmin(sums[earliest : end + 1])), end)


def _stretches(scores: Array) -> list[Span]:
    """The best stretch, then the best on either side of it, and so on."""
    found, unsearched = [], [Span(0, len(scores))]
    while unsearched:
        part = unsearched.pop()
        if part.length < SHORTEST_REST_MINUTES:
            continue
        start, end = (part.start + edge for edge in _best_stretch(scores[part.start : part.end]))
        if end > start:
            found.append(Span(start, end))
            unsearched += [Span(part.start, start), Span(end, part.end)]
    long = (span for span in found if span.length >= SHORTEST_REST_MINUTES)
    return sorted(span for span in long if scores[span.start : span.end].mean() >= LEAST_MEAN_SCORE)


def find_rests(counts_per_minute: Array, constants: Constants = CONSTANTS) -> Rests:
    """Takes a whole recording, with 0 where there are no data."""
    minutes = len(counts_per_minute)
    if not counts_per_minute.any():
        return Rests([], [Span(0, minutes)])
    shares = counts_per_minute / np.percentile(counts_per_minute[counts_per_minute > 0], LEVEL_PERCENTILE)
    motionless = [run for run in runs(shares <= MOVEMENT_SHARE) if run.length >= SUSPECT_MINUTES]
    laid_aside = [run for run in motionless if run.length >= LAID_ASIDE_MINUTES]
    is_laid_aside = mask_of(laid_aside, 0, 1, minutes)

    levels = np.maximum(_running_level(shares, is_laid_aside, constants), constants.quiet_share)
    limits = np.log([constants.quiet_share, constants.active_share])
    scores = np.where(is_laid_aside, -1, np.interp(np.log(levels), limits, [1, -constants.active_cost]))
    is_quiet = scores > 0
    is_suspect = is_quiet & mask_of(motionless, 0, 1, minutes)
    usual_share = is_suspect.sum() / max(1, is_quiet.sum())
    # Such an hour counts as far as it is usual in this person's rest: it is rare on the wrist, and the rule on the hip.
    scores[is_suspect] *= max(LEAST_SUSPECT_SCORE, usual_share**2)
    return Rests(_stretches(scores), laid_aside)
