"""Intensity and sleep in a study: which set and method a recording gets, and what is said when none fits."""

import shutil
from datetime import datetime, timedelta

import numpy as np
import pytest

import wearwatch
from benchmarks import people
from tests.stories import judged, simulated
from tests.support import START, actilife_header, count_file, ingest, load, serving, shared, table
from wearwatch.reports.cohort_report import render_report
from wearwatch.reports.methods_text import methods_paragraph
from wearwatch.reports.validation import validation_tables
from wearwatch.simulation.wearer import Story, write_recording
from wearwatch_kernels.intensity import mvpa_bouts
from wearwatch_kernels.spans import Span
from wearwatch_schemas.protocol import Protocol

PARTS = ("sleep_min", "waking_sedentary_min", "light_min", "moderate_min", "vigorous_min", "nonwear_min")


def table_file(path, rows, epoch_s=60, columns="axis1,axis2,axis3"):
    began = datetime(2024, 6, 3)
    lines = [f"{began + timedelta(seconds=epoch_s * n)},{row}" for n, row in enumerate(rows)]
    path.write_text("\n".join([f"time,{columns}", *lines, ""]))
    return path


def first_day(path, **settings):
    result = wearwatch.process(path, Protocol(timezone="UTC", **settings))
    return result.days[0] | {"note": result.whole_day["intensity_note"]}


@pytest.mark.parametrize("cut_points", ["troiano2008", "Troiano 2008", [100, 2020, 5999], "100, 2020, 5999"])
def test_each_cut_point_belongs_to_the_higher_class(tmp_path, cut_points):
    path = table_file(tmp_path / "a.csv", [1, 99, 100, 2019, 2019, 2020, 5998, 5998, 5998, 5999], columns="axis1")
    day = first_day(path, activity={"cut_points": cut_points})
    assert [day[f"{name}_min"] for name in ("sedentary", "light", "moderate", "vigorous", "mvpa")] == [2, 3, 4, 1, 5]


def test_the_vector_magnitude_is_not_rounded(tmp_path):
    # The first is the root of 6167 squared minus 1.
    rows = [f"{a},{b},{c}" for a, b, c in [next(just_below(6167)), (6167, 0, 0), (0, 6167, 1)]]
    day = first_day(table_file(tmp_path / "a.csv", rows), activity={"cut_points": "sasaki2011"})
    assert (day["moderate_min"], day["vigorous_min"]) == (1, 2)


def just_below(limit):
    for a in range(limit - 1, 0, -1):
        for b in range(int((rest := limit**2 - 1 - a**2) ** 0.5) + 1):
            if (c := round((rest - b**2) ** 0.5)) ** 2 == rest - b**2:
                yield a, b, c


@pytest.mark.parametrize("given", ["troiano", [], [100, 100], [1, 2, 3, 4], [-1], "100, x", 5, {"light": 1}])
def test_cut_points_that_make_no_sense_are_refused(given):
    with pytest.raises(ValueError, match="should be"):
        Protocol(timezone="UTC", activity={"cut_points": given})


@pytest.mark.parametrize(
    ("cut_points", "site", "epoch_s", "columns", "why"),
    [
        ("troiano2008", "wrist", 60, "axis1,axis2,axis3", "on the wrist. The file would allow montoye2020."),
        ("montoye2020", "waist", 60, "axis1,axis2,axis3", "it is for the wrist"),
        ("sasaki2011", "waist", 60, "axis1,a,b", "three axes"),
        ("sasaki2011", "waist", 60, "axis1,axis2,b", "three axes"),
        ("evenson2008", "waist", 60, "axis1,axis2,axis3", "15 s epochs, and the file's are 60 s"),
        ("evenson2015", "waist", 10, "axis1,axis2,axis3", "15 s epochs, and the file's are 10 s"),
        ("troiano2008", "waist", 120, "axis1,axis2,axis3", "the file's are 120 s"),
        ("hildebrand2014", "waist", 60, "axis1,axis2,axis3", "needs ENMO"),
        ("hildebrand2014", "any", 60, "axis1,axis2,axis3", "set setup.body_site"),
    ],
)
def test_a_set_that_does_not_suit_gives_nothing_and_says_why(tmp_path, cut_points, site, epoch_s, columns, why):
    path = table_file(tmp_path / "a.csv", [f"{epoch_s},20,30"] * 600, epoch_s, columns)
    day = first_day(path, activity={"cut_points": cut_points}, setup={"body_site": site})
    assert why in day["note"] and day["sedentary_min"] is day["mvpa_bouts"] is None
    assert day["axis1_counts_per_min"] == pytest.approx(60)


