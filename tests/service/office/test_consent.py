"""A withdrawal holds, and an erasure leaves nothing."""

import gzip
import re
import shutil

import pytest

from tests.support import (
    START,
    add_route,
    agd,
    cli,
    count_file,
    ingest,
    load,
    mail,
    number_of,
    open_alerts,
    people,
    serving,
    statuses,
    table,
    wait_for,
)
from wearwatch.engine import worker
from wearwatch.exports.tables import SOURCES
from wearwatch.office import actions, consent, imports
from wearwatch.simulation.wearer import Story, write_recording
from wearwatch.store.folder import series_files
from wearwatch.store.records import erasure
from wearwatch.store.results import diary_comparisons
from wearwatch_schemas.errors import Unconfirmed, WearwatchError

A, B, C = (f"MOS2E0000000{n}" for n in (1, 2, 3))
SECRETS = (b"secret-sex", b"secret-diary", b"secret-note", b"secret-window", b"47.25", b"2024-06-04")


def test_a_withdrawal_holds_in_every_visit_until_it_is_lifted(study):
    add_route(study, "all", "unused")
    roster = "participant,visit,mailed,excluded\nP1,1,2024-06-01,no\n"
    load(study, "roster", roster)
    assert "no participant" in cli(study, "withdraw", "P11", "--why", "by phone", expect=2).stderr
    assert "P1: excluded. Withdrawn" in cli(study, "withdraw", "p1", "--why", "by phone").stdout
    assert "have withdrawn" in " ".join(load(study, "roster", roster + "P1,2,2025-06-01,no\n").notes)
    agd(study.inbox / "a.agd", "P1", A, ())
    agd(study.inbox / "b.agd", "P1", A, start="2025-06-03")
    ingest(study)
    with pytest.raises(WearwatchError, match="has withdrawn"):
        actions.decide(study, "P1", "2", "accept", "coordinator", "a good week")
    actions.decide(study, "P1", "2", None, "coordinator", "undo whatever there is")
    for _ in range(2):
        imports.undo(study, None, "coordinator")
        assert {row[2] for row in people(study)} == {"excluded"} and not re.search(
            "Call|Ask|overdue|never_worn", mail(study)
        )
    assert not any("Call" in row["action"] for row in table(study, "flags"))
    cli(study, "reinstate", "P1", "--why", "consents again")
    assert [row[2] for row in people(study)] == ["needs_rewear", "valid"]
    assert table(study, "audit")[-1]["action"] == "reinstate"


def test_a_withdrawal_follows_lost_zeros_but_spares_a_namesake(study):
    agd(study.inbox / "a.agd", "0042", A)
    ingest(study)
    load(study, "roster", "participant\n007\n7\n")
    for participant in ("0042", "007"):
        consent.withdraw(study, participant, "coordinator", "by phone")
    load(study, "roster", "participant\n42\n")
    assert statuses(study, "participants") == {"007": "excluded", "42": "excluded", "7": "expected"}
    consent.erase(study, "007", "coordinator", "asked")
    load(study, "roster", "participant,site\n7,North\n")
    assert statuses(study, "participants") == {"007": "excluded", "42": "excluded", "7": "expected"}


@pytest.fixture
def lived_in(study, tmp_path):
    """P1 has a bit of everything, P2 has a week at another time, and P1's second device is still out."""
    add_route(study, "all", "unused")
    roster = f"participant,serial,mailed,sex,bmi,site\nP1,{A},2024-06-01,secret-sex,47.25,South\n"
    load(study, "roster", roster + f"P1,{C},2024-09-01,,,\nP2,{B},2025-06-01,f,20,North\n", "everyone.csv")
    load(study, "roster", roster.replace("47.25", "30"))
    write_recording(study.inbox / "a.gt3x", Story("P1", A, START, 50, ((0, 50),), volts=(4.2, 3.1)))
    count_file(study.inbox / "unknown.csv", days=1, start="2024-06-20")
    agd(study.inbox / "b.agd", "P2", B, start="2025-06-03")
    ingest(study)
    actions.assign(study, number_of(study, "unknown.csv"), "P1", "coordinator", "secret-note")
    load(
        study,
        "diary",
        "participant,event,start,end,reason\nP1,nonwear,2024-06-04 10:00,2024-06-04 12:00,secret-diary\n",
    )
    cli(study, "review", "P1", "--window", "2024-06-03..2024-06-04", "--why", "secret-window")
    cli(study, "review", "P1", "--verdict", "accept", "--why", "secret-note")
    cli(study, "backup", tmp_path / "backup")
    return study


