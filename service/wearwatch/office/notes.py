"""Noting a call, following it up, and taking a case."""

import time
from datetime import date

from wearwatch.office import signing
from wearwatch.office.consent import known_name
from wearwatch.store.records import notes, withdrawals
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch.text.clock import local
from wearwatch.text.wording import shown
from wearwatch_schemas.errors import Outdated, WearwatchError

FURTHEST_FOLLOW_UP_DAYS = 5 * 365
# The same note again within this time is a double click.
REPEAT_SECONDS = 60


def add_note(study: Study, participant: str, text: str, follow_up: date | None, who: str) -> int:
    who, text = signing.name(who), signing.required(text, "a note")
    with study.transaction():
        name = known_name(study, participant)
        key = ids.key_of(name)
        withdrawal = withdrawals.of_participant(study, key)
        if withdrawal and withdrawal.erased_at:
            raise WearwatchError(f"The data of {shown(name)} were erased, so no note is kept.")
        if withdrawal and follow_up:
            raise WearwatchError(f"{shown(name)} has withdrawn, so a note cannot have a follow-up date.")
        if follow_up and not 0 <= (follow_up - study.today).days <= FURTHEST_FOLLOW_UP_DAYS:
            raise WearwatchError(f"The follow-up date, {follow_up}, is past or years away; check it.")
        if repeated := notes.same_since(study, key, who, text, follow_up, time.time() - REPEAT_SECONDS):
            return repeated
        study.audit(who, "note", key, name, detail=f"Follow up on {follow_up}" if follow_up else "")
        return notes.add(study, key, who, text, follow_up)


def finish_follow_up(study: Study, note: int, who: str, undo: bool = False) -> None:
    with study.transaction():
        row, who = notes.get(study, note), signing.name(who)
        if not row["follow_up"]:
            raise WearwatchError("That note has no follow-up date.")
        if undo != bool(row["done_at"]):
            return
        notes.set_done(study, note, *((None, None) if undo else (who, time.time())))
        name = known_name(study, row["key"])
        action = "reopen follow-up" if undo else "finish follow-up"
        study.audit(who, action, ids.key_of(name), name, detail=f"The one for {row['follow_up']}")


def strike_out(study: Study, note: int, who: str, undo: bool = False) -> None:
    """The note stays readable, but no longer counts: its follow-up is not due, and lists do not show it."""
    with study.transaction():
        row, who = notes.get(study, note), signing.name(who)
        if undo != bool(row["struck_at"]):
            return
        notes.set_struck(study, note, *((None, None) if undo else (who, time.time())))
        name = known_name(study, row["key"])
        detail = f"The note of {local(row['at'], study.settings.timezone):%Y-%m-%d %H:%M}"
        study.audit(who, "restore note" if undo else "strike out note", ids.key_of(name), name, detail=detail)


def take_case(study: Study, participant: str, who: str, release: bool = False, seen: str | None = None) -> None:
    """Take or release a case. `seen` is who held it on the page, so that two people do not both think they have it."""
    with study.transaction():
        name = known_name(study, participant)
        key, who = ids.key_of(name), signing.name(who)
        holder = notes.holder(study, key)
        wanted = "" if release else who
        if holder == wanted:
            return
        if seen is not None and holder not in ("", seen):
            raise Outdated([f"{holder} has taken the case of {name}."], [])
        notes.set_holder(study, key, wanted)
        study.audit(who, "release case" if release else "take case", key, name, detail=holder and f"From {holder}")
