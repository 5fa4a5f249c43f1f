"""Writing statuses back to REDCap. The first time with a choice of fields, a person sees what would be written."""

from collections import defaultdict
from typing import Any, NamedTuple

from wearwatch.office.import_report import MOST_LISTED, ImportReport
from wearwatch.office.redcap.review import Review, digest_of
from wearwatch.redcap.project import Project
from wearwatch.redcap.writing import Results, Write, WritePlan
from wearwatch.store.records import redcap as stored
from wearwatch.store.records import roster
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch.text.wording import counted, named, shown
from wearwatch_schemas.redcap import FieldMap, Outcome


class Standing(NamedTuple):
    """Each person's results by their ID in REDCap, and the warnings about writing that were accepted."""

    results: dict[str, Results]
    accepted: set[str]


def standing(study: Study, participants: list[str]) -> Standing:
    by_key: dict[str, dict[str, Any]] = defaultdict(dict)
    for result in stored.visit_results(study):
        by_key[result["key"]][result["visit"]] = result
    in_redcap = set(map(ids.key_of, participants))
    results: dict[str, Results] = {}
    for participant in participants:
        key = ids.key_of(participant)
        # "7" stands for "007" only if REDCap does not have both.
        if key not in by_key and (listed := ids.key_of(roster.spelling(study, participant))) not in in_redcap:
            key = listed
        results[participant] = by_key.get(key, {})
    return Standing(results, stored.accepted(study, "statuses"))


def _line(project: Project, write: Write) -> str:
    labels = project.fields[write.field].choices
    old, new = (shown(labels.get(value, value)) if value else "nothing" for value in (write.old, write.new))
    return f"For {write.participant}, visit {write.visit}: {write.field} from {old} to {new}."


def reviewed(project: Project, fields: FieldMap, plan: WritePlan, accepted: set[str]) -> Review:
    lines = [_line(project, write) for write in plan.writes]
    report = ImportReport("", 0, len(lines), rows_changed=len(lines), changes=lines[:MOST_LISTED])
    report.digest = digest_of(plan.writes)
    if unplaced := [f"{participant} (visit {visit})" for participant, visit in sorted(plan.unplaced)]:
        report.notes.append(
            f"These are not written, as REDCap has no row for the visit with that form: {named(unplaced)}."
        )
    review = Review("statuses", report, accepted)
    if plan.writes:
        replaced = sum(bool(write.old) for write in plan.writes)
        loss = f"It would overwrite {counted(replaced, 'value')} in REDCap, which wearwatch cannot undo."
        review.raise_if_first(fields, loss if replaced else "Check that they are the right ones.")
    return review


def outcome(plan: WritePlan, is_waiting: bool) -> tuple[Outcome, str]:
    values = counted(len(plan.writes), "value")
    if is_waiting:
        return "waiting", f"{values} would be written, for the first time to these fields."
    unplaced = f" REDCap has no row for {counted(len(plan.unplaced), 'visit')}." if plan.unplaced else ""
    if plan.writes:
        return "stored", f"{values} written.{unplaced}"
    return "unchanged", f"Nothing to write.{unplaced}"
