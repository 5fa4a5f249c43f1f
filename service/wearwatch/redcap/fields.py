"""What can be taken from REDCap or written to it, and whether the chosen fields will do."""

from collections import Counter
from collections.abc import Iterator

from wearwatch.redcap.project import EVENT, GROUP, Field, Project
from wearwatch.sheets import diary_headings, roster
from wearwatch.text.decoding import column_key
from wearwatch.text.wording import named, shown, status_name
from wearwatch_schemas.people import PARTICIPANT_STATUSES
from wearwatch_schemas.redcap import FieldMap

ROSTER = {holds: label for holds, label in roster.VOCABULARY.labels.items() if holds != "participant"}
DAYS = ("evening_date", "morning_date", "calendar_date")
# In this order, as the diary's reader takes an end that stands before its start for another layout.
TIMES = (
    "bed_start", "sleep_start", "sleep_end", "bed_end", "wear_start", "wear_end", "nonwear_start", "nonwear_end",
    "nap_start", "nap_end", "start", "end",
)  # fmt: skip
DIARY = {holds: diary_headings.VOCABULARY.labels[holds] for holds in (*DAYS, *TIMES, "event", "reason")}
STATUSES = {"status": "Status", "valid_days": "Valid days", "returned": "Date of the download"}
READABLE_TYPES = ("text", "notes", "radio", "dropdown", "checkbox", "yesno", "truefalse", "calc", "slider")


def is_readable(field: Field) -> bool:
    return field.type in READABLE_TYPES and not field.is_identifier


def status_codes(field: Field) -> dict[str, str]:
    """What to write for each status: in a list of choices its code, and otherwise its name."""
    if not field.choices:
        return {status: status_name(status) for status in PARTICIPANT_STATUSES}
    codes = {column_key(label): code for code, label in field.choices.items()}
    return {status: codes[column_key(status)] for status in PARTICIPANT_STATUSES if column_key(status) in codes}


def can_take(field: Field, holds: str) -> bool:
    """Whether the field can store every value of this kind."""
    if field.is_identifier:
        return False
    if holds == "status" and field.type in ("radio", "dropdown"):
        return len(status_codes(field)) == len(PARTICIPANT_STATUSES)
    fitting = {"status": (), "valid_days": ("integer", "number"), "returned": ("date_ymd", "date_dmy", "date_mdy")}
    return field.type == "text" and field.validation in ("", *fitting[holds])


def _unreadable(project: Project, name: str) -> Iterator[str]:
    if name == EVENT and not project.events:
        yield "The project has no events, so choose another field for the visit."
    elif name in (EVENT, GROUP):
        return
    elif not (field := project.fields.get(name)):
        yield f"The project has no field {shown(name)}. It may have been renamed; choose the fields again."
    elif field.is_identifier:
        yield (
            f"REDCap marks {shown(name)} as an identifier or as contact details, and wearwatch stores none of those. "
            "Choose another field, or have the mark removed if it is wrong."
        )
    elif not is_readable(field):
        yield f"{shown(name)} is a field of the type {field.type}, which cannot be read. Choose another."


def _chosen_twice(chosen: dict[str, str], labels: dict[str, str]) -> Iterator[str]:
    for name, count in Counter(chosen.values()).items():
        if count > 1:
            both = " and for ".join(shown(labels[holds]) for holds, own in chosen.items() if own == name)
            yield f"{shown(name)} is chosen for {both}. Choose it for one of them."


def _of_diary_day(project: Project, day: dict[str, str]) -> Iterator[str]:
    yield from _chosen_twice(day, DIARY)
    times = [holds for holds in TIMES if holds in day]
    ends = {holds.replace("bed_", "sleep_") for holds in times}
    for holds in times:
        other = holds.replace("start", "end") if holds.endswith("start") else holds.replace("end", "start")
        if other.replace("bed_", "sleep_") not in ends:
            yield f"The diary has {shown(DIARY[holds])}, so it also needs {shown(DIARY[other])}."
    if not times:
        yield 'The diary needs a start and an end, such as "In bed" and "Out of bed".'
    if ("event" in day) != ("start" in day) or ("start" in day and len(times) > 2):
        yield 'In the diary, choose "Event" with its start and its end, or else times such as "In bed", but not both.'
    dates = [holds for holds in DAYS if holds in day]
    starts = [project.fields.get(day[holds]) for holds in times if holds.endswith("start")]
    if len(dates) > 1:
        yield "Choose only one of the diary's three dates."
    if not dates and any(field and not field.validation.startswith("date") for field in starts):
        yield "The diary's times have no dates. Choose its date field in one of the first three lists."


def reading_problems(project: Project, fields: FieldMap) -> list[str]:
    problems = [problem for name in fields.read_fields for problem in _unreadable(project, name)]
    problems += _chosen_twice(fields.roster, ROSTER)
    problems += [problem for day in fields.diary for problem in _of_diary_day(project, day)]
    return list(dict.fromkeys(problems))


def writing_problems(project: Project, fields: FieldMap) -> list[str]:
    problems = list(_chosen_twice(fields.statuses, STATUSES))
    for holds, name in fields.statuses.items():
        if not (field := project.fields.get(name)):
            problems.append(f"The project has no field {shown(name)}. It may have been renamed; choose it again.")
        elif name in (project.record_field, *fields.read_fields):
            problems.append(f"{shown(name)} is read from REDCap, so it cannot be written to. Add a field for that.")
        elif not can_take(field, holds):
            statuses = named([status_name(own) for own in PARTICIPANT_STATUSES])
            or_a_list = f", or a list with the choices {statuses}" if holds == "status" else ""
            problems.append(
                f"{shown(name)} cannot take {shown(STATUSES[holds])}. Choose a plain text box that is no "
                f"identifier{or_a_list}."
            )
    return problems
