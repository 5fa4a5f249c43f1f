"""What the study says about its sites, visits and people: mailings, diaries and withdrawals."""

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

Event = Literal["wear", "nonwear", "sleep", "nap"]

RECORDING_STATUSES = (
    "waiting", "queued", "processing", "valid", "invalid", "failed", "duplicate", "superseded", "dismissed", "erased",
)  # fmt: skip
ParticipantStatus = Literal["expected", "overdue", "valid", "needs_review", "needs_rewear", "excluded"]
PARTICIPANT_STATUSES: tuple[str, ...] = get_args(ParticipantStatus)


class Site(BaseModel, frozen=True):
    name: str
    # Where its devices are worn; empty for the study's zone.
    timezone: str = ""
    # Where its devices are set up; empty if nobody has said.
    setup_timezone: str = ""


class PlannedVisit(BaseModel, frozen=True):
    name: str
    # Its place in the order of visits, from 1.
    position: int = 1
    # How long after a person's first visit it is due.
    due_days: int | None = None


class Person(BaseModel, frozen=True):
    """What holds in all of someone's visits. They consent unless there is a `Withdrawal` under their ID."""

    participant: str
    # That of their latest visit.
    site: str = ""
    sex: str = ""
    age: float | None = None
    age_on: date | None = None


class Attendance(BaseModel, frozen=True):
    """What was said of one person's visit, and so holds for all its mailings. Empty means that nothing was."""

    site: str = ""
    timezone: str = ""
    age: float | None = None
    bmi: float | None = None
    # The reason; empty after an outright no, and None if nothing was said.
    excluded: str | None = None
    # Other sites that the last roster listed for it. Listing them again does not move the visit back.
    passed_over: tuple[str, ...] = ()


class Mailing(BaseModel, frozen=True):
    """One device sent to one person. `excluded` is the reason, or empty.

    As read from a sheet, `model_fields_set` holds the cells that say something. As stored, it also has what follows
    from its person, visit and site.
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
    # The zone in which its site's devices are set up, and so the clock of a file that states none; empty if unknown.
    setup_timezone: str = ""
    # Its site's own zone, which a single wearer's may differ from.
    site_timezone: str = ""
    # No row and no person named its visit.
    is_visit_guessed: bool = False
    # Only in a sheet's row: the reason, or empty for an outright no. It is stored as a `Withdrawal`.
    withdrawn: str = ""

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
    # Around a sleep, where the diary gives these. If it gives only these, they are also the start and the end.
    in_bed_s: int | None = None
    out_of_bed_s: int | None = None
    # Whether its diary asks about naps, so that a day without one had none.
    asks_naps: bool = False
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
    # What the study knew at the time, so that applying it again gives the same. Up to format 7 none of it was kept.
    first_visit: str = ""
    new_visit_days: int | None = None
    # When each mailing that was back had been downloaded, by `Mailing.mailing`.
    returned: dict[str, date] = {}


class Withdrawal(BaseModel, frozen=True):
    participant: str
    who: str
    why: str
    at: float
    erased_at: float | None = None
    # The roster that said so, if one did.
    upload: int = 0
