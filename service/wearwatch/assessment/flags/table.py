"""The table of rules, and what a rule may look at."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from wearwatch.assessment.case import Recording
from wearwatch.assessment.days import Period
from wearwatch.text.wording import counted
from wearwatch_kernels.stream import DAY_SECONDS
from wearwatch_schemas.brands import BRANDS
from wearwatch_schemas.flags import GROUP_OF, Flag, Severity
from wearwatch_schemas.header import Header
from wearwatch_schemas.people import Mailing
from wearwatch_schemas.protocol import Protocol
from wearwatch_schemas.results import Measurement

# How much earlier than planned a recording may end.
SLACK_S = 3600


def lasts_the_window(measurement: Measurement, protocol: Protocol) -> bool:
    return measurement.seconds >= protocol.window.days * DAY_SECONDS - SLACK_S


@dataclass(frozen=True)
class Facts:
    """Set-up rules run once there is a header, device rules with a measurement, wear rules with a period."""

    protocol: Protocol
    recording: Recording
    zone: str
    mailing: Mailing | None = None
    visit_mailings: tuple[Mailing, ...] = ()
    clipped_s: int = 0
    period: Period | None = None
    # The participant has diary rows that fit none of their files.
    has_stray_diary: bool = False
    rival: str = ""

    @property
    def header(self) -> Header:
        assert self.recording.header
        return self.recording.header

    @property
    def measurement(self) -> Measurement:
        assert self.recording.measurement
        return self.recording.measurement

    @property
    def wear(self) -> Period:
        assert self.period
        return self.period

    @property
    def is_too_short(self) -> bool:
        """Shorter than one valid day."""
        seconds = self.measurement.seconds if self.recording.measurement else 0
        return 0 < seconds < self.protocol.validity.day_hours * 3600


class Finding(NamedTuple):
    """Evidence that is graver or milder than the rule's usual case."""

    evidence: str
    severity: Severity | None = None
    action: str | None = None


Check = Callable[[Facts], str | Finding | None]


class Rule(NamedTuple):
    code: str
    severity: Severity
    action: str
    check: Check
    # What is left of an action that asks something of the participant, while nobody may ask them.
    without_request: str | None = None

    @property
    def description(self) -> str:
        return " ".join((self.check.__doc__ or "").split())


RULES: dict[str, Rule] = {}
# In an action, this stands for the name of the brand's own program.
SOFTWARE = "set-up software's"
REVIEW_FIRST = "Review the participant before anyone contacts them."


def rule(severity: Severity, action: str, without_request: str | None = None) -> Callable[[Check], Check]:
    """The function's name is the flag's code, its docstring the manual's entry, its result the evidence."""

    def register(check: Check) -> Check:
        RULES[check.__name__] = Rule(check.__name__, severity, action, check, without_request)
        return check

    return register


def without_request(flag: Flag, instead: str) -> Flag:
    """The flag with `instead` in place of whatever it asks of the participant."""
    usual, rest = RULES[flag.code].action, RULES[flag.code].without_request
    for software in (SOFTWARE, *(brand.software for brand in BRANDS)):
        if rest is not None and flag.action == usual.replace(SOFTWARE, software):
            return flag.model_copy(update={"action": f"{rest.replace(SOFTWARE, software)} {instead}".strip()})
    return flag


def in_review(flag: Flag) -> Flag:
    return without_request(flag, REVIEW_FIRST)


def evaluate(facts: Facts) -> list[Flag]:
    """The flags in the order of `CODES`, which puts causes before their effects."""
    recording = facts.recording
    # Where being too short already makes a recording invalid, findings about wear would only repeat it.
    says_it_all = facts.is_too_short and facts.protocol.severity.get("too_short", "error") == "error"
    applies = {
        "setup": recording.header is not None,
        "device": recording.measurement is not None and recording.measurement.seconds > 0,
        "wear": facts.period is not None and not says_it_all,
        "file": True,
    }
    flags = []
    software = recording.header.brand.software if recording.header else SOFTWARE
    for code, group in GROUP_OF.items():
        entry = RULES[code]
        if applies[group] and (found := entry.check(facts)):
            finding = Finding(found) if isinstance(found, str) else found
            severity = facts.protocol.severity.get(code) or finding.severity or entry.severity
            evidence = finding.evidence
            if severity != "info" and (times := recording.earlier_faults.get(code)):
                evidence += f" This device had the same fault in {counted(times, 'earlier recording')}."
            action = (finding.action or entry.action).replace(SOFTWARE, software)
            flags.append(Flag(code=code, severity=severity, evidence=evidence, action=action))
    return flags
