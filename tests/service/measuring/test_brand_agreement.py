"""Axivity and GENEActiv against GGIR, GGIRread and nimbaldetach, as docs/brands.md states it."""

import json
import os
import shutil
from datetime import datetime
from functools import cache

import numpy as np
import pytest

import wearwatch
from benchmarks.recordings import brand_story, unpacked
from tests.support import clock_s, read_csv, samples_of, serving, shared, statuses, table, wait_for
from wearwatch.measuring.series import SPREAD_COLUMNS, read_series
from wearwatch_kernels.raw_nonwear import still_blocks
from wearwatch_kernels.stream import MEASURED

REAL_DAY = "geneactiv_21h_100hz"
WEEKS = ["axivity_week", "geneactiv_week"]
AXIVITY = [
    "example-610-steps",
    "ggirread_ax3_testfile",
    "ggirread_ax3_testfile_corrupt_blocks_0_13_14_142_143_144",
    "ggirread_ax6_testfile",
    "skdh_ax6_sample",
]


def path_of(name):
    shared("recordings")
    return unpacked(shared("brands") / "real" / f"{name}.bin.xz") if name == REAL_DAY else brand_story(name)


@cache
def result_of(name):
    zone = "America/New_York" if name == REAL_DAY else "Europe/Berlin"
    return wearwatch.process(
        path_of(name), wearwatch.Protocol(preset="nako", timezone=zone, setup={"sample_rate_hz": 0})
    )


def listed(name, kind):
    return read_csv(shared("brands") / "reference" / f"{name}.{kind}")


def numbers(rows, *columns):
    return np.array([[float(row[column]) for column in columns] for row in rows]).squeeze()


def stored_samples(path):
    """Each sample's time, its x, y and z, and its block's temperature, before any interpolation."""
    parts = list(wearwatch.open_recording(path).blocks())
    times_s = [
        start_s + spacing_s * np.arange(size)
        for part in parts
        for start_s, spacing_s, size in zip(*part[:3], strict=True)
    ]
    celsius = np.concatenate([np.repeat(part.temperature_c, part.sizes) for part in parts])
    return np.concatenate(times_s), np.hstack([part.samples_g[:, 1:-1] for part in parts]), celsius


@pytest.mark.parametrize("name", AXIVITY)
def test_axivity_samples_at_ggirreads_times(name):
    path, rows = shared("brands") / "real" / f"{name}.cwa", listed(name, "samples.csv.gz")
    times_s, samples_g, celsius = stored_samples(path)
    wanted_s = np.array([(datetime.fromisoformat(row["time"]) - datetime(1970, 1, 1)).total_seconds() for row in rows])
    after = np.clip(np.searchsorted(times_s, wanted_s), 1, len(times_s) - 1)
    is_outside_gaps = times_s[after] - times_s[after - 1] < 0.1
    found = np.column_stack([np.interp(wanted_s, times_s, axis) for axis in samples_g])
    is_near = (np.abs(found - numbers(rows, *"xyz")) <= 0.001).all(axis=1)
    assert is_near[is_outside_gaps].mean() >= 0.97
    assert celsius[0] == pytest.approx(float(rows[0]["temperature_c"]), abs=0.001)


@pytest.mark.parametrize(("name", "samples"), [("ggirread_GENEActiv_testfile", 4800), ("skdh_gnactv_sample", 900)])
def test_geneactiv_samples(name, samples):
    rows = listed(name, "samples.csv.gz")[:samples]
    _, samples_g, celsius = stored_samples(shared("brands") / "real" / f"{name}.bin")
    np.testing.assert_allclose(samples_g.T, numbers(rows, *"xyz"), rtol=0, atol=0.00001)
    np.testing.assert_allclose(celsius, numbers(rows, "temperature_c"))


@pytest.mark.parametrize("file", [*(f"{name}.cwa" for name in AXIVITY), "ggirread_GENEActiv_testfile.bin"])
def test_whole_seconds_are_the_linear_interpolation_of_those(file):
    times_s, samples_g, _ = stored_samples(path := shared("brands") / "real" / file)
    seconds, found_g, state, reader = samples_of(path)
    grid_s = (seconds - seconds[0])[:, None] + np.arange(rate_hz := reader.header.sample_rate_hz) / rate_hz
    expected_g = np.stack([np.interp(grid_s, times_s - seconds[0], axis) for axis in samples_g], axis=-1)
    # Between two blocks the spacing is the later one's, which differs by up to 1%.
    difference_g = np.abs(found_g - expected_g)[state == MEASURED]
    assert (difference_g <= 0.6 / 2048).mean() > 0.99 and difference_g.max() < 0.05


