"""Figures 2 to 6 of the NAKO paper (Weber et al. 2024), for this study."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from markupsafe import Markup

from wearwatch.reports.cohort_data import Cohort, Grouping
from wearwatch.reports.svg import COLOURS, Plot, round_ticks, series_key, tag
from wearwatch_kernels.cohort import box, mean_and_error, welch_difference
from wearwatch_kernels.day_variables import BIN_STARTS_MG, METRICS, MVPA_EPOCHS
from wearwatch_kernels.imputation import QUARTERS_PER_DAY
from wearwatch_kernels.stream import Array

HALF, WIDE = (460, 250), (940, 280)
WEEKDAYS = ("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun")
MINUTE_TICKS = (0, 1, 3, 10, 30, 100, 300, 1440)
# Every third range is labelled, and the last has no end.
BIN_NAMES = [*map(str, BIN_STARTS_MG[:-1]), f"{BIN_STARTS_MG[-1]}+"]
BIN_LABELS = [name if low % 30 == 0 else "" for low, name in zip(BIN_STARTS_MG, BIN_NAMES, strict=True)]
BOXES = "Boxes span the quartiles, whiskers reach 1.5 times their distance, and dots are a sample of the outliers."


class Figure(NamedTuple):
    title: str
    caption: str
    key: Markup
    panels: list[Markup]
    is_wide: bool = False


def highest(values: Array) -> float:
    return float(np.max(values, initial=1, where=np.isfinite(values)))


def boxes_by_sex(
    plot: Plot,
    sex: Grouping,
    smallest_group: int,
    names: Sequence[str],
    values_of: Callable[[int], Array],
    x_label: str,
) -> Markup:
    """Draw a box for each sex in each category of `names`.

    `values_of(category)` gives one value per person, NaN for those outside it.
    """
    width = 0.8 / len(sex.names)
    for category in range(len(names)):
        values = values_of(category)
        for series, (_, mask) in enumerate(sex.masks()):
            if len(own := values[mask & np.isfinite(values)]) >= smallest_group:
                plot.box(category - 0.4 + width * (series + 0.5), min(width * 0.8, 0.3), box(own), series)
    plot.x_axis(enumerate(names), x_label)
    return plot.render()


def day_curves(title: str, curves: Sequence[tuple[Array, Array]], top: float, y_label: str) -> Markup:
    """Draw an average day for each (mean, standard error) by quarter hour, with bands of two standard errors."""
    plot = Plot(title, HALF, (0, 24), round_ticks(0, top), y_label)
    hours = (np.arange(QUARTERS_PER_DAY) + 0.5) / 4
    for series, (mean, error) in enumerate(curves):
        plot.band(hours, mean, 2 * error, series)
        plot.line(hours, mean, series)
    plot.x_axis(((hour, f"{hour}:00") for hour in range(0, 25, 4)), "Time of day")
    return plot.render()


def _by_age(cohort: Cohort, m: int) -> Markup:
    values, name = cohort.mean_mg[:, m], METRICS[m].upper()
    plot = Plot(name, HALF, (-0.5, len(cohort.age.names) - 0.5), round_ticks(0, highest(values)), f"{name}, mg")
    return boxes_by_sex(
        plot,
        cohort.sex,
        cohort.smallest_group,
        cohort.age.names,
        lambda i: np.where(cohort.age.index == i, values, np.nan),
        "Age, years",
    )


def _by_weekday(cohort: Cohort, m: int, age: str, mask: Array) -> Markup:
    values, name = cohort.weekdays_mg[..., m], METRICS[m].upper()
    plot = Plot(f"{name}, {age}", HALF, (-0.5, 6.5), round_ticks(0, highest(values)), f"{name}, mg")
    return boxes_by_sex(
        plot, cohort.sex, cohort.smallest_group, WEEKDAYS, lambda day: np.where(mask, values[:, day], np.nan), ""
    )


def _by_time_of_day(cohort: Cohort) -> list[Markup]:
    curves = {
        age: [
            mean_and_error(cohort.profile_mg[of_age & of_sex], cohort.smallest_group)
            for _, of_sex in cohort.sex.masks()
        ]
        for age, of_age in cohort.age.masks()
    }
    tops = np.array([mean + 2 * np.nan_to_num(error) for own in curves.values() for mean, error in own])
    panels = []
    for age, own in curves.items():
        for m, name in enumerate(map(str.upper, METRICS)):
            of_metric = [(mean[:, m], error[:, m]) for mean, error in own]
            panels.append(day_curves(f"{name}, {age}", of_metric, highest(tops[..., m]), f"{name}, mg"))
    return panels


def _by_intensity(cohort: Cohort, m: int) -> Markup:
    name = METRICS[m].upper()
    plot = Plot(name, WIDE, (-0.5, len(BIN_STARTS_MG) - 0.5), MINUTE_TICKS, "Minutes per day", math.log1p)
    return boxes_by_sex(
        plot,
        cohort.sex,
        cohort.smallest_group,
        BIN_LABELS,
        lambda i: cohort.bins_min[:, i, m],
        f"{name}, start of the 10 mg range",
    )


def _sex_difference(cohort: Cohort) -> list[Markup]:
    sexes = dict(cohort.sex.masks())
    if not {"Men", "Women"} <= sexes.keys():
        return []
    pairs = {age: [cohort.bins_min[mask & sexes[sex]] for sex in ("Men", "Women")] for age, mask in cohort.age.masks()}
    found = {age: welch_difference(*own) for age, own in pairs.items() if min(map(len, own)) >= cohort.smallest_group}
    reach = np.array([np.abs(difference) + np.nan_to_num(half) for difference, half in found.values()])
    bins = np.arange(len(BIN_STARTS_MG))
    panels = []
    for age, (difference, half_width) in found.items():
        for m, name in enumerate(map(str.upper, METRICS)):
            top = highest(reach[..., m])
            plot = Plot(f"{name}, {age}", HALF, (0, bins[-1]), round_ticks(-top, top, 6), "Men minus women, min/day")
            plot.band(bins, difference[:, m], half_width[:, m])
            plot.line(bins, difference[:, m])
            plot.x_axis(list(enumerate(BIN_LABELS))[::6], f"{name}, start of the 10 mg range")
            panels.append(plot.render())
    return panels


def mvpa_figure(cohort: Cohort) -> Figure:
    """The paper's Figure S6. A panel has a line for each of up to four ways of counting."""
    ways = list(cohort.above_thresholds_min)
    thresholds = cohort.thresholds_mg
    panels = []
    groups = [ways[: len(MVPA_EPOCHS)], ways[len(MVPA_EPOCHS) :][: len(COLOURS)]]
    for m, name in enumerate(map(str.upper, METRICS)):
        means = {
            way: mean_and_error(cohort.above_thresholds_min[way][..., m], cohort.smallest_group)[0] for way in ways
        }
        for own in filter(None, groups):
            x_ticks = round_ticks(0, thresholds[-1])
            y_ticks = round_ticks(0, highest(np.array([means[way] for way in own])))
            plot = Plot(name, HALF, (0, x_ticks[-1]), y_ticks, "Minutes per day")
            for series, way in enumerate(own):
                plot.line(thresholds, means[way], series, dots=True)
            plot.x_axis(((tick, f"{tick:g}") for tick in x_ticks), f"Threshold, mg of {name}")
            panels.append(tag("div", plot.render() + series_key([way.partition(" (")[0] for way in own])))
    return Figure("Time above each threshold", "Means of all participants; not winsorized.", Markup(), panels)


