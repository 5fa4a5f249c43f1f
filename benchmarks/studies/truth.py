"""What really happened in a made-up study: who had which device when, and on which days they wore it."""

import heapq
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from random import Random
from typing import NamedTuple

BASELINE, FOLLOW_UP = "Baseline", "Follow-up"
SITES = ("North", "South", "East")
FIRST_MONDAY = date(2022, 1, 3)
# The default protocol asks for a week, and takes four days.
WEEK_DAYS, ENOUGH_DAYS = 7, 4
BATTERY_DAYS = 50
FOLLOW_UP_SHARE = 0.2
REWEAR_SHARE = 0.8
REPLACED_SHARE = 0.7
LATE_RETURN_SHARE = 0.08
LOST_SHARE = 0.04
MOST_TRIPS_PER_VISIT = 3
# Shares of people by the number of days on which they wear the device.
WORN_DAYS_SHARES = {7: 0.66, 6: 0.1, 5: 0.05, 4: 0.03, 3: 0.04, 2: 0.04, 1: 0.03, 0: 0.05}
# Devices are downloaded in the morning and set up in the afternoon, so that one day can see both.
DOWNLOAD_AT, SET_UP_AT = time(10), time(14)


def days(number: float) -> timedelta:
    return timedelta(days=number)


def midnight(day: date) -> datetime:
    return datetime.combine(day, time())


class Visit(NamedTuple):
    participant: str
    name: str

    def __str__(self) -> str:
        return f"{self.participant} {self.name}" if self.participant else "nobody"


NOBODY = Visit("", "")


@dataclass(eq=False)
class Trip:
    """One device's way to one person and back. A lost device has no `downloaded`."""

    number: int
    visit: Visit
    site: str
    serial: str
    set_up: date
    mailed: date
    start: datetime
    stop: datetime
    worn_days: tuple[date, ...]
    days_in_post: tuple[date, ...]
    downloaded: date | None
    # The same device's trip before this one.
    previous: "Trip | None" = None

    def __str__(self) -> str:
        worn = f"{len(self.worn_days)} days from {self.worn_days[0]}" if self.worn_days else "never"
        end = f"downloaded {self.downloaded}" if self.downloaded else "lost"
        return f"{self.visit} ({self.site}): {self.serial} mailed {self.mailed}, worn {worn}, {end}"


@dataclass(frozen=True)
class Habits:
    """What differs from one study to the next."""

    # None starts the recording as the device is set up.
    start_days_after_mailing: int | None
    recording_days: int
    shares_devices: bool
    lists_visits_ahead: bool


@dataclass(frozen=True)
class Truth:
    habits: Habits
    # In the order of mailing.
    trips: list[Trip]

    def of_visit(self, visit: Visit) -> list[Trip]:
        return [trip for trip in self.trips if trip.visit == visit]

    def batch_of(self, trip: Trip) -> list[Trip]:
        """The others that left the same site on the same day."""
        return [t for t in self.trips if (t.site, t.mailed) == (trip.site, trip.mailed) and t is not trip]

    def turns(self, serial: str, first: date, last: date) -> list[Trip]:
        """The trips on which a device was at some time between two days."""
        own = [trip for trip in self.trips if trip.serial == serial]
        return [trip for trip in own if trip.set_up <= last and first <= (trip.downloaded or date.max)]


class _Stock:
    """The devices. A site buys one when it has none on the shelf, so that most are soon used again."""

    def __init__(self, random: Random, is_shared: bool) -> None:
        self._random, self._is_shared = random, is_shared
        self._last_number = random.randrange(10_150_000, 50_220_000)
        self.last_trips: dict[str, Trip] = {}

    def take(self, site: str, set_up: date, mailed: date) -> str:
        may_borrow = self._is_shared and self._random.random() < 0.3
        on_shelf = [
            serial
            for serial, trip in self.last_trips.items()
            if trip.downloaded and trip.downloaded <= set_up and trip.downloaded < mailed
            if trip.site == site or may_borrow
        ]
        if on_shelf:
            return self._random.choice(on_shelf)
        # Devices of one delivery have numbers close together.
        self._last_number += self._random.choice((1, 1, 1, 2, 7, 40, 1300))
        return f"MOS2E{self._last_number}"


