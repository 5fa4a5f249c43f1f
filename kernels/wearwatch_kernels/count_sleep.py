"""Sleep from axis 1 counts per minute, as ActiLife scores it. Times are in minutes from the start of the stream."""

from abc import abstractmethod
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from wearwatch_kernels.stream import Array, Kernel


class SleepScorer(Kernel[Array, Array]):
    """Says of each minute whether it is sleep, from the minutes around it. Beyond the ends, counts are zero."""

    BEFORE: int
    AFTER: int

    def __init__(self) -> None:
        self._held = np.zeros(self.BEFORE)

    def update(self, counts_per_minute: Array, /) -> Array:
        counts, width = np.concatenate([self._held, counts_per_minute]), self.BEFORE + 1 + self.AFTER
        self._held = counts[1 - width :]
        return self._score(sliding_window_view(counts, width)) if len(counts) >= width else np.zeros(0, bool)

    def finish(self) -> Array:
        return self.update(np.zeros(self.AFTER))

    @abstractmethod
    def _score(self, windows: Array) -> Array: ...


class Sadeh(SleepScorer):
    """Made for ages 10 to 25."""

    BEFORE, AFTER = 5, 5
    HIGHEST_COUNT = 300

    def _score(self, windows: Array) -> Array:
        windows = np.minimum(windows, self.HIGHEST_COUNT)
        mean, slight = windows.mean(axis=1), ((windows >= 50) & (windows < 100)).sum(axis=1)
        deviation, count = windows[:, : self.BEFORE + 1].std(axis=1, ddof=1), windows[:, self.BEFORE]
        return 7.601 - 0.065 * mean - 1.08 * slight - 0.056 * deviation - 0.703 * np.log1p(count) > -4


class ColeKripke(SleepScorer):
    """Made for adults. The rule divides counts by 100; here its limits are multiplied instead, so sums are exact."""

    BEFORE, AFTER = 4, 2
    WEIGHTS = np.array([106, 54, 58, 76, 230, 74, 67])
    HIGHEST_COUNT, WAKING_SUM = 30_000, 100_000

    def _score(self, windows: Array) -> Array:
        return np.minimum(windows, self.HIGHEST_COUNT) @ self.WEIGHTS < self.WAKING_SUM


class SleepPeriod(NamedTuple):
    """From going to bed up to, but not including, getting out of it. The same shape holds one run of minutes."""

    start: int
    end: int
    sleep_minutes: int
    awakenings: int
    counts: int
    nonzero_minutes: int

    @property
    def length(self) -> int:
        return self.end - self.start

    def followed_by(self, later: "SleepPeriod") -> "SleepPeriod":
        return SleepPeriod(self.start, later.end, *(a + b for a, b in zip(self[2:], later[2:], strict=True)))


class TudorLocke(Kernel[Array, list[SleepPeriod]]):
    """Takes rows of (whether the minute is sleep, its count), and returns the sleep periods that have ended."""

    def __init__(
        self,
        bed_minutes: int = 5,
        wake_minutes: int = 10,
        shortest_minutes: int = 160,
        longest_minutes: int = 1440,
        nonzero_minutes: int = 0,
    ) -> None:
        self._bed_minutes, self._wake_minutes = bed_minutes, wake_minutes
        self._lengths, self._nonzero_minutes = range(shortest_minutes, longest_minutes + 1), nonzero_minutes
        self._run: SleepPeriod | None = None
        self._period: SleepPeriod | None = None

    def update(self, minutes: Array, /) -> list[SleepPeriod]:
        if not len(minutes):
            return []
        is_sleep, counts = minutes[:, 0].astype(np.int64), minutes[:, 1].astype(np.int64)
        starts = np.flatnonzero(np.diff(is_sleep, prepend=-1))
        edges = (np.append(starts, len(minutes)) + (self._run.end if self._run else 0)).tolist()
        sums = np.add.reduceat(np.column_stack([is_sleep, counts, counts > 0]), starts).tolist()
        found = []
        for start, end, (asleep, total, nonzero) in zip(edges, edges[1:], sums, strict=False):
            run = SleepPeriod(start, end, asleep, 0, total, nonzero)
            if self._run and bool(self._run.sleep_minutes) == bool(asleep):
                self._run = self._run.followed_by(run)
            else:
                found += self.finish()
                self._run = run
        return found

    def finish(self) -> list[SleepPeriod]:
        """Ends the open run. A period that no long enough waking has ended is never returned."""
        run, period = self._run, self._period
        if not run:
            return []
        if not period:
            self._period = run if run.sleep_minutes >= self._bed_minutes else None
        elif run.sleep_minutes or run.length < self._wake_minutes:
            self._period = period.followed_by(run._replace(awakenings=int(not run.sleep_minutes)))
        else:
            self._period = None
            return (
                [period] if period.length in self._lengths and period.nonzero_minutes >= self._nonzero_minutes else []
            )
        return []
