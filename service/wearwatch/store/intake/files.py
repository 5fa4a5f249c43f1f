"""Looking up and changing single rows of `recordings`."""

import json
from collections.abc import Iterable
from typing import Any

from wearwatch.ledger.wears import SAME_TIME_S
from wearwatch.store.rows import DescribedFileRow, FileRow
from wearwatch.store.study import Study
from wearwatch.text.clock import EARLIEST_REAL_S
from wearwatch_schemas.errors import NotFound
from wearwatch_schemas.header import Header
from wearwatch_schemas.results import Measurement

DESCRIBED = """
    select r.*, header, measurement, summary, protocol_digest
    from recordings r left join measurements m on m.recording = r.id left join periods p on p.id = r.period
"""
# An upload that waits for someone of all sites, or that they dismissed. It is no clue for any other file.
IS_SET_APART = "(is_held and assigned = '')"
MEASUREMENT = "select measurement from recordings join measurements on recording = id"


def find(study: Study, recording: int | None) -> FileRow | None:
    return study.record(FileRow, "select * from recordings where id = ?", recording)


def get(study: Study, recording: int) -> FileRow:
    if not (row := find(study, recording)):
        raise NotFound(f"There is no recording {recording}.")
    return row


def described(study: Study, recording: int) -> DescribedFileRow:
    if not (row := study.record(DescribedFileRow, f"{DESCRIBED} where r.id = ?", recording)):
        raise NotFound(f"There is no recording {recording}.")
    return row


def at_path(study: Study, path: str) -> FileRow | None:
    return study.record(FileRow, "select * from recordings where path = ? and is_current", path)


def with_path_from(study: Study, start: str) -> list[FileRow]:
    """The files whose path goes on from this with anything but a letter or digit."""
    sql = """
        select * from recordings where is_current and path >= ?1 || ' ' and path < ?1 || '0'
        union all select * from recordings where is_current and path >= ?1 || '_' and path < ?1 || '`'
    """
    return study.records(FileRow, sql, start)


def with_content(study: Study, sha256: str | None) -> list[FileRow]:
    sql = f"select * from recordings where sha256 = ? and not {IS_SET_APART} order by id"
    return study.records(FileRow, sql, sha256)


def mark_duplicates(study: Study, sha256: str | None) -> set[str]:
    """The first to be noticed is the original, whichever worker finishes first. Returns the keys that this changes."""
    study.run(f"update recordings set duplicate_of = null where sha256 = ? and {IS_SET_APART}", sha256)
    rows = with_content(study, sha256)
    changed = set()
    for row in rows:
        original = None if row is rows[0] else rows[0]["id"]
        if row["duplicate_of"] != original:
            study.update_recording(row["id"], duplicate_of=original)
            changed.add(row["key"])
    return changed


def of_participant(study: Study, key: str) -> list[FileRow]:
    return study.records(FileRow, "select * from recordings where key = ? order by id", key)


def add(study: Study, **columns: Any) -> int:
    return study.insert("recordings", **columns)


def forget(study: Study, recording: int) -> None:
    study.run("delete from recordings where id = ?", recording)


def save_header(study: Study, recording: int, header: Header) -> None:
    sql = """
        insert into measurements (recording, header) values (?, ?)
        on conflict (recording) do update set header = excluded.header
    """
    study.run(sql, recording, header.model_dump_json(exclude_defaults=True))


def save_measurement(study: Study, recording: int, measurement: Measurement) -> None:
    study.run("update measurements set measurement = ? where recording = ?", measurement.model_dump_json(), recording)


def measurement_of(study: Study, recording: int) -> Measurement | None:
    text = study.value(f"{MEASUREMENT} where id = ?", recording)
    return Measurement.model_validate_json(text) if text else None


def measurement_of_content(study: Study, sha256: str, settings_digest: str) -> Measurement | None:
    text = study.value(f"{MEASUREMENT} where sha256 = ? and settings_digest in ('', ?)", sha256, settings_digest)
    return Measurement.model_validate_json(text) if text else None


def distrust_measurement(study: Study, sha256: str | None) -> None:
    """A digest that matches no settings stops the worker from taking the stored result as known."""
    study.run("update recordings set settings_digest = 'redo' where sha256 = ?", sha256)


def count_outdated(study: Study) -> int:
    """Files about to be measured with the settings in force. One that is gone keeps its results for good."""
    sql = "select count(*) from recordings where stage != 'done' and settings_digest not in ('', ?)"
    return study.value(sql, study.settings.calibration.digest())


def identified(study: Study) -> list[FileRow]:
    """All that are complete, and so have been given to someone or to nobody."""
    return study.records(FileRow, "select * from recordings where key != '' and not is_erased")


def alongside(study: Study, row: FileRow) -> list[FileRow]:
    """The other files in which the same device recorded the same time. All reset clocks start alike."""
    sql = """
        select * from recordings where serial = ?1 and id != ?2 and iif(
            ?3 < ?6,
            start_s = ?3 and download_s is ?5,
            start_s = ?3 or min(end_s, ?4) - max(start_s, ?3) > ?7
        ) order by download_s, end_s, sha256
    """
    own = (row["serial"] or None, row["id"], row["start_s"], row["end_s"], row["download_s"])
    return study.records(FileRow, sql, *own, EARLIEST_REAL_S, SAME_TIME_S)


def set_candidates(study: Study, recording: int, keys: set[str]) -> set[str]:
    """Returns those that it had before."""
    before = {key for (key,) in study.all("select key from candidates where recording = ?", recording)}
    study.run("delete from candidates where recording = ?", recording)
    study.db.executemany("insert into candidates values (?, ?)", [(key, recording) for key in keys])
    return before


def in_doubt_for(study: Study, key: str) -> list[DescribedFileRow]:
    sql = f"{DESCRIBED} where r.id in (select recording from candidates where key = ?) order by start_s, path"
    return study.records(DescribedFileRow, sql, key)


def with_related(study: Study, keys: Iterable[str]) -> set[str]:
    """These keys, the files in doubt that have to do with them, and those files' other candidates."""
    keys = set(keys) - {""}
    sql = """
        with doubts as (
            select recording from candidates where key in (select value from json_each(?1))
            union select id from recordings where key in (select value from json_each(?1) where value like ' %')
        )
        select r.key, c.key from doubts cross join candidates c using (recording)
        cross join recordings r on r.id = recording
    """
    return keys.union(*study.all(sql, json.dumps(list(keys))))


def has_file_from(study: Study, key: str, serial: str) -> bool:
    return bool(study.one("select 1 from recordings where key = ? and +serial = ?", key, serial))


def start_is_known(study: Study, header: Header, other_than_key: str) -> bool:
    """Whether someone else's file, downloaded no later, has this device and start."""
    sql = """
        select 1 from recordings
        where serial = ? and start_s = ? and subject != '' and key != ? and coalesce(download_s, 0) <= ?
    """
    return bool(study.one(sql, header.serial or None, header.local_start_s, other_than_key, header.download_s or 0))


def dismissed(study: Study) -> list[FileRow]:
    return study.records(FileRow, "select * from recordings where status = 'dismissed'")