def _trip(random: Random, habits: Habits, stock: _Stock, number: int, visit: Visit, site: str, mailed: date) -> Trip:
    set_up = mailed - days(random.randint(0, 3))
    serial = stock.take(site, set_up, mailed)
    if habits.start_days_after_mailing is None:
        start = datetime.combine(set_up, SET_UP_AT)
    else:
        start = max(midnight(mailed + days(habits.start_days_after_mailing)), datetime.combine(set_up, SET_UP_AT))
    delivered = mailed + days(random.randint(1, 4))
    first_day = max(delivered + days(random.choice((1, 1, 1, 2, 3))), start.date())
    week = [first_day + days(n) for n in range(WEEK_DAYS)]
    (worn,) = random.choices(list(WORN_DAYS_SHARES), list(WORN_DAYS_SHARES.values()))
    worn_days = week[:worn] if random.random() < 0.6 else sorted(random.sample(week, worn))
    is_late = random.random() < LATE_RETURN_SHARE
    posted_back = week[-1] + days(random.randint(10, 40) if is_late else random.randint(1, 3))
    downloaded = posted_back + days(random.randint(1, 4) + random.choice((0, 0, 1, 2)))
    is_lost = random.random() < LOST_SHARE
    trip = Trip(
        number=number,
        visit=visit,
        site=site,
        serial=serial,
        set_up=set_up,
        mailed=mailed,
        start=start,
        stop=start + days(habits.recording_days),
        worn_days=tuple(worn_days),
        days_in_post=(mailed, delivered) if is_lost else (mailed, delivered, posted_back, posted_back + days(1)),
        downloaded=None if is_lost else downloaded,
        previous=stock.last_trips.get(serial),
    )
    stock.last_trips[serial] = trip
    return trip


def _on_weekday_of(other: date, earliest: date) -> date:
    """A site mails on one day of the week."""
    return earliest + days((other - earliest).days % 7)


def _further_mailing(random: Random, trip: Trip) -> date | None:
    """When a re-wear or a replacement goes out, if one does."""
    if not trip.downloaded:
        is_sent, earliest = random.random() < REPLACED_SHARE, trip.mailed + days(random.randint(35, 60))
    else:
        is_sent = len(trip.worn_days) < ENOUGH_DAYS and random.random() < REWEAR_SHARE
        earliest = trip.downloaded + days(random.randint(2, 14))
    return _on_weekday_of(trip.mailed, earliest) if is_sent else None


def _first_mailings(random: Random, visits: int) -> list[tuple[date, Visit, str]]:
    """The day, visit and site of each. People are numbered as they enrol, in one series or in one for each site."""
    sites = SITES[: random.randint(2, 3)]
    began = FIRST_MONDAY + days(7 * random.randrange(52))
    next_batch = {site: began + days(random.randrange(5)) for site in sites}
    pattern, is_numbered_by_site = random.choice(("{}", "{}", "P{}", "WW{}")), random.random() < 0.5
    last_ids = {site: 1000 * (n + 1) for n, site in enumerate(sites)}
    mailings: list[tuple[date, Visit, str]] = []
    while len(mailings) < visits:
        site = min(sites, key=next_batch.__getitem__)
        day, series = next_batch[site], site if is_numbered_by_site else sites[0]
        for _ in range(random.randint(2, 7)):
            last_ids[series] += 1
            participant = pattern.format(last_ids[series])
            mailings.append((day, Visit(participant, BASELINE), site))
            if random.random() < FOLLOW_UP_SHARE:
                later = _on_weekday_of(day, day + days(random.randint(345, 390)))
                mailings.append((later, Visit(participant, FOLLOW_UP), site))
        next_batch[site] += days(random.choice((7, 7, 14)))
    return mailings[:visits]


def make_truth(random: Random, visits: int) -> Truth:
    habits = Habits(
        start_days_after_mailing=random.choice((None, 0, 1, 3)),
        recording_days=random.choice((BATTERY_DAYS, BATTERY_DAYS, BATTERY_DAYS, 21)),
        shares_devices=random.random() < 0.5,
        lists_visits_ahead=random.random() < 0.5,
    )
    stock, truth = _Stock(random, habits.shares_devices), Truth(habits, [])
    to_mail = sorted(_first_mailings(random, visits))
    while to_mail:
        mailed, visit, site = heapq.heappop(to_mail)
        trip = _trip(random, habits, stock, len(truth.trips), visit, site, mailed)
        truth.trips.append(trip)
        again = _further_mailing(random, trip)
        if again and len(truth.of_visit(visit)) < MOST_TRIPS_PER_VISIT:
            heapq.heappush(to_mail, (again, visit, site))
    return truth
