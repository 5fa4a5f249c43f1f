"""The day's list: what stands on it, that it stands once, and that it leaves when dealt with."""

import sqlite3
from contextlib import closing
from datetime import timedelta

import pytest

from tests.support import agd, configure, gt3x, ingest, load, open_alerts, people, serving
from wearwatch.office import actions, consent, devices, imports, mailings, notes, planning, receiving, reminding
from wearwatch.office.mailing_questions import Entry, UnclearEntry
from wearwatch.office.today import Today
from wearwatch.store.records import reminders
from wearwatch.store.scope import Scope, limited
from wearwatch.web.pages.confirmation import confirmation_for
from wearwatch_schemas.errors import Outdated

COLUMNS = "participant,visit,site,serial,mailed\n"
A, B, C, D = (f"MOS2E0000{n}{n}{n}{n}" for n in (1, 2, 3, 4))


def listed(study, **only):
    today = Today(study)
    today.keep_only(**only)
    return {kind: [task.key.upper() for task in tasks] for kind, tasks in today.tasks.items() if tasks}


def ago(study, days):
    return str(study.today - timedelta(days))


def mail(study, participant, serial, visit=""):
    mailings.record_mailing(study, Entry(participant, serial, study.today, visit=visit), "Kim", is_confirmed=True)


def worn(study, participant, serial, days_ago, worn_days=range(7), visit="Baseline", site="North"):
    load(study, "roster", f"{COLUMNS}{participant},{visit},{site},{serial},{ago(study, days_ago)}\n")
    agd(study.inbox / f"{participant} {days_ago}.agd", participant, serial, worn_days, start=ago(study, days_ago - 2))
    ingest(study)


def test_a_short_wear_stands_once_and_leaves_with_its_alert_when_a_device_is_mailed(study):
    worn(study, "P1", A, 30, range(2))
    assert open_alerts(study) and listed(study) == {"needs_rewear": ["P1"]}
    mail(study, "P1", B)
    assert listed(study) == {} and not open_alerts(study)
    imports.undo(study, None, "Kim", "It was not sent.")
    assert listed(study) == {"needs_rewear": ["P1"]}


@pytest.mark.parametrize("action", ["mail", "exclude", "roster"])
def test_a_set_up_fault_is_part_of_its_visits_task_and_leaves_with_it(new_study, action):
    study = new_study(setup={"sample_rate_hz": 100})
    load(study, "roster", f"{COLUMNS}P1,Baseline,North,{A},2024-06-02\n")
    gt3x(study.inbox / "P1.gt3x", Serial_Number=A)
    ingest(study)
    study.run("update alerts set created_at = created_at - 1")
    faults = study.mapping("select id, code from alerts where state = 'open'")
    assert listed(study) == {"needs_rewear": ["P1"]} and "wrong_sample_rate" in faults.values()
    assert sorted(Today(study).alerts["p1", "Baseline"]) == sorted(faults)
    if action == "mail":
        mail(study, "P1", B, "Baseline")
    elif action == "roster":
        load(study, "roster", f"{COLUMNS}P1,Baseline,North,{B},{study.today}\n")
    else:
        actions.decide(study, "P1", "Baseline", "exclude", "Kim", "Moved away")
    assert listed(study) == {} and not open_alerts(study)


def test_undo_is_not_offered_for_an_earlier_alert_when_this_one_was_closed_meanwhile(study):
    worn(study, "P1", A, 30, range(2))
    worn(study, "P2", B, 30, range(2))
    alert_of = {alert["key"]: alert["id"] for alert in open_alerts(study)}
    actions.acknowledge(study, alert_of["p1"], "Kim")
    assert confirmation_for(study, "Kim").undo == f"/alerts/{alert_of['p1']}/reopen"
    study.run("update alerts set acknowledged_at = acknowledged_at - 60")
    actions.acknowledge(study, alert_of["p2"], "Lee")
    actions.acknowledge(study, alert_of["p2"], "Kim")
    assert confirmation_for(study, "Kim").undo == ""


def stuck_sensor(study, participant, serial):
    path = agd(study.inbox / "stuck.agd", participant, serial, start=ago(study, 28))
    with closing(sqlite3.connect(path)) as file, file:
        file.execute("update data set axis1 = 32767 where rowid between 2000 and 4000")
    ingest(study)


def test_a_fault_of_the_device_is_listed_while_its_file_is_in_question(study):
    load(study, "roster", f"{COLUMNS}P1,Baseline,North,{A},{ago(study, 30)}\nP2,Baseline,North,{B},{ago(study, 30)}\n")
    stuck_sensor(study, "P1", B)
    assert list(listed(study)) == ["question", "fault"]
    codes = {alert["id"]: alert["code"] for alert in open_alerts(study)}
    assert [codes[task.number] for task in Today(study).tasks["fault"]] == ["clipping"]


