"""Old exports, edited exports, other clocks and other names: files that studies really have."""

import json
import shutil
import struct
import zipfile
from datetime import datetime, timedelta

import numpy as np
import pytest

import wearwatch
from tests.service.measuring.test_cross_check import agdc
from tests.support import (
    HOUR,
    START,
    actilife_header,
    clock_s,
    configure,
    count_file,
    flags,
    gt3x,
    ingest,
    load,
    people,
    samples_of,
    seconds_of,
    shared,
    statuses,
    table,
)
from wearwatch import UnreadableFile
from wearwatch.office import assessing
from wearwatch.simulation.gt3x_writer import record
from wearwatch.text import ids
from wearwatch_schemas.header import Header

BEGAN, SERIAL, ZONE = datetime(2024, 6, 3), "MOS2E00000001", "America/New_York"
DAYS = ("2024_06_24", "24.06.2024", "6-24-24", "240624", "24Jun2024", "June-24-2024", "2024-06-24_10-30-00")
XYZ_G = np.random.default_rng(0).integers(-900, 900, (30 * 200, 3)) / 1000


def case(name):
    return shared("cases") / "recordings" / name


def read(path, timezone="UTC", **settings):
    return wearwatch.process(path, wearwatch.Protocol(timezone=timezone, **settings))


def axes(result, epoch_s=60):
    return np.transpose([result.counts(epoch_s)[f"axis{n}"] for n in (1, 2, 3)]).tolist()


def first_time(result):
    return result.counts(result.measurement.header.epoch_seconds or 1)["time"][0].item()


def codes(result):
    return {flag.code: flag for flag in result.flags}


def export(path, lines, version="6.13.4", **header):
    top = "\n".join(actilife_header(SERIAL, BEGAN, BEGAN + timedelta(7), **header)).replace("6.13.4", version)
    path.write_text("\n".join([top, *lines, ""]))
    return path


def test_the_epoch_says_where_the_id_ends(new_study):
    study = new_study(timezone=ZONE)
    load(study, "roster", "participant\n10\n101\n")
    shutil.copy(case("1015sec.csv.gz"), study.inbox)
    ingest(study)
    assert [row["participant"] for row in table(study, "recordings")] == ["101"]


def test_a_date_is_no_id(new_study):
    study = new_study(timezone=ZONE)
    for n in (1, 2):
        shutil.copy(case(f"TAS1H0000000{n}_2024-06-24_60sec.csv"), study.inbox)
    ingest(study)
    missing = [row["severity"] for row in table(study, "flags") if row["code"] == "missing_id"]
    assert people(study) == [] and missing == ["warning", "warning"]


@pytest.mark.parametrize(
    ("name", "epoch_s", "expected"),
    [
        ("1015sec.agd", 5, ["101"]),
        ("1015secDataTable (2).csv", 15, ["10"]),
        ("1015SEC - Copy.csv", 5, ["101"]),
        ("1015sec.csv", None, ["10", "101"]),
        ("101_15sec.csv", None, ["101"]),
        ("7120sec.csv", 120, ["7"]),
        ("101 (2024-06-10)5sec.agd", 5, ["101"]),
        ("P17_2024-06-24.csv", 60, ["P17"]),
        ("2024-06-24_P17.csv", 60, ["P17"]),
        ("20190117.csv", 60, ["20190117"]),
        ("240610.csv", 60, ["240610"]),
        ("01-02-03.csv", 60, ["01-02-03"]),
        ("2024-01-015.csv", 60, ["2024-01-015"]),
        ("export 2024-06-24.csv", 60, []),
        ("2023-01-24.csv", 60, []),
        ("20240624.csv", 60, []),
        *((f"{SERIAL}_{day}_60sec.csv", 60, []) for day in DAYS),
    ],
)
def test_ids_in_names(name, epoch_s, expected):
    header = Header(format="agd", serial=SERIAL, epoch_seconds=epoch_s, start_s=START)
    assert list(ids.name_clues(name, header).likely) == expected


def test_an_id_that_looks_like_a_date_counts_once_the_roster_has_it(study):
    count_file(study.inbox / "20240601.csv")
    ingest(study)
    assert people(study) == []
    load(study, "roster", "participant\n20240601\n")
    assert people(study) == [("20240601", "1", "valid", 7)]


def test_an_old_raw_export_equals_the_new_one():
    assert axes(read(case("OLD03RAW.csv")), 1) == axes(read(case("NEW03RAW.csv")), 1)


@pytest.mark.parametrize(
    ("names", "order", "version"),
    [
        ("Axis1,Axis2,Axis3", [1, 0, 2], "6.11.4"),
        ("Axis 3,Axis 2,Axis 1", [2, 0, 1], "6.13.4"),
        ("Y Axis,X Axis,Z Axis", [1, 0, 2], "6.13.4"),
        ("Accelerometer X,Accelerometer Y,Accelerometer Z", [0, 1, 2], "6.11.4"),
        ("", [1, 0, 2], "6.8.0"),
        ("", [0, 1, 2], "6.12.0"),
    ],
)
def test_raw_axes_go_by_their_names_or_else_the_version(tmp_path, names, order, version):
    lines = [names, *(",".join(map(str, row)) for row in XYZ_G[:300, order])]
    g = samples_of(export(tmp_path / "a.csv", lines, version, epoch="00:00:00"))[1]
    np.testing.assert_array_equal(g.reshape(-1, 3), XYZ_G[:300])


