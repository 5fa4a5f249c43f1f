"""Single mailings, notes, cases and devices."""

from datetime import date, timedelta

import pytest

from tests.support import add_route, agd, count_file, gt3x, ingest, load, mail, people, serving, table
from wearwatch.office import actions, assessing, consent, devices, imports, mailings, notes, protocol
from wearwatch.office.checking import check_setup
from wearwatch.office.mailings import Entry, record_mailing
from wearwatch.store.records import device_register
from wearwatch.store.records import notes as stored_notes
from wearwatch_schemas.errors import Outdated, Unconfirmed, WearwatchError

A, B, C = (f"MOS2E0000000{n}" for n in (1, 2, 3))


@pytest.fixture
def study(study):
    load(study, "roster", f"participant,site,serial,mailed\nP1,North,{A},2024-06-01\nP2,South,{B},2024-06-01\n")
    agd(study.inbox / "P1.agd", "P1", A, worn_days=[])
    ingest(study)
    return study


def sent(study):
    return [(row["participant"], row["serial"], str(row["mailed"])) for row in table(study, "mailings")]


def test_a_rewear_is_mailed_corrected_and_undone(study):
    before, today = sent(study), study.today
    record_mailing(study, Entry("p1", f" {C.lower()}\r\n", today), "Kim", is_confirmed=True)
    assert people(study)[0][2] == "expected" and ("P1", C, str(today)) in sent(study)
    mailing = next(row["mailing"] for row in table(study, "mailings") if row["serial"] == C)
    record_mailing(study, Entry("P1", A, today - timedelta(1), mailing=mailing), "Kim", is_confirmed=True)
    assert sent(study) == [before[0], ("P1", A, str(today - timedelta(1))), before[1]]
    for _ in range(2):
        imports.undo(study, None, "Kim")
    assessing.catch_up(study)
    assert sent(study) == before and people(study)[0][2] == "needs_rewear"


@pytest.mark.parametrize(
    ("entry", "question"),
    [
        ({"participant": "P11"}, "adds a new participant"),
        ({"serial": B}, "still out with"),
        ({"visit": "11"}, "adds one"),
        ({"site": "Nroth", "visit": "2"}, "adds a site"),
        ({"mailed": date(2062, 6, 1)}, "Check the year"),
    ],
)
def test_what_looks_like_a_slip_is_asked_about(study, entry, question):
    before, typed = sent(study), Entry("P1", C, study.today)._replace(**entry)
    with pytest.raises(Unconfirmed, match=question):
        record_mailing(study, typed, "Kim")
    assert sent(study) == before
    record_mailing(study, typed, "Kim", is_confirmed=True)
    assert len(sent(study)) == 3


def test_a_second_scan_or_a_withdrawal_adds_no_mailing(study):
    record_mailing(study, entry := Entry("P1", C, date(2024, 6, 20)), "Kim")
    with pytest.raises(WearwatchError, match="already"):
        record_mailing(study, entry, "Kim", is_confirmed=True)
    consent.withdraw(study, "P2", "Kim", "by phone")
    with pytest.raises(WearwatchError, match="withdrawn"):
        record_mailing(study, Entry("P2", A, study.today), "Kim", is_confirmed=True)
    assert len(sent(study)) == 3


def test_the_devices_that_are_out_faulty_or_lost(study):
    def listed(state):
        return [row["serial"] for row in device_register.listing(study, state=state)[0]]

    gt3x(study.inbox / "test.gt3x", Subject_Name="", Serial_Number=C, Unexpected_Resets=2)
    ingest(study)
    assert (listed("out"), listed("faulty")) == ([B], [C])
    loan = device_register.listing(study, state="out")[0][0]["out_with"]
    assert (loan["participant"], loan["mailed"]) == ("P2", "2024-06-01")
    devices.mark_device(study, A.lower(), "retired", "Kim", "cracked")
    for serial, warning in ((A, "marked as retired"), (C, "had the fault")):
        with pytest.raises(Unconfirmed, match=warning):
            record_mailing(study, Entry("P1", serial, study.today), "Kim")
        notes_of_upload = load(study, "roster", f"participant,serial,mailed\nP9,{serial},{study.today}\n").notes
        assert warning in " ".join(notes_of_upload)
    devices.mark_device(study, B, "lost", "Kim")
    assert (listed("lost"), listed("retired")) == ([B], [A])
    devices.mark_device(study, B, None, "Kim")
    assert B in listed("out")


