"""How one day's activity is spread: how often it changes between rest and movement, and its most active minutes."""

import numpy as np

from wearwatch_kernels.stream import Array

# The X of MX (Rowlands et al. 2019).
TOP_MINUTES = (2, 5, 10, 15, 30, 60, 120, 480)


def transition_probabilities(is_sedentary: Array, is_active: Array) -> tuple[float, float]:
    """The chance that a sedentary epoch is followed by an active one, and the reverse; NaN without such epochs.

    An epoch that is neither is a gap, and nothing joins across it.
    """
    has_next = (is_sedentary | is_active)[1:]

    def chance(now: Array, then: Array) -> float:
        followed = np.count_nonzero(now[:-1] & has_next)
        return np.count_nonzero(now[:-1] & then[1:]) / followed if followed else np.nan

    return chance(is_sedentary, is_active), chance(is_active, is_sedentary)


def top_levels(values: Array) -> Array:
    """For each of `TOP_MINUTES`, the level above which that many minutes of the day lie, in a row or not."""
    ordered = np.sort(values)
    ranks = (1 - np.array(TOP_MINUTES) / 1440) * (len(ordered) - 1)
    below, beyond = ranks.astype(int), ranks % 1
    return ordered[below] * (1 - beyond) + ordered[below + 1] * beyond
