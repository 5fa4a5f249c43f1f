"""The top of an ActiLife CSV or a plain count table: what it holds, from when, and in which columns."""

import re
from collections import Counter
from dataclasses import dataclass
from itertools import islice, pairwise

from wearwatch.measuring.readers.actigraph.run_on import STEPS_BIT, axes_of, run_on_layout
from wearwatch.measuring.readers.base import SENSORS, checked_epoch, checked_rate, header_number
from wearwatch.measuring.readers.delimited import (
    HEAD_BYTES,
    HEAD_LINES,
    ClearedRows,
    Layout,
    batches,
    is_cleared,
    split_line,
)
from wearwatch.measuring.readers.source import Location
from wearwatch.measuring.readers.stamps import hours
from wearwatch.text import dates
from wearwatch.text.decoding import SEPARATORS, clean, column_key, is_decoration
from wearwatch_kernels.stream import Array
from wearwatch_schemas.errors import IncompleteFile, NotARecording, UnreadableFile
from wearwatch_schemas.header import Header

# ActiGraph's axis 1 is y, and its axis 2 is x.
AXIS_NUMBERS = {"x": 2, "y": 1, "z": 3}
Names = list[tuple[str, ...]]
RAW_NAMES: Names = [
    (f"accelerometer{a}", a, f"accel{a}", f"acc{a}", f"axis{a}", f"{a}axis", f"axis{n}")
    for a, n in AXIS_NUMBERS.items()
]
COUNT_NAMES: Names = [
    (f"axis{n}", *(("activity", "counts", "count") if n == 1 else ()), f"axis{a}counts", f"counts{a}", f"{a}counts")
    for n, a in enumerate("yxz", 1)
]
LETTER_NAMES: Names = [(a, f"axis{a}", f"{a}axis") for a in "yxz"]
# Earlier versions of ActiLife write raw samples as axes 1, 2 and 3.
FIRST_XYZ_VERSION = (6, 12)
NOT_COUNTS = (
    "its columns X, Y and Z are not counts, which are whole, not negative and at least 1 s apart; raw samples "
    "need ActiLife's header, so use the .gt3x file"
)
STEP_NAMES = ("steps", "stepcount", "stepcounts")
DATE_NAMES = ("date",)
TIME_NAMES = ("timestamp", "datetime", "datatimestamp", "time")
HEADER_LINES = 10
MOST_TITLE_ROWS = 30
FIRST_ROWS_BYTES = 1 << 13


@dataclass(frozen=True)
class CsvHeader:
    header: Header
    layout: Layout | None
    date_order: dates.Order | None = None
    # Of a raw export that was cut to begin within a second.
    skipped_rows: int = 0


def _find(keys: list[str], names: tuple[str, ...]) -> tuple[int, ...]:
    """The first column with one of these names, as a tuple that is empty if there is none."""
    return tuple(keys.index(name) for name in names if name in keys)[:1]


def _is_data(cells: list[str]) -> bool:
    return any(header_number(cell) is not None for cell in cells)


def _first_rows(lines: list[str], start: int) -> tuple[str, list[tuple[int, list[str]]]]:
    """The table's separator, and its first rows from line `start` on, each with its line's number."""
    body = [(n, line) for n, line in enumerate(lines[start:], start + 1) if not is_decoration([line.strip(',;\t" ')])]
    ending = "\n".join(line for _, line in body[-5:])
    separator = next((s for s in SEPARATORS if s in ending), ",")
    split = ((n, split_line(line, separator)) for n, line in body)
    rows = ((n, cells) for n, cells in split if not is_decoration(cells))
    return separator, list(islice(rows, MOST_TITLE_ROWS + 2))


