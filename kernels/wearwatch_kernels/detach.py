"""Non-wear from stillness and a falling or low temperature (DETACH, Vert et al. 2022). Spans are in 4 s steps."""

from functools import cache

import numpy as np

from wearwatch_kernels.spans import Span
from wearwatch_kernels.stream import Array

STEP_SECONDS, MINUTE_SECONDS, AHEAD_SECONDS = 4, 60, 300
MINUTE_STEPS, AHEAD_STEPS = MINUTE_SECONDS // STEP_SECONDS, AHEAD_SECONDS // STEP_SECONDS
STILL_SD_MG, QUIET_AXES = 8, 2
# In place of the still axes of a minute that runs past the recording's end.
NOT_JUDGED = -1
STARTING_SHARE, ENDING_SHARE = 0.9, 0.5
COLD_C, WARM_C = 26, 30
FALLING_C_PER_MINUTE, RISING_C_PER_MINUTE = -0.2, 0.1
# A second-order Butterworth low-pass at 0.005 Hz.
GAIN, FEEDBACK = 0.00362168151, (1.82269492520, -0.83718165126)
REFLECTED_STEPS = 9
# By then the filter's response has fallen below 1e-7.
RESPONSE_STEPS = 192


@cache
def _response() -> Array:
    values = [0.0, 0.0]
    for impulse in [1, 2, 1] + [0] * (RESPONSE_STEPS - 3):
        values.append(GAIN * impulse + FEEDBACK[0] * values[-1] + FEEDBACK[1] * values[-2])
    return np.array(values[2:]) / sum(values)


def _filtered(values: Array) -> Array:
    """From steady state."""
    return np.convolve(np.concatenate([np.full(RESPONSE_STEPS - 1, values[0]), values]), _response(), "valid")


def smoothed(temperatures_c: Array) -> Array:
    """Forwards, then backwards, so that nothing is delayed."""
    padded = np.pad(temperatures_c.astype(float), REFLECTED_STEPS, "reflect", reflect_type="odd")
    return _filtered(_filtered(padded)[::-1])[::-1][REFLECTED_STEPS:-REFLECTED_STEPS]


def _all_ahead(holds: Array) -> Array:
    return _sums_ahead(holds) == AHEAD_STEPS


def _sums_ahead(values: Array) -> Array:
    sums = np.concatenate([[0], np.cumsum(values, dtype=np.int64)])
    return sums[AHEAD_STEPS:] - sums[:-AHEAD_STEPS]


def detach(temperatures_c: Array, still_axes: Array, quiet_seconds: Array) -> list[Span]:
    """From the columns of `thermal.ThermalSteps`. Conditions that would look beyond the recording fail."""
    known = np.flatnonzero(np.isfinite(temperatures_c))
    if len(temperatures_c) <= AHEAD_STEPS + MINUTE_STEPS or not len(known):
        return []
    smooth_c = smoothed(np.interp(np.arange(len(temperatures_c)), known, temperatures_c[known]))
    # From here on, arrays end with the last step that has five minutes ahead of it.
    change = np.concatenate([[np.nan], smooth_c[AHEAD_STEPS:] - smooth_c[:-AHEAD_STEPS]]) / (AHEAD_SECONDS / 60)
    quiet_share, axes = _sums_ahead(quiet_seconds) / AHEAD_SECONDS, still_axes[: len(change)]

    is_cooling = _all_ahead(smooth_c < COLD_C) | (_all_ahead(smooth_c < WARM_C) & (change < FALLING_C_PER_MINUTE))
    is_resting = (axes >= QUIET_AXES) & (quiet_share >= STARTING_SHARE) & _all_ahead(still_axes != NOT_JUDGED)
    is_warming = (change > RISING_C_PER_MINUTE) | _all_ahead(smooth_c > COLD_C)
    # The minutes that end at a step are those that start a minute before it.
    is_moving = ((axes == 0) & (quiet_share <= ENDING_SHARE))[:-MINUTE_STEPS]
    starts = np.flatnonzero(is_cooling & is_resting)
    ends = np.append(np.flatnonzero(is_moving & is_warming[MINUTE_STEPS:]) + MINUTE_STEPS, len(smooth_c) - 1)

    found: list[Span] = []
    while (next_start := np.searchsorted(starts, found[-1].end if found else 0)) < len(starts):
        start = int(starts[next_start])
        found.append(Span(start, int(ends[np.searchsorted(ends[:-1], start + AHEAD_STEPS, "right")])))
    return found
