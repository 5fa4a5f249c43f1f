"""The form in which REDCap's fields are chosen: a list for each thing, with the fields that could hold it."""

from collections.abc import Callable
from typing import NamedTuple

from starlette.datastructures import FormData

from wearwatch.redcap import fields as known
from wearwatch.redcap.project import EVENT, GROUP, Field, Project
from wearwatch_schemas.redcap import FieldMap

MOST_DAYS = 31
LONGEST_LABEL = 60


class Picker(NamedTuple):
    name: str
    label: str
    chosen: str
    # For each of REDCap's forms, what to show for each field.
    groups: dict[str, dict[str, str]]


class Lists(NamedTuple):
    participant: Picker
    roster: list[Picker]
    # The days that are chosen, and an empty one after them.
    diary: list[list[Picker]]
    statuses: list[Picker]


def _groups(project: Project, fits: Callable[[Field], bool], chosen: str) -> dict[str, dict[str, str]]:
    groups: dict[str, dict[str, str]] = {}
    for field in filter(fits, project.fields.values()):
        form = field.form.replace("_", " ").capitalize()
        groups.setdefault(form, {})[field.name] = f"{field.label[:LONGEST_LABEL]} ({field.name})"
    if chosen not in ("", EVENT, GROUP) and not any(chosen in own for own in groups.values()):
        # Otherwise saving the form would drop it without a word.
        groups["Cannot be used"] = {chosen: chosen}
    return groups


def _is_plain(field: Field) -> bool:
    return known.is_readable(field) and field.type in ("text", "calc")


def lists_for(project: Project, fields: FieldMap) -> Lists:
    own_columns = {"site": {GROUP: "The data access group"}, "visit": {EVENT: "The event"} if project.events else {}}

    def to_read(prefix: str, holds: str, label: str, chosen: str) -> Picker:
        is_time = holds in ("mailed", "due", *known.DAYS, *known.TIMES)
        groups = _groups(project, _is_plain if is_time else known.is_readable, chosen)
        built_in = {"REDCap's own": own_columns[holds]} if own_columns.get(holds) else {}
        return Picker(f"{prefix}.{holds}", label, chosen, built_in | groups)

    def to_write(holds: str, label: str) -> Picker:
        chosen = fields.statuses.get(holds, "")
        groups = _groups(project, lambda own: known.can_take(own, holds) and own.name != project.record_field, chosen)
        return Picker(f"statuses.{holds}", label, chosen, groups)

    id_field = fields.participant or project.record_field
    roster = fields.roster if fields.participant or not project.events else {"visit": EVENT}
    return Lists(
        Picker("participant", "Participant ID", id_field, _groups(project, _is_plain, id_field)),
        [to_read("roster", holds, label, roster.get(holds, "")) for holds, label in known.ROSTER.items()],
        [
            [to_read(f"diary{number}", holds, label, day.get(holds, "")) for holds, label in known.DIARY.items()]
            for number, day in enumerate([*fields.diary, {}][:MOST_DAYS])
        ],
        [to_write(holds, label) for holds, label in known.STATUSES.items()],
    )


def chosen_in(form: FormData) -> FieldMap:
    def chosen(prefix: str, labels: dict[str, str]) -> dict[str, str]:
        return {holds: name for holds in labels if (name := str(form.get(f"{prefix}.{holds}", "")))}

    roster = chosen("roster", known.ROSTER)
    return FieldMap(
        participant=str(form.get("participant", "")),
        # The event is chosen from the start, and alone it does not ask for a roster.
        roster={} if roster == {"visit": EVENT} else roster,
        diary=[day for number in range(MOST_DAYS) if (day := chosen(f"diary{number}", known.DIARY))],
        statuses=chosen("statuses", known.STATUSES),
    )
