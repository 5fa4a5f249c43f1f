import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from benchmarks import evidence, people
from benchmarks.fit_mail_days import fit
from tests.support import read_csv, shared
from wearwatch_kernels import mail_days
from wearwatch_kernels.mail_days import SUMMARIES, day_summaries, worn_days
from wearwatch_kernels.spans import Span
from wearwatch_kernels.wear_window import best_days


def made_up(pattern):
    """W is a day of wear, m one in the mail, and . a quiet one."""
    rng, minutes = np.random.default_rng(0), np.zeros((len(pattern), 1440))
    for day, kind in zip(minutes, pattern, strict=True):
        if kind == "W":
            day[420:1320] = rng.exponential(600, 900) * (rng.random(900) < 0.6)
        elif kind == "m":
            day[rng.choice(1440, 60)] = rng.exponential(400, 60)
    return day_summaries(minutes)


@pytest.fixture(scope="module")
def labelled():
    shared("people")
    return people.labelled_recordings()


def test_cross_validated_by_recording_it_beats_the_authors_forest(labelled):
    score = evidence.mail_score(labelled, evidence.cross_validated(labelled))
    assert score.f1 >= 0.978 and score.faultless_share >= 0.88
    forest = evidence.mail_score(labelled, [recording.forest_says_wear for recording in labelled])
    assert forest == pytest.approx((0.973, 0.806), abs=0.001)


@pytest.mark.parametrize("model", [mail_days.MODEL, mail_days.LONG_EPOCH_MODEL])
def test_the_coefficients_are_those_that_the_script_fits(labelled, model):
    assert fit(labelled, model.weights) == model


def test_the_summaries_are_those_of_the_labelled_table(real):
    axes = [[float(row[f"axis{n}"]) for n in (1, 2, 3)] for row in read_csv(real / "mailed_15days.csv")]
    # The authors round each minute up.
    vm = np.ceil(np.linalg.norm(axes, axis=1))
    found = day_summaries(np.split(vm, range(1440, len(vm), 1440)))
    rows = [row for row in read_csv(shared("people") / "mail_days.csv.gz") if row["recording"] == "19"]
    assert list(np.flatnonzero(found["vm_sum"]) + 1) == [int(row["day"]) for row in rows]
    for name in SUMMARIES:
        assert found[name][found["vm_sum"] > 0] == pytest.approx([float(row[name]) for row in rows], rel=1e-5), name


@pytest.mark.parametrize(
    "pattern", ["", ".", "W", "mmm..mm", "mmWWWWWWWmmm", "m.WWW..WWWW.mm", "WW", "m" + "W" * 20, "W....W....W.m"]
)
def test_wear_is_one_stretch_that_may_hold_quiet_days(pattern):
    worn = worn_days(made_up(pattern))
    assert worn.dtype == bool and worn.tolist() == [kind == "W" for kind in pattern]


def test_a_busy_day_far_out_in_the_mail_is_not_wear():
    assert np.flatnonzero(worn_days(made_up("WWWWWWWmmmWm"))).tolist() == list(range(7))


def test_plain_lists_and_more_evidence():
    days = {name: values.tolist() for name, values in made_up("WWWW").items()}
    assert worn_days(days, evidence=[-np.inf, 0, 0, 0]).tolist() == [False, True, True, True]
    with pytest.raises(ValueError, match="vm_q95"):
        worn_days({name: values for name, values in days.items() if name != "vm_q95"})
    with pytest.raises(ValueError, match="one value per day"):
        worn_days(days | {"vm_max": [1]})


@pytest.mark.parametrize(
    ("hours", "chosen"),
    [
        ([12, 12, 12, 12], "xxx."),
        ([11, 12, 12, 12], ".xxx"),
        ([12, 0, 12, 12], "x.xx"),
        ([12, 5, 12, 12, 12], "..xxx"),
        ([3, 12, 0, 12, 9], ".xxx."),
        ([0, 12], "xx"),
    ],
)
def test_the_best_days_are_consecutive_unless_a_skipped_day_was_made_up(hours, chosen):
    hours = np.array(hours)
    assert best_days(Span(0, len(hours)), hours >= 10, hours, 3).tolist() == [mark == "x" for mark in chosen]


@given(st.lists(st.integers(0, 24), max_size=20), st.integers(1, 9))
def test_the_best_days_lose_no_valid_day_that_there_is_room_for(hours, most):
    hours = np.array([24, *hours, 24])
    chosen = best_days(Span(1, len(hours) - 1), hours >= 10, hours, most)
    assert not chosen[[0, -1]].any() and chosen.sum() == min(most, len(hours) - 2)
    assert (chosen & (hours >= 10)).sum() == min(most, (hours[1:-1] >= 10).sum())
