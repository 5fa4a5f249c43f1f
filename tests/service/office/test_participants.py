"""IDs, visits, joined devices, windows, decisions, and updating without the raw files."""

import os
import shutil
from datetime import date, timedelta

import pytest

from tests.support import (
    DAY,
    START,
    cli,
    configure,
    count_file,
    exported,
    flags,
    gt3x,
    ingest,
    load,
    open_alerts,
    people,
    seconds_of,
    statuses,
    table,
)
from wearwatch.office import actions, assessing
from wearwatch.text import ids

DIARY = "participant,event,start,end\n"


def window(study):
    (row,) = [row for row in table(study, "recordings") if row["status"] in ("valid", "invalid")]
    return row["window_start"][5:], row["window_end"][5:], row["window_source"]


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("MOS2E00000001 (2024-01-31).gt3x", ""),
        ("0042 (2024-01-31)60secDataTable.csv", "0042"),
        ("P 17_MOS2E00000001 (2024-01-31)RAW.csv.gz", "P 17"),
        ("2OSAC.10.GT3X", "2OSAC.10"),
        ("P1 (2).agd", "P1"),
    ],
)
def test_ids_from_file_names(name, expected):
    assert next(iter(ids.name_clues(name, None).likely), "") == expected


@pytest.mark.parametrize(("subject", "listed"), [(" p1 ", "P1"), ("1001", "1001.0"), ("0042", "42"), ("P 17", "P17")])
def test_spellings_that_are_the_same_participant(study, subject, listed):
    gt3x(study.inbox / "a.gt3x", Subject_Name=subject)
    ingest(study)
    load(study, "roster", f"participant\n{listed}\n")
    assert people(study) == [(listed.removesuffix(".0"), "1", "needs_rewear", 0)]


def test_leading_zeros_are_kept_and_tell_listed_people_apart(study):
    load(study, "roster", "participant\n007\n7\n")
    gt3x(study.inbox / "a.gt3x", Subject_Name="007")
    ingest(study)
    assert statuses(study, "participants") == {"007": "needs_rewear", "7": "expected"}


def test_a_diary_whose_ids_lost_their_zeros_still_matches(study):
    count_file(study.inbox / "0042.csv", range(9), 9)
    ingest(study)
    load(study, "diary", DIARY + "42,wear,2024-06-05,2024-06-11\n")
    assert window(study) == ("06-05", "06-11", "log")


def test_the_roster_names_a_nameless_file_and_lists_what_did_not_match(study):
    gt3x(study.inbox / "MOS2E00000001 (2024-06-10).gt3x", Subject_Name="MOS2E00000001")
    gt3x(study.inbox / "b.gt3x", Subject_Name="P99", Serial_Number="MOS2E00000002")
    ingest(study)
    assert [row["participant"] for row in table(study, "recordings")] == ["", "P99"]
    report = load(
        study, "roster", "participant,serial,mailed\nP1,MOS2E00000001,2024-01-05\nP2,mos2e00000001,2024-06-01\n"
    )
    assert "not on the roster: P99" in report.notes[0]
    assert statuses(study, "participants") == {"P1": "overdue", "P2": "needs_rewear", "P99": "needs_review"}


def test_expected_overdue_and_excluded(study):
    soon = study.today + timedelta(1)
    load(
        study,
        "roster",
        f"participant,mailed,due,excluded\nA,2024-01-01,{soon},\nB,2024-01-01,,\nC,,,no\nD,,,withdrew\n",
    )
    assert statuses(study, "participants") == {"A": "expected", "B": "overdue", "C": "expected", "D": "excluded"}
    assert all(row["reason"] for row in table(study, "participants"))
    # As if time had passed since the last assessment.
    study.run("update participants set status = 'expected', cause = 'awaited' where key = 'b'")
    study.mark_overdue()
    assessing.catch_up(study)
    assert statuses(study, "participants")["B"] == "overdue"


@pytest.mark.parametrize(
    ("days", "recording", "participant"),
    [
        (5, "valid", "valid"),
        (4, "valid", "needs_review"),
        (2, "invalid", "needs_review"),
        (0, "invalid", "needs_rewear"),
    ],
)
def test_under_opachs_rule_review_at_four_days_or_fewer(new_study, days, recording, participant):
    study = new_study(window={"rule": "opach"})
    count_file(study.inbox / "P1.csv", range(days))
    ingest(study)
    assert (statuses(study)["P1.csv"], people(study)) == (recording, [("P1", "1", participant, days)])


