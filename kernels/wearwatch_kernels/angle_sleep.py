"""Sleep from 5 s angles in degrees, as GGIR finds it. Spans are in epochs."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from wearwatch_kernels.spans import Span, longest, runs
from wearwatch_kernels.stream import EPOCH_SECONDS, Array, Kernel

CHANGE_DEGREES, INACTIVE_EPOCHS = 5, 60
EPOCHS_BEFORE, EPOCHS_AFTER = 29, 30
THRESHOLD_FACTOR, THRESHOLD_RANGE_DEGREES = 15, (0.13, 0.5)
LYING_DEGREES = 60
BRIEF_EPOCHS, BRIDGED_EPOCHS = 30 * 60 // EPOCH_SECONDS, 60 * 60 // EPOCH_SECONDS


class SustainedInactivity(Kernel[Array, list[Span]]):
    """Takes z angles, and returns the stretches between changes of posture that are over five minutes apart.

    Each includes both changes, so two in a row share an epoch.
    """

    def __init__(self) -> None:
        self._last_angle, self._last_change = np.zeros(0), np.zeros(0, np.int64)
        self._epochs = 0

    def update(self, angles_z: Array, /) -> list[Span]:
        angles = np.concatenate([self._last_angle, angles_z])
        found = np.flatnonzero(np.abs(np.diff(angles)) > CHANGE_DEGREES) + self._epochs - len(self._last_angle)
        changes = np.concatenate([self._last_change, found])
        self._last_angle, self._last_change, self._epochs = angles[-1:], changes[-1:], self._epochs + len(angles_z)
        long = np.flatnonzero(np.diff(changes) > INACTIVE_EPOCHS)
        return list(map(Span, changes[long].tolist(), (changes[long + 1] + 1).tolist()))

    def finish(self) -> list[Span]:
        return []


def hdcza(angles_z: Array) -> Array:
    """Which epochs of one night are still, by how little the z angle moves around them. For the wrist."""
    medians, width = np.zeros(len(angles_z)), EPOCHS_BEFORE + EPOCHS_AFTER
    if len(angles_z) > width:
        differences = sliding_window_view(np.abs(np.diff(angles_z)), width)
        medians[EPOCHS_BEFORE:-EPOCHS_AFTER] = np.sort(differences)[:, width // 2]
    return medians < np.clip(THRESHOLD_FACTOR * np.percentile(medians, 10), *THRESHOLD_RANGE_DEGREES)


def horangle(long_axis_angles: Array) -> Array:
    """Which epochs are spent lying, by the angle of the axis along the body. For the hip."""
    return np.abs(long_axis_angles) < LYING_DEGREES


def bridged(spans: list[Span], shorter_than: int) -> list[Span]:
    """With the gaps between them that are shorter than this filled."""
    joined = spans[:1]
    for span in spans[1:]:
        if span.start - joined[-1].end < shorter_than:
            joined[-1] = Span(joined[-1].start, span.end)
        else:
            joined.append(span)
    return joined


def still_stretches(is_still: Array) -> list[Span]:
    """Stillness without its brief runs, and across brief gaps."""
    return bridged(runs(is_still, longer_than=BRIEF_EPOCHS), BRIDGED_EPOCHS)


def sleep_window(is_still: Array) -> Span | None:
    """The longest stretch of a night's stillness."""
    return longest(still_stretches(is_still))
