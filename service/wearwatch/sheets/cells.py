"""A CSV file or a workbook as rows of text."""

import csv
import io
from collections.abc import Iterator
from typing import NamedTuple

from wearwatch.sheets.workbook import worksheets
from wearwatch.text.decoding import SEPARATORS, decode_typed
from wearwatch_schemas import limits
from wearwatch_schemas.errors import UnreadableFile

# How a ZIP archive (.xlsx, .ods) and an old Office document (.xls) begin.
WORKBOOK_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


class Grid(NamedTuple):
    """One way of reading the file: a worksheet, or the text cut at one separator."""

    name: str
    rows: Iterator[list[str]]
    note: str = ""
    is_hidden: bool = False
    shows_errors: bool = True


def _csv_rows(text: str, separator: str) -> Iterator[list[str]]:
    reader = csv.reader(
        io.StringIO(text, newline=None), delimiter=separator, skipinitialspace=separator != "\t", strict=False
    )
    try:
        yield from reader
    except csv.Error as error:
        raise UnreadableFile(
            f"line {reader.line_num} is not part of a table; a quotation mark may be left open, so look for one there "
            "or above"
        ) from error


def grids(content: bytes, encoding: str | None = None) -> Iterator[Grid]:
    """Each way of reading the file: a workbook's sheets, or a text cut at each possible separator."""
    if len(content) > limits.MAX_SHEET_BYTES:
        raise UnreadableFile(f"it is over the limit of {limits.MAX_SHEET_BYTES >> 20} MiB; split it into smaller files")
    if not content.strip():
        raise UnreadableFile("it is empty")
    if content.startswith(WORKBOOK_SIGNATURES):
        yield from (Grid(own.name, iter(own.rows), "", own.is_hidden, own.shows_errors) for own in worksheets(content))
        return
    text, guessed = decode_typed(content, encoding)
    if max(text.count("\n"), text.count("\r")) > limits.MAX_SHEET_ROWS:
        raise UnreadableFile(f"it has over the limit of {limits.MAX_SHEET_ROWS:,} rows; split it into smaller files")
    note = "The file is not UTF-8 and was read as Windows-1252; check names with accents." if guessed else ""
    for separator in SEPARATORS:
        yield Grid("", _csv_rows(text, separator), note)
