"""Fetching a project's records, and telling whose each is."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from wearwatch.redcap import api
from wearwatch.redcap.api import RedcapError, Table
from wearwatch.redcap.project import EVENT, GROUP, Project
from wearwatch.text import ids
from wearwatch.text.wording import named, shown
from wearwatch_schemas.settings import RedcapSettings


class Record(NamedTuple):
    """`rows` has one for each event, and one for each instance of a repeating form."""

    name: str
    # Empty if the record has no ID yet.
    participant: str
    rows: Table
    # Why it is nobody's, though it has an ID.
    doubt: str = ""


def _check_is_whole(project: Project, names: list[str], first_row: dict[str, str]) -> None:
    """REDCap silently leaves out what the token's owner may not export, which would look like cleared values."""
    if GROUP in names and GROUP not in first_row:
        raise RedcapError(
            "REDCap gave no data access groups. The project has none, or the token's owner is in one. Choose another "
            "field for the site, or use the token of someone who is in no group."
        )
    fields = [project.fields[name] for name in names if name in project.fields]
    if withheld := [shown(field.name) for field in fields if not all(own in first_row for own in field.columns)]:
        raise RedcapError(
            f"REDCap left out {named(withheld)}. Ask the project's owner to give the token's owner the export right "
            "Remove All Identifier Fields for those forms; De-Identified also removes dates and free text."
        )


def _rows(settings: RedcapSettings, project: Project, names: list[str]) -> Table:
    # The record's own field is always named, since an empty list would ask for every field.
    names = list(dict.fromkeys([project.record_field, *names]))
    asked = {f"fields[{i}]": name for i, name in enumerate(name for name in names if name not in (EVENT, GROUP))}
    with_groups = "true" if GROUP in names else "false"
    rows = api.table(settings, "record", type="flat", rawOrLabel="raw", exportDataAccessGroups=with_groups, **asked)
    if rows:
        _check_is_whole(project, names, rows[0])
    return rows


def _record(project: Project, name: str, rows: Table, id_field: str) -> Record:
    """An ID other than the record's own is filled in for one event only."""
    given = (ids.normalized(row.get(id_field, "")) for row in rows)
    found = {ids.key_of(own): own for own in given if own and own not in project.missing_codes}
    if len(found) > 1:
        both = " and ".join(map(shown, found.values()))
        return Record(name, next(iter(found.values())), rows, f"one record has the IDs {both}")
    return Record(name, next(iter(found.values()), ""), rows)


def fetch(settings: RedcapSettings, project: Project, id_field: str, names: Iterable[str]) -> list[Record]:
    """Only these fields are asked for."""
    by_name: dict[str, Table] = defaultdict(list)
    for row in _rows(settings, project, [id_field, *names]):
        by_name[row.get(project.record_field, "")].append(row)
    records = [_record(project, name, rows, id_field) for name, rows in by_name.items() if name]
    bearers = Counter(ids.key_of(record.participant) for record in records if record.participant)
    return [
        record._replace(doubt=f"several records have the ID {shown(record.participant)}")
        if bearers[ids.key_of(record.participant)] > 1
        else record
        for record in records
    ]
