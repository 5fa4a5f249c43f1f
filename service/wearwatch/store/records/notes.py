"""Coordinators' notes, their follow-ups, and who has taken which case."""

import time
from datetime import date

from wearwatch.store.records.withdrawals import OWN_OR_ALIKE
from wearwatch.store.rows import FollowUp, NoteRow
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch_schemas.errors import NotFound


def add(study: Study, key: str, who: str, text: str, follow_up: date | None) -> int:
    columns = {"who": who, "at": time.time(), "text": text, "follow_up": follow_up and str(follow_up)}
    return study.insert("notes", key=key, loose_key=ids.loose_key_of(key), **columns)


def get(study: Study, note: int) -> NoteRow:
    if not (row := study.record(NoteRow, "select * from notes where id = ?", note)):
        raise NotFound(f"There is no note {note}.")
    return row


def set_done(study: Study, note: int, who: str | None, at: float | None) -> None:
    study.update("notes", note, done_by=who, done_at=at)


def set_struck(study: Study, note: int, who: str | None, at: float | None) -> None:
    study.update("notes", note, struck_by=who, struck_at=at)


def same_since(study: Study, key: str, who: str, text: str, follow_up: date | None, since_at: float) -> int | None:
    """The ID of such a note, if one was written since then and still stands."""
    sql = """
        select id from notes
        where loose_key = ? and (key, who, text) = (?, ?, ?) and follow_up is ? and at >= ? and struck_at is null
    """
    return study.value(sql, ids.loose_key_of(key), key, who, text, follow_up and str(follow_up), since_at)


def of_participant(study: Study, key: str) -> list[NoteRow]:
    """The newest first."""
    sql = f"select * from notes t where {OWN_OR_ALIKE} order by id desc"
    return study.records(NoteRow, sql, key, ids.loose_key_of(key))


def open_follow_ups(study: Study) -> list[FollowUp]:
    """Due or not, the earliest first. Nobody is reminded to contact someone who is excluded."""
    sql = """
        select n.*, a.key as person_key, a.visit from notes n cross join participants a on (a.key, a.visit) = (
            select key, visit from participants where status != 'excluded' and key = coalesce(
                (select key from participants where key = n.key), (select key from roster where loose_key = n.loose_key)
            ) order by mailed desc
        ) where follow_up is not null and done_at is null and struck_at is null order by follow_up, n.id
    """
    return study.records(FollowUp, sql)


def holder(study: Study, key: str) -> str:
    return study.value("select who from holders where key = ?", key) or ""


def set_holder(study: Study, key: str, who: str) -> None:
    study.run("delete from holders where key = ?", key)
    if who:
        study.insert("holders", key=key, who=who, at=time.time())


def release_cases(study: Study, who: str) -> None:
    study.run("delete from holders where who = ?", who)
