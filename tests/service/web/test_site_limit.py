"""An account of one site neither sees nor changes another's. All that is the other site's holds "zq" or 7777."""

import io
import re
import zipfile

import pytest

from tests.support import add_account, agd, count_file, gt3x, ingest, load, number_of, serving, signed_in, table
from wearwatch import Study
from wearwatch.exports.tables import SOURCES
from wearwatch.office import actions, devices, notes
from wearwatch.store import scope

FOREIGN = re.compile(r"zq|MOS2E7777", re.IGNORECASE)
ROSTER = """participant,site,serial,mailed
N1,North,MOS2E00000001,2024-06-01
N2,North,MOS2E00000002,2024-06-01
ZQ1,Zqville,MOS2E77770001,2024-06-01
ZQ2,Zqville,MOS2E77770002,2024-06-01
ZQ3,Zqville,MOS2E77770003,2024-06-01
ZQ4,Zqville,MOS2E00000001,2024-07-01
"""


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    with Study.create(tmp_path_factory.mktemp("sites") / "study", timezone="UTC") as study:
        load(study, "roster", ROSTER, "zq.csv")
        load(study, "diary", "participant,event,start,end\nZQ1,wear,2024-06-03,2024-06-09\n", "zq diary.csv")
        load(study, "diary", "participant,event,start,end\nN1,wear,2024-06-03,2024-06-09\n")
        agd(study.inbox / "N1.agd", "N1", "MOS2E00000001")
        agd(study.inbox / "ZQ1.agd", "ZQ1", "MOS2E77770001")
        agd(study.inbox / "ZQ4.agd", "ZQ4", "MOS2E00000001", start="2024-07-03")
        gt3x(study.inbox / "zq2.gt3x", Subject_Name="ZQ2", Serial_Number="MOS2E77770002")
        count_file(study.inbox / "zq9.csv")
        (study.inbox / "zq.txt").write_text("Not a recording")
        ingest(study)
        notes.add_note(study, "ZQ3", "zq rang", study.today, "zq's coordinator")
        notes.take_case(study, "ZQ3", "zq's coordinator")
        actions.decide(study, "ZQ2", "1", "rewear", "zq's coordinator", "zq asked")
        devices.mark_device(study, "MOS2E77770003", "lost", "zq's coordinator")
        add_account(study, "zq's coordinator", "coordinator", "Zqville")
        add_account(study, "Nora", "admin", "north")
        with serving(study) as service, signed_in(service, "Nora") as http:
            yield study, service, http


def test_every_table_is_limited_or_named_as_open(study):
    tables = {name for (name,) in study.all("select name from sqlite_master where type = 'table'")}
    assert {name for name in tables if "sqlite_" not in name} == {*scope.CONDITIONS, *scope.OPEN_TO_ALL}


def unpacked(content):
    """A workbook is a ZIP file, and may itself lie in one."""
    if not content.startswith(b"PK"):
        return content.decode()
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return "".join(unpacked(archive.read(name)) for name in archive.namelist())


def text_of(response):
    return unpacked(response.content) if response.content.startswith(b"PK") else response.text


def crawl(http):
    starts = ["/", "/metrics", "/report.html", "/progress.html", "/api/participants/N1"]
    starts += [f"/api/{name}" for name in ("status", "participants", "recordings", "alerts", "devices", "validation")]
    todo, texts = [*starts, *(f"/api/export/{name}?epoch=86400" for name in SOURCES)], {}
    while todo:
        response = http.get(path := todo.pop(), follow_redirects=True)
        texts[path] = text_of(response.raise_for_status())
        links = {link.replace("&amp;", "&").partition("#")[0] for link in re.findall(r'href="(/[^"]*)"', texts[path])}
        todo += [
            link
            for link in links - {*texts, *todo}
            if "sort=" not in link and not link.startswith(("/static", "/help"))
        ]
    return texts


def test_no_page_table_report_or_metric_shows_another_site(site):
    _, service, http = site
    texts = crawl(http)
    assert {
        path: found[0]
        for path, text in texts.items()
        if (found := re.findall(".{0,40}(?:[zZ][qQ]|E7777).{0,40}", text))
    } == {}
    assert "N1" in texts["/api/export/days?epoch=86400"] and "/device?serial=MOS2E00000001" in texts
    assert sum(http.get("/api/status").json()["participant_counts"].values()) == 2
    assert 'wearwatch_participants{status="valid"} 1.0' in texts["/metrics"]
    with signed_in(service, "zq's coordinator") as other:
        assert FOREIGN.search(other.get("/worklist").text)


