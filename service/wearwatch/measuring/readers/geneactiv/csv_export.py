"""What the GENEActiv software exports: raw samples, which are read, and epochs, which are only recognised."""

import re

import numpy as np

from wearwatch.measuring.readers.geneactiv.header import header_of
from wearwatch.measuring.readers.source import Location
from wearwatch.measuring.readers.timed_rows import TimedRowsReader, first_row, layout_of, opening
from wearwatch_schemas.errors import IncompleteFile, SummaryExport, UnreadableFile

MARK = re.compile(r'(?i)[ "]*Device Type[ "]*[,;\t][ "]*GENEActiv')
TEMPERATURE_COLUMN = 6
# An epoch's row goes on with the sum of magnitudes and the deviations.
MOST_RAW_COLUMNS = 7


def open_geneactiv_export(path: Location, lines: list[str]) -> TimedRowsReader | None:
    """A reader for the software's raw export; None for any other text. Raises `SummaryExport` for epochs."""
    lines = [line.replace("\0", " ") for line in lines]
    if not any(map(MARK.match, lines[:30])):
        return None
    if not (row := first_row(lines)) or len(row[2]) < 4:
        raise IncompleteFile("it is a GENEActiv export that ends before its first row; the export did not finish")
    line, _, cells = row
    columns = len([cell for cell in cells if cell])
    layout = layout_of(*row, TEMPERATURE_COLUMN if columns > TEMPERATURE_COLUMN else None)
    times_s, _ = opening(path, layout)
    step_s = float(np.median(np.diff(times_s))) if len(times_s) > 1 else 0
    if columns > MOST_RAW_COLUMNS and 0 < step_s < 1:
        raise UnreadableFile("it uses commas both between values and as decimal points; use the .bin file")
    if columns > MOST_RAW_COLUMNS or step_s >= 1:
        epochs = f"in epochs of {step_s:g} s " if step_s >= 1 else ""
        raise SummaryExport(f"{epochs}that the GENEActiv software exported", ".bin")
    reader = TimedRowsReader(path, layout)
    reader.header = header_of("geneactiv_csv", "\n".join(lines[: line - 1]), int(times_s[0]) if len(times_s) else None)
    if len(times_s) > 1 and not 0.8 < step_s * (reader.header.sample_rate_hz or 0) < 1.25:
        raise UnreadableFile(
            f"its header says {reader.header.sample_rate_hz} Hz, but its rows are {step_s:g} s apart; use the .bin file"
        )
    return reader
