"""Studies that the two released formats really wrote, by tests/formats/eventful_study.py."""

import json

import pytest

from tests.service.store.test_storage import stored_study
from tests.support import add_account, cli, people, serving, signed_in, table
from wearwatch import Study
from wearwatch.office import actions

CHANGED = {"MISTYPED": "needs_review", "SECOND": "needs_review", "UNWORN": "expected"}
CHANGED_BY_FORMAT = {"0001_eventful": CHANGED | {"HOLDER": "needs_review"}, "0007_eventful": CHANGED}


@pytest.mark.parametrize("name", CHANGED_BY_FORMAT)
def test_the_upgrade_lists_whose_status_it_changes_and_keeps_all_else(tmp_path, name):
    folder, changed = stored_study(name, tmp_path), CHANGED_BY_FORMAT[name]
    before = {table: rows for table, (_, rows) in json.loads((folder / "expected.json").read_text("utf-8")).items()}
    settings = (folder / "study.toml").read_text("utf-8")
    first, second = cli(folder, "status"), cli(folder, "upgrade")
    assert f"changed the status of {len(changed)} visits" in first.stderr and not second.stderr
    assert all(f"- {person}." in first.stderr and person in second.stdout for person in changed)
    with Study(folder) as study:
        wanted = [
            (r["participant"], r["visit"], changed.get(r["participant"], r["status"])) for r in before["participants"]
        ]
        assert [row[:3] for row in people(study)] == wanted
        assert {row["participant"] for row in table(study, "audit") if row["action"] == "upgrade"} == set(changed)
        # The first release exported none of these.
        for kept in ("mailings", "diary", "notes") if before["mailings"] else ():
            rows = zip(table(study, kept), before[kept], strict=True)
            assert all({column: row[column] for column in old} == old for row, old in rows)
        assert len(table(study, "recordings")) == len(before["recordings"])
        assert len(table(study, "days")) == len(before["days"])
    assert (folder / "study.toml").read_text("utf-8") == settings


def test_an_earlier_decision_can_still_be_undone_and_the_dashboard_lists_the_changes(tmp_path):
    folder = stored_study("0007_eventful", tmp_path)
    cli(folder, "upgrade")
    with Study(folder) as study:
        add_account(study, "Kim", "viewer")
        actions.decide(study, "ACCEPTED", None, None, "Kim", "a slip")
        assert people(study)[0] == ("ACCEPTED", "Baseline", "needs_rewear", 3)
    settings = (folder / "study.toml").read_text("utf-8")
    (folder / "study.toml").write_text(settings[: settings.rindex("[[alerts.routes]]")], "utf-8")
    with serving(folder) as service, signed_in(service, "Kim") as http:
        assert "changed the status of 3 visits" in http.get("/").text
        assert "from valid to expected" in http.get("/upgrade").text
