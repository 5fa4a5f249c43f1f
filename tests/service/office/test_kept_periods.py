"""After a change of the rules for judging, results come without the series and are those of a full assessment."""

import shutil

import pytest

from tests.support import START, configure, count_file, ingest, load, open_alerts, statuses, table
from wearwatch import Study
from wearwatch.assessment import assess, period
from wearwatch.assessment.rejudging import ONLY_JUDGING
from wearwatch.office import assessing
from wearwatch.simulation.wearer import Story, write_recording

TABLES = ("participants", "recordings", "flags", "days", "segments", "nights", "profile", "nonwear", "mailings")
CHANGES = {
    "day_hours": 11,
    "days": 6,
    "weekdays": 5,
    "weekend_days": 2,
    "complete_cycle": "true",
    "calibration_error_g": 0.0001,
    "gap_minutes": 1,
    "diary_disagreement_share": 0.001,
}


@pytest.fixture(scope="module", params=["worn_days", "opach"])
def filled(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("kept") / "study"
    with Study.create(folder, timezone="UTC", window={"rule": request.param}, setup={"sample_rate_hz": 0}) as study:
        for name, days in {"WEEK": range(1, 8), "SHORT": range(1, 4), "HOLES": (1, 2, 5, 6, 8)}.items():
            count_file(study.inbox / f"{name}.csv", days, 10)
        count_file(study.inbox / "JOINED.csv", range(3), 3)
        count_file(study.inbox / "JOINED (2).csv", range(3), 3, start="2024-06-06")
        write_recording(study.inbox / "RAW.gt3x", Story("RAW", "MOS2E00000009", START, 50, ((0, 50),), 1))
        load(study, "roster", "participant\nWEEK\nSHORT\nHOLES\nJOINED\nRAW\nOUT\n")
        diary = "WEEK,nonwear,2024-06-05 10:00,2024-06-05 12:00\nWEEK,wear,2024-06-04,2024-06-10\n"
        load(study, "diary", f"participant,event,start,end\n{diary}")
        ingest(study)
    return folder


@pytest.fixture
def study(filled, tmp_path):
    with Study(shutil.copytree(filled, tmp_path / "study")) as study:
        yield study


@pytest.fixture
def loaded(monkeypatch):
    """The files whose series are read."""
    found, load_device = [], assess.load_device
    monkeypatch.setattr(assess, "load_device", lambda own, *more: found.append(own.file) or load_device(own, *more))
    return found


def results(study):
    study.sync_settings()
    assessing.catch_up(study)
    alerts = [(row["participant"], row["code"]) for row in open_alerts(study)]
    stored = [
        list(map(tuple, study.all(f"select * from {name} order by 1, 2")))
        for name in ("periods", "window_pairs", "tallies", "tally_totals")
    ]
    return {name: table(study, name) for name in TABLES} | {"alerts": sorted(alerts), "stored": stored}


def in_full(study):
    study.run("update periods set inputs = '', summary = json_set(summary, '$.basis', '')")
    study.mark_stale("select key from participants")
    return results(study)


def test_every_setting_that_only_judges_is_tried():
    assert set(CHANGES) == ONLY_JUDGING["validity"]


@pytest.mark.parametrize("name", CHANGES)
def test_kept_periods_give_what_a_full_assessment_does(study, loaded, name):
    configure(study, "validity", **{name: CHANGES[name]})
    quick = results(study)
    assert not loaded or (name, study.settings.window.rule) == ("complete_cycle", "worn_days")
    assert quick == in_full(study) and len(loaded) >= 6


def test_series_are_read_again_only_when_something_behind_them_has_changed(study, loaded):
    study.mark_stale("select key from participants")
    results(study)
    assert not loaded
    load(study, "diary", "participant,event,start,end\nSHORT,wear,2024-06-04,2024-06-06\n")
    assert loaded == ["SHORT.csv"]


def test_a_status_changes_without_the_series(study, loaded):
    assert statuses(study, "participants")["WEEK"] == "valid"
    configure(study, "validity", days=8)
    results(study)
    assert statuses(study, "participants")["WEEK"] != "valid" and not loaded


def test_a_day_that_changes_sides_is_assessed_in_full(study, loaded):
    configure(study, "validity", day_hours=17)
    quick = results(study)
    assert "WEEK.csv" in loaded and statuses(study, "participants")["WEEK"] != "valid"
    assert quick == in_full(study)


def test_a_day_outside_the_window_may_change_sides(new_study, loaded):
    study = new_study(window={"rule": "first_midnight", "days": 3}, validity={"days": 3, "day_hours": 13})
    count_file(study.inbox / "P1.csv", range(5), 4, start="2024-06-03 10:00")
    ingest(study)
    configure(study, "validity", day_hours=11)
    loaded.clear()
    quick = results(study)
    assert [day["wear_hours"] for day in quick["days"]][:2] == [12, 16] and not loaded
    assert quick == in_full(study)


@pytest.mark.parametrize("other", [("validity", "clipped_share", 0.5), ("nonwear", "choi_minutes", 60)])
def test_other_settings_need_the_series(study, loaded, other):
    configure(study, "validity", days=6)
    configure(study, other[0], **{other[1]: other[2]})
    results(study)
    assert len(loaded) == 6


@pytest.fixture
def worked_out(monkeypatch):
    """The first recording of each period whose variables are worked out."""
    found, add = [], period.add_variables
    monkeypatch.setattr(
        period, "add_variables", lambda own, *more: found.append(own.summary.recordings[0]) or add(own, *more)
    )
    return found


@pytest.mark.parametrize(
    ("section", "name", "value", "is_kept"),
    [
        ("nonwear", "troiano_minutes", 20, True),
        ("nonwear", "choi_minutes", 89, True),
        ("nonwear", "choi_minutes", 600, False),
        ("validity", "clipped_share", 0.5, True),
        ("activity", "bout_share", 0.9, False),
        ("sleep", "nights_for_a_mean", 1, False),
    ],
)
def test_variables_are_kept_while_their_basis_is_the_same(study, worked_out, section, name, value, is_kept):
    configure(study, section, **{name: value})
    quick = results(study)
    assert (not worked_out) == is_kept
    worked_out.clear()
    assert quick == in_full(study) and len(worked_out) == 5


@pytest.mark.parametrize("settings_first", [True, False])
def test_a_diary_that_comes_meanwhile_is_not_overlooked(study, monkeypatch, settings_first):
    def change_settings():
        configure(study, "validity", days=5)
        study.sync_settings()

    def add_diary():
        with monkeypatch.context() as patch:
            patch.setattr(assessing, "catch_up", lambda study: None)
            load(study, "diary", "participant,event,start,end\nSHORT,wear,2024-06-04,2024-06-06\n")

    for step in (change_settings, add_diary)[:: 1 if settings_first else -1]:
        step()
    quick = results(study)
    assert [row["window_source"] for row in quick["recordings"] if row["file"] == "SHORT.csv"] == ["log"]
    assert quick == in_full(study)
