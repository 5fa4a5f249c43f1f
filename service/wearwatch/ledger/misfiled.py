"""The stories in which a mailing is on the roster under the wrong visit."""

from dataclasses import replace

from wearwatch.ledger import visits
from wearwatch.ledger.books import Books
from wearwatch.ledger.mailing_states import LISTED_TWICE_DAYS
from wearwatch.ledger.oddities import batch_cost, is_before_its_neighbours, rewear_of
from wearwatch.ledger.slips import STANDS_OUT_COST, Step
from wearwatch.ledger.stories import Story
from wearwatch.ledger.typos import months_later
from wearwatch_schemas.people import Mailing
from wearwatch_schemas.questions import Correction

# Sooner than this, a visit that the study has not named is less likely than a late re-wear.
USUAL_FOLLOW_UP_DAYS, UNPLANNED_COST = 300, 20
OTHER_ROW_STANDS_OUT_COST = 20


def other_visit(mailing: Mailing, books: Books, told: str = "") -> tuple[str, Step, Step] | None:
    """If its date speaks for another visit: that visit, the slip, and the other way in which it could be right."""
    if told == mailing.visit:
        return None
    mailings = books.mailings_to(mailing.participant)
    listed = f"The roster lists it under visit {mailing.visit}"
    rest = [own for own in mailings if own == mailing or not rewear_of(own, books)]
    extra_cost = 0
    if repeated := rewear_of(mailing, books):
        visit = repeated.visit
        text = f"{listed}, but it was a re-wear after their mailing of {repeated.mailed}."
        otherwise = Step("early_visit", f"That visit came soon after their mailing of {repeated.mailed}.")
    elif before := visits.last_mailing_long_before(mailing, rest, books.protocol):
        visit = visits.next_visit([own for own in mailings if own.mailed and own.mailed <= before], books.visits())
        text = f"{listed}, whose last mailing was on {before}."
        is_soon = bool(mailing.mailed and (mailing.mailed - before).days < USUAL_FOLLOW_UP_DAYS)
        extra_cost = UNPLANNED_COST * (is_soon and visit not in books.visits() and not mailing.is_visit_guessed)
        otherwise = Step("late_rewear", f"That visit was repeated, long after its mailing on {before}.")
    else:
        return None
    if told:
        visit, extra_cost = told, 0
    moved = Correction(kind="visit", participant=mailing.participant, mailing=mailing.mailing, visit=visit)
    return visit, Step("wrong_visit", text, (moved,), extra_cost), otherwise


def _a_year_early(mailing: Mailing, books: Books) -> Step | None:
    """The slip by which it is the visit's other mailing that is out of place, if that one's date stands out."""
    dated = {own: own.mailed for own in books.mailings_to(mailing.participant) if own.mailed}
    earlier = [own for own in dated if own.visit == mailing.visit and dated[own] < dated[mailing]]
    if len(earlier) != 1 or not books.is_open(other := earlier[0]):
        return None
    meant = months_later(dated[other], 12)
    if not LISTED_TWICE_DAYS < abs((meant - dated[mailing]).days) <= books.protocol.visits.new_visit_days:
        return None
    if batch_cost(dated[other], meant, books) >= 0 and not is_before_its_neighbours(other, books):
        return None
    text = f"Their other mailing for that visit is dated {other.mailed}, but went out on {meant}."
    correction = Correction(kind="date", participant=other.participant, mailing=other.mailing, day=meant)
    return Step("wrong_year", text, (correction,), STANDS_OUT_COST)


def by_visit(story: Story, mailing: Mailing, books: Books, told: str = "") -> list[Story]:
    """The story as it is, or one for each visit that its mailing may be for. `told` is a reviewer's word on that."""
    if story.corrects("date") or not story.participant or not (found := other_visit(mailing, books, told)):
        return [story]
    visit, slip, otherwise = found
    misfiled = replace(story, visit=visit, steps=(*story.steps, slip), is_harmless=False)
    stories = [replace(story, steps=(*story.steps, otherwise), is_harmless=False)]
    if not told and otherwise.slip == "late_rewear" and (step := _a_year_early(mailing, books)):
        stories.append(replace(story, steps=(*story.steps, step), is_harmless=False))
        misfiled = misfiled.costlier(OTHER_ROW_STANDS_OUT_COST)
    return [misfiled, *stories]
