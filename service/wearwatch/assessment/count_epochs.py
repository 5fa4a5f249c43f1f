"""Stored counts summed over longer epochs."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from wearwatch.measuring.series import COUNT_COLUMNS, Source, read_batches
from wearwatch_kernels.stream import Array


class CountEpochs(NamedTuple):
    """Epochs on clock multiples of `step_s`; the first and last may cover fewer seconds."""

    start_s: int
    step_s: int
    counts: Array
    missing_s: Array
    covered_s: Array
    # NaN where the file has none.
    steps: Array


def _sums(values: Array, lead: int, size: int) -> Array:
    """The sums of every `size` values, where the first group lacks `lead` of them."""
    groups = -(-(lead + len(values)) // size)
    if not values.any():
        return np.zeros(groups, np.int64)
    # A product with ones is the quickest way to add up short rows, and is exact for whole numbers.
    padded = np.empty(groups * size)
    padded[:lead] = padded[lead + len(values) :] = 0
    padded[lead : lead + len(values)] = values
    return (padded.reshape(groups, size) @ np.ones(size)).astype(np.int64)


def count_epochs(source: Source, step_s: int, clock_shift_s: int = 0) -> Iterator[CountEpochs]:
    """`step_s` is a multiple of the stored epoch. Epochs align with the device's clock plus the shift."""
    held: CountEpochs | None = None
    for batch in read_batches(source):
        if not batch.rows:
            continue
        size = step_s // batch.step_s
        lead = (batch.start_s + clock_shift_s) % step_s // batch.step_s
        starts = np.maximum(np.arange(-lead, batch.rows, size), 0)
        sums = [_sums(batch.columns[name], lead, size) for name in (*COUNT_COLUMNS, "missing")]
        covered_s = np.diff(starts, append=batch.rows) * batch.step_s
        start_s = batch.start_s - lead * batch.step_s
        steps = np.full(len(starts), np.nan)
        if (stored := batch.columns.get("steps")) is not None:
            steps = np.add.reduceat(np.where(stored < 0, np.nan, stored), starts)
        epochs = CountEpochs(start_s, step_s, np.column_stack(sums[:3]), sums[3] * batch.step_s, covered_s, steps)
        if held and lead:
            for own, earlier in zip(epochs[2:], held[2:], strict=True):
                own[0] += earlier[-1]
            held = CountEpochs(held.start_s, step_s, *(column[:-1] for column in held[2:]))
        if held:
            yield held
        held = epochs
    if held:
        yield held
