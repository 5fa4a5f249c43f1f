"""Recording attempts to remind people, and the list for a mail merge."""

from collections.abc import Collection

from wearwatch.exports.batches import Table
from wearwatch.exports.columns.kinds import DATE, integer, text
from wearwatch.ledger.reminders import Outcome
from wearwatch.office import signing
from wearwatch.office.consent import known_name
from wearwatch.store.records import reminders
from wearwatch.store.records.reminders import DueReminder
from wearwatch.store.scope import WHOLE, Scope, limited
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch_schemas.errors import Outdated

OUTCOMES = {"sent": "a message was sent", "reached": "someone spoke to them", "no_answer": "no answer"}
COLUMNS = [
    text("participant", "The participant's ID, by which a mail merge finds the name and address."),
    text("visit", "The visit for which the device was mailed."),
    text("site", "The site that mailed it."),
    text("serial", "The device's serial number."),
    text("mailed", "The day on which it was mailed.", DATE),
    text("due_back", "The day on which it is due back.", DATE),
    text("kind", "Whether the reminder is to `wear` the device or to `return` it."),
    text("due", "The day on which the reminder fell due.", DATE),
    integer("earlier_attempts", "attempts", "Attempts to remind them that have been recorded for this mailing."),
]


def record_attempts(study: Study, tokens: Collection[str], outcome: Outcome, who: str, scope: Scope = WHOLE) -> int:
    """Returns how many were recorded. One that is no longer due is passed over, so a double click counts once."""
    who = signing.name(who)
    with study.transaction():
        with limited(study, scope):
            chosen = [reminder for reminder in reminders.due(study) if reminder.token in tokens]
        if not chosen:
            raise Outdated(["None of these reminders is due any more. They may have been recorded already."], [])
        for reminder in chosen:
            reminders.add_attempt(study, reminder, outcome)
            detail = f"To {reminder.kind} the device: {OUTCOMES[outcome]}"
            study.audit(who, "remind", reminder.key, reminder.participant, detail=detail)
    return len(chosen)


def take_back_attempt(study: Study, participant: str, who: str, scope: Scope = WHOLE) -> None:
    """Today's last one for this person, so that its reminder is due again."""
    who = signing.name(who)
    with study.transaction():
        name = known_name(study, participant)
        key = ids.key_of(name)
        with limited(study, scope):
            attempt = reminders.last_attempt_today(study, key)
        if not attempt:
            raise Outdated([f"No reminder to {name} has been recorded today."], [])
        reminders.remove_attempt(study, attempt)
        study.audit(who, "undo reminder", key, name)


def for_mail_merge(rows: list[DueReminder]) -> Table:
    return Table("reminders", COLUMNS, [[[getattr(row, column.name) for row in rows] for column in COLUMNS]])
