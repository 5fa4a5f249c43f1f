"""The history of uploads: what each said about each participant, and what that changed."""

import json
import time
from collections.abc import Iterator
from typing import Any, Literal

from wearwatch.ledger.differences import Change
from wearwatch.sheets.columns import Choices
from wearwatch.store.rows import UploadRow
from wearwatch.store.study import Study
from wearwatch_schemas.errors import NotFound
from wearwatch_schemas.people import Statement

Kind = Literal["roster", "diary"]
# How the name of an upload begins that an answer made.
ANSWER = "the answer about recording"
# Likewise for one that was typed into a form. The participant's ID follows.
TYPED = "the page of"


def begin(study: Study, kind: Kind, file: str, who: str, choices: Choices | None = None) -> int:
    return study.insert("uploads", kind=kind, file=file, who=who, at=time.time(), choices=json.dumps(choices or {}))


def remembered_columns(study: Study, kind: Kind) -> Choices:
    """What was said about headings in the uploads that are in force; the latest word wins."""
    sql = "select choices from uploads where kind = ? and choices != '{}' and undone_at is null order by id"
    remembered: dict[str, str] = {}
    for (text,) in study.all(sql, kind):
        remembered |= json.loads(text)
    return remembered


def update(study: Study, upload: int, **columns: Any) -> None:
    study.update("uploads", upload, **columns)


def find(study: Study, upload: int) -> UploadRow | None:
    return study.record(UploadRow, "select * from uploads where id = ?", upload)


def get(study: Study, upload: int) -> UploadRow:
    if not (row := find(study, upload)):
        raise NotFound(f"There is no upload {upload}.")
    return row


def last_in_force(study: Study) -> UploadRow | None:
    return study.record(UploadRow, "select * from uploads where undone_at is null order by id desc limit 1")


def last_number(study: Study) -> int:
    return study.value("select coalesce(max(id), 0) from uploads")


def namesake(study: Study, kind: Kind, file: str, before: int) -> int | None:
    """The last upload in force of a file with this name."""
    sql = "select max(id) from uploads where kind = ? and file = ? and id < ? and undone_at is null"
    return study.value(sql, kind, file, before)


def page(study: Study, limit: int, offset: int) -> tuple[list[UploadRow], int]:
    rows = study.records(UploadRow, "select * from uploads order by id desc limit ? offset ?", limit, offset)
    return rows, study.value("select count(*) from uploads")


def add_statement(
    study: Study, kind: Kind, key: str, participant: str, statement: Statement, changes: list[Change]
) -> None:
    study.insert(
        "statements",
        key=key,
        kind=kind,
        upload=statement.upload,
        participant=participant,
        content=statement.model_dump_json(exclude_defaults=True),
        changes=json.dumps(changes),
    )


def statements(study: Study, kind: Kind, key: str) -> list[Statement]:
    """Those in force, oldest first. Upload 0 holds what a study had before it kept a history."""
    sql = """
        select content from statements s left join uploads u on u.id = upload
        where key = ? and s.kind = ? and undone_at is null order by upload
    """
    return [Statement.model_validate_json(content) for (content,) in study.all(sql, key, kind)]


def participants(study: Study, upload: int) -> dict[str, str]:
    """By key."""
    return {row[0]: row[1] for row in study.all("select key, participant from statements where upload = ?", upload)}


def changes(study: Study, upload: int) -> Iterator[tuple[str, Change]]:
    sql = "select participant, changes from statements where upload = ? and changes != '[]' order by key"
    for participant, text in study.db.execute(sql, (upload,)):
        yield from ((participant, Change(*change)) for change in json.loads(text))


def that_changed(study: Study, key: str) -> list[UploadRow]:
    sql = "select u.* from statements join uploads u on u.id = upload where key = ? and changes != '[]' order by upload"
    return study.records(UploadRow, sql, key)


def by_answers(study: Study, key: str) -> list[Statement]:
    """What answers that are in force have corrected in this person's mailings."""
    sql = """
        select content from statements join uploads u on u.id = upload
        where key = ? and undone_at is null and file like ? || '%' order by upload
    """
    return [Statement.model_validate_json(content) for (content,) in study.all(sql, key, ANSWER)]
