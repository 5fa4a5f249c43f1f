"""One week at 100 Hz, against actipy in the same run: `python -m benchmarks.one_file`."""

import gc
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from benchmarks import forms
from benchmarks.measure import WEARWATCH, Cost, cost, folder_bytes, heading, line, median_cost, verdict
from benchmarks.recordings import CACHE, brand_story, story
from benchmarks.sources import source
from wearwatch import Study
from wearwatch.__main__ import GC_THRESHOLD
from wearwatch.engine import outcomes
from wearwatch.engine.scanning import find_files
from wearwatch.engine.worker import look_at, run_job
from wearwatch.store.intake import queue

# What is compared runs in turns, because the speed of a shared machine drifts.
ROUNDS = 5
PRESETS = ("nako", "mailed")
SHARE_BYTES_PER_S = 100e6 / 8
ACTIPY = (
    "import actipy, sys; actipy.read_device(sys.argv[1], lowpass_hz=None, calibrate_gravity=True, "
    "detect_nonwear=True, resample_hz=None, verbose=False)"
)
# The fastest readers. They only load the file. Each prints its CPU time without its start-up.
LOADER = "import sys, time, {0}; began = time.process_time(); {0}.{1}(sys.argv[1]); print(time.process_time() - began)"
# With the target: wearwatch takes at most one part in this many of its time.
LOADERS = {".gt3x": ("actfast", "read", 8), ".cwa": ("cwa_reader_rs", "read_cwa_file", 2)}


def _study(scratch: Path, preset: str) -> Study:
    return Study.create(tempfile.mkdtemp(dir=scratch), preset=preset, timezone="Europe/Berlin")


def warm_stages(path: Path, scratch: Path, preset: str = "mailed") -> dict[str, float]:
    """CPU seconds from noticing a file to its committed result, in this process."""
    with _study(scratch, preset) as study:
        began, began_on_clock = time.process_time(), time.perf_counter()
        files = find_files(path, study.inbox, study.folder)
        (recording,), (signature,) = queue.notice(study, files, 0), files.values()
        outcomes.apply(study, [(recording, signature, look_at(path, signature))], "waiting", can_wait=False)
        job = queue.claim(study)
        assert job
        outcome, measured_at = run_job(job), time.process_time()
        assert outcome.measured, outcome.cause
        outcomes.apply(study, [(recording, signature, outcome)], "processing", can_wait=False)
        stages = outcome.measured.stage_seconds | {"days, sleep, flags, storing": time.process_time() - measured_at}
        total_s, wall_s = time.process_time() - began, time.perf_counter() - began_on_clock
        assert study.value("select count(*) from days")
    return stages | {"hash, header, queue": total_s - sum(stages.values()), "total": total_s, "on the clock": wall_s}


def _median_stages(runs: list[dict[str, float]]) -> dict[str, float]:
    return {name: statistics.median(run[name] for run in runs) for name in runs[0]}


def _warm_s(path: Path, scratch: Path) -> float:
    return statistics.median(warm_stages(path, scratch)["total"] for _ in range(ROUNDS))


def _command(path: Path, scratch: Path, preset: str = "mailed") -> Cost:
    with _study(scratch, preset) as study:
        return cost(*WEARWATCH, "process", path, "--study", study.folder)


def _actipy(path: Path) -> Cost:
    return cost(sys.executable, "-c", ACTIPY, path)


def _show_actipy(peer: Cost) -> None:
    value = f"{peer.cpu_s:.1f} s CPU ({peer.user_s:.1f} s user), {peer.peak_mb:.0f} MB"
    line("actipy: read, calibrate, non-wear", value)


def _show_share(name: str, own_s: float, peer: Cost, target: int) -> None:
    times = peer.cpu_s / own_s
    line(name, f"{own_s:.2f} s CPU, 1/{times:.1f} {verdict(times >= target, f'1/{target}')}")


def _loader_s(path: Path) -> float:
    module, function, _ = LOADERS[path.suffix]
    command = [sys.executable, "-c", LOADER.format(module, function), str(path)]
    return float(subprocess.run(command, capture_output=True, check=True).stdout)


def _show_against_loader(path: Path, own_s: float, loaded_s: float) -> None:
    module, _, target = LOADERS[path.suffix]
    times = loaded_s / own_s
    line(f"  against {module}, {loaded_s:.1f} s CPU", f"1/{times:.1f} {verdict(times >= target, f'1/{target}')}")


def _show_memory(name: str, command: Cost) -> None:
    line(name, f"{command.peak_mb:.0f} MB {verdict(command.peak_mb < 350, '350 MB')}")


