"""What stands out on the roster itself, beside the office's other rows."""

import math
from datetime import date, timedelta

from wearwatch.ledger.books import Books
from wearwatch.ledger.mailing_states import LISTED_TWICE_DAYS, PAIR_DAYS, is_listed_twice
from wearwatch.ledger.typos import neighbours
from wearwatch.ledger.wears import Wear
from wearwatch.text import ids
from wearwatch.text.wording import shown
from wearwatch_schemas.people import Mailing

# A device that goes out this soon after a wear that failed looks like its re-wear.
LONGEST_WAIT_FOR_REWEAR_DAYS = 45
# The visits of this many others show how soon the study's next visit follows.
ENOUGH_PEERS = 8
PEERS_WITHIN = timedelta(60)
# No office gives a device up for lost, and mails another, in less.
SOONEST_REPLACEMENT_DAYS = 21
# An ID with no other this near lies outside the study's series.
STRAY_STEPS = 3
# IDs next to each other that are mailed this close are of one batch.
BATCH_WITHIN_DAYS = 7


def batch_cost(listed: date, meant: date, books: Books) -> int:
    """How much less likely `meant` is the true date than `listed`, by how many others went out on each.

    Offices mail in batches, so a true date is shared with other mailings, and a wrong one seldom is.
    """
    with_listed, with_meant = (books.count_mailings(day, day) for day in (listed, meant))
    return round(9 * math.log((max(0, with_listed - 1) + 0.6) / (min(with_meant, 3) + 0.6)))


def twins_of(mailing: Mailing, books: Books) -> list[Mailing]:
    """The rows that may be this one again."""
    return [own for own in books.mailings_to(mailing.participant) if is_listed_twice(own, mailing)]


def _has_partner(mailing: Mailing, books: Books) -> bool:
    return any(
        own.mailed and mailing.mailed and abs((own.mailed - mailing.mailed).days) < LISTED_TWICE_DAYS
        for own in books.mailings_to(mailing.participant)
        if own != mailing and own.visit == mailing.visit and (own.serial != mailing.serial or not own.serial)
    )


def _peers(mailing: Mailing, books: Books) -> list[Mailing]:
    """A mailing each to some others, to show the office's habits: of that week, or else of those months."""
    assert mailing.mailed
    for within in (timedelta(7), PEERS_WITHIN):
        near = books.mailings_between(mailing.mailed - within, mailing.mailed + within, 3 * ENOUGH_PEERS)
        others = {ids.key_of(own.participant): own for own in near}
        others.pop(ids.key_of(mailing.participant), None)
        if len(others) >= ENOUGH_PEERS:
            break
    return list(others.values())[:ENOUGH_PEERS]


def is_second_device(mailing: Mailing, books: Books) -> bool:
    """Whether its person was mailed two devices within days, in a study that mails the others one."""
    if not (mailing.mailed and _has_partner(mailing, books)):
        return False
    others = _peers(mailing, books)
    return len(others) >= 2 and 2 * sum(_has_partner(own, books) for own in others) < len(others)


def is_in_batch_twice(mailing: Mailing, wear: Wear, books: Books) -> bool:
    """Whether one batch gives its person a second device, and no file shows that they wore the two in a row."""
    for own in books.mailings_to(mailing.participant):
        is_other_device = own.serial and mailing.serial and own.serial != mailing.serial
        if is_other_device and own.mailed and mailing.mailed and abs((own.mailed - mailing.mailed).days) <= PAIR_DAYS:
            theirs = [other for other in books.wears_naming(own.participant) if other in books.wears_on(own.serial)]
            if not any(len({*other.worn} & {*wear.worn}) <= 1 for other in theirs):
                return is_second_device(mailing, books)
    return False


def was_replaced_early(mailing: Mailing, wear: Wear, books: Books) -> bool:
    """Whether its person was soon mailed another device, before this wear could have given a reason for that.

    The row may then be a plan that was dropped, or have the wrong ID.
    """
    if not (mailing.mailed and wear.back_by):
        return False
    has_failed = len(wear.worn) < books.protocol.validity.days
    # After a wear that failed, another device may go out on the very day of the download.
    last_without_reason = wear.back_by - timedelta(1 if has_failed else 0)
    last_day = min(last_without_reason, mailing.mailed + timedelta(SOONEST_REPLACEMENT_DAYS - 1))
    others = [own for own in books.mailings_to(mailing.participant) if not is_listed_twice(own, mailing)]
    days = [own.mailed for own in others if own.mailed and own.visit == mailing.visit]
    return any(mailing.mailed + timedelta(PAIR_DAYS) < day <= last_day for day in days)


