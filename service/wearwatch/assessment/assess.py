"""Assessing one participant from start to finish."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from itertools import combinations

from wearwatch.assessment.basis import Stored
from wearwatch.assessment.case import Case
from wearwatch.assessment.clock_zones import clock_zone
from wearwatch.assessment.days import Period
from wearwatch.assessment.device import load_device, outline
from wearwatch.assessment.downloads import superseded
from wearwatch.assessment.flags import Facts, evaluate, in_review, without_request
from wearwatch.assessment.period import assess_period
from wearwatch.assessment.placing import place
from wearwatch.assessment.rejudging import judged_anew
from wearwatch.assessment.statuses import RecordingResult, judge_recording
from wearwatch.assessment.timeline import Timeline
from wearwatch.assessment.two_devices import joined, mark_same_days
from wearwatch.assessment.visit_rules import Doubt
from wearwatch.assessment.visits import VisitResult, judge_visit
from wearwatch.ledger.plan import UNNAMED_VISIT
from wearwatch.measuring.series import DamagedSeries
from wearwatch.text import ids
from wearwatch.text.clock import on_clock
from wearwatch_schemas.people import DiaryEntry


@dataclass(frozen=True)
class Assessment:
    recordings: list[RecordingResult]
    visits: list[VisitResult]
    # Recordings whose stored series are gone, and which have to be measured again.
    lost: list[int]
    # The stored periods and non-wear still hold, and these results have only their outlines.
    keeps_periods: bool = False


def _has_stray_diary(case: Case) -> bool:
    """Whether some rows fit none of the participant's files, and no device is out that they could be waiting for."""
    spans = [recording.order_s for recording in case.recordings if recording.order_s]
    last_s = max((end_s for _, end_s in spans), default=0)
    mailed_since = (own.mailed > on_clock(last_s).date() for own in case.mailings if own.mailed)
    if len(case.recordings) > 1 and any(mailed_since):
        return False

    def fits_a_file(entry: DiaryEntry) -> bool:
        return any(entry.start_s < end_s and start_s < entry.end_s for start_s, end_s in spans)

    return not all(map(fits_a_file, case.diary))


def _facts(result: RecordingResult, case: Case) -> Facts:
    return Facts(
        protocol=case.protocol,
        recording=result.recording,
        zone=result.timezone,
        mailing=result.mailing,
        visit_mailings=tuple(mailing for mailing in case.mailings if mailing.visit == result.visit),
        clipped_s=result.clipped_s,
        period=result.period,
        has_stray_diary=_has_stray_diary(case),
        rival=result.rival,
    )


def _take_clipping(result: RecordingResult, clipped_s: int, case: Case) -> None:
    """Note the clipped time and flag it. It may be an error, which has to be known before recordings are joined."""
    if clipped_s:
        result.clipped_s = clipped_s
        result.flags = evaluate(_facts(result, case))


def _doubts_by_visit(names: list[str], case: Case) -> dict[str, list[Doubt]]:
    """The files in question that may be each visit's. One for a visit that is still to be added holds up none."""
    found: dict[str, list[Doubt]] = {name: [] for name in names}
    key = ids.key_of(case.participant)
    for recording in case.doubts:
        is_likely: dict[str, bool] = {}
        for candidate in recording.identity.candidates:
            if ids.key_of(candidate.participant) != key:
                continue
            if not (visit := candidate.visit):
                visit = place(replace(case, recordings=(*case.recordings, recording)))[recording.id].visit
                visit = visit if visit in names else names[-1]
            is_likely[visit] = is_likely.get(visit, False) or candidate.is_likely
        for visit in is_likely.keys() & found.keys():
            found[visit].append(Doubt(recording, is_likely[visit]))
    return found


def _judge_visits(results: list[RecordingResult], case: Case) -> list[VisitResult]:
    if not case.participant:
        return []
    in_order = sorted(results, key=lambda result: result.recording.order_s or (0, 0))
    named = [mailing.visit for mailing in case.mailings] + [result.visit for result in in_order]
    names = list(dict.fromkeys(named)) or [UNNAMED_VISIT]
    visits: list[VisitResult] = []
    counted: dict[date, str] = {}
    for name, doubts in _doubts_by_visit(names, case).items():
        visit = judge_visit(name, results, case, doubts, dict(counted))
        visits.append(visit)
        if visit.status == "valid" and visit.best:
            counted |= dict.fromkeys(visit.best.valid_dates, name)
    return visits


