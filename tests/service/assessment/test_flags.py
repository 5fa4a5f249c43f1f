import struct

import pytest

import wearwatch
from tests.stories import judged, simulated
from tests.support import (
    DAY,
    HOUR,
    START,
    agd,
    cli,
    configure,
    count_file,
    flags,
    gt3x,
    ingest,
    load,
    number_of,
    processed,
    read_headers,
    seconds_of,
    statuses,
    table,
)
from wearwatch.office import assessing
from wearwatch.simulation.gt3x_writer import parameter_record, record, ticks

MINUTE = seconds_of(range(START, START + 60))
STORIES = {
    "idle_sleep": "wrong_idle_sleep",
    "weekdays_only": "no_weekend_day",
    "never_worn": "never_worn",
    "stuck_sensor": "clipping",
    "battery_died": "battery_died",
    "clock_reset": "clock_reset",
    "no_samples": "no_samples",
    "worn_sideways": "unexpected_orientation",
    "drifting_sensor": "calibration_error",
    "wrong_time_zone": "wrong_time_zone",
}


def above_info(result):
    return [flag.code for flag in result.flags if flag.severity != "info"]


# The shared stories come from a simulator that was written apart from this project's.
from_both_simulators = pytest.mark.parametrize("result_of", [judged, processed], ids=["own", "shared"])


@from_both_simulators
@pytest.mark.parametrize("name", STORIES)
def test_each_faulty_story_raises_its_flag(name, result_of):
    assert STORIES[name] in above_info(result_of(name))


@from_both_simulators
@pytest.mark.parametrize("name", ["clinic_week", "dst_spring", "dst_autumn"])
def test_sound_stories_raise_nothing_above_info(name, result_of):
    assert (result_of(name).status, above_info(result_of(name))) == ("valid", [])


def test_worn_days_outside_the_automatic_window_are_pointed_out():
    protocol = wearwatch.Protocol(timezone="Europe/Berlin", window={"rule": "opach"})
    result = wearwatch.process(simulated("two_days_off"), protocol)
    days = sum(not day["in_window"] and day["wear_hours"] >= 10 for day in result.days)
    assert days > 1 and f"leaves out {days} days with enough hours" in result.reason
    assert "leaves out" not in judged("weekdays_only").reason


def test_a_device_fault_is_told_from_poor_adherence():
    assert "device fault, not poor adherence" in judged("battery_died").reason
    assert "fault" not in judged("weekdays_only").reason
    assert "never_worn" in above_info(judged("never_worn", "mailed"))


def test_a_real_file_that_does_not_cover_the_24_hours():
    assert "incomplete_cycle" in above_info(processed("hip_5days.agd"))


def test_too_few_orientations_are_only_info_within_the_limit():
    assert {flag.code: flag.severity for flag in judged("idle_sleep").flags}["not_calibrated"] == "info"


SETUP = {
    "wrong_sample_rate": (
        {"records": seconds_of([START, START + 1], 40), "Sample_Rate": 40},
        "Recorded at 40 Hz; the protocol needs 30 Hz.",
    ),
    "wrong_idle_sleep": ({"records": [parameter_record(START, {(1, 2): 4}), *MINUTE]}, "was on"),
    "no_samples": ({"records": [parameter_record(START, {(1, 2): 32})]}, "switched off"),
    "clock_reset": ({"Download_Date": ticks(3600)}, "1970-01-01 01:00"),
    "wrong_time_zone": ({"TimeZone": "-05:00:00"}, "UTC-05:00"),
    "wrong_start": ({"records": [], "Download_Date": ticks(START - 30 * DAY)}, "after its download"),
    "stopped_early": ({"Stop_Date": ticks(START + 3 * DAY)}, "3 days"),
    "missing_id": ({"Subject_Name": "MOS2E00000001"}, "names a participant"),
    "undercharged": ({"records": [record(2, START, struct.pack("<H", 3850)), *MINUTE]}, "3.85 V"),
    "wrong_body_site": ({"Limb": "Wrist"}, "wrist"),
    "firmware_issue": ({"Firmware": "1.6.0"}, "1.6.0"),
}


@pytest.mark.parametrize("code", SETUP)
def test_setup_flags_come_before_the_samples_are_read(new_study, code):
    study, (changes, evidence) = new_study(preset="nako", setup={"sample_rate_hz": 30}), SETUP[code]
    gt3x(study.inbox / "MOS2E00000001 (2024-06-10).gt3x", **changes)
    read_headers(study)
    assert list(statuses(study).values()) == ["queued"]
    assert flags(study).keys() - {"no_samples"} == {code} - {"no_samples"}
    assert evidence in flags(study)[code]["evidence"] and flags(study)[code]["severity"] != "info"
    assert study.one("select 1 from alerts where code = ?", code)
    ingest(study)
    assert code in flags(study)


DEVICE = {
    "unexpected_reset": {"Unexpected_Resets": 2},
    "damaged_records": {"records": [*MINUTE[:9], MINUTE[9][:-3], *MINUTE[10:]]},
    "time_jump": {"records": MINUTE + MINUTE[-5:]},
    "data_gap": {"records": seconds_of([START, START + 1, START + HOUR])},
    "battery_died": {"records": [*MINUTE, record(2, START + 60, struct.pack("<H", 3100))], "Battery_Voltage": 4.1},
    "stopped_early": {"Stop_Date": ticks(START + 8 * DAY), "Download_Date": ticks(START + 9 * DAY)},
    "too_short": {},
}


