"""Slips in a whole study. S-numbers are rows of the shared cases."""

from datetime import date

import pytest

from tests.support import agd, cli, exported, flags, ingest, load, number_of, people, table
from wearwatch.office import actions, assessing, consent, planning, questions
from wearwatch_schemas.errors import WearwatchError

X, Y, Z = "MOS2E11110001", "MOS2E22220002", "MOS2E33330003"
ROSTER, VISITS = "participant,serial,mailed\n", "participant,visit,serial,mailed\n"
WEEK = range(2, 9)


def download(study, subject, serial, start="2024-06-03", worn_days=WEEK, days=12):
    """Returns the recording's number. The file's name holds no ID."""
    name = f"{len(list(study.inbox.iterdir()))}/{serial}.agd"
    agd(study.inbox / name, subject, serial, worn_days, days, start)
    ingest(study)
    return number_of(study, name)


def status(study):
    return {(name, visit): status for name, visit, status, _ in people(study)}


def counted(study, participant):
    return [row["date"] for row in table(study, "days", participant=participant, counted=True) if row["valid"]]


def first_explanation(study):
    (question,) = questions.open_questions(study)
    first = question.explanations[0]
    return first.participant, first.visit, *first.slips


def agree(study, slip=None):
    (question,) = questions.open_questions(study)
    rank = next(n for n, own in enumerate(question.explanations, 1) if not slip or slip in own.slips)
    questions.answer(study, question.recording, rank, "Kim")
    assessing.catch_up(study)
    assert not questions.open_questions(study)


def mailings(study):
    return [(row["participant"], row["visit"], row["serial"], row["mailed"]) for row in table(study, "mailings")]


@pytest.mark.parametrize("ids", [("A1", "B7"), ("", "")])
def test_s1_the_next_mailing_dated_a_month_early_costs_nobody_a_rewear(study, ids):
    load(study, "roster", f"{ROSTER}A1,{X},2024-06-03\nB7,{X},2024-06-09\n")
    download(study, ids[0], X)
    assert status(study)["A1", "1"] in ("valid", "needs_review")
    download(study, ids[1], X, "2024-07-09")
    assert status(study) == {("A1", "1"): "valid", ("B7", "1"): "needs_review"}
    assert first_explanation(study) == ("B7", "1", "wrong_month")
    agree(study)
    assert set(status(study).values()) == {"valid"} and mailings(study)[1][3] == "2024-07-09"


@pytest.mark.parametrize("was_downloaded", [True, False])
@pytest.mark.parametrize(("subject", "serial"), [("A1", X), ("", X), ("A1", "")])
def test_s2_a_recording_is_cut_between_two_wearers(study, subject, serial, was_downloaded):
    load(study, "roster", f"{ROSTER}A1,{serial},2024-06-03\nB7,{serial},2024-06-20\n")
    if was_downloaded:
        download(study, subject, X)
    both = download(study, subject, X, worn_days=[*WEEK, *range(20, 27)], days=30)
    assert status(study) == {("A1", "1"): "valid" if was_downloaded else "needs_review", ("B7", "1"): "needs_review"}
    assert first_explanation(study) == ("B7", "1", "not_set_up_anew")
    before = people(study)
    agree(study)
    assert counted(study, "A1") == [f"2024-06-{day:02}" for day in range(5, 12)]
    assert counted(study, "B7") == [f"2024-06-{day}" for day in range(23, 30)]
    times = {name: [row["time"][:10] for row in table(study, "counts", participant=name)] for name in ("A1", "B7")}
    assert max(times["A1"]) < "2024-06-20" == min(times["B7"])
    assert table(study, "recordings", participant="B7")[0]["cut_on"] == "2024-06-20"
    questions.undo_answer(study, both, "Kim")
    assert people(study) == before and len(table(study, "recordings")) == 1 + was_downloaded


