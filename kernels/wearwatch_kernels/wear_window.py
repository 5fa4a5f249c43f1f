"""Finding the days on which a mailed device was worn (Rillamas-Sun et al. 2015). Spans are in days."""

from typing import NamedTuple

import numpy as np

from wearwatch_kernels.spans import Span, runs
from wearwatch_kernels.stream import Array
from wearwatch_schemas.protocol import WindowSettings

AGREEMENTS = {
    "identical": "Identical",
    "shifted_1_day": "Same length, shifted by 1 day",
    "shifted_more": "Same length, shifted by 2 days or more",
    "length_1_day": "Length differs by 1 day",
    "length_more": "Length differs by 2 days or more",
}


class DayActivity(NamedTuple):
    """One value per calendar day. Time outside the recording counts as zeros."""

    nonzero_share: Array
    leading_zero_hours: Array
    wear_hours: Array


def opach_window(days: DayActivity, settings: WindowSettings) -> Span | None:
    # Rounded, so that sums of equal wear tie exactly.
    wear_before = np.concatenate([[0], np.cumsum(np.round(days.wear_hours * 3600))])
    active = runs(days.nonzero_share > settings.active_share)
    if not active:
        return None
    start, end = max(active, key=lambda run: (run.length, wear_before[run.end] - wear_before[run.start]))
    start += bool(days.leading_zero_hours[start] > settings.leading_zero_hours)
    if end - start <= settings.days:
        return Span(start, end) if end > start else None
    starts = np.arange(start, end - settings.days + 1)
    best = int(starts[np.argmax(wear_before[starts + settings.days] - wear_before[starts])])
    return Span(best, best + settings.days)


def log_window(worn_days: Span, first_day_late_hours: float, settings: WindowSettings) -> Span:
    """A log that covers more than a window keeps its first days, less one that was begun late."""
    if worn_days.length <= settings.days:
        return worn_days
    start = worn_days.start + (first_day_late_hours > settings.leading_zero_hours)
    return Span(start, start + settings.days)


def agreement(first: Span, second: Span) -> str:
    """The row of that paper's Table 3."""
    if difference := abs(first.length - second.length):
        return "length_1_day" if difference == 1 else "length_more"
    return {0: "identical", 1: "shifted_1_day"}.get(abs(first.start - second.start), "shifted_more")


def best_days(stretch: Span, is_valid: Array, wear_hours: Array, most_days: int) -> Array:
    """A mask of up to `most_days` days of the stretch, with as many valid ones as possible.

    They are consecutive unless leaving out a day that is not valid makes room for one that is.
    """
    chosen = np.zeros(len(is_valid), bool)
    valid_before = np.concatenate([[0], np.cumsum(is_valid)])
    wear_before = np.concatenate([[0], np.cumsum(np.round(wear_hours * 3600))])
    wanted = min(most_days, valid_before[stretch.end] - valid_before[stretch.start])
    for length in range(min(most_days, stretch.length), stretch.length + 1):
        starts = np.arange(stretch.start, stretch.end - length + 1)
        starts = starts[valid_before[starts + length] - valid_before[starts] == wanted]
        if len(starts):
            start = starts[np.argmax(wear_before[starts + length] - wear_before[starts])]
            ranked = sorted(range(start, start + length), key=lambda day: (not is_valid[day], -wear_hours[day]))
            chosen[ranked[:most_days]] = True
            break
    return chosen
