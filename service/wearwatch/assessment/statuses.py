"""The status of a recording, with its reason in plain words."""

from dataclasses import dataclass, field
from datetime import date

from wearwatch.assessment.case import Recording
from wearwatch.assessment.day_account import uncounted_days
from wearwatch.assessment.days import Period
from wearwatch.text.wording import counted
from wearwatch_kernels.spans import Span
from wearwatch_schemas.flags import GROUP_OF, Flag
from wearwatch_schemas.people import Mailing
from wearwatch_schemas.protocol import Protocol

# Warnings that explain missing days, so that the participant is not blamed for them.
NOT_ADHERENCE = ("battery_died", "stopped_early", "clipping", "data_gap", "damaged_records", "unexpected_reset")


@dataclass
class RecordingResult:
    """`status` is empty while the file has not been measured."""

    recording: Recording
    visit: str
    mailing: Mailing | None
    # Of the place of wear, and of the device's clock if its file states none.
    timezone: str
    clock_zone: str = ""
    status: str = ""
    reason: str = ""
    cause: str = ""
    flags: list[Flag] = field(default_factory=list)
    offset_s: int | None = None
    nonwear: dict[str, list[Span]] = field(default_factory=dict)
    clipped_s: int = 0
    period: Period | None = None
    # Why it may be someone else's, given the participant's other files.
    rival: str = ""

    @property
    def errors(self) -> list[Flag]:
        return [flag for flag in self.flags if flag.severity == "error"]

    @property
    def valid_days(self) -> int:
        return self.period.summary.valid_days if self.period else 0

    @property
    def valid_dates(self) -> tuple[date, ...]:
        return tuple(day.date for day in self.period.days if day.valid) if self.period else ()

    @property
    def site(self) -> str:
        """A file in doubt goes to the site of those whose it may be."""
        sites = [candidate.site for candidate in self.recording.identity.candidates if candidate.site]
        return self.mailing.site if self.mailing else next(reversed(sites), "")

    def warning(self, code: str) -> Flag | None:
        """The flag with this code, unless it is only information."""
        return next((flag for flag in self.flags if flag.code == code and flag.severity != "info"), None)


def judge_recording(result: RecordingResult, protocol: Protocol) -> None:
    # No reading of the days mends a fault of another kind.
    if any(GROUP_OF[flag.code] != "wear" for flag in result.errors):
        result.flags = [flag for flag in result.flags if flag.code != "doubtful_days"]
    _give_status(result)
    if result.recording.identity.candidates:
        result.reason = f"{result.recording.identity.mismatch} {result.reason}"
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
    result.status = "failed" if result.recording.error else "invalid"
    result.cause, result.reason = errors[0].code, errors[0].evidence
    fault = next((f for f in result.flags if f.code in NOT_ADHERENCE and f.severity != "info"), None)
    lacks_days = GROUP_OF[result.cause] == "wear" or result.cause == "too_short"
    # In a file that may be incomplete, nobody knows yet what is to blame.
    if fault and lacks_days and not result.warning("cut_off"):
        result.cause = fault.code
        kind = "device" if GROUP_OF[fault.code] == "device" else "set-up"
        result.reason += f" {fault.evidence} That is a {kind} fault, not poor adherence."
