"""The slips that an office makes. Each changes the records of one trip, and never the truth.

A slip returns the other people whom it involves. It raises `CannotHappen`, before changing anything, where the
office or the trip gives no occasion for it.
"""

from calendar import monthrange
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import date, datetime, time
from functools import partial
from random import Random
from typing import NamedTuple, TypeVar

from benchmarks.studies.records import Download, Records, Row, Slip
from benchmarks.studies.truth import (
    BASELINE,
    DOWNLOAD_AT,
    FOLLOW_UP,
    NOBODY,
    WEEK_DAYS,
    Trip,
    Visit,
    days,
    midnight,
)

RESET_DAY = date(2000, 1, 1)
USUAL_TRIP_DAYS = 18
T = TypeVar("T")
People = list[str]


class CannotHappen(Exception):
    pass


def _require(condition: object) -> None:
    if not condition:
        raise CannotHappen


def _given(value: T | None) -> T:
    if value is None:
        raise CannotHappen
    return value


def _people(trips: Iterable[Trip]) -> People:
    return [trip.visit.participant for trip in trips]


@dataclass
class Occasion:
    """One trip, as a slip sees it."""

    random: Random
    records: Records
    trip: Trip

    @property
    def participant(self) -> str:
        return self.trip.visit.participant

    @property
    def row(self) -> Row:
        return _given(next(iter(self.records.rows_of(self.trip)), None))

    @property
    def download(self) -> Download:
        return _given(next(iter(self.records.downloads_of(self.trip)), None))

    def one_of(self, choices: Sequence[T]) -> T:
        _require(choices)
        return self.random.choice(choices)

    def other(self, trip: Trip) -> "Occasion":
        return replace(self, trip=trip)

    def neighbour(self) -> "Occasion":
        """One of the two next to it in the batch."""
        batch = sorted(self.records.truth.batch_of(self.trip), key=lambda trip: abs(trip.number - self.trip.number))
        return self.other(self.one_of(batch[:2]))

    def holders(self, serial: str, mailed: date) -> People:
        """Who really had a device during a trip that is said to have begun on that day."""
        return _people(self.records.truth.turns(serial, mailed, mailed + days(USUAL_TRIP_DAYS)))

    def give_id(self, typed_id: str, is_name_copied: bool) -> None:
        """Set the device up under this ID. The file's name is copied from it, or typed afresh from the envelope."""
        office = self.records.office
        for download in self.records.downloads_of(self.trip):
            if office.has_header_ids:
                download.recording.header_id = typed_id
            if office.has_named_files and (is_name_copied or not office.has_header_ids):
                download.name_id = typed_id


def _digit_changed(random: Random, text: str) -> str:
    at = len(text) - random.randint(1, 4)
    return text[:at] + random.choice([digit for digit in "123456789" if digit != text[at]]) + text[at + 1 :]


def _digits_transposed(random: Random, text: str) -> str:
    at = len(text) - random.randint(2, 3)
    _require(text[at] != text[at + 1])
    return text[:at] + text[at + 1] + text[at] + text[at + 2 :]


def _unknown_id(on: Occasion) -> str:
    typed = on.one_of([_digit_changed(on.random, on.participant), on.participant + on.participant[-1]])
    _require(typed not in _people(on.records.truth.trips))
    return typed


# IDs on devices and files


def _wrong_id(on: Occasion, typed_id: str) -> People:
    _require(on.records.office.has_named_files and on.download and typed_id != on.participant)
    on.give_id(typed_id, is_name_copied=on.random.random() < 0.6)
    return [typed_id]


def neighbours_id(on: Occasion) -> People:
    return _wrong_id(on, on.neighbour().participant)


def last_wearers_id(on: Occasion) -> People:
    return _wrong_id(on, _given(on.trip.previous).visit.participant)


def nobodys_id(on: Occasion) -> People:
    return _wrong_id(on, _unknown_id(on))


def id_digits_transposed(on: Occasion) -> People:
    return _wrong_id(on, _digits_transposed(on.random, on.participant))


def id_left_out(on: Occasion) -> People:
    return _wrong_id(on, "")


def ids_swapped(on: Occasion) -> People:
    other, is_name_copied = on.neighbour(), on.random.random() < 0.6
    _require(on.records.office.has_named_files)
    on.give_id(other.participant, is_name_copied)
    other.give_id(on.participant, is_name_copied)
    return [other.participant]


