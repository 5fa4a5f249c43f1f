"""Answering a question on its page and through the API."""

import re

import pytest

from tests.support import add_account, agd, ingest, load, people, serving, signed_in

X, Y = "MOS2E11110001", "MOS2E22220002"
ROSTER = f"""participant,site,serial,mailed
A1,North,{X},2024-06-03
<b>B7,North,{X},2024-07-01
S1,South,{Y},2024-09-02
"""


@pytest.fixture
def asked(study):
    load(study, "roster", ROSTER)
    agd(study.inbox / "first.agd", "A1", X)
    agd(study.inbox / "second.agd", "A1", X, start="2024-07-01")
    ingest(study)
    return study


def status_of_b7(study):
    return people(study)[0][2]


def test_one_click_answers_and_one_undoes(asked):
    with serving(asked) as service:
        http = service.http
        for path in ("/", "/worklist", "/questions", "/participant?id=%3Cb%3EB7", "/recordings/2"):
            text = http.get(path).text
            assert 'href="/questions' in text and "<b>" not in text, path
        text = http.get("/questions/2").text
        assert "<svg" in text and "Recording of A1" in text and "Mailed to &lt;b&gt;B7" in text and "<b>" not in text
        seen = re.search(r'name="seen" value="(\w+)"', text)[1]
        assert "have changed" in http.post("/questions/2/answer", data={"seen": "0" * 16}).text
        done = http.post("/questions/2/answer", data={"seen": seen}, follow_redirects=True)
        assert "Undo the answer" in done.text and status_of_b7(asked) == "valid"
        assert http.post("/questions/2/answer", data={"seen": seen}).status_code == 404
        assert "Most likely" in http.post("/questions/2/undo", follow_redirects=True).text
        assert status_of_b7(asked) == "needs_review"


def test_something_else_is_told_on_the_page(asked):
    with serving(asked) as service:
        http, path = service.http, "/questions/2/otherwise"
        assert "Give the ID" in http.post(path, data={"why": "x"}).text
        assert http.post(path, data={"participant": "S7", "why": "x"}).status_code == 409
        told = {"participant": "s1", "began": "2024-09-02", "cut_on": "", "why": "the laptop's date was wrong"}
        assert "63 days later" in http.post(path, data=told, follow_redirects=True).text
        assert people(asked)[2] == ("S1", "1", "valid", 7)
        http.post("/questions/2/undo")
        assert "Undo the answer" in http.post(path, data={"nobody": "yes", "why": "x"}, follow_redirects=True).text
        assert status_of_b7(asked) == "overdue"


def test_the_api_lists_answers_and_undoes(asked):
    with serving(asked) as service:
        http, path = service.http, "/api/questions/2"
        listed = http.get("/api/questions").json()
        assert listed == {"items": [http.get(path).json()], "total": 1}
        first = listed["items"][0]["explanations"][0]
        assert (first["rank"], first["participant"]) == (1, "<b>B7")
        for body in ({}, {"rank": 0}, {"rank": 1, "nobody": True}, {"rank": 1, "clock_days": 365}):
            assert http.post(f"{path}/answer", json=body).status_code == 400
        for body in ({"rank": 1}, {"digest": first["digest"]}, {"participant": "<b>B7", "why": "asked her"}):
            http.post(f"{path}/answer", json=body).raise_for_status()
            assert status_of_b7(asked) == "valid" and http.get(path).status_code == 404
            http.post(f"{path}/undo", json={}).raise_for_status()
        assert http.get("/api/status").json()["open_questions"] == 1


def test_a_site_sees_and_answers_only_its_own_questions(asked):
    add_account(asked, "Nora", "coordinator", "North")
    add_account(asked, "Sol", "coordinator", "South")
    with serving(asked) as service, signed_in(service, "Nora") as north, signed_in(service, "Sol") as south:
        assert south.get("/api/questions").json()["total"] == 0 and south.get("/questions/2").status_code == 404
        assert "A1" not in south.get("/api/export/matches").text
        assert south.post("/api/questions/2/answer", json={"rank": 1}).status_code == 404
        for foreign in ({"participant": "S1"}, {"participant": "A1", "cut_on": "2024-07-04", "first_wearer": "S1"}):
            assert north.post("/api/questions/2/answer", json=foreign | {"why": "x"}).status_code == 404
        assert "This wear" in north.get("/questions/2").text
        north.post("/api/questions/2/answer", json={"rank": 1}).raise_for_status()
        assert "Undo the answer" in north.get("/questions/2").text
