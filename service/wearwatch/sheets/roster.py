"""The roster: one row per mailing."""

import math
import unicodedata
from datetime import date
from functools import lru_cache
from pathlib import Path

from wearwatch.sheets.table import NO_VALUE, PARTICIPANT_NAMES, Kind, Row, Sheet, participant_of, read_sheet
from wearwatch.text import dates, ids
from wearwatch.text.wording import shown
from wearwatch_schemas.people import Mailing
from wearwatch_schemas.protocol import zone_name

SEXES = {
    **dict.fromkeys(("f", "w", "female", "woman", "women", "weiblich"), "female"),
    **dict.fromkeys(("m", "male", "man", "men", "männlich"), "male"),
}
NO = {"0", "no", "n", "false", "falsch", "nein", "non"}
YES = {"1", "x", "yes", "y", "true", "wahr", "ja", "oui"}
_zone_name = lru_cache(maxsize=256)(zone_name)


def _given(row: Row, column: str) -> str:
    text = row.get(column, "")
    return "" if text.lower() in NO_VALUE else text


def _number(row: Row, column: str, lowest: float, highest: float) -> float | None:
    if not (text := _given(row, column)):
        return None
    try:
        value = float(unicodedata.normalize("NFKC", text).replace(",", "."))
    except ValueError:
        value = math.nan
    if not lowest <= value <= highest:
        raise ValueError(f"{column} is {shown(text)}, not a number from {lowest} to {highest}")
    return value


def _date(row: Row, column: str, order: dates.Order | None) -> date | None:
    try:
        return dates.read_date(dates.split_stamp(text).day, order) if (text := _given(row, column)) else None
    except ValueError as error:
        raise ValueError(f"{column} {error}") from error


def _exclusion(row: Row) -> str | None:
    """The reason; nothing for an outright no; None for a cell that is empty or broken, and so lifts nothing."""
    text = ids.normalized(_given(row, "excluded"))
    word = text.lower().rstrip(".")
    if not text or text.startswith("#"):
        return None
    return "" if word in NO else "yes" if word in YES else text


def _mailing(row: Row, order: dates.Order | None) -> Mailing:
    participant, mailed, due = participant_of(row), _date(row, "mailed", order), _date(row, "due", order)
    if mailed and due and due < mailed:
        raise ValueError(f"it is due on {due}, before it was mailed on {mailed}")
    sex = ids.normalized(_given(row, "sex")).lower()
    # An empty cell clears these.
    described = {
        "site": ids.normalized(row.get("site", "")),
        "timezone": _zone_name(zone) if (zone := _given(row, "timezone")) else "",
        "due": due,
        "age": _number(row, "age", 0, 125),
        "sex": SEXES.get(sex.rstrip("."), sex),
        "bmi": _number(row, "bmi", 8, 150),
    }
    # An empty cell says nothing about these.
    stated = {
        "participant": participant,
        "visit": ids.normalized(_given(row, "visit")) or None,
        "serial": _given(row, "serial").upper() or None,
        "mailed": mailed,
        "excluded": _exclusion(row),
    }
    cells = {name: value for name, value in described.items() if name in row}
    return Mailing.model_validate(cells | {name: value for name, value in stated.items() if value is not None})


ROSTER = Kind(
    name="roster",
    names={
        "participant": PARTICIPANT_NAMES,
        "visit": ("visit", "wave"),
        "site": ("site", "centre", "center", "studycentre", "studycenter"),
        "timezone": ("timezone", "tz"),
        "serial": ("serial", "serialnumber", "serialno", "deviceserial", "device"),
        "mailed": ("mailed", "datemailed", "maileddate", "mailedon", "sent"),
        "due": ("due", "duedate", "datedue", "dueback"),
        "age": ("age",),
        "sex": ("sex", "gender"),
        "bmi": ("bmi",),
        "excluded": ("excluded", "exclude"),
    },
    required=("participant",),
    date_columns=("mailed", "due"),
    convert=_mailing,
)


def read_roster(path: Path | str, date_order: dates.Order | None = None, encoding: str | None = None) -> Sheet[Mailing]:
    return read_sheet(Path(path), Path(path).name, ROSTER, date_order, encoding)