@pytest.mark.parametrize(
    ("activity", "sets"),
    [({}, ["evenson2008", "troiano2008", "troiano2008"]), ({"cut_points": "freedson1998"}, ["freedson1998"] * 3)],
)
def test_the_rosters_age_chooses_unless_the_study_names_one_set(new_study, activity, sets):
    study = new_study(activity=activity, validity={"day_hours": 1})
    for n in range(3):
        table_file(study.inbox / f"P{n}.csv", [f"30,{n},1"] * 400, 15)
    ingest(study)
    load(study, "roster", "participant,age\nP0,17.9\nP1,18\nP2,\n")
    rows = table(study, "participants")
    assert [row["cut_points"] for row in rows] == sets
    assert [row["sleep_method"] for row in rows] == [f"main_rest_{own}" for own in ("sadeh", *["cole_kripke"] * 2)]


@pytest.mark.parametrize(
    ("minutes", "bouts"),
    [
        ("1" * 7 + "000", []),
        ("1" * 8 + "00", [Span(0, 8)]),
        ("0" + "1" * 9, []),
        ("1" * 10 + "001" + "0001", [Span(0, 13)]),
        ("1001" + "1" * 9, [Span(0, 13)]),
        ("1" * 10 + "000" + "1" * 10, [Span(0, 10), Span(13, 23)]),
    ],
)
def test_mvpa_bouts(minutes, bouts):
    assert mvpa_bouts(np.array(list(minutes)) == "1") == bouts


@pytest.mark.parametrize(("mode", "row", "steps"), [(13, "500,1,2,7", 700), (1, "500,7", 700), (12, "500,1,2", None)])
def test_steps_in_an_export_without_column_names(tmp_path, mode, row, steps):
    header = actilife_header("MOS2E00000001", *[datetime(2024, 6, 3)] * 2, mode=mode)
    (path := tmp_path / "a.csv").write_text("\n".join([*header, *[row] * 100, ""]))
    assert first_day(path)["steps"] == steps


def test_a_gap_in_the_steps_costs_no_counts(tmp_path):
    empty = table_file(tmp_path / "a.csv", ["500,"] * 100, columns="axis1,steps")
    assert (first_day(empty)["steps"], first_day(empty)["light_min"]) == (None, 100)
    holed = table_file(tmp_path / "b.csv", ["500,7"] * 50 + ["500,NA"] + ["500,7"] * 49, columns="axis1,steps")
    assert (first_day(holed)["steps"], first_day(holed)["light_min"]) == (None, 100)


@pytest.mark.parametrize(("name", "preset"), [("dst_spring", "nako"), ("dst_autumn", "mailed"), ("mailed", "opach")])
def test_sleep_the_classes_and_nonwear_add_up_to_the_day(name, preset):
    days = judged(name, preset).days
    totals = {sum(day[part] or 0 for part in PARTS).__round__(6) for day in days if day["sleep_min"] is not None}
    assert totals == {1440, {"dst_spring": 1380, "dst_autumn": 1500}.get(name, 1440)}
    known = [day["sleep_min"] for day in days[2:-2] if day["valid"] and day["sleep_min"] is not None]
    assert len(known) >= 2 and min(known) > 180


@pytest.mark.parametrize("method", ["horangle", "hdcza", "cole_kripke", "sadeh"])
def test_a_device_taken_off_for_the_night_gives_no_sleep(tmp_path_factory, method):
    if not (path := tmp_path_factory.getbasetemp() / "one night off.gt3x").exists():
        write_recording(path, Story("P1", "MOS2E00000001", START, 120, ((0, 71), (78.5, 120)), 3))
    result = wearwatch.process(path, Protocol(timezone="UTC", sleep={"method": method}, window={"rule": "all"}))
    before, off, after = (night for night in result.nights if 4 <= night["night"].day <= 6)
    assert before["valid"] and after["valid"] and off["valid_hours"] >= 16
    assert not off["valid"] and off["sleep_hours"] is None and "not worn" in off["note"]
    assert result.whole_day["valid_nights"] == 3


def test_a_diary_gives_the_window_and_other_sites_get_nothing_else():
    path = simulated("clinic_week")
    rows = [row for row in wearwatch.read_diary(path.with_suffix(".diary.csv")).rows if row.event == "sleep"]

    def methods(site, diary, **sleep):
        result = wearwatch.process(
            path, Protocol(timezone="Europe/Berlin", setup={"body_site": site}, sleep=sleep), diary
        )
        return [night["method"] for night in result.nights if night["valid"]][:2]

    assert methods("waist", rows[1:2]) == ["diary", "horangle_overlap"]
    assert methods("waist", rows, use_diary=False) == ["horangle_overlap"] * 2
    assert methods("waist", rows, method="none") == []


