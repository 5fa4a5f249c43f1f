"""The tables of the NAKO paper (Weber et al. 2024), for the participants with raw files."""

from wearwatch.exports.columns import integer, number, text
from wearwatch.reports.cohort_data import Cohort
from wearwatch.reports.tables import Cell, ResultTable, Row, Summary
from wearwatch_kernels.cohort import missing_day_simulation
from wearwatch_kernels.day_variables import METRICS, PARTS_OF_DAY_H
from wearwatch_kernels.stream import Array
from wearwatch_schemas.protocol import ActivitySettings

FEWEST_FOR_SIMULATION = 3
DAY_SETS = {"All seven days": slice(7), "Five weekdays": slice(5), "Two weekend days": slice(5, 7)}
IMPUTED = "Non-wear is imputed from the same time on other days."


def _row(cohort: Cohort, name: str, values: Array, mask: Array | bool = True) -> Row:
    """A cell for each metric and sex."""
    cells = (values[mask & of_sex, m] for m in range(len(METRICS)) for _, of_sex in cohort.sex.masks())
    return Row(name, [Cell.of(own, cohort.smallest_group) for own in cells])


def table_1(cohort: Cohort) -> Summary:
    sections = {"Overall": [_row(cohort, "All", cohort.mean_mg)]}
    for title, grouping in cohort.groupings.known().items():
        if grouping is not cohort.sex:
            sections[title] = [_row(cohort, name, cohort.mean_mg, mask) for name, mask in grouping.masks()]
    hours = (f"{start}:00–{end - 1}:59" for start, end in PARTS_OF_DAY_H)
    sections["Time of day"] = [_row(cohort, name, cohort.parts_of_day_mg[:, i]) for i, name in enumerate(hours)]
    segments = enumerate(("Weekday", "Weekend"))
    sections["Day of the week"] = [_row(cohort, name, cohort.segments_mg[:, i]) for i, name in segments]
    sections["Season"] = [_row(cohort, name, cohort.mean_mg, mask) for name, mask in cohort.season.masks()]
    headings = [f"{metric.upper()}, {sex.lower()}" for metric in METRICS for sex in cohort.sex.names]
    note = (
        f"In mg, winsorized at the 99.9th percentile within sex and age group. {IMPUTED} The first valid day decides "
        "the season; spring starts on 1 March."
    )
    return Summary(
        "table1_acceleration", "Table 1. Acceleration by participant characteristics", headings, sections, note
    )


def headline_mvpa(cohort: Cohort, settings: ActivitySettings) -> Summary:
    def row(name: str, mask: Array) -> Row:
        return Row(name, [Cell.of(values, cohort.smallest_group) for values in cohort.mvpa_min[mask].T])

    sections = {"Overall": [row("All", cohort.sex.index >= 0)]}
    if cohort.is_under_60.any():
        sections["Overall"].append(row("Adults under 60", cohort.is_under_60))
    for title, grouping in cohort.groupings.known().items():
        sections[title] = [row(name, mask) for name, mask in grouping.masks()]
    headings = [f"ENMO ≥ {settings.enmo_mvpa_mg} mg", f"MAD ≥ {settings.mad_mvpa_mg} mg"]
    note = (
        f"On 1-minute epochs, without bouts, and not winsorized. {IMPUTED} The NAKO paper gives 70 mg ENMO and 90 mg "
        "MAD, from the hip, for adults under 60."
    )
    return Summary("mvpa_headline", "MVPA from acceleration, minutes per day", headings, sections, note)


def mvpa_by_threshold(cohort: Cohort) -> Summary:
    sections = {
        metric.upper(): [
            Row(
                f"{threshold} mg",
                [Cell.of(own[:, t, m], cohort.smallest_group) for own in cohort.above_thresholds_min.values()],
            )
            for t, threshold in enumerate(cohort.thresholds_mg)
        ]
        for m, metric in enumerate(METRICS)
    }
    headings = [way.capitalize() for way in cohort.above_thresholds_min]
    note = f"The setting activity.thresholds_mg lists the thresholds. Not winsorized. {IMPUTED}"
    return Summary("mvpa_by_threshold", "MVPA by threshold, minutes per day", headings, sections, note)


def simulation(cohort: Cohort) -> ResultTable:
    rows = []
    day_sets = DAY_SETS if len(cohort.days_mg) >= FEWEST_FOR_SIMULATION else {}
    for name, days in day_sets.items():
        for m, metric in enumerate(METRICS):
            correlations = map(float, missing_day_simulation(cohort.days_mg[:, days, m]))
            rows += [(name, metric.upper(), kept, icc) for kept, icc in enumerate(correlations, 1)]
    columns = [text("compared_with", "Compared with"), text("metric", "Metric"), integer("days", "", "Days")]
    return ResultTable("missing_days", "Missing-day simulation", [*columns, number("icc", "", "ICC")], rows)
