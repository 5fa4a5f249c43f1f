"""The reminders that are due, and the attempts that were made."""

from collections import defaultdict
from datetime import date
from typing import NamedTuple

from wearwatch.ledger.reminders import Attempt, Reminder, is_being_chased, reminder_due
from wearwatch.store.study import Study

# Nobody is reminded who has withdrawn, is being reviewed, or may be the wearer of a file in question.
CHASED = """
    roster m cross join participants a on (a.key, a.visit) = (m.key, m.visit)
    where m.mailing_state = 'out' and a.cause in ('awaited', 'overdue')
"""


class DueReminder(NamedTuple):
    participant: str
    visit: str
    site: str
    serial: str
    mailed: str | None
    due_back: str | None
    kind: str
    due: str
    earlier_attempts: int
    key: str
    mailing: str

    @property
    def token(self) -> str:
        """Names it in a form."""
        return f"{self.kind} {self.due} {self.mailing} {self.key}"


def _day(text: str | None) -> date | None:
    return date.fromisoformat(text) if text else None


def _attempts(study: Study) -> dict[tuple[str, str], list[Attempt]]:
    sql = f"""
        select key, mailing, kind, due, outcome, day from reminders
        where (key, mailing) in (select m.key, m.mailing from {CHASED})
    """
    found = defaultdict(list)
    for key, mailing, kind, due, outcome, day in study.all(sql):
        found[key, mailing].append(Attempt(Reminder(date.fromisoformat(due), kind), outcome, date.fromisoformat(day)))
    return found


def due(study: Study) -> list[DueReminder]:
    """The oldest first."""
    settings, today, found = study.settings.reminders, study.today, []
    if not (settings.wear_days or settings.return_days):
        return []
    attempts = _attempts(study)
    sql = f"select a.participant, m.visit, m.site, m.serial, m.mailed, due_back, m.key, m.mailing from {CHASED}"
    for participant, visit, site, serial, mailed, due_back, key, mailing in study.all(sql):
        own = attempts.get((key, mailing), [])
        if reminder := reminder_due(_day(mailed), _day(due_back), own, settings, today):
            about = (reminder.kind, str(reminder.due), len(own), key, mailing)
            found.append(DueReminder(participant, visit, site, serial, mailed, due_back, *about))
    return sorted(found, key=lambda own: (own.due, own.key))


def being_chased(study: Study) -> set[tuple[str, str]]:
    """(key, visit) of those who were reminded to send their device back, and can be left alone for now."""
    sql = f"""
        select m.key, m.visit, due_back, (
            select max(day) from reminders r where (r.key, r.mailing) = (m.key, m.mailing) and kind = 'return'
        ) as last_attempt from {CHASED} and due_back is not null and last_attempt is not null
    """
    settings, today = study.settings.reminders, study.today
    return {
        (key, visit)
        for key, visit, due_back, last_attempt in study.all(sql)
        if is_being_chased(date.fromisoformat(due_back), date.fromisoformat(last_attempt), settings, today)
    }


def add_attempt(study: Study, reminder: DueReminder, outcome: str) -> None:
    about = {"key": reminder.key, "mailing": reminder.mailing, "kind": reminder.kind, "due": reminder.due}
    study.insert("reminders", **about, outcome=outcome, day=str(study.today))


def last_attempt_today(study: Study, key: str) -> int | None:
    return study.value("select max(id) from reminders where key = ? and day = ?", key, str(study.today))


def remove_attempt(study: Study, attempt: int) -> None:
    study.run("delete from reminders where id = ?", attempt)
