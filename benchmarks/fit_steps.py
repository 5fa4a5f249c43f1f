"""Fit the weights of `wearwatch_kernels.steps` to real people: `python -m benchmarks.fit_steps`."""

from typing import NamedTuple

import numpy as np

from benchmarks import step_walks
from benchmarks.step_walks import Walk
from wearwatch_kernels.step_peaks import NEIGHBOURS, PAUSE_S, PeakFinder, candidates, pauses
from wearwatch_kernels.steps import WEIGHTS, chances
from wearwatch_kernels.stream import Array, Chunk

WINDOW_S = 10
# What one false step in a quiet activity costs, against a squared error of one step in a window of walking. Nobody's
# hip was recorded in those activities, so there the wrist stands in, with little weight.
QUIET_COST = {"waist": 0.3, "wrist": 22}
# Nobody counted the joggers' steps, so each of their peaks is taken for one.
JOGGING_WEIGHT = {"waist": 0, "wrist": 0.3}
# The walkers are young and brisk. So each steady walk is also fitted as simulated copies, with these shares of its
# strength, and slower by these factors.
GENTLER = ((0.55, 1.25), (0.3, 1.25))
RIDGE, ROUNDS, DECIMALS = 5, 25, 2


class Windows(NamedTuple):
    """Each peak's traits and window; and each window's steps, with the weights of its squared and its plain error."""

    traits: Array
    places: Array
    steps: Array
    squared: Array
    plain: Array


def _windows(walk: Walk, site: str) -> Windows:
    seconds = walk.chunk.duration_s
    peaks = PeakFinder(walk.chunk.rate_hz, 0).update(walk.chunk)
    times_s, traits = candidates(np.concatenate([pauses(-(NEIGHBOURS + 2) * PAUSE_S), peaks, pauses(seconds)]))
    count, places = seconds // WINDOW_S + 1, np.maximum(times_s // WINDOW_S, 0).astype(int)
    if walk.is_quiet:
        return Windows(traits, places, np.zeros(count), np.zeros(count), np.full(count, QUIET_COST[site]))
    is_labelled = walk.step_times_s is not None
    steps = np.bincount((walk.step_times_s // WINDOW_S).astype(int) if is_labelled else places, minlength=count)
    return Windows(
        traits, places, steps[:count], np.full(count, 1 if is_labelled else JOGGING_WEIGHT[site]), np.zeros(count)
    )


def gentler(walk: Walk, strength: float, slowing: float) -> Walk:
    assert walk.step_times_s is not None
    rate_hz, axes_g = walk.chunk.rate_hz, walk.chunk.samples.reshape(3, -1) / walk.chunk.per_g
    padded = np.pad(axes_g, ((0, 0), (rate_hz // 2, (rate_hz - 1) // 2)), "edge")
    gravity = np.lib.stride_tricks.sliding_window_view(padded, rate_hz, axis=1).mean(axis=2)
    gravity /= np.linalg.norm(gravity, axis=0)
    places = np.arange(int(walk.chunk.duration_s * slowing) * rate_hz) / slowing
    slower = [np.interp(places, np.arange(len(axis)), axis) for axis in gravity + strength * (axes_g - gravity)]
    chunk = Chunk.from_g(0, rate_hz, np.column_stack(slower))
    return walk._replace(chunk=chunk, step_times_s=walk.step_times_s * slowing)


def fit(walks: list[Walk], site: str) -> tuple[float, ...]:
    """By Gauss-Newton steps on standardized traits, each halved until it lowers the cost."""
    walks = walks + [gentler(walk, *how) for walk in walks if walk.kind == "regular" for how in GENTLER]
    parts = [_windows(walk, site) for walk in walks if walk.steps or walk.is_quiet or walk.kind == "jogging"]
    offsets = np.cumsum([0, *(len(part.steps) for part in parts)])
    parts = [part._replace(places=part.places + offset) for part, offset in zip(parts, offsets, strict=False)]
    data = Windows(*map(np.concatenate, zip(*parts, strict=True)))
    mean, spread = data.traits.mean(axis=0), data.traits.std(axis=0)
    traits = (data.traits - mean) / spread
    ridge = RIDGE * np.append(np.ones(len(mean)), 0)

    def errors(weights: Array) -> Array:
        return np.bincount(data.places, chances(traits, weights), len(data.steps)) - data.steps

    def cost(weights: Array) -> float:
        return data.squared @ errors(weights) ** 2 + data.plain @ errors(weights) + ridge @ weights**2

    weights = np.zeros(len(ridge))
    for _ in range(ROUNDS):
        chance = chances(traits, weights)
        terms = (*traits.T, 1)
        slopes = np.array([np.bincount(data.places, chance * (1 - chance) * own, len(data.steps)) for own in terms])
        gradient = slopes @ (2 * data.squared * errors(weights) + data.plain) + 2 * ridge * weights
        move = np.linalg.solve(2 * (slopes * data.squared) @ slopes.T + 2 * np.diag(ridge), gradient)
        tries = (weights - move / 2**halvings for halvings in range(12))
        weights = next((own for own in tries if cost(own) < cost(weights)), weights)
    plain = np.append(weights[:-1] / spread, weights[-1] - weights[:-1] @ (mean / spread))
    return tuple(plain.round(DECIMALS).tolist())


def fitted_to_everyone(site: str) -> tuple[float, ...]:
    return fit(step_walks.course(site) + step_walks.activities(), site)


if __name__ == "__main__":
    for name in WEIGHTS:
        print(f'"{name}": {fitted_to_everyone(name)},')
