"""The traps T1 to T10: what an analyst gets at the first try."""

import io
import json
import re
import zipfile
from datetime import date, datetime, timedelta

import numpy as np
import pandas
import pyarrow as pa
import pyreadstat
import pytest
from pyarrow import parquet
from python_calamine import CalamineWorkbook

from tests.support import (
    ROOT,
    actilife_header,
    cli,
    configure,
    count_file,
    exported,
    ingest,
    load,
    read_csv,
    serving,
    table,
    wait_for,
)
from wearwatch import Protocol, Study, WearwatchError, process, read_diary
from wearwatch.exports import formats, typed
from wearwatch.exports.columns import FIXED, RESULTS, columns_of
from wearwatch.exports.tables import SOURCES, open_table
from wearwatch.office import actions, assessing, consent
from wearwatch.office.freezing import freeze
from wearwatch.reports.cohort_report import cohort_report
from wearwatch.store.results.tables import Selection
from wearwatch_schemas.cut_points import SETS
from wearwatch_schemas.day_parts import day_part

FIRST = datetime(2024, 6, 3)
PEOPLE = [f"{n:04}" for n in range(1, 15)]
SHORT, LEFT, TAKES_IT_OFF = PEOPLE[-3:]
PARTS = ["school 08:00-15:00 Mon-Fri", "night 22:00-06:00"]


def week(path, seed, days=7, nights_off=(), first=FIRST, serial=""):
    """Simulated wrist minutes: a day in the mail, days with sleep from about 23:00 to 07:00, and a still day."""
    rng = np.random.default_rng(seed)
    counts = rng.exponential(1200 + 60 * seed, (days + 2) * 1440) + 200
    for night in range(days + 1):
        onset, wake = (1440 * night + hour * 60 + rng.integers(-20, 20) for hour in (23, 31))
        counts[onset:wake] = (np.arange(wake - onset) % 25 == 0) * 400 * (night not in nights_off)
    counts[:1200] = (np.arange(1200) % 200 < 4) * 300
    counts[(days + 1) * 1440 + 500 :] = 0
    rows = [f"{count:.0f},{count * 0.8:.0f},{count * 0.7:.0f}" for count in counts]
    top = actilife_header(serial or f"MOS2E{seed:08}", first, first + timedelta(days + 2))
    path.write_text("\n".join([*top, *rows]) + "\n")
    return path


@pytest.fixture(scope="module")
def cohort(tmp_path_factory):
    settings = {
        "setup": {"body_site": "wrist", "timezone": "wearer"},
        "activity": {"day_parts": PARTS},
        "simulated": True,
    }
    with Study.create(tmp_path_factory.mktemp("cohort") / "study", timezone="Europe/Berlin", **settings) as study:
        roster = ["participant,site,age,sex,bmi,timezone"]
        for n, person in enumerate(PEOPLE):
            nights_off = range(1, 8) if person == TAKES_IT_OFF else (3,) if n == 0 else ()
            week(study.inbox / f"{person}.csv", n, 1 if person == SHORT else 7, nights_off)
            zone = "America/New_York" if n == 1 else ""
            roster.append(f"{person},{'North' if n else 'Lone'},{40 + n},{'FM'[n % 2]},{20 + n},{zone}")
        load(study, "roster", "\n".join(roster))
        ingest(study)
        load(study, "diary", "participant,event,start,end\n0003,wear,2024-06-04 07:00,2024-06-10 23:00\n")
        actions.decide(study, "0004", None, "accept", "Kim Reviewer", "her neighbour called")
        consent.withdraw(study, LEFT, "Kim Reviewer", "moved to Oslo")
        assessing.catch_up(study)
        yield study


def frame(study, name, **options):
    return pandas.DataFrame(table(study, name, **options))


@pytest.mark.parametrize("name", [name for name in RESULTS if name not in ("epochs", "temperature", "flags")])
def test_t1_valid_gives_the_rows_that_in_analysis_marks(cohort, name):
    everything = table(cohort, name, epoch_seconds=3600)
    valid = table(cohort, name, epoch_seconds=3600, valid=True)
    assert valid == [row for row in everything if row["in_analysis"]] and 0 < len(valid) < len(everything)
    assert not {SHORT, LEFT} & {row["participant"] for row in valid}
    if "date" in valid[0]:
        valid_days = {(row["participant"], row["date"]) for row in table(cohort, "days", valid=True)}
        assert {(row["participant"], row["date"]) for row in valid} <= valid_days


