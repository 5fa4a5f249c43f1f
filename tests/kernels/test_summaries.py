import numpy as np
import pytest

from tests.support import installed
from wearwatch_kernels import cohort
from wearwatch_kernels.cohort import chi_square_test, t_test
from wearwatch_kernels.day_variables import average_days, day_variables, describe
from wearwatch_kernels.imputation import Imputer
from wearwatch_kernels.mvpa import bouted_minutes
from wearwatch_kernels.spans import Span
from wearwatch_kernels.validation import compare, overlap_shares
from wearwatch_kernels.wear_window import DayActivity, agreement, log_window, opach_window
from wearwatch_schemas.protocol import ActivitySettings, WindowSettings

SLOTS = np.arange(17280)


def test_day_variables_of_a_day_with_one_active_hour():
    values, settings = np.full(17280, 5.0), ActivitySettings()
    values[13 * 720 : 14 * 720] = 80
    found = dict(
        zip((v.name for v in describe(settings)), day_variables(values, 2 * values, SLOTS, settings), strict=True)
    )
    assert (found["enmo_mg"], found["mad_mg"]) == (8.125, 16.25)
    assert (found["enmo_0_6h_mg"], found["enmo_12_18h_mg"], found["enmo_m5_mg"], found["enmo_l5_mg"]) == (
        5,
        17.5,
        20,
        5,
    )
    assert (found["enmo_bin_0_10mg_min"], found["enmo_bin_80_90mg_min"], found["mad_bin_160_170mg_min"]) == (
        1380,
        60,
        60,
    )
    assert found["enmo_mvpa_min"] == found["enmo_70mg_epoch5m_min"] == found["enmo_70mg_bout10m_min"] == 60
    assert found["enmo_90mg_epoch5s_min"] == 0
    assert found["enmo_gradient"] == pytest.approx(np.log(60 / 1380) / np.log(87.5 / 12.5))


def test_start_hours_average_on_the_circle():
    variables = [v for v in describe(ActivitySettings()) if v.name in ("enmo_mg", "enmo_l5_start_hour")]
    assert average_days(np.array([[10, 23.0], [20, 1.0]]), variables).tolist() == [15, 0]


@pytest.mark.parametrize(("pause", "minutes"), [(12, 11), (13, 0)])
def test_a_break_over_a_minute_ends_a_bout(pause, minutes):
    values = np.r_[np.zeros(50), np.full(60, 70), np.zeros(pause), np.full(60, 70), np.zeros(50)]
    assert bouted_minutes(values, np.array([70, 71]), [10], 0.8).tolist() == [[minutes, 0]]


def test_imputation_takes_the_same_clock_time_on_other_days_or_zero():
    imputer = Imputer(np.array([0, 1, 0, 1, 0, 1]), np.array([1, 0, 1, 0, 0, 0], bool))
    assert imputer.impute(np.array([2.0, 9, 4, 9, 9, 9])).tolist() == [2, 0, 4, 0, 3, 0]
    assert imputer.cycle_share == 1 / 17280


def window(shares, wear=None, leading=0, **settings):
    days = DayActivity(np.array(shares), np.full(len(shares), leading), np.array(wear or [12] * len(shares)))
    return opach_window(days, WindowSettings(**settings))


def test_opach_window():
    assert window([0.1, 0.05]) is None
    assert window([0.2, 0, 0.2, 0.2, 0.2, 0]) == (2, 5)
    assert window([0.2, 0.2, 0, 0.2, 0.2], [9, 9, 0, 9, 10]) == (3, 5)
    assert (window([0.2] * 3, leading=8), window([0.2] * 3, leading=8.1)) == ((0, 3), (1, 3))
    assert (window([0.2] * 9), window([0.2] * 9, [5] + [12] * 8)) == ((0, 7), (1, 8))
    assert window([0.06] * 9, days=3, active_share=0.05) == (0, 3)


def test_a_long_log_keeps_its_first_whole_days():
    assert [log_window(Span(2, n), late, WindowSettings()) for n, late in ((9, 11), (11, 11), (11, 7))] == [
        (2, 9),
        (3, 10),
        (2, 9),
    ]