def test_assigning_a_recording_of_two_wearers_never_gives_one_the_others_days(study):
    load(study, "roster", f"{ROSTER}A1,{X},2024-06-03\nB7,{X},2024-06-20\n")
    both = download(study, "A1", X, worn_days=[*WEEK, 20, 21], days=30)
    cli(study, "assign", both, "B7")
    assert people(study) == [("A1", "1", "valid", 7), ("B7", "1", "needs_rewear", 2)]


def test_a_cut_recording_survives_reprocessing_and_is_erased_with_either_wearer(study):
    load(study, "roster", f"{ROSTER}A1,{X},2024-06-03\nB7,{X},2024-06-20\n")
    both = download(study, "A1", X, worn_days=[*WEEK, *range(20, 27)], days=30)
    agree(study)
    actions.reprocess(study, both, "Kim")
    ingest(study)
    assert people(study) == [("A1", "1", "valid", 7), ("B7", "1", "valid", 7)]
    with pytest.raises(WearwatchError, match="holds their days too"):
        consent.erase(study, "A1", "Kim", "asked")
    consent.erase(study, "B7", "Kim", "asked")
    assert people(study)[0] == ("A1", "1", "valid", 7) and not counted(study, "B7")


@pytest.mark.parametrize(("subject", "serials"), [("A1", (X, Y)), ("", (X, Y)), ("A1", ("", ""))])
def test_s3_a_clock_a_year_behind_is_moved_by_whole_days(study, subject, serials):
    load(study, "roster", f"{VISITS}A1,1,{serials[0]},2024-06-03\nA1,2,{serials[1]},2025-06-20\n")
    download(study, subject, X)
    download(study, subject, Y, "2024-06-20")
    assert status(study) == {("A1", "1"): "valid", ("A1", "2"): "needs_review"}
    assert first_explanation(study)[:2] == ("A1", "2")
    agree(study, "wrong_clock")
    assert set(status(study).values()) == {"valid"} and counted(study, "A1")[7] == "2025-06-22"
    moved = table(study, "recordings")[1]
    assert (moved["clock_moved_days"], moved["start"]) == (365, "2025-06-20T00:00:00+00:00")
    assert table(study, "counts")[-1]["time"][:10] == "2025-07-01" and "clock_moved" in flags(study)


@pytest.mark.parametrize("subject", ["A1", ""])
def test_s4_a_mailing_dated_a_year_early_is_offered_its_date(study, subject):
    load(study, "roster", f"{VISITS}A1,1,{X},2024-06-03\nA1,2,{Y},2024-06-20\nB7,1,{Z},2025-06-20\n")
    download(study, subject, X)
    download(study, subject, Y, "2025-06-20")
    assert status(study)["A1", "2"] == "needs_review" and first_explanation(study) == ("A1", "2", "wrong_year")
    agree(study)
    assert status(study)["A1", "2"] == "valid" and ("A1", "2", Y, "2025-06-20") in mailings(study)


def test_s5_one_mailing_gives_one_wear(study):
    load(study, "roster", f"{ROSTER}A1,{X},2024-06-03\nB7,,\n")
    download(study, "", X, worn_days=[])
    second = download(study, "", X, "2024-06-18")
    assert not counted(study, "A1") and first_explanation(study) == ("", "", "unknown_wearer")
    with pytest.raises(WearwatchError, match="Name the participant"):
        questions.answer(study, second, 1, "Kim")
    cli(study, "answer", second, "--participant", "B7", "--why", "her envelope")
    assert status(study) == {("A1", "1"): "needs_rewear", ("B7", "1"): "valid"}


@pytest.mark.parametrize(
    ("row", "slip"),
    [
        ("MOS2E11110007,2024-06-03", "mistyped_serial"),
        (f"{X},2024-07-03", "wrong_month"),
        (f"{X},2023-06-03", "wrong_year"),
    ],
)
def test_s6_a_file_and_a_mailing_are_offered_to_each_other_and_nobody_is_called(study, row, slip):
    load(study, "roster", f"{ROSTER}A1,{row}\nB7,{Y},2024-06-03\n")
    download(study, "", Y)
    download(study, "", X)
    assert status(study) == {("A1", "1"): "needs_review", ("B7", "1"): "valid"}
    assert first_explanation(study) == ("A1", "1", slip)
    assert not study.one("select 1 from alerts where state = 'open' and code = 'overdue'")
    agree(study)
    assert mailings(study)[0] == ("A1", "1", X, "2024-06-03") and status(study)["A1", "1"] == "valid"


