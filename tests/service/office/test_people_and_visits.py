"""Sites, planned visits and people. V-numbers are rows of the shared cases."""

import re
from datetime import date

import pytest

from tests.support import add_account, agd, cli, ingest, load, open_alerts, people, serving, signed_in, table
from wearwatch.office import assessing, consent, devices, freezing, imports, planning, questions
from wearwatch.office.mailings import Entry, record_mailing
from wearwatch.reports.flow import participant_flow
from wearwatch.store.records import erasure
from wearwatch.store.scope import Scope
from wearwatch_schemas.errors import Unconfirmed

A, B, C = "MOS2E11110001", "MOS2E22220002", "MOS2E33330003"
COLUMNS = "participant,visit,site,serial,mailed\n"
FIRST = f"{COLUMNS}P1,Baseline,North,{A},2024-06-01\n"


def column(study, name, *columns):
    return [tuple(row[own] for own in columns) for row in table(study, name)]


@pytest.mark.parametrize("came_back", [True, False])
def test_v2_a_mailing_without_a_visit_a_year_later_is_asked_about(study, came_back):
    load(study, "roster", FIRST)
    if came_back:
        agd(study.inbox / "a.agd", "P1", A, [])
    with pytest.raises(Unconfirmed, match="Which visit"):
        record_mailing(study, Entry("P1", B, date(2025, 6, 1)), "Kim")
    report = load(study, "roster", f"participant,serial,mailed\nP1,{B},2025-06-01\n")
    assert [question.kind for question in report.questions] and report.has_warnings
    agd(study.inbox / "b.agd", "P1", B, start="2025-06-03")
    ingest(study)
    assert people(study)[0][1:3] == ("Baseline", "needs_review")
    (question,) = questions.open_questions(study)
    questions.answer(study, question.recording, 1, "Kim")
    assert [row[2] for row in sorted(people(study), reverse=True)] == [
        "needs_rewear" if came_back else "overdue",
        "valid",
    ]


def test_v4_a_roster_withdraws_for_good_and_not_withdrawn_excludes_nobody(study):
    load(study, "roster", "participant,visit,mailed,Withdrawn\nP1,1,2024-06-01,Yes\nP2,1,2024-06-01,Not withdrawn\n")
    load(study, "roster", "participant,visit,mailed\nP1,2,2025-06-01\n")
    assert [row[2] for row in people(study)] == ["excluded", "excluded", "overdue"]
    assert [row["participant"] for row in open_alerts(study)] == ["P2"]


def test_a_withdrawal_by_one_sites_roster_is_told_to_the_other(study):
    load(study, "roster", f"{FIRST}P1,Follow-up,South,{B},2025-06-01\n")
    load(study, "roster", "participant,visit,withdrawn\nP1,Baseline,yes\n", scope=Scope(("North",), who="Lee"))
    assert [(row["site"], row["code"]) for row in open_alerts(study)] == [("South", "withdrawn_elsewhere")]


@pytest.mark.parametrize("way", ["roster", "form"])
def test_v5_a_corrected_site_moves_all_mailings_of_the_visit(study, way):
    load(study, "roster", f"{FIRST}P1,Baseline,North,{B},2024-07-01\nP2,Baseline,South,,\n")
    if way == "roster":
        load(study, "roster", f"{COLUMNS}P1,Baseline,South,{A},2024-06-01\n")
    else:
        entry = Entry("P1", A, date(2024, 6, 1), None, "Baseline", "South", table(study, "mailings")[0]["mailing"])
        record_mailing(study, entry, "Kim", is_confirmed=True)
    sites = column(study, "mailings", "site") + column(study, "participants", "site")
    assert set(sites) == {("South",)} == {(row["site"],) for row in open_alerts(study)}


