"""What is measured per 15-minute block: the spread of the surrounding hour, and clipping.

Thresholds are applied later (`raw_nonwear`), so changing one does not need the raw file.
"""

from typing import Literal

import numpy as np

from wearwatch_kernels.compiled import vectorized
from wearwatch_kernels.moments import EMPTY, HIGH, LOW, Moments, mean_and_sd
from wearwatch_kernels.stream import BLOCK_SECONDS, Array, Chunk, SampleKernel, require_g

# An hour centred on a block starts and ends in the middle of blocks, so the ring holds half blocks.
HALVES_PER_HOUR = 8
LAST_HALF_OF_WINDOW = {"centred": 4, "forward": 7}
FORWARD_SAMPLES_PER_SECOND = 5
UNITS_PER_MG = 50
CLIPPING_MARGIN_G = 0.5
IMPOSSIBLE_FACTOR = 1.5


class BlockKernel(SampleKernel):
    """One row per block on the quarter hour, incomplete first and last blocks included."""

    step_s = BLOCK_SECONDS

    def _first_step_s(self, first_sample_s: int) -> int:
        return first_sample_s // BLOCK_SECONDS * BLOCK_SECONDS


class RollingSpread(BlockKernel):
    """Rows of (sd x, y, z, range x, y, z) in mg, over the hour that judges each block.

    Near the ends the hour slides to stay inside the recording. A shorter recording gives NaN.
    """

    def __init__(self, form: Literal["centred", "forward"] = "centred") -> None:
        self._last_half = LAST_HALF_OF_WINDOW[form]
        thinned = FORWARD_SAMPLES_PER_SECOND if form == "forward" else None
        self._halves = Moments(BLOCK_SECONDS // 2, UNITS_PER_MG * 1000, thinned)
        self._ring = np.empty((0, *EMPTY.shape))
        self._halves_seen = 0
        self._blocks_done = 0

    def _process(self, chunk: Chunk, most_steps: int) -> Array:
        require_g(chunk)
        return self._push(self._halves.update(chunk), is_last=False)

    def finish(self) -> Array:
        return self._push(self._halves.finish(), is_last=True)

    def _push(self, new: Array, is_last: bool) -> Array:
        halves = np.concatenate([self._ring, new])
        self._ring = halves[-HALVES_PER_HOUR:].copy()
        self._halves_seen += len(new)
        newest = (self._halves.start_s - self.start_s) // self._halves.step_s + self._halves_seen - 1
        ready = newest // 2 + 1 if is_last else (newest - self._last_half) // 2 + 1
        if len(halves) < HALVES_PER_HOUR:
            return np.full((ready if is_last else 0, 6), np.nan)
        blocks, self._blocks_done = np.arange(self._blocks_done, ready), ready
        ends = len(halves) - (newest - 2 * blocks - self._last_half)
        hours = halves[np.clip(ends, HALVES_PER_HOUR, len(halves))[:, None] + np.arange(-HALVES_PER_HOUR, 0)]
        _, sd = mean_and_sd(hours.sum(axis=1))
        return np.hstack([sd, hours[..., HIGH].max(axis=1) - hours[..., LOW].min(axis=1)]) / UNITS_PER_MG


@vectorized
def _count_clipped(g: Array, seconds: Array, elapsed_s: int, limit_g: float, total: Array, out: Array) -> int:
    """`total` holds the samples beyond the limit per axis, the impossible ones, and all."""
    limit, impossible = np.float32(limit_g), np.float32(limit_g * IMPOSSIBLE_FACTOR)
    rate, done, position = g.shape[2], 0, elapsed_s % BLOCK_SECONDS
    flat, anywhere = g.reshape(g.size), False
    for i in range(len(flat)):
        anywhere |= abs(flat[i]) > limit
    for row in range(len(seconds)):
        # A gap is held at 1 g and cannot clip, so its row needs counting only once.
        for axis in range(3 if anywhere else 0):
            for i in range(rate):
                total[axis] += abs(g[axis, row, i]) > limit
                total[3] += abs(g[axis, row, i]) > impossible
        for _ in range(seconds[row]):
            total[4] += rate
            position += 1
            if position == BLOCK_SECONDS:
                for field in range(5):
                    out[done, field], total[field] = total[field], 0
                position, done = 0, done + 1
    return done


class Clipping(BlockKernel):
    """Per block, the largest share of one axis at the end of its range; 1 if any sample is impossible."""

    def __init__(self, range_g: float) -> None:
        self._limit_g = range_g - CLIPPING_MARGIN_G
        self._total = np.zeros(5, np.int64)

    def _process(self, chunk: Chunk, most_steps: int) -> Array:
        require_g(chunk)
        out = np.empty((most_steps, 5), np.int64)
        done = _count_clipped(chunk.samples, chunk.seconds, chunk.start_s, self._limit_g, self._total, out)
        return self._shares(out[:done])

    def finish(self) -> Array:
        return self._shares(self._total[None][: int(self._total[4] > 0)])

    @staticmethod
    def _shares(totals: Array) -> Array:
        return np.where(totals[:, 3] > 0, 1.0, totals[:, :3].max(axis=1) / totals[:, 4])
