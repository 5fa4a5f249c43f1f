"""Keeping data: backups, moves, and every released format."""

import json
import shutil
import sqlite3
from contextlib import closing
from types import SimpleNamespace

import psutil
import pytest

from tests.support import ROOT, cli, configure, count_file, gt3x, ingest, load, serving, statuses, table, wait_for
from wearwatch import Study
from wearwatch.office import assessing
from wearwatch.office.freezing import freeze
from wearwatch.reports.validation import validation_tables
from wearwatch.store.folder import migrations, series_files
from wearwatch.store.intake.queue import known_files
from wearwatch_schemas.protocol import EARLIER_DEFAULTS

FORMATS = ROOT / "tests" / "formats"
TABLES = ("participants", "recordings", "flags", "days", "epochs", "counts", "nonwear", "audit")


def everything(study):
    return {name: table(study, name) for name in TABLES}


@pytest.fixture
def filled(study):
    gt3x(study.inbox / "a.gt3x")
    count_file(study.inbox / "P2.csv")
    ingest(study)
    load(study, "roster", "participant,site\nP1,North\nP2,South\n")
    return study


def test_a_backup_made_while_files_arrive_restores_whole(filled, tmp_path):
    for n in range(3, 150):
        count_file(filled.inbox / f"P{n}.csv", days=1, serial=f"MOS2E1{n:07}")
    with serving(filled):
        wait_for(lambda: filled.value("select count(*) from periods") > 2)
        cli(filled, "backup", tmp_path / "copy")
        wait_for(lambda: filled.value("select count(*) from periods") == 149)
    with Study(tmp_path / "copy") as copy:
        assert copy.value("pragma integrity_check") == "ok"
        assert len({row["recording"] for row in table(copy, "counts")}) == copy.value("select count(*) from periods")
        shutil.copytree(filled.inbox, copy.inbox, dirs_exist_ok=True)
        cli(copy, "process")
        assert everything(copy) == everything(filled)
    assert "never overwrites" in cli(filled, "backup", tmp_path / "copy", expect=2).stderr


def test_a_study_can_be_moved_even_if_the_copy_changes_file_times(filled, tmp_path):
    expected = everything(filled)
    filled.close()
    shutil.copytree(filled.folder, tmp_path / "moved", copy_function=shutil.copyfile)
    shutil.rmtree(filled.folder)
    cli(tmp_path / "moved", "process")
    with Study(tmp_path / "moved") as moved:
        assert everything(moved) == expected


def test_a_newer_or_damaged_database_is_refused_untouched(filled):
    filled.run(f"pragma user_version = {migrations.FORMAT + 1}")
    filled.close()
    before = (path := filled.folder / "study.db").read_bytes()
    for command in ("status", "serve", "process"):
        assert "newer wearwatch" in cli(filled, command, expect=2).stderr
    assert path.read_bytes() == before
    path.write_bytes(b"not a database" * 99)
    assert "restore a backup" in cli(filled, "status", expect=2).stderr


def test_a_migration_is_applied_with_its_record_or_not_at_all(filled, monkeypatch):
    monkeypatch.setattr(migrations, "FORMAT", migrations.FORMAT + 1)
    monkeypatch.setitem(migrations.STEPS, "next", "create table added (x);\nnot sql;\n")
    with pytest.raises(sqlite3.OperationalError):
        Study(filled.folder)
    assert not filled.one("select 1 from sqlite_master where name = 'added'")
    monkeypatch.setitem(migrations.STEPS, "next", "create table added (x);\n")
    with Study(filled.folder) as upgraded:
        assert upgraded.value("pragma user_version") == migrations.FORMAT and len(statuses(upgraded)) == 2


def stored_study(name, tmp_path):
    """tests/formats holds simulated studies as each format wrote them. They are never edited."""
    folder = shutil.copytree(FORMATS / name, tmp_path / "study")
    with closing(sqlite3.connect(folder / "study.db")) as db:
        db.executescript((folder / "study.sql").read_text("utf-8"))
    return folder


REWORDED = {
    "a person checks the wear window": "check in the day chart that the right days are counted",
    "The header names no participant;": "The file itself holds no participant ID;",
    "Nothing, if that ID is right": "If that ID is right, there is nothing to do",
    "actogram, and correct its dates or set the window": (
        "day chart. Correct the diary's dates, or use “Change which days count”"
    ),
}


def in_todays_words(cell):
    for old, new in REWORDED.items():
        cell = cell.replace(old, new) if isinstance(cell, str) else cell
    return cell


