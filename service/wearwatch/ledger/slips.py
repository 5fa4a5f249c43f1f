"""The ordinary slips of a study office, by which the ledger explains records that do not agree.

A slip's cost says how unusual it is: 10 more is about a third as likely. The story with the lowest total comes first.
"""

from datetime import date
from typing import NamedTuple

from wearwatch_schemas.questions import Correction


class Slip(NamedTuple):
    cost: int
    # What happened, and what answering with it corrects. The manual's table is made from both.
    what: str
    corrects: str


THE_OWNER = "Whose the wear is"
THE_DATE = "The mailing's date"
SLIPS = {
    "last_wearers_id": Slip(25, "The device kept the ID of its last wearer", THE_OWNER),
    "neighbours_id": Slip(28, "The ID before or after the right one was typed", THE_OWNER),
    "mistyped_id": Slip(30, "One character of the ID is wrong", THE_OWNER),
    "batch_mates_id": Slip(38, "The ID of someone else in the same batch was typed", THE_OWNER),
    "other_id": Slip(58, "Some other ID was typed", THE_OWNER),
    "no_id": Slip(26, "Nothing on the file or the roster ties the wear to a mailing", THE_OWNER),
    "changed_file": Slip(25, "Other content was saved under the name of a file that was assigned", THE_OWNER),
    "wrong_person": Slip(38, "The roster has the mailing under someone else's ID", "The mailing's participant"),
    "mistyped_serial": Slip(28, "One character of the serial number is wrong", "The mailing's serial number"),
    "swapped_serial": Slip(32, "The roster lists a device that was elsewhere", "The mailing's serial number"),
    "other_serial": Slip(60, "The roster lists some other device", "The mailing's serial number"),
    "wrong_month": Slip(35, "The mailing is dated a month wrong, or day and month are swapped", THE_DATE),
    "wrong_year": Slip(35, "The mailing is dated a year wrong", THE_DATE),
    "wrong_date": Slip(58, "The mailing's date is wrong in some other way", THE_DATE),
    "started_late": Slip(38, "The device was set to start weeks after its mailing", THE_OWNER),
    "wrong_clock": Slip(36, "The clock of the computer that set it up was a year wrong", "The wear's dates"),
    "wrong_clock_month": Slip(48, "That clock was a month wrong", "The wear's dates"),
    "wrong_visit": Slip(15, "The mailing is listed under another visit", "The mailing's visit"),
    "early_visit": Slip(30, "A further visit came much sooner than usual", THE_OWNER),
    "late_rewear": Slip(30, "A visit was repeated many months later", THE_OWNER),
    "not_set_up_anew": Slip(25, "The device went to its next wearer without a new set-up", "The recording is cut"),
    "downloaded_early": Slip(36, "The device was downloaded, and then worn on by the same person", THE_OWNER),
    "missing_mailing": Slip(52, "A mailing is not on the roster", "The mailing is added"),
    "unlisted_person": Slip(46, "A participant is not on the roster", "The person and the mailing are added"),
    "unknown_wearer": Slip(54, "It was worn by someone whom nothing names", "Nothing, until you name them"),
    "test_run": Slip(20, "The recording is a test in the office", "The wear is set aside"),
    "worn_by_staff": Slip(58, "Someone in the office wore the device for days", "The wear is set aside"),
}
# What it takes from a slip's cost that the record in question also stands out among the others.
STANDS_OUT_COST = -12
# What it adds that a date or a clock is wrong by more than one year.
SEVERAL_YEARS_COST = 10


class Step(NamedTuple):
    """One slip in a story, in words, with the changes that mend it."""

    slip: str
    text: str
    corrections: tuple[Correction, ...] = ()
    # What the other records add to the slip's usual cost, or take from it.
    extra_cost: int = 0

    @property
    def cost(self) -> int:
        return SLIPS[self.slip].cost + self.extra_cost


def cut_after_download(downloaded: date | None, from_day: date) -> Step:
    """The step by which a recording that ran on after its download is the next wearer's from this day."""
    text = (
        f"The device was not set up anew after its download on {downloaded}, "
        f"so only the days from {from_day} on are theirs."
    )
    return Step("not_set_up_anew", text, (Correction(kind="cut", day=from_day),))
