"""`sd_range` non-wear from the spread of raw samples (van Hees et al. 2013), per 15-minute block."""

from itertools import pairwise

import numpy as np

from wearwatch_kernels.spans import runs
from wearwatch_kernels.stream import Array
from wearwatch_schemas.protocol import NonwearSettings

HOUR = 4  # in blocks
ROUNDS = 3
LEADING_BLOCKS = 10


def still_blocks(spread_mg: Array, settings: NonwearSettings) -> Array:
    """Blocks with two still axes, or one between such blocks, from the rows of `RollingSpread`."""
    still = (spread_mg[:, :3] < settings.sd_mg) & (spread_mg[:, 3:] < settings.range_mg)
    if settings.form == "forward":
        judged = still.copy()
        for later in range(1, HOUR):
            still[later:] |= judged[:-later]
    axes = still.sum(axis=1)
    blocks = axes >= 2
    blocks[1:-1] |= (axes[1:-1] == 1) & (axes[:-2] >= 2) & (axes[2:] >= 2)
    return blocks


def remove_implausible_wear(still: Array) -> Array:
    """Short wear amid long non-wear is transport or handling."""
    nonwear = np.array(still, bool)
    for _ in range(ROUNDS):
        periods = runs(nonwear)
        for before, after in pairwise(periods):
            wear, around = after.start - before.end, before.length + after.length
            in_last_day = before.start >= len(nonwear) - 24 * HOUR and before.length > HOUR
            if (wear < 6 * HOUR and wear / around < 0.3) or (wear < 3 * HOUR and (wear / around < 0.8 or in_last_day)):
                nonwear[before.end : after.start] = True
        if periods and periods[0].start < LEADING_BLOCKS:
            nonwear[: periods[0].start] = True
        if periods and len(nonwear) - periods[-1].end < 3 * HOUR:
            nonwear[periods[-1].end :] = True
    return nonwear


def sd_range(spread_mg: Array, settings: NonwearSettings) -> Array:
    still = still_blocks(spread_mg, settings)
    return remove_implausible_wear(still) if settings.remove_implausible_wear else still