@pytest.mark.parametrize("serial", [X, ""])
@pytest.mark.parametrize(("typed", "slip"), [("A1", "last_wearers_id"), ("B9", "mistyped_id")], ids=["s7", "s8"])
def test_a_wear_under_the_last_wearers_id_or_nobodys_is_offered_to_its_wearer(study, serial, typed, slip):
    load(study, "roster", f"{ROSTER}A1,{serial},2024-06-03\nB7,{serial},2024-07-01\n")
    download(study, "A1", X)
    download(study, typed, X, "2024-07-01")
    assert status(study) == {("A1", "1"): "valid", ("B7", "1"): "needs_review"}
    assert counted(study, "A1")[0] == "2024-06-05" and first_explanation(study) == ("B7", "1", slip)
    agree(study)
    assert counted(study, "B7")[0] == "2024-07-03"


def test_a_row_under_a_mistyped_id_moves_to_its_person_and_back(study):
    load(study, "roster", f"{ROSTER}1041,{Y},2024-06-03\n1942,{X},2024-06-03\n1043,{Z},2024-06-03\n")
    before, number = mailings(study), download(study, "1042", X)
    assert first_explanation(study) == ("1042", "1", "wrong_person")
    agree(study)
    assert list(status(study)) == [("1041", "1"), ("1042", "1"), ("1043", "1")] and counted(study, "1042")
    cli(study, "answer", number, "--undo")
    assert mailings(study) == before and first_explanation(study)[0] == "1042"


def test_a_mailing_listed_twice_waits_for_one_file(study):
    load(study, "roster", f"{ROSTER}A1,{X},2024-06-03\nA1,{X},2024-06-08\n")
    download(study, "", X, worn_days=[3])
    assert status(study) == {("A1", "1"): "needs_rewear"} and not questions.open_questions(study)


def test_a_follow_up_that_the_roster_lacks_does_not_become_the_baseline(study):
    load(study, "roster", f"{VISITS}A1,Baseline,{X},2024-06-03\nB7,Follow-up,{Z},2025-06-02\n")
    download(study, "A1", X, worn_days=[3])
    number = download(study, "A1", Y, "2025-06-02")
    assert first_explanation(study) == ("A1", "Follow-up", "missing_mailing")
    actions.assign(study, number, "A1", "Kim")
    planning.save_visit(study, "Follow-up", "Year 1", None, None, "Kim")
    assessing.catch_up(study)
    assert status(study).items() >= {(("A1", "Baseline"), "needs_rewear"), (("A1", "Year 1"), "valid")}


def test_a_recording_from_the_future_had_a_wrong_clock(study):
    mailed = study.today.replace(
        day=1, year=study.today.year - (study.today.month == 1), month=study.today.month - 1 or 12
    )
    load(study, "roster", f"{ROSTER}A1,{X},{mailed}\n")
    download(study, "A1", X, str(date(mailed.year + 1, mailed.month, 1)))
    assert first_explanation(study) == ("A1", "1", "wrong_clock")


