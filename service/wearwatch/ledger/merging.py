"""Applying one upload's rows to a participant's records. Nothing here is stored."""

from collections.abc import Sequence
from datetime import date
from typing import Any, NamedTuple

from wearwatch.ledger import row_pairing
from wearwatch.ledger.enrolment import Enrolment, day_of, filled_from
from wearwatch.ledger.facts import Placed, with_facts
from wearwatch.ledger.names import is_same
from wearwatch.ledger.names import spelling_key as spelling_key
from wearwatch.ledger.plan import UNNAMED_VISIT, Amendment, Plan
from wearwatch.ledger.row_pairing import is_of_visit, names_visit, sent_as
from wearwatch_schemas.people import Attendance, Mailing, Statement


class Merged(NamedTuple):
    records: Enrolment
    # What had to be assumed, and why the rows could not be applied at all.
    notes: list[str]
    problem: str = ""


def _guessed_visit(row: Mailing, named: list[Mailing], statement: Statement) -> str:
    """That of the mailing nearest in time, or else of the same device, or else the study's first."""
    if day := day_of(row):
        distances = [(abs((day - own).days), other.visit) for other in named if (own := day_of(other))]
        if distances and min(distances)[0] <= (statement.new_visit_days or 0):
            return min(distances)[1]
        return statement.first_visit
    return next((other.visit for other in named if other.serial == row.serial), statement.first_visit)


def _rows_of(statement: Statement, stored: list[Mailing]) -> list[Mailing]:
    """Without repeats. Where some rows name a visit, the other mailings are given one."""
    rows = [Mailing(**cells) for cells in statement.rows]
    named = [row for row in rows if names_visit(row)]
    for i, row in enumerate(rows):
        if not named or names_visit(row):
            continue
        if not statement.first_visit:
            rows[i] = row.model_copy(update={"visit": UNNAMED_VISIT, "is_visit_guessed": True})
        elif row.is_sent:
            visit = _guessed_visit(row, stored + named, statement)
            rows[i] = row.model_copy(update={"visit": visit, "is_visit_guessed": True})
    return list({(row, frozenset(row.model_fields_set)): row for row in rows}.values())


class _Merge:
    """The mailings as they are being changed, and which row is about which."""

    def __init__(self, stored: Enrolment, rows: list[Mailing], statement: Statement) -> None:
        self._stored, self._rows, self._statement = stored, rows, statement
        self.trips = list(stored.trips)
        self._placed: list[tuple[Mailing, int]] = []

    def _spelled(self, visit: str) -> str:
        return next((trip.visit for trip in self.trips if is_same(trip.visit, visit)), visit)

    def add(self, row: Mailing) -> int:
        number = [id(own) for own in self._rows].index(id(row)) + 1
        usual = self.trips[0].visit if self.trips else self._statement.first_visit or UNNAMED_VISIT
        trip = Mailing(
            participant=(self.trips[0] if self.trips else row).participant,
            visit=self._spelled(row.visit) if names_visit(row) else usual,
            is_visit_guessed=True,
            mailing=f"{self._statement.upload}.{number}",
        )
        self.trips.append(trip)
        return len(self.trips) - 1

    def correct(self, index: int, row: Mailing) -> None:
        cells: dict[str, Any] = row.model_dump(include=row.model_fields_set & {"serial", "due", "timezone"})
        if row.mailed:
            cells["mailed"] = row.mailed
        if names_visit(row) and not row.is_visit_guessed:
            cells["visit"] = self._spelled(row.visit)
            # A row about a whole visit does not say which mailings belong to it.
            if row.is_sent or not self.trips[index].is_sent or self._statement.corrects:
                cells["is_visit_guessed"] = False
        new = self.trips[index].model_copy(update=cells)
        is_due_outdated = new.due and new.mailed and new.due < new.mailed
        self.trips[index] = new.model_copy(update={"due": None}) if is_due_outdated else new
        self._placed.append((row, index))

    def describe(self, row: Mailing) -> None:
        """A row with neither serial nor date is about the whole visit, or without one about all visits.

        Its `due` is about the latest mailing, and its age about the earliest.
        """
        own = [i for i, trip in enumerate(self.trips) if is_of_visit(row, trip)] or [self.add(row)]
        latest = max(own, key=lambda i: (self.trips[i].mailed or date.min, i))
        earliest = min(own, key=lambda i: (self.trips[i].mailed or date.max, i))
        for index in own:
            cells = set(row.model_fields_set)
            if index != latest:
                cells.discard("due")
            if index != earliest and row.age is not None:
                cells.discard("age")
            self.correct(index, Mailing(**row.model_dump(include=cells)))

    def _visits(self) -> dict[str, Attendance]:
        """A mailing that is moved to another visit takes along what was said of its old one."""
        visits, in_use = dict(self._stored.visits), {trip.visit for trip in self.trips}
        for old, new in zip(self._stored.trips, self.trips, strict=False):
            if new.visit == old.visit:
                continue
            source = visits[old.visit]
            if old.visit in in_use:
                # That visit goes on, and keeps what was measured at it.
                excluded = None if old.is_visit_guessed else source.excluded
                source = Attendance(site=source.site, timezone=source.timezone, excluded=excluded)
            visits[new.visit] = filled_from(visits.get(new.visit, Attendance()), source)
        return visits | {trip.visit: Attendance() for trip in self.trips if trip.visit not in visits}

    def _kept(self) -> list[Mailing]:
        removed = {sent_as(Mailing(**cells)) for cells in self._statement.removes}
        if not self._statement.replaces:
            return [trip for trip in self.trips if sent_as(trip) not in removed]
        listed = sorted({index for _, index in self._placed})
        return [self.trips[index].model_copy(update={"participant": self._rows[0].participant}) for index in listed]

    def _without_the_rest(self, records: Enrolment, kept: list[Mailing]) -> Enrolment:
        """Visits that have no mailing left go. The others keep what they had from those."""
        left = {trip.visit for trip in kept}
        gone = [visit for name, visit in records.visits.items() if name not in left]
        if not gone:
            return records._replace(trips=kept)
        sites, zones = records.sites(), records.own_zones()
        lost_exclusion = next((visit.excluded for visit in gone if visit.excluded), None)
        visits = {}
        for name in (name for name in records.visits if name in left):
            facts: dict[str, Any] = {"site": sites[name], "timezone": zones[name]}
            if self._statement.replaces and name not in self._stored.visits:
                # A visit that takes the place of an excluded one is excluded too.
                facts["excluded"] = records.visits[name].excluded or lost_exclusion
            visits[name] = records.visits[name].model_copy(update=facts)
        return Enrolment(records.person, visits, kept)

    def outcome(self) -> tuple[Enrolment, list[str]]:
        if not (kept := self._kept()):
            return Enrolment.of([]), []
        records = self._without_the_rest(Enrolment(self._stored.person, self._visits(), self.trips), kept)
        sites = self._stored.sites()
        sites_before = {new.visit: sites[old.visit] for old, new in zip(self._stored.trips, self.trips, strict=False)}
        if self._statement.replaces and sites:
            sites_before = dict.fromkeys(records.visits, self._stored.person.site) | sites_before
        placed = [Placed(row, self.trips[index]) for row, index in self._placed]
        return with_facts(records, placed, sites_before | sites)


