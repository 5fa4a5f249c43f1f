"""A CSV file or a workbook as rows of text."""

import csv
import io
import re
import zipfile
from collections.abc import Iterator
from datetime import date, datetime, time, timedelta
from typing import Any, NamedTuple

from wearwatch.text.decoding import SEPARATORS, decode_typed
from wearwatch_schemas import limits
from wearwatch_schemas.errors import UnreadableFile

FILLED_CELL = re.compile(rb'<(?:\w+:)?c r="([A-Z]{1,3})(\d{1,9})"[^>]*(?<!/)>')


class Grid(NamedTuple):
    """One way of reading the file: a worksheet, or the text cut at one separator."""

    name: str
    rows: Iterator[list[str]]
    note: str = ""


def _text(cell: Any) -> str:
    if isinstance(cell, bool):
        return "yes" if cell else "no"
    if isinstance(cell, float) and cell.is_integer() and abs(cell) < 1e15:
        return str(int(cell))
    if isinstance(cell, datetime):
        # Excel stores fractions of a day, so 07:30 can come back as 07:29:59.999.
        return (cell + timedelta(milliseconds=500)).isoformat(" ", "seconds")
    if isinstance(cell, timedelta):
        return f"{round(cell.total_seconds() / 60) // 60}:{round(cell.total_seconds() / 60) % 60:02}"
    return cell.isoformat() if isinstance(cell, date | time) else str(cell)


def _check_size(content: bytes) -> None:
    """The workbook reader allocates the whole rectangle that a sheet's filled cells span."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(member.file_size for member in archive.infolist()) > 4 * limits.MAX_SHEET_BYTES:
            raise UnreadableFile(f"it unpacks to over the limit of {4 * limits.MAX_SHEET_BYTES >> 20} MiB")
        for name in archive.namelist():
            columns, rows = 0, 0
            for cell in FILLED_CELL.finditer(archive.read(name) if "worksheets/" in name else b""):
                columns = max(columns, sum((letter - 64) * 26**i for i, letter in enumerate(cell[1][::-1])))
                rows = max(rows, int(cell[2]))
            if columns * rows > limits.MAX_SHEET_CELLS:
                raise UnreadableFile(f"a sheet spans over the limit of {limits.MAX_SHEET_CELLS:,} cells")


def _workbook(content: bytes) -> Iterator[Grid]:
    from python_calamine import CalamineWorkbook

    try:
        if content.startswith(b"PK"):
            _check_size(content)
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
        sheets = [
            (name, workbook.get_sheet_by_name(name).to_python(skip_empty_area=False)) for name in workbook.sheet_names
        ]
    except (UnreadableFile, KeyboardInterrupt):
        raise
    except BaseException as error:  # A panic in the Rust reader is not an Exception.
        raise UnreadableFile("it is not a workbook that can be opened; it may be damaged or have a password") from error
    for name, rows in sheets:
        yield Grid(name, ([_text(cell) for cell in row] for row in rows))


def _csv_rows(text: str, separator: str) -> Iterator[list[str]]:
    reader = csv.reader(
        io.StringIO(text, newline=None), delimiter=separator, skipinitialspace=separator != "\t", strict=False
    )
    try:
        yield from reader
    except csv.Error as error:
        raise UnreadableFile(
            f"line {reader.line_num} is not part of a table; a quotation mark may be left open"
        ) from error


def grids(content: bytes, encoding: str | None = None) -> Iterator[Grid]:
    if len(content) > limits.MAX_SHEET_BYTES:
        raise UnreadableFile(f"it is over the limit of {limits.MAX_SHEET_BYTES >> 20} MiB")
    if not content.strip():
        raise UnreadableFile("it is empty")
    if content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        yield from _workbook(content)
        return
    text, guessed = decode_typed(content, encoding)
    if max(text.count("\n"), text.count("\r")) > limits.MAX_SHEET_ROWS:
        raise UnreadableFile(f"it has over the limit of {limits.MAX_SHEET_ROWS:,} rows")
    note = "The file is not UTF-8 and was read as Windows-1252; check names with accents." if guessed else ""
    for separator in SEPARATORS:
        yield Grid("", _csv_rows(text, separator), note)