def test_matches_and_the_commands(study):
    load(study, "roster", f"{ROSTER}A1,{X},2024-06-03\nB7,{X},2024-07-01\n")
    assert "no open question" in cli(study, "questions").stdout and not exported(study, "matches")
    download(study, "A1", X)
    number = download(study, "A1", X, "2024-07-01")
    rows = exported(study, "matches")
    assert list(rows[0])[:5] == ["recording", "rank", "participant", "visit", "explanation"]
    assert [(row["recording"], row["rank"], row["participant"]) for row in rows[:2]] == [
        ("2", "1", "B7"),
        ("2", "2", "A1"),
    ]
    assert f"  1. {rows[0]['explanation']}" in cli(study, "questions").stdout
    assert "Open questions: 1" in cli(study, "status").stdout
    for slip, said in (
        ([9], "no number 9"),
        ([], "Give one of these"),
        (["--participant", "B8", "--why", "x"], "add --yes"),
        (["--participant", "B7", "--cut", "2023-01-01", "--why", "x"], "cannot be cut"),
        (["--participant", "B7", "--visit", "Z", "--why", "x"], "has no visit"),
        (["--undo"], "nothing to undo"),
    ):
        assert said in cli(study, "answer", number, *slip, expect=2).stderr
    assert "nobody's" in cli(study, "answer", number, "--nobody", "--why", "worn by staff").stdout
    assert status(study)["B7", "1"] == "overdue"
    cli(study, "answer", number, "--undo")
    assert "B7: valid" in cli(study, "answer", number, 1).stdout
    assert "no open question" in cli(study, "answer", number, 1, expect=2).stderr


def test_a_device_that_came_back_within_days_and_went_out_again_is_waited_for(study):
    load(study, "roster", f"{ROSTER}A1,{X},2024-06-03\nA1,{X},2024-06-12\n")
    download(study, "", X, worn_days=[3], days=8)
    assert status(study) == {("A1", "1"): "overdue"}
    download(study, "", X, "2024-06-12")
    assert status(study) == {("A1", "1"): "valid"}


@pytest.mark.parametrize(
    "rows",
    [
        "A1,,2024-06-03\nB7,,2024-07-01",
        f"A1,{X},2024-06-03\nB7,MOS2E11110007,2024-07-01",
        f"A1,{X},2024-06-03\nB7,{X},2024-08-01",
    ],
    ids=["no serial numbers", "one mistyped", "dated a month late"],
)
@pytest.mark.parametrize("first_days", [[], [2, 3], WEEK])
def test_a_second_wearers_week_is_asked_about_whatever_the_first_did(study, rows, first_days):
    load(study, "roster", f"{ROSTER}{rows}\n")
    download(study, "A1", X, worn_days=[*first_days, *range(30, 37)], days=40)
    assert not counted(study, "A1") and status(study)["B7", "1"] in ("needs_review", "expected")
    agree(study, "not_set_up_anew")
    assert counted(study, "B7")[0] == "2024-07-03" and len(counted(study, "A1")) == 7 * (first_days is WEEK)


def test_a_week_that_begins_a_month_after_the_only_mailing_is_asked_about(study):
    load(study, "roster", f"{ROSTER}A1,{X},2024-06-03\n")
    download(study, "A1", X, worn_days=range(30, 37), days=40)
    assert status(study) == {("A1", "1"): "needs_review"} and first_explanation(study) == ("A1", "1")
    agree(study)
    assert len(counted(study, "A1")) == 7


def test_giving_two_peoples_weeks_to_the_first_needs_confirming(study):
    load(study, "roster", f"{ROSTER}A1,{X},2024-06-03\nB7,{X},2024-06-20\n")
    both = download(study, "A1", X, worn_days=[*WEEK, *range(20, 27)], days=30)
    for command in (["assign", both, "A1"], ["answer", both, "--participant", "B7", "--why", "x"]):
        assert "loses their week" in cli(study, *command, expect=2).stderr


@pytest.mark.parametrize(("start", "worn_days"), [("2024-07-01", WEEK), ("2024-06-03", [*WEEK, *range(30, 37)])])
def test_an_erased_last_wearer_does_not_take_the_next_ones_week(study, start, worn_days):
    load(study, "roster", f"{ROSTER}A1,{X},2024-06-03\nB7,{X},2024-07-01\n")
    download(study, "A1", X, start, worn_days, 40)
    consent.erase(study, "A1", "Kim", "asked")
    agree(study)
    assert counted(study, "B7")[0] == "2024-07-03"