def test_a_reviewed_study_of_format_1_keeps_its_values_and_gains_a_history(tmp_path):
    """expected.json holds all that the first release exported from it, and the alerts that it had not sent."""
    folder = stored_study("0001_reviewed", tmp_path)
    expected = json.loads((folder / "expected.json").read_text("utf-8"))
    unsent = expected.pop("unsent")
    with Study(folder) as study:
        for step in (Study.sync_settings, assessing.catch_up):
            step(study)
            for name, (columns, *rows) in expected.items():
                found = [[row[column] for column in columns] for row in table(study, name)]
                if step is assessing.catch_up:
                    rows = [list(map(in_todays_words, row)) for row in rows]
                if name == "flags" and step is assessing.catch_up:
                    # The wrong serial number was accepted, and is now only noted.
                    (at,) = (n for n, row in enumerate(rows) if row[0] == "SWAPPED" and row[3] == "id_mismatch")
                    assert (found[at][3], found[at][4], found[at][6]) == ("id_mismatch", "info", rows[at][6])
                    found[at] = rows[at]
                if name == "settings":
                    # It has gained what held before later settings existed.
                    gained = [json.loads(protocol) for _, protocol in found]
                    assert all(own.pop("sleep") == EARLIER_DEFAULTS["sleep"] for own in gained)
                    assert all(own["activity"].pop("wrist_cut_points") == "none" for own in gained)
                    found = [
                        [row[0], json.dumps(own, separators=(",", ":"))] for row, own in zip(found, gained, strict=True)
                    ]
                assert found == rows, name
                assert list(table(study, name)[0])[: len(columns)] == columns
            waiting = study.all("select participant, code from outbox join alerts on id = alert where sent_at is null")
            assert sorted(map(list, waiting)) == unsent
        assert study.settings.window.rule == "opach" and all(row["day_type"] for row in table(study, "days"))
        before = table(study, "mailings"), table(study, "diary")
        load(study, "roster", "participant,site\nACCEPTED,Elsewhere\n")
        load(study, "diary", "participant,event,start,end\nDIARY,wear,2024-06-04,2024-06-06\n")
        for _ in range(2):
            cli(study, "undo")
        assert (table(study, "mailings"), table(study, "diary")) == before
        for number, name in enumerate(("ACCEPTED", "WINDOW", "REWEAR"), 1):
            count_file(study.inbox / f"{name}.csv", range(9), 9, serial=f"MOS2E0000000{number}")
        ingest(study)
        found = statuses(study, "participants")
        assert [found[name] for name in ("ACCEPTED", "WINDOW", "REWEAR")] == ["needs_review"] * 2 + ["needs_rewear"]


def test_an_older_study_gains_the_whole_day_without_its_files_and_steps_with_them(tmp_path):
    with Study(stored_study("0001_first_format", tmp_path)) as study:
        assert table(study, "nights") == [] and validation_tables(study)[1].rows
        assessing.catch_up(study)
        assert all(day["sedentary_min"] is not None for day in table(study, "days")) and table(study, "nights")
        freeze(study, "without the files", "test")
        (outdated,) = set(study.mapping("select path, 1 from recordings where sha256 is not null")) - set(
            known_files(study)
        )
        assert outdated.endswith(".csv")


@pytest.mark.parametrize("format_name", migrations.STEPS)
def test_a_stored_study_of_each_format_opens_whole(tmp_path, format_name):
    folder = stored_study(format_name, tmp_path)
    expected = json.loads((folder / "expected.json").read_text("utf-8"))

    def check(study):
        for name, (count, rows) in expected.items():
            found = table(study, name, epoch_seconds=3600)
            # Count files have gained segments and a profile.
            if name in ("segments", "profile") and format_name < "0004":
                found = [row for row in found if row["enmo_mg"] is not None]
            assert len(found) == count, name
            for row, wanted in zip(found, rows, strict=False):
                assert {column: row[column] for column in wanted} == pytest.approx(wanted, abs=0.001), name

    with Study(folder) as study:
        study.sync_settings()
        check(study)
        assert study.value("select acknowledged_by from alerts where state = 'acknowledged'") == "coordinator"
        # The roster, diary, decisions and series give the same results again.
        study.mark_stale("select key from participants")
        assessing.catch_up(study)
        check(study)


def test_replaced_series_are_removed_after_a_day(filled):
    configure(filled, "calibration", first_hours=1)
    filled.sync_settings()
    ingest(filled)
    sizes = []
    for _ in range(2):
        series_files.collect_garbage(filled)
        sizes.append(len(list(filled.folder.glob("epochs/*/*"))))
        filled.run("update garbage set at = 0")
    assert sizes == [7, 4] and len(table(filled, "epochs")) == 12


def test_on_a_network_share_it_warns_and_does_without_wal(study, monkeypatch):
    assert (study.choose_journal(), study.value("pragma journal_mode")) == ("", "wal")
    mount = SimpleNamespace(mountpoint=str(study.folder.resolve().parent), fstype="cifs", opts="rw")
    monkeypatch.setattr(psutil, "disk_partitions", lambda all: [mount])
    assert "network share" in study.choose_journal() and study.value("pragma journal_mode") == "delete"


def test_an_old_study_toml_alone_is_enough_to_start_again(filled):
    expected = statuses(filled)
    filled.close()
    (filled.folder / "study.db").unlink()
    cli(filled, "process")
    with Study(filled.folder) as again:
        assert statuses(again) == expected
