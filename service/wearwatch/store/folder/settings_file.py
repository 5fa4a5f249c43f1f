"""Reading and writing `study.toml`."""

import difflib
import json
import re
import tomllib
from collections.abc import Iterator
from functools import lru_cache
from typing import Any, NamedTuple

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from wearwatch.text.decoding import decode_typed
from wearwatch_schemas import limits
from wearwatch_schemas.errors import SettingsError, UnreadableFile
from wearwatch_schemas.protocol import EARLIER_DEFAULTS, Protocol
from wearwatch_schemas.settings import Route, Settings

FILE_NAME = "study.toml"
ROUTE_EXAMPLE = """\
# [[alerts.routes]]
# name = "coordinators"
# url = "mailtos://wearwatch:${SMTP_PASSWORD}@example.org?smtp=mail.example.org&to=team@example.org"
# severity = "warning"
# sites = []
"""


class Entry(NamedTuple):
    section: str
    key: str
    value: Any
    description: str


def entries(settings: BaseModel, section: str = "") -> Iterator[Entry]:
    """Every single-valued setting, top-level keys first."""
    fields = {name: (getattr(settings, name), field) for name, field in type(settings).model_fields.items()}
    for name, (value, field) in fields.items():
        if not isinstance(value, BaseModel | dict) and name != "routes":
            yield Entry(section, name, value, field.description or "")
    for name, (value, _) in fields.items():
        if isinstance(value, BaseModel):
            yield from entries(value, name)


def toml_value(value: Any) -> str:
    return json.dumps(int(value) if isinstance(value, float) and value.is_integer() else value, ensure_ascii=False)


def new_text(given: dict[str, Any]) -> str:
    """A commented file in which only `given` is set, so that changing `preset` changes the rest."""
    settings = validated(given)
    section = ""
    lines = [
        "# Settings of this study. They take effect when the file is saved, also while wearwatch runs.",
        '# A line that starts with "# key =" shows the value of the preset; remove the "#" to change it.',
    ]
    for entry in entries(settings):
        if entry.section != section:
            if section == "alerts":
                lines += ["", ROUTE_EXAMPLE.rstrip()]
            section = entry.section
            lines += ["", f"[{section}]", f"## {getattr(settings, section).__doc__}"]
        is_set = entry.key in (given.get(section, {}) if section else given)
        lines += ["", f"## {entry.description}", f"{'' if is_set else '# '}{entry.key} = {toml_value(entry.value)}"]
    lines += ["", "[severity]", f"## {Settings.model_fields['severity'].description}", '# clipping = "error"']
    lines += [f"{code} = {toml_value(severity)}" for code, severity in given.get("severity", {}).items()]
    for route in given.get("alerts", {}).get("routes", ()):
        lines += ["", "[[alerts.routes]]", *(f"{key} = {toml_value(value)}" for key, value in route.items())]
    return "\n".join(lines) + "\n"


def text_of(content: bytes) -> str:
    """The file as TOML wants it, whichever editor saved it."""
    if len(content) > limits.MAX_HEADER_BYTES:
        raise SettingsError(f"{FILE_NAME} is over the limit of {limits.MAX_HEADER_BYTES >> 20} MiB.")
    try:
        text = decode_typed(content).text
    except UnreadableFile as error:
        raise SettingsError(f"{FILE_NAME}: {error}.") from error
    text = re.sub(r"\r\n?", "\n", text).replace("\u00a0", " ")
    # A word processor curls quotation marks, and text from a chat comes between code fences.
    text = re.sub(r"(?m)(=\s*)[“„](.*)[”“](\s*)$", r'\1"\2"\3', text)
    return re.sub(r"(?m)^```\w*$", "", text)


def _explain(error: ErrorDetails) -> str:
    """One of pydantic's errors in plain words. It never quotes the value, which may be a password."""
    key = ".".join(str(part + 1 if isinstance(part, int) else part) for part in error["loc"])
    if error["type"] == "extra_forbidden":
        known = [f"{e.section}.{e.key}".lstrip(".") for e in entries(Settings(timezone="UTC"))]
        known += [*Settings.model_fields, *(f"alerts.routes.{name}" for name in Route.model_fields)]
        close = [name for name in known if name.endswith(f".{error['loc'][-1]}") or name == error["loc"][-1]]
        close = close or difflib.get_close_matches(key, known, 1)
        return f"`{key}` is not a setting" + (f" (did you mean `{close[0]}`?)" if close else "")
    if key == "alerts.dashboard_url":
        return f"`{key}` should be an address such as https://wearwatch.example.org"
    if key == "reminders.person_link":
        return f"`{key}` should be an address such as https://contacts.example.org/person?id={{id}}"
    if error["type"] == "missing":
        return f"`{key}` is missing"
    return f"`{key}`: " + error["msg"].removeprefix("Value error, ").replace("Input should", "should")


