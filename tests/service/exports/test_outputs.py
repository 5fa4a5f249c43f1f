"""Exports, validation and the report, on a small simulated cohort and on simulated weeks."""

import io
import json
import re
import zipfile

import numpy as np
import pytest
from pyarrow import parquet
from python_calamine import CalamineWorkbook

from tests.stories import judged, simulated
from tests.support import DAY, START, cli, count_file, exported, gt3x, ingest, load, read_csv, table
from wearwatch import Study
from wearwatch.assessment.intensity import label_of
from wearwatch.exports import formats
from wearwatch.exports.columns import FIXED, integer
from wearwatch.reports.acceleration import headline_mvpa, table_1
from wearwatch.reports.cohort_data import load_cohort
from wearwatch.reports.cohort_report import render_report
from wearwatch.reports.methods_text import methods_paragraph
from wearwatch.simulation.wearer import Story, write_recording
from wearwatch_schemas.cut_points import SETS
from wearwatch_schemas.protocol import Protocol

REQUIRED = {
    "participants": "status reason valid_days enmo_mg mad_mg",
    "recordings": "file status serial sample_rate calibration_error_g long_axis window_start window_end",
    "flags": "code severity message",
    "days": "date hours valid_hours valid in_window enmo_mg mad_mg",
    "segments": "segment enmo_mg mad_mg",
    "profile": "time_of_day enmo_mg mad_mg long_axis_angle",
    "epochs": "time enmo_mg mad_mg angle_x angle_y angle_z valid",
    "counts": "time axis1 axis2 axis3 vm",
    "nonwear": "method start end",
}


@pytest.fixture(scope="module")
def cohort(tmp_path_factory):
    with Study.create(
        tmp_path_factory.mktemp("cohort"),
        timezone="UTC",
        simulated=True,
        window={"rule": "first_midnight"},
        report={"smallest_group": 2},
    ) as study:
        for n in range(5):
            worn = ((0, 200),) if n < 4 else ()
            write_recording(
                study.inbox / f"{n}.gt3x", Story(f"S{n}", f"MOS2E0000000{n}", START + n * 60 * DAY, 168, worn, n)
            )
        ingest(study)
        yield study


def test_the_released_columns_stay_and_the_dictionary_explains_every_column(cohort):
    dictionary = table(cohort, "dictionary")
    for name, required in REQUIRED.items():
        columns = list(table(cohort, name, participant="S4" if name == "flags" else "S0")[0])
        assert {"participant", "recording", *required.split()} <= set(columns)
        assert columns == [row["column"] for row in dictionary if row["table"] == name and row["meaning"]]


@pytest.mark.parametrize("name", REQUIRED)
def test_every_result_says_whether_it_counts(cohort, name):
    people = ("S0", "S4")
    rows = [row for person in people for row in table(cohort, name, participant=person, epoch_seconds=3600)]
    said = {(row["participant"], row["participant_status"], row["used"], row["counted"]) for row in rows}
    assert said and said <= {("S0", "valid", 1, 1), ("S4", "needs_rewear", 1, 0)}
    counted = [
        row for person in people for row in table(cohort, name, participant=person, epoch_seconds=3600, counted=True)
    ]
    assert counted == [row for row in rows if row["counted"]]


def test_only_the_wear_in_use_counts(study):
    count_file(study.inbox / "a" / "P1.csv", range(5))
    count_file(study.inbox / "b" / "P1.csv", start="2024-07-01")
    ingest(study)
    assert [(row["status"], row["used"]) for row in table(study, "recordings")] == [("valid", 0), ("valid", 1)]
    assert {row["date"][:7] for row in exported(study, "days", "--counted")} == {"2024-07"}
    assert "Only results" in cli(study, "export", "audit", "--counted", expect=2).stderr


def test_the_four_levels_agree_with_each_other(cohort):
    person, days, segments, profile, epochs = (
        table(cohort, name, participant="S0") for name in ("participants", "days", "segments", "profile", "epochs")
    )
    mean_mg = pytest.approx(person[0]["enmo_mg"], abs=0.02)
    assert np.mean([day["enmo_mg"] for day in days]) == mean_mg
    assert sum(row["enmo_mg"] * row["valid_days"] for row in segments) / 7 == mean_mg
    assert len(profile) == 96 and np.mean([row["enmo_mg"] for row in profile]) == mean_mg
    assert sum(row["valid"] for row in epochs) / 720 == pytest.approx(sum(day["valid_hours"] for day in days))
    assert sum(value for name, value in days[0].items() if name.startswith("enmo_bin")) == pytest.approx(1440, abs=0.01)


