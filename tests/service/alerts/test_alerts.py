import shutil
import sqlite3

import pytest

from tests.receivers import Mailbox, Webhook
from tests.support import add_route, cli, count_file, gt3x, ingest, load, read_headers, serving, wait_for
from wearwatch.alerts import messages
from wearwatch.office import actions
from wearwatch.store.results import queries

QUICK = {"gather_seconds": 0.1, "retry_seconds": 0.2}


def wrong_rate(study, n):
    return gt3x(study.inbox / f"{n}.gt3x", Subject_Name=f"P{n}", Serial_Number=f"MOS2E{n:08}")


@pytest.fixture
def study(new_study):
    return new_study(
        setup={"sample_rate_hz": 100},
        severity=dict.fromkeys(("too_short", "too_few_days", "never_worn"), "info"),
        alerts=QUICK,
    )


def flush(study):
    due = messages.due_messages(study, at_once=True)
    for message in due:
        messages.record_delivery(study, message, "")
    return {message.route.name: message for message in due}


def test_nothing_is_sent_by_default(study):
    wrong_rate(study, 1)
    ingest(study)
    assert queries.open_alerts(study) == 1 and not study.one("select 1 from outbox")
    assert "no alert route" in cli(study, "test-alert", expect=2).stderr


def test_routing_by_severity_and_site(study):
    add_route(study, "all", "unused")
    add_route(study, "errors", "unused", severity="error")
    add_route(study, "north", "unused", sites=["north"])
    load(study, "roster", "participant,site,due\nP1,South,\nP2,North,2024-01-01\n")
    wrong_rate(study, 1)
    ingest(study)
    found = {name: ("P1" in message.body, "overdue" in message.body) for name, message in flush(study).items()}
    assert found == {"all": (True, True), "errors": (True, False), "north": (False, True)}


def test_reprocessing_copies_and_other_exports_send_nothing_again(study):
    add_route(study, "all", "unused")
    path = wrong_rate(study, 1)
    ingest(study)
    assert len(flush(study)) == 1
    actions.acknowledge(study, 1, "coordinator")
    actions.reprocess(study, 1, "coordinator")
    shutil.copy(path, study.inbox / "copy.gt3x")
    gt3x(study.inbox / "deflated.gt3x", deflate=True)
    ingest(study)
    assert flush(study) == {} and queries.open_alerts(study) == 0


def test_the_outbox_is_written_in_the_results_own_transaction(study):
    add_route(study, "all", "unused")
    study.run("create temp trigger refuse before insert on outbox begin select raise(abort, 'refused'); end")
    wrong_rate(study, 1)
    with pytest.raises(sqlite3.IntegrityError):
        read_headers(study)
    assert not study.one("select 1 from flags union all select 1 from alerts union all select 1 from measurements")


def test_one_sites_repeated_fault_becomes_one_alert(study):
    add_route(study, "all", "unused")
    load(study, "roster", "participant,site\n" + "".join(f"P{n},{'North' if n < 5 else 'South'}\n" for n in range(6)))
    for n in (0, 1, 2, 5):
        wrong_rate(study, n)
    ingest(study)
    body = flush(study)["all"].body
    assert body.count("Wrong sample rate") == 2 and "from North" in body and "still in the mail" in body
    wrong_rate(study, 3)
    ingest(study)
    site_alert, other = queries.alerts(study)[0]
    assert (flush(study), site_alert["devices"], other["participant"]) == ({}, 4, "P5")
    actions.acknowledge(study, site_alert["id"], "coordinator")
    assert study.value("select count(*) from alerts where state = 'open'") == 1


def test_retries_back_off(study):
    add_route(study, "all", "unused")
    wrong_rate(study, 1)
    ingest(study)
    (message,), waits = messages.due_messages(study, at_once=True), []
    for _ in range(16):
        messages.record_delivery(study, message, "down")
        waits.append(study.value("select next_try_at - due_at from outbox"))
    assert waits[10] - waits[9] == pytest.approx(0.2 * 2**9, rel=0.1) and waits[-1] < 3700
    assert messages.due_messages(study) == [] and "down" in messages.failing_routes(study)[0]


def test_email_outlasts_an_outage_and_a_restart(study):
    mailbox = Mailbox()
    add_route(study, "mail", mailbox.url)
    gt3x(study.inbox / "a.gt3x", Subject_Name="<b>x</b>\rBcc: other@example.org")
    with serving(study) as service:
        wait_for(lambda: "could not be sent" in service.problems())
    with mailbox, serving(study):
        wait_for(lambda: study.value("select sent_at from outbox"))
    (mail,) = mailbox.messages
    assert mail["Subject"] == "[wearwatch] 1 alert: Wrong sample rate" and mail["Bcc"] is None
    assert "Recorded at 30 Hz" in mail.get_body(("plain",)).get_content()
    assert mail.get_body(("html",)) is None


def test_a_webhook_outlasts_an_outage_and_its_secret_stays_secret(study):
    secret = {"HOOK_TOKEN": "s3cret-t0ken"}
    with Webhook() as hook:
        add_route(study, "hook", hook.url + "/${HOOK_TOKEN}")
        assert "HOOK_TOKEN is not set" in cli(study, "test-alert", expect=1).stdout
        hook.is_down = True
        wrong_rate(study, 1)
        with serving(study, env=secret) as service:
            wait_for(lambda: hook.refused >= 2)
            shown = "".join(
                service.http.get(path).text
                for path in ("/", "/alerts", "/api/status", "/metrics", "/api/export/settings")
            )
            hook.is_down = False
            wait_for(lambda: hook.messages)
        cli(study, "test-alert", "hook", env=secret)
    assert "could not be sent" in shown and "s3cret" not in shown + service.log + "".join(study.db.iterdump())
    assert [(m["path"], "P1" in m["message"], "Test" in m["title"]) for m in hook.messages] == [
        ("/s3cret-t0ken", True, False),
        ("/s3cret-t0ken", False, True),
    ]


def test_a_backlog_of_a_thousand_files_gives_a_digest(new_study):
    study = new_study(alerts={"gather_seconds": 1})
    for n in range(1000):
        count_file(study.inbox / f"P{n}.csv", days=0.01, serial=f"MOS2E{n:08}")
    with Webhook() as hook:
        add_route(study, "hook", hook.url)
        with serving(study):
            wait_for(lambda: study.value("select count(sent_at) from outbox") == 1000, 600)
    assert (
        len(hook.messages) <= 3
        and "Digest of" in hook.messages[0]["title"]
        and "more are on the dashboard" in hook.text
    )
