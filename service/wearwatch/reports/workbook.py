"""The report's summaries as one Excel sheet, to copy into a paper."""

import io
from collections.abc import Iterable

from wearwatch.reports.tables import ResultTable

FILE_NAME = "Tables as shown.xlsx"
COLUMN_CHARACTERS = 26


def workbook_of(tables: Iterable[tuple[str, ResultTable]]) -> bytes:
    """Each table comes with the name of its visit, which may be empty. Every cell is written as text."""
    import xlsxwriter

    file, line = io.BytesIO(), 0
    with xlsxwriter.Workbook(file, {"in_memory": True}) as workbook:
        sheet, bold = workbook.add_worksheet("Tables"), workbook.add_format({"bold": True})
        sheet.set_column(0, 20, COLUMN_CHARACTERS)
        for visit, table in tables:
            sheet.write_string(line, 0, f"{table.title}, visit {visit}" if visit else table.title, bold)
            for column, heading in enumerate(table.labels):
                sheet.write_string(line + 1, column, heading, bold)
            for row, cells in enumerate(table.rows, line + 2):
                for column, cell in enumerate(cells):
                    sheet.write_string(row, column, cell)
            line += len(table.rows) + 3
    return file.getvalue()
