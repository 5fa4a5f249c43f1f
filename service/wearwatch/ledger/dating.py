"""Whether a wear fits a mailing's date, and if not, which wrong date or clock would explain it."""

from datetime import date, timedelta
from typing import NamedTuple

from wearwatch.ledger.books import Books
from wearwatch.ledger.clocks import wrong_clocks
from wearwatch.ledger.oddities import batch_cost, is_in_batch
from wearwatch.ledger.slips import SEVERAL_YEARS_COST, STANDS_OUT_COST, Step
from wearwatch.ledger.typos import day_and_month_swapped, months_later
from wearwatch.ledger.wears import SHORTEST_TRIP_DAYS, Wear
from wearwatch_schemas.people import Mailing
from wearwatch_schemas.protocol import Protocol
from wearwatch_schemas.questions import Correction

# A device is often started some days before it is mailed.
EARLY_START_DAYS = 7
USUAL_POST_DAYS, USUAL_WAIT_DAYS = 3, 6
LATEST_START_DAYS = 60
# A due date says only roughly when the device went out.
DUE_SLACK_DAYS, FAR_FROM_DUE_COST = 30, 40
# Staff may carry a device for a day or two before they mail it.
MOST_WORN_DAYS_BEFORE_MAILING = 2
# The roster's date is just when this device would go out next, so it is no coincidence that a month would mend it.
NEXT_TURN_COST = 9
# Any other mailing of the device could be said to have a date that is months wrong.
FAR_OFF_COST = 30
# A mailing is often entered under the day on which it was typed in.
DAYS_OFF, DAYS_OFF_COST = 14, -12
# The IDs next to theirs were mailed on the day that would mend it, and not on the roster's.
WITH_NEIGHBOURS_COST = -8
DAY_AND_MONTH_SWAPPED_COST = 5
# However long a start or the first worn day is in coming, it costs no more than this.
HIGHEST_WAIT_COST = 32


class Dating(NamedTuple):
    """Without steps, the dates agree; `cost` then says how usual the gap between them is."""

    cost: int = 0
    steps: tuple[Step, ...] = ()


def _gap_cost(lag_days: int) -> int:
    """How unusual it is that a recording starts this many days after its mailing; negative days are before."""
    late_days, early_days = max(0, lag_days - USUAL_POST_DAYS), max(0, -lag_days - 1)
    return min(HIGHEST_WAIT_COST, 2 * late_days) + early_days + 3 * max(0, early_days - 2)


def wait_cost(days: int) -> int:
    """How unusual it is that the first worn day comes this many days after the mailing. The post takes two."""
    return min(HIGHEST_WAIT_COST, 2 * max(0, days - USUAL_WAIT_DAYS)) + 6 * max(0, 2 - days)


