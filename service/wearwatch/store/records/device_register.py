"""The study's devices: which are out and with whom, which have faults, and which are lost or retired."""

import sqlite3
import time
from collections.abc import Iterable
from datetime import date
from functools import partial
from typing import Any

from wearwatch.store import scope
from wearwatch.store.intake.device_history import IS_FAULT
from wearwatch.store.records import receipts, roster
from wearwatch.store.rows import DeviceMark, Loan
from wearwatch.store.study import Study, placeholders
from wearwatch.text import ids
from wearwatch.text.clock import on_clock

STATES = ("out", "late", "back", "free", "received", "faulty", "lost", "retired")
# Where only some sites are shown: another site has mailed it, lost it, or has yet to download it.
ELSEWHERE = "elsewhere"
# Fewer of a serial number's last characters do not name a device.
SHORTEST_ENDING = 4


def mark_of(study: Study, serial: str) -> DeviceMark | None:
    return study.record(DeviceMark, "select * from device_marks where serial = ?", serial)


def set_mark(study: Study, serial: str, mark: str, who: str, why: str) -> None:
    study.run("delete from device_marks where serial = ?", serial)
    if mark:
        study.insert("device_marks", serial=serial, mark=mark, who=who, why=why, at=time.time())


def whole_serial(study: Study, listed: str) -> str:
    """What a roster's last digits stand for, if they fit one known device."""
    sql = f"""
        select serial from recordings where {roster.ENDS_THE_SAME}
        union select serial from roster where {roster.ENDS_THE_SAME} and serial glob '[A-Z]*' limit 2
    """
    may_be_an_ending = len(listed) >= SHORTEST_ENDING and not ids.SERIAL.fullmatch(listed)
    fitting = study.all(sql, listed, "") if may_be_an_ending else []
    return fitting[0][0] if len(fitting) == 1 else listed


def spellings(study: Study, listed: str) -> list[str]:
    """The device's whole serial number, and each ending of it by which the roster lists it."""
    whole = whole_serial(study, listed)
    alike = study.all("select distinct serial from roster where substr(serial, -4) = substr(?, -4)", listed)
    endings = {own for (own,) in alike if own != whole and whole.endswith(own) and whole_serial(study, own) == whole}
    return sorted({whole, listed, *endings})


def is_known(study: Study, serial: str) -> bool:
    sql = "select 1 from recordings where serial = ?1 union all select 1 from roster where serial = ?1"
    return bool(study.one(sql, serial or None))


def is_on_its_first_trip(study: Study, serial: str) -> bool:
    """Whether one mailing is all that names it, at any site. A mistyped serial number looks like that."""
    with scope.limited(study, scope.WHOLE):
        return bool(serial) and len(loans(study, serial)) == 1 and last_back(study, serial) == date.min


def faults(study: Study, serial: str) -> dict[str, int]:
    """In how many of its downloads each fault occurred."""
    sql = f"""
        select code, count(distinct coalesce(start_s, 0)) from recordings r cross join flags on recording = r.id
        where serial = ? and {IS_FAULT} group by code
    """
    return study.mapping(sql, serial or None)


def last_back(study: Study, serial: str) -> date:
    """The day on which its last recording ended."""
    last_s = study.value(
        "select max(coalesce(end_s, start_s)) from recordings where serial = ?", whole_serial(study, serial)
    )
    return on_clock(last_s).date() if last_s else date.min


def _loan(row: sqlite3.Row, today: date) -> Loan:
    # A mailing has no state until its participant has been assessed.
    state = row["mailing_state"] or "out"
    is_late = state == "out" and (row["due_back"] or str(today)) < str(today)
    return Loan(
        participant=row["participant"],
        site=row["site"],
        mailed=row["mailed"],
        due=row["due_back"],
        state=state,
        is_late=is_late,
    )


def loans(study: Study, serial: str) -> list[tuple[Loan, bool]]:
    """Its mailings, first one that is out and then the latest, and whether each is no longer out."""
    listed, today = spellings(study, serial), study.today
    sql = f"""
        select * from roster where serial in ({placeholders(listed)})
        order by mailing_state = 'out' desc, mailed desc, id desc
    """
    found = [_loan(row, today) for row in study.all(sql, *listed)]
    return [(loan, loan["state"] != "out") for loan in found]


def _not_back(study: Study) -> dict[str, Loan]:
    """By device. Mailing it again ends the earlier mailing, so each has one at most."""
    rows, today = study.all("select * from roster where mailing_state in ('out', 'lost') and serial != ''"), study.today
    return {whole_serial(study, row["serial"]): _loan(row, today) for row in rows}


