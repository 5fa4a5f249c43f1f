"""Streaming columns out of a text table, whatever its encoding, line ends and separator."""

import codecs
import csv
import math
import re
import unicodedata
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
import pyarrow as pa

from wearwatch.measuring.readers.base import UNKNOWN_STEPS, check_unpacked
from wearwatch.measuring.readers.source import Location, open_bytes
from wearwatch.measuring.series import to_numpy
from wearwatch.text.decoding import clean, decode, is_decoration, marked_encoding
from wearwatch.text.wording import shown
from wearwatch_kernels.stream import Array
from wearwatch_schemas import limits
from wearwatch_schemas.errors import UnreadableFile

BLOCK_BYTES = 1 << 21
HEAD_BYTES, HEAD_LINES = 1 << 16, 200
# People leave a few rows empty to set parts of a table apart.
MOST_CLEARED_ROWS = 5
GROUPED = re.compile(r"[1-9]\d{0,2}([.,' ]\d{3})+")


def blocks(path: Location, block_bytes: int = BLOCK_BYTES) -> Iterator[bytes]:
    """The file as UTF-8, cut between lines. Only the last block may lack a final line end."""
    pending, total_bytes = b"", 0
    with open_bytes(path) as file:
        piece = file.read(block_bytes)
        encoding = marked_encoding(piece)
        decoder = None if encoding.startswith("utf-8") else codecs.getincrementaldecoder(encoding)("replace")
        piece = piece.removeprefix(codecs.BOM_UTF8)
        while piece:
            total_bytes += len(piece)
            check_unpacked(total_bytes)
            piece = decoder.decode(piece).encode() if decoder else piece
            after_newline = piece.rfind(b"\n") + 1
            # A final \r may be the first half of \r\n.
            after_return = piece.rfind(b"\r", after_newline, -1) + 1
            cut = max(after_newline, after_return)
            text = b"".join([pending, memoryview(piece)[:cut]]) if cut else b""
            pending = piece[cut:] if cut else pending + piece
            if len(pending) > limits.MAX_LINE_BYTES:
                raise UnreadableFile(f"it has a line over the limit of {limits.MAX_LINE_BYTES >> 10} KiB")
            if text:
                yield text
            piece = file.read(block_bytes)
    if pending:
        yield pending


def _with_newlines(block: bytes) -> bytes:
    return block.replace(b"\r\n", b"\n").replace(b"\r", b"\n")


def head_lines(path: Location) -> list[str]:
    return decode(_with_newlines(next(blocks(path, HEAD_BYTES), b""))).text.split("\n")[:HEAD_LINES]


def lines_from(path: Location, first_line: int) -> Iterator[tuple[int, list[str]]]:
    """Batches of lines, each with the number of its first."""
    line = 1
    for block in blocks(path):
        lines = decode(_with_newlines(block)).text.removesuffix("\n").split("\n")
        yield max(line, first_line), lines[max(0, first_line - line) :]
        line += len(lines)


def split_line(line: str, separator: str) -> list[str]:
    try:
        return [clean(cell) for cell in next(csv.reader([line], delimiter=separator, skipinitialspace=True), [])]
    except csv.Error as error:
        raise UnreadableFile(f"it has a line that is not part of a table: {shown(line)}") from error


@dataclass(frozen=True)
class Layout:
    """Where a table's data are. Columns count from 0, lines from 1."""

    separator: str
    first_line: int
    width: int
    named_width: int
    time_columns: tuple[int, ...]
    number_columns: tuple[int, ...]
    whole_numbers: bool
    # Lines are not rows: every `width` values make one.
    runs_on: bool = False
    # The columns are only named X, Y and Z, so the values have to show that they are counts.
    may_be_raw: bool = False
    # The last of `number_columns` holds steps.
    has_steps: bool = False

    @property
    def axes(self) -> int:
        return len(self.number_columns) - self.has_steps


@dataclass(frozen=True)
class Batch:
    first_line: int
    numbers: Array
    # One pyarrow array or list of text per time column, converted only when asked for.
    times: list[Any]
    is_cut: bool = False
    # `numbers` are int16 thousandths, and no line was left out.
    is_mg: bool = False

    def stamps(self, rows: slice = slice(None)) -> list[str]:
        columns = [column[rows] if isinstance(column, list) else column[rows].to_pylist() for column in self.times]
        return columns[0] if len(columns) == 1 else list(map(" ".join, zip(*columns, strict=True)))


# Takes a block, the number of its first line and the layout. None: it is left to the usual parsers.
Parser = Callable[[bytes, int, Layout], Batch | None]


def is_cleared(line: str, separator: str) -> bool:
    """Whether a line has only separators, as the Delete key leaves a row in a spreadsheet."""
    return not line.strip(f'{separator}" ')


class ClearedRows:
    """Counts cleared rows and refuses many. In a table without times, they would move all later data unnoticed."""

    def __init__(self, rows: int = 0) -> None:
        self.rows = rows

    def end_at(self, line: int) -> None:
        if self.rows > MOST_CLEARED_ROWS:
            raise UnreadableFile(
                f"{self.rows:,} rows before line {line} have no values, so the times of the later ones are unknown; "
                "export it again"
            )
        self.rows = 0


