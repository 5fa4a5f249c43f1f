"""The IDs that a wear bears, and the slips by which they could differ from its wearer's."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from wearwatch.ledger.books import Books
from wearwatch.ledger.dating import mailing_fit_cost
from wearwatch.ledger.slips import Step
from wearwatch.ledger.typos import is_one_typo_apart, neighbours
from wearwatch.ledger.wears import Wear
from wearwatch.text import ids
from wearwatch.text.wording import shown
from wearwatch_schemas.identity import Source
from wearwatch_schemas.people import Mailing

SAME_BATCH_DAYS = 2
TEST_NAME = re.compile(r"test|demo|staff", re.IGNORECASE)
# A name is typed in haste at the download, and the header with more care at set-up.
HEADER_IS_RIGHT_COST, MISNAMED_COST = -5, -15
OTHER_SITE_COST, LISTED_TYPO_COST = 8, 14


class Label(NamedTuple):
    participant: str
    source: Source
    is_listed: bool

    @property
    def key(self) -> str:
        return ids.key_of(self.participant)

    @property
    def is_of_a_test(self) -> bool:
        return not self.is_listed and bool(TEST_NAME.match(self.participant))

    @property
    def says(self) -> str:
        if self.source == "reviewer":
            return f"it was assigned to {shown(self.participant)} before it changed"
        where = "header" if self.source == "header" else "file's name"
        return f"the {where} says {shown(self.participant)}"


def is_numbered(name: str) -> bool:
    return "9" in ids.shape_of(name)


def _was_due(participant: str, wear: Wear, books: Books) -> bool:
    """Whether a session number is this person's ID: it has two digits or more, and a mailing to them fits the wear.

    Many studies number their sessions by visit, so such a number alone does not outweigh another ID.
    """
    mailings = books.mailings_to(participant)
    fits = any(mailing_fit_cost(wear, own, books.protocol) is not None for own in mailings)
    return fits and len(participant.lstrip("0")) > 1


def labels_of(wear: Wear, books: Books) -> list[Label]:
    """The IDs in the wear's headers, then those in its files' names and from reviewers."""

    def label(name: str, source: Source) -> Label:
        listed = books.listed(name)
        return Label(listed or name, source, bool(listed))

    found = [label(file.subject, "header") for file in wear.files if file.subject]
    for file in wear.files:
        for name in (*file.names, *file.weak_names):
            if listed := books.listed(name) or books.listed(ids.first_word(name)):
                found.append(Label(listed, "file_name", True))
            elif name in file.names and not file.is_unread:
                found.append(Label(name, "file_name", False))
        found += [label(name, "reviewer") for name in (file.was_assigned, file.assigned) if name and not wear.word]
    is_named = any(own.is_listed for own in found)
    sessions = (books.listed(file.session) for file in wear.files if file.session)
    found += [
        Label(name, "header", True) for name in sessions if name and (not is_named or _was_due(name, wear, books))
    ]
    return list(dict.fromkeys(found))


def own_labels(wear: Wear, books: Books) -> list[Label]:
    """The wear's labels, without those that a device that was not set up anew carries over from its first wearer."""
    inherited = {label.key for label in labels_of(wear.earlier, books)} if wear.earlier else set()
    return [label for label in labels_of(wear, books) if label.key not in inherited]


def people_named(labels: Iterable[Label]) -> list[Label]:
    """One label for each person. Beside "P17", a copy named "backup" or "P17_old" names nobody else."""
    labels = list(labels)
    if sure := [label for label in labels if label.is_listed or label.source != "file_name"]:
        rivals = [rival for label in sure for rival in _contradicting(labels, label.participant, is_their_device=False)]
        labels = sure + rivals
    else:
        labels = [label for label in labels if is_numbered(label.participant)] or labels
        keys = {label.key for label in labels}
        labels = [own for own in labels if ids.first_word(own.key) == own.key or ids.first_word(own.key) not in keys]
    first_of_each = {label.key: label for label in reversed(labels)}
    return list(reversed(first_of_each.values()))


def _contradicting(labels: Iterable[Label], participant: str, is_their_device: bool) -> list[Label]:
    """The labels that name someone else. A name that the study does not know counts only if it is built like the ID."""
    labels, key, shape = list(labels), ids.key_of(participant), ids.shape_of(participant)
    is_beyond_doubt = is_their_device and any(own.key == key and own.source == "header" for own in labels)
    found = []
    for label in labels:
        if label.is_listed or label.source != "file_name":
            if label.key != key:
                found.append(label)
        elif not is_beyond_doubt and is_numbered(participant):
            whole_and_first_word = (label.participant, ids.first_word(label.participant))
            parts = [part for part in whole_and_first_word if ids.shape_of(part) == shape]
            found += [label._replace(participant=p) for p in parts if ids.loose_key_of(p) != ids.loose_key_of(key)]
    return found


def last_wearers(wear: Wear, books: Books) -> set[str]:
    """The keys of those who may have had the device just before."""
    before = [own for own in books.wears_on(wear.serial) if own.order < wear.order and not own.is_brief][-1:]
    keys = {label.key for own in before for label in labels_of(own, books)}
    keys |= {ids.key_of(own.word.assigned) for own in before if own.word}
    mailed = [own for own in books.mailings_of(wear.serial) if own.mailed and wear.began and own.mailed <= wear.began]
    return keys | {ids.key_of(own.participant) for own in mailed[-2:]}


def _slip_of(label: Label, mailing: Mailing, last_keys: set[str], books: Books) -> tuple[str, str]:
    key = ids.key_of(mailing.participant)
    if label.key in last_keys:
        return "last_wearers_id", "who had the device before"
    if label.is_listed and label.key in neighbours(key):
        return "neighbours_id", "the ID next to theirs"
    days = [own.mailed for own in books.mailings_to(label.participant) if own.mailed] if label.is_listed else []
    if mailing.mailed and any(abs((day - mailing.mailed).days) <= SAME_BATCH_DAYS for day in days):
        return "batch_mates_id", "whose device went out with theirs"
    if is_one_typo_apart(label.key, key):
        return "mistyped_id", "which is one typing slip from their ID"
    return "other_id", "by mistake"


def id_steps(
    labels: list[Label], mailing: Mailing, is_their_device: bool, last_keys: set[str], books: Books
) -> list[Step]:
    """One slip for each other ID that the wear bears, if it came from this mailing."""
    key = ids.key_of(mailing.participant)
    has_their_header = any(label.key == key and label.source == "header" for label in labels)
    steps: dict[str, Step] = {}
    for label in _contradicting(labels, mailing.participant, is_their_device):
        slip, why = _slip_of(label, mailing, last_keys, books)
        extra_cost = HEADER_IS_RIGHT_COST * has_their_header
        sites = {own.site for own in books.mailings_to(label.participant)} if label.is_listed else {mailing.site}
        if has_their_header and slip == "other_id":
            # With the header right, the name was typed from some other envelope on the desk.
            extra_cost += MISNAMED_COST
        elif mailing.site not in sites:
            # IDs are mostly mixed up within a site.
            extra_cost += OTHER_SITE_COST
        if slip == "mistyped_id" and label.is_listed:
            # A typing slip seldom hits another participant's ID.
            extra_cost += LISTED_TYPO_COST
        text = f"{label.says[0].upper()}{label.says[1:]}, {why}."
        steps.setdefault(label.key, Step(slip, text, extra_cost=extra_cost))
    return list(steps.values())
