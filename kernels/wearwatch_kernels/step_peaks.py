"""The peaks in a recording that may be steps, and the traits by which `steps` judges each."""

import math

import numpy as np

from wearwatch_kernels.compiled import compiled, vectorized
from wearwatch_kernels.stream import Array, Chunk

# The norm of the three axes is averaged to this rate, whatever the device's own.
RATE_HZ = 15
# The lower edge weakens the swing of the arm, which is at half the pace and would hide every other step.
BAND_HZ = (1.3, 2.5)
# A peak has to rise and fall by this much, and by this share of the last high one, which fades by the sample.
LEAST_HEIGHT_G, LEAST_SHARE, FADING = 0.04, 0.2, 0.95
# A second whose norm has a lower standard deviation holds no peak, and is not looked into.
STILL_G = 0.01
# After so long without a peak, an empty one stands for the pause.
PAUSE_S = 2
# A peak is judged with this many on either side.
NEIGHBOURS = 5
# Its turning is that of this many in the middle.
NEAREST = 5
# Walking is seldom slower than the first, and running hardly quicker than the second.
SLOWEST_STEP_S, QUICKEST_STEP_S = 1.0, 0.22
# These keep the logarithms of a perfect pace, and of a device that does not turn, finite.
LEAST_CHANGE, LEAST_TURN = 0.03, 0.02
# A run of peaks ends at a longer gap than this, and counts up to this many.
RUN_GAP_S, LONGEST_RUN = 1.2, 40
# The run is a share of the longest, and the others are logarithms.
TRAITS = ("height", "mean_height", "greatest_height", "pausing", "unevenness", "turning", "run")

# The columns of a peak. An empty one has no height. The turn is the device's in that second, and the run
# is how many peaks led up to this one.
TIME_S, HEIGHT_G, TURN, RUN = range(4)
# The places in the finder's state.
IN_1, IN_2, OUT_1, OUT_2, IS_RISING, EXTREME, EXTREME_S, TROUGH, RECENT = range(9)
LAST_PEAK_S, LAST_RUN, PAUSES, DIRECTION = range(9, 13)


def _band_pass() -> tuple[float, float, float]:
    """A first-order Butterworth band-pass: y = gain (x - x₂) - a y₁ - b y₂."""
    low, high = (math.tan(math.pi * edge_hz / RATE_HZ) for edge_hz in BAND_HZ)
    width, product = high - low, low * high
    scale = 1 + width + product
    return width / scale, 2 * (product - 1) / scale, (1 - width + product) / scale


GAIN, FEEDBACK_1, FEEDBACK_2 = _band_pass()


@vectorized
def _measure_second(x: Array, y: Array, z: Array, norms: Array, means: Array) -> float:
    """Fills in the norms, and the means of x, y, z and the norm. Returns the norm's variance."""
    sum_x = sum_y = sum_z = total = squares = np.float32(0)
    for i in range(len(norms)):
        a, b, c = np.float32(x[i]), np.float32(y[i]), np.float32(z[i])
        square = a * a + b * b + c * c
        norms[i] = norm = np.sqrt(square)
        sum_x, sum_y, sum_z, total, squares = sum_x + a, sum_y + b, sum_z + c, total + norm, squares + square
    share = 1 / len(norms)
    means[0], means[1], means[2], means[3] = sum_x * share, sum_y * share, sum_z * share, total * share
    return squares * share - means[3] * means[3]


@compiled
def _turn(means: Array, state: Array) -> float:
    """How far the direction of gravity has moved since the last second; about the angle in radians."""
    per_length, moved = 1 / max(np.sqrt(means[0] ** 2 + means[1] ** 2 + means[2] ** 2), 1e-9), 0.0
    for axis in range(3):
        moved += (means[axis] * per_length - state[DIRECTION + axis]) ** 2
        state[DIRECTION + axis] = means[axis] * per_length
    return np.sqrt(moved)


@compiled
def _add_peak(time_s: float, height_g: float, turn: float, state: Array, row: Array) -> None:
    run = state[LAST_RUN] + 1 if time_s - state[LAST_PEAK_S] <= RUN_GAP_S else 0
    row[TIME_S], row[HEIGHT_G], row[TURN], row[RUN] = time_s, height_g, turn, run
    state[LAST_PEAK_S], state[LAST_RUN], state[PAUSES] = time_s, run, 0 if height_g else state[PAUSES] + 1


