"""What one part of a fetch would do, and whether a person has to see that first."""

import hashlib
import json
from dataclasses import dataclass, field

from wearwatch.office.import_report import ImportReport
from wearwatch.sheets.table import WARNING
from wearwatch_schemas.redcap import FieldMap, Part


def digest_of(value: object) -> str:
    return hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()[:16]


@dataclass
class Review:
    part: Part
    report: ImportReport
    # The digests of the warnings that a person has accepted before.
    accepted: set[str]
    # What needs a person now, and the digests to remember if they accept it.
    concerns: list[str] = field(default_factory=list)
    digests: set[str] = field(default_factory=set)
    # Warnings that still hold, and were accepted before.
    known: list[str] = field(default_factory=list)
    # How many people's rows stay out, because the upload that brought them was undone.
    held_back: int = 0
    # Digests that say whose last upload REDCap has moved on from. They are remembered if no upload is made.
    outgrown: set[str] = field(default_factory=set)

    def raise_once(self, text: str, identity: object = None) -> None:
        """For a warning that holds until someone mends its cause. It goes by its words, or by `identity`."""
        digest = digest_of(identity or text)
        (self.known if digest in self.accepted else self.concerns).append(text.removeprefix(WARNING))
        self.digests |= {digest} - self.accepted

    def raise_always(self, text: str) -> None:
        """For a warning about what this very fetch does."""
        self.concerns.append(text.removeprefix(WARNING))

    def raise_if_first(self, fields: FieldMap, advice: str) -> None:
        """A wrong field can give values that look right, such as Eligible chosen for Excluded."""
        identity = [fields.project_id, fields.participant, getattr(fields, self.part)]
        if digest_of(identity) not in self.accepted:
            self.raise_once(f"This is the first time with these fields. {advice}", identity)

    @property
    def digest(self) -> str:
        """Of all that a person is shown, so that they accept nothing else."""
        return digest_of([self.part, self.report.digest, self.concerns, sorted(self.digests)])


class Overtaken(Exception):
    """A person accepted something other than what the fetch would do now."""

    def __init__(self, review: Review) -> None:
        super().__init__()
        self.review = review