@pytest.mark.parametrize(
    ("start", "days", "hours"),
    [
        ("2024-06-03 00:00", 1, [24]),
        ("2024-06-03 10:00", 0.5, [12]),
        ("2024-06-03 18:00", 1.25, [6, 24]),
        ("2024-06-03 18:00", 0.5, [6, 6]),
    ],
)
def test_every_calendar_day_touched_is_listed(study, start, days, hours):
    count_file(study.inbox / "P1.csv", days=days, start=start)
    ingest(study)
    assert [row["hours"] for row in table(study, "days")] == hours


def test_set_up_in_one_zone_worn_in_another_processed_in_a_third(new_study, tmp_path):
    path, found = gt3x(tmp_path / "a.gt3x", TimeZone="02:00:00"), []
    for machine in ({"TZ": "Asia/Kathmandu", "LC_ALL": "C"}, {"TZ": "America/St_Johns"}):
        study = new_study(timezone="Europe/Berlin")
        load(study, "roster", "participant,timezone\nP1,America/Chicago\n")
        cli(study, "process", path, env=machine)
        found.append([exported(study, name, env=machine) for name in ("epochs", "days")])
    assert found[0] == found[1]
    assert (found[0][0][0]["time"], found[0][1][0]["date"]) == ("2024-06-02T17:00:00-05:00", "2024-06-02")


@pytest.mark.parametrize(
    "roster", ["", "participant,visit\nP1,2\nP1,1\n", "participant,visit,mailed\nP1,1,2024-06-01\nP1,2,2025-06-01\n"]
)
def test_repeat_visits(study, roster):
    count_file(study.inbox / "a" / "P1.csv", range(6), start="2025-06-03")
    count_file(study.inbox / "b" / "P1.csv")
    ingest(study)
    if roster:
        load(study, "roster", roster)
    assert people(study) == [("P1", "1", "valid", 7), ("P1", "2", "valid", 6)]


def test_a_rewear_is_awaited_and_then_counts(study):
    count_file(study.inbox / "a" / "P1.csv", [])
    ingest(study)
    load(study, "roster", "participant,mailed,due\nP1,2024-06-01,\nP1,2024-07-01,2099-01-01\n")
    assert statuses(study, "participants") == {"P1": "expected"}
    count_file(study.inbox / "b" / "P1.csv", start="2024-07-03")
    ingest(study)
    assert people(study) == [("P1", "1", "valid", 7)]


def test_two_devices_in_a_row_are_one_wear_period(new_study):
    study = new_study(window={"days": 14})
    # Both run on 9 and 10 June; the second is put on at midnight between them.
    count_file(study.inbox / "a" / "P1.csv", range(7), 8, serial="MOS2E00000001")
    count_file(study.inbox / "b" / "P1.csv", range(1, 8), 8, "2024-06-09", serial="MOS2E00000002")
    ingest(study)
    assert people(study) == [("P1", "1", "valid", 14)]
    assert [(row["recording"], row["wear_hours"]) for row in table(study, "days")] == [(1, 16)] * 7 + [(2, 16)] * 7


def test_a_test_run_on_the_day_before_is_not_joined(study):
    count_file(study.inbox / "a" / "P1.csv", days=0.01, start="2024-06-02 16:00")
    count_file(study.inbox / "b" / "P1.csv")
    ingest(study)
    assert [(row["status"], row["period"]) for row in table(study, "recordings")] == [("invalid", 1), ("valid", 2)]


def test_one_download_counts_once_preferring_raw_and_longer(study):
    gt3x(study.inbox / "first.gt3x", seconds_of(range(START, START + 7200)))
    count_file(study.inbox / "MOS2E00000001 (2024-06-03)60sec.csv", days=1 / 12, serial="MOS2E00000001")
    ingest(study)
    assert sorted(statuses(study).items(), key=lambda pair: pair[1])[0] == ("first.gt3x", "invalid")
    gt3x(study.inbox / "second.gt3x", seconds_of(range(START, START + 14400)))
    ingest(study)
    assert [name for name, status in statuses(study).items() if status != "superseded"] == ["second.gt3x"]
    assert (len(people(study)), len(table(study, "days")), len(table(study, "counts"))) == (1, 1, 240)


def test_duplicates_are_found_by_content_and_a_move_is_none(study):
    original = gt3x(study.inbox / "a.gt3x")
    ingest(study)
    shutil.copy(original, study.inbox / "copy.bin")
    ingest(study)
    assert statuses(study) == {"a.gt3x": "invalid", "copy.bin": "duplicate"}
    original.rename(study.inbox / "renamed.gt3x")
    ingest(study)
    assert statuses(study) == {"renamed.gt3x": "invalid", "copy.bin": "duplicate"}


