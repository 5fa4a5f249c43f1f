"""Slips that happen to make a wear fit the wrong row, so that only the records around it show them."""

from datetime import timedelta

import pytest

from tests.service.office.test_slips import (
    ROSTER,
    VISITS,
    X,
    Y,
    Z,
    agree,
    counted,
    download,
    first_explanation,
    mailings,
    status,
)
from tests.support import load
from wearwatch.office import identities, questions


def batch(mailed, numbers=range(11, 19)):
    """Rows for others, whose devices and IDs are unlike those of the slip."""
    return "".join(f"C{n},MOS2E5555{n}{n},{mailed}\n" for n in numbers)


def test_a_row_that_was_soon_replaced_does_not_take_the_week_of_a_mistyped_serial_number(study):
    load(study, "roster", f"{ROSTER}A1,{X},2024-05-27\nA1,{Y},2024-06-10\nB7,MOS2E11110007,2024-06-03\n")
    download(study, "", X, "2024-06-04")
    assert not counted(study, "A1") and status(study)["B7", "1"] != "overdue"
    agree(study, "mistyped_serial")
    assert status(study)["B7", "1"] == "valid"


def test_a_row_that_was_soon_replaced_does_not_take_the_week_of_an_undated_one(study):
    load(study, "roster", f"{ROSTER}A1,{X},2024-06-01\nA1,{Y},2024-06-14\nB7,{X},\n")
    download(study, "", X)
    assert not counted(study, "A1") and first_explanation(study) == ("B7", "1")


@pytest.mark.parametrize("subject", ["A1", ""])
def test_an_early_replacement_alone_raises_no_question(study, subject):
    load(study, "roster", f"{ROSTER}{batch('2024-06-03')}A1,{X},2024-06-03\nA1,{Y},2024-06-14\n")
    download(study, subject, X)
    assert status(study)["A1", "1"] == "valid" and not questions.open_questions(study)


def test_of_two_recordings_on_the_same_days_the_one_that_came_a_year_late_is_asked_about(study):
    day = study.today - timedelta(12)
    ahead = day.replace(year=day.year + 1, day=min(day.day, 28))
    load(study, "roster", f"{VISITS}A1,1,,{day}\nB7,1,,{day}\nB7,2,,{ahead}\n")
    download(study, "A1", X, str(day))
    second = download(study, "B7", X, str(day - timedelta(2)))
    study.run("update recordings set seen_at = seen_at + 365 * 86400 where id = ?", second)
    load(study, "roster", f"{VISITS}A1,1,,{day + timedelta(1)}\nB7,1,,{day - timedelta(1)}\n", replace_all=False)
    assert status(study)["A1", "1"] == "valid" and not counted(study, "B7")
    assert first_explanation(study) == ("B7", "2", "wrong_clock")
    assert "another recording of the same days" in questions.open_questions(study)[0].problem


def test_two_recordings_on_the_same_days_are_both_asked_about_if_nothing_tells_them_apart(study):
    load(study, "roster", f"{ROSTER}A1,,2024-06-03\nB7,,2024-06-06\n")
    download(study, "A1", X)
    download(study, "B7", X, "2024-06-06")
    assert set(status(study).values()) == {"needs_review"}


def test_two_devices_at_once_are_noticed_in_a_week_without_other_mailings(study):
    load(study, "roster", f"{ROSTER}{batch('2024-05-06')}A1,{X},2024-06-03\nA1,{Y},2024-05-27\n")
    download(study, "", X)
    assert not counted(study, "A1") and "another device" in questions.open_questions(study)[0].problem


def test_an_id_typed_twice_in_a_batch_is_asked_about_although_the_file_bears_it(study):
    load(study, "roster", f"{ROSTER}{batch('2024-06-03')}A1,{X},2024-06-03\nA1,{Y},2024-06-03\n")
    download(study, "A1", X)
    assert not counted(study, "A1") and first_explanation(study) == ("A1", "1")
    assert "in the same batch" not in str(questions.open_questions(study))
    download(study, "A1", Y, worn_days=range(9, 16), days=18)
    assert status(study)["A1", "1"] == "valid" and not questions.open_questions(study)


@pytest.mark.parametrize(("listed", "is_asked"), [("C75", True), ("C90", False)])
def test_an_id_outside_the_series_is_asked_about_if_one_like_it_is_missing_from_the_batch(study, listed, is_asked):
    load(study, "roster", f"{ROSTER}{batch('2024-06-03', (11, 12, 13, 14, 16, 17, 18, 19))}{listed},{X},2024-06-03\n")
    download(study, "", X)
    assert bool(counted(study, listed)) != is_asked
    if is_asked:
        assert first_explanation(study) == ("C15", "1", "wrong_person")


def test_a_mailing_dated_while_the_device_was_away_is_asked_about(study):
    load(study, "roster", f"{ROSTER}A1,{X},2024-01-19\nB7,{X},2024-01-30\nC3,{Y},2024-02-09\n")
    download(study, "", X, "2024-01-20", days=16)
    download(study, "", X, "2024-02-10", days=14)
    assert not counted(study, "B7")


def test_nobody_is_called_while_a_nameless_week_may_be_from_their_unlisted_replacement(study):
    download(study, "", Y, "2024-08-05")
    load(study, "roster", f"{ROSTER}A1,{X},2024-06-03\n")
    assert status(study) == {("A1", "1"): "expected"}
    agree(study, "missing_mailing")
    assert status(study) == {("A1", "1"): "valid"}


