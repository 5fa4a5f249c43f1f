"""Bringing participants up to date: one now, or many by tickets, whose slow part holds no lock."""

import logging
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from wearwatch.alerts.raising import raise_alerts
from wearwatch.assessment.assess import Assessment, assess
from wearwatch.assessment.basis import Stored
from wearwatch.assessment.case import Case
from wearwatch.assessment.days import Period
from wearwatch.office.identities import reidentify_all
from wearwatch.store.intake import files
from wearwatch.store.results import periods, saving, stale
from wearwatch.store.results.cases import load_case
from wearwatch.store.study import Study

log = logging.getLogger(__name__)
# About half a second of work: participants without a file take next to none.
BATCH_RECORDINGS = 12
BATCH_CASES = 300
# What a recording costs when its period is kept.
KEPT_SHARE = 0.25


class Ticket(NamedTuple):
    number: int
    key: str
    case: Case
    kept: Sequence[Period] = ()
    stored: Sequence[Stored] = ()


def _save(study: Study, key: str, case: Case, assessment: Assessment) -> None:
    """Store the results and raise their alerts. Call it within a transaction, so that neither is stored alone."""
    because = ""
    change = periods.change_since_stored(study, key, case.protocol)
    if change and change.differences:
        because = f"This follows a change of settings ({'; '.join(change.differences)})."
    saving.save(study, key, case, assessment)
    raise_alerts(study, key, case, assessment, because)


def assess_safely(case: Case, kept: Sequence[Period] = (), stored: Sequence[Stored] = ()) -> Assessment:
    """Assess, and on a defect in wearwatch report the files as failed, so that nobody else is held up."""
    try:
        return assess(case, kept, stored)
    except Exception as error:
        log.exception("Assessing %s failed", [recording.file for recording in case.recordings])
        cause = f"assessing it met a defect in wearwatch ({type(error).__name__}); please report this"
        broken = tuple(replace(r, header=None, measurement=None, error=cause) for r in case.recordings)
        return assess(replace(case, recordings=broken))


def _reusable(study: Study, key: str, case: Case, only_settings: bool = False) -> tuple[list[Period], list[Stored]]:
    """Whole periods, or else their variables. A whole period fails to hold only if its days change."""
    kept = periods.that_may_hold(study, key, case, only_settings)
    return kept, [] if kept else periods.stored(study, key)


def assess_now(study: Study, keys: Iterable[str]) -> None:
    with study.transaction():
        for key in sorted(files.with_related(study, keys)):
            case = load_case(study, key)
            _save(study, key, case, assess_safely(case, *_reusable(study, key, case)))


def _reidentify_all(study: Study) -> None:
    with study.transaction():
        stale.mark(study, files.with_related(study, reidentify_all(study)))


def take(study: Study, skip: frozenset[int] = frozenset()) -> list[Ticket]:
    """The next batch to assess. The latest marks come first, so a late diary does not wait behind new settings."""
    if study.meta("identities_due"):
        _reidentify_all(study)
    tickets, recordings = [], 0.0
    with study.snapshot():
        for number, key, only_settings in stale.latest(study, BATCH_CASES + len(skip)):
            if number not in skip and recordings < BATCH_RECORDINGS:
                case = load_case(study, key)
                kept, stored = _reusable(study, key, case, only_settings)
                tickets.append(Ticket(number, key, case, kept, stored))
                recordings += len(case.recordings) * (KEPT_SHARE if kept else 1)
    return tickets


def assess_all(tickets: list[Ticket]) -> list[Assessment]:
    return [assess_safely(ticket.case, ticket.kept, ticket.stored) for ticket in tickets]


def hand_in(study: Study, tickets: list[Ticket], assessments: list[Assessment]) -> None:
    """Store the results, except those whose ticket was replaced or served meanwhile."""
    with study.transaction():
        for ticket, assessment in zip(tickets, assessments, strict=True):
            if stale.is_waiting(study, ticket.number):
                _save(study, ticket.key, ticket.case, assessment)


def catch_up(study: Study) -> None:
    """Work off everything in this process."""
    while tickets := take(study):
        hand_in(study, tickets, assess_all(tickets))
