"""Which days of a chart are folded into one line, because the device was in the mail or in a drawer."""

from collections.abc import Collection, Sequence
from datetime import date
from itertools import groupby
from typing import NamedTuple

from wearwatch.store.rows import DayRow

# With less wear than this, nobody would call a day partly worn.
STILL_HOURS = 1
SHORTEST_RUN_DAYS = 2


class Run(NamedTuple):
    """Days in a row, as positions in the period's list of days."""

    places: list[int]
    is_folded: bool


def _is_worn(day: DayRow) -> bool:
    return bool(day["valid"]) or day["day_type"] == "worn"


def _may_fold(days: Sequence[DayRow], place: int, doubtful: Collection[date], needed_hours: float) -> bool:
    """False for any day that someone who checks the status might want to count, or not to count."""
    day = days[place]
    if _is_worn(day) or day["clipped_hours"] or date.fromisoformat(day["date"]) in doubtful:
        return False
    # The evening on which a device is first put on, or the morning of its last day, often passes for the mail.
    is_beside_wear = any(map(_is_worn, days[max(0, place - 1) : place + 2]))
    is_in_transit = day["day_type"] == "mail" and not day["in_window"] and not is_beside_wear
    return day["wear_hours"] < (needed_hours if is_in_transit else min(STILL_HOURS, needed_hours))


def day_runs(days: Sequence[DayRow], doubtful: Collection[date], needed_hours: float) -> list[Run]:
    """Every day, in order. A run lies wholly inside or wholly outside the wear window."""

    def kind(place: int) -> tuple[bool, int]:
        return _may_fold(days, place, doubtful, needed_hours), days[place]["in_window"]

    runs = []
    for (is_quiet, _), group in groupby(range(len(days)), kind):
        places = list(group)
        runs.append(Run(places, is_quiet and len(places) >= SHORTEST_RUN_DAYS))
    return runs
