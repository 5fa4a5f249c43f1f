"""The stories in which a wear came from no mailing on the roster."""

from dataclasses import replace
from datetime import date, timedelta

from wearwatch.ledger import visits
from wearwatch.ledger.books import Books
from wearwatch.ledger.dating import EARLY_START_DAYS, likely_mailing_day, mailing_fit_cost
from wearwatch.ledger.due import due_a_device
from wearwatch.ledger.labels import Label, is_numbered, labels_of, last_wearers, people_named
from wearwatch.ledger.oddities import has_stray_id, is_in_batch, is_in_sequence, is_second_device, was_needless
from wearwatch.ledger.pairing import Pairing
from wearwatch.ledger.slips import STANDS_OUT_COST, Step, cut_after_download
from wearwatch.ledger.stories import Story
from wearwatch.ledger.turns import holders, was_never_posted, was_still_away
from wearwatch.ledger.typos import is_one_typo_apart, neighbours
from wearwatch.ledger.wears import Wear
from wearwatch.text import ids
from wearwatch.text.wording import shown
from wearwatch_schemas.people import Mailing
from wearwatch_schemas.questions import Correction

# A row without a date is a little odd where the office dates its other mailings.
UNDATED_ROW_COST = 25
# A re-wear or a follow-up was to be expected, so it is only the record that is missing.
EXPECTED_COST, REWEAR_EXPECTED_COST = -17, -22
# They already have a mailing or a wear for these days.
DOUBLED_COST = 25
IN_SEQUENCE_COST = -26
NO_NUMBER_COST = 20
# A gap among the IDs may be a number that nobody has.
SKIPPED_ID_COST = 16
# This many dated mailings within a month show that a site lists them all.
HABIT_MAILINGS = 6
ENROLLED_COST = -10
# Nothing is left to say whether an erased person was mailed a device then.
ERASED_COST = 40
# A mistyped ID on the roster seldom happens to be that of someone who is listed.
LISTED_COST = 10
# Too soon for a further visit that the study has not named.
UNPLANNED_COST = 12
# The two IDs have nothing in common.
UNRELATED_COST = 20
# The file's ID would have to be a slip as well.
OTHER_ID_COST = 25
CALLED_A_TEST_COST, NEVER_POSTED_COST = -38, -30
# A short recording that fits a participant without any slip is less likely a test.
EXPLAINED_COST = 30
# Nobody wore the device between two downloads, so nothing suggests a second wearer.
NO_FURTHER_WEAR_COST = -20
# A reviewer's wear takes a mailing from any other that wants it.
NO_MAILING_FOR_REVIEWER_COST = 100


def _added(wear: Wear, participant: str, visit: str, books: Books) -> tuple[Correction, ...]:
    """The correction that adds the wear's mailing, as fully as the office keeps its others."""
    day = likely_mailing_day(wear)
    others = books.mailings_to(participant)
    has_serials = bool(books.mailings_of(wear.serial)) or any(own.serial for own in others)
    serial = wear.serial if has_serials else ""
    return (Correction(kind="add_mailing", participant=participant, visit=visit, serial=serial, day=day),)


def _dated_mailings_of_site(wear: Wear, site: str, books: Books) -> int:
    """How many went out in the weeks around the wear's start."""
    if not wear.began:
        return 0
    first = wear.began - timedelta(books.protocol.setup.start_within_days)
    return sum(own.site == site for own in books.mailings_between(first, wear.began + timedelta(EARLY_START_DAYS)))


def _was_back_by(wear: Wear | None, day: date | None) -> bool:
    return bool(wear and wear.back_by and day and wear.back_by <= day)


def _expected_cost(wear: Wear, participant: str, visit: str, books: Books) -> int:
    """How unusual it is that this person had a device when the wear began; negative if they were due one."""
    mailings, protocol, day = books.mailings_to(participant), books.protocol, likely_mailing_day(wear)
    sent = [own for own in mailings if own.is_sent]
    wears = [own for own in map(books.wear_of, (own for own in sent if own.visit == visit)) if own]
    fitting = [own for own in sent if own.mailed and mailing_fit_cost(wear, own, protocol) is not None]
    earlier = [books.wear_of(own) for own in fitting]
    if not all(_was_back_by(own, day) for own in earlier) or any(own.overlaps(wear) for own in wears):
        return DOUBLED_COST
    # A device that has just come back more likely went to someone else.
    if any(own and own.serial == wear.serial for own in earlier):
        return 0
    if any(len(own.worn) >= protocol.validity.days for own in wears):
        return 0
    before = [own for own in sent if not (own.mailed and day) or own.mailed < day]
    if sent and not before:
        return DOUBLED_COST // 2
    if day and before and before[-1].mailed and before[-1].visit != visit:
        is_enrolled = any(own.visit == visit for own in mailings)
        if not is_enrolled and (day - before[-1].mailed).days < 2 * protocol.visits.new_visit_days:
            return UNPLANNED_COST
    # A device that is still out may have been replaced, but its row may as well be this wear's.
    if before and not books.wear_of(before[-1]):
        return 0
    return REWEAR_EXPECTED_COST if wears else EXPECTED_COST


