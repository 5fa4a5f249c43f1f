"""Finding files. Events are only hints; scans are what makes sure."""

import os
from collections.abc import Iterator
from pathlib import Path

from wearwatch.store import settings_file
from wearwatch.store.paths import stored_path
from wearwatch.store.queue import Signature
from wearwatch.store.study import DATABASE, EPOCHS

CLUTTER_NAMES = {
    "thumbs.db", "ehthumbs.db", "desktop.ini", "@eadir", "#recycle", "#snapshot", "@recycle", "$recycle.bin",
    "system volume information", "lost+found", "__macosx", "dfsrprivate",
}  # fmt: skip
CLUTTER_ENDS = (".tmp", ".part", ".partial", ".crdownload", ".filepart", ".lnk", "~", "-journal", "-wal", "-shm")


def is_clutter(name: str) -> bool:
    """What operating systems, NAS boxes and copying tools leave about."""
    name = name.lower()
    return name.startswith((".", "~")) or name in CLUTTER_NAMES or name.endswith(CLUTTER_ENDS)


def signature(stat: os.stat_result) -> Signature:
    return Signature(stat.st_size, stat.st_mtime_ns)


def _walk(folder: str, skipped: set[str], seen: set[str]) -> Iterator[tuple[str, Signature]]:
    # Links can form a loop.
    if (real := os.path.realpath(folder)) in seen:
        return
    seen.add(real)
    with os.scandir(folder) as listing:
        entries = [entry for entry in listing if not is_clutter(entry.name) and entry.path not in skipped]
    for entry in entries:
        try:
            if entry.is_dir():
                yield from _walk(entry.path, skipped, seen)
            elif entry.is_file():
                yield entry.path, signature(entry.stat())
        except OSError:
            # It vanished, or is closed to us; the next scan looks again.
            continue


def find_files(path: Path, inbox: Path, study_folder: Path) -> dict[str, Signature]:
    """A file, or the files below a folder, by stored path. Raises OSError if `path` is out of reach."""
    root, prefix = os.path.abspath(path), os.path.join(os.path.abspath(inbox), "")
    if not os.path.isdir(root):
        return {stored_path(root, prefix): signature(os.stat(root))}
    own = {os.path.abspath(study_folder / name) for name in (DATABASE, EPOCHS, settings_file.FILE_NAME)}
    return {stored_path(found, prefix): found_signature for found, found_signature in _walk(root, own, set())}


def is_reachable(inbox: Path) -> bool:
    """A share that is not mounted looks like an empty folder."""
    try:
        with os.scandir(inbox) as listing:
            return next(listing, None) is not None
    except OSError:
        return False
