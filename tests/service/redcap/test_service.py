"""The page REDCap and the schedule, in the real service."""

import re

import pytest

from tests.redcap_server import TOKEN
from tests.support import add_account, cli, load, serving, signed_in, statuses, wait_for
from wearwatch.store.records import redcap, uploads


def hidden(page):
    form = {}
    for name, value in re.findall(r'type="hidden" name="([^"]*)" value="([^"]*)"', page.text):
        form.setdefault(name, []).append(value)
    return form


def test_from_the_connection_to_an_accepted_fetch_and_the_token_is_nowhere(study, server, tmp_path):
    load(study, "roster", "participant,site\nP9,North\n")
    server.groups = {"P1": "nrth"}
    server.enter("P1", device="MOS2E00000001", sent="2024-06-01", sex="<script>")
    with serving(study) as service:
        pages = []

        def post(path, **form):
            pages.append(service.http.post(path, data=form, follow_redirects=True))
            return pages[-1]

        assert "not set up" in post("/redcap/fetch").text
        assert post("/redcap", url=server.url, token_variable=TOKEN).status_code == 400
        assert "Token is set" in post("/redcap", url=server.url[:-1], token_variable="REDCAP_TOKEN").text
        offered = service.http.get("/redcap?choose=true").text
        assert "Sent (sent)" in offered and "full_name" not in offered and "Moving on &amp; up" in offered
        chosen = {"roster.serial": "device", "roster.mailed": "sent", "roster.sex": "sex"}
        refused = post("/redcap", participant="record_id", **chosen, **{"roster.due": "sent"})
        assert refused.status_code == 400 and 'value="device" selected' in refused.text
        post("/redcap", participant="record_id", **chosen, **{"roster.site": "redcap_data_access_group"})

        wait_for(lambda: "Review the roster" in service.http.get("/redcap").text)
        asked = post("/redcap/review", part="roster")
        assert "is new to the study" in asked.text and "code &lt;script&gt;" in asked.text
        shown = post("/redcap/review", **hidden(asked), meant0="North")
        server.enter("P2")
        overtaken = post("/redcap/accept", **hidden(shown))
        assert overtaken.status_code == 409 and "Added for P2" in overtaken.text and uploads.last_number(study) == 1
        assert "Upload 2" in post("/redcap/accept", **hidden(overtaken)).text
        assert statuses(study, "participants").keys() == {"P1", "P2", "P9"}

        server.fault = lambda handler, form: handler.answer(403, f'{{"error": "No such token {TOKEN}"}}')
        assert "No such token [token]" in post("/redcap/fetch").text
        pages += [service.http.get(path) for path in ("/redcap?choose=true", "/settings", "/audit")]
        cli(study, "backup", tmp_path / "backup")
        cli(study, "freeze", "first")
    assert not any(TOKEN in page.text for page in pages)
    assert not [path for path in tmp_path.rglob("*") if path.is_file() and TOKEN.encode() in path.read_bytes()]


def test_who_may_do_what(study, classic):
    add_account(study, "cora", "coordinator")
    add_account(study, "nora", "coordinator", "North")
    with serving(study) as service, signed_in(service, "cora") as cora, signed_in(service, "nora") as nora:
        assert "Fetch now" in (text := cora.get("/redcap").text) and "Save the connection" not in text
        assert cora.post("/redcap/fetch").status_code == 303
        refused = (cora.get("/redcap?choose=true"), cora.post("/redcap"), nora.get("/redcap"))
        assert [answer.status_code for answer in refused] == [403] * 3


@pytest.mark.parametrize("stop", ["kill", "terminate"])
def test_a_fetch_that_a_stop_cuts_off_is_made_again(study, server, classic, stop):
    server.enter("P3")
    server.requests.clear()
    server.fault = lambda handler, form: form["content"] == "record" and server.closing.wait()
    redcap.fetch_soon(study)
    with serving(study) as service:
        wait_for(lambda: any(form["content"] == "record" for form in server.requests))
        assert service.http.get("/redcap").is_success
        getattr(service.process, stop)()
        # The server still hangs, and the time-out is far off.
        wait_for(lambda: service.process.poll() is not None, 60)
    assert redcap.is_due(study) and uploads.last_number(study) == 1
    server.fault = None
    with serving(study):
        wait_for(lambda: "P3" in statuses(study, "participants"))
    assert uploads.last_number(study) == 2
