"""People and devices that are at two sites, as an account of one of them sees them."""

import pytest

from tests.support import add_account, add_route, agd, ingest, load, serving, signed_in, table, wait_for
from wearwatch import Study
from wearwatch.office import consent, imports
from wearwatch.store.scope import Scope
from wearwatch_schemas.errors import Forbidden

COLUMNS = "participant,visit,site,serial,mailed"
ROSTER = f"""{COLUMNS}
BOTH,1,North,MOS2E00000001,2024-01-02
N3,1,North,MOS2E00000003,2024-06-02
SOUTHERNER,1,South,MOS2E00000003,2024-06-14
"""
SOUTH = f"{COLUMNS},excluded\nBOTH,2,South,MOS2E00000002,2024-06-02,a secret\n"
NORTH = Scope(("North",), who="Lee")


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    with Study.create(tmp_path_factory.mktemp("two") / "study", timezone="UTC") as study:
        load(study, "roster", ROSTER)
        load(study, "roster", SOUTH, "secret.csv")
        load(study, "roster", "participant,visit,age\nBOTH,1,50\n", "own.csv", scope=NORTH)
        study.run("update uploads set who = 'Lee' where file = 'own.csv'")
        agd(study.inbox / "N3.agd", "N3", "MOS2E00000003", days=20)
        agd(study.inbox / "secret.agd", "BOTH", "MOS2E00000002")
        ingest(study)
        consent.withdraw(study, "SOUTHERNER", "Kim", "a secret")
        add_account(study, "Lee", "coordinator", "North")
        add_account(study, "Kim", "admin")
        with serving(study) as service, signed_in(service, "Lee") as north, signed_in(service, "Kim") as admin:
            yield north, admin


def test_an_outdated_page_is_told_only_of_its_own_site(site):
    action = {"participant": "BOTH", "visit": "1", "verdict": "exclude", "why": "x", "revision": "0-0-0-old"}
    north, admin = (http.post("/api/decisions", json=action) for http in site)
    assert north.status_code == admin.status_code == 409
    assert "Visit 1 is now" in north.text and "secret" not in north.text
    assert all(text in admin.text for text in ("a secret", "secret.csv", "secret.agd"))


@pytest.mark.parametrize("revision", ["", "0-0-0-old"])
def test_a_mailing_for_another_sites_participant_tells_nothing_about_them(site, revision):
    form = {"participant": "SOUTHERNER", "serial": "MOS2E00000008", "mailed": "2024-07-01", "revision": revision}
    answer = site[0].post("/mailing", data=form)
    assert answer.status_code == 400 and "would not be, at North" in answer.text
    assert "secret" not in answer.text and "ithdrawn" not in answer.text


def test_an_upload_about_the_other_visit_is_hidden_and_an_own_one_is_not(site):
    north, admin = site
    assert "a secret" in admin.get("/imports/2").text and north.get("/imports/2").status_code == 404
    assert "secret" not in north.get("/import").text and "Changed" in north.get("/imports/3").text
    assert "BOTH" in north.get("/imports/3").text


def test_a_devices_next_wearer_at_another_site_is_not_named(site):
    for path in ("/api/participants/N3", "/participant?id=N3", "/device?serial=MOS2E00000003"):
        text = site[0].get(path).text
        assert "N3" in text and "SOUTHERNER" not in text


@pytest.mark.parametrize("name", ["counts", "days", "recordings", "mailings"])
def test_an_export_of_one_site_has_only_its_visits(site, name):
    north, south = (site[1].get(f"/api/export/{name}", params={"site": own}).text for own in ("North", "South"))
    assert "N3" in north and "BOTH" in south
    assert "MOS2E00000002" not in north if name == "mailings" else "BOTH" not in north


