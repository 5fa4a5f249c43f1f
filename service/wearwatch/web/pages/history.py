"""All that has happened to one participant, as one time line."""

from collections.abc import Mapping, Sequence
from datetime import date, datetime, time
from typing import Any, Literal, NamedTuple

from wearwatch.store.rows import AuditRow, NoteRow
from wearwatch.text.clock import local

Row = Mapping[str, Any]
# The note or the mailing itself tells of these, or they changed nothing. The audit trail still lists them.
LEFT_OUT = {
    "note", "strike out note", "restore note", "finish follow-up", "reopen follow-up", "add mailing",
    "take case", "release case", "export",
}  # fmt: skip
TITLES = {
    "accept": "Accepted",
    "acknowledge": "Alert dealt with",
    "agree to reinstate": "A site agreed to lift the withdrawal",
    "answer": "Question answered",
    "assign": "File assigned",
    "change mailing": "Mailing corrected",
    "clear window": "Chosen days taken back",
    "dismiss": "File set aside",
    "erase": "Data erased",
    "exclude": "Excluded",
    "lift exclusion": "Exclusion lifted",
    "no data": "Device had no data",
    "receive device": "Device scanned in",
    "reinstate": "Withdrawal lifted",
    "remind": "Reminder",
    "reopen alert": "Alert reopened",
    "reprocess": "File read again",
    "rewear": "Re-wear asked for",
    "set window": "Days chosen",
    "skip visit": "Visit skipped",
    "undo answer": "Answer undone",
    "undo receipt": "Device not back after all",
    "undo reminder": "Reminder taken back",
    "withdraw": "Withdrew from the study",
    "withdraw decision": "Decision undone",
    "withdraw in roster": "Withdrew, says the roster",
}


class Event(NamedTuple):
    """`clock` only orders the events of a day. `row` is the mailing, file, note or row of the audit trail."""

    day: date | None
    clock: time
    kind: Literal["mailing", "file", "note", "action"]
    title: str
    row: Row


def _mailing(row: Row, recorded: Sequence[datetime]) -> Event:
    if not row["mailed"]:
        return Event(None, time.min, "mailing", "Device mailed" if row["mailing_state"] else "On the roster", row)
    day = date.fromisoformat(row["mailed"])
    # One that was recorded on its day follows the request for a re-wear that led to it.
    clock = max((moment.time() for moment in recorded if moment.date() == day), default=time.min)
    return Event(day, clock, "mailing", "Device mailed", row)


def _file(row: Row, zone: str) -> Event:
    arrived = local(row["seen_at"], zone)
    if row["downloaded"] and row["downloaded"] < arrived.date():
        return Event(row["downloaded"], time.max, "file", "Downloaded", row)
    return Event(arrived.date(), arrived.time(), "file", "File arrived", row)


def history(
    mailings: Sequence[Row], files: Sequence[Row], notes: Sequence[NoteRow], trail: Sequence[AuditRow], zone: str
) -> list[Event]:
    """The newest first, and those without a date last."""
    recorded = [local(row["at"], zone) for row in trail if row["action"] == "add mailing"]
    events = [_mailing(row, recorded) for row in mailings] + [_file(row, zone) for row in files]
    for note in reversed(notes):
        moment = local(note["at"], zone)
        events.append(Event(moment.date(), moment.time(), "note", "Note", note))
    for row in reversed(trail):
        if row["action"] not in LEFT_OUT:
            moment, title = local(row["at"], zone), TITLES.get(row["action"], row["action"].capitalize())
            events.append(Event(moment.date(), moment.time(), "action", title, row))
    return sorted(events, key=lambda event: (event.day or date.min, event.clock))[::-1]
