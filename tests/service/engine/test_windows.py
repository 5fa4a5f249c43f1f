"""What Windows does differently. Where a mock can stand in for it, the test runs everywhere."""

import asyncio
import errno
import io
import mimetypes
import os
import shutil
import socket
import sqlite3
import stat
import subprocess
import sys
from contextlib import closing, contextmanager
from pathlib import Path
from types import SimpleNamespace

import httpx
import pytest

from tests.support import COMMAND, agd, cli, count_file, ingest, load, statuses, table
from wearwatch import Study
from wearwatch.cli import run, shell
from wearwatch.engine import scanning
from wearwatch.store.folder import paths
from wearwatch.store.folder.backup import back_up
from wearwatch.store.intake import queue
from wearwatch.web import service
from wearwatch.web.access.request_checks import Access
from wearwatch.web.app import create_app
from wearwatch_schemas.errors import WearwatchError

windows_only = pytest.mark.skipif(os.name != "nt", reason="needs Windows")


def command(monkeypatch, study, *arguments):
    """The exit code, from a run in this process."""
    monkeypatch.setattr(sys, "argv", ["wearwatch", *map(str, arguments), "--study", str(study.folder)])
    monkeypatch.setattr(shell, "prepare_streams", lambda: None)
    try:
        return run()
    except SystemExit as ended:
        return ended.code


@contextmanager
def second_name(folder):
    """Another way to a folder: a drive letter on Windows, and elsewhere a link."""
    if os.name != "nt":
        (link := folder.with_name("mapped")).symlink_to(folder)
        yield link
        return
    import ctypes

    define, remove = ctypes.windll.kernel32.DefineDosDeviceW, 2
    drive = next(f"{letter}:" for letter in "QRSTUVW" if not os.path.exists(f"{letter}:\\"))
    assert define(0, drive, str(folder))
    try:
        if not os.path.isdir(f"{drive}\\"):
            pytest.skip("Wine cannot map a drive to a folder while it runs")
        yield Path(f"{drive}\\")
    finally:
        define(remove, drive, None)


def process(study, path):
    queue.notice(study, scanning.find_files(path, study.inbox, study.folder), settle_seconds=0)
    ingest(study)
    return [(row["path"], row["status"]) for row in table(study, "recordings")]


@pytest.mark.parametrize(
    ("path", "expected"),
    [
        (r"C:\inbox\a.gt3x", r"C:\inbox\a.gt3x"),
        (r"C:\study\..\a.gt3x", r"C:\study\..\a.gt3x"),
        (rf"C:\study\..\{'a' * 250}/b.gt3x", rf"\\?\C:\{'a' * 250}\b.gt3x"),
        (rf"\\server\share\{'😀' * 125}", rf"\\?\UNC\server\share\{'😀' * 125}"),
        (rf"\\?\C:\{'a' * 250}", rf"\\?\C:\{'a' * 250}"),
        (r"Z:\St. Mary.\a.gt3x", r"\\?\Z:\St. Mary.\a.gt3x"),
    ],
    ids=["short", "parent", "long", "share", "prefixed", "final dot"],
)
def test_long_paths_get_the_prefix_that_lifts_the_limit(monkeypatch, path, expected):
    monkeypatch.setattr(paths, "IS_WINDOWS", True)
    assert paths.openable(path) == expected


def test_files_at_long_paths_are_read(study):
    below = "/".join(["a long folder name" * 4] * 4)
    folder = Path(paths.openable(str(study.inbox / below)))
    count_file(folder / "P1.csv")
    agd(study.folder / "P3.agd", "P3", "MOS2E00000003").rename(folder / "P3.agd")
    expected = [(f"{below}/P1.csv", "valid"), (f"{below}/P3.agd", "valid")]
    assert sorted(process(study, study.inbox)) == expected


def test_a_file_is_read_although_its_real_path_cannot_be_found(study, monkeypatch):
    def refuse(path, real=os.path.realpath, **options):
        if "inbox" in str(path):
            raise OSError(errno.EIO, "as some shares answer")
        return real(path, **options)

    count_file(study.inbox / "P1.csv")
    monkeypatch.setattr(os.path, "realpath", refuse)
    ingest(study)
    assert statuses(study) == {"P1.csv": "valid"}


