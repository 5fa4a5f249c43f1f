"""Axivity and GENEActiv files with faults, and how they go through a study. All are simulated."""

import gzip
import json
import struct
import zipfile

import numpy as np
import pytest

import wearwatch
from tests.support import (
    DAY,
    HOUR,
    START,
    cli,
    clock_s,
    flags,
    gt3x,
    ingest,
    load,
    people,
    read_headers,
    samples_of,
    seconds_of,
    table,
)
from wearwatch.measuring.readers import blocks
from wearwatch.simulation.gt3x_writer import record
from wearwatch.simulation.other_brands import cwa, geneactiv
from wearwatch.text import ids
from wearwatch_kernels.calibration import fit
from wearwatch_kernels.stream import MEASURED
from wearwatch_schemas import limits
from wearwatch_schemas.errors import IncompleteFile, UnreadableFile
from wearwatch_schemas.header import Header

BOTH = pytest.mark.parametrize("write", [cwa, geneactiv])


def wave(seconds, rate_hz=100, start_s=0):
    times_s = start_s + np.arange(int(seconds * rate_hz)) / rate_hz
    return np.column_stack([np.sin(times_s), 3 * np.cos(times_s / 2), -1 + 0 * times_s])


@pytest.fixture
def saved(tmp_path):
    def save(*parts, name="a"):
        (tmp_path / name).write_bytes(b"".join(part for own in parts for part in own))
        return tmp_path / name

    return save


def counted(reader):
    return reader.integrity.model_dump(exclude_defaults=True, exclude={"battery", "is_whole"})


def assert_is_the_wave(path, shift_s=0):
    seconds, found_g, state, reader = samples_of(path)
    expected_g = wave(len(seconds), reader.header.sample_rate_hz, seconds[0] - START + shift_s).reshape(found_g.shape)
    np.testing.assert_allclose(found_g[state == MEASURED], expected_g[state == MEASURED], atol=0.012)
    return reader


@pytest.mark.parametrize("piece_bytes", [512, 5120, 1 << 20])
@pytest.mark.parametrize(
    ("write", "rate_hz", "true_hz", "options", "nominal_hz"),
    [
        (cwa, 100, 98.5, {"speed": 0.985}, 100),
        (cwa, 100, 103, {"speed": 1.03, "layout": 0x32}, 100),
        (cwa, 200, 200, {"layout": 0x62}, 200),
        (cwa, 12.5, 12.5, {}, 13),
        (geneactiv, 85.7, 600 / 7, {}, 86),
        (geneactiv, 25, 25, {}, 25),
    ],
)
def test_samples_land_on_their_times(saved, monkeypatch, piece_bytes, write, rate_hz, true_hz, options, nominal_hz):
    monkeypatch.setattr(blocks, "PIECE_BYTES", piece_bytes)
    reader = assert_is_the_wave(saved(write(START + 0.5, rate_hz, wave(90, true_hz, 0.5), **options)))
    assert (reader.header.sample_rate_hz, counted(reader), reader.looks_cut) == (nominal_hz, {}, False)


@BOTH
@pytest.mark.parametrize("piece_bytes", [1024, 1 << 20])
def test_damage_becomes_a_gap_and_moves_nothing(saved, monkeypatch, write, piece_bytes):
    monkeypatch.setattr(blocks, "PIECE_BYTES", piece_bytes)
    parts = write(START, 100, wave(120))
    parts[10] = parts[10][:400] + b"?" + parts[10][401:]
    parts[20] = parts[20][:300] + (b"\x55" * 212 if write is cwa else b"")
    del parts[30:33]
    found = counted(assert_is_the_wave(saved(parts)))
    assert found.pop("damaged_stretches") == 2 and 6 <= found.pop("damaged_s") <= found.pop("missing_s") <= 16
    assert found == {}


@BOTH
@pytest.mark.parametrize(
    ("later_s", "expected", "seconds"),
    [
        (HOUR, {"missing_s": HOUR - 60}, HOUR + 60),
        (30, {"repeated_s": 30}, 90),
        (-DAY, {"jumps": 1, "largest_jump_s": -DAY - 60}, 120),
        (400 * DAY, {"jumps": 1, "largest_jump_s": 400 * DAY - 60}, 120),
    ],
)
def test_a_restart_with_the_clock_ahead_or_behind(saved, write, later_s, expected, seconds):
    times_s, _, _, reader = samples_of(saved(write(START, 100, wave(60)), write(START + later_s, 100, wave(60))[1:]))
    assert (counted(reader), times_s[0], len(times_s)) == (expected | {"restarts": 1}, START, seconds)


