"""The rules for a visit's status. The first in `RULES` that has a verdict gives it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from datetime import date
from itertools import permutations
from typing import NamedTuple

from wearwatch.assessment import decisions
from wearwatch.assessment.case import Case, Recording
from wearwatch.assessment.statuses import RecordingResult
from wearwatch.ledger.mailing_states import is_listed_twice, still_awaited
from wearwatch.text.clock import local, on_clock
from wearwatch.text.wording import counted, day_list
from wearwatch_kernels.stream import DAY_SECONDS
from wearwatch_schemas.people import Decision, Mailing, ParticipantStatus

# Errors that another window or a human eye might resolve.
REVIEWABLE = ("too_few_days", "no_weekend_day", "incomplete_cycle")


class Verdict(NamedTuple):
    """`cause` is a flag's code or another short key, for counting reasons."""

    status: ParticipantStatus
    reason: str
    cause: str


class Doubt(NamedTuple):
    """A file in question that may be of this visit."""

    recording: Recording
    is_likely: bool


@dataclass(frozen=True)
class Visit:
    """What the rules may look at."""

    case: Case
    mailings: list[Mailing]
    results: list[RecordingResult]
    best: RecordingResult | None
    decision: Decision | None
    doubts: list[Doubt]
    # The days that count for the participant's earlier visits, with the visit's name.
    counted_before: Mapping[date, str]
    # The request for a re-wear that rejected `best`, if nothing else has come.
    rejection: Decision | None = None

    def decided(self, verdict: str) -> Decision | None:
        return self.decision if self.decision and self.decision.verdict == verdict else None

    @property
    def awaited_mailings(self) -> list[Mailing]:
        with_file = [result.mailing for result in self.results if result.mailing]
        for result in self.results:
            if (own := result.mailing) and (span_s := result.recording.order_s):
                twins = (other for other in self.mailings if is_listed_twice(other, own))
                with_file += [twin for twin in twins if twin.mailed and twin.mailed < on_clock(span_s[1]).date()]
        return still_awaited(self.mailings, with_file, self.case.protocol.visits.return_days)

    @property
    def due(self) -> date | None:
        dates = [m.due_on(self.case.protocol.visits.return_days) for m in self.awaited_mailings or self.mailings]
        return max((day for day in dates if day), default=None)

    @property
    def received_on(self) -> date | None:
        """When the last of the awaited devices was scanned in, if all were."""
        days = [self.case.receipts.get(mailing.mailing) for mailing in self.awaited_mailings]
        return max(filter(None, days)) if days and all(days) else None

    @property
    def is_met(self) -> bool:
        return bool(self.best and self.best.status == "valid" and not self.rejection)

    @property
    def is_awaited(self) -> bool:
        return not self.best or (not self.is_met and bool(self.awaited_mailings))

    @property
    def awaited_file(self) -> str:
        """What is awaited, in words. A re-wear's device is named, as the participant's page also shows the first."""
        if not self.best:
            return "file"
        serials = ", ".join(mailing.serial for mailing in self.awaited_mailings if mailing.serial)
        return f"new file from {serials}" if serials else "new file"


def withdrawn(visit: Visit) -> Verdict | None:
    if not (withdrawal := visit.case.withdrawal):
        return None
    day = local(withdrawal.erased_at or withdrawal.at, visit.case.protocol.timezone).date()
    what = "Withdrawn, and the data erased" if withdrawal.erased_at else "Withdrawn"
    return Verdict("excluded", f"{what}; recorded by {withdrawal.who} on {day}: {withdrawal.why}", "withdrawn")


def excluded_in_roster(visit: Visit) -> Verdict | None:
    if not (why := next((mailing.excluded for mailing in visit.mailings if mailing.excluded), "")):
        return None
    reason = "Excluded in the roster." if why == "yes" else f"Excluded in the roster: {why}."
    return Verdict("excluded", reason, "roster")


def exclusion_outdated(visit: Visit) -> Verdict | None:
    decision = visit.decided("exclude")
    if decision and not decisions.own_visit(decision, visit.results, visit.case):
        change = f"it was for visit {decision.visit}, which is gone, and the reason was: {decision.why}"
        return _review_again(visit, f"The exclusion by {decision.who}", change)
    return None


