"""Steps from raw samples: each peak of the norm counts by its chance of being a step."""

from collections.abc import Mapping, Sequence

import numpy as np

from wearwatch_kernels.step_peaks import NEIGHBOURS, PAUSE_S, PeakFinder, candidates, pauses
from wearwatch_kernels.stream import EPOCH_SECONDS, Array, Chunk, SampleKernel

# The log odds that a peak is a step: a weight for each of `step_peaks.TRAITS`, and then a constant. They are fitted by
# `python -m benchmarks.fit_steps` to the steps that Mattfeld, Jesch and Hoover (2017) labelled from video, and to the
# activities of Weiss (2019).
WEIGHTS: dict[str, Sequence[float]] = {
    "waist": (4.66, 1.76, -3.62, -8.85, -1.43, -2.95, 0.69, -0.47),
    "wrist": (3.83, 10.07, -6.33, -19.55, -5.52, -5.73, 3.02, -4.41),
}
# By this long after a peak, all its neighbours have been found.
LAG_S = (NEIGHBOURS + 2) * PAUSE_S + 2
# Chances are added up as whole numbers, so that the sums do not depend on the chunks.
PARTS_OF_A_STEP = 1000


def chances(traits: Array, weights: Sequence[float]) -> Array:
    log_odds = weights[-1] + sum(weight * trait for weight, trait in zip(weights, traits.T, strict=False))
    return 0.5 + 0.5 * np.tanh(log_odds / 2)


class StepsBySite(SampleKernel):
    """Rows of the steps in each 5 s, with a column for each site in `weights`. Takes chunks as read."""

    step_s = EPOCH_SECONDS

    def __init__(self, weights: Mapping[str, Sequence[float]] = WEIGHTS) -> None:
        self._weights = list(weights.values())
        # The sums of the epochs that may still gain a peak, from the first that has not been given out.
        self._open, self._first_open = np.zeros((LAG_S // EPOCH_SECONDS + 2, len(weights)), np.int64), 0

    def _begin(self) -> None:
        self._finder = PeakFinder(self._rate_hz, self.start_s)
        self._last_peaks = pauses(-EPOCH_SECONDS - (NEIGHBOURS + 2) * PAUSE_S)

    def _count(self, new_peaks: Array, until_s: int) -> Array:
        """Adds the peaks that now have their neighbours, and gives out the epochs that end by `until_s`."""
        peaks = np.concatenate([self._last_peaks, new_peaks])
        self._last_peaks = peaks[-2 * NEIGHBOURS :].copy()
        times_s, traits = candidates(peaks)
        epochs = (times_s // EPOCH_SECONDS).astype(np.int64) - self._first_open
        done = max(0, until_s // EPOCH_SECONDS - self._first_open)
        sums = np.concatenate([self._open, np.zeros((done, len(self._weights)), np.int64)])
        # Before the first whole epoch, there is none to count a peak in.
        is_counted = epochs >= 0
        for column, weights in enumerate(self._weights):
            parts = np.rint(PARTS_OF_A_STEP * chances(traits[is_counted], weights))
            sums[:, column] += np.bincount(epochs[is_counted], parts, len(sums)).astype(np.int64)
        self._open, self._first_open = sums[done:].copy(), self._first_open + done
        return (sums[:done] + PARTS_OF_A_STEP // 2) // PARTS_OF_A_STEP

    def _process(self, chunk: Chunk, most_steps: int) -> Array:
        return self._count(self._finder.update(chunk), self._next_s - self.start_s - LAG_S)

    def finish(self) -> Array:
        if not self._rate_hz:
            return self._open[:0]
        end_s = self._next_s - self.start_s
        # Unlike a mean, a count is right for a last epoch that is not whole.
        return self._count(pauses(end_s), end_s + EPOCH_SECONDS - 1)


class Steps(StepsBySite):
    """The steps in each 5 s, for a device on the `"waist"` or the `"wrist"`. Rows come about 15 s late."""

    def __init__(self, body_site: str) -> None:
        if (site := "waist" if body_site == "hip" else body_site) not in WEIGHTS:
            raise ValueError(f"steps can be counted on the {' or the '.join(WEIGHTS)}, not on {body_site!r}")
        super().__init__({site: WEIGHTS[site]})

    def _count(self, new_peaks: Array, until_s: int) -> Array:
        return super()._count(new_peaks, until_s)[:, 0]

    def finish(self) -> Array:
        return super().finish().ravel()