@BOTH
def test_one_wrong_stamp_moves_nothing(saved, write):
    parts = write(START, 100, wave(60))
    parts[8] = write(START + 30 * DAY, 100, wave(60))[8]
    found = counted(assert_is_the_wave(saved(parts)))
    assert found == ({"missing_s": 3} if write is cwa else {"jumps": 1, "largest_jump_s": 30 * DAY})


@pytest.mark.parametrize(
    "change",
    [
        lambda text: text.replace(b"\r\n", b"\n"),
        lambda text: text.replace(b"\r\n", b"  \0\0\r\n"),
        lambda text: text.replace(b".", b","),
        lambda text: b"\xef\xbb\xbf" + text.rstrip(),
        lambda text: text.replace(b"00:00:03:500", b"00:00:04:000"),
        gzip.compress,
    ],
)
def test_geneactiv_as_it_is_really_saved(saved, change):
    content = b"".join(geneactiv(START, 85.7, wave(70, 600 / 7), temperature_c=28.4))
    expected, found = (
        wearwatch.process(saved([own]), wearwatch.Protocol(timezone="UTC")) for own in (content, change(content))
    )
    assert found.measurement.integrity == expected.measurement.integrity and found.flags == expected.flags
    assert found._measured.series == expected._measured.series and found.temperature()["temperature_c"][
        0
    ] == pytest.approx(28.4)


@pytest.mark.parametrize(
    "change",
    [
        lambda text: text.replace(b"\r\n", b"\r"),
        lambda text: text.decode().encode("utf-16"),
        lambda text: text.decode().encode("utf-16-be"),
    ],
)
def test_geneactiv_that_an_editor_has_rewritten_is_refused_as_such(saved, change):
    path = saved([change(b"".join(geneactiv(START, 100, wave(30, 100))))])
    with pytest.raises(UnreadableFile, match="GENEActiv file that was saved again") as caught:
        wearwatch.open_recording(path)
    assert caught.type is UnreadableFile


@BOTH
def test_a_copy_that_is_not_finished(saved, write):
    content = b"".join(write(START, 100, wave(60)))
    for cut in (content[:-700], content[:-4096] + bytes(4096)):
        reader = assert_is_the_wave(saved([cut]))
        assert reader.looks_cut and reader.integrity.is_cut
    with pytest.raises(IncompleteFile):
        wearwatch.open_recording(saved([content[:100]]))
    with pytest.raises(IncompleteFile):
        samples_of(saved([gzip.compress(content)[:-300]]))


@BOTH
def test_a_header_alone_has_no_samples_and_nothing_but_damage_is_refused(saved, write):
    protocol = wearwatch.Protocol(timezone="UTC")
    assert "no_samples" in [flag.code for flag in wearwatch.process(saved(write(START, 100, wave(0))), protocol).flags]
    head, *rest = write(START, 100, wave(12))
    with pytest.raises(UnreadableFile, match="none of its"):
        wearwatch.process(saved([head], [part[:-9] + b"???" + part[-6:] for part in rest]), protocol)


def test_a_rate_below_the_limit_is_refused(saved):
    with pytest.raises(UnreadableFile, match=r"6\.25 Hz is outside the limit"):
        wearwatch.open_recording(saved(cwa(START, 6.25, wave(99, 6.25))))