def excluded_by_reviewer(visit: Visit) -> Verdict | None:
    if decision := visit.decided("exclude"):
        return Verdict("excluded", f"Excluded by {decision.who}: {decision.why}", "reviewer")
    return None


def days_of_another_visit(visit: Visit) -> Verdict | None:
    if not visit.best or not (twice := [day for day in visit.best.valid_dates if day in visit.counted_before]):
        return None
    reason = f"Visit {visit.counted_before[twice[0]]} already counts {day_list(twice)}. Check the files and the roster."
    if visit.decided("accept"):
        reason += " Accepting does not make a day count twice; exclude one of the visits, or assign the file anew."
    return Verdict("needs_review", reason, "counted_twice")


def _review_again(visit: Visit, what: str, change: str) -> Verdict:
    now = visit.best.reason if visit.best else "There is no file."
    if visit.rejection and not visit.decided("rewear"):
        now += f" {visit.rejection.who} rejected that wear: {visit.rejection.why}"
    return Verdict("needs_review", f"{what} has to be looked at again: {change}. {now}", "review_again")


def acceptance_outdated(visit: Visit) -> Verdict | None:
    if not (decision := visit.decided("accept")):
        return None
    change = decisions.change_since(decision.about, visit.best, visit.results)
    if not change and visit.best and visit.best.valid_dates != tuple(sorted(decision.about.valid_days)):
        change = f"the valid days are no longer the {len(decision.about.valid_days)} that were accepted"
    return _review_again(visit, f"The acceptance by {decision.who}", change) if change else None


def accepted(visit: Visit) -> Verdict | None:
    if (decision := visit.decided("accept")) and visit.best and not visit.rejection:
        return Verdict("valid", f"Accepted by {decision.who}: {decision.why}", "")
    return None


def file_in_doubt(visit: Visit) -> Verdict | None:
    """Review if a file in doubt is likely theirs. It may hold the missing days, so nobody is called meanwhile."""
    by_problem = {
        doubt.recording.identity.mismatch: doubt.recording for doubt in reversed(visit.doubts) if doubt.is_likely
    }
    likely = list(reversed(by_problem.values()))
    if not likely or visit.is_met:
        return None
    doubts = " ".join(f"{recording.file}: {recording.identity.mismatch}" for recording in likely)
    reason = f"{doubts} Leaving that aside: {visit.best.reason}" if visit.best else doubts
    return Verdict("needs_review", reason, "id_mismatch")


def rewear_request_outdated(visit: Visit) -> Verdict | None:
    if (decision := visit.decided("rewear")) and decisions.files_gone(decision.about, visit.results):
        change = "a file that it was about has been taken away"
        return _review_again(visit, f"The request for a re-wear by {decision.who}", change)
    return None


def being_processed(visit: Visit) -> Verdict | None:
    is_mailed_again = visit.best and not visit.is_met and len(visit.mailings) > 1
    if (visit.is_awaited or is_mailed_again) and any(not result.status for result in visit.results):
        return Verdict("expected", "A file has arrived and is being processed.", "processing")
    return None


def overdue(visit: Visit) -> Verdict | None:
    if visit.is_awaited and visit.due and visit.due < visit.case.today and not visit.received_on:
        reason = f"No {visit.awaited_file} has arrived; the device was due back on {visit.due}."
        return Verdict("overdue", reason, "overdue")
    return None


def rewear_asked_for(visit: Visit) -> Verdict | None:
    if not (decision := visit.decided("rewear")):
        return None
    is_replaced = any(mailing.mailed and mailing.mailed not in decision.about.mailed for mailing in visit.mailings)
    if visit.is_awaited and (visit.best or is_replaced):
        return None
    return Verdict("needs_rewear", f"Re-wear asked for by {decision.who}: {decision.why}", "reviewer")


def not_downloaded(visit: Visit) -> Verdict | None:
    if visit.is_awaited and visit.received_on:
        reason = f"The device came back on {visit.received_on}, and is not downloaded yet."
        return Verdict("expected", reason, "received")
    return None


