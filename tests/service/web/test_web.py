import re

import pytest

from tests.support import START, cli, count_file, gt3x, ingest, load, serving, table, wait_for
from wearwatch import Study
from wearwatch.simulation.wearer import Story, write_recording
from wearwatch_schemas.limits import MAX_UPLOAD_BYTES

HOSTILE = "\"><script>alert(1)</script>/../'; drop table flags;--"
PAGES = [
    "/",
    "/worklist",
    "/overview",
    "/alerts",
    "/participants",
    "/recordings",
    "/devices",
    "/import",
    "/validation",
    "/report",
    "/audit",
    "/report.html",
]
PASSWORD = {"WEARWATCH_PASSWORD": "correct horse battery"}


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    with Study.create(tmp_path_factory.mktemp("web") / "study", timezone="UTC", name="<i>Study</i>") as study:
        write_recording(study.inbox / "a.gt3x", Story(HOSTILE, "<b>1", START, 50, ((0, 50),), volts=(4.2, 3.1)))
        gt3x(study.inbox / "MOS2E00000001.gt3x", Subject_Name="")
        count_file(study.inbox / "P1.csv")
        (study.inbox / "notes.txt").write_text("Not a recording")
        ingest(study)
        quoted = HOSTILE.replace('"', '""')
        load(
            study,
            "roster",
            f'participant,site,sex\n"{quoted}",<u>x,<u>y\n' + "".join(f"P{n},North,f\n" for n in range(120)),
        )
        load(study, "diary", f'participant,event,start,end\n"{quoted}",sleep,2024-06-03 23:00,2024-06-04 07:00\n')
        with serving(study) as service:
            yield study, service.http


def test_an_empty_study_says_what_to_do_on_every_page(study):
    with serving(study) as service:
        pages = {path: service.http.get(path).raise_for_status().text for path in PAGES}
    assert all('id="checklist"' in pages.pop(path) for path in ("/", "/worklist"))
    assert [path for path, html in pages.items() if 'class="empty"' not in html] == [
        "/import",
        "/report",
        "/report.html",
    ]


def test_every_link_works_stays_inside_and_keeps_text_as_text(site):
    _, http = site
    http.post(
        "/api/decisions", json={"participant": HOSTILE, "verdict": "accept", "who": "<b>me", "why": "<u>so"}
    ).raise_for_status()
    seen, todo = set(), list(PAGES)
    while todo:
        seen.add(path := todo.pop())
        response = http.get(path, follow_redirects=True).raise_for_status()
        if "text/html" in response.headers["content-type"]:
            assert not re.search(r"<script>|<[biuU]>", response.text), path
            links = {link.replace("&amp;", "&") for link in re.findall(r'(?:href|src)="([^#"][^"]*)"', response.text)}
            assert all(link.startswith("/") and not link.startswith("//") for link in links)
            todo += [
                link
                for link in links - seen - set(todo)
                if not re.search(r"id=P\d\d|sort=.*(page|format)|page=.*sort=[^p]|(status|site)=.*sort", link)
            ]
    assert any("script" in path for path in seen) and any(path.startswith("/device?") for path in seen)


def test_search_filter_sort_paging_and_export(site):
    _, http = site

    def names(**query):
        found = http.get("/api/participants", params=query).json()
        return [row["participant"] for row in found["items"]], found["total"]

    assert names(search="p11", limit=2, offset=1) == (["P110", "P111"], 11)
    assert names(search="%") == ([], 0) and names(sort="-valid_days", limit=1)[0] == ["P1"]
    assert names(site="North", status="valid") == (["P1"], 1)
    assert len(http.get("/api/export/participants", params={"search": "p11"}).text.splitlines()) == 12
    assert http.get("/api/export/nothing").status_code == http.get("/participant?id=nobody").status_code == 404


def test_the_api_health_and_metrics(site):
    _, http = site
    for path, methods in http.get("/openapi.json").json()["paths"].items():
        if "get" in methods and path != "/events":
            http.get(path.format(participant="P1", recording=1, table="days")).raise_for_status()
    assert http.get("/healthz").json() == {"status": "ok"}
    assert 'wearwatch_recordings{status="failed"} 1.0' in http.get("/metrics").text