def test_each_device_that_is_back_stands_once_beside_its_visits_other_task(study):
    rows = [("Baseline", A, 200), ("Month 6", B, 60), ("Month 6", C, 60)]
    load(study, "roster", COLUMNS + "".join(f"P1,{v},North,{serial},{ago(study, days)}\n" for v, serial, days in rows))
    receiving.receive(study, A, "Kim")
    receiving.receive(study, B, "Kim")
    assert listed(study) == {"late": ["P1"], "received": ["P1", "P1"]}
    with serving(study) as service:
        text = service.http.get("/").text
    assert text.count("came back on") == 2


def test_a_fault_of_the_device_stays_until_the_device_is_retired(study):
    load(study, "roster", f"{COLUMNS}P1,Baseline,North,{A},{ago(study, 30)}\n")
    stuck_sensor(study, "P1", A)
    actions.decide(study, "P1", "Baseline", "exclude", "Kim", "Moved away")
    assert listed(study) == {"fault": ["P1"]}
    devices.mark_device(study, A, "retired", "Kim", "Stuck sensor")
    assert listed(study) == {}


def test_a_question_stands_for_the_person_who_waits_for_it(study):
    load(study, "roster", f"{COLUMNS}P1,Baseline,North,{A},{ago(study, 40)}\nP2,Baseline,North,{B},{ago(study, 40)}\n")
    assert listed(study) == {"late": ["P1", "P2"]}
    agd(study.inbox / "x.agd", "P1", B, start=ago(study, 38))
    ingest(study)
    assert list(listed(study)) == ["question"] and len(listed(study)["question"]) == 1


def test_a_file_that_cannot_be_read_stands_once_whether_or_not_it_is_somebodys(study):
    load(study, "roster", f"{COLUMNS}P1,Baseline,North,{A},{ago(study, 10)}\n")
    (study.inbox / "P1.gt3x").write_bytes(b"not a recording")
    (study.inbox / "holiday photo.gt3x").write_bytes(b"nor is this")
    ingest(study)
    found = listed(study)
    assert found["needs_review"] == ["P1"] and len(found["failed"]) == 1 and len(found) == 2


def test_a_late_device_is_a_reminder_then_waits_then_is_late_and_is_gone_once_scanned_in(study):
    configure(study, "reminders", return_days=[0])
    study.sync_settings()
    load(study, "roster", f"{COLUMNS}P1,Baseline,North,{A},{ago(study, 60)}\n")
    assert listed(study) == {"reminder": ["P1"]}
    reminding.record_attempts(study, [reminders.due(study)[0].token], "sent", "Kim")
    assert listed(study) == {"waiting": ["P1"]}
    study.run("update reminders set day = ?", ago(study, 7))
    assert listed(study) == {"late": ["P1"]}
    receiving.receive(study, A, "Kim")
    assert listed(study) == {"received": ["P1"]}


def test_a_note_puts_a_task_off_until_its_date_and_then_brings_it_to_the_top(study):
    load(study, "roster", f"{COLUMNS}P1,Baseline,North,{A},{ago(study, 60)}\nP2,Baseline,North,{B},{ago(study, 50)}\n")
    worn(study, "P3", C, 30)
    note = notes.add_note(study, "P2", "On holiday", study.today + timedelta(5), "Kim")
    notes.add_note(study, "P3", "Send the summary", study.today, "Kim")
    assert listed(study) == {"late": ["P1"], "follow_up": ["P3"], "waiting": ["P2"]}
    study.run("update notes set follow_up = ? where id = ?", str(study.today), note)
    assert listed(study) == {"late": ["P2", "P1"], "follow_up": ["P3"]}


@pytest.fixture
def two_visits(study):
    worn(study, "DUE", A, 180)
    worn(study, "SOON", B, 175, site="South")
    worn(study, "LATER", C, 170)
    planning.save_visit(study, "", "Month 6", None, 182, "Kim")
    return study


def test_a_follow_up_visit_is_listed_a_week_ahead_until_it_is_mailed(two_visits):
    assert listed(two_visits) == listed(two_visits, visit="Month 6") == {"next_visit": ["DUE", "SOON"]}
    assert listed(two_visits, visit="Baseline") == {}
    with limited(two_visits, Scope(("South",))):
        assert listed(two_visits) == {"next_visit": ["SOON"]}
    mail(two_visits, "DUE", D, "Month 6")
    assert listed(two_visits) == {"next_visit": ["SOON"]}


