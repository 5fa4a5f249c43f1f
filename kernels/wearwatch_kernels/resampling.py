"""From 32, 64, 128 or 256 Hz to the 30 Hz at which counts are defined, by ActiGraph's method.

That method fills in zeros up to 256 Hz, smooths with a windowed sinc, applies a one-pole low-pass filter and
interpolates linearly. All of it is linear and forgets within a second, so here each value at 30 Hz is one
weighted sum over its own second and the two beside it.
"""

from dataclasses import replace
from functools import cache

import numpy as np

from wearwatch_kernels.axes import axes, axis, rint
from wearwatch_kernels.compiled import compiled
from wearwatch_kernels.stream import Array, Chunk

RATES_HZ = (32, 64, 128, 256)
FINE_HZ, OUT_HZ = 256, 30
# The sinc cuts at 16 Hz, under Kaiser's window for 90 dB. ActiGraph keeps six decimals of it.
REACH, CUTOFF_HZ, KAISER_BETA = 127, 16, 0.1102 * (90 - 8.7)
LOW_PASS_FEED = 0.307990357416655
NEGLIGIBLE_WEIGHT = 1e-18


@cache
def _weights(rate_hz: int, is_first: bool) -> Array:
    """(30, 3 * rate): how much each sample of three seconds adds to each value of the middle one."""
    step = FINE_HZ // rate_hz
    lags = np.arange(3 * FINE_HZ)[:, None] - step * np.arange(3 * rate_hz)
    if step == 1:
        fine = (lags == 0).astype(float)
    else:
        band = 2 * CUTOFF_HZ / FINE_HZ
        taps = band * np.sinc(band * np.arange(-REACH, REACH + 1)) * np.kaiser(2 * REACH + 1, KAISER_BETA)
        fine = step * np.pad(taps.round(6), 3 * FINE_HZ)[lags + REACH + 3 * FINE_HZ]
    # The low-pass filter starts from the recording's first value.
    for i in range(FINE_HZ + 1 if is_first else 1, 2 * FINE_HZ):
        fine[i] = LOW_PASS_FEED * fine[i] + (1 - LOW_PASS_FEED) * fine[i - 1]
    whole, part = np.divmod(np.arange(1, OUT_HZ + 1) * FINE_HZ, OUT_HZ)
    share = part[:, None] / OUT_HZ
    weights: Array = (1 - share) * fine[FINE_HZ - 1 + whole] + share * fine[FINE_HZ + whole]
    return weights


@compiled
def _weigh(flat: Array, weights: Array, spans: Array, out: Array) -> None:
    rate = weights.shape[1] // 3
    for row in range(out.shape[1]):
        xs, ys, zs = flat[0, row * rate :], flat[1, row * rate :], flat[2, row * rate :]
        for j in range(OUT_HZ):
            total = axes(0.0, 0.0, 0.0)
            for i in range(spans[j, 0], spans[j, 1]):
                weight = weights[j, i]
                total = total + axes(weight, weight, weight) * axes(xs[i], ys[i], zs[i])
            total = rint(total)
            for k, mg in enumerate((axis(total, 0), axis(total, 1), axis(total, 2))):
                out[k, row, j] = min(max(mg, -32767.0), 32767.0)


def _resampled_mg(samples: Array, is_first: bool) -> Array:
    """All rows but the first and the last, which are only looked at."""
    weights = _weights(samples.shape[2], is_first)
    matters = np.abs(weights) > NEGLIGIBLE_WEIGHT
    spans = np.column_stack([matters.argmax(axis=1), weights.shape[1] - matters[:, ::-1].argmax(axis=1)])
    out = np.empty((3, max(0, samples.shape[1] - 2), OUT_HZ), np.int16)
    _weigh(np.ascontiguousarray(samples).reshape(3, -1), weights, spans.astype(np.uint64), out)
    return out


class To30Hz:
    """Gives chunks in whole mg, one second behind its input."""

    def __init__(self, start_s: int, rate_hz: int) -> None:
        self._first_s = self._next_s = start_s
        # The last second given out and the one held back. Before the recording there are zeros.
        self._tail_mg = np.zeros((3, 1, rate_hz))
        self._tail_state = np.zeros(1, np.uint8)

    def update(self, chunk: Chunk) -> Chunk:
        # A gap's first and last seconds feel their neighbours, so they become rows of their own.
        parts = np.minimum(chunk.seconds, 3)
        rows = np.repeat(np.arange(len(parts)), parts)
        seconds = np.ones(len(rows), np.int32)
        seconds[(np.cumsum(parts) - 2)[parts == 3]] = chunk.seconds[parts == 3] - 2
        seconds = np.concatenate([np.ones(len(self._tail_state), np.int32), seconds])[1:-1]
        state = np.concatenate([self._tail_state, chunk.state[rows]])
        own_mg = chunk.samples * (1000 / chunk.per_g) if chunk.unrounded_mg is None else chunk.unrounded_mg
        around_mg = np.concatenate([self._tail_mg, own_mg[:, rows]], axis=1)
        self._tail_mg, self._tail_state = around_mg[:, -2:].copy(), state[-2:]

        mg = _resampled_mg(around_mg, is_first=False)
        if self._next_s == self._first_s:
            mg[:, :1] = _resampled_mg(around_mg[:, :3], is_first=True)
        # Only a second with a gap on both sides repeats the one before.
        is_inside = (state[:-2] != 0) & (state[2:] != 0)
        result = Chunk(self._next_s, 1000, mg, seconds, state[1:-1] * is_inside)
        self._next_s += result.duration_s
        return result

    def finish(self) -> Chunk:
        """ActiGraph's method sees zeros after the end, and leaves its very last value at zero."""
        zeros = np.zeros_like(self._tail_mg[:, :1])
        last = self.update(Chunk(0, 1000, zeros, np.ones(1, np.int32), np.zeros(1, np.uint8)))
        return replace(last, samples=last.samples * (np.arange(OUT_HZ) < OUT_HZ - 1))