def test_a_follow_up_is_due_until_it_is_done_or_the_person_withdraws(study):
    def due(days):
        until = str(study.today + timedelta(days))
        return [row["text"] for row in stored_notes.open_follow_ups(study) if row["follow_up"] <= until]

    first = notes.add_note(study, "p1", "no answer", study.today + timedelta(2), "Kim")
    notes.add_note(study, "P2", "will post it", study.today + timedelta(3), "Kim")
    assert (due(1), due(2), due(9)) == ([], ["no answer"], ["no answer", "will post it"])
    notes.finish_follow_up(study, first, "Lee")
    consent.withdraw(study, "P2", "Kim", "by phone")
    assert due(9) == []
    notes.finish_follow_up(study, first, "Lee", undo=True)
    assert due(9) == ["no answer"]
    with pytest.raises(WearwatchError, match="past"):
        notes.add_note(study, "P1", "x", date(2024, 1, 1), "Kim")


def test_erasing_takes_the_notes_too(study):
    notes.add_note(study, "P1", "her hip hurts", None, "Kim")
    assert table(study, "notes")[0]["text"] == "her hip hurts"
    consent.erase(study, "P1", "Kim", "asked for")
    assert "her hip" not in "".join(study.db.iterdump())


def test_two_people_do_not_both_take_a_case(study):
    notes.take_case(study, "P1", "Kim", seen="")
    with pytest.raises(Outdated, match="Kim has taken"):
        notes.take_case(study, "P1", "Lee", seen="")
    notes.take_case(study, "P1", "Lee", seen="Kim")
    assert stored_notes.holder(study, "p1") == "Lee"


def test_a_message_groups_a_persons_findings_by_plain_names_and_links_to_them(new_study):
    study = new_study(setup={"sample_rate_hz": 100}, alerts={"dashboard_url": "https://example.org/"})
    add_route(study, "all", "unused")
    gt3x(study.inbox / "a.gt3x", Subject_Name="A&B 1")
    ingest(study)
    body = mail(study)
    assert body.count("A&B 1") == 1 and body.count("\n- ") > 1 and "Wrong sample rate" in body and "_" not in body
    assert body.rstrip().endswith("\nhttps://example.org/participant?id=A%26B%201")


def test_lists_by_site_several_acknowledgements_and_a_test_download(study, tmp_path):
    count_file(study.inbox / "P3.csv", [], start="2024-09-02")
    ingest(study)
    actions.decide(study, "P1", "1", "rewear", "Kim", "so")
    with serving(study) as service:
        http = service.http
        for path in ("/worklist", "/alerts"):
            html = http.get(path, params={"site": "south"}).text
            assert "id=P2" in html and "id=P1" not in html and "id=P3" not in html
        numbers = [row["id"] for row in http.get("/api/alerts").json()["items"]]
        referer = {"Referer": f"{service.url}/alerts?site=South&page=2"}
        done = http.post("/alerts/acknowledge", data={"alert": numbers[1:]}, headers=referer)
        assert done.headers["location"] == "/alerts?site=South&page=2" and len(numbers) > 2
        assert [row["id"] for row in http.get("/api/alerts").json()["items"]] == numbers[:1]

        download = gt3x(tmp_path / "test.gt3x", TimeZone="-05:00:00").read_bytes()
        assert "Wrong time zone" in http.post("/check", files={"file": ("test.gt3x", download)}).text
        assert "a.txt cannot be read" in http.post("/check", files={"file": ("a.txt", b"notes")}).text
    assert len(table(study, "recordings")) == 2


