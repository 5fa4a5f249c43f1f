"""Memory and open files of the service over 1,000 files: `python -m benchmarks.endurance`."""

import sys
import tempfile
from pathlib import Path

import psutil

from benchmarks.cloning import START_S
from benchmarks.measure import heading, line, seconds_until, served, verdict
from wearwatch import Study
from wearwatch.simulation.wearer import Story, write_recording

FILES, AT_ONCE = 1000, 100
MOST_GROWTH = 1.1


def main(scratch: Path) -> bool:
    heading(f"Endurance: {FILES:,} simulated files of 30 hours, in rounds of {AT_ONCE}, with pages being read")
    found = []
    with Study.create(scratch, timezone="UTC") as study, served(scratch) as service:
        for first in range(0, FILES, AT_ONCE):
            for n in range(first, first + AT_ONCE):
                write_recording(
                    part := study.inbox / f"{n}.part", Story(f"P{n}", f"MOS2E{n:08}", START_S, 30, ((0, 30),), n)
                )
                part.rename(part.with_suffix(".gt3x"))
            done = "select count(*) from recordings where stage = 'done'"
            seconds_until(lambda wanted=first + AT_ONCE, done=done: study.value(done) == wanted)  # type: ignore[misc]
            for path in ("/", f"/participant?id=P{first}", "/api/export/days"):
                service.http.get(path).raise_for_status()
            processes = [daemon := psutil.Process(service.pid), *daemon.children()]
            found.append((sum(p.memory_info().rss for p in processes) / 1e6, sum(p.num_fds() for p in processes)))
    # By the third round every worker has started and every module is loaded.
    (early_mb, early_files), (late_mb, late_files) = found[2], found[-1]
    is_flat = late_mb <= MOST_GROWTH * early_mb and late_files <= MOST_GROWTH * early_files
    line(f"memory of all processes, after {3 * AT_ONCE} and {FILES:,}", f"{early_mb:.0f} MB, {late_mb:.0f} MB")
    line("open files", f"{early_files}, {late_files} {verdict(is_flat, 'both within 10%')}")
    return is_flat


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        sys.exit(not main(Path(folder)))
