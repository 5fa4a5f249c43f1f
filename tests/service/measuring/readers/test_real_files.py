"""Samples against pygt3x and ActiLife, and the awkward exports that real studies have."""

import gzip
import os
import shutil

import numpy as np
import pytest

import wearwatch
from tests.support import clock_s, processed, samples_of, shared, vendors
from wearwatch_kernels.steps import Steps
from wearwatch_kernels.stream import IDLE, MEASURED, MISSING

RAW = [
    "centrepoint_utc.gt3x", "hip_10min_100hz.gt3x", "hip_4days_30hz.gt3x", "idle_sleep_off.gt3x", "idle_sleep_on.gt3x",
    "insight_32hz.agdc", "link_90hz.gt3x", "link_idle_100hz.gt3x", "old_layout.gt3x",
]  # fmt: skip
EXPORTS = {
    "link_90hz.gt3x": "link_90hz.raw.csv",
    "link_idle_100hz.gt3x": "link_idle_100hz.raw.csv.gz",
    "old_layout.gt3x": "old_layout.raw.csv",
    "insight_32hz.agdc": "insight_32hz.calibrated.csv",
}


def in_mg(g):
    return np.trunc(g * 1000 + np.copysign(0.5, g))


def test_every_raw_file_is_listed(real):
    assert sorted(path.name for path in real.iterdir() if path.suffix in (".gt3x", ".agdc")) == RAW


