"""A small run of the simulated studies. `make evidence` has the large one, whose shares are judged."""

import pytest

from benchmarks.studies.playing import Plan, play
from benchmarks.studies.records import OFFICES


def stories(scores):
    return "\n\n".join(failure.story for failure in scores.failures)


@pytest.mark.parametrize("office", OFFICES)
def test_slips_make_nobody_valid_with_anothers_days_and_answers_end_in_the_truth(office):
    scores = play(Plan(seed=1, number=list(OFFICES).index(office), office=office, visits=40, slip_rate=0.3))
    assert scores.questions and scores.first_right > scores.answered / 2, stories(scores)
    called = scores.called - scores.undetectably_called
    assert (scores.wrongly_valid, called, scores.refused, scores.wrong_at_end) == (0, 0, 0, 0), stories(scores)


@pytest.mark.parametrize("office", OFFICES)
def test_without_slips_nothing_is_asked(office):
    scores = play(Plan(seed=2, number=list(OFFICES).index(office), office=office, visits=25, slip_rate=0))
    assert (scores.questions, scores.untouched_reviewed, scores.wrong_before_closing) == (0, 0, 0), stories(scores)
