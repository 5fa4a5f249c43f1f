"""Who was due a device when a wear began, although the roster has no mailing for them."""

from datetime import date, timedelta

from wearwatch.ledger.books import Books
from wearwatch.ledger.dating import EARLY_START_DAYS, likely_mailing_day
from wearwatch.ledger.oddities import LONGEST_WAIT_FOR_REWEAR_DAYS, is_in_sequence
from wearwatch.ledger.typos import neighbours
from wearwatch.ledger.wears import Wear
from wearwatch_schemas.people import Mailing

# Nothing but their need of a device points to them.
UNNAMED_COST = 12
# Many who need a re-wear never get one, but a gap in a batch seldom has another cause.
GAP_IN_BATCH_COST = 4
# With both neighbours in the batch, it is surely the one.
BOTH_NEIGHBOURS_COST = -4
# Each further day that a re-wear took to go out costs 1, up to a limit.
USUAL_REWEAR_DAYS, HIGHEST_LATE_REWEAR_COST = 10, 15
OTHER_SITE_COST = 10
MOST_UNNAMED = 12
BATCH_DAYS = 4


def _site_cost(mailing: Mailing, sites: set[str]) -> int:
    return OTHER_SITE_COST * bool(sites and mailing.site not in sites)


def _due_a_rewear(sites: set[str], day: date, books: Books) -> dict[str, int]:
    found = {}
    for mailing in books.last_mailings_worn_too_little(day - timedelta(LONGEST_WAIT_FOR_REWEAR_DAYS), day):
        earlier = books.wear_of(mailing)
        waited_days = (day - ((earlier and earlier.back_by) or date.min)).days
        late_cost = min(HIGHEST_LATE_REWEAR_COST, max(0, waited_days - USUAL_REWEAR_DAYS))
        found[mailing.participant] = UNNAMED_COST + late_cost + _site_cost(mailing, sites)
    return found


def _due_a_replacement(sites: set[str], day: date, books: Books) -> dict[str, int]:
    """Those whose last device was overdue on this day, and has not come back since."""
    last = day - timedelta(books.protocol.visits.return_days)
    overdue = books.open_mailings(last - timedelta(LONGEST_WAIT_FOR_REWEAR_DAYS), last)
    found: dict[str, int] = {}
    for mailing in sorted(overdue, key=lambda own: _site_cost(own, sites))[: 2 * MOST_UNNAMED]:
        days = [own.mailed for own in books.mailings_to(mailing.participant) if own.mailed]
        is_last = not any((mailing.mailed or last) < own <= day + timedelta(EARLY_START_DAYS) for own in days)
        if is_last and not books.has_withdrawn(mailing.participant):
            found[mailing.participant] = UNNAMED_COST + _site_cost(mailing, sites)
    return found


def _left_out_of_batch(sites: set[str], day: date, books: Books) -> dict[str, int]:
    """Those without any mailing whose ID lies between, or next to, those of people who were mailed a device then."""
    found: dict[str, int] = {}
    for mailing in books.mailings_between(day - timedelta(BATCH_DAYS), day + timedelta(BATCH_DAYS)):
        for name in neighbours(mailing.participant):
            if any(own.is_sent for own in books.mailings_to(name)) or not mailing.mailed:
                continue
            if books.listed(name) or is_in_sequence(name, None, books):
                starts = books.starts_of_batch(mailing.mailed)
                start_costs = (2 * abs((start - day).days) for start in starts)
                date_cost = min(start_costs, default=abs((mailing.mailed - day).days))
                cost = GAP_IN_BATCH_COST + min(date_cost, 2 * BATCH_DAYS) + _site_cost(mailing, sites)
                found[name] = min(found[name], cost) + BOTH_NEIGHBOURS_COST if name in found else cost
    return {books.listed(name) or name: cost for name, cost in found.items() if not books.has_withdrawn(name)}


def due_a_device(wear: Wear, books: Books) -> dict[str, int]:
    """Those who were due a device when this wear began, each with a cost for how unlikely it is theirs."""
    if not (day := likely_mailing_day(wear)) or wear.earlier or wear.may_be_test:
        return {}
    sites = {own.site for own in books.mailings_of(wear.serial)}
    found = _due_a_rewear(sites, day, books) | _left_out_of_batch(sites, day, books)
    found = _due_a_replacement(sites, day, books) | found
    likeliest = sorted(found, key=lambda name: (found[name], name))[:MOST_UNNAMED]
    return {name: found[name] for name in likeliest}
