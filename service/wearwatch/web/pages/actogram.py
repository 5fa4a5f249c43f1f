"""The drawings of the day chart: for each day its activity, its non-wear by method, its sleep and its diary."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from typing import Any, NamedTuple

import numpy as np
from markupsafe import Markup

from wearwatch.assessment.diary import Diary
from wearwatch.assessment.timeline import Timeline
from wearwatch.reports.svg import GRID, INK, tag
from wearwatch_kernels.spans import Span, runs, scaled, within
from wearwatch_kernels.stream import DAY_SECONDS, EPOCH_SECONDS, Array

# The page stretches each drawing to its row. Words are in the page itself, so they keep their size.
WIDTH, ACTIVITY_HEIGHT, THIN_LANE_HEIGHT, LANE_HEIGHT = 640, 24, 4, 6
BAR_EPOCHS = 24
HOUR_MARKS = range(0, 25, 3)
BLUE, AMBER, RED = "#1f5f9e", "#8a3f00", "#b3261e"
TEMPERATURES_C, TEMPERATURE_SECONDS = (15, 40), 120
BY_ONE_METHOD = "Non-wear by one method"
# Each kind has its own pattern or outline, so that it can be told apart in grey print.
STYLES: dict[str, dict[str, Any]] = {
    "Activity": {"fill": BLUE},
    "Temperature, 15 to 40 °C": {"fill": RED},
    "Not worn": {"fill": "url(#not-worn)"},
    "No data": {"fill": "url(#no-data)"},
    "Clipped": {"fill": "url(#clipped)"},
    BY_ONE_METHOD: {"fill": "#6a7685"},
    "Sleep, from onset to waking": {"fill": "#4b3d7a"},
    "Diary: asleep": {"fill": "#dcd6ee", "stroke": "#6b5b95", "stroke_width": "0.6"},
    "Diary: not worn": {"fill": AMBER},
    "In the wear window": {"fill": "#1c6b43"},
}
# A page holds these once, outside anything that can be folded.
PATTERNS = Markup(
    '<svg class="unseen" aria-hidden="true">'
    '<defs><pattern id="not-worn" width="6" height="6" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">'
    '<rect width="6" height="6" fill="#fdf1e0"/><rect width="1.5" height="6" fill="#e5b069"/></pattern>'
    '<pattern id="no-data" width="5" height="5" patternUnits="userSpaceOnUse">'
    '<rect width="5" height="5" fill="#f0f2f5"/><circle cx="2.5" cy="2.5" r="0.8" fill="#8b96a3"/></pattern>'
    '<pattern id="clipped" width="6" height="6" patternUnits="userSpaceOnUse">'
    '<rect width="6" height="6" fill="#fde8e8"/><path d="M0 0L6 6M6 0L0 6" stroke="#c9605a" '
    'stroke-width="0.8"/></pattern></defs></svg>'
)


class DrawnDay(NamedTuple):
    date: date
    length_hours: float
    activity: Markup
    # By the name of a non-wear method.
    lanes: dict[str, Markup]


class Actogram(NamedTuple):
    days: list[DrawnDay]
    axis: Markup
    key: Markup
    scale: str


@dataclass(frozen=True)
class Row:
    """Draws on one day. All days share a scale, on which the longest fills the width."""

    day: Span
    per_second: float

    def x(self, time_s: float) -> float:
        return (time_s - self.day.start) * self.per_second

    def boxes(self, spans: list[Span], kind: str, y: float, height: float) -> Markup:
        outline = ""
        for start_s, end_s in within(spans, self.day):
            width = max(0.8, (end_s - start_s) * self.per_second)
            outline += f"M{self.x(start_s):.1f} {y}h{width:.1f}v{height}h-{width:.1f}z"
        return tag("path", tag("title", kind), d=outline, **STYLES[kind]) if outline else Markup()

    def grid(self) -> Markup:
        hours = "".join(f"M{hour * 3600 * self.per_second:.1f} 0v{ACTIVITY_HEIGHT}" for hour in HOUR_MARKS)
        base = f"M0 {ACTIVITY_HEIGHT - 0.3}H{self.x(self.day.end):.1f}"
        return tag("path", d=hours, stroke=GRID) + tag("path", d=base, stroke=INK, stroke_width="0.6")

    def bars(self, values: Array, top: float) -> Markup:
        means = values[: len(values) // BAR_EPOCHS * BAR_EPOCHS].reshape(-1, BAR_EPOCHS).mean(axis=1)
        # A square root keeps light activity visible beside brisk walking.
        heights = np.sqrt(np.minimum(means / top, 1))
        step = BAR_EPOCHS * EPOCH_SECONDS * self.per_second
        outline = "".join(
            f"M{(k + 0.5) * step:.1f} {ACTIVITY_HEIGHT}v-{heights[k] * ACTIVITY_HEIGHT:.1f}"
            for k in np.flatnonzero(heights > 0.02)
        )
        return tag("path", d=outline, stroke=BLUE, stroke_width=f"{step:.2f}")

    def temperature(self, timeline: Timeline) -> Markup:
        lines = []
        for device, part in zip(timeline.devices, timeline.parts, strict=True):
            if series := device.temperature:
                times_s = np.arange(max(self.day.start, part.start), min(self.day.end, part.end), TEMPERATURE_SECONDS)
                degrees_c = series.columns["temperature_c"][(times_s - series.start_s) // series.step_s]
                ys = np.interp(degrees_c, TEMPERATURES_C, (ACTIVITY_HEIGHT, 0))
                xs = (times_s - self.day.start) * self.per_second
                points = (f"{x:.1f},{y:.1f}" for x, y in zip(xs, ys, strict=True) if np.isfinite(y))
                lines.append(tag("polyline", points=" ".join(points), fill="none", stroke=RED, stroke_width="0.9"))
        return Markup().join(lines)


def _activity(timeline: Timeline) -> tuple[Array, float, str]:
    """Counts, as in the plots that OPACH's raters saw; ENMO at rates without counts."""
    if (counts := timeline.values(lambda device: device.minute_counts, "vm")) is not None:
        how = "" if timeline.devices[0].header.brand.has_own_counts else " computed with ActiGraph's algorithm"
        return counts, 6000, f"Bars are vector magnitude counts{how}, up to 6,000 per minute"
    enmo_ug = timeline.values(lambda device: device.epochs, "enmo_ug")
    assert enmo_ug is not None
    return enmo_ug, 200_000, "Bars are ENMO, up to 200 mg"


