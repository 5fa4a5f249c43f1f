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


def may_fold(day: DayRow, doubtful: Collection[date], needed_hours: float) -> bool:
    """False for any day that someone who checks the status might want to count, or not to count."""
    is_in_doubt = date.fromisoformat(day["date"]) in doubtful
    if day["valid"] or day["day_type"] == "worn" or day["clipped_hours"] or is_in_doubt:
        return False
    is_in_transit = day["day_type"] == "mail" and not day["in_window"]
    return day["wear_hours"] < (needed_hours if is_in_transit else min(STILL_HOURS, needed_hours))


def day_runs(days: Sequence[DayRow], doubtful: Collection[date], needed_hours: float) -> list[Run]:
    """Every day, in order. A run lies wholly inside or wholly outside the wear window."""

    def kind(place: int) -> tuple[bool, int]:
        return may_fold(days[place], doubtful, needed_hours), days[place]["in_window"]

    runs = []
    for (is_quiet, _), group in groupby(range(len(days)), kind):
        places = list(group)
        runs.append(Run(places, is_quiet and len(places) >= SHORTEST_RUN_DAYS))
    return runs
