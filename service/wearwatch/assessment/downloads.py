"""Which of a person's files repeat one download, and which of those counts."""

import numpy as np

from wearwatch.assessment.case import Case, Recording
from wearwatch.assessment.device import DeviceData, load_device
from wearwatch.ledger.wears import SAME_DOWNLOAD_S
from wearwatch.measuring.series import DamagedSeries
from wearwatch_kernels.spans import Span
from wearwatch_kernels.stream import Array

# Two people's minutes correlate far less than this, and two exports of one device far more.
SAME_MOVEMENT_CORRELATION = 0.7
# A table without a serial number may also be in another time zone.
SHIFTS_HOURS = sorted(range(-14, 15), key=abs)
# Shorter than any zone's offset, and longer than most epochs.
BIN_MINUTES = 15
# Fewer bins than this cannot tell two devices apart.
LEAST_BINS = 3
# Two exports of one device agree about this share of the bins being empty or not.
SAME_EMPTY_SHARE = 0.85


def _binned(device: DeviceData, start_s: int, bins: int, bin_minutes: int) -> Array:
    assert device.minute_counts
    counts = device.minute_counts.columns["vm"]
    index = (device.minute_counts.start_s - start_s + 60 * np.arange(len(counts))) // (60 * bin_minutes)
    inside = (index >= 0) & (index < bins)
    return np.bincount(index[inside], counts[inside], bins)


def _moved_alike(first: Recording, second: Recording, case: Case) -> bool:
    """Whether two files for the same time can be from one device. True where their counts cannot tell."""
    try:
        a, b = (load_device(recording, case.protocol.timezone, case.protocol) for recording in (first, second))
    except DamagedSeries:
        return True
    if not (a.minute_counts and a.window_counts and b.minute_counts and b.window_counts):
        return True
    bin_minutes = max(BIN_MINUTES, a.window_counts.step_s // 60, b.window_counts.step_s // 60)
    start_s = max(a.span.start, b.span.start)
    bins = a.span.overlap(b.span) // (60 * bin_minutes)
    if bins < LEAST_BINS:
        return True
    own = _binned(a, start_s, bins, bin_minutes)
    for hours in SHIFTS_HOURS:
        other = _binned(b, start_s + 3600 * hours, bins, bin_minutes)
        if not (own.std() and other.std()):
            if not hours:
                return own.std() == other.std()
        elif np.corrcoef(own, other)[0, 1] >= SAME_MOVEMENT_CORRELATION and _rest_alike(own, other):
            return True
    return False


def _rest_alike(first: Array, second: Array) -> bool:
    """Whether mostly the same bins are empty. People with the same daily routine correlate too, but differ in that."""
    return np.mean((first > 0) == (second > 0)) >= SAME_EMPTY_SHARE


def _local_span(recording: Recording) -> Span:
    assert recording.measurement
    measurement = recording.measurement
    start_s, end_s = (
        measurement.header.local_s(s) + recording.moved_s for s in (measurement.start_s, measurement.end_s)
    )
    return Span(min(max(start_s, recording.from_s or start_s), end_s), end_s)


def _same_download(first: Recording, second: Recording, case: Case) -> bool:
    assert first.header and second.header
    if first.header.serial and second.header.serial and first.header.serial != second.header.serial:
        return False
    a, b = _local_span(first), _local_span(second)
    same_start = first.header.start_s is not None and first.header.local_start_s == second.header.local_start_s
    same_start &= (first.from_s, first.moved_s) == (second.from_s, second.moved_s)
    is_known_device = bool(first.header.serial and second.header.serial)
    return (same_start or is_alongside(a, b)) and (is_known_device or _moved_alike(first, second, case))


def superseded(recordings: list[Recording], case: Case) -> dict[int, Recording]:
    """For each measured file that repeats another of the same download, the one that counts."""
    groups: list[list[Recording]] = []
    for recording in sorted(recordings, key=lambda r: (-_local_span(r).length, r.id)):
        if same := next((group for group in groups if _same_download(group[0], recording, case)), None):
            same.append(recording)
        else:
            groups.append([recording])

    def rank(recording: Recording) -> tuple[int, ...]:
        assert recording.header
        header = recording.header
        return (
            header.brand.formats[header.format],
            _local_span(recording).length,
            -(header.epoch_seconds or 0),
            recording.overwritten is None,
            recording.overwritten or 0,
            -recording.id,
        )

    replaced: dict[int, Recording] = {}
    for group in groups:
        # However long it is, a table whose Z may be false yields to a file that states the device's own clock.
        eligible = [one for one in group if one.header and not one.header.is_marked_utc] or group
        shortest_s = _local_span(eligible[0]).length - SAME_DOWNLOAD_S
        best = max((recording for recording in eligible if _local_span(recording).length >= shortest_s), key=rank)
        replaced |= {recording.id: best for recording in group if recording is not best}
    return replaced


def is_alongside(first: Span, second: Span) -> bool:
    return first.overlap(second) > min(first.length, second.length) / 2