def file_misnamed(on: Occasion) -> People:
    """It is named after someone whose device came back in the same days."""
    _require(on.records.office.has_named_files)
    download = on.download
    others = [t for t in on.records.truth.trips if t.downloaded and abs(t.downloaded - download.at.date()) <= days(2)]
    download.name_id = on.one_of([name for name in _people(others) if name != on.participant])
    return [download.name_id]


def envelopes_swapped(on: Occasion) -> People:
    """Two people get each other's device, so that every record names the other."""
    other = on.neighbour()
    _swap_serials(on.row, other.row)
    on.give_id(other.participant, is_name_copied=True)
    other.give_id(on.participant, is_name_copied=True)
    return [other.participant]


# The roster


def _swap_serials(first: Row, second: Row) -> None:
    serial = first.cells.serial
    first.change(serial=second.cells.serial)
    second.change(serial=serial)


def serials_swapped(on: Occasion) -> People:
    _require(on.records.office.has_serials)
    other = on.neighbour()
    _swap_serials(on.row, other.row)
    return [other.participant]


def _wrong_serial(on: Occasion, serial: str) -> People:
    _require(on.records.office.has_serials)
    on.row.change(serial=serial)
    return on.holders(serial, on.trip.mailed)


def serial_mistyped(on: Occasion) -> People:
    return _wrong_serial(on, _digit_changed(on.random, on.trip.serial))


def serial_digits_transposed(on: Occasion) -> People:
    return _wrong_serial(on, _digits_transposed(on.random, on.trip.serial))


def neighbours_serial(on: Occasion) -> People:
    return _wrong_serial(on, on.neighbour().trip.serial)


def serial_left_out(on: Occasion) -> People:
    return _wrong_serial(on, "")


def _months_later(day: date, months: int) -> date:
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    return date(year, month + 1, min(day.day, monthrange(year, month + 1)[1]))


def _wrong_date(on: Occasion, mailed: date) -> People:
    on.row.change(mailed=mailed)
    return on.holders(on.trip.serial, mailed)


def dated_months_off(months: int, on: Occasion) -> People:
    return _wrong_date(on, _months_later(on.trip.mailed, months))


def dated_days_off(on: Occasion) -> People:
    return _wrong_date(on, on.trip.mailed + days(on.one_of((-10, -7, -3, 3, 7, 10))))


def day_and_month_swapped(on: Occasion) -> People:
    mailed = on.trip.mailed
    _require(mailed.day <= 12 and mailed.day != mailed.month)
    return _wrong_date(on, date(mailed.year, mailed.day, mailed.month))


def date_left_out(on: Occasion) -> People:
    _require(on.row.cells.serial)
    on.row.change(mailed=None)
    return []


def mailing_missing(on: Occasion) -> People:
    on.records.rows.remove(on.row)
    return []


def listed_twice(on: Occasion) -> People:
    """It is entered again some days later, under the date of that day."""
    again = on.trip.mailed + days(on.random.randint(1, 9))
    on.records.rows.append(Row(on.trip, on.row.cells._replace(mailed=again), max(again, on.row.upload_on)))
    return []


def listed_but_not_sent(on: Occasion) -> People:
    """It was listed for an earlier batch with a device that stayed on the shelf, and that row was left in."""
    planned, truth = on.trip.mailed - days(on.one_of((7, 14))), on.records.truth
    known = sorted({trip.serial for trip in truth.trips if trip.site == on.trip.site and trip.mailed < planned})
    serial = on.one_of([serial for serial in known if not truth.turns(serial, planned, planned)])
    cells = on.row.cells._replace(serial=serial if on.records.office.has_serials else "", mailed=planned)
    on.records.rows.append(Row(on.trip, cells, planned))
    return on.holders(serial, planned)


def roster_uploaded_late(on: Occasion) -> People:
    on.row.upload_on += days(on.random.randint(15, 45))
    return []


def _wrong_participant(on: Occasion, participant: str) -> People:
    on.row.change(visit=Visit(participant, on.trip.visit.name))
    return [participant]


def neighbour_on_the_row(on: Occasion) -> People:
    return _wrong_participant(on, on.neighbour().participant)


