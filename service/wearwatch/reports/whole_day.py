"""The cohort report's part on counts, intensity and sleep. Different cut points or methods are never pooled."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from markupsafe import Markup

from wearwatch.reports.cohort_data import UNKNOWN, Grouping, groupings
from wearwatch.reports.cohort_figures import BOXES, HALF, Figure, boxes_by_sex, highest
from wearwatch.reports.svg import Plot, round_ticks, series_key
from wearwatch.store.results import cohort as stored
from wearwatch.store.results.variables import PROFILE_COLUMNS, WHOLE_DAY_NAMES, Unpacker, read_profiles
from wearwatch.store.study import Study
from wearwatch_kernels.cohort import mean_and_error
from wearwatch_kernels.imputation import QUARTERS_PER_DAY
from wearwatch_kernels.stream import Array

COUNTS = {"axis1_counts_per_min": "Axis 1, counts/min", "vm_counts_per_min": "Vector magnitude, counts/min"}
TOTALS = {"wear_min": "Worn, min/day", **COUNTS, "steps": "Steps per day"}
CLASSES = {
    "sedentary_min": "Sedentary",
    "waking_sedentary_min": "Sedentary awake, of those with sleep",
    "light_min": "Light",
    "moderate_min": "Moderate",
    "vigorous_min": "Vigorous",
    "mvpa_bout_min": "MVPA in bouts",
}
SLEEP = {
    "valid_nights": "Valid nights",
    "sleep_hours": "Sleep, h",
    "waso_hours": "Awake, h",
    "awakenings": "Awakenings",
}
PLOTTED = {"sedentary_min": "Sedentary", "mvpa_min": "MVPA"}


class Cell(NamedTuple):
    mean: float | None
    sd: float | None
    n: int

    @classmethod
    def of(cls, values: Array) -> "Cell":
        known = values[np.isfinite(values)].astype(float)
        return cls(known.mean() if len(known) else None, known.std(ddof=1) if len(known) > 1 else None, len(known))


class Summary(NamedTuple):
    """A table with its rows by section."""

    title: str
    headings: list[str]
    sections: dict[str, list[tuple[str, list[Cell]]]]


@dataclass(frozen=True)
class WholeDay:
    """Of the valid participants, whatever their kind of file."""

    sex: Grouping
    age: Grouping
    bmi: Grouping
    cut_points: Array
    sleep_methods: Array
    values: dict[str, Array]
    # (person, quarter hour, kind of counts)
    profiles: Array
    # With the number of people to whom each applies.
    notes: dict[str, int]


def load_whole_day(study: Study) -> WholeDay:
    people = stored.people(study, only_raw=False)
    position, unpacker = {row.period: i for i, row in enumerate(people)}, Unpacker(study, WHOLE_DAY_NAMES)
    table = np.full((len(WHOLE_DAY_NAMES), len(people)), np.nan, np.float32)
    for periods, *blobs in stored.blobs(study, "person", only_raw=False):
        table[:, [position[period] for period in periods]] = unpacker.table(*blobs).T
    profiles = np.full((len(people), QUARTERS_PER_DAY, len(COUNTS)), np.nan, np.float32)
    columns = list(map(PROFILE_COLUMNS.index, COUNTS))
    for periods, _, own, _ in stored.blobs(study, "profile", only_raw=False):
        profiles[[position[period] for period in periods]] = read_profiles(own)[..., columns]
    values = dict(zip(WHOLE_DAY_NAMES, table, strict=True))
    values["valid_nights"][values["valid_nights"] == 0] = np.nan
    notes = stored.notes(study, "intensity_note") | (
        stored.notes(study, "sleep_note") if np.isfinite(values["sleep_hours"]).any() else {}
    )
    sets, methods = (np.array([getattr(row, name) for row in people]) for name in ("cut_points", "sleep_method"))
    return WholeDay(*groupings(people), sets, methods, values, profiles, notes)


def _summary(data: WholeDay, title: str, headings: dict[str, str], among: Array | bool = True) -> Summary:
    names = [name for name in headings if (np.isfinite(data.values[name]) & among).any()]

    def rows(masks: list[tuple[str, Array]]) -> list[tuple[str, list[Cell]]]:
        found = [(group, [Cell.of(data.values[name][mask & among]) for name in names]) for group, mask in masks]
        return [(group, cells) for group, cells in found if any(cell.n for cell in cells)]

    sections = {"Overall": rows([("All", data.sex.index >= 0)])}
    for section, grouping in (("Sex", data.sex), ("Age, years", data.age), ("BMI, kg/m²", data.bmi)):
        if grouping.names not in (["All"], ["All ages"], [UNKNOWN]):
            sections[section] = rows(grouping.masks())
    return Summary(title, [headings[name] for name in names], sections)


def summaries(data: WholeDay) -> list[Summary]:
    found = [_summary(data, "Wear, counts and steps", TOTALS)]
    for name in np.unique(data.cut_points):
        found.append(_summary(data, f"Minutes per day by intensity, with {name}", CLASSES, data.cut_points == name))
    for name in np.unique(data.sleep_methods):
        found.append(_summary(data, f"Sleep, by {name}", SLEEP, data.sleep_methods == name))
    return [summary for summary in found if summary.headings]


def _by_time_of_day(data: WholeDay, column: int, title: str) -> Markup:
    curves = [mean_and_error(data.profiles[mask, :, column]) for _, mask in data.sex.masks()]
    top = highest(np.array([mean + 2 * np.nan_to_num(error) for mean, error in curves]))
    plot, hours = Plot(title, HALF, (0, 24), round_ticks(0, top), "Counts/min"), (np.arange(QUARTERS_PER_DAY) + 0.5) / 4
    for series, (mean, error) in enumerate(curves):
        plot.band(hours, mean, 2 * error, series)
        plot.line(hours, mean, series)
    plot.x_axis(((hour, f"{hour}:00") for hour in range(0, 25, 4)), "Time of day")
    return plot.render()


def _by_age(data: WholeDay, values: Array, title: str) -> Markup:
    plot = Plot(title, HALF, (-0.5, len(data.age.names) - 0.5), round_ticks(0, highest(values)), "Minutes per day")
    return boxes_by_sex(
        plot, data.sex, data.age.names, lambda i: np.where(data.age.index == i, values, np.nan), "Age, years"
    )


def whole_day_figures(data: WholeDay) -> list[Figure]:
    curves = [
        _by_time_of_day(data, column, title.partition(",")[0])
        for column, title in enumerate(COUNTS.values())
        if np.isfinite(data.profiles[..., column]).any()
    ]
    boxes = [
        _by_age(data, values, f"{title}, {own}")
        for own in np.unique(data.cut_points)
        for name, title in PLOTTED.items()
        if np.isfinite(values := np.where(data.cut_points == own, data.values[name], np.nan)).any()
    ]
    caption = "Of those who wore the device at that time, who may be few at night. Bands are two standard errors."
    figures = [
        Figure("Counts by time of day", caption, series_key(data.sex.names), curves),
        Figure("Sedentary time and MVPA by age and sex", BOXES, series_key(data.sex.names, as_boxes=True), boxes),
    ]
    return [figure for figure in figures if figure.panels]