def awaited(visit: Visit) -> Verdict | None:
    due = f"; due back on {visit.due}" if visit.due else ""
    return Verdict("expected", f"No {visit.awaited_file} yet{due}.", "awaited") if visit.is_awaited else None


def rejected_elsewhere(visit: Visit) -> Verdict | None:
    """Review a wear that was rejected for another visit. Moving it does not make it count."""
    if not visit.rejection:
        return None
    reason = (
        f"{visit.rejection.who} rejected this wear when it was taken for visit {visit.rejection.visit}: "
        f"{visit.rejection.why} It counts only if you accept it."
    )
    return Verdict("needs_review", reason, "review_again")


def unreadable(visit: Visit) -> Verdict | None:
    if visit.best and visit.best.status == "failed":
        return Verdict("needs_review", visit.best.reason, visit.best.cause)
    return None


def cut_off(visit: Visit) -> Verdict | None:
    """Review an invalid wear whose file may be incomplete. The missing days may be in the rest of it."""
    if not (best := visit.best) or best.status != "invalid":
        return None
    joined = [result for result in visit.results if result is best or (best.period and result.period is best.period)]
    if not (cut := next(filter(None, (result.warning("cut_off") for result in joined)), None)):
        return None
    return Verdict("needs_review", f"The file may be incomplete. {cut.evidence} {best.errors[0].evidence}", "cut_off")


def id_in_doubt(visit: Visit) -> Verdict | None:
    if visit.best and (mismatch := visit.best.warning("id_mismatch")):
        return Verdict("needs_review", f"{mismatch.evidence} {visit.best.reason}", mismatch.code)
    return None


def wears_far_apart(visit: Visit) -> Verdict | None:
    """Review a wear that comes months after a valid one. It is rather a follow-up that the roster does not list."""
    apart_s = visit.case.protocol.visits.new_visit_days * DAY_SECONDS
    spans = [(result, span) for result in visit.results if result.period and (span := result.recording.order_s)]
    asked_again = {f.sha256 for own in visit.case.decisions if own.verdict == "rewear" for f in own.about.files}
    for (first, (began_s, end_s)), (_, (later_s, _)) in permutations(spans, 2):
        is_done = first.status == "valid" and first.recording.download.sha256 not in asked_again
        if visit.best and is_done and later_s - end_s > apart_s:
            reason = (
                f"It has a valid wear from {on_clock(began_s).date()} and another from {on_clock(later_s).date()}. "
                f"If that is a further visit, add it to the roster. Otherwise: {visit.best.reason}"
            )
            return Verdict("needs_review", reason, "far_apart")
    return None


def window_outdated(visit: Visit) -> Verdict | None:
    override = visit.best.period.summary.override if visit.best and visit.best.period else None
    if override and override.about and (change := decisions.change_since(override.about, visit.best, visit.results)):
        return _review_again(visit, f"The window set by {override.who}", change)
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
    faults = (best.cause, *(flag.code for flag in best.errors))
    if best.cause and any(code not in REVIEWABLE for code in faults):
        return None
    ask = (
        f"With {counted(window.review_at_days, 'valid day')} or fewer, "
        "check in the day chart that the right days are counted."
    )
    return Verdict("needs_review", f"{best.reason} {ask}", best.cause or "few_days")


def as_recorded(visit: Visit) -> Verdict:
    assert visit.best
    return Verdict("valid" if visit.best.status == "valid" else "needs_rewear", visit.best.reason, visit.best.cause)


RULES: tuple[Callable[[Visit], Verdict | None], ...] = (
    withdrawn,
    excluded_in_roster,
    exclusion_outdated,
    excluded_by_reviewer,
    days_of_another_visit,
    acceptance_outdated,
    accepted,
    file_in_doubt,
    rewear_request_outdated,
    being_processed,
    overdue,
    rewear_asked_for,
    not_downloaded,
    awaited,
    rejected_elsewhere,
    unreadable,
    cut_off,
    id_in_doubt,
    wears_far_apart,
    window_outdated,
    days_in_doubt,
    few_days_under_opach,
    as_recorded,
)
