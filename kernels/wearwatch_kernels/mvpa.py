"""Minutes at or above thresholds, on longer epochs and in bouts, for all thresholds at once."""

import math
from collections.abc import Sequence

import numpy as np

from wearwatch_kernels.spans import run_edges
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
    if not len(active := _laid_end_to_end(values_mg, thresholds_mg, stride)):
        return np.zeros((len(bout_minutes), len(thresholds_mg)))
    # A spell is activity without a long break; `room` is the length that it offers.
    firsts = np.append(0, np.flatnonzero(np.diff(active) > LONGEST_BREAK_EPOCHS + 1) + 1)
    sizes, reach = np.diff(firsts, append=len(active)), LONGEST_BREAK_EPOCHS // 2
    spell_starts, spell_ends = active[firsts] % stride, active[firsts + sizes - 1] % stride + 1
    room = np.minimum(spell_ends + reach, len(values_mg)) - np.maximum(spell_starts - reach, 0)
    table = np.zeros((len(bout_minutes), len(thresholds_mg)))
    for i, minutes in enumerate(bout_minutes):
        length = minutes * EPOCHS_PER_MINUTE
        needed = math.ceil(share * length - 1e-9)
        # The epochs from which enough of the same spell's follow.
        openings = np.where(room >= length, np.maximum(sizes - needed + 1, 0), 0)
        can_open = np.repeat(np.tile([True, False], len(sizes)), np.column_stack([openings, sizes - openings]).ravel())
        stretches = max(0, len(active) - needed + 1)
        starts, lasts = active[:stretches], active[needed - 1 :]
        firsts, after_lasts = run_edges(can_open[:stretches] & (lasts - starts < length))
        # Stretches from consecutive epochs overlap, unless a single epoch makes a bout.
        if needed <= 1:
            firsts = np.flatnonzero(can_open)
            after_lasts = firsts + 1
        starts, ends = starts[firsts], lasts[after_lasts - 1] + 1
        added = ends - np.maximum(starts, np.concatenate([[0], ends[:-1]]))
        table[i] = np.bincount(starts // stride, added, len(thresholds_mg)) / EPOCHS_PER_MINUTE
    return table


def _laid_end_to_end(values_mg: Array, thresholds_mg: Array, stride: int) -> Array:
    """The epochs at or above each threshold, those of the nth moved on by n strides."""
    found, epochs, last_mg = [], np.arange(len(values_mg), dtype=np.int32), -np.inf
    for row, threshold_mg in enumerate(thresholds_mg.tolist()):
        # A higher threshold's epochs are among the last one's.
        epochs = epochs if threshold_mg >= last_mg else np.arange(len(values_mg), dtype=np.int32)
        epochs, last_mg = epochs.compress(values_mg.take(epochs) >= threshold_mg), threshold_mg
        found.append(epochs + row * stride)
    return np.concatenate(found)
