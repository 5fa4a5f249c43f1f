"""What the ledger found for a wear, as it is stored with each of its files: whose it is, or what has to be asked."""

from collections.abc import Container, Sequence

from wearwatch.ledger.balancing import CLEARLY_WORSE_COST, Ledger, Ranked, Verdict
from wearwatch.ledger.books import Books
from wearwatch.ledger.gathering import OFFERED_COST
from wearwatch.ledger.labels import Label, is_numbered, labels_of, people_named
from wearwatch.ledger.oddities import is_second_device
from wearwatch.ledger.stories import Story
from wearwatch.ledger.wears import File, Wear
from wearwatch.text import ids
from wearwatch.text.wording import shown
from wearwatch_schemas.identity import Candidate, Identity, Source
from wearwatch_schemas.people import Mailing
from wearwatch_schemas.questions import LIKELIEST, Correction, Explanation

MOST_EXPLANATIONS = 6
# A story that only the dates suggest sends its person to review only if it leads by this much.
CLEAR_LEAD_COST = 10


def _source(file: File, wear: Wear, participant: str, ledger: Ledger) -> Source:
    """What told that this file is the participant's."""
    copies = tuple(own for own in wear.files if own.sha256 == file.sha256)
    if wear.word:
        return "reviewer" if any(own.assigned for own in copies) else "other_export"
    key = ids.key_of(participant)
    if own := [label.source for label in labels_of(Wear(copies), ledger.books) if label.key == key]:
        return own[0]
    is_named = any(label.key == key for label in labels_of(wear, ledger.books))
    return "other_export" if is_named or wear.earlier else "roster"


def settled(file: File, wear: Wear, story: Story, ledger: Ledger) -> Identity:
    source = _source(file, wear, story.participant, ledger)
    note = ""
    if source == "header" and file.subject and ids.key_of(file.subject) != ids.key_of(story.participant):
        note = f"The file says {shown(file.subject)}; the roster has only {shown(story.participant)}."
    return Identity(
        participant=story.participant,
        source=source,
        note=note,
        is_confirmed=bool(wear.word),
        mailing=story.mailing.mailing if story.mailing else "",
        visit=story.visit,
        from_day=wear.cut_on or story.from_day,
        clock_days=wear.clock_days,
    )


def _mailed(mailing: Mailing) -> str:
    when = f" on {mailing.mailed}" if mailing.mailed else ""
    return f"the device was mailed to {shown(mailing.participant)}{when}"


def _clues(wear: Wear, ledger: Ledger) -> dict[str, list[str]]:
    """What the file and the roster say, by the key of whom it points to."""
    clues: dict[str, list[str]] = {}
    labels = labels_of(wear, ledger.books)
    named = {label.key: label for label in people_named(labels)}
    for label in (*labels, *named.values()):
        if label.key in named:
            clues.setdefault(label.key, []).append(label.says)
    for mailing in ledger.holders(wear):
        clues.setdefault(ids.key_of(mailing.participant), []).append(_mailed(mailing))
    return {key: list(dict.fromkeys(own)) for key, own in clues.items()}


def explanation(story: Story, wear: Wear, ledger: Ledger) -> Explanation:
    sentences = []
    corrections = [fix for step in story.steps for fix in step.corrections]
    if story.participant:
        visit = f" for visit {story.visit}" if story.visit else ""
        sentences.append(f"{shown(story.participant)} wore it{visit}.")
        corrections.append(Correction(kind="owner", participant=story.participant, visit=story.visit))
    sentences += [step.text for step in story.steps]
    if story.participant and not story.steps and story.mailing and story.mailing.mailed:
        sentences.append(f"It fits their mailing of {story.mailing.mailed}.")
    people = {ids.key_of(fix.participant) for fix in corrections}
    for mailing in ledger.holders(wear) if story.participant else ():
        if mailing.mailed and ids.key_of(mailing.participant) not in people:
            sentences.append(
                f"The mailing to {shown(mailing.participant)} on {mailing.mailed} then has a wrong date or device."
            )
    return Explanation(
        participant=story.participant,
        visit=story.visit,
        text=" ".join(sentences),
        slips=tuple(step.slip for step in story.steps),
        corrections=tuple(corrections),
    )


def _plausible(ranked: Sequence[Ranked], pointed_to: set[str]) -> list[Ranked]:
    """The best story of each kind. Whoever the file or the roster names is offered, however unlikely."""
    found: dict[tuple[object, ...], Ranked] = {}
    for own in ranked:
        story = own.story
        is_first_of_named = story.wearer_key in pointed_to - {kind[0] for kind in found}
        if own.extra_cost <= OFFERED_COST or is_first_of_named:
            mends = {fix.kind for step in story.steps for fix in step.corrections}
            found.setdefault((*story.outcome, *sorted(mends)), own)
    return list(found.values())


