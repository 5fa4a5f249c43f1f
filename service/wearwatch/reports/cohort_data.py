"""The valid participants' variables as arrays, with whatever demographics the roster has."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

import numpy as np

from wearwatch.store.results import cohort as stored
from wearwatch.store.results.variables import Unpacker, read_profiles
from wearwatch.store.study import Study
from wearwatch_kernels.cohort import winsorize
from wearwatch_kernels.day_variables import (
    BIN_STARTS_MG,
    METRICS,
    PARTS_OF_DAY_H,
    bin_name,
    thresholds_mg,
    ways_of_counting,
)
from wearwatch_kernels.imputation import QUARTERS_PER_DAY
from wearwatch_kernels.stream import Array

UNKNOWN = "Not given"
SEX_NAMES = {"male": "Men", "female": "Women"}
MOST_SEX_GROUPS = 3
AGE_STARTS = (0, 18, 30, 40, 50, 60, 70)
BMI_CLASSES = (
    (18.5, "Underweight (< 18.5)"),
    (25, "Normal weight (18.5–24.9)"),
    (30, "Overweight (25–29.9)"),
    (np.inf, "Obesity (≥ 30)"),
)
SEASONS = ("Spring", "Summer", "Autumn", "Winter")


@dataclass(frozen=True)
class Grouping:
    """`index` points into `names` for each person."""

    names: list[str]
    index: Array

    @classmethod
    def of(cls, labels: list[str], order: list[str], if_none: str) -> "Grouping":
        present = set(labels)
        names = [name for name in dict.fromkeys([*order, UNKNOWN]) if name in present]
        places = {name: place for place, name in enumerate(names)}
        index = np.array([places[label] for label in labels], int)
        return cls([if_none] if names == [UNKNOWN] else names, index)

    @property
    def is_known(self) -> bool:
        """Whether the roster says it of anyone."""
        return self.names not in ([], ["All"], ["All ages"], [UNKNOWN])

    def masks(self) -> list[tuple[str, Array]]:
        return [(name, self.index == i) for i, name in enumerate(self.names)]


@dataclass(frozen=True)
class Cohort:
    """The last axis of each array is ENMO, then MAD. The means in mg are winsorized, except `days_mg`."""

    sex: Grouping
    age: Grouping
    bmi: Grouping
    site: Grouping
    season: Grouping
    is_under_60: Array
    # Nothing is shown of a group with fewer people.
    smallest_group: int
    mean_mg: Array
    # At the headline thresholds.
    mvpa_min: Array
    thresholds_mg: list[int]
    # By way of counting, such as "on 5 s epochs", with a column for each of `thresholds_mg`.
    above_thresholds_min: dict[str, Array]
    parts_of_day_mg: Array
    segments_mg: Array
    weekdays_mg: Array
    profile_mg: Array
    bins_min: Array
    # Those with exactly seven valid days, one of each weekday, from Monday.
    days_mg: Array

    @property
    def size(self) -> int:
        return len(self.mean_mg)

    @property
    def groupings(self) -> "Groupings":
        return Groupings(self.sex, self.age, self.bmi, self.site)


def _age_name(age: float | None) -> str:
    """The paper's groups; children are not pooled with adults."""
    if age is None:
        return UNKNOWN
    if age < 18:
        return "< 18"
    if age < 30:
        return "18–29"
    if age >= 70:
        return "≥ 70"
    decade = int(age // 10 * 10)
    return f"{decade}–{decade + 9}"


def _bmi_name(bmi: float | None) -> str:
    return next(name for limit, name in BMI_CLASSES if bmi < limit) if bmi else UNKNOWN


def _season(day: str) -> str:
    months_since_march = (date.fromisoformat(day).month - 3) % 12
    return SEASONS[months_since_march // 3]


def _sexes(values: list[str]) -> Grouping:
    labels = [SEX_NAMES.get(value, value.capitalize()) or UNKNOWN for value in values]
    common = [name for name, _ in Counter(label for label in labels if label != UNKNOWN).most_common(MOST_SEX_GROUPS)]
    order = sorted(common, key=lambda name: (name not in SEX_NAMES.values(), name))
    return Grouping.of([label if label in common else UNKNOWN for label in labels], order, "All")


class Groupings(NamedTuple):
    sex: Grouping
    age: Grouping
    bmi: Grouping
    site: Grouping

    def known(self) -> dict[str, Grouping]:
        """By the title of their section in a table."""
        titled = zip(("Sex", "Age, years", "BMI, kg/m²", "Site"), self, strict=True)
        return {title: grouping for title, grouping in titled if grouping.is_known}


def groupings(people: Sequence[stored.Person | stored.Enrolled]) -> Groupings:
    age = Grouping.of([_age_name(row.age) for row in people], list(map(_age_name, AGE_STARTS)), "All ages")
    bmi = Grouping.of([_bmi_name(row.bmi) for row in people], [name for _, name in BMI_CLASSES], UNKNOWN)
    sites = Grouping.of([row.site or UNKNOWN for row in people], sorted({row.site for row in people}), UNKNOWN)
    return Groupings(_sexes([row.sex for row in people]), age, bmi, sites)


def _variables(study: Study, part: str, names: list[str], position: dict[int, int]) -> Array:
    """A (person, name, metric) table; each name has {m} for the metric."""
    table = np.full((len(position), len(names) * len(METRICS)), np.nan, np.float32)
    unpacker = Unpacker(study, [name.format(m=metric) for name in names for metric in METRICS])
    for periods, *blobs in stored.blobs(study, part):
        table[[position[period] for period in periods]] = unpacker.table(*blobs)
    return table.reshape(len(position), len(names), len(METRICS))


def _sums_by_weekday(study: Study, position: dict[int, int]) -> tuple[Array, Array]:
    """The sums of the valid days' means as (person, weekday, metric), and how many days are in each."""
    sums = np.zeros((len(position), 7, len(METRICS)))
    days = np.zeros((len(position), 7, 1))
    for rows in stored.valid_days(study):
        where = ([position[row[0]] for row in rows], [row[1] for row in rows])
        np.add.at(sums, where, [row[2:] for row in rows])
        np.add.at(days, where, 1)
    return sums, days


def load_cohort(study: Study) -> Cohort:
    people = stored.people(study)
    position = {row.period: i for i, row in enumerate(people)}
    sex, age, bmi, site = groupings(people)
    seasons = [_season(row.first_day) for row in people]

    names = [
        "{m}_mg",
        *(f"{{m}}_{a}_{b}h_mg" for a, b in PARTS_OF_DAY_H),
        *(bin_name("{m}", low) for low in BIN_STARTS_MG),
    ]
    person = _variables(study, "person", names, position)
    settings = study.settings.activity
    thresholds, ways = thresholds_mg(settings), ways_of_counting(settings)
    above = [f"{{m}}_{threshold}mg_{way}_min" for way in ways for threshold in thresholds]
    mvpa = _variables(study, "person", ["{m}_mvpa_min", *above], position)
    segments = np.hstack([_variables(study, part, names[:1], position) for part in ("weekday", "weekend")])
    profiles = np.empty((len(people), QUARTERS_PER_DAY, len(METRICS)), np.float32)
    for periods, _, blobs, *_ in stored.blobs(study, "profile"):
        profiles[[position[period] for period in periods]] = read_profiles(blobs)[..., :2]
    sums, days = _sums_by_weekday(study, position)
    weekdays_mg = sums / np.where(days, days, np.nan)

    # Values are winsorized within sex and age group, so each such pair gets a number of its own.
    groups = sex.index * 100 + age.index
    first_bin = 1 + len(PARTS_OF_DAY_H)
    return Cohort(
        sex=sex,
        age=age,
        bmi=bmi,
        site=site,
        is_under_60=np.array([row.age is not None and 18 <= row.age < 60 for row in people], bool),
        smallest_group=study.settings.report.smallest_group,
        mvpa_min=mvpa[:, 0],
        thresholds_mg=thresholds,
        above_thresholds_min=dict(zip(ways.values(), np.split(mvpa[:, 1:], len(ways), axis=1), strict=True)),
        season=Grouping.of(seasons, list(SEASONS), UNKNOWN),
        mean_mg=winsorize(person[:, 0], groups),
        parts_of_day_mg=winsorize(person[:, 1:first_bin], groups),
        segments_mg=winsorize(segments, groups),
        weekdays_mg=winsorize(weekdays_mg, groups),
        profile_mg=winsorize(profiles, groups),
        bins_min=person[:, first_bin:],
        days_mg=weekdays_mg[(days == 1).all(axis=(1, 2))],
    )