@pytest.mark.parametrize(
    ("entry", "question"),
    [
        ({"serial": "P1"}, "is a participant's ID"),
        ({"serial": "P2"}, "is a participant's ID"),
        ({"serial": C + C}, "26 characters"),
        ({"serial": C[:-1]}, "12 characters"),
        ({"participant": "P2"}, "not back yet"),
        ({"mailed": date(2024, 5, 1)}, "before the last mailing"),
        ({"mailed": date.today() + timedelta(30)}, "over two weeks"),
        ({"mailing": "1.1", "site": "South"}, "from North to South"),
        ({"mailing": "1.1", "visit": "2"}, "from visit 1 to visit 2"),
        ({"serial": "00000002"}, "marked as lost"),
    ],
)
def test_slips_of_the_scanner_and_of_corrections_are_asked_about(study, entry, question):
    if "lost" in question:
        devices.mark_device(study, B, "lost", "Kim")
    with pytest.raises(Unconfirmed, match=question):
        record_mailing(study, Entry("P1", C, study.today)._replace(**entry), "Kim")


def test_site_and_time_zone_stay_with_a_person_and_come_from_their_site(study):
    load(study, "roster", "participant,site,timezone\nP5,West,America/Denver\n")
    for entry in (Entry("P5", A, site="North"), Entry("P5", B, visit="2"), Entry("P6", C, site="west")):
        record_mailing(study, entry, "Kim", is_confirmed=True)
    assert [(row["site"], row["timezone"]) for row in table(study, "mailings")[2:]] == [("West", "America/Denver")] * 3


@pytest.mark.parametrize(
    ("kind", "text", "said"),
    [
        ("roster", "ID,Site\nP1,South\n", "listed at North and at South"),
        ("roster", "ID,Site\n501,North\n501,South\n", "listed at North and at South"),
        ("roster", "Participant\nSmith\nJones\n", "may be names or headings"),
        ("roster", "ID,Device\nP7,not sent\n", "no serial number"),
        ("roster", 'ID,Site\nP7,North\nP8,""""\n', "ditto mark"),
        ("diary", "ID,Date,In bed,Out of bed\nP1,2024-06-04,10:30,6:30\n", "write 10:30 pm"),
        ("diary", "ID,Date,Time on,Time off\nP1,2024-06-04,7:30,10:15\n", "write 10:30 pm"),
    ],
)
def test_a_sheet_that_may_mean_something_else_says_so(study, kind, text, said):
    report = load(study, kind, text)
    assert said in " ".join(report.notes + report.problems) and (report.has_warnings or report.problems)


def test_a_total_is_nobody_and_an_active_participant_is_not_excluded(study):
    load(study, "roster", "ID,Withdrawn\nP7,Active\nTotal: 1,\n")
    assert [(name, status) for name, _, status, *_ in people(study)[2:]] == [("P7", "expected")]


def test_a_test_download_is_nobodys_and_has_its_sites_clock(study, tmp_path):
    load(study, "roster", "participant,site,timezone\nP5,West,America/Denver\n")
    path = gt3x(tmp_path / "a.gt3x", Subject_Name="TEST", Serial_Number=C, TimeZone="-06:00:00")
    assert {"id_mismatch", "wrong_time_zone"}.isdisjoint(flag.code for flag in check_setup(study, path, site="West")[1])


def test_a_route_that_cannot_work_is_refused(study):
    with pytest.raises(WearwatchError, match="no address"):
        protocol.set_route(study, "team", {"url": "team@example.org"}, True, "Kim")


def test_a_visit_at_another_site_gets_that_sites_time_zone(study):
    load(study, "roster", "participant,site,timezone\nP1,East,America/New_York\nP2,West,America/Los_Angeles\n")
    entry = mailings.Entry("P1", A, date(2024, 6, 2), visit="2", site="West")
    mailings.record_mailing(study, entry, "Kim", is_confirmed=True)
    zones = [row["timezone"] for row in table(study, "mailings", participant="P1")]
    assert zones == ["America/New_York", "America/Los_Angeles"]
