"""What can go wrong between wearwatch and the stand-in for REDCap."""

import json
from contextlib import suppress

import pytest

from tests.redcap_server import TOKEN, Redcap
from tests.support import configure
from wearwatch.office.redcap import setup
from wearwatch.store.records import redcap, uploads
from wearwatch_schemas.errors import SettingsError, WearwatchError


def answering(status, text, **headers):
    def fault(handler, form):
        return form["content"] == "record" and handler.answer(status, text, **headers)

    return lambda server: setattr(server, "fault", fault)


FAULTS = {
    "refused the token": lambda server: setattr(server, "token", "F" * 32),
    r"project .* \(number 42\)": lambda server: setattr(server, "project_id", 42),
    'no field "age"': lambda server: setattr(server, "fields", [own for own in server.fields if own[0] != "age"]),
    'marks "sent" as an identifier': lambda server: server.identifiers.add("sent"),
    'left out "sent"': lambda server: server.withheld.add("sent"),
    "no records at all": lambda server: server.data.clear(),
    "page for signing in": answering(200, "<html><body>Please sign in</body></html>"),
    r"status 200\) is not": answering(200, ""),
    "status 404": answering(404, "<h1>Not Found</h1>"),
    "error 500": answering(500, "<html>Fatal error</html>"),
    "error 429": answering(429, '{"error": "Too many requests"}'),
    "not the table": answering(200, '{"rows": 3}'),
    r'said: "Bad token \[token\]"': answering(400, json.dumps({"error": f"Bad token {TOKEN.lower()}"})),
    "broke off": answering(200, "[]", **{"Content-Length": 900}),
    "cannot be reached": lambda server: server.__exit__(),
}


@pytest.mark.parametrize("words", FAULTS)
def test_a_fault_changes_nothing_and_is_explained(study, server, classic, words):
    server.enter("P1", age="41")
    FAULTS[words](server)
    assert classic.fetch() == ["failed"] and uploads.last_number(study) == 1
    assert TOKEN not in "".join(study.db.iterdump()).upper()
    with pytest.raises(WearwatchError, match=words) as raised:
        classic.review()
    assert redcap.redcap_problem(study) == f"The last fetch from REDCap failed. {raised.value}"


def test_a_field_that_became_an_identifier_is_not_asked_for(server, classic):
    server.identifiers.add("age")
    server.requests.clear()
    classic.fetch()
    assert [form["content"] for form in server.requests] == ["project", "metadata"]


@pytest.mark.parametrize("status", [301, 302, 307, 308])
def test_the_token_follows_no_redirect(study, server, classic, status):
    with Redcap() as other:
        answering(status, "", Location=other.url)(server)
        assert classic.fetch() == ["failed"] and not other.requests
    assert "token is not sent on" in redcap.redcap_problem(study)


@pytest.mark.parametrize("trickles", [False, True])
def test_a_server_that_never_finishes_is_given_up_on(study, server, classic, trickles):
    def hang(handler, form):
        if trickles:
            handler.answer(200, "[", **{"Content-Length": 10**9})
        with suppress(OSError):
            while not server.closing.wait(0.02):
                handler.wfile.write(b" " * trickles)
        return True

    server.fault = hang
    configure(study, "redcap", timeout_seconds=0.2)
    study.sync_settings()
    assert classic.fetch() == ["failed"] and "did not answer within 0.2 seconds" in redcap.redcap_problem(study)


def test_a_failure_does_not_end_a_wait_and_a_success_ends_the_failure(study, server, classic):
    server.enter("P1", left_study="1")
    classic.fetch()
    server.token = ""
    assert classic.fetch() == ["failed"] and redcap.waiting_parts(study)
    server.token = TOKEN
    server.enter("P1", left_study="")
    assert classic.fetch() == ["unchanged"] and not redcap.waiting_parts(study) and not redcap.redcap_problem(study)


@pytest.mark.parametrize("value", ["", "my token"])
def test_without_a_token_nothing_is_sent(study, server, classic, monkeypatch, value):
    monkeypatch.setenv("REDCAP_TOKEN", value)
    server.requests.clear()
    assert classic.fetch() == ["failed"] and not server.requests
    assert "REDCAP_TOKEN" in (problem := redcap.redcap_problem(study)) and "my token" not in problem


@pytest.mark.parametrize(
    ("url", "variable", "words"),
    [
        ("http://redcap.example.org/api/", "REDCAP_TOKEN", "https://"),
        (f"https://redcap.example.org/api/?token={TOKEN}", "REDCAP_TOKEN", "nothing after it"),
        (TOKEN, "REDCAP_TOKEN", "write the address"),
        ("", TOKEN, "never the token itself"),
        ("", "SMTP_PASSWORD", "begins with REDCAP_"),
        ("https://redcap.example.org/api/", "REDCAP_TOKEN", "the token is for 127.0.0.1"),
    ],
)
def test_a_connection_that_would_give_a_secret_away_is_not_saved(study, classic, url, variable, words):
    before = study.file_text()
    with pytest.raises(WearwatchError, match=words) as raised:
        setup.save_connection(study, url, variable, 60, "ann")
    assert TOKEN not in str(raised.value) and study.file_text() == before


def test_the_settings_file_is_held_to_https_too(study):
    configure(study, "redcap", url='"http://redcap.example.org/api/"')
    with pytest.raises(SettingsError, match="https://"):
        study.sync_settings()
