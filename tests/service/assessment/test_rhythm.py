"""Rhythm, regularity, fragmentation and MX against other programs' results in ../shared/rhythm."""

from datetime import date, datetime, timedelta
from functools import cache

import numpy as np
import pytest

import wearwatch
from benchmarks import people
from tests.support import processed, read_csv, shared
from wearwatch_kernels import rhythm
from wearwatch_kernels.day_patterns import TOP_MINUTES, top_levels, transition_probabilities

REAL = ("wrist_17days", "wrist_week_a", "hip_6days")
COSINOR = {"mesor": "mesor", "amplitude": "amplitude", "acrophase_hour": "acrotime_h", "r2": "r2"}


def reference(table, series, **wanted):
    rows = read_csv(shared("rhythm") / f"{table}.csv")
    return [row for row in rows if row["series"] == series and all(row[key] == wanted[key] for key in wanted)]


def span_of(series):
    (row,) = reference("series", series)
    return datetime.fromisoformat(row["first_day"]), int(row["days"])


@cache
def minutes_of(series):
    """The span's counts as (minute, axis), summed to clock minutes."""
    first, days = span_of(series)
    if series.startswith("nhanes"):
        rows = [row for row in read_csv(shared("people") / "hip_weeks.csv.gz") if f"nhanes_{row['seqn']}" == series]
        return np.array([float(value) for row in rows for value in list(row.values())[-1440:]])[:, None]
    if series == "hip_6days":
        rows = [list(row.values()) for row in read_csv(shared("people") / "hip_6days_1s.csv.gz")]
        times, axes = np.array([row[0] for row in rows], "datetime64[s]"), np.array([row[1:] for row in rows], float)
    else:
        path = shared("day") / f"{series}.agd" if series == "wrist_week_a" else shared("people") / f"{series}.csv.gz"
        result = wearwatch.process(path, wearwatch.Protocol(timezone="UTC"))
        counts, offset_s = result.counts(60), result.measurement.header.utc_offset_s or 0
        times, axes = counts["time"] + offset_s, np.column_stack([counts[f"axis{n}"] for n in (1, 2, 3)])
    places = (times - np.datetime64(first)).astype("timedelta64[m]").astype(int)
    is_inside = (places >= 0) & (places < days * 1440)
    minutes = np.zeros((days * 1440, 3))
    np.add.at(minutes, places[is_inside], axes[is_inside])
    return minutes


