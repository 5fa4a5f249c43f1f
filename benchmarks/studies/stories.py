"""Telling a failure: the slips, the truth and the records of the people concerned."""

from collections.abc import Iterable

from benchmarks.studies.product import Product
from benchmarks.studies.records import Records, Slip
from benchmarks.studies.scores import Failure
from benchmarks.studies.truth import days

NEARBY = days(45)


def _nearby_slips(records: Records, people: set[str]) -> list[Slip]:
    """Those in other turns of these people's devices. They do not touch them, but often explain a failure."""
    trips = [trip for trip in records.truth.trips if trip.visit.participant in people]
    return [
        slip
        for slip in records.slips
        if not slip.people & people
        if any(own.serial == slip.trip.serial and abs(own.mailed - slip.trip.mailed) <= NEARBY for own in trips)
    ]


def tell(records: Records, product: Product, kind: str, what: str, participants: Iterable[str]) -> Failure:
    concerned = set(participants)
    slips = [slip for slip in records.slips if slip.people & concerned]
    people = concerned.union(*(slip.people for slip in slips))
    sections = {
        "slip": [f"{slip.name}: {slip.trip.visit}, mailed {slip.trip.mailed}" for slip in slips],
        "nearby": [f"{slip.name}: {slip.trip}" for slip in _nearby_slips(records, concerned)],
        "truth": [str(trip) for trip in records.truth.trips if trip.visit.participant in people],
        "roster": [str(own.cells) for own in product.mailings() if own.cells.visit.participant in people],
        "file": [
            f"#{number} {download}"
            for number, download in product.downloads.items()
            if people & {download.trip.visit.participant, download.name_id, download.recording.header_id} - {""}
        ],
        "shown": [
            f"{visit}: {shown.status}. {shown.reason}"
            for visit, shown in product.visits().items()
            if visit.participant in people
        ],
    }
    lines = [f"  {title:6} {line}" for title, section in sections.items() for line in section]
    return Failure(kind, tuple(sorted({slip.name for slip in slips})), "\n".join([f"{product.today}: {what}", *lines]))