def test_v6_an_erasure_takes_reasons_and_names_of_sheets_and_closes_older_freezes(study):
    load(study, "roster", f"{FIRST}P2,Baseline,North,{B},2024-06-01\n")
    devices.mark_device(study, A, "lost", "Kim", "Erika is in hospital")
    devices.mark_device(study, B, "retired", "Kim", "cracked")
    load(study, "diary", "participant,event,start,end\nP1,wear,2024-06-03,2024-06-09\n", "Erika diary.csv")
    load(study, "roster", "participant,age\nP1,50\nP2,60\n")
    imports.undo(study, None, "Kim", "Erika lied about her age")
    assessing.catch_up(study)
    freezing.freeze(study, "before", "Kim")
    assert "is kept" in cli(study, "freeze", "before", "--delete", "tidying", expect=2).stderr
    consent.erase(study, "P1", "Kim", "asked")
    erasure.purge(study)
    assessing.catch_up(study)
    stored = [*study.folder.glob("study.db*"), *freezing.freeze(study, "after", "Kim").iterdir()]
    content = b"".join(path.read_bytes() for path in stored)
    assert b"Erika" not in content and b"cracked" in content
    add_account(study, "Vi", "viewer")
    add_account(study, "Ad", "admin")
    with serving(study) as service, signed_in(service, "Vi") as viewer, signed_in(service, "Ad") as admin:
        paths = ("/freezes/before.zip", "/freezes/compare?first=before&second=after", "/freezes/after.zip")
        assert [viewer.get(path).status_code for path in paths] == [403, 403, 200]
        assert "Delete before for good" in admin.get("/freezes").text
        assert admin.post("/freezes/delete", data={"name": "before", "why": "erasure"}).status_code == 303
    assert [path.name for path in (study.folder / "freezes").iterdir() if path.is_dir()] == ["after"]


def test_v7_an_unknown_name_is_warned_of_and_an_empty_visit_is_the_only_one(study):
    load(study, "roster", FIRST)
    notes = " ".join(load(study, "roster", f"{COLUMNS}P2,Basline,Nroth,{B},2024-06-01\n").notes)
    assert all(f'The nearest name is "{name}"' in notes for name in ("Baseline", "North"))
    imports.undo(study, None, "Kim")
    record_mailing(study, Entry("P3", C, date(2024, 6, 1)), "Kim", is_confirmed=True)
    assert column(study, "mailings", "participant", "visit") == [("P1", "Baseline"), ("P3", "Baseline")]


def test_v8_people_have_their_sites_time_zone(study):
    zones = "participant,site,timezone\nP1,West,America/Los_Angeles\nP2,East,America/New_York\n"
    load(study, "roster", zones)
    load(study, "roster", "participant,site\nP2,West\nP3,West\n")
    for number in (2, 3):
        agd(study.inbox / f"{number}.agd", f"P{number}", f"MOS2E0000000{number}")
    ingest(study)
    assert column(study, "recordings", "timezone") == [("America/Los_Angeles",)] * 2


def test_v9_the_same_device_after_its_download_is_a_further_mailing(study):
    load(study, "roster", FIRST)
    agd(study.inbox / "a.agd", "P1", A, [1])
    ingest(study)
    load(study, "roster", FIRST.replace("06-01", "06-20"))
    assert column(study, "mailings", "mailed", "mailing_state") == [("2024-06-01", "downloaded"), ("2024-06-20", "out")]


def test_v10_facts_carry_over_and_people_are_counted_apart_from_visits(study):
    load(study, "roster", "participant,visit,mailed,sex,age\nP1,1,2024-06-01,f,50\nP2,1,2024-06-01,m,60\n")
    load(study, "roster", "participant,visit,mailed\nP1,2,2026-06-01\n")
    first, second, _ = table(study, "participants")
    assert second["sex"] == first["sex"] != "" and second["age"] == pytest.approx(52, abs=0.1)
    enrolled = participant_flow(study)[0]
    assert (enrolled.people, enrolled.number) == (2, 3)


def test_sites_and_visits_are_renamed_and_merged_without_losing_results_or_counts(study):
    load(study, "roster", f"{FIRST}P2,Basline,Nroth,{B},2024-06-01\nP3,Baseline,North,{C},2024-06-01\n")
    for name, serial in (("P1", A), ("P2", B), ("P3", C)):
        agd(study.inbox / f"{name}.agd", name, serial)
    ingest(study)
    consent.erase(study, "P3", "Kim", "asked")
    with serving(study) as service:
        http = service.http
        assert "Nroth" in http.get("/sites").text
        for kind, name, into in (("site", "Nroth", "North"), ("visit", "Basline", "Baseline")):
            form = {"kind": kind, "name": name, "into": into}
            asked = http.post("/sites/merge", data=form)
            assert "1 participant go from" in asked.text
            fields = dict(re.findall(r'type="hidden" name="(\w+)" value="([^"]*)"', asked.text))
            assert http.post("/sites/merge", data=fields | form | {"confirm": "yes"}).status_code == 303
    planning.save_site(study, "North", "Kiel", "", "", "Kim")
    assessing.catch_up(study)
    found = column(study, "participants", "visit", "site", "status")
    assert found == [("Baseline", "Kiel", status) for status in ("valid", "valid", "excluded")]
    assert study.value("select sum(devices_back) from participants") == 3
    load(study, "roster", "participant,visit,site\nP4,Basline,Nroth\n")
    assert column(study, "participants", "visit", "site")[-1] == ("Baseline", "Kiel")