@pytest.mark.parametrize("name", ["days", "nights"])
def test_t1_the_mean_of_the_valid_rows_is_the_persons_value(cohort, name):
    people, rows = frame(cohort, "participants", valid=True).set_index("participant"), frame(cohort, name, valid=True)
    units = {row["column"]: row["unit"] for row in table(cohort, "dictionary") if row["table"] == name}
    shared = [own for own in rows.select_dtypes(float) if own in people and units[own] != "clock hour"]
    assert ("mvpa_min" if name == "days" else "sleep_hours") in shared
    means = rows[rows.participant != (TAKES_IT_OFF if name == "nights" else "")].groupby("participant")[shared].mean()
    np.testing.assert_allclose(means, people.loc[means.index, shared].astype(float), atol=0.002)
    counted = frame(cohort, "days", counted=True)
    assert counted.mvpa_min.mean() < 0.9 * people.mvpa_min.mean()


def test_t2_a_day_beside_an_unmeasured_night_has_no_sleep(cohort):
    days = frame(cohort, "days", participant="0001", valid=True).set_index("date")
    assert list(days.index[days.sleep_min.isna()]) == ["2024-06-06", "2024-06-07"]
    assert days.waking_sedentary_min.isna().equals(days.sleep_min.isna())
    (person,) = table(cohort, "participants", participant="0001")
    assert person["sleep_min"] == pytest.approx(60 * person["sleep_hours"], abs=15)
    hours = frame(cohort, "hours", participant="0001").set_index(["date", "hour"])
    assert np.isnan(hours.asleep_min["2024-06-07", 3]) and hours.asleep_min["2024-06-08", 3] == 60


def test_t3_one_night_makes_no_mean(tmp_path):
    path = week(tmp_path / "P1.csv", 1, nights_off=(0, 1, 2, 4, 5, 6, 7))
    for nights, has_mean in ((3, False), (1, True)):
        protocol = Protocol(timezone="UTC", setup={"body_site": "wrist"}, sleep={"nights_for_a_mean": nights})
        found = process(path, protocol).whole_day
        assert found["valid_nights"] == 1 and (found["sleep_hours"] is not None) == has_mean
        assert found["sleep_min"] is None and ("fewer than 3" in found["sleep_note"]) != has_mean


def test_t3_the_set_up_asks_about_nights(tmp_path):
    assert "for the night?" in cli(tmp_path / "a", "init", "--timezone", "UTC").stdout
    cli(tmp_path / "b", "init", "--timezone", "UTC", "--waking-hours")
    (tmp_path / "c").mkdir()
    with serving(tmp_path / "c") as service:
        assert "worn at night" in service.http.get("/").text
        assert service.http.post("/", data={"timezone": "UTC", "nights": "off"}).status_code == 303
    for name, method in (("a", "auto"), ("b", "none"), ("c", "none")):
        with Study(tmp_path / name) as study:
            assert study.settings.sleep.method == method


@pytest.mark.parametrize("ending", ["dta", "sav"])
def test_t5_stata_and_spss_files_have_labels_dates_and_text_ids(cohort, tmp_path, ending):
    read = getattr(pyreadstat, f"read_{ending}")
    for name in ("participants", "nights", "day_parts"):
        cli(cohort, "export", name, "--valid", "-o", path := tmp_path / f"{name}.{ending}")
        (found, about), wanted = read(path), frame(cohort, name, valid=True)
        assert list(found) == list(wanted) and list(found.participant) == list(wanted.participant)
        labels = {row["column"]: row["label"] for row in table(cohort, "dictionary") if row["table"] == name}
        assert about.column_names_to_labels == labels
        numbers = list(wanted.select_dtypes("number"))
        np.testing.assert_array_equal(found[numbers].astype(float), wanted[numbers].astype(float))
    nights, wanted = read(tmp_path / f"nights.{ending}")[0], frame(cohort, "nights", valid=True)
    assert list(nights.night) == list(map(date.fromisoformat, wanted.night)) and nights.in_bed.isna().all()
    assert list(nights.onset) == [datetime.fromisoformat(time[:19]) for time in wanted.onset]


@pytest.mark.parametrize("ending", ["dta", "sav"])
@pytest.mark.parametrize("name", SOURCES)
def test_t5_every_table_can_be_written_even_without_rows(cohort, study, name, ending, tmp_path):
    for own in (cohort, study):
        formats.write(open_table(own, name, Selection(epoch_seconds=3600)), file := io.BytesIO(), ending)
        (path := tmp_path / f"table.{ending}").write_bytes(file.getvalue())
        found, _ = getattr(pyreadstat, f"read_{ending}")(str(path))
        assert found.shape == (len(table(own, name, epoch_seconds=3600)), len(columns_of(name, own.settings)))


