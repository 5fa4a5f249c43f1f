"""One week at 100 Hz, against actipy in the same run: `python -m benchmarks.one_file`."""

import os
import statistics
import sys
import tempfile
import time
from pathlib import Path

from benchmarks import forms
from benchmarks.measure import WEARWATCH, Cost, cost, folder_bytes, heading, line, verdict
from benchmarks.recordings import CACHE, brand_story, story
from wearwatch import Study
from wearwatch.engine import outcomes
from wearwatch.engine.scanning import find_files
from wearwatch.engine.worker import look_at, run_job
from wearwatch.store import queue

REPEATS = 5
ACTIPY = (
    "import actipy, sys; actipy.read_device(sys.argv[1], lowpass_hz=None, calibrate_gravity=True, "
    "detect_nonwear=True, resample_hz=None, verbose=False)"
)


def _study(scratch: Path, preset: str) -> Study:
    return Study.create(tempfile.mkdtemp(dir=scratch), preset=preset, timezone="Europe/Berlin")


def warm_stages(path: Path, scratch: Path, preset: str) -> dict[str, float]:
    """CPU seconds from noticing a file to its committed result, in this process."""
    with _study(scratch, preset) as study:
        began = time.process_time()
        files = find_files(path, study.inbox, study.folder)
        (recording,), (signature,) = queue.notice(study, files, 0), files.values()
        outcomes.apply(study, [(recording, signature, look_at(path, signature))], "waiting", can_wait=False)
        job = queue.claim(study)
        assert job
        outcome, measured_at = run_job(job), time.process_time()
        assert outcome.measured, outcome.cause
        outcomes.apply(study, [(recording, signature, outcome)], "processing", can_wait=False)
        stages = outcome.measured.stage_seconds | {
            "count non-wear, days, flags, storing": time.process_time() - measured_at
        }
        total_s = time.process_time() - began
        assert study.value("select count(*) from days")
    return stages | {"hash, header, queue": total_s - sum(stages.values()), "total": total_s}


def _median_stages(path: Path, scratch: Path, preset: str) -> dict[str, float]:
    runs = [warm_stages(path, scratch, preset) for _ in range(REPEATS)]
    return {name: statistics.median(run[name] for run in runs) for name in runs[0] if name != "hash"}


def _command(path: Path, scratch: Path, preset: str, repeats: int) -> tuple[Cost, int]:
    costs = []
    for _ in range(repeats):
        with _study(scratch, preset) as study:
            costs.append(cost(*WEARWATCH, "process", path, "--study", study.folder))
    return Cost(*map(statistics.median, zip(*costs, strict=True))), folder_bytes(study.folder / "epochs")


def _actipy(path: Path, repeats: int) -> Cost:
    costs = sorted((cost(sys.executable, "-c", ACTIPY, path) for _ in range(repeats)), key=lambda own: own.cpu_s)
    peer = costs[repeats // 2]
    line(
        "actipy: read, calibrate, non-wear", f"{peer.cpu_s:.1f} s CPU ({peer.user_s:.1f} s user), {peer.peak_mb:.0f} MB"
    )
    return peer


def other_brands(scratch: Path) -> None:
    for name in ("axivity_week", "geneactiv_week"):
        week = brand_story(name)
        heading(f"One file: {name}, simulated, {week.stat().st_size / 1e6:.0f} MB")
        peer, warm_s = _actipy(week, 1), _median_stages(week, scratch, "mailed")["total"]
        peak_mb, warm = _command(week, scratch, "mailed", 1)[0].peak_mb, peer.cpu_s / warm_s
        line("warm worker", f"{warm_s:.2f} s CPU, 1/{warm:.1f} {verdict(warm >= 15, '1/15')}")
        line("largest process", f"{peak_mb:.0f} MB {verdict(peak_mb < 350, '350 MB')}")


def main(scratch: Path) -> None:
    week = story("clinic_week")
    warm_stages(week, scratch, "mailed")
    heading("One file: clinic_week, simulated, 72 million samples")
    peer = _actipy(week, 3)
    for preset in ("nako", "mailed"):
        stages, (command, series_bytes) = (
            _median_stages(week, scratch, preset),
            _command(week, scratch, preset, REPEATS),
        )
        warm, whole = peer.cpu_s / stages["total"], peer.cpu_s / command.cpu_s
        line(f"{preset}: warm worker", f"{stages['total']:.2f} s CPU, 1/{warm:.1f} {verdict(warm >= 20, '1/20')}")
        line(f"{preset}: whole command", f"{command.cpu_s:.2f} s CPU, 1/{whole:.1f} {verdict(whole >= 8, '1/8')}")
        line(f"{preset}: largest process", f"{command.peak_mb:.0f} MB {verdict(command.peak_mb < 350, '350 MB')}")
    line("Parquet for this recording", f"{series_bytes / 1e6:.2f} MB")
    heading("Stages of the warm worker, preset mailed")
    for name, seconds in stages.items():
        line(name, f"{seconds:.2f} s")

    heading("Other forms, warm worker, against the 12-bit stored file")
    path = scratch / "other"
    for make in (forms.sixteen_bit, forms.deflated, forms.raw_csv, forms.ten_times_as_long):
        make(path)
        os.sync()
        # In turns, because the speed of a shared machine drifts.
        pairs = [
            [warm_stages(own, scratch, "mailed")["total"] for own in (path, week)]
            for _ in range(1 if make is forms.raw_csv else 3)
        ]
        total_s, week_s = map(statistics.median, zip(*pairs, strict=True))
        peak_mb = _command(path, scratch, "mailed", 1)[0].peak_mb
        name = f"{make.__name__.replace('_', ' ')}, {path.stat().st_size / 1e6:,.0f} MB"
        line(name, f"{total_s:.2f} s CPU, × {total_s / week_s:.1f}, {peak_mb:.0f} MB")
    sleeping_s, awake_s = (
        _median_stages(story(name), scratch, "mailed")["total"] for name in ("idle_sleep", "dst_spring")
    )
    line("8 days at 30 Hz with idle sleep, and without", f"{sleeping_s:.2f} s and {awake_s:.2f} s CPU")


if __name__ == "__main__":
    CACHE.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory(dir=CACHE) as folder:
        main(Path(folder))
        other_brands(Path(folder))
