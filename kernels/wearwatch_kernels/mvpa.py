"""Minutes at or above thresholds, on longer epochs and in bouts, for all thresholds at once."""

import math
from collections.abc import Sequence

import numpy as np

from wearwatch_kernels.stream import EPOCH_SECONDS, Array

EPOCHS_PER_MINUTE = 60 // EPOCH_SECONDS
LONGEST_BREAK_EPOCHS = EPOCHS_PER_MINUTE


def minutes_at_or_above(values_mg: Array, thresholds_mg: Array, epoch_seconds: int) -> Array:
    """The longer epochs start with the series, which is at midnight for a day."""
    size = epoch_seconds // EPOCH_SECONDS
    means_mg = values_mg if size == 1 else values_mg[: len(values_mg) // size * size].reshape(-1, size).mean(axis=1)
    means_mg = np.sort(means_mg[means_mg >= thresholds_mg.min()])
    return (len(means_mg) - np.searchsorted(means_mg, thresholds_mg)) * epoch_seconds / 60


def bouted_minutes(values_mg: Array, thresholds_mg: Array, bout_minutes: Sequence[int], share: float) -> Array:
    """A (bout length, threshold) table of minutes in bouts.

    Any stretch of the bout's length counts if `share` of it is at or above the threshold and it has no
    break over a minute; it is trimmed to start and end at or above the threshold. As in GGIR, a stretch
    may reach half a minute into a longer break, but not beyond the series.
    """
    # Each threshold's epochs are laid end to end, far enough apart that no bout spans two.
    stride = len(values_mg) + 2 * LONGEST_BREAK_EPOCHS
    candidates = np.flatnonzero(values_mg >= thresholds_mg.min())
    row, column = np.nonzero(values_mg[candidates] >= thresholds_mg[:, None])
    active = row * stride + candidates[column]
    # A spell is activity without a long break; `room` is the length that each epoch's spell offers.
    is_first = np.diff(active, prepend=-stride) > LONGEST_BREAK_EPOCHS + 1
    spell, at = np.cumsum(is_first) - 1, candidates[column]
    reach = LONGEST_BREAK_EPOCHS // 2
    room = (np.minimum(at[np.roll(is_first, -1)] + 1 + reach, len(values_mg)) - np.maximum(at[is_first] - reach, 0))[
        spell
    ]
    table = np.zeros((len(bout_minutes), len(thresholds_mg)))
    for i, minutes in enumerate(bout_minutes):
        length = minutes * EPOCHS_PER_MINUTE
        needed = math.ceil(share * length - 1e-9)
        stretches = max(0, len(active) - needed + 1)
        starts, ends = active[:stretches], active[needed - 1 :] + 1
        found = (ends - starts <= length) & (spell[:stretches] == spell[needed - 1 :]) & (room[:stretches] >= length)
        starts, ends = starts[found], ends[found]
        added = ends - np.maximum(starts, np.concatenate([[0], ends[:-1]]))
        table[i] = np.bincount(starts // stride, added, len(thresholds_mg)) / EPOCHS_PER_MINUTE
    return table
