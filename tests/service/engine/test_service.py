"""The real daemon, as a subprocess: intake, and what goes wrong around it."""

import asyncio
import multiprocessing
import os
import random
import shutil
import signal
import sqlite3
import subprocess
import sys
import time
from contextlib import closing

import psutil
import pytest

from tests.receivers import Webhook
from tests.support import (
    START,
    Service,
    add_route,
    cli,
    configure,
    count_file,
    gt3x,
    ingest,
    load,
    read_headers,
    seconds_of,
    serving,
    statuses,
    story,
    table,
    wait_for,
    wine_gap,
    with_python_path,
)
from wearwatch.engine import outcomes, worker
from wearwatch.engine.pools import LocalPool, WorkerLost
from wearwatch.simulation.wearer import Story, write_recording
from wearwatch.store.intake import queue
from wearwatch_schemas.flags import title_of

FINAL = {"valid", "invalid", "failed", "duplicate", "superseded"}
KILLS = int(os.environ.get("WEARWATCH_KILLS", "5"))
posix_only = pytest.mark.skipif(os.name != "posix", reason="this test causes the fault with a POSIX call")


def wait_until_done(study, files):
    wait_for(
        lambda: (
            study.value("select count(*) from recordings where stage = 'done'") == files and not queue.unfinished(study)
        )
    )
    return statuses(study)


def workers_of(service):
    return [
        child for child in psutil.Process(service.process.pid).children() if "spawn_main" in " ".join(child.cmdline())
    ]


