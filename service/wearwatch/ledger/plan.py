"""The study's sites and planned visits, and the names that they had before."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from wearwatch.ledger.names import spelling_key
from wearwatch_schemas.people import PlannedVisit, Site

Kind = Literal["site", "visit"]
KINDS: tuple[Kind, ...] = ("site", "visit")
# The visit of a study that names none.
UNNAMED_VISIT = "1"


class Amendment(NamedTuple):
    """A site or visit got another name, or a site another time zone. A name that is in use merges the two.

    It has a place among the uploads, so that an undo applies the earlier ones under the names of their time.
    """

    after_upload: int
    kind: Literal["site", "visit", "timezone"]
    old: str
    new: str
    # For a time zone, whose it is.
    site: str = ""


@dataclass(frozen=True)
class Plan:
    """Visits and amendments are in order."""

    sites: tuple[Site, ...] = ()
    visits: tuple[PlannedVisit, ...] = ()
    amendments: tuple[Amendment, ...] = ()

    def names(self, kind: Kind) -> list[str]:
        return [site.name for site in self.sites] if kind == "site" else [visit.name for visit in self.visits]

    @property
    def first_visit(self) -> str:
        return self.visits[0].name if self.visits else UNNAMED_VISIT

    @cached_property
    def _sites(self) -> dict[str, Site]:
        return {spelling_key(site.name): site for site in self.sites}

    def site(self, name: str) -> Site:
        """One without time zones if the study has no such site."""
        return self._sites.get(spelling_key(name)) or Site(name=name)

    def visit(self, name: str) -> PlannedVisit | None:
        return next((visit for visit in self.visits if spelling_key(visit.name) == spelling_key(name)), None)

    def former_names(self, kind: Kind) -> dict[str, str]:
        """Today's name by each earlier one, unless that has been given out again."""
        successors: dict[str, str] = {}
        for amendment in self.amendments:
            if amendment.kind == kind:
                successors = {old: amendment.new if new == amendment.old else new for old, new in successors.items()}
                successors[amendment.old] = amendment.new
        in_use = set(map(spelling_key, self.names(kind)))
        return {old: new for old, new in successors.items() if spelling_key(old) not in in_use}

    @cached_property
    def _spellings(self) -> dict[tuple[Kind, str], str]:
        former = {(kind, spelling_key(old)): new for kind in KINDS for old, new in self.former_names(kind).items()}
        return former | {(kind, spelling_key(name)): name for kind in KINDS for name in self.names(kind)}

    def spelled(self, kind: Kind, name: str) -> str:
        """Today's name for a site or visit in any spelling or under a former name; nothing if it is unknown."""
        return self._spellings.get((kind, spelling_key(name)), "")
