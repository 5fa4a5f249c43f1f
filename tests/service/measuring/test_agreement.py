"""Each agreement stated in docs/methods.md, against GGIR, ActiLife, agcounts and PhysicalActivity."""

import json
import sqlite3
from contextlib import closing
from datetime import UTC, date, datetime, timedelta

import numpy as np
import pytest

import wearwatch
from tests.support import processed, read_csv, story
from wearwatch.measuring.series import SPREAD_COLUMNS, read_series
from wearwatch_kernels.raw_nonwear import still_blocks

FITTED = ["clinic_week", "dst_spring", "drifting_sensor", "never_worn", "weekdays_only", "worn_sideways"]
# With valid days, and with neither a clock change nor idle sleep.
PLAIN = ["clinic_week", "clinic_week.forward", "drifting_sensor", "stuck_sensor", "weekdays_only", "worn_sideways"]


def result_for(name):
    return processed("clinic_week", form="forward", first_hours=180) if name.endswith("forward") else processed(name)


def utc_s(rows):
    return np.array([datetime.fromisoformat(row["time"]).timestamp() for row in rows], np.int64)


def summary(reference, name):
    return json.loads((reference / f"{name}.summary.json").read_text())


@pytest.mark.parametrize("name", [*FITTED, "clinic_week.forward", "stuck_sensor", "idle_sleep"])
def test_calibration(reference, name):
    found, expected = result_for(name).measurement.calibration, summary(reference, name)
    assert found.offset_g == pytest.approx(expected["offset"], abs=0.0005)
    assert found.scale == pytest.approx(expected["scale"], abs=0.0005)
    assert found.applied == (expected["error_after_g"] is not None)
    assert found.error_g == pytest.approx(expected["error_after_g"] or expected["error_before_g"], abs=0.0005)


@pytest.mark.parametrize("name", ["clinic_week", "dst_spring"])
def test_epochs(reference, name):
    rows, found = read_csv(reference / f"{name}.epochs.csv.gz"), processed(name).epochs()
    at = np.searchsorted(found["time"].astype(np.int64), utc_s(rows))
    assert (found["time"][at].astype(np.int64) == utc_s(rows)).all()
    for column in rows[0].keys() - {"time"}:
        difference = np.abs(found[column][at] - [float(row[column]) for row in rows])
        limit, share = (0.1, 0.99) if column.startswith("angle") else (0.15, 0.999)
        assert (difference <= limit).mean() >= share, column


@pytest.mark.parametrize("name", [*FITTED, "clinic_week.forward", "stuck_sensor"])
def test_blocks(reference, name):
    rows, result = read_csv(reference / f"{name}.blocks.csv"), result_for(name)
    blocks, times_s = read_series(result._measured.series["blocks"]), utc_s(rows)
    at = (times_s + result.measurement.header.utc_offset_s - blocks.start_s) // 900
    spread = np.column_stack([blocks.columns[f"{result.protocol.nonwear.form}_{column}"] for column in SPREAD_COLUMNS])
    found = {
        "still": still_blocks(spread, result.protocol.nonwear)[at],
        "nonwear": [any(a.timestamp() <= s < b.timestamp() for a, b in result.nonwear["sd_range"]) for s in times_s],
        "clipped": blocks.columns["clipped_share"][at] > 0.8,
    }
    for column, values in found.items():
        assert np.mean(np.equal(values, [row[column] == "1" for row in rows])) >= 0.99, column


@pytest.mark.parametrize("name", PLAIN)
def test_days(reference, name):
    found = {str(day["date"]): day for day in result_for(name).days}
    rows = [row for row in read_csv(reference / f"{name}.days.csv") if float(row["N hours"]) == 24]
    assert len(rows) == 7
    for row in rows:
        day = found[row["date"]]
        assert day["valid_hours"] == pytest.approx(float(row["N valid hours"]), abs=0.5)
        assert day["valid"] == bool(row["mean_ENMO_mg_0-24hr"])
        for m in ("enmo", "mad") if day["valid"] else ():
            means = {"mg": "mean_{}_mg", "m5_mg": "M5_{}_mg", "m10_mg": "M10_{}_mg", "gradient": "ig_gradient_{}"}
            means |= {"p9583_mg": "p95.83333_{}_mg", "p9792_mg": "p97.91667_{}_mg"}
            for own, theirs in means.items():
                assert day[f"{m}_{own}"] == pytest.approx(float(row[f"{theirs.format(m.upper())}_0-24hr"]), rel=0.01)
            for t in (70, 90):
                for epoch in ("5s", "1m", "5m"):
                    minutes = float(row[f"MVPA_E{epoch.upper()}_T{t}_{m.upper()}_0-24hr"])
                    assert day[f"{m}_{t}mg_epoch{epoch}_min"] == pytest.approx(minutes, abs=2)
                for bout in (1, 5, 10):
                    minutes = float(row[f"MVPA_E5S_B{bout}M80%_T{t}_{m.upper()}_0-24hr"])
                    assert day[f"{m}_{t}mg_bout{bout}m_min"] == pytest.approx(minutes, rel=0.05)


@pytest.mark.parametrize("name", [*PLAIN, "never_worn", "dst_spring"])
def test_person_summaries(reference, name):
    result, expected = result_for(name), summary(reference, name)
    assert (result.wear.valid_weekdays, result.wear.valid_weekend_days) == (
        expected["valid_weekdays"],
        expected["valid_weekend_days"],
    )
    assert (result.wear.long_axis, result.wear.cycle_share) == (expected["long_axis"], expected["share_of_24h_cycle"])
    # GGIR pads the 23 h day of dst_spring to 24, so its means are no reference there.
    for mean in ("enmo_mg", "mad_mg") if name != "dst_spring" else ():
        assert result.variables.get(mean) == (expected[mean] and pytest.approx(expected[mean], rel=0.01))


