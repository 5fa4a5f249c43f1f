"""Who is in the study: the valid sample, and how groups of participants differ."""

import numpy as np

from wearwatch.reports.cohort_data import UNKNOWN, Grouping, groupings
from wearwatch.reports.tables import Cell, Row, Summary
from wearwatch.store.results import cohort as stored
from wearwatch.store.study import Study
from wearwatch_kernels.cohort import chi_square_test, t_test
from wearwatch_kernels.stream import Array

TESTS = "P values are from Student's t-test and the chi-square test, without those of whom a trait is not given."


def _or_none(p_value: float) -> float | None:
    return None if np.isnan(p_value) else p_value


class Sample:
    """Everyone who has not withdrawn."""

    def __init__(self, study: Study) -> None:
        self._people, self._smallest = stored.enrolled(study), study.settings.report.smallest_group
        self._groupings = groupings(self._people)
        self._is_valid = self._column("is_valid") == 1

    def _column(self, name: str) -> Array:
        return np.array([getattr(person, name) for person in self._people], float)

    def _measure(self, title: str, name: str, groups: list[Array], compares: bool) -> Row:
        values = self._column(name)
        cells = [Cell.of(values[group], self._smallest) for group in groups]
        if not (compares and all(cell.n for cell in cells[-2:])):
            return Row(title, cells)
        return Row(title, cells, _or_none(t_test(*(values[group & np.isfinite(values)] for group in groups[-2:]))))

    def _shares(self, grouping: Grouping, groups: list[Array], compares: bool) -> list[Row]:
        counts = np.array([[np.count_nonzero(mask & group) for group in groups] for _, mask in grouping.masks()])
        totals = counts.sum(axis=0).tolist()
        rows = [
            Row(name, [Cell.of_count(count, total, self._smallest) for count, total in zip(own, totals, strict=True)])
            for name, own in zip(grouping.names, counts.tolist(), strict=True)
            if any(own)
        ]
        if compares and rows and min(totals[-2:]) >= self._smallest:
            is_given = np.array(grouping.names) != UNKNOWN
            rows[0] = rows[0]._replace(p_value=_or_none(chi_square_test(counts[is_given][:, -2:])))
        return rows

    def _sections(self, groups: list[Array], compares: bool, measures: dict[str, str]) -> dict[str, list[Row]]:
        """The rows that describe each group. If it `compares`, the P values are between the last two groups."""
        rows = [Row("Participants", [Cell(int(group.sum())) for group in groups])]
        for name, title in ({"age": "Age, years", "bmi": "BMI, kg/m²"} | measures).items():
            if np.isfinite(self._column(name)).any():
                rows.append(self._measure(title, name, groups, compares))
        shares = {title: self._shares(own, groups, compares) for title, own in self._groupings.known().items()}
        return {"Overall": rows} | shares

    def description(self) -> list[Summary]:
        if not self._is_valid.any():
            return []
        sexes = self._groupings.sex.masks() if self._groupings.sex.is_known else []
        groups = {"All": self._is_valid} | {name: self._is_valid & mask for name, mask in sexes}
        groups = {name: group for name, group in groups.items() if group.any()}
        sections = self._sections(list(groups.values()), False, {"valid_days": "Valid days"})
        if sexes:
            sections["Sex"] = [
                row._replace(cells=[row.cells[0], *[Cell()] * len(row.cells[1:])]) for row in sections["Sex"]
            ]
        return [Summary("sample", "The valid sample", list(groups), sections)]

    def valid_and_the_rest(self) -> list[Summary]:
        if self._is_valid.all() or not self._is_valid.any():
            return []
        note = f"The rest includes those whose device is still out, but nobody who withdrew. {TESTS}"
        sections = self._sections([self._is_valid, ~self._is_valid], True, {})
        return [Summary("valid_and_rest", "Valid participants and the rest", ["Valid", "The rest"], sections, note)]

    def with_and_without_a_log(self) -> list[Summary]:
        """Table 1 of Rillamas-Sun et al. 2015."""
        has_wear = self._column("has_wear") == 1
        if not (has_log := has_wear & (self._column("has_log") == 1)).any():
            return []
        groups = {"All": has_wear, "No log": has_wear & ~has_log, "Had a log": has_log}
        sections = self._sections(list(groups.values()), True, {"valid_days": "Valid days"})
        note = f"Everyone with a recording who is not excluded. A log is a diary of those days. {TESTS}"
        return [Summary("with_and_without_log", "Participants with and without a log", list(groups), sections, note)]
