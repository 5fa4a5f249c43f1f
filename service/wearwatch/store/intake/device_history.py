"""One device's recordings and faults."""

from wearwatch.store.intake.files import DESCRIBED
from wearwatch.store.rows import DescribedFileRow, FlagRow
from wearwatch.store.study import Study
from wearwatch_schemas.flags import CODES

# Set-up faults belong to a site; these follow the device to the next participant.
FAULT_CODES = (*CODES["device"], "clock_reset", "firmware_issue", "clock_drift")
IS_FAULT = f"code in ({', '.join(map(repr, FAULT_CODES))}) and severity != 'info'"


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
