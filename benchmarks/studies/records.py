"""What an office writes down about the truth: its roster, and the files that it downloads."""

from dataclasses import dataclass, field
from datetime import date, datetime
from random import Random
from typing import NamedTuple

from benchmarks.studies.truth import DOWNLOAD_AT, ENOUGH_DAYS, Trip, Truth, Visit, days, midnight


class Office(NamedTuple):
    """Which clues an office keeps."""

    name: str
    has_header_ids: bool
    has_named_files: bool
    has_serials: bool


OFFICES = {
    office.name: office
    for office in (
        Office("everything", has_header_ids=True, has_named_files=True, has_serials=True),
        Office("names_serials", has_header_ids=False, has_named_files=True, has_serials=True),
        Office("only_serials", has_header_ids=False, has_named_files=False, has_serials=True),
        Office("only_ids", has_header_ids=True, has_named_files=True, has_serials=False),
    )
}


class Cells(NamedTuple):
    """What a roster says of one mailing."""

    visit: Visit
    serial: str
    mailed: date | None

    def __str__(self) -> str:
        return f"{self.visit}, {self.serial or 'no serial number'}, {self.mailed or 'no date'}"


@dataclass(eq=False)
class Row:
    """A row of the office's sheet, and the trip for which it was written."""

    trip: Trip
    cells: Cells
    upload_on: date
    is_uploaded: bool = False

    def change(self, **cells: Visit | str | date | None) -> None:
        self.cells = self.cells._replace(**cells)  # type: ignore[arg-type]


@dataclass(eq=False)
class Recording:
    """What a device stored after one set-up. Times are true ones; the device's are `clock_error_days` later."""

    serial: str
    header_id: str
    start: datetime
    stop: datetime
    trips: list[Trip]
    clock_error_days: int = 0
    # A real reset also loses the time of day, so that no move by days makes the week usable.
    is_reset: bool = False


@dataclass(eq=False)
class Download:
    """One file. `at` is the true time, and the downloading computer's clock is `clock_error_days` later."""

    recording: Recording
    trip: Trip
    name_id: str
    at: datetime
    arrives_on: date
    clock_error_days: int = 0
    has_arrived: bool = False

    @property
    def end(self) -> datetime:
        return min(self.at, self.recording.stop)

    @property
    def shown_days(self) -> tuple[date, date]:
        """The first and the last day, as the file has them."""
        error = days(self.recording.clock_error_days)
        return (self.recording.start + error).date(), (self.end + error).date()

    @property
    def name(self) -> str:
        """As ActiLife makes it."""
        return f"{self.name_id or self.recording.serial} ({self.shown_days[0]})60sec.agd"

    @property
    def trips(self) -> list[Trip]:
        """Two, if the device went out again without being set up anew."""
        return self.recording.trips[: self.recording.trips.index(self.trip) + 1]

    def worn_days(self, trip: Trip) -> list[date]:
        """The whole days of that trip's wear that this file holds."""
        return [day for day in trip.worn_days if self.recording.start <= midnight(day) <= self.end - days(1)]

    def has_good_week(self, trip: Trip) -> bool:
        return len(self.worn_days(trip)) >= ENOUGH_DAYS and not self.recording.is_reset

    def __str__(self) -> str:
        first, last = self.shown_days
        holds = " and ".join(f"{len(self.worn_days(trip))} days of {trip.visit}" for trip in self.trips)
        header = f"{self.recording.serial}, ID {self.recording.header_id or 'empty'}, {first} to {last}"
        return f"{self.name}, arriving {self.arrives_on}: {header}; holds {holds}"


class Slip(NamedTuple):
    """A slip that was made. `people` are all whose records, ID or turn with a device it involves."""

    name: str
    trip: Trip
    people: frozenset[str]


@dataclass
class Records:
    truth: Truth
    office: Office
    rows: list[Row] = field(default_factory=list)
    downloads: list[Download] = field(default_factory=list)
    # The day on which a visit is first listed, without a device or date, and its site.
    listed_ahead: dict[Visit, tuple[date, str]] = field(default_factory=dict)
    slips: list[Slip] = field(default_factory=list)

    @property
    def uploaded(self) -> list[Row]:
        return [row for row in self.rows if row.is_uploaded]

    @property
    def inbox(self) -> list[Download]:
        return [download for download in self.downloads if download.has_arrived]

    def rows_of(self, trip: Trip) -> list[Row]:
        return [row for row in self.rows if row.trip is trip]

    def downloads_of(self, trip: Trip) -> list[Download]:
        return [download for download in self.downloads if download.trip is trip]

    def slips_touching(self, participant: str) -> list[Slip]:
        return [slip for slip in self.slips if participant in slip.people]

    def true_cells(self, trip: Trip) -> Cells:
        return Cells(trip.visit, trip.serial if self.office.has_serials else "", trip.mailed)

    def add_download(self, trip: Trip, at: datetime, typed_id: str) -> Download:
        """The trip's recording, downloaded once, with the ID wherever this office puts one."""
        header_id = typed_id if self.office.has_header_ids else ""
        recording = Recording(trip.serial, header_id, trip.start, trip.stop, [trip])
        download = Download(recording, trip, typed_id if self.office.has_named_files else "", at, at.date())
        self.downloads.append(download)
        return download


def write_down(random: Random, truth: Truth, office: Office) -> Records:
    """The records of an office that makes no slip."""
    records, upload_days = Records(truth, office), dict[tuple[str, date], date]()
    for trip in truth.trips:
        upload_on = upload_days.setdefault((trip.site, trip.mailed), trip.mailed + days(random.choice((0, 0, 1, 3))))
        records.rows.append(Row(trip, records.true_cells(trip), upload_on))
        if truth.habits.lists_visits_ahead:
            records.listed_ahead.setdefault(trip.visit, (trip.mailed - days(14), trip.site))
        if trip.downloaded:
            records.add_download(trip, datetime.combine(trip.downloaded, DOWNLOAD_AT), trip.visit.participant)
    return records
