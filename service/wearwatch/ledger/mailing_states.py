"""Where a mailed device is, whatever its participant's status, and which mailings a visit still waits for."""

from collections.abc import Sequence
from datetime import date
from typing import Literal, NamedTuple

from wearwatch_schemas.people import Mailing

MailingState = Literal["out", "received", "downloaded", "lost"]
# Devices that are mailed up to this many days apart are a pair, to be worn in a row. A later one replaces them.
PAIR_DAYS = 2
# Rows this close may be one mailing that was entered again, unless the device came back between them.
LISTED_TWICE_DAYS = 10


class Signs(NamedTuple):
    """What is known about one mailing's device."""

    mailed: date | None
    has_read_file: bool = False
    # One that is unreadable, still being read, or in doubt.
    has_other_file: bool = False
    is_scanned_in: bool = False
    is_mailed_again: bool = False
    marked_lost_on: date | None = None


def state_of(signs: Signs) -> MailingState:
    if signs.has_read_file:
        return "downloaded"
    if signs.has_other_file or signs.is_scanned_in or signs.is_mailed_again:
        return "received"
    # A device that was mailed after it had been marked has turned up.
    if signs.marked_lost_on and signs.marked_lost_on >= (signs.mailed or date.min):
        return "lost"
    return "out"


def is_listed_twice(first: Mailing, second: Mailing) -> bool:
    """Whether two rows give one device to one person for one visit, within days."""
    if first == second or not (first.mailed and second.mailed and first.serial):
        return False
    is_alike = (first.participant, first.visit, first.serial) == (second.participant, second.visit, second.serial)
    return is_alike and abs((first.mailed - second.mailed).days) <= LISTED_TWICE_DAYS


def _replaces(other: Mailing, mailing: Mailing, listed: Sequence[Mailing], return_days: int) -> bool:
    """Whether `other` went out later, and not as one of a pair. Without dates, their order on the roster tells."""
    sent, other_sent = mailing.sent_about(return_days), other.sent_about(return_days)
    if sent and other_sent:
        return (other_sent - sent).days > PAIR_DAYS
    return listed.index(other) > listed.index(mailing)


def still_awaited(mailings: Sequence[Mailing], with_file: Sequence[Mailing], return_days: int) -> list[Mailing]:
    """Those of a visit's mailings that have no file, unless their replacement has given one."""
    back = [mailing for mailing in mailings if mailing.is_sent and mailing in with_file]
    return [
        mailing
        for mailing in mailings
        if mailing.is_sent and mailing not in back
        if not any(_replaces(other, mailing, mailings, return_days) for other in back)
    ]
