"""Bouts and breaks in one day's minutes. A minute that was not worn is neither sedentary nor active."""

import numpy as np

from wearwatch_kernels.spans import Span, run_edges
from wearwatch_kernels.stream import Array

SEDENTARY_BOUT_MINUTES = (10, 30, 60)
# NHANES's rule: 8 active minutes of 10 begin a bout, and 3 lower ones in a row end it.
BOUT_MINUTES, ACTIVE_MINUTES, ENDING_MINUTES = 10, 8, 3


def sedentary_bout_minutes(is_sedentary: Array) -> list[int]:
    """The time in unbroken runs of at least each of `SEDENTARY_BOUT_MINUTES`."""
    starts, ends = run_edges(is_sedentary)
    lengths = ends - starts
    return [int(lengths[lengths >= shortest].sum()) for shortest in SEDENTARY_BOUT_MINUTES]


def sedentary_breaks(is_sedentary: Array, is_worn: Array) -> int:
    return int(np.count_nonzero(is_sedentary[:-1] & is_worn[1:] & ~is_sedentary[1:]))


def mvpa_bouts(is_active: Array) -> list[Span]:
    active = np.flatnonzero(is_active)
    ahead = np.searchsorted(active, active + BOUT_MINUTES) - np.arange(len(active))
    starts = active[(ahead >= ACTIVE_MINUTES) & (active + BOUT_MINUTES <= len(is_active))]
    lasts = active[np.diff(active, append=len(is_active) + ENDING_MINUTES) > ENDING_MINUTES]
    # The first start before each last minute begins that bout.
    ends, first = np.unique(lasts[np.searchsorted(lasts, starts)] + 1, return_index=True)
    return list(map(Span, starts[first].tolist(), ends.tolist()))