@pytest.mark.parametrize("name", [*WEEKS, REAL_DAY])
def test_calibration_with_its_temperature_term(name):
    expected = json.loads((shared("brands") / "reference" / f"{name}.summary.json").read_text())
    found = result_of(name).measurement.calibration
    assert found.offset_g == pytest.approx(expected["offset"], abs=0.0005)
    assert found.scale == pytest.approx(expected["scale"], abs=0.0005)
    assert found.g_per_degree == pytest.approx(expected["g_per_degree"], abs=0.0001)


@pytest.mark.parametrize("name", [*WEEKS, REAL_DAY])
def test_epochs_and_blocks(name):
    result, rows, is_axivity = result_of(name), listed(name, "epochs.csv.gz"), name == "axivity_week"
    found = result.epochs()
    at = np.searchsorted(
        found["time"].astype(np.int64), [datetime.fromisoformat(row["time"]).timestamp() for row in rows]
    )
    for column in ("enmo_mg", "mad_mg"):
        limit_mg = np.maximum(1, 0.02 * numbers(rows, column)) if is_axivity else 0.5
        share = (np.abs(found[column][at] - numbers(rows, column)) <= limit_mg).mean()
        assert share >= (0.98 if is_axivity else 0.999)
    share = (np.abs(found["angle_z"][at] - numbers(rows, "angle_z")) <= (1 if is_axivity else 0.1)).mean()
    assert share >= (0.98 if is_axivity else 0.99)

    rows, blocks = listed(name, "blocks.csv"), read_series(result._measured.series["blocks"])
    times = [datetime.fromisoformat(row["time"]) for row in rows]
    at = [(clock_s(f"{time:%Y-%m-%d %H:%M}") - blocks.start_s) // 900 for time in times]
    spread = np.column_stack([blocks.columns[f"centred_{column}"] for column in SPREAD_COLUMNS])
    found = {
        "still": still_blocks(spread, result.protocol.nonwear)[at],
        "nonwear": [any(a <= time < b for a, b in result.nonwear["sd_range"]) for time in times],
    }
    for column, values in found.items():
        share = np.mean(np.equal(values, numbers(rows, column) == 1))
        assert share >= (0.98 if is_axivity else 0.99)


@pytest.mark.parametrize("name", WEEKS)
def test_detach_finds_the_authors_periods_and_every_removal_from_15_minutes(name):
    found = np.array(
        [[clock_s(f"{edge:%Y-%m-%d %H:%M:%S}") for edge in span] for span in result_of(name).nonwear["detach"]]
    )
    expected = np.array([[clock_s(row["start"]), clock_s(row["end"])] for row in listed(name, "detach.csv")])
    assert found.shape == expected.shape and (np.abs(found - expected) <= 8).mean() >= 0.9
    truth = json.loads(path_of(name).with_suffix(".truth.json").read_text())
    removals = [(start, end) for start, end in (map(clock_s, span) for span in truth["nonwear"]) if end - start >= 900]
    assert len(removals) > 5 and all(((found[:, 0] < end) & (found[:, 1] > start)).any() for start, end in removals)


def test_every_file_gets_its_status_from_the_service_and_nothing_personal_is_kept(new_study):
    study = new_study(timezone="Europe/Berlin")
    paths = [*(shared("brands") / "real").glob("*.[cb][wi][an]"), *map(path_of, (*WEEKS, REAL_DAY))]
    with serving(study) as service:
        for path in paths:
            try:
                os.link(path, study.inbox / path.name)
            except OSError:
                shutil.copyfile(path, study.inbox / path.name)
        done = ("valid", "invalid", "superseded")
        wait_for(lambda: [status in done for status in statuses(study).values()] == [True] * 10, 600)
        page = service.http.get("/participant?id=P2001").text
    people = {row["participant"]: row for row in table(study, "participants")}
    assert [(people[name]["status"], people[name]["valid_nights"] > 3) for name in ("P2001", "P2002")] == [
        ("valid", True)
    ] * 2
    assert "Temperature, 15 to 40" in page and "detach" in page and "computed with ActiGraph" in page
    kept = b"".join(path.read_bytes() for path in study.folder.glob("study.db*")) + service.log.encode()
    assert [word for word in (b"Olga", b"Invented", b"1961-7", b"171.3", b"female", b"Kim") if word in kept] == []
