"""Non-wear from counts per minute. Spans are in minutes from the start of the stream."""

from abc import abstractmethod
from typing import NamedTuple

import numpy as np

from wearwatch_kernels.spans import Span
from wearwatch_kernels.stream import Array, Kernel
from wearwatch_schemas.protocol import NonwearSettings

ZERO_RUN_MINUTES = (60, 90, 120, 150, 180)
# The first and last runs of a piece may go on beyond it, so nothing is concluded from their length.
EDGE_RUNS = 3


class Run(NamedTuple):
    """Consecutive minutes that are all zero (`peak` is 0) or all non-zero."""

    start: int
    end: int
    peak: float


class MinuteKernel(Kernel[Array, list[Span]]):
    """Cuts minutes into whole runs, so that each rule is a small state machine over runs."""

    _open: Run | None = None

    def update(self, counts_per_minute: Array, /) -> list[Span]:
        """Take the next minutes; return the non-wear periods that have ended."""
        counts = np.asarray(counts_per_minute)
        if not len(counts):
            return []
        moving = counts > 0
        starts = np.concatenate([[0], np.flatnonzero(moving[1:] != moving[:-1]) + 1])
        peaks = np.maximum.reduceat(counts, starts)
        if len(starts) > 2 * EDGE_RUNS:
            # Most runs are brief pauses amid wear. They join the movement around them, which saves looping over them.
            is_plain_wear = self._is_plain_wear(np.diff(starts, append=len(counts)), peaks)
            is_plain_wear[:EDGE_RUNS] = is_plain_wear[-EDGE_RUNS:] = False
            is_moving = is_plain_wear | (peaks > 0)
            firsts = np.concatenate([[0], np.flatnonzero(is_moving[1:] != is_moving[:-1]) + 1])
            starts, peaks = starts[firsts], np.maximum.reduceat(peaks, firsts)
        edges = (np.append(starts, len(counts)) + (self._open.end if self._open else 0)).tolist()
        found: list[Span] = []
        for run in map(Run, edges, edges[1:], peaks.tolist()):
            if self._open and (self._open.peak > 0) == (run.peak > 0):
                self._open = Run(self._open.start, run.end, max(self._open.peak, run.peak))
                continue
            if self._open:
                found += self._take(self._open, is_last=False)
            self._open = run
        return found

    @abstractmethod
    def _is_plain_wear(self, lengths: Array, peaks: Array) -> Array:
        """For each run: if it is of zeros, whether the rule would give the same with movement in its place."""

    def finish(self) -> list[Span]:
        """Return the periods that are open at the end of the recording."""
        return self._take(self._open, is_last=True) if self._open else []

    @abstractmethod
    def _take(self, run: Run, is_last: bool) -> list[Span]: ...


class ZeroRuns(MinuteKernel):
    """Non-wear as an unbroken run of zero-count minutes (Jaeschke et al. 2017)."""

    def __init__(self, longer_than_minutes: int) -> None:
        self._longer_than_minutes = longer_than_minutes

    def _is_plain_wear(self, lengths: Array, peaks: Array) -> Array:
        return lengths <= self._longer_than_minutes

    def _take(self, run: Run, is_last: bool) -> list[Span]:
        is_nonwear = not run.peak and run.end - run.start > self._longer_than_minutes
        return [Span(run.start, run.end)] if is_nonwear else []


class Troiano(MinuteKernel):
    """Zeros that short, low interruptions do not end (Troiano et al. 2008). Feed it axis 1."""

    def __init__(self, minutes: int = 60, spike_minutes: int = 2, spike_counts: int = 100) -> None:
        self._minutes, self._spike_minutes, self._spike_counts = minutes, spike_minutes, spike_counts
        self._quiet: Span | None = None

    def _is_plain_wear(self, lengths: Array, peaks: Array) -> Array:
        ends_quiet = (peaks > 0) & ((lengths > self._spike_minutes) | (peaks > self._spike_counts))
        stretch = np.cumsum(ends_quiet)
        is_short = np.bincount(stretch, lengths * ~ends_quiet) < self._minutes
        # The first and last stretches may go on beyond this piece, and others may reach into its edge runs.
        return is_short[stretch] & (stretch > stretch[EDGE_RUNS - 1]) & (stretch < stretch[-EDGE_RUNS])

    def _take(self, run: Run, is_last: bool) -> list[Span]:
        if not run.peak:
            self._quiet = Span(self._quiet.start if self._quiet else run.start, run.end)
        tolerated = not run.peak or (run.end - run.start <= self._spike_minutes and run.peak <= self._spike_counts)
        if tolerated and not is_last:
            return []
        quiet, self._quiet = self._quiet, None
        return [quiet] if quiet and quiet.length >= self._minutes else []


class Choi(MinuteKernel):
    """Zeros that isolated spikes do not end (Choi et al. 2011), as the authors' R package applies it."""

    def __init__(self, minutes: int = 90, window_minutes: int = 30, spike_minutes: int = 2) -> None:
        self._minutes, self._window_minutes, self._spike_minutes = minutes, window_minutes, spike_minutes
        self._quiet = Span(0, 0)
        # Whether the last zeros were long enough, or began the recording, to excuse a spike after them.
        self._calm_before = True
        self._in_spike = False

    def _is_plain_wear(self, lengths: Array, peaks: Array) -> Array:
        # Zeros this short are no period, and excuse no spike on either side.
        is_brief = lengths < min(self._window_minutes, self._minutes)
        # Joined with a moving minute on each side, they must not pass for one spike.
        return is_brief & (lengths + 2 > self._spike_minutes)

    def _take(self, run: Run, is_last: bool) -> list[Span]:
        ended = []
        if run.peak:
            self._in_spike = self._calm_before and run.end - run.start <= self._spike_minutes
            if self._in_spike and is_last:
                self._quiet = Span(self._quiet.start, run.end)
        else:
            calm = run.end - run.start >= self._window_minutes or run.start == 0 or is_last
            if not (self._in_spike and calm):
                ended.append(self._quiet)
                self._quiet = Span(run.start, run.start)
            self._quiet, self._calm_before = Span(self._quiet.start, run.end), calm
        if is_last:
            ended.append(self._quiet)
        end = run.end if is_last else None
        found = [s for s in ended if s.length and (s.length >= self._minutes or s.start == 0 or s.end == end)]
        if end is None or end == 1:
            return found
        # The last minute takes the label of the one before.
        return [Span(s.start, end if s.end == end - 1 else s.end) for s in found if s.start < end - 1]


def count_nonwear(minutes: Array, settings: NonwearSettings) -> dict[str, list[Span]]:
    """Every count method on an (n, 3) array of counts per minute."""
    # The rules ask only whether the vector magnitude is zero, which the largest axis also tells.
    signals = {"axis1": minutes[:, 0], "vm": np.ascontiguousarray(minutes.T).max(axis=0, initial=0)}
    s = settings
    kernels: dict[str, tuple[MinuteKernel, str]] = {
        "choi": (Choi(s.choi_minutes, s.choi_window_minutes, s.choi_spike_minutes), s.choi_signal),
        "troiano": (Troiano(s.troiano_minutes, s.troiano_spike_minutes, s.troiano_spike_counts), "axis1"),
        "zeros": (ZeroRuns(min(ZERO_RUN_MINUTES)), "vm"),
    }
    found = {name: kernel.update(signals[signal]) + kernel.finish() for name, (kernel, signal) in kernels.items()}
    zeros = found.pop("zeros")
    return found | {f"zero_{n}": [span for span in zeros if span.length > n] for n in ZERO_RUN_MINUTES}
