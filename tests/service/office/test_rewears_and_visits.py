"""Which mailing and visit a file belongs to, and what is awaited meanwhile."""

import os
from datetime import date, timedelta

import pytest

from tests.support import agd, clock_s, ingest, load, open_alerts, people, read_headers, reason, statuses, table
from wearwatch.office import actions, consent
from wearwatch.reports.validation import validation_tables

A, B = "MOS2E00000001", "MOS2E00000002"
SENT = "participant,serial,mailed\n"


def states(study):
    return [row["state"] for row in table(study, "mailings")]


def asks_for_a_rewear(study):
    return any("wear a device again" in alert["action"] for alert in open_alerts(study))


@pytest.mark.parametrize(("worn_days", "status"), [(5, "valid"), (0, "needs_rewear")])
def test_a_wear_that_a_reviewer_rejected_is_not_joined_to_its_rewear(study, worn_days, status):
    load(study, "roster", "participant\nP1\n")
    agd(study.inbox / "a.agd", "P1", A, days=7.5)
    ingest(study)
    actions.decide(study, "P1", None, "rewear", "Kim", "worn by the spouse")
    agd(study.inbox / "b.agd", "P1", B, range(worn_days), start="2024-06-11")
    ingest(study)
    assert people(study) == [("P1", "1", status, worn_days)]


@pytest.mark.parametrize(("first_days", "mailed", "valid_days"), [(14.5, 17, 3), (3.5, 6, 5)], ids=["re-wear", "swap"])
def test_a_rewear_is_not_joined_to_the_failed_wear_but_a_swapped_device_is(study, first_days, mailed, valid_days):
    load(study, "roster", f"{SENT}P1,{A},2024-06-01\nP1,{B},2024-06-{mailed:02}\n")
    agd(study.inbox / "a.agd", "P1", A, {int(first_days) - 2, int(first_days) - 1}, first_days)
    agd(study.inbox / "b.agd", "P1", B, range(3), 3, f"2024-06-{mailed + 1:02}")
    ingest(study)
    assert people(study)[0][3] == valid_days


@pytest.mark.parametrize("way_out", ["roster", "accept"])
def test_a_wear_a_year_after_a_valid_one_does_not_replace_it_unasked(study, way_out):
    load(study, "roster", "participant\nP1\n")
    for name, serial, start in (("a", A, "2024-06-03"), ("b", B, "2025-06-02")):
        agd(study.inbox / f"{name}.agd", "P1", serial, start=start)
    ingest(study)
    assert statuses(study, "participants") == {"P1": "needs_review"} and "further visit" in reason(study, "P1")
    assert "far_apart" in [alert["code"] for alert in open_alerts(study)]
    if way_out == "roster":
        load(study, "roster", "participant,visit\nP1,1\nP1,2\n")
    else:
        actions.decide(study, "P1", None, "accept", "Kim", "the later one")
    assert [status for _, _, status, _ in people(study)] == ["valid"] * (2 if way_out == "roster" else 1)


@pytest.mark.parametrize(
    ("roster", "start", "valid"),
    [
        ("mailed\nP1,1,2024-05-25\nP1,2,2024-06-10", "2024-06-03", "1"),
        ("due\nP1,1,2024-06-20\nP1,2,2025-06-20", "2025-06-02", "2"),
    ],
    ids=["mailed after its end", "due dates"],
)
def test_the_visit_of_a_file(study, roster, start, valid):
    load(study, "roster", f"participant,visit,{roster}\n")
    agd(study.inbox / "a.agd", "P1", A, days=6.5, start=start)
    ingest(study)
    assert [visit for _, visit, status, _ in people(study) if status == "valid"] == [valid]


@pytest.mark.parametrize(
    "roster",
    [
        f"{SENT}P1,{A},2024-05-25\nP1,{A},2024-06-10\n",
        f"participant,serial,due\nP1,{A},2024-06-20\nP1,{B},2024-08-01\n",
    ],
    ids=["the same device", "due dates"],
)
def test_a_rewear_that_is_out_is_awaited(study, roster):
    load(study, "roster", roster)
    agd(study.inbox / "a.agd", "P1", A, range(2), 6.5)
    ingest(study)
    assert statuses(study, "participants") == {"P1": "overdue"} and states(study) == ["back", "out"]
    assert not asks_for_a_rewear(study)


