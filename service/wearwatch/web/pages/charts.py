"""The dashboard's small charts."""

from collections.abc import Sequence
from datetime import date, timedelta
from typing import Any

from markupsafe import Markup

from wearwatch.reports.svg import COLOURS, Plot, label, round_ticks

SIZE = (540, 210)
SOLID = {"fill": COLOURS[0]}
HOLLOW = {"fill": "#ffffff", "stroke": COLOURS[0]}
LIMIT = {"stroke": COLOURS[1], "stroke_width": "1.5", "stroke_dasharray": "6 3"}
# Returns are shown by week up to the first of these, then by month, and beyond the second by year.
MOST_WEEKS, MOST_WEEKS_BY_MONTH = 30, 320


def _every(count: int, most: int) -> int:
    """The step that leaves at most this many of `count` labels."""
    return max(1, -(-count // most))


def _limit(plot: Plot, value: float, text: str) -> None:
    plot.rule(value, **LIMIT)
    plot.parts.append(label(plot.width - plot.RIGHT, 13, f"- - {text}", "end", fill=COLOURS[1]))


def _unit_for(weeks: float) -> tuple[str, str]:
    """What one bar stands for, and the pattern of its date."""
    if weeks <= MOST_WEEKS:
        return "week", "%d %b"
    if weeks <= MOST_WEEKS_BY_MONTH:
        return "month", "%b %Y"
    return "year", "%Y"


def _start_of(unit: str, day: date) -> date:
    if unit == "week":
        return day - timedelta(day.weekday())
    if unit == "month":
        return day.replace(day=1)
    return day.replace(month=1, day=1)


def returns_over_time(by_day: Sequence[tuple[str, int, int]]) -> Markup:
    """From (date, returned, valid): by week, or by month or year once a study has run for long."""
    days = [(date.fromisoformat(day), returned, valid) for day, returned, valid in by_day]
    first, last = days[0][0], days[-1][0]
    weeks = (last - first).days / 7
    unit, pattern = _unit_for(weeks)
    bins = {_start_of(unit, first + timedelta(n)): (0, 0) for n in range((last - first).days + 1)}
    for day, returned, valid in days:
        start = _start_of(unit, day)
        returned_so_far, valid_so_far = bins[start]
        bins[start] = (returned_so_far + returned, valid_so_far + valid)
    ticks = [t for t in round_ticks(0, max(4, *(1.1 * returned for returned, _ in bins.values())), 4) if t == int(t)]
    plot = Plot(f"Devices back per {unit}; solid is valid", SIZE, (-0.5, max(len(bins), 6) - 0.5), ticks, "Devices")
    for x, (day, (returned, valid)) in enumerate(bins.items()):
        tip = f"{day:{pattern}}: {returned:,} returned, {valid:,} valid"
        plot.bar(x, 0.7, 0, returned, tip, **HOLLOW)
        plot.bar(x, 0.7, 0, valid, tip, **SOLID)
        if returned and len(bins) <= 16:
            plot.parts.append(label(plot.x(x), plot.y(returned) - 4, f"{valid / returned:.0%}", font_size=10))
    plot.x_axis(list(enumerate(f"{day:{pattern}}" for day in bins))[:: _every(len(bins), 8)])
    return plot.render()


def hours_per_day(days: Sequence[Any], needed_hours: float) -> Markup:
    plot = Plot("Hours per day; solid is a valid day", SIZE, (-0.5, len(days) - 0.5), (0, 6, 12, 18, 25), "Hours")
    for x, day in enumerate(days):
        hours = day["wear_hours"] - day["clipped_hours"]
        plot.bar(x, 0.7, 0, hours, f"{day['date']}: {hours:.1f} h", **(SOLID if day["valid"] else HOLLOW))
    _limit(plot, needed_hours, f"{needed_hours:g} h needed")
    plot.x_axis(
        list(enumerate(str(int(day["date"][8:])) for day in days))[:: _every(len(days), 16)], "Day of the month"
    )
    return plot.render()


def battery(readings: Sequence[tuple[int, int]], start_s: int, end_s: int, flat_volts: float) -> Markup | None:
    inside = [
        ((time_s - start_s) / 86400, millivolts / 1000) for time_s, millivolts in readings if start_s <= time_s <= end_s
    ]
    if len(inside) < 2:
        return None
    length_days = (end_s - start_s) / 86400
    plot = Plot("Battery", SIZE, (0, length_days), (3.0, 3.4, 3.8, 4.2, 4.4), "Volts")
    plot.line([day for day, _ in inside], [volts for _, volts in inside])
    _limit(plot, flat_volts, "flat")
    plot.x_axis(
        ((day, f"{day:g}") for day in round_ticks(0, length_days, 8) if day <= length_days), "Days from the start"
    )
    return plot.render()


def calibration_history(errors_g: Sequence[float], limit_g: float) -> Markup:
    errors_mg = [1000 * error for error in errors_g]
    ticks = round_ticks(0, 1.1 * max(*errors_mg, 1000 * limit_g))
    plot = Plot("Calibration error, as used", SIZE, (0.5, max(len(errors_mg), 4) + 0.5), ticks, "mg")
    uses = range(1, len(errors_mg) + 1)
    plot.line(uses, errors_mg, dots=True)
    _limit(plot, 1000 * limit_g, "limit")
    plot.x_axis([(use, str(use)) for use in uses][:: _every(len(uses), 12)], "Recording, oldest first")
    return plot.render()
