"""Rows without a visit that were mailed long after the visit which they would be added to."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from wearwatch.ledger import schedule
from wearwatch.ledger.schedule import Stray
from wearwatch.office.changes import Records
from wearwatch.office.import_report import ImportReport, RosterQuestion
from wearwatch.office.roster_names import Answers
from wearwatch.text.wording import counted, named, shown
from wearwatch_schemas.people import Mailing, Statement
from wearwatch_schemas.protocol import VisitSettings


def _is_row_of(cells: dict[str, Any], mailing: Mailing) -> bool:
    if cells.get("visit"):
        return False
    return cells.get("mailed") == str(mailing.mailed) if mailing.mailed else cells.get("due") == str(mailing.due)


class LateRows:
    """Gives such rows the visit that a person chose, and gathers the rest into one question for each visit."""

    def __init__(self, records: Records, settings: VisitSettings, answers: Answers) -> None:
        self._records, self._settings, self._answers = records, settings, answers
        self._has_answers = any(kind == "late" for kind, _ in answers)
        self._open: dict[str, list[Stray]] = defaultdict(list)

    def _among(self, mailings: list[Mailing], statement: Statement) -> Iterator[Stray]:
        for stray in schedule.far_from_visit(mailings, self._settings):
            if stray.mailing.is_visit_guessed and any(_is_row_of(cells, stray.mailing) for cells in statement.rows):
                yield stray

    def _answered(self, key: str, statement: Statement) -> Statement:
        rows = statement.rows
        for stray in self._among(self._records.tried(key, statement), statement):
            if answer := self._answers.get(("late", stray.mailing.visit)):
                visit = self._records.plan.spelled("visit", answer) or answer
                rows = [cells | {"visit": visit} if _is_row_of(cells, stray.mailing) else cells for cells in rows]
        return statement.model_copy(update={"rows": rows})

    def apply(self, key: str, statement: Statement) -> None:
        statement = self._answered(key, statement) if self._has_answers else statement
        for stray in self._among(self._records.apply_roster(key, statement), statement):
            self._open[stray.mailing.visit].append(stray)

    def ask(self, report: ImportReport) -> None:
        for visit, strays in self._open.items():
            late = named([f"{one.mailing.participant} ({one.day}, {one.days:,} days later)" for one in strays], 10)
            text = (
                f"Which visit is meant? {counted(len(strays), 'mailing')} with no visit would count for visit "
                f"{shown(visit)}, but went out over {self._settings.new_visit_days} days after its first: {late}."
            )
            advice = "Write the visit in the file and upload it again, or correct the date."
            choices = schedule.likely_visits(strays[0], self._records.plan)
            report.ask(RosterQuestion("late", visit, text, choices), advice)
