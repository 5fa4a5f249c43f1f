"""A typed mailing, and what the form asks about its site and visit, with the answers that it offers."""

import hashlib
from datetime import date
from typing import NamedTuple

from wearwatch.ledger import schedule
from wearwatch.ledger.names import is_same, nearest_first
from wearwatch.ledger.plan import Kind, Plan
from wearwatch.office.roster_names import known_names
from wearwatch.store.scope import Scope
from wearwatch.text.wording import shown
from wearwatch_schemas.errors import Unconfirmed
from wearwatch_schemas.people import Mailing
from wearwatch_schemas.protocol import VisitSettings

MOST_CHOICES = 4


class Entry(NamedTuple):
    """A mailing as it was typed. `mailing` names the stored one that it corrects."""

    participant: str
    serial: str = ""
    mailed: date | None = None
    due: date | None = None
    visit: str = ""
    site: str = ""
    mailing: str = ""
    timezone: str = ""

    @property
    def digest(self) -> str:
        return hashlib.sha256(repr(self).encode()).hexdigest()[:16]


class Choice(NamedTuple):
    """Another entry that may be what was meant."""

    label: str
    entry: Entry
    # Whether choosing it answers all that was asked.
    is_confirmed: bool = False


class UnclearEntry(Unconfirmed):
    """`go_on` names what storing the entry as it is would do."""

    def __init__(self, doubts: list[str], choices: list[Choice], go_on: str, is_only_new_id: bool = False) -> None:
        super().__init__(*doubts)
        self.choices, self.go_on, self.is_only_new_id = choices, go_on, is_only_new_id


class Asked:
    """Gathers the doubts about one entry."""

    def __init__(self, entry: Entry, doubts: list[str]) -> None:
        self._entry, self._doubts = entry, doubts
        self._choices: list[Choice] = []
        self._new: list[str] = []
        self._is_visit_open = False

    def _instead(self, kind: Kind, name: str) -> Entry:
        return self._entry._replace(site=name) if kind == "site" else self._entry._replace(visit=name)

    def _about_name(self, kind: Kind, name: str, known: list[str]) -> None:
        if not name or not known or any(is_same(name, own) for own in known):
            return
        nearest = nearest_first(name, known)[:MOST_CHOICES]
        self._doubts.append(f"The study has no {kind} {shown(name)}, so this adds a {kind}. Did you mean {nearest[0]}?")
        self._choices += [Choice(f"I meant the {kind} {own}", self._instead(kind, own)) for own in nearest]
        self._new.append(f"{name} as a new {kind}")

    def about_names(self, row: Mailing, stored: list[Mailing], plan: Plan, scope: Scope) -> None:
        """`stored` and `plan` are from before the entry."""
        self._about_name("site", row.site, known_names(plan, "site", scope))
        if "visit" in row.model_fields_set:
            self._about_name("visit", row.visit, plan.names("visit"))
        elif not stored and len(plan.visits) > 1:
            self._doubts.append(f"No visit is given, so this would be for {plan.first_visit}.")
            self._offer_visits(plan.names("visit")[1:])

    def _offer_visits(self, visits: list[str]) -> None:
        self._choices += [
            Choice(f"It is for visit {own}", self._instead("visit", own)) for own in visits[:MOST_CHOICES]
        ]

    def about_dates(self, mailings: list[Mailing], upload: int, plan: Plan, settings: VisitSettings) -> None:
        """`mailings` are the person's with the entry stored, as this upload."""
        days = {own.sent_about(settings.return_days) for own in mailings if own.upload == upload}
        for stray in schedule.far_from_visit(mailings, settings):
            who, visit = stray.mailing.participant, stray.mailing.visit
            if stray.day in days:
                self._doubts.append(
                    f"Which visit is it for? Visit {visit} of {who} was first mailed on {stray.expected}, "
                    f"{stray.days:,} days earlier. For a later visit, give that visit's name."
                )
                self._offer_visits(schedule.likely_visits(stray, plan))
                if stray.mailing.is_visit_guessed:
                    self._is_visit_open = True
                    self._choices.append(
                        Choice(f"It is a re-wear for visit {visit}", self._instead("visit", visit), True)
                    )
                break
            if stray.expected in days:
                self._doubts.append(f"Visit {visit} of {who} is also mailed {stray.days:,} days later. Check the date.")
                break
        for stray in schedule.off_plan(mailings, plan, settings):
            if stray.day in days:
                self._doubts.append(
                    f"Visit {stray.mailing.visit} is planned for {stray.expected}. Check visit and date."
                )

    def raise_if_any(self, is_new_person: bool) -> None:
        """A new person is always one of the doubts."""
        if not self._doubts:
            return
        if is_new_person and len(self._doubts) == 1:
            go_on = f"Add {self._entry.participant} as a new participant"
            raise UnclearEntry(self._doubts, self._choices, go_on, is_only_new_id=True)
        go_on = f"Record {self._entry.serial or 'it'} for {self._entry.participant} all the same"
        if self._is_visit_open:
            go_on = "Record it, and settle the visit later"
        raise UnclearEntry(self._doubts, self._choices, f"Add {' and '.join(self._new)}" if self._new else go_on)
