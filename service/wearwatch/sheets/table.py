"""Finding the tables in a file, and turning their rows into records or into problems with a row number."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import chain, islice
from pathlib import Path
from typing import Any, Generic, NamedTuple, TypeVar

from wearwatch.sheets.cells import Grid, grids
from wearwatch.sheets.columns import MOST_COLUMNS, Choices, Heading, UnclearColumns, Vocabulary, assign
from wearwatch.sheets.missing_values import means_missing
from wearwatch.sheets.owners import id_in_sheet_name, id_in_title
from wearwatch.text import dates, ids
from wearwatch.text.decoding import clean, column_key, is_decoration
from wearwatch.text.wording import named, shown
from wearwatch_schemas import limits
from wearwatch_schemas.errors import UnreadableFile

T = TypeVar("T")
HEADER_WITHIN_ROWS = 50
LONGEST_ID = 200
WARNING = "Warning: "
# As Excel writes them in several languages, and LibreOffice.
SPREADSHEET_ERROR = re.compile(r"#[^\W\d_][\w/¡¿ ]*[!?]|#[¡¿]\w+[!?]|#N/[AD]|#NV|#{3,}|Err:\d{3}")


class Cell(NamedTuple):
    holds: str
    heading: str
    text: str

    @property
    def is_empty(self) -> bool:
        return means_missing(self.text, self.holds)

    @property
    def given(self) -> str:
        """Raises ValueError for a formula's error."""
        if SPREADSHEET_ERROR.fullmatch(self.text):
            raise ValueError(f"{self.holds} is the spreadsheet error {self.text}")
        return "" if self.is_empty else self.text


class Row(NamedTuple):
    """The cells of the columns in use, from left to right."""

    place: str
    cells: list[Cell]
    sheet: str
    # False where an empty cell may hide an error.
    empty_is_empty: bool

    def cell(self, holds: str) -> Cell | None:
        return next((cell for cell in self.cells if cell.holds == holds), None)

    def given(self, holds: str) -> str:
        return cell.given if (cell := self.cell(holds)) else ""


@dataclass
class Sheet(Generic[T]):
    file: str
    # The known columns that the file has.
    columns: set[str]
    rows: list[T] = field(default_factory=list)
    # All that was left out: rows, single cells and whole sheets.
    problems: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    cells_left_out: int = 0
    headings: list[Heading] = field(default_factory=list)
    # A person's choices that this reading rests on, to be remembered.
    choices: Choices = field(default_factory=dict)
    # Rows whose times count from the midnight before the participant's recording begins.
    undated: list[T] = field(default_factory=list)
    # Those whose tables have no column for the ID, each with what names them.
    owners: dict[str, str] = field(default_factory=dict)

    def _report(self, row: Row, error: ValueError, cost: str) -> None:
        hint = "; choose the date order, or write dates like 2024-01-31" if "ambiguous" in str(error) else ""
        self.problems.append(f"{row.place}: {error}{hint}.{cost}")

    @contextmanager
    def costing_the_row(self, row: Row) -> Iterator[None]:
        try:
            yield
        except ValueError as error:
            self._report(row, error, "")

    @contextmanager
    def costing_the_cell(self, row: Row) -> Iterator[None]:
        try:
            yield
        except ValueError as error:
            self._report(row, error, " The rest of the row is used.")
            self.cells_left_out += 1


@dataclass(frozen=True)
class Kind(Generic[T]):
    name: str
    vocabulary: Vocabulary
    # What these columns lack for being such a table.
    lacks: Callable[[set[str]], list[str]]
    date_columns: frozenset[str]
    read: Callable[[Sheet[T], list[Row], dates.Order | None], None]
    # A kind whose sheets also have all that this one needs, and are not meant.
    other: "Kind[Any] | None" = None
    # Given what the columns hold and what a person has chosen: what is to be left out.
    settle: Callable[[set[str], set[str]], set[str]] = lambda holds, chosen: set()
    # Whether a table may lack the ID, because it is all about one person.
    may_be_one_persons: bool = False