def _missing_mailing(wear: Wear, participant: str, books: Books, extra_cost: int = 0) -> Story:
    day = likely_mailing_day(wear)
    visit = visits.visit_on(day, books.mailings_to(participant), books.visits(), books.protocol)
    extra_cost += _expected_cost(wear, participant, visit, books)
    extra_cost += UNPLANNED_COST * (len(books.visits()) > 1 and visit not in books.visits())
    text = f"Their mailing{f' of about {day}' if day else ''} is missing from the roster."
    step = Step("missing_mailing", text, _added(wear, participant, visit, books), extra_cost)
    return Story(participant, visit, steps=(step,))


def _unlisted_person(wear: Wear, participant: str, books: Books) -> Story:
    visit = visits.next_visit((), books.visits())
    extra_cost = IN_SEQUENCE_COST * is_in_sequence(participant, wear.began, books)
    extra_cost += NO_NUMBER_COST * (not is_numbered(participant))
    text = f"{shown(participant)} is not on the roster, and is added to it."
    step = Step("unlisted_person", text, _added(wear, participant, visit, books), extra_cost)
    return Story(participant, visit, steps=(step,))


def under_another_id(pairing: Pairing, mailing: Mailing, participant: str) -> list[Story]:
    """The story in which the wear came from this mailing, whose row names the wrong person."""
    wear, books, listed_for = pairing.wear, pairing.books, mailing.participant
    cost = mailing_fit_cost(wear, mailing, books.protocol)
    if cost is None or not mailing.mailed or wear.earlier or wear.may_be_test or pairing.is_other_device(mailing):
        return []
    if books.has_withdrawn(participant):
        return []
    is_mistyped = is_one_typo_apart(ids.key_of(participant), ids.key_of(listed_for))
    is_alike = is_mistyped or participant in neighbours(listed_for)
    is_doubled, is_device = is_second_device(mailing, books), mailing in pairing.device_mailings
    if not (is_alike or is_doubled or is_device) or was_still_away(wear, mailing, books):
        return []
    if books.listed(participant):
        visit = visits.visit_on(mailing.mailed, books.mailings_to(participant), books.visits(), books.protocol)
        extra_cost = _expected_cost(wear, participant, visit, books) + LISTED_COST
    else:
        visit = mailing.visit
        extra_cost = STANDS_OUT_COST if is_in_sequence(participant, wear.began, books) else -STANDS_OUT_COST
    is_stray = len(books.mailings_to(listed_for)) == 1 and not any(map(books.listed, neighbours(listed_for)))
    is_odd = is_doubled or (is_stray and not books.listed(participant))
    is_odd = is_odd or has_stray_id(mailing, books) or was_needless(mailing, books)
    # The ID on the row may be borne out by the IDs next to it, or by that person's other mailings.
    is_borne_out = is_in_batch(listed_for, mailing.mailed, books) or len(books.mailings_to(listed_for)) > 1
    if is_odd:
        extra_cost += STANDS_OUT_COST
    elif is_borne_out or not is_device:
        extra_cost -= STANDS_OUT_COST
    if not is_alike:
        extra_cost += UNRELATED_COST // 2 if is_doubled else UNRELATED_COST
    fixes = (
        Correction(kind="drop_mailing", participant=listed_for, mailing=mailing.mailing),
        Correction(kind="add_mailing", participant=participant, visit=visit, serial=mailing.serial, day=mailing.mailed),
    )
    text = f"The roster has their mailing of {mailing.mailed} under {shown(listed_for)}."
    step = Step("wrong_person", text, fixes, extra_cost)
    steps = (step, *pairing.id_steps(Mailing(participant=participant, site=mailing.site), pairing.labels))
    return [Story(participant, visit, mailing, steps, cost, is_linked=is_device)]


def _by_undated_row(wear: Wear, participant: str, books: Books) -> Story:
    """The story for someone with a row that only enrols them. That is enough, unless the office lists its mailings."""
    mailings = books.mailings_to(participant)
    dated = _dated_mailings_of_site(wear, mailings[0].site, books)
    if any(own.mailed for own in mailings) or dated >= HABIT_MAILINGS or holders(wear, books):
        return _missing_mailing(wear, participant, books, ENROLLED_COST)
    return Story(participant, base_cost=UNDATED_ROW_COST * bool(dated or any(own.is_sent for own in mailings)))


