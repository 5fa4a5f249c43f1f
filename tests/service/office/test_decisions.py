"""Decisions remember what they were about, and alerts follow the status. R-numbers are rows of the shared cases."""

from datetime import date

import pytest

from tests.support import (
    START,
    add_route,
    agd,
    configure,
    count_file,
    flags,
    ingest,
    load,
    mail,
    number_of,
    open_alerts,
    people,
    reason,
    statuses,
    table,
)
from wearwatch.office import actions, revisions
from wearwatch.simulation.wearer import Story, write_recording
from wearwatch_schemas.errors import Outdated, WearwatchError
from wearwatch_schemas.limits import MAX_REASON_CHARACTERS

A, B = "MOS2E00000001", "MOS2E00000002"


def decide(study, verdict, visit=None, **options):
    actions.decide(study, "P1", visit, verdict, "coordinator", "looked at it", **options)


def test_r3_an_action_from_an_outdated_page_is_refused(study):
    agd(study.inbox / "a.agd", "P1", A, range(2))
    ingest(study)
    seen = revisions.revision(study, "p1")
    actions.acknowledge(study, 1, "another")
    actions.decide(study, "P1", None, "exclude", "another", "withdrew by phone", seen)
    for action in (
        lambda: decide(study, "accept", seen=seen),
        lambda: decide(study, None, seen=seen),
        lambda: actions.assign(study, 1, "P2", "coordinator", "", seen),
        lambda: actions.dismiss(study, 1, "coordinator", "a test", seen),
        lambda: actions.set_window(study, 1, None, "coordinator", "why not", seen),
    ):
        with pytest.raises(Outdated, match=r"another: exclude, visit 1, withdrew by phone.*now excluded"):
            action()
    assert statuses(study, "participants") == {"P1": "excluded"}


@pytest.mark.parametrize("meanwhile", ["file", "upload", "settings"])
def test_a_page_is_also_outdated_by_what_no_reviewer_did(study, meanwhile):
    agd(study.inbox / "a.agd", "P1", A, range(2))
    ingest(study)
    seen = revisions.revision(study, "p1")
    if meanwhile == "file":
        agd(study.inbox / "b.agd", "P1", A, range(3), 8)
        ingest(study)
    elif meanwhile == "upload":
        load(study, "roster", "participant,excluded\nP1,yes\n")
    else:
        configure(study, "validity", day_hours=17)
        study.sync_settings()
    with pytest.raises(Outdated, match={"upload": "upload 1", "file": "b.agd", "settings": "have changed"}[meanwhile]):
        decide(study, "accept", seen=seen)


def test_r6_an_acceptance_lapses_when_a_file_goes_to_its_owner(study):
    agd(study.inbox / "a.agd", "P1", A, days=5)
    agd(study.inbox / "b.agd", "P1", B, days=2, start="2024-06-08")
    ingest(study)
    decide(study, "accept")
    actions.assign(study, 1, "P2", "coordinator")
    assert people(study) == [("P1", "1", "needs_review", 2), ("P2", "1", "valid", 5)]
    assert "acceptance by coordinator" in reason(study, "P1") and "review_again" in [
        a["code"] for a in open_alerts(study)
    ]
    assert all("again" not in alert["action"] for alert in open_alerts(study))
    decide(study, "accept")
    assert people(study)[0] == ("P1", "1", "valid", 2) and not open_alerts(study)


def test_an_acceptance_outlasts_copies_and_exports_but_not_other_days(study):
    count_file(study.inbox / "P1.csv", range(3), serial=A)
    ingest(study)
    decide(study, "accept")
    agd(study.inbox / "a.agd", "P1", A, range(3))
    actions.reprocess(study, 1, "coordinator")
    ingest(study)
    load(study, "roster", "participant,visit\nP1,Baseline\n")
    assert people(study) == [("P1", "Baseline", "valid", 3)]
    configure(study, "validity", day_hours=17)
    study.sync_settings()
    ingest(study)
    assert people(study) == [("P1", "Baseline", "needs_review", 0)] and "the 3 that were accepted" in reason(
        study, "P1"
    )


@pytest.mark.parametrize("name", ["a.agd", "longer.agd"])
def test_r7_a_window_is_reviewed_again_when_a_longer_download_arrives(study, name):
    agd(study.inbox / "a.agd", "P1", A, days=4)
    ingest(study)
    actions.set_window(study, 1, (date(2024, 6, 3), date(2024, 6, 6)), "coordinator", "all there is")
    agd(study.inbox / name, "P1", A)
    ingest(study)
    assert people(study) == [("P1", "1", "needs_review", 4)] and "window set by coordinator" in reason(study, "P1")
    actions.set_window(study, number_of(study, name), None, "coordinator", "now complete")
    assert people(study) == [("P1", "1", "valid", 7)]


def test_r8_a_request_for_a_rewear_holds_until_a_later_wear(study):
    agd(study.inbox / "a.agd", "P1", A, days=5)
    ingest(study)
    decide(study, "rewear")
    agd(study.inbox / "longer.agd", "P1", A)
    agd(study.inbox / "older.agd", "P1", B, days=4, start="2024-05-20")
    ingest(study)
    assert statuses(study, "participants") == {"P1": "needs_rewear"}
    agd(study.inbox / "again.agd", "P1", A, days=6, start="2024-07-01")
    ingest(study)
    assert people(study) == [("P1", "1", "valid", 6)]


