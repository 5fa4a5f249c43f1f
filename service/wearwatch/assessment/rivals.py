"""Two files under one ID that can hardly both be that person's."""

from itertools import combinations
from operator import or_

import numpy as np

from wearwatch.assessment import grouping
from wearwatch.assessment.case import Case, Recording
from wearwatch.assessment.device import DeviceData, load_device
from wearwatch.assessment.statuses import RecordingResult
from wearwatch.measuring.series import DamagedSeries
from wearwatch_kernels.spans import gaps, total_overlap
from wearwatch_kernels.stream import DAY_SECONDS, Array

# Two people's minutes correlate far less than this, and two exports of one device far more.
SAME_MOVEMENT_CORRELATION = 0.7
# A table without a serial number may also be in another time zone.
SHIFTS_HOURS = sorted(range(-14, 15), key=abs)
# Shorter than any zone's offset, and longer than most epochs.
BIN_MINUTES = 15
SAME_DAYS = "cover the same days"


def _binned(device: DeviceData, start_s: int, bins: int, bin_minutes: int) -> Array:
    assert device.minute_counts
    counts = device.minute_counts.columns["vm"]
    index = (device.minute_counts.start_s - start_s + 60 * np.arange(len(counts))) // (60 * bin_minutes)
    inside = (index >= 0) & (index < bins)
    return np.bincount(index[inside], counts[inside], bins)


def moved_alike(first: Recording, second: Recording, case: Case) -> bool:
    """Whether two files for the same time can be from one device. True where their counts cannot tell."""
    try:
        a, b = (load_device(recording, case.protocol.timezone, case.protocol) for recording in (first, second))
    except DamagedSeries:
        return True
    if not (a.minute_counts and a.window_counts and b.minute_counts and b.window_counts):
        return True
    bin_minutes = max(BIN_MINUTES, a.window_counts.step_s // 60, b.window_counts.step_s // 60)
    start_s = max(a.span.start, b.span.start)
    if (bins := a.span.overlap(b.span) // (60 * bin_minutes)) < 3:
        return True
    own = _binned(a, start_s, bins, bin_minutes)
    for hours in SHIFTS_HOURS:
        other = _binned(b, start_s + 3600 * hours, bins, bin_minutes)
        if not (own.std() and other.std()):
            if not hours:
                return own.std() == other.std()
        elif np.corrcoef(own, other)[0, 1] >= SAME_MOVEMENT_CORRELATION and _totals_alike(own, other):
            return True
    return False


def _totals_alike(first: Array, second: Array) -> bool:
    """People with the same daily routine correlate too, but differ in which bins are empty."""
    return np.mean((first > 0) == (second > 0)) >= 0.85


def _are_vouched(results: tuple[RecordingResult, RecordingResult], are_alongside: bool) -> bool:
    """A file assigned beside one of the person's own may be a slip, so the reviewer has to confirm both."""
    confirmed = [result.recording.identity.is_confirmed for result in results]
    mailed = [result.mailing in result.recording.device_mailings for result in results]
    return all(confirmed) or all(mailed) or (not are_alongside and all(map(or_, confirmed, mailed)))


def _worn_together_s(a: DeviceData, b: DeviceData) -> int:
    return total_overlap(gaps(a.nonwear[a.method], a.span), gaps(b.nonwear[b.method], b.span))


def _clash(first: tuple[RecordingResult, DeviceData], second: tuple[RecordingResult, DeviceData], case: Case) -> str:
    (result, a), (other, b) = first, second
    day_s = case.protocol.validity.day_hours * 3600
    # A test run beside a real wear claims none of its days.
    if (a.span.length < day_s) != (b.span.length < day_s):
        return ""
    if grouping.is_alongside(a.span, b.span) or (a.span.overlap(b.span) and _worn_together_s(a, b) >= day_s):
        return SAME_DAYS
    serials = {result.recording.download.serial, other.recording.download.serial} - {""}
    mailings = [mailing for mailing in case.mailings if mailing.visit == result.visit]
    is_one_mailing = result.visit == other.visit and len(mailings) == 1 and mailings[0].mailed
    # Much later, it is rather a re-wear that nobody entered.
    is_soon = (
        day_s <= a.span.length and b.span.start - a.span.start <= case.protocol.setup.start_within_days * DAY_SECONDS
    )
    return (
        "ran one after the other, though only one was mailed"
        if len(serials) == 2 and is_one_mailing and is_soon
        else ""
    )


def mark_rivals(loaded: list[tuple[RecordingResult, DeviceData]], case: Case) -> None:
    """Unless the roster or a reviewer vouches for both, each gets the evidence against it."""
    for first, second in combinations(sorted(loaded, key=lambda pair: pair[1].span), 2):
        results = (first[0], second[0])
        if (clash := _clash(first, second, case)) and not _are_vouched(results, clash == SAME_DAYS):
            names = " and ".join(sorted(result.recording.file for result in results))
            for result in results:
                result.rival = f"{names} are from two devices that {clash}, so one may be someone else's."
