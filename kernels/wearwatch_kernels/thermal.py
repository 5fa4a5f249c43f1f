"""What DETACH needs of the samples, every 4 s: the temperature, and how still the minute from there is."""

import numpy as np

from wearwatch_kernels.compiled import compiled
from wearwatch_kernels.detach import MINUTE_SECONDS, NOT_JUDGED, QUIET_AXES, STEP_SECONDS, STILL_SD_MG
from wearwatch_kernels.stream import Array, Chunk, SampleKernel


@compiled
def _count_still_axes(samples: Array, seconds: Array, elapsed_s: int, limit: float, ring: Array, out: Array) -> None:
    """For each second, in the minute that ends with it. The ring's last row holds the sums of the others."""
    count, done = MINUTE_SECONDS * samples.shape[2], 0
    for row in range(len(seconds)):
        for axis in range(3):
            values, linear, square = samples[axis, row], np.int64(0), np.int64(0)
            for i in range(len(values)):
                value = np.int32(values[i])
                linear += value
                square += np.int32(value * value)
            minute = ring[MINUTE_SECONDS, axis]
            for second in range(done, done + seconds[row]):
                oldest = ring[(elapsed_s + second) % MINUTE_SECONDS, axis]
                minute[0], minute[1] = minute[0] + linear - oldest[0], minute[1] + square - oldest[1]
                oldest[0], oldest[1] = linear, square
                out[second] += minute[1] - np.float64(minute[0]) ** 2 / count < limit * limit * (count - 1)
        done += seconds[row]


class ThermalSteps(SampleKernel):
    """Rows of (°C, still axes in the minute from there, how many of the step's 4 seconds begin a quiet minute).

    It takes chunks as read. Steps count from the first sample, and each is returned a minute later.
    """

    step_s = STEP_SECONDS

    def _first_step_s(self, first_sample_s: int) -> int:
        return first_sample_s

    def _begin(self) -> None:
        self._ring = np.zeros((MINUTE_SECONDS + 1, 3, 2), np.int64)
        self._temperatures_c, self._still_axes = np.zeros(0, np.float32), np.zeros(0, np.int8)

    def _process(self, chunk: Chunk, most_steps: int) -> Array:
        if chunk.samples.dtype != np.int16:
            raise ValueError("this kernel takes chunks as they are read, not calibrated ones")
        elapsed_s, still_axes = chunk.start_s - self.start_s, np.zeros(chunk.duration_s, np.int8)
        _count_still_axes(
            chunk.samples, chunk.seconds, elapsed_s, STILL_SD_MG * chunk.per_g / 1000, self._ring, still_axes
        )
        own_c = np.full(chunk.duration_s, np.nan, np.float32) if chunk.temperature_c is None else chunk.temperature_c
        self._temperatures_c = np.concatenate([self._temperatures_c, own_c])
        return self._steps(still_axes[max(0, MINUTE_SECONDS - 1 - elapsed_s) :])

    def _steps(self, still_axes: Array) -> Array:
        still_axes = np.concatenate([self._still_axes, still_axes])
        used = len(still_axes) // STEP_SECONDS * STEP_SECONDS
        quiet = sum(still_axes[second:used:STEP_SECONDS] >= QUIET_AXES for second in range(STEP_SECONDS))
        rows = np.column_stack([self._temperatures_c[:used:STEP_SECONDS], still_axes[:used:STEP_SECONDS], quiet])
        self._temperatures_c, self._still_axes = self._temperatures_c[used:].copy(), still_axes[used:].copy()
        return rows

    def finish(self) -> Array:
        if not self._rate_hz:
            return np.empty((0, 3))
        unjudged = len(self._temperatures_c) - len(self._still_axes) + -len(self._temperatures_c) % STEP_SECONDS
        return self._steps(np.full(unjudged, NOT_JUDGED, np.int8))
