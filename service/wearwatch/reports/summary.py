"""A page for the participant, in lay words: their days, steps and sleep. It judges nothing."""

import math
from collections.abc import Sequence
from datetime import date
from typing import Any, NamedTuple

from markupsafe import Markup

from wearwatch.exports import tables
from wearwatch.reports.svg import COLOURS, Plot, label, round_ticks
from wearwatch.reports.templating import templates
from wearwatch.store.study import Study

Row = dict[str, Any]
OF_PERSON = "participant,visit,valid_days,steps,sleep_hours,valid_nights"
MOST_LABELS = 10


class Summary(NamedTuple):
    person: Row
    first: date
    last: date
    wear_hours: float
    charts: dict[str, Markup]


def _chart(title: str, unit: str, values: dict[date, float], decimals: int) -> Markup:
    ticks = round_ticks(0, 1.15 * max(1, *values.values()), 4)
    plot = Plot(title, (640, 170), (-0.5, len(values) - 0.5), ticks, unit)
    for x, (day, value) in enumerate(values.items()):
        plot.bar(x, 0.6, 0, value, f"{day}", fill=COLOURS[0])
        if len(values) <= MOST_LABELS:
            plot.parts.append(label(plot.x(x), plot.y(value) - 4, f"{value:,.{decimals}f}"))
    names = [(x, f"{day:%a} {day.day}") for x, day in enumerate(values)]
    plot.x_axis(names[:: math.ceil(len(names) / MOST_LABELS)])
    return plot.render()


def _summary(study: Study, person: Row) -> Summary | None:
    def by_day(table: str, day: str, column: str) -> dict[date, float]:
        rows = tables.rows(study, table, person["participant"], valid=True, columns=f"visit,{day},{column}")
        own = (row for row in rows if row["visit"] == person["visit"] and row[column] is not None)
        return {date.fromisoformat(row[day]): row[column] for row in own}

    if not (hours := by_day("days", "date", "valid_hours")):
        return None
    charts = {"wear": _chart("Hours that you wore it", "Hours", hours, 0)}
    if person["steps"] is not None and (steps := by_day("days", "date", "steps")):
        charts["steps"] = _chart("Steps on each day", "", steps, 0)
    if person["sleep_hours"] is not None and (nights := by_day("nights", "night", "sleep_hours")):
        charts["sleep"] = _chart("The night that began on each day", "Hours", nights, 1)
    return Summary(person, min(hours), max(hours), sum(hours.values()) / len(hours), charts)


def summaries(study: Study, wanted: Sequence[tuple[str, str]]) -> list[Summary]:
    """Of these participants' visits, or of all their visits where none is named. Only a valid visit has one."""
    found = []
    for participant, visit in wanted:
        people = list(tables.rows(study, "participants", participant, valid=True, columns=OF_PERSON))
        found += [_summary(study, person) for person in people if visit in ("", person["visit"])]
    return [summary for summary in found if summary]


def render_summaries(study: Study, found: list[Summary]) -> str:
    return templates.get_template("summary.html").render(settings=study.settings, summaries=found)