def test_validate_labels_the_phases_that_come_from_detected_sleep(new_study):
    study = new_study(timezone="Europe/Berlin")
    shutil.copy(path := simulated("weekdays_only"), study.inbox)
    ingest(study)
    lines = path.with_suffix(".diary.csv").read_text().splitlines(keepends=True)

    def phases():
        return list(dict.fromkeys(row[0] for row in validation_tables(study)[1].rows))

    load(study, "diary", "".join(line for line in lines if ",sleep," not in line))
    assert phases() == ["total", "waking (detected sleep)", "sleeping (detected sleep)"]
    assert "where there was one" not in (report := render_report(study)) and "time lying still" in report
    load(study, "diary", "".join(lines))
    assert phases() == ["total", "waking", "sleeping"]
    with serving(study) as service:
        assert "Sleep, from onset to waking" in service.http.get("/participant?id=S6").text


def test_a_study_of_count_files_gets_means_a_profile_and_a_report(study):
    count_file(study.inbox / "P1.csv", range(6), level=2000)
    ingest(study)
    (person,), days = table(study, "participants"), table(study, "days")
    assert (person["moderate_min"], person["mvpa_bouts"], person["valid_nights"]) == (960, 1, 0)
    assert person["sleep_hours"] is person["waking_sedentary_min"] is person["enmo_mg"] is None
    assert [(row["segment"], row["wear_min"]) for row in table(study, "segments")] == [
        ("weekday", 960),
        ("weekend", 960),
    ]
    profile = [row["axis1_counts_per_min"] for row in table(study, "profile")]
    assert profile == [None] * 24 + [days[0]["axis1_counts_per_min"]] * 64 + [None] * 8
    report = render_report(study)
    assert (
        "cut points of Troiano 2008" in report and "moderate from 2020" in report and "Counts by time of day" in report
    )
    assert "ENMO" not in report and "Tudor-Locke" not in report


def test_real_hip_weeks_have_no_sleep_in_the_nights_without_the_device(tmp_path):
    shared("people")
    nights = []
    for first_day, minutes in list(people.hip_weeks().values())[:40]:
        people.write_minutes(tmp_path / "a.csv", first_day, minutes)
        result = wearwatch.process(tmp_path / "a.csv", Protocol(timezone="UTC"))
        for night in result.nights:
            midnight = ((night["night"] - first_day).days + 1) * 1440
            nights.append((not minutes[midnight + 60 : midnight + 300].any(), night["sleep_hours"]))
    off = [hours for is_off, hours in nights if is_off]
    assert len(off) > 200 and not any(off)


def test_one_axis_has_no_vector_magnitude(new_study):
    study = new_study(validity={"day_hours": 1, "days": 1})
    table_file(study.inbox / "P1.csv", [500] * 300, columns="axis1")
    ingest(study)
    (person,), report = table(study, "participants"), render_report(study)
    assert (person["axis1_counts_per_min"], person["vm_counts_per_min"]) == (500, None)
    assert "Vector magnitude, counts/min" not in report and "fewer than three axes" in report


def test_different_limits_have_different_labels_and_the_methods_name_those_used(new_study):
    activity = {"cut_points": [100, 2020], "children_cut_points": [101, 2296]}
    study = new_study(activity=activity, validity={"day_hours": 1, "days": 1})
    for n in range(2):
        table_file(study.inbox / f"P{n}.csv", [f"2100,{n},1"] * 300)
    ingest(study)
    load(study, "roster", "participant,age\nP0,9\nP1,40\n")
    found = [(row["cut_points"], row["mvpa_min"]) for row in table(study, "participants")]
    assert found == [("own_children", 0), ("own", 300)] and "own cut points for children" in render_report(study)
    protocol = Protocol(timezone="UTC", activity={"cut_points": "hildebrand2014"}, setup={"body_site": "hip"})
    assert wearwatch.process(simulated("clinic_week"), protocol).whole_day["cut_points"] == "hildebrand2014_hip"
    text, _ = methods_paragraph(protocol, [], True, 0, ["hildebrand2014_wrist"])
    assert "100.6" in text and "69.1" not in text


def test_the_windows_last_midnight_cuts_no_sleep_short(tmp_path):
    write_recording(path := tmp_path / "a.gt3x", Story("P1", "MOS2E00000001", START, 120, ((0, 120),), 3))
    whole, cut = (
        {night["night"].day: night for night in wearwatch.process(path, Protocol(timezone="UTC", window=own)).nights}
        for own in ({"rule": "all"}, {"rule": "first_midnight", "days": 3})
    )
    last = max(day for day, night in cut.items() if night["valid_hours"])
    assert not cut[last]["valid"] and cut[last]["wake"] == whole[last]["wake"]


def test_implausible_sleep_has_a_note():
    protocol = Protocol(timezone="Europe/Berlin", sleep={"method": "hdcza"})
    nights = [night for night in wearwatch.process(simulated("clinic_week"), protocol).nights if night["valid"]]
    long = [night["note"] for night in nights if night["sleep_hours"] > 14]
    assert long and all("implausibly long" in note for note in long)