class _Table(NamedTuple):
    grid: Grid
    header_number: int
    header: list[str]
    holds: set[str]
    # Whose it is, if no column says so; and where that is from.
    owner: str = ""
    owner_from: str = ""


def participant_of(row: Row) -> str:
    cell = row.cell("participant")
    if not cell or not (participant := ids.normalized(cell.given or cell.text)):
        raise ValueError("participant is empty")
    if "E+" in participant.upper() and participant[0].isdigit():
        raise ValueError(f"Excel has shortened the participant to {shown(participant)}; format that column as text")
    if len(participant) > LONGEST_ID:
        raise ValueError(f"participant is longer than {LONGEST_ID} characters")
    return participant


def _table(grid: Grid, kind: Kind[T], choices: Choices, owner: str) -> _Table | None:
    """The header is the row that names the most columns, or else the first of the fullest."""
    if not (top := list(islice(grid.rows, HEADER_WITHIN_ROWS))):
        return None
    held = [kind.vocabulary.held_in(cells, choices) for cells in top]
    filled = [sum(bool(cell.strip()) for cell in cells) for cells in top]
    # A title such as "Participant" above a wide table is no header.
    scores = [
        (2 * width >= max(filled) or len(own) > 1, not kind.lacks(own), len(own))
        for own, width in zip(held, filled, strict=True)
    ]
    at = scores.index(max(scores)) if max(scores)[2] else filled.index(max(filled))
    table = _Table(grid._replace(rows=chain(top[at + 1 :], grid.rows)), at + 1, top[at], held[at])
    if not kind.may_be_one_persons or kind.lacks(table.holds) != ["participant"]:
        return table
    clues = {"its title": id_in_title(top[:at]), "its sheet's name": id_in_sheet_name(grid.name), "the upload": owner}
    source = next((source for source, name in clues.items() if name), "")
    return (
        table._replace(holds=table.holds | {"participant"}, owner=clues[source], owner_from=source) if source else table
    )


def _choose(tables: list[_Table], kind: Kind[T], sheet: Sheet[T]) -> list[_Table]:
    """Every visible sheet that has the table's columns, or a text's best separator."""

    def merit(table: _Table) -> tuple[bool, int, int]:
        return not kind.lacks(table.holds), len(table.holds), len(table.header)

    def is_other_kind(table: _Table) -> bool:
        return bool(kind.other and not kind.other.lacks(kind.other.vocabulary.held_in(table.header, {})))

    if not (visible := [table for table in tables if not table.grid.is_hidden]):
        raise UnreadableFile("it is empty" if not tables else "all its sheets are hidden")
    if not visible[0].grid.name:
        visible = [max(visible, key=merit)]
    # Columns for the dates of wear do not make a roster a diary.
    own = [table for table in visible if not is_other_kind(table) or len(table.holds) > 2]
    if not own:
        raise UnreadableFile(f"it looks like a {kind.other and kind.other.name}, not a {kind.name}")
    best = max(own, key=merit)
    if not best.grid.name or kind.lacks(best.holds):
        return [best]
    chosen = [table for table in own if not kind.lacks(table.holds) and (len(table.holds) > 1 or len(best.holds) == 1)]
    for table in (table for table in tables if table not in chosen):
        name, lacking = shown(table.grid.name), kind.lacks(table.holds)
        if table.grid.is_hidden and not lacking:
            sheet.notes.append(f"The sheet {name} is hidden, and was not read.")
        elif table in own and not lacking:
            sheet.notes.append(f"{WARNING}The sheet {name} has IDs but no other known column, and was not read.")
        elif table in own and len(table.holds & best.holds - {"participant"}) > 1:
            sheet.problems.append(f"{sheet.file}, sheet {name}: no column holds the {', '.join(lacking)}.")
    if len(chosen) > 1:
        sheet.notes.append(f"Sheets that were read: {named([shown(table.grid.name) for table in chosen])}.")
    return chosen


