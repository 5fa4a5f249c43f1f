"""The study's devices: which are out and with whom, which have faults, and which are lost or retired."""

import time
from datetime import date
from typing import Any

from wearwatch.store.intake.device_history import IS_FAULT
from wearwatch.store.records import roster
from wearwatch.store.rows import DeviceMark, Loan
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch.text.clock import on_clock

STATES = ("out", "back", "faulty", "lost", "retired")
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
    fitting = study.all(sql, listed, "") if len(listed) >= SHORTEST_ENDING and not ids.SERIAL.fullmatch(listed) else []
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


def _is_back(study: Study, key: str, mailing: str) -> bool:
    return bool(study.one("select 1 from returns where key = ? and mailing = ?", key, mailing))


def _iso(day: date | None) -> str | None:
    return str(day) if day else None


def loans(study: Study, serial: str) -> list[tuple[Loan, bool]]:
    """Its mailings, the latest first, and whether a file has come of each."""
    return [
        (
            Loan(participant=m.participant, site=m.site, mailed=_iso(m.mailed), due=_iso(m.due)),
            _is_back(study, ids.key_of(m.participant), m.mailing),
        )
        for m in reversed(roster.of_device(study, serial))
    ]


def _out(study: Study) -> dict[str, Loan]:
    """Only a device's latest mailing can be out, whatever came of the earlier ones."""
    sql = """
        select serial, key, mailing, participant, site, mailed, due from roster where id in (
            select (select id from roster where serial = s.serial order by mailed desc, id desc)
            from (select distinct serial from roster where serial != '') s
        ) order by mailed, id
    """
    latest = {whole_serial(study, row["serial"]): row for row in study.all(sql)}
    return {
        serial: Loan(participant=row["participant"], site=row["site"], mailed=row["mailed"], due=row["due"])
        for serial, row in latest.items()
        if not _is_back(study, row["key"], row["mailing"])
    }


def listing(
    study: Study, search: str = "", state: str = "", limit: int = 50, offset: int = 0
) -> tuple[list[dict[str, Any]], int]:
    """One page and the total: those with the most faults first, or among those that are out, the longest."""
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
    uses, out = {serial: rest for serial, *rest in study.all(by_device)}, _out(study)
    marks = study.mapping("select serial, mark from device_marks")
    rows = []
    for serial in sorted({*uses, *out, *marks}):
        recordings, last_s = uses.get(serial, (0, None))
        row = {
            "serial": serial,
            "recordings": recordings,
            "last_download": last_s and str(on_clock(last_s).date()),
            "faults": found.get(serial, {}),
            "state": marks.get(serial, "out" if serial in out else "back"),
            "out_with": out.get(serial),
        }
        is_wanted = state in ("", row["state"]) or (state == "faulty" and serial in found)
        if is_wanted and search.strip().casefold() in serial.casefold():
            rows.append(row)
    if state == "out":
        rows.sort(key=lambda row: row["out_with"]["mailed"] or "")
    else:
        rows.sort(key=lambda row: -sum(row["faults"].values()))
    return rows[offset : offset + limit], len(rows)
