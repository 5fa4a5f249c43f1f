"""Participant IDs: always text, derived once, and compared without regard to case."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from wearwatch.text import dates
from wearwatch.text.clock import on_clock
from wearwatch.text.decoding import clean
from wearwatch_schemas.header import Header

SERIAL_START = re.compile(r"(?:NEO|CLE|MOS|TAS|MRA|CPW|STM)\d[A-Z]", re.IGNORECASE)
SERIAL = re.compile(rf"(?<![A-Z0-9]){SERIAL_START.pattern}[A-Z0-9]{{8}}(?![A-Z0-9])", re.IGNORECASE)
# What ActiLife and Windows add, apart from the epoch: (2024-01-31), RAW, DataTable, _LFE, (2), - Copy, Copy of.
ADDED = re.compile(r"^Copy of |\s*\([\d\-. ]+\)|(?:RAW|IMU|[_ ]LFE|DataTable|\s*- Copy|\s*\(\d+\))+$")
DEVICES_OWN_NAME = re.compile(r"^CWA-DATA", re.IGNORECASE)
# The GENEActiv software puts it between the subject code and the serial.
BODY_SITE = re.compile(r"_(?:left|right) (?:wrist|hip|waist|ankle|thigh|upper arm)(?=_|$)", re.IGNORECASE)
USUAL_EPOCHS_S = (60, 30, 15, 10, 5, 3, 2, 1)
MONTH = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}"
DATE = re.compile(
    r"(?<![a-z\d])(?P<day>\d{1,4}(?P<mark>[-_. ])\d\d?(?P=mark)\d{1,4}|\d{8}|\d{6}"
    rf"|\d\d?[-_ ]?{MONTH}[-_ ]?\d{{2,4}}|{MONTH}[-_ ]?\d\d?,?[-_ ]\d{{4}})"
    r"(?:[T_ -]\d\d(?:[-_.]\d\d){1,2}|T\d{4,6}|[_ -](?:[01]\d|2[0-3])[0-5]\d[0-5]\d$)?(?![a-z\d])",
    re.IGNORECASE,
)
# From the recording's start: a file is named after its set-up, its download or its export.
NEAR_DAYS = range(-31, 121)
ARCHIVE_NAME = re.compile(
    r"archive?|attachments?|data|downloads?|export|files|uploads?|(onedrive|wetransfer|drive-download)[-_].*",
    re.IGNORECASE,
)


def normalized(text: str) -> str:
    """An ID without the `.0` and the leading apostrophe that spreadsheets add."""
    return re.sub(r"^(\d+)[.,]0+$", r"\1", clean(text).removeprefix("'"))


@lru_cache(maxsize=8192)
def key_of(participant: str) -> str:
    """The key by which IDs are compared: the same key is the same participant. See also `unmatched_key`."""
    return unicodedata.normalize("NFKC", normalized(participant)).casefold().strip()


def unmatched_key(recording: int) -> str:
    """The key of a file that is nobody's. It starts with a space, as no participant's does."""
    return f" {recording}"


@lru_cache(maxsize=8192)
def loose_key_of(participant: str) -> str:
    """The key without spaces and leading zeros. It matches only where no exact key does."""
    return re.sub(r"^0+(?=\d+$)", "", key_of(participant).replace(" ", ""))


def from_subject(subject: str, serial: str) -> str:
    """The ID in a header's subject name. Empty if that is a serial number, which ActiLife fills in for no name."""
    name = normalized(subject)
    return "" if name.upper() == serial.upper() or SERIAL.fullmatch(name) else name


class NameClues(NamedTuple):
    """The IDs that a file's name may hold, the likeliest first. A `weak` one counts only if the study knows it."""

    likely: tuple[str, ...] = ()
    weak: tuple[str, ...] = ()


@lru_cache(maxsize=8192)
def shape_of(participant: str) -> str:
    """The key with a 9 for every digit, so that P017 and P204 have one shape."""
    return re.sub(r"\d", "9", key_of(participant))


def _has_digit(text: str) -> bool:
    return "9" in shape_of(text)


