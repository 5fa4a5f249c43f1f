"""Finding files. Events are only hints; scans are what makes sure."""

import os
import stat
from collections.abc import Iterator
from pathlib import Path

from wearwatch.store.folder import settings_file
from wearwatch.store.folder.freezes import FREEZES
from wearwatch.store.folder.paths import UPLOADED, UPLOADED_PREFIX, openable, resolved, spelling_of, stored_path
from wearwatch.store.intake.queue import Signature
from wearwatch.store.study import DATABASE, EPOCHS, VALIDATION

CLUTTER_NAMES = {
    "thumbs.db", "ehthumbs.db", "desktop.ini", "@eadir", "#recycle", "#snapshot", "@recycle", "$recycle.bin",
    "system volume information", "lost+found", "__macosx", "dfsrprivate",
}  # fmt: skip
CLUTTER_ENDS = (".tmp", ".part", ".partial", ".crdownload", ".filepart", ".lnk", "~", "-journal", "-wal", "-shm")


def is_clutter(name: str) -> bool:
    """What operating systems, NAS boxes and copying tools leave about."""
    name = name.lower()
    return name.startswith((".", "~")) or name in CLUTTER_NAMES or name.endswith(CLUTTER_ENDS)


def is_hidden(status: os.stat_result) -> bool:
    """By the attribute that Windows has for it."""
    return bool(getattr(status, "st_file_attributes", 0) & stat.FILE_ATTRIBUTE_HIDDEN)


def signature(status: os.stat_result) -> Signature:
    return Signature(status.st_size, status.st_mtime_ns)


def _has_vanished(folder: str, name: str) -> bool:
    """The same error comes for a link that leads nowhere, and for a name that Windows cannot open."""
    try:
        return name not in os.listdir(openable(folder))
    except OSError as error:
        return isinstance(error, FileNotFoundError)


def _walk(
    folder: str, skipped: set[str], seen: set[str], unreachable: dict[str, str]
) -> Iterator[tuple[str, Signature]]:
    # Links can form a loop.
    if (real := resolved(folder)) in seen:
        return
    seen.add(real)
    with os.scandir(openable(folder)) as listing:
        entries = [entry for entry in listing if not is_clutter(entry.name)]
    for entry in entries:
        if (path := os.path.join(folder, entry.name)) in skipped:
            continue
        try:
            if is_hidden(entry.stat(follow_symlinks=False)):
                continue
            status = entry.stat()
            if stat.S_ISDIR(status.st_mode):
                yield from _walk(path, skipped, seen, unreachable)
            elif stat.S_ISREG(status.st_mode):
                yield path, signature(status)
        except OSError as error:
            if not (isinstance(error, FileNotFoundError) and _has_vanished(folder, entry.name)):
                unreachable[path] = error.strerror or type(error).__name__


def _own_paths(inbox: Path, study_folder: Path) -> set[str]:
    """The inbox may hold the study, or be the study."""
    folder = spelling_of(study_folder, inbox)
    names = (DATABASE, EPOCHS, FREEZES, UPLOADED, VALIDATION, settings_file.FILE_NAME)
    return {os.path.join(folder, name) for name in names}


def find_files(
    path: Path, inbox: Path, study_folder: Path, unreachable: dict[str, str] | None = None
) -> dict[str, Signature]:
    """A file, or the files below a folder, by stored path. Raises OSError if `path` is out of reach.

    Whatever cannot be reached below it is added to `unreachable`, with the cause.
    """
    root, prefix = spelling_of(path, inbox), os.path.join(os.path.abspath(inbox), "")
    uploads = os.path.join(spelling_of(study_folder, inbox), UPLOADED, "")

    def stored(found: str) -> str:
        if found.startswith(uploads):
            return stored_path(UPLOADED_PREFIX + found.removeprefix(uploads), "")
        return stored_path(found, prefix)

    if not stat.S_ISDIR((status := os.stat(openable(root))).st_mode):
        return {stored(root): signature(status)}
    files = _walk(root, _own_paths(inbox, study_folder), set(), {} if unreachable is None else unreachable)
    return {stored(found): found_signature for found, found_signature in files}


def find_uploads(study_folder: Path, unreachable: dict[str, str] | None = None) -> dict[str, Signature]:
    """The recordings that were uploaded in the browser, by stored path, wherever the inbox is."""
    folder = study_folder / UPLOADED
    return find_files(folder, study_folder, study_folder, unreachable) if os.path.lexists(folder) else {}


def is_ignored(path: Path, inbox: Path, study_folder: Path) -> bool:
    """For events: whether this path, or a folder above it, is clutter, hidden or the study's own."""
    names = path.relative_to(inbox).parts
    study, top = Path(spelling_of(study_folder, inbox)), Path(os.path.abspath(inbox))
    if any(map(is_clutter, names)) or (study.is_relative_to(top) and top.joinpath(*names).is_relative_to(study)):
        return True
    return any(is_hidden(os.lstat(openable(str(top.joinpath(*names[: n + 1]))))) for n in range(len(names)))


def is_reachable(inbox: Path) -> bool:
    """A share that is not mounted looks like an empty folder."""
    try:
        with os.scandir(openable(os.path.abspath(inbox))) as listing:
            return next(listing, None) is not None
    except OSError:
        return False
