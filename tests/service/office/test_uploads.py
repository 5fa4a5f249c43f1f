"""Rosters and diaries as a history of changes. R-numbers are rows of the shared cases."""

import pytest

from tests.support import (
    add_route,
    agd,
    cli,
    exported,
    flags,
    ingest,
    load,
    mail,
    open_alerts,
    people,
    statuses,
    table,
)
from wearwatch.office import imports
from wearwatch.office.mailings import change_mailing
from wearwatch.reports.flow import participant_flow
from wearwatch.store.results import queries
from wearwatch_schemas.errors import WearwatchError

A, B = "MOS2E00000001", "MOS2E00000002"
DIARY = "participant,event,start,end\n"


def mailings(study, *columns):
    return [",".join(str(row[name] or "") for name in columns) for row in table(study, "mailings")]


@pytest.mark.parametrize("cell", ["", "-", "NA", "#REF!", "#N/A", "?"])
def test_r4_an_empty_or_broken_cell_lifts_no_exclusion(study, cell):
    load(study, "roster", f"participant,serial,mailed,excluded\nP1,{A},2024-06-01,withdrew\n")
    for row in (f"{A},2024-06-01", f"{B},2024-07-01"):
        load(study, "roster", f"participant,serial,mailed,excluded\nP1,{row},{cell}\n")
    load(study, "roster", f"participant,visit,excluded\nP1,Baseline,{cell}\n", replace_all=True)
    assert mailings(study, "visit", "excluded") == ["Baseline,withdrew"]


def test_r4_lifting_is_explicit_named_and_audited(study):
    load(study, "roster", "participant,excluded\nP1,withdrew\nP2,withdrew\n")
    report = load(study, "roster", "participant,excluded\nP1,no\n")
    assert report.notes[0] == 'Warning: This lifts the exclusion of "P1".'
    change_mailing(study, "P2", table(study, "mailings")[1]["mailing"], True, "coordinator", "a slip")
    assert [row["participant"] for row in table(study, "audit") if row["action"] == "lift exclusion"] == ["P1", "P2"]
    assert set(statuses(study, "participants").values()) == {"expected"}


@pytest.mark.parametrize(
    ("first", "second", "expected", "is_warned"),
    [
        ("A,06-01", "B,07-01", ["A,06-01", "B,07-01"], False),
        ("A,06-01", "A,06-02", ["A,06-02"], False),
        ("A,06-01", "A,07-01", ["A,07-01"], True),
        ("A,06-01", "B,06-01", ["B,06-01"], False),
        ("A,06-01", "A,06-01 A,07-01", ["A,06-01", "A,07-01"], False),
        ("A,06-01", "B,06-01 A,06-01", ["A,06-01", "B,06-01"], False),
        ("B,07-01", "A,06-01", ["A,06-01", "B,07-01"], True),
        ("A,06-01 B,07-01", "A,06-01", ["A,06-01", "B,07-01"], False),
        ("A,06-01 B,07-01", "B,07-03", ["A,06-01", "B,07-03"], False),
        ("A,06-01", ",", ["A,06-01"], False),
        (",", "A,06-01", ["A,06-01"], False),
        (",06-01", ",06-02", [",06-02"], False),
        (",06-01", ",07-01", [",06-01", ",07-01"], False),
        ("A,", "B,", ["B,"], True),
    ],
)
def test_r9_a_row_corrects_a_mailing_or_is_a_further_one(study, first, second, expected, is_warned):
    for rows in (first, second):
        text = "".join(f"P1,{row.replace(',0', ',2024-0')}\n" for row in rows.split())
        report = load(study, "roster", "participant,serial,mailed\n" + text)
    assert [row.replace("2024-", "") for row in mailings(study, "serial", "mailed")] == expected
    assert any(note.startswith("Warning: For") for note in report.notes) == is_warned
    assert load(study, "roster", "participant,serial,mailed\n" + text).changed == 0


@pytest.fixture
def rewear(study):
    """P1's first device came back unworn, and P2's valid."""
    add_route(study, "all", "unused")
    load(study, "roster", f"participant,site,age,serial,mailed\nP1,North,50,{A},2024-06-01\nP2,North,60,,2024-06-01\n")
    agd(study.inbox / "a.agd", "P1", A, ())
    agd(study.inbox / "b.agd", "P2", "MOS2E00000009")
    ingest(study)
    mail(study)
    return study