def traces(study):
    content = b"".join(path.read_bytes() for path in study.folder.glob("study.db*"))
    return [secret for secret in SECRETS if secret in content], len(list(study.folder.glob("epochs/*/*")))


def test_an_erasure_leaves_only_the_id_and_the_fact(lived_in, tmp_path):
    study, other = lived_in, table(lived_in, "days", participant="P2")
    assert "add --yes" in cli(study, "erase", "P1", "--why", "asked", expect=2).stderr
    assert traces(study) == (list(SECRETS), 5)
    said = cli(study, "erase", "P1", "--why", "asked", "--yes").stdout
    assert all(name in said for name in ("a.gt3x", "unknown.csv", "everyone.csv", str(tmp_path / "backup")))
    assert traces(study) == ([], 1) and not diary_comparisons.totals(study).any() and not open_alerts(study)
    assert people(study) == [("P1", "1", "excluded", None), ("P2", "1", "valid", 7)]
    assert table(study, "days") == other and (study.inbox / "a.gt3x").exists()
    with_rows = {name for name in SOURCES if any(row.get("participant") == "P1" for row in table(study, name))}
    assert with_rows == {"participants", "mailings", "audit"}
    while study.value("select count(*) from uploads where undone_at is null"):
        imports.undo(study, None, "coordinator")
    assert "were erased" in load(study, "roster", "participant,sex\nP1,secret-sex\n").notes[0]
    assert traces(study) == ([], 1) and "need a new ID" in cli(study, "reinstate", "P1", "--why", "x", expect=2).stderr


def test_an_erasure_keeps_the_site_but_the_device_and_date_only_while_it_is_out(study):
    load(study, "roster", f"participant,serial,mailed,site\nP1,{A},2024-05-29,South\nP2,{B},2024-06-01,North\n")
    agd(study.inbox / "a.agd", "P1", A)
    ingest(study)
    for participant in ("P1", "P2"):
        cli(study, "erase", participant, "--why", "asked", "--yes")
    assert [(row["site"], row["serial"]) for row in table(study, "mailings")] == [("South", ""), ("North", B)]
    content = b"".join(path.read_bytes() for path in study.folder.glob("study.db*"))
    assert A.encode() not in content and b"2024-05-29" not in content


def test_an_erased_participants_files_are_never_measured_again(lived_in, monkeypatch):
    study = lived_in
    consent.erase(study, "P1", "coordinator", "asked")
    monkeypatch.setattr(worker, "measure", lambda *_: pytest.fail("measured"))
    (study.inbox / "a.gt3x").touch()
    shutil.copy(study.inbox / "unknown.csv", study.inbox / "P2.csv")
    (study.inbox / "packed.gz").write_bytes(gzip.compress((study.inbox / "a.gt3x").read_bytes()))
    count_file(study.inbox / "export.csv", days=2, serial=A)
    count_file(study.inbox / f"{C}.csv", start="2024-09-02", serial=C)
    agd(study.inbox / "new.agd", "P1", "MOS2E00000007", start="2026-01-01")
    load(study, "roster", f"participant,serial,mailed\nP2,{B},2025-06-11\n")
    agd(study.inbox / "doubt.agd", "P1", B, start="2025-06-12")
    ingest(study)
    assert statuses(study) == {"doubt.agd": "failed", "b.agd": "valid"}
    for action in (lambda: actions.reprocess(study, 1, "coordinator"), lambda: actions.assign(study, 1, "P2", "c")):
        with pytest.raises(WearwatchError, match="never read again"):
            action()
    with pytest.raises(Unconfirmed, match="erased too"):
        actions.assign(study, number_of(study, "b.agd"), "P1", "coordinator")
    monkeypatch.undo()
    actions.assign(study, number_of(study, "doubt.agd"), "P2", "coordinator")
    ingest(study)
    assert statuses(study) == {"doubt.agd": "valid", "b.agd": "valid"}


