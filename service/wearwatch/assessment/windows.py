"""The candidate wear windows of a period, and the protocol's choice among them. Spans are in days."""

import numpy as np

from wearwatch.assessment.diary import Diary
from wearwatch.assessment.timeline import EPOCHS_PER_HOUR, Timeline
from wearwatch_kernels.spans import Span
from wearwatch_kernels.stream import Array
from wearwatch_kernels.wear_window import DayActivity, log_window, opach_window
from wearwatch_schemas.people import WindowOverride
from wearwatch_schemas.protocol import WindowSettings


def _day_activity(timeline: Timeline) -> DayActivity:
    counts, choi = timeline.values(lambda device: device.window_counts, "vm"), timeline.nonwear("choi")
    # At rates without counts, wear by the study's own method stands in for both.
    moving = timeline.worn if counts is None else counts > 0
    worn = timeline.worn if choi is None else timeline.has_data & ~timeline.mask(choi)
    days = [moving[timeline.day(i)] for i in range(len(timeline.days))]
    return DayActivity(
        nonzero_share=np.array([np.count_nonzero(day) / len(day) for day in days]),
        leading_zero_hours=np.array([day.argmax() if day.any() else len(day) for day in days]) / EPOCHS_PER_HOUR,
        wear_hours=timeline.hours_per_day(worn),
    )


def candidates(
    timeline: Timeline, diary: Diary | None, override: WindowOverride | None, settings: WindowSettings
) -> dict[str, Span]:
    """By source: `algorithm`, `log` and `reviewer`, where each exists."""
    found = {"algorithm": opach_window(_day_activity(timeline), settings)}
    if diary and diary.worn and (days := [i for i, day in enumerate(timeline.days) if day.overlap(diary.worn)]):
        late_hours = (diary.worn.start - timeline.days[days[0]].start) / 3600
        logged = Span(days[0], days[-1] + 1)
        found["log"] = logged if settings.rule == "diary" else log_window(logged, late_hours, settings)
    if override:
        found["reviewer"] = timeline.days_between(override.start, override.end)
    return {source: window for source, window in found.items() if window}


def choose(
    timeline: Timeline, found: dict[str, Span], is_long_enough: Array, settings: WindowSettings
) -> tuple[str, Span | None]:
    """The window that counts, and its source."""
    if "reviewer" in found:
        return "reviewer", found["reviewer"]
    if settings.rule == "all":
        return "protocol", Span(0, len(timeline.days))
    if settings.rule == "first_midnight":
        first = int(timeline.span.start > timeline.start_s)
        window = Span(first, min(first + settings.days, len(timeline.days)))
        return ("protocol", window) if window.length else ("", None)
    valid_days = {source: is_long_enough[slice(*window)].sum() for source, window in found.items()}
    if "log" in found and (settings.rule == "diary" or valid_days["log"] >= valid_days.get("algorithm", 0)):
        return "log", found["log"]
    return ("algorithm", found["algorithm"]) if "algorithm" in found else ("", None)
