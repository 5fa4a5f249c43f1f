"""Intensity and sleep against ActiLife, GGIR and the R package accelerometry, as docs/whole_day.md states it."""

from datetime import date, datetime

import numpy as np
import pytest

import wearwatch
from benchmarks.people import write_minutes
from tests.support import ingest, processed, read_csv, shared, story, table
from wearwatch_kernels.angle_sleep import SustainedInactivity, hdcza, horangle, sleep_window
from wearwatch_kernels.count_sleep import ColeKripke, Sadeh, TudorLocke
from wearwatch_kernels.spans import Span, mask_of

WEEKS = ("dst_spring", "no_idle_sleep", "worn_sideways")
GUIDERS = {
    "hdcza": {"method": "hdcza"},
    "horangle": {"hip_bouts": "inside"},
    "horangle_overlap": {},
    "diary": {},
}
CLASSES = ["sedentary_min", "light_min", "moderate_min", "vigorous_min"]
BOUTS = [*(f"sedentary_bout{n}_min" for n in (10, 30, 60)), "sedentary_breaks", "mvpa_bouts", "mvpa_bout_min"]


@pytest.fixture
def day():
    return shared("day")


def protocol(**settings):
    return wearwatch.Protocol(**{"timezone": "UTC", "window": {"rule": "all"}} | settings)


def whole(kernel, values):
    return [*kernel.update(values), *kernel.finish()]


@pytest.mark.parametrize(("name", "scorer"), [("sadeh", Sadeh), ("cole_kripke", ColeKripke)])
def test_every_minute_is_scored_as_actilife_does(day, name, scorer):
    rows = read_csv(day / "one_day.sleep_minutes.csv")
    assert whole(scorer(), np.array([int(row["axis1"]) for row in rows])) == [row[name] == "S" for row in rows]


def test_sleep_periods_under_three_settings(day):
    minutes, rows = read_csv(day / "one_day.sleep_minutes.csv"), read_csv(day / "one_day.sleep_periods.csv")
    scored = np.array([(row["sadeh"] == "S", int(row["axis1"])) for row in minutes])
    limits = ("n_bedtime_start", "n_wake_time_end", "min_sleep_period", "max_sleep_period", "min_nonzero_epochs")
    found = [
        (minutes[period.start]["time"], minutes[period.end]["time"], *map(str, period[2:5]))
        for own in dict.fromkeys(tuple(int(row[name]) for name in limits) for row in rows)
        for period in whole(TudorLocke(*own), scored)
    ]
    columns = ("in_bed_time", "out_bed_time", "total_sleep_time", "nb_awakenings", "total_counts")
    assert found == [tuple(row[name] for name in columns) for row in rows] and len(rows) == 10


@pytest.mark.parametrize(
    ("folder", "name", "method", "periods"),
    [("day", "wrist_week_a", "auto", 11), ("day", "wrist_week_a", "cole_kripke", 11), ("real", "one_day", "sadeh", 1)],
)
def test_exported_sleep_periods_are_actilifes(new_study, day, folder, name, method, periods):
    study = new_study(sleep={"method": method})
    (study.inbox / "P1.agd").write_bytes((shared(folder) / f"{name}.agd").read_bytes())
    ingest(study)
    names = {"sleep_min": "total_sleep_time", "waso_min": "wake_after_onset", "awakenings": "nb_awakenings"}
    names |= {"efficiency": "efficiency", "counts": "total_counts"}
    expected, found = read_csv(day / f"{name}.sleep_periods.csv")[:periods], table(study, "sleep_periods")
    for own, row in zip(found, expected, strict=True):
        times = [own[edge][:19].replace("T", " ") for edge in ("in_bed", "out_of_bed")]
        assert times == [row["in_bed_time"], row["out_bed_time"]]
        assert [own[mine] for mine in names] == [float(row[theirs]) for theirs in names.values()]
    slept_hours = sum(night["sleep_hours"] or 0 for night in table(study, "nights"))
    assert {own["method"] for own in found} == {method.replace("auto", "cole_kripke")}
    # The main rest also has the sleep that these periods leave out.
    assert (slept_hours * 60 > sum(own["sleep_min"] for own in found) + 0.1) == (method == "auto")
    assert slept_hours * 60 > sum(own["sleep_min"] for own in found) - 0.1


def test_inactivity_and_windows_on_real_angles(day):
    for row in read_csv(day / "real.guiders.csv"):
        y, z, inactive = np.loadtxt(day / f"{row['file']}.angles.csv.gz", delimiter=",", skiprows=1).T
        assert (mask_of(whole(SustainedInactivity(), z), 0, 1, len(z)) == inactive).all()
        for angles in (z, z.round(2)):
            window = sleep_window(hdcza(angles) if row["guider"] == "hdcza" else horangle(y))
            assert window == Span(int(row["first_row"]), int(row["first_row"]) + int(row["rows"]))


