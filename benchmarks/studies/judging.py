"""Whether an explanation is the true story of a file."""

from datetime import date
from typing import NamedTuple

from benchmarks.studies.product import Stored
from benchmarks.studies.records import Cells, Download, Records
from benchmarks.studies.truth import NOBODY, Trip, Visit, days
from wearwatch_schemas.questions import Correction, Explanation

DATE_WITHIN_DAYS = 7
CLOCK_WITHIN_DAYS = 1


def is_near(mailed: date | None, trip: Trip) -> bool:
    return mailed is not None and abs(mailed - trip.mailed) <= days(DATE_WITHIN_DAYS)


class Judge(NamedTuple):
    """The truth about one file, and what earlier answers have left to correct."""

    records: Records
    mailings: list[Stored]
    download: Download
    clock_days: int
    is_cut: bool

    @property
    def wearer(self) -> Trip:
        return self.download.trip

    @property
    def first_wearer(self) -> Trip | None:
        """Whoever had the device before, if the recording is still to be cut between the two."""
        trips = self.download.trips
        return trips[0] if len(trips) > 1 and not self.is_cut else None

    def has_wearer(self, explanation: Explanation) -> bool:
        named = Visit(explanation.participant, explanation.visit) if explanation.participant else NOBODY
        # After a cut, the question may be about either part.
        trips = self.download.trips if self.is_cut else [self.wearer]
        return any(named == trip.visit for trip in trips)

    def is_rightly_unknown(self, explanation: Explanation) -> bool:
        """Whether it says only that the wearer's mailing is missing, which is so, and no file names them."""
        rows = [row for row in self.records.rows_of(self.wearer) if row.is_uploaded]
        is_missing = all(row.cells.visit.participant != self.wearer.visit.participant for row in rows)
        is_named = self.wearer.visit.participant in (self.download.name_id, self.download.recording.header_id)
        return not explanation.corrections and is_missing and not is_named and self.wearer.visit != NOBODY

    def is_right(self, explanation: Explanation) -> bool:
        if not (corrections := explanation.corrections):
            return False
        clock_days = sum(own.days for own in corrections if own.kind == "clock")
        has_clock = abs(clock_days - self.clock_days) <= CLOCK_WITHIN_DAYS
        needs_cut = self.first_wearer and self.download.worn_days(self.first_wearer)
        lacks_cut = needs_cut and not any(own.kind == "cut" for own in corrections)
        return self.has_wearer(explanation) and has_clock and not lacks_cut and all(map(self._is_true, corrections))

    def _mailing(self, correction: Correction) -> Cells:
        named = [own.cells for own in self.mailings if own.name == correction.mailing]
        named = [cells for cells in named if correction.participant in ("", cells.visit.participant)]
        if len(named) != 1:
            raise RuntimeError(f"{correction!r} names {len(named)} mailings.")
        return named[0]

    def _is_true_cut(self, correction: Correction) -> bool:
        first, day = self.first_wearer, correction.day
        if not first or not day:
            return False
        # If the first wearer's days were downloaded in time, the cut has only to leave them out.
        has_own_file = any(download.has_arrived for download in self.records.downloads_of(first))
        if correction.participant != first.visit.participant and (correction.participant or not has_own_file):
            return False
        return all(worn < day for worn in first.worn_days) and all(day <= worn for worn in self.wearer.worn_days)

    def _is_spare(self, cells: Cells) -> bool:
        """Whether every real mailing of that visit that is on the roster stays there without this one."""
        row = next((row for row in self.records.uploaded if row.cells == cells), None)
        if not row or row.trip.visit != cells.visit:
            return True
        twins = [own for own in self.records.rows_of(row.trip) if own.is_uploaded and own is not row]
        true_serial = self.records.true_cells(row.trip).serial
        return any(is_near(twin.cells.mailed, row.trip) and twin.cells.serial == true_serial for twin in twins)

    def _is_true(self, correction: Correction) -> bool:
        of_visit = self.records.truth.of_visit
        match correction.kind:
            case "owner":
                named = Visit(correction.participant, correction.visit)
                return any(trip.visit == named for trip in self.download.trips)
            case "date":
                return any(is_near(correction.day, trip) for trip in of_visit(self._mailing(correction).visit))
            case "serial":
                return any(trip.serial == correction.serial for trip in of_visit(self._mailing(correction).visit))
            case "visit":
                cells = self._mailing(correction)
                return any(
                    is_near(cells.mailed, trip) for trip in of_visit(cells.visit._replace(name=correction.visit))
                )
            case "add_mailing":
                trips = of_visit(Visit(correction.participant, correction.visit))
                return any(is_near(correction.day, trip) and correction.serial in ("", trip.serial) for trip in trips)
            case "drop_mailing":
                return self._is_spare(self._mailing(correction))
            case "cut":
                return self._is_true_cut(correction)
            case "dismiss":
                return self.wearer.visit == NOBODY
            case "clock":
                # `is_right` judges their sum.
                return True