@pytest.mark.parametrize("name", ["participants", "days", "nonwear"])
def test_all_formats_hold_the_same_values(cohort, tmp_path, name):
    for format in ("csv", "parquet", "xlsx"):
        cli(cohort, "export", name, "-o", tmp_path / f"table.{format}")
    expected = parquet.read_table(tmp_path / "table.parquet").to_pylist()
    header, *cells = CalamineWorkbook.from_path(tmp_path / "table.xlsx").get_sheet_by_index(0).to_python()
    assert len(expected) > 1
    for row, text, excel in zip(expected, read_csv(tmp_path / "table.csv"), cells, strict=True):
        assert ["" if value is None else value for value in row.values()] == excel and header == list(row)
        assert all(text[key] == "" if value is None else type(value)(text[key]) == value for key, value in row.items())


def test_an_empty_study_exports_headers(study):
    assert cli(study, "export", "flags").stdout == ",".join(column.name for column in FIXED["flags"]) + "\n"
    assert "no participant" in cli(study, "export", "days", "--participant", "P9", expect=2).stderr
    assert "participants, recordings" in cli(study, "export", "nothing", expect=2).stderr
    cli(study, "report")
    assert "Enrolled: <strong>0" in (study.folder / "report.html").read_text("utf-8")


def test_excel_goes_on_to_another_sheet_when_one_is_full():
    formats._write_excel(
        formats.Table("t", [integer("n", "", "A number.")], [[range(5)]]), file := io.BytesIO(), sheet_rows=4
    )
    book = CalamineWorkbook.from_filelike(io.BytesIO(file.getvalue()))
    assert [book.get_sheet_by_index(i).to_python() for i in (0, 1)] == [[["n"], [0], [1], [2]], [["n"], [3], [4]]]


@pytest.mark.parametrize("name", ["=1+1", "@SUM(A1)", "-2,3", "{=A1}", "http://localhost/"])
def test_a_formula_stays_text(study, tmp_path, name):
    gt3x(study.inbox / "a.gt3x", Subject_Name=name)
    ingest(study)
    assert exported(study, "participants")[0]["participant"] == ("'" if name[0] in "=@-" else "") + name
    cli(study, "export", "participants", "-o", tmp_path / "p.xlsx")
    with zipfile.ZipFile(tmp_path / "p.xlsx") as book:
        sheet = book.read("xl/worksheets/sheet1.xml").decode()
    assert f"<t>{name}</t>" in sheet and "<f" not in sheet and "hyperlink" not in sheet


def test_an_export_never_replaces_an_input(study, tmp_path):
    before = (path := count_file(tmp_path / "P1.csv")).read_bytes()
    cli(study, "process", path)
    for target in (path, study.inbox / "days.csv", study.folder / "study.db"):
        cli(study, "export", "days", "-o", target, expect=2)
    assert path.read_bytes() == before
    assert "60 s epochs" in cli(study, "export", "counts", "--epoch", "10", expect=2).stderr
    assert "no ENMO" in cli(study, "export", "epochs").stderr


def test_exported_times_follow_the_clock_change_and_the_nako_grid_is_whole(new_study):
    study = new_study(preset="nako", timezone="Europe/Berlin")
    cli(study, "process", simulated("dst_spring"))
    hours = exported(study, "counts", "--epoch", "3600")
    times = [row["time"] for row in hours]
    assert times[times.index("2024-03-31T01:00:00+01:00") + 1] == "2024-03-31T03:00:00+02:00"
    assert [int(row["axis1"]) for row in hours] == judged("dst_spring").counts(1)["axis1"].reshape(-1, 3600).sum(
        axis=1
    ).tolist()
    assert sum(bool(re.search(r"mg_(epoch|bout)", name)) for name in exported(study, "days")[0]) == 2 * 24 * 6


def test_a_short_real_file_is_invalid_but_gives_actilifes_counts(study, real):
    cli(study, "process", real / "hip_10min_100hz.gt3x")
    found = json.loads(cli(study, "status", "hip_10min_100hz", "--json").stdout)["recordings"][0]
    assert found["status"] == "invalid" and "too_short" in [flag["code"] for flag in found["flags"]]
    expected = np.loadtxt(real / "hip_10min_100hz.counts1s.csv", skiprows=10, delimiter=",")[:, :3].tolist()
    assert [[int(row[f"axis{n}"]) for n in (1, 2, 3)] for row in exported(study, "counts", "--epoch", "1")] == expected
    assert len(exported(study, "epochs")) == 120


