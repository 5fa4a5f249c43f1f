import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from wearwatch_kernels.count_nonwear import Choi, Troiano, ZeroRuns
from wearwatch_kernels.raw_nonwear import remove_implausible_wear, still_blocks
from wearwatch_kernels.spans import runs
from wearwatch_schemas.protocol import NonwearSettings


def series(*pairs):
    return np.concatenate([np.full(length, value) for value, length in pairs])


def periods(kernel, counts):
    return kernel.update(counts) + kernel.finish()


def test_zero_runs_must_be_longer_than_n_and_unbroken():
    assert periods(ZeroRuns(60), series((0, 60), (1, 1), (0, 61), (1, 1), (0, 5))) == [(61, 122)]


@pytest.mark.parametrize(("spike", "expected"), [((100, 2), [(0, 60)]), ((101, 1), []), ((5, 3), [])])
def test_troiano_allows_two_low_minutes(spike, expected):
    assert periods(Troiano(), series((0, 29), spike, (0, 29), (500, 5))) == expected


def plain_choi(counts, minutes, window, spike):
    moving = counts > 0
    worn = moving.copy()
    for start, end in runs(moving):
        if (
            end - start <= spike
            and not moving[max(0, start - window) : start].any()
            and not moving[end : end + window].any()
        ):
            worn[start:end] = False
    for start, end in runs(~worn):
        worn[start:end] = end - start < minutes and start > 0 and end < len(counts)
    worn[-1] = worn[-min(2, len(worn))]
    return runs(~worn)


@settings(max_examples=400)
@given(st.lists(st.tuples(st.sampled_from([0, 7]), st.integers(1, 6)), min_size=1, max_size=14))
def test_choi_equals_the_rule_applied_to_the_whole_series(pairs):
    assert periods(Choi(9, 4, 2), series(*pairs)) == plain_choi(series(*pairs), 9, 4, 2)


def spread(*still_axes):
    return np.array([[1 if axis < n else 99 for axis in range(3)] * 2 for n in still_axes], float)


def test_one_still_axis_counts_only_between_still_blocks():
    assert still_blocks(spread(2, 1, 3, 1, 0), NonwearSettings()).tolist() == [True, True, True, False, False]


def test_forward_marks_four_blocks():
    assert runs(still_blocks(spread(0, 3, 0, 0, 0, 0, 0), NonwearSettings(form="forward"))) == [(1, 5)]


@pytest.mark.parametrize(
    ("before", "wear", "after", "is_removed"),
    [(40, 23, 40, True), (60, 24, 60, False), (30, 20, 30, False), (7, 11, 7, True), (5, 11, 5, False)],
)
def test_short_wear_between_non_wear(before, wear, after, is_removed):
    still = series((0, 100), (1, before), (0, wear), (1, after), (0, 200)).astype(bool)
    assert remove_implausible_wear(still)[100 + before] == is_removed


def test_wear_at_the_edges_and_on_the_last_day():
    assert runs(remove_implausible_wear(series((0, 9), (1, 4), (0, 200), (1, 4), (0, 11)))) == [(0, 13), (213, 228)]
    assert runs(remove_implausible_wear(series((0, 10), (1, 4), (0, 200), (1, 4), (0, 12)))) == [(10, 14), (214, 218)]
    assert runs(remove_implausible_wear(series((0, 200), (1, 5), (0, 11), (1, 2), (0, 30)))) == [(200, 218)]


@given(seed=st.integers(0, 10**6))
@pytest.mark.parametrize(
    "make", [Choi, Troiano, lambda: ZeroRuns(60), lambda: Choi(10, 30, 3), lambda: Troiano(15, 1, 50)]
)
def test_skipping_plain_wear_gives_what_a_minute_at_a_time_does(make, seed):
    rng = np.random.default_rng(seed)
    minutes = np.repeat(rng.choice([0, 0, 0, 40, 900], 400), rng.choice([1, 1, 2, 3, 9, 29, 30, 61], 400))
    whole, stepwise = make(), make()
    found = [span for minute in minutes[:, None] for span in stepwise.update(minute)] + stepwise.finish()
    assert whole.update(minutes) + whole.finish() == found
