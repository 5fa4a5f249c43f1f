"""The shared simulated recordings, written once into `.cache/`. Tests use them too."""

import hashlib
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SHARED = ROOT.parent / "shared"
CACHE = ROOT / ".cache"


def story(name: str) -> Path:
    """NAME.gt3x, with NAME.truth.json and NAME.diary.csv beside it."""
    maker = SHARED / "recordings" / "make_recordings.py"
    folder = CACHE / f"stories-{hashlib.sha256(maker.read_bytes()).hexdigest()[:8]}" / name
    if not folder.exists():
        unfinished = folder.with_suffix(".part")
        shutil.rmtree(unfinished, ignore_errors=True)
        subprocess.run([sys.executable, maker, unfinished, name], check=True, capture_output=True)
        unfinished.rename(folder)
    return folder / f"{name}.gt3x"
