"""What wearwatch asks when a study's recordings and mailings do not agree, and what an answer changes."""

import hashlib
from datetime import date
from typing import Any, Literal

from pydantic import BaseModel

LIKELIEST = "The likeliest explanation:"
CorrectionKind = Literal["owner", "date", "serial", "visit", "add_mailing", "drop_mailing", "clock", "cut", "dismiss"]


class Correction(BaseModel, frozen=True):
    """One change to the records.

    - `owner`: the wear is `participant`'s, for `visit`.
    - `date`: `mailing` went out on `day`.
    - `serial`: `mailing` was of device `serial`.
    - `visit`: `mailing` was for `visit`.
    - `add_mailing`: device `serial` went to `participant` for `visit` on `day`.
    - `drop_mailing`: `participant`'s `mailing` never took place.
    - `clock`: the wear's times move by `days`.
    - `cut`: the recording before `day` is `participant`'s, who had the device first.
    - `dismiss`: the wear is nobody's, such as a test.
    """

    kind: CorrectionKind
    participant: str = ""
    visit: str = ""
    mailing: str = ""
    serial: str = ""
    day: date | None = None
    days: int = 0


class Explanation(BaseModel, frozen=True):
    """One story that would make the records agree. Without a participant, the wear is nobody's."""

    participant: str = ""
    visit: str = ""
    text: str
    # Names from the table of slips.
    slips: tuple[str, ...] = ()
    corrections: tuple[Correction, ...] = ()

    @property
    def digest(self) -> str:
        """Lets a page or a program say which explanation it showed, as a new file may change their order."""
        return hashlib.sha256(self.model_dump_json().encode()).hexdigest()[:16]


class Question(BaseModel, frozen=True):
    """Whose wear this is. `recording` is its longest file, and the likeliest explanation comes first."""

    recording: int
    file: str
    problem: str
    explanations: tuple[Explanation, ...] = ()

    @property
    def clues(self) -> str:
        """The problem, without the explanation with which it ends."""
        return self.problem.partition(LIKELIEST)[0].strip()

    def as_json(self) -> dict[str, Any]:
        """With each explanation's rank and digest."""
        explanations = [
            {"rank": rank, "digest": own.digest, **own.model_dump(mode="json")}
            for rank, own in enumerate(self.explanations, 1)
        ]
        return self.model_dump(mode="json") | {"explanations": explanations}
