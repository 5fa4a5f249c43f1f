"""A workbook's sheets as the rows of text that a person sees in them."""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator
from datetime import date, datetime, time, timedelta
from functools import lru_cache
from typing import Any, NamedTuple
from xml.etree import ElementTree

from wearwatch.sheets.number_formats import as_shown
from wearwatch_schemas import limits
from wearwatch_schemas.errors import UnreadableFile

CELL = re.compile(rb'<(?:\w+:)?c\b([^<>]*?\br="([A-Z]{1,3})(\d{1,9})"[^<>]*)(?<!/)>((?:[^<]|<(?!/?(?:\w+:)?c\b))*+)')
STYLE = re.compile(rb'\bs="(\d+)"')
VALUE = re.compile(rb"<(?:\w+:)?v>([^<]+)")
FORMULA = re.compile(rb"<(?:\w+:)?f\b")
# Those of Excel's own formats that matter here: two decimals, and the ones with a time of day.
BUILT_IN_FORMATS: dict[str | None, str] = {"2": "0.00", **dict.fromkeys(("18", "19", "20", "21", "22"), "h:mm")}
# Excel counts days from 1900, or from 1904, so a time of 24:00 or later comes back as a date then.
LAST_YEAR_OF_TIMES = 1904
NOT_CALCULATED = "#UNCALCULATED!"
Place = tuple[int, int]


class Worksheet(NamedTuple):
    name: str
    rows: list[list[str]]
    is_hidden: bool
    # False where an error in a cell cannot be told from an empty one.
    shows_errors: bool


class _Extras(NamedTuple):
    """What the workbook reader leaves out of an .xlsx: errors, times at midnight, and how numbers are shown."""

    errors: dict[Place, str]
    with_time: set[Place]
    # Those that pad a number or add text to it.
    number_formats: dict[Place, str]


def _text(cell: Any, shows_time: bool) -> str:
    if isinstance(cell, bool):
        return "yes" if cell else "no"
    if isinstance(cell, float) and cell.is_integer() and abs(cell) < 1e15:
        return str(int(cell))
    if isinstance(cell, date) and cell.year <= LAST_YEAR_OF_TIMES:
        cell = cell.time() if isinstance(cell, datetime) else timedelta(hours=24)
    if isinstance(cell, time):
        cell = timedelta(hours=cell.hour, minutes=cell.minute, seconds=cell.second, microseconds=cell.microsecond)
    # Excel stores fractions of a day, so 07:30 can come back as 07:29:59.999.
    if isinstance(cell, timedelta):
        seconds = round(cell.total_seconds())
        seconds = seconds if seconds == 86400 else seconds % 86400
        return f"{seconds // 3600:02}:{seconds // 60 % 60:02}:{seconds % 60:02}"
    if isinstance(cell, datetime):
        return (cell + timedelta(milliseconds=500)).isoformat(" ", "seconds")
    return f"{cell} 00:00:00" if isinstance(cell, date) and shows_time else str(cell)


def _elements(archive: zipfile.ZipFile, member: str, tag: str) -> list[ElementTree.Element]:
    if member not in archive.namelist():
        return []
    return ElementTree.fromstring(archive.read(member)).findall(f".//{{*}}{tag}")


def _formats_by_style(archive: zipfile.ZipFile) -> dict[bytes, str]:
    own = {item.get("numFmtId"): item.get("formatCode", "") for item in _elements(archive, "xl/styles.xml", "numFmt")}
    codes = BUILT_IN_FORMATS | own
    styles = [style for group in _elements(archive, "xl/styles.xml", "cellXfs") for style in group]
    return {str(number).encode(): codes.get(style.get("numFmtId"), "") for number, style in enumerate(styles)}


@lru_cache(maxsize=256)
def _shows_time(code: str) -> bool:
    return "h" in re.sub(r'"[^"]*"|\[[^\]]*\]|\\.', "", code).lower()


def _members_by_sheet(archive: zipfile.ZipFile) -> dict[str, str]:
    links = _elements(archive, "xl/_rels/workbook.xml.rels", "Relationship")
    targets = {link.get("Id"): posixpath.normpath(posixpath.join("/xl", link.get("Target", "")))[1:] for link in links}
    return {
        sheet.get("name", ""): targets.get(value, "")
        for sheet in _elements(archive, "xl/workbook.xml", "sheet")
        for attribute, value in sheet.attrib.items()
        if attribute.endswith("}id")
    }


