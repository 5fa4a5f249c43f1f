"""Putting a study's own limits into the meanings of its columns."""

from collections.abc import Sequence

from wearwatch.assessment.intensity import chosen_sets, label_of, wrist_sets
from wearwatch.exports.columns.kinds import Column
from wearwatch.text.wording import counted
from wearwatch_schemas.cut_points import CLASSES, CutPoints
from wearwatch_schemas.protocol import Protocol

SIGNALS = {"axis1": "axis 1 counts", "vm": "VM counts", "enmo": "mg ENMO"}
RANGES = (*CLASSES, "mvpa", "high_light")


def _range(own: CutPoints, name: str) -> str:
    """Such as "100 to <2020 axis 1 counts/60 s"; empty if the set lacks this class."""
    edges: list[float | None] = [0, *own.lows, None, None, None]
    bounds = {kind: (edges[level], edges[level + 1]) for level, kind in enumerate(CLASSES)}
    low, high = (bounds | {"mvpa": (edges[2], None), "high_light": (own.high_light, edges[2])})[name]
    if low is None:
        return ""
    limits = f"≥{low:g}" if high is None else f"{low:g} to <{high:g}" if low else f"<{high:g}"
    return f"{limits} {SIGNALS[own.signal]}/{own.epoch_seconds} s"


def sets_of(protocol: Protocol, in_use: Sequence[str]) -> list[CutPoints]:
    """Those that `in_use` names, or before there are results the study's choice for adults."""
    adults = chosen_sets(protocol.activity, is_child=False)
    possible = dict.fromkeys([*adults, *chosen_sets(protocol.activity, is_child=True), *wrist_sets(protocol.activity)])
    return [own for own in possible if label_of(own) in in_use] or adults


def with_numbers(column: Column, protocol: Protocol, sets: Sequence[CutPoints]) -> Column:
    if "{" not in column.meaning:
        return column
    numbers = {
        "day_hours": f"{protocol.validity.day_hours:g}",
        "night_hours": f"{protocol.sleep.night_hours:g}",
        "nights_for_a_mean": counted(protocol.sleep.nights_for_a_mean, "valid night"),
    }
    more = ""
    for name in (name for name in RANGES if f"{{{name}}}" in column.meaning):
        ranges = {label_of(own): _range(own, name) for own in sets}
        numbers[name] = next(iter(ranges.values())) if len(ranges) == 1 else "by the row's `cut_points`" * bool(ranges)
        numbers[name] = numbers[name] or "not in this study's cut points"
        if len(ranges) > 1:
            listed = "; ".join(f"{limits or 'empty'} for {label}" for label, limits in ranges.items())
            more = f" The limits are {listed}."
        elif any(ranges.values()):
            more = f" The cut points are {next(iter(ranges))}."
    return column._replace(meaning=column.meaning.format_map(numbers) + more)
