"""Keeping a recording that has been uploaded whole, and queueing it.

The sender is recorded before the file gets its name. So wherever a crash falls, no file is found without its sender,
whose sites limit whom it may count for.
"""

import hashlib
import os
from collections.abc import Mapping
from contextlib import suppress
from itertools import count
from pathlib import Path
from typing import NamedTuple

from wearwatch.store.folder.paths import UPLOADED_PREFIX, file_name, is_gone
from wearwatch.store.intake import files, queue, sent_files
from wearwatch.store.study import Study
from wearwatch_schemas.errors import WearwatchError

ACTION = "upload recording"


class Sender(NamedTuple):
    who: str
    # Empty means all.
    sites: tuple[str, ...] = ()


class Received(NamedTuple):
    """A whole file, which still has a temporary name."""

    temporary: Path
    name: str
    size_bytes: int
    sha256: str


class Kept(NamedTuple):
    path: str
    # False if this sender had uploaded the same bytes under the same name before.
    is_new: bool


class NotSaved(WearwatchError):
    """The server's disk did not take an upload."""

    def __init__(self, name: str, cause: str) -> None:
        super().__init__(
            f"{name} could not be saved on the server: {cause}. Keep your copy, tell whoever runs wearwatch, and "
            "then try again."
        )


def _is_free(study: Study, path: str) -> bool:
    """Letter case does not count, since the study or a backup may come to lie on Windows."""
    place = study.path_of(path)
    names = os.listdir(place.parent) if place.parent.is_dir() else []
    return place.name.casefold() not in map(str.casefold, names) and not sent_files.is_taken(study, path)


def _free_path(study: Study, name: str, who: str) -> str:
    """The name stays, as it may hold the ID. Each sender has their own folders, so a path tells nothing of others."""
    folder = f"{UPLOADED_PREFIX}{study.today}-{hashlib.sha256(who.encode()).hexdigest()[:8]}"
    paths = (f"{folder}/{name}" if number == 1 else f"{folder}-{number}/{name}" for number in count(1))
    return next(path for path in paths if _is_free(study, path))


def _move(temporary: Path, place: Path) -> None:
    place.parent.mkdir(exist_ok=True)
    temporary.rename(place)
    # So that the new name outlasts a power cut. Windows cannot open a folder, and some shares cannot flush one.
    for folder in (place.parent, place.parent.parent):
        with suppress(OSError):
            descriptor = os.open(folder, os.O_RDONLY)
            try:
                os.fsync(descriptor)
            finally:
                os.close(descriptor)


def _sent_before(study: Study, file: Received, who: str) -> str | None:
    paths = (row["path"] for row in sent_files.with_content(study, file.sha256, who))
    return next((own for own in paths if file_name(own) == file.name and not is_gone(study.path_of(own))), None)


def keep(study: Study, file: Received, sender: Sender) -> Kept:
    """Give the file its place among the uploads. Only the one writer calls this, so no two get the same place."""
    if path := _sent_before(study, file, sender.who):
        earlier = files.at_path(study, path)
        detail = f"{file.name}: the same file again, which is kept once"
        study.audit(sender.who, ACTION, recording=earlier["id"] if earlier else None, detail=detail)
        return Kept(path, is_new=False)
    try:
        with study.transaction():
            path = _free_path(study, file.name, sender.who)
            sent_files.add(study, path, sender.who, sender.sites, file.size_bytes, file.sha256)
        _move(file.temporary, study.path_of(path))
    except OSError as error:
        forget_unsaved(study)
        raise NotSaved(file.name, error.strerror or type(error).__name__) from error
    return Kept(path, is_new=True)


def forget_unsaved(study: Study) -> None:
    """Drop the records of uploads that never got their name."""
    for row in sent_files.not_queued(study):
        if is_gone(study.path_of(row["path"])):
            sent_files.forget(study, row["id"])


def take_in(study: Study, found: Mapping[str, queue.Signature]) -> None:
    """Queue these files from among the uploads, and enter the new ones in the audit trail."""
    with study.transaction():
        new = {row["path"]: row for row in sent_files.not_queued(study)}
        for path, signature in found.items():
            row = new.get(path)
            # One that somebody copied here may still be growing.
            settle_seconds = 0 if row else study.settings.intake.settle_seconds
            (recording,) = queue.notice(study, {path: signature}, settle_seconds)
            if row:
                detail = f"{file_name(path)}: {row['size_bytes']:,} bytes, SHA-256 {row['sha256']}"
                study.audit(row["who"], ACTION, recording=recording, detail=detail)
                sent_files.mark_queued(study, row["id"])
