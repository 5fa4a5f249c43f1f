"""The window rule `worn_days`, from files to statuses, alerts and pages."""

import re
import shutil
import sqlite3
from contextlib import closing
from dataclasses import replace
from datetime import date

import numpy as np
import pytest

import wearwatch
from benchmarks import evidence, people
from tests.stories import simulated
from tests.support import (
    ROOT,
    START,
    add_route,
    cli,
    configure,
    count_file,
    flags,
    ingest,
    load,
    read_csv,
    serving,
    shared,
    statuses,
    story,
    table,
    wait_for,
)
from wearwatch import Study
from wearwatch.alerts import messages
from wearwatch.assessment.assess import assess
from wearwatch.assessment.case import Case
from wearwatch.office import actions
from wearwatch.reports.validation import validation_tables
from wearwatch.simulation.wearer import Story, write_recording
from wearwatch.store.folder import settings_edit

MAILED = wearwatch.Protocol(timezone="UTC")


def day_by_day(days):
    return "".join("V" if day["valid"] else day["day_type"][0] for day in days)


def minute_file(path, pattern):
    """W is a day of wear and . a quiet one; q has 15 hours of very little movement, and m is in the mail."""
    rng, minutes = np.random.default_rng(0), np.zeros((len(pattern), 1440), int)
    for day, kind in zip(minutes, pattern, strict=True):
        if kind == "W":
            day[420:1320] = rng.exponential(500, 900) * (rng.random(900) < 0.6)
        elif kind == "q":
            day[420:1320:15] = 120
        elif kind == "m":
            day[rng.choice(300, 40)] = rng.exponential(400, 40)
    people.write_minutes(path, date(2024, 6, 3), minutes.ravel())
    return path


@pytest.mark.parametrize("is_mailed", [False, True])
def test_real_hip_weeks_through_the_whole_pipeline(tmp_path, is_mailed):
    shared("people")
    scores = evidence.week_scores(tmp_path / "study", is_mailed)
    new, opach = scores["worn_days"], scores["opach"]
    assert (new.people, new.long_days, new.adherent) == (141, 671, 102)
    assert new.long_days_counted >= 0.97 * new.long_days > opach.long_days_counted
    assert new.adherent_short <= 0.03 * new.adherent < opach.adherent_short
    assert (new.adherent_sent_rewear, new.mail_days_counted) == (0, 0)
    assert new.in_review <= 0.1 * new.people < opach.in_review


@pytest.mark.parametrize("axes", [3, 1])
@pytest.mark.parametrize("epoch_minutes", [1, 2, 5, 30, 60])
def test_a_real_mailed_recording_at_any_epoch_and_on_one_axis(real, tmp_path, epoch_minutes, axes):
    rows, names = read_csv(real / "mailed_15days.csv"), [f"axis{n + 1}" for n in range(axes)]
    starts = range(0, len(rows), epoch_minutes)
    sums = np.add.reduceat(np.array([[int(row[name]) for name in names] for row in rows]), starts)
    lines = [",".join([rows[start]["time"], *map(str, counts)]) for start, counts in zip(starts, sums, strict=True)]
    (path := tmp_path / "P1.csv").write_text("\n".join([",".join(["time", *names]), *lines]))
    result = wearwatch.process(path, MAILED)
    assert (result.wear.window.start, result.wear.window.end) == (date(2015, 3, 6), date(2015, 3, 12))
    assert [day["date"].day for day in result.days if day["day_type"] == "mail"] == [4, 5, 13, 16, 17, 18]
    assert result.status == "valid" and re.search(r"2015-03-17[^(]*\(taken for the mail", result.reason)


