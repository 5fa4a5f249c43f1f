"""Deciding whose recording a file is, from its header, its name, the roster and other exports."""

import re
from datetime import date
from typing import NamedTuple

from wearwatch.store.paths import file_name
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch.text.clock import on_clock
from wearwatch.text.wording import shown
from wearwatch_schemas.people import Identity

FIELDS = (
    "id, path, assigned, serial, subject, start_s, duplicate_of, identity, key, error != '' and "
    "start_s is null as unread"
)


class Clues(NamedTuple):
    file: str
    assigned: str = ""
    serial: str = ""
    subject: str = ""
    start_s: int | None = None
    # Without a header, a name such as "notes" is no evidence of a participant.
    is_unread: bool = False


def on_roster(study: Study, participant: str) -> str:
    """The roster's spelling of this ID, or nothing."""
    if exact := study.value("select participant from roster where key = ?", ids.key_of(participant)):
        return exact
    similar = study.all(
        "select participant from roster where loose_key = ? group by key", ids.loose_key_of(participant)
    )
    return similar[0][0] if len(similar) == 1 else ""


def _mailed_to(study: Study, serial: str, start_s: int | None) -> str:
    """Devices are reused, so the mailing nearest to the start decides."""
    rows = study.all("select participant, key, mailed from roster where serial = ?", serial) if serial else []
    if len({row["key"] for row in rows}) > 1:
        if start_s is None or not all(row["mailed"] for row in rows):
            return ""
        rows.sort(key=lambda row: abs((on_clock(start_s).date() - date.fromisoformat(row["mailed"])).days))
    return rows[0]["participant"] if rows else ""


def _other_export(study: Study, clues: Clues) -> str:
    """A CSV has no subject name, but the .gt3x or .agd of the same download may."""
    if not clues.serial:
        return ""
    names = study.all(
        "select distinct participant from recordings where serial = ? and start_s = ? and subject != '' "
        "and participant != '' limit 2",
        clues.serial,
        clues.start_s,
    )
    return names[0][0] if len(names) == 1 else ""


def _spelling_note(found: str, listed: str) -> str:
    differs = ids.key_of(found) != ids.key_of(listed)
    return f"The file says {shown(found)}; the roster has only {shown(listed)}." if differs else ""


def identify(study: Study, clues: Clues) -> Identity:
    if clues.assigned:
        return Identity(participant=on_roster(study, clues.assigned) or clues.assigned, source="reviewer")
    named = ids.from_file_name(clues.file, clues.serial)
    first_word = re.split(r"[_ ]", named)[0]
    named_listed = (on_roster(study, named) or on_roster(study, first_word)) if named else ""
    has_roster = bool(study.one("select 1 from roster"))
    if clues.subject:
        listed = on_roster(study, clues.subject)
        conflict = f"The header says {shown(clues.subject)}, but the file's name says {shown(named_listed)}."
        if listed:
            mismatch = conflict if named_listed not in ("", listed) else ""
            return Identity(
                participant=listed, source="header", mismatch=mismatch, note=_spelling_note(clues.subject, listed)
            )
        if named_listed:
            return Identity(participant=named_listed, source="file_name", mismatch=conflict)
        holder = _mailed_to(study, clues.serial, clues.start_s)
        hint = f" The device was mailed to {shown(holder)}." if holder else ""
        mismatch = f"{shown(clues.subject)} is not on the roster.{hint}" if has_roster else ""
        return Identity(participant=clues.subject, source="header", mismatch=mismatch)
    if named_listed:
        return Identity(participant=named_listed, source="file_name")
    if sibling := _other_export(study, clues):
        return Identity(participant=sibling, source="other_export")
    if holder := _mailed_to(study, clues.serial, clues.start_s):
        return Identity(participant=holder, source="roster")
    if named and not clues.is_unread:
        mismatch = f"{shown(named)}, from the file's name, is not on the roster." if has_roster else ""
        return Identity(participant=named, source="file_name", mismatch=mismatch)
    return Identity()


def reidentify(study: Study, where: str, *values: object) -> set[str]:
    """Derive these recordings' participants anew. Returns the keys, old and new, of those that changed."""
    changed = set()
    # Files with a subject name go first, because other exports borrow it; copies follow their originals.
    order = "duplicate_of is not null, subject = '', id"
    for row in study.all(f"select {FIELDS} from recordings where {where} order by {order}", *values):
        if original := study.one("select identity, key from recordings where id = ?", row["duplicate_of"]):
            identity, key = Identity.model_validate_json(original["identity"]), original["key"]
        else:
            clues = Clues(
                file_name(row["path"]), row["assigned"], row["serial"], row["subject"], row["start_s"], row["unread"]
            )
            identity = identify(study, clues)
            key = ids.key_of(identity.participant) or ids.unmatched_key(row["id"])
        text = identity.model_dump_json(exclude_defaults=True)
        if (text, key) != (row["identity"], row["key"]):
            study.update_recording(row["id"], identity=text, key=key, participant=identity.participant)
            changed |= {row["key"], key}
    return changed - {""}


def reidentify_download(study: Study, recording: int) -> set[str]:
    """A recording, its copies, and the nameless exports of the same download."""
    row = study.one("select serial, start_s, sha256 from recordings where id = ?", recording)
    assert row
    where = "id = ? or sha256 = ? or (serial = ? and start_s = ? and subject = '')"
    return reidentify(study, where, recording, row["sha256"], row["serial"] or None, row["start_s"])
