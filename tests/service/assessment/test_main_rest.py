"""Finding the night first: on real people's diaries, across noon, without the device, and against a diary."""

import shutil
from datetime import date, datetime, timedelta

import numpy as np
import pytest

import wearwatch
from benchmarks import nights, people
from tests.service.store.test_storage import stored_study
from tests.support import add_account, cli, flags, ingest, load, serving, shared, signed_in, story, table, wait_for
from wearwatch import Protocol, Study
from wearwatch.assessment.sleep.diary_fit import diary_fit
from wearwatch.reports.methods_text import study_methods
from wearwatch_kernels.spans import Span

MONDAY = datetime(2024, 6, 3)


def wrist_minutes(sleeps, off=(), days=5):
    """Simulated. Spans are in hours from Monday's midnight."""
    rng = np.random.default_rng(1)
    counts = rng.gamma(1.2, 1200, days * 1440).round()
    for start, end in sleeps:
        own = slice(int(start * 60), int(end * 60))
        counts[own] = np.where(rng.random(len(counts[own])) < 0.07, counts[own] // 2, 0)
    for start, end in off:
        counts[int(start * 60) : int(end * 60)] = 0
    return counts


def nights_from(tmp_path, counts, site="wrist"):
    people.write_minutes(tmp_path / "a.csv", MONDAY, counts)
    protocol = Protocol(timezone="UTC", window={"rule": "all"}, setup={"body_site": site})
    return {night["night"].day: night for night in wearwatch.process(tmp_path / "a.csv", protocol).nights}


def hours_of(night):
    edges = [night[edge].replace(tzinfo=None) - MONDAY for edge in ("onset", "wake") if night[edge]]
    return [edge.total_seconds() / 3600 for edge in edges]


@pytest.fixture(scope="module")
def sleepers():
    shared("people")
    return people.sleepers()


def test_real_nights_fit_their_diaries_at_any_size_of_counts(sleepers):
    found = {scale: [n for own in sleepers for n in nights.compared(own, scale)] for scale in (0.5, 1, 2)}
    for letter, least in (("M", 0.96), ("G", 0.92)):
        scores = [nights.f1([night for night in own if night.person[0] == letter]) for own in found.values()]
        assert scores[1] >= least and max(abs(score - scores[1]) for score in scores) <= 0.01
    assert len(found[1]) == 117 and all(nights.short_share(own) <= 0.05 for own in found.values())
    assert all(night.has_note for night in found[1] if night.is_short)
    assert [night.found for night in found[1] if night.is_unworn] == [0] * 4


def test_no_real_diary_is_taken_as_misdated_and_most_that_are_a_day_off_are(sleepers):
    assert not any(nights.misdated_diaries(sleepers, 0))
    assert all(np.mean(nights.misdated_diaries(sleepers, days)) > 0.5 for days in (-1, 1))


@pytest.mark.parametrize("onsets", [(23,) * 4, (33,) * 4, (28,) * 4, (35.7, 36.3, 35.7, 36.3), (23, 30.5, 33.5, 23)])
def test_each_sleep_is_found_whole_and_once_whenever_it_lies(tmp_path, onsets):
    sleeps = [(24 * day + onset, 24 * day + onset + 7) for day, onset in enumerate(onsets)]
    found = nights_from(tmp_path, wrist_minutes(sleeps))
    assert [hours_of(found[3 + day]) for day in range(4)] == [pytest.approx(own, abs=0.3) for own in sleeps]
    assert sum(bool(night["onset"]) for night in found.values()) == 4


@pytest.mark.parametrize("onset", [23, 33])
@pytest.mark.parametrize("site", ["wrist", "any"])
def test_neither_a_nap_nor_a_quiet_evening_stands_in_for_a_sleep_without_the_device(tmp_path, onset, site):
    sleeps = [(24 * day + onset, 24 * day + onset + 8) for day in range(4)]
    quiet = [(sleeps[1][0] - 2.5, sleeps[1][0]), (sleeps[2][0] - 8, sleeps[2][0] - 5.5)]
    found = nights_from(tmp_path, wrist_minutes(sleeps + quiet, off=sleeps[1:3]), site)
    assert [bool(found[day]["sleep_hours"]) for day in (3, 4, 5, 6)] == [True, False, False, True]
    assert all("not worn" in found[day]["note"] for day in (4, 5))


def test_a_night_worker_who_takes_it_off_at_work_has_sleep_on_the_wrist(tmp_path):
    sleeps, shifts = ([(24 * day + start, 24 * day + start + 7) for day in range(4)] for start in (33, 23))
    night = nights_from(tmp_path, wrist_minutes(sleeps, shifts))[4]
    assert hours_of(night) == pytest.approx(sleeps[1], abs=0.3) and "may not be the main sleep" in night["note"]


@pytest.mark.parametrize(
    ("second", "off", "note"),
    [
        ([(47, 50.5), (51.7, 55)], [], "It is broken from 02:"),
        ([(38, 43), (48, 55)], [], "Another rest, from 1"),
        ([(50, 53)], [], "very short"),
        ([(47, 52)], [(52, 60)], "may have been longer"),
        ([(44, 57)], [], "longer than this person's usual night"),
    ],
)
def test_a_doubtful_night_says_why(tmp_path, second, off, note):
    found = nights_from(tmp_path, wrist_minutes([(23, 31), *second, (71, 79), (95, 103)], off))
    assert note in found[4]["note"] and found[3]["note"] == found[5]["note"] == ""


def test_sitting_on_the_hip_is_not_taken_for_the_night(reference):
    """Simulated: the counts of a mailed week, against its story's diary."""
    diary = wearwatch.read_diary(story("mailed").with_suffix(".diary.csv")).rows
    written = {date.fromordinal(719163 + (row.start_s - 43200) // 86400): row for row in diary if row.event == "sleep"}
    found = wearwatch.process(reference / "mailed.counts15s.csv.gz", Protocol(timezone="UTC")).nights
    errors = [
        (night["wake"] - night["onset"]).total_seconds()
        - (written[night["night"]].end_s - written[night["night"]].start_s)
        for night in found
        if night["valid"]
    ]
    assert len(errors) >= 4 and np.abs(errors).mean() < 3600


@pytest.fixture
def cases():
    return shared("cases") / "open"


@pytest.mark.parametrize("window", [{}, {"rule": "first_midnight", "days": 3}])
def test_no_sleep_from_angles_is_cut_at_noon(cases, window):
    found = wearwatch.process(cases / "NIGHTSHIFT.cwa.gz", Protocol(timezone="Europe/Berlin", window=window)).nights
    slept = [night for night in found if night["onset"]]
    assert [night["night"].day for night in slept] == [3, 4, 5, 6]
    assert [hours_of(night) for night in slept] == [
        pytest.approx((33 + 24 * n, 40 + 24 * n), abs=0.12) for n in range(4)
    ]
    assert [night["sleep_hours"] for night in slept] == pytest.approx([6.9] * 4, abs=0.11)


def test_a_diary_that_is_dated_by_the_morning_is_flagged_and_cuts_no_sleep(new_study, cases):
    study = new_study(timezone="Europe/Berlin")
    shutil.copy(cases / "VAR.cwa.gz", study.inbox)
    ingest(study)

    def slept():
        return [(night["method"], round(night["sleep_hours"])) for night in table(study, "nights") if night["valid"]]

    assert "far better 1 day earlier" in cli(study, "import", "diary", cases / "diary_morning_dated.csv").stderr
    assert "mornings" in flags(study)["diary_disagrees"]["action"] and slept() == [("hdcza", 8)] * 5
    cli(study, "undo")
    assert not cli(study, "import", "diary", cases / "diary_morning_dated.csv", "--date-of", "morning").stderr
    assert slept() == [("diary", 8)] * 4 + [("hdcza", 8)]
    assert flags(study)["diary_disagrees"]["severity"] == "info"


def test_one_row_at_the_wrong_time_of_day_is_named(study):
    people.write_minutes(study.inbox / "P1.csv", MONDAY, wrist_minutes([(23 + 24 * n, 31 + 24 * n) for n in range(4)]))
    ingest(study)
    report = load(study, "diary", "ID,Date,In bed,Out of bed\nP1,2024-06-03,23:00,07:00\nP1,2024-06-04,13:00,19:00\n")
    assert "in the nights of 2024-06-04" in report.notes[-1]
    assert "The diary has sleep from 13:00 to 19:00, but" in table(study, "nights")[2]["note"]


def test_someone_who_keeps_the_same_hours_gives_no_reason_to_move_their_diary():
    slept = [Span(day * 86400, day * 86400 + 8 * 3600) for day in range(7)]
    assert diary_fit([Span(start + 86400, end + 88000) for start, end in slept[:-1]], slept) == (0, ())


def test_a_running_study_keeps_its_method_until_someone_chooses(tmp_path):
    folder = stored_study("0007_eventful", tmp_path)
    settings = (folder / "study.toml").read_text("utf-8")
    (folder / "study.toml").write_text(settings[: settings.rindex("[[alerts.routes]]")], "utf-8")
    (folder / "inbox").mkdir(exist_ok=True)
    week = wrist_minutes([(23 + 24 * n, 31 + 24 * n) for n in range(6)], days=7)
    people.write_minutes(folder / "inbox" / "N1.csv", MONDAY + timedelta(700), week)
    cli(folder, "process")
    with Study(folder) as study, serving(study) as service:
        add_account(study, "Root", "admin")
        http = signed_in(service, "Root")
        load(study, "roster", "participant,mailed\nN1,2026-05-04\n")

        def methods():
            return {night["method"] for night in table(study, "nights", participant="N1")}

        periods = table(study, "sleep_periods")
        assert methods() == {"cole_kripke"} and "/newer-methods" in http.get("/").text
        assert "Find the whole night" in http.get("/newer-methods").text
        assert http.post("/newer-methods", data={"setting": "sleep.from_counts", "use": "yes"}).is_redirect
        wait_for(lambda: methods() == {"main_rest_cole_kripke"})
        assert table(study, "sleep_periods") == periods and periods
        assert "main rest" in study_methods(study)[0] and "/newer-methods" not in http.get("/").text


def test_an_older_study_toml_alone_keeps_its_defaults(tmp_path):
    shutil.copy(stored_study("0007_eventful", tmp_path) / "study.toml", tmp_path)
    with Study(tmp_path) as older:
        assert (older.settings.sleep.from_counts, older.settings.activity.wrist_cut_points) == ("tudor_locke", "none")
        assert older.outdated_defaults == ["sleep.from_counts", "sleep.nights_for_a_mean", "activity.wrist_cut_points"]
