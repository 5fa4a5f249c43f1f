"""The shared simulated recordings, written once into `.cache/`. Tests use them too."""

import hashlib
import lzma
import shutil
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path

from filelock import FileLock

ROOT = Path(__file__).resolve().parent.parent
SHARED = ROOT.parent / "shared"
CACHE = ROOT / ".cache"
WITHOUT_IDLE_SLEEP = """
import dataclasses, pathlib, runpy, sys
maker = runpy.run_path(sys.argv[1])
story = dataclasses.replace(maker["STORIES"]["idle_sleep"], idle_sleep=False)
maker["write"](sys.argv[3], story, pathlib.Path(sys.argv[2]))
"""


def filled_once(folder: Path, fill: Callable[[Path], object]) -> Path:
    """Of all the processes that ask for the folder, one fills it and the others wait. It appears only when whole."""
    if folder.exists():
        return folder
    folder.parent.mkdir(parents=True, exist_ok=True)
    with FileLock(folder.with_name(f"{folder.name}.lock")):
        if not folder.exists():
            unfinished = folder.with_name(f"{folder.name}.part")
            shutil.rmtree(unfinished, ignore_errors=True)
            unfinished.mkdir()
            fill(unfinished)
            unfinished.rename(folder)
    return folder


def story(name: str) -> Path:
    """NAME.gt3x, with NAME.truth.json and NAME.diary.csv beside it."""
    maker = SHARED / "recordings" / "make_recordings.py"
    command = (
        [sys.executable, "-c", WITHOUT_IDLE_SLEEP, str(maker)] if name == "no_idle_sleep" else [sys.executable, maker]
    )
    folder = filled_once(
        CACHE / f"stories-{hashlib.sha256(maker.read_bytes()).hexdigest()[:8]}" / name,
        lambda into: subprocess.run([*command, into, name], check=True, capture_output=True),
    )
    return folder / f"{name}.gt3x"


def brand_story(name: str) -> Path:
    """NAME.cwa or NAME.bin, with NAME.truth.json beside it."""
    makers = [SHARED / "recordings" / f"make_{what}.py" for what in ("other_brands", "recordings")]
    folder = filled_once(
        CACHE / f"brands-{hashlib.sha256(b''.join(map(Path.read_bytes, makers))).hexdigest()[:8]}" / name,
        lambda into: subprocess.run([sys.executable, "-B", makers[0], into, name], check=True, capture_output=True),
    )
    return next(path for path in folder.iterdir() if path.suffix != ".json")


def unpacked(path: Path) -> Path:
    """Of an .xz file."""

    def unpack(into: Path) -> None:
        with lzma.open(path) as source, (into / path.stem).open("wb") as target:
            shutil.copyfileobj(source, target)

    return filled_once(CACHE / "unpacked" / path.name, unpack) / path.stem