def test_set_up_alerts_come_from_the_header_in_the_brands_words(new_study, saved):
    study = new_study(setup={"sample_rate_hz": 100, "range_g": 8, "body_site": "waist"})
    planned_s = (START - 60, START, START + 2 * DAY)
    axivity = cwa(START, 50, wave(20, 50), volts=3.9, range_g=4, planned_s=planned_s, _sc="A1", _p="left wrist")
    header = {"Subject_Code": "G1", "Time_Zone": "GMT -04:00", "Extract_Notes": "Ms Doe (device clock drift -95,5s)"}
    saved(axivity).rename(study.inbox / "CWA-DATA.CWA")
    saved(geneactiv(START, 50, wave(20, 50), volts=3.96, Device_Location_Code="right hip", **header)).rename(
        study.inbox / "g.bin"
    )
    read_headers(study)
    found = {name: {row["code"]: row for row in table(study, "flags", participant=name)} for name in ("A1", "G1")}
    assert list(found["A1"]) == ["wrong_sample_rate", "stopped_early", "undercharged", "wrong_body_site", "wrong_range"]
    assert list(found["G1"]) == ["wrong_sample_rate", "wrong_time_zone", "clock_drift"]
    actions = [found[name]["wrong_sample_rate"]["action"] for name in found]
    assert "OmGui" in actions[0] and "GENEActiv" in actions[1] and "ActiLife" not in str(found)
    assert "Doe" not in "".join(study.db.iterdump())
    checked = json.loads(cli(study, "check", study.inbox / "g.bin", "--json", expect=1).stdout)
    assert checked["header"]["clock_drift_s"] == -95.5


@pytest.mark.parametrize(
    ("name", "serial", "likely"),
    [
        ("41000_0000000017.cwa", "41000", ()),
        ("CWA-DATA.CWA", "41000", ()),
        ("P17_41000.cwa", "41000", ("P17",)),
        ("1410002.cwa", "41000", ("1410002",)),
        ("_left wrist_052000_2024-06-10 13-08-28.bin", "052000", ()),
        ("Z17_left wrist_052000_2024-06-10 13-08-28.bin", "052000", ("Z17",)),
        ("P17_52000_2024-06-10 13-08-28.bin", "052000", ("P17",)),
    ],
)
def test_the_makers_file_names_are_no_ids(name, serial, likely):
    assert ids.name_clues(name, Header(format="cwa", serial=serial, start_s=START)).likely == likely


