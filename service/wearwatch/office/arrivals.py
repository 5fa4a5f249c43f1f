"""Recording what was found out about a file: its header, its measurement, or why there is none.

Results are never lost to a later file at the same path: the old row is detached and keeps them.
"""

import sqlite3
import time

from wearwatch.measuring.passes import Measured
from wearwatch.office.identities import reidentify_download
from wearwatch.store import series_files
from wearwatch.store.paths import real_path
from wearwatch.store.queue import Signature, signature_of
from wearwatch.store.results import assess_now
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch_schemas.header import Header
from wearwatch_schemas.results import Measurement

FILE_COLUMNS = ("path", "size_bytes", "mtime_ns", "seen_at")


def still_at(study: Study, recording: int, signature: Signature, stage: str) -> sqlite3.Row | None:
    """The row, unless the file changed or was queued again while it was being read."""
    row = study.one("select * from recordings where id = ? and stage = ? and is_current", recording, stage)
    return row if row and signature_of(row) == signature else None


def _detach(study: Study, row: sqlite3.Row) -> int:
    """Returns a new row for the file that is now at this path."""
    study.update_recording(row["id"], is_current=0, stage="done", waiting_for="")
    return study.insert("recordings", stage="waiting", **{name: row[name] for name in FILE_COLUMNS})


def _download_of(header: Header) -> dict[str, str | int | None]:
    subject = ids.from_subject(header.subject, header.serial)
    return {"serial": header.serial, "subject": subject, "start_s": header.local_start_s}


def _save_header(study: Study, recording: int, header: Header) -> None:
    study.update_recording(recording, **_download_of(header), download_s=header.download_s)
    study.run(
        "insert into measurements (recording, header) values (?, ?) on conflict (recording) do update "
        "set header = excluded.header",
        recording,
        header.model_dump_json(exclude_defaults=True),
    )


def _refresh(study: Study, recording: int, *other_keys: str) -> None:
    keys = reidentify_download(study, recording) | set(other_keys)
    assess_now(study, (keys | {study.value("select key from recordings where id = ?", recording)}) - {""})


def record_header(study: Study, row: sqlite3.Row, header: Header) -> None:
    """Queue the file, and raise its set-up flags before any sample is read."""
    recording = row["id"]
    if row["sha256"] and any(row[name] != value for name, value in _download_of(header).items()):
        recording = _detach(study, row)
    study.update_recording(recording, stage="queued", next_look_at=0, error="", is_cut_off=0, waiting_for="")
    _save_header(study, recording, header)
    _refresh(study, recording)
    # This file may be the earlier download that shows another to be from a device that was not set up anew.
    later = (
        "select key from recordings r where serial = ? and start_s = ? and (coalesce(download_s, 0), id) > (?, ?) "
        "and key != (select key from recordings where id = ?) "
        "and not exists (select 1 from flags where recording = r.id and code = 'not_reinitialized')"
    )
    values = (header.serial or None, header.local_start_s, header.download_s or 0, recording, recording)
    if header.subject and study.one(later, *values):
        study.mark_stale(later, *values)


def record_failure(study: Study, row: sqlite3.Row, cause: str, is_cut_off: bool = False) -> None:
    recording = _detach(study, row) if row["sha256"] else row["id"]
    study.update_recording(recording, stage="done", error=cause, is_cut_off=is_cut_off, waiting_for="")
    _refresh(study, recording)


def record_crash(study: Study, row: sqlite3.Row, what: str) -> None:
    attempts = row["attempts"] + 1
    study.update_recording(row["id"], stage="queued", attempts=attempts)
    if attempts >= study.settings.intake.attempts:
        record_failure(study, row, f"{what} on each of {attempts} tries")


def record_gone(study: Study, row: sqlite3.Row) -> None:
    """Results stay when a file is removed; a file that never gave any is forgotten."""
    if row["sha256"] or row["error"]:
        study.update_recording(row["id"], stage="done", waiting_for="")
    else:
        study.run("delete from recordings where id = ?", row["id"])
        assess_now(study, {row["key"]} - {""})


def postpone(study: Study, row: sqlite3.Row, why: str, seconds: float) -> None:
    study.update_recording(row["id"], stage="waiting", waiting_for=why, next_look_at=time.time() + seconds)


def _stored(study: Study, where: str, *values: object) -> Measurement | None:
    text = study.value(f"select measurement from recordings join measurements on recording = id where {where}", *values)
    return Measurement.model_validate_json(text) if text else None


def _mark_duplicates(study: Study, sha256: str | None) -> set[str]:
    """The first to be noticed is the original, whichever worker finishes first."""
    rows = study.all("select id, key, duplicate_of from recordings where sha256 = ? order by id", sha256)
    wrong = [row for row in rows if row["duplicate_of"] != (None if row is rows[0] else rows[0]["id"])]
    for row in wrong:
        study.update_recording(row["id"], duplicate_of=None if row is rows[0] else rows[0]["id"])
    return {key for row in wrong for key in (row["key"], *reidentify_download(study, row["id"]))}


def _take_over_moved(study: Study, row: sqlite3.Row, sha256: str) -> int | None:
    """The same content under a new name, with the old one gone, is a move and not a duplicate."""
    for twin in study.all("select * from recordings where sha256 = ? order by id", sha256):
        if not twin["is_current"] or not real_path(twin["path"], study.inbox).exists():
            study.run("delete from recordings where id = ?", row["id"])
            study.update_recording(
                twin["id"], is_current=1, **{name: row[name] for name in FILE_COLUMNS if name != "seen_at"}
            )
            return twin["id"]
    return None


def record_measurement(study: Study, row: sqlite3.Row, sha256: str, measured: Measured | None) -> None:
    """`measured` is None when the worker found this content to be known already."""
    current_digest = study.settings.calibration.digest()
    known = _stored(study, "sha256 = ? and settings_digest in ('', ?)", sha256, current_digest)
    if not (measurement := measured.measurement if measured else known):
        study.update_recording(row["id"], stage="queued")
        return
    # Settings for measuring do not touch count files.
    digest = measurement.settings.digest() if measurement.header.is_raw else ""
    stem = series_files.stem_for(sha256, digest)
    if measured:
        series_files.write(study.folder, stem, measured.series)

    recording, earlier = row["id"], _stored(study, "id = ?", row["id"])
    if earlier and earlier.sha256 != sha256 and earlier.seconds > measurement.seconds:
        recording = _detach(study, row)
    elif not earlier:
        recording = _take_over_moved(study, row, sha256) or recording
    if (replaced := study.value("select series from recordings where id = ?", recording)) != stem:
        series_files.retire(study, replaced)
    stage = "done" if digest in ("", current_digest) else "queued"
    study.update_recording(
        recording, stage=stage, sha256=sha256, settings_digest=digest, series=stem, error="", attempts=0
    )
    _save_header(study, recording, measurement.header)
    study.run("update measurements set measurement = ? where recording = ?", measurement.model_dump_json(), recording)
    _refresh(study, recording, row["key"], *_mark_duplicates(study, sha256), *_mark_duplicates(study, row["sha256"]))
