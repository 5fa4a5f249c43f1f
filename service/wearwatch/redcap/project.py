"""How a REDCap project is built: its fields, their choices, and its events."""

import html
import re
from dataclasses import dataclass

from wearwatch.redcap import api
from wearwatch.redcap.api import RedcapError
from wearwatch.text.decoding import clean
from wearwatch_schemas.settings import RedcapSettings

# Columns that REDCap adds to its records.
EVENT, GROUP = "redcap_event_name", "redcap_data_access_group"
INSTRUMENT, INSTANCE = "redcap_repeat_instrument", "redcap_repeat_instance"
FIXED_CHOICES = {"yesno": {"1": "Yes", "0": "No"}, "truefalse": {"1": "True", "0": "False"}}
CONTACT_DETAILS = ("email", "phone", "zipcode", "postalcode", "ssn", "mrn")


@dataclass(frozen=True)
class Field:
    name: str
    form: str
    label: str
    # Such as "text" or "radio", and what a text has to be, such as "date_dmy".
    type: str
    validation: str
    # The labels by their codes.
    choices: dict[str, str]
    is_identifier: bool

    @property
    def tick_columns(self) -> dict[str, str]:
        """A checkbox comes as one column for each choice. These are the labels by column."""
        return {f"{self.name}___{re.sub(r'[^a-z0-9]', '_', code.lower())}": own for code, own in self.choices.items()}

    @property
    def columns(self) -> list[str]:
        return list(self.tick_columns) if self.type == "checkbox" else [self.name]


@dataclass(frozen=True)
class Project:
    id: str
    title: str
    fields: dict[str, Field]
    # The labels by their unique names; empty unless the project is longitudinal.
    events: dict[str, str]
    missing_codes: frozenset[str]

    @property
    def record_field(self) -> str:
        return next(iter(self.fields))

    def text_in(self, row: dict[str, str], name: str) -> str:
        """The field's value as a person sees it in REDCap. Raises ValueError for a code that has no label."""
        if name in (EVENT, GROUP):
            return row.get(name, "")
        field = self.fields[name]
        if field.type == "checkbox":
            return ", ".join(label for column, label in field.tick_columns.items() if row.get(column) == "1")
        value = clean(row.get(name, ""))
        if not value or value in self.missing_codes:
            return ""
        if field.choices and value not in field.choices:
            raise ValueError(f"{name} has the code {value[:40]}, which is no longer one of its choices")
        return field.choices.get(value, value)


def _plain(label: str) -> str:
    return clean(html.unescape(re.sub(r"</?[a-zA-Z][^>]*>", " ", label)))


def _choices(text: str) -> dict[str, str]:
    """From "1, Female | 2, Male"."""
    pairs = (choice.partition(",") for choice in text.split("|") if choice.strip())
    return {code.strip(): _plain(label) or code.strip() for code, _, label in pairs}


def _field(row: dict[str, str]) -> Field:
    kind, validation = row.get("field_type", ""), row.get("text_validation_type_or_show_slider_number", "")
    has_choices = kind in ("radio", "dropdown", "checkbox")
    return Field(
        name=row["field_name"],
        form=row.get("form_name", ""),
        label=_plain(row.get("field_label", "")),
        type=kind,
        validation=validation,
        choices=_choices(row.get("select_choices_or_calculations", "")) if has_choices else FIXED_CHOICES.get(kind, {}),
        is_identifier=row.get("identifier", "").lower() == "y" or validation.startswith(CONTACT_DETAILS),
    )


def load(settings: RedcapSettings) -> Project:
    """This asks for nothing about participants."""
    about = api.call(settings, "project")
    if not isinstance(about, dict) or "project_id" not in about:
        raise RedcapError(f"The answer does not describe a REDCap project. {api.CHECK_THE_ADDRESS}")
    fields = [_field(row) for row in api.table(settings, "metadata") if row.get("field_name")]
    if not fields:
        raise RedcapError("REDCap lists no fields for this project. Ask the project's owner about the token's rights.")
    events = api.table(settings, "event") if str(about.get("is_longitudinal")) == "1" else []
    return Project(
        id=str(about["project_id"]),
        title=_plain(str(about.get("project_title", ""))),
        fields={field.name: field for field in fields},
        events={row.get("unique_event_name", ""): _plain(row.get("event_name", "")) for row in events},
        missing_codes=frozenset(_choices(str(about.get("missing_data_codes") or ""))),
    )
