"""75,000 participants and as many files: `python -m benchmarks.large_study [PARTICIPANTS]`."""

import os
import shutil
import statistics
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path

import httpx

from benchmarks.cloning import ORIGINALS, large_study
from benchmarks.measure import WEARWATCH, cost, folder_bytes, heading, line, median_cost, seconds_until, served, verdict
from benchmarks.recordings import CACHE, story
from wearwatch import Study
from wearwatch.engine.scanning import find_files
from wearwatch.office import accounts, planning
from wearwatch.store.intake import queue

PAGES = (
    "/", "/overview", "/alerts", "/participants", "/participants?sort=-enmo_mg&page=700", "/participants?search=0734",
    "/participants?status=needs_rewear&site=Site+3", "/participant?id=P000123", "/recordings",
    "/recordings?search=0734", "/devices", "/device?serial=MOS2E00000040", "/validation", "/report", "/import",
    "/imports/1", "/audit", "/api/status", "/metrics", "/?site=Site+3", "/?show=needs_rewear&page=9",
    "/alerts?site=Site+3", "/devices?state=out", "/mailing", "/progress.html", "/freezes", "/settings", "/accounts",
    "/questions", "/sites", "/reminders", "/receive", "/send-files", "/redcap", "/help/coordinator.md",
)  # fmt: skip


def _page_s(http: httpx.Client, path: str) -> float:
    return statistics.median(http.get(path).raise_for_status().elapsed.total_seconds() for _ in range(5))


def time_pages(http: httpx.Client, when: str, paths: Sequence[str] = PAGES) -> None:
    times_s = {path: _page_s(http, path) for path in paths}
    slowest = sorted(times_s, key=lambda path: -times_s[path])
    line(f"{len(paths)} pages, {when}: median", f"{statistics.median(times_s.values()):.2f} s")
    for path in slowest[:3]:
        line(f"  {path}", f"{times_s[path]:.2f} s {verdict(times_s[path] < 0.5, '0.5 s')}")


def _pages_of_one_site(study: Study, http: httpx.Client) -> None:
    """Its pages go through the views that keep an account to its sites."""
    form = {"name": "bench", "password": "only for the benchmark"}
    accounts.add(study, form["name"], "coordinator", ["Site 17"], accounts.hashed(form["password"]), "bench")
    http.post("/sign-in", data=form)
    time_pages(http, "for an account of one site", [path for path in PAGES if http.get(path).is_success])
    accounts.remove(study, form["name"], "bench")


def _everyone_due_a_follow_up(study: Study, http: httpx.Client) -> None:
    """The longest list that Today can have."""
    study.run("update roster set mailed = '2024-06-01'")
    planning.save_visit(study, "", "Month 6", None, 182, "bench")
    time_pages(http, "with everyone due a follow-up", ["/", "/?site=Site+3", "/?show=next_visit&page=900"])
    planning.remove(study, "visit", "Month 6", "bench")
    study.run("update roster set mailed = null")


def _new_device_s(study: Study) -> float:
    shutil.copyfile(story("clinic_week"), target := study.inbox / "returned today.gt3x")
    done = "select 1 from recordings where path = ? and is_current and stage = 'done'"
    return seconds_until(lambda: study.one(done, target.name))


def _commands(study: Study) -> None:
    here = ("--study", study.folder)
    status_s = statistics.median(cost(*WEARWATCH, "status", *here).wall_s for _ in range(5))
    line("status", f"{status_s:.2f} s {verdict(status_s < 0.5, '0.5 s')}")
    for command in (
        ("export", "participants", "--participant", "P000123"),
        ("export", "participants"),
        ("export", "profile"),
        ("export", "flags", "--format", "xlsx"),
        ("report",),
    ):
        found = cost(*WEARWATCH, *command, *here)
        line(" ".join(command), f"{found.wall_s:.1f} s, {found.cpu_s:.1f} s CPU, {found.peak_mb:.0f} MB")
    days = (*WEARWATCH, "export", "days", *here, "--format")
    turns = [[cost(*days, format) for format in ("csv", "parquet")] for _ in range(3)]
    csv, parquet = map(median_cost, zip(*turns, strict=True))
    for name, found in (("export days", csv), ("export days --format parquet", parquet)):
        line(name, f"{found.wall_s:.1f} s, {found.cpu_s:.1f} s CPU, {found.peak_mb:.0f} MB")
    times = parquet.wall_s / csv.wall_s
    line("  against the CSV", f"× {times:.2f} {verdict(times <= 1, '× 1')}")


