"""Nobody gets another's days. R-numbers are rows of the shared cases."""

import shutil

import numpy as np
import pytest

from benchmarks.people import write_minutes
from tests.support import (
    add_route,
    agd,
    cli,
    count_file,
    flags,
    ingest,
    load,
    mail,
    number_of,
    open_alerts,
    people,
    reason,
    statuses,
    table,
)
from wearwatch.office import actions, imports
from wearwatch_schemas.errors import Unconfirmed, WearwatchError

A, B, C = (f"MOS2E0000000{n}" for n in (1, 2, 3))
ROSTER = "participant,serial,mailed\n"


def owners(study):
    return {row["file"]: row["participant"] for row in table(study, "recordings")}


def counted_days(study):
    return [(row["participant"], row["date"][5:]) for row in table(study, "days", counted=True) if row["valid"]]


@pytest.mark.parametrize("roster_first", [True, False])
def test_r1_a_typo_in_the_header_joins_nobody(study, roster_first):
    roster = f"{ROSTER}1010,{A},2024-06-01\n1011,{B},2024-06-05\n"
    add_route(study, "all", "unused")
    if roster_first:
        load(study, "roster", roster)
    agd(study.inbox / "typo.agd", "1011", A, days=4)
    agd(study.inbox / "own.agd", "1011", B, days=2, start="2024-06-07")
    ingest(study)
    load(study, "roster", roster)
    assert people(study) == [("1010", "1", "needs_review", None), ("1011", "1", "needs_review", 2)]
    assert 'mailed to "1010"' in reason(study, "1011") and '"1010" is overdue' in reason(study, "1011")
    assert owners(study)["typo.agd"] == "" and not counted_days(study)
    sent = mail(study)
    assert "ID in doubt" in sent and "again" not in sent and "Call" not in sent
    with pytest.raises(WearwatchError, match="whose the file in doubt is"):
        actions.decide(study, "1010", None, "accept", "coordinator", "fine")
    actions.assign(study, number_of(study, "typo.agd"), "1010", "coordinator")
    assert people(study) == [("1010", "1", "valid", 4), ("1011", "1", "needs_rewear", 2)]
    assert [row["code"] for row in open_alerts(study)] == ["too_few_days"]


@pytest.mark.parametrize(
    ("file", "subject", "roster", "owner"),
    [
        ("1010.agd", "1011", "", ""),
        ("1010_week1.agd", "1011", "participant\n1011\n", ""),
        ("download 3.agd", "1011", "", "1011"),
        ("0042.agd", "42", "", "42"),
        ("1099.agd", "1010", f"{ROSTER}1010,{A},2024-06-01\n", "1010"),
        ("1011.agd", "1010", f"{ROSTER}1010,{A},2024-06-01\n1011,,\n", ""),
        ("1011.agd", "", f"{ROSTER}1010,{A},2024-06-01\n1011,,\n", ""),
        ("1099.agd", "", f"{ROSTER}1010,{A},2024-06-01\n", ""),
        ("x.agd", "1O10", f"{ROSTER}1010,{A},2024-06-01\n", ""),
        ("x.agd", "1011", f"{ROSTER}1010,{A},\n1011,{B},\n", ""),
        # The last wearer's name was left in the template.
        ("x.agd", "1010", f"{ROSTER}1010,{A},2024-05-20\n1011,{A},2024-06-02\n", ""),
        ("x.agd", "1011", f"{ROSTER}1010,{A},2024-05-20\n1011,{A},2024-06-02\n", "1011"),
        ("x.agd", "", f"{ROSTER}1010,{A},2024-06-01\n1011,{A},2024-06-02\n", ""),
        ("x.agd", "", f"{ROSTER}1010,{A},2024-05-25\n1011,{A},2024-06-11\n", "1010"),
        ("x.agd", "", f"{ROSTER}1010,{A},2024-01-01\n", ""),
        ("x.agd", "1011", f"{ROSTER}1010,{A},2024-01-01\n1011,,2024-06-01\n", "1011"),
        ("x.agd", "1011", f"{ROSTER}1011,,2024-09-01\n", ""),
        ("x.agd", "1011", f"{ROSTER}1011,{A},2062-06-01\n", ""),
    ],
)
def test_all_clues_are_weighed_together(study, file, subject, roster, owner):
    agd(study.inbox / file, subject, A, days=1.5)
    ingest(study)
    if roster:
        load(study, "roster", roster)
    assert owners(study) == {file: owner} and ("id_mismatch" in flags(study)) == (not owner)


