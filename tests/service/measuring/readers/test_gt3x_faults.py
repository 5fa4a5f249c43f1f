import json
import struct
import zipfile

import numpy as np
import pytest

import wearwatch
from tests.support import DAY, START, gt3x, noise, samples_of, seconds_of
from wearwatch.measuring.readers.actigraph.gt3x import Gt3xReader
from wearwatch.measuring.readers.archive import Archive
from wearwatch.simulation.gt3x_writer import parameter_record, record, ticks
from wearwatch_kernels.stream import IDLE, MISSING
from wearwatch_schemas.errors import IncompleteFile, UnreadableFile

MINUTE = range(START, START + 60)
YEARS = 5 * 365 * DAY


@pytest.fixture
def path(tmp_path):
    return tmp_path / "a.gt3x"


def flip(content, at):
    return content[:at] + bytes([content[at] ^ 0x55]) + content[at + 1 :]


@pytest.mark.parametrize("deflate", [False, True])
@pytest.mark.parametrize("kind", [0, 26, 27])
@pytest.mark.parametrize("rate", [25, 30, 100])
def test_every_record_type_stored_and_deflated(path, kind, rate, deflate):
    times_s, g, _, _ = samples_of(gt3x(path, seconds_of(MINUTE, rate, kind), deflate, Sample_Rate=rate))
    np.testing.assert_array_equal(g * 256, noise(60, rate))
    assert times_s.tolist() == list(MINUTE)


@pytest.mark.parametrize("at", [0, 1, 3, 5, 6, 7, 40, 143], ids=str)
def test_a_bad_byte_anywhere_in_a_record_costs_that_second_only(path, at):
    records = seconds_of(MINUTE)
    records[20] = flip(records[20], at)
    times_s, g, state, reader = samples_of(gt3x(path, records))
    assert len(times_s) == 60 and np.flatnonzero(state == MISSING).tolist() == [20]
    np.testing.assert_array_equal(np.delete(g, 20, 0) * 256, np.delete(noise(60), 20, 0))
    assert (reader.integrity.damaged_stretches, reader.integrity.damaged_s, reader.integrity.jumps) == (1, 1, 0)


def test_damage_after_the_archive_was_made_is_recovered_too(path):
    path.write_bytes(flip(gt3x(path).read_bytes(), 3000))
    _, _, state, reader = samples_of(path)
    assert (state == MISSING).sum() == 1 and reader.integrity.archive_checksum_failed


@pytest.mark.parametrize(
    ("extra", "damaged"),
    [
        (bytes(100), 0),
        (record(99, START + YEARS, b"new"), 0),
        (b"\x1e\x00junk\x1e\x1e" * 9, 1),
        (np.random.default_rng(0).bytes(50_000), 1),
    ],
    ids=["padding", "unknown type", "false starts", "random"],
)
def test_other_bytes_between_records_lose_nothing(path, extra, damaged):
    records = seconds_of(MINUTE)
    _, g, _, reader = samples_of(gt3x(path, [*records[:30], extra, *records[30:]]))
    np.testing.assert_array_equal(g * 256, noise(60))
    assert (reader.integrity.damaged_stretches, reader.integrity.damaged_s) == (damaged, 0)


def test_a_cut_last_record_is_counted(path):
    times_s, _, _, reader = samples_of(gt3x(path, [b"".join(seconds_of(MINUTE))[:-50]]))
    assert (len(times_s), reader.integrity.damaged_stretches) == (59, 1)


@pytest.mark.parametrize(
    ("offsets", "seconds", "repeated", "jumps"),
    [
        ([*range(30), 29, *range(30, 60)], 60, 1, 0),
        ([*range(40), *range(20, 60)], 60, 20, 0),
        ([*range(30), *range(YEARS, YEARS + 30)], 60, 0, 1),
        ([*range(30), *range(-START + 60, -START + 90)], 60, 0, 1),
        ([*range(20), *range(YEARS, YEARS + 20), *range(40, 60)], 60, 0, 2),
        ([*range(30), 20 * DAY, *range(31, 60)], 60, 0, 1),
        ([*range(30), 20 * DAY, *range(30, 60)], 60, 0, 1),
        ([-START, *range(60)], 60, 0, 1),
    ],
    ids=["repeat", "step back", "leap", "reset", "leap and return", "one wrong stamp", "stray record", "wrong first"],
)
def test_clock_faults_keep_one_copy_and_never_fill(path, offsets, seconds, repeated, jumps):
    times_s, _, state, reader = samples_of(gt3x(path, seconds_of([START + offset for offset in offsets])))
    assert (times_s[0], len(times_s), state.any()) == (START, seconds, False)
    assert (reader.integrity.repeated_s, reader.integrity.jumps) == (repeated, jumps)


def test_a_leap_past_the_download_is_a_jump_not_a_gap(path):
    records = seconds_of([*MINUTE, *range(START + 30 * DAY, START + 30 * DAY + 60)])
    assert len(samples_of(gt3x(path, records, Download_Date=ticks(START + DAY)))[0]) == 120


