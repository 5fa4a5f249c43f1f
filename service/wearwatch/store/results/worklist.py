"""What someone has to do something about. Each query gives only a few columns, since a list may be very long."""

import json
import sqlite3
from datetime import date, timedelta

from wearwatch.ledger.plan import Plan
from wearwatch.store.results.queries import PARTICIPANT_COLUMNS
from wearwatch.store.rows import CaseRow, DeviceOut
from wearwatch.store.study import Study, placeholders
from wearwatch.text import ids

WAITS_FOR_ANSWER = """cause = 'id_mismatch' and key in (
    select key from recordings where is_asked and +stage = 'done'
    union all select c.key from recordings r cross join candidates c on c.recording = r.id
    where is_asked and +stage = 'done'
)"""
# A follow-up visit is listed this long before it is due, to leave time for setting up and mailing.
VISIT_NOTICE_DAYS = 7
Rows = list[sqlite3.Row]


def with_status(study: Study, status: str) -> Rows:
    """(key, visit), those due first."""
    return study.all("select key, visit from participants where status = ? order by due nulls last, key, visit", status)


def waiting_for_answers(study: Study) -> Rows:
    """(key, visit) of those who are in review, or must not be chased, only because a question is open."""
    sql = f"""
        select key, visit from participants where status = 'needs_review' and {WAITS_FOR_ANSWER}
        union all select key, visit from participants where status = 'expected' and cause = 'held'
    """
    return study.all(sql)


def with_late_device(study: Study) -> Rows:
    """(key, visit), those due first, whatever the visit's status."""
    sql = "select key, visit from roster where mailing_state = 'out' and due_back < ? order by due_back"
    return study.all(sql, str(study.today))


def due_a_visit(study: Study, plan: Plan) -> Rows:
    """(key, visit, due) of the planned visits for which a device should be mailed now: by visit, those due first.

    A visit is passed over once the next one is due. Nobody is listed whose first visit is excluded.
    """
    # Another site may have mailed the device, so that is looked up in the whole study.
    sql = """
        select key, ?1, date(min(coalesce(mailed, date(due, ?3))), ?2) as due_on from roster
        where visit = ?4 and +mailing_state != '' and +key not in (
            select key from main.roster where visit in (select value from json_each(?5))
                and (mailing_state != '' or (visit = ?1 and excluded != ''))
            union all select key from main.participants where status = 'excluded' and visit in (?1, ?4)
            union all select key from main.participants where +visit = ?1 and devices_back > 0
        ) group by key having due_on <= ?6 and due_on > ?7 order by due_on
    """
    before_due = f"-{study.settings.visits.return_days} days"
    noticed = study.today + timedelta(VISIT_NOTICE_DAYS)
    found: Rows = []
    for place, visit in enumerate(plan.visits[1:], 1):
        if not visit.due_days:
            continue
        from_here = plan.visits[place:]
        next_days = next((later.due_days for later in from_here[1:] if later.due_days), None)
        # Those for whom it was due by this day are now due the next visit.
        passed_by = _before(noticed, next_days - visit.due_days) if next_days else ""
        names = json.dumps([own.name for own in from_here])
        after_first = f"{visit.due_days} days"
        found += study.all(sql, visit.name, after_first, before_due, plan.first_visit, names, str(noticed), passed_by)
    return found


def _before(day: date, days: int) -> str:
    return str(day - timedelta(min(days, (day - date.min).days)))


def nobodys_files(study: Study) -> Rows:
    """(key, recording, status), the newest first: files that failed or have no clue to their wearer."""
    sql = """
        select key, id, status from recordings
        where status in ('valid', 'invalid', 'failed') and stage = 'done' and participant = ''
        and (status = 'failed' or identity = '{}') order by id desc
    """
    return study.all(sql)


def asked_files(study: Study) -> Rows:
    """(key, recording), the oldest first."""
    return study.all("select key, id from recordings where is_asked and +stage = 'done' order by id")


def open_alerts(study: Study, without_codes: tuple[str, ...]) -> Rows:
    """(key, visit, alert, recording, code), the newest first. A site alert has no key, and stands for its members."""
    sql = f"""
        select key, coalesce((select visit from main.recordings where id = a.recording), ''), id, recording, code
        from alerts a
        where state = 'open' and site_alert is null and code not in ({placeholders(without_codes)})
        order by id desc
    """
    return study.all(sql, *without_codes)


def keys_taken_by(study: Study, who: str) -> set[str]:
    return {key for (key,) in study.all("select key from holders where who = ?", who)}


def case(study: Study, key: str, visit: str) -> CaseRow | None:
    sql = f"""
        select {PARTICIPANT_COLUMNS}, (select who from holders where key = a.key) as holder,
            (select text from notes where loose_key = ?3 and key = a.key and struck_at is null order by id desc)
                as last_note,
            (select mailing_state from roster where key = a.key and visit = a.visit order by mailed desc, id desc)
                as mailing_state
        from participants a where key = ?1 and visit = ?2
    """
    return study.record(CaseRow, sql, key, visit, ids.loose_key_of(key))


def devices_out(study: Study, key: str, visit: str) -> list[DeviceOut]:
    sql = """
        select serial, due_back as due, (select count(*) from reminders r
            where (r.key, r.mailing) = (m.key, m.mailing) and kind = 'return') as attempts
        from roster m where key = ? and visit = ? and +mailing_state = 'out' order by due_back
    """
    return study.records(DeviceOut, sql, key, visit)


def first_steps(study: Study) -> dict[str, bool]:
    """What a new study has done so far."""
    tests = {
        "has_mailing": "select 1 from roster",
        "has_file": "select 1 from recordings",
        "has_result": "select 1 from participants where status in ('valid', 'needs_rewear') and recording is not null",
    }
    return {name: bool(study.one(sql)) for name, sql in tests.items()}
