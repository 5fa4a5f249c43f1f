"""Keeping the office's own sheet and wearwatch's roster in step."""

from benchmarks.studies.judging import is_near
from benchmarks.studies.product import Product, Stored
from benchmarks.studies.records import Cells, Records, Row
from benchmarks.studies.truth import Trip


def _enter(records: Records, product: Product, cells: Cells) -> None:
    """A mailing that an answer added takes the place of a row that was yet to be uploaded."""
    trips = records.truth.of_visit(cells.visit)
    if trip := next((trip for trip in trips if is_near(cells.mailed, trip)), None):
        records.rows = [row for row in records.rows if row.is_uploaded or row.trip is not trip]
        records.rows.append(Row(trip, cells, product.today, is_uploaded=True))


def copy_corrections(records: Records, product: Product, before: list[Stored]) -> None:
    """Write into the sheet what an answer has changed, so that uploading it again undoes nothing."""
    now = {(own.cells.visit.participant, own.name): own.cells for own in product.mailings()}
    for old in before:
        new = now.pop((old.cells.visit.participant, old.name), None)
        if new == old.cells:
            continue
        for row in [row for row in records.uploaded if row.cells == old.cells]:
            if new:
                row.cells = new
            else:
                records.rows.remove(row)
    for cells in now.values():
        _enter(records, product, cells)


def mend(records: Records, product: Product, trip: Trip) -> bool:
    """Leave one true row for the trip, by the forms that a user has. Returns whether anything had to change."""
    true_cells = records.true_cells(trip)
    written = {true_cells, *(row.cells for row in records.rows_of(trip) if row.is_uploaded)}
    written -= {records.true_cells(other) for other in records.truth.trips if other is not trip}
    stored = [own for own in product.mailings() if own.cells in written]
    records.rows = [row for row in records.rows if row.trip is not trip]
    records.rows.append(Row(trip, true_cells, product.today, is_uploaded=True))

    # A form can correct all of a mailing but its participant.
    own_ones = [own for own in stored if own.cells.visit.participant == trip.visit.participant]
    kept = min(own_ones, key=lambda own: own.cells != true_cells, default=None)
    spare = [own for own in stored if own is not kept]
    is_true = kept is not None and kept.cells == true_cells
    for own in spare:
        product.remove_mailing(own)
    if not is_true:
        product.record_mailing(true_cells, trip.site, corrects=kept.name if kept else "")
    return bool(spare) or not is_true