def diary_on_the_devices_clock(name):
    offset_s = processed(name).measurement.header.utc_offset_s
    rows = wearwatch.read_diary(story(name).with_suffix(".diary.csv")).rows
    moved = [{"start_s": row.start_s - offset_s, "end_s": row.end_s - offset_s, "is_utc": True} for row in rows]
    return [row.model_copy(update=times) for row, times in zip(rows, moved, strict=True)]


def nights_within_two_minutes(day, guider):
    """One answer for each of GGIR's valid nights, which have to be the valid ones here too."""
    answers = []
    for name in WEEKS:
        settings = wearwatch.Protocol(preset="nako", timezone="Europe/Berlin", sleep=GUIDERS[guider])
        result = wearwatch.process(story(name), settings, diary_on_the_devices_clock(name) if guider == "diary" else [])
        found = {str(night["night"]): night for night in result.nights if night["valid"]}
        rows = [
            row for row in read_csv(day / f"{name}.nights.csv") if (row["guider"], row["status"]) == (guider, "valid")
        ]
        assert list(found) == [row["night"] for row in rows] and {n["method"] for n in found.values()} == {guider}
        for row, night in zip(rows, found.values(), strict=True):
            off_s = [(night[edge] - datetime.fromisoformat(row[edge])).total_seconds() for edge in ("onset", "wake")]
            answers.append(max(map(abs, [*off_s, 3600 * (night["sleep_hours"] - float(row["sleep_hours"]))])) <= 120)
    return answers


def test_nights_from_the_hip_and_the_diary_equal_ggirs(day):
    answers = [own for guider in GUIDERS if guider != "hdcza" for own in nights_within_two_minutes(day, guider)]
    assert answers == [True] * 50


def test_nights_by_hdcza_mostly_equal_ggirs(day):
    answers = nights_within_two_minutes(day, "hdcza")
    assert len(answers) == 17 and sum(answers) >= 10


@pytest.mark.parametrize("name", ["troiano_2008", "freedson_1998"])
def test_140_nhanes_days(day, tmp_path, name):
    expected = [row for row in read_csv(day / "nhanes.days.csv") if row["cut_points"] == name]
    settings = protocol(nonwear={"method": "troiano"}, activity={"cut_points": name})
    # The reference finds non-wear in each day alone, so a busy day is put between each two.
    busy, minutes = np.full(1440, 500), []
    for row in read_csv(day / "nhanes.counts.csv.gz"):
        minutes.append(np.concatenate([[int(row[f"m{minute:04}"]) for minute in range(1440)], busy]))
    found = []
    for first in range(0, len(minutes), 70):
        write_minutes(tmp_path / "a.csv", date(2024, 1, 1), np.concatenate(minutes[first : first + 70]))
        found += wearwatch.process(tmp_path / "a.csv", settings).days[::2]
    assert len(found) == len(expected) == 140
    for own, row in zip(found, expected, strict=True):
        names = ["wear_min", *CLASSES, *BOUTS]
        assert {name: own[name] for name in names} == {name: float(row[name]) for name in names}
        if own["wear_min"]:
            assert own["axis1_counts_per_min"] == pytest.approx(float(row["counts_per_min"]), abs=0.001)


def test_five_hip_days_by_vector_magnitude_with_steps(day, real):
    result = wearwatch.process(real / "hip_5days.agd", protocol(activity={"cut_points": "sasaki2011"}))
    found = {str(own["date"]): own for own in result.days}
    for row in read_csv(day / "hip_5days.days.csv"):
        names, own = ["wear_min", "steps", *CLASSES, *BOUTS], found[row["date"]]
        assert {name: own[name] for name in names} == {name: float(row[name]) for name in names}
        assert own["axis1_counts_per_min"] == pytest.approx(float(row["axis1_per_min"]), abs=0.005)


def test_opachs_own_classes_on_15_second_epochs(day, reference):
    result = wearwatch.process(
        reference / "mailed.counts15s.csv.gz", wearwatch.Protocol(preset="opach", timezone="UTC")
    )
    found = {str(own["date"]): own | {"low_light_min": own["light_min"] - own["high_light_min"]} for own in result.days}
    for row in read_csv(day / "mailed.opach_days.csv"):
        own = found[row.pop("date")]
        assert {name: own[name] for name in row} == {name: float(value) for name, value in row.items()}


def test_idle_sleep_costs_less_enmo_than_in_ggir_and_no_day(day):
    def ggirs(name, metric):
        rows = read_csv(day / "idle_sleep.compared.csv")
        return np.mean([float(row[metric]) for row in rows if row["recording"] == name and row[metric]])

    dozing, awake = processed("idle_sleep"), processed("no_idle_sleep")
    assert awake.variables["enmo_mg"] == pytest.approx(ggirs("no_idle_sleep", "enmo_mg"), rel=0.01)
    assert awake.variables["enmo_mg"] < dozing.variables["enmo_mg"] < ggirs("idle_sleep", "enmo_mg")
    assert [own["valid_hours"] for own in dozing.days] == [own["valid_hours"] for own in awake.days]