def _defect(cells: list[str], width: int) -> str:
    """In a CSV, one comma too many shifts every later value into the wrong column."""
    if any(cell.strip() for cell in cells[width:]):
        return f"it has more values than the {width} columns; a comma may lack its quotes"
    if any(cell.count("\n") > 2 and cell.count(",") + cell.count(";") > width for cell in cells):
        return "a quotation mark is left open, and takes in the rows after it"
    return ""


def _rows(table: _Table, kind: Kind[T], choices: Choices, sheet: Sheet[T]) -> Iterator[Row]:
    grid, header = table.grid, [clean(cell) for cell in table.header]
    numbered = [(n, cells) for n, cells in enumerate(grid.rows, table.header_number + 1) if not is_decoration(cells)]
    columns, questions = assign(header, [cells for _, cells in numbered], kind.vocabulary, choices)
    chosen = {holds for index, holds in columns.items() if column_key(header[index]) in choices}
    left_out = kind.settle(set(columns.values()), chosen)
    columns = {index: holds for index, holds in columns.items() if holds not in left_out}
    own_id = [Cell("participant", "participant", table.owner)] * bool(table.owner)
    listed = {column_key(heading.text) for heading in sheet.headings}
    for index, text in enumerate(header[:MOST_COLUMNS]):
        if column_key(text) not in {"", *listed}:
            example = next(
                (clean(cells[index]) for _, cells in numbered[:20] if cells[index:] and cells[index].strip()), ""
            )
            sheet.headings.append(Heading(text, columns.get(index, ""), example[:40]))
            listed.add(column_key(text))
    if not questions and (lacking := kind.lacks({*columns.values(), *(cell.holds for cell in own_id)})):
        questions = [f"no row names the {kind.name}'s column{'s' * (len(lacking) > 1)} {', '.join(lacking)}"]
    if questions:
        raise UnclearColumns("; ".join(questions), sheet.headings)
    sheet.columns |= set(columns.values())
    width = max(index + 1 for index, text in enumerate(header) if text)
    place = f"{sheet.file}, sheet {shown(grid.name)}" if grid.name else sheet.file
    if table.owner:
        sheet.owners[table.owner] = table.owner_from
    for number, texts in numbered:
        cells = [Cell(holds, header[i], clean(texts[i]) if i < len(texts) else "") for i, holds in columns.items()]
        telling = next((cell for cell in cells if cell.holds == "participant"), cells[0])
        has_no_id = bool(own_id) or not telling.text
        is_units = number == table.header_number + 1 and has_no_id and not re.search(r"\d", "".join(texts))
        if is_units or column_key(telling.text) == column_key(telling.heading):
            continue
        cells += own_id
        if not grid.name and (defect := _defect(texts, width)):
            sheet.problems.append(f"{place}, row {number}: {defect}.")
        else:
            yield Row(f"{place}, row {number}", cells, grid.name, grid.shows_errors)


def _date_order(rows: list[Row], kind: Kind[T]) -> dates.Order | None:
    """One unmistakable date settles the whole file. Where dates conflict, only unmistakable ones are read."""
    days = set()
    for text in {cell.text for row in rows for cell in row.cells if cell.holds in kind.date_columns}:
        try:
            days.add(dates.split_stamp(text).day)
        except ValueError:
            continue
    orders = dates.possible_orders(days)
    return orders[0] if len(orders) == 1 else None


def read_rows(sheet: Sheet[T], kind: Kind[T], rows: list[Row]) -> None:
    """Fill the sheet from rows that come from no file, and whose cells already say what they hold."""
    sheet.columns |= {cell.holds for row in rows for cell in row.cells}
    kind.read(sheet, rows, _date_order(rows, kind))


def _note_columns(sheet: Sheet[T], kind: Kind[T], choices: Choices, remembered: Choices) -> None:
    keys = {column_key(heading.text) for heading in sheet.headings}
    if absent := [key for key in choices if key not in keys]:
        raise UnclearColumns(f"it has no column {shown(absent[0])}", sheet.headings)
    recalled = [h for h in sheet.headings if h.holds and column_key(h.text) in remembered.keys() - choices.keys()]
    if recalled:
        sheet.notes.append(
            f"As in an earlier upload: {named([f'{shown(h.text)} is the {h.holds}' for h in recalled])}."
        )
    if unused := [shown(heading.text) for heading in sheet.headings if not heading.holds]:
        sheet.notes.append(f"Columns that were not used: {named(unused)}.")