def against_actipy(week: Path, scratch: Path) -> None:
    heading("One file: clinic_week, simulated, 72 million samples")
    loaded_s = []
    peers, runs, commands = [], {preset: [] for preset in PRESETS}, {preset: [] for preset in PRESETS}
    for _ in range(ROUNDS):
        peers.append(_actipy(week))
        loaded_s.append(_loader_s(week))
        for preset in PRESETS * 2:
            runs[preset].append(warm_stages(week, scratch, preset))
            commands[preset].append(_command(week, scratch, preset))
    _show_actipy(peer := median_cost(peers))
    for preset in PRESETS:
        warm = _median_stages(runs[preset])
        _show_share(f"{preset}: warm worker", warm["total"], peer, 23)
        share = warm["on the clock"] / warm["total"]
        line("  on the clock", f"{warm['on the clock']:.2f} s, {share:.2f} of that {verdict(share <= 0.65, '0.65')}")
        _show_against_loader(week, warm["total"], statistics.median(loaded_s))
        _show_share(f"{preset}: whole command", (command := median_cost(commands[preset])).cpu_s, peer, 14)
        _show_memory(f"{preset}: largest process", command)
    with _study(scratch, "mailed") as study:
        cost(*WEARWATCH, "process", week, "--study", study.folder)
        line("Parquet for this recording", f"{folder_bytes(study.folder / 'epochs') / 1e6:.2f} MB")
    heading("Stages of the warm worker, preset mailed")
    for name, seconds in _median_stages(runs["mailed"]).items():
        line(name, f"{seconds:.2f} s")


def _show_bytes_read(name: str, path: Path, scratch: Path, most_times: int) -> None:
    with source(path) as counted:
        warm_stages(path, scratch)
    times = counted.read_bytes / path.stat().st_size
    line(name, f"× {times:.2f} {verdict(round(times, 2) <= most_times, f'× {most_times}')}")


def other_forms(week: Path, scratch: Path) -> None:
    heading("Other forms, warm worker, against the 12-bit stored file")
    _show_bytes_read("12-bit, stored: bytes read", week, scratch, 2)
    path, targets = scratch / "other", {forms.deflated: 1.5, forms.raw_csv: 4}
    for make in (forms.sixteen_bit, forms.deflated, forms.raw_csv, forms.ten_times_as_long):
        make(path)
        os.sync()
        pairs = [[warm_stages(own, scratch)["total"] for own in (path, week)] for _ in range(ROUNDS)]
        total_s, week_s = map(statistics.median, zip(*pairs, strict=True))
        times, target = total_s / week_s, targets.get(make)
        name = f"{make.__name__.replace('_', ' ')}, {path.stat().st_size / 1e6:,.0f} MB"
        line(name, f"{total_s:.2f} s CPU, × {times:.2f} {verdict(times <= target, f'× {target}') if target else ''}")
        _show_memory("  largest process", _command(path, scratch))
        _show_bytes_read("  bytes read", path, scratch, 1 if target else 2)
    sleeping_s, awake_s = (_warm_s(story(name), scratch) for name in ("idle_sleep", "dst_spring"))
    line("8 days at 30 Hz with idle sleep, and without", f"{sleeping_s:.2f} s and {awake_s:.2f} s CPU")


def minutes(scratch: Path) -> None:
    heading("A week of minutes as a table with time stamps")
    forms.minute_table(path := scratch / "minutes.csv")
    stages = _median_stages([warm_stages(path, scratch) for _ in range(5 * ROUNDS)])
    for name, seconds in stages.items():
        line(name, f"{1000 * seconds:.0f} ms CPU")


def from_a_share(week: Path, scratch: Path) -> None:
    heading("clinic_week through a file source that is throttled to 100 Mbit/s")
    size_bytes, began = week.stat().st_size, time.monotonic()
    with source(week.parent, SHARE_BYTES_PER_S) as share:
        warm_stages(week, scratch)
    took_s, transfer_s = time.monotonic() - began, size_bytes / SHARE_BYTES_PER_S
    line("from noticing it to its result", f"{took_s:.1f} s, × {took_s / transfer_s:.2f} of one transfer")
    times = share.read_bytes / size_bytes
    line("bytes read", f"× {times:.2f} {verdict(round(times, 2) <= 1, '× 1')}")


def other_brands(scratch: Path) -> None:
    for name in ("axivity_week", "geneactiv_week"):
        week = brand_story(name)
        heading(f"One file: {name}, simulated, {week.stat().st_size / 1e6:.0f} MB")
        _show_actipy(peer := _actipy(week))
        _show_share("warm worker", _warm_s(week, scratch), peer, 15)
        if week.suffix in LOADERS:
            pairs = [(warm_stages(week, scratch)["total"], _loader_s(week)) for _ in range(ROUNDS)]
            _show_against_loader(week, *map(statistics.median, zip(*pairs, strict=True)))
        _show_memory("largest process", _command(week, scratch))


def main(scratch: Path) -> None:
    gc.set_threshold(GC_THRESHOLD)
    warm_stages(week := story("clinic_week"), scratch)
    against_actipy(week, scratch)
    other_forms(week, scratch)
    minutes(scratch)
    from_a_share(week, scratch)
    other_brands(scratch)


if __name__ == "__main__":
    CACHE.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory(dir=CACHE) as folder:
        main(Path(folder))