def _layout(lines: list[str], start: int, is_raw: bool, mode: int | None, is_y_first: bool = False) -> Layout | None:
    """Find the column names from line `start` on, or go by `mode` if there are none. None: no data."""
    separator, rows = _first_rows(lines, start)
    wanted = RAW_NAMES if is_raw else COUNT_NAMES
    names = []
    for i, (_, cells) in enumerate(rows[:MOST_TITLE_ROWS]):
        keys = [column_key(cell) for cell in cells]
        if not is_raw and not _find(keys, wanted[0][:1]) and all(_find(keys, aliases) for aliases in LETTER_NAMES):
            wanted = LETTER_NAMES
        if any(_find(keys, aliases) for aliases in wanted[: 3 if is_raw else 1]):
            names, rows = keys, rows[i + 1 :]
            break
    if not names and mode is None:
        raise NotARecording(_what_else(rows))
    first = next((i for i, (_, cells) in enumerate(rows[:2]) if _is_data(cells)), 0)
    if first >= len(rows):
        if len(lines) == HEAD_LINES:
            raise UnreadableFile(f"it has no values in its first {HEAD_LINES} lines; export it again")
        return None
    line, cells = rows[first]
    filled = max(i + 1 for i, cell in enumerate(cells) if cell)
    if names:
        times = _find(names, DATE_NAMES) + _find(names, TIME_NAMES)
        if len(times) == 2 and _has_date(cells, times[1]):
            times = times[1:]
        numbers = tuple(column for aliases in wanted for column in _find(names, aliases))
        steps = _find(names, STEP_NAMES)
        named_width = max(i + 1 for i, name in enumerate(names) if name)
        if not is_raw and len(numbers) == 2 and not _find(names, wanted[1]):
            raise UnreadableFile("it has a column for the third axis but none for the second")
    else:
        if not _is_data(cells):
            raise UnreadableFile(f"line {line} names no {'Accelerometer X' if is_raw else 'Axis1'} column")
        times = tuple(i for i, cell in enumerate(cells[:2]) if re.search(r"\d[-/.:]\w+[-/.:]\d|\d:\d\d", cell))
        axes = 3 if is_raw else axes_of(mode or 0)
        numbers = tuple(range(len(times), len(times) + axes))
        steps = (numbers[-1] + 1,) if (mode or 0) & STEPS_BIT else ()
        named_width = numbers[-1] + 1 if is_raw else max(filled, numbers[-1] + 1)
        if is_raw and is_y_first:
            numbers = (numbers[1], numbers[0], numbers[2])
    if is_raw and len(numbers) < 3:
        raise UnreadableFile("it lacks one of the columns Accelerometer X, Y and Z")
    if filled > named_width:
        raise UnreadableFile(
            f"line {line} has {filled} values for {named_width} columns; if decimals are written with "
            "commas, export it again with decimal points"
        )
    if not times:
        ClearedRows(sum(is_cleared(own, separator) for own in lines[start : line - 1])).end_at(line)
    width = max(len(cells), named_width)
    has_steps = bool(steps) and not is_raw and steps[0] < width
    return Layout(
        separator=separator,
        first_line=line,
        width=width,
        named_width=named_width,
        time_columns=times,
        number_columns=numbers + steps if has_steps else numbers,
        whole_numbers=not is_raw,
        may_be_raw=wanted is LETTER_NAMES,
        has_steps=has_steps,
    )


def _has_date(cells: list[str], column: int) -> bool:
    return column < len(cells) and bool(dates.readings(dates.split_stamp(cells[column]).day))


def _what_else(rows: list[tuple[int, list[str]]]) -> str:
    """What a text without the columns of a recording seems to be, for the message."""
    keys = {column_key(cell) for _, cells in rows[:20] for cell in cells}
    if "participant" in keys:
        kind = "diary" if "event" in keys else "roster"
        return f"it looks like a {kind}; upload it on the dashboard or use `wearwatch import {kind}`"
    if len(keys) > 2 and any(len(cells) > 1 for _, cells in rows):
        return "it is a table without ActiLife's header or an axis1 column, so not a recording"
    return "it is a text file, not an ActiGraph recording"


def _row_days(path: Location, layout: Layout | None) -> list[str]:
    """The rows' distinct dates, in order, read only until they settle day and month."""
    days: dict[str, None] = {}
    for batch in batches(path, layout, FIRST_ROWS_BYTES) if layout and layout.time_columns else ():
        texts = batch.stamps()
        days |= dict.fromkeys(dates.split_stamp(texts[row]).day for row in hours(texts)[0])
        if len(days) > 1 or all(len(set(dates.readings(day).values())) < 2 for day in days):
            break
    return [day for day in days if dates.readings(day)]


