"""The visits that someone has to do something about."""

from wearwatch.store.results.queries import PARTICIPANT_COLUMNS
from wearwatch.store.rows import CaseRow
from wearwatch.store.study import Study
from wearwatch.text import ids


def cases(study: Study, status: str, holder: str, limit: int, offset: int) -> tuple[list[CaseRow], int]:
    """One page, those due first, and the total. With a `holder`, only the cases that they have taken."""
    where = "status = ?1 and " + ("key in (select key from holders where who = ?2)" if holder else "?2 = ''")
    page = f"select key, visit from participants where {where} order by due nulls last, key, visit limit ?3 offset ?4"
    whole = f"""
        select {PARTICIPANT_COLUMNS}, (select who from holders where key = a.key) as holder,
            (select text from notes where loose_key = ?3 and key = a.key order by id desc) as last_note,
            (select mark from device_marks where serial = a.serial) as device_mark
        from participants a where key = ?1 and visit = ?2
    """
    rows = [
        row
        for key, visit in study.all(page, status, holder, limit, offset)
        for row in study.records(CaseRow, whole, key, visit, ids.loose_key_of(key))
    ]
    return rows, study.value(f"select count(*) from participants where {where}", status, holder)
