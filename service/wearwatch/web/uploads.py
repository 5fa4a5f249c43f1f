"""A roster or diary that arrives over HTTP, and waits in memory between its preview and its confirmation."""

import asyncio
import secrets
from functools import partial
from typing import Any, NamedTuple

from fastapi import UploadFile

from wearwatch.engine.daemon import Daemon
from wearwatch.office import imports
from wearwatch.sheets.columns import Choices
from wearwatch.sheets.table import Sheet, read_sheet
from wearwatch.store import uploads
from wearwatch.store.uploads import Kind
from wearwatch.text.dates import Order
from wearwatch.text.decoding import clean
from wearwatch_schemas.errors import WearwatchError

MOST_WAITING = 8


class Upload(NamedTuple):
    kind: Kind
    name: str
    content: bytes
    order: Order | None
    replace: bool
    columns: Choices | None = None


async def receive(kind: Kind, file: UploadFile, order: Order | None, replace: bool) -> Upload:
    """The file is read in memory, and its name is only ever a label."""
    name = clean((file.filename or kind).replace("\\", "/").rpartition("/")[2])[:200]
    return Upload(kind, name, await file.read(), order, replace)


async def read(daemon: Daemon, upload: Upload) -> Sheet[Any]:
    """Off the writer's thread."""
    remembered = await daemon.writer.attempt(uploads.remembered_columns, upload.kind)
    kind = imports.KINDS[upload.kind]
    return await asyncio.to_thread(
        read_sheet, upload.content, upload.name, kind, upload.order, None, upload.columns, remembered
    )


def storing(upload: Upload, sheet: Sheet[Any], who: str) -> imports.Import:
    return partial(imports.IMPORTERS[upload.kind], sheet=sheet, who=who, replace_all=upload.replace)


async def prepare(daemon: Daemon, upload: Upload, who: str) -> imports.Import:
    return storing(upload, await read(daemon, upload), who)


class Previews:
    """Nothing reaches the disk before someone confirms it."""

    def __init__(self) -> None:
        self._waiting: dict[str, Upload] = {}

    def keep(self, upload: Upload) -> str:
        while len(self._waiting) >= MOST_WAITING:
            del self._waiting[next(iter(self._waiting))]
        self._waiting[token := secrets.token_urlsafe(16)] = upload
        return token

    def take(self, token: str) -> Upload:
        upload = self.get(token)
        del self._waiting[token]
        return upload

    def get(self, token: str) -> Upload:
        if token not in self._waiting:
            raise WearwatchError(
                "That preview is over. If the list of uploads does not show it as stored, choose the file again."
            )
        return self._waiting[token]