@pytest.mark.parametrize("name", RAW)
def test_samples_equal_pygt3x(real, name):
    times_s, g, state, _ = samples_of(real / name)
    with vendors("pygt3x.reader").FileReader(str(real / name)) as reader:
        rows, rate = reader.acceleration, reader.info.sample_rate
        rows = rows[: len(rows) // rate * rate]
        expected = (rows[:, 1:4] if reader.nhanes else reader.calibrate_acceleration(rows[:, 1:4])).reshape(-1, rate, 3)
    # pygt3x dates the old layout wrongly, and fills only the gaps that events 0x08 and 0x09 mark.
    at = np.arange(len(expected)) if reader.nhanes else rows[::rate, 0].astype(np.int64) - times_s[0]
    assert set(np.flatnonzero(state == MEASURED)) <= set(at)
    if reader.nhanes or name.endswith("agdc"):
        g, expected = in_mg(g), in_mg(expected)
    np.testing.assert_array_equal(g[at], expected)


@pytest.mark.parametrize("name", EXPORTS)
def test_samples_equal_actilife(real, name):
    _, g, state, _ = samples_of(real / name)
    expected = np.loadtxt(real / EXPORTS[name], skiprows=11, delimiter=",")[: g.size // 3].reshape(-1, g.shape[1], 3)
    # After a USB connection ActiLife writes zeros; here that time is held and marked as missing.
    kept = state[: len(expected)] != MISSING
    assert kept.mean() > 0.99
    np.testing.assert_array_equal(in_mg(g[: len(expected)][kept]), in_mg(expected[kept]))


@pytest.mark.parametrize("name", EXPORTS)
def test_a_raw_export_gives_the_same_epochs_and_counts_as_its_source(name):
    # An export holds no UTC offset, so it is read in the zone where the device was.
    zone = {"old_layout.gt3x": "America/Chicago", "insight_32hz.agdc": "UTC"}.get(name, "America/New_York")
    source, export = processed(name, timezone=zone), processed(EXPORTS[name], timezone=zone)
    tables = [(source.epochs(), export.epochs()), (source.counts(1), export.counts(1))]
    if source.measurement.header.body_site != export.measurement.header.body_site:
        # Only the source names the body site, so both are counted as for that one.
        for epochs, file in zip(tables[0], (name, EXPORTS[name]), strict=True):
            kernel, chunks = (
                Steps(source.measurement.header.body_site),
                wearwatch.open_recording(shared("real") / file).chunks(),
            )
            epochs["steps"] = np.concatenate([*map(kernel.update, chunks), kernel.finish()])
    for expected, found in tables:
        for column, values in found.items():
            # Where the export ends early, its last epoch lacks the look-ahead for angles.
            np.testing.assert_array_equal(values[:-1], expected[column][: len(values) - 1], column)


def test_header_battery_and_idle_sleep(real):
    _, _, state, reader = samples_of(real / "link_idle_100hz.gt3x")
    header = reader.header
    assert (header.serial, header.subject, header.idle_sleep, header.utc_offset_s) == (
        "TAS1H30182785",
        "suffix_85",
        True,
        -4 * 3600,
    )
    assert (header.setup_s, header.setup_volts) == (clock_s("2019-09-17 18:39:16"), pytest.approx(4.169))
    assert np.bincount(state).tolist() == [330, reader.integrity.idle_s, reader.integrity.missing_s] == [330, 1822, 7]
    assert 4000 < reader.integrity.battery[-1][1] < 4300


@pytest.mark.parametrize("name", ["hip_4days_30hz.gt3x", "idle_sleep_on.gt3x"])
def test_idle_sleep_under_both_event_codes_and_at_the_end(real, name):
    times_s, _, state, reader = samples_of(real / name)
    assert set(state) == {MEASURED, IDLE} and reader.header.last_sample_s - times_s[-1] < 30


def test_a_utc_file_is_not_shifted_twice():
    assert (
        str(processed("centrepoint_utc.gt3x", timezone="America/Chicago").epochs()["time"][0]) == "2019-05-06T11:38:40"
    )


@pytest.mark.parametrize(
    ("name", "start", "epoch", "first"),
    [
        ("counts_header_contradicts_dates.csv", "2017-09-12T15:00:00", 1, [0, 0, 0]),
        ("counts_no_column_names.csv", "2016-08-15T21:35:00", 5, [325, 85, 176]),
        ("hip_10min_100hz.counts10s.csv", "2022-01-03T10:20:00", 10, [0, 0, 0]),
        ("one_day.agd", "2012-06-27T10:54:00", 10, [377, 397, 413]),
    ],
)
def test_count_files(name, start, epoch, first):
    result = processed(name, timezone="UTC")
    counts = result.counts(epoch)
    assert (str(counts["time"][0]), [counts[f"axis{n}"][0] for n in (1, 2, 3)]) == (start, first)
    assert "no ENMO" in result.measurement.limitation and not result.variables


def test_an_agd_and_its_csv_agree():
    np.testing.assert_equal(processed("link_90hz.lfe.agd").counts(1), processed("link_90hz.lfe.csv").counts(1))


@pytest.mark.parametrize("name", ["link_90hz.gt3x", "link_90hz.lfe.agd", "link_90hz.lfe.csv", "mailed_15days.csv"])
@pytest.mark.parametrize("packed", [False, True])
def test_content_decides_and_nothing_is_written_beside_a_file(real, tmp_path, name, packed):
    # Windows allows no question mark in a name.
    copy = tmp_path / ("100% of #1.BIN" if os.name == "nt" else "100% of #1?.BIN")
    copy.write_bytes(gzip.compress((real / name).read_bytes())) if packed else shutil.copy(real / name, copy)
    before = copy.read_bytes()
    found = wearwatch.process(copy, wearwatch.Protocol(timezone="Europe/Berlin"))
    np.testing.assert_equal(found.counts(), processed(name).counts())
    assert list(tmp_path.iterdir()) == [copy] and copy.read_bytes() == before


def test_counts_of_a_32_hz_file_equal_agcounts_on_its_unrounded_export(real):
    exported_g = np.loadtxt(real / "insight_32hz.calibrated.csv", skiprows=11, delimiter=",")
    expected = vendors("agcounts.extract").get_counts(exported_g, 32, 1)
    result = processed("insight_32hz.agdc")
    assert expected.max() > 50 and not result.measurement.limitation
    np.testing.assert_array_equal(np.transpose([result.counts(1)[f"axis{n}"] for n in (2, 1, 3)]), expected)


def test_an_imu_export_is_named(real):
    with pytest.raises(wearwatch.UnreadableFile, match=r"link_imu\.csv.*IMU export"):
        processed("link_imu.csv")


def test_the_computer_name_and_weight_in_an_agd_are_not_kept():
    stored = processed("one_day.agd").measurement.model_dump_json()
    assert "NEO1D" in stored and "DESKTOP" not in stored and "69.85" not in stored
