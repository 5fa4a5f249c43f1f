"""A mailing is out, received, downloaded or lost, and every page counts the same."""

from datetime import timedelta

import pytest

from tests.support import agd, cli, ingest, load, open_alerts, people, serving, table
from wearwatch.office import actions, consent, devices, imports
from wearwatch.office.assessing import catch_up
from wearwatch.office.today import Today
from wearwatch.reports.progress import load_progress
from wearwatch.store.records import device_register
from wearwatch.store.results import queries, worklist
from wearwatch.store.scope import Scope, limited

A, B, C = (f"MOS2E0000000{n}" for n in (1, 2, 3))
SENT = "participant,site,serial,mailed\n"


def states(study):
    return [state for (state,) in study.all("select mailing_state from roster order by key, mailed")]


def out(study):
    """The number, if all places agree on it."""
    (number,) = {
        sum(row["out"] for row in queries.by_site(study)),
        sum(row["devices_out"] for row in queries.participants(study)[0]),
        sum(row["state"] == "out" for row in table(study, "mailings")),
        device_register.listing(study, state="out")[1],
        len(device_register.listing(study, state="out")[0]),
        load_progress(study).sites[0].out,
        queries.mailing_counts(study)["out"],
    }
    return number


def late(study):
    """Devices that are late although their visit is not overdue."""
    visits = [(task.key, task.visit) for task in Today(study).tasks["late"]]
    not_overdue = [visit for visit in visits if worklist.case(study, *visit)["status"] != "overdue"]
    return [device["serial"] for visit in not_overdue for device in worklist.devices_out(study, *visit)]


@pytest.mark.parametrize("listed", [A, A[-5:]])
def test_v13_a_device_that_is_mailed_again_is_no_longer_out_with_its_earlier_holder(study, listed):
    load(study, "roster", f"{SENT}P1,North,{A},2024-06-01\nP3,North,,2024-06-01\nP4,North,,\n")
    assert out(study) == 2
    load(study, "roster", f"{SENT}P2,South,{listed},2024-07-01\n")
    assert out(study) == 2 and states(study) == ["received", "out", "out", ""]
    with limited(study, Scope(("North",))):
        assert out(study) == 1
    imports.undo(study, None, "Kim")
    catch_up(study)
    assert out(study) == 2 and states(study) == ["out", "out", ""]


def test_a_corrected_date_changes_who_has_the_device(study):
    load(study, "roster", f"{SENT}P1,North,{A},2024-06-01\nP2,North,{A},2024-07-01\n")
    load(study, "roster", f"{SENT}P2,North,{A},2024-05-01\n", replace_all=True)
    assert states(study) == ["out", "received"] and out(study) == 1


def test_v13_a_lost_device_is_not_out_until_it_turns_up(study):
    load(study, "roster", f"{SENT}P1,North,{A},2024-06-01\nP2,North,{B},2024-06-01\n")
    devices.mark_device(study, A, "lost", "Kim")
    devices.mark_device(study, B, "retired", "Kim")
    assert states(study) == ["lost", "out"] and out(study) == 1 and load_progress(study).sites[0].lost == 1
    devices.mark_device(study, A, None, "Kim")
    assert out(study) == 2
    devices.mark_device(study, A, "lost", "Kim")
    load(study, "roster", f"{SENT}P3,North,{A},{study.today + timedelta(1)}\n")
    assert states(study) == ["received", "out", "out"] and out(study) == 2


def test_an_unreadable_file_shows_that_the_device_is_back(study):
    load(study, "roster", f"{SENT}P1,North,{A},2024-06-01\n")
    (study.inbox / "P1.gt3x").write_bytes(b"junk" * 500)
    ingest(study)
    assert states(study) == ["received"] and out(study) == 0
    actions.dismiss(study, 1, "Kim", "not a download")
    assert out(study) == 1


