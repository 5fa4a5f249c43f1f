"""Finding each night's sleep: which method a recording gets, and how it is applied."""

from datetime import date
from typing import NamedTuple

import numpy as np

from wearwatch.assessment.diary import Diary
from wearwatch.assessment.intensity import axis1_minutes
from wearwatch.assessment.nights import (
    NO_SLEEP,
    NOON,
    TAKEN_OFF,
    CountPeriod,
    Finding,
    Sleep,
    add_nights,
    epoch_at,
    epochs_of,
    recorded_nights,
    unworn_share,
)
from wearwatch.assessment.timeline import EPOCHS_PER_HOUR, Timeline
from wearwatch_kernels.angle_sleep import BRIDGED_EPOCHS, SustainedInactivity, bridged, hdcza, horangle, sleep_window
from wearwatch_kernels.count_sleep import ColeKripke, Sadeh, SleepScorer, TudorLocke
from wearwatch_kernels.mvpa import EPOCHS_PER_MINUTE
from wearwatch_kernels.spans import Span, mask_of, runs, scaled, total_length, within
from wearwatch_kernels.stream import EPOCH_SECONDS, Array
from wearwatch_schemas.protocol import Protocol, SleepSettings

SCORERS: dict[str, type[SleepScorer]] = {"sadeh": Sadeh, "cole_kripke": ColeKripke}
GUIDERS = {"wrist": "hdcza", "waist": "horangle", "": "horangle"}
EVENING, NEXT_MIDNIGHT, NEXT_MORNING, NEXT_NOON = 18, 24, 30, 36
LONGEST_NAP_EPOCHS = 3 * EPOCHS_PER_HOUR
# Unworn time scores as sleep from counts, but only costs sleep from angles, so less of it is put up with there.
MOST_UNWORN_BY_COUNTS, MOST_UNWORN_BY_ANGLES = 1 / 2, 3 / 4


class Posture(NamedTuple):
    """Angles in degrees, imputed where they are not `is_seen`."""

    z: Array
    long_axis: Array
    is_seen: Array


def in_analysed_nights(timeline: Timeline, in_window: Array) -> Array:
    """Usable epochs from the noon before the window to the noon after, so that its midnights cut no sleep short."""
    half_day_s = NOON * 3600
    days = [day for day, is_in in zip(timeline.days, in_window, strict=True) if is_in]
    return timeline.usable & timeline.mask([Span(day.start - half_day_s, day.end + half_day_s) for day in days])