@pytest.mark.parametrize(
    ("days", "expected", "status"),
    [
        ([0, 1, 2, 3, 4, 10, 5, 6, 7, *range(9, 15)], "mmVwVsVVwmssmmm", "valid"),
        ([0, 1, 2, 3, 4, *range(9, 15)], "mmVwVmssmmm", "needs_rewear"),
        ([0, 1, *[10] * 7, *range(9, 15)], "mmsssssssmssmmm", "needs_rewear"),
        ([0, 1, *range(9, 15), 0, 1], "mmmssmmmmm", "needs_rewear"),
        ([0, 1, 2, 4, 0, 9, 14, 9, 0, 9, 14, 9, 5, 6, 9], None, "needs_review"),
    ],
)
def test_long_rides_stay_mail_when_few_days_were_worn(real, study, days, expected, status):
    """The real recording's days, rearranged. On all three axes, its days 1 and 13 have over 10 h of Choi wear."""
    rows = read_csv(real / "mailed_15days.csv")
    vm = np.linalg.norm([[int(row[f"axis{n}"]) for n in (1, 2, 3)] for row in rows], axis=1).round().astype(int)
    vm = np.pad(vm, (0, -len(vm) % 1440)).reshape(-1, 1440)[days].ravel()
    times = np.datetime64("2024-06-03T00:00:00") + 60 * np.arange(len(vm))
    lines = [f"{time},0,0,{counts}" for time, counts in zip(times, vm, strict=True)]
    (study.inbox / "P1.csv").write_text("\n".join(["time,axis1,axis2,axis3", *lines]))
    ingest(study)
    assert statuses(study, "participants") == {"P1": status} and expected in (None, day_by_day(table(study, "days")))
    assert ("never_worn" in flags(study)) == ("V" not in (expected or "V") and len(days) > 10)


def test_on_the_wrist_the_return_mail_is_not_wear():
    result = wearwatch.process(shared("people") / "wrist_17days.csv.gz", MAILED)
    types = [day["day_type"] for day in result.days]
    assert set(types[:10]) == {"worn"} and "worn" not in types[11:] and result.wear.valid_days == 7


def without_counts(result):
    """The same recording, as if its rate had none."""
    recording = result._assessed.recording
    measurement = recording.measurement.model_copy(update={"series": ("epochs", "blocks")})
    case = Case("P1", result.protocol, date.min, (replace(recording, measurement=measurement),))
    return assess(case)


@pytest.mark.parametrize("is_shared", [False, True], ids=["own", "shared"])
@pytest.mark.parametrize(
    ("name", "valid_days", "worn"),
    [
        ("clinic_week", 7, range(8)),
        ("dst_spring", 7, range(9)),
        ("dst_autumn", 7, range(9)),
        ("weekdays_only", 6, (0, 1, 2, 3, 6, 7)),
        ("mailed", 7, range(3, 12)),
        ("never_worn", 0, ()),
    ],
)
def test_simulated_stories_with_and_without_counts(name, valid_days, worn, is_shared):
    path, zone = (story(name), evidence.STORY_ZONES[name]) if is_shared else (simulated(name), "Europe/Berlin")
    result = wearwatch.process(path, wearwatch.Protocol(timezone=zone))
    case = Case("P1", result.protocol, date.min, (result._assessed.recording,))
    for assessment in (assess(case), without_counts(result)):
        (visit,) = assessment.visits
        days = visit.best.period.days
        assert (visit.status, visit.cause) == (("valid", "") if worn else ("needs_rewear", "never_worn"))
        assert visit.best.valid_days == valid_days
        assert {i for i, day in enumerate(days) if day.valid} <= set(worn)
        assert all(days[i].day_type == "worn" for i in worn)


def test_a_raw_file_at_a_rate_without_counts(tmp_path):
    worn = Story("P1", "MOS2E00000001", START, 192, ((48, 144),), in_mail=((0, 47), (145, 192)), rate_hz=25)
    write_recording(tmp_path / "a.gt3x", worn)
    result = wearwatch.process(tmp_path / "a.gt3x", MAILED)
    assert "counts" not in result.measurement.series and day_by_day(result.days) == "mmVVVVmm"