def test_a_file_in_the_inbox_is_one_file_under_any_name(study):
    count_file(study.inbox / "North" / "P1.csv")
    with second_name(study.inbox) as mapped:
        assert process(study, mapped / "North" / "P1.csv") == process(study, mapped) == [("North/P1.csv", "valid")]


def test_a_file_outside_the_inbox_is_one_file_under_any_name(study, tmp_path):
    file = count_file(tmp_path / "share" / "P1.csv")
    process(study, file)
    with second_name(file.parent) as mapped:
        assert [status for _, status in process(study, mapped / "P1.csv")] == ["valid"]


def test_a_study_inside_its_inbox_is_skipped_under_any_name(study, tmp_path):
    with second_name(study.folder) as mapped:
        assert scanning.find_files(mapped, mapped, study.folder) == {}
        assert scanning.is_ignored(mapped / "study.db", mapped, study.folder)


@windows_only
def test_another_letter_case_is_the_same_file(study):
    file = count_file(study.inbox / "North" / "P1.csv")
    assert process(study, Path(str(file).upper())) == [("North/P1.csv", "valid")]
    # In two steps, because Wine ignores a change of case alone.
    file.rename(file.with_name("between")).rename(file.with_name("p1.CSV"))
    assert process(study, study.inbox) == [("North/p1.CSV", "valid")]


def test_a_hard_link_is_a_file_of_its_own(study):
    os.link(count_file(study.inbox / "P1.csv"), study.inbox / "P1 again.csv")
    assert sorted(status for _, status in process(study, study.inbox)) == ["duplicate", "valid"]


def test_hidden_files_and_folders_are_ignored(study, monkeypatch):
    shown, inside = count_file(study.inbox / "P1.csv"), count_file(study.inbox / "sync" / "P2.csv", days=1)
    hidden = [Path(shutil.copy(inside, study.inbox / "index.dat")), inside.parent]
    if os.name == "nt":
        import ctypes

        assert all(ctypes.windll.kernel32.SetFileAttributesW(str(own), stat.FILE_ATTRIBUTE_HIDDEN) for own in hidden)
    else:
        marked, is_hidden = {path.stat().st_ino for path in hidden}, scanning.is_hidden
        attributes = {True: stat.FILE_ATTRIBUTE_HIDDEN, False: stat.FILE_ATTRIBUTE_ARCHIVE}
        monkeypatch.setattr(
            scanning,
            "is_hidden",
            lambda own: is_hidden(SimpleNamespace(st_file_attributes=attributes[own.st_ino in marked])),
        )
    ingest(study)
    assert statuses(study) == {"P1.csv": "valid"}
    ignored = [scanning.is_ignored(path, study.inbox, study.folder) for path in (shown, inside, *hidden)]
    assert ignored == [False, True, True, True]


def test_a_backup_needs_no_write_ahead_log(study, tmp_path):
    count_file(study.inbox / "P1.csv")
    ingest(study)
    assert study.value("pragma journal_mode") == "wal"
    back_up(study, target := tmp_path / "backup")
    assert [path.name for path in target.glob("study.db*")] == ["study.db"]
    with closing(sqlite3.connect(target / "study.db")) as copy:
        assert copy.execute("pragma journal_mode").fetchone() == ("delete",)
    with Study(target) as restored:
        assert statuses(restored) == {"P1.csv": "valid"}


def test_the_port_stays_open_when_a_client_resets_while_being_accepted(monkeypatch, caplog):
    accept, resets = socket.socket.accept, [ConnectionResetError()]

    def reset_once(listener):
        connection, address = accept(listener)
        if resets:
            connection.close()
            raise resets.pop()
        return connection, address

    async def serve():
        monkeypatch.setattr(socket.socket, "accept", reset_once)
        assert await greetings(2) == [b"", b"!"]

    service.run_in_loop(serve())
    assert not resets and not caplog.records


def test_connections_past_what_select_can_watch_are_turned_away(monkeypatch):
    monkeypatch.setattr(service, "MOST_CONNECTIONS", 2)

    async def serve():
        assert await greetings(3) == [b"!", b"!", b""]

    service.run_in_loop(serve())


async def greetings(clients):
    """What each of several clients that stay connected gets from the dashboard's listener."""
    listener, writers, answers = service._listen("127.0.0.1", 0), [], []

    def greet(_, writer):
        writers.append(writer)
        writer.write(b"!")

    async with asyncio.timeout(60), await asyncio.start_server(greet, sock=listener):
        for _ in range(clients):
            reader, writer = await asyncio.open_connection(*listener.getsockname())
            writers.append(writer)
            answers.append(await reader.read(1))
        for writer in writers:
            writer.close()
    return answers