def batches(
    path: Location, layout: Layout, block_bytes: int = BLOCK_BYTES, parse: Parser | None = None
) -> Iterator[Batch]:
    line, skipped_bytes, cleared = 1, 0, ClearedRows()
    for block in blocks(path, block_bytes):
        block = _with_newlines(block) if line < layout.first_line else block
        while line < layout.first_line and block:
            block, line = block.partition(b"\n")[2], line + 1
        if parse and (batch := parse(block, line, layout)):
            cleared.end_at(line)
            yield batch
            line += len(batch.numbers)
            continue
        has_empty_rows = not layout.time_columns and any(end * 3 in block for end in (b"\n", b"\r\n", b"\r"))
        if not has_empty_rows and (batch := _read_quickly(block, line, layout)):
            cleared.end_at(line)
        else:
            batch = _read_carefully(_with_newlines(block), line, layout, cleared)
        skipped_bytes += 0 if len(batch.numbers) else len(block)
        if skipped_bytes > limits.MAX_EMPTY_BYTES:
            raise UnreadableFile(f"it has over the limit of {limits.MAX_EMPTY_BYTES >> 20} MiB of empty lines")
        yield batch
        line += int(np.count_nonzero(np.frombuffer(block, np.uint8) == ord("\n"))) or block.count(b"\r")


def _read_quickly(block: bytes, first_line: int, layout: Layout) -> Batch | None:
    """Parse a block with Arrow. None if anything is unusual."""
    from pyarrow import csv as arrow_csv

    number = pa.int64() if layout.whole_numbers else pa.float64()
    types = {str(i): number for i in layout.number_columns} | {str(i): pa.string() for i in layout.time_columns}
    for decimal in "." if layout.whole_numbers else ".,":
        try:
            table = arrow_csv.read_csv(
                pa.BufferReader(block),
                arrow_csv.ReadOptions(
                    column_names=[str(i) for i in range(layout.width)], use_threads=False, block_size=len(block) + 1
                ),
                arrow_csv.ParseOptions(delimiter=layout.separator),
                arrow_csv.ConvertOptions(
                    column_types=types, include_columns=list(types), null_values=[], decimal_point=decimal
                ),
            )
        except pa.ArrowException:
            continue
        numbers = np.column_stack([to_numpy(table[str(i)]) for i in layout.number_columns])
        may_have_totals = b"otal" in block or b"OTAL" in block
        if len(numbers) and np.isfinite(numbers).all() and not may_have_totals:
            return Batch(first_line, numbers, [table[str(i)] for i in layout.time_columns])
    return None


def _read_carefully(block: bytes, first_line: int, layout: Layout, cleared: ClearedRows) -> Batch:
    lines = unicodedata.normalize("NFKC", decode(block).text).split("\n") if block.strip() else []
    if not lines and not layout.time_columns:
        cleared.rows += block.count(b"\n")
    axes = layout.number_columns[: layout.axes]
    rows = []
    is_cut = False
    for number, line in enumerate(lines, first_line):
        cells = split_line(line, layout.separator) if line else []
        is_unfinished = number - first_line == len(lines) - 1
        if is_decoration(cells):
            if not is_unfinished and not layout.time_columns and is_cleared(line, layout.separator):
                cleared.rows += 1
            continue
        cleared.end_at(number)
        needed = max(axes + layout.time_columns) + 1
        if is_unfinished and (len(cells) < layout.named_width or cells[needed - 1] in ("", "-")):
            is_cut = True
        elif len(cells) < needed or any(cells[layout.named_width :]):
            raise UnreadableFile(
                f"line {number} has {len(cells)} values where {layout.named_width} are expected: {shown(line)}"
            )
        else:
            rows.append((number, cells))
    # Among plain whole numbers, 1.234 is a thousands separator; among decimals it is not.
    grouped = layout.whole_numbers and any(cells[i].isdigit() for _, cells in rows for i in axes)
    numbers = [[_number(cells[i], number, grouped) for i in axes] for number, cells in rows]
    if layout.has_steps:
        for row, (_, cells) in zip(numbers, rows, strict=True):
            row.append(_steps(cells[layout.number_columns[-1] :], grouped))
    times = [[cells[i] for _, cells in rows] for i in layout.time_columns]
    return Batch(first_line, np.array(numbers).reshape(-1, len(layout.number_columns)), times, is_cut)


def _steps(cells: list[str], grouped: bool) -> float:
    try:
        return _number(next(iter(cells), ""), 0, grouped)
    except UnreadableFile:
        return UNKNOWN_STEPS


def _number(cell: str, line: int, grouped: bool) -> float:
    cell = cell.replace("\u2212", "-")
    try:
        value = float(re.sub(r"\D", "", cell) if grouped and GROUPED.fullmatch(cell) else cell.replace(",", "."))
    except ValueError:
        value = math.nan
    if not math.isfinite(value):
        raise UnreadableFile(f"line {line} has {shown(cell)} where a number is expected")
    return value
