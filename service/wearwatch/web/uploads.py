"""A roster or diary that arrives over HTTP."""

import asyncio
from typing import Literal

from fastapi import UploadFile

from wearwatch.engine.daemon import Daemon
from wearwatch.office import imports
from wearwatch.sheets.diary import DIARY
from wearwatch.sheets.roster import ROSTER
from wearwatch.sheets.table import read_sheet
from wearwatch.text.dates import Order
from wearwatch.text.decoding import clean

SheetKind = Literal["roster", "diary"]


async def import_upload(
    daemon: Daemon, kind: SheetKind, file: UploadFile, order: Order | None, who: str
) -> imports.ImportReport:
    """The file is read in memory, and its name is only ever a label."""
    content, name = (await file.read(), clean((file.filename or kind).replace("\\", "/").rpartition("/")[2])[:200])
    if kind == "roster":
        roster = await asyncio.to_thread(read_sheet, content, name, ROSTER, order)
        return await daemon.writer.attempt(imports.import_roster, roster, who)
    diary = await asyncio.to_thread(read_sheet, content, name, DIARY, order)
    return await daemon.writer.attempt(imports.import_diary, diary, who)