@pytest.mark.parametrize("code", DEVICE)
def test_flags_from_the_data(study, code):
    gt3x(study.inbox / "a.gt3x", **DEVICE[code])
    ingest(study)
    assert flags(study)[code]["severity"] != "info"
    assert flags(study).keys() <= {code, "too_short", "not_calibrated", "data_gap", "undercharged"}


def test_a_reset_download_date_keeps_the_data(study):
    gt3x(study.inbox / "a.gt3x", Download_Date=ticks(3600))
    ingest(study)
    assert flags(study)["clock_reset"]["severity"] == "warning" and len(table(study, "epochs")) == 12


def test_a_device_set_up_before_a_clock_change_is_in_the_right_zone(new_study):
    study = new_study(timezone="Europe/Berlin")
    gt3x(study.inbox / "a.gt3x", [parameter_record(START, {(1, 14): START - 70 * DAY}), *MINUTE], TimeZone="01:00:00")
    ingest(study)
    assert "wrong_time_zone" not in flags(study)


def test_a_count_export_with_the_wrong_filter_or_epoch(new_study):
    study = new_study(setup={"count_filter": "lfe", "longest_epoch_seconds": 15})
    count_file(study.inbox / "P1.csv", serial="MOS2E00000001")
    ingest(study)
    assert all(part in flags(study)["wrong_export"]["evidence"] for part in ("60 s", "normal filter"))


def test_the_roster_shows_a_wrong_start_and_a_wrong_device(study):
    agd(study.inbox / "a.agd", "P1", "MOS2E00000001")
    ingest(study)
    load(study, "roster", "participant,serial,mailed\nP1,MOS2E00000002,2024-06-01\n")
    assert "MOS2E00000002" in flags(study)["id_mismatch"]["evidence"]
    load(study, "roster", "participant,serial,mailed\nP1,MOS2E00000001,2024-04-20\n", replace_all=True)
    assert "44 days after" in flags(study)["wrong_start"]["evidence"]
    load(study, "roster", "participant,serial,mailed\nP1,MOS2E00000001,2024-06-01\n", replace_all=True)
    assert not flags(study).keys() & {"wrong_start", "id_mismatch"}
    assert not study.all("select code from alerts where state = 'open'")


@pytest.mark.parametrize("order", [("earlier", "later"), ("later", "earlier")])
def test_the_devices_history_shows_a_reused_start_in_either_order(study, order):
    for name in order:
        subject, days = {"earlier": ("P1", 14), "later": ("P2", 40)}[name]
        gt3x(study.inbox / f"{name}.gt3x", Subject_Name=subject, Download_Date=ticks(START + days * DAY))
        ingest(study)
    flagged = [row["recording"] for row in table(study, "flags") if row["code"] == "not_reinitialized"]
    assert flagged == [number_of(study, "later.gt3x")]
    # The two headers name two people for one recording, so the later download is in doubt.
    owners = {row["file"]: row["participant"] for row in table(study, "recordings")}
    assert owners == {"earlier.gt3x": "P1", "later.gt3x": ""}


@pytest.mark.parametrize(
    ("row", "evidence"),
    [("nonwear,2024-06-03 00:00,2024-06-09 00:00", "disagree"), ("sleep,2023-06-03 00:00,2023-06-03 06:00", "None of")],
)
def test_a_diary_that_disagrees(study, row, evidence):
    count_file(study.inbox / "P1.csv")
    ingest(study)
    load(study, "diary", f"participant,event,start,end\nP1,{row}\n")
    assert evidence in flags(study)["diary_disagrees"]["evidence"]


def test_the_protocol_can_change_any_severity(study):
    count_file(study.inbox / "P1.csv")
    ingest(study)
    assert statuses(study) == {"P1.csv": "valid"}
    with (study.folder / "study.toml").open("a") as file:
        file.write('missing_id = "error"\n')
    study.sync_settings()
    assessing.catch_up(study)
    assert statuses(study) == {"P1.csv": "invalid"}


def test_check_runs_the_setup_rules_and_stores_nothing(study, tmp_path):
    path = gt3x(tmp_path / "test.gt3x", Stop_Date=ticks(START + 60))
    assert "0 set-up faults" in cli(study, "check", path).stdout
    configure(study, "setup", sample_rate_hz=100)
    assert (
        "Recorded at 30 Hz; the protocol needs 100 Hz. Check the ActiLife template"
        in cli(study, "check", path, expect=1).stdout
    )
    assert table(study, "recordings") == []


def test_a_fault_that_the_device_had_before_says_so_in_either_order(study):
    for n in (1, 0):
        start_s = START + 60 * DAY * n
        info = {"Subject_Name": f"P{n}", "Start_Date": ticks(start_s), "Unexpected_Resets": 1}
        gt3x(study.inbox / f"{n}.gt3x", seconds_of([start_s, start_s + 1]), **info)
        ingest(study)
    found = [row["evidence"] for row in table(study, "flags") if row["code"] == "unexpected_reset"]
    assert ["same fault in 1 earlier recording" in evidence for evidence in found] == [False, True]
