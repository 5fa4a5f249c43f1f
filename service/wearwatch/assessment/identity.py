"""Deciding whose recording a file is, from its header, its name, the roster and other exports."""

from collections.abc import Mapping
from typing import NamedTuple

from wearwatch.text import ids
from wearwatch.text.clock import on_clock
from wearwatch.text.wording import shown
from wearwatch_schemas.people import Identity, Mailing


class Clues(NamedTuple):
    named: str
    assigned: str
    subject: str
    start_s: int | None
    # Without a header, a name such as "notes" is no evidence of a participant.
    is_unread: bool
    has_roster: bool
    # The roster's spelling of each ID above, and of the name's first word; nothing if it lacks the ID.
    listed: Mapping[str, str]
    device_mailings: tuple[Mailing, ...]
    in_other_exports: list[str]


def _mailed_to(clues: Clues) -> str:
    """Devices are reused, so the mailing nearest to the start decides."""
    mailings = list(clues.device_mailings)
    if len({ids.key_of(mailing.participant) for mailing in mailings}) > 1:
        if clues.start_s is None or not all(mailing.mailed for mailing in mailings):
            return ""
        began = on_clock(clues.start_s).date()
        mailings.sort(key=lambda mailing: abs((began - (mailing.mailed or began)).days))
    return mailings[0].participant if mailings else ""


def _spelling_note(found: str, listed: str) -> str:
    differs = ids.key_of(found) != ids.key_of(listed)
    return f"The file says {shown(found)}; the roster has only {shown(listed)}." if differs else ""


def identify(clues: Clues) -> Identity:
    if clues.assigned:
        return Identity(participant=clues.listed[clues.assigned] or clues.assigned, source="reviewer")
    named, holder = clues.named, _mailed_to(clues)
    named_listed = clues.listed[named] or clues.listed[ids.first_word(named)]
    if clues.subject:
        conflict = f"The header says {shown(clues.subject)}, but the file's name says {shown(named_listed)}."
        if listed := clues.listed[clues.subject]:
            mismatch = conflict if named_listed not in ("", listed) else ""
            note = _spelling_note(clues.subject, listed)
            return Identity(participant=listed, source="header", mismatch=mismatch, note=note)
        if named_listed:
            return Identity(participant=named_listed, source="file_name", mismatch=conflict)
        hint = f" The device was mailed to {shown(holder)}." if holder else ""
        mismatch = f"{shown(clues.subject)} is not on the roster.{hint}" if clues.has_roster else ""
        return Identity(participant=clues.subject, source="header", mismatch=mismatch)
    if named_listed:
        return Identity(participant=named_listed, source="file_name")
    if len(clues.in_other_exports) == 1:
        return Identity(participant=clues.in_other_exports[0], source="other_export")
    if holder:
        return Identity(participant=holder, source="roster")
    if named and not clues.is_unread:
        mismatch = f"{shown(named)}, from the file's name, is not on the roster." if clues.has_roster else ""
        return Identity(participant=named, source="file_name", mismatch=mismatch)
    return Identity()
