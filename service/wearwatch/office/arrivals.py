"""Recording what was found out about a file: its header, its measurement, or why there is none.

Results are never lost to a later file at the same path: the old row is detached and keeps them.
"""

import json
import time
from datetime import date, timedelta

from wearwatch.assessment.worn_days import worn_days
from wearwatch.ledger.wears import worn_anew_on
from wearwatch.measuring.passes import Measured
from wearwatch.office import holding, summaries
from wearwatch.office.assessing import assess_now
from wearwatch.office.identities import reidentify_all, reidentify_around
from wearwatch.store.folder import series_files
from wearwatch.store.folder.paths import are_one_file, is_gone, is_uploaded
from wearwatch.store.intake import files, sent_files, wears
from wearwatch.store.intake.queue import Signature, signature_of
from wearwatch.store.records import erasure, roster
from wearwatch.store.rows import FileRow
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch.text.clock import on_clock
from wearwatch_schemas.header import Header
from wearwatch_schemas.people import Identity
from wearwatch_schemas.results import Measurement


def still_at(study: Study, recording: int, signature: Signature, stage: str) -> FileRow | None:
    """The row, unless the file changed or was queued again while it was being read."""
    row = files.find(study, recording)
    return row if row and row["is_current"] and row["stage"] == stage and signature_of(row) == signature else None


def _place_of(row: FileRow) -> dict[str, str | int]:
    return {"path": row["path"], "size_bytes": row["size_bytes"], "mtime_ns": row["mtime_ns"]}


def _detach(study: Study, row: FileRow) -> int:
    """Keep this row for its results only, and return a new one for the file that is now at its path."""
    study.update_recording(row["id"], is_current=0, stage="done", waiting_for="")
    return files.add(study, stage="waiting", seen_at=row["seen_at"], **_place_of(row))


def _download_of(header: Header) -> dict[str, str | int | None]:
    subject = ids.from_subject(header.subject, header.serial)
    return {"serial": header.serial, "subject": subject, "start_s": header.local_start_s}


def _save_header(study: Study, recording: int, header: Header, end_s: int | None) -> None:
    local_end_s = end_s and header.local_s(end_s)
    study.update_recording(recording, **_download_of(header), end_s=local_end_s or None, download_s=header.download_s)
    files.save_header(study, recording, header)


def _would_reach_beyond(study: Study, file: FileRow, sites: list[str]) -> bool:
    """Whether matching the file would touch anyone beyond these sites, if only by changing whose another file is.

    It finds out by matching it, and taking that back.
    """
    with study.revocable() as take_back:
        keys = reidentify_around(study, file)
        tried, with_it = wears.find(study, file["id"]), holding.files_beyond(study, keys, sites)
        take_back()
    return bool(tried and tried["is_held"]) or with_it != holding.files_beyond(study, keys, sites)


def _match(study: Study, file: FileRow) -> set[str]:
    """Returns the keys whose results may change. A site's upload that would reach beyond that site is held first."""
    keys = reidentify_all(study) if study.meta("identities_due") else set()
    now, sites = wears.find(study, file["id"]), sent_files.sites_of_sender(study, file["path"])
    is_undecided = now and not now["is_held"] and not now["assigned"]
    if sites is not None and is_undecided and _would_reach_beyond(study, file, sites):
        study.update_recording(file["id"], is_held=1)
    return keys | reidentify_around(study, file)


def _refresh(study: Study, before: FileRow, recording: int | None, *other_keys: str) -> None:
    """Match and assess after a file has changed. `before` is its old row, whose clues may have counted for others."""
    keys = set(other_keys)
    was_in_books = before["key"] and not before["is_erased"]
    if (row := files.find(study, recording)) and not (was_in_books and recording == before["id"]):
        keys |= _match(study, row)
    if was_in_books:
        keys |= _match(study, before)
    assess_now(study, keys)


def _is_erased(study: Study, row: FileRow, mark: str | None) -> bool:
    """If the file is known to be an erased participant's, it is set aside unread."""
    if not (key := erasure.owner_of(study, mark)):
        return False
    recording = _detach(study, row) if row["sha256"] else row["id"]
    candidates = files.set_candidates(study, recording, set())
    erasure.erase_file(study, files.get(study, recording), key, is_final=True)
    _refresh(study, row, None, *candidates)
    return True


def _start_anew(study: Study, row: FileRow) -> None:
    """A file that has changed is judged anew, unless it has results."""
    if not row["sha256"]:
        study.update_recording(row["id"], is_erased=0, identity="{}", key="", participant="")


def record_header(study: Study, row: FileRow, header: Header) -> None:
    """Queue the file, and raise its set-up flags before any sample is read."""
    if _is_erased(study, row, erasure.download_mark(header.serial, header.local_start_s, header.download_s)):
        return
    recording = row["id"]
    if row["sha256"] and any(row.get(name) != value for name, value in _download_of(header).items()):
        recording = _detach(study, row)
    _start_anew(study, row)
    study.update_recording(recording, stage="queued", next_look_at=0, error="", is_cut_off=0, waiting_for="")
    # The stored measurement holds until the file has been measured again.
    if recording != row["id"] or not row["sha256"]:
        _save_header(study, recording, header, header.last_sample_s)
    _refresh(study, row, recording)
    for summary in summaries.set_aside_beside(study, files.get(study, recording)):
        _refresh(study, summary, summary["id"])