def _is_likely(own: Ranked, plausible: Sequence[Ranked], pointed_to: Container[str], books: Books) -> bool:
    """Whether this story is likely enough to send its person to review."""
    if own.story.wearer_key in pointed_to:
        return own.extra_cost < CLEARLY_WORSE_COST
    rivals = (other for other in plausible if other.story.wearer_key != own.story.wearer_key)
    others = [other.extra_cost for other in rivals if books.listed(other.story.participant) or not pointed_to]
    return own.extra_cost + CLEAR_LEAD_COST <= min(others, default=OFFERED_COST)


def _candidates(wear: Wear, plausible: Sequence[Ranked], ledger: Ledger) -> list[Candidate]:
    books, clues = ledger.books, _clues(wear, ledger)
    found: dict[tuple[str, str], Candidate] = {}
    for own in plausible:
        story, key = own.story, own.story.wearer_key
        is_named = key in ledger.pairing(wear).named
        may_be_their_test = wear.may_be_test and key in clues
        is_likely = _is_likely(own, plausible, clues, books) or is_named or may_be_their_test
        cuts = [fix for step in story.steps for fix in step.corrections if fix.kind == "cut"]
        first_wearers = [(fix.participant, fix.visit) for fix in cuts]
        for participant, visit in [(story.participant, story.visit), *first_wearers]:
            mailing = story.mailing if participant == story.participant else None
            is_holder = mailing in ledger.holders(wear)
            candidate = Candidate(
                participant=participant,
                why="; ".join(clues.get(ids.key_of(participant), ["the dates fit"])),
                site=next((row.site for row in (mailing, *books.mailings_to(participant)) if row), ""),
                due=mailing.due_on(books.protocol.visits.return_days) if mailing and is_holder else None,
                visit=visit,
                is_likely=is_likely,
            )
            found.setdefault((ids.key_of(participant), visit), candidate)
    return [candidate for candidate in found.values() if candidate.participant]


def _problem(wear: Wear, first: Explanation, ledger: Ledger) -> str:
    clues = [clue for own in _clues(wear, ledger).values() for clue in own]
    if not ledger.holders(wear) and ledger.books.mailings_of(wear.serial):
        clues.append(f"no mailing of device {wear.serial} that still lacks a file fits its dates")
    elif wear.serial and not clues:
        clues.append(f"it bears no ID, and no mailing lists device {wear.serial}")
    for mailing in ledger.plain_mailings(wear):
        if is_second_device(mailing, ledger.books) or ledger.may_not_have_gone_out(mailing, wear):
            clues.append(f"the roster gives {shown(mailing.participant)} another device at the same time")
            break
    if ledger.is_clock_in_doubt(wear):
        clues.append(f"device {wear.serial} has another recording of the same days")
    said = f": {'; '.join(clues)}" if clues else ""
    return f"It is in doubt whose file this is{said}. {LIKELIEST} {first.text}"


def _newcomer(wear: Wear, candidates: Sequence[Candidate], ledger: Ledger) -> Label | None:
    """The ID on the file, if the roster lacks it and has nobody else who could have worn it."""
    if len(candidates) != 1 or wear.earlier or not ledger.books.has_roster:
        return None
    key = ids.key_of(candidates[0].participant)
    for label in people_named(ledger.pairing(wear).labels):
        is_an_id = label.source == "header" or (label.source == "file_name" and is_numbered(label.participant))
        if label.key == key and is_an_id and not (label.is_listed or label.is_of_a_test):
            return label
    return None


def offered(wear: Wear, verdict: Verdict, ledger: Ledger) -> tuple[list[Candidate], tuple[Explanation, ...]]:
    """Whose it may be, and the explanations to choose from."""
    plausible = _plausible(verdict.ranked, set(_clues(wear, ledger)))
    explanations = tuple(explanation(own.story, wear, ledger) for own in plausible[:MOST_EXPLANATIONS])
    return _candidates(wear, plausible, ledger), explanations


def asked(file: File, wear: Wear, verdict: Verdict, ledger: Ledger) -> Identity:
    """The identity of a file whose wear is in doubt. Only the wear's longest file holds the explanations."""
    candidates, explanations = offered(wear, verdict, ledger)
    if not candidates and (wear.lead.is_unread or not ledger.books.has_roster):
        return Identity()
    shown_here = explanations if file is wear.lead and not ledger.host_of(wear) else ()
    if label := _newcomer(wear, candidates, ledger):
        # Nobody else's result hangs on it, so they are listed, for review, until the roster catches up.
        name, source = label.participant, _source(file, wear, label.participant, ledger)
        origin = ", from the file's name," if source == "file_name" else ""
        mismatch = f"{shown(name)}{origin} is not on the roster."
        return Identity(participant=name, source=source, mismatch=mismatch, explanations=shown_here)
    problem = _problem(wear, explanations[0], ledger)
    return Identity(mismatch=problem, candidates=tuple(candidates), explanations=shown_here, clock_days=wear.clock_days)
