"""Which of a person's visits a wear is for, where no dated mailing says so."""

from collections.abc import Sequence
from datetime import date

from wearwatch.ledger.dating import EARLY_START_DAYS
from wearwatch_schemas.people import Mailing
from wearwatch_schemas.protocol import Protocol


def visit_order(visit: str) -> int:
    """Numbered visits go by their number, and named ones stay in the order that they have."""
    return int(visit) if visit.isdecimal() else 0


def visits_of(mailings: Sequence[Mailing]) -> list[str]:
    return sorted(dict.fromkeys(mailing.visit for mailing in mailings), key=visit_order)


def rounds(spans: Sequence[tuple[int, int]], apart: float) -> list[int]:
    """For each start and end, how many gaps longer than `apart` lie before it."""
    found = {}
    index, latest = 0, None
    for start, end in sorted(spans):
        if latest is not None and start - latest > apart:
            index += 1
        latest = max(end, latest or end)
        found[start, end] = index
    return [found[span] for span in spans]


def next_visit(mailings: Sequence[Mailing], study_visits: Sequence[str]) -> str:
    """The study's first visit for which nothing has been mailed to this person, or else a new number."""
    had = {mailing.visit for mailing in mailings if mailing.is_sent}
    after = max((at for at, visit in enumerate(study_visits) if visit in had), default=-1)
    numbers = map(str, range(len(had) + 1, 2 * len(had) + 2))
    return next(visit for visit in (*study_visits[after + 1 :], *numbers) if visit not in had)


def visit_on(day: date | None, mailings: Sequence[Mailing], study_visits: Sequence[str], protocol: Protocol) -> str:
    """The visit of a mailing that would go out on this day: one that is under way, or else the next."""
    sent = {own: own.sent_about(protocol.visits.return_days) for own in mailings if own.is_sent}
    apart_days = {own: abs((day - on).days) if day and on else 0 for own, on in reversed(sent.items())}
    nearest = min(apart_days, key=lambda own: apart_days[own], default=None)
    if nearest and apart_days[nearest] <= protocol.visits.new_visit_days:
        return nearest.visit
    if day and sent and all(on and day < on for on in sent.values()):
        had = {own.visit for own in sent}
        return next((visit for visit in study_visits if visit not in had), next(iter(sent)).visit)
    return next_visit(mailings, study_visits)


def last_mailing_long_before(mailing: Mailing, mailings: Sequence[Mailing], protocol: Protocol) -> date | None:
    """The date of the visit's mailing before this one, if the two lie too far apart to be for one visit."""
    if not mailing.mailed:
        return None
    before = [
        own.mailed for own in mailings if own.visit == mailing.visit and own.mailed and own.mailed < mailing.mailed
    ]
    # A visit that the office named itself gets the benefit of the doubt for longer.
    longest_days = protocol.visits.new_visit_days * (1 if mailing.is_visit_guessed else 2)
    return max(before) if before and (mailing.mailed - max(before)).days > longest_days else None


def mailing_for_file(
    day: date | None, index: int, mailings: Sequence[Mailing], protocol: Protocol, is_start: bool
) -> Mailing:
    """The likeliest mailing of a file that is surely this person's but fits none plainly, such as an unreadable one.

    `day` is when it began, or without `is_start` when it was saved, and `index` the round of their files that it is in.
    """
    sent = {own: on for own in mailings if (on := own.sent_about(protocol.visits.return_days))}
    if sent:
        made = day or date.max
        too_late_days = EARLY_START_DAYS if is_start else 0

        def unlikeness(mailing: Mailing) -> tuple[bool, int]:
            # What went out after a file was made is not its mailing, however near.
            later_days = (sent[mailing] - made).days
            return later_days >= too_late_days, abs(later_days)

        nearest = min(sent, key=unlikeness)
        if len(sent) == len(mailings) or abs((made - sent[nearest]).days) <= protocol.visits.new_visit_days:
            return nearest
    visits = visits_of(mailings)
    return next(own for own in mailings if own.visit == visits[min(index, len(visits) - 1)])