class _ByAngles:
    def __init__(self, timeline: Timeline, posture: Posture, diary: Diary | None, guider: str, bouts: str) -> None:
        self._timeline, self._posture, self._guider, self._hip_bouts = timeline, posture, guider, bouts
        self._is_inactive = mask_of(SustainedInactivity().update(posture.z), 0, 1, timeline.epochs) & posture.is_seen
        in_epochs = (
            [Span(*((s - timeline.start_s) // EPOCH_SECONDS for s in row)) for row in diary.sleep] if diary else []
        )
        self._diary_rows = bridged(in_epochs, BRIDGED_EPOCHS)

    def _at(self, night: date, hour: int) -> int:
        return epoch_at(self._timeline, night, hour)

    def _from_diary(self, night: date) -> Span | None:
        rows = [row for row in self._diary_rows if self._at(night, NOON) <= row.start < self._at(night, NEXT_NOON)]
        nights = [row for row in rows if row.length > LONGEST_NAP_EPOCHS or row.end > self._at(night, EVENING + 3)]
        return max(nights, key=lambda row: row.length, default=None)

    def _search(self, night: date, hour: int) -> Span | None:
        own = epochs_of(self._timeline, night, hour)
        is_still = hdcza(self._posture.z[own]) if self._guider == "hdcza" else horangle(self._posture.long_axis[own])
        return (found := sleep_window(is_still)) and Span(own.start + found.start, own.start + found.end)

    def _from_guider(self, night: date) -> Span | None:
        window, timeline = self._search(night, NOON), self._timeline
        is_recorded = timeline.start_s + self._at(night, EVENING + 24) * EPOCH_SECONDS < timeline.span.end
        # Someone who sleeps until nearly noon may sleep beyond it.
        if window and window.end >= self._at(night, NEXT_NOON - 1) and is_recorded:
            later = self._search(night, EVENING)
            return later if later and later.end >= self._at(night, NEXT_NOON) else window
        return window

    def find(self, night: date) -> Finding:
        method, window = "diary", self._from_diary(night)
        if not window and self._guider == "diary":
            return Finding(method, [], None, "The diary has no row for this night.")
        if not window:
            is_overlap = self._guider == "horangle" and self._hip_bouts == "overlap"
            method, window = self._guider + "_overlap" * is_overlap, self._from_guider(night)
        if not window:
            return Finding(method, [], None, NO_SLEEP)
        small_hours = Span(self._at(night, NEXT_MIDNIGHT), self._at(night, NEXT_MORNING))
        if max(unworn_share(self._timeline, span) for span in (window, small_hours)) > MOST_UNWORN_BY_ANGLES:
            return Finding(method, [], window, TAKEN_OFF)
        own = epochs_of(self._timeline, night, EVENING if window.end > self._at(night, NEXT_NOON) + 1 else NOON)
        # As in GGIR, a bout ends where its last epoch begins.
        bouts = [Span(own.start + run.start, own.start + run.end - 1) for run in runs(self._is_inactive[own])]
        if method == "horangle":
            kept = [bout for bout in bouts if window.start < bout.start < bout.end < window.end]
        else:
            kept = [bout for bout in bouts if bout.overlap(window)]
        return Finding(method, kept, window, "" if kept else NO_SLEEP)


class _ByCounts:
    def __init__(self, timeline: Timeline, scorer: str, settings: SleepSettings) -> None:
        self._timeline, self._scorer = timeline, scorer
        first, counts = axis1_minutes(timeline)
        kernel = SCORERS[scorer]()
        is_sleep = np.concatenate([kernel.update(counts), kernel.finish()])
        limits = (settings.shortest_minutes, settings.longest_minutes, settings.nonzero_minutes)
        finder = TudorLocke(settings.bed_minutes, settings.wake_minutes, *limits)
        found = finder.update(np.column_stack([is_sleep, counts])) + finder.finish()
        spans = scaled((Span(period.start, period.end) for period in found), first, EPOCHS_PER_MINUTE)
        self.periods = [
            CountPeriod(
                timeline.start_s + span.start * EPOCH_SECONDS,
                timeline.start_s + span.end * EPOCH_SECONDS,
                period.sleep_minutes,
                period.awakenings,
                period.counts,
                int(np.count_nonzero(~timeline.usable[slice(*span)])) / EPOCHS_PER_MINUTE,
            )
            for period, span in zip(found, spans, strict=True)
        ]
        self._worn = [span for span in spans if np.mean(~timeline.usable[slice(*span)]) <= MOST_UNWORN_BY_COUNTS]
        self._runs = scaled(runs(is_sleep), first, EPOCHS_PER_MINUTE)

    def find(self, night: date) -> Finding:
        timeline = self._timeline
        noon, midnight, morning, next_noon = (
            epoch_at(timeline, night, hour) for hour in (NOON, NEXT_MIDNIGHT, NEXT_MORNING, NEXT_NOON)
        )
        # Otherwise an evening of sitting before the device was put away would be the night's sleep.
        worn_epochs = np.count_nonzero(timeline.usable[max(0, midnight) : max(0, morning)])
        if 1 - worn_epochs / (morning - midnight) > MOST_UNWORN_BY_COUNTS:
            return Finding(self._scorer, [], None, TAKEN_OFF)
        own = [span for span in self._worn if noon <= (span.start + span.end) // 2 < next_noon]
        dark = Span(epoch_at(timeline, night, EVENING + 3), morning + 3 * EPOCHS_PER_HOUR)
        # Periods between 21:00 and 09:00 are one broken night; without any, the longest is the main sleep.
        main = [span for span in bridged(own, BRIDGED_EPOCHS) if 2 * span.overlap(dark) > min(span.length, dark.length)]
        main = main or sorted(bridged(own, BRIDGED_EPOCHS), key=lambda span: span.length)[-1:]
        bouts = [bout for span in own if within(main, span) for bout in within(self._runs, span)]
        return Finding(self._scorer, bouts, None, "" if total_length(bouts) else NO_SLEEP)


def _method(timeline: Timeline, protocol: Protocol, is_child: bool) -> Sleep:
    devices, wanted = timeline.devices, str(protocol.sleep.method)
    is_raw, site = all(device.epochs for device in devices), devices[0].body_site(protocol)
    has_minutes = all(device.counts and device.counts.step_s <= 60 for device in devices)
    if wanted == "none":
        return Sleep(note="The study has turned sleep off.")
    if not is_raw and not has_minutes:
        return Sleep(note="Sleep needs epochs of a minute or less.")
    if not is_raw or (wanted in SCORERS and has_minutes):
        method = wanted if wanted in SCORERS else "sadeh" if is_child else "cole_kripke"
        return Sleep(method, "" if site == "wrist" else "Off the wrist, this also takes quiet sitting for sleep.")
    if (method := wanted if wanted in GUIDERS.values() else GUIDERS.get(site, "diary")) == "diary":
        return Sleep(method, f"No method finds the time in bed from the {site}, so only nights in a diary have sleep.")
    notes = {
        "waist": "On the hip, this is time lying still.",
        "": "The body site is not known. Unless it is the hip, set setup.body_site." * (method == "horangle"),
    }
    return Sleep(method, notes.get(site, ""))


def find_sleep(
    timeline: Timeline, posture: Posture | None, valid: Array, diary: Diary | None, protocol: Protocol, is_child: bool
) -> Sleep:
    sleep, settings = _method(timeline, protocol, is_child), protocol.sleep
    if sleep.method and settings.method not in ("auto", sleep.method):
        sleep.note = f"The file does not allow {settings.method}. {sleep.note}".strip()
    finder: _ByAngles | _ByCounts
    if sleep.method in SCORERS:
        finder = _ByCounts(timeline, sleep.method, settings)
        sleep.periods = finder.periods
    elif sleep.method and posture:
        own_diary = diary if settings.use_diary else None
        finder = _ByAngles(timeline, posture, own_diary, sleep.method, settings.hip_bouts)
    else:
        return sleep
    findings = {night: finder.find(night) for night in recorded_nights(timeline)}
    add_nights(sleep, timeline, findings, valid, settings.night_hours)
    return sleep
