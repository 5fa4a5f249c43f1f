"""Whose recording a file is."""

from datetime import date
from typing import Literal

from pydantic import BaseModel

from wearwatch_schemas.questions import Explanation

Source = Literal["header", "file_name", "roster", "other_export", "reviewer", "none"]


class Candidate(BaseModel, frozen=True):
    """Someone whose file it may be. `due` is set if the device was mailed to them."""

    participant: str
    why: str
    site: str = ""
    due: date | None = None
    visit: str = ""
    # The others are only not called or sent another device meanwhile.
    is_likely: bool = True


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
    # The mailing that gave the wear, and its visit. Empty where the roster does not say.
    mailing: str = ""
    visit: str = ""
    # The first day that is this participant's, if the recording began as someone else's.
    from_day: date | None = None
    # How far a reviewer moved the wear's clock.
    clock_days: int = 0
    # Of an open question, with the wear's longest file.
    explanations: tuple[Explanation, ...] = ()
