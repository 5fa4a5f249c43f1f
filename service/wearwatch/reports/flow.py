"""The participant flow, with the reason for each loss."""

from typing import Any, NamedTuple

from wearwatch.exports.columns import integer, text
from wearwatch.reports.tables import ResultTable
from wearwatch.store.results import cohort as stored
from wearwatch.store.study import Study
from wearwatch.text.wording import counted

CAUSES = {
    "awaited": "device not sent or not due back yet",
    "received": "device back, but not downloaded yet",
    "processing": "file being processed",
    "held": "waiting for the answer to a question",
    "overdue": "device overdue",
    "roster": "excluded in the roster",
    "withdrawn": "withdrew",
    "review_again": "data changed after a decision",
    "counted_twice": "same days as another visit",
    "far_apart": "wears months apart",
    "reviewer": "a reviewer's decision",
    "few_days": "barely enough valid days",
    "doubtful_days": "days in doubt",
    "too_few_days": "too few valid days",
    "no_weekend_day": "no valid weekend day",
    "incomplete_cycle": "incomplete 24-hour cycle",
    "too_short": "recording too short",
    "unreadable": "file unreadable",
    "cut_off": "file may be incomplete",
    "id_mismatch": "ID in doubt",
}


class Step(NamedTuple):
    """`number` visits remain after `losses`, which are (reason, how many visits). They are those of `people`."""

    title: str
    number: int
    losses: list[tuple[str, int]]
    people: int

    @property
    def people_and_visits(self) -> str:
        return f"{self.people:,} {'person' if self.people == 1 else 'people'}, {counted(self.number, 'visit')}"


def _lost_at(group: stored.Outcome) -> str:
    """The step that these visits do not reach. A device that came back stays returned while another is out."""
    if group.status == "valid":
        return ""
    if group.status == "excluded":
        return "Not excluded"
    return "Valid" if group.has_device_back else "Device returned"


def _reason(group: stored.Outcome) -> str:
    if group.has_device_back and group.status in ("expected", "overdue") and group.cause != "held":
        return "another device is out" if group.status == "expected" else "another device is overdue"
    reason = CAUSES.get(group.cause, group.cause.replace("_", " "))
    return f"{reason} (in review)" if group.status == "needs_review" else reason


def participant_flow(study: Study) -> list[Step]:
    """The steps from enrolled to valid. A person reaches a step if any of their visits does."""
    groups, people = stored.outcomes(study), stored.count_people(study)
    left = sum(group.visits for group in groups)
    steps = [Step("Enrolled", left, [], people.enrolled)]
    later_steps = {"Not excluded": people.not_excluded, "Device returned": people.returned, "Valid": people.valid}
    for title, reached in later_steps.items():
        losses: dict[str, int] = {}
        for group in groups:
            if _lost_at(group) == title:
                reason = _reason(group)
                losses[reason] = losses.get(reason, 0) + group.visits
        left -= sum(losses.values())
        if losses or title != "Not excluded":
            steps.append(Step(title, left, sorted(losses.items(), key=lambda loss: (-loss[1], loss[0])), reached))
    return steps


def flow_table(study: Study) -> ResultTable:
    """Each step, after a row for each reason why visits did not reach it."""
    rows: list[tuple[Any, ...]] = []
    for step in participant_flow(study):
        rows += [(step.title, reason, None, None, visits) for reason, visits in step.losses]
        rows.append((step.title, "", step.people, step.number, None))
    columns = [text("step", "Step"), text("reason", "Why visits were lost before this step")]
    columns += [integer(name, "", name.replace("_", " ").capitalize()) for name in ("people", "visits", "visits_lost")]
    return ResultTable("flow", "Participant flow", columns, rows)
