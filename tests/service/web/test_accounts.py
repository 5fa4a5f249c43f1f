"""Who gets in, and what each role may do."""

import re

import httpx
import pytest

from tests.support import (
    PASSWORD,
    add_account,
    cli,
    configure,
    count_file,
    ingest,
    load,
    serving,
    signed_in,
    table,
    wait_for,
)
from wearwatch import Study
from wearwatch.web import app
from wearwatch.web.access import rules
from wearwatch.web.access.visitors import Throttle

ROUTES = sorted(
    f"{method} {route.path}"
    for router in (*app.DOCUMENTED, *app.UNDOCUMENTED)
    for route in router.routes
    for method in route.methods - {"HEAD"}
)
OPEN = {"GET /healthz", "GET /sign-in", "POST /sign-in"}
ACCOUNTS = {"Vi": ("viewer",), "Co": ("coordinator",), "Ad": ("admin",), "North Ad": ("admin", "North")}
HTML = {"Accept": "text/html"}


def is_allowed(route, role, *sites):
    """Said here a second time, and by pattern, so that a slip in the table of rules shows."""
    method, path = route.split()
    if method == "POST" and (path.startswith("/sites") or path == "/redcap"):
        return role == "admin" and not sites
    if path.startswith("/redcap"):
        return role != "viewer" and not sites
    whole_study = ("/accounts", "/settings", "/window-rule", "/newer-methods", "/body-site", "/count-steps")
    if sites and path.startswith((*whole_study, "/freezes")):
        return False
    if path.startswith((*whole_study, "/erase", "/freezes/delete")):
        return role == "admin"
    is_own = route in OPEN or path in ("/sign-out", "/account", "/name")
    only_shows = method == "GET" and path not in ("/check", "/mailing", "/receive", "/send-files")
    return role != "viewer" or is_own or only_shows


def status_of(http, route, **options):
    method, path = route.split()
    # Nothing has this number or name, so an action that is let through changes nothing.
    with http.stream(method, re.sub(r"\{[^}]*\}", "99", path), **options) as response:
        return response.status_code


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    with Study.create(tmp_path_factory.mktemp("accounts") / "study", timezone="UTC") as study:
        count_file(study.inbox / "P1.csv")
        ingest(study)
        load(study, "roster", "participant,site\nP1,North\nP2,South\n")
        with serving(study) as service:
            assert service.http.get("/").status_code == 200
            for name, rest in ACCOUNTS.items():
                add_account(study, name, *rest)
            yield study, service


def test_every_route_has_a_rule_and_every_rule_a_route():
    assert sorted(rules.RULES) == ROUTES


def test_without_an_account_only_health_and_signing_in_answer(site):
    http = site[1].http
    assert [route for route in ROUTES if status_of(http, route) != 401] == ["GET /healthz", "GET /sign-in"]
    assert http.get("/no/such/page").status_code == 401
    assert http.get("/participant?id=P1", headers=HTML).headers["location"] == "/sign-in?next=%2Fparticipant%3Fid%3DP1"


@pytest.mark.parametrize("name", ACCOUNTS)
def test_every_route_as_every_role(site, name):
    with signed_in(site[1], name) as http:
        last = ["POST /sign-out"]
        found = {route: status_of(http, route) for route in ROUTES if route not in ("POST /sign-in", *last)}
        found |= {route: status_of(http, route) for route in last}
        assert http.get("/").status_code == 401
    assert not [route for route, status in found.items() if status == 401 or status >= 500]
    refused = {route for route, status in found.items() if status == 403}
    assert refused == {route for route in found if not is_allowed(route, *ACCOUNTS[name])}


def test_the_account_signs_actions_and_exports(site):
    study, service = site
    body = {"participant": "P2", "verdict": "exclude", "who": "someone else", "why": "moved"}
    service.http.post("/api/decisions", json=body, auth=("co", PASSWORD)).raise_for_status()
    service.http.get("/api/export/days?participant=P1", auth=("Vi", PASSWORD)).raise_for_status()
    cli(study, "export", "flags")
    trail = [(row["who"], row["action"], row["participant"]) for row in table(study, "audit")][-3:]
    assert trail[:2] == [("Co", "exclude", "P2"), ("Vi", "export", "P1")] and trail[2][1] == "export"
    assert PASSWORD not in "".join(study.db.iterdump()) and "$argon2id$" in "".join(study.db.iterdump())


@pytest.mark.parametrize("next", ["//other.example/x", "https://other.example/x", "/\\other.example"])
def test_signing_in_never_leads_to_another_site(site, next):
    with httpx.Client(base_url=site[1].url, trust_env=False) as http:
        response = http.post("/sign-in", data={"name": "Vi", "password": PASSWORD, "next": next})
    assert re.fullmatch(r"/\w[\w.]*", response.headers["location"]) and "HttpOnly" in response.headers["set-cookie"]


