"""ActiGraph activity counts per second (Neishabouri et al. 2022)."""

from typing import Any

import numpy as np

from wearwatch_kernels import resampling
from wearwatch_kernels.axes import absolute, axes, axis, floor, rint, where_less
from wearwatch_kernels.compiled import compiled
from wearwatch_kernels.stream import Array, Chunk, SampleKernel

RATES_HZ = (30, 40, 50, 60, 70, 80, 90, 100, *resampling.RATES_HZ)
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
DEAD_BAND, CEILING = 4.0, 128.0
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
# Rows of the filters' memory, after the band-pass filter's own.
LOW_PASS, LAST_COUNTS = ORDER, ORDER + 1
# The band-pass filter's memory after a long time at 1 mg (transposed direct form II).
STEADY = np.cumsum((np.array(NUMERATOR) - np.array(DENOMINATOR) * STEADY_GAIN)[:0:-1])[::-1]


@compiled
def _all(value: float) -> Any:
    return axes(value, value, value)


@compiled
def _load(memory: Array, row: int) -> Any:
    return axes(memory[row, 0], memory[row, 1], memory[row, 2])


@compiled
def _store(memory: Array, row: int, value: Any) -> None:
    memory[row, 0], memory[row, 1], memory[row, 2] = axis(value, 0), axis(value, 1), axis(value, 2)


@compiled
def _count_second(samples: Array, row: int, mg_per_unit: float, source: Array, weights: Array, memory: Array) -> None:
    b, a = NUMERATOR, DENOMINATOR
    z1, z2, z3, z4 = _load(memory, 0), _load(memory, 1), _load(memory, 2), _load(memory, 3)
    z5, z6, z7, low_pass = _load(memory, 4), _load(memory, 5), _load(memory, 6), _load(memory, LOW_PASS)
    feed, decay = _all(FROM_SAMPLE[2] * mg_per_unit), _all(FROM_STATE[2])
    xs, ys, zs = samples[0, row], samples[1, row], samples[2, row]
    total = three = _all(0.0)
    for j in range(30):
        first = source[j]
        sample = axes(xs[first], ys[first], zs[first])
        mg = rint(_all(weights[0, j] * mg_per_unit) * sample + _all(weights[1, j]) * low_pass)
        low_pass = decay * low_pass + feed * sample
        # At most four samples lie between two outputs; a fixed bound lets this loop be unrolled.
        for later in range(1, 4):
            i = first + np.uint64(later)
            if i < source[j + 1]:
                low_pass = decay * low_pass + feed * axes(xs[i], ys[i], zs[i])
        y = _all(b[0]) * mg + z1
        z1 = _all(b[1]) * mg + z2 - _all(a[1]) * y
        z2 = _all(b[2]) * mg + z3 - _all(a[2]) * y
        z3 = _all(b[3]) * mg + z4 - _all(a[3]) * y
        z4 = _all(b[4]) * mg + z5 - _all(a[4]) * y
        z5 = _all(b[5]) * mg + z6 - _all(a[5]) * y
        z6 = _all(b[6]) * mg + z7 - _all(a[6]) * y
        z7 = _all(b[7]) * mg - _all(a[7]) * y
        level = floor(absolute(y) * _all(COUNTS_PER_MG))
        level = where_less(level, _all(CEILING), level, _all(CEILING))
        three = three + where_less(level, _all(DEAD_BAND), _all(0.0), level)
        if j % 3 == 2:
            # The half keeps a multiple of three from falling just short.
            total, three = total + floor((three + _all(0.5)) * _all(1 / 3)), _all(0.0)
    for place, value in enumerate((z1, z2, z3, z4, z5, z6, z7, low_pass, total)):
        _store(memory, place, value)


@compiled
def _count(
    samples: Array,
    seconds: Array,
    state: Array,
    mg_per_unit: float,
    source: Array,
    weights: Array,
    memory: Array,
    held: Array,
    out: Array,
) -> None:
    done = 0
    for row in range(len(seconds)):
        for _ in range(seconds[row]):
            held[0] = held[0] + 1 if state[row] else 0
            if held[0] <= SETTLED_S:
                _count_second(samples, row, mg_per_unit, source, weights, memory)
            out[done, 0], out[done, 1], out[done, 2] = (
                memory[LAST_COUNTS, 1],
                memory[LAST_COUNTS, 0],
                memory[LAST_COUNTS, 2],
            )
            done += 1


class ActivityCounts(SampleKernel):
    """Rows of (axis1, axis2, axis3) per second, from a reader's unrounded, uncalibrated samples."""

    step_s = 1
    _resampler: resampling.To30Hz | None = None

    def _begin(self) -> None:
        rate = self._rate_hz
        if rate not in RATES_HZ:
            raise ValueError(f"counts need 30 to 100 Hz in steps of 10, or 32, 64, 128 or 256 Hz, not {rate} Hz")
        if rate in resampling.RATES_HZ:
            self._resampler, rate = resampling.To30Hz(self.start_s, rate), resampling.OUT_HZ
        # Each 30 Hz value lies at some phase after the sample at its `source`.
        source, phase = np.divmod(np.arange(31) * (rate // 10), 3)
        self._source = source.astype(np.uint64)
        self._weights = np.array([FROM_SAMPLE[phase], FROM_STATE[phase]] if rate % 30 else [[1.0] * 31, [0.0] * 31])
        self._memory = np.zeros((LAST_COUNTS + 1, 3))
        self._held_s = np.zeros(1, np.int64)

    def _process(self, chunk: Chunk, most_steps: int) -> Array:
        return self._counts(self._resampler.update(chunk) if self._resampler else chunk)

    def _counts(self, chunk: Chunk) -> Array:
        out, mg_per_unit = np.empty((chunk.duration_s, 3), np.int32), 1000 / chunk.per_g
        if len(out) and chunk.start_s == self.start_s:
            self._memory[:ORDER] = np.outer(STEADY, np.rint(self._weights[0, 0] * mg_per_unit * chunk.samples[:, 0, 0]))
        _count(
            chunk.samples,
            chunk.seconds,
            chunk.state,
            mg_per_unit,
            self._source,
            self._weights,
            self._memory,
            self._held_s,
            out,
        )
        return out

    def finish(self) -> Array:
        return self._counts(self._resampler.finish()) if self._resampler else np.empty((0, 3), np.int32)