def test_a_study_mixes_brands_and_knows_each_device(study, saved):
    gt3x(study.inbox / "a.gt3x")
    saved(cwa(START, 100, wave(60))).rename(study.inbox / "41000_0000000000.cwa")
    saved(geneactiv(START, 100, wave(60), Subject_Code="P3")).rename(study.inbox / "c.bin")
    with zipfile.ZipFile(study.inbox / "d.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("d.cwa", b"".join(cwa(START, 100, wave(60), serial=6011834, _sc="P4")))
    load(
        study,
        "roster",
        "participant,serial,mailed\nP1,,\nP2,41000,2024-06-01\nP3,52000,2024-06-01\nP4,6011835,2024-06-01\n",
    )
    ingest(study)
    rows = {row["participant"]: row for row in table(study, "recordings")}
    assert {name: row["brand"] for name, row in rows.items()} == {
        "P1": "ActiGraph",
        "P2": "Axivity",
        "P3": "GENEActiv",
        "": "Axivity",
    }
    assert "ActiGraph's algorithm" in rows["P2"]["note"] and not rows["P1"]["note"]
    assert {row["source"] for row in table(study, "counts", participant="P3")} == {"ActiGraph algorithm on GENEActiv"}
    assert [row["temperature_c"] for row in table(study, "temperature", participant="P3")] == [31] * 15


@pytest.mark.parametrize(
    ("volts", "cut_bytes", "stop_days", "status", "code"),
    [
        (4.1, 0, 7, "needs_review", "cut_off"),
        (4.1, 0, 5, "needs_review", "cut_off"),
        (4.1, 0, None, "needs_review", "cut_off"),
        (4.1, 99, 7, "needs_review", "cut_off"),
        (3.55, 0, 7, "needs_rewear", "battery_died"),
    ],
)
def test_a_week_that_ends_early_is_a_rewear_only_if_the_battery_explains_it(
    study, volts, cut_bytes, stop_days, status, code
):
    planned = {"planned_s": (START, START, START + stop_days * DAY)} if stop_days else {}
    parts = cwa(START, 12.5, wave(11 * HOUR, 12.5), volts=volts, _sc="P1", **planned)
    (study.inbox / "a.cwa").write_bytes((content := b"".join(parts))[: len(content) - cut_bytes])
    ingest(study)
    assert people(study)[0][2] == status and flags(study)[code]["severity"] == "warning"
    assert "set-up fault" not in table(study, "recordings")[0]["reason"]


@pytest.mark.parametrize("piece_bytes", [1024, 1 << 20])
def test_blank_blocks_amid_the_data_are_damage(saved, monkeypatch, piece_bytes):
    monkeypatch.setattr(blocks, "PIECE_BYTES", piece_bytes)
    parts = cwa(START, 100, wave(120))
    parts[20:30] = [bytes(512)] * 10
    found = counted(assert_is_the_wave(saved(parts, [b"\xff" * 2048])))
    assert found["damaged_stretches"] == 1 and 12 <= found["damaged_s"] <= found["missing_s"] <= 14


def test_an_axivity_keeps_the_offset_of_its_set_up(saved):
    setup_s, start_s = clock_s("2024-03-29 12:00"), clock_s("2024-04-01 09:00")
    path = saved(cwa(start_s, 100, wave(60), planned_s=(setup_s, start_s, start_s + 7 * DAY)))
    first = wearwatch.process(path, wearwatch.Protocol(timezone="Europe/Berlin")).epochs()["time"][0]
    assert str(first) == "2024-04-01T08:00:00"


def test_centrepoints_temperature_is_stored_and_changes_nothing_else(tmp_path):
    samples = seconds_of([*range(START, START + 100), *range(START + 200, START + 300)])
    readings = [
        record(30, START + at_s, struct.pack("<BHBh", 0, 7, 1, value)) for at_s, value in ((8, 150), (150, 200))
    ]
    paths = [
        gt3x(tmp_path / "a.gt3x", samples),
        gt3x(tmp_path / "b.gt3x", [*samples[:9], readings[0], *samples[9:100], readings[1], *samples[100:]]),
    ]
    stated = {
        "isCalibrated": False,
        "calibrationMethod": 1,
        "tempLow": 20,
        "tempHigh": 40,
        "adxlTempLow": 100,
        "adxlTempHigh": 300,
    }
    with zipfile.ZipFile(paths[1], "a") as archive:
        archive.writestr("temperature_calibration.json", json.dumps(stated))
    without, found = (wearwatch.process(path, wearwatch.Protocol(timezone="UTC")) for path in paths)
    np.testing.assert_array_equal(found.temperature()["temperature_c"], [np.nan] * 2 + [25] * 36 + [30] * 37)
    assert found._measured.series.items() > without._measured.series.items() and "detach" in found.nonwear


def test_a_constant_temperature_is_left_out_of_the_calibration():
    rng = np.random.default_rng(0)
    sphere = rng.normal(size=(300, 3))
    sphere, warmer_c = sphere / np.linalg.norm(sphere, axis=1)[:, None], rng.normal(0, 4, (300, 1))
    points = (sphere - 0.002 * warmer_c) / 1.02 - 0.03
    assert fit(np.hstack([points, 30 + warmer_c])).g_per_degree == pytest.approx([0.002] * 3, abs=1e-4)
    assert fit(np.hstack([points, 30 + warmer_c / 1000])) == fit(points) and fit(points).mean_temperature_c is None


def test_detach_decides_only_if_chosen_and_only_where_there_is_a_temperature(saved, tmp_path):
    still = cwa(START, 25, np.tile([0, 0, 1.0], (25 * 1800, 1)), temperature_c=21)
    for method, hours in (("sd_range", 0), ("detach", 0.5)):
        protocol = wearwatch.Protocol(timezone="UTC", nonwear={"method": method})
        assert wearwatch.process(saved(still), protocol).days[0]["nonwear_hours"] == pytest.approx(hours, abs=0.01)
        assert wearwatch.process(gt3x(tmp_path / "a.gt3x"), protocol).wear.method == "sd_range"


@BOTH
def test_endless_damage_is_refused_at_the_limit(saved, monkeypatch, write):
    monkeypatch.setattr(limits, "MAX_STRAY_BYTES", 1 << 20)
    with pytest.raises(UnreadableFile, match="more than the limit of 1 MiB"):
        samples_of(saved(write(START, 100, wave(60)), [b"\x55" * (3 << 20)]))
