"""A file changes after someone has said whose it is, or is only part of what it should be."""

import os
from datetime import date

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
from wearwatch.office import actions, consent
from wearwatch.store.intake.files import count_outdated
from wearwatch_schemas.errors import WearwatchError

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


@pytest.mark.parametrize(("serial", "status"), [(A, "valid"), ("", "needs_review")])
def test_an_assignment_holds_for_a_good_copy_only_with_another_clue(study, serial, status):
    agd(assigned_while_unreadable(study), "", serial)
    ingest(study)
    assert statuses(study, "participants") == {"P1": status, "P2": "overdue" if serial else "expected"}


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
    assert statuses(study, "participants")["P1"] == ("valid" if is_assigned else "expected")
    assert [row["participant"] for row in table(study, "recordings") if row["counted"]] == ["P1"] * is_assigned
    actions.assign(study, 1, "P1", "Kim")
    actions.assign(study, 2, "P2", "Kim")
    assert people(study) == [("P1", "1", "valid", 7), ("P2", "1", "needs_rewear", 2)]


def test_a_table_under_its_participants_name_is_corrected_by_saving_it_again(study):
    load(study, "roster", "participant\nP1\n")
    for days in (6, 7):
        count_file(study.inbox / "P1.csv", range(days))
        ingest(study)
    assert people(study) == [("P1", "1", "valid", 7)] and len(table(study, "recordings")) == 1


def assigned_and_corrected(study, before=lambda: None):
    load(study, "roster", "participant\nP1\nP2\n")
    count_file(path := study.inbox / "export.csv")
    ingest(study)
    actions.assign(study, 1, "P1", "Kim")
    before()
    count_file(path, range(6))
    ingest(study)
    assert "nothing shows that it is still theirs" in open_alerts(study)[-1]["evidence"]
    actions.assign(study, 2, "P1", "Kim")
    return path


def test_a_confirmed_correction_counts_also_after_the_name_is_used_again(study):
    path = assigned_and_corrected(study)
    assert people(study)[0] == ("P1", "1", "valid", 6)
    count_file(path, start="2024-07-01")
    ingest(study)
    actions.assign(study, 3, "P2", "Kim")
    assert people(study) == [("P1", "1", "valid", 6), ("P2", "1", "valid", 7)]


def test_a_window_is_looked_at_again_after_a_correction(study):
    assigned_and_corrected(
        study, lambda: actions.set_window(study, 1, (date(2024, 6, 3), date(2024, 6, 7)), "Kim", "x")
    )
    assert "has to be looked at again" in reason(study, "P1")


def test_a_file_of_someone_erased_is_not_measured_again_when_it_is_touched(study):
    load(study, "roster", "participant\nP1\nP2\n")
    consent.erase(study, "P1", "Kim", "asked")
    count_file(path := study.inbox / "export.csv")
    ingest(study)
    actions.assign(study, 1, "P1", "Kim", is_confirmed=True)
    os.utime(path, (1e9, 1e9))
    for _ in range(2):
        ingest(study)
        load(study, "roster", "participant\nP3\n")
    assert not study.one("select 1 from days")


def downloaded_after_the_next_wearer(study, name):
    load(study, "roster", f"participant,serial,mailed\nP1,{A},2024-06-02\nP2,{A},2024-06-14\n")
    agd(study.inbox / "download.agd", "P1", A, days=9)
    ingest(study)
    agd(study.inbox / name, "P1" if name == "download.agd" else "P2", A, [*range(7), *range(12, 19)], days=21)
    ingest(study)


def test_the_next_wearers_download_under_the_same_name_leaves_the_first_result(study):
    downloaded_after_the_next_wearer(study, "download.agd")
    assert people(study)[0] == ("P1", "1", "valid", 7)


def test_erasing_does_not_take_a_later_download_that_may_be_someone_elses(study):
    downloaded_after_the_next_wearer(study, "other.agd")
    with pytest.raises(WearwatchError, match="may also hold someone else's days"):
        consent.erase(study, "P1", "Kim", "asked")
    actions.dismiss(study, 2, "Kim", "to be erased")
    consent.erase(study, "P1", "Kim", "asked")
    assert not study.one("select 1 from recordings where sha256 is not null")


def test_a_cut_first_file_of_two_that_are_joined_goes_to_review(study):
    load(study, "roster", f"participant,serial,mailed\nP1,{A},2024-06-02\nP1,{B},2024-06-02\n")
    path = count_file(study.inbox / "P1 a.csv", days=3, serial=A)
    path.write_text("".join(path.read_text().splitlines(keepends=True)[:3600])[:-5])
    count_file(study.inbox / "P1 b.csv", range(1), 2, "2024-06-06", B)
    ingest(study)
    assert statuses(study, "participants") == {"P1": "needs_review"} and "may be incomplete" in reason(study, "P1")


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
