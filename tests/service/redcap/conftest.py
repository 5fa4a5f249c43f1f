import pytest

from tests.redcap_server import EVENTS, TOKEN, Link, Redcap


@pytest.fixture
def server(monkeypatch):
    monkeypatch.setenv("REDCAP_TOKEN", TOKEN)
    with Redcap() as running:
        yield running


@pytest.fixture
def link(study, server):
    return Link(study, server)


@pytest.fixture
def classic(link, server):
    """Two people, whose first fetch has been accepted."""
    server.enter("P1", device="MOS2E00000001", sent="2024-06-01", sex="1", age="40", full_name="Ada Quill")
    server.enter("P2", device="MOS2E00000002", sent="2024-06-01", sex="2", due_back="2024-06-20")
    fields = {"serial": "device", "mailed": "sent", "due": "due_back", "age": "age", "sex": "sex"}
    link.choose(roster=fields | {"excluded": "unfit", "withdrawn": "left_study"})
    assert link.accept() == ["stored"]
    return link


@pytest.fixture
def longitudinal(link, server):
    """Mailings and diaries repeat within events. Nothing is fetched yet."""
    server.events, server.repeating = dict(EVENTS), {"mailing", "diary"}
    server.groups = {"1": "north_clinic", "2": "south"}
    server.enter("1", "enrolment_arm_1", study_id="P1", sex="1")
    server.enter("1", "baseline_arm_1", unfit=[])
    server.enter("1", "baseline_arm_1", "mailing", 1, device="MOS2E00000001", sent="2024-06-01")
    server.enter("2", "enrolment_arm_1", study_id="P2", sex="2")
    server.enter("2", "baseline_arm_1", "mailing", 1, device="MOS2E00000002", sent="2024-06-01")
    roster = {"visit": "redcap_event_name", "site": "redcap_data_access_group", "serial": "device", "mailed": "sent"}
    link.fields = {"participant": "study_id", "roster": roster | {"sex": "sex", "excluded": "unfit"}}
    link.choose(**link.fields)
    return link
