"""Sums and extremes per axis over fixed steps: the basis of calibration and raw non-wear."""

import numpy as np

from wearwatch_kernels.compiled import compiled
from wearwatch_kernels.stream import Array, Chunk, SampleKernel

# Fields along the last dimension of a (steps, axis, field) array.
COUNT, SUM, SQUARES, LOW, HIGH, FILLED = range(6)
EMPTY = np.array([[0, 0, 0, 1 << 30, -1 << 30, 0]] * 3, np.int64)


@compiled
def _add(values: Array, factor: float, stride: int, times: int, total: Array) -> None:
    """Add every `stride`-th value, `times` over, scaled by `factor` and rounded halves away from zero."""
    count = (len(values) + stride - 1) // stride
    linear = square = np.int64(0)
    low, high = np.int32(total[LOW]), np.int32(total[HIGH])
    for i in range(count):
        scaled = np.float32(values[np.uint64(i * stride)]) * np.float32(factor)
        value = np.int32(scaled + np.copysign(np.float32(0.5), scaled))
        linear += value
        square += np.int64(value) * value
        low, high = min(low, value), max(high, value)
    total[COUNT] += count * times
    total[SUM] += linear * times
    total[SQUARES] += square * times
    total[LOW], total[HIGH] = low, high


@compiled
def _accumulate(
    g: Array, seconds: Array, state: Array, elapsed_s: int, step_s: int, factor: float, stride: int,
    total: Array, out: Array,
) -> int:  # fmt: skip
    rate, flat = g.shape[2], g.reshape(3, g.size // 3)
    position, row, used_s, done = elapsed_s % step_s, 0, 0, 0
    while row < len(seconds):
        first = -position * rate % stride
        if state[row]:
            taken_s = min(seconds[row] - used_s, step_s - position)
            for axis in range(3):
                _add(g[axis, row, :1], factor, 1, (taken_s * rate - first + stride - 1) // stride, total[axis])
                total[axis, FILLED] += taken_s
            used_s += taken_s
            if used_s == seconds[row]:
                row, used_s = row + 1, 0
        else:
            taken_s = 1
            while taken_s < step_s - position and row + taken_s < len(seconds) and not state[row + taken_s]:
                taken_s += 1
            for axis in range(3):
                _add(flat[axis, row * rate + first : (row + taken_s) * rate], factor, stride, 1, total[axis])
            row += taken_s
        position += taken_s
        if position == step_s:
            for axis in range(3):
                for field in range(6):
                    out[done, axis, field], total[axis, field] = total[axis, field], EMPTY[axis, field]
            position, done = 0, done + 1
    return done


class Moments(SampleKernel):
    """One (axis, field) table per step, incomplete first and last steps included.

    Samples are rounded to 1 / `per_g`, because sums of integers are exact in any order: neither SIMD nor
    the cutting of chunks can change them. With `samples_per_second`, they are thinned to about that rate.
    """

    def __init__(self, step_s: int, per_g: float, samples_per_second: int | None = None) -> None:
        self.step_s, self._per_g = step_s, per_g
        self._samples_per_second = samples_per_second
        self._total = EMPTY.copy()

    def _first_step_s(self, first_sample_s: int) -> int:
        return first_sample_s // self.step_s * self.step_s

    def _process(self, chunk: Chunk, most_steps: int) -> Array:
        stride = -(-chunk.rate_hz // (self._samples_per_second or chunk.rate_hz))
        out = np.empty((most_steps, *EMPTY.shape), np.int64)
        done = _accumulate(
            chunk.samples, chunk.seconds, chunk.state, chunk.start_s - self.start_s, self.step_s,
            self._per_g / chunk.per_g, stride, self._total, out,
        )  # fmt: skip
        return out[:done]

    def finish(self) -> Array:
        return self._total[None][: int(self._total[0, COUNT] > 0)]


def mean_and_sd(moments: Array) -> tuple[Array, Array]:
    """The mean and the sample standard deviation per axis, in the units of the moments."""
    count = moments[..., COUNT].astype(float)
    mean = moments[..., SUM] / count
    variance = (moments[..., SQUARES] - count * mean**2) / np.maximum(count - 1, 1)
    return mean, np.sqrt(np.maximum(variance, 0))
