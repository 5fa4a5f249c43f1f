"""ActiLife's `.agd` count files, which are SQLite databases."""

import os
import sqlite3
from collections.abc import Callable, Iterator
from contextlib import closing
from itertools import count, islice
from pathlib import Path
from typing import Any, Literal
from urllib.parse import quote

import numpy as np

from wearwatch.measuring.readers import base
from wearwatch.measuring.readers.base import CountReader, CountRows, checked_epoch, header_number, seconds_from_ticks
from wearwatch.measuring.readers.source import Location, Member, is_gzip, open_bytes, path_of
from wearwatch.text.decoding import clean
from wearwatch_schemas import limits
from wearwatch_schemas.errors import IncompleteFile, NotARecording, UnreadableFile
from wearwatch_schemas.header import Header

BATCH_ROWS = 50_000
AXES = ("axis1", "axis2", "axis3")
MOST_SETTINGS = 1000
# Reading the header takes a few thousand steps; a crafted schema could take for ever.
MOST_HEADER_STEPS = 10_000_000

Rows = list[Any]
Query = Callable[[sqlite3.Connection], Iterator[Rows]]


def _check_complete(start: bytes, size_bytes: int) -> None:
    """Compare a database's size with the number of pages that its header states."""
    page_bytes = int.from_bytes(start[16:18]) if start[16:18] != b"\0\1" else 1 << 16
    is_size_stated = start[24:28] == start[92:96]
    if len(start) < 100 or (is_size_stated and size_bytes < page_bytes * int.from_bytes(start[28:32])):
        raise IncompleteFile("the database is cut off; the copy or download did not finish")


def _on_disk(path: Path) -> sqlite3.Connection:
    with open_bytes(path) as file:
        _check_complete(file.read(100), file.seek(0, os.SEEK_END))
    # Immutable, so that no journal appears beside it; the empty host part keeps UNC paths whole.
    location = path.absolute().as_posix()
    location = quote(os.fsencode(location if location.startswith("/") else f"/{location}"), safe="/:")
    return sqlite3.connect(f"file://{location}?mode=ro&immutable=1", uri=True)


def _in_memory(path: Location) -> sqlite3.Connection:
    content = bytearray()
    with open_bytes(path) as file:
        while piece := file.read(1 << 20):
            content += piece
    _check_complete(bytes(content[:100]), len(content))
    # A database in memory cannot be in write-ahead mode.
    content[18:20] = b"\1\1"
    db = sqlite3.connect(":memory:")
    db.deserialize(content)
    return db


def _run(db: sqlite3.Connection, query: Query) -> Iterator[Rows]:
    with closing(db):
        db.setlimit(sqlite3.SQLITE_LIMIT_LENGTH, limits.MAX_HEADER_BYTES)
        db.text_factory = lambda value: value.decode("utf-8", "replace")
        yield from query(db)


def _results(path: Location, query: Query) -> Iterator[Rows]:
    """Run a query, and again on a copy in memory if that fails.

    SQLite calls a file malformed when one read of it fails, so only such a copy can show damage.
    """
    done = 0
    try:
        if not isinstance(path, Member) and not is_gzip(path):
            path = path_of(path)
            try:
                for rows in _run(_on_disk(path), query):
                    yield rows
                    done += 1
                return
            except sqlite3.Error:
                if path.stat().st_size > limits.MAX_GZIPPED_CONTAINER_BYTES:
                    # Too large for memory, so the second reading is from the disk as well.
                    yield from islice(_run(_on_disk(path), query), done, None)
                    return
        yield from islice(_run(_in_memory(path), query), done, None)
    except (sqlite3.Error, UnicodeError) as error:
        raise UnreadableFile(f"the database is damaged ({error})") from error


def _header_rows(db: sqlite3.Connection) -> Iterator[Rows]:
    """One result: the columns of `data`, the settings, and the first two times."""
    steps = count(step=10_000)
    db.set_progress_handler(lambda: next(steps) > MOST_HEADER_STEPS, 10_000)
    tables = {name for (name,) in db.execute("select lower(name) from sqlite_master where type = 'table'")}
    columns = {row[1].lower() for row in db.execute("pragma table_info(data)")}
    if "data" not in tables or not {"datatimestamp", "axis1"} <= columns:
        raise NotARecording("it is a database, but not an ActiLife .agd with counts")
    query = "select lower(settingName), substr(settingValue, 1, 200) from settings limit ?"
    settings = db.execute(query, (MOST_SETTINGS,)).fetchall() if "settings" in tables else []
    yield [columns, settings, db.execute("select dataTimestamp from data limit 2").fetchall()]


def _count_filter(settings: dict[str, str]) -> Literal["normal", "lfe"] | None:
    if "filter" not in settings:
        return None
    return "lfe" if "low" in settings["filter"].lower() else "normal"


class AgdReader(CountReader):
    def __init__(self, path: Location) -> None:
        super().__init__(path)
        ((columns, setting_rows, first_rows),) = _results(path, _header_rows)
        settings = {name: clean(str(value or "")) for name, value in setting_rows}
        firsts = [seconds_from_ticks(ticks) for (ticks,) in first_rows]
        # As SQL: the three axes, and any steps.
        self._values = [axis if axis in columns else "0" for axis in AXES]
        if "steps" in columns:
            self._values.append(f"coalesce(steps, {base.UNKNOWN_STEPS})")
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
            has_steps="steps" in columns,
            count_filter=_count_filter(settings),
            start_s=seconds_from_ticks(settings.get("startdatetime")) or next(iter(firsts), None),
            download_s=seconds_from_ticks(settings.get("downloaddatetime")),
            download_volts=header_number(settings.get("batteryvoltage")),
            unexpected_resets=int(header_number(settings.get("unexpectedresets")) or 0),
            is_empty=not firsts,
        )

    def _data_rows(self, db: sqlite3.Connection) -> Iterator[Rows]:
        seconds = f"(cast(dataTimestamp as integer) - {base.TICKS_AT_1970}) / {base.TICKS_PER_SECOND}"
        values = ", ".join(f"cast({value} as real)" for value in self._values)
        cursor = db.execute(f"select {seconds}, {values} from data")
        while rows := cursor.fetchmany(BATCH_ROWS):
            yield rows

    def rows(self) -> Iterator[CountRows]:
        for rows in _results(self.path, self._data_rows):
            table = np.array(rows, float)
            table[:, 2:] = np.nan_to_num(table[:, 2:])
            readable = np.isfinite(table).all(axis=1) & (np.abs(table[:, 0]) < 1e15)
            self.integrity.damaged_stretches += int(np.count_nonzero(~readable))
            yield CountRows(table[readable, 0].astype(np.int64), table[readable, 1:])