@pytest.mark.parametrize(
    ("name", "day", "hours"), [("dst_spring", date(2024, 3, 31), 23), ("dst_autumn", date(2024, 10, 27), 25)]
)
def test_a_clock_change_gives_a_short_or_long_day(name, day, hours):
    days = processed(name).days
    assert {d["date"]: d["hours"] for d in days[1:-1] if d["hours"] != 24} == {day: hours}
    assert sum(d["hours"] for d in days) == pytest.approx(192)
    assert all(d["wear_hours"] + d["nonwear_hours"] + d["no_data_hours"] == pytest.approx(d["hours"]) for d in days)


def test_non_wear_after_the_autumn_change_is_where_the_truth_has_it():
    truth = json.loads(story("dst_autumn").with_suffix(".truth.json").read_text())
    spans = [[datetime.fromisoformat(f"{text}+02:00") for text in span] for span in truth["nonwear"]]
    start, end = max(spans, key=lambda span: span[1] - span[0])
    # By overlap, not by length: one night's motionless sleep gives a longer span.
    (found,) = (span for span in processed("dst_autumn").nonwear["sd_range"] if span[0] < end and start < span[1])
    assert start.date() > date(2024, 10, 27) and found[0].utcoffset() == timedelta(hours=1)
    assert max(abs(found[0] - start), abs(found[1] - end)) < timedelta(minutes=45)


def axes(counts):
    return np.column_stack([counts[f"axis{n}"] for n in (1, 2, 3)])


@pytest.mark.parametrize("epoch", [1, 10])
def test_counts_equal_actilife(real, epoch):
    expected = np.loadtxt(real / f"hip_10min_100hz.counts{epoch}s.csv", skiprows=10, delimiter=",")[:, :3]
    np.testing.assert_array_equal(axes(processed("hip_10min_100hz.gt3x").counts(epoch)), expected)


@pytest.mark.parametrize(
    ("name", "file", "epoch"), [("clinic_week", "first2h.counts1s", 1), ("mailed", "counts15s", 15)]
)
def test_counts_equal_agcounts(reference, name, file, epoch):
    expected = [[int(row[f"axis{n}"]) for n in (1, 2, 3)] for row in read_csv(reference / f"{name}.{file}.csv.gz")]
    assert (axes(processed(name).counts(epoch))[: len(expected)] == expected).mean() >= 0.9999


def nonwear(path, method, timezone="UTC", **settings):
    spans = wearwatch.process(path, wearwatch.Protocol(timezone=timezone, nonwear=settings)).nonwear[method]
    return [(start.replace(tzinfo=None), round((end - start).total_seconds() / 60)) for start, end in spans]


@pytest.mark.parametrize("signal", ["vm", "axis1"])
@pytest.mark.parametrize("name", ["hip_5days.agd", "mailed_15days.csv", "mailed"])
def test_choi_equals_the_authors_package(real, reference, name, signal):
    path, zone = (real / name, "UTC") if "." in name else (story(name), "Etc/GMT+7")
    rows = [row for row in read_csv(reference / f"{name.partition('.')[0]}.choi.csv") if row["signal"] == signal]
    assert rows
    assert nonwear(path, "choi", zone, choi_signal=signal) == [
        (datetime.fromisoformat(r["start"]), int(r["minutes"])) for r in rows
    ]


def test_choi_equals_the_bouts_that_actilife_stored(real):
    with closing(sqlite3.connect(f"{(real / 'hip_5days.agd').as_uri()}?immutable=1", uri=True)) as db:
        bouts = db.execute("select startTicks, stopTicks from wtvBouts where not isWearTime").fetchall()
    expected = [(datetime.min + timedelta(microseconds=a // 10), (b - a) // 600_000_000) for a, b in bouts]
    assert nonwear(real / "hip_5days.agd", "choi") == expected


def actilife_periods(path, name, **wanted):
    rows = [
        r
        for r in read_csv(path)
        if r["nonwear_algorithm"] == name and r["wear"] == "FALSE" and wanted.items() <= r.items()
    ]
    starts = [datetime.fromisoformat(row["period_start"]).astimezone(UTC).replace(tzinfo=None) for row in rows]
    return rows[0], [(start, int(row["length"])) for start, row in zip(starts, rows, strict=True)]


def test_choi_equals_actilife_on_one_day(real):
    row, expected = actilife_periods(real / "one_day.actilife_choi.csv", "Choi Default")
    settings = {
        "choi_minutes": row["min_period_len"],
        "choi_window_minutes": row["min_window_len"],
        "choi_signal": "axis1",
    }
    assert nonwear(real / "one_day.agd", "choi", **settings) == expected


@pytest.mark.parametrize("name", ["Default", "Custom1", "Custom2"])
def test_troiano_equals_actilife(real, name):
    row, expected = actilife_periods(real / "one_day.actilife_troiano.csv", f"Troiano {name}", endat_nnz_seq="TRUE")
    names = {"minutes": "min_period_len", "spike_minutes": "spike_tolerance", "spike_counts": "spike_stoplevel"}
    assert (
        nonwear(real / "one_day.agd", "troiano", **{f"troiano_{own}": row[theirs] for own, theirs in names.items()})
        == expected
    )


@pytest.mark.parametrize("preset", ["opach", "mailed"])
@pytest.mark.parametrize(
    ("name", "zone", "expected"),
    [
        ("mailed", "America/Los_Angeles", ("2013-06-07", "2013-06-13")),
        ("mailed_15days.csv", "UTC", ("2015-03-06", "2015-03-12")),
    ],
)
def test_opach_windows(preset, name, zone, expected):
    window = processed(name, preset, zone).wear.window
    assert (str(window.start), str(window.end)) == expected
