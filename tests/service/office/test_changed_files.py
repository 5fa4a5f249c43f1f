"""A file changes after someone has said whose it is, or is only part of what it should be."""

import pytest

from tests.support import (
    agd,
    cli,
    configure,
    count_file,
    flags,
    gt3x,
    ingest,
    load,
    open_alerts,
    people,
    reason,
    statuses,
    table,
)
from wearwatch.office import actions
from wearwatch.store.files import count_outdated

A, B = "MOS2E00000001", "MOS2E00000002"
ROSTER = f"participant,serial,mailed\nP1,{A},2024-06-02\nP2,{B},2024-06-02\n"


def assigned_while_unreadable(study):
    load(study, "roster", ROSTER)
    (path := study.inbox / "download.agd").write_bytes(b"junk" * 500)
    ingest(study)
    actions.assign(study, 1, "P1", "Kim")
    return path


def test_an_assignment_does_not_pass_to_someone_elses_file_of_the_same_name(study):
    agd(assigned_while_unreadable(study), "P2", B)
    ingest(study)
    assert people(study) == [("P1", "1", "needs_review", None), ("P2", "1", "needs_review", None)]
    assert 'assigned to "P1" before it changed' in reason(study, "P2")
    actions.assign(study, 1, "P2", "Kim")
    assert statuses(study, "participants") == {"P1": "overdue", "P2": "valid"}
    actions.assign(study, 1, "", "Kim")
    assert statuses(study, "participants") == {"P1": "overdue", "P2": "valid"}


@pytest.mark.parametrize("serial", [A, ""])
def test_an_assignment_holds_for_a_good_copy_that_nothing_speaks_against(study, serial):
    agd(assigned_while_unreadable(study), "", serial)
    ingest(study)
    assert statuses(study, "participants") == {"P1": "valid", "P2": "overdue"}


@pytest.mark.parametrize("is_assigned", [True, False])
def test_a_table_under_a_name_that_says_nothing_keeps_its_results_when_overwritten(study, is_assigned):
    load(study, "roster", "participant\nP1\nP2\n")
    count_file(path := study.inbox / "export.csv")
    ingest(study)
    if is_assigned:
        actions.assign(study, 1, "P1", "Kim")
    count_file(path, range(2), hours=(9, 21))
    ingest(study)
    assert sorted(row["valid_days"] for row in table(study, "recordings")) == [2, 7]
    assert statuses(study, "participants")["P1"] == ("needs_review" if is_assigned else "expected")
    actions.assign(study, 1, "P1", "Kim")
    actions.assign(study, 2, "P2", "Kim")
    assert people(study) == [("P1", "1", "valid", 7), ("P2", "1", "needs_rewear", 2)]


@pytest.mark.parametrize("name", ["P1.csv", "export.csv"])
def test_of_a_table_that_is_corrected_the_correction_counts(study, name):
    load(study, "roster", "participant\nP1\n")
    count_file(path := study.inbox / name, range(6))
    ingest(study)
    actions.assign(study, 1, "P1" * (name != "P1.csv"), "Kim")
    count_file(path)
    ingest(study)
    assert people(study) == [("P1", "1", "valid", 7)]


def export_cut_after(study, lines, lost_letters):
    load(study, "roster", ROSTER)
    path = count_file(study.inbox / "P1.csv", serial=A)
    text = "".join(path.read_text().splitlines(keepends=True)[:lines])
    path.write_text(text[: len(text) - lost_letters])
    ingest(study)


@pytest.mark.parametrize("lost_letters", [1, 2, 5], ids=["the line end", "in a number", "in a row"])
def test_nobody_is_asked_for_a_rewear_because_a_csv_was_cut(study, lost_letters):
    export_cut_after(study, 3600, lost_letters)
    assert statuses(study, "participants")["P1"] == "needs_review" and "may be incomplete" in reason(study, "P1")
    assert "device fault" not in reason(study, "P1")
    assert not any("wear a device again" in alert["action"] for alert in open_alerts(study))


def test_a_csv_that_ends_whole_but_long_before_its_download_says_so(study):
    export_cut_after(study, 3600, 0)
    assert "check that the export is whole" in reason(study, "P1")


@pytest.mark.parametrize("lines", [5 * 1440, None])
def test_a_csv_with_enough_days_needs_no_last_line_end(study, lines):
    export_cut_after(study, lines, 1)
    assert statuses(study, "participants")["P1"] == "valid" and "cut_off" not in flags(study)


def test_process_also_measures_again_what_lies_outside_the_inbox(study, tmp_path):
    cli(study, "process", gt3x(tmp_path / "elsewhere" / "P1.gt3x"))
    configure(study, "calibration", still_sd_mg=12)
    study.sync_settings()
    assert count_outdated(study) == 1
    assert "P1.gt3x" in cli(study, "process").stdout and count_outdated(study) == 0
