"""Two devices under one person: one may take over from the other, but both cannot have the same days."""

from itertools import combinations

from wearwatch.assessment.case import Case
from wearwatch.assessment.device import DeviceData
from wearwatch.assessment.downloads import is_alongside
from wearwatch.assessment.flags.table import lasts_the_window
from wearwatch.assessment.statuses import RecordingResult
from wearwatch.ledger.decisions import is_same_wear
from wearwatch.text.clock import on_clock
from wearwatch_kernels.spans import gaps, total_overlap
from wearwatch_schemas.people import Decision

Loaded = tuple[RecordingResult, DeviceData]


def _have_the_same_days(first: DeviceData, second: DeviceData, case: Case) -> bool:
    day_s = case.protocol.validity.day_hours * 3600
    # A test run beside a real wear claims none of its days.
    if (first.span.length < day_s) != (second.span.length < day_s) or not first.span.overlap(second.span):
        return False
    worn = [gaps(device.not_worn, device.span) for device in (first, second)]
    return is_alongside(first.span, second.span) or total_overlap(*worn) >= day_s


def _are_both_theirs(first: RecordingResult, second: RecordingResult) -> bool:
    """Whether each has a mailing of its own, or a reviewer confirmed both. One assigned file may be a slip."""
    identities = [result.recording.identity for result in (first, second)]
    mailings = {identity.mailing for identity in identities} - {""}
    return len(mailings) == 2 or all(identity.is_confirmed for identity in identities)


def mark_same_days(loaded: list[Loaded], case: Case) -> None:
    """Give a `rival` to recordings that cover the same days, unless the roster or a reviewer vouches for both."""
    for (first, a), (second, b) in combinations(sorted(loaded, key=lambda pair: pair[1].span), 2):
        if _have_the_same_days(a, b, case) and not _are_both_theirs(first, second):
            names = " and ".join(sorted(result.recording.file for result in (first, second)))
            first.rival = second.rival = (
                f"{names} are from two devices that cover the same days, so one may be someone else's."
            )


def _was_seen(result: RecordingResult, decision: Decision) -> bool:
    return any(is_same_wear(result.recording.download, seen) for seen in decision.about.files)


def _is_rewear(first: RecordingResult, second: RecordingResult, case: Case) -> bool:
    """Whether the second is a new attempt, however soon it began, and not the rest of the first."""
    for request in (decision for decision in case.decisions if decision.verdict == "rewear"):
        if _was_seen(first, request) and not _was_seen(second, request):
            return True
    measurement, span_s = first.recording.measurement, first.recording.order_s
    assert measurement and span_s
    mailed = second.mailing.mailed if second.mailing and second.mailing != first.mailing else None
    return bool(lasts_the_window(measurement, case.protocol) and mailed and mailed >= on_clock(span_s[1]).date())


def _takes_over(earlier: Loaded, later: Loaded, case: Case) -> bool:
    (first, a), (second, b) = earlier, later
    if first.errors or first.rival or second.errors or second.rival:
        return False
    is_next = b.span.start - a.span.end <= case.protocol.visits.join_gap_hours * 3600 and b.span.end > a.span.end
    is_alike = first.visit == second.visit and a.header.is_raw == b.header.is_raw
    return is_next and is_alike and not is_alongside(a.span, b.span) and not _is_rewear(first, second, case)


def joined(loaded: list[Loaded], case: Case) -> list[list[Loaded]]:
    """Sound recordings of a visit that follow each other make one wear period; any other stands alone."""
    periods: list[list[Loaded]] = []
    for own in sorted(loaded, key=lambda pair: (pair[1].span, pair[1].recording)):
        if continued := next((period for period in periods if _takes_over(period[-1], own, case)), None):
            continued.append(own)
        else:
            periods.append([own])
    return periods
