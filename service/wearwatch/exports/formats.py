"""Writing a table as CSV, Parquet, Excel, Stata or SPSS. Text stays text in a spreadsheet."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, BinaryIO, Literal, cast, get_args

import pyarrow as pa
from pyarrow import parquet

from wearwatch.exports.batches import Numbers, Table, arrow_batch, in_a_thread
from wearwatch.exports.columns import Column
from wearwatch.exports.csv_text import csv_pieces
from wearwatch.exports.typed import typed_schema, with_real_types, write_labelled
from wearwatch_schemas.errors import WearwatchError

Format = Literal["csv", "parquet", "xlsx", "dta", "sav"]
# A file with such an ending is not CSV, and a program that opened it would fail or misread it.
OTHER_ENDINGS = (
    "xls", "xlsm", "ods", "sas7bdat", "xpt", "por", "zsav", "rds", "rda", "rdata", "feather", "arrow", "json", "h5",
    "hdf5", "pkl", "pickle", "mat", "db", "sqlite", "gz", "zip", "bz2", "xz", "zst", "pq", "pdf", "html", "docx",
)  # fmt: skip
EXCEL_ROWS = 1_048_576
EXCEL_CELL_CHARACTERS = 32_767
ROW_GROUP_CELLS = 2_000_000


def format_of(path: Path | None) -> Format:
    """The format that a name's ending asks for. One that names no format, such as .txt, gives CSV."""
    ending = path.suffix.lower().removeprefix(".") if path else ""
    if path and ending in OTHER_ENDINGS:
        endings = ", ".join(f".{name}" for name in get_args(Format))
        raise WearwatchError(f"{path.name}: wearwatch cannot write .{ending} files. End the name in one of {endings}.")
    return cast(Format, ending) if ending in get_args(Format) else "csv"


def _row_groups(table: Table) -> Iterator[list[Any]]:
    """The table's batches, gathered into lists that each make one of Parquet's row groups."""
    pending: list[Any] = []
    rows = 0
    for parts in map(table.typed, table.batches):
        pending.append(parts)
        rows += len(parts[0].values if isinstance(parts[0], Numbers) else parts[0])
        if rows * len(table.columns) >= ROW_GROUP_CELLS:
            yield pending
            pending, rows = [], 0
    if pending:
        yield pending


def _write_parquet(table: Table, file: BinaryIO, is_typed: bool) -> None:
    plain_schema = table.schema
    schema = typed_schema(table) if is_typed else plain_schema
    # Measured values hardly repeat, so a dictionary of them would double the time and save nothing.
    repeating = [field.name for field in schema if field.type != pa.float64()]
    options = {"use_dictionary": repeating, "write_statistics": repeating, "write_batch_size": 1 << 16}

    def write_group(group: list[Any]) -> None:
        batches = [arrow_batch(parts, plain_schema) for parts in group]
        if is_typed:
            batches = [with_real_types(batch, table, schema) for batch in batches]
        writer.write_table(pa.Table.from_batches(batches))

    with parquet.ParquetWriter(file, schema, compression="zstd", **options) as writer:
        list(in_a_thread(write_group, _row_groups(table)))


def _write_text(sheet: Any, row: int, column: int, text: str, style: Any = None) -> int:
    """Write a cell as text, cut to Excel's limit.

    Left to itself, XlsxWriter makes a formula of {=A1}, and drops the rest of a row after too long a text.
    """
    if len(text) > EXCEL_CELL_CHARACTERS:
        text = text[: EXCEL_CELL_CHARACTERS - 1] + "…"
    if text.startswith("<r>") and text.endswith("</r>"):
        # Older versions copy such a text into the file as XML. They escape it when it comes in three runs.
        return sheet.write_rich_string(row, column, text[0], text[1], text[2:])
    return sheet.write_string(row, column, text, style) if text else 0


def _write_excel(table: Table, file: BinaryIO, sheet_rows: int = EXCEL_ROWS) -> None:
    import xlsxwriter

    options = {"constant_memory": True, "strings_to_formulas": False, "strings_to_urls": False, "use_zip64": True}
    with xlsxwriter.Workbook(file, options) as workbook:
        bold = workbook.add_format({"bold": True})

        def new_sheet(name: str, header: Sequence[str]) -> Any:
            sheet = workbook.add_worksheet(name)
            sheet.add_write_handler(str, _write_text)
            sheet.write_row(0, 0, header, bold)
            sheet.freeze_panes(1, 0)
            sheet.set_column(0, len(header) - 1, 16)
            return sheet

        names = [column.name for column in table.columns]
        sheet, line = new_sheet(table.name, names), 1
        for batch in table.arrow_batches():
            for row in zip(*(column.to_pylist() for column in batch.columns), strict=True):
                if line == sheet_rows:
                    sheet, line = new_sheet(f"{table.name} {len(workbook.worksheets()) + 1}", names), 1
                sheet.write_row(line, 0, row)
                line += 1
        about = new_sheet("columns", Column._fields)
        for line, column in enumerate(table.columns, 1):
            about.write_row(line, 0, column)


def write(table: Table, file: BinaryIO, format: Format, is_typed: bool = False) -> None:
    """Write the table. `is_typed` gives Parquet real dates and times, which Stata and SPSS files always have."""
    if is_typed and format in ("csv", "xlsx"):
        raise WearwatchError("Real dates and times need a Parquet, Stata or SPSS file: .parquet, .dta or .sav.")
    if format == "csv":
        file.writelines(csv_pieces(table))
    elif format == "parquet":
        _write_parquet(table, file, is_typed)
    elif format in ("dta", "sav"):
        write_labelled(table, file, format)
    else:
        from xlsxwriter.exceptions import FileCreateError

        try:
            _write_excel(table, file)
        except FileCreateError as error:
            # It wraps the OSError of a full disk or a closed pipe.
            raise error.args[0] from None
