"""A story says who wore a wear, on which mailing, and by which slips the records then differ from what happened."""

from dataclasses import dataclass, replace
from datetime import date

from wearwatch.ledger.slips import Step
from wearwatch.text import ids
from wearwatch_schemas.people import Mailing

MailingKey = tuple[str, str]


def key_of_mailing(mailing: Mailing) -> MailingKey:
    return ids.key_of(mailing.participant), mailing.mailing


@dataclass(frozen=True)
class Story:
    """Without a participant, the wear is nobody's. Without a visit, their other files decide it."""

    participant: str = ""
    visit: str = ""
    mailing: Mailing | None = None
    steps: tuple[Step, ...] = ()
    # How unusual it is apart from its slips, as by a long wait before the start.
    base_cost: int = 0
    # Whether an ID or a serial number ties the wear to this person, and not only the dates.
    is_linked: bool = True
    # The first day that is this wearer's, where the recording began as someone else's.
    from_day: date | None = None
    # Slips that change nothing for anyone, and are flagged rather than asked about.
    is_harmless: bool = False

    @property
    def cost(self) -> int:
        return self.base_cost + sum(step.cost for step in self.steps)

    def costlier(self, cost: int) -> "Story":
        return replace(self, base_cost=self.base_cost + cost) if cost else self

    def corrects(self, kind: str) -> bool:
        return any(fix.kind == kind for step in self.steps for fix in step.corrections)

    @property
    def needs_answer(self) -> bool:
        return bool(self.steps) and not self.is_harmless

    @property
    def wearer_key(self) -> str:
        return ids.key_of(self.participant)

    @property
    def outcome(self) -> tuple[str, str]:
        return self.wearer_key, self.visit

    @property
    def takes(self) -> MailingKey | None:
        """The mailing that no other wear can then have. One that only the dates suggest stays open to others."""
        return key_of_mailing(self.mailing) if self.mailing and self.is_linked else None
