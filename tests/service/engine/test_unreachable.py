"""Closed folders and failed reads. They are mocked, because root may open anything."""

import asyncio
import errno
import os
import shutil
import sqlite3
from pathlib import Path

import pytest
import typer

from tests.support import count_file, ingest, number_of, statuses, table
from wearwatch.cli import running
from wearwatch.engine import worker
from wearwatch.engine.daemon import Daemon
from wearwatch.engine.scanning import find_files
from wearwatch.office import actions
from wearwatch.store.intake import queue
from wearwatch.web.monitoring import health
from wearwatch_schemas.errors import IncompleteFile, UnreadableFile


def close_folder(monkeypatch, folder, number=errno.EACCES):
    """As for a folder without any permission: it is seen, but not listed, and nothing in it is reached."""

    def guarded(function, is_closed):
        def call(path, *arguments, **options):
            if not isinstance(path, int) and is_closed(Path(os.fsdecode(path))):
                raise OSError(number, os.strerror(number), str(path))
            return function(path, *arguments, **options)

        return call

    monkeypatch.setattr(os, "scandir", guarded(os.scandir, lambda path: path.is_relative_to(folder)))
    monkeypatch.setattr(os, "stat", guarded(os.stat, lambda path: folder in path.parents))


async def until(condition):
    async with asyncio.timeout(120):
        while not condition():
            await asyncio.sleep(0.02)


@pytest.fixture
def no_compiling(monkeypatch):
    monkeypatch.setattr(Daemon, "_warm_up_and_stay", lambda _: asyncio.Event().wait())


@pytest.mark.parametrize("number", [errno.EACCES, errno.EIO, errno.ESTALE])
def test_an_earlier_copy_in_a_closed_folder_holds_nothing_up(study, monkeypatch, number):
    first = count_file(study.inbox / "old" / "P1.csv")
    ingest(study)
    shutil.copy(first, study.inbox / "P1.csv")
    close_folder(monkeypatch, first.parent, number)
    ingest(study)
    assert {row["path"]: row["status"] for row in table(study, "recordings")} == {
        "old/P1.csv": "valid",
        "P1.csv": "duplicate",
    }
    actions.reprocess(study, number_of(study, "old/P1.csv"), "coordinator")
    ingest(study)
    assert statuses(study, "participants") == {"P1": "valid"}


@pytest.mark.parametrize("number", [errno.EACCES, errno.ENOENT], ids=["closed", "listed but not found"])
async def test_a_closed_subfolder_is_a_problem_until_it_opens(study, monkeypatch, no_compiling, number):
    count_file(study.inbox / "North" / "P1.csv")
    daemon = Daemon(study.folder, 1)

    async def watch():
        with monkeypatch.context() as patch:
            close_folder(patch, study.inbox / "North", number)
            await until(lambda: daemon.problems)
            assert f"North: {os.strerror(number)}" in daemon.problems[0]
            assert await health(daemon) == {"status": "degraded"}
        await until(lambda: not daemon.problems and statuses(study) == {"P1.csv": "valid"})

    await daemon.run(watch())


def test_process_names_a_closed_subfolder(study, monkeypatch, capsys):
    count_file(study.inbox / "North" / "P1.csv")
    close_folder(monkeypatch, study.inbox / "North")
    with pytest.raises(typer.Exit) as ended:
        running.process(study=study.folder)
    assert ended.value.exit_code == 1 and "North cannot be read: Permission denied" in capsys.readouterr().err


@pytest.mark.skipif(os.name != "posix", reason="making a link needs a privilege on Windows")
def test_a_link_that_leads_nowhere_is_reported(study, tmp_path):
    (study.inbox / "share").symlink_to(tmp_path / "not mounted")
    assert find_files(study.inbox, study.inbox, study.folder, unreachable := {}) == {}
    assert list(unreachable) == [str(study.inbox / "share")]


def test_a_folder_removed_during_a_scan_is_no_problem(study, monkeypatch):
    (study.inbox / "brief").mkdir()
    scandir = os.scandir
    monkeypatch.setattr(os, "scandir", lambda path: (path.endswith("brief") and os.rmdir(path)) or scandir(path))
    find_files(study.inbox, study.inbox, study.folder, unreachable := {})
    assert not unreachable and not os.listdir(study.inbox)


def caused_by(cause):
    error = UnreadableFile("it is damaged")
    error.__cause__ = cause
    return error


def sqlite_read_error():
    error = sqlite3.OperationalError("disk I/O error")
    error.sqlite_errorname = "SQLITE_IOERR_READ"
    return error


def fail(monkeypatch, step, error, times):
    function, errors = getattr(worker, step), [error] * times

    def failing(*arguments):
        if errors:
            raise errors.pop()
        return function(*arguments)

    monkeypatch.setattr(worker, step, failing)


READ_ERRORS = [
    OSError(errno.EINVAL, "Network error"),
    caused_by(OSError(errno.EIO, "I/O")),
    caused_by(sqlite_read_error()),
]


@pytest.mark.parametrize("step", ["open_recording", "measure"])
@pytest.mark.parametrize("error", [*READ_ERRORS, UnreadableFile("it is malformed"), IncompleteFile("it is cut off")])
def test_one_failed_read_is_tried_again(study, monkeypatch, step, error):
    count_file(study.inbox / "P1.csv", days=1)
    fail(monkeypatch, step, error, times=1)
    ingest(study)
    ingest(study)
    assert statuses(study) == {"P1.csv": "invalid"} and not study.one("select 1 from alerts where code like 'unread%'")


@pytest.mark.parametrize("error", READ_ERRORS)
def test_a_single_run_leaves_a_file_that_it_cannot_read_in_the_queue(study, monkeypatch, error):
    count_file(study.inbox / "P1.csv", days=1)
    monkeypatch.setattr("wearwatch.engine.outcomes.SINGLE_RUN_PAUSE_SECONDS", 0)
    fail(monkeypatch, "measure", error, times=study.settings.intake.attempts)
    for _ in range(5):
        ingest(study)
    assert statuses(study) == {"P1.csv": "waiting"} and not queue.unfinished(study)
    assert "cannot be opened" in queue.held_up(study)["P1.csv"]
    study.run("update recordings set next_look_at = 0")
    ingest(study)
    assert statuses(study) == {"P1.csv": "invalid"}


def test_damage_that_stays_still_fails(study, monkeypatch):
    count_file(study.inbox / "P1.csv", days=1)
    fail(monkeypatch, "measure", caused_by(OSError(errno.EINVAL, "Invalid argument")), times=2)
    ingest(study)
    assert statuses(study) == {"P1.csv": "failed"}


async def test_a_file_that_stays_closed_becomes_a_problem(study, monkeypatch, no_compiling):
    count_file(study.inbox / "P1.csv", days=1)
    monkeypatch.setattr(queue, "HELD_UP_SECONDS", 0)
    fail(monkeypatch, "open_recording", PermissionError(errno.EACCES, "Permission denied"), times=10_000)
    daemon = Daemon(study.folder, 1)
    await daemon.run(until(lambda: "P1.csv: it cannot be opened (Permission denied)" in "".join(daemon.problems)))
    assert statuses(study) == {"P1.csv": "waiting"}
