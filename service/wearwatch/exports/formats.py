"""Writing a table as CSV, Parquet or Excel, one batch at a time. Text stays text in a spreadsheet."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any, BinaryIO, Literal, NamedTuple

import pyarrow as pa
from pyarrow import compute, csv, parquet

from wearwatch.exports.columns import Column

Format = Literal["csv", "parquet", "xlsx"]
TYPES = {"text": pa.string(), "integer": pa.int64(), "number": pa.float64()}
EXCEL_ROWS = 1_048_576
EXCEL_CELL_CHARACTERS = 32_767
ROW_GROUP_CELLS = 2_000_000


class Table(NamedTuple):
    """Each batch is a sequence of columns; None and NaN are empty cells."""

    name: str
    columns: list[Column]
    batches: Iterable[Sequence[Any]]

    @property
    def schema(self) -> Any:
        return pa.schema(
            [pa.field(c.name, TYPES[c.type], metadata={"unit": c.unit, "meaning": c.meaning}) for c in self.columns]
        )

    def arrow_batches(self) -> Iterator[Any]:
        schema = self.schema
        for batch in self.batches:
            arrays = [
                pa.array(values, field.type, from_pandas=True) for values, field in zip(batch, schema, strict=True)
            ]
            yield pa.RecordBatch.from_arrays(arrays, schema=schema)


def csv_pieces(table: Table) -> Iterator[bytes]:
    yield (",".join(column.name for column in table.columns) + "\n").encode()
    for batch in table.arrow_batches():
        needs_quotes = False
        for i, column in enumerate(table.columns):
            if column.type == "text":
                # A spreadsheet would run such a cell as a formula; the apostrophe makes it text.
                if compute.any(compute.match_substring_regex(batch[i], r"^[=+\-@\t\r]")).as_py():
                    batch = batch.set_column(
                        i, column.name, compute.replace_substring_regex(batch[i], r"^([=+\-@\t\r])", r"'\1")
                    )
                needs_quotes |= bool(compute.any(compute.match_substring_regex(batch[i], '[",;\t\r\n]')).as_py())
        sink = pa.BufferOutputStream()
        csv.write_csv(
            batch, sink, csv.WriteOptions(include_header=False, quoting_style="needed" if needs_quotes else "none")
        )
        yield sink.getvalue().to_pybytes()


def _write_parquet(table: Table, file: BinaryIO) -> None:
    with parquet.ParquetWriter(file, table.schema, compression="zstd") as writer:
        pending: list[Any] = []
        for batch in table.arrow_batches():
            pending.append(batch)
            if sum(map(len, pending)) * len(table.columns) >= ROW_GROUP_CELLS:
                writer.write_table(pa.Table.from_batches(pending))
                pending = []
        if pending:
            writer.write_table(pa.Table.from_batches(pending))


def _write_text(sheet: Any, row: int, column: int, text: str, style: Any = None) -> int:
    """Left to itself, XlsxWriter makes a formula of {=A1}, and drops the rest of a row after too long a text."""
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


def write(table: Table, file: BinaryIO, format: Format) -> None:
    if format == "csv":
        file.writelines(csv_pieces(table))
    elif format == "parquet":
        _write_parquet(table, file)
    else:
        from xlsxwriter.exceptions import FileCreateError

        try:
            _write_excel(table, file)
        except FileCreateError as error:
            # It wraps the OSError of a full disk or a closed pipe.
            raise error.args[0] from None
