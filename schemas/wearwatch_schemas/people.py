"""What the study says about its participants: mailings, diaries and reviewers' decisions."""

from datetime import date
from typing import Literal, get_args

from pydantic import BaseModel

Event = Literal["wear", "nonwear", "sleep"]
Verdict = Literal["accept", "exclude", "rewear"]

RECORDING_STATUSES = ("waiting", "queued", "processing", "valid", "invalid", "failed", "duplicate", "superseded")
ParticipantStatus = Literal["expected", "overdue", "valid", "needs_review", "needs_rewear", "excluded"]
PARTICIPANT_STATUSES: tuple[str, ...] = get_args(ParticipantStatus)


class Mailing(BaseModel, frozen=True):
    """One row of the roster. `excluded` is the reason, or empty."""

    participant: str
    visit: str = "1"
    site: str = ""
    timezone: str = ""
    serial: str = ""
    mailed: date | None = None
    due: date | None = None
    age: float | None = None
    sex: str = ""
    bmi: float | None = None
    excluded: str = ""


class DiaryEntry(BaseModel, frozen=True):
    """Times are seconds since 1970 on the participant's wall clock, or in UTC if `is_utc`."""

    participant: str
    event: Event
    start_s: int
    end_s: int
    is_utc: bool = False
    reason: str = ""


class Decision(BaseModel, frozen=True):
    """A reviewer's verdict on a visit. It covers the recordings up to `last_recording`."""

    visit: str
    verdict: Verdict
    who: str
    why: str
    last_recording: int = 0


class WindowOverride(BaseModel, frozen=True):
    """A reviewer's wear window; both dates are included."""

    start: date
    end: date
    who: str
    why: str
    at_s: float


class Identity(BaseModel, frozen=True):
    """Whose recording a file is, how that is known, and what did not match."""

    participant: str = ""
    source: Literal["header", "file_name", "roster", "other_export", "reviewer", "none"] = "none"
    mismatch: str = ""
    note: str = ""
