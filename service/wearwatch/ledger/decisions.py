"""A visit's history of decisions: which one is in force, which one an undo takes back, and which wears are rejected."""

from collections.abc import Sequence

from wearwatch.ledger.wears import SAME_DOWNLOAD_S as SAME_DOWNLOAD_S
from wearwatch_schemas.decisions import Basis, Decision, Download


def unreplaced(decisions: Sequence[Decision]) -> list[Decision]:
    """Those of a person's decisions that no later one has replaced."""
    replaced = {number for decision in decisions for number in decision.replaces}
    return [decision for decision in decisions if decision.id not in replaced]


def in_force(history: Sequence[Decision], of_person: Sequence[Decision]) -> Decision | None:
    """The visit's latest word. If two visits have become one, an exclusion of either outweighs the rest."""
    standing = [decision for decision in unreplaced(of_person) if decision in history]
    return max(standing, key=lambda decision: (decision.verdict == "exclude", decision.id), default=None)


def to_undo(history: Sequence[Decision], of_person: Sequence[Decision]) -> Decision | None:
    """The one decision that an undo takes back."""
    return in_force(history, of_person) or max(history, key=lambda decision: decision.id, default=None)


def used_files(about: Basis) -> list[Download]:
    """The files of the wear that a decision was about."""
    return [file for file in about.files if file.sha256 in about.used]


def _is_dated(file: Download) -> bool:
    """Whether it has a start and a later end, which a start that never came or a reset clock does not give."""
    return file.start_s is not None and file.end_s is not None and file.end_s > file.start_s


def is_same_wear(file: Download, seen: Download) -> bool:
    """Whether it is that file, or another download or export of the same recording."""
    if file == seen or (file.sha256 and file.sha256 == seen.sha256):
        return True
    if file.start_s is None or seen.start_s is None:
        return False
    if file.serial and seen.serial and file.serial != seen.serial:
        return False
    # A test run may end minutes before the real wear begins.
    overlaps = file.start_s < (seen.end_s or 0) and seen.start_s < (file.end_s or 0)
    return file.start_s == seen.start_s or (overlaps and abs(file.start_s - seen.start_s) <= SAME_DOWNLOAD_S)


def is_later_wear(file: Download, about: Basis) -> bool:
    """Whether it began after all that the reviewer saw. A longer download or another export of those did not."""
    for seen in about.files:
        if is_same_wear(file, seen):
            return False
        if file.start_s is not None and seen.start_s is not None:
            halfway_s = (seen.start_s + (seen.end_s or seen.start_s)) // 2
            if file.start_s == seen.start_s or (_is_dated(seen) and file.start_s <= halfway_s):
                return False
    return True


def _is_about(decision: Decision, file: Download) -> bool:
    return any(is_same_wear(file, seen) for seen in used_files(decision.about))


def rejection_of(file: Download, history: Sequence[Decision], of_person: Sequence[Decision]) -> Decision | None:
    """The request for a re-wear that keeps this file from counting, unless its very wear was accepted afterwards.

    A request rejects all that its visit had by then. The wear that it was about stays rejected in any other visit.
    """
    for decision in sorted(of_person, key=lambda decision: decision.id, reverse=True):
        if decision.verdict == "accept" and _is_about(decision, file):
            return None
        if decision.verdict == "rewear":
            was_there = decision in history and not is_later_wear(file, decision.about)
            if was_there or _is_about(decision, file):
                return decision
    return None
