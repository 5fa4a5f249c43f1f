"""A roster or diary that arrives over HTTP, and waits in memory between its preview and its confirmation."""

import asyncio
import secrets
from functools import partial
from typing import NamedTuple

from fastapi import UploadFile

from wearwatch.office import imports
from wearwatch.sheets.diary import DIARY
from wearwatch.sheets.roster import ROSTER
from wearwatch.sheets.table import read_sheet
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


async def receive(kind: Kind, file: UploadFile, order: Order | None, replace: bool) -> Upload:
    """The file is read in memory, and its name is only ever a label."""
    name = clean((file.filename or kind).replace("\\", "/").rpartition("/")[2])[:200]
    return Upload(kind, name, await file.read(), order, replace)


async def prepare(upload: Upload, who: str) -> imports.Import:
    """Reads the sheet, off the writer's thread."""
    if upload.kind == "roster":
        roster = await asyncio.to_thread(read_sheet, upload.content, upload.name, ROSTER, upload.order)
        return partial(imports.import_roster, sheet=roster, who=who, replace_all=upload.replace)
    diary = await asyncio.to_thread(read_sheet, upload.content, upload.name, DIARY, upload.order)
    return partial(imports.import_diary, sheet=diary, who=who, replace_all=upload.replace)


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
        if token not in self._waiting:
            raise WearwatchError(
                "That preview is over. If the list of uploads does not show it as stored, choose the file again."
            )
        return self._waiting.pop(token)
