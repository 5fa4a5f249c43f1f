"""Making a freeze: all of it from one state of the study, and all of it or nothing."""

import shutil
import stat
import time
from pathlib import Path

from filelock import FileLock, Timeout

from wearwatch.exports.freeze import write_freeze
from wearwatch.office import signing
from wearwatch.store.folder import freezes
from wearwatch.store.intake import files
from wearwatch.store.results import queries, stale
from wearwatch.store.study import Study
from wearwatch.text.decoding import clean
from wearwatch.text.wording import counted, shown
from wearwatch_schemas.errors import WearwatchError

# No freeze can have this name.
UNFINISHED = ".unfinished"


def check_ready(study: Study, name: str, is_release: bool = False) -> None:
    freezes.check_new_name(study, name)
    if is_release and not queries.participant_counts(study)["valid"]:
        raise WearwatchError("No visit is valid yet, so a release would be empty.")
    left = {"participant": stale.count(study), "file": files.count_outdated(study)}
    if waiting := " and ".join(counted(number, noun) for noun, number in left.items() if number):
        raise WearwatchError(
            f"{waiting} still to be updated after a change, so a freeze would mix old and new results."
        )


def _write(study: Study, name: str, who: str, unfinished: Path, is_release: bool) -> None:
    with study.snapshot():
        check_ready(study, name, is_release)
        at = time.time()
        sha256 = write_freeze(study, unfinished, name, who, at, is_release)
    with study.transaction():
        if freezes.last_erasure_at(study) > at:
            raise WearwatchError("Someone's data were erased while the freeze was written; make it again.")
        freezes.add(study, name, who, at, sha256, is_release)
        study.audit(who, "freeze", detail=f"{name}, as a release" if is_release else name)
        unfinished.rename(freezes.folder_of(study, name))


def freeze(study: Study, name: str, who: str, is_release: bool = False) -> Path:
    """Write a freeze and make its files read-only. Returns its folder."""
    name, who = clean(name), signing.name(who)
    unfinished = freezes.folder_of(study, UNFINISHED)
    try:
        with FileLock(study.folder / ".freeze.lock", timeout=0):
            # What a killed freeze left behind.
            shutil.rmtree(unfinished, ignore_errors=True)
            unfinished.mkdir(parents=True)
            try:
                _write(study, name, who, unfinished, is_release)
            finally:
                shutil.rmtree(unfinished, ignore_errors=True)
    except Timeout as error:
        raise WearwatchError("Another freeze is being written; try again when it is done.") from error
    for path in (folder := freezes.folder_of(study, name)).iterdir():
        path.chmod(path.stat().st_mode & ~(stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH))
    return folder


def delete(study: Study, name: str, who: str, why: str) -> None:
    """Delete a freeze, but only one that may hold erased data. Its name stays taken, as an analysis may cite it."""
    who, why = signing.signed(who, why)
    row = freezes.get(study, name)
    if row["at"] >= freezes.last_erasure_at(study):
        raise WearwatchError(f"Nobody's data were erased since {shown(row['name'])} was made, so it is kept.")
    if not (folder := freezes.folder_of(study, row["name"])).exists():
        raise WearwatchError(f"The freeze {shown(row['name'])} has been deleted already.")
    try:
        # Windows does not delete what is read-only.
        for path in (folder, *folder.iterdir()):
            path.chmod(path.stat().st_mode | stat.S_IWUSR)
        shutil.rmtree(folder)
    except OSError as error:
        raise WearwatchError(
            f"{error.filename} cannot be deleted: {error.strerror}. Close it and try again."
        ) from error
    with study.transaction():
        study.audit(who, "delete freeze", detail=row["name"], why=why)
