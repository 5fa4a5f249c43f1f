"""Half-open intervals, and sorted lists of them."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from wearwatch_kernels.stream import Array


class Span(NamedTuple):
    """From `start` up to, but not including, `end`."""

    start: int
    end: int

    @property
    def length(self) -> int:
        return self.end - self.start

    def overlap(self, other: "Span") -> int:
        # Without min and max, which take three times as long here, in the most called function of an assessment.
        start = self.start if self.start > other.start else other.start
        end = self.end if self.end < other.end else other.end
        return end - start if end > start else 0


def run_edges(mask: Array) -> tuple[Array, Array]:
    """The starts and the ends of the runs in which `mask` is true."""
    padded = np.zeros(len(mask) + 2, bool)
    padded[1:-1] = mask
    edges = np.flatnonzero(padded[1:] != padded[:-1])
    return edges[::2], edges[1::2]


def runs(mask: Array, longer_than: int = 0) -> list[Span]:
    """Where `mask` is true."""
    starts, ends = run_edges(mask)
    if longer_than:
        is_long = ends - starts > longer_than
        starts, ends = starts[is_long], ends[is_long]
    return list(map(Span, starts.tolist(), ends.tolist()))


def longest(spans: Iterable[Span]) -> Span | None:
    """The first of equals."""
    return max(spans, key=lambda span: span.end - span.start, default=None)


def mask_of(spans: Iterable[Span], origin: int, step: int, steps: int) -> Array:
    """Which of the steps from `origin` begin inside one of the spans."""
    mask = np.zeros(steps, bool)
    for start, end in spans:
        mask[max(0, -((origin - start) // step)) : max(0, -((origin - end) // step))] = True
    return mask


def scaled(spans: Iterable[Span], origin: int, step: int) -> list[Span]:
    """Spans of indices as spans of time."""
    return [Span(origin + start * step, origin + end * step) for start, end in spans]


def merged(spans: Iterable[Span]) -> list[Span]:
    """Sorted, with spans that touch or overlap made one."""
    result: list[Span] = []
    for span in sorted(spans):
        if result and span.start <= result[-1].end:
            result[-1] = Span(result[-1].start, max(result[-1].end, span.end))
        elif span.length > 0:
            result.append(span)
    return result


def within(spans: Iterable[Span], bounds: Span) -> list[Span]:
    first, last = bounds
    inside = [(start, end) for start, end in spans if start < last and first < end and start < end and first < last]
    return [Span(max(start, first), min(end, last)) for start, end in inside]


def gaps(spans: Iterable[Span], bounds: Span) -> list[Span]:
    """The parts of `bounds` that no span covers."""
    edges = [bounds.start, *(edge for span in merged(within(spans, bounds)) for edge in span), bounds.end]
    return [Span(start, end) for start, end in zip(edges[::2], edges[1::2], strict=True) if end > start]


def total_length(spans: Iterable[Span]) -> int:
    return sum([end - start for start, end in spans])


def total_overlap(first: Iterable[Span], second: list[Span]) -> int:
    return sum([a.overlap(b) for a in first for b in second])
