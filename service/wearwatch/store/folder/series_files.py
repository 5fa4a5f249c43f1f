"""The Parquet files under `epochs/`, named by the content and settings that gave them."""

import os
import time
from collections.abc import Iterable
from pathlib import Path

from wearwatch.store.study import EPOCHS, Study

NAMES = ("epochs", "blocks", "counts", "temperature")
GARBAGE_SECONDS = 86400


def stem_for(sha256: str, settings_digest: str) -> str:
    return f"{sha256[:2]}/{sha256[:32]}-{settings_digest or 'counts'}"


def paths(folder: Path, stem: str, names: Iterable[str] = NAMES) -> dict[str, Path]:
    return {name: folder / EPOCHS / f"{stem}.{name}.parquet" for name in names}


def write(folder: Path, stem: str, series: dict[str, bytes]) -> None:
    """Write the series whole and to the disk, before the transaction that names them commits."""
    for name, path in paths(folder, stem, series).items():
        path.parent.mkdir(parents=True, exist_ok=True)
        unfinished = path.with_suffix(".part")
        try:
            with unfinished.open("wb") as file:
                file.write(series[name])
                file.flush()
                os.fsync(file.fileno())
            unfinished.replace(path)
        finally:
            unfinished.unlink(missing_ok=True)


def retire(study: Study, stem: str | None) -> None:
    """Mark a series for `collect_garbage`, which deletes it a day later unless a recording uses it."""
    if stem:
        study.insert("garbage", "replace", series=stem, at=time.time())


def collect_garbage(study: Study) -> None:
    for (stem,) in study.all("select series from garbage where at < ? limit 1000", time.time() - GARBAGE_SECONDS):
        # `stem_for` puts it between the folder and the digest. Looking by it lets an index answer.
        sha256_start = stem[3:35]
        with study.transaction():
            users = "select 1 from recordings where sha256 between ? and ? and series = ?"
            if not study.one(users, sha256_start, f"{sha256_start}g", stem):
                for path in paths(study.folder, stem).values():
                    path.unlink(missing_ok=True)
            study.run("delete from garbage where series = ?", stem)


def delete_unnamed(study: Study) -> None:
    """Delete every series that no recording names, at once, with whatever a kill left behind.

    Call it in a transaction, because series are written within one.
    """
    named = {stem for (stem,) in study.all("select series from recordings where series is not null")}
    for path in (study.folder / EPOCHS).glob("*/*"):
        if f"{path.parent.name}/{path.name.partition('.')[0]}" not in named:
            path.unlink(missing_ok=True)
    study.run("delete from garbage")