async def test_media_types_do_not_come_from_the_registry(study, monkeypatch):
    mimetypes.init()
    expected = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
    for suffix in expected:
        monkeypatch.setitem(mimetypes.types_map, suffix, "text/plain")
    assert mimetypes.guess_type("live.js")[0] == "text/plain"
    app = create_app(SimpleNamespace(folder=study.folder), Access.from_environment("127.0.0.1", []), asyncio.Event())
    async with httpx.AsyncClient(transport=httpx.ASGITransport(app), base_url="http://localhost") as client:
        for file in Path(service.__file__).with_name("static").iterdir():
            response = await client.get(f"/static/{file.name}")
            assert response.headers["content-type"].partition(";")[0] == expected[file.suffix]


@pytest.mark.parametrize("why", ["~5 days", "~", "*", "%PATH% $PATH"])
def test_a_reason_is_not_expanded(study, monkeypatch, why):
    load(study, "roster", "participant\nP1\n")
    monkeypatch.setattr(shell, "SHELL_EXPANDS", False)
    monkeypatch.setattr("typer.core.os", SimpleNamespace(**vars(os) | {"name": "nt"}))
    assert command(monkeypatch, study, "review", "P1", "--verdict", "exclude", "--why", why) == 0
    assert why in table(study, "audit")[-1].values()


def test_paths_are_expanded(tmp_path, monkeypatch):
    monkeypatch.setattr(shell, "SHELL_EXPANDS", False)
    for variable in ("HOME", "USERPROFILE", "DATA"):
        monkeypatch.setenv(variable, str(tmp_path))
    for name in ("a.csv", "b [1].csv"):
        (tmp_path / name).touch()
    seen = {}
    given = {"files": [Path("~/*.csv")], "one": Path("${DATA}/b [1].*"), "new": Path("~draft [a].csv"), "why": "~"}
    shell.expanding_paths(lambda **arguments: seen.update(arguments))(**given)
    assert seen == given | {"files": [tmp_path / "a.csv", tmp_path / "b [1].csv"], "one": tmp_path / "b [1].csv"}
    with pytest.raises(WearwatchError, match="fits 2 files"):
        shell.expanded(Path("~/*.csv"))


def test_exporting_over_an_open_file_says_to_close_it(study, tmp_path, monkeypatch, capsys):
    def refuse(source, target):
        raise PermissionError(errno.EACCES, "Access is denied", str(source), None, str(target))

    (target := tmp_path / "people.csv").write_text("old")
    if os.name != "nt":
        monkeypatch.setattr(os, "replace", refuse)
    with target.open():
        assert command(monkeypatch, study, "export", "participants", "-o", target) == 2
    said = capsys.readouterr().err
    assert "people.csv cannot be replaced" in said and "close it" in said and ".part" not in said
    assert target.read_text() == "old" and not list(tmp_path.glob("*.part"))


@pytest.mark.parametrize(
    "arguments", ["status", "status --json", "export dictionary", "export dictionary --format xlsx"]
)
def test_a_closed_pipe_is_silent(study, arguments):
    reading, writing = os.pipe()
    os.close(reading)
    with open(writing, "wb") as pipe:
        done = subprocess.run([*COMMAND, *arguments.split()], cwd=study.folder, stdout=pipe, stderr=subprocess.PIPE)
    assert done.stderr == b"" and done.returncode in (0, 1)


def test_an_invalid_argument_from_a_pipe_means_that_it_is_closed(tmp_path):
    class Refusing(io.FileIO):
        def write(self, data):
            raise OSError(errno.EINVAL, "Invalid argument")

    class WindowsPipe(shell.Pipe, Refusing):
        pass

    with WindowsPipe(tmp_path / "pipe", "w") as pipe:
        with pytest.raises(BrokenPipeError):
            pipe.write(b"first")
        assert pipe.write(b"rest") == 4


def test_piped_text_is_utf_8(study):
    load(study, "roster", "participant\nŁódź1\n")
    code_page = {"PYTHONIOENCODING": "cp1252"}
    assert "Łódź1" in cli(study, "status", env=code_page).stdout
    assert "Åsa" in cli(study, "status", "Åsa", expect=2, env=code_page).stderr
