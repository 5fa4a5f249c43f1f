"""Which wrong clock would make a wear fit a mailing, and what else speaks for that."""

from collections.abc import Iterator
from datetime import date, timedelta

from wearwatch.ledger.books import Books
from wearwatch.ledger.slips import SEVERAL_YEARS_COST, SLIPS, STANDS_OUT_COST, Step
from wearwatch.ledger.typos import months_later
from wearwatch.ledger.wears import Wear
from wearwatch.text.wording import counted
from wearwatch_schemas.questions import Correction

# A file usually reaches the inbox within days of its download. One that is long in coming may be from an archive.
DELAY_COSTS = ((-2, 45), (10, 0), (20, 14))
LONG_DELAY_COST = 32
DOWNLOAD_AGREES_COST = -32
LONGEST_WAIT_FOR_DOWNLOAD_DAYS = 45
LEAST_COST = 12
PROMPT_ARRIVAL_DAYS = 14
MONTH_DAYS = 30.4


def _delay_cost(back_by: date, arrived: date) -> int:
    return next((cost for days, cost in DELAY_COSTS if (arrived - back_by).days <= days), LONG_DELAY_COST)


def _is_download_in_time(ended: date, downloaded: date) -> bool:
    return -1 <= (downloaded - ended).days <= LONGEST_WAIT_FOR_DOWNLOAD_DAYS


def _other_clocks_cost(wear: Wear, moved: timedelta) -> int:
    """What the dates of the download and of the file's arrival, given by other clocks, add to a move's cost."""
    if not (wear.ended and wear.back_by):
        return 0
    if downloaded := wear.downloaded:
        fits_now = _is_download_in_time(wear.ended, downloaded)
        if not fits_now and _is_download_in_time(wear.ended + moved, downloaded):
            return DOWNLOAD_AGREES_COST
    if not wear.arrived:
        return 0
    last_days = {wear.back_by + moved, max(wear.ended + moved, downloaded or date.min)}
    return min(_delay_cost(day, wear.arrived) for day in last_days) - _delay_cost(wear.back_by, wear.arrived)


def are_dates_borne_out(wear: Wear) -> bool:
    """Whether it was downloaded soon after its end, and reached the inbox soon after that."""
    if not (wear.ended and wear.back_by):
        return False
    delays_days = [(file.arrived - wear.back_by).days for file in wear.files if file.arrived]
    is_prompt = any(-1 <= days <= PROMPT_ARRIVAL_DAYS for days in delays_days)
    return is_prompt and (wear.back_by - wear.ended).days <= LONGEST_WAIT_FOR_DOWNLOAD_DAYS


def recorded_at_once(wear: Wear, books: Books) -> list[Wear]:
    """The device's other recordings of the same days. Either their clock was wrong, or this one's."""
    others = (own for own in books.wears_on(wear.serial) if own.lead.start_s != wear.lead.start_s)
    return [own for own in others if own.overlaps(wear)]


def _stands_out(wear: Wear, began: date, books: Books) -> bool:
    """Whether the device was recording something else at that time, or nothing at all went out then."""
    is_doubled = any(own is not wear and own.overlaps(wear) for own in books.wears_on(wear.serial))
    return is_doubled or not books.count_mailings(began - timedelta(10), began + timedelta(3))


def recording_then(wear: Wear, moved: timedelta, books: Books) -> Wear | None:
    """The device's other wear that was worn on the days to which this one would move."""
    days = {day + moved for day in wear.worn}
    return next((own for own in books.wears_on(wear.serial) if own.id != wear.id and len(days & {*own.worn}) > 1), None)


def wrong_clocks(wear: Wear, mailed: date, books: Books) -> Iterator[tuple[timedelta, Step]]:
    """The moves, by a month or by whole years, that bring the wear near to this day."""
    if not (began := wear.began) or wear.earlier or wear.clock_days or wear.cut_on:
        return
    months = round((mailed - began).days / MONTH_DAYS)
    if years := round(months / 12):
        slip, how_far = "wrong_clock", counted(abs(years), "year")
        months = 12 * years
    elif abs(months) == 1:
        slip, how_far = "wrong_clock_month", "a month"
    else:
        return
    moved = months_later(began, months) - began
    if recording_then(wear, moved, books):
        return
    text = (
        f"The clock of the computer that set it up was {how_far} {'behind' if months > 0 else 'ahead'}, "
        f"so the recording began on {began + moved}."
    )
    evidence_cost = STANDS_OUT_COST * _stands_out(wear, began, books) + _other_clocks_cost(wear, moved)
    extra_cost = max(LEAST_COST - SLIPS[slip].cost, evidence_cost) + SEVERAL_YEARS_COST * (abs(years) > 1)
    yield moved, Step(slip, text, (Correction(kind="clock", days=moved.days),), extra_cost)