def id_mistyped_on_the_row(on: Occasion) -> People:
    return _wrong_participant(on, _digit_changed(on.random, on.participant))


def wrong_visit_on_the_row(on: Occasion) -> People:
    """A follow-up is entered as the baseline, or a re-wear as the follow-up."""
    is_follow_up = on.trip.visit.name == FOLLOW_UP
    _require(is_follow_up or on.records.truth.of_visit(on.trip.visit)[0] is not on.trip)
    on.row.change(visit=Visit(on.participant, BASELINE if is_follow_up else FOLLOW_UP))
    return []


# Setting up


def _wrong_clock(on: Occasion, error_days: int, is_wrong_at_download: bool) -> People:
    on.download.recording.clock_error_days = error_days
    on.download.clock_error_days = error_days if is_wrong_at_download else 0
    return on.holders(on.trip.serial, on.trip.mailed + days(error_days))


def clock_months_off(months: int, on: Occasion) -> People:
    error_days = (_months_later(on.trip.set_up, months) - on.trip.set_up).days
    return _wrong_clock(on, error_days, is_wrong_at_download=on.random.random() < 0.6)


def clock_reset(on: Occasion) -> People:
    on.download.recording.is_reset = True
    return _wrong_clock(on, (RESET_DAY - on.trip.start.date()).days, is_wrong_at_download=False)


def not_set_up_anew(on: Occasion) -> People:
    """The last wearer's recording runs on."""
    before, download = on.other(_given(on.trip.previous)), on.download
    recording = before.download.recording
    _require(recording.trips == [before.trip] and not recording.clock_error_days)
    _require(on.trip.worn_days and midnight(on.trip.worn_days[-1] + days(1)) <= recording.stop)
    recording.trips.append(on.trip)
    download.recording = recording
    if on.records.office.has_header_ids and on.random.random() < 0.6:
        download.name_id = recording.header_id
    return [before.participant]


def sent_on_without_download(on: Occasion) -> People:
    """As `not_set_up_anew`, but the last wearer's days are in no other file."""
    people = not_set_up_anew(on)
    for download in on.records.downloads_of(_given(on.trip.previous)):
        on.records.downloads.remove(download)
    return people


def started_late(on: Occasion) -> People:
    start = midnight(on.one_of(on.trip.worn_days[1:]))
    recording = on.download.recording
    recording.start, recording.stop = start, start + (recording.stop - recording.start)
    return []


def stopped_early(on: Occasion) -> People:
    on.download.recording.stop = midnight(on.one_of(on.trip.worn_days[1:]))
    return []


# Downloading


def _download_again(on: Occasion, at: datetime) -> People:
    on.records.downloads.append(replace(on.download, at=at, arrives_on=at.date()))
    return []


def downloaded_early(on: Occasion) -> People:
    """It is also downloaded during the week, as at a clinic visit, and runs on."""
    return _download_again(on, datetime.combine(on.one_of(on.trip.worn_days[1:]), time(7)))


def downloaded_twice(on: Occasion) -> People:
    return _download_again(on, on.download.at + days(1 / 12))


def file_copied(on: Occasion) -> People:
    on.records.downloads.append(
        replace(on.download, arrives_on=on.download.arrives_on + days(on.random.randint(1, 60)))
    )
    return []


def file_handed_in_late(on: Occasion) -> People:
    on.download.arrives_on += days(on.random.randint(10, 45))
    return []


def _test(on: Occasion, start: datetime, stop: datetime, worn_days: tuple[date, ...], typed_id: str) -> None:
    # No other trip has this number, since a mailing has one slip at most.
    number = len(on.records.truth.trips) + on.trip.number
    test = replace(on.trip, number=number, visit=NOBODY, start=start, stop=stop, worn_days=worn_days, days_in_post=())
    on.records.add_download(test, stop, typed_id)


def test_download(on: Occasion) -> People:
    """The device is tried for an hour before it is set up."""
    start = datetime.combine(on.trip.set_up, time(12, 30))
    _test(on, start, start + days(1 / 24), (), on.one_of(("TEST", on.participant)))
    return []