def test_forms_assign_reprocess_decide_and_upload(site):
    study, http = site
    unmatched = http.get("/api/recordings?status=unmatched").json()["items"][0]["recording"]
    http.post("/name", data={"name": "Zoë"})
    assert "needs_rewear" not in http.get("/api/participants/P5").text
    assert http.post(f"/recordings/{unmatched}/assign", data={"participant": "p5"}).status_code == 303
    assert http.post(f"/recordings/{unmatched}/reprocess").status_code == 303
    wait_for(lambda: http.get(f"/api/recordings/{unmatched}").json()["status"] == "invalid")
    assert http.get("/api/participants/P5").json()["visits"][0]["status"] == "needs_rewear"
    assert "a reason" in http.post("/decisions", data={"participant": "P5", "visit": "1", "verdict": "exclude"}).text
    uploaded = http.post(
        "/import", data={"kind": "roster"}, files={"file": ("../r.csv", b"participant,age\nP200,40\nP201,old\n")}
    )
    assert "r.csv, row 3" in uploaded.text
    wait_for(lambda: http.get("/api/participants/P200").is_success)
    assert [(row["who"], row["action"]) for row in table(study, "audit")][-3:] == [
        ("Zoë", "assign"),
        ("Zoë", "reprocess"),
        ("Zoë", "import roster"),
    ]


def test_the_api_previews_undoes_withdraws_and_refuses_an_outdated_action(study):
    count_file(study.inbox / "P1.csv")
    ingest(study)
    with serving(study) as service:
        http, file = service.http, {"file": ("r.csv", b"participant,site\nP1,North\n")}
        seen = {"participant": "P1", "why": "so", "revision": http.get("/api/participants/P1").json()["revision"]}
        answers = [http.post(f"/api/import/roster?dry_run={dry}", files=file).json() for dry in (True, False)]
        assert [(answer["upload"], answer["rows_added"]) for answer in answers] == [(None, 1), (1, 1)]
        refused = http.post("/api/decisions", json=seen | {"verdict": "exclude"})
        assert refused.status_code == 409 and "upload 1, r.csv" in refused.json()["detail"]
        assert http.post("/api/recordings/1/assign", json={"participant": "P9"}).status_code == 409
        http.post("/api/undo", json={}).raise_for_status()
        http.post("/api/withdrawals", json=seen).raise_for_status()
        http.post("/api/recordings/1/dismiss", json={"why": "a test"}).raise_for_status()
        assert http.get("/api/participants/P1").json()["visits"][0]["status"] == "excluded"
        assert "Let it count again" in http.get("/recordings/1").text

        preview = http.post("/import/preview", data={"kind": "roster"}, files=file).text
        fields = dict(re.findall(r'name="(token|digest)" value="([^"]*)"', preview))
        load(study, "roster", "participant,site\nP1,South\n")
        assert [http.post("/import/confirm", data=fields).status_code for _ in range(2)] == [409, 400]
    assert table(study, "mailings")[0]["site"] == "South"


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Host": "other.example"}, 400),
        ({"Origin": "http://other.example"}, 403),
        ({"Origin": "null"}, 403),
        ({"Referer": "http://other.example/page"}, 403),
        ({"Origin": "http://127.0.0.1:1"}, 403),
        ({"Sec-Fetch-Site": "same-site"}, 403),
    ],
)
def test_other_sites_cannot_act(site, headers, status):
    study, http = site
    form = {"participant": "P1", "visit": "1", "verdict": "exclude", "why": "forged"}
    assert http.post("/decisions", data=form, headers=headers).status_code == status
    assert not study.one("select 1 from audit where why = 'forged'")


def test_an_upload_over_the_limit_is_refused_even_without_a_length(site):
    head = b'--b\r\nContent-Disposition: form-data; name="file"; filename="a.csv"\r\n\r\n'
    pieces = iter([head, *[b"x" * (1 << 20)] * (MAX_UPLOAD_BYTES >> 20)])
    response = site[1].post(
        "/api/import/roster", content=pieces, headers={"Content-Type": "multipart/form-data; boundary=b"}
    )
    assert response.status_code == 413 and "limit of 50 MiB" in response.text


def test_any_address_but_loopback_needs_a_password(study, new_study):
    assert "WEARWATCH_PASSWORD" in cli(study, "serve", "--host", "0.0.0.0", expect=2).stderr
    proxied = new_study(dashboard={"allowed_hosts": ["wearwatch.example.org"]})
    assert "WEARWATCH_PASSWORD" in cli(proxied, "serve", expect=2).stderr
    load(proxied, "roster", "participant\nP1\n")
    with serving(proxied, env=PASSWORD) as service:
        signed = {
            "auth": ("Kim", *PASSWORD.values()),
            "headers": {"Host": "wearwatch.example.org", "Origin": "https://wearwatch.example.org"},
        }
        assert {
            service.http.get(path, auth=auth).status_code
            for path in ("/", "/metrics", "/api/export/days")
            for auth in (None, ("Kim", "wrong"))
        } == {401}
        service.http.post(
            "/api/decisions", json={"participant": "P1", "verdict": "exclude", "who": "other", "why": "x"}, **signed
        ).raise_for_status()
    assert table(proxied, "audit")[-1]["who"] == "Kim"
