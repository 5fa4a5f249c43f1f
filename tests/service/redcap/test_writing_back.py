"""Statuses that go to the stand-in for REDCap."""

import pytest

from tests.support import count_file, ingest, load
from wearwatch.office import imports
from wearwatch.office.redcap.review import Overtaken
from wearwatch.store.records import redcap
from wearwatch.store.results import stale

TARGETS = {"status": "ww_status", "valid_days": "ww_days", "returned": "ww_back"}


@pytest.fixture
def writing(study, server, link):
    load(study, "roster", "participant\nP1\nP2\nP3\n")
    count_file(study.inbox / "P1.csv", serial="MOS2E00000001")
    ingest(study)
    server.enter("P1", full_name="Ada Quill", ww_text="Mine")
    server.enter("P2", ww_status="1", ww_days="9")
    server.enter("P4", ww_status="3")
    link.choose(statuses=TARGETS)
    return link


def test_nothing_is_written_unless_fields_are_named(server, classic):
    classic.fetch()
    assert not any("data" in form for form in server.requests)


def test_only_differences_go_to_named_fields_of_records_that_exist(server, writing):
    assert writing.fetch() == ["waiting"] and "overwrite 1 value" in writing.concerns("statuses")
    assert not server.imported and writing.accept("statuses") == ["stored"]
    assert server.imported == [
        {"record_id": "P1", "ww_status": "3", "ww_days": "7", "ww_back": "2024-06-09"},
        {"record_id": "P2", "ww_days": ""},
    ]
    assert [place[0] for place in server.data] == ["P1", "P2", "P4"]
    assert writing.fetch() == ["unchanged"] and len(server.imported) == 2
    server.enter("P1", ww_status="6")
    assert writing.fetch() == ["stored"] and server.imported[2:] == [{"record_id": "P1", "ww_status": "3"}]


def test_another_field_waits_again_and_what_is_written_is_what_was_seen(server, writing):
    writing.accept("statuses")
    writing.choose(statuses={"status": "ww_text"})
    review = writing.review("statuses")
    assert writing.fetch() == ["waiting"] and 'ww_text from "Mine" to "Valid"' in review.report.changes[0]
    server.enter("P2", ww_text="Also mine")
    with pytest.raises(Overtaken):
        writing.accept("statuses", review.digest)
    assert len(server.imported) == 2


def test_a_status_that_is_about_to_change_is_not_written(study, writing):
    fetch = writing._fetch()
    stale.mark(study, ["p1"])
    assert [line[:6] for line in fetch.review("statuses", None, "ann").report.changes] == ["For P2"]


def test_each_visit_goes_to_its_own_event_and_no_event_is_created(study, server, longitudinal):
    server.enter("1", "month_6_arm_1", "mailing", 1, device="MOS2E00000004", sent="2024-12-01")
    server.enter("1", "month_6_arm_1", unfit=["1"])
    longitudinal.choose(**longitudinal.fields, statuses={"status": "ww_text"})
    longitudinal.accept()
    places = set(server.data)
    longitudinal.accept("statuses")
    written = [(row["record_id"], row["redcap_event_name"], row["ww_text"]) for row in server.imported]
    assert written == [("1", "baseline_arm_1", "Overdue"), ("1", "month_6_arm_1", "Excluded")]
    assert set(server.data) == places and "no row for 1 visit" in redcap.latest(study, "statuses")["message"]
    imports.undo(study, 1, "ann")
    assert longitudinal.fetch() == ["unchanged", "unchanged"]


def test_one_field_cannot_take_two_visits(study, server, link):
    load(study, "roster", "participant,visit\nP1,1\nP1,2\n")
    server.enter("P1")
    link.choose(statuses={"status": "ww_text"})
    assert link.fetch() == ["unchanged"] and "no row for 2 visits" in redcap.latest(study, "statuses")["message"]


def test_a_repeating_form_takes_the_status_of_the_visit_that_it_names(server, link):
    server.repeating = {"mailing"}
    server.fields.append(("outcome", "mailing", "text", ""))
    server.enter("P1", sex="1")
    server.enter("P1", "", "mailing", 1, wave="1", device="MOS2E00000001", sent="2024-06-01")
    server.enter("P1", "", "mailing", 2, wave="2", device="MOS2E00000002")
    link.choose(roster={"visit": "wave", "serial": "device", "mailed": "sent"}, statuses={"status": "outcome"})
    link.accept()
    link.accept("statuses")
    assert [values.get("outcome") for values in server.data.values()] == [None, "Overdue", "Expected"]


def test_a_refusal_is_told_without_whose_value_it_was(study, server, writing):
    writing.accept("statuses")
    server.enter("P1", ww_status="1")
    server.locked = {"P1"}
    assert writing.fetch() == ["failed"]
    assert "ww_status: This field is locked" in (problem := redcap.redcap_problem(study)) and "P1" not in problem
    server.may_import = False
    assert writing.fetch() == ["failed"] and "API Import/Update" in redcap.redcap_problem(study)
    server.may_import, server.locked = True, set()
    assert writing.fetch() == ["stored"] and not redcap.redcap_problem(study)
