"""Tables 1 to 4 of Jaeschke et al. 2017 and Table 3 of Rillamas-Sun et al. 2015, for this study."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from wearwatch.assessment.diary import METHODS, PHASES
from wearwatch.exports.columns import integer, number, text
from wearwatch.reports.tables import ResultTable
from wearwatch.store.results import cohort as stored
from wearwatch.store.results import diary_comparisons
from wearwatch.store.study import Study
from wearwatch_kernels.count_nonwear import ZERO_RUN_MINUTES
from wearwatch_kernels.stream import Array
from wearwatch_kernels.validation import Tally, overlap_shares, ratio
from wearwatch_kernels.wear_window import AGREEMENTS

FIELDS = Tally._fields
WHICH = [text("phase", "Time"), text("method", "Method")]


def _percent(share: float | None) -> float | None:
    return None if share is None else 100 * share


def _each(totals: Array) -> Iterator[tuple[str, str, Tally]]:
    for p, phase in enumerate(PHASES):
        for m, method in enumerate(METHODS):
            if (tally := Tally(*totals[m, p].tolist())).phases:
                yield phase, method, tally


def _people(study: Study) -> list[tuple[Any, ...]]:
    """Who the diaries are from, as far as the roster says, and what they report."""
    diarists = stored.diarists(study)
    rows: list[tuple[Any, ...]] = [("total", "Wear periods with a diary", diarists.periods, None, None)]
    if diarists.men_percent is not None:
        rows.append(("total", "Men, %", diarists.men_percent, None, None))
    columns = {
        "Age in years": diarists.ages,
        "BMI in kg/m²": diarists.bmis,
        "Non-wear periods per 24 h": diarists.nonwear_periods_per_day,
        "Non-wear minutes per 24 h": diarists.nonwear_minutes_per_day,
    }
    for name, values in columns.items():
        if len(values):
            rows.append(("total", f"{name}, median", *np.percentile(values, [50, 25, 75]).tolist()))
    return rows


def _table_1(people: list[tuple[Any, ...]], totals: Array) -> ResultTable:
    rows = list(people)
    for phase, method, tally in _each(totals):
        if (minutes := method.removeprefix("zero_")) in map(str, ZERO_RUN_MINUTES):
            share = _percent(ratio(tally.diary_periods, tally.any_diary_periods))
            rows.append((phase, f"Periods longer than {minutes} min, %", share, None, None))
    columns = [text("phase", "Time"), text("measure", "Measure"), number("value", "", "Value")]
    columns += [number("lower_quartile", "", "Lower quartile"), number("upper_quartile", "", "Upper quartile")]
    return ResultTable("table1_reported_nonwear", "Table 1. Non-wear reported in diaries", columns, rows)


def _table_2(totals: Array) -> ResultTable:
    counts = FIELDS[FIELDS.index("diary_periods") : FIELDS.index("unassigned") + 1]
    columns = [*WHICH, *(integer(name, "", name.replace("_", " ").capitalize()) for name in counts)]
    columns += [number("sensitivity", "", "Sensitivity"), number("specificity", "", "Specificity")]
    rows = [
        (phase, method, *(getattr(tally, name) for name in counts), tally.sensitivity, tally.specificity)
        for phase, method, tally in _each(totals)
    ]
    return ResultTable("table2_by_period", "Table 2. Sensitivity and specificity, by period", columns, rows)


def _overlap_table(name: str, title: str, totals: Array, prefix: str) -> ResultTable:
    columns = [
        *WHICH,
        integer("diary_minutes", "min", "Diary"),
        integer("diary_periods", "", "Diary periods"),
        integer("device_minutes", "min", "Device"),
        integer("device_periods", "", "Device periods"),
        integer("union_minutes", "min", "Either"),
        number("both_percent", "%", "Both"),
        number("diary_only_percent", "%", "Diary only"),
        number("device_only_percent", "%", "Device only"),
    ]
    rows = []
    for phase, method, tally in _each(totals):
        diary_s, periods, both_s = (getattr(tally, prefix + field) for field in ("diary_s", "diary_periods", "both_s"))
        diary, device, union = (round(s / 60) for s in (diary_s, tally.device_s, diary_s + tally.device_s - both_s))
        shares = map(_percent, overlap_shares(diary_s, tally.device_s, both_s))
        rows.append((phase, method, diary, periods, device, tally.device_periods, union, *shares))
    return ResultTable(name, title, columns, rows)


def window_table(study: Study, smallest_group: int = 1) -> ResultTable:
    agreements = stored.window_agreements(study)
    rows = []
    for pair in dict.fromkeys(row.pair for row in agreements):
        own = {row.agreement: row[2:] for row in agreements if row.pair == pair}
        total = sum(values[0] for values in own.values())
        for key, name in AGREEMENTS.items():
            count, hours, longer = own.get(key, (0, None, 0))
            rows.append((pair, name, count, 100 * count / total, hours if count >= smallest_group else None, longer))
    columns = [
        text("comparison", "Comparison"),
        text("agreement", "Agreement"),
        integer("periods", "", "Wear periods"),
        number("percent", "%", "Share"),
        number("wear_difference_hours", "h", "Mean wear, first minus second"),
        integer("first_longer", "", "First has more days"),
    ]
    return ResultTable("window_agreement", "Agreement of wear windows (algorithm is OPACH's)", columns, rows)


def validation_tables(study: Study) -> list[ResultTable]:
    """Empty until a recording has a diary or a reviewer's window."""
    with study.snapshot():
        totals, people, windows = diary_comparisons.totals(study), _people(study), window_table(study)
    if not totals.any():
        return [windows] if windows.rows else []
    return [
        _table_1(people, totals),
        _table_2(totals),
        _overlap_table(
            "table3_by_minute", "Table 3. Overlap by minute, with diary periods longer than the method's", totals, ""
        ),
        _overlap_table("table4_by_minute_any", "Table 4. Overlap by minute, with every diary period", totals, "any_"),
        windows,
    ]