def test_a_cut_raw_export():
    result = read(case("T08RAW.csv"))
    assert (first_time(result), [row[0] for row in axes(result)]) == (datetime(2024, 6, 17, 10, 10), [6098, 6120])


@pytest.mark.parametrize("spell", ["%Y-%m-%d %H:%M:%S.%f", "%m/%d/%Y %H:%M:%S", "%Y-%m-%d %H:%M"])
@pytest.mark.parametrize("first_row", [0, 17, 630])
def test_a_raw_export_may_be_cut_anywhere(tmp_path, spell, first_row):
    later = datetime(2024, 6, 5, 10, 10)
    rows = [f"{later + timedelta(seconds=i / 30):{spell}},{x},{y},{z}" for i, (x, y, z) in enumerate(XYZ_G)]
    header = {"epoch": "00:00:00", "pattern": "MM/dd/yyyy", "spell": "%m/%d/%Y"}
    path = export(tmp_path / "a.csv", ["Timestamp,X,Y,Z", *rows[first_row:]], **header)
    times_s, g, _, _ = samples_of(path)
    lead_s = -(-first_row // 30)
    assert times_s[0] == clock_s(str(later)) + lead_s
    np.testing.assert_array_equal(g.reshape(-1, 3), XYZ_G[30 * lead_s :])
    with pytest.raises(UnreadableFile, match="removed"):
        samples_of(export(path, ["Timestamp,X,Y,Z", *rows[first_row:2000], *rows[4000:]], **header))


def test_a_gt1m_file():
    result = read(case("D05.dat"))
    assert (first_time(result), len(axes(result))) == (datetime(2024, 6, 17), 7200)
    assert np.sum(axes(result), axis=0).tolist() == [156_675, 0, 0]


def dat_lines(values, per_line=25, separator=""):
    return [separator.join(f"{value:8}" for value in values[i : i + per_line]) for i in range(0, len(values), per_line)]


@pytest.mark.parametrize("separator", ["", "\t", ","])
@pytest.mark.parametrize(
    ("mode", "count", "others"),
    [
        (0, 1, []),
        (1, 1, [9]),
        (3, 1, [9, 70]),
        (5, 2, [9]),
        (13, 3, [9]),
        (45, 3, [9, 2]),
        (61, 3, [9, 8, 0, 45, 15, 0]),
    ],
)
def test_values_that_run_on_follow_the_mode(tmp_path, mode, count, others, separator):
    counts = np.random.default_rng(mode).integers(0, 5000, (41, count))
    values = [value for row in counts.tolist() for value in row + others]
    result = read(export(tmp_path / "a.dat", dat_lines(values, separator=separator), mode=mode))
    assert axes(result) == np.pad(counts, ((0, 0), (0, 3 - count))).tolist() and "damaged_records" not in codes(result)


def test_steps_never_slip_into_the_counts(tmp_path):
    path, lines = tmp_path / "a.dat", dat_lines([500, 9] * 50)
    for message, broken in {"line 12 does not have 25": lines[1][8:], "line 12 has .x": lines[1] + " x"}.items():
        with pytest.raises(UnreadableFile, match=message):
            read(export(path, [lines[0], broken, *lines[2:]], mode=1))
    with pytest.raises(UnreadableFile, match="no known Mode"):
        read(export(path, lines, mode=""))
    cut = read(export(path, lines[:3], mode=1))
    assert axes(cut) == [[500, 0, 0]] * 37 and "damaged_records" in codes(cut)


def test_a_z_is_flagged_with_its_shift_until_a_setting_says_what_it_means():
    unconfirmed, utc, local = (
        read(case("Z07.csv"), ZONE, setup={"z_times": z}) for z in ("unconfirmed", "utc", "local")
    )
    message = codes(unconfirmed)["wrong_time_zone"].message
    assert "4 hours earlier" in message and "setup.z_times" in message
    assert "wrong_time_zone" not in codes(utc) | codes(local) | codes(read(case("Z07.csv"), "UTC"))
    assert [first_time(result).hour for result in (unconfirmed, utc, local)] == [0, 0, 4]


def marked_utc(path, mark="Z", **options):
    path.write_text(count_file(path, **options).read_text().replace(":00,", f":00{mark},"))
    return path


@pytest.mark.parametrize("mark", ["Z", "+00:00", " UTC"])
def test_the_setting_moves_a_stored_table_and_its_export(new_study, mark):
    study = new_study(timezone="Asia/Kolkata")
    marked_utc(study.inbox / "P1.csv", mark, days=1)
    ingest(study)
    assert "5.5 hours later" in flags(study)["wrong_time_zone"]["evidence"]
    configure(study, "setup", z_times='"local"')
    study.sync_settings()
    assessing.catch_up(study)
    assert "wrong_time_zone" not in flags(study)
    assert table(study, "counts")[0]["time"] == "2024-06-03T00:00:00+05:30"


def test_a_table_with_z_never_supersedes_actilifes_export(new_study):
    study = new_study(timezone=ZONE)
    marked_utc(study.inbox / "P1.csv", days=8)
    count_file(study.inbox / "P160sec.csv", serial=SERIAL)
    ingest(study)
    assert statuses(study) == {"P1.csv": "superseded", "P160sec.csv": "valid"}


def test_a_devices_own_counts_match_those_from_its_raw_samples(real):
    logged, raw = read(case("epoch_only.gt3x"), "America/Chicago"), read(real / "centrepoint_utc.gt3x")
    assert len(axes(logged)) == 1438 and "no_samples" not in codes(logged) and "wrong_export" in codes(logged)
    _, own, other = np.intersect1d(logged.counts()["time"], raw.counts()["time"], return_indices=True)
    assert np.corrcoef(np.array(axes(logged))[own].T, np.array(axes(raw))[other].T)[:3, 3:].diagonal().min() > 0.99


@pytest.mark.parametrize("member", ["epoch.bin", "log.bin"])
def test_logged_counts_are_read_or_said_to_be_there(tmp_path, member):
    def with_epochs(kind):
        log = b"".join(record(kind, START + 60 * n, struct.pack("<4HB", 1, n, 3, 9, 1)) for n in range(3))
        gt3x(tmp_path / "a.gt3x", [log] * (member == "log.bin"))
        with zipfile.ZipFile(tmp_path / "a.gt3x", "a") as archive:
            archive.writestr("epoch.bin", log * (member == "epoch.bin"))
        return tmp_path / "a.gt3x"

    assert axes(read(with_epochs(16))) == [[0, 1, 3], [1, 1, 3], [2, 1, 3]]
    with pytest.raises(UnreadableFile, match=r"only counts.*export the epochs"):
        read(with_epochs(12))


def test_the_wearers_offset_in_a_utc_file():
    assert "wrong_time_zone" not in codes(read(case("subject_time_log.gt3x"), "America/Chicago"))
    assert "wrong_time_zone" in codes(read(case("subject_time_log.gt3x"), "Asia/Tokyo"))


@pytest.mark.parametrize(("is_utc", "offset_hours", "first_hour"), [(True, -5, 0), (False, -4, 4)])
def test_the_wearers_offset_never_moves_a_local_clock(tmp_path, is_utc, offset_hours, first_hour):
    logs = [
        {"MetadataType": "SubjectTimeLog", "UtcOffset": "-05:00:00"},
        {"MetadataType": "LocalTimeLog", "UtcOffset": "-04:00:00", "UsedUtc": is_utc},
    ]
    records = [*(record(6, START, json.dumps(log).encode()) for log in logs), *seconds_of(range(START, START + 60))]
    result = read(gt3x(tmp_path / "a.gt3x", records, TimeZone="-04:00:00"))
    assert (result.measurement.header.utc_offset_s, first_time(result).hour) == (offset_hours * HOUR, first_hour)


@pytest.mark.parametrize("zone", ["-05:00:00", None])
def test_an_agdc_is_in_utc(tmp_path, zone):
    uncalibrated = agdc(tmp_path / "a", TimeZone=zone)
    calibrated = gt3x(tmp_path / "b", seconds_of(range(START, START + 60), kind=27), TimeZone=zone)
    for result in (read(path, "America/Chicago") for path in (uncalibrated, calibrated)):
        assert first_time(result) == BEGAN and "wrong_time_zone" not in codes(result)


def test_a_real_table_with_columns_y_x_z(tmp_path):
    path = shared("people") / "hip_6days_1s.csv.gz"
    expected = np.loadtxt(path, delimiter=",", skiprows=1, usecols=(1, 2, 3))
    np.testing.assert_array_equal(axes(read(path), 1), expected)


def lettered(path, names, rows, step_s=1):
    lines = (f"{BEGAN + timedelta(seconds=step_s * i)},{row}" for i, row in enumerate(rows))
    path.write_text("\n".join([f"Timestamp,{names}", *lines, ""]))
    return path


@pytest.mark.parametrize(
    ("names", "row"), [("Y,X,Z", "1,2,3"), ("x,y,z", "2,1,3"), ("AxisXCounts,AxisYCounts,AxisZCounts", "2,1,3")]
)
def test_y_is_axis_1(tmp_path, names, row):
    assert axes(read(lettered(tmp_path / "a.csv", names, [row] * 60))) == [[60, 120, 180]]


@pytest.mark.parametrize(
    ("rows", "step_s"),
    [(["0,0.981,0"] * 60, 1), (["3,-256,1"] * 60, 1), (["3,256,1"] * 90, 1 / 30), (["0,0,0"] * 4000 + ["0,0.5,0"], 1)],
    ids=["g", "negative", "30 Hz", "late"],
)
def test_accelerations_are_not_taken_for_counts(tmp_path, rows, step_s):
    with pytest.raises(UnreadableFile, match="not counts"):
        read(lettered(tmp_path / "a.csv", "X,Y,Z", rows, step_s))
