"""The compiled kernels against the definitions written out plainly, and against agcounts."""

import numpy as np
import pytest
from numpy.lib.stride_tricks import sliding_window_view

from tests.kernels.test_streaming import recording, run
from tests.support import vendors
from wearwatch_kernels.angles import Angles
from wearwatch_kernels.blocks import Clipping, RollingSpread
from wearwatch_kernels.calibration import StillWindows, calibrate, fit
from wearwatch_kernels.counts import RATES_HZ, ActivityCounts
from wearwatch_kernels.magnitude import EnmoMad
from wearwatch_kernels.stream import Chunk


def aligned(rate, seed=3):
    chunk = recording(np.random.default_rng(seed), rate)
    return Chunk(0, 256, chunk.samples, chunk.seconds, chunk.state).between(0, chunk.duration_s // 900 * 900)


def dense(chunk):
    return np.repeat(chunk.samples, chunk.seconds, axis=1).reshape(3, -1).astype(float)


def test_samples_are_rounded_to_a_thousandth_with_halves_away_from_zero():
    chunk = Chunk.from_g(0, 10, np.tile([[16 / 256, -16 / 256, 1 / 256]], (10, 1)), per_g=256)
    assert calibrate(chunk).samples[:, 0, 0] == pytest.approx([0.063, -0.063, 0.004])


@pytest.mark.parametrize("rate", [30, 100])
def test_enmo_and_mad(rate):
    chunk = aligned(rate)
    norms = np.linalg.norm(dense(calibrate(chunk)), axis=0).reshape(-1, 5 * rate)
    expected = [np.maximum(norms - 1, 0).mean(axis=1), np.abs(norms - norms.mean(axis=1, keepdims=True)).mean(axis=1)]
    np.testing.assert_allclose(run(EnmoMad(), [chunk]), 1000 * np.transpose(expected), atol=0.002)


@pytest.mark.parametrize("rate", [30, 100])
def test_angles(rate):
    chunk = aligned(rate)
    thinned = np.pad(dense(calibrate(chunk))[:, :: rate // 10], ((0, 0), (25, 25)), "edge")
    medians = np.array([np.median(sliding_window_view(axis, 51), axis=1) for axis in thinned])
    expected = [np.degrees(np.arctan2(medians[a], np.hypot(medians[a - 1], medians[a - 2]))) for a in range(3)]
    np.testing.assert_allclose(run(Angles(), [chunk]), np.reshape(expected, (3, -1, 50)).mean(axis=2).T, atol=0.03)


@pytest.mark.parametrize(("form", "from_s", "stride"), [("centred", -1350, 1), ("forward", 0, 6)])
def test_spread_of_the_hour_that_judges_each_block(form, from_s, stride):
    chunk = aligned(30)
    g, found = dense(calibrate(chunk)), run(RollingSpread(form), [chunk])
    assert len(found) == chunk.duration_s // 900
    for block, row in enumerate(found):
        first_s = np.clip(block * 900 + from_s, 0, chunk.duration_s - 3600)
        hour = g[:, first_s * 30 : (first_s + 3600) * 30 : stride]
        np.testing.assert_allclose(row, 1000 * np.r_[hour.std(axis=1, ddof=1), np.ptp(hour, axis=1)], atol=0.03)


def test_under_an_hour_has_no_spread():
    assert np.isnan(run(RollingSpread(), [Chunk.from_g(0, 10, np.ones((6000, 3)))])).all()


def test_clipping_is_the_largest_share_and_one_impossible_sample_spoils_a_block():
    g = np.zeros((27_000, 3))
    g[:8100, 0], g[:900, 1], g[9500, 2], g[20_000, 0] = -5.6, 5.9, 8.3, 5.4
    assert run(Clipping(6), [Chunk.from_g(0, 10, g)]).tolist() == [0.9, 1, 0]


@pytest.mark.parametrize("per_g", [256, 341])
@pytest.mark.parametrize("rate", RATES_HZ)
def test_counts_equal_agcounts_at_every_rate(rate, per_g):
    own = recording(np.random.default_rng(rate), rate)
    chunk = Chunk(0, per_g, own.samples, np.minimum(own.seconds, 90), own.state)
    expected = vendors("agcounts.extract").get_counts(dense(chunk).T / per_g, rate, 1)[:, [1, 0, 2]]
    assert expected.max() > 100
    assert (run(ActivityCounts(), [chunk]) == expected).mean() >= 0.9999


def test_counts_say_so_at_other_rates():
    with pytest.raises(ValueError, match="not 25 Hz"):
        ActivityCounts().update(Chunk.from_g(0, 25, np.ones((25, 3))))


def test_still_windows_leave_out_the_first_the_filled_and_the_moving():
    samples = np.tile(np.array([0, 0, 256], np.int16)[:, None, None], (1, 50, 10))
    samples[0, 25, 0] = 100
    state = np.zeros(50, np.uint8)
    state[31] = 1
    assert run(StillWindows(), [Chunk(3, 256, samples, np.ones(50, np.int32), state)]).tolist() == [
        [10, 0, 0, 1],
        [40, 0, 0, 1],
    ]


def sphere(points=500):
    directions = np.random.default_rng(0).normal(size=(points, 3))
    return directions / np.linalg.norm(directions, axis=1, keepdims=True)


def test_the_fit_recovers_a_known_error():
    found = fit(sphere() / [1.02, 0.97, 1.01] - [0.03, -0.02, 0.01])
    assert found.applied and found.error_g < 0.001 < found.error_before_g
    assert found.scale == pytest.approx([1.02, 0.97, 1.01], abs=0.001)
    assert found.offset_g == pytest.approx([0.03, -0.02, 0.01], abs=0.001)


@pytest.mark.parametrize(("points", "reason"), [(sphere(0), "never still"), (np.abs(sphere()), "too few orientations")])
def test_no_fit_gives_its_reason(points, reason):
    found = fit(points)
    assert not found.applied and reason in found.reason and found.scale == (1, 1, 1)


def test_counts_take_samples_in_g_as_whole_mg():
    chunk = Chunk.from_g(0, 100, np.random.default_rng(0).normal(0, 0.5, (2000, 3)))
    expected = ActivityCounts().update(chunk)
    assert expected.all() and np.array_equal(ActivityCounts().update(calibrate(chunk)), expected)