def test_r9_r10_a_rewear_batch_adds_a_device_that_is_out(rewear):
    before = queries.by_site(rewear)[0], queries.returns_by_day(rewear)
    load(rewear, "roster", f"participant,serial,mailed,due\nP1,{B},2024-07-01,2099-01-01\n")
    assert mailings(rewear, "serial", "site", "age", "state")[:2] == [f"{A},North,50.0,back", f"{B},North,50.0,out"]
    assert statuses(rewear, "participants")["P1"] == "expected" and not mail(rewear) and not open_alerts(rewear)
    (site,) = queries.by_site(rewear)
    assert [(own["returned"], own["visits_back"], own["out"]) for own in (before[0], site)] == [(2, 2, 0), (2, 2, 1)]
    assert queries.returns_by_day(rewear) == before[1] == [("2024-06-10", 2, 1)]
    assert [(step.title, step.number) for step in participant_flow(rewear)][1:] == [
        ("Device returned", 2),
        ("Valid", 1),
    ]


def test_r11_an_overdue_rewear_names_the_device_that_is_out(rewear):
    load(rewear, "roster", f"participant,serial,mailed\nP1,{B},2024-07-01\n")
    sent = mail(rewear)
    assert "overdue" in sent and B in sent and A not in sent
    assert [queries.participants(rewear, serial)[1] for serial in (A, B)] == [1, 1]


def test_r12_a_wrong_diary_is_reported_and_undone(study):
    agd(study.inbox / "a.agd", "P1", A, range(9), 9)
    agd(study.inbox / "b.agd", "P1", A, range(9), 9, "2025-06-03")
    ingest(study)
    before = table(study, "days")
    load(
        study,
        "diary",
        DIARY + "P1,wear,2025-06-05,2025-06-11\nP1,wear,2023-06-05,2023-06-11\nP7,wear,2024-06-05,2024-06-11\n",
    )
    assert "diary_disagrees" in flags(study) and table(study, "days") != before
    notes = " ".join(load(study, "diary", DIARY + "P1,sleep,2024-06-03 23:00,2024-06-04 06:00\n").notes)
    assert "P1 (1 row beginning 2023-06-05, from upload 1)" in notes and "had rows for P7" in notes
    assert [row["recording"] for row in table(study, "diary")] == [None, 1, 2, None]
    assert "3 dropped" in cli(study, "undo", 1).stdout
    assert [(row["event"], row["start"], row["upload"]) for row in table(study, "diary")] == [
        ("sleep", "2024-06-03T23:00:00", 2)
    ]
    assert table(study, "days") == before


def test_r13_sites_and_visits_have_one_spelling_and_a_slip_can_be_removed(study):
    load(study, "roster", "participant,site,visit\nP1,south,Baseline\nP2,South,baseline\nP3,South,Baseline\n")
    load(study, "roster", "participant,site,visit\nP1,SOUTH,BASELINE\nP4,south ,11\n")
    assert set(mailings(study, "site", "visit")) == {"South,Baseline", "South,11"}
    load(study, "roster", "participant,visit\nP4,Baseline\n")
    change_mailing(study, "P4", table(study, "mailings")[3]["mailing"], False, "coordinator", "a slip")
    assert {row[1] for row in people(study)} == {"Baseline"}
    for visit in (11, 1):
        load(study, "roster", f"participant,visit,mailed\nP5,{visit},2024-06-01\n")
    assert people(study)[-1][:2] == ("P5", "1") and len(people(study)) == 5


def test_r15_impossible_mailings_are_warned_about(study):
    load(study, "roster", f"participant,serial,mailed\nP1,{A},2024-06-01\n")
    report = load(study, "roster", f"participant,serial,mailed\nP2,{A},2024-06-02\nP3,{B},2062-06-01\n")
    assert report.notes == [
        "Warning: Check the year of: P3 (mailed 2062-06-01).",
        f"Warning: One device cannot be with two people at once: {A} (to P1 on 2024-06-01 and to P2 on 2024-06-02).",
    ]