def _by_label(pairing: Pairing, label: Label) -> Story:
    """The story in which the ID on the file is right, although no mailing to that person gave the wear."""
    wear, books, participant = pairing.wear, pairing.books, label.participant
    mailings = books.mailings_to(participant)
    is_unread = wear.lead.is_unread and not wear.serial
    if books.has_roster and not label.is_listed:
        story = _unlisted_person(wear, participant, books)
    elif is_unread or not mailings:
        is_erased = books.has_roster and not is_unread and books.is_erased(participant)
        story = Story(participant, base_cost=ERASED_COST * is_erased)
    elif all(own.is_sent for own in mailings):
        story = _missing_mailing(wear, participant, books)
    else:
        story = _by_undated_row(wear, participant, books)
    stand_in = Mailing(participant=participant, site=mailings[0].site if mailings else "")
    steps = [*story.steps, *pairing.id_steps(stand_in, pairing.labels), *pairing.old_word_steps(stand_in)]
    # A question has to say which visit it means.
    visit = story.visit or (mailings[0].visit if len(visits.visits_of(mailings)) == 1 else "")
    from_day = wear.began + timedelta(1) if wear.earlier and wear.began else None
    if from_day:
        steps.append(cut_after_download(wear.began, from_day))
    return Story(participant, visit, None, tuple(steps), story.base_cost, from_day=from_day)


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
        text = f"It was downloaded on {wear.began}, and again later."
        step = Step("downloaded_early", text, extra_cost=NO_FURTHER_WEAR_COST)
    is_harmless = not misnamed and not any(own.mailed for own in books.mailings_to(participant))
    return [Story(participant, visit, steps=(step, *misnamed), is_harmless=is_harmless)]


def _by_need(wear: Wear, participant: str, cost: int, books: Books) -> Story:
    """The story in which it was worn by someone who was due a device, and whom nothing on the file names."""
    if books.listed(participant):
        story = _missing_mailing(wear, participant, books, cost)
    else:
        story = replace(_unlisted_person(wear, participant, books), base_cost=cost + SKIPPED_ID_COST)
    return replace(story, is_linked=False)


def by_reviewer(wear: Wear, books: Books) -> Story:
    assert wear.word
    participant = books.listed(wear.word.assigned) or wear.word.assigned
    is_cut = wear.earlier and wear.began and ids.key_of(first_wearer(wear, books)[0]) != ids.key_of(participant)
    from_day = wear.began + timedelta(1) if is_cut and wear.began and not wear.cut_on else None
    return Story(participant, wear.word.visit, base_cost=NO_MAILING_FOR_REVIEWER_COST, from_day=from_day)


def _set_aside(slip: str, text: str, extra_cost: int) -> Story:
    return Story(steps=(Step(slip, text, (Correction(kind="dismiss"),), extra_cost),))


def stories_without_mailing(pairing: Pairing, has_plain_mailing: bool) -> list[Story]:
    wear, books = pairing.wear, pairing.books
    if wear.word:
        return [by_reviewer(wear, books)]
    named = people_named(pairing.labels)
    stories = [_by_label(pairing, label) for label in named]
    if wear.earlier:
        stories += _same_wearer(pairing)
    is_named = any(label.is_listed for label in named)
    if not is_named:
        is_unlike = any(is_numbered(label.participant) for label in named)
        due = due_a_device(wear, books).items()
        stories += [_by_need(wear, name, cost + OTHER_ID_COST * is_unlike, books) for name, cost in due]
    if wear.may_be_test and not wear.earlier:
        is_explained = has_plain_mailing or any(not story.steps for story in stories)
        text = "It is a test in the office, and is set aside."
        stories.append(_set_aside("test_run", text, EXPLAINED_COST * is_explained))
    elif not wear.earlier:
        is_called_test = any(label.is_of_a_test for label in named)
        text = "Someone in the office wore it, and it is set aside."
        extra_cost = CALLED_A_TEST_COST if is_called_test else NEVER_POSTED_COST * was_never_posted(wear, books)
        extra_cost += OTHER_ID_COST * bool(is_named and not pairing.named <= last_wearers(wear, books))
        stories.append(_set_aside("worn_by_staff", text, extra_cost))
    text = "Someone wore it whose mailing is not on the roster. If you know who, give the wear to them."
    return [*stories, Story(steps=(Step("unknown_wearer", text, extra_cost=OTHER_ID_COST * is_named),))]