def _service(study: Study, participants: int) -> None:
    began = time.monotonic()
    known, files = queue.known_files(study), find_files(study.inbox, study.inbox, study.folder)
    assert known == files
    line("a scan of the inbox", f"{time.monotonic() - began:.1f} s")
    latest = study.value("select max(seen_at) from recordings")
    with served(study.folder) as service:
        line("a restart, until the dashboard answers", f"{service.start_s:.1f} s")
        time.sleep(5)
        line(
            "files queued again by that restart",
            str(study.value("select count(*) from recordings where seen_at > ?", latest)),
        )
        time_pages(service.http, "idle")
        _pages_of_one_site(study, service.http)
        _everyone_due_a_follow_up(study, service.http)
        _reassessing(study, service.http, participants)


def _change_setting(study: Study, old: str, new: str) -> float:
    """Returns when the service had noticed."""
    path = study.folder / "study.toml"
    path.write_text(path.read_text("utf-8").replace(old, new), "utf-8")
    seconds_until(lambda: study.one("select 1 from stale"))
    return time.monotonic()


def _reassessing(study: Study, http: httpx.Client, participants: int) -> None:
    began = _change_setting(study, "# day_hours = 16", "day_hours = 15")
    seconds_until(lambda: not study.one("select 1 from stale"), 4 * 3600)
    judged_s = time.monotonic() - began
    line("reassessing all after a change to validity.day_hours", f"{judged_s / 60:.1f} min")
    began = _change_setting(study, "# choi_minutes = 90", "choi_minutes = 60")
    time_pages(http, "while reassessing")
    line("a new week's result, while reassessing", f"{_new_device_s(study):.1f} s after the copy")
    seconds_until(lambda: not study.one("select 1 from stale"), 4 * 3600)
    took_s = time.monotonic() - began
    line("reassessing all from their series", f"{took_s / 60:.1f} min, {participants / took_s:.0f} participants/s")


def _backlog(inbox: Path, folder: Path, participants: int) -> None:
    os.remove(inbox / "returned today.gt3x")
    with Study.create(folder, preset="nako", timezone="UTC", intake={"inbox": str(inbox)}) as study, served(folder):
        seen = "select count(*) from recordings"
        line("a first start: all files queued", f"{seconds_until(lambda: study.value(seen) == participants):.1f} s")
        time.sleep(10)
        took_s = _new_device_s(study)
        line(
            f"a new week's result, with {queue.unfinished(study):,} files unfinished", f"{took_s:.1f} s after the copy"
        )


def main(scratch: Path, participants: int = 75_000) -> None:
    heading(f"A large study: {participants:,} copies of {ORIGINALS} simulated participants with diaries, preset nako")
    with large_study(scratch / "study", participants) as study:
        line("database per recording", f"{(study.folder / 'study.db').stat().st_size / participants / 1000:.0f} kB")
        line("Parquet per original", f"{folder_bytes(study.folder / 'epochs') / ORIGINALS / 1e6:.2f} MB")
        _commands(study)
        _service(study, participants)
        _backlog(study.inbox, scratch / "second", participants)


if __name__ == "__main__":
    CACHE.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory(dir=CACHE) as folder:
        main(Path(folder), *map(int, sys.argv[1:]))
