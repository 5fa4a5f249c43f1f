"""The status of a recording and of a visit, each with its reason in plain words."""

from dataclasses import dataclass, field
from datetime import date, timedelta

from wearwatch.assessment.case import Case, Recording
from wearwatch.assessment.day_account import uncounted_days
from wearwatch.assessment.device import DeviceData
from wearwatch.assessment.period import Period
from wearwatch.text.wording import counted
from wearwatch_kernels.spans import Span
from wearwatch_schemas.flags import GROUP_OF, Flag
from wearwatch_schemas.people import Decision, Mailing
from wearwatch_schemas.protocol import Protocol

# Warnings that explain missing days, so that the participant is not blamed for them.
NOT_ADHERENCE = ("battery_died", "stopped_early", "clipping", "data_gap", "damaged_records", "unexpected_reset")
# Errors that another window or a human eye might resolve.
REVIEWABLE = ("too_few_days", "no_weekend_day", "incomplete_cycle")


@dataclass
class RecordingResult:
    """`status` is empty while the file has not been measured."""

    recording: Recording
    visit: str
    mailing: Mailing | None
    timezone: str
    status: str = ""
    reason: str = ""
    cause: str = ""
    flags: list[Flag] = field(default_factory=list)
    offset_s: int | None = None
    nonwear: dict[str, list[Span]] = field(default_factory=dict)
    clipped_s: int = 0
    period: Period | None = None

    def take(self, device: DeviceData) -> None:
        self.offset_s, self.nonwear = device.offset_s, device.nonwear
        self.clipped_s = sum(span.length for span in device.clipped)

    @property
    def errors(self) -> list[Flag]:
        return [flag for flag in self.flags if flag.severity == "error"]

    @property
    def valid_days(self) -> int:
        return self.period.summary.valid_days if self.period else 0

    @property
    def doubt(self) -> Flag | None:
        return next((flag for flag in self.flags if flag.code == "doubtful_days" and flag.severity != "info"), None)


@dataclass(frozen=True)
class VisitResult:
    """`cause` is a flag's code or another short key, for counting reasons."""

    visit: str
    status: str
    reason: str
    cause: str
    mailing: Mailing | None
    due: date | None
    best: RecordingResult | None


def judge_recording(result: RecordingResult, protocol: Protocol) -> None:
    # No reading of the days mends a fault of another kind.
    if any(GROUP_OF[flag.code] != "wear" for flag in result.errors):
        result.flags = [flag for flag in result.flags if flag.code != "doubtful_days"]
    _give_status(result)
    if result.period and protocol.window.rule == "worn_days":
        result.reason = f"{result.reason} {uncounted_days(result.period, protocol)}".strip()


def _give_status(result: RecordingResult) -> None:
    # No change of severity makes a file without data valid.
    errors = result.errors or [f for f in result.flags if f.code in ("unreadable", "no_samples")]
    if not errors:
        window = result.period.summary.window if result.period else None
        dates = f" from {window.start} to {window.end}" if window else ""
        result.status, result.reason = "valid", f"{counted(result.valid_days, 'valid day')}{dates}."
        return
    errors.sort(key=lambda flag: GROUP_OF[flag.code] != "file")
    result.status, result.cause = "failed" if result.recording.error else "invalid", errors[0].code
    result.reason = errors[0].evidence
    fault = next((f for f in result.flags if f.code in NOT_ADHERENCE and f.severity != "info"), None)
    if fault and (GROUP_OF[result.cause] == "wear" or result.cause == "too_short"):
        result.cause = fault.code
        kind = "device" if GROUP_OF[fault.code] == "device" else "set-up"
        result.reason += f" {fault.evidence} That is a {kind} fault, not poor adherence."


def _due(mailings: list[Mailing], return_days: int) -> date | None:
    dates = [m.due or (m.mailed + timedelta(days=return_days) if m.mailed else None) for m in mailings]
    return max((day for day in dates if day), default=None)