def test_a_very_quiet_wearer_is_not_sent_a_rewear(new_study):
    found = {}
    for rule in ("worn_days", "opach"):
        study = new_study(timezone="America/New_York", window={"rule": rule})
        shutil.copy(shared("cases") / "recordings" / "Q09.csv", study.inbox)
        ingest(study)
        (found[rule],) = table(study, "participants")
    assert (found["worn_days"]["status"], found["worn_days"]["valid_days"]) == ("needs_review", 6)
    assert all(f"2024-06-{day}" in row["reason"] for day in range(17, 23) for row in found.values())


@pytest.mark.parametrize(
    ("pattern", "days", "status", "named"),
    [
        ("mWWWWmm", "mVVVVmm", "valid", ""),
        ("mWWWmm", "mVVVmm", "needs_rewear", ""),
        ("mWW..WWWWWm", "mVVssVVVVVm", "valid", ""),
        ("mWWWq.m", "mVVVmsm", "needs_review", "may have been worn on 2024-06-07,"),
        ("qqqq...", "mmmmsss", "needs_review", "worn on 2024-06-03, 2024-06-04, 2024-06-05, 2024-06-06,"),
        ("WWWWWmq", "VVVVVmm", "valid", "2024-06-09 (taken for the mail)"),
        ("WWmmq", "VVmmm", "needs_rewear", "2024-06-07 (taken for the mail)"),
        ("W" * 8, None, "valid", "(beyond the best 7 days)"),
    ],
)
def test_a_person_is_asked_only_when_the_status_is_in_doubt(study, pattern, days, status, named):
    minute_file(study.inbox / "P1.csv", pattern)
    ingest(study)
    (row,) = table(study, "participants")
    assert row["status"] == status and named in row["reason"]
    assert days in (None, day_by_day(table(study, "days")))


def test_doubt_follows_every_need_of_the_protocol_and_no_other_fault(new_study):
    for settings, status in (
        ({"validity": {"weekend_days": 1}}, "needs_review"),
        ({"validity": {"weekend_days": 2}}, "needs_rewear"),
        ({"validity": {"weekend_days": 1}, "severity": {"no_weekend_day": "warning"}}, "valid"),
        ({"validity": {"weekend_days": 1}, "severity": {"missing_id": "error"}}, "needs_rewear"),
    ):
        study = new_study(**settings)
        minute_file(study.inbox / "P1.csv", "WWWWWq")
        ingest(study)
        assert statuses(study, "participants") == {"P1": status}, settings


def test_days_before_the_mailing_do_not_count_but_never_cost_a_rewear(study):
    minute_file(study.inbox / "P1.csv", "WWWWWWW")
    ingest(study)
    for mailed, days, status in (("04", "wVVVVVV", "valid"), ("08", "wwwwwVV", "needs_review")):
        load(study, "roster", f"participant,serial,mailed\nP1,A,2024-06-{mailed}\n")
        if status == "needs_review":
            # So much wear before the mailing is a question first.
            assert statuses(study, "participants") == {"P1": status}
            actions.assign(study, 1, "P1", "Kim")
        (row,) = table(study, "participants")
        assert (day_by_day(table(study, "days")), row["status"]) == (days, status)
        assert (
            "(before the device was mailed)" in row["reason"]
            and "looks worn" in flags(study)["wrong_start"]["evidence"]
        )


def test_a_diary_or_a_reviewer_ends_the_doubt_and_both_rules_are_compared(study):
    for name in ("P1", "P2"):
        minute_file(study.inbox / f"{name}.csv", "WWWq" + "." * int(name[1]))
    ingest(study)
    load(study, "diary", "participant,event,start,end\nP1,wear,2024-06-03,2024-06-06\n")
    cli(study, "review", "P2", "--window", "2024-06-03..2024-06-06", "--why", "says so")
    assert statuses(study, "participants") == {"P1": "valid", "P2": "valid"}
    assert day_by_day(table(study, "days")) == "VVVVs" + "VVVVss"
    compared = {row[0] for row in validation_tables(study)[-1].rows}
    assert compared == {"algorithm vs log", "worn_days vs log", "reviewer vs algorithm", "reviewer vs worn_days"}