def test_t5_an_ending_that_cannot_be_written_is_refused(cohort, tmp_path, monkeypatch):
    for name in ("p.rds", "p.sas7bdat", "p.xls", "p.csv.gz"):
        assert ".dta" in cli(cohort, "export", "days", "-o", tmp_path / name, expect=2).stderr
    assert "Parquet" in cli(cohort, "export", "days", "--typed", "-o", tmp_path / "p.csv", expect=2).stderr
    assert not list(tmp_path.iterdir())
    monkeypatch.setattr(typed, "MOST_CELLS", 20_000)
    folder = freeze(cohort, "small machine", "Kim", is_release=True)
    assert (folder / "participants.dta").exists() and not list(folder.glob("hours.[ds]*"))
    assert re.search(r"too large.*hours", (folder / "README.txt").read_text("utf-8"))


@pytest.mark.parametrize("name", [own.name for own in SETS] + ["none"])
@pytest.mark.parametrize("preset", ["mailed", "nako"])
def test_t6_each_label_stands_alone_and_fits_stata(preset, name):
    protocol = Protocol(preset=preset, timezone="UTC", activity={"cut_points": name})
    for own in FIXED:
        columns = columns_of(own, protocol)
        assert len({column.name for column in columns}) == len({column.label for column in columns}) == len(columns), (
            own
        )
        for column in columns:
            assert len(column.name) <= 32 and 12 <= len(column.label.encode()) <= 80, column
            assert not re.search(r"[{}]|(?i:likewise|see that table)|^(Its|Those|That|The same)\b", column.meaning), (
                column
            )


def test_t6_the_three_mvpa_columns_give_their_thresholds(cohort):
    about = {row["column"]: row for row in table(cohort, "dictionary") if row["table"] == "participants"}
    assert "≥3941 VM counts/60 s" in about["mvpa_min"]["label"] and "nothing is imputed" in about["mvpa_min"]["meaning"]
    assert "70 mg" in about["enmo_mvpa_min"]["label"] and "90 mg" in about["mad_mvpa_min"]["label"]
    mixed = columns_of("days", Protocol(timezone="UTC"), ["troiano2008", "evenson2008"])
    meaning = next(column.meaning for column in mixed if column.name == "mvpa_min")
    assert (
        "≥2020 axis 1 counts/60 s for troiano2008" in meaning and "≥574 axis 1 counts/15 s for evenson2008" in meaning
    )


def test_t7_clock_hours_and_typed_parquet(cohort, tmp_path):
    nights = frame(cohort, "nights", valid=True)
    assert {time[-6:] for time in nights.onset} == {"+02:00", "-04:00"}
    assert nights.onset_hour.between(22.5, 23.6).all() and nights.wake_night_hour.between(30.5, 31.5).all()
    assert (nights.wake_night_hour - 24).tolist() == pytest.approx(nights.wake_hour.tolist(), abs=0.0002)
    for option in ([], ["--typed"]):
        cli(cohort, "export", "nights", "--valid", *option, "-o", tmp_path / "n.parquet")
        found = parquet.read_table(tmp_path / "n.parquet")
        assert pa.types.is_date(found["night"].type) == pa.types.is_timestamp(found["onset"].type) == bool(option)
    assert found["onset"].to_pylist() == [datetime.fromisoformat(time[:19]) for time in nights.onset]
    first = table(cohort, "counts", participant="0002", epoch_seconds=1800)[1]
    assert (first["date"], first["time_hour"], first["utc_offset_hours"]) == ("2024-06-03", 0.5, -4)


def test_t8_the_core_columns_fit_the_files(cohort):
    for name in ("participants", "days"):
        rows = exported(cohort, name, "--valid", "--columns", "core")
        assert 20 <= len(rows[0]) <= 35
        assert [column for column in rows[0] if not any(row[column] for row in rows)] == []
    assert list(exported(cohort, "days", "--columns", "date, mvpa_min,participant")[0]) == [
        "date",
        "mvpa_min",
        "participant",
    ]
    assert "mvpa_min?" in cli(cohort, "export", "days", "--columns", "mvpa_mn", expect=2).stderr
    whole = table(cohort, "participants")
    for name in ("nights", "hours", "day_parts", "waking_days", "segments", "profile", "recordings", "windows"):
        assert "in_analysis" in table(cohort, name, columns="core", participant="0005")[0]
    core = table(cohort, "participants", columns="core")
    assert core == [{name: row[name] for name in core[0]} for row in whole]