def worn_by_staff(on: Occasion) -> People:
    """Someone in the office tries the device for a week."""
    previous, first_day = _given(on.trip.previous), on.trip.set_up - days(WEEK_DAYS)
    _require(_given(previous.downloaded) < first_day)
    week = tuple(first_day + days(n) for n in range(WEEK_DAYS))
    typed_id = on.one_of(("TEST", previous.visit.participant))
    _test(on, midnight(first_day), datetime.combine(on.trip.set_up, DOWNLOAD_AT), week, typed_id)
    return [previous.visit.participant]


def lost_device_turns_up(on: Occasion) -> People:
    """It comes back after its replacement was mailed."""
    _require(not on.trip.downloaded)
    replacement = on.one_of([t for t in on.records.truth.of_visit(on.trip.visit) if t.mailed > on.trip.mailed])
    found = replacement.mailed + days(on.random.randint(5, 90))
    on.records.add_download(on.trip, datetime.combine(found, DOWNLOAD_AT), on.participant)
    return []


class Kind(NamedTuple):
    make: Callable[[Occasion], People]
    # How often it is chosen among those that can happen. Slips with few occasions weigh more, to be seen at all.
    weight: float = 1


SLIPS = {
    "neighbours_id": Kind(neighbours_id, 2),
    "last_wearers_id": Kind(last_wearers_id, 2),
    "nobodys_id": Kind(nobodys_id, 2),
    "id_digits_transposed": Kind(id_digits_transposed),
    "id_left_out": Kind(id_left_out),
    "ids_swapped": Kind(ids_swapped),
    "file_misnamed": Kind(file_misnamed, 2),
    "envelopes_swapped": Kind(envelopes_swapped, 0.25),
    "serials_swapped": Kind(serials_swapped),
    "serial_mistyped": Kind(serial_mistyped, 2),
    "serial_digits_transposed": Kind(serial_digits_transposed),
    "neighbours_serial": Kind(neighbours_serial),
    "serial_left_out": Kind(serial_left_out),
    "dated_a_month_early": Kind(partial(dated_months_off, -1)),
    "dated_a_month_late": Kind(partial(dated_months_off, 1)),
    "dated_a_year_early": Kind(partial(dated_months_off, -12)),
    "dated_a_year_late": Kind(partial(dated_months_off, 12)),
    "dated_days_off": Kind(dated_days_off),
    "day_and_month_swapped": Kind(day_and_month_swapped, 2),
    "date_left_out": Kind(date_left_out),
    "mailing_missing": Kind(mailing_missing, 2),
    "listed_twice": Kind(listed_twice),
    "listed_but_not_sent": Kind(listed_but_not_sent),
    "roster_uploaded_late": Kind(roster_uploaded_late),
    "neighbour_on_the_row": Kind(neighbour_on_the_row),
    "id_mistyped_on_the_row": Kind(id_mistyped_on_the_row),
    "wrong_visit_on_the_row": Kind(wrong_visit_on_the_row, 2),
    "clock_a_year_behind": Kind(partial(clock_months_off, -12)),
    "clock_a_year_ahead": Kind(partial(clock_months_off, 12)),
    "clock_a_month_behind": Kind(partial(clock_months_off, -1), 0.5),
    "clock_reset": Kind(clock_reset),
    "not_set_up_anew": Kind(not_set_up_anew, 4),
    "sent_on_without_download": Kind(sent_on_without_download),
    "started_late": Kind(started_late),
    "stopped_early": Kind(stopped_early),
    "downloaded_early": Kind(downloaded_early),
    "downloaded_twice": Kind(downloaded_twice),
    "file_copied": Kind(file_copied),
    "file_handed_in_late": Kind(file_handed_in_late),
    "test_download": Kind(test_download),
    "worn_by_staff": Kind(worn_by_staff),
    "lost_device_turns_up": Kind(lost_device_turns_up, 30),
}


def _make_one(on: Occasion, names: Sequence[str]) -> None:
    left = list(names)
    while left:
        (name,) = on.random.choices(left, [SLIPS[name].weight for name in left])
        try:
            others = SLIPS[name].make(on)
        except CannotHappen:
            left.remove(name)
        else:
            on.records.slips.append(Slip(name, on.trip, frozenset({on.participant, *others} - {""})))
            return


def make_slips(random: Random, records: Records, rate: float, names: Sequence[str] = tuple(SLIPS)) -> None:
    """Give that share of the mailings one slip each."""
    for trip in records.truth.trips:
        if random.random() < rate:
            _make_one(Occasion(random, records, trip), names)