def _date_order(start: str, download: str, pattern: str, row_days: list[str]) -> dates.Order | None:
    """The order of day, month and year, if it can be told.

    What the dates themselves show outranks the header's pattern, which is wrong after a save in Excel.
    """
    stated = "".join(dict.fromkeys(re.findall("[dmy]", pattern.lower())))
    is_spelled_so = re.sub(r"\w", "", pattern) == re.sub(r"\w", "", start)
    texts = [day for day in (start, download, *row_days) if dates.readings(day)]
    orders = [o for o in dates.ORDERS if (o != "ymd" or o == stated) and all(o in dates.readings(t) for t in texts)]
    if row_days and dates.readings(start):
        orders = [o for o in orders if dates.read_date(start, o) == dates.read_date(row_days[0], o)] or orders
    if len(row_days) > 1:
        steps = {o: (dates.read_date(row_days[1], o) - dates.read_date(row_days[0], o)).days for o in orders}
        orders = [o for o in orders if steps[o] == 1] or orders
    if len(orders) > 1 and pattern:
        orders = [o for o in orders if o == stated and is_spelled_so] or orders
    elif len(orders) > 1:
        orders = dates.possible_orders(texts)
    return orders[0] if len(orders) == 1 else None


def _actilife(path: Location, lines: list[str], top: int) -> CsvHeader:
    text = "\n".join(clean(line.replace('"', "")).strip(",; ") for line in lines[top : top + HEADER_LINES + 2])

    def item(pattern: str) -> str:
        match = re.search(pattern, text, re.IGNORECASE | re.MULTILINE)
        return match[1].strip(",; ") if match else ""

    if item(r"^(.*\bIMU\b)"):
        raise NotARecording("it is an IMU export (gyroscope and magnetometer); use the device's .gt3x file")
    rules = [i for i in range(top + 1, min(len(lines), top + 2 * HEADER_LINES)) if "-----" in lines[i]]
    if not rules:
        raise IncompleteFile("it ends within its header; the copy or export did not finish")
    period = re.fullmatch(r"(\d+):(\d+):(\d+)", item(r"Epoch Period.*?(\d+:\d+:\d+)"))
    if not period:
        raise UnreadableFile("its header has no Epoch Period line; export it again from ActiLife")
    epoch_s = int(period[1]) * 3600 + int(period[2]) * 60 + int(period[3])
    mode = int(stated) if (stated := item(r"Mode\s*=\s*(\d{1,3})")) else None
    version = tuple(int(part) for part in item(r"ActiLife v(\d{1,3}\.\d{1,3})").split(".") if part)
    layout = run_on_layout(lines, rules[0] + 1, mode, epoch_s) if epoch_s else None
    is_y_first = bool(version) and version < FIRST_XYZ_VERSION
    layout = layout or _layout(lines, rules[0] + 1, is_raw=not epoch_s, mode=mode or 0, is_y_first=is_y_first)
    start, download = item(r"Start Date:?(.*)$"), item(r"Download Date:?(.*)$")
    # A raw export's few rows in the first block never span two days, so its dates are not scanned.
    row_days = _row_days(path, layout) if epoch_s else _first_day(path, layout)
    order = _date_order(start, download, item(r"date format (.*?)(?= at | Filter| -----|$)"), row_days)
    if len(set(dates.readings(start).values())) > 1 and not order and row_days:
        start = row_days[0]
    began = dates.split_stamp(f"{start} {item('Start Time:?(.*)$')}")
    if began.seconds is None:
        raise UnreadableFile("its header has no Start Time line; export it again from ActiLife")
    try:
        download_s = dates.split_stamp(f"{download} {item('Download Time:?(.*)$')}").clock_s(order)
    except ValueError:
        download_s = None
    serial = item(r"Serial Number:\s*(\w+)").upper()[:40]
    per_g, range_g = SENSORS.get(serial[:3], (None, 8))
    filters = {"normal": "normal", "lowfrequencyextension": "lfe", "lfe": "lfe"}
    header = Header.model_validate(
        {
            "format": "count_csv" if epoch_s else "raw_csv",
            "serial": serial,
            "firmware": item(r"Firmware v([\d.]{1,20})"),
            "limb": item(r"Limb: (\w{1,20})").lower().replace("undefined", ""),
            "sample_rate_hz": None if epoch_s else checked_rate(header_number(item(r"at (\d+) Hz"))),
            "per_g": per_g,
            "range_g": range_g,
            "epoch_seconds": checked_epoch(epoch_s) if epoch_s else None,
            "count_axes": layout.axes if layout else 3,
            "has_steps": bool(layout and layout.has_steps),
            "count_filter": filters.get(item(r"Filter (\w+)").lower()) if epoch_s else None,
            "start_s": began.clock_s(order),
            "download_s": download_s,
            "download_volts": header_number(item(r"Battery Voltage:\s*(\d+[.,]?\d*)")),
            "is_empty": layout is None,
        }
    )
    if not epoch_s and layout and (cut := _later_start(path, layout, header, order)):
        first_s, skipped_rows = cut
        return CsvHeader(header.model_copy(update={"first_sample_s": first_s}), layout, order, skipped_rows)
    return CsvHeader(header, layout, order)