def record_failure(study: Study, row: FileRow, cause: str, is_cut_off: bool = False) -> None:
    recording = _detach(study, row) if row["sha256"] else row["id"]
    if cause != row["error"]:
        _start_anew(study, row)
    study.update_recording(recording, stage="done", error=cause, is_cut_off=is_cut_off, waiting_for="")
    others = [own for own in summaries.set_aside_beside(study, files.get(study, recording)) if own["id"] != recording]
    _refresh(study, row, recording)
    for summary in others:
        _refresh(study, summary, summary["id"])


def record_crash(study: Study, row: FileRow, what: str) -> None:
    attempts = row["attempts"] + 1
    study.update_recording(row["id"], stage="queued", attempts=attempts)
    if attempts >= study.settings.intake.attempts:
        record_failure(study, row, f"{what} on each of {attempts} tries")


def record_gone(study: Study, row: FileRow) -> None:
    """Results stay when a file is removed; a file that never gave any is forgotten."""
    if row["sha256"] or row["error"]:
        study.update_recording(row["id"], stage="done", waiting_for="")
    else:
        candidates = files.set_candidates(study, row["id"], set())
        files.forget(study, row["id"])
        _refresh(study, row, None, *candidates)


def postpone(study: Study, row: FileRow, why: str, seconds: float) -> None:
    study.update_recording(row["id"], stage="waiting", waiting_for=why, next_look_at=time.time() + seconds)


def _take_over_moved(study: Study, row: FileRow, sha256: str) -> int | None:
    """If this content was only moved here, give its old row the new path, and return that row's number."""
    for twin in files.with_content(study, sha256):
        # An upload never moves, and its path says who sent it.
        if is_uploaded(row["path"]) or is_uploaded(twin["path"]):
            continue
        old = study.path_of(twin["path"])
        if not twin["is_current"] or is_gone(old) or are_one_file(old, study.path_of(row["path"])):
            files.forget(study, row["id"])
            study.update_recording(twin["id"], is_current=1, **_place_of(row))
            return twin["id"]
    return None


def _keeps_both(study: Study, row: FileRow, earlier: Measurement, later: Measurement, worn: list[date]) -> bool:
    """Whether the earlier content of a changed file keeps its results beside the new.

    New content with the same device and start replaces the old only if it is surely the same wear, and no less.
    """
    if earlier.seconds > later.seconds:
        return True
    if not row["serial"]:
        identity = Identity.model_validate_json(row["identity"])
        return identity.source not in ("header", "file_name") or bool(identity.mismatch)
    back_on, last_on = (on_clock(own.end_s).date() for own in (earlier, later))
    went_out_again = any(m.mailed and back_on <= m.mailed < last_on for m in roster.of_device(study, row["serial"]))
    return went_out_again or bool(worn_anew_on(worn, back_on + timedelta(1)))


def record_measurement(study: Study, row: FileRow, sha256: str, measured: Measured | None) -> None:
    """Store a file's measurement, and assess whom it concerns. `measured` is None if its content is known already."""
    if _is_erased(study, row, sha256):
        return
    current_digest = study.settings.calibration.digest()
    known = files.measurement_of_content(study, sha256, current_digest)
    if not (measurement := measured.measurement if measured else known):
        study.update_recording(row["id"], stage="queued")
        return
    # Settings for measuring do not touch count files.
    digest = measurement.settings.digest() if measurement.header.is_raw else ""
    stem = series_files.stem_for(sha256, digest)
    if measured:
        series_files.write(study.folder, stem, measured.series)

    worn = worn_days(measurement, dict(series_files.paths(study.folder, stem, measurement.series)))
    candidates = [ids.key_of(one.participant) for one in Identity.model_validate_json(row["identity"]).candidates]
    recording, earlier = row["id"], files.measurement_of(study, row["id"])
    has_new_content = earlier is not None and earlier.sha256 != sha256
    if earlier and has_new_content and _keeps_both(study, row, earlier, measurement, worn):
        recording = _detach(study, row)
        # A serial number lets the assignment of one download speak for the others.
        if not row["serial"]:
            study.update_recording(recording, was_assigned=row["assigned"] or row["was_assigned"])
    elif not earlier:
        recording = _take_over_moved(study, row, sha256) or recording
    if (replaced := files.get(study, recording)["series"]) != stem:
        series_files.retire(study, replaced)
    stage = "done" if digest in ("", current_digest) else "queued"
    study.update_recording(
        recording, stage=stage, sha256=sha256, settings_digest=digest, series=stem, error="", attempts=0
    )
    if has_new_content and recording == row["id"]:
        study.update_recording(recording, dismissed="")
    _save_header(study, recording, measurement.header, measurement.end_s)
    files.save_measurement(study, recording, measurement)
    study.update_recording(recording, worn_days=json.dumps(list(map(str, worn))))
    copies = files.mark_duplicates(study, sha256) | files.mark_duplicates(study, row["sha256"])
    _refresh(study, row, recording, *candidates, *copies)
