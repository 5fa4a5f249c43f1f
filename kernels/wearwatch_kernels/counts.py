"""ActiGraph activity counts per second (Neishabouri et al. 2022)."""

import numpy as np

from wearwatch_kernels.compiled import compiled
from wearwatch_kernels.stream import Array, Chunk, SampleKernel

RATES_HZ = (30, 40, 50, 60, 70, 80, 90, 100)
NUMERATOR = (
    -0.009341062898525, -0.025470289659360, -0.004235264826105, 0.044152415456420, 0.036493718347760,
    -0.011893961934740, -0.022917390623150, -0.006788163862310,
)  # fmt: skip
DENOMINATOR = (
    1.0, -3.63367395910957, 5.03689812757486, -3.09612247819666, 0.50620507633883, 0.32421701566682,
    -0.15685485875559, 0.01949130205890,
)  # fmt: skip
ORDER = 7
COUNTS_PER_MG = (3 / 4096) / (2.6 / 256) * 237.5 / 1000
DEAD_BAND, CEILING = 4, 128
STEADY_GAIN = sum(NUMERATOR) / sum(DENOMINATOR)
# The low-pass filter after upsampling by three: y[n] = FEED * (u[n] + u[n-1]) + DECAY * y[n-1].
FEED = 3 * np.pi / (np.pi + 6)
DECAY = (6 - np.pi) / (6 + np.pi)
# Two of three upsampled values are zero, so y at each phase after an input sample is
# FROM_SAMPLE[phase] * sample + FROM_STATE[phase] * (y just before the sample).
FROM_SAMPLE = np.array([FEED, FEED * (1 + DECAY), FEED * (1 + DECAY) * DECAY])
FROM_STATE = np.array([DECAY, DECAY**2, DECAY**3])
# By then the filters have forgotten everything before a gap, and each second repeats the last.
SETTLED_S = 60


@compiled
def _resample(
    samples: Array, row: int, mg_per_unit: float, source: Array, weights: Array, low_pass: Array, mg: Array
) -> None:
    """One second at 30 Hz, in whole mg, into mg[:, ORDER:]. The last row of `low_pass` is its state."""
    rate = samples.shape[2]
    if rate % 30:
        a, b = FROM_SAMPLE[2] * mg_per_unit, FROM_STATE[2]
        # The axes' recursions are independent, so running them together hides their latency.
        x, y, z = low_pass[rate, 0], low_pass[rate, 1], low_pass[rate, 2]
        for i in range(rate):
            low_pass[i, 0], low_pass[i, 1], low_pass[i, 2] = x, y, z
            x = b * x + a * samples[0, row, i]
            y = b * y + a * samples[1, row, i]
            z = b * z + a * samples[2, row, i]
        low_pass[rate, 0], low_pass[rate, 1], low_pass[rate, 2] = x, y, z
    for j in range(30):
        i, own, earlier = source[j], weights[0, j] * mg_per_unit, weights[1, j]
        for axis in range(3):
            mg[axis, ORDER + j] = np.rint(own * samples[axis, row, i] + earlier * low_pass[i, axis])


@compiled
def _band_pass(mg: Array, filtered: Array, counts: Array) -> None:
    """Filter, trim and sum one second. The first ORDER values of each row are its history."""
    b, a = NUMERATOR, DENOMINATOR
    for axis in range(3):
        x, y = mg[axis], filtered[axis]
        for j in range(30):
            y[j + 7] = (b[0] * x[j + 7] + b[1] * x[j + 6] + b[2] * x[j + 5] + b[3] * x[j + 4]) + (
                b[4] * x[j + 3] + b[5] * x[j + 2] + b[6] * x[j + 1] + b[7] * x[j]
            )
        y1, y2, y3, y4, y5, y6, y7 = y[6], y[5], y[4], y[3], y[2], y[1], y[0]
        moved = False
        for j in range(30):
            y0 = y[j + 7] - a[7] * y7 - a[6] * y6 - a[5] * y5 - a[4] * y4 - a[3] * y3 - a[2] * y2 - a[1] * y1
            y1, y2, y3, y4, y5, y6, y7 = y0, y1, y2, y3, y4, y5, y6
            y[j + 7] = y0
            moved |= abs(y0) * COUNTS_PER_MG >= DEAD_BAND
        total = 0
        for tenth in range(10 if moved else 0):
            three = 0
            for j in range(3):
                level = int(min(abs(y[ORDER + 3 * tenth + j]) * COUNTS_PER_MG, CEILING))
                three += level if level >= DEAD_BAND else 0
            total += three // 3
        counts[axis] = total
        for j in range(ORDER):
            x[j], y[j] = x[30 + j], y[30 + j]


@compiled
def _count(
    samples: Array, seconds: Array, state: Array, mg_per_unit: float, source: Array, weights: Array,
    low_pass: Array, mg: Array, filtered: Array, last: Array, held: Array, out: Array,
) -> None:  # fmt: skip
    """`held` is -1 before the first second, then the seconds spent in the present gap."""
    done = 0
    for row in range(len(seconds)):
        for _ in range(seconds[row]):
            is_first = held[0] < 0
            held[0] = max(held[0], 0) + 1 if state[row] else 0
            if held[0] <= SETTLED_S:
                _resample(samples, row, mg_per_unit, source, weights, low_pass, mg)
                for axis in range(3 if is_first else 0):
                    for j in range(ORDER):
                        mg[axis, j], filtered[axis, j] = mg[axis, ORDER], mg[axis, ORDER] * STEADY_GAIN
                _band_pass(mg, filtered, last)
            out[done, 0], out[done, 1], out[done, 2] = last[1], last[0], last[2]
            done += 1


class ActivityCounts(SampleKernel):
    """Rows of (axis1, axis2, axis3) per second, from a reader's unrounded, uncalibrated samples."""

    step_s = 1

    def _begin(self) -> None:
        rate = self._rate_hz
        if rate not in RATES_HZ:
            raise ValueError(f"counts are defined for 30 to 100 Hz in steps of 10, not for {rate} Hz")
        source, phase = np.divmod(np.arange(30) * (rate // 10), 3)
        self._source = source.astype(np.uint64)
        self._weights = np.array([FROM_SAMPLE[phase], FROM_STATE[phase]] if rate % 30 else [[1.0] * 30, [0.0] * 30])
        self._low_pass = np.zeros((rate + 1, 3))
        self._mg, self._filtered = np.zeros((3, ORDER + 30)), np.zeros((3, ORDER + 30))
        self._last = np.zeros(3, np.int32)
        self._held_s = np.full(1, -1, np.int64)

    def _process(self, chunk: Chunk, most_steps: int) -> Array:
        out = np.empty((most_steps - 1, 3), np.int32)
        _count(
            chunk.samples, chunk.seconds, chunk.state, 1000 / chunk.per_g, self._source, self._weights,
            self._low_pass, self._mg, self._filtered, self._last, self._held_s, out,
        )  # fmt: skip
        return out

    def finish(self) -> Array:
        return np.empty((0, 3), np.int32)