def _without_serial(study: Study, only_late: bool, limit: int, offset: int) -> tuple[list[dict[str, Any]], int]:
    """Devices that are out, and whose serial number the roster does not give."""
    today = study.today
    out = "from roster where mailing_state = 'out' and +serial = '' and (not ?1 or due_back < ?2)"
    page = study.all(
        f"select * {out} order by due_back, site, id limit ?3 offset ?4", only_late, str(today), limit, offset
    )
    unknown: dict[str, Any] = {"serial": "", "recordings": 0, "last_download": None, "faults": {}, "mark": ""}
    rows = [unknown | {"state": "out", "out_with": _loan(row, today)} for row in page]
    return rows, study.value(f"select count(*) {out}", only_late, str(today))


def in_use_elsewhere(study: Study, serials: Iterable[str]) -> set[str]:
    """Those of these devices that a mailing outside the sites shown keeps from being free."""
    if scope.of(study).is_whole:
        return set()

    def in_use() -> set[str]:
        not_back = study.all("select serial from roster where mailing_state in ('out', 'lost') and serial != ''")
        return {row["serial"] for row in not_back} | {row["serial"] for row in receipts.not_downloaded(study)}

    here = in_use()
    with scope.limited(study, scope.WHOLE):
        whole = partial(whole_serial, study)
        elsewhere = set(map(whole, in_use())) - set(map(whole, here))
        return {serial for serial in serials if whole(serial) in elsewhere}


def state_of_device(loan: Loan | None, mark: str, is_elsewhere: bool = False) -> str:
    """A device that is out counts as out whatever its mark, so that all pages give one number."""
    if loan and loan["state"] == "out":
        return "out"
    return mark or (ELSEWHERE if is_elsewhere else "back")


def _is_in_state(row: dict[str, Any], state: str) -> bool:
    if state == "faulty":
        return bool(row["faults"])
    if state == "received":
        return row["state"] == "back" and row["needs_download"]
    if state == "free":
        return row["state"] == "back" and not row["needs_download"] and not row["faults"]
    if state == "late":
        return bool(row["out_with"] and row["out_with"]["is_late"])
    return state in ("", row["state"]) or state == row["mark"] == "retired"


def all_devices(study: Study) -> list[dict[str, Any]]:
    by_fault = f"""
        select serial, code, count(*) from flags cross join recordings r on r.id = recording
        where {IS_FAULT} group by 1, 2
    """
    by_device = """
        select serial, count(distinct start_s), max(coalesce(download_s, end_s, start_s)) from recordings
        where serial != '' group by serial
    """
    found: dict[str, dict[str, int]] = {}
    for serial, code, number in study.all(by_fault):
        found.setdefault(serial, {})[code] = number
    uses = {serial: rest for serial, *rest in study.all(by_device)}
    out = _not_back(study)
    marks = study.mapping("select serial, mark from device_marks")
    rows = []
    scanned_in = {whole_serial(study, serial) for (serial,) in study.all("select distinct serial from receipts")}
    waiting = {whole_serial(study, row["serial"]) for row in receipts.not_downloaded(study)}
    serials = sorted({*uses, *out, *marks, *scanned_in})
    elsewhere = in_use_elsewhere(study, serials)
    for serial in serials:
        recordings, last_s = uses.get(serial, (0, None))
        row = {
            "serial": serial,
            "recordings": recordings,
            "last_download": last_s and str(on_clock(last_s).date()),
            "faults": found.get(serial, {}),
            "state": state_of_device(out.get(serial), marks.get(serial, ""), serial in elsewhere),
            "mark": marks.get(serial, ""),
            "out_with": out.get(serial),
            "needs_download": serial in waiting and serial not in out,
        }
        rows.append(row)
    return rows


def counts(devices: list[dict[str, Any]]) -> dict[str, int]:
    states = ("free", "received", "out", "faulty", "lost")
    return {state: sum(_is_in_state(row, state) for row in devices) for state in states}


def listing(
    study: Study,
    search: str = "",
    state: str = "",
    limit: int = 50,
    offset: int = 0,
    devices: list[dict[str, Any]] | None = None,
) -> tuple[list[dict[str, Any]], int]:
    """One page and the total: those with the most faults first, or among those that are out, the longest."""
    devices = all_devices(study) if devices is None else devices
    rows = [
        row for row in devices if _is_in_state(row, state) and search.strip().casefold() in row["serial"].casefold()
    ]
    if state not in ("out", "late"):
        rows.sort(key=lambda row: -sum(row["faults"].values()))
        return rows[offset : offset + limit], len(rows)
    rows.sort(key=lambda row: row["out_with"]["mailed"] or "")
    page = rows[offset : offset + limit]
    if search.strip():
        return page, len(rows)
    further, number = _without_serial(study, state == "late", limit - len(page), max(0, offset - len(rows)))
    return page + further, len(rows) + number
