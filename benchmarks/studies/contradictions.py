"""Whether the records contradict themselves about a file. It reads only what wearwatch has been given, not the truth.

The rule is strict on purpose: whatever it is unsure of counts as a contradiction that wearwatch should have seen.
"""

from datetime import date

from benchmarks.studies.records import Cells, Download, Records
from benchmarks.studies.truth import Visit, days
from wearwatch_schemas.protocol import SetupSettings

# A recording ordinarily starts within this many days of its mailing.
START_DAYS = 7
# If both the ID and the device agree, only a start that the protocol does not allow speaks against the row.
LATEST_START_DAYS = SetupSettings().start_within_days
# Two mailings to one person are ordinary if they lie this far apart.
SOONEST_AGAIN_DAYS, LATEST_AGAIN_DAYS = 10, 180


def _ids(download: Download) -> set[str]:
    return {download.recording.header_id, download.name_id} - {""}


def _fits(cells: Cells, download: Download) -> bool:
    """Whether a row and a file have a clue in common, and none that differs."""
    if cells.serial not in ("", download.recording.serial) or not _ids(download) <= {cells.visit.participant}:
        return False
    first, last = download.shown_days
    has_clue = bool(cells.serial or _ids(download))
    if not cells.mailed:
        return has_clue
    latest_days = LATEST_START_DAYS if cells.serial and _ids(download) else START_DAYS
    return has_clue and -START_DAYS <= (first - cells.mailed).days <= latest_days and cells.mailed < last


def _rows_clash(own: Cells, other: Cells, download: Download) -> bool:
    """Whether the device went out again while it was recording, or the visit's mailings cannot both be right."""
    if not other.mailed:
        return False
    first, last = download.shown_days
    if other.serial == download.recording.serial and first - days(START_DAYS) <= other.mailed < last:
        return True
    if other.visit != own.visit or not own.mailed:
        return False
    return not SOONEST_AGAIN_DAYS <= abs(other.mailed - own.mailed).days <= LATEST_AGAIN_DAYS


def _files_clash(cells: Cells, own: Download, other: Download) -> bool:
    """Whether one mailing has two recordings, or one device two at a time."""
    if other.recording is own.recording:
        return _ids(other) != _ids(own)
    if other.recording.serial != own.recording.serial:
        return _fits(cells, other)
    (first, last), (other_first, other_last) = own.shown_days, other.shown_days
    return (other_first < last and first < other_last) or _fits(cells, other)


def _is_spoken_for(cells: Cells, records: Records) -> bool:
    dated = [row.cells for row in records.uploaded if row.cells.mailed]
    return any(_fits(cells, other) and not any(_fits(own, other) for own in dated) for other in records.inbox)


def apparent_owner(records: Records, download: Download, today: date) -> Visit | None:
    """The visit to which the records give this file, or None if they hold a contradiction about it."""
    # A row that repeats another word for word contradicts nothing.
    rows = list({row.cells: row for row in records.uploaded}.values())
    fitting = [row for row in rows if _fits(row.cells, download)]
    # A row without a date fits every wear of its device, and is spoken for if one of them has no other row.
    if any(row.cells.mailed for row in fitting):
        fitting = [row for row in fitting if row.cells.mailed or not _is_spoken_for(row.cells, records)]
    has_two_weeks = sum(bool(download.worn_days(trip)) for trip in download.trips) > 1
    if len(fitting) != 1 or has_two_weeks or download.shown_days[1] > today:
        return None
    cells = fitting[0].cells
    if any(_rows_clash(cells, row.cells, download) for row in rows if row is not fitting[0]):
        return None
    if any(_files_clash(cells, download, other) for other in records.inbox if other is not download):
        return None
    return cells.visit


def is_misled_about(records: Records, visit: Visit, today: date) -> bool:
    """Whether the records, without a contradiction, give this visit another's file or its own to another."""
    slips = records.slips_touching(visit.participant)
    people = {participant for slip in slips for participant in slip.people}
    for download in records.inbox:
        wearer = download.trip.visit
        if wearer.participant in people or not wearer.participant:
            owner = apparent_owner(records, download, today)
            if owner and owner != wearer and visit in (owner, wearer):
                return True
    return False
