"""One row per day: activity, non-wear by method, the diary, missing data and the window."""

from collections.abc import Iterable
from datetime import date
from typing import Any, NamedTuple

import numpy as np
from markupsafe import Markup

from wearwatch.assessment.diary import Diary
from wearwatch.assessment.timeline import Timeline
from wearwatch.reports.svg import GRID, INK, figure, label, tag
from wearwatch_kernels.spans import Span, runs, scaled, within
from wearwatch_kernels.stream import EPOCH_SECONDS, Array

WIDTH, LEFT, RIGHT, TOP = 1100, 96, 190, 22
ACTIVITY_HEIGHT, LANE_HEIGHT, ROW_GAP = 40, 10, 9
BAR_EPOCHS = 24
BLUE, AMBER, RED = "#1f5f9e", "#8a3f00", "#b3261e"
TEMPERATURES_C, TEMPERATURE_SECONDS = (15, 40), 120
DAY_TYPES = {"worn": "worn", "mail": "in the mail", "still": "lying still", "": ""}
# Each kind has its own pattern or outline, so that it can be told apart in grey print.
STYLES: dict[str, dict[str, Any]] = {
    "Activity": {"fill": BLUE},
    "Temperature, 15 to 40 °C": {"fill": RED},
    "Not worn": {"fill": "url(#not-worn)"},
    "No data": {"fill": "url(#no-data)"},
    "Clipped": {"fill": "url(#clipped)"},
    "Non-wear by one method": {"fill": "#6a7685"},
    "Sleep, from onset to waking": {"fill": "#4b3d7a"},
    "Diary: asleep": {"fill": "#dcd6ee", "stroke": "#6b5b95", "stroke_width": "0.6"},
    "Diary: not worn": {"fill": AMBER},
    "In the window": {"fill": "#1c6b43"},
}
PATTERNS = Markup(
    '<defs><pattern id="not-worn" width="6" height="6" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">'
    '<rect width="6" height="6" fill="#fdf1e0"/><rect width="1.5" height="6" fill="#e5b069"/></pattern>'
    '<pattern id="no-data" width="5" height="5" patternUnits="userSpaceOnUse">'
    '<rect width="5" height="5" fill="#f0f2f5"/><circle cx="2.5" cy="2.5" r="0.8" fill="#8b96a3"/></pattern>'
    '<pattern id="clipped" width="6" height="6" patternUnits="userSpaceOnUse">'
    '<rect width="6" height="6" fill="#fde8e8"/><path d="M0 0L6 6M6 0L0 6" stroke="#c9605a" '
    'stroke-width="0.8"/></pattern></defs>'
)


class Actogram(NamedTuple):
    chart: Markup
    key: Markup
    scale: str


def _activity(timeline: Timeline) -> tuple[Array, float, str]:
    """Counts, as in the plots that OPACH's raters saw; ENMO at rates without counts."""
    if (counts := timeline.values(lambda device: device.minute_counts, "vm")) is not None:
        how = "" if timeline.devices[0].header.brand.has_own_counts else " computed with ActiGraph's algorithm"
        return counts, 6000, f"Bars are vector magnitude counts{how}, up to 6,000 per minute"
    enmo_ug = timeline.values(lambda device: device.epochs, "enmo_ug")
    assert enmo_ug is not None
    return enmo_ug, 200_000, "Bars are ENMO, up to 200 mg"


