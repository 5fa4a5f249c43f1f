"""Each file's visit and mailing, as the ledger found them."""

from typing import NamedTuple

from wearwatch.assessment.case import Case, Recording
from wearwatch.ledger.visits import mailing_for_file, rounds
from wearwatch.text.clock import on_clock
from wearwatch_kernels.stream import DAY_SECONDS
from wearwatch_schemas.people import Mailing


class Placement(NamedTuple):
    visit: str
    mailing: Mailing | None


def _placement(recording: Recording, round_index: int, case: Case) -> Placement:
    identity = recording.identity
    if not case.mailings:
        return Placement(str(round_index + 1), None)
    mailing = next((own for own in case.mailings if identity.mailing and own.mailing == identity.mailing), None)
    if not mailing:
        day = on_clock(recording.order_s[0]).date() if recording.order_s else recording.saved
        of_visit = [own for own in case.mailings if own.visit == identity.visit] or case.mailings
        mailing = mailing_for_file(day, round_index, of_visit, case.protocol, is_start=bool(recording.order_s))
        is_far = day and mailing.mailed and abs((day - mailing.mailed).days) > case.protocol.visits.new_visit_days
        if is_far and identity.is_confirmed and identity.visit not in ("", mailing.visit):
            # A reviewer gave it to a visit that the roster does not list yet.
            unlisted = {"visit": identity.visit, "mailing": "", "serial": "", "mailed": None, "due": None}
            mailing = mailing.model_copy(update=unlisted)
    return Placement(mailing.visit, mailing)


def place(case: Case) -> dict[int, Placement]:
    """Each recording's visit and mailing. Where the roster does not say, visits follow each other in time."""
    settings = case.protocol.visits
    apart_s = settings.join_gap_hours * 3600 if case.mailings else settings.new_visit_days * DAY_SECONDS
    spans = {recording.id: span for recording in case.recordings if (span := recording.order_s)}
    indices = dict(zip(spans, rounds(list(spans.values()), apart_s), strict=True))
    last = max(indices.values(), default=0)
    return {own.id: _placement(own, indices.get(own.id, last), case) for own in case.recordings}