@pytest.mark.parametrize("step", [(erasure, "erase_records"), (series_files, "delete_unnamed")])
def test_an_erasure_that_is_killed_halfway_is_finished_by_the_next(lived_in, monkeypatch, step):
    def die(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr(*step, die)
    with pytest.raises(KeyboardInterrupt):
        consent.erase(lived_in, "P1", "coordinator", "asked")
        erasure.purge(lived_in)
    assert traces(lived_in)[1] == 5
    assert "a.gt3x" in cli(lived_in, "erase", "P1", "--why", "asked", "--yes").stdout
    assert traces(lived_in) == ([], 1) and [row["action"] for row in table(lived_in, "audit")].count("erase") == 1


def test_the_service_finishes_an_erasure_and_still_shows_the_page(lived_in):
    consent.erase(lived_in, "P1", "coordinator", "asked")
    with serving(lived_in) as service:
        wait_for(lambda: not lived_in.meta("purge_due"))
        assert "the data erased" in service.http.get("/participant?id=P1").text and traces(lived_in) == ([], 1)


def test_a_roster_that_lost_its_zeros_escapes_neither_exclusion_nor_withdrawal(study):
    load(study, "roster", "participant,excluded\n007,\n008,ill\n")
    consent.withdraw(study, "007", "coordinator", "by phone")
    report = load(study, "roster", "participant,mailed\n7,2024-06-01\n8,2024-06-01\n")
    assert "7 as 007" in report.notes[0] and statuses(study, "participants") == {"007": "excluded", "008": "excluded"}
    load(study, "roster", "participant\n7\n007\n")
    assert statuses(study, "participants")["7"] == "excluded"


def test_an_erasure_reaches_dismissed_files_windows_and_site_alerts(study):
    load(study, "roster", "participant,mailed\n" + "".join(f"P{n},2024-01-01\n" for n in range(1, 5)))
    for n, serial in enumerate((A, B, C), 1):
        agd(study.inbox / f"{n}.agd", f"P{n}", serial, start="2024-06-04" if n == 3 else "2024-07-01", days=6)
    ingest(study)
    assert "2024-06-04" in study.value("select evidence from alerts where key is null")
    agd(study.inbox / "wrong.agd", "P3", C, start="2024-08-01", days=7)
    ingest(study)
    actions.assign(study, number_of(study, "wrong.agd"), "P3", "coordinator")
    cli(study, "review", "P3", "--window", "2024-08-01..2024-08-01", "--why", "secret-window")
    actions.assign(study, number_of(study, "wrong.agd"), "P4", "coordinator")
    assert statuses(study, "participants")["P4"] == "needs_review"
    actions.dismiss(study, 3, "coordinator", "secret-note")
    assert "3.agd" in cli(study, "erase", "P3", "--why", "asked", "--yes").stdout
    assert traces(study) == ([], 3)
    cli(study, "assign", 1, "P3", "--yes")
    assert traces(study) == ([], 2)


def test_a_file_taken_for_an_erased_persons_is_read_once_the_roster_shows_otherwise(study):
    load(study, "roster", f"participant,serial,mailed\nP1,{A},2024-06-01\n")
    consent.erase(study, "P1", "coordinator", "asked")
    agd(study.inbox / f"{A}.agd", "", A, start="2024-06-12")
    ingest(study)
    assert statuses(study) == {}
    load(study, "roster", f"participant,serial,mailed\nP2,{A},2024-06-11\n")
    ingest(study)
    assert statuses(study, "participants") == {"P1": "excluded", "P2": "valid"}