@compiled
def _follow_second(norms_g: Array, second: int, turn: float, state: Array, out: Array, found: int) -> int:
    """Filters one second at `RATE_HZ`, and adds the peaks that it completes. Returns how many `out` now holds."""
    in_1, in_2, out_1, out_2 = state[IN_1], state[IN_2], state[OUT_1], state[OUT_2]
    is_rising, extreme, recent = state[IS_RISING] > 0, state[EXTREME], state[RECENT]
    for i in range(RATE_HZ):
        value = GAIN * (norms_g[i] - in_2) - FEEDBACK_2 * out_2 - FEEDBACK_1 * out_1
        recent *= FADING
        least = max(LEAST_HEIGHT_G, LEAST_SHARE * recent)
        if is_rising and out_1 == extreme and value < out_1:
            # The top of a parabola through the three samples, as a step is only a few of them long.
            between = 0.5 * (out_2 - value) / min(out_2 - 2 * out_1 + value, -1e-9)
            state[EXTREME_S] = second + (i - 1 + min(max(between, -0.5), 0.5)) / RATE_HZ
        if value > extreme if is_rising else value < extreme:
            extreme = value
        elif is_rising and value < extreme - least:
            # A top that was held for long is dated as late as need be to keep the peaks in order.
            height_g, time_s = extreme - state[TROUGH], max(state[EXTREME_S], state[LAST_PEAK_S], second - PAUSE_S)
            _add_peak(time_s, height_g, turn, state, out[found])
            found += 1
            is_rising, extreme, recent = False, value, max(recent, height_g)
        elif not is_rising and value > extreme + least:
            state[TROUGH], is_rising, extreme = extreme, True, value
        in_1, in_2, out_1, out_2 = norms_g[i], in_1, value, out_1
    if second >= state[LAST_PEAK_S] + PAUSE_S and state[PAUSES] < NEIGHBOURS:
        _add_peak(state[LAST_PEAK_S] + PAUSE_S, 0.0, turn, state, out[found])
        found += 1
    state[IN_1], state[IN_2], state[OUT_1], state[OUT_2] = in_1, in_2, out_1, out_2
    state[IS_RISING], state[EXTREME], state[RECENT] = is_rising, extreme, recent
    return found


@compiled
def _find(
    samples: Array, seconds: Array, per_g: float, first_s: int, bins: Array, work: Array, state: Array, out: Array
) -> int:
    """`bins` has a row for each sample at `RATE_HZ`: its first own sample, and then the weights from there on."""
    rate, found, second = samples.shape[2], 0, first_s
    norms, means, norms_g = work[: rate + bins.shape[1]], work[-RATE_HZ - 4 : -RATE_HZ], work[-RATE_HZ:]
    for row in range(len(seconds)):
        variance = _measure_second(samples[0, row], samples[1, row], samples[2, row], norms[:rate], means)
        is_still, end_s = variance < (STILL_G * per_g) ** 2 or seconds[row] > 1, second + seconds[row]
        while second < end_s:
            turn = _turn(means, state)
            if is_still and state[PAUSES] == NEIGHBOURS:
                # Every peak has been followed by all its neighbours, so there is nothing to do until it moves.
                state[IN_1] = state[IN_2] = means[3] / per_g
                state[IS_RISING] = state[EXTREME] = state[OUT_1] = state[OUT_2] = 0
                break
            for i in range(RATE_HZ):
                total, first = np.float32(0), int(bins[i, 0]) - 1
                for k in range(1, 1 if is_still else bins.shape[1]):
                    total += bins[i, k] * norms[first + k]
                norms_g[i] = (means[3] if is_still else total) / per_g
            found = _follow_second(norms_g, second, turn, state, out, found)
            second += 1
        second = end_s
    return found


