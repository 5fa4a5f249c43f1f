"""The durable queue. A file is `waiting`, `queued` once its header is read, `processing`, then `done`.

Each function is one transaction, so that a kill at any moment leaves a state that a restart continues.
"""

import time
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from wearwatch.store.folder.paths import UPLOADED_PREFIX
from wearwatch.store.intake.files import at_path
from wearwatch.store.rows import FileRow
from wearwatch.store.study import Study
from wearwatch_schemas.protocol import CalibrationSettings

MOST_TWINS = 50
HELD_UP_SECONDS = 10


class Signature(NamedTuple):
    size_bytes: int
    mtime_ns: int


class Job(NamedTuple):
    """All that a worker needs; it never sees the database."""

    recording: int
    path: Path
    signature: Signature
    settings: CalibrationSettings
    # Contents already measured with these settings, or erased, for which the hash is enough.
    known_sha256: frozenset[str] = frozenset()


def signature_of(row: FileRow) -> Signature:
    return Signature(row["size_bytes"], row["mtime_ns"])


def known_files(study: Study) -> dict[str, tuple[int, int]]:
    """Signatures by path. Files whose results are outdated are left out, so that a scan queues them."""
    sql = """
        select path, size_bytes, mtime_ns from recordings
        where is_current and (stage != 'done' or coalesce(settings_digest, '') in ('', ?))
    """
    rows = study.db.execute(sql, (study.settings.calibration.digest(),))
    return {path: (size_bytes, mtime_ns) for path, size_bytes, mtime_ns in rows}


def notice(
    study: Study, files: Mapping[str, Signature], settle_seconds: float, retry_failed: bool = False
) -> list[int]:
    """Start the wait for each new or changed file. Returns the recordings, unchanged ones included."""
    recordings, now, digest = [], time.time(), study.settings.calibration.digest()
    with study.transaction():
        for path in sorted(files):
            fresh = {**files[path]._asdict(), "stage": "waiting", "seen_at": now, "next_look_at": now + settle_seconds}
            row = at_path(study, path)
            recordings.append(row["id"] if row else study.insert("recordings", path=path, **fresh))
            if not row:
                continue
            is_outdated = row["settings_digest"] not in (None, "", digest) or (retry_failed and row["error"])
            has_changed = signature_of(row) != files[path]
            if has_changed and not row["sha256"]:
                # What was dismissed or assigned may have been something else.
                was_assigned = row["assigned"] or row["was_assigned"]
                study.update_recording(row["id"], dismissed="", assigned="", was_assigned=was_assigned)
            is_held_up = retry_failed and row["waiting_for"]
            if has_changed or (row["stage"] == "done" and is_outdated) or is_held_up:
                study.update_recording(row["id"], **fresh, attempts=0, waiting_for="")
    return recordings


def to_measure_again(study: Study) -> dict[str, Signature]:
    """Files that have results and are queued anew, as by a change of settings, wherever they lie.

    Also uploads that the service did not finish, since no scan of the inbox finds them.
    """
    sql = """
        select * from recordings
        where stage in ('waiting', 'queued', 'processing') and (sha256 is not null or instr(path, ?) = 1)
    """
    return {row["path"]: signature_of(row) for row in study.records(FileRow, sql, UPLOADED_PREFIX)}


def recover(study: Study) -> None:
    """At start-up: whatever was being processed when the last run ended starts again."""
    study.run("update recordings set stage = 'queued' where stage = 'processing'")


def restrict(study: Study, recordings: list[int]) -> None:
    """From now on, this connection takes only these recordings from the queue."""
    study.run("create temp table if not exists chosen (id integer primary key)")
    with study.snapshot():
        study.db.executemany("insert or ignore into temp.chosen values (?)", [(r,) for r in recordings])


def _scope(study: Study) -> str:
    is_restricted = study.one("select 1 from temp.sqlite_master where name = 'chosen'")
    return "and +id in temp.chosen" if is_restricted else ""


def due(study: Study, stage: str, most: int) -> list[FileRow]:
    """The newest first: a device that has just come back does not wait behind a backlog."""
    sql = f"""
        select * from recordings where stage = ? and next_look_at <= ? {_scope(study)}
        order by seen_at desc, id limit ?
    """
    return study.records(FileRow, sql, stage, time.time(), most)


def held_up_after_seconds(study: Study) -> float:
    return study.settings.intake.stall_seconds + HELD_UP_SECONDS


def held_up(study: Study) -> dict[str, str]:
    """The files that have waited for longer than any copy takes to go on, each with the cause."""
    sql = """
        select path, waiting_for from recordings
        where stage = 'waiting' and waiting_for != '' and next_look_at - seen_at >= ?
    """
    return {row["path"]: row["waiting_for"] for row in study.all(sql, held_up_after_seconds(study))}


def unfinished(study: Study) -> int:
    """Without files that are held up for good, such as one that the service may not open."""
    sql = f"""
        select count(*) from recordings where stage in ('waiting', 'queued', 'processing') {_scope(study)}
        and (waiting_for = '' or next_look_at - seen_at < ?)
    """
    return study.value(sql, held_up_after_seconds(study))


def backlog(study: Study) -> int:
    """Files and participants that are about to give results."""
    sql = """
        select (select count(*) from recordings where stage in ('queued', 'processing'))
            + (select count(*) from recordings where stage = 'waiting' and waiting_for = '')
            + (select count(*) from stale)
    """
    return study.value(sql)


def claim(study: Study) -> Job | None:
    if not due(study, "queued", 1):
        return None
    with study.transaction():
        if not (rows := due(study, "queued", 1)):
            return None
        row, settings = rows[0], study.settings.calibration
        study.update_recording(row["id"], stage="processing")
        sql = """
            select sha256 from recordings
            where serial = ? and start_s = ? and size_bytes = ? and settings_digest in ('', ?) order by id != ? limit ?
        """
        alike = (row["serial"], row["start_s"], row["size_bytes"], settings.digest())
        twins = study.all(sql, *alike, row["id"], MOST_TWINS)
        erased = study.all("select mark from erased_files where size_bytes = ?", row["size_bytes"])
        known, path = frozenset(sha256 for (sha256,) in twins + erased if sha256), study.path_of(row["path"])
        return Job(row["id"], path, signature_of(row), settings, known)


WITHOUT_STEPS = """
    is_current and not is_erased and stage = 'done' and settings_digest != '' and exists (
        select 1 from measurements where recording = recordings.id
        and json_extract(measurement, '$.series') like '%epochs%'
        and json_extract(measurement, '$.has_counted_steps') is not 1
    )
"""


def read_again_for_steps(study: Study) -> int:
    """Returns how many files. They keep the time at which they were first seen, and so wait behind new arrivals."""
    with study.transaction():
        # Copies that are no longer in the inbox too, or their measurement would be taken over.
        contents = f"select sha256 from recordings where {WITHOUT_STEPS}"
        study.run(f"update recordings set settings_digest = 'steps' where sha256 in ({contents})")
        return study.run(f"update recordings set stage = 'queued', attempts = 0 where {WITHOUT_STEPS}").rowcount