def test_one_site_cannot_replace_the_diary_of_anothers_visit(study):
    load(study, "roster", ROSTER)
    load(study, "roster", SOUTH)
    rows = "participant,event,start,end\nBOTH,wear,2024-{0}-03,2024-{0}-09\n"
    load(study, "diary", rows.format("06"))
    report = load(study, "diary", rows.format("01"), "north.csv", replace_all=True, scope=NORTH)
    assert "another site" in report.problems[0] and not report.changed
    assert not load(study, "diary", rows.format("01"), "north.csv", scope=NORTH).problems
    assert len(table(study, "diary")) == 2


def test_one_site_can_neither_overwrite_nor_undo_the_diary_of_anothers_recording(study):
    load(study, "roster", ROSTER)
    load(study, "roster", SOUTH)
    agd(study.inbox / "south.agd", "BOTH", "MOS2E00000002")
    ingest(study)
    south = load(study, "diary", "participant,event,start,end\nBOTH,wear,2024-06-03,2024-06-04\n")
    report = load(
        study, "diary", "participant,event,start,end\nBOTH,wear,2024-06-03,2024-06-09\n", "n.csv", scope=NORTH
    )
    assert "another site" in report.problems[0] and not report.changed
    with pytest.raises(Forbidden):
        imports.undo(study, south.upload, "Lee", scope=NORTH)


def test_a_route_knows_its_site_in_any_spelling_and_health_knows_that_it_fails(new_study):
    study = new_study(alerts={"gather_seconds": 0})
    add_route(study, "site", "${WEARWATCH_TEST_UNSET}", sites=["1"])
    load(study, "roster", f"{COLUMNS}\nP1,1,01,MOS2E00000001,2024-06-02\nP2,1,10,MOS2E00000002,2024-06-02\n")
    assert study.value("select count(*) from outbox") == 1
    with serving(study) as service:
        wait_for(lambda: service.http.get("/healthz").json() == {"status": "degraded"})


def test_v12_the_other_site_is_told_of_a_withdrawal_and_has_to_agree_to_lift_it(study):
    def told(http):
        alerts = http.get("/api/alerts").json()["items"]
        return [alert["code"] for alert in alerts if alert["participant"] == "BOTH" and alert["code"] != "overdue"]

    def act(http, withdrawn):
        body = {"participant": "BOTH", "why": "by phone", "withdrawn": withdrawn}
        return http.post("/api/withdrawals", json=body).status_code

    def is_withdrawn():
        return table(study, "participants")[0]["status"] == "excluded"

    load(study, "roster", f"{COLUMNS}\nBOTH,1,North,MOS2E00000001,2024-01-02\nBOTH,2,South,MOS2E00000002,2024-06-02\n")
    add_route(study, "south", "${WEARWATCH_TEST_UNSET}", sites=["South"])
    for name, *sites in (("Lee", "North"), ("Sam", "South"), ("Kim", "North", "South")):
        add_account(study, name, "coordinator", *sites)
    with (
        serving(study) as service,
        signed_in(service, "Lee") as north,
        signed_in(service, "Sam") as south,
        signed_in(service, "Kim") as both,
    ):
        assert act(north, True) == 200 and (told(north), told(south)) == ([], ["withdrawn_elsewhere"])
        assert study.value("select code from outbox join alerts on id = alert") == "withdrawn_elsewhere"
        north.post("/withdrawals", data={"participant": "BOTH", "why": "again", "lift": "yes"})
        assert act(north, False) == 202 and is_withdrawn() and told(south) == ["lifting_requested"]
        assert "Your site has agreed" in north.get("/participant?id=BOTH").text
        assert "wants to lift" in south.get("/participant?id=BOTH").text
        assert act(south, False) == 200 and not is_withdrawn()
        assert (told(north), told(south)) == (["withdrawal_lifted"], [])
        # Withdrawing again takes back an agreement.
        assert [act(south, True), act(south, False), act(south, True), act(north, False)] == [200, 202, 200, 202]
        assert act(both, False) == 200 and not is_withdrawn() and not told(both)
