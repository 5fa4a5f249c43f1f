"""A consistent copy of a study, made while it is in use. The copy is itself a study folder."""

import os
import shutil
import sqlite3
import stat
import time
from contextlib import closing, suppress
from pathlib import Path

from wearwatch.store.folder import series_files, settings_file
from wearwatch.store.folder.freezes import FREEZES
from wearwatch.store.folder.paths import UPLOADED, UPLOADED_PREFIX, is_gone, real_path, stored_path
from wearwatch.store.study import DATABASE, EPOCHS, PRIVATE_MODE, Study
from wearwatch_schemas.errors import WearwatchError


def _copy_mode(source: Path, copy: Path) -> None:
    """Give the copy the original's permissions, unless its share has none."""
    with suppress(OSError):
        shutil.copymode(source, copy)


def _begin_like(source: Path, copy: Path) -> None:
    """Create the copy empty and with the original's permissions, as settings and accounts hold secrets."""
    copy.touch(PRIVATE_MODE)
    _copy_mode(source, copy)
    with suppress(OSError):
        copy.chmod(copy.stat().st_mode | stat.S_IWUSR)


def _last_backup_beside(study: Study, target: Path) -> Path | None:
    """The latest finished one in the same folder."""
    made = (real_path(path, Path()) for (path,) in study.all("select path from backups order by at desc"))
    return next((own for own in made if own.parent == target.parent and (own / DATABASE).exists()), None)


def _copy_upload(stored: str, folder: Path, target: Path, earlier: Path | None) -> None:
    """An upload never changes, so backups share it by a hard link where the disk has those."""
    source, copy = real_path(stored, folder), real_path(stored, target)
    if is_gone(source):
        return
    copy.parent.mkdir(parents=True, exist_ok=True)
    with suppress(OSError):
        if earlier and real_path(stored, earlier).stat().st_size == source.stat().st_size:
            os.link(real_path(stored, earlier), copy)
            return
    shutil.copyfile(source, copy)
    # With its time, so that a restored study does not hash it again.
    with suppress(OSError):
        shutil.copystat(source, copy)


def back_up(study: Study, target: Path, is_scheduled: bool = False) -> int:
    """Copy the database, settings in force, series, freezes and uploads; not the inbox. Returns the recordings."""
    target = target.absolute()
    if target.exists() and (not target.is_dir() or any(target.iterdir())):
        raise WearwatchError(f"{target} exists and is not an empty folder; a backup never overwrites.")
    if target.resolve().is_relative_to(study.inbox.resolve()):
        raise WearwatchError("A backup cannot go into the inbox.")
    if target.resolve().is_relative_to((study.folder / UPLOADED).resolve()):
        raise WearwatchError("A backup cannot go among the uploaded recordings.")
    earlier = _last_backup_beside(study, target)
    (target / EPOCHS).mkdir(parents=True)
    _copy_mode(study.folder, target)
    _copy_mode(study.folder / EPOCHS, target / EPOCHS)
    # An erasure has to say where copies of the data are.
    study.insert("backups", path=stored_path(str(target), ""), at=time.time(), is_scheduled=is_scheduled)
    # The database gets its real name last, so that an interrupted backup cannot pass for a study.
    unfinished = target / f"{DATABASE}.part"
    _begin_like(study.folder / DATABASE, unfinished)
    with closing(sqlite3.connect(unfinished)) as copy:
        # The copy inherits write-ahead logging, whose shared memory fails on a share. Under this lock it needs none.
        copy.execute("pragma locking_mode = exclusive")
        study.db.backup(copy)
        copy.execute("pragma journal_mode = delete")
        for (stem,) in copy.execute("select distinct series from recordings where series is not null"):
            copies = series_files.paths(target, stem)
            for name, source in series_files.paths(study.folder, stem).items():
                if source.exists():
                    copies[name].parent.mkdir(exist_ok=True)
                    shutil.copyfile(source, copies[name])
                    _copy_mode(source, copies[name])
        for (name,) in copy.execute("select name from freezes"):
            if (frozen := study.folder / FREEZES / name).is_dir():
                shutil.copytree(frozen, target / FREEZES / name)
        uploads = "select path from sent_files union select path from recordings where instr(path, ?) = 1"
        for (stored,) in copy.execute(uploads, (UPLOADED_PREFIX,)):
            _copy_upload(stored, study.folder, target, earlier)
        (text,) = copy.execute("select value from meta where key = 'settings'").fetchone()
        (recordings,) = copy.execute("select count(*) from recordings").fetchone()
    inbox = settings_file.parse(text).intake.inbox
    is_inside_the_study = not Path(inbox).anchor and ".." not in inbox
    if is_inside_the_study:
        (target / inbox).mkdir(parents=True, exist_ok=True)
    unfinished.replace(target / DATABASE)
    original, settings = (folder / settings_file.FILE_NAME for folder in (study.folder, target))
    _begin_like(original, settings)
    settings.write_text(text, encoding="utf-8")
    _copy_mode(original, settings)
    return recordings


def made_before(study: Study, at: float) -> list[str]:
    rows = study.all("select distinct path from backups where at < ? order by at", at)
    return [str(real_path(path, Path())) for (path,) in rows]
