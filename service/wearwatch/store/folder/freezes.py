"""Freezes: folders of tables that never change, and the study's record of each."""

import csv
import hashlib
import json
import re
from pathlib import Path

from wearwatch.store.rows import FreezeRow
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch.text.wording import named, shown
from wearwatch_schemas.errors import NotFound, WearwatchError

FREEZES = "freezes"
CHECKSUMS = "SHA256SUMS"
MANIFEST = "freeze.json"
# It becomes a folder's name, also on Windows.
NAME = re.compile(r"(?i)(?!(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$))\w(?:[\w .-]{0,58}\w)?")


def folder_of(study: Study, name: str) -> Path:
    return study.folder / FREEZES / name


def listing(study: Study) -> list[FreezeRow]:
    """The newest first."""
    return study.records(FreezeRow, "select name, who, at, sha256, is_release from freezes order by at desc")


def get(study: Study, name: str) -> FreezeRow:
    if not (row := study.record(FreezeRow, "select * from freezes where key = ?", name.casefold())):
        names = named([own["name"] for own in listing(study)])
        raise NotFound(f"There is no freeze {shown(name)}" + (f"; there are {names}." if names else "."))
    return row


def check_new_name(study: Study, name: str) -> None:
    if not NAME.fullmatch(name):
        raise WearwatchError(
            "Name a freeze with up to 60 letters, digits, spaces, dots and dashes, such as 2025-spring."
        )
    if study.one("select 1 from freezes where key = ?", name.casefold()) or folder_of(study, name).exists():
        raise WearwatchError(
            f"There is already a freeze {shown(name)}, and a freeze never changes; choose another name."
        )


def add(study: Study, name: str, who: str, at: float, sha256: str, is_release: bool) -> None:
    study.insert("freezes", key=name.casefold(), name=name, who=who, at=at, sha256=sha256, is_release=is_release)


def sha256_of(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def verified(study: Study, name: str, files: tuple[str, ...] | None = None) -> dict[str, Path]:
    """These files of a freeze, by default all, if they are as they were written."""
    row = get(study, name)
    folder = folder_of(study, row["name"])

    def checked(file: str, sha256: str) -> Path:
        if not (path := folder / file).is_file() or sha256_of(path) != sha256:
            raise WearwatchError(f"{file} of the freeze {shown(row['name'])} has been changed or removed; restore it.")
        return path

    paths = {CHECKSUMS: checked(CHECKSUMS, row["sha256"])}
    sums = (line.split("  ", 1) for line in paths[CHECKSUMS].read_text("utf-8").splitlines())
    return paths | {file: checked(file, sha256) for sha256, file in sums if files is None or file in files}


def made_before(study: Study, at: float) -> list[Path]:
    folders = [folder_of(study, row["name"]) for row in listing(study) if row["at"] < at]
    return [folder for folder in folders if folder.exists()]


def may_hold(folder: Path, key: str) -> bool:
    """Whether the freeze in this folder has rows of this participant. One that cannot be read may have."""
    try:
        is_release = json.loads((folder / MANIFEST).read_bytes()).get("release")
        for table in ("participants",) if is_release else ("participants", "diary"):
            with (folder / f"{table}.csv").open(encoding="utf-8", newline="") as file:
                if any(ids.loose_key_of(row[0]) == ids.loose_key_of(key) for row in csv.reader(file) if row):
                    return True
    except (OSError, ValueError, csv.Error):
        return True
    return False


def last_erasure_at(study: Study) -> float:
    return study.value("select max(erased_at) from withdrawals") or 0
