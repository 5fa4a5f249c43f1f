"""Backups that the service makes by itself, and whether they are in order."""

import shutil
import sqlite3
import time
from contextlib import suppress
from datetime import date, timedelta
from pathlib import Path

from wearwatch.store.folder import settings_file
from wearwatch.store.folder.backup import back_up
from wearwatch.store.folder.freezes import FREEZES
from wearwatch.store.folder.paths import UPLOADED, real_path, stored_path
from wearwatch.store.study import DATABASE, EPOCHS, Study
from wearwatch.text.clock import local
from wearwatch_schemas.errors import WearwatchError

RETRY_SECONDS = 3600
# A backup counts as old once it is this late.
GRACE_DAYS = 1
SQLITE_HEADER_BYTES = 100
OWN_NAMES = {
    DATABASE, f"{DATABASE}.part", f"{DATABASE}.part-journal", EPOCHS, FREEZES, UPLOADED, settings_file.FILE_NAME,
}  # fmt: skip


def _day_of(study: Study, at: float) -> date:
    """Days begin at the hour of the backup."""
    return (local(at, study.settings.timezone) - timedelta(hours=study.settings.backup.hour)).date()


def _last_at(study: Study) -> float | None:
    return study.value("select max(at) from backups where signature is not null")


def _days_since(study: Study, at: float) -> int:
    return (_day_of(study, time.time()) - _day_of(study, at)).days


def is_due(study: Study) -> bool:
    """The first is due at once, and so is one for another folder. One that was missed is made late."""
    settings = study.settings.backup
    if not settings.folder:
        return False
    if study.meta("backup_folder") != settings.folder:
        return True
    if failed_at := study.meta("backup_failed_at"):
        return time.time() - float(failed_at) >= RETRY_SECONDS
    last_at = _last_at(study)
    return last_at is None or _days_since(study, last_at) >= settings.every_days


def _signature(copy: Path) -> str:
    """SQLite counts every change in the file's header. A file's time would not do, as shares round it."""
    with (copy / DATABASE).open("rb") as file:
        return file.read(SQLITE_HEADER_BYTES).hex()


def _is_untouched(copy: Path, signature: str | None) -> bool:
    """Someone may have gone on with a backup as their study, or put files in it. Then it is not ours to delete."""
    others = (own for own in copy.iterdir() if own.name not in OWN_NAMES)
    if any(not own.is_dir() or any(path.is_file() for path in own.rglob("*")) for own in others):
        return False
    return _signature(copy) == signature if (copy / DATABASE).exists() else signature is None


def _delete_old(study: Study) -> None:
    """Also those that were never finished."""
    rows = study.all("select rowid, path, signature from backups where is_scheduled order by at desc")
    kept = [number for number, _, signature in rows if signature][: study.settings.backup.keep]
    for number, path, signature in rows:
        copy = real_path(path, Path())
        # One that is out of reach stays on the record, because an erasure has to name it.
        with suppress(OSError):
            if number not in kept and _is_untouched(copy, signature):
                shutil.rmtree(copy)
                study.run("delete from backups where rowid = ?", number)


def _new_folder(study: Study) -> Path:
    parent = study.folder / study.settings.backup.folder
    # It is not made here: where a share is not mounted, that would put the backup on the study's own disk.
    if not parent.is_dir():
        raise WearwatchError(f"the folder {parent} does not exist, or is out of reach")
    return (parent / f"wearwatch-{local(time.time(), study.settings.timezone):%Y-%m-%d-%H%M%S}").absolute()


def make_backup(study: Study) -> None:
    """A failure is recorded, for `backup_problem` to tell."""
    folder, cause = study.settings.backup.folder, ""
    try:
        back_up(study, target := _new_folder(study), is_scheduled=True)
        sql = "update backups set signature = ? where path = ?"
        study.run(sql, _signature(target), stored_path(str(target), ""))
    except OSError as error:
        cause = error.strerror or type(error).__name__
    except (WearwatchError, sqlite3.Error) as error:
        cause = str(error).rstrip(".")
    with study.transaction():
        study.set_meta("backup_folder", folder)
        study.set_meta("backup_cause", cause)
        study.set_meta("backup_failed_at", str(time.time()) if cause else "")
    _delete_old(study)


def backup_problem(study: Study) -> str:
    """For a banner; empty if all is well, or no backups are asked for."""
    settings, last_at = study.settings, _last_at(study)
    if not settings.backup.folder:
        return ""
    last = (
        f"The last good one is from {local(last_at, settings.timezone):%Y-%m-%d}." if last_at else "There is none yet."
    )
    if cause := study.meta("backup_cause"):
        return f"The backup failed: {cause}. {last} wearwatch tries again every hour."
    if last_at and _days_since(study, last_at) > settings.backup.every_days + GRACE_DAYS:
        return f"The backup is overdue. {last} One is made whenever the service is running."
    return ""
