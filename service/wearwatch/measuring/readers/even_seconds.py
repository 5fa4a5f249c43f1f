"""Blocks in, whole seconds at the nominal rate out. Gaps and clock jumps are treated as in a `.gt3x`."""

from itertools import pairwise

import numpy as np

from wearwatch.measuring.readers.base import BLOCK_UNITS_PER_G, Blocks, check_length
from wearwatch.measuring.readers.battery import BatteryLog
from wearwatch_kernels.compiled import compiled
from wearwatch_kernels.stream import DAY_SECONDS, MEASURED, MISSING, Array, Chunk
from wearwatch_schemas.header import Header
from wearwatch_schemas.limits import MAX_GAP_DAYS
from wearwatch_schemas.results import Integrity

# Of a sample's length: what rounded stamps may make of a time that lies exactly on the grid.
SLACK = 0.01
LARGEST = 32767


@compiled
def _blend(values: Array, share: float, drift: float, out: Array) -> None:
    first, step, largest = np.float32(share), np.float32(drift), np.float32(LARGEST)
    for i in range(len(out)):
        value = values[i] + (first + np.float32(np.int32(i)) * step) * (values[i + 1] - values[i])
        out[i] = np.int32(min(largest, max(-largest, np.rint(value * np.float32(BLOCK_UNITS_PER_G)))))


@compiled
def _interpolate(
    samples_g: Array, offsets: Array, places: Array, steps: Array, counts: Array, done: int, out: Array
) -> None:
    """A block's values lie `places`, and then every `steps`, samples after its first, which is at `offsets`.

    Both rates are so alike that many values in a row advance by one sample each, which SIMD needs.
    """
    for block in range(len(counts)):
        used, drift, last = 0, steps[block] - 1, offsets[block + 1] - 1
        while used < counts[block]:
            place = offsets[block] + max(-1.0, places[block] + used * steps[block])
            at = min(int(place), last)
            share = min(place - at, 1.0)
            room = (1 - share) / drift if drift > 0 else share / -drift if drift < 0 else np.inf
            count = min(int(min(room, 1e6)) + 1, counts[block] - used, last + 1 - at)
            for axis in range(3):
                _blend(samples_g[axis, at : at + count + 1], share, drift, out[axis, done : done + count])
            used, done = used + count, done + count


