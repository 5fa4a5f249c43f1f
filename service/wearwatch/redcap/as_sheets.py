"""A project's records as a roster and a diary, read by the same code as an uploaded sheet."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import Any

from wearwatch.redcap import fields as known
from wearwatch.redcap.project import EVENT, GROUP, INSTANCE, Project
from wearwatch.redcap.records import Record
from wearwatch.sheets.diary import DIARY
from wearwatch.sheets.redcap import with_facts_joined
from wearwatch.sheets.roster import ROSTER
from wearwatch.sheets.table import Cell, Row, Sheet, read_rows
from wearwatch.text.wording import counted
from wearwatch_schemas.people import DiaryEntry, Mailing
from wearwatch_schemas.redcap import FieldMap

ROSTER_NAME, DIARY_NAME = "REDCap roster", "REDCap diary"
OF_MAILING = {"serial", "mailed", "due"}
# Given "site" or "visit", and REDCap's names for one: the name that the study has for it, or else the first of those.
Namer = Callable[[str, list[str]], str]
# Texts by what they hold.
Values = dict[str, str]


def name_of(project: Project, namer: Namer, holds: str, field: str, text: str) -> str:
    """An event goes by its label, unless the study knows it by its unique name from an uploaded export."""
    if not text or holds not in ("site", "visit"):
        return text
    return namer(holds, [project.events.get(text) or text, text] if field == EVENT else [text])


def _place(project: Project, record: Record, row: dict[str, str]) -> str:
    """It has no row number, so that a problem keeps its words from one fetch to the next."""
    event = project.events.get(row.get(EVENT, ""))
    instance = row.get(INSTANCE) and f"instance {row[INSTANCE]}"
    return ", ".join(filter(None, (f"In REDCap, {record.participant}", event, instance)))


def _values(sheet: Sheet[Any], project: Project, place: str, row: dict[str, str], chosen: dict[str, str]) -> Values:
    """Only those that are filled in."""
    values = {}
    for holds, name in chosen.items():
        with sheet.costing_the_cell(Row(place, [], "", True)):
            values[holds] = project.text_in(row, name)
    return {holds: text for holds, text in values.items() if text}


def _row(place: str, record: Record, values: Values, labels: dict[str, str]) -> Row:
    cells = [Cell(holds, labels[holds], text) for holds, text in values.items()]
    return Row(place, [Cell("participant", "participant", record.participant), *cells], "", True)


def _with_owners(sheet: Sheet[Any], project: Project, records: list[Record], telling: list[str]) -> list[Record]:
    """A record without an ID is usual after screening. It is a problem only with a value in one of `telling`."""
    sheet.problems += dict.fromkeys(f"In REDCap, {own.doubt}; correct that there." for own in records if own.doubt)
    nameless = [record for record in records if not record.participant]
    columns = [name for name in telling if name in project.fields]
    if lost := sum(any(row.get(name) for row in record.rows for name in columns) for record in nameless):
        sheet.problems.append(f"In REDCap, the participant ID is empty in {counted(lost, 'record')} with such data.")
    return [record for record in records if record.participant and not record.doubt]


def _of_one_event(rows: list[tuple[str, Values, bool]]) -> Iterator[tuple[str, Values]]:
    """Rows are (place, values, whether it repeats). What an event's other forms say holds for each of its mailings."""
    sent = [row for row in rows if OF_MAILING & row[1].keys()]
    mailings = [row for row in sent if row[2]] or sent
    visits = {values.get("visit") for _, values, _ in mailings}
    shared: Values = {}
    for row in (row for row in rows if row not in mailings):
        place, values, _ = row
        is_about_all = "visit" not in values or visits <= {values["visit"], None}
        if mailings and is_about_all:
            shared |= values
        else:
            yield place, values
    yield from ((place, shared | values) for place, values, _ in mailings)


def _roster_rows(sheet: Sheet[Any], project: Project, fields: FieldMap, namer: Namer, record: Record) -> list[Row]:
    # REDCap puts these on every row, so they do not make a row worth reading.
    everywhere = {holds for holds, name in fields.roster.items() if name in (EVENT, GROUP)}
    by_event: dict[str, list[tuple[str, Values, bool]]] = defaultdict(list)
    of_record: Values = {}
    for row in record.rows:
        place = _place(project, record, row)
        values = _values(sheet, project, place, row, fields.roster)
        values = {holds: name_of(project, namer, holds, fields.roster[holds], text) for holds, text in values.items()}
        of_record |= {holds: values[holds] for holds in everywhere - {"visit"} if holds in values}
        if values.keys() - everywhere:
            by_event[row.get(EVENT, "")].append((place, values, bool(row.get(INSTANCE))))
    found = [row for rows in by_event.values() for row in _of_one_event(rows)]
    only_enrolled = [(_place(project, record, {}), of_record)]
    return [_row(place, record, values, known.ROSTER) for place, values in found or only_enrolled]


def roster(project: Project, fields: FieldMap, records: list[Record], namer: Namer) -> Sheet[Mailing]:
    sheet: Sheet[Mailing] = Sheet(ROSTER_NAME, set())
    of_mailing = [name for holds, name in fields.roster.items() if holds in OF_MAILING]
    records = _with_owners(sheet, project, records, of_mailing)
    read_rows(sheet, ROSTER, [row for own in records for row in _roster_rows(sheet, project, fields, namer, own)])
    if project.events or any(INSTANCE in record.rows[0] for record in records):
        sheet.rows = with_facts_joined(sheet)
    return sheet


def diary(project: Project, fields: FieldMap, records: list[Record]) -> Sheet[DiaryEntry]:
    sheet: Sheet[DiaryEntry] = Sheet(DIARY_NAME, set())
    rows = []
    for record in _with_owners(sheet, project, records, [name for day in fields.diary for name in day.values()]):
        for row in record.rows:
            for number, day in enumerate(fields.diary, 1):
                place = _place(project, record, row)
                if len(fields.diary) > 1:
                    place += f", day {number}"
                if values := _values(sheet, project, place, row, day):
                    in_order = {holds: values.get(holds, "") for holds in known.DIARY if holds in day}
                    rows.append(_row(place, record, in_order, known.DIARY))
    read_rows(sheet, DIARY, rows)
    undated = dict.fromkeys(entry.participant for entry in sheet.undated)
    sheet.problems += [f"In REDCap, {participant}: a night has no date." for participant in undated]
    sheet.undated = []
    return sheet
