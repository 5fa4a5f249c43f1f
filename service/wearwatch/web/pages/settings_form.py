"""The fields of the settings page, one for each setting; and its errors and changes in the page's own words."""

import re
from collections.abc import Mapping
from typing import Any, Literal, NamedTuple, get_args, get_origin

from wearwatch.office.protocol import as_typed, editable
from wearwatch.store.folder.settings_file import FILE_NAME, Entry
from wearwatch.text.clock import zone_names
from wearwatch.web.pages.setting_questions import QUESTION_OF, QUESTIONS, SECTION_TITLES, Question
from wearwatch_schemas.protocol import WEARERS_ZONE
from wearwatch_schemas.settings import Settings

# A list's item is named by its position, as in `reminders.wear_days.2`.
COMPLAINT_START = re.compile(r"(?:^|; )`([a-z_.]+?)(?:\.\d+)?`:? ")
PLAINER = {
    "a valid integer, got a number with a fractional part": "a whole number",
    "greater than or equal to": "at least",
    "less than or equal to": "at most",
    "greater than": "more than",
}


class Field(NamedTuple):
    """`stored` is the value in force, and `value` what the field shows."""

    name: str
    question: Question
    stored: str
    value: str
    choices: Mapping[str, str]
    complaint: str


def _choices(settings: Settings, entry: Entry) -> dict[str, str]:
    section = getattr(settings, entry.section) if entry.section else settings
    kind = type(section).model_fields[entry.key].annotation
    if entry.key == "timezone":
        special = {"": "The site's or the study's", WEARERS_ZONE: "Each wearer's"} if entry.section else {}
        return special | {name: name for name in (entry.value, *zone_names()) if name not in special}
    if kind is bool:
        return {"true": "Yes", "false": "No"}
    return {as_typed(value): as_typed(value) for value in get_args(kind)} if get_origin(kind) is Literal else {}


def _complaints(error: str) -> dict[str, str]:
    """What a refusal says about each setting, by its name."""
    _, *parts = COMPLAINT_START.split(error.removeprefix(f"{FILE_NAME}: "))
    complaints = {}
    for name, text in zip(parts[::2], parts[1::2], strict=True):
        for phrase, plainer in PLAINER.items():
            text = text.replace(phrase, plainer)
        complaints[name] = re.sub(r"^should", "This should", text).rstrip(".") + "."
    return complaints


def settings_form(settings: Settings, typed: Mapping[str, str], error: str) -> dict[str, Any]:
    """For the template: the coordinator's fields by anchor, the experts' by section, and any other error."""
    entries, complaints = editable(settings), _complaints(error)

    def field(name: str) -> Field:
        entry = entries[name]
        question, stored = QUESTION_OF.get(name, Question(entry.description)), as_typed(entry.value)
        choices = question.choices or _choices(settings, entry)
        return Field(name, question, stored, typed.get(name, stored), choices, complaints.get(name, ""))

    for_experts: dict[str, list[Field]] = {}
    for name, entry in entries.items():
        if name not in QUESTION_OF:
            for_experts.setdefault(entry.section, []).append(field(name))
    is_beside_fields = complaints and complaints.keys() <= entries.keys()
    return {
        "asked": {anchor: list(map(field, questions)) for anchor, questions in QUESTIONS.items()},
        "for_experts": for_experts,
        "titles": SECTION_TITLES,
        "typed": typed,
        "error": "Nothing was changed. Correct what is marked below." if is_beside_fields else error,
    }


def _answer(question: Question, entry: Entry) -> str:
    if not (text := as_typed(entry.value)):
        return "not set"
    return question.choices[text] if question.choices else text


def changes_in_words(changes: list[str], old: Settings, new: Settings) -> list[str]:
    """`changes` are as the audit trail has them. Those to an expert's key stay so."""
    before, after, lines = editable(old), editable(new), []
    for change in changes:
        name = change.partition(":")[0]
        if question := QUESTION_OF.get(name):
            unit = f" ({question.unit})" if question.unit else ""
            change = f"{question.text} From {_answer(question, before[name])} to {_answer(question, after[name])}{unit}"
        lines.append(change)
    return lines