def test_asking_for_another_sites_record_is_like_asking_for_none(site):
    study, _, http = site
    paths = [
        "/participant?id=ZQ1",
        "/api/participants/ZQ1",
        "/erase?id=ZQ1",
        "/device?serial=MOS2E77770001",
        "/imports/1",
        "/imports/2",
        "/api/export/days?participant=ZQ1",
        "/report.html?site=Zqville",
        "/progress.html?site=Zqville",
        "/worklist?site=Zqville",
        "/report?kind=progress&site=Zqville",
        "/summaries.html?participant=ZQ1",
        *(f"{prefix}/recordings/{number_of(study, name)}" for prefix in ("", "/api") for name in ("ZQ1.agd", "zq.txt")),
    ]
    assert {path: http.get(path).status_code for path in paths} == dict.fromkeys(paths, 404)
    for path in (
        "participants?search=ZQ",
        "participants?search=7777",
        "participants?site=Zqville",
        "devices?search=77",
    ):
        assert http.get(f"/api/{path}").json()["total"] == 0
    assert not FOREIGN.search(http.get("/api/export/participants?site=Zqville").text)


def test_no_action_reaches_another_site(site):
    study, _, http = site
    own, foreign = number_of(study, "N1.agd"), number_of(study, "ZQ1.agd")
    alert = study.value("select id from alerts where participant = 'ZQ3'")
    mailing = table(study, "mailings", participant="ZQ1")[0]["mailing"]
    zq = {"participant": "ZQ1", "visit": "1", "why": "so"}
    both = {
        "/decisions": zq | {"verdict": "exclude"},
        "/withdrawals": zq,
        f"/recordings/{foreign}/window": {"start": "2024-06-03", "end": "2024-06-04", "why": "so"},
        f"/recordings/{foreign}/assign": {"participant": "N2"},
        f"/recordings/{own}/assign": {"participant": "ZQ3", "confirm": True},
        f"/recordings/{foreign}/dismiss": {"why": "so"},
        f"/recordings/{foreign}/reprocess": {},
        f"/alerts/{alert}/acknowledge": {},
    }
    forms = [
        *both.items(),
        ("/alerts/acknowledge", {"alert": alert}),
        ("/notes", zq | {"text": "x"}),
        ("/notes/1/done", {}),
        ("/notes/1/strike", {}),
        ("/receive", {"serial": "MOS2E77770001"}),
        ("/receive/undo", zq | {"mailing": mailing}),
        ("/cases", zq),
        ("/device", {"serial": "MOS2E77770001", "mark": "lost"}),
        ("/mailings", zq | {"remove": mailing}),
        ("/mailings/skip", zq),
        ("/receive/empty", zq | {"mailing": mailing}),
        ("/reminders/undo", zq),
        (f"/alerts/{alert}/reopen", {}),
        ("/notes", {"participant": "N1", "text": "x", "note": 1}),
        ("/mailing", zq | {"mailing": mailing, "mailed": "2024-06-02", "site": "North"}),
        ("/mailing", zq | {"mailed": "2024-08-02"}),
        ("/mailing", {"participant": "N9", "mailed": "2024-08-02", "site": "Zqville"}),
        ("/imports/1/undo", {}),
        ("/erase", zq | {"typed": "ZQ1"}),
    ]
    before = [table(study, name) for name in ("audit", "mailings", "participants")]
    answers = [(path, http.post(path, data=data).status_code) for path, data in forms]
    answers += [(f"/api{path}", http.post(f"/api{path}", json=body).status_code) for path, body in both.items()]
    answers += [("/api/undo", http.post("/api/undo", json={"upload": upload}).status_code) for upload in (1, 2)]
    assert [answer for answer in answers if answer[1] not in (400, 403, 404)] == []
    assert [table(study, name) for name in ("audit", "mailings", "participants")] == before


def test_an_upload_changes_only_the_own_site(site):
    study, _, http = site
    before = table(study, "mailings"), table(study, "diary")

    def upload(kind, text, **query):
        return http.post(f"/api/import/{kind}", params=query, files={"file": ("a.csv", text.encode())}).json()

    report = upload("roster", "participant,site,age\nN3,,30\nZQ1,North,40\nZQ2,,40\nN4,Zqville,50\nN1,Zqville,50\n")
    assert (report["changed"], len(report["problems"])) == (1, 4)
    assert table(study, "mailings", participant="N3")[0]["site"] == "North"
    assert upload("diary", "participant,event,start,end\nZQ1,wear,2024-06-04,2024-06-05\n", replace=True)["problems"]
    http.post("/api/undo", json={"upload": report["upload"]}).raise_for_status()
    assert (table(study, "mailings"), table(study, "diary")) == before