@pytest.mark.parametrize("rule", ["worn_days", "opach"])
def test_nobody_is_asked_to_wear_it_again_while_a_person_is_to_check(new_study, rule):
    study = new_study(window={"rule": rule})
    add_route(study, "all", "unused")
    minute_file(study.inbox / "P1.csv", "WWWq")
    ingest(study)
    (message,) = messages.due_messages(study, at_once=True)
    assert statuses(study, "participants") == {"P1": "needs_review"} and "again" not in message.body
    actions.decide(study, "P1", None, "rewear", "coordinator", "in the mail")
    assert [tuple(row) for row in study.all("select code, action from alerts where state = 'open'")] == [
        ("too_few_days", "Ask the participant to wear a device again.")
    ]


def test_a_counter_stuck_at_its_limit_is_no_valid_day(study):
    minutes = np.tile(np.repeat([0, 400, 0], [400, 900, 140]), 5)
    minutes[1440:2880] = 32767
    people.write_minutes(study.inbox / "P1.csv", date(2024, 6, 3), minutes)
    ingest(study)
    assert [row["valid"] for row in table(study, "days")] == [1, 0, 1, 1, 1] and "clipping" in flags(study)


@pytest.fixture
def released(tmp_path):
    """The stored study of format 1, as if it had been left at the preset's rule."""
    folder = shutil.copytree(ROOT / "tests" / "formats" / "0001_first_format", tmp_path / "study")
    text = (folder / "study.toml").read_text("utf-8").replace('rule = "all"', "## Ours.\n# days = 7")
    (folder / "study.toml").write_text(text, "utf-8")
    with closing(sqlite3.connect(folder / "study.db")) as db, db:
        db.executescript((folder / "study.sql").read_text("utf-8"))
    with Study(folder) as study:
        study.sync_settings()
        yield study


def test_an_older_study_keeps_its_rule_until_someone_has_seen_the_changes_and_chosen(released):
    count_file(released.inbox / "P9.csv", (0, 1, 2, 4, 5))
    load(released, "roster", "participant\nP9\n")
    configure(released, "window", days=8)
    cli(released, "process")
    assert released.settings.window.rule == "opach" and statuses(released, "participants")["P9"] == "needs_review"
    with serving(released) as service:
        assert "/window-rule" in service.http.get("/").text
        wait_for(lambda: "so far" not in service.http.get("/window-rule").text)
        assert "id=P9" in service.http.get("/window-rule").text
        assert statuses(released, "participants")["P9"] == "needs_review"
        assert service.http.post("/window-rule").status_code == 303
        wait_for(lambda: statuses(released, "participants")["P9"] == "valid")
        assert "/window-rule" not in service.http.get("/").text
    assert '[window]\n## Ours.\ndays = 8\nrule = "worn_days"' in released.file_text()
    assert "window.rule: from" in table(released, "audit")[-1]["detail"]


def test_an_older_study_toml_alone_also_keeps_its_rule(study, tmp_path):
    text = study.file_text().replace('# rule = "worn_days"', '# rule = "opach"')
    (tmp_path / "study.toml").write_text(text, "utf-8")
    with Study(tmp_path) as older:
        assert (study.settings.window.rule, older.settings.window.rule) == ("worn_days", "opach")


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("", '\n[window]\nrule = "all"\n'),
        ('[window]\n# rule = "x"\n[visits]\n', '[window]\nrule = "all"\n[visits]\n'),
        ("[ window ] # a\n  rule='opach' # b\n", '[ window ] # a\n  rule="all" # b\n'),
        ("window.days = 8\n", 'window.days = 8\nwindow.rule = "all"\n'),
    ],
)
def test_one_setting_is_edited_and_the_rest_kept(before, after):
    zone = 'timezone = "UTC"\n'
    assert settings_edit.with_setting(zone + before, "window", "rule", "all") == zone + after