def _signed(before: Enrolment, after: Enrolment, upload: int) -> Enrolment:
    """The mailings that have changed get this upload's number."""
    old = {mailing.mailing: mailing for mailing in before.mailings(Plan())}
    trips = [
        trip if mailing == old.get(mailing.mailing) else trip.model_copy(update={"upload": upload})
        for trip, mailing in zip(after.trips, after.mailings(Plan()), strict=True)
    ]
    return after._replace(trips=trips)


def merge(stored: Enrolment, statement: Statement) -> Merged:
    """Someone's records after one upload's rows about them."""
    if not statement.upload:
        # These rows are from before uploads were kept, and do not show whether their visit was given.
        listed = [Mailing(**cells, is_visit_guessed=cells["visit"] == UNNAMED_VISIT) for cells in statement.rows]
        return Merged(Enrolment.of(listed), [])
    trips, rows = stored.trips, _rows_of(statement, stored.trips)
    told = row_pairing.pair_as_told(rows[0], trips, statement) if rows else None
    sent = [row for row in rows if row.serial or row.mailed or told]
    pairs = row_pairing.pair(sent, trips, statement) if told is None else told
    unplaced = [row for i, row in enumerate(sent) if i not in pairs]
    unplaced += [row for row in rows if row.due and row not in sent]
    if len(stored.visits) > 1 and not all(map(names_visit, unplaced)):
        return Merged(stored, [], "has several visits, so the visit has to be given")

    merging = _Merge(stored, rows, statement)
    notes: list[str] = []
    unlisted = [] if statement.replaces else [trip for k, trip in enumerate(trips) if k not in pairs.values()]
    for i, row in enumerate(sent):
        if told is None:
            old = trips[pairs[i]] if i in pairs else None
            notes += row_pairing.assumptions(row, old, [trip for trip in unlisted if is_of_visit(row, trip)])
        merging.correct(pairs[i] if i in pairs else merging.add(row), row)
    # Rows about the whole person come last, when all visits are there.
    for row in sorted((row for row in rows if row not in sent), key=lambda row: not names_visit(row)):
        merging.describe(row)
    records, about_facts = merging.outcome()
    return Merged(_signed(stored, records, statement.upload), about_facts + notes)


class Folded(NamedTuple):
    records: Enrolment
    # The upload whose rows cannot be placed, if there is one.
    unclear: int | None = None


def fold(statements: Sequence[Statement], amendments: Sequence[Amendment]) -> Folded:
    """Someone's records from their whole history."""
    records, waiting = Enrolment.of([]), list(amendments)
    for statement in statements:
        while waiting and waiting[0].after_upload < statement.upload:
            records = records.amended(waiting.pop(0))
        merged = merge(records, statement)
        if merged.problem:
            return Folded(records, statement.upload)
        records = merged.records
    for amendment in waiting:
        records = records.amended(amendment)
    return Folded(records)