def is_gone(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def test_every_real_file_gets_a_final_status_with_no_command_typed(new_study, real):
    study = new_study(preset="nako", timezone="Europe/Berlin", intake={"scan_seconds": 3600})
    files = [path for path in real.iterdir() if path.suffix in (".gt3x", ".agdc")] + [story("clinic_week")]
    with serving(study):
        wait_for(lambda: study.meta("settings") and time.sleep(1) is None)
        (study.inbox / "site" / "june").mkdir(parents=True)
        for path in files:
            shutil.copyfile(path, study.inbox / "site" / "june" / path.name)
        found = wait_until_done(study, len(files))
    assert found.pop("clinic_week.gt3x") == "valid" and set(found.values()) == {"invalid"}


def test_a_bad_file_fails_alone_and_clutter_is_ignored(study):
    count_file(study.inbox / "P1.csv")
    (study.inbox / "cut.gt3x").write_bytes(gt3x(study.inbox / "@eaDir" / "a.gt3x").read_bytes()[:900])
    for name in ("Thumbs.db", "._P1.csv", "~$roster.xlsx", "P2.gt3x.part"):
        (study.inbox / name).write_text("clutter")
    assert "cut.gt3x cannot be read: the archive is cut off" in cli(study, "process", expect=1).stdout
    assert statuses(study) == {"cut.gt3x": "failed", "P1.csv": "valid"}
    assert "nowhere" in cli(study, "process", "nowhere", study.inbox / "P1.csv", expect=1).stderr


@posix_only
def test_files_that_send_no_events_are_found_by_scanning(study, tmp_path):
    target = count_file(tmp_path / "elsewhere" / "P1.csv")
    hidden = target.rename(tmp_path / "hidden")
    (study.inbox / "P1.csv").symlink_to(target)
    (study.inbox / "loop").symlink_to(study.inbox)
    count_file(study.inbox / os.fsdecode(b"M\xfcller.csv"))
    with serving(study):
        wait_until_done(study, 1)
        hidden.rename(target)
        assert wait_until_done(study, 2) == {"M\ufffdller.csv": "valid", "P1.csv": "valid"}


def test_a_copy_that_stalls_and_goes_on(study, tmp_path):
    sources = [gt3x(tmp_path / "a.gt3x"), count_file(tmp_path / "P2.csv")]
    with serving(study):
        for source in sources:
            (study.inbox / source.name).write_bytes(source.read_bytes()[:5000])
        wait_for(lambda: study.value("select count(*) from recordings where waiting_for != ''") == 2)
        assert wait_until_done(study, 2)["a.gt3x"] == "failed"
        for source in sources:
            with (study.inbox / source.name).open("ab") as file:
                file.write(source.read_bytes()[5000:])
        wait_for(lambda: statuses(study) == {"a.gt3x": "invalid", "P2.csv": "valid"})
    assert len(table(study, "recordings")) == 2
    assert [code for (code,) in study.all("select code from alerts where state = 'open'")] == ["too_short"]


def test_an_inbox_that_disappears_and_returns(study, tmp_path):
    count_file(study.inbox / "P1.csv")
    with serving(study) as service:
        wait_until_done(study, 1)
        before = study.value("select seen_at from recordings")
        away = study.inbox.rename(tmp_path / "away")
        wait_for(lambda: "out of reach" in service.problems())
        assert statuses(study) == {"P1.csv": "valid"} and service.http.get("/healthz").json() == {"status": "degraded"}
        count_file(away / "P2.csv")
        away.rename(study.inbox)
        assert wait_until_done(study, 2) == {"P1.csv": "valid", "P2.csv": "valid"}
    assert study.value("select seen_at from recordings where id = 1") == before


def test_queued_files_wait_for_a_share_that_is_away(study, tmp_path):
    count_file(study.inbox / "P1.csv")
    read_headers(study)
    job = queue.claim(study)
    study.inbox.rename(tmp_path / "away")
    outcomes.apply(study, [(job.recording, job.signature, worker.run_job(job))], "processing", can_wait=True)
    assert "out of reach" in table(study, "recordings")[0]["reason"]


@pytest.mark.parametrize("is_removed", [False, True])
def test_a_file_replaced_or_removed_while_it_is_read(study, monkeypatch, is_removed):
    path, measure = gt3x(study.inbox / "a.gt3x"), worker.measure

    def meddle(*arguments):
        monkeypatch.setattr(worker, "measure", measure)
        measured = measure(*arguments)
        path.unlink() if is_removed else gt3x(path, seconds_of(range(START, START + 90)), Subject_Name="P2")
        return measured

    monkeypatch.setattr(worker, "measure", meddle)
    ingest(study)
    assert not study.one("select 1 from recordings where sha256 is not null")
    wait_for(lambda: ingest(study) or not queue.unfinished(study))
    assert [(row["participant"], row["hours"]) for row in table(study, "recordings")] == (
        [] if is_removed else [("P2", 0.025)]
    )
    assert len(table(study, "participants")) == (not is_removed)


def test_a_new_device_does_not_wait_behind_a_backlog(study):
    for n in range(5):
        count_file(study.inbox / f"old{n}.csv", days=0.1)
    read_headers(study)
    count_file(study.inbox / "returned today.csv", days=0.1)
    read_headers(study)
    assert [queue.claim(study).path.name for _ in range(2)] == ["returned today.csv", "old0.csv"]


def test_a_second_daemon_is_refused_and_other_commands_work_meanwhile(study, tmp_path):
    with serving(study) as service:
        assert "already running" in cli(study, "serve", "--port", "0", expect=2).stderr
        assert "7 valid days" in cli(study, "process", count_file(tmp_path / "P1.csv")).stdout
        (roster := tmp_path / "roster.csv").write_text("participant,site\nP1,North\n")
        for command in (
            ["import", "roster", roster],
            ["status"],
            ["export", "days"],
            ["report"],
            ["backup", tmp_path / "copy"],
        ):
            cli(study, *command)
        assert service.http.get("/api/participants").json()["items"][0]["site"] == "North"


def test_settings_take_effect_while_it_serves(study):
    path = count_file(study.inbox / "P1.csv")
    with serving(study) as service:
        wait_until_done(study, 1)
        path.unlink()
        configure(study, "validity", day_hours=17)
        wait_for(lambda: statuses(study) == {"P1.csv": "invalid"})
        configure(study, "validity", day_hours=99)
        wait_for(lambda: "`validity.day_hours`" in service.problems())
        assert study.settings.validity.day_hours == 17


@pytest.mark.parametrize("ending", ["SIGTERM", "SIGINT", "kill"] if os.name == "posix" else ["kill"])
def test_workers_never_outlive_the_daemon(study, ending):
    gt3x(study.inbox / "a.gt3x")
    with serving(study) as service, service.http.stream("GET", "/events"):
        wait_until_done(study, 1)
        children = psutil.Process(service.process.pid).children(recursive=True)
        assert workers_of(service)
        if ending == "kill":
            service.process.kill()
        else:
            service.process.send_signal(getattr(signal, ending))
            assert service.process.wait(60) == 0
        wait_for(lambda: all(map(is_gone, children)))


LEFT_RUNNING = """
import multiprocessing, sys
from wearwatch.__main__ import main
try:
    main()
except SystemExit as end:
    print("ended with", end.code, "and left", multiprocessing.active_children())
"""


@pytest.mark.parametrize("fault", [None, "no study", "database"])
def test_process_stops_its_workers_however_it_ends(new_study, tmp_path, fault):
    study = new_study()
    count_file(study.inbox / "P1.csv")
    study.close()
    if fault == "database":
        (study.folder / "study.db").write_text("not a database" * 99)
    folder = tmp_path / "elsewhere" if fault == "no study" else study.folder
    done = subprocess.run(
        [sys.executable, "-c", LEFT_RUNNING, "process", "--study", folder], capture_output=True, encoding="utf-8"
    )
    assert done.stdout.splitlines()[-1] == f"ended with {2 if fault else 0} and left []"


async def test_the_pool_recovers_from_a_death_and_a_hang():
    pool = LocalPool(1)
    with pytest.raises(WorkerLost, match="crashed"):
        await pool.run(60, os._exit, 1)
    with pytest.raises(WorkerLost, match="longer than"):
        await pool.run(0.5, time.sleep, 600)
    psutil.Process(first := await pool.run(60, os.getpid)).kill()
    wait_for(lambda: not psutil.pid_exists(first))
    assert await pool.run(60, os.getpid) != first
    await pool.close()


@wine_gap("it gives the caller's CPU time for every process")
async def test_a_worker_that_does_nothing_is_given_up_before_the_time_limit():
    pool = LocalPool(1, stalled_seconds=3)
    with pytest.raises(WorkerLost, match="stopped responding"):
        await pool.run(600, time.sleep, 600)
    assert await pool.run(60, os.getpid) != os.getpid()
    await pool.close()


@pytest.mark.parametrize(
    ("fault", "intake", "cause"),
    [
        # No short time limit here: a worker that starts slowly would reach it before it could crash.
        ("os._exit(1)", {}, "crashed on each of 3 tries"),
        ("time.sleep(600)", {"timeout_seconds": 4}, "longer than 4 s on each of 3"),
    ],
    ids=["crash", "hang"],
)
def test_a_file_that_kills_or_hangs_its_worker_fails_after_limited_tries(new_study, tmp_path, fault, intake, cause):
    study = new_study(intake=intake)
    # Python loads this at start-up, and it strikes whichever worker opens the marked file.
    (tmp_path / "sitecustomize.py").write_text(
        "import os, sys, time\nif '--multiprocessing-fork' in sys.argv:\n"
        f"    sys.addaudithook(lambda event, args: event == 'open' and 'poison' in str(args[0]) and {fault})\n"
    )
    count_file(study.inbox / "poison.csv")
    with serving(study, "--workers", "1", env=with_python_path(tmp_path)):
        wait_until_done(study, 1)
        count_file(study.inbox / "P1.csv")
        assert wait_until_done(study, 2) == {"poison.csv": "failed", "P1.csv": "valid"}
    assert cause in table(study, "recordings")[1]["reason"]


def test_a_locked_database_only_delays(study):
    with serving(study) as service, closing(sqlite3.connect(study.folder / "study.db", isolation_level=None)) as other:
        other.execute("begin immediate")
        count_file(study.inbox / "P1.csv")
        wait_for(lambda: "locked" in service.problems())
        assert service.http.post("/api/alerts/1/acknowledge", json={}).status_code == 503
        other.execute("rollback")
        assert wait_until_done(study, 1) == {"P1.csv": "valid"}
        wait_for(lambda: not service.problems())


@pytest.mark.skipif(not hasattr(psutil, "RLIMIT_FSIZE"), reason="needs Linux's limits on a running process")
def test_a_full_disk_only_delays(study):
    count_file(study.inbox / "P0.csv")
    with serving(study) as service:
        wait_until_done(study, 1)
        daemon = psutil.Process(service.process.pid)
        daemon.rlimit(psutil.RLIMIT_FSIZE, (2000, psutil.RLIM_INFINITY))
        count_file(study.inbox / "P1.csv")
        wait_for(lambda: "cannot be written" in service.problems())
        daemon.rlimit(psutil.RLIMIT_FSIZE, (psutil.RLIM_INFINITY,) * 2)
        assert wait_until_done(study, 2) == {"P0.csv": "valid", "P1.csv": "valid"}
    assert study.value("pragma integrity_check") == "ok"


def fill_batch(folder):
    for n in range(6):
        write_recording(folder / f"S{n}.gt3x", Story(f"S{n}", f"MOS2E1000000{n}", START, 60, ((0, 10 * n),), n))
    for n in range(12):
        count_file(folder / f"P{n}.csv", range(n % 8), serial=f"MOS2E{n:08}")
    count_file(folder / "longer" / "P3.csv", days=9, serial="MOS2E00000003")
    shutil.copy(folder / "S1.gt3x", folder / "S1 - Copy.gt3x")
    (folder / "notes.txt").write_text("Not a recording")


def test_sigkill_at_random_moments_loses_nothing_and_repeats_no_row(new_study, tmp_path):
    (batch := tmp_path / "batch").mkdir()
    fill_batch(batch)
    names = ("participants", "recordings", "flags", "days", "segments", "profile", "nonwear", "counts")
    rng, kills = random.Random(6), 0

    def prepare(hook):
        study = new_study(intake={"inbox": str(batch)}, alerts={"gather_seconds": 0, "digest_above": 1000})
        load(study, "roster", "participant,site\n" + "".join(f"P{n},A\nS{n},B\n" for n in range(12)))
        add_route(study, "hook", hook.url)
        return study

    def is_finished(study):
        return study.value("select count(*) from recordings where stage = 'done'") == 21 and not study.one(
            "select 1 from outbox where sent_at is null"
        )

    def outcome(study):
        alerts = study.all("select fingerprint from alerts where state = 'open' order by 1")
        return [table(study, name, epoch_seconds=3600) for name in names], list(map(tuple, alerts))

    with Webhook() as hook, serving(calm := prepare(hook)):
        began = time.monotonic()
        wait_for(lambda: is_finished(calm))
        batch_seconds, expected = time.monotonic() - began, outcome(calm)
    while kills < KILLS:
        with Webhook() as hook:
            study = prepare(hook)
            while not is_finished(study):
                service = Service(study.folder)
                wait_for(service.is_up)
                if kills < KILLS:
                    time.sleep(rng.uniform(0, 0.6 * batch_seconds))
                    kills += not is_finished(study)
                else:
                    wait_for(lambda study=study: is_finished(study))
                service.kill()
        assert outcome(study) == expected and study.value("pragma integrity_check") == "ok"
        for alert in study.all("select * from alerts where state = 'open'"):
            groups = [text for text in hook.text.split("\n\n") if f"{alert['participant'] or 'Unmatched'} " in text]
            assert any(title_of(alert["code"]) in text for text in groups)


@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")
async def test_a_worker_that_is_still_starting_outlasts_ctrl_c(capfd):
    pool, before = LocalPool(1), set(multiprocessing.active_children())
    job = asyncio.create_task(pool.run(60, os.getpid))
    await asyncio.sleep(0)
    (child,) = set(multiprocessing.active_children()) - before
    while not job.done():
        os.kill(child.pid, signal.SIGINT)
        await asyncio.sleep(0.01)
    assert await job == child.pid and "Traceback" not in capfd.readouterr().err
    await pool.close()