def _temperature_line(timeline: Timeline, day: Span, base_y: float, per_second: float) -> Markup:
    lines = []
    for device, part in zip(timeline.devices, timeline.parts, strict=True):
        if series := device.temperature:
            times_s = np.arange(max(day.start, part.start), min(day.end, part.end), TEMPERATURE_SECONDS)
            heights = np.interp(
                series.columns["temperature_c"][(times_s - series.start_s) // series.step_s],
                TEMPERATURES_C,
                (0, ACTIVITY_HEIGHT),
            )
            points = zip(LEFT + (times_s - day.start) * per_second, base_y - heights, strict=True)
            text = " ".join(f"{x:.1f},{y:.1f}" for x, y in points if np.isfinite(y))
            lines.append(tag("polyline", points=text, fill="none", stroke=RED, stroke_width="0.9"))
    return Markup().join(lines)


def actogram(
    timeline: Timeline,
    days: list[Any],
    doubtful: list[date],
    diary: Diary | None,
    methods: Iterable[str],
    sleep: list[Span],
) -> Actogram:
    """`days` are the period's rows of the days table."""
    values, top, scale = _activity(timeline)
    per_second = (WIDTH - LEFT - RIGHT) / max(86400, *(day.length for day in timeline.days))
    shading = {
        "Not worn": timeline.joined(lambda device: device.not_worn),
        "Clipped": timeline.joined(lambda device: device.clipped),
        "No data": scaled(runs(~timeline.has_data), timeline.start_s, EPOCH_SECONDS),
    }
    lanes = {
        method: {"Non-wear by one method": found}
        for method in methods
        if (found := timeline.nonwear(method)) is not None
    }
    if sleep:
        lanes["sleep"] = {"Sleep, from onset to waking": sleep}
    if diary:
        lanes["diary"] = {"Diary: asleep": diary.sleep, "Diary: not worn": diary.nonwear}
    row_height = ACTIVITY_HEIGHT + LANE_HEIGHT * len(lanes) + ROW_GAP
    parts = [PATTERNS, *(label(LEFT + hour * 3600 * per_second, 13, f"{hour}:00") for hour in range(0, 25, 3))]

    for i, (span, row) in enumerate(zip(timeline.days, days, strict=False)):
        y, right = TOP + i * row_height, LEFT + span.length * per_second

        def boxes(spans: list[Span], kind: str, box_y: float, height: float, day: Span = span) -> Markup:
            outline = "".join(
                f"M{LEFT + (a - day.start) * per_second:.1f} {box_y}h{max(0.8, (b - a) * per_second):.1f}v{height}"
                f"h-{max(0.8, (b - a) * per_second):.1f}z"
                for a, b in within(spans, day)
            )
            return tag("path", tag("title", kind), d=outline, **STYLES[kind]) if outline else Markup()

        parts += [boxes(spans, kind, y, ACTIVITY_HEIGHT) for kind, spans in shading.items()]
        grid = "".join(f"M{LEFT + hour * 3600 * per_second:.1f} {y}v{row_height - ROW_GAP}" for hour in range(0, 25, 3))
        parts.append(tag("path", d=grid, stroke=GRID))
        own = values[timeline.day(i)]
        # A square root keeps light activity visible beside brisk walking.
        heights = np.sqrt(
            np.minimum(own[: len(own) // BAR_EPOCHS * BAR_EPOCHS].reshape(-1, BAR_EPOCHS).mean(axis=1) / top, 1)
        )
        step, base = BAR_EPOCHS * EPOCH_SECONDS * per_second, y + ACTIVITY_HEIGHT
        bars = "".join(
            f"M{LEFT + (k + 0.5) * step:.1f} {base}v-{heights[k] * ACTIVITY_HEIGHT:.1f}"
            for k in np.flatnonzero(heights > 0.02)
        )
        parts.append(tag("path", d=bars, stroke=BLUE, stroke_width=f"{step:.2f}"))
        parts.append(tag("path", d=f"M{LEFT} {base}H{right:.1f}", stroke=INK, stroke_width="0.6"))
        parts.append(_temperature_line(timeline, span, base, per_second))
        for k, (name, kinds) in enumerate(lanes.items()):
            lane_y = base + 2 + k * LANE_HEIGHT
            parts += [boxes(spans, kind, lane_y, LANE_HEIGHT - 4) for kind, spans in kinds.items()]
            parts.append(label(WIDTH - RIGHT + 6, lane_y + 6.5, name, "start", font_size=9.5))

        day, weight = timeline.dates[i], 700 if row["in_window"] else 400
        parts.append(label(12, y + 14, f"{day:%a} {day.day} {day:%b}", "start", font_size=12, font_weight=weight))
        parts.append(label(12, y + 28, DAY_TYPES[row["day_type"]], "start"))
        if day in doubtful:
            parts.append(label(12, y + 41, "? in doubt", "start", fill=AMBER, font_weight=700))
        if span.length != 86400:
            parts.append(label(WIDTH - 2, y + 45, f"{span.length / 3600:g} h day", "end"))
        if row["in_window"]:
            parts.append(tag("rect", x=0, y=y - ROW_GAP / 2, width=5, height=row_height, **STYLES["In the window"]))
        verdict = "✓ valid" if row["valid"] else "✕ not valid" if row["in_window"] else "outside the window"
        wear = "moving" if row["day_type"] == "mail" and not row["valid"] else "worn"
        parts.append(
            label(WIDTH - 2, y + 17, f"{row['wear_hours']:.1f} h {wear}", "end", font_size=12, font_weight=weight)
        )
        parts.append(label(WIDTH - 2, y + 31, verdict, "end"))

    used = {"Activity", "Non-wear by one method", "In the window", *(kind for kind, spans in shading.items() if spans)}
    used |= {kind for kinds in lanes.values() for kind in kinds}
    if any(device.temperature for device in timeline.devices):
        used.add("Temperature, 15 to 40 °C")
    keys = (
        tag(
            "span",
            tag("svg", tag("rect", width=22, height=12, **style), width=22, height=12, aria_hidden="true") + " " + kind,
        )
        for kind, style in STYLES.items()
        if kind in used
    )
    description = f"Activity and non-wear by day, {timeline.dates[0]} to {timeline.dates[-1]}"
    chart = figure(WIDTH, TOP + row_height * len(timeline.days), description, parts)
    return Actogram(chart, tag("div", Markup(" ").join(keys), class_="key"), f"{scale}, on a square-root scale.")
