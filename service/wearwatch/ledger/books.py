"""What the ledger may look up. Each look-up reaches only one device, one person or a few weeks."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from datetime import date

from wearwatch.ledger.wears import Wear
from wearwatch_schemas.people import Mailing
from wearwatch_schemas.protocol import Protocol


class Books(ABC):
    """A study's mailings and wears. The same wear is always the same object."""

    protocol: Protocol
    has_roster: bool

    @abstractmethod
    def listed(self, name: str) -> str:
        """The study's spelling of this ID, or nothing if it does not know it."""

    @abstractmethod
    def has_withdrawn(self, participant: str) -> bool:
        """Whether this person has withdrawn, and so is not due a device."""

    @abstractmethod
    def is_erased(self, participant: str) -> bool:
        """Whether this person's data were erased, and their mailings with them."""

    @abstractmethod
    def visits(self) -> Sequence[str]:
        """The study's visits, in order."""

    @abstractmethod
    def mailings_to(self, participant: str) -> Sequence[Mailing]:
        """This person's mailings by date, with the rows that only enrol them."""

    @abstractmethod
    def mailings_of(self, serial: str) -> Sequence[Mailing]:
        """This device's mailings, by date."""

    @abstractmethod
    def wears_on(self, listed_serial: str) -> Sequence[Wear]:
        """This device's wears, in order. The device may be given as a roster lists it."""

    @abstractmethod
    def wears_naming(self, participant: str) -> Sequence[Wear]:
        """The wears whose header, name or reviewer gives this ID, and possibly others."""

    @abstractmethod
    def wear_of(self, mailing: Mailing) -> Wear | None:
        """The wear that it plainly gave."""

    @abstractmethod
    def is_open(self, mailing: Mailing) -> bool:
        """Whether no wear is plainly this mailing's."""

    @abstractmethod
    def is_open_wear(self, wear: Wear) -> bool:
        """Whether it has not been ticked off."""

    @abstractmethod
    def open_mailings(self, first: date, last: date) -> Sequence[Mailing]:
        """The mailings that went out on these days and that no wear is plainly from."""

    @abstractmethod
    def count_mailings(self, first: date, last: date) -> int:
        """How many mailings went out on these days. It may stop counting at four."""

    @abstractmethod
    def mailings_between(self, first: date, last: date, most: int = -1) -> Sequence[Mailing]:
        """All that are dated on these days, or the earliest `most`."""

    @abstractmethod
    def starts_of_batch(self, mailed: date) -> Sequence[date]:
        """The days on which the wears of that day's mailings began, as far as they are plain."""

    @abstractmethod
    def count_followed(self, visit: str, first: date, last: date, next_visit: str) -> tuple[int, int]:
        """How many people were mailed for `visit` on these days, and how many of them soon for `next_visit`."""

    @abstractmethod
    def last_mailings_worn_too_little(self, first: date, last: date) -> Sequence[Mailing]:
        """Those whose wear ended on these days with too few worn days, and whose wearer had no mailing by then."""
