"""Throughput with one and two workers: `python -m benchmarks.many_files`."""

import statistics
import tempfile
from pathlib import Path

from benchmarks import forms
from benchmarks.measure import WEARWATCH, cost, heading, line, verdict
from benchmarks.recordings import CACHE
from wearwatch import Study
from wearwatch.measuring.rehearsal import rehearse

FILES = 24
NAKO_FILES = 73_334


def _wall_s(scratch: Path, workers: int) -> float:
    with Study.create(tempfile.mkdtemp(dir=scratch), preset="nako", timezone="Europe/Berlin") as study:
        wall_s = cost(*WEARWATCH, "process", scratch / "files", "--study", study.folder, "--workers", workers).wall_s
        assert study.value("select count(*) from recordings where status = 'valid'") == FILES
    return wall_s


def main(scratch: Path) -> None:
    rehearse()
    forms.others(scratch / "files", FILES)
    heading(f"Many files: {FILES} simulated weeks at 100 Hz, preset nako, start-up included")
    rounds = [[_wall_s(scratch, workers) for workers in (1, 2)] for _ in range(3)]
    one_s, two_s = map(statistics.median, zip(*rounds, strict=True))
    line("one worker, two workers", f"{one_s:.1f} s, {two_s:.1f} s")
    line("throughput of two against one", f"× {one_s / two_s:.2f} {verdict(one_s / two_s >= 1.7, '1.7')}")
    line(f"projection, not measured: {NAKO_FILES:,} files, two workers", f"{two_s / FILES * NAKO_FILES / 3600:.0f} h")


if __name__ == "__main__":
    CACHE.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory(dir=CACHE) as folder:
        main(Path(folder))
