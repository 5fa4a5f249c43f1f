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
    """A class's limits, such as "100 to <2020 axis 1 counts/60 s"; empty if the set lacks this class."""
    # Where each class begins. The highest has no end, and a set may lack some.
    edges: list[float | None] = [0, *own.lows, None, None, None]
    bounds = {kind: (edges[level], edges[level + 1]) for level, kind in enumerate(CLASSES)}
    moderate_from = edges[2]
    bounds |= {"mvpa": (moderate_from, None), "high_light": (own.high_light, moderate_from)}
    low, high = bounds[name]
    if low is None:
        return ""
    unit = f"{SIGNALS[own.signal]}/{own.epoch_seconds} s"
    if high is None:
        return f"≥{low:g} {unit}"
    return f"{low:g} to <{high:g} {unit}" if low else f"<{high:g} {unit}"


def sets_of(protocol: Protocol, in_use: Sequence[str]) -> list[CutPoints]:
    """The sets of cut points that `in_use` names, or before there are results the study's choice for adults."""
    adults = chosen_sets(protocol.activity, is_child=False)
    possible = dict.fromkeys([*adults, *chosen_sets(protocol.activity, is_child=True), *wrist_sets(protocol.activity)])
    return [own for own in possible if label_of(own) in in_use] or adults


def with_numbers(column: Column, protocol: Protocol, sets: Sequence[CutPoints]) -> Column:
    """The column with the study's values in place of `{day_hours}`, `{light}` and the like."""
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
        if len(ranges) > 1:
            numbers[name] = "by the row's `cut_points`"
            listed = "; ".join(f"{limits or 'empty'} for {label}" for label, limits in ranges.items())
            more = f" The limits are {listed}."
        elif any(ranges.values()):
            [(label, limits)] = ranges.items()
            numbers[name] = limits
            more = f" The cut points are {label}."
        else:
            numbers[name] = "not in this study's cut points"
    return column._replace(meaning=column.meaning.format_map(numbers) + more)