def test_weeks_of_idle_sleep_stay_small_and_out_of_calibration(path):
    records = [*seconds_of(MINUTE), record(3, START + 60, b"\x08"), *seconds_of([START + 42 * DAY])]
    chunks = list(wearwatch.open_recording(gt3x(path, records)).chunks())
    assert sum(chunk.samples.nbytes for chunk in chunks) < 30_000 and max(chunk.duration_s for chunk in chunks) <= DAY
    result = wearwatch.process(path, wearwatch.Protocol(timezone="UTC"))
    assert (result.measurement.integrity.idle_s, result.measurement.calibration.still_windows) == (42 * DAY - 60, 0)
    assert not result.epochs()["enmo_mg"][13:].any() and len(result.days) == 43


@pytest.mark.parametrize(
    ("between", "state"),
    [
        ([], MISSING),
        ([parameter_record(START, {(1, 2): 4})], IDLE),
        ([parameter_record(START, {(1, 2): 4}), record(0, START, b"Z")], MISSING),
    ],
    ids=["idle sleep off", "idle sleep on, no events", "plugged in"],
)
def test_what_a_gap_is(path, between, state):
    records = seconds_of([START, START + 100])
    assert samples_of(gt3x(path, [*between[:1], records[0], *between[1:], records[1]]))[2][50] == state


@pytest.mark.parametrize("piece_bytes", [1, 7, 143, 144, 1000])
def test_the_size_of_reads_changes_nothing(path, piece_bytes):
    records = seconds_of([*MINUTE[:20], START + YEARS, *MINUTE[21:40], *MINUTE[35:45], *MINUTE[50:]])
    records[5], records[30] = flip(records[5], 7), record(2, START, struct.pack("<H", 4000)) + b"\x1e??" + records[30]
    _, g, _, whole = samples_of(gt3x(path, records))
    reader = Gt3xReader(path, Archive(path), piece_bytes)
    pieces = [np.repeat(chunk.samples, chunk.seconds, axis=1) for chunk in reader.chunks()]
    np.testing.assert_array_equal(np.concatenate(pieces, axis=1).transpose(1, 2, 0), g * 256)
    assert reader.integrity == whole.integrity


@pytest.mark.parametrize(
    "item", ["Serial_Number", "Firmware", "Sample_Rate", "Start_Date", "TimeZone", "Acceleration_Scale", "Subject_Name"]
)
@pytest.mark.parametrize("value", [None, ""])
def test_every_header_item_is_optional(path, item, value):
    result = wearwatch.process(gt3x(path, **{item: value}), wearwatch.Protocol(timezone="UTC"))
    assert result.measurement.seconds == 60 and result.measurement.header.per_g == 256


def test_decimal_commas_colons_and_scales_by_serial(path):
    header = wearwatch.open_recording(
        gt3x(path, Acceleration_Scale="341,0", Battery_Voltage="4,17", Subject_Name="Jörg: 1")
    ).header
    assert (header.per_g, header.download_volts, header.subject) == (341, 4.17, "Jörg: 1")
    header = wearwatch.open_recording(gt3x(path, Acceleration_Scale=None, Serial_Number="NEO1C00000001")).header
    assert (header.per_g, header.range_g) == (341, 6)
    with pytest.raises(UnreadableFile, match="scale"):
        wearwatch.open_recording(gt3x(path, Acceleration_Scale=None, Serial_Number="XYZ"))


def test_firmware_160_axes_are_turned_back(path):
    x, y, z = noise(60).T
    np.testing.assert_array_equal(samples_of(gt3x(path, Firmware="1.6.0"))[1].T * 256, [y, -x, z])


def test_personal_details_are_not_kept(path):
    bio = record(6, START, json.dumps({"MetadataType": "Bio", "DOB": "1951-11-23", "Weight": 68.31}).encode())
    gt3x(path, [bio, *seconds_of(MINUTE)], Mass="68,31", DateOfBirth=ticks(START))
    stored = wearwatch.process(path, wearwatch.Protocol(timezone="UTC")).measurement.model_dump_json()
    assert "1951" not in stored and "68.31" not in stored


@pytest.mark.parametrize("kept", [0, 4, 2000, -10])
def test_a_cut_archive_may_still_be_growing(path, kept):
    path.write_bytes(gt3x(path).read_bytes()[:kept])
    with pytest.raises(IncompleteFile):
        wearwatch.open_recording(path)


@pytest.mark.parametrize(
    ("content", "what"),
    [
        (b"%PDF-1.7", "PDF"),
        (b"participant,event,start,end\n1,sleep,a,b\n", "diary"),
        (b"participant;site\n1;a\n", "roster"),
        (b"Dear colleagues\n", "text file"),
        (bytes(range(256)) * 9, "not a recording of an ActiGraph"),
        ({"xl/workbook.xml": ""}, "spreadsheet"),
        ({"a.gt3x": "", "b.gt3x": ""}, "unpack"),
        ({"log.bin": ""}, "no info.txt"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_other_files_are_named_for_what_they_are(path, content, what):
    if isinstance(content, dict):
        with zipfile.ZipFile(path, "w") as archive:
            for name, text in content.items():
                archive.writestr(name, text)
    else:
        path.write_bytes(content)
    with pytest.raises(UnreadableFile, match=what):
        wearwatch.open_recording(path)
