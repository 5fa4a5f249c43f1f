"""The angle of each axis to the horizontal, per 5 s epoch (van Hees et al. 2015)."""

import numpy as np

from wearwatch_kernels.compiled import compiled
from wearwatch_kernels.stream import EPOCH_SECONDS, Array, Chunk, SampleKernel, require_g

MEDIAN_WIDTH = 51
REACH = MEDIAN_WIDTH // 2
LANES = 128
# Medians are taken over int16, of which SIMD sorts twice as many; a step is 0.014° at 1 g.
UNITS_PER_G, LARGEST = 4000, 32767
# From the fourth whole epoch of a gap on, every epoch equals the second, and is not computed again.
SETTLED_S = 4 * EPOCH_SECONDS
# atan(t) / t on [0, 1] in powers of t², highest first; error 2e-8 (Abramowitz and Stegun 4.4.49).
ATAN = np.array(
    [0.0028662257, -0.0161657367, 0.0429096138, -0.0752896400, 0.1065626393, -0.1420889944, 0.1999355085,
     -0.3333314528, 1.0],
    np.float32,
)  # fmt: skip


@compiled
def _thin(
    g: Array, seconds: Array, state: Array, elapsed_s: int, stride: int, epoch: Array, held: Array,
    series: Array, filled: int, newest: Array,
) -> tuple[int, int]:  # fmt: skip
    """Append each epoch's thinned samples to `series`; `newest` counts the epochs appended so far."""
    rate, per_epoch = g.shape[2], epoch.shape[1]
    kept = done = 0
    for row in range(len(seconds)):
        for _ in range(seconds[row]):
            held[0] = held[0] + 1 if state[row] else 0
            slot = elapsed_s % EPOCH_SECONDS
            elapsed_s += 1
            if held[0] < SETTLED_S:
                first = (slot * rate + stride - 1) // stride
                last = ((slot + 1) * rate + stride - 1) // stride
                for axis in range(3):
                    source, target = g[axis, row, first * stride - slot * rate :], epoch[axis, first:last]
                    for i in range(len(target)):
                        target[i] = source[np.uint64(i * stride)]
            if slot < EPOCH_SECONDS - 1 or elapsed_s <= 0:
                continue
            if held[0] < SETTLED_S:
                for axis in range(3):
                    source, target = epoch[axis], series[axis, filled + kept * per_epoch :]
                    for i in range(per_epoch):
                        target[i] = source[i]
                kept += 1
            newest[done] = kept
            done += 1
    return kept, done


@compiled
def _to_units(g: Array, out: Array) -> None:
    largest = np.float32(LARGEST)
    for i in range(len(out)):
        out[i] = np.int32(max(-largest, min(largest, np.rint(g[i] * np.float32(UNITS_PER_G)))))


@compiled
def _slide(source: Array, target: Array, old: Array, new: Array) -> None:
    """Drop `old` from each lane's sorted window and insert `new`, without a branch."""
    for rank in range(MEDIAN_WIDTH):
        for lane in range(LANES):
            at = rank * LANES + lane
            below, here, above = source[at], source[at + LANES], source[at + 2 * LANES]
            lower = below if below < old[lane] else here
            upper = here if here < old[lane] else above
            target[at + LANES] = max(lower, min(upper, new[lane]))


@compiled
def _rolling_median(values: Array, window: Array, columns: Array, out: Array) -> None:
    """out[i] = median(values[i : i + 51]). The series is cut into lanes that SIMD advances together."""
    count = len(values) - MEDIAN_WIDTH + 1
    per_lane = (count + LANES - 1) // LANES
    steps = per_lane + MEDIAN_WIDTH - 1
    # Windows start full of LARGEST; their first and last ranks are sentinels.
    for i in range(window.shape[1]):
        window[0, i] = window[1, i] = -LARGEST - 1 if i < LANES else LARGEST
    for step in range(MEDIAN_WIDTH + steps):
        for lane in range(LANES):
            columns[step, lane] = LARGEST
    for lane in range(LANES):
        part = values[lane * per_lane : lane * per_lane + steps]
        for i in range(len(part)):
            columns[i + MEDIAN_WIDTH, lane] = part[i]
    for step in range(steps):
        target = window[(step + 1) % 2]
        _slide(window[step % 2], target, columns[step], columns[step + MEDIAN_WIDTH])
        for lane in range(LANES):
            columns[step, lane] = target[(REACH + 1) * LANES + lane]
    for lane in range(LANES):
        part = out[lane * per_lane : min((lane + 1) * per_lane, count)]
        for i in range(len(part)):
            part[i] = columns[i + MEDIAN_WIDTH - 1, lane]


