"""The stories in which a wear came from no mailing on the roster."""

from datetime import date, timedelta

from wearwatch.ledger import visits
from wearwatch.ledger.books import Books
from wearwatch.ledger.dating import EARLY_START_DAYS, likely_mailing_day, mailing_fit_cost
from wearwatch.ledger.labels import Label, labels_of, people_named
from wearwatch.ledger.pairing import Pairing
from wearwatch.ledger.slips import Step
from wearwatch.ledger.stories import Story
from wearwatch.ledger.typos import neighbours
from wearwatch.ledger.wears import Wear
from wearwatch.text import ids
from wearwatch.text.wording import shown
from wearwatch_schemas.people import Mailing
from wearwatch_schemas.questions import Correction

# A row without a date is a little odd where the office dates its other mailings.
UNDATED_ROW_COST = 25
# A re-wear or a follow-up was to be expected, so it is only the record that is missing.
EXPECTED_COST = -17
# They already have a mailing or a wear for these days.
DOUBLED_COST = 25
IN_SEQUENCE_COST = -26
NO_NUMBER_COST = 20
# Nothing but their need of a re-wear points to them.
UNNAMED_COST = 12
LONGEST_WAIT_FOR_REWEAR_DAYS = 45
# A reviewer's wear takes a mailing from any other that wants it.
NO_MAILING_FOR_REVIEWER_COST = 100


def _added(wear: Wear, participant: str, visit: str, books: Books) -> tuple[Correction, ...]:
    """The mailing is entered as fully as the office keeps its others."""
    day = likely_mailing_day(wear)
    others = books.mailings_to(participant)
    has_serials = bool(books.mailings_of(wear.serial)) or any(own.serial for own in others)
    serial = wear.serial if has_serials else ""
    return (Correction(kind="add_mailing", participant=participant, visit=visit, serial=serial, day=day),)


def _office_dates_mailings(wear: Wear, books: Books) -> bool:
    within = timedelta(books.protocol.setup.start_within_days)
    return bool(wear.began and books.count_mailings(wear.began - within, wear.began + timedelta(EARLY_START_DAYS)))


def _missing_mailing(wear: Wear, participant: str, books: Books, extra_cost: int = 0) -> Story:
    mailings, protocol = books.mailings_to(participant), books.protocol
    visit = visits.visit_on(likely_mailing_day(wear), mailings, books.visits(), protocol)
    of_visit = [own for own in mailings if own.visit == visit and own.is_sent]
    wears = [own for own in map(books.wear_of, of_visit) if own]
    if any(own.mailed and mailing_fit_cost(wear, own, protocol) is not None for own in mailings) or any(
        own.overlaps(wear) for own in wears
    ):
        extra_cost += DOUBLED_COST
    elif all(len(own.worn) < protocol.validity.days for own in wears):
        extra_cost += EXPECTED_COST
    day = likely_mailing_day(wear)
    text = f"Their mailing{f' of about {day}' if day else ''} is missing from the roster."
    return Story(
        participant, visit, steps=(Step("missing_mailing", text, _added(wear, participant, visit, books), extra_cost),)
    )


def _is_in_sequence(wear: Wear, participant: str, books: Books) -> bool:
    """Whether the IDs on both sides of it are listed, and one of them was mailed a device at about that time."""
    beside = [books.mailings_to(name) for name in neighbours(participant)]
    fits = [own.mailed and mailing_fit_cost(wear, own, books.protocol) is not None for rows in beside for own in rows]
    return any(fits) or (bool(beside) and all(beside))


def _unlisted_person(wear: Wear, participant: str, books: Books) -> Story:
    visit = visits.next_visit((), books.visits())
    extra_cost = IN_SEQUENCE_COST * _is_in_sequence(wear, participant, books)
    extra_cost += NO_NUMBER_COST * ("9" not in ids.shape_of(participant))
    text = f"{shown(participant)} is not on the roster, and is added to it."
    return Story(
        participant, visit, steps=(Step("unlisted_person", text, _added(wear, participant, visit, books), extra_cost),)
    )


