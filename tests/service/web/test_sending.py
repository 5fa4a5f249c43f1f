"""Uploading recordings to the real service."""

import os
import re
import socket
from urllib.parse import quote

import pytest

from tests.support import add_account, agd, load, serving, signed_in, statuses, table, wait_for
from wearwatch import Study
from wearwatch.store.folder.paths import UPLOADED
from wearwatch_schemas.limits import MAX_UPLOAD_BYTES

ROSTER = """participant,site,serial,mailed
N1,North,MOS2E00000001,2024-06-01
ZQ1,Zqville,MOS2E77770001,2024-06-01
"""


@pytest.fixture(scope="module")
def served(tmp_path_factory):
    intake = {"scan_seconds": 0.5, "settle_seconds": 0.2, "stall_seconds": 1}
    with Study.create(tmp_path_factory.mktemp("sending") / "study", timezone="UTC", intake=intake) as study:
        load(study, "roster", ROSTER)
        add_account(study, "Nora", "coordinator", "North")
        add_account(study, "Kim", "coordinator")
        add_account(study, "Vic", "viewer")
        # Uploads do not depend on the inbox.
        study.inbox.rmdir()
        with serving(study, "--workers", "1") as service, signed_in(service, "Nora") as http:
            yield study, service, http


def upload(http, name, content, **options):
    return http.post("/send-files", params={"name": name}, content=content, **options)


def kept(study, name):
    return [path for path in (study.folder / UPLOADED).glob("*/*") if path.name == name]


def unfinished(study):
    return list((study.folder / UPLOADED).glob(".unfinished/*"))


def listed(http, name):
    """The file's row on the page, once it has been read."""

    def finished_row():
        rows = [row for row in http.get("/send-files").text.split("<tr>") if f">{name}<" in row]
        row = rows[0].partition("</tr>")[0] if rows else "Waiting"
        return not any(word in row for word in ("Waiting", "Processing")) and row

    return wait_for(finished_row)


def begin(service, http, name, size_bytes):
    """A connection that has sent the head of an upload."""
    host = service.url.removeprefix("http://")
    connection = socket.create_connection(("127.0.0.1", int(host.rpartition(":")[2])), timeout=60)
    cookie = "; ".join(f"{key}={value}" for key, value in http.cookies.items())
    head = f"POST /send-files?name={quote(name)} HTTP/1.1\r\nHost: {host}\r\nCookie: {cookie}\r\n"
    connection.sendall(f"{head}Content-Length: {size_bytes}\r\n\r\n".encode())
    return connection


def test_an_upload_gets_its_status_and_is_audited(served, tmp_path):
    study, _, http = served
    content = agd(tmp_path / "N1.agd", "N1", "MOS2E00000001").read_bytes()
    answer = upload(http, "N1.agd", content)
    assert (answer.status_code, answer.json()) == (201, {"name": "N1.agd", "is_new": True})
    assert "7 valid days" in (row := listed(http, "N1.agd")) and "/participant?id=N1" in row
    assert statuses(study, "participants")["N1"] == "valid"
    assert upload(http, "N1.agd", content).json() == {"name": "N1.agd", "is_new": False}
    assert [path.read_bytes() for path in kept(study, "N1.agd")] == [content]
    trail = [row for row in table(study, "audit") if row["detail"].startswith("N1.agd")]
    assert [(row["who"], row["action"]) for row in trail] == [("Nora", "upload recording")] * 2


def test_a_site_sees_its_uploads_but_cannot_tell_another_sites_id_from_an_unknown_one(served, tmp_path):
    study, service, http = served
    upload(http, "a.agd", agd(tmp_path / "a.agd", "ZQ1", "MOS2E77770001").read_bytes())
    upload(http, "b.agd", agd(tmp_path / "b.agd", "ZQ7", "MOS2E00000099", start="2023-01-02").read_bytes())
    upload(http, "<notes>.txt", b"Not a recording")
    foreign, unknown = (listed(http, name).partition("</span>")[2] for name in ("a.agd", "b.agd"))
    assert foreign == unknown and "does not count for a participant of your site" in foreign
    assert "It cannot be read" in listed(http, "_notes_.txt")
    assert statuses(study, "participants")["ZQ1"] == "overdue"
    with signed_in(service, "Kim") as centre:
        (recording,) = re.findall(r'href="/questions/(\d+)"', listed(centre, "a.agd"))
        for path in (f"/questions/{recording}", f"/recordings/{recording}"):
            assert "ZQ1" in centre.get(path).text
            assert http.get(path).status_code == 404
        upload(centre, "zq of the centre.txt", b"Not a recording either")
    for path in ("/send-files", "/audit", "/recordings", "/questions", "/alerts"):
        assert "zq" not in http.get(path).text.lower()


def test_a_connection_that_drops_leaves_nothing(served):
    study, service, http = served
    with begin(service, http, "dropped.gt3x", 5 << 20) as connection:
        connection.sendall(bytes(3 << 20))
        wait_for(lambda: any(path.stat().st_size for path in unfinished(study)))
    wait_for(lambda: not unfinished(study))
    assert not kept(study, "dropped.gt3x") and "dropped" not in http.get("/send-files").text


def test_two_at_once_with_one_name_are_both_kept(served):
    study, service, http = served
    with begin(service, http, "both.bin", 4) as first, begin(service, http, "both.bin", 4) as second:
        first.sendall(b"aa")
        second.sendall(b"bb")
        wait_for(lambda: len(unfinished(study)) == 2)
        first.sendall(b"aa")
        second.sendall(b"bb")
        assert [own.recv(12) for own in (first, second)] == [b"HTTP/1.1 201"] * 2
    assert sorted(path.read_bytes() for path in kept(study, "both.bin")) == [b"aaaa", b"bbbb"]


def test_only_this_route_takes_large_bodies_and_only_from_a_coordinator_on_this_site(served):
    study, service, http = served
    content = os.urandom(1 << 20) * (MAX_UPLOAD_BYTES // (1 << 20) + 1)
    assert upload(http, "large.bin", content).status_code == 201
    assert kept(study, "large.bin")[0].read_bytes() == content
    assert http.post("/check", content=content).status_code == 413
    assert upload(http, "no.bin", b"x", headers={"Origin": "http://example.org"}).status_code == 403
    assert upload(service.http, "no.bin", b"x").status_code == 401
    with signed_in(service, "Vic") as viewer:
        assert [upload(viewer, "no.bin", own).status_code for own in (b"x", content)] == [403, 413]
    assert not kept(study, "no.bin")


def test_what_cannot_be_a_whole_recording_is_refused_with_the_reason(served):
    study, _, http = served
    answers = {
        "is empty": upload(http, "bad.gt3x", b""),
        "temporary or system file": upload(http, "bad.gt3x.crdownload", b"x"),
        "Content-Length": upload(http, "bad.gt3x", iter([b"x"])),
        "the file itself": http.post("/send-files?name=bad.gt3x", files={"file": b"x"}),
        "over the limit": http.post("/send-files", params={"name": "bad.gt3x", "check_bytes": 9 << 30}),
    }
    for words, answer in answers.items():
        assert answer.is_client_error and words in answer.json()["detail"]
    assert http.post("/send-files", params={"name": "bad.gt3x", "check_bytes": 5}).json() == {"name": "bad.gt3x"}
    assert not list((study.folder / UPLOADED).glob("*/bad*"))