def fit_cost(wear: Wear, mailed: date, protocol: Protocol) -> int | None:
    """How unusual the wear's dates are for a device mailed on this day; None if it cannot have made the wear."""
    least_days_away = 1 if wear.is_brief else 0
    if wear.back_by and (wear.back_by - mailed).days < least_days_away:
        return None
    if not wear.began:
        # After a clock reset only the download is dated, and that may be any time after the mailing.
        return min(40, max(0, (wear.back_by - mailed).days - LATEST_START_DAYS) // 2) if wear.back_by else 0
    if wear.earlier and not wear.cut_on:
        # The recording ran on in the office, so only the wear itself shows when the device went out again.
        last = wear.worn[0] if wear.worn else wear.back_by or date.max
        if not -1 <= (mailed - wear.began).days <= (last - wear.began).days + 1:
            return None
        return wait_cost((last - mailed).days) if wear.worn else 0
    lag_days = (wear.began - mailed).days
    if not -EARLY_START_DAYS <= lag_days <= protocol.setup.start_within_days:
        return None
    if sum(day < mailed for day in wear.worn) > MOST_WORN_DAYS_BEFORE_MAILING:
        return None
    return _gap_cost(lag_days)


def mailing_fit_cost(wear: Wear, mailing: Mailing, protocol: Protocol) -> int | None:
    """As `fit_cost`, for a mailing that may have only a due date, or no date at all."""
    if not (sent := mailing.sent_about(protocol.visits.return_days)):
        return 0
    if mailing.mailed:
        return fit_cost(wear, sent, protocol)
    # A due date may be a generous one, so the wear can lie any time before it.
    lag_days = ((likely_mailing_day(wear) or wear.back_by or sent) - sent).days
    is_too_late = wear.began and lag_days > protocol.setup.start_within_days + DUE_SLACK_DAYS
    return None if is_too_late else min(FAR_FROM_DUE_COST, abs(lag_days) // 4)


def likely_mailing_day(wear: Wear) -> date | None:
    return wear.worn[0] - timedelta(1) if wear.earlier and wear.worn else wear.began


def _date_stands_out(mailing: Mailing, mailed: date, wear: Wear, books: Books) -> bool:
    """Whether the date falls on another of their visits, the device was elsewhere, or nothing else went out then."""
    apart_days = books.protocol.visits.new_visit_days
    others = [own.mailed for own in books.mailings_to(mailing.participant) if own.visit != mailing.visit]
    trips = [(own.began, own.back_by) for own in books.wears_on(wear.serial) if own is not wear]
    return (
        any(day and abs((day - mailed).days) < apart_days for day in others)
        or any(began and back_by and began < mailed < back_by for began, back_by in trips)
        or books.count_mailings(mailed - timedelta(10), mailed + timedelta(10)) <= 1
    )


def _is_outside_batches(mailed: date, began: date, books: Books) -> bool:
    """Whether nothing else went out on the roster's day, but others did as the recording began."""
    around = timedelta(USUAL_POST_DAYS)
    return books.count_mailings(mailed, mailed) <= 1 and books.count_mailings(began - around, began + around) > 1


def _is_double_booked(mailing: Mailing, books: Books) -> bool:
    days = [own.mailed for own in books.mailings_of(mailing.serial) if own.participant != mailing.participant]
    return any(day and mailing.mailed and abs((day - mailing.mailed).days) < SHORTEST_TRIP_DAYS for day in days)


def redated(slip: str, mailing: Mailing, day: date, extra_cost: int) -> tuple[Step, ...]:
    correction = Correction(kind="date", participant=mailing.participant, mailing=mailing.mailing, day=day)
    about = "about " if slip == "wrong_date" else ""
    was = f"is dated {mailing.mailed}" if mailing.mailed else f"is due back on {mailing.due}"
    return (Step(slip, f"The mailing {was}, but went out on {about}{day}.", (correction,), extra_cost),)


def meant_days(listed: date, near: date) -> list[tuple[str, date, int]]:
    """The days for which this date could be a slip, each with the slip and an extra cost."""
    years = round((near - listed).days / 365.25)
    return [
        *(("wrong_month", months_later(listed, months), 0) for months in (-1, 1)),
        ("wrong_month", day_and_month_swapped(listed), DAY_AND_MONTH_SWAPPED_COST),
        ("wrong_year", months_later(listed, 12 * years), SEVERAL_YEARS_COST * (abs(years) > 1)),
    ]


def _evidence_cost(slip: str, wear: Wear, mailing: Mailing, listed: date, meant: date, books: Books) -> int:
    """What the office's other records add to the cost of this slip from `meant` to `listed`, or take from it."""
    cost = batch_cost(listed, meant, books) if mailing.mailed else 0
    if slip == "wrong_year" and _date_stands_out(mailing, listed, wear, books):
        cost = min(cost, STANDS_OUT_COST)
    if slip == "wrong_month" and _is_double_booked(mailing, books):
        cost = min(cost, STANDS_OUT_COST)
    if is_in_batch(mailing.participant, meant, books) and not is_in_batch(mailing.participant, listed, books):
        cost += WITH_NEIGHBOURS_COST
    return cost


def datings(wear: Wear, mailing: Mailing, books: Books, is_named: bool, any_date: bool) -> list[Dating]:
    """The ways in which the dates can agree. Only with `any_date` is a date taken to be wrong in no usual way."""
    protocol = books.protocol
    if (cost := mailing_fit_cost(wear, mailing, protocol)) is not None:
        return [Dating(cost)]
    began, mailed = likely_mailing_day(wear), mailing.sent_about(protocol.visits.return_days)
    if not (began and mailed):
        return []
    found = []
    for slip, day, extra_cost in meant_days(mailed, began):
        if (cost := fit_cost(wear, day, protocol)) is not None:
            evidence_cost = _evidence_cost(slip, wear, mailing, mailed, day, books)
            is_next_turn = not is_named and wear.back_by and 0 <= (mailed - wear.back_by).days <= LATEST_START_DAYS
            extra_cost += evidence_cost + NEXT_TURN_COST * bool(is_next_turn)
            found.append(Dating(cost, redated(slip, mailing, day, extra_cost)))
    for moved, step in wrong_clocks(wear, mailed, books):
        if (cost := fit_cost(wear, mailed - moved, protocol)) is not None:
            found.append(Dating(cost, (step,)))
    lag_days = (began - mailed).days
    if protocol.setup.start_within_days < lag_days <= LATEST_START_DAYS and not wear.earlier:
        text = f"The device was set to start {lag_days} days after its mailing on {mailed}."
        found.append(Dating(0, (Step("started_late", text),)))
    if any_date:
        is_far_off = not is_named and abs(lag_days) > LATEST_START_DAYS
        extra_cost = FAR_OFF_COST * is_far_off
        if abs(lag_days) <= DAYS_OFF:
            extra_cost += DAYS_OFF_COST * is_named + STANDS_OUT_COST * _is_outside_batches(mailed, began, books)
        found.append(Dating(0, redated("wrong_date", mailing, began, extra_cost)))
    return found