def _by_label(pairing: Pairing, label: Label) -> Story:
    wear, books, participant = pairing.wear, pairing.books, label.participant
    mailings = books.mailings_to(participant)
    is_unread = wear.lead.is_unread and not wear.serial
    if books.has_roster and not label.is_listed:
        story = _unlisted_person(wear, participant, books)
    elif is_unread or not mailings:
        story = Story(participant)
    elif all(own.is_sent for own in mailings):
        story = _missing_mailing(wear, participant, books)
    else:
        is_odd = any(own.is_sent for own in mailings) or _office_dates_mailings(wear, books)
        story = Story(participant, base_cost=UNDATED_ROW_COST * is_odd)
    stand_in = Mailing(participant=participant, site=mailings[0].site if mailings else "")
    steps = [*story.steps, *pairing.id_steps(stand_in, pairing.labels)]
    from_day = wear.began + timedelta(1) if wear.earlier and wear.began else None
    if from_day:
        text = f"The device was not set up anew after its download on {wear.began}, so it is cut at {from_day}."
        steps.append(Step("not_set_up_anew", text, (Correction(kind="cut", day=from_day),)))
    return Story(participant, story.visit, None, tuple(steps), story.base_cost, from_day=from_day)


def first_wearer(wear: Wear, books: Books) -> tuple[str, str]:
    """Whose the earlier download of this recording is, and for which visit, as far as that is plain."""
    assert wear.earlier
    earlier = wear.earlier
    if earlier.word:
        return books.listed(earlier.word.assigned) or earlier.word.assigned, earlier.word.visit
    pairing = Pairing(earlier, books)
    plain = [(own.participant, own.visit) for own in pairing.linked_mailings() if pairing.is_plain(own)]
    named = [(label.participant, "") for label in people_named(labels_of(earlier, books))]
    return next(iter(plain + named), ("", ""))


def _same_wearer(pairing: Pairing) -> list[Story]:
    wear, books = pairing.wear, pairing.books
    participant, visit = first_wearer(wear, books)
    if not participant:
        return []
    misnamed = pairing.id_steps(Mailing(participant=participant), pairing.labels)
    step = Step("downloaded_early", f"They went on wearing it after a download on {wear.began}.")
    if not wear.worn:
        step = Step("downloaded_early", f"It was downloaded on {wear.began}, and again later.", extra_cost=-20)
    is_harmless = not misnamed and not any(own.mailed for own in books.mailings_to(participant))
    return [Story(participant, visit, steps=(step, *misnamed), is_harmless=is_harmless)]


def _unrecorded_rewears(wear: Wear, books: Books) -> list[Story]:
    """Where files bear no ID, a wear without a mailing may be that of anyone who was due another device."""
    if not (day := likely_mailing_day(wear)) or wear.earlier or wear.may_be_test:
        return []
    due = books.last_mailings_worn_too_little(day - timedelta(LONGEST_WAIT_FOR_REWEAR_DAYS), day)
    sites = {own.site for own in books.mailings_of(wear.serial)}
    stories = []
    for mailing in due:
        earlier = books.wear_of(mailing)
        waited_days = (day - ((earlier and earlier.back_by) or date.min)).days
        extra_cost = UNNAMED_COST + min(15, max(0, waited_days) // 2) + 10 * (bool(sites) and mailing.site not in sites)
        story = _missing_mailing(wear, mailing.participant, books, extra_cost)
        stories.append(Story(story.participant, story.visit, steps=story.steps, is_linked=False))
    return stories


def by_reviewer(wear: Wear, books: Books) -> Story:
    assert wear.word
    participant = books.listed(wear.word.assigned) or wear.word.assigned
    is_cut = wear.earlier and wear.began and ids.key_of(first_wearer(wear, books)[0]) != ids.key_of(participant)
    from_day = wear.began + timedelta(1) if is_cut and wear.began and not wear.cut_on else None
    return Story(participant, wear.word.visit, base_cost=NO_MAILING_FOR_REVIEWER_COST, from_day=from_day)


def stories_without_mailing(pairing: Pairing, has_plain_mailing: bool) -> list[Story]:
    wear, books = pairing.wear, pairing.books
    if wear.word:
        return [by_reviewer(wear, books)]
    named = people_named(pairing.labels)
    stories = [_by_label(pairing, label) for label in named]
    if wear.earlier:
        stories += _same_wearer(pairing)
    if not any(label.is_listed for label in named):
        stories += _unrecorded_rewears(wear, books)
    if wear.may_be_test and not wear.earlier:
        is_explained = has_plain_mailing or any(not story.steps for story in stories)
        text = "It is a test in the office, and is set aside."
        stories.append(Story(steps=(Step("test_run", text, (Correction(kind="dismiss"),), 30 * is_explained),)))
    text = "Someone wore it whose mailing is not on the roster. If you know who, give the wear to them."
    return [*stories, Story(steps=(Step("unknown_wearer", text),))]
