"""Finding the table in a sheet, and turning its rows into records or into problems with a row number."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import chain, islice
from pathlib import Path
from typing import Generic, TypeVar

from wearwatch.sheets.cells import Grid, grids
from wearwatch.text import dates, ids
from wearwatch.text.decoding import clean, column_key, is_decoration
from wearwatch.text.wording import shown
from wearwatch_schemas import limits
from wearwatch_schemas.errors import UnreadableFile

T = TypeVar("T")
Row = dict[str, str]
HEADER_WITHIN_ROWS = 50
LONGEST_ID = 200
PARTICIPANT_NAMES = ("participant", "participantid", "subject", "subjectid", "subjectname", "studyid", "id")
NO_VALUE = {"", "-", "–", "na", "n/a", "#n/a", "nan", "null", "none", "?", "."}


@dataclass
class Sheet(Generic[T]):
    file: str
    # The known columns that the file has.
    columns: set[str]
    rows: list[T] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Kind(Generic[T]):
    """`names` gives each column's accepted spellings, best first."""

    name: str
    names: dict[str, tuple[str, ...]]
    required: tuple[str, ...]
    date_columns: tuple[str, ...]
    convert: Callable[[Row, dates.Order | None], T]


def participant_of(row: Row) -> str:
    if not (participant := ids.normalized(row["participant"])):
        raise ValueError("participant is empty")
    if "E+" in participant.upper() and participant[0].isdigit():
        raise ValueError(f"Excel has shortened the participant to {shown(participant)}; format that column as text")
    if len(participant) > LONGEST_ID:
        raise ValueError(f"participant is longer than {LONGEST_ID} characters")
    return participant


def _columns(cells: list[str], kind: Kind[T]) -> dict[str, int]:
    keys = [column_key(cell) for cell in cells[:1000]]
    found = {
        column: next((keys.index(name) for name in names if name in keys), -1) for column, names in kind.names.items()
    }
    return {column: index for column, index in found.items() if index >= 0}


def _locate(candidates: Iterator[Grid], kind: Kind[T]) -> tuple[Grid, int, list[str], list[str]]:
    """The grid and the row that name the most columns, and other sheets that would also do."""
    found = []
    for grid in candidates:
        top = list(islice(grid.rows, HEADER_WITHIN_ROWS))
        scores = [(set(kind.required) <= (named := _columns(cells, kind)).keys(), len(named)) for cells in top]
        if scores:
            at = scores.index(max(scores))
            rank = (scores[at][0], kind.name in grid.name.lower(), scores[at][1])
            found.append((rank, grid._replace(rows=chain(top[at + 1 :], grid.rows)), at + 1, top[at]))
    if not found:
        raise UnreadableFile("it is empty")
    _, best, number, header = max(found, key=lambda entry: entry[0])
    if missing := [column for column in kind.required if column not in _columns(header, kind)]:
        raise UnreadableFile(f"no row names the {kind.name}'s column{'s' * (len(missing) > 1)} {', '.join(missing)}")
    return (best, number, header, [grid.name for rank, grid, _, _ in found if rank[0] and grid.name != best.name])


def read_sheet(
    source: Path | bytes, file: str, kind: Kind[T], date_order: dates.Order | None = None, encoding: str | None = None
) -> Sheet[T]:
    """Raises `UnreadableFile` with the file's name if nothing can be read; bad rows become problems."""
    try:
        if isinstance(source, Path):
            with source.open("rb") as opened:
                source = opened.read(limits.MAX_SHEET_BYTES + 1)
        return _read(source, file, kind, date_order, encoding)
    except UnreadableFile as error:
        raise UnreadableFile(f"{file} cannot be read: {error}.") from error
    except OSError as error:
        raise UnreadableFile(f"{file} cannot be read: {error.strerror}.") from error


def _read(content: bytes, file: str, kind: Kind[T], date_order: dates.Order | None, encoding: str | None) -> Sheet[T]:
    grid, header_number, header, others = _locate(grids(content, encoding), kind)
    columns, keys = _columns(header, kind), [column_key(cell) for cell in header]
    if twice := [name for name, index in columns.items() if keys.count(keys[index]) > 1]:
        raise UnreadableFile(f"it has two columns named {twice[0]}")
    sheet: Sheet[T] = Sheet(file, set(columns), notes=[grid.note] if grid.note else [])
    if others:
        sheet.notes.append(f"Only the sheet {shown(grid.name)} was read, not {', '.join(map(shown, others))}.")
    if unknown := [shown(cell) for i, cell in enumerate(header) if clean(cell) and i not in columns.values()]:
        sheet.notes.append(f"Columns that were not used: {', '.join(unknown[:20])}.")
    width = max(i + 1 for i, cell in enumerate(header) if cell.strip())
    rows: list[tuple[int, Row | str]] = []
    for number, cells in enumerate(grid.rows, header_number + 1):
        row = {name: clean(cells[index]) if index < len(cells) else "" for name, index in columns.items()}
        is_units = number == header_number + 1 and not row["participant"] and not re.search(r"\d", "".join(cells))
        if is_units or is_decoration(cells) or column_key(row["participant"]) == keys[columns["participant"]]:
            continue
        # In a CSV, one comma too many shifts every later value into the wrong column.
        if not grid.name and any(cell.strip() for cell in cells[width:]):
            rows.append((number, f"it has more values than the {width} columns; a comma may lack its quotes"))
        elif not grid.name and any(
            cell.count("\n") > 2 and cell.count(",") + cell.count(";") > width for cell in cells
        ):
            rows.append((number, "a quotation mark is left open, and takes in the rows after it"))
        else:
            rows.append((number, row))
    order = date_order or _date_order([row for _, row in rows if isinstance(row, dict)], kind)
    for number, entry in rows:
        try:
            if isinstance(entry, str):
                raise ValueError(entry)
            sheet.rows.append(kind.convert(entry, order))
        except ValueError as error:
            hint = "; choose the date order, or write dates like 2024-01-31" if "ambiguous" in str(error) else ""
            sheet.problems.append(f"{file}, row {number}: {error}{hint}.")
    return sheet


def _date_order(rows: list[Row], kind: Kind[T]) -> dates.Order | None:
    """One unmistakable date settles the whole file. Where dates conflict, only unmistakable ones are read."""
    days = set()
    for text in {row.get(column, "") for row in rows for column in kind.date_columns}:
        try:
            days.add(dates.split_stamp(text).day)
        except ValueError:
            continue
    orders = dates.possible_orders(days)
    return orders[0] if len(orders) == 1 else None
