"""Which of a REDCap project's fields hold what."""

from typing import Literal, get_args

from pydantic import BaseModel

# What a fetch does, in this order. Each part is stored, waits or fails by itself.
Part = Literal["roster", "diary", "statuses"]
PARTS: tuple[Part, ...] = get_args(Part)
Outcome = Literal["unchanged", "stored", "waiting", "failed"]


class FieldMap(BaseModel, frozen=True):
    """REDCap's field names by what they hold, as in `roster={"mailed": "date_sent"}`."""

    # Where they were chosen. A token of another project must not bring in that project's people.
    host: str = ""
    project_id: str = ""
    project_title: str = ""
    participant: str = ""
    roster: dict[str, str] = {}
    # One for a diary with a form per day; one for each day of a form that holds several.
    diary: list[dict[str, str]] = []
    # The only fields that are ever written to.
    statuses: dict[str, str] = {}

    @property
    def parts(self) -> list[Part]:
        """Those in use."""
        return [part for part in PARTS if getattr(self, part)]

    @property
    def read_fields(self) -> list[str]:
        of_diary = (name for day in self.diary for name in day.values())
        return list(dict.fromkeys([self.participant, *self.roster.values(), *of_diary]))
