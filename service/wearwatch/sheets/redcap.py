"""REDCap exports a row for every event and form. Only some are mailings; the rest hold facts about the person."""

from typing import Any

from wearwatch.sheets.table import Sheet
from wearwatch.text import ids
from wearwatch.text.decoding import column_key
from wearwatch.text.wording import named, shown
from wearwatch_schemas.people import Mailing

HEADINGS = {"redcapeventname", "eventname", "redcaprepeatinstrument", "redcaprepeatinstance", "repeatinstrument"}
# These hold for the next mailing only, as they change with time. Other facts hold for all.
MEASURED = ("age", "bmi")


def is_export(sheet: Sheet[Mailing]) -> bool:
    """Without a column for the device or a date, nothing tells a visit from another event."""
    has_events = any(column_key(heading.text) in HEADINGS for heading in sheet.headings)
    return has_events and bool(sheet.columns & {"serial", "mailed", "due"})


def _said(row: Mailing) -> dict[str, Any]:
    """A form's fields are empty in every other form's row, so here an empty cell clears nothing."""
    cells = row.model_dump(exclude_unset=True)
    return {
        name: value
        for name, value in cells.items()
        if value not in ("", None) or name in ("excluded", "withdrawn", "mailed")
    }


def _joined(rows: list[Mailing], visits: set[str]) -> list[Mailing]:
    """One person's mailings, each with the facts from their other rows."""
    sent_for = {row.visit for row in rows if row.is_sent}
    lasting: dict[str, Any] = {}
    measured: dict[str, Any] = {}
    mailings = []
    for row in rows:
        cells = _said(row)
        if row.is_sent or ("visit" in cells and row.visit in visits - sent_for):
            mailings.append(measured | cells)
            measured = {}
            continue
        cells.pop("visit", None)
        measured |= {name: cells.pop(name) for name in MEASURED if name in cells}
        # A later "no" does not take a withdrawal back.
        lasting |= {name: value for name, value in cells.items() if value or name not in lasting}
    if not mailings:
        return [Mailing.model_validate(lasting | measured)]
    mailings[-1] = measured | mailings[-1]
    reasons = {name: lasting[name] for name in ("excluded", "withdrawn") if lasting.get(name)}
    return [Mailing.model_validate(lasting | cells | reasons) for cells in mailings]


def with_facts_joined(sheet: Sheet[Mailing]) -> list[Mailing]:
    """An event is a visit if someone was mailed a device for it."""
    visits = {row.visit for row in sheet.rows if row.is_sent}
    by_person: dict[str, list[Mailing]] = {}
    for row in sheet.rows:
        by_person.setdefault(ids.key_of(row.participant), []).append(row)
    events = dict.fromkeys(row.visit for row in sheet.rows if "visit" in row.model_fields_set)
    if others := [shown(event) for event in events if event not in visits]:
        sheet.notes.append(f"These events have no device or date, so they are not visits: {named(others)}.")
    return [mailing for rows in by_person.values() for mailing in _joined(rows, visits)]
