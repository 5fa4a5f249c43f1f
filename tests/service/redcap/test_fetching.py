"""Rosters and diaries from the stand-in for REDCap."""

import pytest

from tests.support import cli, count_file, ingest, load, statuses, table
from wearwatch.office import consent, imports
from wearwatch.office.redcap.review import Overtaken
from wearwatch.office.redcap.setup import UnfitFields
from wearwatch.store.records import diary, redcap, roster, uploads
from wearwatch.text.clock import minute_text

NIGHT = {"evening_date": "night", "bed_start": "to_bed", "bed_end": "got_up"}


def mailings(study, key, *names):
    return [tuple(str(getattr(own, name) or "") for name in names) for own in roster.of_participant(study, key)]


def nights(study, key):
    return [(minute_text(own.start_s), minute_text(own.end_s)) for own in diary.as_uploaded(study, key)]


def stored_text(study):
    return "\n".join(study.db.iterdump())


def test_the_first_fetch_waits_and_keeps_nothing_of_anyone(study, server, link):
    server.enter("P771", device="MOS2E00000771", sent="2024-06-01")
    link.choose(roster={"serial": "device", "mailed": "sent"})
    assert link.fetch() == ["waiting"] and redcap.waiting_parts(study) and "first time" in link.concerns()
    assert "P771" not in stored_text(study) and "MOS2E" not in stored_text(study)
    assert link.accept() == ["stored"] and not redcap.waiting_parts(study)
    assert [(row["file"], row["who"]) for row in uploads.page(study, 9, 0)[0]] == [("REDCap roster", "ann")]


def test_only_chosen_fields_are_asked_for_and_codes_become_labels(study, server, classic):
    asked = {value for form in server.requests for name, value in form.items() if name.startswith("fields[")}
    assert asked == {"record_id", "device", "sent", "due_back", "age", "sex", "unfit", "left_study"}
    assert mailings(study, "p1", "sex", "mailed") + mailings(study, "p2", "sex") == [
        ("female", "2024-06-01"),
        ("male",),
    ]
    server.enter("P2", unfit=["-2"], age="-99")
    assert classic.fetch() == ["stored"] and mailings(study, "p2", "excluded", "age") == [("Pregnant", "")]
    server.enter("P1", sex="7")
    assert classic.fetch() == ["waiting"] and "sex has the code 7" in classic.concerns()


def test_a_change_is_one_upload_and_no_change_is_none(study, server, classic):
    assert classic.fetch() == classic.fetch() == ["unchanged"] and uploads.last_number(study) == 1
    assert len(redcap.recent(study, 9)) == 2
    server.enter("P3")
    assert classic.fetch() == ["stored"] and uploads.participants(study, 2) == {"p3": "P3"}
    server.enter("P3", device="MOS2E00000003", sent="2024-06-02")
    assert classic.fetch() == ["stored"] and mailings(study, "p3", "serial") == [("MOS2E00000003",)]


def test_an_undone_upload_stays_undone_until_a_person_says_otherwise(study, server, classic):
    server.enter("P3", device="MOS2E00000003", sent="2024-06-02")
    classic.fetch()
    imports.undo(study, 2, "ann")
    server.enter("P1", age="41")
    assert classic.fetch() == ["stored"] and classic.fetch() == ["unchanged"] and not mailings(study, "p3")
    assert "undone: 1 participant" in redcap.latest(study, "roster")["message"]
    assert "Added for P3" in classic.review(is_everyone=True).report.changes[0]
    server.enter("P3", age="30")
    assert classic.fetch() == ["waiting"] and "undone, for: P3 (upload 2)" in classic.concerns()
    assert classic.accept() == ["stored"] and mailings(study, "p3", "age") == [("30.0",)]


def test_a_correction_made_here_is_not_replaced_without_asking(study, server, classic):
    load(study, "roster", "participant,serial,mailed\nP1,MOS2E00000009,2024-06-01\n")
    assert classic.fetch() == ["unchanged"]
    server.enter("P1", age="41")
    assert classic.fetch() == ["waiting"] and "corrected in wearwatch, for: P1 (upload 2)" in classic.concerns()
    server.enter("P1", device="MOS2E00000009")
    classic.accept()
    assert mailings(study, "p1", "serial", "age") == [("MOS2E00000009", "41.0")]


