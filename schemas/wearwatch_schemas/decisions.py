"""What reviewers have decided, and what they had before them."""

from datetime import date
from typing import Literal

from pydantic import BaseModel

Verdict = Literal["accept", "exclude", "rewear"]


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
    # The decisions that were in force for the visit, and are again if this one is undone.
    replaces: tuple[int, ...] = ()


class WindowOverride(BaseModel, frozen=True):
    """A reviewer's wear window; both dates are included."""

    start: date
    end: date
    who: str
    why: str
    at_s: float
    about: Basis | None = None
