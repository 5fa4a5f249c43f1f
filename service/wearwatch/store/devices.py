"""Devices by serial number, and their history."""

from typing import Any

from wearwatch.store.files import DESCRIBED
from wearwatch.store.queries import like_pattern
from wearwatch.store.records import DescribedFileRow, FlagRow
from wearwatch.store.study import Study
from wearwatch.text.clock import on_clock
from wearwatch_schemas.flags import CODES

# Set-up faults belong to a site; these follow the device to the next participant.
FAULT_CODES = (*CODES["device"], "clock_reset", "firmware_issue")
IS_FAULT = f"code in ({', '.join(map(repr, FAULT_CODES))}) and severity != 'info'"


def listing(study: Study, search: str = "", limit: int = 50, offset: int = 0) -> tuple[list[dict[str, Any]], int]:
    """One page, those with the most faults first, and the total."""
    faults: dict[str, dict[str, int]] = {}
    by_fault = f"""
        select serial, code, count(*) from flags cross join recordings r on r.id = recording
        where {IS_FAULT} group by 1, 2
    """
    for serial, code, number in study.all(by_fault):
        faults.setdefault(serial, {})[code] = number
    by_device = """
        select serial, count(distinct start_s), max(coalesce(download_s, start_s)) from recordings
        where serial != '' and serial like ? escape '\\' group by serial
    """
    rows = study.all(by_device, like_pattern(search.strip()))
    rows.sort(key=lambda row: -sum(faults[row[0]].values()) if row[0] in faults else 0)
    page = [
        {
            "serial": serial,
            "recordings": uses,
            "last_download": last_s and str(on_clock(last_s).date()),
            "faults": faults.get(serial, {}),
        }
        for serial, uses, last_s in rows[offset : offset + limit]
    ]
    return page, len(rows)


def history(study: Study, serial: str, most: int) -> list[DescribedFileRow]:
    """Each download once, the latest first."""
    sql = f"{DESCRIBED} where serial = ? and r.status not in ('duplicate', 'superseded') order by start_s desc limit ?"
    return study.records(DescribedFileRow, sql, serial, most)


def earlier_faults(study: Study, serial: str, start_s: int | None) -> dict[str, int]:
    """In how many earlier recordings of this device each fault occurred."""
    sql = f"""
        select code, count(distinct start_s) from recordings r cross join flags on recording = r.id
        where serial = ? and start_s < ? and {IS_FAULT} group by code
    """
    return {row[0]: row[1] for row in study.all(sql, serial or None, start_s)}


def faults(study: Study, recording: int) -> list[FlagRow]:
    return study.records(FlagRow, f"select * from flags where recording = ? and {IS_FAULT}", recording)


def faults_of(study: Study, recording: int) -> set[str]:
    return {fault["code"] for fault in faults(study, recording)}


def outdate_later(study: Study, recording: int, codes: set[str]) -> None:
    """Files arrive in any order, so later recordings that count these faults have to count again."""
    later = """
        select r.key from recordings own join recordings r on r.serial = own.serial and r.start_s > own.start_s
        cross join flags on recording = r.id where own.id = ? and own.serial != '' and code = ?
    """
    for code in codes:
        if study.one(later, recording, code):
            study.mark_stale(later, recording, code)
