"""Everything that one participant's results depend on."""

from dataclasses import dataclass, field
from datetime import date

from wearwatch.measuring.series import Source
from wearwatch.text.clock import EARLIEST_REAL_S, on_clock
from wearwatch_kernels.stream import DAY_SECONDS
from wearwatch_schemas.header import Header
from wearwatch_schemas.limits import MAX_RECORDING_DAYS
from wearwatch_schemas.people import Decision, DiaryEntry, Download, Identity, Mailing, WindowOverride, Withdrawal
from wearwatch_schemas.protocol import Protocol
from wearwatch_schemas.results import Measurement


@dataclass(frozen=True)
class Recording:
    """A file at any stage: it has a header once it is complete, then a measurement or an error."""

    id: int
    file: str
    identity: Identity
    header: Header | None = None
    measurement: Measurement | None = None
    series: dict[str, Source] = field(default_factory=dict)
    error: str = ""
    duplicate_of: str = ""
    override: WindowOverride | None = None
    download: Download = field(default_factory=Download)
    # When the file was written: all that dates one without a header.
    saved: date | None = None
    # Once another file has taken its place: a number that is higher for content that was there later.
    overwritten: int | None = None
    # The device's history: whether someone else's file has the same start, and its faults.
    start_seen_before: bool = False
    earlier_faults: dict[str, int] = field(default_factory=dict)

    @property
    def order_s(self) -> tuple[int, int] | None:
        """When it ran, for sorting into visits. After a clock reset only the download tells."""
        if self.measurement and self.measurement.seconds:
            start_s, end_s = self.measurement.start_s, self.measurement.end_s
        elif self.header and self.header.start_s is not None:
            start_s, end_s = self.header.start_s, self.header.last_sample_s or self.header.start_s
        else:
            return None
        download_s = self.header.download_s if self.header else None
        if download_s and start_s < EARLIEST_REAL_S:
            start_s = end_s = download_s
        start_s, end_s = start_s + self.moved_s, end_s + self.moved_s
        return min(max(start_s, self.from_s or start_s), end_s), end_s

    @property
    def returned(self) -> date | None:
        """The day of the download, or else the end of the data. None if the clock that gave it was reset."""
        if not (header := self.header):
            return None
        start_s, end_s = (self.measurement.start_s, self.measurement.end_s) if self.measurement else (None, None)
        returned_s = header.download_s or end_s
        if not returned_s or returned_s < EARLIEST_REAL_S:
            return None
        if start_s is not None and end_s is not None:
            was_reset = start_s < EARLIEST_REAL_S or header.brand.is_reset_time(start_s)
            is_on_the_datas_clock = returned_s < end_s + MAX_RECORDING_DAYS * DAY_SECONDS
            # A day is allowed for the time zones of two computers.
            if returned_s < end_s - DAY_SECONDS or (was_reset and is_on_the_datas_clock and not self.moved_s):
                return None
            returned_s += self.moved_s if is_on_the_datas_clock else 0
        return on_clock(returned_s).date()

    @property
    def moved_s(self) -> int:
        """What a reviewer has added to the device's clock."""
        return self.identity.clock_days * DAY_SECONDS

    @property
    def from_s(self) -> int | None:
        """The local time from which it is this participant's, if it began as someone else's."""
        day = self.identity.from_day
        return (day - date(1970, 1, 1)).days * DAY_SECONDS if day else None


@dataclass(frozen=True)
class Case:
    participant: str
    protocol: Protocol
    today: date
    recordings: tuple[Recording, ...] = ()
    mailings: tuple[Mailing, ...] = ()
    diary: tuple[DiaryEntry, ...] = ()
    decisions: tuple[Decision, ...] = ()
    withdrawal: Withdrawal | None = None
    # Files in doubt that may be this participant's. They give no days.
    doubts: tuple[Recording, ...] = ()
    # The day on which a device was scanned in, by the name of its mailing.
    receipts: dict[str, date] = field(default_factory=dict)

    def age_at(self, mailing: Mailing) -> float | None:
        """The age at this mailing. Rosters often give it only at enrolment, and it then grows by the time since."""
        known = next((own for own in (mailing, *reversed(self.mailings)) if own.age is not None), None)
        if not known or known.age is None:
            return None
        return known.age + ((mailing.mailed - known.mailed).days / 365.25 if mailing.mailed and known.mailed else 0)
