"""The participant flow, with the reason for each loss."""

from typing import NamedTuple

from wearwatch.store import cohort as stored
from wearwatch.store.study import Study

CAUSES = {
    "awaited": "device not due back yet",
    "processing": "file being processed",
    "overdue": "device overdue",
    "roster": "excluded in the roster",
    "reviewer": "a reviewer's decision",
    "few_days": "barely enough valid days",
    "doubtful_days": "days in doubt",
    "too_few_days": "too few valid days",
    "no_weekend_day": "no valid weekend day",
    "incomplete_cycle": "incomplete 24-hour cycle",
    "too_short": "recording too short",
    "unreadable": "file unreadable",
    "id_mismatch": "ID in doubt",
}


class Step(NamedTuple):
    """`number` remain after `losses`, which are (reason, how many)."""

    title: str
    number: int
    losses: list[tuple[str, int]]


def participant_flow(study: Study) -> list[Step]:
    """One unit is one visit of one participant."""
    groups = stored.outcomes(study)
    left = sum(group.visits for group in groups)
    steps = [Step("Enrolled", left, [])]
    for title, statuses in (
        ("Not excluded", ("excluded",)),
        ("Device returned", ("expected", "overdue")),
        ("Valid", ("needs_rewear", "needs_review")),
    ):
        losses: dict[str, int] = {}
        for status, cause, number in groups:
            if status in statuses:
                reason = CAUSES.get(cause, cause.replace("_", " ")) + " (in review)" * (status == "needs_review")
                losses[reason] = losses.get(reason, 0) + number
        left -= sum(losses.values())
        if losses or title != "Not excluded":
            steps.append(Step(title, left, sorted(losses.items(), key=lambda loss: (-loss[1], loss[0]))))
    return steps