def test_r2_two_devices_for_the_same_days_are_reviewed(study):
    load(study, "roster", "participant\nP1\nP2\n")
    agd(study.inbox / "a.agd", "P1", A)
    agd(study.inbox / "b.agd", "P1", B, range(5))
    ingest(study)
    assert statuses(study, "participants")["P1"] == "needs_review" and "a.agd and b.agd" in reason(study, "P1")
    assert not counted_days(study)
    actions.assign(study, number_of(study, "a.agd"), "P2", "coordinator")
    assert people(study) == [("P1", "1", "valid", 5), ("P2", "1", "valid", 7)]


@pytest.mark.parametrize(
    ("roster", "second_start", "status", "days"),
    [
        (f"{ROSTER}P1,{A},2024-06-01\nP1,{B},2024-06-01\n", "2024-06-03", "valid", 5),
        (f"{ROSTER}P1,,2024-06-01\n", "2024-06-08", "needs_review", None),
        (f"{ROSTER}P1,,2024-06-01\nP1,,2024-06-06\n", "2024-06-08", "valid", 7),
        ("participant\nP1\n", "2024-06-06", "needs_review", 5),
    ],
)
def test_two_devices_count_together_only_where_the_roster_allows(study, roster, second_start, status, days):
    load(study, "roster", roster)
    agd(study.inbox / "a.agd", "P1", A, days=5)
    agd(study.inbox / "b.agd", "P1", B, days=5, start=second_start)
    ingest(study)
    assert people(study) == [("P1", "1", status, days)]


