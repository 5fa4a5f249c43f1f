"""Filling invalid epochs from the same clock time on other days, and what that series is used for."""

from collections.abc import Sequence

import numpy as np

from wearwatch_kernels.stream import DAY_SECONDS, EPOCH_SECONDS, Array

EPOCHS_PER_DAY = DAY_SECONDS // EPOCH_SECONDS
QUARTERS_PER_DAY = 96
EPOCHS_PER_QUARTER = EPOCHS_PER_DAY // QUARTERS_PER_DAY


def is_by_day(slots: Array) -> bool:
    """Whether they are whole days without a clock change, which can be added up as the rows of a table."""
    return not len(slots) % EPOCHS_PER_DAY and bool(
        (slots.reshape(-1, EPOCHS_PER_DAY) == np.arange(EPOCHS_PER_DAY)).all()
    )


class Imputer:
    """`slots` gives each epoch's local time of day, in epochs since 00:00."""

    def __init__(self, slots: Array, valid: Array) -> None:
        self._slots, self._valid = slots, valid
        self._is_by_day = is_by_day(slots)
        self._days_per_slot = self._sums(valid)

    def _sums(self, values: Array) -> Array:
        if self._is_by_day:
            return values.reshape(-1, EPOCHS_PER_DAY).sum(axis=0, dtype=float)
        return np.bincount(self._slots, values, EPOCHS_PER_DAY)

    @property
    def cycle_share(self) -> float:
        """The share of the 24 hours that has a valid epoch on some day."""
        return np.count_nonzero(self._days_per_slot) / EPOCHS_PER_DAY

    def impute(self, values: Array) -> Array:
        sums = self._sums(np.where(self._valid, values, 0))
        usual = (sums / np.maximum(self._days_per_slot, 1)).astype(values.dtype)
        filling = np.tile(usual, len(values) // EPOCHS_PER_DAY) if self._is_by_day else usual[self._slots]
        return np.where(self._valid, values, filling)


def long_axis(imputed_angles: list[Array]) -> int | None:
    """The axis whose angle correlates best with itself 24 h later; None with under two days."""
    if len(imputed_angles[0]) < 2 * EPOCHS_PER_DAY:
        return None
    correlations = {}
    for axis, angle in enumerate(imputed_angles):
        now, later = angle[:-EPOCHS_PER_DAY], angle[EPOCHS_PER_DAY:]
        now, later = now - now.mean(), later - later.mean()
        if spread := np.sqrt(float(now @ now) * float(later @ later)):
            correlations[axis] = float(now @ later) / spread
    return max(correlations, key=lambda axis: correlations[axis], default=None)


def quarter_hour_means(columns: Sequence[Array], slots: Array, kept: Array) -> Array:
    """A (quarter hour of the local clock, column) table of the means of the `kept` epochs; NaN where there are none."""
    firsts = np.flatnonzero(np.diff(slots // EPOCHS_PER_QUARTER, prepend=-1))
    quarters = slots[firsts] // EPOCHS_PER_QUARTER

    def sums(values: Array) -> Array:
        return np.bincount(quarters, np.add.reduceat(values, firsts, dtype=float), QUARTERS_PER_DAY)

    epochs = sums(kept)
    return np.column_stack([sums(values * kept) / np.where(epochs, epochs, np.nan) for values in columns])