def _bins(rate_hz: int) -> Array:
    """For `_find`: each new sample is the mean of the time that it covers."""
    edges = np.arange(RATE_HZ + 1) * rate_hz / RATE_HZ
    firsts = np.floor(edges[:-1])
    own = firsts[:, None] + np.arange(int(np.max(np.ceil(edges[1:]) - firsts)))
    covered = np.minimum(own + 1, edges[1:, None]) - np.maximum(own, edges[:-1, None])
    return np.column_stack([firsts, np.maximum(covered, 0) * RATE_HZ / rate_hz]).astype(np.float32)


def pauses(from_s: float) -> Array:
    """The empty peaks that stand for the time before or after a recording."""
    peaks = np.zeros((NEIGHBOURS, 4))
    peaks[:, TIME_S] = from_s + PAUSE_S * np.arange(1, NEIGHBOURS + 1)
    return peaks


class PeakFinder:
    """Gives each chunk's peaks as rows, with times from `origin_s`. `steps.StepsBySite` checks the chunks for it."""

    def __init__(self, rate_hz: int, origin_s: int) -> None:
        self._origin_s, self._bins = origin_s, _bins(rate_hz)
        self._work = np.zeros(rate_hz + self._bins.shape[1] + 4 + RATE_HZ, np.float32)
        self._state = np.zeros(DIRECTION + 3)
        self._state[[IN_1, IN_2, PAUSES, LAST_PEAK_S]] = 1, 1, NEIGHBOURS, -np.inf

    def update(self, chunk: Chunk) -> Array:
        # A peak takes two samples at least. A gap's row is followed only until it has settled.
        followed_s = int(np.minimum(chunk.seconds, (NEIGHBOURS + 2) * (PAUSE_S + 1)).sum())
        out = np.empty((followed_s * (RATE_HZ // 2 + 2), 4))
        first_s, per_g = chunk.start_s - self._origin_s, float(chunk.per_g)
        return out[: _find(chunk.samples, chunk.seconds, per_g, first_s, self._bins, self._work, self._state, out)]


@compiled
def _traits(heights: Array, pausing: Array, changes: Array, turns: Array, out: Array) -> None:
    for row in range(len(out)):
        own, total, tallest, paused, changed, turned = row + NEIGHBOURS, 0.0, heights[row], 0.0, 0.0, 0.0
        for i in range(row, own + NEIGHBOURS + 1):
            total, tallest = total + heights[i], max(tallest, heights[i])
        for i in range(row, own + NEIGHBOURS):
            paused += pausing[i]
        for i in range(row, own + NEIGHBOURS - 2):
            changed += changes[i]
        for i in range(own - NEAREST // 2, own + NEAREST // 2 + 1):
            turned += turns[i]
        out[row, 0], out[row, 1], out[row, 2] = heights[own], total / (2 * NEIGHBOURS + 1), tallest
        out[row, 3] = paused / (2 * NEIGHBOURS)
        out[row, 4], out[row, 5] = changed / (2 * NEIGHBOURS - 2) + LEAST_CHANGE, turned / NEAREST + LEAST_TURN


def candidates(peaks: Array) -> tuple[Array, Array]:
    """The times and the `TRAITS` of those peaks that can be steps, apart from the first and last `NEIGHBOURS`."""
    traits = np.empty((max(0, len(peaks) - 2 * NEIGHBOURS), len(TRAITS)))
    heights = np.log(np.maximum(peaks[:, HEIGHT_G], LEAST_HEIGHT_G))
    gaps_s = np.clip(np.diff(peaks[:, TIME_S]), 1 / RATE_HZ, PAUSE_S)
    pausing = np.log(np.maximum(gaps_s / SLOWEST_STEP_S, 1))
    # Of strides, since a swinging arm makes left and right steps differ.
    changes = np.abs(np.diff(np.log(gaps_s[1:] + gaps_s[:-1])))
    _traits(heights, pausing, changes, np.ascontiguousarray(peaks[:, TURN]), traits)
    traits[:, 4:6] = np.log(traits[:, 4:6])
    traits[:, 6] = np.minimum(peaks[2 * NEIGHBOURS :, RUN] / LONGEST_RUN, 1)
    own = np.arange(len(traits)) + NEIGHBOURS
    can_be_step = (peaks[own, HEIGHT_G] > 0) & (gaps_s[own - 1] + gaps_s[own] > 2 * QUICKEST_STEP_S)
    return peaks[own[can_be_step], TIME_S], traits[can_be_step]
