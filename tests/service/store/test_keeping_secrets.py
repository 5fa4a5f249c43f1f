"""Secrets in files, addresses and the proxy's set-up; and the room that an erasure needs."""

import ipaddress
import re
import shutil
import stat
import sys
import tomllib

import pytest

from tests.support import ROOT, count_file, ingest, statuses
from wearwatch.alerts.sending import Sender
from wearwatch.office import consent
from wearwatch.store.folder.backup import back_up
from wearwatch.store.folder.settings_edit import with_route, with_setting
from wearwatch_schemas.errors import WearwatchError
from wearwatch_schemas.settings import Route


def modes(folder):
    return [stat.S_IMODE((folder / name).stat().st_mode) for name in ("study.toml", "study.db")]


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no such modes")
def test_a_new_study_is_private_and_a_backup_keeps_the_modes(study, tmp_path):
    back_up(study, tmp_path / "first")
    assert modes(study.folder) == modes(tmp_path / "first") == [0o600, 0o600]
    (study.folder / "study.toml").chmod(0o440)
    (study.folder / "study.db").chmod(0o660)
    study.folder.chmod(0o750)
    back_up(study, tmp_path / "second")
    assert modes(tmp_path / "second") == [0o440, 0o660] and stat.S_IMODE((tmp_path / "second").stat().st_mode) == 0o750


def test_an_erasure_first_checks_that_there_is_room(study, monkeypatch):
    count_file(study.inbox / "P1.csv")
    ingest(study)
    size_bytes = study.value("pragma page_count") * study.value("pragma page_size")
    usage = shutil.disk_usage(study.folder)
    monkeypatch.setenv("SQLITE_TMPDIR", str(study.folder))
    monkeypatch.setattr(shutil, "disk_usage", lambda _: usage._replace(free=int(1.5 * size_bytes)))
    with pytest.raises(WearwatchError, match=r"Nothing was erased.*MB are free"):
        consent.erase(study, "P1", "Kim", "she asked")
    assert statuses(study) == {"P1.csv": "valid"}
    monkeypatch.setattr(shutil, "disk_usage", lambda _: usage._replace(free=3 * size_bytes))
    consent.erase(study, "P1", "Kim", "she asked")
    assert statuses(study, "participants") == {"P1": "excluded"} and not statuses(study)


ODD = "a%41 b+c&d/e@f#?:"


@pytest.mark.parametrize(
    ("url", "value", "attribute", "expected"),
    [
        ("slack://${V}/#general", "T1JJ3T3L2/A1BRTD4JD/TIiajkdnlazkcOXrIdevi7FQ", "token_b", "A1BRTD4JD"),
        ("mailtos://example.org?user=u&pass=${V}", ODD, "password", ODD),
        ("mailtos://u:${V}@example.org?to=a@example.org", ODD, "password", ODD),
        ("mailtos://u:p@example.org?to=${V}", "a+b@example.org", "targets", [(False, "a+b@example.org")]),
        ("mailtos://u:p@example.org?cc=${V}", "a@example.org, b@example.org", "cc", {"a@example.org", "b@example.org"}),
        ("json://${V}/hook", "127.0.0.1:8123", "port", 8123),
        ("${V}/hook", "json://127.0.0.1:8123", "fullpath", "/hook"),
    ],
)
def test_a_variable_keeps_its_value_wherever_it_stands_in_an_address(monkeypatch, url, value, attribute, expected):
    monkeypatch.setenv("V", value)
    sender = Sender(Route(name="a", url=url))
    assert not sender.problem and getattr(sender._apprise[0], attribute) == expected


@pytest.mark.parametrize(
    "alerts",
    [
        "alerts = { gather_seconds = 2 }",
        "alerts = {}",
        'alerts = { routes = [{ name = "old", url = "json://a" }] }',
        "alerts.gather_seconds = 2",
        "alerts.routes = []",
    ],
)
def test_a_route_can_be_added_changed_and_removed_however_the_table_is_written(alerts):
    def routes(text):
        return {route["name"]: route["url"] for route in tomllib.loads(text)["alerts"].get("routes", [])}

    before = f'timezone = "UTC"\n{alerts}\n\n[validity]\ndays = 3\n'
    added = with_setting(with_route(before, "new", {"url": "json://b"}), "alerts", "site_days", 9)
    assert routes(added) == routes(before) | {"new": "json://b"} and tomllib.loads(added)["alerts"]["site_days"] == 9
    assert routes(with_route(added, "new", {"url": "json://c"}))["new"] == "json://c"
    assert routes(with_route(added, "new", None)) == routes(before)


def test_the_proxy_sets_every_header_that_the_service_believes():
    named = re.search(r'trusted_header = "(.+)"', (ROOT / "docs" / "accounts.md").read_text("utf-8"))[1]
    headers = dict(re.findall(r"(?m)^\s*proxy_set_header (\S+) (.+);", (ROOT / "deploy" / "nginx.conf").read_text()))
    assert (headers[named], headers["X-Forwarded-Proto"], headers["X-Forwarded-For"]) == (
        '""',
        "$scheme",
        "$remote_addr",
    )


def test_the_container_believes_its_networks_gateway():
    text = (ROOT / "deploy" / "compose.yaml").read_text()
    subnet, gateway = re.search(r"subnet: (\S+), gateway: (\S+)", text).groups()
    assert f"FORWARDED_ALLOW_IPS:-{gateway}}}" in text and ipaddress.ip_address(gateway) in ipaddress.ip_network(subnet)
