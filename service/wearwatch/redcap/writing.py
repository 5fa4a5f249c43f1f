"""Writing visits' results into rows that REDCap already has."""

import json
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from wearwatch.redcap import api
from wearwatch.redcap.api import RedcapError
from wearwatch.redcap.as_sheets import Namer, name_of
from wearwatch.redcap.fields import status_codes
from wearwatch.redcap.project import EVENT, INSTANCE, INSTRUMENT, Field, Project
from wearwatch.redcap.records import Record
from wearwatch_schemas.redcap import FieldMap
from wearwatch_schemas.settings import RedcapSettings

ROWS_PER_REQUEST = 200
# One person's results by visit: status, valid_days, returned and is_stale.
Results = Mapping[str, Mapping[str, Any]]


class Write(NamedTuple):
    participant: str
    visit: str
    # The columns that name the row in REDCap, with their values.
    address: tuple[tuple[str, str], ...]
    field: str
    old: str
    new: str


@dataclass
class WritePlan:
    writes: list[Write] = field(default_factory=list)
    # Participants and visits that have no row in REDCap to take their results.
    unplaced: set[tuple[str, str]] = field(default_factory=set)


def forms_of_events(settings: RedcapSettings, project: Project) -> set[tuple[str, str]]:
    """Which form is filled in at which event."""
    rows = api.table(settings, "formEventMapping") if project.events else []
    return {(row.get("unique_event_name", ""), row.get("form", "")) for row in rows}


def _value(target: Field, holds: str, result: Mapping[str, Any]) -> str:
    if holds == "status":
        return status_codes(target)[result["status"]]
    return "" if result[holds] is None else str(result[holds])


class Planner:
    def __init__(
        self, project: Project, fields: FieldMap, records: list[Record], forms: set[tuple[str, str]], namer: Namer
    ) -> None:
        self._project, self._fields, self._records, self._forms, self._namer = project, fields, records, forms, namer
        self._repeating = {(row.get(EVENT, ""), row.get(INSTRUMENT)) for own in records for row in own.rows}

    def _holds_form(self, row: dict[str, str], form: str) -> bool:
        event = row.get(EVENT, "")
        if self._project.events and (event, form) not in self._forms:
            return False
        return row.get(INSTRUMENT, "") == (form if (event, form) in self._repeating else "")

    def _visit_in(self, row: dict[str, str]) -> str:
        name, text = self._fields.roster.get("visit", EVENT), ""
        with suppress(ValueError):
            text = self._project.text_in(row, name)
        return name_of(self._project, self._namer, "visit", name, text)

    def _places(self, record: Record, form: str, results: Results) -> Iterator[tuple[str, dict[str, str]]]:
        """Each visit with a row for it. Without the visit's name on the row, there has to be just one of each."""
        rows = [row for row in record.rows if self._holds_form(row, form)]
        for row in rows:
            visit = self._visit_in(row)
            is_unnamed = not visit or (EVENT in row and "visit" not in self._fields.roster and self._is_only(form))
            if visit in results:
                yield visit, row
            elif is_unnamed and len(rows) == len(results) == 1:
                yield next(iter(results)), row

    def _is_only(self, form: str) -> bool:
        """Whether just one event has this form."""
        return sum(own == form for _, own in self._forms) == 1

    def plan(self, results_of: Callable[[str], Results]) -> WritePlan:
        plan, naming = WritePlan(), (self._project.record_field, EVENT, INSTRUMENT, INSTANCE)
        for record in (own for own in self._records if own.participant and not own.doubt):
            results = results_of(record.participant)
            if any(result["is_stale"] for result in results.values()):
                continue
            for holds, name in self._fields.statuses.items():
                target = self._project.fields[name]
                places = list(self._places(record, target.form, results))
                placed = {visit for visit, _ in places}
                plan.unplaced |= {(record.participant, visit) for visit in results.keys() - placed}
                for visit, row in places:
                    if (new := _value(target, holds, results[visit])) != row.get(name, ""):
                        address = tuple((column, row[column]) for column in naming if column in row)
                        plan.writes.append(Write(record.participant, visit, address, name, row.get(name, ""), new))
        return plan


def send(settings: RedcapSettings, writes: list[Write]) -> None:
    """All rows of a request have the same fields, so that REDCap cannot take an absent one for a value to clear."""
    by_address: dict[tuple[tuple[str, str], ...], dict[str, str]] = defaultdict(dict)
    for write in writes:
        by_address[write.address][write.field] = write.new
    alike: dict[frozenset[str], list[dict[str, str]]] = defaultdict(list)
    for address, values in by_address.items():
        alike[frozenset(values)].append(dict(address) | values)
    options = {"type": "flat", "overwriteBehavior": "overwrite", "forceAutoNumber": "false", "dateFormat": "YMD"}
    for rows in alike.values():
        for first in range(0, len(rows), ROWS_PER_REQUEST):
            data = json.dumps(rows[first : first + ROWS_PER_REQUEST])
            answer = api.call(settings, "record", data=data, returnContent="count", **options)
            if not isinstance(answer, dict) or "count" not in answer:
                raise RedcapError("REDCap did not confirm the values. The next fetch sends any that are missing.")
