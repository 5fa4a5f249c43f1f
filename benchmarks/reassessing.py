"""Reassessing from the series, against the last release: `python -m benchmarks.reassessing [PARTICIPANTS]`."""

import os
import subprocess
import sys
import tarfile
import tempfile
import time
from pathlib import Path

from benchmarks.measure import WEARWATCH, heading, line, verdict
from benchmarks.recordings import CACHE, ROOT

LAST_RELEASE = "d1cdd41"
PACKAGES = ("", "schemas", "kernels", "service")
MAKE_STUDY = (
    "import pathlib, sys; from benchmarks.cloning import large_study; "
    "large_study(pathlib.Path(sys.argv[1]), int(sys.argv[2])).close()"
)
# A line of study.toml before and after. Both changes need the series.
CHANGES = {
    "a change that leaves wear and variables as they are": ("# choi_minutes = 90", "choi_minutes = 60"),
    "a change to every participant's variables": ("# bout_share = 0.8", "bout_share = 0.9"),
}


def _checked_out(commit: str, folder: Path) -> Path:
    with (
        subprocess.Popen(["git", "archive", commit], cwd=ROOT, stdout=subprocess.PIPE) as git,
        tarfile.open(fileobj=git.stdout, mode="r|") as archive,
    ):
        archive.extractall(folder, filter="data")
    return folder


def _seconds(source: Path, *command: object) -> float:
    """On the clock, with the code of this source tree."""
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(str(source / package) for package in PACKAGES)}
    began = time.monotonic()
    done = subprocess.run(list(map(str, command)), cwd=source, env=environment, capture_output=True, text=True)
    if done.returncode:
        sys.exit(done.stderr)
    return time.monotonic() - began


def _reassessed_s(source: Path, study: Path, before: str, after: str) -> float:
    settings = study / "study.toml"
    text = settings.read_text("utf-8")
    assert before in text, before
    settings.write_text(text.replace(before, after), "utf-8")
    return _seconds(source, *WEARWATCH, "process", "--study", study)


def main(scratch: Path, participants: int = 1_000) -> None:
    heading(f"Reassessing {participants:,} copies of simulated participants to the end, against {LAST_RELEASE}")
    studies = {_checked_out(LAST_RELEASE, scratch / "release"): scratch / "then", ROOT: scratch / "now"}
    for source, study in studies.items():
        _seconds(source, sys.executable, "-c", MAKE_STUDY, study, participants)
        _seconds(source, *WEARWATCH, "process", "--study", study)
    for name, change in CHANGES.items():
        then_s, now_s = (_reassessed_s(source, study, *change) for source, study in studies.items())
        share = now_s / then_s
        line(name, f"{now_s:.0f} s against {then_s:.0f} s: {share:.2f} {verdict(share <= 1 / 3, '0.33')}")


if __name__ == "__main__":
    CACHE.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory(dir=CACHE) as folder:
        main(Path(folder), *map(int, sys.argv[1:]))