def test_an_accepted_warning_holds_up_nothing_but_a_new_one_does(study, server, classic):
    server.enter("P2", age="400")
    assert classic.fetch() == ["waiting"] and 'In REDCap, P2: age is "400"' in classic.concerns()
    assert classic.accept() == ["unchanged"] and uploads.last_number(study) == 1
    server.data = {("P0", "", "", ""): {"age": "20"}} | server.data
    assert classic.fetch() == ["stored"] and len(classic.review().known) == 1
    server.enter("P1", age="500")
    assert classic.fetch() == ["waiting"] and "P2" not in classic.concerns()


def test_what_is_accepted_is_what_was_seen(study, server, classic):
    server.enter("P1", left_study="1")
    seen = classic.review().digest
    server.enter("P2", left_study="1")
    with pytest.raises(Overtaken):
        classic.accept(digest=seen)
    assert uploads.last_number(study) == 1 and "excluded" not in statuses(study, "participants").values()


def test_a_second_withdrawal_is_not_taken_for_the_first(study, server, classic):
    server.enter("P1", left_study="1")
    assert classic.fetch() == ["waiting"] and classic.accept() == ["stored"]
    server.enter("P1", left_study="0")
    assert classic.fetch() == ["waiting"] and "stay withdrawn" in classic.concerns()
    assert classic.accept() == ["unchanged"]
    consent.reinstate(study, "P1", "she came back", "ann")
    assert classic.fetch() == ["unchanged"] and statuses(study, "participants")["P1"] != "excluded"
    server.enter("P1", left_study="1")
    assert classic.fetch() == ["waiting"] and "recorded as withdrawn" in classic.concerns()


def test_an_empty_field_clears_only_what_redcap_gave(study, server, classic):
    server.enter("P1", age="")
    server.enter("P2", due_back="")
    assert classic.fetch() == ["stored"] and mailings(study, "p1", "age") == mailings(study, "p2", "due") == [("",)]
    assert classic.fetch() == ["unchanged"]
    load(study, "roster", "participant,age\nP2,55\n")
    server.enter("P2", sex="1")
    classic.accept()
    assert mailings(study, "p2", "age", "sex") == [("55.0", "female")]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda server: server.delete("P1"), "the record"),
        (lambda server: server.enter("P1", device="", sent=""), "the mailing (device MOS2E00000001"),
        (lambda server: server.enter("P1", device=""), "the mailing (device MOS2E00000001"),
        (lambda server: server.enter("P1", device="MOS2E00000008", sent="2024-07-01"), "the mailing"),
        (lambda server: server.enter("P1", unfit=[]), "the exclusion"),
    ],
)
def test_what_redcap_no_longer_has_is_kept_and_told_once(study, server, classic, change, words):
    server.enter("P1", unfit=["1"])
    classic.fetch()
    change(server)
    assert classic.fetch() == ["waiting"] and f"For P1, REDCap no longer has {words}" in classic.concerns()
    classic.accept()
    assert classic.fetch() == ["unchanged"]
    assert mailings(study, "p1", "serial", "excluded")[0] == ("MOS2E00000001", "In plaster")


def test_a_field_that_is_no_longer_fetched_keeps_its_values(study, classic):
    classic.choose(roster={"serial": "device", "mailed": "sent"})
    assert classic.fetch() == ["unchanged"] and mailings(study, "p1", "age", "sex") == [("40.0", "female")]


def test_a_diary_with_a_form_for_each_event(study, server, link):
    server.repeating = {"log"}
    server.fields += [("what", "log", "radio", "1, Not worn | 2, Nap")]
    server.fields += [(name, "log", "text", "datetime_dmy") for name in ("began", "ended")]
    server.enter("P1")
    server.enter("P1", "", "log", 1, what="1", began="2024-06-03 10:00", ended="2024-06-03 11:00")
    link.choose(diary=[{"event": "what", "start": "began", "end": "ended"}])
    link.accept("diary")
    assert diary.as_uploaded(study, "p1")[0].event == "nonwear"
    assert nights(study, "p1") == [("2024-06-03 10:00", "2024-06-03 11:00")]