def test_validate_on_the_simulated_diaries(new_study):
    study = new_study(timezone="Europe/Berlin")
    cli(study, "process", simulated("clinic_week"), simulated("idle_sleep"))
    assert "import diary" in cli(study, "validate", expect=2).stderr
    for name in ("clinic_week", "idle_sleep"):
        cli(study, "import", "diary", simulated(name).with_suffix(".diary.csv"))
    shown = cli(study, "validate").stdout
    study.mark_stale("select key from recordings")
    assert "Table 4" in shown and cli(study, "validate").stdout == shown
    by_period = {
        (row["phase"], row["method"]): row for row in read_csv(study.folder / "validation/table2_by_period.csv")
    }
    assert len(by_period) == 3 * 8 and len(list((study.folder / "validation").iterdir())) == 5
    # Each story has three periods of over two hours without the device.
    assert (by_period["total", "zero_120"]["diary_periods"], by_period["total", "zero_120"]["false_negatives"]) == (
        "6",
        "0",
    )
    assert int(by_period["sleeping", "zero_60"]["false_positives"]) > int(
        by_period["sleeping", "zero_180"]["false_positives"]
    )
    for row in read_csv(study.folder / "validation/table4_by_minute_any.csv"):
        assert sum(float(value) for name, value in row.items() if name.endswith("percent")) == pytest.approx(
            100, abs=0.001
        )


def test_the_report_with_and_without_demographics(cohort):
    bare = render_report(cohort)
    assert "add a sex column" in bare and "Simulated data" in bare and "Never worn: 1" in bare
    load(
        cohort, "roster", "participant,age,sex,bmi,site\nS0,41,f,22,\nS1,44,m,27,\nS2,45,F,,\nS3,49,male,31,\nS4,,,,\n"
    )
    html = render_report(cohort)
    assert all(f"Figure {n}." in html for n in range(1, 7)) and "Men minus women" in html and "Five weekdays" in html
    assert "nan" not in re.findall("[a-z]+", html) and not re.search(r"src=|href=|url\(", html)
    rows, means = table_1(load_cohort(cohort)).sections, [row["enmo_mg"] for row in table(cohort, "participants")]
    men = rows["Overall"][0][1][0]
    assert (men.n, men.mean) == (2, pytest.approx((means[1] + means[3]) / 2, abs=0.01))
    assert html.index("Figure 6.") < html.index("MVPA from acceleration") < html.index("MVPA by threshold")
    headline = headline_mvpa(load_cohort(cohort), cohort.settings.activity).sections["Overall"][0].cells[0]
    assert headline.mean == pytest.approx(
        np.mean([row["enmo_mvpa_min"] for row in table(cohort, "participants", valid=True)]), abs=0.001
    )
    assert [row.name for row in rows["Season"]] == ["Summer", "Autumn"]


@pytest.mark.parametrize("own", SETS, ids=label_of)
def test_the_methods_paragraph_cites_each_set_of_cut_points(own):
    protocol = Protocol(timezone="UTC", activity={"cut_points": own.name})
    text, references = methods_paragraph(protocol, [], False, 0, [label_of(own)])
    number = int(re.search(rf"\({own.name}, [^)]*\) \[(\d+)\]", text)[1])
    assert references[number - 1].lower().startswith(own.name.rstrip("0123456789"))
    assert own.name == "matthews" or f" {own.name[-4:]}" in references[number - 1]


def test_the_methods_paragraph_cites_the_sleep_and_non_wear_methods_that_were_used():
    protocol = Protocol(timezone="UTC", activity={"cut_points": [100, 2000]})
    text, references = methods_paragraph(protocol, ["detach"], True, 0, ["own"], ["hdcza", "sadeh"])
    for name, words in {
        "DETACH)": "Vert",
        "HDCZA": "without sleep diary",
        "Sadeh rule": "Sadeh",
        "Locke)": "Tudor",
    }.items():
        assert words in references[int(re.search(rf"{re.escape(name)} \[(\d+)\]", text)[1]) - 1]
    assert list(dict.fromkeys(map(int, re.findall(r"\[(\d+)\]", text)))) == list(range(1, len(references) + 1))
    assert "{" not in text and not any("Kripke" in work for work in references)


def test_the_methods_paragraph_follows_the_settings():
    text, references = methods_paragraph(
        Protocol(preset="nako", timezone="UTC", validity={"day_hours": 14}), ["sd_range"], True, 0
    )
    assert all(part in text for part in ("first 84 h", "14 valid hours", "150 mg", "0.02 g")) and "OPACH" not in text
    assert max(map(int, re.findall(r"\[(\d)\]", text))) == len(references)
    text, references = methods_paragraph(Protocol(preset="kora", timezone="UTC"), ["zero_120"], False, 2)
    assert "more than 120" in text and "ENMO" not in text and any("Jaeschke" in work for work in references)


def test_sleep_is_labelled_by_the_nights_that_were_used(new_study):
    study = new_study(timezone="Europe/Berlin", report={"smallest_group": 1})
    cli(study, "process", simulated("clinic_week"))
    assert "Sleep, from lying still on the hip" in render_report(study)
    cli(study, "import", "diary", simulated("clinic_week").with_suffix(".diary.csv"))
    assert {night["method"] for night in exported(study, "nights", "--valid")} == {"diary"}
    assert "<h2>Sleep, from stillness within the diary&#39;s times</h2>" in render_report(study)
