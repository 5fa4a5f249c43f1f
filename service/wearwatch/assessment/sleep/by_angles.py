"""Sleep from angles, as GGIR finds it: sustained inactivity within a window that the angles or a diary give."""

from datetime import date, timedelta
from typing import NamedTuple

import numpy as np

from wearwatch.assessment.sleep.nights import (
    CONVINCING_EPOCHS,
    EVENING,
    NEXT_NOON,
    NO_SLEEP,
    NOON,
    TAKEN_OFF,
    Finding,
    by_night,
    epoch_at,
    epochs_of,
    is_nap,
    recorded_nights,
    small_hours,
    unworn_share,
)
from wearwatch.assessment.timeline import EPOCHS_PER_HOUR, Timeline
from wearwatch_kernels.angle_sleep import (
    BRIDGED_EPOCHS,
    SustainedInactivity,
    bridged,
    hdcza,
    horangle,
    sleep_window,
    still_stretches,
)
from wearwatch_kernels.spans import Span, longest, mask_of, runs, scaled, within
from wearwatch_kernels.stream import DAY_SECONDS, Array

NEXT_MORNING = 30
LONGEST_SLEEP_EPOCHS = 16 * EPOCHS_PER_HOUR
# Unworn time only costs sleep here, so more of it is put up with than from counts.
MOST_UNWORN = 3 / 4
MOST_UNWORN_ACROSS_NOON = 1 / 4
NOT_ANALYSED = "This night lies outside the days that are analysed."


class Posture(NamedTuple):
    """Angles in degrees, imputed where they are not `is_seen`."""

    z: Array
    long_axis: Array
    is_seen: Array
    # The nights that touch a day of the wear window.
    nights: set[date]


def analysed_nights(timeline: Timeline, in_window: Array) -> tuple[Array, set[date]]:
    """The usable epochs within a day of the window, so that its ends cut no sleep short; and its nights."""
    chosen = np.flatnonzero(in_window)
    around = [Span(timeline.days[i].start - DAY_SECONDS, timeline.days[i].end + DAY_SECONDS) for i in chosen]
    nights = {timeline.dates[i] - timedelta(before) for i in chosen for before in (0, 1)}
    return timeline.usable & timeline.mask(around), nights


class _Windows:
    """Where the angles show each night's time in bed."""

    def __init__(self, timeline: Timeline, posture: Posture, guider: str) -> None:
        self._timeline, self._posture, self._guider = timeline, posture, guider
        self._still = {night: self._is_still(night, NOON) for night in recorded_nights(timeline)}
        self._found: dict[tuple[date, int], list[Span]] = {}
        too_long = {night: window for night in self._still if (window := self._until_evening(night))}
        across_noon = [own for night in self._still if night not in too_long and (own := self._across_noon(night))]
        self._is_across_noon = mask_of(across_noon, 0, 1, timeline.epochs)
        within_night = {night: window for night in self._still if (window := self._within_night(night))}
        if across_noon:
            ranked = by_night(timeline, [*within_night.values(), *across_noon])
            within_night = {night: windows[0] for night, windows in ranked.items()}
        self.by_night = within_night | too_long

    def _is_still(self, night: date, hour: int) -> Array:
        own = epochs_of(self._timeline, night, hour)
        if own.start == own.stop:
            return np.zeros(0, bool)
        return hdcza(self._posture.z[own]) if self._guider == "hdcza" else horangle(self._posture.long_axis[own])

    def _stretches(self, night: date, hour: int) -> list[Span]:
        if (night, hour) not in self._found:
            is_still = self._still[night] if hour == NOON else self._is_still(night, hour)
            first = epochs_of(self._timeline, night, hour).start
            self._found[night, hour] = scaled(still_stretches(is_still), first, 1)
        return self._found[night, hour]

    def _across_noon(self, night: date) -> Span | None:
        """A worn stretch of stillness that runs through the noon at which this night ends."""
        timeline, noon = self._timeline, epoch_at(self._timeline, night, NEXT_NOON)
        if not any(span.end >= noon - BRIDGED_EPOCHS for span in self._stretches(night, NOON)):
            return None
        for hour in (EVENING, NEXT_MORNING):
            window = next((span for span in self._stretches(night, hour) if span.start < noon < span.end), None)
            if not window or window.end < epoch_at(timeline, night, hour + 24) - BRIDGED_EPOCHS:
                break
        if not window:
            return None
        window = Span(window.start, min(window.end, timeline.recorded.end))
        is_worn = window.end > noon and np.mean(~self._posture.is_seen[slice(*window)]) <= MOST_UNWORN_ACROSS_NOON
        return window if is_worn and window.length <= LONGEST_SLEEP_EPOCHS else None

    def _within_night(self, night: date) -> Span | None:
        own = epochs_of(self._timeline, night)
        found = sleep_window(self._still[night] & ~self._is_across_noon[own])
        return found and Span(own.start + found.start, own.start + found.end)

    def _until_evening(self, night: date) -> Span | None:
        """GGIR's second search, from evening to evening. It only decides for stillness that is too long for sleep."""
        timeline, noon = self._timeline, epoch_at(self._timeline, night, NEXT_NOON)
        first = longest(self._stretches(night, NOON))
        is_recorded = epoch_at(timeline, night, EVENING + 24) < timeline.recorded.end
        if not (first and first.end >= noon - BRIDGED_EPOCHS and is_recorded):
            return None
        later = longest(self._stretches(night, EVENING))
        return later if later and later.end >= noon and later.length > LONGEST_SLEEP_EPOCHS else None