def _later_start(path: Location, layout: Layout, header: Header, order: dates.Order | None) -> tuple[int, int] | None:
    """For a raw export whose first rows were removed: its first whole second, and the rows before that."""
    rate_hz = header.sample_rate_hz or 0
    if not _first_day(path, layout):
        return None
    first = dates.split_stamp(next(batches(path, layout, HEAD_BYTES)).stamps(slice(1))[0])
    if (first_s := first.clock_s(order)) <= (header.start_s or 0):
        return None
    # Where the stamp changes, a second begins, also after Excel has dropped the seconds.
    for row, text in enumerate(next(batches(path, layout)).stamps(slice(60 * rate_hz + 1))):
        if (clock_s := dates.split_stamp(text).clock_s(order)) != first_s:
            is_unbroken = (
                (0 < clock_s - first_s <= 1 and row <= rate_hz) if first.has_seconds else clock_s - first_s == 60
            )
            return (clock_s - row // rate_hz, row % rate_hz) if is_unbroken else None
    return (first_s, 0) if first.has_seconds else None


def _first_day(path: Location, layout: Layout | None) -> list[str]:
    batch = next(batches(path, layout, HEAD_BYTES), None) if layout and layout.time_columns else None
    days = [dates.split_stamp(text).day for text in batch.stamps(slice(1))] if batch else []
    return [day for day in days if dates.readings(day)]


def are_counts(numbers: Array) -> bool:
    return bool(((numbers >= 0) & (numbers % 1 == 0)).all())


def _plain_table(path: Location, lines: list[str]) -> CsvHeader:
    layout = _layout(lines, 0, is_raw=False, mode=None)
    if layout is None:
        return CsvHeader(Header(format="count_table", is_empty=True), None)
    if not layout.time_columns:
        raise UnreadableFile("it has counts but neither ActiLife's header nor a time column")
    order = _date_order("", "", "", _row_days(path, layout))
    first = next((batch for batch in batches(path, layout, HEAD_BYTES) if len(batch.numbers)), None)
    stamps = [dates.split_stamp(text) for text in first.stamps(slice(200))] if first else []
    times_s = [stamp.clock_s(order) - (stamp.offset_s or 0) for stamp in stamps]
    steps_s = Counter(later - earlier for earlier, later in pairwise(times_s))
    usual_step_s = steps_s.most_common(1)[0][0] if steps_s else None
    if layout.may_be_raw and first and (not are_counts(first.numbers[:, :3]) or usual_step_s == 0):
        raise UnreadableFile(NOT_COUNTS)
    if usual_step_s is None or usual_step_s <= 0:
        raise UnreadableFile(
            "its times do not give an epoch length: it needs at least two rows, oldest first, with seconds "
            "if epochs are under a minute"
        )
    header = Header(
        format="count_table",
        epoch_seconds=checked_epoch(usual_step_s),
        count_axes=layout.axes,
        has_steps=layout.has_steps,
        clock_is_utc=stamps[0].offset_s is not None,
        utc_offset_s=stamps[0].offset_s,
        start_s=times_s[0],
    )
    return CsvHeader(header, layout, order)


def read_csv_header(path: Location, lines: list[str]) -> CsvHeader:
    """Read the top of an ActiLife export or a plain table. `lines` are the file's first."""
    top = next((i for i, line in enumerate(lines[:30]) if "created by actigraph" in line.lower()), None)
    try:
        return _plain_table(path, lines) if top is None else _actilife(path, lines, top)
    except ValueError as error:
        raise UnreadableFile(f"{error}; write dates like 2024-01-31") from error