def _verdict(best: RecordingResult, case: Case) -> tuple[str, str, str]:
    """What the data say, before any reviewer's decision."""
    window, summary = case.protocol.window, best.period.summary if best.period else None
    if best.status == "failed":
        return "needs_review", best.reason, best.cause
    if mismatch := next((f for f in best.flags if f.code == "id_mismatch" and f.severity != "info"), None):
        return "needs_review", f"{mismatch.evidence} {best.reason}", mismatch.code
    if best.doubt:
        return "needs_review", f"{best.reason} {best.doubt.evidence}", best.doubt.code
    is_reviewable = not best.cause or (best.cause in REVIEWABLE and all(f.code in REVIEWABLE for f in best.errors))
    asks_for_review = window.rule in ("opach", "diary") and best.valid_days <= window.review_at_days
    if asks_for_review and is_reviewable and summary and summary.window_source != "reviewer":
        ask = f"With {counted(window.review_at_days, 'valid day')} or fewer, a person checks the wear window."
        return "needs_review", f"{best.reason} {ask}", best.cause or "few_days"
    return "valid" if best.status == "valid" else "needs_rewear", best.reason, best.cause


def _best(results: list[RecordingResult], decision: Decision | None) -> tuple[RecordingResult | None, Decision | None]:
    """The recording that counts, and the decision if it still holds: a newer file answers a request for a re-wear."""
    judged = [result for result in results if result.status in ("valid", "invalid", "failed")]
    fresh = [result for result in judged if decision and result.recording.id > decision.last_recording]
    if decision and decision.verdict == "rewear" and fresh:
        judged, decision = fresh, None
    best = max(
        judged,
        key=lambda r: (
            r.status == "valid" and not r.doubt,
            r.doubt is not None,
            r.status != "failed",
            r.valid_days,
            r.recording.order_s or (0, 0),
        ),
        default=None,
    )
    return best, decision


def _is_in_the_mail(mailings: list[Mailing], results: list[RecordingResult]) -> bool:
    """A device mailed after all that came back is a re-wear, or the second of two, still on its way."""
    last_back = max((r.mailing.mailed for r in results if r.mailing and r.mailing.mailed), default=date.max)
    return any(m.mailed and m.mailed > last_back for m in mailings)


def judge_visit(visit: str, results: list[RecordingResult], case: Case) -> VisitResult:
    mailings = [mailing for mailing in case.mailings if mailing.visit == visit]
    due = _due(mailings, case.protocol.visits.return_days)
    best, decision = _best(results, next((decision for decision in case.decisions if decision.visit == visit), None))
    wants_rewear = bool(decision and decision.verdict == "rewear")
    is_awaited = best is None or ((best.status != "valid" or wants_rewear) and _is_in_the_mail(mailings, results))
    if excluded := next((mailing.excluded for mailing in mailings if mailing.excluded), ""):
        found = "excluded", f"Excluded in the roster{'' if excluded == 'yes' else f': {excluded}'}.", "roster"
    elif decision and decision.verdict == "exclude":
        found = "excluded", f"Excluded by {decision.who}: {decision.why}", "reviewer"
    elif decision and decision.verdict == "accept" and best:
        found = "valid", f"Accepted by {decision.who}: {decision.why}", ""
    elif is_awaited and any(not result.status for result in results):
        found = "expected", "A file has arrived and is being processed.", "processing"
    elif is_awaited and due and due < case.today:
        found = (
            "overdue",
            f"No {'new ' if best else ''}file has arrived; the device was due back on {due}.",
            "overdue",
        )
    elif decision and decision.verdict == "rewear" and not (best and is_awaited):
        found = "needs_rewear", f"Re-wear asked for by {decision.who}: {decision.why}", "reviewer"
    elif best is None or is_awaited:
        found = ("expected", f"No {'new ' if best else ''}file yet{f'; due back on {due}' if due else ''}.", "awaited")
    else:
        found = _verdict(best, case)
    mailing = best.mailing if best else mailings[-1] if mailings else None
    return VisitResult(visit, *found, mailing, due, best)