def test_an_unlisted_rewear_may_follow_within_three_weeks_of_the_failed_mailing(study):
    load(study, "roster", f"{ROSTER}A1,{X},2024-06-03\n")
    download(study, "", X, worn_days=[3])
    download(study, "", Y, "2024-06-24")
    assert first_explanation(study) == ("A1", "1", "missing_mailing")


def test_a_cut_finds_the_first_wearer_whose_mailing_is_dated_a_year_early(study):
    load(study, "roster", f"{ROSTER}A1,{X},2023-06-03\nB7,{X},2024-06-20\n")
    before, number = mailings(study), download(study, "", X, worn_days=[*range(2, 9), *range(20, 27)], days=30)
    assert status(study)["A1", "1"] != "overdue"
    assert first_explanation(study) == ("B7", "1", "not_set_up_anew", "wrong_year")
    agree(study)
    assert set(status(study).values()) == {"valid"} and mailings(study)[0][3] == "2024-06-03"
    questions.undo_answer(study, number, "Kim")
    assert mailings(study) == before


def test_a_rewear_dated_a_year_early_does_not_make_the_first_wear_a_follow_up(study):
    load(study, "roster", f"{ROSTER}{batch('2024-07-01')}A1,{X},2024-06-03\nA1,{Y},2023-07-01\n")
    download(study, "A1", X, worn_days=[3])
    assert first_explanation(study) == ("A1", "1", "wrong_year")
    agree(study)
    assert ("A1", "1", Y, "2024-07-01") in mailings(study)


def test_a_row_for_someone_who_needed_no_rewear_yields_to_the_id_on_the_file(study):
    load(study, "roster", f"{ROSTER}1054,{Y},2024-04-22\n1054,{X},2024-06-03\n1093,{Z},2024-06-03\n")
    download(study, "1054", Y, "2024-04-22")
    download(study, "1094", X)
    assert first_explanation(study) == ("1094", "1", "wrong_person")


def test_a_gap_in_the_batch_comes_before_someone_who_needs_a_rewear(study):
    rows = f"{batch('2024-06-24', (11, 12, 14))}C13,,\nA1,{X},2024-06-03\n"
    load(study, "roster", f"{ROSTER}{rows}")
    download(study, "", X, worn_days=[3])
    download(study, "", Y, "2024-06-24")
    assert first_explanation(study) == ("C13", "1", "missing_mailing")
    assert status(study)["A1", "1"] != "needs_rewear"


@pytest.mark.parametrize("subject", ["A1", ""])
def test_a_week_with_no_time_in_the_post_was_most_likely_worn_in_the_office(study, subject):
    load(study, "roster", f"{ROSTER}A1,{X},2024-06-03\n")
    download(study, subject, X)
    number = download(study, subject, X, "2024-07-01", range(7), days=7)
    study.run("update recordings set download_s = end_s where id = ?", number)
    identities.reidentify_all(study)
    assert first_explanation(study) == ("", "", "worn_by_staff")


def test_a_swapped_day_and_month_is_likelier_than_a_wrong_id_if_the_next_id_went_out_then(study):
    load(study, "roster", f"{ROSTER}P20,,2023-06-01\nP21,,2023-01-06\n")
    download(study, "P20", X, "2023-01-06")
    assert first_explanation(study) == ("P20", "1", "wrong_month")


def test_one_device_listed_for_two_people_is_asked_about_however_odd_one_row_is(study):
    rows = f"{batch('2024-06-03', (11, 12, 13, 14, 16, 17, 18, 19))}C75,{X},2024-06-03\nC20,{X},2024-06-03\n"
    load(study, "roster", f"{ROSTER}{rows}")
    download(study, "", X)
    assert not counted(study, "C20") and questions.open_questions(study)


def test_two_other_doubled_rows_do_not_make_two_devices_the_habit(study):
    doubled = f"C11,{Z},2024-06-03\nC12,MOS2E44440004,2024-06-03\n"
    load(study, "roster", f"{ROSTER}{batch('2024-06-03')}{doubled}A1,{X},2024-06-03\nA1,{Y},2024-06-03\n")
    download(study, "", X)
    assert not counted(study, "A1")


def test_a_recording_with_the_same_start_as_one_that_was_moved_a_year_back_is_another_wear(study):
    load(study, "roster", f"{ROSTER}A1,{X},2023-06-03\nB7,{X},2024-06-03\n")
    first = download(study, "", X, days=14)
    questions.answer_otherwise(study, first, "Kim", "x", "A1", clock_days=-366)
    study.run("update recordings set seen_at = seen_at - 365 * 86400 where id = ?", first)
    download(study, "", X)
    assert set(status(study).values()) == {"valid"}


def test_giving_someone_a_short_wear_asks_about_another_devices_week_under_their_id(study):
    load(study, "roster", "participant,mailed\nP11,2024-06-03\nP12,2024-06-03\nP12,2024-06-06\n")
    short = download(study, "P40", Y, "2024-06-06", [0])
    questions.answer_otherwise(study, short, "Kim", "her envelope", "P12")
    download(study, "P12", X, worn_days=range(3, 10))
    assert not counted(study, "P12") and first_explanation(study) == ("P11", "1", "neighbours_id")
