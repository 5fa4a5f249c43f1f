"""The roster: one row per mailing."""

import math
import re
import unicodedata
from collections.abc import Callable
from datetime import date
from functools import lru_cache
from pathlib import Path
from typing import Any

from wearwatch.sheets import answers, redcap
from wearwatch.sheets.columns import ID_WORDS, PARTICIPANT_HEADINGS, Choices, Vocabulary
from wearwatch.sheets.diary import DIARY
from wearwatch.sheets.table import WARNING, Cell, Kind, Row, Sheet, participant_of, read_sheet
from wearwatch.text import dates, ids
from wearwatch.text.wording import named, shown
from wearwatch_schemas.people import Mailing
from wearwatch_schemas.protocol import zone_name

SEXES = {
    **dict.fromkeys(("f", "w", "female", "woman", "women", "weiblich"), "female"),
    **dict.fromkeys(("m", "male", "man", "men", "männlich"), "male"),
}
# An empty cell clears these. About the others it says nothing.
CLEARED = ("site", "timezone", "due", "age", "sex", "bmi")
# These hold yes, no or a reason.
ANSWERS = ("excluded", "withdrawn")
DITTOS = {'"', "''", "〃", "“", "”", "„", '-"-'}
UNIT = re.compile(r"(?i) ?(?:years?|yrs?|y|jahre|kg/m2)$")
# Such as -999 and 9999, which statistics programs use for "not known".
MISSING_NUMBER = re.compile(r"-\d+(?:\.0+)?|9{3,4}(?:\.0+)?")
_zone_name = lru_cache(maxsize=256)(zone_name)


def _dated(*words: str) -> tuple[str, ...]:
    return tuple(form.format(word) for word in words for form in ("{}", "date{}", "{}date", "{}on", "dateof{}", "{}dt"))


DEVICES = (
    "device",
    "monitor",
    "accelerometer",
    "accel",
    "actigraph",
    "axivity",
    "geneactiv",
    "unit",
    "sensor",
    "gerät",
    "geräte",
)
SERIALS = ("serial", "serialnumber", "serialno", "serialnum", "serialnr", "sn", "seriennummer")
SENT = ("sent", "mail", "mailing", "posted", "shipped", "ship", "shipping", "shipment", "dispatched", "dispatch",
        "despatched", "send", "sentout", "mailedout", "mailout", "devicesent", "devicemailed")  # fmt: skip
VOCABULARY = Vocabulary(
    ranks={
        "participant": PARTICIPANT_HEADINGS,
        "visit": (
            ("visit",),
            ("wave", "redcapeventname", "eventname", "timepoint", "visitname", *(f"visit{word}" for word in ID_WORDS)),
        ),
        "site": (
            ("site",),
            ("centre", "center", "studycentre", "studycenter", "clinic", "studysite", "sitename", "fieldcenter",
             "fieldcentre", "clinicalcenter", "clinicalsite", "clinicname", "studienzentrum", "zentrum"),
            ("redcapdataaccessgroup", "dataaccessgroup", "siteid", "sitecode", "siteno", "sitenumber", "clinicid"),
        ),
        "timezone": (("timezone", "tz", "zeitzone"),),
        "serial": (
            (*SERIALS, *(device + serial for device in DEVICES for serial in SERIALS)),
            tuple(device + word for device in DEVICES for word in ("", *ID_WORDS)),
        ),
        "mailed": (_dated("mailed"), (*_dated(*SENT), "versanddatum", "versandt"), _dated("issued", "given")),
        "due": (
            _dated("due", "dueback", "returndue", "duereturn"),
            (*_dated("expectedreturn", "expectedback"), "returnby", "dueby"),
        ),
        "age": (("age", "ageyears", "ageinyears", "ageyrs", "alter"),),
        "sex": (("sex",), ("gender", "geschlecht")),
        "bmi": (("bmi", "bodymassindex"),),
        "excluded": (("excluded", "exclude"), ("exclusion", "exclusionreason")),
        "withdrawn": (
            ("withdrawn", "withdrew"),
            ("withdrawal", "withdraw", "haswithdrawn", "consentwithdrawn", "withdrawnconsent", "withdrewconsent",
             "withdrawnfromstudy", "withdrawnyn", "droppedout", "dropout", "widerruf", "widerrufen"),
            (*_dated("withdrawal")[1:], *_dated("withdrawn")[1:]),
        ),
    },
    labels={
        "participant": "Participant ID",
        "visit": "Visit",
        "site": "Site",
        "timezone": "Time zone",
        "serial": "Device",
        "mailed": "Date sent",
        "due": "Date due back",
        "age": "Age",
        "sex": "Sex",
        "bmi": "BMI",
        "excluded": "Excluded",
        "withdrawn": "Withdrawn",
    },
)  # fmt: skip


def _number(name: str, text: str, lowest: float, highest: float) -> float:
    try:
        value = float(UNIT.sub("", unicodedata.normalize("NFKC", text)).replace(",", "."))
    except ValueError:
        value = math.nan
    if not lowest <= value <= highest:
        raise ValueError(f"{name} is {shown(text)}, not a number from {lowest} to {highest}")
    return value


def _date(name: str, text: str, order: dates.Order | None) -> date:
    try:
        return dates.read_date(dates.split_stamp(text).day, order)
    except ValueError as error:
        raise ValueError(f"{name} {error}") from error


