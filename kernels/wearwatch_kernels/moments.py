"""Sums and extremes per axis over fixed steps: the basis of calibration and raw non-wear."""

import numpy as np

from wearwatch_kernels.compiled import vectorized
from wearwatch_kernels.stream import Array, Chunk, SampleKernel, require_g

# Fields along the last dimension of a (steps, axis, field) array.
COUNT, SUM, SQUARES, LOW, HIGH, FILLED = range(6)
EMPTY = np.array([[0, 0, 0, 1e9, -1e9, 0]] * 3, np.float64)


@vectorized
def _accumulate(
    g: Array, seconds: Array, state: Array, elapsed_s: int, step_s: int, stride: int, total: Array, out: Array
) -> int:
    rate, done = g.shape[2], 0
    position = elapsed_s % step_s
    for row in range(len(seconds)):
        for _ in range(seconds[row]):
            first = (-position * rate) % stride if stride > 1 else 0
            count = (rate - first + stride - 1) // stride if stride > 1 else rate
            for axis in range(3):
                values = g[axis, row]
                # Distances from a nearby value keep float32 sums precise enough for a 13 mg threshold.
                pivot = low = high = values[first]
                linear = square = np.float32(0)
                if state[row] == 0 and stride == 1:
                    for i in range(rate):
                        distance = values[i] - pivot
                        linear += distance
                        square += distance * distance
                        low, high = np.minimum(low, values[i]), np.maximum(high, values[i])
                elif state[row] == 0:
                    for i in range(first, rate, stride):
                        distance = values[i] - pivot
                        linear += distance
                        square += distance * distance
                        low, high = np.minimum(low, values[i]), np.maximum(high, values[i])
                centre = np.float64(pivot)
                total[axis, COUNT] += count
                total[axis, SUM] += linear + count * centre
                total[axis, SQUARES] += square + centre * (2 * linear + count * centre)
                total[axis, LOW] = min(total[axis, LOW], low)
                total[axis, HIGH] = max(total[axis, HIGH], high)
                total[axis, FILLED] += state[row] != 0
            position += 1
            if position == step_s:
                for axis in range(3):
                    for field in range(6):
                        out[done, axis, field] = total[axis, field]
                        total[axis, field] = EMPTY[axis, field]
                position, done = 0, done + 1
    return done


class Moments(SampleKernel):
    """One (axis, field) table per step, incomplete first and last steps included.

    With `samples_per_second`, only every ceil(rate / samples_per_second)-th sample is used.
    """

    def __init__(self, step_s: int, samples_per_second: int | None = None) -> None:
        self.step_s = step_s
        self._samples_per_second = samples_per_second
        self._total = EMPTY.copy()

    def _first_step_s(self, first_sample_s: int) -> int:
        return first_sample_s // self.step_s * self.step_s

    def _process(self, chunk: Chunk, most_steps: int) -> Array:
        require_g(chunk)
        stride = -(-chunk.rate_hz // (self._samples_per_second or chunk.rate_hz))
        out = np.empty((most_steps, *EMPTY.shape))
        elapsed_s = chunk.start_s - self.start_s
        done = _accumulate(chunk.samples, chunk.seconds, chunk.state, elapsed_s, self.step_s, stride, self._total, out)
        return out[:done]

    def finish(self) -> Array:
        return self._total[None][: int(self._total[0, COUNT] > 0)]


def mean_and_sd(moments: Array) -> tuple[Array, Array]:
    """The mean and the sample standard deviation per axis."""
    count = moments[..., COUNT]
    mean = moments[..., SUM] / count
    variance = (moments[..., SQUARES] - count * mean**2) / np.maximum(count - 1, 1)
    return mean, np.sqrt(np.maximum(variance, 0))
