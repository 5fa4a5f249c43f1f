"""The stories in which a device went out again while it was recording, and nobody had downloaded it."""

from collections.abc import Iterator
from datetime import date, timedelta

from wearwatch.ledger.dating import fit_cost, mailing_fit_cost, meant_days, redated, wait_cost
from wearwatch.ledger.pairing import Pairing
from wearwatch.ledger.slips import Step
from wearwatch.ledger.stories import Story
from wearwatch.ledger.turns import late_wear_on
from wearwatch.ledger.typos import is_one_typo_apart
from wearwatch.ledger.wears import SHORTEST_TRIP_DAYS, worn_anew_on
from wearwatch.text import ids
from wearwatch.text.wording import shown
from wearwatch_schemas.people import Mailing
from wearwatch_schemas.questions import Correction

# A device is seldom worn, sent back and mailed again in less. Each day fewer makes a cut less likely.
USUAL_TRIP_DAYS, HASTY_DAY_COST = 12, 4
# Only the dates say that the device went out again.
UNLINKED_COST = 12
# The roster lacks the first wearer's mailing, or the second's.
NO_FIRST_COST, NO_SECOND_COST = 30, 38
ERASED_FIRST_COST = 5
# A mailing without a wear and days without a wearer explain each other.
MISDATED_FIRST_COST = -15


def first_mailing(pairing: Pairing, second: Mailing | None) -> Mailing | None:
    """The mailing on which the recording began, if the device then went out again as `second`."""
    books = pairing.books
    costs = {own: mailing_fit_cost(pairing.wear, own, books.protocol) for own in pairing.linked_mailings()}
    fitting = {own: cost for own, cost in costs.items() if cost is not None and own != second and books.is_open(own)}
    return min(fitting, key=lambda own: (own not in pairing.device_mailings, fitting[own]), default=None)


def _misdated_first(pairing: Pairing, second: Mailing) -> tuple[Mailing, Step] | None:
    """The mailing on which the recording would have begun but for a slip of its date, and that slip."""
    wear, books = pairing.wear, pairing.books
    found = []
    assert wear.began
    for own in pairing.linked_mailings():
        if own.mailed and own.participant != second.participant and books.is_open(own):
            for slip, day, extra_cost in meant_days(own.mailed, wear.began):
                if (cost := fit_cost(wear, day, books.protocol)) is not None:
                    (step,) = redated(slip, own, day, extra_cost + cost + MISDATED_FIRST_COST)
                    text = f"The mailing to {shown(own.participant)} is dated {own.mailed}, but went out on {day}."
                    found.append((own, step._replace(text=text)))
    return min(found, key=lambda own: own[1].cost, default=None)


def _days_of(pairing: Pairing, mailing: Mailing) -> Iterator[tuple[date, tuple[Step, ...]]]:
    """The day on which it went out: as listed, or by a slip of its date."""
    if not mailing.mailed:
        return
    yield mailing.mailed, ()
    if (late := late_wear_on(pairing.wear)) and pairing.is_linked(mailing):
        for slip, day, extra_cost in meant_days(mailing.mailed, late):
            if day != mailing.mailed and 0 <= (late - day).days < USUAL_TRIP_DAYS:
                yield day, redated(slip, mailing, day, extra_cost)


def _cut_at(
    pairing: Pairing, first: Mailing | None, mailing: Mailing, day: date, dating: tuple[Step, ...]
) -> Story | None:
    """The story in which the wear is this mailing's from `day` on, and that of `first` before; None if it cannot be."""
    wear, books = pairing.wear, pairing.books
    assert wear.began and wear.ended
    worn_on = worn_anew_on(wear.worn, day)
    leaves_time_for_both = wear.began + timedelta(SHORTEST_TRIP_DAYS) <= day < wear.ended
    shows_second_wearer = worn_on or pairing.is_named(mailing)
    if not (leaves_time_for_both and shows_second_wearer):
        return None
    if first:
        if (first.participant, first.visit) == (mailing.participant, mailing.visit):
            return None
        first_keys, cost = {ids.key_of(first.participant)}, 0
    elif first_keys := {label.key for label in pairing.labels if books.is_erased(label.participant)}:
        cost = ERASED_FIRST_COST
    elif mailing_fit_cost(wear, mailing, books.protocol) is None:
        cost = NO_FIRST_COST
    else:
        return None
    # The header was written at the first set-up.
    labels = [label for label in pairing.labels if label.key not in first_keys]
    cut = Correction(
        kind="cut", day=day, participant=first.participant if first else "", visit=first.visit if first else ""
    )
    before = f"go to {shown(first.participant)}" if first else "are left out"
    text = f"The device was not set up anew for them, so the recording is cut: the days before {day} {before}."
    steps = (Step("not_set_up_anew", text, (cut,)), *pairing.id_steps(mailing, labels), *pairing.serial_steps(mailing))
    cost += (wait_cost((worn_on - day).days) if worn_on else 0) + pairing.site_cost(mailing)
    cost += HASTY_DAY_COST * max(0, USUAL_TRIP_DAYS - (day - wear.began).days)
    has_other_sign = pairing.is_linked(mailing) or is_one_typo_apart(mailing.serial, wear.serial)
    cost += UNLINKED_COST * (not has_other_sign and not any(worn < day for worn in wear.worn))
    return Story(mailing.participant, mailing.visit, mailing, (*steps, *dating), cost, pairing.is_linked(mailing), day)


def cut_stories(pairing: Pairing, mailing: Mailing) -> list[Story]:
    """The stories in which this mailing is the second wearer's, or the first's with the second not on the roster."""
    wear = pairing.wear
    if not (wear.began and wear.ended) or wear.earlier or wear.cut_on or wear.word:
        return []
    days = [(day, dating) for day, dating in _days_of(pairing, mailing) if wear.began < day < wear.ended]
    first = first_mailing(pairing, mailing) if days else None
    cuts = [_cut_at(pairing, first, mailing, day, dating) for day, dating in days]
    if days and not first and (misdated := _misdated_first(pairing, mailing)):
        cuts += [_cut_at(pairing, misdated[0], mailing, day, (*dating, misdated[1])) for day, dating in days]
    stories = [story for story in cuts if story]
    if (late := late_wear_on(wear)) and mailing == first_mailing(pairing, None):
        text = (
            f"It went out again without being set up anew, and the wear from {late} on is that of someone whose "
            "mailing is not on the roster. If you know who, cut the recording between the two."
        )
        stories.append(Story(mailing=mailing, steps=(Step("not_set_up_anew", text),), base_cost=NO_SECOND_COST))
    return stories