def test_window_agreement():
    others = [Span(0, 7), Span(1, 8), Span(2, 9), Span(1, 7), Span(0, 5)]
    expected = ["identical", "shifted_1_day", "shifted_more", "length_1_day", "length_more"]
    assert [agreement(Span(0, 7), other) for other in others] == expected


def spans(*pairs):
    return [Span(60 * start, 60 * (start + length)) for start, length in pairs]


@pytest.mark.parametrize(
    ("n", "periods", "outcomes"), [(60, (2, 3), (2, 1, 0, 0)), (90, (2, 1), (1, 0, 1, 0)), (150, (0, 0), (0, 0, 0, 1))]
)
def test_the_worked_example_of_figure_1(n, periods, outcomes):
    diary = spans((500, 30), (600, 30), (700, 115), (900, 130), (1200, 30))
    device = [span for span in spans((100, 75), (720, 65), (895, 140)) if span.length > 60 * n]
    t = compare(diary, device, spans((0, 1440)), n)
    assert (t.diary_periods, t.device_periods, t.any_diary_periods) == (*periods, 5)
    assert (t.true_positives, t.false_positives, t.false_negatives, t.true_negatives) == outcomes


def test_half_of_the_longer_period_must_overlap():
    matched, unassigned = (compare(spans((0, 100)), spans((0, n)), spans((0, 999)), 60) for n in (200, 201))
    assert (matched.true_positives, matched.sensitivity) == (1, 1)
    assert (unassigned.unassigned, unassigned.false_negatives, unassigned.sensitivity) == (1, 0, None)


def test_phases_cut_periods_and_count_true_negatives_each():
    t = compare([], spans((50, 150)), spans((0, 100), (100, 400), (600, 100)), 60)
    assert (t.device_periods, t.device_s, t.true_negatives, t.specificity) == (1, 6000, 2, 2 / 3)


def test_the_arithmetic_of_table_3():
    assert [round(100 * share, 1) for share in overlap_shares(7891, 34127, 7891 + 34127 - 35612)] == [18.0, 4.2, 77.8]


def test_winsorizing_is_within_groups():
    values = np.r_[np.arange(1001.0), np.arange(1001.0) * 10, np.nan]
    capped = cohort.winsorize(values, np.repeat([0, 1], [1001, 1002]))
    assert capped[[1000, 2001, 500]] == pytest.approx([999, 9990, 500]) and np.isnan(capped[-1])


def test_icc_on_the_example_of_shrout_and_fleiss():
    ratings = np.array([[9, 2, 5, 8], [6, 1, 3, 2], [8, 4, 6, 8], [7, 1, 2, 6], [10, 5, 6, 9], [6, 2, 4, 7]], float)
    assert round(cohort.icc(ratings), 2) == 0.29


def test_the_missing_day_simulation_is_seeded_and_rises_with_days():
    rng = np.random.default_rng(0)
    days = rng.normal(12, 3, (500, 1)) + rng.normal(0, 3, (500, 7))
    found = cohort.missing_day_simulation(days)
    assert found == cohort.missing_day_simulation(days) == sorted(found) and len(found) == 6
    # In theory 2v / (2v + e), with v = 9 + 9/7 and e = 9 (1 - 1/7).
    assert found[0] == pytest.approx(0.727, abs=0.05)


def test_welch_interval():
    difference, half = cohort.welch_difference(np.arange(6.0)[:, None], np.arange(6.0)[:, None] + 2)
    # Student's t for 10 degrees of freedom is 2.228.
    assert (difference[0], half[0]) == pytest.approx((-2, 2.228 * np.sqrt(7 / 6)), abs=0.001)


@pytest.mark.parametrize("seed", range(12))
def test_p_values_equal_scipys(seed):
    stats, rng = installed("scipy.stats"), np.random.default_rng(seed)
    first, second = (rng.normal(mean, 1, rng.choice([3, 20, 5000])) for mean in (0, rng.choice([0, 0.5])))
    assert t_test(first, second) == pytest.approx(stats.ttest_ind(first, second).pvalue, abs=1e-6)
    counts = rng.integers(1, 60, (2 + seed, 2))
    assert chi_square_test(counts) == pytest.approx(stats.chi2_contingency(counts, correction=False).pvalue, abs=1e-9)
