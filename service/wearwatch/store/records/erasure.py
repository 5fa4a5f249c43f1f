"""Removing a participant's data from the study folder, so that no trace of them stays on disk."""

import hashlib
from contextlib import suppress

from wearwatch.store.folder import series_files
from wearwatch.store.folder.paths import UPLOADED_PREFIX, is_uploaded
from wearwatch.store.records import people, plan, withdrawals
from wearwatch.store.results import alerts, saving
from wearwatch.store.rows import FileRow
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch.text.clock import EARLIEST_REAL_S

# Values of `is_erased`: a file that was only taken for an erased participant's, and one that was erased with them.
ERASED, FINALLY_ERASED = 1, 2


def download_mark(serial: str, start_s: int | None, download_s: int | None) -> str | None:
    """Recognizes other exports of a download without saying when the device was worn."""
    if not serial or start_s is None:
        return None
    # Every reset clock starts at the same time.
    when_s = start_s if start_s >= EARLIEST_REAL_S else download_s
    return hashlib.sha256(f"{serial}|{when_s}".encode()).hexdigest()


def remember(study: Study, row: FileRow, key: str) -> None:
    for mark in filter(None, (row["sha256"], download_mark(row["serial"], row["start_s"], row["download_s"]))):
        study.insert("erased_files", "replace", mark=mark, key=key, size_bytes=row["size_bytes"])


def owner_of(study: Study, mark: str | None) -> str | None:
    """The key of the erased participant whose content or download this is."""
    return study.value("select key from erased_files where mark = ?", mark)


def forget_alerts(study: Study, column: str, value: object) -> None:
    """A site alert quotes one of its devices as an example, and it may be this one."""
    unquote = f"""
        update alerts set evidence = substr(evidence, 1, instr(evidence, ' For example:') - 1)
        where key is null and instr(evidence, ' For example:') and code in (select code from alerts where {column} = ?)
    """
    study.run(unquote, value)
    site_alerts = study.all(f"select distinct site_alert from alerts where {column} = ? and site_alert", value)
    study.run(f"delete from alerts where {column} = ?", value)
    for (site_alert,) in site_alerts:
        if not alerts.has_members(study, site_alert):
            alerts.resolve(study, site_alert)


def look_again(study: Study) -> None:
    """A file that was only taken for an erased participant's may, by a new roster, be someone else's."""
    sql = f"""
        update recordings set stage = 'waiting', next_look_at = 0
        where status = 'erased' and is_erased = {ERASED} and is_current and assigned = ''
    """
    study.run(sql)


def erase_file(study: Study, row: FileRow, key: str, is_final: bool = False) -> None:
    """Only the file's place stays, so that scans pass over it and a person can find and delete it."""
    withdrawal = withdrawals.of_participant(study, key)
    assert withdrawal
    what_next = "wearwatch deletes the uploaded copy." if is_final and is_uploaded(row["path"]) else "Delete it."
    if row["period"]:
        saving.drop_period(study, row["period"])
    forget_alerts(study, "recording", row["id"])
    study.run("update audit set detail = '', why = '' where recording = ?", row["id"])
    study.run("delete from recordings where id = ?", row["id"])
    study.insert(
        "recordings",
        **{
            name: row.get(name)
            for name in ("id", "assigned", "path", "is_current", "size_bytes", "mtime_ns", "seen_at")
        },
        stage="done",
        status="erased",
        reason=f"The participant's data were erased, so this file is not read. {what_next}",
        key=ids.key_of(withdrawal.participant),
        participant=withdrawal.participant,
        is_erased=FINALLY_ERASED if is_final else ERASED,
    )
    if row["sha256"]:
        study.set_meta("purge_due", "yes")


def sources(study: Study, keys: set[str]) -> list[str]:
    """The names of the sheets that had rows for them."""
    sql = """
        select file from statements join uploads u on u.id = upload where key = ?1 and u.rows
        union select source from diary where loose_key = ?2 and key = ?1
    """
    return sorted({file for key in keys for (file,) in study.all(sql, key, ids.loose_key_of(key))})


def aliases(study: Study, key: str) -> set[str]:
    """The keys under which diaries, decisions and notes of this participant are stored."""
    sql = f"""
        select key from (
            select key, loose_key from diary union all select key, loose_key from decisions
            union all select key, loose_key from notes
            union all select key, ?2 from statements where key = ?2
        ) t where {withdrawals.OWN_OR_ALIKE}
    """
    return {key} | {alias for (alias,) in study.all(sql, key, ids.loose_key_of(key))}


def erase_records(study: Study, keys: set[str]) -> set[str]:
    """Returns the keys of others whose files bore a window that was set for this participant."""
    others = set()
    for key in keys:
        study.run("delete from diary where loose_key = ? and key = ?", ids.loose_key_of(key), key)
        forget_alerts(study, "key", key)
        with_window = "select id, key from recordings where json_extract(override, '$.about.participant') = ?"
        for recording, other in study.all(with_window, ids.loose_key_of(key)):
            study.update_recording(recording, override=None)
            others.add(other)
        for table in ("statements", "decisions", "notes", "holders", "receipts", "reminders", "status_changes"):
            study.run(f"delete from {table} where key = ?", key)
        people.remove(study, key)
        study.run("update audit set detail = '', why = '' where key = ? and action != 'erase'", key)
        study.run("update audit set detail = '', why = '' where former_key = ?", key)
    plan.drop_unused(study)
    study.run("delete from site_zones where site not in (select site from sites)")
    study.set_meta("purge_due", "yes")
    return others


def _delete_uploads(study: Study) -> None:
    """They lie in the study folder, where no coordinator can reach them. One that is in use is tried again later."""
    sql = f"""
        select path from recordings
        where status = 'erased' and is_erased = {FINALLY_ERASED} and is_current and instr(path, ?) = 1
    """
    for (path,) in study.all(sql, UPLOADED_PREFIX):
        with suppress(OSError):
            study.path_of(path).unlink()


def purge(study: Study) -> bool:
    """Delete erased uploads and series that nothing names, and rewrite the database without its free pages and log.

    Returns False if another program's reading kept the log from being emptied; it is then still due.
    """
    _delete_uploads(study)
    if not study.meta("purge_due"):
        return True
    with study.transaction():
        # An erasure that commits meanwhile sets it back to "yes", and so is not taken for done.
        study.set_meta("purge_due", "under way")
        series_files.delete_unnamed(study)
    study.run("vacuum")
    if study.value("pragma wal_checkpoint(truncate)"):
        return False
    study.run("delete from meta where key = 'purge_due' and value = 'under way'")
    return True
