"""75,000 people who took turns with 1,000 devices: `python -m benchmarks.large_ledger [PARTICIPANTS]`."""

import shutil
import sys
import tempfile
import time
from collections.abc import Callable
from datetime import date, timedelta
from pathlib import Path

import httpx

from benchmarks.cloning import DEVICES, SITES, START_S, large_study
from benchmarks.large_study import PAGES, time_pages
from benchmarks.measure import heading, line, seconds_until, served
from benchmarks.recordings import CACHE
from wearwatch import Study
from wearwatch.office.identities import reidentify_all
from wearwatch.simulation.wearer import Story, write_recording
from wearwatch.store.intake import wears
from wearwatch.text.clock import on_clock

TURN_DAYS = 21
# Of the last year's people, one in this many has an open question.
SLIP_EVERY = 60
BEGAN = on_clock(START_S).date()


def _mailed(number: int, participants: int, today: date) -> date:
    """The last of them went out a turn ago."""
    return today - timedelta(TURN_DAYS + (participants - number) * TURN_DAYS // DEVICES)


def _take_turns(study: Study, participants: int) -> None:
    """Date the mailings and the files. The stored results keep their own dates, which matching does not read."""
    moved = """
        update recordings set start_s = ?1, end_s = ?1 + 200 * 3600, download_s = null, seen_at = ?1 + 14 * 86400,
            worn_days = (select json_group_array(date(value, ?2 || ' days')) from json_each(worn_days))
        where id = ?3
    """
    with study.transaction():
        for number, key in study.all("select id - 1, key from recordings"):
            days = ((mailed := _mailed(number, participants, study.today)) - BEGAN).days
            serial = f"MOS2E{number % DEVICES:08}"
            if participants - number < 17 * DEVICES and number % SLIP_EVERY == 0:
                serial = f"MOS2E9{serial[6:]}"
            study.run(moved, START_S + days * 86400, days, number + 1)
            study.run("update roster set mailed = ?, serial = ? where key = ?", str(mailed), serial, key)


def _timed(label: str, task: Callable[[], object]) -> None:
    began = time.monotonic()
    task()
    line(label, f"{time.monotonic() - began:.1f} s")


def _mail_all_devices(http: httpx.Client, participants: int, today: date) -> None:
    rows = [
        f"P{n:06},Site {n // 7 % SITES},MOS2E{n % DEVICES:08},{_mailed(n, participants, today)}"
        for n in range(participants, participants + DEVICES)
    ]
    sheet = "\n".join(["participant,site,serial,mailed", *rows])
    http.post("/api/import/roster", files={"file": ("batch.csv", sheet)}, timeout=600).raise_for_status()


def _new_file(study: Study, label: str, subject: str, number: int, participants: int, device: int = 0) -> int:
    """Returns the recording's number."""
    start_s = START_S + (_mailed(number, participants, study.today) - BEGAN).days * 86400
    serial = f"MOS2E{device or number % DEVICES:08}"
    write_recording(made := study.folder / "new.gt3x", Story(subject, serial, start_s, 200, ((0, 200),), number))
    shutil.move(made, study.inbox / (name := f"{serial}.gt3x"))
    done = "select id from recordings where path = ? and is_current and stage = 'done'"
    line(f"a new week's result: {label}", f"{seconds_until(lambda: study.one(done, name)):.1f} s after the copy")
    return study.value(done, name)


def _rematch(study: Study) -> None:
    with study.transaction():
        reidentify_all(study)


def main(scratch: Path, participants: int = 75_000) -> None:
    heading(f"A large ledger: {participants:,} simulated people in turns on {DEVICES:,} devices")
    with large_study(scratch / "study", participants) as study:
        _take_turns(study, participants)
        _timed("matching all files anew, as an upgrade does", lambda: _rematch(study))
        line("open questions", f"{wears.count_asked(study):,}")
        with served(study.folder) as service:
            http, first = service.http, participants + 10
            _timed(f"a roster of {DEVICES:,} mailings", lambda: _mail_all_devices(http, participants, study.today))
            seconds_until(lambda: not study.one("select 1 from stale"))
            _new_file(study, "the first, with the worker's start", f"P{first:06}", first, participants)
            _new_file(study, "in order", f"P{first + 1:06}", first + 1, participants)
            asked = _new_file(
                study, "under the last wearer's ID", f"P{first + 2 - DEVICES:06}", first + 2, participants
            )
            unknown = _new_file(study, "no ID, and an unknown device", "", first + 3, participants, device=77_777_777)
            paths = [*PAGES, f"/questions/{asked}", f"/questions/{unknown}", f"/participant?id=P{first + 2:06}"]
            time_pages(http, "idle", paths)
            for action, body in (("answer", {"rank": 1}), ("undo", {})):
                began = time.monotonic()
                http.post(f"/api/questions/{asked}/{action}", json=body).raise_for_status()
                line(f"a question's {action}", f"{time.monotonic() - began:.1f} s")


if __name__ == "__main__":
    CACHE.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory(dir=CACHE) as folder:
        main(Path(folder), *map(int, sys.argv[1:]))
