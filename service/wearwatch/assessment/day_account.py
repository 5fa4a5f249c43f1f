"""Saying, in a reason, what became of every day that had enough hours."""

from wearwatch.assessment.days import Day, Period
from wearwatch.text.wording import day_list
from wearwatch_schemas.protocol import Protocol


def _why_not_counted(day: Day, period: Period, protocol: Protocol) -> str:
    source = period.summary.window_source
    if source == "reviewer":
        return "outside the reviewer's window"
    if source == "log":
        return "outside the diary's days"
    if day.date in period.summary.before_mailing:
        return "before the device was mailed"
    if day.day_type == "worn":
        return f"beyond the best {protocol.window.days} days"
    return "taken for the mail" if day.day_type == "mail" else "the device hardly moved"


def uncounted_days(period: Period, protocol: Protocol) -> str:
    """A sentence, or nothing if every long enough day is valid."""
    by_cause: dict[str, list[Day]] = {}
    for day in period.days:
        if not day.valid and day.usable_hours >= protocol.validity.day_hours:
            by_cause.setdefault(_why_not_counted(day, period, protocol), []).append(day)
    causes = "; ".join(f"{day_list(day.date for day in days)} ({cause})" for cause, days in by_cause.items())
    return f"Not counted despite enough hours: {causes}." if causes else ""