class EvenSeconds:
    """Grid points are numbered from 1970, at the nominal rate. A second that lacks one of them is left out."""

    def __init__(self, header: Header, integrity: Integrity) -> None:
        self._rate_hz, self._found, self.battery = header.sample_rate_hz or 0, integrity, BatteryLog()
        self._horizon_s = header.stop_s + DAY_SECONDS if header.stop_s else np.inf
        self._last_g, self._last_c = np.zeros(3, np.float32), np.float32(np.nan)
        self._next_point = 0
        # The samples and the temperature of a second that has begun.
        self._begun, self._begun_c = np.zeros((3, 0), np.int16), np.zeros(0, np.float32)
        self._first_s: int | None = None
        self._next_s = self._shift_s = 0
        self._held, self._held_c = np.zeros((3, 1, 1), np.int16), np.float32(np.nan)

    def update(self, blocks: Blocks) -> Chunk | None:
        if not len(blocks.start_s):
            return None
        known = np.isfinite(blocks.volts)
        self.battery.add(blocks.start_s[known].astype(np.int64), np.rint(1000 * blocks.volts[known]))
        blocks.samples_g[:, 0], blocks.samples_g[:, -1] = self._last_g, blocks.samples_g[:, -2]
        offsets, parts = 1 + np.concatenate([[0], np.cumsum(blocks.sizes)]), []
        for first, last in pairwise([0, *(np.flatnonzero(~blocks.joins[1:]) + 1).tolist(), len(blocks.joins)]):
            run = Blocks._make([*(column[first:last] for column in blocks[:-1]), blocks.samples_g])
            parts += self._placed(*self._whole_seconds(run, offsets[first : last + 1]))
        self._last_g = blocks.samples_g[:, -1].copy()
        return _joined(parts) if parts else None

    def _whole_seconds(self, run: Blocks, offsets: Array) -> tuple[int, Array, Array]:
        """Of blocks that join: the first second's time on the device's clock, the samples, and the temperatures."""
        rate_hz = self._rate_hz
        if not run.joins[0]:
            self._next_point = rate_hz * int(np.ceil(run.start_s[0] - SLACK / rate_hz))
            self._begun, self._begun_c, self._last_c = self._begun[:, :0], self._begun_c[:0], run.temperature_c[0]
        last_points = np.floor((run.start_s + (run.sizes - 1) * run.spacing_s) * rate_hz + SLACK).astype(np.int64)
        edges = np.maximum.accumulate(np.concatenate([[self._next_point], last_points + 1]))
        steps, begun = 1 / (run.spacing_s * rate_hz), self._begun.shape[1]
        values = np.empty((3, begun + edges[-1] - edges[0]), np.int16)
        values[:, :begun] = self._begun
        _interpolate(
            run.samples_g, offsets, (edges[:-1] - run.start_s * rate_hz) * steps, steps, np.diff(edges), begun, values
        )

        start_s, seconds = (self._next_point - begun) // rate_hz, values.shape[1] // rate_hz
        times_s = np.arange(start_s + bool(begun), -(-edges[-1] // rate_hz))
        own_c = np.append(self._last_c, run.temperature_c)[np.searchsorted(run.start_s, times_s, "right")]
        temperatures_c = np.concatenate([self._begun_c, own_c], dtype=np.float32)
        self._begun, self._begun_c = values[:, seconds * rate_hz :].copy(), temperatures_c[seconds:]
        self._next_point, self._last_c = int(edges[-1]), run.temperature_c[-1]
        return start_s, values[:, : seconds * rate_hz].reshape(3, seconds, rate_hz), temperatures_c[:seconds]

    def _settle(self, clock_s: int) -> int:
        """Where sampling went on while the clock leapt, the data continue until the clock is right again."""
        if self._first_s is None:
            self._first_s = self._next_s = clock_s
        time_s = clock_s + self._shift_s
        step_s = time_s - self._next_s
        is_past_stop = step_s > DAY_SECONDS and self._next_s <= self._horizon_s < time_s
        if step_s > MAX_GAP_DAYS * DAY_SECONDS or is_past_stop or time_s < self._first_s:
            self._found.jumps += 1
            self._found.largest_jump_s = max(self._found.largest_jump_s, step_s, key=abs)
            is_right_again = self._shift_s and 0 <= clock_s - self._next_s <= DAY_SECONDS
            self._shift_s = 0 if is_right_again else self._next_s - clock_s
        return clock_s + self._shift_s

    def _placed(self, clock_s: int, samples: Array, temperatures_c: Array) -> list[Chunk]:
        if not len(temperatures_c):
            return []
        start_s, parts = self._settle(clock_s), []
        check_length(start_s + len(temperatures_c) - (self._first_s or 0))
        if (gap_s := start_s - self._next_s) > 0:
            held = np.broadcast_to(self._held, (3, 1, self._rate_hz))
            parts.append(self._chunk(held, gap_s, MISSING, np.full(gap_s, self._held_c)))
            self._found.missing_s += gap_s
        repeated_s = min(max(0, -gap_s), len(temperatures_c))
        self._found.repeated_s += repeated_s
        if repeated_s < len(temperatures_c):
            parts.append(self._chunk(samples[:, repeated_s:], 1, MEASURED, temperatures_c[repeated_s:]))
            self._held, self._held_c = samples[:, -1:, -1:].copy(), temperatures_c[-1]
        return parts

    def _chunk(self, samples: Array, row_s: int, state: int, temperatures_c: Array) -> Chunk:
        start_s, rows = self._next_s, samples.shape[1]
        self._next_s += len(temperatures_c)
        seconds, states = np.full(rows, row_s, np.int32), np.full(rows, state, np.uint8)
        return Chunk(start_s, BLOCK_UNITS_PER_G, samples, seconds, states, temperature_c=temperatures_c)


def _joined(parts: list[Chunk]) -> Chunk:
    def column(name: str, axis: int = 0) -> Array:
        return np.ascontiguousarray(np.concatenate([getattr(part, name) for part in parts], axis))

    samples, temperatures_c = column("samples", 1), column("temperature_c")
    return Chunk(
        parts[0].start_s, BLOCK_UNITS_PER_G, samples, column("seconds"), column("state"), temperature_c=temperatures_c
    )
