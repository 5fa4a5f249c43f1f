"""What a diary says about one wear period, and how each non-wear method compares with it."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import get_args

import numpy as np

from wearwatch.assessment.timeline import Timeline
from wearwatch.text.clock import zone_offset_s
from wearwatch_kernels.detach import AHEAD_SECONDS
from wearwatch_kernels.spans import Span, gaps, merged, within
from wearwatch_kernels.stream import Array
from wearwatch_kernels.validation import Tally, compare
from wearwatch_schemas.people import DiaryEntry
from wearwatch_schemas.protocol import Method, NonwearSettings

METHODS: tuple[str, ...] = get_args(Method)
PHASES = ("total", "waking", "sleeping", "waking (detected sleep)", "sleeping (detected sleep)")
SD_RANGE_MINUTES = 60


@dataclass(frozen=True)
class Diary:
    """In UTC. `span` runs from the first to the last time in the diary."""

    span: Span
    nonwear: list[Span]
    sleep: list[Span]
    # None where the diary has neither `wear` nor `sleep` rows, and so does not say when wear began.
    worn: Span | None


def in_utc(entry: DiaryEntry, start_s: int, end_s: int, zone: str) -> Span:
    """Two of the entry's times as a span in UTC."""
    return Span(*(time_s - (0 if entry.is_utc else zone_offset_s(time_s, zone)) for time_s in (start_s, end_s)))


def read_diary(entries: Iterable[DiaryEntry], zone: str, period: Span) -> Diary | None:
    """From the entries that touch the period; other visits have their own."""
    events: dict[str, list[Span]] = {"wear": [], "nonwear": [], "sleep": []}
    for entry in entries:
        if entry.event in events and (span := in_utc(entry, entry.start_s, entry.end_s, zone)).overlap(period):
            events[entry.event].append(span)
    if not (spans := merged(span for own in events.values() for span in own)):
        return None
    whole = Span(spans[0].start, spans[-1].end)
    # Where wear is listed, all other time in the diary is non-wear.
    unlisted = gaps(events["wear"], whole) if events["wear"] else []
    nonwear = merged(events["nonwear"] + unlisted)
    worn = gaps(nonwear, whole) if events["wear"] or events["sleep"] else []
    return Diary(whole, nonwear, merged(events["sleep"]), Span(worn[0].start, worn[-1].end) if worn else None)


def shortest_minutes(method: str, settings: NonwearSettings) -> int:
    """The method's N: diary periods up to this long are beyond its reach."""
    fixed = {"sd_range": SD_RANGE_MINUTES, "choi": settings.choi_minutes, "troiano": settings.troiano_minutes}
    if method == "detach":
        return AHEAD_SECONDS // 60
    return fixed.get(method) or int(method.removeprefix("zero_"))


def tallies(diary: Diary, detected_sleep: list[Span], timeline: Timeline, settings: NonwearSettings) -> Array:
    """A (method, phase, field of `Tally`) table; all zero for a method that the files do not allow."""
    table = np.zeros((len(METHODS), len(PHASES), len(Tally._fields)), np.int32)
    total = within([diary.span], timeline.span)[0]
    phases = [[total]]
    for sleep in (diary.sleep, [] if diary.sleep else merged(detected_sleep)):
        # Without any sleep nobody knows which time was waking.
        phases += [gaps(sleep, total) if sleep else [], within(sleep, total)]
    for i, method in enumerate(METHODS):
        if (detected := timeline.nonwear(method)) is not None:
            table[i] = [compare(diary.nonwear, detected, own, shortest_minutes(method, settings)) for own in phases]
    return table
