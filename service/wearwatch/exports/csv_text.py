"""A table as CSV, put together from columns of text."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pyarrow as pa
from pyarrow import compute

from wearwatch.exports.batches import Numbers, Table, in_a_thread, is_large_batch

FORMULA = r"^([=+\-@\t\r])"


def _matches(texts: Any, pattern: str) -> bool:
    return bool(compute.any(compute.match_substring_regex(compute.unique(texts), pattern)).as_py())


def _text_cells(texts: Any, is_quoted: bool) -> Any:
    # A spreadsheet would run such a cell as a formula; the apostrophe makes it text.
    if _matches(texts, FORMULA):
        texts = compute.replace_substring_regex(texts, FORMULA, r"'\1")
    if is_quoted:
        return compute.binary_join_element_wise('"', compute.replace_substring(texts, '"', '""'), '"', "")
    return texts


def _number_cells(numbers: Numbers, is_large: bool) -> list[Any]:
    if is_large:
        from wearwatch.exports.number_text import joined

        if (rows := joined(numbers.values)) is not None:
            return [rows]
    return [column.cast(pa.string()) for column in numbers.columns()]


def _lines(parts: list[Any]) -> bytes:
    is_large = is_large_batch(parts)
    is_quoted = any(_matches(part, '[",;\t\r\n]') for part in parts if isinstance(part, pa.StringArray))
    cells = []
    for part in parts:
        if isinstance(part, Numbers):
            cells += _number_cells(part, is_large)
        else:
            cells.append(_text_cells(part, is_quoted) if part.type == pa.string() else part.cast(pa.string()))
    cells[-1] = compute.binary_join_element_wise(cells[-1], "\n", "", null_handling="replace")
    lines = compute.binary_join_element_wise(*cells, ",", null_handling="replace")
    if not len(lines):
        return b""
    # Arrow keeps a column's texts one after the other, so its buffer is already the file's content.
    _, ends, text = lines.buffers()
    return text[: np.frombuffer(ends, np.int32)[len(lines)]].to_pybytes()


def csv_pieces(table: Table) -> Iterator[bytes]:
    yield (",".join(column.name for column in table.columns) + "\n").encode()
    yield from in_a_thread(_lines, map(table.typed, table.batches))