def test_a_follow_up_is_not_listed_if_another_site_mailed_it_or_the_person_withdrew(two_visits):
    load(two_visits, "roster", f"{COLUMNS}DUE,Month 6,South,{D},{two_visits.today}\n")
    consent.withdraw(two_visits, "SOON", "Kim", "By phone")
    with limited(two_visits, Scope(("North",))):
        assert listed(two_visits) == {}
    assert listed(two_visits) == {}


def test_a_visit_that_is_only_enrolled_still_has_to_be_mailed(two_visits):
    load(two_visits, "roster", "participant,visit\nDUE,Month 6\n")
    assert listed(two_visits) == {"next_visit": ["DUE", "SOON"]}


def test_skipping_a_visit_excludes_that_one_alone_and_can_be_undone(two_visits):
    mailings.skip_visit(two_visits, "due", "month 6", "Kim", "In hospital")
    assert listed(two_visits) == {"next_visit": ["SOON"]}
    assert [row[1:3] for row in people(two_visits) if row[0] == "DUE"] == [
        ("Baseline", "valid"),
        ("Month 6", "excluded"),
    ]
    imports.undo(two_visits, None, "Kim", "Home again")
    assert listed(two_visits) == {"next_visit": ["DUE", "SOON"]}
    mail(two_visits, "DUE", D, "Month 6")
    with pytest.raises(Outdated):
        mailings.skip_visit(two_visits, "DUE", "Month 6", "Kim", "In hospital")


def test_a_missed_visit_gives_way_to_the_next(two_visits):
    planning.save_visit(two_visits, "Month 6", "Month 6", None, 90, "Kim")
    planning.save_visit(two_visits, "", "Month 12", None, 185, "Kim")
    tasks = Today(two_visits).tasks["next_visit"]
    assert sorted(task[:2] for task in tasks) == [("due", "Month 12"), ("later", "Month 6"), ("soon", "Month 6")]


def test_a_new_study_has_a_checklist_until_its_first_result(study):
    with serving(study) as service:
        assert service.http.get("/").text.count('unseen">, done') == 0
        load(study, "roster", f"{COLUMNS}P1,Baseline,North,{A},{ago(study, 12)}\n")
        assert service.http.get("/").text.count('unseen">, done') == 1
    worn(study, "P1", A, 12)
    with serving(study) as service:
        text = service.http.get("/").text
    assert 'id="checklist"' not in text and "Nothing to do" in text


def test_a_form_comes_back_to_the_list_but_never_leaves_the_dashboard(study):
    worn(study, "P1", A, 30, range(2))
    form = {"participant": "P1", "serial": B, "mailed": str(study.today)}
    with serving(study) as service:
        answer = service.http.post("/mailing", params={"then": "https://example.org//?site=North"}, data=form)
        assert answer.headers["location"] == "/?site=North"
        study.run("update audit set at = at + 3600")
        text = service.http.get("/").text
    assert "Recorded for P1." in text and "has not used this device before" in text


def test_a_follow_up_that_is_listed_is_mailed_without_a_question_and_an_early_one_is_asked_about(study):
    worn(study, "DUE", A, 84)
    worn(study, "LATER", B, 60)
    planning.save_visit(study, "", "Month 3", None, 91, "Kim")
    assert listed(study) == {"next_visit": ["DUE"]}
    mailings.record_mailing(study, Entry("DUE", A, study.today, visit="Month 3"), "Kim")
    with pytest.raises(UnclearEntry, match="not due for another 31 days"):
        mailings.record_mailing(study, Entry("LATER", B, study.today, visit="Month 3"), "Kim")


def test_someone_who_has_not_been_assessed_yet_is_not_listed(two_visits):
    load(two_visits, "roster", f"{COLUMNS}NEW,Baseline,North,{D},{ago(two_visits, 190)}\n")
    two_visits.run("delete from participants where key = 'new'")
    two_visits.run("update roster set mailing_state = '' where key = 'new'")
    assert listed(two_visits) == {"next_visit": ["DUE", "SOON"]}


def test_a_reminder_is_undone_from_its_message_and_a_new_note_settles_the_one_that_was_due(study):
    configure(study, "reminders", return_days=[0])
    load(study, "roster", f"{COLUMNS}P1,Baseline,North,{A},{ago(study, 60)}\n")
    study.sync_settings()
    due = notes.add_note(study, "P1", "Call again", study.today, "Kim")
    with serving(study) as service:
        service.http.post("/reminders", data={"reminder": reminders.due(study)[0].token, "outcome": "reached"})
        assert listed(study) == {"follow_up": ["P1"]}
        service.http.post("/reminders/undo", data={"participant": "P1"})
        assert listed(study) == {"reminder": ["P1"]}
        holiday = {"participant": "P1", "text": "On holiday", "follow_up": ago(study, -14), "note": due}
        service.http.post("/notes", data=holiday)
    assert listed(study) == {"waiting": ["P1"]}
