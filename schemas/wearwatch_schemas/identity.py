"""Whose recording a file is."""

from datetime import date
from typing import Literal

from pydantic import BaseModel

Source = Literal["header", "file_name", "roster", "other_export", "reviewer", "none"]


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
