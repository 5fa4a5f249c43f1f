"""Decisions form a history, an undo takes back one, and a rejected wear counts only if it is accepted."""

from datetime import date

import pytest

from tests.support import agd, cli, ingest, load, number_of, people, reason
from wearwatch.office import actions
from wearwatch.store.folder.format_8 import reviews
from wearwatch_schemas.errors import WearwatchError

A, B = "MOS2E00000001", "MOS2E00000002"


def decide(study, *verdicts, visit=None, **options):
    for verdict in verdicts:
        why = "worn by her husband" if verdict == "rewear" else "looked at it"
        actions.decide(study, "P1", visit, verdict, "Kim", why, **options)


def outcome(study):
    return people(study)[0][2:]


def rewear_arrives(study, days=5):
    agd(study.inbox / "again.agd", "P1", B, range(days), start="2024-07-01")
    ingest(study)


@pytest.fixture
def rejected(study):
    agd(study.inbox / "husband.agd", "P1", A)
    ingest(study)
    decide(study, "rewear")
    return study


@pytest.mark.parametrize("later", ["accept", "exclude", "rewear"])
@pytest.mark.parametrize(("days", "expected"), [(0, ("needs_rewear", 7)), (2, ("needs_rewear", 2)), (5, ("valid", 5))])
def test_v1_an_undo_leaves_the_earlier_request_in_force(rejected, later, days, expected):
    if days:
        rewear_arrives(rejected, days)
    decide(rejected, later, None)
    assert outcome(rejected) == expected


def test_each_undo_takes_back_one_decision(rejected):
    decide(rejected, "exclude", "accept")
    statuses = [outcome(rejected)[0]]
    for _ in range(3):
        cli(rejected, "review", "P1", "--verdict", "none", "--why", "a slip")
        statuses.append(outcome(rejected)[0])
    assert statuses == ["valid", "excluded", "needs_rewear", "valid"]


def test_accepting_after_an_exclusion_takes_the_rewear(rejected):
    decide(rejected, "exclude")
    rewear_arrives(rejected, 3)
    decide(rejected, "accept")
    assert outcome(rejected) == ("valid", 3)
    agd(rejected.inbox / "longer.agd", "P1", A, range(9), 9)
    ingest(rejected)
    assert outcome(rejected) == ("valid", 3)


def test_a_rejected_wear_counts_if_that_very_wear_is_accepted(rejected):
    rewear_arrives(rejected)
    decide(rejected, "accept", recording=number_of(rejected, "husband.agd"))
    assert outcome(rejected) == ("valid", 7)
    decide(rejected, None)
    assert outcome(rejected) == ("valid", 5)
    with pytest.raises(WearwatchError, match="Recording 9 has no days"):
        decide(rejected, "accept", recording=9)


def test_a_rejected_wear_does_not_stand_in_for_an_accepted_one_that_goes(rejected):
    rewear_arrives(rejected, 3)
    decide(rejected, "accept")
    actions.assign(rejected, number_of(rejected, "again.agd"), "P2", "Kim")
    actions.set_window(rejected, 1, (date(2024, 6, 3), date(2024, 6, 8)), "Kim", "these days")
    assert outcome(rejected)[0] == "needs_review" and "her husband" in reason(rejected, "P1")


def test_a_new_window_does_not_revive_what_an_acceptance_replaced(rejected):
    decide(rejected, "accept")
    actions.set_window(rejected, 1, (date(2024, 6, 3), date(2024, 6, 8)), "Kim", "these days")
    assert outcome(rejected) == ("valid", 6)


def test_a_rejected_wear_stays_rejected_in_another_visit(study):
    load(study, "roster", "participant,visit,mailed\nP1,1,2024-03-01\n")
    agd(study.inbox / "husband.agd", "P1", A)
    ingest(study)
    if people(study)[0][3] is None:
        actions.assign(study, 1, "P1", "Kim")
    decide(study, "rewear")
    load(study, "roster", "participant,visit,mailed\nP1,1,2024-03-01\nP1,2,2024-06-01\n")
    assert people(study)[1][2] == "needs_review"
    decide(study, "accept", visit="2")
    assert people(study)[1][2:] == ("valid", 7)


@pytest.mark.parametrize(
    ("later", "upgraded", "after_undo"),
    [
        (("exclude",), ("excluded", 5), ("valid", 5)),
        (("accept",), ("valid", 5), ("valid", 5)),
        (("exclude", None), ("valid", 5), ("valid", 7)),
        ((None,), ("valid", 7), ("valid", 7)),
    ],
)
def test_the_upgrade_recovers_a_request_that_a_later_decision_deleted(rejected, later, upgraded, after_undo):
    rewear_arrives(rejected)
    decide(rejected, *later)
    # Earlier formats kept only the last word.
    rejected.run("delete from decisions where verdict = 'rewear'")
    reviews.fill(rejected.db)
    actions.assess_now(rejected, ["p1"])
    assert outcome(rejected) == upgraded
    decide(rejected, None)
    assert outcome(rejected) == after_undo