class ByAngles:
    def __init__(self, timeline: Timeline, posture: Posture, guider: str, hip_bouts: str, is_on_wrist: bool) -> None:
        self._timeline, self._nights, self._is_on_wrist = timeline, posture.nights, is_on_wrist
        self._method = "horangle_overlap" if guider == "horangle" and hip_bouts == "overlap" else guider
        self._windows = {} if guider == "diary" else _Windows(timeline, posture, guider).by_night
        is_inactive = mask_of(SustainedInactivity().update(posture.z), 0, 1, timeline.epochs) & posture.is_seen
        self._inactive = runs(is_inactive)

    def _is_taken_off(self, night: date, window: Span, method: str) -> bool:
        if unworn_share(self._timeline, window) > MOST_UNWORN:
            return True
        # Someone on night shifts may have to take it off at work. Off the wrist, a rest by day may be sitting.
        is_worn_rest = window.length >= CONVINCING_EPOCHS and unworn_share(self._timeline, window) < 1 - MOST_UNWORN
        if is_worn_rest and (self._is_on_wrist or method == "diary"):
            return False
        return unworn_share(self._timeline, small_hours(self._timeline, night)) > MOST_UNWORN

    def _within(self, night: date, window: Span, method: str) -> Finding:
        if self._is_taken_off(night, window, method):
            return Finding(method, [], window, TAKEN_OFF)
        if night not in self._nights:
            return Finding(method, [], window, NOT_ANALYSED)
        # Only a stillness that is too long for sleep ends with the 24 hours that were searched, as in GGIR.
        is_late = window.end > epoch_at(self._timeline, night, NEXT_NOON) + 1
        is_too_long = window.length > LONGEST_SLEEP_EPOCHS
        own = epochs_of(self._timeline, night, EVENING if is_late and is_too_long else NOON)
        bounds = Span(min(own.start, window.start), max(own.stop, window.end))
        near = (run for run in self._inactive if run.start < window.end and window.start < run.end)
        cut = [within([run], bounds)[0] if is_too_long or run.length > LONGEST_SLEEP_EPOCHS else run for run in near]
        # As in GGIR, a bout ends where its last epoch begins.
        bouts = [Span(run.start, run.end - 1) for run in cut]
        if method == "horangle":
            kept = [bout for bout in bouts if window.start < bout.start < bout.end < window.end]
        else:
            kept = [bout for bout in bouts if bout.overlap(window)]
        return Finding(method, kept, window, "" if kept else NO_SLEEP)

    def find(self, night: date) -> Finding:
        """From the angles alone."""
        if self._method == "diary":
            return Finding("diary", [], None, "The diary has no row for this night.")
        window = self._windows.get(night)
        return self._within(night, window, self._method) if window else Finding(self._method, [], None, NO_SLEEP)

    def in_diary(self, sleep_rows: list[Span]) -> dict[date, Finding]:
        """For the nights that these rows, in UTC seconds, describe."""
        timeline = self._timeline
        rows = list(map(timeline.in_epochs, sleep_rows))

        nights = by_night(timeline, [row for row in bridged(rows, BRIDGED_EPOCHS) if not is_nap(timeline, row)])
        return {night: self._within(night, own[0], "diary") for night, own in nights.items()}
