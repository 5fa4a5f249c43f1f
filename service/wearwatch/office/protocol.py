"""Changing `study.toml` from the dashboard. A change is drafted first, so that its effect can be shown."""

import math
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from wearwatch.alerts.sending import Sender
from wearwatch.store.folder import settings_edit, settings_file
from wearwatch.store.folder.settings_file import FILE_NAME, Entry
from wearwatch.store.study import Study
from wearwatch.text.decoding import clean
from wearwatch.text.wording import shown
from wearwatch_schemas.cut_points import checked_cut_points
from wearwatch_schemas.errors import NotFound, Outdated, SettingsError, WearwatchError
from wearwatch_schemas.flags import GROUP_OF
from wearwatch_schemas.protocol import Protocol
from wearwatch_schemas.settings import Route, Settings

# These are about the machine, and an account must not be able to reach other folders or networks by them.
NOT_FROM_PAGE = ("intake", "dashboard", "backup.folder", "simulated")
WITH_OWN_PAGE = ("redcap",)
MAIL_EXAMPLE = "mailtos://USER:PASSWORD@example.org?to=team@example.org"


@dataclass(frozen=True, repr=False)
class Draft:
    """Both texts may hold secrets."""

    old_text: str
    new_text: str
    settings: Settings
    changes: list[str]


def with_rule(protocol: Protocol, rule: str) -> Protocol:
    return protocol.model_copy(update={"window": protocol.window.model_copy(update={"rule": rule})})


def editable(settings: Settings) -> dict[str, Entry]:
    """By their names with the section, as in `validity.days`."""
    entries = {f"{entry.section}.{entry.key}".lstrip("."): entry for entry in settings_file.entries(settings)}
    left_out = {*NOT_FROM_PAGE, *WITH_OWN_PAGE}
    return {name: entry for name, entry in entries.items() if left_out.isdisjoint((name, entry.section))}


def as_typed(value: Any) -> str:
    if isinstance(value, tuple):
        # A part of the day can have commas of its own.
        return ("; " if any(" " in str(part) for part in value) else ", ").join(map(str, value))
    return value if isinstance(value, str) else settings_file.toml_value(value)


def _cut_points(name: str, typed: str) -> str | list[float]:
    try:
        chosen = checked_cut_points(typed)
    except ValueError as error:
        raise SettingsError(f"`{name}`: {error}.") from error
    return chosen if isinstance(chosen, str) else list(chosen)


def _number(name: str, typed: str) -> float:
    with suppress(ValueError):
        if math.isfinite(number := float(typed)):
            return number
    raise SettingsError(f"`{name}`: {shown(typed)} is not a number; write it as in 7 or 0.5.")


def _whole_numbers(name: str, typed: str) -> list[int]:
    try:
        return [int(part) for part in typed.replace(",", " ").replace(";", " ").split()]
    except ValueError as error:
        raise SettingsError(f"`{name}`: {shown(typed)} should be whole numbers, as in 3 or 0, 7, 14.") from error


def _value(name: str, typed: str, entry: Entry) -> Any:
    if entry.key == "bad_firmware":
        return typed.replace(",", " ").replace(";", " ").split()
    if entry.key == "day_parts":
        return [part.strip() for part in typed.split(";") if part.strip()]
    if entry.key.endswith("cut_points"):
        return _cut_points(name, typed)
    if isinstance(entry.value, str):
        return typed
    if isinstance(entry.value, bool):
        return typed == "true"
    return _whole_numbers(name, typed) if isinstance(entry.value, tuple) else _number(name, typed)


def _text_in_force(study: Study) -> str:
    """Anything else that the file would change has not been shown to anyone."""
    if study.settings_from(text := study.file_text()) != study.settings:
        raise WearwatchError(f"{FILE_NAME} has just been changed; open the page again.")
    return text


def _draft(study: Study, old_text: str, new_text: str) -> Draft:
    new = study.settings_from(new_text)
    return Draft(old_text, new_text, new, settings_file.differences(study.settings, new))


def draft_settings(study: Study, typed: Mapping[str, str]) -> Draft:
    """`typed` holds only what was changed, by name; `severity.CODE` is empty for a flag's own severity."""
    text = old_text = _text_in_force(study)
    entries = editable(study.settings)
    for name, own in typed.items():
        section, _, key = name.rpartition(".")
        if name in entries:
            text = settings_edit.with_setting(text, section, key, _value(name, clean(own), entries[name]))
        elif section == "severity" and key in GROUP_OF:
            text = settings_edit.with_setting(text, section, key, own or None)
        else:
            raise WearwatchError(f"{shown(name)} cannot be set here.")
    return _draft(study, old_text, text)


def save(study: Study, draft: Draft, who: str) -> None:
    with study.transaction():
        if study.file_text() != draft.old_text:
            raise Outdated(["The settings were changed by someone else. Make your change again."], [])
        study.write_settings(draft.new_text, who)


def set_window_rule(study: Study, rule: str, who: str) -> None:
    save(study, draft_settings(study, {"window.rule": rule}), who)


def route_to_replace(settings: Settings, name: str, is_new: bool) -> Route | None:
    """The route of this name, or None for a new one, whose name has to be free."""
    route = next((own for own in settings.alerts.routes if own.name == name), None)
    if route and is_new:
        raise WearwatchError(f"There is already a route {shown(name)}. Choose another name.")
    if not route and not is_new:
        raise NotFound(f"There is no route {shown(name)}.")
    return route


def set_route(study: Study, name: str, values: dict[str, Any] | None, is_new: bool, who: str) -> None:
    """None removes it. A route keeps its address unless `values` has another."""
    text, name = _text_in_force(study), clean(name) if is_new else name
    old = route_to_replace(study.settings, name, is_new)
    address = (values or {}).get("url", "")
    if "${" in address:
        # It would send the variable's secret to whatever server the address names.
        raise WearwatchError(f"An address with a variable can only be set in {FILE_NAME} itself.")
    draft = _draft(study, text, settings_edit.with_route(text, name, values))
    if address and any(Sender(route).problem for route in draft.settings.alerts.routes if route.name == name):
        raise WearwatchError(f"That is no address that alerts can be sent to. One for email looks like {MAIL_EXAMPLE}.")
    with study.transaction():
        if old and address and address != old.url.get_secret_value():
            study.audit(who, "change settings", detail=f"alerts.routes.{name}: another address")
        save(study, draft, who)
