"""Bringing many participants up to date. The slow part holds no lock and can run in a worker."""

from typing import NamedTuple

from wearwatch.assessment.assess import Assessment
from wearwatch.assessment.case import Case
from wearwatch.store.cases import load_case
from wearwatch.store.results import assess_safely, save
from wearwatch.store.study import Study

# About half a second of work: participants without a file take next to none.
BATCH_RECORDINGS = 12
BATCH_CASES = 300


class Ticket(NamedTuple):
    number: int
    key: str
    case: Case


def take(study: Study, skip: frozenset[int] = frozenset()) -> list[Ticket]:
    """The latest marks come first, so that a late diary does not wait behind a change of settings."""
    tickets, recordings = [], 0
    with study.snapshot():
        for number, key in study.all(
            "select ticket, key from stale order by ticket desc limit ?", BATCH_CASES + len(skip)
        ):
            if number not in skip and recordings < BATCH_RECORDINGS:
                tickets.append(Ticket(number, key, load_case(study, key)))
                recordings += len(tickets[-1].case.recordings)
    return tickets


def assess_all(tickets: list[Ticket]) -> list[Assessment]:
    return [assess_safely(ticket.case) for ticket in tickets]


def hand_in(study: Study, tickets: list[Ticket], assessments: list[Assessment]) -> None:
    """A ticket that was replaced or served meanwhile is out of date, and its result is dropped."""
    with study.transaction():
        for ticket, assessment in zip(tickets, assessments, strict=True):
            if study.one("select 1 from stale where ticket = ?", ticket.number):
                save(study, ticket.key, ticket.case, assessment)


def catch_up(study: Study) -> None:
    """Work off everything in this process."""
    while tickets := take(study):
        hand_in(study, tickets, assess_all(tickets))
