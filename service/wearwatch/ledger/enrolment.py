"""One person's records: the person, their visits and their mailings. Each fact is kept once, where it belongs."""

import re
from collections.abc import Sequence
from datetime import date
from typing import NamedTuple, Self

from wearwatch.ledger.names import is_same
from wearwatch.ledger.plan import Amendment, Plan
from wearwatch.sheets.answers import means_no
from wearwatch_schemas.people import Attendance, Mailing, Person

VISIT_FACTS = ("site", "timezone", "age", "bmi")
# What a mailing says of itself. Its time zone is among it, since a re-wear may be worn elsewhere.
TRIP_CELLS = {"participant", "visit", "serial", "mailed", "due", "timezone", "is_visit_guessed", "mailing", "upload"}
# An exclusion for such a reason is not about one visit.
HAS_LEFT = re.compile(r"\bwithdr[ae]w|\bdied\b|\bdeceased\b|\bdropped out\b|\bverstorben\b|\bwiderruf", re.IGNORECASE)
YEAR_DAYS = 365.25


def day_of(mailing: Mailing) -> date | None:
    return mailing.mailed or mailing.due


def filled_from(visit: Attendance, other: Attendance) -> Attendance:
    """The visit, with the other's facts where it has none. An exclusion of either holds."""
    gaps = {name: getattr(other, name) for name in VISIT_FACTS if getattr(visit, name) in ("", None)}
    if visit.site and other.site and not is_same(visit.site, other.site):
        gaps.pop("timezone", None)
    # Where neither is excluded, the visit keeps its own "no" (empty) or "not said" (None).
    excluded = visit.excluded or other.excluded or visit.excluded
    return visit.model_copy(update=gaps | {"excluded": excluded})


def aged(age: float, on: date | None, day: date | None) -> float:
    """The age on another day. One that was given in whole years stays in whole years."""
    years = (day - on).days / YEAR_DAYS if on and day else 0
    return max(0.0, age + round(years) if age == int(age) else round(age + round(years, 1), 6))