def test_v3_a_late_device_is_listed_whatever_the_status(study):
    load(study, "roster", f"{SENT}P1,North,{A},2024-06-01\nP1,North,{B},2024-07-01\nP2,North,{C},2024-06-01\n")
    agd(study.inbox / "a.agd", "P1", A)
    ingest(study)
    assert [row[2] for row in people(study)] == ["valid", "overdue"] and late(study) == [B]
    consent.withdraw(study, "P2", "Kim", "by phone")
    assert late(study) == [C, B] and "Devices out: 2, of which 2 late" in cli(study, "status").stdout
    with serving(study) as service:
        page = service.http.get("/worklist").text
        assert B in page and "must not be contacted" in page
        assert service.http.get("/api/devices?state=late").json()["total"] == 2
        for path in ("/devices?state=late", f"/device?serial={B}", "/participant?id=P1"):
            assert "Late" in service.http.get(path).text


def test_v13_an_erasure_does_not_lower_a_sites_counts(study):
    def counts():
        (site,), (row,) = load_progress(study).sites, queries.by_site(study)
        devices = [site.totals[event] for event in ("mailed", "returned", "rewears")]
        return site.name, site.people, site.visits, *devices, row["returned"], out(study)

    roster = (
        f"P1,1,North,{A},2024-06-01\nP1,1,North,{B},2024-07-01\nP1,2,North,,2025-06-01\nP2,1,North,{C},2024-06-01\n"
    )
    load(study, "roster", f"participant,visit,site,serial,mailed\n{roster}")
    agd(study.inbox / "a.agd", "P1", A, range(2))
    agd(study.inbox / "c.agd", "P2", C)
    ingest(study)
    assert counts() == ("North", 2, 3, 4, 2, 1, 2, 2)
    for participant in ("P1", "P2", "P1"):
        consent.erase(study, participant, "Kim", "asked")
        assert counts() == ("North", 2, 3, 4, 2, 1, 2, 2)


def test_an_erased_persons_device_is_back_when_its_file_comes(study):
    load(study, "roster", f"{SENT}P1,North,{A},2024-06-01\n")
    consent.erase(study, "P1", "Kim", "asked")
    agd(study.inbox / "a.agd", "P1", A)
    ingest(study)
    assert out(study) == 0


@pytest.mark.parametrize(("mailed", "status"), [("2024-05-31", "overdue"), ("2024-05-01", "needs_rewear")])
def test_a_visit_waits_for_the_other_of_a_pair_but_not_for_a_device_that_was_replaced(study, mailed, status):
    load(study, "roster", f"{SENT}P1,North,{A},{mailed}\nP1,North,{B},2024-06-01\n")
    agd(study.inbox / "b.agd", "P1", B, range(2))
    ingest(study)
    assert people(study)[0][2] == status and out(study) == 1


@pytest.mark.parametrize(("days", "requests"), [(7, 0), (2, 1)])
def test_v11_flags_of_a_wear_that_is_not_used_ask_for_nothing(study, days, requests):
    load(study, "roster", f"{SENT}P1,North,{A},2024-06-01\nP1,North,{B},2024-07-01\n")
    agd(study.inbox / "a.agd", "P1", A, range(1))
    agd(study.inbox / "b.agd", "P1", B, range(days), start="2024-07-03")
    ingest(study)
    request = "wear a device again"
    assert sum(request in alert["action"] for alert in open_alerts(study)) == requests
    assert "This wear is not used" in cli(study, "status", "P1").stdout
    with serving(study) as service:
        shown, folded = service.http.get("/participant?id=P1").text.split('id="unused-flags"')
        assert (request in shown) == bool(requests) and request not in folded and "a.agd" in folded
        form = {"participant": "P1", "visit": "1", "verdict": "accept", "why": "<b>hers</b>", "recording": 1}
        assert "Count this wear" in folded and service.http.post("/decisions", data=form).status_code < 400
        page = service.http.get("/participant?id=P1").text
        assert "&lt;b&gt;hers" in page and "Undo decision" in page and request not in page
    assert people(study) == [("P1", "1", "valid", 1)]


@pytest.mark.parametrize("rows", [("P1", "P2"), ("P2", "P1")])
def test_without_dates_the_later_row_has_the_device_whatever_else_is_changed(study, rows):
    def holders():
        return [row["participant"] for row in table(study, "mailings") if row["mailing_state"] == "out"]

    load(study, "roster", "participant,serial\n" + "".join(f"{name},{A}\n" for name in rows))
    assert holders() == [rows[1]]
    load(study, "roster", f"participant,site\n{rows[0]},North\n")
    assert holders() == [rows[1]]
    imports.undo(study, None, "Kim")
    assert holders() == [rows[1]]
