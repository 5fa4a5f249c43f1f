"""A table as CSV, put together from columns of text."""

from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import numpy as np
import pyarrow as pa
from pyarrow import compute

from wearwatch.exports.batches import Numbers, Table

LARGE_BATCH_CELLS = 500_000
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
        # Imported here because loading numba takes longer than a small table does.
        from wearwatch.exports.number_text import joined

        if (rows := joined(numbers.values)) is not None:
            return [rows]
    return [column.cast(pa.string()) for column in numbers.columns()]


def _lines(parts: list[Any]) -> bytes:
    is_large = sum(part.values.size for part in parts if isinstance(part, Numbers)) >= LARGE_BATCH_CELLS
    is_quoted = any(_matches(part, '[",;\t\r\n]') for part in parts if isinstance(part, pa.StringArray))
    cells = []
    for part in parts:
        if isinstance(part, Numbers):
            cells += _number_cells(part, is_large)
        else:
            cells.append(_text_cells(part, is_quoted) if part.type == pa.string() else part.cast(pa.string()))
    cells[-1] = compute.binary_join_element_wise(cells[-1], "\n", "", null_handling="replace")
    if not len(lines := compute.binary_join_element_wise(*cells, ",", null_handling="replace")):
        return b""
    _, ends, text = lines.buffers()
    return text[: np.frombuffer(ends, np.int32)[len(lines)]].to_pybytes()


def csv_pieces(table: Table) -> Iterator[bytes]:
    """One batch becomes text in a thread while the next is fetched."""
    with ThreadPoolExecutor(1) as thread:
        earlier = thread.submit(str.encode, ",".join(column.name for column in table.columns) + "\n")
        for batch in table.batches:
            later = thread.submit(_lines, table.typed(batch))
            yield earlier.result()
            earlier = later
        yield earlier.result()