@pytest.mark.parametrize(
    ("start", "downloaded", "returned"),
    [
        ("2024-06-03", "2024-06-14", "2024-06-14"),
        ("2024-06-03", "2007-02-18", None),
        ("2000-01-01", "2024-06-14", "2024-06-14"),
    ],
)
def test_t9_a_reset_clock_gives_no_day_of_return(study, start, downloaded, returned):
    path = count_file(study.inbox / "P1.csv", start=start, serial="MOS2E00000001")
    path.write_text(re.sub(r"Download Date .*", f"Download Date {downloaded}", path.read_text()))
    ingest(study)
    assert table(study, "participants")[0]["returned"] == returned


def test_hours_and_parts_add_up_to_their_days(cohort):
    days, hours = (frame(cohort, name, valid=True) for name in ("days", "hours"))
    minutes = ["wear_min", "sedentary_min", "light_min", "mvpa_min"]
    np.testing.assert_allclose(hours.groupby(["participant", "date"])[minutes].sum(), days[minutes], atol=0.01)
    parts = frame(cohort, "day_parts", participant="0005", valid=True)
    school = parts[parts.part == "school"].set_index("date")
    assert set(school.weekday) == {"Monday", "Tuesday", "Wednesday", "Thursday", "Friday"}
    at_school = hours[(hours.participant == "0005") & hours.hour.between(8, 14)].groupby("date")[minutes].sum()
    np.testing.assert_allclose(school[minutes], at_school.loc[school.index], atol=0.01)
    night = parts[parts.part == "night"]
    assert len(night) == 6 and set(night.length_min) == {480} and night.asleep_min.between(400, 440).all()


@pytest.mark.parametrize(
    ("first", "lengths"), [(datetime(2024, 3, 27), (23, 420)), (datetime(2024, 10, 23), (25, 540))]
)
def test_hours_and_parts_follow_a_clock_change(new_study, first, lengths):
    study = new_study(timezone="Europe/Berlin", activity={"day_parts": PARTS})
    week(study.inbox / "P1.csv", 1, first=first)
    ingest(study)
    sunday = str((first + timedelta(4)).date())
    night = next(row for row in table(study, "day_parts") if row["end"][:10] == sunday and row["part"] == "night")
    assert (sum(row["date"] == sunday for row in table(study, "hours")), night["length_min"]) == lengths


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("After school 15.00 – 18:30 sat, Sun", ("After school", 900, 1110, {5, 6})),
        ("late: 22:00 to 2:00 Fri-Mon", ("late", 1320, 1560, {4, 5, 6, 0})),
        ("all 00:00-24:00 weekdays", ("all", 0, 1440, {0, 1, 2, 3, 4})),
    ],
)
def test_parts_of_the_day_as_people_write_them(text, expected):
    assert day_part(text) == expected


@pytest.mark.parametrize(
    "text", ["08:00-15:00", "a 8-15", "a 08:00-25:00", "a 08:00-15:00 Mn", "a 8:00-3:00 pm", "a 8:00-9:00;a 9:00-10:00"]
)
def test_a_part_that_is_unclear_is_refused(study, text):
    configure(study, "activity", day_parts=json.dumps(text))
    with pytest.raises(WearwatchError, match="day_parts"):
        study.sync_settings()


def test_days_from_waking_to_waking_add_up(cohort):
    days = frame(cohort, "waking_days", valid=True)
    parts = ["asleep_min", "waso_min", "waking_sedentary_min", "light_min", "mvpa_min", "nonwear_min"]
    np.testing.assert_allclose(days[parts].sum(axis=1), days.length_min, atol=0.01)
    own, nights = days[days.participant == "0005"], frame(cohort, "nights", participant="0005").set_index("night")
    assert list(own.start[1:]) == list(own.end[:-1]) and list(own.end) == list(nights.wake[own.date])
    np.testing.assert_allclose(own.asleep_min, 60 * nights.sleep_hours[own.date], atol=0.01)
    assert not {"2024-06-06", "2024-06-07"} & set(days[days.participant == "0001"].date)