@compiled
def _degrees(own: Array, second: Array, third: Array, out: Array) -> None:
    for i in range(len(out)):
        a, b, c = np.float32(own[i]), np.float32(second[i]), np.float32(third[i])
        rise, run = abs(a), np.sqrt(b * b + c * c)
        t = (rise if rise < run else run) / ((run if rise < run else rise) + np.float32(1e-20))
        series = np.float32(0)
        for power in range(9):
            series = series * (t * t) + ATAN[power]
        degrees = series * t * np.float32(180 / np.pi)
        out[i] = np.copysign(np.float32(90) - degrees if rise > run else degrees, a)


class Angles(SampleKernel):
    """Rows of (x, y, z) in degrees: about 10 Hz, a centred rolling median of 51, then the epoch's mean.

    The median looks ahead, so each epoch is returned once the next one is complete.
    """

    step_s = EPOCH_SECONDS
    _history: Array | None = None

    def _begin(self) -> None:
        self._stride = max(1, self._rate_hz // 10)
        self._per_epoch = -(-EPOCH_SECONDS * self._rate_hz // self._stride)
        if self._per_epoch < REACH:
            raise ValueError(f"angles need at least {REACH // EPOCH_SECONDS} Hz")
        self._epoch = np.zeros((3, self._per_epoch), np.float32)
        self._held_s = np.zeros(1, np.int64)
        self._last = np.zeros((1, 3), np.float32)

    def _process(self, chunk: Chunk, most_steps: int) -> Array:
        require_g(chunk)
        filled = REACH if self._history is None else self._history.shape[1]
        # A gap adds at most its settling time, however long it is.
        most_kept = int(np.minimum(chunk.seconds, 2 * SETTLED_S).sum()) // EPOCH_SECONDS + 2
        series = np.empty((3, filled + most_kept * self._per_epoch), np.float32)
        newest = np.empty(most_steps, np.int64)
        kept, done = _thin(
            chunk.samples, chunk.seconds, chunk.state, chunk.start_s - self.start_s, self._stride,
            self._epoch, self._held_s, series, filled, newest,
        )  # fmt: skip
        if not done:
            return self._last[:0]
        newest = newest[:done]
        if self._history is None:
            series[:, :filled] = series[:, filled : filled + 1]
            newest = newest[1:] - 1
        else:
            series[:, :filled] = self._history
        series = series[:, : filled + kept * self._per_epoch]
        self._history = series[:, -(REACH + self._per_epoch) :].copy()
        angles = np.concatenate([self._last, self._epoch_means(series)])
        self._last = angles[-1:].copy()
        return angles[newest]

    def finish(self) -> Array:
        if self._history is None:
            return np.empty((0, 3), np.float32)
        return self._epoch_means(np.pad(self._history, ((0, 0), (0, self._per_epoch)), "edge"))

    def _epoch_means(self, series: Array) -> Array:
        """Angles of all whole epochs in `series` but the last, which is only the look-ahead."""
        epochs = (series.shape[1] - REACH) // self._per_epoch - 1
        if epochs < 1:
            return self._last[:0]
        used = epochs * self._per_epoch
        values, medians = np.empty((2, 3, used + 2 * REACH), np.int16)
        for axis in range(3):
            _to_units(series[axis], values[axis])
        window = np.empty((2, (MEDIAN_WIDTH + 2) * LANES), np.int16)
        columns = np.empty((values.size // LANES + 2 * MEDIAN_WIDTH, LANES), np.int16)
        # Windows that span two axes land in the unused end of each row.
        _rolling_median(values.reshape(-1), window, columns, medians.reshape(-1))
        degrees = np.empty((3, used), np.float32)
        for axis in range(3):
            _degrees(medians[axis], medians[axis - 1], medians[axis - 2], degrees[axis])
        return np.einsum("aes->ea", degrees.reshape(3, epochs, -1)) / np.float32(self._per_epoch)
