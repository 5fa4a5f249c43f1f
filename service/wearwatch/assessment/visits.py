"""The status of a visit. The first rule in `RULES` that has a verdict gives it."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import date, timedelta
from typing import NamedTuple

from wearwatch.assessment.case import Case
from wearwatch.assessment.statuses import RecordingResult
from wearwatch.text.wording import counted
from wearwatch_schemas.people import Decision, Mailing, ParticipantStatus

# Errors that another window or a human eye might resolve.
REVIEWABLE = ("too_few_days", "no_weekend_day", "incomplete_cycle")


class Verdict(NamedTuple):
    """`cause` is a flag's code or another short key, for counting reasons."""

    status: ParticipantStatus
    reason: str
    cause: str


@dataclass(frozen=True)
class VisitResult:
    visit: str
    status: ParticipantStatus
    reason: str
    cause: str
    mailing: Mailing | None
    due: date | None
    best: RecordingResult | None


@dataclass(frozen=True)
class Visit:
    """What the rules may look at."""

    case: Case
    mailings: list[Mailing]
    results: list[RecordingResult]
    best: RecordingResult | None
    decision: Decision | None

    def decided(self, verdict: str) -> Decision | None:
        return self.decision if self.decision and self.decision.verdict == verdict else None

    @property
    def due(self) -> date | None:
        allowed = timedelta(days=self.case.protocol.visits.return_days)
        dates = [mailing.due or (mailing.mailed and mailing.mailed + allowed) for mailing in self.mailings]
        return max((day for day in dates if day), default=None)

    @property
    def is_awaited(self) -> bool:
        """A device mailed after all that came back is a re-wear, or the second of two, still on its way."""
        if not self.best:
            return True
        if self.best.status == "valid" and not self.decided("rewear"):
            return False
        back = [result.mailing.mailed for result in self.results if result.mailing and result.mailing.mailed]
        return any(mailing.mailed and mailing.mailed > max(back, default=date.max) for mailing in self.mailings)

    @property
    def awaited_file(self) -> str:
        return "new file" if self.best else "file"


def excluded_in_roster(visit: Visit) -> Verdict | None:
    if not (why := next((mailing.excluded for mailing in visit.mailings if mailing.excluded), "")):
        return None
    return Verdict("excluded", f"Excluded in the roster{'' if why == 'yes' else f': {why}'}.", "roster")


def excluded_by_reviewer(visit: Visit) -> Verdict | None:
    if decision := visit.decided("exclude"):
        return Verdict("excluded", f"Excluded by {decision.who}: {decision.why}", "reviewer")
    return None


def accepted(visit: Visit) -> Verdict | None:
    if (decision := visit.decided("accept")) and visit.best:
        return Verdict("valid", f"Accepted by {decision.who}: {decision.why}", "")
    return None


def being_processed(visit: Visit) -> Verdict | None:
    if visit.is_awaited and any(not result.status for result in visit.results):
        return Verdict("expected", "A file has arrived and is being processed.", "processing")
    return None


def overdue(visit: Visit) -> Verdict | None:
    if visit.is_awaited and visit.due and visit.due < visit.case.today:
        reason = f"No {visit.awaited_file} has arrived; the device was due back on {visit.due}."
        return Verdict("overdue", reason, "overdue")
    return None


def rewear_asked_for(visit: Visit) -> Verdict | None:
    is_mailed = visit.best and visit.is_awaited
    if (decision := visit.decided("rewear")) and not is_mailed:
        return Verdict("needs_rewear", f"Re-wear asked for by {decision.who}: {decision.why}", "reviewer")
    return None


def awaited(visit: Visit) -> Verdict | None:
    due = f"; due back on {visit.due}" if visit.due else ""
    return Verdict("expected", f"No {visit.awaited_file} yet{due}.", "awaited") if visit.is_awaited else None


def unreadable(visit: Visit) -> Verdict | None:
    if visit.best and visit.best.status == "failed":
        return Verdict("needs_review", visit.best.reason, visit.best.cause)
    return None


def id_in_doubt(visit: Visit) -> Verdict | None:
    if visit.best and (mismatch := visit.best.warning("id_mismatch")):
        return Verdict("needs_review", f"{mismatch.evidence} {visit.best.reason}", mismatch.code)
    return None


def days_in_doubt(visit: Visit) -> Verdict | None:
    if visit.best and (doubt := visit.best.warning("doubtful_days")):
        return Verdict("needs_review", f"{visit.best.reason} {doubt.evidence}", doubt.code)
    return None


def few_days_under_opach(visit: Visit) -> Verdict | None:
    best, window = visit.best, visit.case.protocol.window
    if window.rule not in ("opach", "diary") or not best or not best.period:
        return None
    if best.valid_days > window.review_at_days or best.period.summary.window_source == "reviewer":
        return None
    if best.cause and not all(code in REVIEWABLE for code in (best.cause, *(flag.code for flag in best.errors))):
        return None
    ask = f"With {counted(window.review_at_days, 'valid day')} or fewer, a person checks the wear window."
    return Verdict("needs_review", f"{best.reason} {ask}", best.cause or "few_days")


def as_recorded(visit: Visit) -> Verdict:
    assert visit.best
    return Verdict("valid" if visit.best.status == "valid" else "needs_rewear", visit.best.reason, visit.best.cause)


RULES: tuple[Callable[[Visit], Verdict | None], ...] = (
    excluded_in_roster,
    excluded_by_reviewer,
    accepted,
    being_processed,
    overdue,
    rewear_asked_for,
    awaited,
    unreadable,
    id_in_doubt,
    days_in_doubt,
    few_days_under_opach,
    as_recorded,
)


def _merit(result: RecordingResult) -> tuple[object, ...]:
    is_in_doubt = result.warning("doubtful_days") is not None
    is_surely_valid = result.status == "valid" and not is_in_doubt
    return (
        is_surely_valid,
        is_in_doubt,
        result.status != "failed",
        result.valid_days,
        result.recording.order_s or (0, 0),
    )


def judge_visit(name: str, results: list[RecordingResult], case: Case) -> VisitResult:
    mailings = [mailing for mailing in case.mailings if mailing.visit == name]
    decision = next((decision for decision in case.decisions if decision.visit == name), None)
    judged = [result for result in results if result.status in ("valid", "invalid", "failed")]
    fresh = [result for result in judged if decision and result.recording.id > decision.last_recording]
    # A newer file answers a request for a re-wear.
    if decision and decision.verdict == "rewear" and fresh:
        judged, decision = fresh, None
    best = max(judged, key=_merit, default=None)
    visit = Visit(case, mailings, results, best, decision)
    verdict = next(verdict for rule in RULES if (verdict := rule(visit)))
    mailing = best.mailing if best else next(reversed(mailings), None)
    return VisitResult(name, *verdict, mailing, visit.due, best)