def read_serial(text: str) -> str:
    if re.fullmatch(r"\d[.,]?\d*E\+\d+", text, re.IGNORECASE):
        raise ValueError(f"Excel has shortened the serial to {shown(text)}; format that column as text")
    plain = re.sub(r"[ -]", "", text.upper())
    return plain if ids.SERIAL.fullmatch(plain) else ids.normalized(text).upper().removeprefix("#").strip()


def _listed_serial(text: str) -> str:
    serial = read_serial(text)
    if " " in serial and not any(map(str.isdigit, serial)):
        raise ValueError(f"the device is {shown(text)}, which is no serial number")
    return serial


def _sex(text: str) -> str:
    word = ids.normalized(text).lower()
    return SEXES.get(word.rstrip("."), word)


def _readers(order: dates.Order | None) -> dict[str, Callable[[str], Any]]:
    return {
        "site": ids.normalized,
        "timezone": _zone_name,
        "serial": _listed_serial,
        "mailed": lambda text: _date("mailed", text, order),
        "due": lambda text: _date("due", text, order),
        "age": lambda text: _number("age", text, 0, 125),
        "sex": _sex,
        "bmi": lambda text: _number("bmi", text, 8, 150),
        "excluded": answers.reason_in,
        "withdrawn": answers.reason_in,
    }


def _is_unclear_number(cell: Cell) -> bool:
    """Whether the cell holds a number that may be a code. Under Withdrawn, a 2 may be a reason as well as "no"."""
    if cell.holds in ANSWERS:
        text = ids.normalized(cell.text)
        return text not in ("0", "1") and bool(re.fullmatch(r"-?\d{1,4}(?:[.,]0+)?", text))
    return cell.holds in ("site", "serial", "sex", "timezone") and bool(MISSING_NUMBER.fullmatch(cell.text))


def _mailing(sheet: Sheet[Mailing], row: Row, readers: dict[str, Callable[[str], Any]]) -> Mailing:
    values: dict[str, Any] = {"participant": participant_of(row)}
    # Under the wrong visit a row would do harm, so that cell is not optional once it is there.
    if visit := ids.normalized(row.given("visit")):
        values["visit"] = visit
    for cell in (cell for cell in row.cells if cell.holds in readers and not _is_unclear_number(cell)):
        if cell.holds == "mailed" and cell.text:
            # If it cannot be read, there is still a date, and the row may be a further mailing.
            values["mailed"] = None
        with sheet.costing_the_cell(row):
            if cell.text in DITTOS:
                raise ValueError(f"{cell.holds} is a ditto mark; write it out")
            if cell.holds in ANSWERS and answers.says_nothing(cell.text):
                continue
            is_north_america = cell.holds == "site" and cell.text == "NA"
            text = cell.text if is_north_america else cell.given
            if text:
                values[cell.holds] = readers[cell.holds](text)
            elif cell.holds in CLEARED and row.empty_is_empty:
                values[cell.holds] = Mailing.model_fields[cell.holds].default
            elif cell.holds == "mailed":
                values.pop("mailed", None)
    if values.get("mailed") and values.get("due") and values["due"] < values["mailed"]:
        with sheet.costing_the_cell(row):
            due = values.pop("due")
            raise ValueError(f"it is due on {due}, before it was mailed on {values['mailed']}")
    return Mailing.model_validate(values)


def _differ(first: Mailing, second: Mailing) -> bool:
    """Whether they disagree on something that both state."""
    shared = first.model_fields_set & second.model_fields_set
    return any(getattr(first, name) != getattr(second, name) for name in shared)


def _read(sheet: Sheet[Mailing], rows: list[Row], order: dates.Order | None) -> None:
    readers = _readers(order)
    first_seen: dict[tuple[str, str], tuple[str, Mailing]] = {}
    in_two_sheets = []
    for row in rows:
        with sheet.costing_the_row(row):
            mailing = _mailing(sheet, row, readers)
            sheet.rows.append(mailing)
            visit = (ids.key_of(mailing.participant), mailing.visit)
            first_sheet, first = first_seen.setdefault(visit, (row.sheet, mailing))
            if first_sheet != row.sheet and _differ(first, mailing):
                in_two_sheets.append(mailing.participant)
    unclear = [
        f"{shown(cell.text)} under {shown(cell.heading)}"
        for row in rows
        for cell in row.cells
        if _is_unclear_number(cell)
    ]
    if unclear:
        sheet.notes.append(
            f"{WARNING}These numbers may be codes for a missing value, and are ignored: "
            f"{named(list(dict.fromkeys(unclear)))}. To exclude or withdraw someone, write yes or the reason."
        )
    if redcap.is_export(sheet):
        sheet.rows = redcap.with_facts_joined(sheet)
    if words := [row.participant for row in sheet.rows if not any(map(str.isdigit, row.participant))]:
        sheet.notes.append(f"{WARNING}These IDs have no digit, and may be names or headings: {named(words)}.")
    if in_two_sheets:
        sheet.notes.append(
            f"{WARNING}These participants' details differ between two sheets, and both were read: "
            f"{named(in_two_sheets)}. If one sheet is out of date, hide it in Excel and upload the file again."
        )


ROSTER = Kind(
    name="roster",
    vocabulary=VOCABULARY,
    lacks=lambda holds: [] if "participant" in holds else ["participant"],
    date_columns=frozenset(("mailed", "due")),
    read=_read,
    other=DIARY,
)


def read_roster(
    path: Path | str, date_order: dates.Order | None = None, encoding: str | None = None, columns: Choices | None = None
) -> Sheet[Mailing]:
    return read_sheet(Path(path), Path(path).name, ROSTER, date_order, encoding, columns)