def figures(cohort: Cohort) -> list[Figure]:
    metrics, ages = range(len(METRICS)), cohort.age.masks()
    boxes, lines = series_key(cohort.sex.names, as_boxes=True), series_key(cohort.sex.names)
    differences = _sex_difference(cohort)
    return [
        Figure(
            "Figure 2. Acceleration by age and sex",
            f"Winsorized. {BOXES}",
            boxes,
            [_by_age(cohort, m) for m in metrics],
        ),
        Figure(
            "Figure 3. Acceleration by day of the week",
            f"Winsorized. {BOXES}",
            boxes,
            [_by_weekday(cohort, m, age, mask) for age, mask in ages for m in metrics],
        ),
        Figure(
            "Figure 4. Acceleration by time of day",
            "Winsorized. Bands are two standard errors.",
            lines,
            _by_time_of_day(cohort),
        ),
        Figure(
            "Figure 5. Time in acceleration ranges",
            f"Not winsorized; the scale is logarithmic. {BOXES}",
            boxes,
            [_by_intensity(cohort, m) for m in metrics],
            is_wide=True,
        ),
        Figure(
            "Figure 6. Sex differences in time in acceleration ranges",
            "Not winsorized. Bands are 95% confidence intervals of Welch's t-test."
            if differences
            else f"This figure needs {cohort.smallest_group} men and as many women in one age group. "
            "If the roster does not say, add a sex column.",
            Markup(),
            differences,
        ),
    ]
