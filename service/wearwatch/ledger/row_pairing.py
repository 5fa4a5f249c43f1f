"""Whether a roster's row corrects a stored mailing or is a further one."""

from collections.abc import Callable, Iterator
from datetime import date

from wearwatch.ledger.names import is_same, spelling_key
from wearwatch_schemas.people import Mailing, Statement

# Without serial numbers to go by, a date this much later is a further mailing and not a correction.
FURTHER_DAYS = 7
# A download sooner than this after the mailing is a test, and not the device coming back.
SOONEST_RETURN_DAYS = 2


def names_visit(row: Mailing) -> bool:
    return "visit" in row.model_fields_set


def is_of_visit(row: Mailing, stored: Mailing) -> bool:
    return not names_visit(row) or is_same(row.visit, stored.visit)


def sent_as(mailing: Mailing) -> tuple[str, str, date | None]:
    return spelling_key(mailing.visit), mailing.serial, mailing.mailed


def _same_serial(row: Mailing, stored: Mailing) -> bool:
    return bool(row.serial) and row.serial == stored.serial


def _same_date(row: Mailing, stored: Mailing) -> bool:
    return row.mailed is not None and row.mailed == stored.mailed


def _is_same_trip(row: Mailing, stored: Mailing) -> bool:
    if row.mailed:
        return _same_date(row, stored) and (_same_serial(row, stored) or stored.is_visit_guessed)
    return stored.is_visit_guessed and _same_serial(row, stored) and row.due is not None and row.due == stored.due


def _may_correct(row: Mailing, stored: Mailing) -> bool:
    """Whether a row may correct a mailing with which it shares neither serial nor date, as one side lacks them."""
    if not row.mailed and "mailed" in row.model_fields_set and row.serial and stored.serial:
        # Its date could not be read, and a guess would erase the stored mailing.
        return False
    if not (row.mailed and stored.mailed):
        return True
    return not (row.serial and stored.serial) and (row.mailed - stored.mailed).days < FURTHER_DAYS


def leaves_after_return(row: Mailing, stored: Mailing, returned: date | None) -> bool:
    """Whether, as a correction, the row would have the device back before it left."""
    if not returned or (stored.mailed and (returned - stored.mailed).days < SOONEST_RETURN_DAYS):
        return False
    if row.mailed:
        return row.mailed >= returned
    if row.due and stored.due and not stored.mailed:
        return (row.due - max(stored.due, returned)).days >= FURTHER_DAYS
    return False


def _is_further(row: Mailing, stored: Mailing, statement: Statement) -> bool:
    if statement.replaces:
        return False
    is_other_device = bool(row.serial and stored.serial) and row.serial != stored.serial
    due_later_days = (row.due - stored.due).days if row.due and stored.due and not row.mailed else 0
    if is_other_device and statement.new_visit_days and due_later_days > statement.new_visit_days:
        return True
    return leaves_after_return(row, stored, statement.returned.get(stored.mailing))


def pair(rows: list[Mailing], stored: list[Mailing], statement: Statement) -> dict[int, int]:
    """Which stored mailing each row corrects, by index. None is corrected twice, so a file can list two alike."""
    named = {spelling_key(row.visit) for row in rows}
    has_one_visit = len({spelling_key(mailing.visit) for mailing in stored}) == 1
    tests: list[Callable[[Mailing, Mailing], bool]] = [
        lambda row, old: is_of_visit(row, old) and _same_serial(row, old) and _same_date(row, old),
        lambda row, old: is_of_visit(row, old) and _same_date(row, old),
        # One mailing of several is given another visit. Up to format 7 that added a mailing.
        lambda row, old: bool(statement.first_visit) and _is_same_trip(row, old),
        lambda row, old: is_of_visit(row, old) and _same_serial(row, old),
        # Nobody is mailed for two visits on one day, so it is the visit that is being corrected.
        lambda row, old: spelling_key(old.visit) not in named and _same_date(row, old),
        lambda row, old: is_of_visit(row, old) and (has_one_visit or names_visit(row)) and _may_correct(row, old),
    ]
    pairs: dict[int, int] = {}
    for test in tests:
        for i, row in enumerate(rows):
            fitting = [k for k, old in enumerate(stored) if test(row, old) and not _is_further(row, old, statement)]
            free = [k for k in fitting if k not in pairs.values()]
            if i not in pairs and free:
                day = row.mailed or date.max
                pairs[i] = min(free, key=lambda k: abs(day - (stored[k].mailed or day)))
    return pairs


def pair_as_told(row: Mailing, stored: list[Mailing], statement: Statement) -> dict[int, int] | None:
    """As `pair`, by what the statement says that it corrects or adds. None if it does not say, or that was undone."""
    if statement.corrects:
        named = sent_as(Mailing(**statement.corrects))
        return next(({0: k} for k, old in enumerate(stored) if sent_as(old) == named), None)
    if statement.adds:
        for k, old in enumerate(stored):
            is_repeated = (old.serial, old.mailed) == (row.serial, row.mailed)
            if is_of_visit(row, old) and (is_repeated or not old.is_sent):
                return {0: k}
        return {}
    return None


def assumptions(row: Mailing, old: Mailing | None, others: list[Mailing]) -> Iterator[str]:
    """What a person should check. `old` is what the row corrects, and `others` are the visit's unlisted mailings."""
    if old and row.mailed and old.mailed and (row.mailed - old.mailed).days >= FURTHER_DAYS:
        yield f"the mailing of {old.mailed} is moved to {row.mailed}. If both took place, list both in one file"
    if old and row.serial and old.serial and not (_same_serial(row, old) or _same_date(row, old)):
        yield f"{row.serial} replaces {old.serial}. For a further mailing, give both their dates"
    if not old and row.mailed and any(other.mailed and other.mailed > row.mailed for other in others):
        yield f"{row.mailed} is added as an earlier mailing. If it was a correction, undo this and use Replace"
