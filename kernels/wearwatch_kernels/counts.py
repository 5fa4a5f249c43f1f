"""ActiGraph activity counts per second (Neishabouri et al. 2022)."""

from dataclasses import replace
from typing import Any

import numpy as np

from wearwatch_kernels import resampling
from wearwatch_kernels.axes import absolute, axes, axis, floor, on_all, rint, unpacked, where_less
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
def _load(memory: Array, row: int) -> Any:
    return axes(memory[row, 0], memory[row, 1], memory[row, 2])


@compiled
def _store(memory: Array, row: int, value: Any) -> None:
    memory[row, 0], memory[row, 1], memory[row, 2] = axis(value, 0), axis(value, 1), axis(value, 2)


@compiled
def _pack(xs: Array, ys: Array, zs: Array, words: Array) -> None:
    """So that the filters load each sample at once."""
    for i in range(len(xs)):
        x, y, z = np.uint64(np.uint16(xs[i])), np.uint64(np.uint16(ys[i])), np.uint64(np.uint16(zs[i]))
        words[i] = x | y << np.uint64(16) | z << np.uint64(32)


@compiled
def _count_second(words: Array, mg_per_unit: float, source: Array, weights: Array, memory: Array) -> None:
    b, a = NUMERATOR, DENOMINATOR
    z1, z2, z3, z4 = _load(memory, 0), _load(memory, 1), _load(memory, 2), _load(memory, 3)
    z5, z6, z7, low_pass = _load(memory, 4), _load(memory, 5), _load(memory, 6), _load(memory, LOW_PASS)
    feed, decay = on_all(FROM_SAMPLE[2] * mg_per_unit), on_all(FROM_STATE[2])
    total = on_all(0.0)
    for tenth in range(10):
        three = on_all(0.0)
        for j in range(3 * tenth, 3 * tenth + 3):
            first = source[j]
            sample = unpacked(words[first])
            mg = rint(on_all(weights[0, j] * mg_per_unit) * sample + on_all(weights[1, j]) * low_pass)
            low_pass = decay * low_pass + feed * sample
            # At most four samples lie between two outputs; a fixed bound lets this loop be unrolled.
            for later in range(1, 4):
                i = first + np.uint64(later)
                if i < source[j + 1]:
                    low_pass = decay * low_pass + feed * unpacked(words[i])
            y = on_all(b[0]) * mg + z1
            z1 = on_all(b[1]) * mg + z2 - on_all(a[1]) * y
            z2 = on_all(b[2]) * mg + z3 - on_all(a[2]) * y
            z3 = on_all(b[3]) * mg + z4 - on_all(a[3]) * y
            z4 = on_all(b[4]) * mg + z5 - on_all(a[4]) * y
            z5 = on_all(b[5]) * mg + z6 - on_all(a[5]) * y
            z6 = on_all(b[6]) * mg + z7 - on_all(a[6]) * y
            z7 = on_all(b[7]) * mg - on_all(a[7]) * y
            level = floor(absolute(y) * on_all(COUNTS_PER_MG))
            level = where_less(level, on_all(CEILING), level, on_all(CEILING))
            three = three + where_less(level, on_all(DEAD_BAND), on_all(0.0), level)
        # The half keeps a multiple of three from falling just short.
        total = total + floor((three + on_all(0.5)) * on_all(1 / 3))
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
    words: Array,
    out: Array,
) -> None:
    done = 0
    for row in range(len(seconds)):
        for _ in range(seconds[row]):
            held[0] = held[0] + 1 if state[row] else 0
            if held[0] <= SETTLED_S:
                _pack(samples[0, row], samples[1, row], samples[2, row], words)
                _count_second(words, mg_per_unit, source, weights, memory)
            out[done, 0], out[done, 1], out[done, 2] = (
                memory[LAST_COUNTS, 1],
                memory[LAST_COUNTS, 0],
                memory[LAST_COUNTS, 2],
            )
            done += 1


class ActivityCounts(SampleKernel):
    """Rows of (axis1, axis2, axis3) per second, from a reader's uncalibrated samples. Floats become whole mg."""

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
        if chunk.samples.dtype != np.int16:
            mg = np.clip(np.rint(chunk.samples * (1000 / chunk.per_g)), -32767, 32767)
            chunk = replace(chunk, samples=mg.astype(np.int16), per_g=1000)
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
            np.empty(chunk.rate_hz, np.uint64),
            out,
        )
        return out

    def finish(self) -> Array:
        return self._counts(self._resampler.finish()) if self._resampler else np.empty((0, 3), np.int32)