class Enrolment(NamedTuple):
    person: Person
    visits: dict[str, Attendance]
    # The mailings, with only their `TRIP_CELLS`.
    trips: list[Mailing]

    @classmethod
    def of(cls, mailings: Sequence[Mailing]) -> Self:
        """From rows that each repeat the facts. Where they differ, the row that was changed last is believed."""
        visits = {mailing.visit: Attendance() for mailing in mailings}
        newest_first = sorted(mailings, key=lambda mailing: mailing.upload)[::-1]
        for mailing in newest_first:
            excluded = mailing.excluded if mailing.excluded and not means_no(mailing.excluded) else None
            said = Attendance(excluded=excluded, **mailing.model_dump(include=set(VISIT_FACTS)))
            visits[mailing.visit] = filled_from(visits[mailing.visit], said)
        sex = next((mailing.sex for mailing in newest_first if mailing.sex), "")
        person = Person(participant=mailings[0].participant if mailings else "", sex=sex)
        trips = [Mailing(**mailing.model_dump(include=TRIP_CELLS)) for mailing in mailings]
        return cls(person, visits, trips).with_latest_facts()

    def first_day(self, visit: str | None = None) -> date | None:
        """Of one visit's mailings, or of all."""
        days = (day_of(trip) for trip in self.trips if visit in (None, trip.visit))
        return min(filter(None, days), default=None)

    @property
    def in_order(self) -> list[str]:
        """The visits by date, or as they were listed if one has none."""
        days = {visit: self.first_day(visit) for visit in self.visits}
        return sorted(days, key=lambda visit: days[visit] or date.min) if all(days.values()) else list(days)

    def with_latest_facts(self) -> Self:
        """The person has the site and age of the last visit that gives them, and keeps them if that visit goes."""
        person = self.person
        for name in self.in_order:
            visit = self.visits[name]
            if visit.site:
                person = person.model_copy(update={"site": visit.site})
            if visit.age is not None:
                person = person.model_copy(update={"age": visit.age, "age_on": self.first_day(name)})
        return self._replace(person=person)

    def sites(self) -> dict[str, str]:
        """By visit. Someone stays at their site until a visit names another."""
        order = self.in_order
        sites = {}
        site = next((self.visits[name].site for name in order if self.visits[name].site), self.person.site)
        for name in order:
            site = sites[name] = self.visits[name].site or site
        return sites

    def own_zones(self) -> dict[str, str]:
        """By visit, the time zone that was given for this person. It holds for their other visits at that site."""
        sites = self.sites()
        at_site = {sites[name]: self.visits[name].timezone for name in sites if self.visits[name].timezone}
        return {name: self.visits[name].timezone or at_site.get(site, "") for name, site in sites.items()}

    def _exclusions(self) -> dict[str, str]:
        """By visit, why it is excluded. Someone who has left the study stays excluded until a visit says otherwise."""
        exclusions = {}
        why_left = ""
        for name in self.in_order:
            said = self.visits[name].excluded
            exclusions[name] = why_left if said is None else said
            why_left = exclusions[name] if HAS_LEFT.search(exclusions[name]) else ""
        return exclusions

    def _age_at(self, visit: str) -> float | None:
        said, person = self.visits[visit].age, self.person
        if said is not None or person.age is None:
            return said
        return aged(person.age, person.age_on or self.first_day(), self.first_day(visit))

    def mailings(self, plan: Plan) -> list[Mailing]:
        """As the assessment reads them: each with what follows from its visit, its person and its site."""
        sites, zones, exclusions = self.sites(), self.own_zones(), self._exclusions()
        mailings = []
        for trip in self.trips:
            site = plan.site(sites[trip.visit])
            facts = {
                "site": sites[trip.visit],
                "timezone": trip.timezone or zones[trip.visit] or site.timezone,
                "setup_timezone": site.setup_timezone,
                "site_timezone": site.timezone,
                "sex": self.person.sex,
                "age": self._age_at(trip.visit),
                "bmi": self.visits[trip.visit].bmi,
                "excluded": exclusions[trip.visit],
            }
            mailings.append(trip.model_copy(update=facts))
        return mailings

    def without_zones(self, visits: set[str], only: str | None = None) -> Self:
        """These visits follow their site again; with `only`, just where that was their time zone."""

        def is_dropped(visit: str, zone: str) -> bool:
            return visit in visits and only in (None, zone)

        cleared = {"timezone": ""}
        return self._replace(
            visits={
                name: visit.model_copy(update=cleared) if is_dropped(name, visit.timezone) else visit
                for name, visit in self.visits.items()
            },
            trips=[t.model_copy(update=cleared) if is_dropped(t.visit, t.timezone) else t for t in self.trips],
        )

    def _with_site_renamed(self, old: str, new: str) -> Self:
        moved = {"site": new}
        person = self.person.model_copy(update=moved) if is_same(self.person.site, old) else self.person
        visits = {name: v.model_copy(update=moved) if is_same(v.site, old) else v for name, v in self.visits.items()}
        return self._replace(person=person, visits=visits)

    def _with_visit_renamed(self, old: str, new: str) -> Self:
        visits: dict[str, Attendance] = {}
        for name, visit in self.visits.items():
            if not is_same(name, old):
                visits[name] = filled_from(visit, visits[name]) if name in visits else visit
            else:
                visits[new] = filled_from(visits[new], visit) if new in visits else visit
        trips = [trip.model_copy(update={"visit": new}) if is_same(trip.visit, old) else trip for trip in self.trips]
        return self._replace(visits=visits, trips=trips)

    def amended(self, amendment: Amendment) -> Self:
        if amendment.kind == "site":
            return self._with_site_renamed(amendment.old, amendment.new)
        if amendment.kind == "visit":
            return self._with_visit_renamed(amendment.old, amendment.new)
        # Rows that repeated their site's time zone meant the site's.
        there = {visit for visit, site in self.sites().items() if is_same(site, amendment.site)}
        return self.without_zones(there, only=amendment.old)
