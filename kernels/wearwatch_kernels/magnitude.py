"""ENMO and MAD per 5 s epoch, and how much of each epoch was filled in."""

import numpy as np

from wearwatch_kernels.compiled import vectorized
from wearwatch_kernels.stream import EPOCH_SECONDS, IDLE, MISSING, Array, Chunk, SampleKernel, require_g


@vectorized
def _magnitudes(g: Array, seconds: Array, state: Array, elapsed_s: int, ring: Array, held: Array, out: Array) -> int:
    one, zero = np.float32(1), np.float32(0)
    rate, done, norms = g.shape[2], 0, ring.reshape(ring.size)
    for row in range(len(seconds)):
        for _ in range(seconds[row]):
            held[0] = held[0] + 1 if state[row] else 0
            slot = elapsed_s % EPOCH_SECONDS
            elapsed_s += 1
            if held[0] <= EPOCH_SECONDS:
                x, y, z, target = g[0, row], g[1, row], g[2, row], ring[slot]
                for i in range(rate):
                    target[i] = np.sqrt(x[i] * x[i] + y[i] * y[i] + z[i] * z[i]) - one
            if slot < EPOCH_SECONDS - 1 or elapsed_s <= 0:
                continue
            total = above = deviation = zero
            if held[0] < EPOCH_SECONDS:
                for i in range(len(norms)):
                    total += norms[i]
                    above += np.maximum(norms[i], zero)
                mean = total / np.float32(len(norms))
                for i in range(len(norms)):
                    deviation += abs(norms[i] - mean)
            out[done, 0], out[done, 1] = 1000 * above / len(norms), 1000 * deviation / len(norms)
            done += 1
    return done


class EnmoMad(SampleKernel):
    """Rows of (ENMO, MAD) in mg (van Hees et al. 2013; Vähä-Ypyä et al. 2015). Both are 0 in a gap."""

    step_s = EPOCH_SECONDS

    def _begin(self) -> None:
        self._ring = np.zeros((EPOCH_SECONDS, self._rate_hz), np.float32)
        self._held_s = np.zeros(1, np.int64)

    def _process(self, chunk: Chunk, most_steps: int) -> Array:
        require_g(chunk)
        out = np.empty((most_steps, 2), np.float32)
        elapsed_s = chunk.start_s - self.start_s
        return out[: _magnitudes(chunk.samples, chunk.seconds, chunk.state, elapsed_s, self._ring, self._held_s, out)]

    def finish(self) -> Array:
        return np.empty((0, 2), np.float32)


class FilledSeconds(SampleKernel):
    """Rows of (seconds in idle sleep, seconds without data) per epoch."""

    step_s = EPOCH_SECONDS

    def _begin(self) -> None:
        self._pending = np.empty(0, np.uint8)

    def _process(self, chunk: Chunk, most_steps: int) -> Array:
        states = np.repeat(chunk.state, chunk.seconds)[max(0, self.start_s - chunk.start_s) :]
        states = np.concatenate([self._pending, states])
        whole = len(states) // EPOCH_SECONDS * EPOCH_SECONDS
        self._pending = states[whole:].copy()
        epochs = states[:whole].reshape(-1, EPOCH_SECONDS)
        if not states.any():
            return np.zeros((len(epochs), 2), np.int64)
        return np.column_stack([(epochs == IDLE).sum(axis=1), (epochs == MISSING).sum(axis=1)])

    def finish(self) -> Array:
        return np.empty((0, 2), np.int64)


class MissingSeconds(SampleKernel):
    """Whether each second is without data."""

    step_s = 1

    def _process(self, chunk: Chunk, most_steps: int) -> Array:
        return np.repeat(chunk.state == MISSING, chunk.seconds)

    def finish(self) -> Array:
        return np.empty(0, bool)
