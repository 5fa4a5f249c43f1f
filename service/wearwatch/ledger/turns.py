"""A device is with one person at a time, so its mailings and its wears take turns."""

from datetime import date

from wearwatch.ledger.books import Books
from wearwatch.ledger.dating import mailing_fit_cost
from wearwatch.ledger.labels import own_labels
from wearwatch.ledger.oddities import twins_of
from wearwatch.ledger.wears import HANDOVER_DAYS, SHORTEST_TRIP_DAYS, Wear
from wearwatch.text import ids
from wearwatch_schemas.people import Mailing

POST_BOTH_WAYS_DAYS = 2
# Most people put a device on within days. Wear that begins this long into a recording may be the next person's.
LATE_WEAR_DAYS = 12
SHORTEST_SECOND_WEAR_DAYS, SOONEST_SECOND_WEAR_DAYS = 3, 8
LATE_WEAR_COST, SECOND_TRY_COST, SECOND_WEEK_COST = 18, 28, 44


def holders(wear: Wear, books: Books) -> list[Mailing]:
    """The mailings on which, by the roster alone, the device was while it recorded this."""
    protocol, mailings = books.protocol, books.mailings_of(wear.serial)
    dated = {own: own.mailed for own in mailings if own.mailed}
    fitting = {own: day for own, day in dated.items() if mailing_fit_cost(wear, own, protocol) is not None}
    fitting = {own: day for own, day in fitting.items() if not was_still_away(wear, own, books)}
    trip_days = protocol.window.days + POST_BOTH_WAYS_DAYS
    before = [day for day in fitting.values() if not wear.began or (day - wear.began).days <= 1]
    found = [own for own, day in fitting.items() if not before or (max(before) - day).days < trip_days]
    if wear.began and wear.ended:
        found += [own for own, day in dated.items() if own not in found and wear.began < day < wear.ended]
    if found:
        return found
    # An undated mailing to someone else says nothing against a person who has had this device too.
    named = {label.key for label in own_labels(wear, books)}
    undated = [own for own in mailings if not own.mailed and mailing_fit_cost(wear, own, protocol) is not None]
    return [own for own in undated if ids.key_of(own.participant) in named] or undated


def was_still_away(wear: Wear, mailing: Mailing, books: Books) -> bool:
    """Whether the device came back from another trip well after this mailing went out."""
    before = [own for own in books.wears_on(wear.serial) if own.order < wear.order and not own.may_be_test]
    if not (before and mailing.mailed and (back_by := before[-1].back_by)) or before[-1].overlaps(wear):
        return False
    # A mailing is often entered some days ahead, but a row that repeats the one before it gets no such allowance.
    repeats = any(own.mailed and own.mailed < mailing.mailed for own in twins_of(mailing, books))
    allowed_days = 0 if repeats else SHORTEST_TRIP_DAYS
    return bool(wear.began and back_by <= wear.began and (back_by - mailing.mailed).days > allowed_days)


def _is_worn_throughout(wear: Wear) -> bool:
    if not (wear.worn and wear.began and wear.downloaded and wear.back_by):
        return False
    return wear.worn[0] <= wear.began and (wear.back_by - wear.worn[-1]).days <= 1


def was_never_posted(wear: Wear, books: Books) -> bool:
    """Whether it was worn from its start until its download, while the device's trips before left time for the post."""
    if not _is_worn_throughout(wear):
        return False
    before = [own for own in books.wears_on(wear.serial) if own.order < wear.order and not own.may_be_test][-2:]
    return bool(before) and not any(map(_is_worn_throughout, before))


def late_wear_on(wear: Wear) -> date | None:
    """The day on which wear begins so late in a recording, or begins again, that the device may have changed hands."""
    if not (wear.began and (worn := wear.worn)) or wear.earlier or wear.cut_on:
        return None
    if (worn[0] - wear.began).days >= LATE_WEAR_DAYS:
        return worn[0]
    for at in range(1, len(worn) - SHORTEST_SECOND_WEAR_DAYS + 1):
        if (worn[at] - worn[at - 1]).days > HANDOVER_DAYS + 1 and (worn[at] - worn[0]).days >= SOONEST_SECOND_WEAR_DAYS:
            return worn[at]
    return None


def late_wear_cost(wear: Wear, mailing: Mailing, books: Books) -> int:
    """How unusual it is that one person wore it all."""
    if not (wear.began and (late := late_wear_on(wear))):
        return 0
    earlier_days = sum(day < late for day in wear.worn)
    if earlier_days >= books.protocol.validity.days:
        return SECOND_WEEK_COST
    waited_days = (late - max(wear.began, min(mailing.mailed or wear.began, late))).days
    cost = LATE_WEAR_COST + 2 * (waited_days - LATE_WEAR_DAYS)
    return min(SECOND_WEEK_COST, max(cost, SECOND_TRY_COST if earlier_days else 0))