def test_an_uncorrected_sheet_is_warned_of_and_opens_the_question_again(study):
    sheet = f"{VISITS}A1,Baseline,{X},2024-06-03\nA1,Baseline,{Y},2025-06-02\nB7,Follow-up,{Z},2025-06-02\n"
    load(study, "roster", sheet)
    download(study, "A1", X, worn_days=[3])
    download(study, "A1", Y, "2025-06-02")
    agree(study)
    assert "part of the answer about recording 2" in cli(study, "undo", expect=2).stderr
    assert "brings back a slip" in " ".join(load(study, "roster", sheet).notes)
    assert not counted(study, "A1") and first_explanation(study) == ("A1", "Follow-up", "wrong_visit")


def test_a_clock_is_moved_neither_into_the_future_nor_onto_another_wear(study):
    load(study, "roster", f"{ROSTER}A1,{X},2024-07-03\nB7,{X},2024-07-03\n")
    first = download(study, "", X)
    download(study, "", X, "2024-07-03")
    assert all(own.slips != ("wrong_clock_month",) for own in questions.question_about(study, first).explanations)
    for days, said in ((30, "another wear"), (40 * 365, "still to come")):
        with pytest.raises(WearwatchError, match=said):
            questions.answer_otherwise(study, first, "Kim", "x", "A1", clock_days=days)


@pytest.mark.parametrize("move", [[], ["--clock-days", "-366"]])
def test_leaving_a_wrong_clock_or_moving_it_the_wrong_way_needs_confirming(study, move):
    load(study, "roster", f"{ROSTER}A1,{X},2024-06-03\nB7,{Y},2024-06-03\nC3,{Z},2024-06-03\n")
    command = ["answer", download(study, "A1", X, "2023-06-03"), "--participant", "A1", "--why", "x"]
    assert "366 days later" in cli(study, *command, *move, expect=2).stderr
    assert "A1: valid" in cli(study, *command, "--clock-days", "366").stdout


def test_nobody_is_sent_a_rewear_while_a_nameless_week_may_be_their_unlisted_one(study):
    load(study, "roster", f"{VISITS}A1,1,{X},2024-06-03\nA1,2,{Z},2025-01-15\n")
    download(study, "", X, worn_days=[3], days=14)
    download(study, "", Y, "2024-06-20")
    assert status(study)["A1", "1"] in ("expected", "needs_review")
    agree(study, "missing_mailing")
    assert status(study)["A1", "1"] == "valid"


def test_a_row_that_repeats_the_last_does_not_take_the_next_wearers_week(study):
    mistyped = X[:-2] + "10"
    load(study, "roster", f"{ROSTER}A1,{X},2024-06-03\nA1,{X},2024-06-12\nB7,{mistyped},2024-06-17\n")
    download(study, "", X, worn_days=range(2, 4), days=11)
    download(study, "", X, "2024-06-17")
    assert status(study)["A1", "1"] != "valid" and first_explanation(study) == ("B7", "1", "mistyped_serial")


def test_a_rewear_dated_a_month_early_is_not_taken_for_a_row_with_the_wrong_id(study):
    batch = "".join(f"C{n},MOS2E5555000{n},2024-06-03\n" for n in range(4))
    load(study, "roster", f"{ROSTER}{batch}A1,{X},2024-06-03\nA1,{Y},2024-06-01\n")
    download(study, "", Y, "2024-07-01")
    assert first_explanation(study) == ("A1", "1", "wrong_month")


def test_an_answer_that_gives_someone_two_devices_at_once_asks_about_the_other(study):
    load(study, "roster", "participant,mailed\nP11,2024-06-03\nP12,2024-06-03\n")
    first = download(study, "P11", X)
    load(study, "roster", "participant,mailed\nP11,2024-06-03\nP11,2024-06-07\n")
    actions.assign(study, download(study, "P40", Y, "2024-06-07", range(7)), "P11", "Kim", "her envelope")
    assessing.catch_up(study)
    assert [question.recording for question in questions.open_questions(study)] == [first]
    assert first_explanation(study) == ("P12", "1", "neighbours_id")