def validated(given: dict[str, Any]) -> Settings:
    try:
        return Settings.model_validate(given)
    except ValidationError as error:
        raise SettingsError(f"{FILE_NAME}: {'; '.join(map(_explain, error.errors()))}.") from None


def _with_mailed_rule(given: dict[str, Any], rule: str) -> dict[str, Any]:
    """Make this the window rule of a study with the preset `mailed` that names none."""
    window = given.get("window", {})
    is_mailed = str(given.get("preset", "mailed")).strip().lower() == "mailed"
    if not (rule and is_mailed and isinstance(window, dict)):
        return given
    return given | {"window": {"rule": rule} | window}


def _with_kept_defaults(given: dict[str, Any], kept: str) -> dict[str, Any]:
    """Give the settings named in `kept` their earlier defaults, unless they are set."""
    for section, _, key in (name.partition(".") for name in kept.split()):
        if isinstance(own := given.get(section, {}), dict):
            given = given | {section: {key: EARLIER_DEFAULTS[section][key]} | own}
    return given


def differences(old: Protocol, new: Protocol) -> list[str]:
    """Each setting that differs, with both values. Alert routes go by name, because their addresses are secret."""

    def values(settings: Protocol) -> dict[str, Any]:
        named = {f"{entry.section}.{entry.key}".lstrip("."): entry.value for entry in entries(settings)}
        named |= {f"severity.{code}": severity for code, severity in settings.severity.items()}
        for route in settings.alerts.routes if isinstance(settings, Settings) else ():
            named[f"alerts.routes.{route.name}"] = [route.severity, *route.sites, *filter(None, [route.progress])]
        return {name: toml_value(value) for name, value in named.items()}

    before, after = values(old), values(new)
    return [
        f"{name}: from {before.get(name, 'not set')} to {after.get(name, 'not set')}"
        for name in before | after
        if before.get(name) != after.get(name)
    ]


def against_preset(settings: Settings) -> list[str]:
    """Each setting of the protocol that is not the preset's, with both values."""
    usual = validated({"preset": settings.preset, "timezone": settings.timezone}).protocol
    return [
        f"{own.section}.{own.key} is {toml_value(own.value)}, where the preset has {toml_value(other.value)}"
        for own, other in zip(entries(settings.protocol), entries(usual), strict=True)
        if own.value != other.value and own.section
    ]


def shown_mailed_rule(text: str) -> str:
    """The rule that a file made under the preset `mailed` shows as that preset's, if it is no longer so."""
    return "opach" if parse(text).preset == "mailed" and re.search(r'(?m)^# rule = "opach"$', text) else ""


def unknown_to_its_writer(text: str) -> str:
    """The settings with earlier defaults that did not exist yet when wearwatch wrote this file."""
    is_generated = "# clipped_share = " in text
    names = (f"{section}.{key}" for section, keys in EARLIER_DEFAULTS.items() for key in keys if key not in text)
    return " ".join(names) if is_generated else ""


@lru_cache(maxsize=4)
def parse(text: str, mailed_rule: str = "", kept_defaults: str = "") -> Settings:
    """The settings in a file's text. A study keeps what held when it began, unless its file says otherwise.

    `mailed_rule` is the window rule that the preset `mailed` had then, if it has changed. `kept_defaults` names the
    settings that did not exist then, such as "sleep.from_counts".
    """
    try:
        return validated(_with_kept_defaults(_with_mailed_rule(tomllib.loads(text), mailed_rule), kept_defaults))
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        number = re.search(r"line (\d+)", str(error))
        line = text.split("\n")[int(number[1]) - 1] if number else text.rstrip().rpartition("\n")[2]
        key = re.match(r"\s*([\w.]+)\s*=", line)
        hint = " Put a path with backslashes in single quotes." if "\\" in line else ""
        where = f"`{key[1]}`: " if key else ""
        raise SettingsError(f"{FILE_NAME}: {where}{error}.{hint}") from None
