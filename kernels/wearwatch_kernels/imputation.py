"""Filling invalid epochs from the same clock time on other days, and what that series is used for."""

import numpy as np

from wearwatch_kernels.stream import DAY_SECONDS, EPOCH_SECONDS, Array

EPOCHS_PER_DAY = DAY_SECONDS // EPOCH_SECONDS
QUARTERS_PER_DAY = 96
EPOCHS_PER_QUARTER = EPOCHS_PER_DAY // QUARTERS_PER_DAY


class Imputer:
    """`slots` gives each epoch's local time of day, in epochs since 00:00."""

    def __init__(self, slots: Array, valid: Array) -> None:
        self._slots, self._valid = slots, valid
        self._valid_slots = slots[valid]
        self._days_per_slot = np.bincount(self._valid_slots, minlength=EPOCHS_PER_DAY)

    @property
    def cycle_share(self) -> float:
        """The share of the 24 hours that has a valid epoch on some day."""
        return np.count_nonzero(self._days_per_slot) / EPOCHS_PER_DAY

    def impute(self, values: Array) -> Array:
        sums = np.bincount(self._valid_slots, values[self._valid], EPOCHS_PER_DAY)
        usual = (sums / np.maximum(self._days_per_slot, 1)).astype(values.dtype)
        return np.where(self._valid, values, usual[self._slots])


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


def quarter_hour_means(values: Array, slots: Array) -> Array:
    """The mean for each quarter hour of the local clock; NaN for one that never occurs."""
    quarters = slots // EPOCHS_PER_QUARTER
    epochs = np.bincount(quarters, minlength=QUARTERS_PER_DAY)
    return np.bincount(quarters, values, QUARTERS_PER_DAY) / np.where(epochs, epochs, np.nan)