def test_a_file_overwritten_by_another_download_keeps_its_results(study):
    path = gt3x(study.inbox / "device.gt3x")
    ingest(study)
    gt3x(path, seconds_of(range(START + 30 * DAY, START + 30 * DAY + 70)), Subject_Name="P2", Start_Date=0)
    ingest(study)
    path.write_bytes(b"overwritten by mistake")
    ingest(study)
    assert sorted((row["participant"], row["status"]) for row in table(study, "recordings")) == [
        ("", "failed"),
        ("P1", "invalid"),
        ("P2", "invalid"),
    ]


def test_a_touched_or_grown_file_keeps_its_one_row(study):
    path = count_file(study.inbox / "P1.csv", days=2)
    ingest(study)
    os.utime(path, (1, 1))
    ingest(study)
    count_file(path)
    ingest(study)
    assert [(row["recording"], row["valid_days"]) for row in table(study, "recordings")] == [(1, 7)]


@pytest.fixture
def nine_days(study):
    """Assessed, and its file then removed: nothing below may need it."""
    path = count_file(study.inbox / "P1.csv", range(1, 10), 11)
    ingest(study)
    path.unlink()
    return study


def test_the_log_counts_unless_the_algorithm_has_more_valid_days(nine_days):
    assert window(nine_days) == ("06-04", "06-10", "algorithm")
    load(nine_days, "diary", DIARY + "P1,wear,2024-06-06 06:00,2024-06-12 22:00\n")
    assert window(nine_days) == ("06-06", "06-12", "log")
    load(nine_days, "diary", DIARY + "P1,wear,2024-06-07 06:00,2024-06-13 22:00\n")
    assert window(nine_days) == ("06-04", "06-10", "algorithm")
    configure(nine_days, "", preset='"kora"')
    assert exported(nine_days, "recordings")[0]["window_source"] == "log"


def test_a_changed_setting_updates_statuses_from_the_stored_series(nine_days):
    configure(nine_days, "validity", day_hours=17)
    assert "needs_rewear" in cli(nine_days, "status", "p1").stdout
    assert not any(row["valid"] for row in table(nine_days, "days"))


def test_a_changed_measuring_setting_reads_raw_files_again(study):
    gt3x(study.inbox / "a.gt3x")
    count_file(study.inbox / "P2.csv")
    ingest(study)
    configure(study, "calibration", still_sd_mg=500)
    study.sync_settings()
    assert statuses(study) == {"a.gt3x": "queued", "P2.csv": "valid"}
    ingest(study)
    assert table(study, "recordings")[0]["calibration_error_g"] > 0


def test_an_override_is_kept_with_who_when_and_why(nine_days):
    cli(
        nine_days,
        "review",
        "P1",
        "--window",
        "2024-06-05..2024-06-08",
        "--why",
        "ill afterwards",
        "--who",
        "coordinator",
    )
    assert window(nine_days) == ("06-05", "06-08", "reviewer") and people(nine_days) == [("P1", "1", "valid", 4)]
    (entry,) = table(nine_days, "audit")
    assert (entry["who"], entry["why"], entry["time"][:10]) == ("coordinator", "ill afterwards", str(nine_days.today))
    assert (
        "between 2024-06-03 and"
        in cli(nine_days, "review", "P1", "--window", "2023-01-01..2023-01-02", "--why", "x", expect=2).stderr
    )
    cli(nine_days, "review", "P1", "--window", "auto", "--why", "mistake")
    assert window(nine_days)[2] == "algorithm"


def test_actions_survive_reprocessing_and_a_longer_download_reopens_them(study):
    count_file(study.inbox / "unknown.csv", serial="MOS2E00000001")
    ingest(study)
    actions.assign(study, 1, "P7", "coordinator")
    actions.set_window(study, 1, (date(2024, 6, 4), date(2024, 6, 5)), "coordinator", "only these")
    actions.decide(study, "P7", None, "accept", "coordinator", "good enough")
    actions.reprocess(study, 1, "coordinator")
    assert statuses(study) == {"unknown.csv": "waiting"}
    ingest(study)
    assert people(study) == [("P7", "1", "valid", 2)]
    count_file(study.inbox / "P7.csv", days=9, serial="MOS2E00000001")
    ingest(study)
    assert statuses(study)["unknown.csv"] == "superseded" and people(study) == [("P7", "1", "needs_review", 2)]
    assert [row["action"] for row in table(study, "audit")] == ["assign", "set window", "accept", "reprocess"]


def test_exclusion_holds_and_a_rewear_request_ends_with_a_new_file(nine_days):
    actions.decide(nine_days, "P1", "1", "rewear", "coordinator", "worn on the wrist")
    assert statuses(nine_days, "participants") == {"P1": "needs_rewear"}
    count_file(nine_days.inbox / "again" / "P1.csv", range(5), start="2024-07-01")
    ingest(nine_days)
    assert people(nine_days) == [("P1", "1", "valid", 5)]
    actions.decide(nine_days, "P1", "1", "exclude", "coordinator", "withdrew")
    assert statuses(nine_days, "participants") == {"P1": "excluded"}


