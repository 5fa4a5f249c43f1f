"""Scanning a returned device in."""

import pytest

from tests.support import agd, ingest, load, serving, table
from wearwatch.office import actions, consent
from wearwatch.office.devices import mark_device
from wearwatch.office.mailing_questions import Entry, UnclearEntry
from wearwatch.office.mailings import record_mailing
from wearwatch.office.receiving import has_no_data, receive, undo_receipt
from wearwatch.store.records import device_register, receipts
from wearwatch.store.scope import Scope
from wearwatch_schemas.errors import NotFound, WearwatchError

ONE, TWO = "MOS2E00000001", "MOS2E00000002"


@pytest.fixture
def study(study):
    load(study, "roster", f"participant,site,serial,mailed\nP1,North,{ONE},2024-06-01\nP2,South,{TWO},2024-06-01\n")
    return study


def state(study):
    first, mailing = (table(study, name, participant="P1")[0] for name in ("participants", "mailings"))
    counts = device_register.counts(device_register.all_devices(study))
    return first["status"], mailing["mailing_state"], {name: number for name, number in counts.items() if number}


def test_its_wearer_is_not_chased_and_it_is_listed_until_its_file_comes(study):
    assert state(study) == ("overdue", "out", {"out": 2})
    receive(study, " 00000001 ", "Kim")
    assert state(study) == ("expected", "received", {"received": 1, "out": 1})
    assert [row["serial"] for row in receipts.not_downloaded(study)] == [ONE]
    with pytest.raises(WearwatchError, match="not out with anyone"):
        receive(study, ONE, "Kim")
    with pytest.raises(UnclearEntry, match="is not downloaded"):
        record_mailing(study, Entry("P2", ONE, study.today), "Kim")
    agd(study.inbox / "P1.agd", "P1", ONE)
    ingest(study)
    assert state(study) == ("valid", "downloaded", {"free": 1, "out": 1}) and not receipts.not_downloaded(study)


def test_a_wrong_scan_is_undone(study):
    returned = receive(study, ONE, "Kim")
    undo_receipt(study, "P1", returned["mailing"], "Kim")
    assert state(study) == ("overdue", "out", {"out": 2})


def test_a_lost_device_turns_up(study):
    mark_device(study, ONE, "lost", "Kim")
    receive(study, ONE, "Kim")
    assert state(study) == ("expected", "received", {"received": 1, "out": 1})


def test_a_device_without_data_leads_to_a_rewear(study):
    receive(study, ONE, "Kim")
    actions.decide(study, "P1", "1", "rewear", "Kim", "It never started")
    assert state(study) == ("needs_rewear", "received", {"free": 1, "out": 1})


def test_an_erasure_forgets_the_day_but_not_that_the_device_is_back(study):
    receive(study, ONE, "Kim")
    consent.erase(study, "P1", "Kim", "Asked for")
    assert not study.all("select * from receipts") and state(study)[2]["out"] == 1


def test_a_site_scans_in_only_its_own(study):
    with pytest.raises(NotFound):
        receive(study, ONE, "Lee", Scope(("South",)))
    returned = receive(study, ONE, "Kim")
    undo_receipt(study, "P1", returned["mailing"], "Lee", Scope(("South",)))
    assert state(study)[1] == "received"


def test_the_page_is_ready_for_the_next_scan_also_after_a_slip(study):
    with serving(study) as service:
        done, slip = (service.http.post("/receive", data={"serial": own}, follow_redirects=True) for own in (ONE, "X9"))
        assert "Received:" in done.text and "No file or mailing names" in slip.text
        assert all("autofocus" in page.text and "1 device to download" in page.text for page in (done, slip))
        assert "Download these into the inbox" in service.http.get("/worklist").text


def test_it_stays_listed_when_its_wearer_is_sent_another_until_it_is_said_to_be_empty(study):
    returned = receive(study, ONE, "Kim")
    record_mailing(study, Entry("P1", "MOS2E00000009", study.today), "Kim", is_confirmed=True)
    assert [row["serial"] for row in receipts.not_downloaded(study)] == [ONE]
    with pytest.raises(UnclearEntry, match="is not downloaded"):
        record_mailing(study, Entry("P2", ONE, study.today), "Kim")
    has_no_data(study, "P1", returned["mailing"], "Kim")
    assert state(study) == ("expected", "received", {"free": 1, "out": 2})


def test_saying_that_the_awaited_device_is_empty_asks_for_a_rewear_and_can_be_undone(study):
    has_no_data(study, "P1", receive(study, ONE, "Kim")["mailing"], "Kim")
    assert state(study) == ("needs_rewear", "received", {"free": 1, "out": 1})
    actions.decide(study, "P1", "1", None, "Kim", "The wrong device")
    assert state(study) == ("expected", "received", {"received": 1, "out": 1})
