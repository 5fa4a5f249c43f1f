"""How well steps are counted on real people: part of `make evidence`. The tests hold these limits."""

import sys
from collections import defaultdict
from typing import NamedTuple

import numpy as np

from benchmarks import step_walks
from benchmarks.fit_steps import fit
from benchmarks.step_walks import NOT_QUIET, Walk
from wearwatch_kernels.steps import WEIGHTS

FOLDS = 5
JOGGING_STEPS_PER_MINUTE = 100
Counted = list[tuple[Walk, int]]


class Score(NamedTuple):
    title: str
    value: float
    limit: float
    detail: str = ""


def by_folds(site: str) -> Counted:
    """Each walk and activity, with the steps by weights that were fitted without its person."""
    walks = step_walks.course(site) + step_walks.activities()
    people, counted = sorted({walk.person for walk in walks}), []
    for fold in (set(people[first::FOLDS]) for first in range(FOLDS)):
        weights = fit([walk for walk in walks if walk.person not in fold], site)
        counted += [(walk, walk.counted(weights)) for walk in walks if walk.person in fold]
    return counted


def _error(title: str, counted: Counted, limit_percent: float) -> Score:
    """Of each person, over all their walks."""
    sums: dict[int, np.ndarray] = defaultdict(lambda: np.zeros(2))
    for walk, steps in counted:
        if walk.steps:
            sums[walk.person] += (steps, walk.steps)
    errors = np.array([100 * (found / true - 1) for found, true in sums.values()])
    detail = f"of {len(errors)}; mean with signs {errors.mean():+.1f}, worst {np.abs(errors).max():.1f}"
    return Score(title, float(np.abs(errors).mean()), limit_percent, detail)


def per_minute(counted: Counted, kind: str) -> list[float]:
    return [60 * steps / walk.chunk.duration_s for walk, steps in counted if walk.kind == kind]


def scores(hip: Counted, wrist: Counted) -> list[Score]:
    quiet = [(steps, walk.chunk.duration_s) for walk, steps in wrist if walk.is_quiet]
    false_steps, quiet_s = np.sum(quiet, axis=0)
    joggers = per_minute(wrist, "jogging")
    missed = sum(rate < JOGGING_STEPS_PER_MINUTE for rate in joggers)
    with_watch = [(walk, walk.counted(WEIGHTS["wrist"])) for walk in step_walks.watch()]
    return [
        _error("Mean error per person on the course, hip, %", hip, 3),
        _error("Mean error per person on the course, wrist, %", wrist, 6),
        _error("Mean error per walk with the watch, %", with_watch, 12),
        Score(
            "False steps an hour in quiet activities", 3600 * false_steps / quiet_s, 60, f"in {quiet_s / 3600:.0f} h"
        ),
        Score("Joggers under 100 steps a minute, in 15", 15 * missed / len(joggers), 1, f"{missed} of {len(joggers)}"),
    ]


def main() -> int:
    hip, wrist = by_folds("waist"), by_folds("wrist")
    print(f"Steps on real people, in {FOLDS} folds of people")
    for score in (found := scores(hip, wrist)):
        print(f"  {score.title}: {score.value:.1f} (limit {score.limit}; {score.detail})")
    for kind in ("regular", "semiregular"):
        errors = (_error("", [pair for pair in own if pair[0].kind == kind], 0).value for own in (hip, wrist))
        print("  Mean error on the {} walk alone, %: hip {:.1f}, wrist {:.1f}".format(kind, *errors))
    print("  Median steps a minute:", *(f"{kind} {np.median(per_minute(wrist, kind)):.0f}" for kind in NOT_QUIET))
    return int(any(score.value > score.limit for score in found))


if __name__ == "__main__":
    sys.exit(main())
