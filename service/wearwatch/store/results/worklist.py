"""The visits and devices that someone has to do something about."""

from datetime import date

from wearwatch.store.results.queries import PARTICIPANT_COLUMNS
from wearwatch.store.rows import CaseRow, LateDevice
from wearwatch.store.study import Study
from wearwatch.text import ids

WAITS_FOR_ANSWER = """?1 = 'needs_review' and cause = 'id_mismatch' and key in (
    select key from recordings where is_asked and stage = 'done'
    union all select c.key from recordings r cross join candidates c on c.recording = r.id
    where is_asked and stage = 'done'
)"""


def cases(study: Study, status: str, holder: str, limit: int, offset: int) -> tuple[list[CaseRow], int]:
    """One page, those due first, and the total. With a `holder`, only the cases that they have taken.

    Otherwise, those who only wait for the answer to a question are left out, since the question is listed.
    """
    taken, all_others = "key in (select key from holders where who = ?2)", f"?2 = '' and not ({WAITS_FOR_ANSWER})"
    where = f"status = ?1 and {taken if holder else all_others}"
    page = f"select key, visit from participants where {where} order by due nulls last, key, visit limit ?3 offset ?4"
    whole = f"""
        select {PARTICIPANT_COLUMNS}, (select who from holders where key = a.key) as holder,
            (select text from notes where loose_key = ?3 and key = a.key and struck_at is null order by id desc)
                as last_note,
            (select mailing_state from roster where key = a.key and visit = a.visit order by mailed desc, id desc)
                as mailing_state
        from participants a where key = ?1 and visit = ?2
    """
    rows = [
        row
        for key, visit in study.all(page, status, holder, limit, offset)
        for row in study.records(CaseRow, whole, key, visit, ids.loose_key_of(key))
    ]
    return rows, study.value(f"select count(*) from participants where {where}", status, holder)


def late_devices(study: Study, today: date, holder: str, limit: int, offset: int) -> tuple[list[LateDevice], int]:
    """One page, those due first, and the total. Overdue visits are left out, as they have a list of their own."""
    late = """
        from roster m cross join participants a on a.key = m.key and a.visit = m.visit
        where mailing_state = 'out' and due_back < ?1 and a.status != 'overdue'
            and (?2 = '' or m.key in (select key from holders where who = ?2))
    """
    page = f"""
        select a.participant, m.visit, m.site, m.serial, due_back as due, status, cause,
            (select who from holders where key = m.key) as holder
        {late} order by due_back, m.site, m.id limit ?3 offset ?4
    """
    total = study.value(f"select count(*) {late}", str(today), holder)
    return study.records(LateDevice, page, str(today), holder, limit, offset) if total else [], total