def _without_epoch(stem: str, epoch_seconds: int | None) -> list[str]:
    """The ways to read a name without its epoch.

    ActiLife appends that with nothing between, so that 1015sec is 101 at 5 s or 10 at 15 s.
    """
    for epochs_s in ([epoch_seconds] if epoch_seconds else [], USUAL_EPOCHS_S):
        endings = (re.search(rf"{epoch_s} ?secs?$", stem, re.IGNORECASE) for epoch_s in epochs_s)
        if found := [stem[: ending.start()] for ending in endings if ending]:
            return found if found[0][-1:].isalnum() else found[:1]
    return [stem]


def _is_date(text: str, is_beside_serial: bool, start_s: int | None) -> bool:
    """Whether this part of a file's name is a date.

    IDs such as 20240117 or 01-02-03 exist, so such a spelling is a date only near the recording's own.
    """
    is_short = len(text) == 6 and text.isdecimal()
    spellings = [text]
    if text.isdecimal():
        spellings += [f"{text[:2]}-{text[2:4]}-{text[4:]}"]
    days = {day for spelling in spellings for day in dates.readings(spelling).values()}
    if not days or (is_short and not is_beside_serial):
        return False
    is_iso_or_names_month = re.fullmatch(r"\d{4}-\d\d-\d\d|.*[a-zA-Z].*", text)
    has_full_year = re.search(r"\D\d{4}$|^\d{4}\D", text)
    if is_iso_or_names_month or (is_beside_serial and has_full_year):
        return True
    if start_s is None:
        return is_beside_serial
    return any((day - on_clock(start_s).date()).days in NEAR_DAYS for day in days)


def _without_serial(name: str, serial: str) -> str:
    """The name without the device's serial. A plain number is that only where it is not part of a longer one."""
    pattern = rf"(?<![a-z\d])0*{serial.lstrip('0')}(?!\d)" if serial.isdecimal() else re.escape(serial)
    return DEVICES_OWN_NAME.sub("", re.sub(pattern, "", name, flags=re.IGNORECASE) if serial else name)


def _omgui_session(name: str, serial: str) -> str | None:
    """The session number in a name such as 12345_0000000017, which OmGui makes of the device's serial and that."""
    if not serial.isdecimal() or len(name) <= len("_0000000017"):
        return None
    match = re.fullmatch(rf"0*{re.escape(serial)}_0*(\d*)", name)
    return match[1] if match else None


def _clues(name: str, serial: str, epoch_seconds: int | None, start_s: int | None) -> NameClues:
    stem = ADDED.sub("", re.split(r"\.(?=[A-Za-z])", name, maxsplit=1)[0])
    likely, weak = [], []
    for reading in _without_epoch(stem, epoch_seconds):
        whole = ADDED.sub("", reading)
        if (session := _omgui_session(whole, serial)) is not None:
            # Some studies use it for the ID.
            weak.append(session)
            continue
        rest = BODY_SITE.sub("", _without_serial(SERIAL.sub("", whole), serial))
        undated = rest
        for found in DATE.finditer(rest):
            if _is_date(found["day"], rest != whole, start_s):
                undated = undated.replace(found[0], "")
        dated, undated = (normalized(text.strip(" _-")) for text in (rest, undated))
        # Two people's "export 2024-06-24" and "export 2024-06-25" must not become one "export".
        if undated == dated or _has_digit(undated):
            likely.append(undated)
            weak.append(dated)
        else:
            weak += [dated, undated]
    return NameClues(tuple(filter(None, likely)), tuple(one for one in weak if one and one not in likely))


def name_clues(name: str, header: Header | None) -> NameClues:
    """The IDs that a file's name may hold.

    Of a ZIP archive, the recording's own name comes first: the archive is often named by a mail or cloud service.
    """
    facts = (header.serial, header.epoch_seconds, header.local_start_s) if header else ("", None, None)
    outer = _clues(name, *facts)
    if not (header and header.zipped_name):
        return outer
    inner = _clues(header.zipped_name, *facts)
    named = tuple(one for one in outer.likely if not ARCHIVE_NAME.fullmatch(one))
    if any(map(_has_digit, inner.likely)):
        shapes = {shape_of(one) for one in inner.likely}
        likely = inner.likely + tuple(one for one in named if shape_of(one) in shapes)
    else:
        likely = tuple(filter(_has_digit, named)) or inner.likely or named
    others = (*inner.likely, *inner.weak, *outer.likely, *outer.weak)
    return NameClues(tuple(dict.fromkeys(likely)), tuple(one for one in others if one not in likely))


def first_word(name: str) -> str:
    return re.split(r"[_ ]", name)[0]
