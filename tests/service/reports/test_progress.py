import re
from datetime import datetime, timedelta

import pytest

from tests.receivers import Webhook
from tests.support import add_route, agd, cli, ingest, load, serving, wait_for
from wearwatch.alerts import schedule
from wearwatch.office import actions
from wearwatch.reports.progress import load_progress, progress_text
from wearwatch.store.scope import Scope, limited

ROSTER = """participant,visit,site,serial,mailed,due
N1,1,North,MOS2E00000001,2024-06-01,2024-06-20
N2,1,North,MOS2E00000002,2024-06-02,2024-06-20
N2,1,North,MOS2E00000003,2024-06-12,2024-06-30
N1,2,North,MOS2E00000001,2024-12-02,2099-01-01
S1,1,South,MOS2E00000004,2024-06-03,2024-06-24
"""


@pytest.fixture
def study(new_study):
    study = new_study(setup={"longest_epoch_seconds": 30}, alerts={"progress_hour": 0})
    load(study, "roster", ROSTER)
    agd(study.inbox / "N1.agd", "N1", "MOS2E00000001")
    agd(study.inbox / "N2.agd", "N2", "MOS2E00000002", worn_days=[])
    ingest(study)
    return study


def test_the_counts_by_site_and_week(study):
    everyone, north, south = load_progress(study).sites
    assert north.weeks == {
        "2024-12-02": {"mailed": 1},
        "2024-06-24": {"overdue": 1},
        "2024-06-10": {"mailed": 1, "rewears": 1, "returned": 2, "valid": 1},
        "2024-05-27": {"mailed": 2},
    }
    assert south.totals == {"mailed": 1, "overdue": 1} and everyone.totals == north.totals + south.totals
    assert (north.return_days[1], south.return_days) == (8.5, [])
    assert (north.faults, south.faults) == ([("Exported with wrong settings", 2)], [])
    assert load_progress(study, weeks=1).sites[1].totals == north.totals
    with limited(study, Scope(visit="2")):
        assert [site.totals for site in load_progress(study).sites] == [{"mailed": 1}]


def test_people_and_visits_are_counted_apart(study):
    load(study, "roster", "participant,visit,site\nN2,2,South\n")
    sites = load_progress(study).sites
    assert [(site.people, site.visits) for site in sites] == [(3, 5), (2, 3), (2, 2)]
    assert "People: 3. Visits: 5." in progress_text(study)


def test_what_changed_in_the_last_week(study):
    study.run("update status_changes set at = at - 8 * 86400")
    study.set_meta("changes_since", "0")
    actions.decide(study, "S1", "1", "exclude", "Kim", "moved")
    for verdict in ("exclude", None):
        actions.decide(study, "N1", "1", verdict, "Kim", "a slip")
    moves = load_progress(study).moves
    assert {move: [own.participant for own in visits] for move, visits in moves.items()} == {
        ("overdue", "excluded"): ["S1"]
    }


def test_both_reports_can_be_limited(study, tmp_path):
    def report(*options, expect=0):
        done = cli(study, "report", "--output", tmp_path / "r.html", *options, expect=expect)
        return done.stderr if expect else (tmp_path / "r.html").read_text("utf-8")

    assert "South" in report("--progress") and "South" not in report("--progress", "--site", "north")
    assert "North" not in (south := report("--site", "South")) and "South" in south
    assert "there are North, South" in report("--progress", "--site", "Nroth", expect=2)


def test_the_tables_of_one_visit_name_it(study, tmp_path):
    load(study, "roster", "participant,visit\nN1,Month 6\n")
    cli(study, "report", "--visit", "Month 6", "--output", tmp_path / "r.html", "--tables", tmp_path / "tables")
    rows = (tmp_path / "tables" / "flow.csv").read_text("utf-8").splitlines()[1:]
    assert {row.split(",")[0] for row in rows} == {"Month 6"}


def test_it_is_sent_once_a_week_and_names_nobody(study):
    weekday = f"{datetime.combine(study.today - timedelta(1), datetime.min.time()):%A}".lower()
    with Webhook() as hook:
        add_route(study, "weekly", hook.url, severity="none", progress=weekday, sites=["South"])
        (route,) = study.settings.alerts.routes
        assert schedule.due_day(study, route) == study.today - timedelta(1)
        with serving(study):
            wait_for(lambda: hook.messages and not schedule.due_day(study, route))
    assert len(hook.messages) == 1 and "South: mailed 1, returned 0" in hook.text
    assert not re.search("S1|North", hook.text)
    schedule.record_sent(study, route, study.today - timedelta(8))
    assert schedule.due_day(study, route)
