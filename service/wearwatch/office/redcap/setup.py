"""Saving the connection to REDCap, and the choice of its fields."""

from typing import Any
from urllib.parse import urlsplit

from pydantic import ValidationError

from wearwatch.office import protocol, signing
from wearwatch.redcap import fields as known
from wearwatch.redcap.project import Project
from wearwatch.store.folder import settings_edit
from wearwatch.store.folder.settings_file import FILE_NAME
from wearwatch.store.records import redcap as stored
from wearwatch.store.study import Study
from wearwatch_schemas.errors import WearwatchError
from wearwatch_schemas.redcap import FieldMap
from wearwatch_schemas.settings import RedcapSettings


class UnfitFields(WearwatchError):
    def __init__(self, problems: list[str]) -> None:
        super().__init__(" ".join(problems))
        self.problems = problems


def _host(url: str) -> str:
    return urlsplit(url).netloc.lower()


def save_connection(study: Study, url: str, token_variable: str, every_minutes: int, who: str) -> None:
    """An empty address ends the link. The chosen fields are kept."""
    url = url.strip()
    # REDCap answers an address without the last slash with a redirect.
    if url.endswith("/api"):
        url += "/"
    values: dict[str, Any] = {"url": url, "token_variable": token_variable.strip(), "every_minutes": every_minutes}
    try:
        RedcapSettings(**values)
    except ValidationError as error:
        causes = "; ".join(found["msg"].removeprefix("Value error, ") for found in error.errors())
        raise WearwatchError(f"Nothing was saved: {causes}.") from None
    known_host = stored.field_map(study).host
    if url and known_host and _host(url) not in (known_host, _host(study.settings.redcap.url)):
        # Otherwise an account could have the token sent to a server of its own.
        raise WearwatchError(
            f"Nothing was saved: the token is for {known_host}. If REDCap has moved to another server, ask whoever "
            f"installed wearwatch to change redcap.url in {FILE_NAME}."
        )
    old_text = text = protocol.draft_settings(study, {}).old_text
    for key, value in values.items():
        if value != getattr(study.settings.redcap, key):
            text = settings_edit.with_setting(text, "redcap", key, value)
    with study.transaction():
        protocol.save(study, protocol.Draft(old_text, text, study.settings_from(text), []), signing.name(who))
        stored.fetch_soon(study)


def _described(fields: FieldMap) -> str:
    def pairs(chosen: dict[str, str]) -> str:
        return ", ".join(f"{holds} = {name}" for holds, name in chosen.items()) or "none"

    return (
        f"REDCap project {fields.project_id}: participant = {fields.participant}. Roster: {pairs(fields.roster)}. "
        f"Diary: {'; '.join(map(pairs, fields.diary)) or 'none'}. Written back: {pairs(fields.statuses)}."
    )


def save_fields(study: Study, project: Project, chosen: FieldMap, who: str) -> None:
    origin = {"host": _host(study.settings.redcap.url), "project_id": project.id, "project_title": project.title}
    fields = chosen.model_copy(update=origin | {"participant": chosen.participant or project.record_field})
    if problems := known.reading_problems(project, fields) + known.writing_problems(project, fields):
        raise UnfitFields(problems)
    with study.transaction():
        if fields != stored.field_map(study):
            stored.save_field_map(study, fields)
            study.audit(signing.name(who), "change settings", detail=_described(fields))
        stored.fetch_soon(study)
