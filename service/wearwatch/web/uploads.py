"""A roster or diary that arrives over HTTP."""

import asyncio
from functools import partial
from typing import Any, NamedTuple

from fastapi import UploadFile

from wearwatch.engine.daemon import Daemon
from wearwatch.office import diary_rows, imports
from wearwatch.sheets.columns import Choices
from wearwatch.sheets.diary import DateOf
from wearwatch.sheets.table import Sheet, read_sheet
from wearwatch.store.records import uploads
from wearwatch.store.records.uploads import Kind
from wearwatch.store.scope import Scope
from wearwatch.text.dates import Order
from wearwatch.text.decoding import clean


class Upload(NamedTuple):
    kind: Kind
    name: str
    content: bytes
    order: Order | None
    replace: bool
    columns: Choices | None = None
    # For a diary: what its dates are, and whose it is if it has no column for that.
    date_of: DateOf | None = None
    participant: str = ""


def name_of(file: UploadFile) -> str:
    return clean((file.filename or "").replace("\\", "/").rpartition("/")[2])[:200]


async def receive(kind: Kind, file: UploadFile, order: Order | None, replace: bool) -> Upload:
    """The file is read in memory, and its name is only ever a label."""
    return Upload(kind, name_of(file) or kind, await file.read(), order, replace)


async def read(daemon: Daemon, upload: Upload) -> Sheet[Any]:
    """Off the writer's thread."""
    remembered = await daemon.writer.attempt(uploads.remembered_columns, upload.kind)
    kind = imports.kind_of(upload.kind, upload.date_of)
    owner = upload.participant or await daemon.writer.attempt(diary_rows.owner_by_name, upload.name)
    return await asyncio.to_thread(
        read_sheet, upload.content, upload.name, kind, upload.order, None, upload.columns, remembered, owner
    )


def storing(upload: Upload, sheet: Sheet[Any], who: str, scope: Scope) -> imports.Import:
    return partial(imports.IMPORTERS[upload.kind], sheet=sheet, who=who, replace_all=upload.replace, scope=scope)


async def prepare(daemon: Daemon, upload: Upload, who: str, scope: Scope) -> imports.Import:
    return storing(upload, await read(daemon, upload), who, scope)
