"""Which reminder is due for a device that is out."""

from collections.abc import Sequence
from datetime import date, timedelta
from typing import Literal, NamedTuple

from wearwatch_schemas.settings import ReminderSettings

Outcome = Literal["sent", "reached", "no_answer"]
# After the last reminder, a device gets this long to arrive before someone has to decide what else to do.
GRACE_DAYS = 7


class Reminder(NamedTuple):
    due: date
    # To `wear` the device, or to `return` it.
    kind: str


class Attempt(NamedTuple):
    reminder: Reminder
    outcome: str
    day: date


def _scheduled(mailed: date | None, due_back: date | None, settings: ReminderSettings, today: date) -> list[Reminder]:
    is_time_to_wear = not due_back or today < due_back
    to_wear = [mailed + timedelta(days) for days in settings.wear_days] if mailed and is_time_to_wear else []
    to_return = [due_back + timedelta(days) for days in settings.return_days] if due_back else []
    return [*(Reminder(day, "wear") for day in to_wear), *(Reminder(day, "return") for day in to_return)]


def reminder_due(
    mailed: date | None, due_back: date | None, attempts: Sequence[Attempt], settings: ReminderSettings, today: date
) -> Reminder | None:
    """The latest reminder whose day has come, so nobody gets two at once. After no answer it is due the next day."""
    latest = max((own for own in _scheduled(mailed, due_back, settings, today) if own.due <= today), default=None)
    if not latest:
        return None
    since = [own for own in attempts if own.reminder.kind == latest.kind and own.day >= latest.due]
    is_dealt_with = any(own.outcome != "no_answer" or own.day == today for own in since)
    return None if is_dealt_with else latest


def is_being_chased(due_back: date, last_attempt: date, settings: ReminderSettings, today: date) -> bool:
    """Whether a late device can be left alone, as its wearer was just reminded or a further reminder is to come."""
    has_more = any(due_back + timedelta(days) > today for days in settings.return_days)
    return has_more or (today - last_attempt).days < GRACE_DAYS