def _hold_back_requests(results: list[RecordingResult], visits: list[VisitResult]) -> None:
    """Take requests to the participant out of the flags if they have withdrawn, or their days or files are in doubt."""
    causes = {visit.visit: visit.cause for visit in visits}
    for result in results:
        cause = causes.get(result.visit)
        is_wearer_in_doubt = result.recording.identity.candidates or result.rival
        if cause == "withdrawn":
            result.flags = [without_request(flag, "The participant has withdrawn.") for flag in result.flags]
        elif is_wearer_in_doubt or cause in ("doubtful_days", "cut_off", "held"):
            result.flags = list(map(in_review, result.flags))


def _add_periods(results: list[RecordingResult], case: Case, stored: Sequence[Stored]) -> list[int]:
    """Read the series, and give each result its wear period. Returns the recordings whose series are lost."""
    loaded, lost = [], []
    for result in results:
        try:
            device = load_device(result.recording, result.timezone, case.protocol, result.clock_zone)
        except DamagedSeries as error:
            lost.append(result.recording.id)
            cause = f"{error}; it is measured again as soon as the file is available"
            result.recording = replace(result.recording, measurement=None, error=cause)
        else:
            result.offset_s, result.nonwear = device.offset_s, device.nonwear
            _take_clipping(result, device.clipped_s, case)
            loaded.append((result, device))
    mark_same_days(loaded, case)
    for chain in joined(loaded, case):
        first = chain[0][0]
        timeline = Timeline([device for _, device in chain], first.timezone)
        period = assess_period(timeline, case, first.mailing, stored)
        for result, _ in chain:
            result.period = period
    return lost


def _keep_periods(results: list[RecordingResult], case: Case, kept: Sequence[Period]) -> bool:
    """Give the results their stored periods, if all of those still hold. Returns whether they did."""
    outlined = [(replace(r), outline(r.recording, r.timezone, case.protocol, r.clock_zone)) for r in results]
    # Only their series tell whether two devices were worn at once.
    if any(a.span.overlap(b.span) for (_, a), (_, b) in combinations(outlined, 2)):
        return False
    clipped_s: dict[int, int] = {}
    for period in kept:
        clipped_s.update(zip(period.summary.recordings, period.summary.clipped_s, strict=False))
    for result, device in outlined:
        _take_clipping(result, clipped_s.get(device.recording, 0), case)
    mark_same_days(outlined, case)
    chains = [[device.recording for _, device in chain] for chain in joined(outlined, case)]
    if sorted(chains) != sorted(period.summary.recordings for period in kept):
        return False
    periods = [own for period in kept if (own := judged_anew(period, case.protocol))]
    if len(periods) < len(kept):
        return False
    for result, (marked, device) in zip(results, outlined, strict=True):
        result.period = next(own for own in periods if device.recording in own.summary.recordings)
        result.rival, result.clipped_s, result.offset_s = marked.rival, marked.clipped_s, device.offset_s
    return True


def assess(case: Case, kept: Sequence[Period] = (), stored: Sequence[Stored] = ()) -> Assessment:
    """The flags and status of each of the participant's recordings and visits.

    `kept` are stored periods that still hold if the same recordings are joined and the same days are valid.
    If the series have to be read after all, a period may still keep the variables of one of the `stored`.
    """
    placements = place(case)
    results = []
    for recording in case.recordings:
        visit, mailing = placements[recording.id]
        result = RecordingResult(recording, visit, mailing, (mailing and mailing.timezone) or case.protocol.timezone)
        result.clock_zone = clock_zone(recording.header, mailing, case.protocol).zone
        if recording.identity.dismissed:
            result.status, result.reason = "dismissed", recording.identity.dismissed
        elif recording.duplicate_of:
            result.status, result.reason = "duplicate", f"The same content as {recording.duplicate_of}."
        else:
            result.flags = evaluate(_facts(result, case))
        results.append(result)

    measured = [result for result in results if result.recording.measurement and not result.status]
    replaced = superseded([result.recording for result in measured], case)
    used = []
    for result in measured:
        measurement = result.recording.measurement
        assert measurement
        if better := replaced.get(result.recording.id):
            result.status, result.flags = "superseded", []
            result.reason = f"The same download as {better.file}, which is used instead."
        elif measurement.seconds:
            used.append(result)

    keeps_periods = bool(kept) and _keep_periods(used, case, kept)
    lost = [] if keeps_periods else _add_periods(used, case, stored)
    for result in results:
        if not result.status and (result.recording.measurement or result.recording.error):
            result.flags = evaluate(_facts(result, case))
            judge_recording(result, case.protocol)

    visits = _judge_visits(results, case)
    _hold_back_requests(results, visits)
    return Assessment(results, visits, lost, keeps_periods)
