"""Small server-drawn charts. Series differ in dash or fill as well as colour."""

import math
from collections.abc import Callable, Iterable, Sequence
from typing import Any

import numpy as np
from markupsafe import Markup

from wearwatch_kernels.cohort import Box
from wearwatch_kernels.stream import Array

COLOURS = ("#1f5f9e", "#b85c00", "#3d7a4f", "#6b5b95")
DASHES = ("none", "6 3", "2 3", "8 3 2 3")
INK, GRID = "#44505e", "#e1e6ec"
MOST_OUTLIERS = 12


def tag(name: str, content: Any = "", **attributes: Any) -> Markup:
    """Text and attribute values are escaped. `stroke_width` gives `stroke-width`, `class_` gives `class`."""
    pairs = (
        Markup(' {}="{}"').format(
            key.rstrip("_").replace("_", "-"), f"{value:.1f}" if isinstance(value, float) else value
        )
        for key, value in attributes.items()
    )
    return Markup("<{0}{1}>{2}</{0}>").format(name, Markup("").join(pairs), content)


def label(x: float, y: float, text: Any, anchor: str = "middle", **attributes: Any) -> Markup:
    return tag("text", text, x=x, y=y, text_anchor=anchor, **({"font_size": 11, "fill": INK} | attributes))


def figure(width: int, height: float, description: str, parts: Iterable[Markup]) -> Markup:
    box = f"0 0 {width} {height:.0f}"
    return tag("svg", Markup("").join(parts), viewBox=box, role="img", aria_label=description, class_="chart")


def round_ticks(low: float, high: float, most: int = 5) -> list[float]:
    """Round values that cover the range."""
    high = max(high, low + 1e-3)
    rough = (high - low) / most
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= rough)
    return [round(i * step, 9) for i in range(math.floor(low / step), math.ceil(high / step) + 1)]


def series_key(names: Sequence[str], as_boxes: bool = False) -> Markup:
    keys = []
    for i, name in enumerate(names):
        if as_boxes:
            sample = tag("rect", x=2, y=1, width=24, height=10, **_box_style(i))
        else:
            sample = tag("path", d="M0 6H28", stroke=COLOURS[i], stroke_width=2, stroke_dasharray=DASHES[i])
        keys.append(tag("span", tag("svg", sample, width=28, height=12, aria_hidden="true") + " " + name))
    return tag("div", Markup(" ").join(keys), class_="key")


def _box_style(series: int) -> dict[str, Any]:
    return {"fill": COLOURS[series], "fill_opacity": ("0.55", "0", "0.15", "0.9")[series], "stroke": COLOURS[series]}


class Plot:
    LEFT, RIGHT, TOP, BOTTOM = 50, 14, 24, 36

    def __init__(
        self,
        title: str,
        size: tuple[int, int],
        x_range: tuple[float, float],
        y_ticks: Sequence[float],
        y_label: str,
        y_scale: Callable[[float], float] = float,
    ) -> None:
        self.title = title
        self.width, self.height = size
        self._x_range = x_range
        self._y_scale = y_scale
        self._y_range = (y_scale(y_ticks[0]), y_scale(y_ticks[-1]))
        middle = (self.TOP + self.height - self.BOTTOM) / 2
        self.parts = [
            label(self.LEFT, 13, title, "start", font_weight=600, font_size=12),
            label(12, middle, y_label, transform=f"rotate(-90 12 {middle})"),
        ]
        for tick in y_ticks:
            self.rule(tick, stroke=GRID if tick else INK)
            self.parts.append(label(self.LEFT - 6, self.y(tick) + 4, f"{tick:,g}", "end"))

    def x(self, value: float) -> float:
        low, high = self._x_range
        return self.LEFT + float(value - low) / ((high - low) or 1) * (self.width - self.LEFT - self.RIGHT)

    def y(self, value: float) -> float:
        low, high = self._y_range
        share = min(1, max(0, (self._y_scale(value) - low) / (high - low)))
        return self.height - self.BOTTOM - float(share) * (self.height - self.TOP - self.BOTTOM)

    def rule(self, value: float, **style: Any) -> None:
        self.parts.append(tag("path", d=f"M{self.LEFT} {self.y(value):.1f}H{self.width - self.RIGHT}", **style))

    def x_axis(self, ticks: Iterable[tuple[float, str]], name: str = "") -> None:
        self.parts += [label(self.x(value), self.height - self.BOTTOM + 15, text) for value, text in ticks]
        self.parts.append(label((self.LEFT + self.width - self.RIGHT) / 2, self.height - 4, name))

    def _points(self, xs: Iterable[float], ys: Iterable[float]) -> str:
        return " ".join(f"{self.x(x):.1f},{self.y(y):.1f}" for x, y in zip(xs, ys, strict=True) if np.isfinite(y))

    def line(
        self, xs: Sequence[float] | Array, ys: Sequence[float] | Array, series: int = 0, dots: bool = False
    ) -> None:
        style = {"stroke": COLOURS[series], "stroke_width": "1.8", "stroke_dasharray": DASHES[series]}
        self.parts.append(tag("polyline", points=self._points(xs, ys), fill="none", **style))
        points = zip(xs, ys, strict=True) if dots else ()
        self.parts += [
            tag("circle", cx=self.x(x), cy=self.y(y), r=3, fill=COLOURS[series]) for x, y in points if np.isfinite(y)
        ]

    def band(self, xs: Array, middle: Array, half_width: Array, series: int = 0) -> None:
        outline = f"{self._points(xs, middle + half_width)} {self._points(xs[::-1], (middle - half_width)[::-1])}"
        self.parts.append(tag("polygon", points=outline.strip(), fill=COLOURS[series], fill_opacity="0.16"))

    def bar(self, x: float, width: float, low: float, high: float, tip: str, **style: Any) -> None:
        left, right = self.x(x - width / 2), self.x(x + width / 2)
        size = {"width": right - left, "height": self.y(low) - self.y(high)}
        self.parts.append(tag("rect", tag("title", tip), x=left, y=self.y(high), **size, **style))

    def box(self, x: float, width: float, box: Box, series: int) -> None:
        colour, centre = COLOURS[series], self.x(x)
        whiskers = (
            f"M{centre:.1f} {self.y(box.low):.1f}V{self.y(box.lower_quartile):.1f}"
            f"M{centre:.1f} {self.y(box.upper_quartile):.1f}V{self.y(box.high):.1f}"
        )
        self.parts.append(tag("path", d=whiskers, stroke=colour))
        self.bar(x, width, box.lower_quartile, box.upper_quartile, f"Median {box.median:.1f}", **_box_style(series))
        median = f"M{self.x(x - width / 2):.1f} {self.y(box.median):.1f}H{self.x(x + width / 2):.1f}"
        self.parts.append(tag("path", d=median, stroke="#16202b", stroke_width="1.6"))
        # A large cohort has thousands of outliers; an even sample keeps the extremes and the file small.
        shown = np.sort(box.outliers)
        if len(shown):
            shown = shown[np.unique(np.linspace(0, len(shown) - 1, MOST_OUTLIERS).astype(int))]
        self.parts += [tag("circle", cx=centre, cy=self.y(value), r="1.4", fill=colour) for value in shown]

    def render(self, description: str = "") -> Markup:
        return figure(self.width, self.height, description or self.title, self.parts)
