"""Comparisons with diaries per wear period, and their running total, which keeps `validate` quick."""

import numpy as np

from wearwatch.assessment.diary import METHODS, PHASES
from wearwatch.store import scope
from wearwatch.store.study import Study
from wearwatch_kernels.stream import DAY_SECONDS, Array
from wearwatch_kernels.validation import Tally

SHAPE = (len(METHODS), len(PHASES), len(Tally._fields))


def totals(study: Study) -> Array:
    if not scope.of(study).is_whole:
        blobs = study.db.execute("select blob from tallies")
        return sum((np.frombuffer(blob, "<i4").reshape(SHAPE) for (blob,) in blobs), np.zeros(SHAPE, np.int64))
    content = study.value("select blob from tally_totals")
    return np.frombuffer(content, "<i8").reshape(SHAPE) if content else np.zeros(SHAPE, np.int64)


def _add_to_totals(study: Study, change: Array) -> None:
    study.insert("tally_totals", "replace", id=1, blob=(totals(study) + change).astype("<i8").tobytes())


def save(study: Study, period: int, table: Array) -> None:
    # What the diary itself says is the same under every method that the recording has.
    whole = Tally(*table[:, 0].max(axis=0).tolist())
    days = whole.phase_s / DAY_SECONDS
    rates = {"periods_per_day": whole.any_diary_periods / days, "minutes_per_day": whole.any_diary_s / 60 / days}
    study.insert("tallies", period=period, **rates, blob=table.astype("<i4").tobytes())
    _add_to_totals(study, table)


def withdraw(study: Study, period: int) -> None:
    """Call this before the period is deleted."""
    if content := study.value("select blob from tallies where period = ?", period):
        _add_to_totals(study, -np.frombuffer(content, "<i4").reshape(SHAPE))