def was_needless(mailing: Mailing, books: Books) -> bool:
    """Whether an earlier mailing gave its visit enough worn days."""
    earlier = [own for own in books.mailings_to(mailing.participant) if own.visit == mailing.visit and own != mailing]
    good = [wear for wear in map(books.wear_of, earlier) if wear and len(wear.worn) >= books.protocol.validity.days]
    return any(mailing.mailed and wear.worn[0] < mailing.mailed for wear in good if wear.worn)


def has_stray_id(mailing: Mailing, books: Books) -> bool:
    """Whether its ID is on no other row and far from every other, in a study that numbers its people in a series."""
    if not (mailing.mailed and neighbours(mailing.participant)) or len(books.mailings_to(mailing.participant)) > 1:
        return False
    if any(map(books.listed, neighbours(mailing.participant, STRAY_STEPS))):
        return False
    in_series = [any(map(books.listed, neighbours(own.participant))) for own in _peers(mailing, books)]
    return len(in_series) == ENOUGH_PEERS and in_series.count(False) <= 1


def _neighbours_mailed_on(participant: str, books: Books) -> list[date]:
    return [own.mailed for name in neighbours(participant) for own in books.mailings_to(name) if own.mailed]


def is_in_batch(participant: str, day: date, books: Books) -> bool:
    """Whether an ID next to this one was mailed a device on about that day."""
    return any(abs((mailed - day).days) <= BATCH_WITHIN_DAYS for mailed in _neighbours_mailed_on(participant, books))


def is_in_sequence(participant: str, day: date | None, books: Books) -> bool:
    """Whether it belongs in that day's batch, or the IDs on both sides of it are listed."""
    beside = [books.mailings_to(name) for name in neighbours(participant)]
    return bool(day and is_in_batch(participant, day, books)) or (len(beside) == 2 and all(beside))


def rewear_of(mailing: Mailing, books: Books) -> Mailing | None:
    """The mailing of another visit that this one seems to repeat, as it follows far sooner than a next visit does."""
    day, apart_days = mailing.mailed, books.protocol.visits.new_visit_days
    if not day:
        return None
    dated = {own: own.mailed for own in books.mailings_to(mailing.participant) if own.mailed}
    last = max((own for own in dated if dated[own] < day), key=lambda own: dated[own], default=None)
    if not last or last.visit == mailing.visit or (day - dated[last]).days > apart_days:
        return None
    if any((dated[own] - day).days > 2 * apart_days for own in dated if own.visit == mailing.visit):
        return last
    if (wear := books.wear_of(last)) and len(wear.worn) >= books.protocol.validity.days:
        return None
    # Their next visit would be out by now too, if it came so soon.
    peers, followed = books.count_followed(last.visit, dated[last] - PEERS_WITHIN, dated[last], mailing.visit)
    is_unusually_soon = peers > ENOUGH_PEERS and followed <= 1 + peers // 20
    return last if is_unusually_soon else None


def is_before_its_neighbours(mailing: Mailing, books: Books) -> bool:
    """Whether it is dated months before any mailing to the IDs next to its own."""
    days = _neighbours_mailed_on(mailing.participant, books)
    if not (days and mailing.mailed):
        return False
    return (min(days) - mailing.mailed).days > books.protocol.visits.new_visit_days


def why_row_is_odd(mailing: Mailing, books: Books) -> str:
    """What suggests that the row has the wrong ID, which only an ID on the file could rule out."""
    if is_second_device(mailing, books):
        return f"The roster gives {shown(mailing.participant)} two devices at once"
    if not (day := mailing.mailed):
        return ""
    apart_days, dated = books.protocol.visits.new_visit_days, books.mailings_to(mailing.participant)
    if not any(own.visit == mailing.visit and own.mailed and (own.mailed - day).days > apart_days for own in dated):
        return ""
    if is_before_its_neighbours(mailing, books):
        return f"The roster gives {shown(mailing.participant)} a device months before the IDs next to theirs"
    return ""
