"""Holding a diary's nights against the sleep that the device shows by itself. Spans are in UTC seconds."""

from typing import NamedTuple

from wearwatch_kernels.spans import Span
from wearwatch_kernels.stream import DAY_SECONDS

# A diary that is dated by the morning is a day late. Other days off come from a wrong first date.
SHIFTS_DAYS = (-1, 1, -2, 2)
LEAST_NIGHTS = 2
# "Far better": the misfit per night falls to this share, and by this much.
BETTER_SHARE, BETTER_BY_S = 0.6, 30 * 60
LEAST_NIGHT_S = 3 * 3600
# Over 12 hours, so that a time without its pm is still held against its night.
SAME_DAY_S = 14 * 3600
# A row and the device's night are different sleeps if they share less than this of the shorter.
LEAST_SHARED = 1 / 3


class DiaryFit(NamedTuple):
    # What has to be added to the diary's dates for it to fit far better; 0 if nothing does.
    days_off: int = 0
    # Rows that describe another sleep than the device shows that day.
    odd_rows: tuple[Span, ...] = ()


def _nearest(row: Span, slept: list[Span]) -> Span | None:
    """The device's sleep on the row's day, if it shows any."""
    nearest = min(slept, key=lambda span: abs(span.start - row.start), default=None)
    return nearest if nearest and abs(nearest.start - row.start) < SAME_DAY_S else None


def _misfits_s(rows: list[Span], slept: list[Span], days: int) -> dict[Span, int]:
    """For each of the device's sleeps that has a row: the time that only one of the two calls sleep."""
    misfits: dict[Span, int] = {}
    for row in rows:
        moved = Span(row.start + days * DAY_SECONDS, row.end + days * DAY_SECONDS)
        if span := _nearest(moved, slept):
            misfit_s = moved.length + span.length - 2 * moved.overlap(span)
            misfits[span] = min(misfit_s, misfits.get(span, misfit_s))
    return misfits


def _gain_s(as_dated: dict[Span, int], moved: dict[Span, int]) -> int:
    """By how much moving the rows lessens the misfit in all, or 0 unless that is far better."""
    if len(moved) < max(LEAST_NIGHTS, len(as_dated) - 1) or not as_dated:
        return 0
    before_s, after_s = (sum(misfits.values()) // len(misfits) for misfits in (as_dated, moved))
    is_far_better = after_s <= min(BETTER_SHARE * before_s, before_s - BETTER_BY_S)
    return (before_s - after_s) * len(moved) if is_far_better else 0


def _are_one_sleep(row: Span, span: Span) -> bool:
    return row.overlap(span) >= LEAST_SHARED * min(row.length, span.length)


def diary_fit(rows: list[Span], slept: list[Span]) -> DiaryFit:
    nights = [row for row in rows if row.length > LEAST_NIGHT_S]
    as_dated = _misfits_s(nights, slept, 0)
    gains_s = {days: _gain_s(as_dated, _misfits_s(nights, slept, days)) for days in SHIFTS_DAYS}
    if any(gains_s.values()):
        return DiaryFit(days_off=max(gains_s, key=lambda days: gains_s[days]))

    def is_odd(row: Span) -> bool:
        span = _nearest(row, slept)
        return span is not None and not any(_are_one_sleep(other, span) for other in nights)

    return DiaryFit(odd_rows=tuple(filter(is_odd, nights)))
