"""The cohort report: one HTML file that needs nothing else."""

from dataclasses import replace
from typing import Any

from wearwatch.reports.cohort_data import UNKNOWN, Cohort, load_cohort
from wearwatch.reports.cohort_figures import figures
from wearwatch.reports.flow import participant_flow
from wearwatch.reports.methods_text import study_methods
from wearwatch.reports.templating import templates
from wearwatch.reports.whole_day import Cell, load_whole_day, summaries, whole_day_figures
from wearwatch.store import scope
from wearwatch.store.results import cohort as stored
from wearwatch.store.results import stale
from wearwatch.store.study import Study
from wearwatch_kernels.cohort import SIMULATION_SEED, missing_day_simulation
from wearwatch_kernels.day_variables import METRICS, PARTS_OF_DAY_H
from wearwatch_kernels.stream import Array

FEWEST_FOR_SIMULATION = 3
DAY_SETS = {"All seven days": slice(7), "Five weekdays": slice(5), "Two weekend days": slice(5, 7)}


def table_1(cohort: Cohort) -> dict[str, list[tuple[str, list[Cell]]]]:
    """Rows by section; each has a cell per metric and sex."""

    def row(name: str, values: Array, mask: Array | bool = True) -> tuple[str, list[Cell]]:
        return name, [
            Cell.of(values[mask & of_sex, m]) for m in range(len(METRICS)) for _, of_sex in cohort.sex.masks()
        ]

    sections = {"Overall": [row("All", cohort.mean_mg)]}
    for title, grouping in (("Age, years", cohort.age), ("BMI, kg/m²", cohort.bmi)):
        if grouping.names not in (["All ages"], [UNKNOWN]):
            sections[title] = [row(name, cohort.mean_mg, mask) for name, mask in grouping.masks()]
    return sections | {
        "Time of day": [
            row(f"{a}:00–{b - 1}:59", cohort.parts_of_day_mg[:, i]) for i, (a, b) in enumerate(PARTS_OF_DAY_H)
        ],
        "Day of the week": [row(name, cohort.segments_mg[:, i]) for i, name in enumerate(("Weekday", "Weekend"))],
        "Season": [row(name, cohort.mean_mg, mask) for name, mask in cohort.season.masks()],
    }


def _simulation(cohort: Cohort) -> list[tuple[str, str, list[float]]]:
    if len(cohort.days_mg) < FEWEST_FOR_SIMULATION:
        return []
    return [
        (name, metric.upper(), missing_day_simulation(cohort.days_mg[:, days, m]))
        for name, days in DAY_SETS.items()
        for m, metric in enumerate(METRICS)
    ]


def _whole_day(study: Study) -> dict[str, Any]:
    """Drawn at once, so that its arrays are gone before the cohort's are loaded."""
    data = load_whole_day(study)
    return {"summaries": summaries(data), "whole_day_figures": whole_day_figures(data), "notes": data.notes}


def _part(study: Study, visit: str) -> dict[str, Any]:
    """The tables and figures of what the study is limited to."""
    whole_day, flow, cohort = _whole_day(study), participant_flow(study), load_cohort(study)
    return whole_day | {
        "visit": visit,
        "flow": flow,
        "size": cohort.size,
        "with_seven_days": len(cohort.days_mg),
        "table": table_1(cohort) if cohort.size else None,
        "table_headings": [f"{metric.upper()}, {sex.lower()}" for metric in METRICS for sex in cohort.sex.names],
        "figures": figures(cohort) if cohort.size else [],
        "simulation": _simulation(cohort),
    }


def _parts(study: Study) -> list[dict[str, Any]]:
    """One for each visit, so that no table has a person twice."""
    if len(visits := stored.visits_in_order(study)) < 2:
        return [_part(study, "")]
    parts = []
    for visit in visits:
        with scope.limited(study, replace(scope.of(study), visit=visit)):
            parts.append(_part(study, visit))
    return parts


def render_report(study: Study) -> str:
    with study.snapshot():
        parts, (methods, references) = _parts(study), study_methods(study)
        settings, flow = study.settings, participant_flow(study)
        unmatched_files, outdated = stored.count_unmatched_files(study), stale.count(study)
    return templates.get_template("report.html").render(
        settings=settings,
        today=study.today,
        outdated=outdated,
        limited_to=scope.of(study).title,
        flow=flow,
        unmatched_files=unmatched_files,
        parts=parts,
        seed=SIMULATION_SEED,
        methods=methods,
        references=references,
    )