def test_tables_without_a_serial_are_one_download_only_if_they_moved_alike(study):
    def week(seed):
        bouts = np.random.default_rng(seed).exponential(400, (7, 144)) * (np.arange(144) // 36 > 0)
        return np.repeat(bouts.ravel(), 10).astype(int)

    for folder, minutes in (("a", week(0)), ("b", week(0)[:-1440] + (week(0)[:-1440] > 0))):
        (study.inbox / folder).mkdir()
        write_minutes(study.inbox / folder / "P1.csv", np.datetime64("2024-06-03").item(), minutes)
    ingest(study)
    assert people(study) == [("P1", "1", "valid", 7)]
    write_minutes(study.inbox / "P1.csv", np.datetime64("2024-06-03").item(), week(1))
    ingest(study)
    assert statuses(study, "participants") == {"P1": "needs_review"}


@pytest.mark.parametrize("names", [("P1.csv", "P2.csv"), ("P2.csv", "P1.csv")])
def test_one_content_under_two_peoples_names_is_nobodys(study, names):
    original = count_file(study.inbox / names[0])
    ingest(study)
    shutil.copy(original, study.inbox / "backup.csv")
    ingest(study)
    assert people(study) == [(names[0][:2], "1", "valid", 7)]
    shutil.copy(original, study.inbox / names[1])
    ingest(study)
    assert people(study) == [] and set(owners(study).values()) == {""}
    actions.assign(study, number_of(study, names[1]), "P2", "coordinator")
    assert people(study) == [("P2", "1", "valid", 7)]


def test_an_assignment_covers_other_exports_and_a_longer_download(study):
    load(study, "roster", f"{ROSTER}1010,{A},2024-06-01\n1011,{B},2024-06-01\n")
    agd(study.inbox / "a.agd", "1011", A, days=5)
    count_file(study.inbox / f"{A}.csv", days=5, serial=A)
    ingest(study)
    assert set(owners(study).values()) == {""} and "not_reinitialized" not in flags(study)
    actions.assign(study, number_of(study, "a.agd"), "1010", "coordinator")
    agd(study.inbox / "longer.agd", "1011", A)
    ingest(study)
    assert people(study) == [("1010", "1", "valid", 7), ("1011", "1", "overdue", None)]


def test_the_next_wearer_of_a_device_not_set_up_anew_never_gets_the_first_ones_days(study):
    agd(study.inbox / "first.agd", "P1", A)
    agd(study.inbox / "second.agd", "P2", A, [*range(7), 10, 11, 12, 13], 14)
    ingest(study)
    assert owners(study) == {"second.agd": "", "first.agd": "P1"}
    actions.assign(study, number_of(study, "second.agd"), "P2", "coordinator")
    actions.assign(study, number_of(study, "first.agd"), "P1", "coordinator")
    assert [day for person, day in counted_days(study) if person == "P2"] == ["06-13", "06-14", "06-15", "06-16"]


def test_the_same_days_do_not_count_for_two_visits(study):
    load(study, "roster", f"participant,visit,serial,mailed\nP1,1,{A},2024-06-01\nP1,2,{B},2024-06-02\n")
    agd(study.inbox / "a.agd", "P1", A)
    agd(study.inbox / "b.agd", "P1", B)
    ingest(study)
    actions.decide(study, "P1", "2", "accept", "coordinator", "both")
    assert "Accepting does not make a day count twice" in reason(study, "P1")
    assert [row[2] for row in people(study)] == ["valid", "needs_review"] and len(counted_days(study)) == 7


def test_r14_a_mistyped_id_is_asked_about(study):
    load(study, "roster", "participant\n1010\n")
    agd(study.inbox / f"{A}.agd", "", A)
    ingest(study)
    with pytest.raises(Unconfirmed, match='Did you mean "1010"'):
        actions.assign(study, 1, "1019", "coordinator")
    assert "add --yes" in cli(study, "assign", 1, "1019", expect=2).stderr
    assert statuses(study, "participants") == {"1010": "expected"}
    assert "1019: valid" in cli(study, "assign", 1, "1019", "--yes").stdout


def test_r18_joined_devices_go_by_one_number_in_every_table(study):
    count_file(study.inbox / "b" / "P1.csv", days=4, serial=A)
    count_file(study.inbox / "a" / "P1.csv", days=3, start="2024-06-07", serial=B)
    ingest(study)
    (row,) = table(study, "participants")
    assert {row["recording"]} == {own["period"] for own in table(study, "recordings")} == {number_of(study, "b/P1.csv")}
    assert [own["counted"] for own in table(study, "recordings")] == [1, 1]


def test_a_test_download_is_dismissed_with_its_exports_and_can_be_restored(study):
    load(study, "roster", f"participant,serial,mailed,due\nP1,{A},2024-06-05,2099-01-01\n")
    agd(study.inbox / "test.agd", "P1", A, days=0.01)
    count_file(study.inbox / "test.csv", days=0.01, serial=A)
    ingest(study)
    assert statuses(study, "participants") == {"P1": "needs_review"} and "a test in the office" in reason(study, "P1")
    cli(study, "dismiss", 1, "--why", "a test")
    assert set(statuses(study).values()) == {"dismissed"} and not open_alerts(study) and not table(study, "counts")
    assert statuses(study, "participants") == {"P1": "expected"}
    cli(study, "dismiss", 2, "--why", "a slip", "--undo")
    assert "dismissed" not in statuses(study).values()


def test_a_dismissed_file_counts_once_a_real_download_takes_its_place(study):
    count_file(study.inbox / "P1.csv", days=0.01, serial=A)
    (notes := study.inbox / "P2.csv").write_text("Not yet")
    ingest(study)
    for recording in (1, 2):
        actions.dismiss(study, recording, "coordinator", "not a recording")
    cli(study, "process")
    assert people(study) == []
    count_file(study.inbox / "P1.csv", serial=A)
    count_file(notes, serial=B)
    ingest(study)
    assert statuses(study, "participants") == {"P1": "valid", "P2": "valid"}


def test_undoing_the_roster_ends_the_doubt_that_it_raised(study):
    agd(study.inbox / "a.agd", "P1", A)
    ingest(study)
    report = load(study, "roster", f"{ROSTER}P2,{A},2024-06-01\n")
    assert "a.agd (from P1 to nobody)" in " ".join(report.notes)
    imports.undo(study, None, "coordinator")
    assert people(study) == [("P1", "1", "valid", 7)] and not open_alerts(study)


def test_assigning_to_the_wrong_listed_person_is_asked_about_and_then_reviewed(study):
    load(study, "roster", f"{ROSTER}1010,{A},2024-06-01\n1011,{B},2024-06-01\n1012,{C},2024-06-01\n")
    agd(study.inbox / "a.agd", "1011", A)
    agd(study.inbox / "c.agd", "1012", C, range(2))
    ingest(study)
    assert 'Nothing points to "1012"' in cli(study, "assign", 1, "1012", expect=2).stderr
    actions.assign(study, 1, "1012", "a program")
    assert statuses(study, "participants")["1012"] == "needs_review"