def is_missing(series):
    first, days = span_of(series)
    mask = np.zeros(days * 1440, bool)
    for row in reference("missing", series):
        start, end = ((datetime.fromisoformat(row[key]) - first) // timedelta(minutes=1) for key in ("start", "end"))
        mask[max(0, start) : max(0, end)] = True
    return mask.reshape(days, 1440)


def magnitudes(series):
    return np.linalg.norm(minutes_of(series), axis=1).reshape(-1, 1440)


def process_minutes(folder, first, minutes, **settings):
    lines = (f"{first + timedelta(minutes=n)},{','.join(map(str, row))}" for n, row in enumerate(minutes.astype(int)))
    header = ",".join(["time", "axis1", "axis2", "axis3"][: 1 + minutes.shape[1]])
    (path := folder / "P1.csv").write_text("\n".join([header, *lines]) + "\n")
    return wearwatch.process(path, wearwatch.Protocol(**{"timezone": "UTC", "window": {"rule": "all"}} | settings))


def through_the_product(folder, series, **settings):
    """With movement just outside the span, as Choi's rule takes any zeros at a file's ends for non-wear."""
    minutes = np.pad(minutes_of(series), ((3, 3), (0, 0)), constant_values=500)
    return process_minutes(folder, span_of(series)[0] - timedelta(minutes=3), minutes, **settings)


@pytest.mark.parametrize("series", REAL)
def test_the_kernels_give_the_peers_values(series):
    worn = np.where(is_missing(series), np.nan, magnitudes(series))
    (classic,), (ggir,) = reference("rhythm_classic", series), reference("rhythm_ggir", series)
    wanted = (float(classic["is_worn"]), float(classic["iv_worn"]))
    assert rhythm.stability_and_variability(worn) == pytest.approx(wanted, rel=1e-6)
    assert rhythm.cosinor(worn) == pytest.approx([float(ggir[name]) for name in COSINOR.values()], rel=1e-6)
    # nparACT leaves out the very last minute.
    recorded = magnitudes(series).copy()
    recorded[-1, -1] = np.nan
    assert rhythm.amplitude(recorded).relative == pytest.approx(float(classic["ra"]), rel=1e-6)


@pytest.mark.parametrize("series", [*REAL, "nhanes_21005", "nhanes_21026"])
def test_each_days_fragmentation_and_mx(series):
    first, _ = span_of(series)
    values, light = magnitudes(series), float(reference("series", series)[0]["light"])
    fragmented, ranked = reference("fragmentation", series, handling="worn"), reference("intensity", series)
    assert fragmented and ranked
    for row in fragmented:
        day = (date.fromisoformat(row["date"]) - first.date()).days
        is_worn = ~is_missing(series)[day]
        found = transition_probabilities(is_worn & (values[day] < light), is_worn & (values[day] >= light))
        assert found == pytest.approx((float(row["tp_in2pa"]), float(row["tp_pa2in"])), abs=1e-6)
    for row in ranked:
        found = top_levels(values[(date.fromisoformat(row["date"]) - first.date()).days])
        assert found == pytest.approx([float(row[f"m{minutes}"]) for minutes in TOP_MINUTES], rel=1e-6)


def test_the_regularity_of_actilifes_sleep_periods():
    first, days = span_of("wrist_week_a")
    is_asleep = np.zeros(days * 1440, bool)
    for row in read_csv(shared("day") / "wrist_week_a.sleep_periods.csv"):
        times = (datetime.fromisoformat(row[key][:19]) for key in ("in_bed_time", "out_bed_time"))
        is_asleep[slice(*(max(0, (time - first) // timedelta(minutes=1)) for time in times))] = True
    (wanted,) = reference("sri", "wrist_week_a", sleep="periods")
    found = rhythm.sleep_regularity(is_asleep.reshape(days, 1440), ~is_missing("wrist_week_a"))
    assert found == pytest.approx((float(wanted["sri"]), int(wanted["pairs"])), abs=0.001)


@pytest.mark.parametrize("series", ["wrist_17days", "wrist_week_a"])
def test_a_real_count_file_gives_the_peers_values(tmp_path, series):
    result = through_the_product(tmp_path, series, setup={"body_site": "wrist"}, sleep={"method": "none"})
    found, (classic,), (ggir,) = result.whole_day, reference("rhythm_classic", series), reference("rhythm_ggir", series)
    assert found["rhythm_signal"] == "vm" and found["sleep_regularity"] is None and "sleep" in found["rhythm_note"]
    assert found["interdaily_stability"] == pytest.approx(float(classic["is_worn"]), rel=1e-5)
    assert found["intradaily_variability"] == pytest.approx(float(classic["iv_worn"]), rel=1e-5)
    assert found["relative_amplitude"] == pytest.approx(float(classic["ra"]), abs=0.001)
    for name, theirs in COSINOR.items():
        assert found[f"cosinor_{name}"] == pytest.approx(float(ggir[theirs]), rel=1e-5)
    days = {str(day["date"]): day for day in result.days}
    for row in reference("fragmentation", series, handling="worn"):
        assert days[row["date"]]["fragmentation_sed_to_active"] == pytest.approx(float(row["tp_in2pa"]), abs=1e-6)
    for row in reference("intensity", series):
        assert days[row["date"]]["vm_top30min_cpm"] == pytest.approx(float(row["m30"]), rel=1e-6)


def test_with_sleep_fragmentation_is_of_waking_time_and_an_unknown_night_is_missing(tmp_path):
    settings = {"setup": {"body_site": "wrist"}, "sleep": {"method": "cole_kripke"}}
    result = through_the_product(tmp_path, "wrist_week_a", **settings)
    worn = {row["date"]: row for row in reference("fragmentation", "wrist_week_a", handling="worn")}
    slept = [day for day in result.days if day["sleep_min"]]
    assert slept and all(
        day["fragmentation_sed_to_active"] > float(worn[str(day["date"])]["tp_in2pa"]) for day in slept
    )
    # The first morning and the last evening have no period. The reference takes them for waking, and has five pairs.
    assert [night["onset"] for night in (result.nights[0], result.nights[-1])] == [None, None]
    assert result.whole_day["sleep_regularity_pairs"] == 3


def test_a_simulated_raw_week_gives_ggirs_values():
    result = processed("clinic_week")
    found, (classic,), (ggir,) = (
        result.whole_day,
        *(reference(f"rhythm_{name}", "clinic_week") for name in ("classic", "ggir")),
    )
    assert found["rhythm_signal"] == "enmo"
    for name, theirs in {
        "interdaily_stability": "is_worn",
        "intradaily_variability": "iv_worn",
        "relative_amplitude": "ra",
    }.items():
        assert found[name] == pytest.approx(float(classic[theirs]), rel=0.005)
    for name, theirs in COSINOR.items():
        assert found[f"cosinor_{name}"] == pytest.approx(float(ggir[theirs]), rel=0.005)
    days = {str(day["date"]): day for day in result.days if day["valid"]}
    for row in reference("intensity", "clinic_week", handling="imputed"):
        wanted = [float(row[f"m{minutes}"]) for minutes in TOP_MINUTES]
        # ENMO itself is within 0.15 mg of GGIR's.
        assert [days[row["date"]][f"enmo_top{minutes}min_mg"] for minutes in TOP_MINUTES] == pytest.approx(
            wanted, abs=0.15
        )


def test_the_hour_that_spring_skips_is_missing():
    found, (ggir,) = processed("dst_spring").whole_day, reference("rhythm_ggir", "dst_spring")
    for name, theirs in COSINOR.items():
        assert found[f"cosinor_{name}"] == pytest.approx(float(ggir[theirs]), rel=0.005)


def test_a_device_that_is_off_at_night_gives_no_rhythm_and_says_why(tmp_path):
    found = through_the_product(tmp_path, "nhanes_21005").whole_day
    names = (
        "interdaily_stability",
        "intradaily_variability",
        "relative_amplitude",
        "cosinor_mesor",
        "sleep_regularity",
    )
    assert [found[name] for name in names] == [None] * 5 and "day and night" in found["rhythm_note"]
    assert found["axis1_top30min_cpm"] > 0 and found["vm_top30min_cpm"] is None


def test_nights_on_the_table_do_not_pass_for_a_strong_rhythm(tmp_path):
    minutes = minutes_of("wrist_week_a").reshape(6, 1440, 3).copy()
    minutes[::2, :420] = 0
    found = process_minutes(tmp_path, datetime(2024, 6, 3), minutes.reshape(-1, 3)).whole_day
    assert found["interdaily_stability"] and found["relative_amplitude"] is None and "amplitude" in found["rhythm_note"]


def test_sleep_regularity_follows_real_peoples_diaries(tmp_path):
    """The diaries' own index, from their own times, is the truth here."""
    errors = []
    for sleeper in (own for own in people.sleepers() if len(own.diary) >= 6):
        found = process_minutes(tmp_path, sleeper.start, np.rint(sleeper.axis1)[:, None], setup={"body_site": "wrist"})
        if (index := found.whole_day["sleep_regularity"]) is None:
            continue
        first = sleeper.diary[0][0]
        is_asleep = np.zeros((sleeper.diary[-1][1] - first) // timedelta(minutes=1), bool)
        for times in sleeper.diary:
            is_asleep[slice(*((time - first) // timedelta(minutes=1) for time in times))] = True
        errors.append(index - (200 * np.mean(is_asleep[1440:] == is_asleep[:-1440]) - 100))
    assert len(errors) >= 10 and np.median(np.abs(errors)) < 5
