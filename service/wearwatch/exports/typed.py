"""Tables with real dates and times: typed Parquet, Stata and SPSS."""

import shutil
import tempfile
from pathlib import Path
from typing import Any, BinaryIO, Literal

import pyarrow as pa
from pyarrow import compute

from wearwatch.exports.batches import Table
from wearwatch.exports.columns.kinds import CLOCK_TIME, DATE, TIME
from wearwatch_schemas.errors import WearwatchError

# By a column's unit: its type, and the characters of its text that are read. A time keeps its local clock.
REAL_TYPES = {DATE: (pa.date32(), 10), TIME: (pa.timestamp("s"), 19), CLOCK_TIME: (pa.timestamp("s"), 19)}
# These programs' files are written whole, from memory. This many cells take about a gigabyte.
MOST_CELLS = 40_000_000
PROGRAMS = {"dta": "Stata", "sav": "SPSS"}
# pyreadstat writes a longer text as Stata's strL, which it does not get right.
STATA_TEXT_BYTES = 2040
# From the day on which each program's times begin, to 1970.
STATA_DAYS_TO_1970, SPSS_DAYS_TO_1970 = 3653, 141_428


class TooLarge(WearwatchError):
    """The table has too many cells for a format that is written from memory."""


def typed_schema(table: Table) -> Any:
    fields = zip(table.schema, table.columns, strict=True)
    return pa.schema(
        [field.with_type(REAL_TYPES[own.unit][0]) if own.unit in REAL_TYPES else field for field, own in fields]
    )


def _without_empty_texts(cells: Any) -> Any:
    """Make empty texts missing. A program would take them, as for a sex that is not given, for a group."""
    return compute.if_else(compute.equal(cells, ""), None, cells) if pa.types.is_string(cells.type) else cells


def _real(texts: Any, unit: str) -> Any:
    kind, characters = REAL_TYPES[unit]
    return _without_empty_texts(compute.utf8_slice_codeunits(texts, 0, characters)).cast(kind)


def with_real_types(batch: Any, table: Table, schema: Any) -> Any:
    """The batch with real dates and times. `schema` is the table's `typed_schema`."""
    pairs = zip(batch.columns, table.columns, strict=True)
    arrays = [_real(cells, own.unit) if own.unit in REAL_TYPES else _without_empty_texts(cells) for cells, own in pairs]
    return pa.RecordBatch.from_arrays(arrays, schema=schema)


def _whole(table: Table, program: str) -> Any:
    schema = typed_schema(table)
    batches = []
    cells = 0
    for batch in table.arrow_batches():
        batches.append(with_real_types(batch, table, schema))
        cells += batch.num_rows * batch.num_columns
        if cells > MOST_CELLS:
            raise TooLarge(
                f"The table {table.name} has over {MOST_CELLS:,} cells, which is too many for a {program} file. "
                "Choose fewer, with --valid and --columns core, or write Parquet or CSV."
            )
    return pa.Table.from_batches(batches, schema)


def _shortened(text: str) -> str:
    data = text.encode()
    if len(data) <= STATA_TEXT_BYTES:
        return text
    return data[:STATA_TEXT_BYTES].decode(errors="ignore") + "…"


def _series(cells: Any, format: str) -> Any:
    """A column for pandas, with a type that pyreadstat takes even if every cell is empty."""
    import pandas

    if pa.types.is_string(cells.type):
        texts = cells.fill_null("").to_pylist()
        return pandas.Series(list(map(_shortened, texts)) if format == "dta" else texts, dtype="string")
    if pa.types.is_timestamp(cells.type) or pa.types.is_date(cells.type):
        return pandas.Series(_since_the_programs_zero(cells, format))
    return pandas.Series(cells.cast(pa.float64()).to_numpy())


def _since_the_programs_zero(cells: Any, format: str) -> Any:
    """Stata counts days or milliseconds from 1960, and SPSS seconds from 14 October 1582."""
    seconds = cells.cast(pa.timestamp("s")).cast(pa.int64()).cast(pa.float64()).to_numpy()
    if format == "sav":
        return seconds + SPSS_DAYS_TO_1970 * 86400
    seconds = seconds + STATA_DAYS_TO_1970 * 86400
    return seconds / 86400 if pa.types.is_date(cells.type) else seconds * 1000


def _shown_as(field: Any, format: str) -> str:
    if pa.types.is_date(field.type):
        return "%tdCCYY-NN-DD" if format == "dta" else "SDATE10"
    if pa.types.is_timestamp(field.type):
        return "%tc" if format == "dta" else "DATETIME20"
    return "F8.0" if format == "sav" and pa.types.is_integer(field.type) else ""


def write_labelled(table: Table, file: BinaryIO, format: Literal["dta", "sav"]) -> None:
    # Imported here because they take half a second, and nothing else needs them.
    import pandas
    import pyreadstat

    whole = _whole(table, PROGRAMS[format])
    frame = pandas.DataFrame({name: _series(whole[name], format) for name in whole.column_names}, copy=False)
    write = pyreadstat.write_dta if format == "dta" else pyreadstat.write_sav
    with tempfile.TemporaryDirectory(prefix="wearwatch-") as folder:
        path = Path(folder) / f"table.{format}"
        try:
            write(
                frame,
                path,
                file_label=f"wearwatch: {table.name}",
                column_labels=[column.label for column in table.columns],
                variable_format={field.name: own for field in whole.schema if (own := _shown_as(field, format))},
            )
        except (pyreadstat.ReadstatError, pyreadstat.PyreadstatError) as error:
            raise WearwatchError(f"The {PROGRAMS[format]} file cannot be written in {folder}: {error}.") from error
        with path.open("rb") as written:
            shutil.copyfileobj(written, file)
