"""What the study says about its participants: mailings, diaries, withdrawals and reviewers' decisions."""

from datetime import date, timedelta
from typing import Any, Literal, get_args

from pydantic import BaseModel

Event = Literal["wear", "nonwear", "sleep"]
Verdict = Literal["accept", "exclude", "rewear"]
Source = Literal["header", "file_name", "roster", "other_export", "reviewer", "none"]

RECORDING_STATUSES = (
    "waiting", "queued", "processing", "valid", "invalid", "failed", "duplicate", "superseded", "dismissed", "erased",
)  # fmt: skip
ParticipantStatus = Literal["expected", "overdue", "valid", "needs_review", "needs_rewear", "excluded"]
PARTICIPANT_STATUSES: tuple[str, ...] = get_args(ParticipantStatus)


class Mailing(BaseModel, frozen=True):
    """One device sent to one person. `excluded` is the reason, or empty.

    As read from a sheet, `model_fields_set` holds the cells that say something.
    """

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
    # Once stored: a name that corrections do not change, and the upload that last changed it.
    mailing: str = ""
    upload: int = 0

    @property
    def is_sent(self) -> bool:
        """False for a row that only enrols someone."""
        return bool(self.serial or self.mailed or self.due)

    def sent_about(self, return_days: int) -> date | None:
        return self.mailed or (self.due and self.due - timedelta(return_days))

    def due_on(self, return_days: int) -> date | None:
        return self.due or (self.mailed and self.mailed + timedelta(return_days))


class DiaryEntry(BaseModel, frozen=True):
    """Times are seconds since 1970 on the participant's wall clock, or in UTC if `is_utc`."""

    participant: str
    event: Event
    start_s: int
    end_s: int
    is_utc: bool = False
    reason: str = ""
    # Once stored: the file and the upload that it came from.
    source: str = ""
    upload: int = 0


class Statement(BaseModel, frozen=True):
    """What one upload says about one participant. Their records are all such statements, applied in order."""

    upload: int
    file: str = ""
    # Only the cells that say something.
    rows: list[dict[str, Any]] = []
    # Whether earlier rows that these do not correct are dropped.
    replaces: bool = False
    # Mailings to drop, by visit, serial number and date.
    removes: list[dict[str, Any]] = []
    # From a form, whose one row needs no guessing: the mailing that it corrects, likewise named, or that it is new.
    corrects: dict[str, Any] | None = None
    adds: bool = False


class Download(BaseModel, frozen=True):
    """Enough of a file to know it, and its wear, again. Times are on the device's local clock."""

    sha256: str | None = None
    serial: str = ""
    start_s: int | None = None
    end_s: int | None = None


class Basis(BaseModel, frozen=True):
    """What a reviewer had before them."""

    files: tuple[Download, ...] = ()
    # The SHA-256 of those that made up the wear period.
    used: tuple[str, ...] = ()
    valid_days: tuple[date, ...] = ()
    mailed: tuple[date, ...] = ()
    # Whose the files were, without leading zeros; empty if nobody's.
    participant: str = ""


class Decision(BaseModel, frozen=True):
    """A reviewer's verdict on a visit."""

    visit: str
    verdict: Verdict
    who: str
    why: str
    about: Basis = Basis()
    id: int = 0


class WindowOverride(BaseModel, frozen=True):
    """A reviewer's wear window; both dates are included."""

    start: date
    end: date
    who: str
    why: str
    at_s: float
    about: Basis | None = None


class Withdrawal(BaseModel, frozen=True):
    participant: str
    who: str
    why: str
    at: float
    erased_at: float | None = None


class Candidate(BaseModel, frozen=True):
    """Someone whose file it may be. `due` is set if the device was mailed to them."""

    participant: str
    why: str
    site: str = ""
    due: date | None = None


class Identity(BaseModel, frozen=True):
    """Whose recording a file is, how that is known, and what did not match.

    A file in doubt has candidates and no participant.
    """

    participant: str = ""
    source: Source = "none"
    mismatch: str = ""
    note: str = ""
    candidates: tuple[Candidate, ...] = ()
    # A reviewer assigned it, or another export of its download.
    is_confirmed: bool = False
    # Why a reviewer set it aside.
    dismissed: str = ""