def test_a_lost_series_is_measured_again(study):
    count_file(study.inbox / "P1.csv")
    ingest(study)
    next(study.folder.glob("epochs/*/*.parquet")).write_bytes(b"damaged")
    load(study, "roster", "participant\nP1\n")
    assert statuses(study) == {"P1.csv": "queued"}
    ingest(study)
    assert statuses(study) == {"P1.csv": "valid"} and "unreadable" not in flags(study)


def test_a_result_worked_out_before_a_later_change_is_dropped(nine_days):
    nine_days.mark_stale("select key from recordings")
    tickets = assessing.take(nine_days)
    actions.decide(nine_days, "P1", None, "exclude", "coordinator", "withdrew")
    assessing.hand_in(nine_days, tickets, assessing.assess_all(tickets))
    assert statuses(nine_days, "participants") == {"P1": "excluded"}


TWO_DEVICES = "participant,serial,mailed,due\nP1,{},2024-06-02,2099-01-01\nP1,{},2024-06-02,2099-01-01\n"


@pytest.mark.parametrize("listed", [("MOS2E00000001", "MOS2E00000002"), ("red", "blue")])
@pytest.mark.parametrize(("second_days", "status"), [(2, "valid"), (0, "needs_rewear")])
def test_the_second_of_two_devices_mailed_together_is_waited_for(study, listed, second_days, status):
    load(study, "roster", TWO_DEVICES.format(*listed))
    count_file(study.inbox / "P1 a.csv", range(3), 3, "2024-06-03", "MOS2E00000001")
    ingest(study)
    assert statuses(study, "participants") == {"P1": "expected"}
    assert not any("wear a device again" in alert["action"] for alert in open_alerts(study))
    count_file(study.inbox / "P1 b.csv", range(second_days), 2, "2024-06-06", "MOS2E00000002")
    ingest(study)
    assert statuses(study, "participants") == {"P1": status}


@pytest.mark.parametrize("is_set_later", [False, True])
def test_a_recording_whose_clipping_is_an_error_is_joined_to_nothing(new_study, is_set_later):
    study = new_study(severity={} if is_set_later else {"clipping": "error"})
    load(study, "roster", TWO_DEVICES.format("MOS2E00000001", "MOS2E00000002"))
    path = count_file(study.inbox / "P1 a.csv", range(3), 3, "2024-06-03", "MOS2E00000001")
    lines = path.read_text().split("\n")
    path.write_text("\n".join([*lines[:700], *["32767,20,30"] * 60, *lines[760:]]))
    count_file(study.inbox / "P1 b.csv", range(2), 2, "2024-06-06", "MOS2E00000002")
    ingest(study)
    if is_set_later:
        assert statuses(study, "participants") == {"P1": "valid"}
        settings = study.folder / "study.toml"
        settings.write_text(
            settings.read_text("utf-8").replace("[severity]\n", '[severity]\nclipping = "error"\n'), "utf-8"
        )
        study.sync_settings()
        ingest(study)
    assert statuses(study, "participants") == {"P1": "needs_rewear"}
    assert not any(row["counted"] for row in table(study, "recordings"))


@pytest.mark.parametrize(("start", "day"), [("2024-10-24", "2024-10-27"), ("2024-03-28", "2024-03-31")])
def test_a_table_that_follows_the_clocks_change_is_not_blamed_on_the_device(new_study, start, day):
    study = new_study(timezone="Europe/Berlin")
    path = count_file(study.inbox / "P1.csv", start=start)
    lines = path.read_text().splitlines()
    at = lines.index(f"{day} 02:00:00,0,0,0")
    path.write_text("\n".join(lines[: at + 60] + lines[at:] if "-10-" in day else lines[:at] + lines[at + 60 :]) + "\n")
    ingest(study)
    found = flags(study)["time_jump"]
    assert "change with the clocks" in found["evidence"] and "UTC offsets" in found["action"]


@pytest.mark.parametrize("dates", [("2024-06-02", "2024-06-02"), ("2024-06-02", "2024-06-01"), ("", "")])
def test_neither_a_stray_file_nor_a_day_between_the_mailings_ends_the_wait_for_the_second(study, dates):
    rows = [f"P1,MOS2E0000000{n},{mailed},2099-01-01" for n, mailed in enumerate(dates, 1)]
    load(study, "roster", "\n".join(["participant,serial,mailed,due", *rows]))
    count_file(study.inbox / "P1 a.csv", range(3), 3, "2024-06-03", "MOS2E00000001")
    (study.inbox / "P1.agd").write_bytes(b"junk" * 500)
    ingest(study)
    assert statuses(study, "participants") == {"P1": "expected"}
