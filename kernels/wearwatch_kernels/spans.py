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
        return max(0, min(self.end, other.end) - max(self.start, other.start))


def runs(mask: Array) -> list[Span]:
    """Where `mask` is true."""
    padded = np.concatenate([[False], mask, [False]])
    edges = np.flatnonzero(padded[1:] != padded[:-1]).tolist()
    return [Span(start, end) for start, end in zip(edges[::2], edges[1::2], strict=True)]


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
    return [Span(max(s.start, bounds.start), min(s.end, bounds.end)) for s in spans if s.overlap(bounds)]


def gaps(spans: Iterable[Span], bounds: Span) -> list[Span]:
    """The parts of `bounds` that no span covers."""
    edges = [bounds.start, *(edge for span in merged(within(spans, bounds)) for edge in span), bounds.end]
    return [Span(start, end) for start, end in zip(edges[::2], edges[1::2], strict=True) if end > start]


def total_length(spans: Iterable[Span]) -> int:
    return sum(span.length for span in spans)


def total_overlap(first: Iterable[Span], second: list[Span]) -> int:
    return sum(a.overlap(b) for a in first for b in second)