def test_an_unreadable_file_stays_with_the_mailing_before_it(study):
    load(study, "roster", f"{SENT}P1,{A},2024-06-01\n")
    (path := study.inbox / "P1.gt3x").write_bytes(b"junk" * 500)
    os.utime(path, (clock_s("2024-06-20"),) * 2)
    ingest(study)
    load(study, "roster", f"{SENT}P1,{B},2024-06-20\n")
    assert statuses(study, "participants") == {"P1": "overdue"} and states(study) == ["back", "out"]


def test_the_replacement_of_a_lost_device_is_expected(study):
    load(study, "roster", f"{SENT}P1,{A},{date.today() - timedelta(40)}\n")
    actions.decide(study, "P1", None, "rewear", "Kim", "lost in the post")
    load(study, "roster", f"{SENT}P1,{B},{date.today()}\n")
    assert statuses(study, "participants") == {"P1": "expected"}


def test_no_rewear_is_asked_for_while_the_rewears_file_is_processed(study):
    load(study, "roster", f"{SENT}P1,{A},2024-06-01\nP1,{B},2024-07-01\n")
    agd(study.inbox / "a.agd", "P1", A, range(2))
    ingest(study)
    agd(study.inbox / "b.agd", "P1", B, start="2024-07-03")
    read_headers(study)
    assert "being processed" in reason(study, "P1") and not asks_for_a_rewear(study)


@pytest.mark.parametrize(("age", "cut_points"), [(9, "evenson2008"), (17, "troiano2008")])
def test_an_age_that_only_an_earlier_visit_gives_chooses_the_cut_points(study, age, cut_points):
    load(study, "roster", f"participant,visit,mailed,age\nP1,1,2022-06-01,{age}\nP1,2,2024-06-01,\n")
    agd(study.inbox / "a.agd", "P1", A)
    ingest(study)
    assert table(study, "participants")[1]["cut_points"] == cut_points


def test_validation_leaves_out_the_withdrawn_and_excluded_and_unknown_codes_for_sex(study):
    load(study, "roster", "participant,age,sex\nP1,50,1\nP2,60,2\nP3,70,1\n")
    rows = [f"P{n},nonwear,2024-06-04 00:00,2024-06-04 06:00" for n in (1, 2, 3)]
    load(study, "diary", "\n".join(["participant,event,start,end", *rows]))
    for n in (1, 2, 3):
        agd(study.inbox / f"P{n}.agd", f"P{n}", f"MOS2E0000000{n}")
    ingest(study)
    before = [own.rows for own in validation_tables(study)]
    consent.withdraw(study, "P2", "Kim", "asked")
    actions.decide(study, "P3", None, "exclude", "Kim", "worn by the spouse")
    first, second, *_ = validation_tables(study)
    found = {measure: value for _, measure, value, *_ in first.rows}
    assert (found["Wear periods with a diary"], found["Age in years, median"]) == (1, 50) and "Men, %" not in found
    assert second.rows[0][2] * 3 == before[1][0][2] > 0
    consent.reinstate(study, "P2", "Kim", "a slip")
    actions.decide(study, "P3", None, None, "Kim", "a slip")
    assert [own.rows for own in validation_tables(study)] == before


@pytest.mark.parametrize(
    ("kind", "text", "warning"),
    [
        ("roster", "participant,visit,withdrawn\nP1,1,yes\nP1,2,\n", "excluded in every visit: P1"),
        ("roster", "participant,visit\nP1,12m\nP1,baseline\n", 'add dates: "12m" then "baseline"'),
        ("diary", "participant,date,removed,put back on\nP1,2024-06-03,12:30,1:15\n", "removals are very long"),
    ],
)
def test_an_upload_says_what_it_had_to_assume(study, kind, text, warning):
    assert warning in " ".join(load(study, kind, text).notes)
