"""Assessing one participant from start to finish."""

from dataclasses import dataclass, replace

from wearwatch.assessment import grouping
from wearwatch.assessment.case import Case
from wearwatch.assessment.device import DeviceData, load_device
from wearwatch.assessment.flags import Facts, evaluate, in_review
from wearwatch.assessment.period import assess_period
from wearwatch.assessment.statuses import RecordingResult, judge_recording
from wearwatch.assessment.timeline import Timeline
from wearwatch.assessment.visits import VisitResult, judge_visit
from wearwatch.measuring.series import DamagedSeries


@dataclass(frozen=True)
class Assessment:
    recordings: list[RecordingResult]
    visits: list[VisitResult]
    # Recordings whose stored series are gone, and which have to be measured again.
    lost: list[int]


def _facts(result: RecordingResult, case: Case) -> Facts:
    return Facts(
        protocol=case.protocol,
        recording=result.recording,
        zone=result.timezone,
        mailing=result.mailing,
        visit_mailings=tuple(mailing for mailing in case.mailings if mailing.visit == result.visit),
        clipped_s=result.clipped_s,
        period=result.period,
        has_stray_diary=bool(case.diary) and len(case.recordings) == 1,
    )


def _chains(
    loaded: list[tuple[RecordingResult, DeviceData]], case: Case
) -> list[list[tuple[RecordingResult, DeviceData]]]:
    """Consecutive sound recordings of a visit make one wear period; any other stands alone."""
    chains: list[list[tuple[RecordingResult, DeviceData]]] = []
    for result, device in sorted(loaded, key=lambda pair: (pair[1].span, pair[1].recording)):
        for chain in chains:
            before, earlier = chain[-1]
            is_sound = not before.errors and not result.errors
            is_alike = before.visit == result.visit and (earlier.epochs is None) == (device.epochs is None)
            if (
                is_sound
                and is_alike
                and grouping.follows(earlier.span, device.span, case.protocol.visits.join_gap_hours)
            ):
                chain.append((result, device))
                break
        else:
            chains.append([(result, device)])
    return chains


def _hold_back_requests(results: list[RecordingResult], visits: list[VisitResult]) -> None:
    """While days are in doubt, no flag asks for a re-wear."""
    in_doubt = {visit.visit for visit in visits if visit.cause == "doubtful_days"}
    for result in results:
        if result.visit in in_doubt:
            result.flags = [in_review(flag) for flag in result.flags]


def assess(case: Case) -> Assessment:
    placements, results = grouping.place(case), []
    for recording in case.recordings:
        visit, mailing = placements[recording.id]
        result = RecordingResult(recording, visit, mailing, (mailing and mailing.timezone) or case.protocol.timezone)
        if recording.duplicate_of:
            result.status, result.reason = "duplicate", f"The same content as {recording.duplicate_of}."
        else:
            result.flags = evaluate(_facts(result, case))
        results.append(result)

    measured = [result for result in results if result.recording.measurement and not result.status]
    reused = {r.recording.id for r in measured if any(flag.code == "not_reinitialized" for flag in r.errors)}
    replaced = grouping.superseded([result.recording for result in measured], reused)
    loaded, lost = [], []
    for result in measured:
        measurement = result.recording.measurement
        assert measurement
        if (better := replaced.get(result.recording.id)) and result.recording.id not in reused:
            result.status, result.flags = "superseded", []
            result.reason = f"The same download as {better.file}, which is used instead."
        elif measurement.seconds:
            try:
                device = load_device(result.recording, result.timezone, case.protocol)
            except DamagedSeries as error:
                lost.append(result.recording.id)
                cause = f"{error}; it is measured again as soon as the file is available"
                result.recording = replace(result.recording, measurement=None, error=cause)
            else:
                result.take(device)
                loaded.append((result, device))

    for chain in _chains(loaded, case):
        first = chain[0][0]
        timeline = Timeline([device for _, device in chain], first.timezone)
        period = assess_period(timeline, case, first.mailing.mailed if first.mailing else None)
        for result, _ in chain:
            result.period = period
    for result in results:
        if not result.status and (result.recording.measurement or result.recording.error):
            result.flags = evaluate(_facts(result, case))
            judge_recording(result, case.protocol)

    visits = dict.fromkeys([mailing.visit for mailing in case.mailings] + [result.visit for result in results])
    judged = [judge_visit(visit, [r for r in results if r.visit == visit], case) for visit in visits]
    _hold_back_requests(results, judged)
    return Assessment(results, judged if case.participant else [], lost)