def with_diary(folder, text):
    (folder / "diary.csv").write_text(text)
    sheet = read_diary(folder / "diary.csv")
    assert not sheet.problems
    result = process(week(folder / "P1.csv", 1), Protocol(timezone="UTC", setup={"body_site": "wrist"}), sheet.rows)
    return (
        result,
        {str(night["night"]): night for night in result.nights},
        {str(day["date"]): day for day in result.days},
    )


@pytest.mark.parametrize(
    ("headings", "times", "in_bed_hours", "diary_latency_min"),
    [
        ("In bed,Fell asleep,Woke up,Out of bed", "22:15,22:50,07:00,07:45", 9.5, 35),
        ("In bed,Out of bed", "22:15,07:45", 9.5, None),
        ("Fell asleep,Woke up", "22:50,07:00", None, None),
    ],
)
def test_time_in_bed_and_latency_where_the_diary_gives_them(tmp_path, headings, times, in_bed_hours, diary_latency_min):
    rows = "".join(f"P1,2024-06-0{day},{times}\n" for day in (4, 5, 6))
    result, nights, days = with_diary(tmp_path, f"ID,Date,{headings}\n{rows}")
    night = nights["2024-06-05"]
    assert (night["time_in_bed_hours"], night["diary_latency_min"]) == (in_bed_hours, diary_latency_min)
    after_min = (night["onset"].replace(tzinfo=None) - datetime(2024, 6, 5, 22, 15)) / timedelta(minutes=1)
    assert night["sleep_latency_min"] == (in_bed_hours and after_min) and 20 < after_min < 75
    assert result.whole_day["time_in_bed_hours"] == in_bed_hours and nights["2024-06-08"]["in_bed"] is None
    assert days["2024-06-05"]["nap_min"] is None


@pytest.mark.parametrize(
    "text",
    [
        "ID,Date,In bed,Out of bed,Nap start,Nap end\nP1,2024-06-04,23:00,07:00,,\n"
        "P1,2024-06-05,23:00,07:00,13:00,13:40\n",
        "participant,event,start,end\nP1,sleep,2024-06-04 23:00,2024-06-05 07:00\n"
        "P1,Nap,2024-06-05 13:00,2024-06-05 13:40\n",
        "participant,event,start,end\nP1,sleep,2024-06-04 23:00,2024-06-05 07:00\n"
        "P1,sleep,2024-06-05 13:00,2024-06-05 13:40\n",
        "ID,D1_date,D1_wakeup,D1_inbed,D2_date,D2_wakeup,D2_nap1_start,D2_nap1_end,D2_inbed\n"
        "P1,2024-06-04,,23:00,2024-06-05,07:00,13:00,13:40,\n",
    ],
)
def test_naps_are_zero_only_where_the_diary_asks(tmp_path, text):
    _, _, days = with_diary(tmp_path, text)
    found = [(days[f"2024-06-0{day}"]["naps"], days[f"2024-06-0{day}"]["nap_min"]) for day in (4, 5, 8)]
    assert found == [(0, 0), (1, 40), (None, None)]


def test_each_persons_window_by_algorithm_and_log(cohort):
    rows = {row["source"]: row for row in table(cohort, "windows", participant="0003")}
    assert rows.keys() == {"opach", "worn_days", "log"} and [row["is_chosen"] for row in rows.values()].count(1) == 1
    assert (rows["log"]["first_day"], rows["log"]["last_day"], rows["log"]["is_chosen"]) == (
        "2024-06-04",
        "2024-06-10",
        1,
    )
    assert [row["source"] for row in table(cohort, "windows", participant="0005") if row["is_chosen"]] == ["worn_days"]


@pytest.fixture(scope="module")
def release(cohort):
    cli(cohort, "freeze", "for analysts", "--release")
    return cohort.folder / "freezes" / "for analysts"


def test_a_release_holds_the_valid_rows_and_nothing_private(cohort, release):
    texts = [path.read_text("utf-8") for path in release.iterdir() if path.suffix not in (".parquet", ".dta", ".sav")]
    everything = "\n".join(texts)
    assert "neighbour" in json.dumps(table(cohort, "participants"))
    for private in (
        "Kim",
        "neighbour",
        "Oslo",
        "MOS2E",
        "0001.csv",
        str(cohort.folder),
        f"\n{LEFT},",
        f"\n{SHORT},",
        '"who"',
    ):
        assert private not in everything
    described = {(row["table"], row["column"]) for row in read_csv(release / "dictionary.csv")}
    for name in {own for own, _ in described}:
        rows, wanted = read_csv(release / f"{name}.csv"), table(cohort, name, valid=True)
        assert len(rows) == len(wanted) and {(name, column) for column in rows[0]} <= described
        assert parquet.read_table(release / f"{name}.parquet").column_names == list(rows[0])
        for ending in ("dta", "sav"):
            assert list(getattr(pyreadstat, f"read_{ending}")(release / f"{name}.{ending}")[0]) == list(rows[0])
    flow = {row["reason"] or row["step"]: row["visits"] or row["visits_lost"] for row in read_csv(release / "flow.csv")}
    assert (flow["Enrolled"], flow["withdrew"], flow["Valid"]) == ("14", "1", "12")
    assert "interdaily stability" in (release / "methods.txt").read_text("utf-8")


