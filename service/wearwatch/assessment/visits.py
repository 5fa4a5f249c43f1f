"""Judging a visit: which of its wears counts, which decision is in force, and what status the rules then give."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date

from wearwatch.assessment import decisions
from wearwatch.assessment.case import Case
from wearwatch.assessment.statuses import RecordingResult
from wearwatch.assessment.visit_rules import RULES, Doubt, Verdict, Visit
from wearwatch.ledger.decisions import in_force, rejection_of
from wearwatch_schemas.people import Decision, Mailing, ParticipantStatus

JUDGED = ("valid", "invalid", "failed")


@dataclass(frozen=True)
class VisitResult:
    visit: str
    status: ParticipantStatus
    reason: str
    cause: str
    mailing: Mailing | None
    due: date | None
    best: RecordingResult | None
    # A file for each device that is back, and the mailing that the status waits for.
    back: list[RecordingResult]
    awaited: Mailing | None
    # The request for a re-wear that rejected `best`, if nothing else has come.
    rejection: Decision | None = None


def _held_back(verdict: Verdict, visit: Visit) -> Verdict:
    """The verdict, or a wait in its place: nobody is called or sent a device while a wear in doubt may be theirs."""
    if not visit.doubts or verdict.status not in ("overdue", "needs_rewear") or verdict.cause == "reviewer":
        return verdict
    # A file's name may be another site's ID.
    files = " and ".join(f"recording {doubt.recording.id}" for doubt in visit.doubts)
    wait = "call" if verdict.status == "overdue" else "send another device"
    reason = f"{verdict.reason} Do not {wait} until the question about {files} is answered: that wear could be theirs."
    return Verdict("expected", reason, "held")


def _merit(result: RecordingResult) -> tuple[object, ...]:
    """A key for the better result: sure beats one that a person has to look at, and that beats one that fails."""
    is_in_doubt = bool(result.rival or result.warning("doubtful_days"))
    return (
        result.status == "valid" and not is_in_doubt,
        is_in_doubt,
        result.status != "failed",
        result.valid_days,
        result.recording.order_s or (0, 0),
        result.recording.download.sha256 or "",
    )


def _back(judged: list[RecordingResult]) -> list[RecordingResult]:
    """One file for each mailing. Where the roster does not list devices, every download is one."""
    by_device: dict[object, RecordingResult] = {}
    for result in sorted(judged, key=_merit):
        if result.mailing and result.mailing.is_sent:
            by_device[result.mailing] = result
        elif result.recording.header or not any(other.recording.header for other in judged):
            by_device[result.recording.id if result.recording.header else None] = result
    return list(by_device.values())


def _best(judged: list[RecordingResult], decision: Decision | None, rejected: set[int]) -> RecordingResult | None:
    """The result that counts. One that a reviewer rejected or passed over is taken only if there is no other."""
    passed_over: set[str | None] = set()
    if decision and decision.verdict == "accept":
        passed_over = {file.sha256 for file in decision.about.files} - set(decision.about.used)
    allowed = [result for result in judged if result.recording.id not in rejected]
    preferred = [result for result in allowed if result.recording.download.sha256 not in passed_over]
    return max(preferred or allowed or judged, key=_merit, default=None)


def judge_visit(
    name: str,
    all_results: list[RecordingResult],
    case: Case,
    doubts: list[Doubt],
    counted_before: Mapping[date, str],
) -> VisitResult:
    mailings = [mailing for mailing in case.mailings if mailing.visit == name]
    results = [result for result in all_results if result.visit == name]
    judged = [result for result in results if result.status in JUDGED]
    history = decisions.history_of(name, all_results, case)
    decision = in_force(history, case.decisions)
    rejections = {
        result.recording.id: request
        for result in judged
        # Days that are joined to rejected ones would carry those into the result.
        for file in decisions.used_by(result, results) or [result.recording.download]
        if (request := rejection_of(file, history, case.decisions))
    }
    best = _best(judged, decision, set(rejections))
    rejection = rejections.get(best.recording.id) if best else None
    if best and (not decision or decision.verdict == "rewear"):
        # A request for a re-wear holds until a wear answers it.
        decision = rejection if rejection in history else None
    visit = Visit(case, mailings, results, best, decision, doubts, counted_before, rejection)
    first_verdict = next(filter(None, (rule(visit) for rule in RULES)))
    verdict = _held_back(first_verdict, visit)
    return VisitResult(
        name,
        *verdict,
        mailing=best.mailing if best else next(reversed(mailings), None),
        due=visit.due,
        best=best,
        back=_back(judged),
        awaited=next(reversed(visit.awaited_mailings), None) if visit.is_awaited else None,
        rejection=rejection,
    )