def test_an_erased_persons_data_do_not_come_back(study, server, classic):
    consent.erase(study, "P1", "she asked", "ann")
    server.enter("P1", device="MOS2E00000077", age="400")
    server.enter("P2", age="33")
    assert classic.fetch() == ["stored"] and "P1" not in repr(classic.review(is_everyone=True))
    assert "MOS2E00000077" not in stored_text(study) and mailings(study, "p1", "sex", "age") == [("", "")]


def test_ids_that_differ_in_zeros_stay_two_people(study, server, classic):
    server.enter("007", age="70")
    classic.fetch()
    server.enter("7", age="17")
    assert classic.fetch() == ["stored"]
    assert mailings(study, "007", "age") + mailings(study, "7", "age") == [("70.0",), ("17.0",)]


def test_events_are_visits_groups_are_sites_and_instances_are_mailings(study, server, longitudinal):
    server.enter("1", "baseline_arm_1", "mailing", 2, device="MOS2E00000003", sent="2024-06-25")
    server.enter("1", "month_6_arm_1", "mailing", 1, device="MOS2E00000004", sent="2024-12-01")
    server.enter("1", "month_6_arm_1", unfit=["1"])
    longitudinal.accept()
    assert mailings(study, "p1", "visit", "site", "serial", "sex", "excluded") == [
        ("Baseline", "north_clinic", "MOS2E00000001", "female", ""),
        ("Baseline", "north_clinic", "MOS2E00000003", "female", ""),
        ("Month 6", "north_clinic", "MOS2E00000004", "female", "In plaster"),
    ]
    server.enter("3", "enrolment_arm_1", study_id="P3")
    server.enter("4", "enrolment_arm_1", sex="1")
    assert longitudinal.fetch() == ["stored"] and mailings(study, "p3", "visit") == [("Baseline",)]
    assert longitudinal.fetch() == ["unchanged"] and len(statuses(study, "participants")) == 3


def test_a_name_that_the_study_lacks_is_asked_about_once(study, server, longitudinal):
    load(study, "roster", "participant,visit,site\nP8,Wave 1,North Clinic\nP9,Wave 1,Southside\n")
    assert [question.name for question in longitudinal.review().report.questions] == ["south", "Baseline"]
    with pytest.raises(Overtaken):
        longitudinal.accept()
    longitudinal.accept(answers={("site", "south"): "Southside", ("visit", "Baseline"): "Wave 1"})
    assert longitudinal.fetch() == ["unchanged"]
    server.enter("2", "enrolment_arm_1", sex="1")
    assert longitudinal.fetch() == ["stored"]
    assert mailings(study, "p1", "site") + mailings(study, "p2", "site", "visit") == [
        ("North Clinic",),
        ("Southside", "Wave 1"),
    ]


def test_records_that_share_an_id_or_lack_one_are_left_out(study, server, longitudinal):
    server.enter("2", "enrolment_arm_1", study_id="p1")
    server.enter("5", "baseline_arm_1", "mailing", 1, device="MOS2E00000005")
    review = longitudinal.review()
    assert not review.report.changed
    assert "several records have the ID" in review.concerns[0] and "empty in 1 record" in review.concerns[-1]


