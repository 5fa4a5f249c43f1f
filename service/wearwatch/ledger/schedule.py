"""Mailings whose dates do not fit their visit. A visit's mailings lie within months of each other."""

from collections.abc import Iterator, Sequence
from datetime import date, timedelta
from typing import NamedTuple

from wearwatch.ledger.plan import Plan
from wearwatch_schemas.people import Mailing
from wearwatch_schemas.protocol import VisitSettings


class Stray(NamedTuple):
    """A mailing that was sent on `day`, far from `expected`."""

    mailing: Mailing
    day: date
    expected: date

    @property
    def days(self) -> int:
        return abs((self.day - self.expected).days)


def _dated(mailings: Sequence[Mailing], settings: VisitSettings) -> list[tuple[Mailing, date]]:
    return [(mailing, day) for mailing in mailings if (day := mailing.sent_about(settings.return_days))]


def far_from_visit(mailings: Sequence[Mailing], settings: VisitSettings) -> Iterator[Stray]:
    """Those of one person's mailings that were sent over `new_visit_days` after their visit's first."""
    dated = _dated(mailings, settings)
    for mailing, day in dated:
        first = min(own for other, own in dated if other.visit == mailing.visit)
        if (day - first).days > settings.new_visit_days:
            yield Stray(mailing, day, first)


def off_plan(mailings: Sequence[Mailing], plan: Plan, settings: VisitSettings) -> Iterator[Stray]:
    """Those that were sent over `new_visit_days` before or after their visit was due."""
    dated = _dated(mailings, settings)
    if not (began := min((day for mailing, day in dated if mailing.visit == plan.first_visit), default=None)):
        return
    for mailing, day in dated:
        visit = plan.visit(mailing.visit)
        if visit and visit.due_days and visit.name != plan.first_visit:
            due = began + min(timedelta(visit.due_days), date.max - began)
            if abs((day - due).days) > settings.new_visit_days:
                yield Stray(mailing, day, due)


def likely_visits(stray: Stray, plan: Plan) -> list[str]:
    """The planned visits after the mailing's own, the likeliest first: that which is due nearest, or the next."""
    own = plan.visit(stray.mailing.visit)
    later = [visit for visit in plan.visits if not own or visit.position > own.position]
    elapsed_days = stray.days + ((own and own.due_days) or 0)
    if all(visit.due_days for visit in later):
        later.sort(key=lambda visit: abs((visit.due_days or 0) - elapsed_days))
    return [visit.name for visit in later]
