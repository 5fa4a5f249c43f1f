"""What the study says about its participants: mailings, diaries and withdrawals."""

from datetime import date, timedelta
from typing import Any, Literal, get_args

from pydantic import BaseModel

from wearwatch_schemas.decisions import Basis as Basis
from wearwatch_schemas.decisions import Decision as Decision
from wearwatch_schemas.decisions import Download as Download
from wearwatch_schemas.decisions import Verdict as Verdict
from wearwatch_schemas.decisions import WindowOverride as WindowOverride
from wearwatch_schemas.identity import Candidate as Candidate
from wearwatch_schemas.identity import Identity as Identity
from wearwatch_schemas.identity import Source as Source

Event = Literal["wear", "nonwear", "sleep"]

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


class Withdrawal(BaseModel, frozen=True):
    participant: str
    who: str
    why: str
    at: float
    erased_at: float | None = None
