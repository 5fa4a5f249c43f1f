"""Sorting a participant's files into downloads, visits and wear periods."""

from collections.abc import Callable
from datetime import date
from typing import NamedTuple

from wearwatch.assessment.case import Case, Recording
from wearwatch.assessment.identity import SAME_DOWNLOAD_S
from wearwatch.text.clock import on_clock
from wearwatch_kernels.spans import Span
from wearwatch_kernels.stream import DAY_SECONDS
from wearwatch_schemas.people import Mailing

# A matching serial number outweighs a mailing date that is up to this much nearer.
SERIAL_BONUS_DAYS = 30


class Placement(NamedTuple):
    visit: str
    mailing: Mailing | None


def visit_order(visit: str) -> tuple[int, str]:
    return (int(visit), "") if visit.isdecimal() else (0, "")


def _is_too_late(mailing: Mailing, recording: Recording, mailings: tuple[Mailing, ...]) -> bool:
    """What was mailed after this recording had ended is not its mailing, however near."""
    if not mailing.mailed:
        return False
    if not (recording.measurement and recording.order_s):
        return bool(recording.saved and mailing.mailed >= recording.saved)
    # For the only mailing of this very device, it is rather the date that is wrong.
    of_device = [own for own in mailings if own in recording.device_mailings]
    return mailing.mailed > on_clock(recording.order_s[1]).date() and of_device != [mailing]


def _mailing_for(recording: Recording, round_index: int, mailings: tuple[Mailing, ...], return_days: int) -> Mailing:
    if dated := {mailing: day for mailing in mailings if (day := mailing.sent_about(return_days))}:
        began = on_clock(recording.order_s[0]).date() if recording.order_s else recording.saved or date.max
        too_late = {mailing for mailing in dated if _is_too_late(mailing, recording, mailings)}

        def distance_days(mailing: Mailing) -> int:
            return abs((began - dated[mailing]).days) - SERIAL_BONUS_DAYS * (mailing in recording.device_mailings)

        # Between visits it only counts against a mailing, so that a wrong date cannot move a file by months.
        penalty_days = SERIAL_BONUS_DAYS if recording.order_s else date.max.toordinal()
        nearest = min(dated, key=lambda m: distance_days(m) + penalty_days * (m in too_late))
        nearest = min((m for m in dated if m.visit == nearest.visit), key=lambda m: (m in too_late, distance_days(m)))
        if len(dated) == len(mailings) or distance_days(nearest) <= SERIAL_BONUS_DAYS:
            return nearest
    fitting = [mailing for mailing in mailings if mailing in recording.device_mailings] or mailings
    visits = sorted(dict.fromkeys(mailing.visit for mailing in fitting), key=visit_order)
    return next(mailing for mailing in fitting if mailing.visit == visits[min(round_index, len(visits) - 1)])


def place(case: Case) -> dict[int, Placement]:
    """Each recording's visit: by the roster's dates and serial numbers, or else by order in time."""
    settings = case.protocol.visits
    apart_s = settings.join_gap_hours * 3600 if case.mailings else settings.new_visit_days * DAY_SECONDS
    placements, round_index, latest_s = {}, 0, None
    for recording in sorted(case.recordings, key=lambda r: (r.order_s is None, r.order_s, r.id)):
        if recording.order_s:
            round_index += latest_s is not None and recording.order_s[0] - latest_s > apart_s
            latest_s = max(recording.order_s[1], latest_s or 0)
        mailing = _mailing_for(recording, round_index, case.mailings, settings.return_days) if case.mailings else None
        placements[recording.id] = Placement(mailing.visit if mailing else str(round_index + 1), mailing)
    return placements


def _local_span(recording: Recording) -> Span:
    assert recording.measurement
    measurement = recording.measurement
    return Span(*map(measurement.header.local_s, (measurement.start_s, measurement.end_s)))


def _same_download(first: Recording, second: Recording, moved_alike: Callable[[Recording, Recording], bool]) -> bool:
    assert first.header and second.header
    if first.header.serial and second.header.serial and first.header.serial != second.header.serial:
        return False
    a, b = _local_span(first), _local_span(second)
    same_start = first.header.start_s is not None and first.header.local_start_s == second.header.local_start_s
    is_known_device = bool(first.header.serial and second.header.serial)
    return (same_start or is_alongside(a, b)) and (is_known_device or moved_alike(first, second))


def superseded(
    recordings: list[Recording], last_resort: set[int], moved_alike: Callable[[Recording, Recording], bool]
) -> dict[int, Recording]:
    """For each measured file that repeats another of the same download, the one that counts."""
    groups: list[list[Recording]] = []
    for recording in sorted(recordings, key=lambda r: (-_local_span(r).length, r.id)):
        group = next((group for group in groups if _same_download(group[0], recording, moved_alike)), None)
        if group is None:
            groups.append(group := [])
        group.append(recording)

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
        eligible = [recording for recording in group if recording.id not in last_resort] or group
        # However long it is, a table whose Z may be false yields to a file that states the device's own clock.
        eligible = [one for one in eligible if one.header and not one.header.is_marked_utc] or eligible
        shortest_s = _local_span(eligible[0]).length - SAME_DOWNLOAD_S
        best = max((recording for recording in eligible if _local_span(recording).length >= shortest_s), key=rank)
        replaced |= {recording.id: best for recording in group if recording is not best}
    return replaced


def is_alongside(first: Span, second: Span) -> bool:
    return first.overlap(second) > min(first.length, second.length) / 2


def follows(first: Span, second: Span, join_gap_hours: float) -> bool:
    """Whether a second device took over from the first, rather than running beside it or much later."""
    return (
        second.start - first.end <= join_gap_hours * 3600 and second.end > first.end and not is_alongside(first, second)
    )
