"""ActiLife's `.agd` count files, which are SQLite databases."""

import os
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from itertools import count
from pathlib import Path
from urllib.parse import quote

import numpy as np

from wearwatch.measuring.readers import base
from wearwatch.measuring.readers.base import CountReader, CountRows, checked_epoch, header_number, seconds_from_ticks
from wearwatch.measuring.readers.source import is_gzip, open_bytes
from wearwatch.text.decoding import clean
from wearwatch_schemas import limits
from wearwatch_schemas.errors import IncompleteFile, UnreadableFile
from wearwatch_schemas.header import Header

BATCH_ROWS = 50_000
AXES = ("axis1", "axis2", "axis3")
MOST_SETTINGS = 1000
# Reading the header takes a few thousand steps; a crafted schema could take for ever.
MOST_HEADER_STEPS = 10_000_000


def _check_complete(path: Path) -> None:
    with path.open("rb") as file:
        start = file.read(100)
    page_bytes = int.from_bytes(start[16:18]) if start[16:18] != b"\0\1" else 1 << 16
    is_size_stated = start[24:28] == start[92:96]
    if len(start) < 100 or (is_size_stated and path.stat().st_size < page_bytes * int.from_bytes(start[28:32])):
        raise IncompleteFile("the database is cut off; the copy or download did not finish")


@contextmanager
def _connect(path: Path) -> Iterator[sqlite3.Connection]:
    try:
        if is_gzip(path):
            db = sqlite3.connect(":memory:")
            with open_bytes(path) as file:
                db.deserialize(file.read())
        else:
            _check_complete(path)
            # Immutable, so that no journal appears beside it; the empty host part keeps UNC paths whole.
            location = path.absolute().as_posix()
            location = quote(os.fsencode(location if location.startswith("/") else f"/{location}"), safe="/:")
            db = sqlite3.connect(f"file://{location}?mode=ro&immutable=1", uri=True)
        with closing(db):
            db.setlimit(sqlite3.SQLITE_LIMIT_LENGTH, limits.MAX_HEADER_BYTES)
            db.text_factory = lambda value: value.decode("utf-8", "replace")
            yield db
    except (sqlite3.Error, UnicodeError) as error:
        raise UnreadableFile(f"the database is damaged ({error})") from error


class AgdReader(CountReader):
    def __init__(self, path: Path) -> None:
        super().__init__(path)
        with _connect(path) as db:
            steps = count(step=10_000)
            db.set_progress_handler(lambda: next(steps) > MOST_HEADER_STEPS, 10_000)
            tables = {name for (name,) in db.execute("select lower(name) from sqlite_master where type = 'table'")}
            columns = {row[1].lower() for row in db.execute("pragma table_info(data)")}
            if "data" not in tables or not {"datatimestamp", "axis1"} <= columns:
                raise UnreadableFile("it is a database, but not an ActiLife .agd with counts")
            query = "select lower(settingName), substr(settingValue, 1, 200) from settings limit ?"
            rows = db.execute(query, (MOST_SETTINGS,)) if "settings" in tables else ()
            settings = {name: clean(str(value or "")) for name, value in rows}
            firsts = [seconds_from_ticks(ticks) for (ticks,) in db.execute("select dataTimestamp from data limit 2")]
        self._axes = [axis if axis in columns else "0" for axis in AXES]
        step_s = (firsts[1] or 0) - (firsts[0] or 0) if len(firsts) == 2 else None
        self.header = Header(
            format="agd",
            serial=settings.get("deviceserial", "").upper(),
            model=settings.get("devicename", ""),
            firmware=settings.get("deviceversion", ""),
            subject=settings.get("subjectname", ""),
            limb=settings.get("limb", "").lower().replace("undefined", ""),
            sample_rate_hz=int(header_number(settings.get("original sample rate")) or 0) or None,
            epoch_seconds=checked_epoch(header_number(settings.get("epochlength")) or step_s) if firsts else None,
            count_axes=len(columns & set(AXES)),
            count_filter=None
            if "filter" not in settings
            else "lfe"
            if "low" in settings["filter"].lower()
            else "normal",
            start_s=seconds_from_ticks(settings.get("startdatetime")) or next(iter(firsts), None),
            download_s=seconds_from_ticks(settings.get("downloaddatetime")),
            download_volts=header_number(settings.get("batteryvoltage")),
            unexpected_resets=int(header_number(settings.get("unexpectedresets")) or 0),
            is_empty=not firsts,
        )

    def rows(self) -> Iterator[CountRows]:
        seconds = f"(cast(dataTimestamp as integer) - {base.TICKS_AT_1970}) / {base.TICKS_PER_SECOND}"
        with _connect(self.path) as db:
            cursor = db.execute(f"select {seconds}, {', '.join(f'cast({a} as real)' for a in self._axes)} from data")
            while rows := cursor.fetchmany(BATCH_ROWS):
                table = np.array(rows, float)
                table[:, 2:] = np.nan_to_num(table[:, 2:])
                readable = np.isfinite(table).all(axis=1) & (np.abs(table[:, 0]) < 1e15)
                self.integrity.damaged_stretches += int(np.count_nonzero(~readable))
                yield CountRows(table[readable, 0].astype(np.int64), table[readable, 1:])
