"""The shape shared by all streaming kernels, and the chunks of samples that feed them."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Generic, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[Any]
In = TypeVar("In")
Out = TypeVar("Out")

EPOCH_SECONDS = 5
BLOCK_SECONDS = 900
DAY_SECONDS = 86400

# What a row of a chunk is: a measured second, or a gap that holds the last sample.
MEASURED, IDLE, MISSING = 0, 1, 2


class Kernel(ABC, Generic[In, Out]):
    """Holds fixed-size state, can be pickled, and gives the same result however its input is cut."""

    @abstractmethod
    def update(self, data: In, /) -> Out:
        """Take the next piece of input; return the results that are now complete."""

    @abstractmethod
    def finish(self) -> Out:
        """Return what is left at the end of the recording."""


@dataclass(frozen=True)
class Chunk:
    """Consecutive whole seconds of a recording. Each chunk starts where the last one ended.

    `samples` has the shape (3, rows, rate): x, y and z in units of 1 / `per_g`. Readers give int16, and
    `calibrate` turns that into float32 g. A gap is a single row filled with the last measured sample,
    which stands for `seconds[row]` seconds, so that weeks of idle sleep take no memory.
    """

    start_s: int
    per_g: float
    samples: Array
    seconds: NDArray[np.int32]
    state: NDArray[np.uint8]
    # Like `samples`, in float mg, where a file is finer than those. Counts at CentrePoint's rates use it.
    unrounded_mg: Array | None = None
    # One for each second, also within a gap; NaN before the first reading.
    temperature_c: Array | None = None
    # Whether `calibrate` first rounds to 0.001 g, as ActiLife does.
    rounds_to_mg: bool = True

    @classmethod
    def from_g(cls, start_s: int, rate_hz: float, xyz_g: ArrayLike, per_g: float = 1000) -> "Chunk":
        """Wrap an (n, 3) array. Give the device's own `per_g` (256 or 341) for ActiLife's exact counts."""
        if rate_hz < 1 or not float(rate_hz).is_integer():
            raise ValueError(f"the rate must be a whole number of Hz; resample {rate_hz} Hz to the next one first")
        rate_hz, scaled = int(rate_hz), np.asarray(xyz_g, np.float64) * per_g
        if scaled.ndim != 2 or scaled.shape[1] != 3 or len(scaled) % rate_hz:
            raise ValueError(f"expected whole seconds of x, y, z at {rate_hz} Hz, got the shape {scaled.shape}")
        if not np.all(np.abs(scaled) <= 32767):
            raise ValueError(f"samples must be numbers within ±{32767 / per_g:.0f} g")
        rows = len(scaled) // rate_hz
        whole = np.trunc(scaled + np.copysign(0.5, scaled)).T.astype(np.int16, order="C")
        measured = np.zeros(rows, np.uint8)
        return cls(start_s, per_g, whole.reshape(3, rows, rate_hz), np.ones(rows, np.int32), measured)

    @property
    def rate_hz(self) -> int:
        return self.samples.shape[2]

    @cached_property
    def duration_s(self) -> int:
        return int(self.seconds.sum())

    @cached_property
    def is_consistent(self) -> bool:
        rows = len(self.seconds)
        return self.samples.shape[:2] == (3, rows) and len(self.state) == rows and self.seconds.min(initial=1) > 0

    def between(self, first: int, last: int) -> "Chunk":
        """The seconds from `first` up to `last`, counted from this chunk's start."""
        ends = np.cumsum(self.seconds, dtype=np.int64)
        kept = np.minimum(ends, last) - np.maximum(ends - self.seconds, first)
        rows = np.flatnonzero(kept > 0)
        return replace(
            self,
            start_s=self.start_s + first,
            samples=np.ascontiguousarray(self.samples[:, rows]),
            seconds=kept[rows].astype(np.int32),
            state=self.state[rows],
            unrounded_mg=None if self.unrounded_mg is None else self.unrounded_mg[:, rows],
            temperature_c=None if self.temperature_c is None else self.temperature_c[first:last],
        )

    def pieces(self, longest_s: int) -> Iterator["Chunk"]:
        """Cut long gaps, so that what kernels return for one chunk stays small."""
        duration_s = self.duration_s
        if 0 < duration_s <= longest_s:
            yield self
        else:
            for first in range(0, duration_s, longest_s):
                yield self.between(first, first + longest_s)


class SampleKernel(Kernel[Chunk, Array]):
    """A kernel that turns chunks into rows of numbers, one row per `step_s` seconds from `start_s`."""

    step_s: int
    start_s = 0
    _rate_hz = 0
    _next_s = 0

    def update(self, chunk: Chunk, /) -> Array:
        if not self._rate_hz:
            self._rate_hz, self._next_s = chunk.rate_hz, chunk.start_s
            self.start_s = self._first_step_s(chunk.start_s)
            self._begin()
        # Compiled loops do not check bounds, so everything that sizes a buffer is checked here.
        if not chunk.is_consistent or chunk.samples.shape[2:] != (self._rate_hz,):
            shape = (3, len(chunk.seconds), self._rate_hz)
            raise ValueError(f"expected a chunk of shape {shape}, got {chunk.samples.shape}")
        if chunk.start_s != self._next_s:
            raise ValueError(f"expected the chunk that starts at {self._next_s}, got {chunk.start_s}")
        duration_s = chunk.duration_s
        self._next_s += duration_s
        return self._process(chunk, duration_s // self.step_s + 1)

    def _first_step_s(self, first_sample_s: int) -> int:
        """Steps sit on clock multiples of their length; by default an incomplete first one is left out."""
        return -(-first_sample_s // self.step_s) * self.step_s

    def _begin(self) -> None:
        """Allocate whatever depends on the sample rate."""

    @abstractmethod
    def _process(self, chunk: Chunk, most_steps: int) -> Array: ...


def require_g(chunk: Chunk) -> None:
    if chunk.samples.dtype != np.float32:
        raise ValueError("this kernel takes samples in g: pass each chunk through calibrate() first")
