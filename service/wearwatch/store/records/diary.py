"""The diary rows in force."""

from datetime import datetime
from typing import NamedTuple

from wearwatch.store.records.withdrawals import OWN_OR_ALIKE
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch.text.clock import local
from wearwatch_schemas.people import DiaryEntry


class RecordingSpan(NamedTuple):
    """On the local clock, as diaries are."""

    recording: int
    start_s: int
    end_s: int
    site: str


def of_participant(study: Study, key: str) -> tuple[DiaryEntry, ...]:
    """Also rows whose ID lost its leading zeros, unless someone else has exactly that ID."""
    rows = study.all(f"select * from diary t where {OWN_OR_ALIKE}", key, ids.loose_key_of(key))
    return tuple(DiaryEntry(**row) for row in rows)


def as_uploaded(study: Study, key: str) -> list[DiaryEntry]:
    sql = "select * from diary where loose_key = ? and key = ? order by event, start_s, end_s"
    return [DiaryEntry(**row) for row in study.all(sql, ids.loose_key_of(key), key)]


def replace(study: Study, key: str, entries: list[DiaryEntry]) -> None:
    loose_key = ids.loose_key_of(key)
    study.run("delete from diary where loose_key = ? and key = ?", loose_key, key)
    for entry in entries:
        study.insert("diary", loose_key=loose_key, key=key, **vars(entry))


def recording_spans(study: Study, keys: set[str]) -> list[RecordingSpan]:
    sql = """
        select id, coalesce(start_s, 0), coalesce(end_s, 0), site from recordings
        where key = ? and period is not null order by id
    """
    return [RecordingSpan(*row) for key in sorted(keys) for row in study.all(sql, key)]


def period_starts(study: Study, keys: set[str]) -> list[datetime]:
    """Of each of their wear periods, on the local clock."""
    sql = """
        select json_extract(p.summary, '$.parts_s[0][0]'), timezone
        from periods p join recordings r on r.id = p.id where p.key = ?
    """
    return [local(start_s, zone) for key in sorted(keys) for start_s, zone in study.all(sql, key)]


def files_with_wearers(study: Study) -> list[tuple[str, str]]:
    sql = "select path, participant from recordings where participant != '' and not is_erased"
    return [(path, participant) for path, participant in study.all(sql)]


def disagreements(study: Study, key: str) -> list[tuple[str, str, str]]:
    """The participant, the evidence and the action of each warning about their diary."""
    sql = """
        select participant, evidence, action from recordings r join flags f on f.recording = r.id
        where r.key = ? and code = 'diary_disagrees' and severity != 'info' and r.period = r.id
    """
    return [(participant, evidence, action) for participant, evidence, action in study.all(sql, key)]


def recording_of(entry: DiaryEntry, spans: list[RecordingSpan]) -> int | None:
    return next((span.recording for span in spans if entry.start_s < span.end_s and span.start_s < entry.end_s), None)


def owners(study: Study, key: str) -> set[str]:
    """The participants that a diary's ID may belong to."""
    if study.one("select 1 from roster where key = ?1 union all select 1 from recordings where key = ?1", key):
        return {key}
    # Keys with leading zeros sort between "0" and "1".
    sql = """
        select key from roster where loose_key = ?1
        union select key from recordings where key = ?1 or (key >= '0' and key < '1' and ltrim(key, '0') = ?1)
    """
    return {owner for (owner,) in study.all(sql, ids.loose_key_of(key))}
