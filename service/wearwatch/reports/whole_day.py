"""The cohort report's part on counts, intensity, sleep and rhythm. Different methods are never pooled."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from markupsafe import Markup

from wearwatch.assessment.intensity import label_of
from wearwatch.exports.columns.numbers import sets_of
from wearwatch.reports.cohort_data import Groupings, groupings
from wearwatch.reports.cohort_figures import BOXES, HALF, Figure, boxes_by_sex, day_curves, highest
from wearwatch.reports.methods_text import SIGNALS, limits_of
from wearwatch.reports.svg import Plot, round_ticks, series_key
from wearwatch.reports.tables import Cell, Row, Summary
from wearwatch.store.results import cohort as stored
from wearwatch.store.results.variables import PROFILE_COLUMNS, Unpacker, read_profiles
from wearwatch.store.study import Study
from wearwatch.text.wording import counted
from wearwatch_kernels.cohort import mean_and_error
from wearwatch_kernels.imputation import QUARTERS_PER_DAY
from wearwatch_kernels.stream import Array
from wearwatch_schemas.cut_points import CutPoints
from wearwatch_schemas.protocol import Protocol

COUNTS = {"axis1_counts_per_min": "Axis 1, counts/min", "vm_counts_per_min": "Vector magnitude, counts/min"}
TOTALS = {"wear_min": "Worn, min/day", **COUNTS}
STEPS = {
    "steps": "Steps per day",
    "peak1_cadence": "Peak 1-minute cadence",
    "peak30_cadence": "Peak 30-minute cadence",
    "cadence100_min": "Minutes at 100 steps or more",
}
STEPS_SOURCES = {
    "device": "as the device counted them",
    "device_lfe": "as the device counted them with the low-frequency extension",
    "wearwatch_waist": "counted from raw data on the hip",
    "wearwatch_wrist": "counted from raw data on the wrist",
}
CLASSES = {
    "mvpa_min": "MVPA",
    "mvpa_bout_min": "MVPA in bouts",
    "vigorous_min": "Vigorous",
    "moderate_min": "Moderate",
    "light_min": "Light",
    "waking_sedentary_min": "Sedentary while awake",
    "sedentary_min": "Sedentary, with any sleep",
}
SLEEP = {
    "sleep_hours": "Sleep, h",
    "waso_hours": "Awake in the night, h",
    "awakenings": "Awakenings",
    "sleep_regularity": "Regularity index",
    "time_in_bed_hours": "In bed, h",
    "sleep_latency_min": "Latency, min",
    "valid_nights": "Valid nights",
}
RHYTHM = {
    "interdaily_stability": "Interdaily stability",
    "intradaily_variability": "Intradaily variability",
    "relative_amplitude": "Relative amplitude",
    "cosinor_mesor": "Cosinor MESOR",
    "cosinor_amplitude": "Cosinor amplitude",
}
SLEEP_SOURCES = {
    "diary": "stillness within the diary's times",
    "hdcza": "the wrist's angle (HDCZA)",
    "horangle": "lying still on the hip (HorAngle)",
    "horangle_overlap": "lying still on the hip (HorAngle, with overlapping bouts)",
    "main_rest_cole_kripke": "counts in the night's main rest (Cole-Kripke)",
    "main_rest_sadeh": "counts in the night's main rest (Sadeh)",
    "cole_kripke": "counts in ActiLife's sleep periods (Cole-Kripke)",
    "sadeh": "counts in ActiLife's sleep periods (Sadeh)",
}
PLOTTED = {"mvpa_min": "MVPA", "waking_sedentary_min": "Sedentary while awake"}
OF_MEANS = "Participants' means over their valid days or nights; not winsorized, and nothing is imputed."


@dataclass(frozen=True)
class WholeDay:
    """Of the valid participants, whatever their kind of file."""

    groupings: Groupings
    smallest_group: int
    # By the fields of `stored.Person` that name a method.
    methods: dict[str, Array]
    values: dict[str, Array]
    # (person, quarter hour, kind of counts)
    profiles: Array
    # With the number of people to whom each applies.
    notes: dict[str, int]

    def by_method(self, field: str) -> Iterator[tuple[str, Array]]:
        return ((str(name), self.methods[field] == name) for name in np.unique(self.methods[field]) if name)


def load_whole_day(study: Study) -> WholeDay:
    people = stored.people(study, only_raw=False)
    position = {row.period: i for i, row in enumerate(people)}
    names = [*TOTALS, *STEPS, *CLASSES, *SLEEP, *RHYTHM]
    unpacker = Unpacker(study, names)
    table = np.full((len(names), len(people)), np.nan, np.float32)
    for periods, *blobs in stored.blobs(study, "person", only_raw=False):
        table[:, [position[period] for period in periods]] = unpacker.table(*blobs).T
    profiles = np.full((len(people), QUARTERS_PER_DAY, len(COUNTS)), np.nan, np.float32)
    columns = list(map(PROFILE_COLUMNS.index, COUNTS))
    for periods, _, own, *_ in stored.blobs(study, "profile", only_raw=False):
        profiles[[position[period] for period in periods]] = read_profiles(own)[..., columns]
    values = dict(zip(names, table, strict=True))
    values["valid_nights"][np.isnan(values["sleep_hours"])] = np.nan
    notes = stored.notes(study, "intensity_note")
    if np.isfinite(values["sleep_hours"]).any():
        notes |= stored.notes(study, "sleep_note")
    if np.isfinite(values["steps"]).any():
        notes |= stored.notes(study, "steps_note")
    fields = ("cut_points", "sleep_source", "rhythm_signal", "steps_source")
    methods = {field: np.array([getattr(row, field) for row in people]) for field in fields}
    return WholeDay(groupings(people), study.settings.report.smallest_group, methods, values, profiles, notes)


def _summary(
    data: WholeDay, name: str, title: str, headings: dict[str, str], among: Array | bool, note: str
) -> Summary:
    columns = [column for column in headings if (np.isfinite(data.values[column]) & among).any()]

    def rows(masks: list[tuple[str, Array]]) -> Iterator[Row]:
        for group, mask in masks:
            cells = [Cell.of(data.values[column][mask & among], data.smallest_group) for column in columns]
            if any(cell.n != 0 for cell in cells):
                yield Row(group, cells, decimals=2 if headings is RHYTHM else 1)

    sections = {"Overall": list(rows([("All", data.groupings.sex.index >= 0)]))}
    sections |= {section: list(rows(grouping.masks())) for section, grouping in data.groupings.known().items()}
    return Summary(name, title, [headings[column] for column in columns], sections, f"{OF_MEANS} {note}".strip())


def _set_name(own: CutPoints) -> str:
    if not own.people:
        whose = " for children" if own.name.endswith("children") else ""
        return f"the study's own cut points{whose}"
    author = re.sub(r"(\d{4})", r" \1", own.name).capitalize()
    brand = f" with {own.brand} devices" if own.brand != "ActiGraph" else ""
    return f"the cut points of {author} for {own.people} on the {own.body_site.replace('waist', 'hip')}{brand}"


def summaries(data: WholeDay, protocol: Protocol) -> list[Summary]:
    found = []
    labels = [name for name, _ in data.by_method("cut_points")]
    sets = {label_of(own): own for own in sets_of(protocol, labels)}
    for name, among in data.by_method("cut_points"):
        if own := sets.get(name):
            title = f"Minutes per day by intensity, with {_set_name(own)}"
            note = f"The limits ({name}) are {limits_of(own)}. Sedentary time while awake needs measured sleep."
            found.append(_summary(data, "intensity", title, CLASSES, among, note))
    note = "Counts per minute are pooled over body sites and brands, between which they differ."
    found.append(_summary(data, "wear_and_counts", "Wear and counts", TOTALS, True, note))
    for name, among in data.by_method("steps_source"):
        note = "Cadences are in steps per minute. Steps from different sources do not compare."
        found.append(_summary(data, "steps", f"Steps, {STEPS_SOURCES[name]}", STEPS, among, note))
    for name, among in data.by_method("sleep_source"):
        title = "Sleep, from " + ", or in other nights from ".join(SLEEP_SOURCES[method] for method in name.split("+"))
        note = f"A mean needs {counted(protocol.sleep.nights_for_a_mean, 'valid night')}."
        found.append(_summary(data, "sleep", title, SLEEP, among, note))
    for name, among in data.by_method("rhythm_signal"):
        note = "Only of those who wore the device by day and night."
        found.append(_summary(data, "rhythm", f"The 24-hour rhythm, from {SIGNALS[name]}", RHYTHM, among, note))
    return [summary for summary in found if summary.headings]


def _by_time_of_day(data: WholeDay, column: int, title: str) -> Markup:
    curves = [
        mean_and_error(data.profiles[mask, :, column], data.smallest_group) for _, mask in data.groupings.sex.masks()
    ]
    top = highest(np.array([mean + 2 * np.nan_to_num(error) for mean, error in curves]))
    return day_curves(title, curves, top, "Counts/min")


def _by_age(data: WholeDay, values: Array, title: str) -> Markup:
    sex, age = data.groupings.sex, data.groupings.age
    plot = Plot(title, HALF, (-0.5, len(age.names) - 0.5), round_ticks(0, highest(values)), "Minutes per day")
    return boxes_by_sex(
        plot, sex, data.smallest_group, age.names, lambda i: np.where(age.index == i, values, np.nan), "Age, years"
    )


def whole_day_figures(data: WholeDay) -> list[Figure]:
    curves = [
        _by_time_of_day(data, column, title.partition(",")[0])
        for column, title in enumerate(COUNTS.values())
        if np.isfinite(data.profiles[..., column]).any()
    ]
    boxes = [
        _by_age(data, values, f"{title}, {own}")
        for own, among in data.by_method("cut_points")
        for name, title in PLOTTED.items()
        if np.isfinite(values := np.where(among, data.values[name], np.nan)).any()
    ]
    sexes = data.groupings.sex.names
    caption = "Of those who wore the device at that time, who may be few at night. Bands are two standard errors."
    figures = [
        Figure("MVPA and sedentary time by age and sex", BOXES, series_key(sexes, as_boxes=True), boxes),
        Figure("Counts by time of day", caption, series_key(sexes), curves),
    ]
    return [figure for figure in figures if figure.panels]