def test_accepting_a_rewear_does_not_bring_back_the_wear_that_was_turned_down(study):
    agd(study.inbox / "a.agd", "P1", A)
    ingest(study)
    decide(study, "rewear")
    agd(study.inbox / "again.agd", "P1", B, range(3), start="2024-07-01")
    ingest(study)
    assert people(study) == [("P1", "1", "needs_rewear", 3)]
    decide(study, "accept")
    assert people(study) == [("P1", "1", "valid", 3)]


def test_a_request_for_a_rewear_lapses_with_the_file_that_it_was_about(study):
    load(study, "roster", "participant\nP1\nP2\n")
    agd(study.inbox / "a.agd", "P1", A)
    ingest(study)
    decide(study, "rewear")
    actions.assign(study, 1, "P2", "coordinator")
    assert statuses(study, "participants") == {"P1": "needs_review", "P2": "valid"}


def test_an_exclusion_follows_its_wear_and_the_rosters_spelling(study):
    agd(study.inbox / "later.agd", "0042", A, start="2025-06-03")
    ingest(study)
    actions.decide(study, "0042", None, "exclude", "coordinator", "ill")
    agd(study.inbox / "earlier.agd", "0042", A)
    ingest(study)
    assert [row[1:3] for row in people(study)] == [("1", "valid"), ("2", "excluded")]
    load(study, "roster", "participant,visit,mailed\n42,A,2024-06-01\n42,B,2025-06-01\n")
    assert [row[:3] for row in people(study)] == [("42", "A", "valid"), ("42", "B", "excluded")]


@pytest.mark.parametrize("how", ["roster", "reviewer"])
def test_r5_nobody_is_asked_to_contact_an_excluded_person(study, how):
    add_route(study, "all", "unused")
    load(study, "roster", f"participant,mailed,excluded\nP1,2024-06-01,{'withdrew' * (how == 'roster')}\n")
    if how == "reviewer":
        decide(study, "exclude")
    write_recording(study.inbox / "a.gt3x", Story("P1", A, START, 30, (), volts=(4.2, 3.1)))
    ingest(study)
    sent = mail(study)
    assert "Battery died" in sent and not any(word in sent for word in ("Call", "Ask", "another device", "Never worn"))


@pytest.mark.parametrize("how", ["rewear", "accept"])
def test_r17_a_request_for_another_device_is_resolved_with_its_cause(study, how):
    agd(study.inbox / "a.agd", "P1", A, ())
    ingest(study)
    assert "another device" in open_alerts(study)[0]["action"]
    if how == "accept":
        decide(study, "accept")
    else:
        agd(study.inbox / "b.agd", "P1", B, start="2024-07-01")
        ingest(study)
    assert statuses(study, "participants") == {"P1": "valid"} and not open_alerts(study)


def test_r16_a_change_of_settings_is_audited_and_its_mails_give_the_cause(study):
    add_route(study, "all", "mailto://user:s3cret@localhost")
    agd(study.inbox / "a.agd", "P1", A, range(5))
    ingest(study)
    configure(study, "validity", days=6)
    study.sync_settings()
    ingest(study)
    load(study, "roster", "participant\nP1\n")
    details = [row["detail"] for row in table(study, "audit") if row["action"] == "change settings"]
    assert details[-1] == "validity.days: from 4 to 6" and "s3cret" not in details[0]
    assert "change of settings (validity.days: from 4 to 6)" in mail(study)


@pytest.mark.parametrize("seed", range(6))
def test_r19_two_correctly_worn_days_say_nothing_about_orientation(study, seed):
    write_recording(study.inbox / "a.gt3x", Story("P1", A, START, 96, ((0, 48),), seed))
    ingest(study)
    assert table(study, "participants")[0]["valid_days"] == 2 and "unexpected_orientation" not in flags(study)


def test_r20_a_long_reason_is_kept_whole_or_refused(study):
    load(study, "roster", "participant\nP1\n")
    actions.decide(study, "P1", None, "exclude", "coordinator", why := "long " * 200 + "end")
    assert table(study, "audit")[-1]["why"] == why and reason(study, "P1").endswith(why)
    with pytest.raises(WearwatchError, match="at most"):
        actions.decide(study, "P1", None, None, "coordinator", "x" * (MAX_REASON_CHARACTERS + 1))


def test_an_exclusion_whose_visit_is_corrected_away_goes_to_review(study):
    load(study, "roster", f"participant,visit,serial,mailed\nP1,11,{A},2024-06-01\n")
    decide(study, "exclude")
    load(study, "roster", f"participant,visit,serial,mailed\nP1,1,{A},2024-06-02\n", replace_all=True)
    assert people(study) == [("P1", "1", "needs_review", None)] and "for visit 11" in reason(study, "P1")
    decide(study, None)
    assert people(study) == [("P1", "1", "overdue", None)]