def _is_date(text: str) -> bool:
    try:
        day = dates.split_stamp(text).day
    except ValueError:
        return False
    # A bare number may be one of Excel's dates, but is more likely a device's.
    return not text.isdecimal() and bool(dates.readings(day))


def _ask_about_unused_dates(sheet: Sheet[T], choices: Choices) -> None:
    """Nights are only counted from the start of a recording if no column could have dated them."""
    unused = [own for own in sheet.headings if not own.holds and column_key(own.text) not in choices]
    if dated := [shown(own.text) for own in unused if _is_date(own.example)]:
        raise UnclearColumns(
            f"its nights have no dates, unless {' or '.join(dated)} is the date of their evening or their morning",
            sheet.headings,
        )


def _read(
    content: bytes,
    sheet: Sheet[T],
    kind: Kind[T],
    order: dates.Order | None,
    encoding: str | None,
    remembered: Choices,
    owner: str,
) -> None:
    # What a person says now also outranks what was said about another column before.
    choices = {key: holds for key, holds in remembered.items() if not holds or holds not in sheet.choices.values()}
    choices |= sheet.choices
    tables = _choose(
        [table for grid in grids(content, encoding) if (table := _table(grid, kind, choices, owner))], kind, sheet
    )
    sheet.notes[:0] = filter(None, [tables[0].grid.note])
    rows = [row for table in tables for row in _rows(table, kind, choices, sheet)]
    _note_columns(sheet, kind, sheet.choices, remembered)
    if sheet.owners:
        owners = [f"{name} (by {source})" if source != "the upload" else name for name, source in sheet.owners.items()]
        sheet.notes.append(f"No column has the ID, so the rows are taken to be those of {named(owners)}.")
    shortened = [
        cell.text for row in rows for cell in row.cells if not row.empty_is_empty and cell.holds == "participant"
    ]
    if decimals := [text for text in dict.fromkeys(shortened) if re.fullmatch(r"\d+\.\d+", text)]:
        sheet.notes.append(
            f"{WARNING}In this kind of workbook, an ID that is shown as 1.10 is read as 1.1; if these have lost a "
            f"zero, save it as .xlsx: {named(decimals)}."
        )
    kind.read(sheet, rows, order or _date_order(rows, kind))
    if sheet.undated:
        _ask_about_unused_dates(sheet, choices)


def read_sheet(
    source: Path | bytes,
    file: str,
    kind: Kind[T],
    date_order: dates.Order | None = None,
    encoding: str | None = None,
    columns: Choices | None = None,
    remembered: Choices | None = None,
    owner: str = "",
) -> Sheet[T]:
    """Raises `UnreadableFile` with the file's name if nothing can be read; bad rows and cells become problems.

    `columns` says, by heading, what a column holds; `remembered` is what was said for earlier files. `owner` is
    whose diary it is, should nothing in it say so.
    """
    sheet: Sheet[T] = Sheet(file, set(), choices={column_key(text): holds for text, holds in (columns or {}).items()})
    if unknown := set(sheet.choices.values()) - {"", *kind.vocabulary.ranks}:
        raise UnreadableFile(
            f"A {kind.name} has no {shown(unknown.pop())}; choose from {', '.join(kind.vocabulary.ranks)}."
        )
    try:
        if isinstance(source, Path):
            with source.open("rb") as opened:
                source = opened.read(limits.MAX_SHEET_BYTES + 1)
        _read(source, sheet, kind, date_order, encoding, remembered or {}, owner)
    except UnclearColumns as error:
        raise UnclearColumns(f"{file} cannot be read: {error}.", error.headings) from error
    except UnreadableFile as error:
        raise UnreadableFile(f"{file} cannot be read: {error}.") from error
    except OSError as error:
        raise UnreadableFile(f"{file} cannot be read: {error.strerror}.") from error
    return sheet