def test_a_dry_run_says_what_would_change_and_stores_nothing(study, tmp_path):
    load(study, "roster", "participant,site\nP1,North\n")
    (path := tmp_path / "list.csv").write_text("participant,site\nP1,South\nP2,South\n")
    before = list(study.db.iterdump())
    said = cli(study, "import", "roster", path, "--dry-run").stdout
    assert "site from North to South" in said and "Added for P2" in said and "Nothing was stored" in said
    assert "Dropped for P1" in cli(study, "undo", "--dry-run").stdout and list(study.db.iterdump()) == before
    assert "Upload 2: 1 row added, 1 changed, 0 dropped" in cli(study, "import", "roster", path).stdout


def test_undoing_an_earlier_upload_keeps_the_later_ones_and_removes_only_its_own_people(study):
    add_route(study, "all", "unused")
    load(study, "roster", "participant,site,mailed\nP1,North,2024-06-01\n")
    load(study, "roster", "participant,site,mailed\nP1,Nroth,2024-06-01\nTYPO,North,2024-06-01\nP3,North,\n")
    load(study, "roster", "participant,age\nP1,50\nP3,60\n")
    cli(study, "undo", 2, "--why", "wrong file")
    assert mailings(study, "participant", "site", "age") == ["P1,North,50.0", "P3,,60.0"]
    assert [row["participant"] for row in study.all("select * from alerts")] == ["P1"] and "TYPO" not in mail(study)
    assert [bool(row["undone"]) for row in exported(study, "imports")] == [False, True, False]
    assert "undone already" in cli(study, "undo", 2, expect=2).stderr
    assert [imports.undo(study, None, "coordinator").upload for _ in range(2)] == [3, 1]
    assert "no upload to undo" in cli(study, "undo", expect=2).stderr and people(study) == []


def test_a_removed_mailing_stays_removed_when_an_earlier_upload_is_undone(study):
    load(study, "roster", "participant,serial,mailed\nP1,A,2024-06-01\n")
    load(study, "roster", "participant,serial,mailed\nP1,B,2024-07-01\nP1,C,2024-08-01\n")
    change_mailing(study, "P1", table(study, "mailings")[1]["mailing"], False, "coordinator", "a slip")
    imports.undo(study, 1, "coordinator")
    assert mailings(study, "serial", "mailing") == ["C,2.2"]


def test_an_undo_that_would_lose_a_later_upload_is_refused(study):
    rows = "P1,1,MOS2E00000001,2024-01-02\nP1,2,MOS2E00000002,2024-03-02\n"
    load(study, "roster", f"participant,visit,serial,mailed\n{rows}")
    change_mailing(study, "P1", "1.2", False, "Kim", "a slip")
    load(study, "roster", "participant,serial,mailed,excluded\nP1,MOS2E00000003,2024-02-02,died\n")
    before = table(study, "mailings"), table(study, "imports")
    with pytest.raises(WearwatchError, match="upload 3 says"):
        imports.undo(study, 2, "Kim")
    assert (table(study, "mailings"), table(study, "imports")) == before


def test_a_diary_end_without_a_time_is_named_after_a_start_with_one(study):
    report = load(study, "diary", "participant,event,start,end\nP1,wear,2024-06-03 08:00,2024-06-09\n")
    assert report.has_warnings
    assert "begins: P1 at 2024-06-09 00:00. To include the day, add 24:00" in " ".join(report.notes)
    report = load(study, "diary", "participant,event,start,end\nP1,wear,2024-06-03 08:00,2024-06-09 24:00\n")
    assert "24:00" not in " ".join(report.notes) and table(study, "diary")[0]["end"].startswith("2024-06-10")


def test_an_undo_that_brings_back_a_removed_mailing_warns(study):
    for day in (2, 3):
        load(
            study,
            "roster",
            f"participant,serial,mailed\nP1,MOS2E00000001,2024-06-02\nP1,MOS2E00000002,2024-07-0{day}\n",
        )
    change_mailing(study, "P1", "1.2", False, "Kim", "never sent")
    report = imports.undo(study, 2, "Kim")
    assert report.has_warnings and "that upload 3 removed" in " ".join(report.notes)