def test_a_diary_grows_by_itself_and_a_deleted_night_waits(study, server, longitudinal):
    def night(instance, day, event="baseline_arm_1"):
        server.enter("1", event, "diary", instance, night=day, to_bed="23:00", got_up="07:00")

    night(1, "2024-06-03")
    longitudinal.choose(**longitudinal.fields, diary=[NIGHT])
    assert longitudinal.accept() == ["stored", "waiting"] and longitudinal.accept("diary") == ["stored"]
    night(2, "2024-06-04")
    server.enter("2", "baseline_arm_1", "diary", 1, night="2024-06-03", to_bed="00:30", got_up="08:00")
    assert longitudinal.fetch() == ["unchanged", "stored"]
    assert nights(study, "p2") == [("2024-06-04 00:30", "2024-06-04 08:00")]

    del server.data["1", "baseline_arm_1", "diary", 2]
    assert longitudinal.fetch()[1] == "waiting" and "would be dropped, for: P1" in longitudinal.concerns("diary")
    longitudinal.accept("diary")
    assert nights(study, "p1") == [("2024-06-03 23:00", "2024-06-04 07:00")]

    count_file(study.inbox / "P1.csv", serial="MOS2E00000001", hours=(7, 23))
    ingest(study)
    server.enter("1", "month_6_arm_1", "mailing", 1, device="MOS2E00000004", sent="2024-12-01")
    longitudinal.accept(answers={("visit", "Month 6"): "Month 6"})
    night(1, "2024-12-03", "month_6_arm_1")
    assert ["disagree about wear" in text for text in longitudinal.review("diary").concerns] == [True]
    longitudinal.accept("diary")
    night(2, "2024-12-04", "month_6_arm_1")
    assert longitudinal.fetch() == ["unchanged", "stored"]
    night(3, "2023-12-04", "month_6_arm_1")
    assert longitudinal.fetch()[1] == "waiting" and "match no recording" in longitudinal.concerns("diary")


def test_a_form_with_several_days_leaves_an_uploaded_diary_alone(study, server, link):
    load(study, "roster", "participant\nP1\n")
    load(study, "diary", "participant,event,start,end\nP1,sleep,2024-05-01 23:00,2024-05-02 07:00\n")
    server.enter("P1", night="2024-06-04", to_bed="23:00", got_up="07:00")
    server.enter("P1", night_2="2024-06-05", to_bed_2="22:00", got_up_2="06:00")
    first = {"morning_date": "night", "bed_start": "to_bed", "bed_end": "got_up"}
    link.choose(diary=[first, {holds: f"{name}_2" for holds, name in first.items()}])
    link.accept("diary")
    assert [start for start, _ in nights(study, "p1")] == ["2024-05-01 23:00", "2024-06-03 23:00", "2024-06-04 22:00"]
    server.enter("P1", night_2="", to_bed_2="", got_up_2="")
    assert link.fetch() == ["waiting"] and "no longer has 1 diary row" in link.concerns("diary")


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({"roster": {"site": "full_name"}}, "identifier"),
        ({"participant": "email", "roster": {"age": "age"}}, "contact details"),
        ({"roster": {"age": "years"}}, 'no field "years"'),
        ({"roster": {"mailed": "sent", "due": "sent"}}, "Choose it for one"),
        ({"roster": {"visit": "redcap_event_name"}}, "no events"),
        ({"diary": [{"bed_start": "to_bed", "bed_end": "got_up"}]}, "have no dates"),
        ({"diary": [{"evening_date": "night", "bed_start": "to_bed"}]}, 'also needs "Out of bed"'),
        ({"roster": {"serial": "device"}, "statuses": {"status": "device"}}, "cannot be written to"),
        ({"statuses": {"status": "record_id"}}, "cannot be written to"),
        ({"statuses": {"status": "sex"}}, "Needs re-wear"),
    ],
)
def test_fields_that_will_not_do_are_refused(study, link, fields, words):
    with pytest.raises(UnfitFields, match=words):
        link.choose(**fields)
    assert not redcap.parts_in_use(study)


def test_the_schedule(study, server, classic, monkeypatch):
    assert not redcap.is_due(study)
    now = redcap.time.time()
    monkeypatch.setattr(redcap.time, "time", lambda: now + 3601)
    assert redcap.is_due(study)
    classic.fetch()
    assert not redcap.is_due(study)


def test_the_commands(study, server, classic):
    server.enter("P1", left_study="1")
    assert "redcap review roster" in cli(study, "redcap", "fetch", expect=1).stdout
    shown = cli(study, "redcap", "review", "roster").stdout
    assert "recorded as withdrawn" in shown
    assert "Review it again" in cli(study, "redcap", "review", "roster", "--accept", "abc", expect=2).stderr
    assert "stored as upload 2" in cli(study, "redcap", "review", "roster", "--accept", shown.split()[-1]).stdout
    assert table(study, "participants")[0]["status"] == "excluded"
    assert "is not set" in cli(study, "redcap", "fetch", expect=2, env={"REDCAP_TOKEN": ""}).stderr