def _drawing(height: int, parts: Iterable[Markup]) -> Markup:
    size = {"viewBox": f"0 0 {WIDTH} {height}", "height": height, "preserveAspectRatio": "none"}
    return tag("svg", Markup().join(parts), aria_hidden="true", **size)


def _axis(longest_day_s: int) -> Markup:
    marks = (tag("text", f"{hour}:00", x=f"{hour * 3600 / longest_day_s:.2%}", y=11) for hour in HOUR_MARKS)
    return tag("svg", Markup().join(marks), height=14, aria_hidden="true")


def _key(kinds: set[str]) -> Markup:
    entries = []
    for kind, style in STYLES.items():
        if kind in kinds:
            sample = tag("svg", tag("rect", width=16, height=11, **style), width=16, height=11, aria_hidden="true")
            entries.append(tag("span", sample + " " + kind, class_="lane-key" if kind == BY_ONE_METHOD else ""))
    return tag("div", Markup(" ").join(entries), class_="key")


def actogram(timeline: Timeline, diary: Diary | None, methods: Iterable[str], sleep: list[Span]) -> Actogram:
    values, top, scale = _activity(timeline)
    longest_day_s = max(DAY_SECONDS, *(day.length for day in timeline.days))
    shading = {
        "Not worn": timeline.joined(lambda device: device.not_worn),
        "Clipped": timeline.joined(lambda device: device.clipped),
        "No data": scaled(runs(~timeline.has_data), timeline.start_s, EPOCH_SECONDS),
    }
    by_method = {method: found for method in methods if (found := timeline.nonwear(method)) is not None}
    thin_lanes = [{"Sleep, from onset to waking": sleep}] if sleep else []
    if diary:
        thin_lanes.append({"Diary: asleep": diary.sleep, "Diary: not worn": diary.nonwear})

    days = []
    for place, span in enumerate(timeline.days):
        row = Row(span, WIDTH / longest_day_s)
        parts = [row.boxes(spans, kind, 0, ACTIVITY_HEIGHT) for kind, spans in shading.items()]
        parts += [row.grid(), row.bars(values[timeline.day(place)], top), row.temperature(timeline)]
        for number, kinds in enumerate(thin_lanes):
            y = ACTIVITY_HEIGHT + 1 + number * THIN_LANE_HEIGHT
            parts += [row.boxes(spans, kind, y, THIN_LANE_HEIGHT - 1) for kind, spans in kinds.items()]
        activity = _drawing(ACTIVITY_HEIGHT + THIN_LANE_HEIGHT * len(thin_lanes), parts)
        lanes = {
            method: _drawing(LANE_HEIGHT, [row.boxes(spans, BY_ONE_METHOD, 0, LANE_HEIGHT)])
            for method, spans in by_method.items()
        }
        days.append(DrawnDay(timeline.dates[place], span.length / 3600, activity, lanes))

    used = {"Activity", BY_ONE_METHOD, "In the wear window", *(kind for kind, spans in shading.items() if spans)}
    used |= {kind for kinds in thin_lanes for kind in kinds}
    if any(device.temperature for device in timeline.devices):
        used.add("Temperature, 15 to 40 °C")
    return Actogram(days, _axis(longest_day_s), _key(used), f"{scale}, on a square-root scale.")