def _scan(xml: bytes, formats: dict[bytes, str]) -> _Extras:
    """Find a sheet's extras, and check its size: the workbook reader allocates the rectangle that its cells span."""
    extras = _Extras({}, set(), {})
    width = height = 0
    for attributes, letters, row_digits, content in (match.groups() for match in CELL.finditer(xml)):
        row = int(row_digits)
        # A is 1, Z is 26 and AA is 27.
        column = sum((letter - 64) * 26**i for i, letter in enumerate(letters[::-1]))
        width, height = max(width, column), max(height, row)
        place = (row - 1, column - 1)
        if b't="e"' in attributes:
            value = VALUE.search(content)
            extras.errors[place] = value[1].decode("ascii", "replace") if value else "#N/A"
        elif FORMULA.search(content) and not VALUE.search(content) and b't="str"' not in attributes:
            extras.errors[place] = NOT_CALCULATED
        elif (style := STYLE.search(attributes)) and (code := formats.get(style[1])):
            if _shows_time(code):
                extras.with_time.add(place)
            elif "0" in code:
                extras.number_formats[place] = code
    if width * height > limits.MAX_SHEET_CELLS:
        raise UnreadableFile(
            f"a sheet spans over the limit of {limits.MAX_SHEET_CELLS:,} cells; copy just the table into a new workbook"
        )
    return extras


def _extras_by_sheet(content: bytes) -> dict[str, _Extras]:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(member.file_size for member in archive.infolist()) > 4 * limits.MAX_SHEET_BYTES:
            raise UnreadableFile(f"it unpacks to over the limit of {4 * limits.MAX_SHEET_BYTES >> 20} MiB")
        styles, members = _formats_by_style(archive), _members_by_sheet(archive)
        scanned = {
            member: _scan(archive.read(member), styles)
            for member in archive.namelist()
            if "worksheets/" in member or member in members.values()
        }
    return {name: scanned[member] for name, member in members.items() if member in scanned}


def _rows(sheet: Any, extras: _Extras | None) -> list[list[str]]:
    cells = sheet.to_python(skip_empty_area=False)
    # Without formats to go by, a date among times of day is midnight.
    timed_columns = set()
    if extras is None:
        extras = _Extras({}, set(), {})
        timed_columns = {k for row in cells for k, cell in enumerate(row) if isinstance(cell, datetime)}
    rows = [
        [_text(cell, k in timed_columns or (i, k) in extras.with_time) for k, cell in enumerate(row)]
        for i, row in enumerate(cells)
    ]
    for (i, k), code in extras.number_formats.items():
        if i < len(cells) and k < len(cells[i]) and type(cells[i][k]) in (int, float):
            rows[i][k] = as_shown(cells[i][k], code) or rows[i][k]
    for (i, k), error in extras.errors.items():
        rows += [[] for _ in range(i + 1 - len(rows))]
        rows[i] += [""] * (k + 1 - len(rows[i]))
        rows[i][k] = error
    # A value merged down over several rows holds for each of them.
    for (top, left), (bottom, _) in sheet.merged_cell_ranges or ():
        for row in rows[top + 1 : bottom + 1]:
            if left < min(len(row), len(rows[top])) and any(row):
                row[left] = rows[top][left]
    return rows


def worksheets(content: bytes) -> Iterator[Worksheet]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    try:
        extras = _extras_by_sheet(content) if content.startswith(b"PK") else {}
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
        found = [
            Worksheet(
                about.name,
                _rows(workbook.get_sheet_by_name(about.name), extras.get(about.name)),
                is_hidden=about.visible != SheetVisibleEnum.Visible,
                shows_errors=about.name in extras,
            )
            for about in workbook.sheets_metadata
            if about.typ == SheetTypeEnum.WorkSheet
        ]
    except (UnreadableFile, KeyboardInterrupt):
        raise
    except BaseException as error:  # A panic in the Rust reader is not an Exception.
        raise UnreadableFile(
            "it is not a workbook that can be opened; it may be damaged or have a password, so save it again "
            "in Excel without one"
        ) from error
    return iter(found)