def test_a_session_ends_with_time_a_new_password_or_the_account(study):
    for name in "ABC":
        add_account(study, name, "viewer")
    with serving(study) as service:
        clients = {name: signed_in(service, name) for name in "ABC"}

        def answers():
            return [http.get("/api/status").status_code for http in clients.values()]

        assert service.http.get("/api/status", auth=("B", PASSWORD)).status_code == 200
        cli(study, "user", "remove", "a")
        add_account(study, "A", "viewer")
        assert answers() == [401, 200, 200]
        cli(study, "user", "password", "B", "--password-stdin", input="another long password\r\n")
        assert answers() == [401, 401, 200]
        assert service.http.get("/api/status", auth=("B", PASSWORD)).status_code == 401
        assert service.http.get("/api/status", auth=("B", "another long password")).status_code == 200
        study.run("update sessions set began_at = began_at - 13 * 3600")
        assert answers() == [401, 401, 401]


def test_repeated_failures_are_slowed_down_for_that_name(study):
    add_account(study, "A", "viewer")
    add_account(study, "B", "viewer")
    with serving(study) as service:
        answers = [service.http.get("/api/status", auth=("A", f"guess {n}")) for n in range(8)]
        assert [answer.status_code for answer in answers[:5]] == [401] * 5
        assert any(answer.status_code == 429 and answer.headers["Retry-After"] for answer in answers[5:])
        assert service.http.get("/api/status", auth=("B", PASSWORD)).status_code == 200
        wait_for(lambda: service.http.get("/api/status", auth=("A", PASSWORD)).status_code == 200)


def test_the_wait_doubles_up_to_a_limit_and_is_forgotten():
    throttle, suspect, waits = Throttle(), ("name", "a"), []
    for _ in range(16):
        throttle.fail(suspect, 0)
        waits.append(throttle.wait_seconds(suspect, 0))
    assert waits == [0, 0, 0, 0, 2, 4, 8, 16, 32, 64, 128, 256, 512, 900, 900, 900]
    throttle.fail(suspect, 4000)
    assert throttle.wait_seconds(suspect, 4000) == 0


def test_a_header_counts_only_from_the_configured_proxy(study):
    add_account(study, "kim@example.org", "viewer")
    with serving(study) as service:

        def answer(*names, **more):
            headers = [*(("X-User", name) for name in names), *more.items()]
            return service.http.get("/api/status", headers=headers).status_code

        assert answer("kim@example.org") == 401
        configure(study, "dashboard", trusted_header='"X-User"', trusted_proxies='["127.0.0.1"]')
        wait_for(lambda: answer("Kim@example.org") == 200)
        assert (answer("nobody"), answer("kim@example.org", "other"), answer()) == (403, 403, 401)
        configure(study, "dashboard", trusted_proxies='["192.0.2.7"]')
        wait_for(lambda: answer("kim@example.org") == 401)
        assert answer("kim@example.org", **{"X-Forwarded-For": "192.0.2.7"}) == 401


def test_the_commands(study):
    def add(name, *more, password=PASSWORD, expect=0):
        return cli(study, "user", "add", name, *more, "--password-stdin", input=f"{password}\n", expect=expect).stderr

    load(study, "roster", "participant,site\nP1,North\n")
    assert "12 characters" in add("Kim", "--role", "admin", password="short", expect=2)
    assert not add("Kim", "--role", "admin")
    assert "already" in add("KIM", "--role", "viewer", expect=2)
    assert '"Nroth"' in add("Lee", "--role", "coordinator", "--site", "north", "--site", "Nroth")
    cli(study, "user", "change", "lee", "--site", "north")
    assert re.search(r"Lee\W+coordinator\W+North\W+$", cli(study, "user", "list").stdout)
    assert "no admin" in cli(study, "user", "remove", "Kim").stderr


def test_the_page_never_locks_the_study_out_or_gives_all_sites_by_a_slip(study):
    new = {"name": "Kim", "password": PASSWORD, "repeated": PASSWORD, "reach": "all"}
    with serving(study) as service:
        http = service.http
        assert http.get("/accounts", headers={"X-Forwarded-For": "192.0.2.7"}).status_code == 403
        assert "first account" in http.post("/accounts", data=new | {"role": "viewer"}).text
        assert http.post("/accounts", data=new | {"role": "admin"}).status_code == 303
        assert "Choose either" in http.post("/accounts", data=new | {"name": "L", "role": "viewer", "reach": ""}).text
        for change in ({"remove": "yes"}, {"role": "viewer", "reach": "all"}, {"role": "admin", "other_site": "N"}):
            assert "only admin" in http.post("/accounts/change", data={"name": "Kim"} | change).text
        assert http.get("/settings").status_code == 200
