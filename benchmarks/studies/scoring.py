"""Comparing what wearwatch shows with the truth, after every step of a study."""

from dataclasses import replace

from benchmarks.studies.contradictions import apparent_owner, is_misled_about
from benchmarks.studies.product import Product, Shown
from benchmarks.studies.records import Download, Records
from benchmarks.studies.scores import Failure, Scores
from benchmarks.studies.stories import tell
from benchmarks.studies.truth import Trip, Visit, days

CALLED = ("overdue", "needs_rewear")
ABSENT = "absent"
SAME_TRIP_DAYS = 10


class Scorer:
    def __init__(self, records: Records, product: Product, scores: Scores) -> None:
        self._records, self._product, self._scores = records, product, scores
        self._trips = {trip.number: trip for download in records.downloads for trip in download.trips}
        self._touched = {participant for slip in records.slips for participant in slip.people}
        self._shown: dict[Visit, Shown] = {}
        self._with_good_week: set[Visit] = set()
        # The visits that are valid with others' days right now, and the trips that those are from.
        self._taken: dict[Visit, list[Trip]] = {}
        self._wrongly_valid: dict[Visit, Failure] = {}
        self._last_checked: object = None
        self._called: set[Visit] = set()
        self._reviewed: set[str] = set()

    def _tell(self, kind: str, what: str, *visits: Visit) -> Failure:
        return tell(self._records, self._product, kind, what, {visit.participant for visit in visits} - {""})

    def note_arrival(self, download: Download) -> None:
        self._with_good_week |= {trip.visit for trip in download.trips if download.has_good_week(trip)}

    def _others_trips(self, visit: Visit) -> list[Trip]:
        numbers = sorted(set(self._product.counted_days(visit).values()))
        if not numbers or not all(number in self._trips for number in numbers):
            raise RuntimeError(f"{visit} is valid, but its exported days cannot be traced to a wearer: {numbers}.")
        return [self._trips[number] for number in numbers if self._trips[number].visit != visit]

    def _is_undetectable(self, visit: Visit, trip: Trip) -> bool:
        holding = [download for download in self._records.inbox if trip in download.trips]
        return all(apparent_owner(self._records, download, self._product.today) == visit for download in holding)

    def _is_blurred(self, visit: Visit, trip: Trip) -> bool:
        """Whether the only contradiction is that of a later mailing's own slip, which says nothing of this one."""
        records = self._records
        later = {slip.trip for slip in records.slips if slip.trip.mailed > trip.mailed + days(SAME_TRIP_DAYS)}
        rows = [row for row in records.rows if row.trip not in later]
        others = replace(records, rows=rows, downloads=[own for own in records.downloads if own.trip not in later])
        holding = [download for download in others.inbox if trip in download.trips]
        return all(apparent_owner(others, download, self._product.today) == visit for download in holding)

    def _check_taken_days(self, visit: Visit, trips: list[Trip]) -> None:
        """A contradiction may appear later, and from then on the visit must not stay valid."""
        earlier = self._wrongly_valid.get(visit)
        if earlier and earlier.kind == "wrongly_valid":
            return
        is_undetectable = all(self._is_undetectable(visit, trip) for trip in trips)
        kind = "undetectably_valid" if is_undetectable else "wrongly_valid"
        if earlier and not is_undetectable and all(self._is_blurred(visit, trip) for trip in trips):
            kind = "valid_beside_later_slip"
        if not earlier or kind not in ("undetectably_valid", earlier.kind):
            what = f"{visit} is valid with days of {trips[0].visit}"
            self._wrongly_valid[visit] = self._tell(kind, what, visit, trips[0].visit)

    def _check_call(self, visit: Visit, status: str) -> None:
        if status in CALLED and visit in self._with_good_week and visit not in self._called:
            self._called.add(visit)
            self._scores.fail(self._tell("called", f"{visit} is {status}, with a good week in the inbox", visit))
            self._scores.undetectably_called += is_misled_about(self._records, visit, self._product.today)

    def _check_review(self, visit: Visit, status: str) -> None:
        participant = visit.participant
        is_real = status == "needs_review" and any(
            t.visit.participant == participant for t in self._records.truth.trips
        )
        if is_real and participant not in self._touched and participant not in self._reviewed:
            self._reviewed.add(participant)
            self._scores.fail(self._tell("untouched_reviewed", f"{visit} is in review, untouched by any slip", visit))

    def look(self) -> None:
        before, self._shown = self._shown, self._product.visits()
        for visit, shown in self._shown.items():
            self._check_call(visit, shown.status)
            if shown != before.get(visit):
                self._check_review(visit, shown.status)
                self._taken[visit] = self._others_trips(visit) if shown.status == "valid" else []
        self._taken = {visit: trips for visit, trips in self._taken.items() if trips and visit in self._shown}
        # The search for contradictions is slow, and finds no new one until the records change.
        state = dict(self._taken), [row.cells for row in self._records.uploaded], len(self._records.inbox)
        if state != self._last_checked:
            self._last_checked = state
            for visit, trips in self._taken.items():
                self._check_taken_days(visit, trips)

    def _true_status(self, visit: Visit) -> str:
        """Once all is overdue that will ever be. A trip that left neither a row nor a file cannot be known."""
        if visit in self._with_good_week:
            return "valid"
        back = {trip for download in self._records.inbox for trip in download.trips}
        known = [trip for trip in self._records.truth.of_visit(visit) if trip in back or self._records.rows_of(trip)]
        if not known:
            return "expected" if visit in self._records.listed_ahead else ABSENT
        return "needs_rewear" if known[-1] in back else "overdue"

    def differences(self) -> dict[Visit, str]:
        """The visits whose status, or whose days, are not the true ones."""
        found = {}
        for visit in sorted({*self._shown, *(trip.visit for trip in self._records.truth.trips)}):
            status = self._shown[visit].status if visit in self._shown else ABSENT
            if status != (true_status := self._true_status(visit)):
                found[visit] = f"{visit} ends as {status}, but is {true_status}"
            elif visit in self._taken:
                found[visit] = f"{visit} ends as valid with days of {self._taken[visit][0].visit}"
        return found

    def _is_misdated(self, visit: Visit) -> bool:
        return any(
            min(abs(day - worn) for worn in self._trips[number].worn_days) > days(1)
            for day, number in self._product.counted_days(visit).items()
        )

    def finish(self) -> None:
        scores, trips = self._scores, self._records.truth.trips
        scores.visits, scores.mailings = len({trip.visit for trip in trips}), len(trips)
        scores.slips = len(self._records.slips)
        scores.untouched_people = len({trip.visit.participant for trip in trips} - self._touched)
        for failure in self._wrongly_valid.values():
            scores.fail(failure)
        differences = self.differences()
        for visit, what in differences.items():
            is_misled = is_misled_about(self._records, visit, self._product.today)
            kind = "undetectably_wrong_at_end" if is_misled else "wrong_at_end"
            scores.fail(self._tell(kind, what, visit, *(trip.visit for trip in self._taken.get(visit, ()))))
        for visit in sorted({own.trip.visit for own in self._records.inbox if own.recording.clock_error_days}):
            if visit in self._with_good_week and visit not in differences and self._is_misdated(visit):
                scores.fail(self._tell("misdated_at_end", f"{visit} ends as valid under wrong dates", visit))