def test_a_release_is_compared_only_with_a_release_and_is_never_empty(cohort, release, study):
    cli(cohort, "freeze", "whole")
    freeze(cohort, "again", "Kim", is_release=True)
    assert "0 visits differ" in cli(cohort, "compare", release.name, "again").stdout
    assert "another release" in cli(cohort, "compare", release.name, "whole", expect=2).stderr
    assert "No visit is valid" in cli(study, "freeze", "early", "--release", expect=2).stderr


def test_the_manuals_analysis_in_pandas_finds_the_reports_numbers(cohort, release, tmp_path, monkeypatch, capsys):
    (code,) = re.findall(r"(?ms)^```python\n(.*?)^```", (ROOT / "docs" / "analysis.md").read_text("utf-8"))
    monkeypatch.chdir(release)
    exec(code, names := {})
    cli(cohort, "report", "--tables", tmp_path)
    reported = {
        (row["row"], row["column"]): row
        for name in ("intensity", "sleep", "sample")
        for row in read_csv(tmp_path / f"{name}.csv")
    }
    cells = {"mvpa_min": "MVPA", "waking_sedentary_min": "Sedentary while awake", "sleep_hours": "Sleep, h"}
    for group, sex in (("All", "all"), ("Men", "male"), ("Women", "female")):
        places = {name: (group, heading) for name, heading in cells.items()} | {"age": ("Age, years", group)}
        for name, place in places.items():
            found = [names["table_1"].loc[(name, figure), sex] for figure in ("count", "mean", "std", "median")]
            assert found == pytest.approx(
                [float(reported[place][own]) for own in ("n", "mean", "sd", "median")], abs=0.001
            )
    assert "mvpa_min" in capsys.readouterr().out


def test_t10_the_report_describes_the_sample_and_hides_small_groups(cohort):
    html, tables, _ = cohort_report(cohort)
    titles = re.findall(r"<h2>(.*?)</h2>", html)
    assert titles[:3] == ["Figure 1. Participant flow", "The valid sample", "Valid participants and the rest"]
    assert "Participants with and without a log" in titles and not any("_" in title for title in titles)
    assert html.index(">MVPA<") < html.index("Sedentary while awake") < html.index("Sedentary, with any sleep")
    rows = [dict(zip([column.name for column in own.columns], row, strict=True)) for own in tables for row in own.rows]
    lone = [row for row in rows if row.get("row") == "Lone" and row["n"] != 0]
    assert lone and all(row["is_hidden"] and row["mean"] is row["n"] is None for row in lone)
    assert all(row["n"] >= 5 for row in rows if row.get("mean") is not None)


def test_the_dashboard_offers_valid_rows_a_release_and_the_reports_tables(cohort, tmp_path):
    with serving(cohort) as service:
        page = service.http.get("/report").text
        assert re.search(r'<select name="valid"><option value="true">', page)
        answer = service.http.get(
            "/api/export/days", params={"valid": "true", "columns": "core", "format": "dta", "typed": "true"}
        )
        (path := tmp_path / "days.dta").write_bytes(answer.content)
        assert len(pyreadstat.read_dta(str(path))[0]) == len(table(cohort, "days", valid=True))
        archive = zipfile.ZipFile(io.BytesIO(service.http.get("/report-tables.zip").content))
        assert "flow.csv" in archive.namelist()
        shown = CalamineWorkbook.from_filelike(io.BytesIO(archive.read("Tables as shown.xlsx"))).get_sheet_by_index(0)
        title, headings, participants = shown.to_python()[:3]
        assert title[0].startswith("The valid sample") and headings[2] == "All" and int(participants[2]) > 0
        service.http.post("/freezes", data={"name": "by button", "release": "yes"})
        wait_for(lambda: "by%20button.zip" in service.http.get("/freezes").text)
    assert (cohort.folder / "freezes" / "by button" / "README.txt").exists()
