"""Diary rows whose columns name the event: on and off, in bed and out of bed."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from wearwatch.sheets.diary_headings import DATES, DAY_COLUMNS, DAY_NUMBER, LABELS, PAIRS
from wearwatch.sheets.diary_spans import NOON_S, Written, ending_on, stamp_of, written
from wearwatch.sheets.table import WARNING, Cell, Row, Sheet, participant_of
from wearwatch.text import dates, ids
from wearwatch.text.wording import named, shown
from wearwatch_kernels.stream import DAY_SECONDS
from wearwatch_schemas.people import DiaryEntry, Event

GGIR_DATE = re.compile(r"(?i)d\d+[_ .]date")
GGIR_WAKING = re.compile(r"(?i)d\d+[_ .]wakeup")
SAY_WHICH = (
    "If a row holds one whole night, upload it again and say whether its date is the evening's or the morning's."
)


class _Time(NamedTuple):
    """One end of a period. `in_bed_s` is the further time that was spent in bed at that end, if the diary has it."""

    stamp: dates.Stamp
    in_bed_s: int | None = None


class _Day(NamedTuple):
    """A date in a row, with the cells up to the next. A row may hold one day, or a whole week."""

    row: Row
    date: Cell | None
    cells: list[Cell]
    # From headings such as onset_N3, which has the number 3.
    number: int | None = None

    @property
    def day(self) -> str:
        return dates.split_stamp(self.date.given).day if self.date else ""

    def cell(self, holds: str, number: int) -> Cell | None:
        """The day's cell that holds this, for its first (0) or a later period of that kind."""
        cells = [cell for cell in self.cells if cell.holds == holds]
        return cells[number] if number < len(cells) else None

    def column_for(self, holds: str, number: int) -> tuple[Cell | None, str]:
        """A time's cell and its own date. The time in bed stands in for a sleep time that is not given."""
        found = [(self.cell(name, number), self.row.given(f"{name}_date")) for name in (holds, _in_bed(holds))]
        filled = [(cell, day) for cell, day in found if (cell.given if cell else day)]
        filled_with_cell = [(cell, day) for cell, day in filled if cell]
        with_cell = [(cell, day) for cell, day in found if cell]
        cell, day = (filled_with_cell or filled or with_cell or found)[0]
        return cell, day or self.row.given(f"{holds}_date")

    def count_periods(self, event: Event) -> int:
        """For how many periods of this kind the day has columns."""
        held = [cell.holds for cell in self.cells]
        by_times = max(held.count(own) for name in PAIRS[event] for own in (name, _in_bed(name)))
        has_date_column = any(self.row.cell(f"{name}_date") for name in PAIRS[event])
        return by_times or int(has_date_column)

    @property
    def date_means(self) -> str:
        """Which of `DAY_COLUMNS` its date is; empty if it has none. GGIR's logs have calendar dates."""
        meaning = self.date.holds if self.date else ""
        if meaning == "date" and any(GGIR_WAKING.fullmatch(cell.heading) for cell in self.row.cells):
            return "calendar_date"
        return meaning

    def stands_before(self, first: Cell | None, second: Cell | None) -> bool:
        return bool(first and second and self.cells.index(first) < self.cells.index(second))


def _in_bed(holds: str) -> str:
    return holds.replace("sleep_", "bed_")


def _with_bed(span: Written, start: _Time, end: _Time) -> Written:
    return replace(span, bed_before_s=start.in_bed_s, bed_after_s=end.in_bed_s)


def _number_of(cell: Cell) -> int | None:
    return int(match[1]) if (match := DAY_NUMBER.search(cell.heading)) else None


def _numbered_days(row: Row, order: dates.Order | None) -> Iterator[_Day]:
    """Each cell belongs to the day that its heading names. A day without a date counts from the first that has one."""
    by_number: dict[int, list[Cell]] = {}
    numbered = [(number, cell) for cell in row.cells if (number := _number_of(cell)) is not None]
    first_number = min(1, *(number for number, _ in numbered))
    for number, cell in numbered:
        by_number.setdefault(number - first_number + 1, []).append(cell)
    own_dates = {number: cell for number, cells in by_number.items() for cell in cells if cell.holds in DAY_COLUMNS}
    if not own_dates and (first_date := next((cell for cell in row.cells if cell.holds in DAY_COLUMNS), None)):
        own_dates = {1: first_date}
    for number, cells in sorted(by_number.items()):
        date = own_dates.get(number)
        if own_dates and not date:
            known_number, date = min(own_dates.items())
            if date.given:
                known = dates.read_date(dates.split_stamp(date.given).day, order)
                date = date._replace(text=str(known + (number - known_number) * dates.ONE_DAY))
        yield _Day(row, date, cells if not date or date in cells else [date, *cells], number)


def _days_in(row: Row, order: dates.Order | None) -> Iterator[_Day]:
    """Split a row into its days: by the numbers in its headings, or else at its columns of dates."""
    times = [cell for cell in row.cells if _is_time(cell)]
    if times and all(_number_of(cell) is not None for cell in times):
        yield from _numbered_days(row, order)
        return
    starts = [i for i, cell in enumerate(row.cells) if cell.holds in DAY_COLUMNS]
    dates_follow_times = len(starts) > 1 and not any(_is_time(cell) for cell in row.cells[starts[-1] :])
    edges = [start + 1 for start in starts[:-1]] if dates_follow_times else starts[1:]
    for i, (first, last) in enumerate(pairwise([0, *edges, len(row.cells)])):
        yield _Day(row, row.cells[starts[i]] if starts else None, row.cells[first:last])


def _is_time(cell: Cell) -> bool:
    return cell.holds.endswith(("_start", "_end"))


class DayRows:
    """Gathers the `spans` of such rows. Call `read` for each row, and then `finish`."""

    def __init__(self, sheet: Sheet[DiaryEntry], order: dates.Order | None) -> None:
        self._sheet, self._order = sheet, order
        self.spans: list[Written] = []
        # Where waking comes before bed in a row, it ends the night of the row before.
        self._bedtimes: list[tuple[_Day, _Time]] = []
        self._wakings: dict[tuple[str, int], tuple[_Day, _Time]] = {}
        self._removal_headings: list[str] = []
        self._is_date_unclear = False
        self._undated_nights: Counter[str] = Counter()

    def read(self, row: Row) -> None:
        key = ids.key_of(participant_of(row))
        for day in _days_in(row, self._order):
            for event in PAIRS:
                count = day.count_periods(event)
                for number in range(count):
                    night_number = day.number - 1 if day.number else self._undated_nights[key] + number
                    with self._sheet.costing_the_cell(row):
                        self._read_period(day, event, number, night_number)
                if event == "sleep" and not day.date:
                    self._undated_nights[key] += count

    def _time(self, day: _Day, holds: str, number: int, name: str) -> _Time:
        """Read one end of a period, with the time in bed beside it. `name` is what a message calls its column."""
        cell, own_day = day.column_for(holds, number)
        stamp = stamp_of(name, cell, own_day)
        bed = day.cell(_in_bed(holds), number)
        bed_day = day.row.given(f"{_in_bed(holds)}_date")
        is_time_of_sleep = holds.startswith("sleep") and stamp.seconds is not None
        if not (is_time_of_sleep and bed and bed.given):
            return _Time(stamp._replace(day=stamp.day or dates.split_stamp(bed_day).day))
        if bed is cell:
            return _Time(stamp, 0)
        with self._sheet.costing_the_cell(day.row):
            in_bed = stamp_of(shown(bed.heading), bed, bed_day)
            if in_bed.seconds is not None and stamp.seconds is not None:
                is_start = holds == "sleep_start"
                # Falling asleep comes after going to bed, and waking before getting up.
                direction = 1 if is_start else -1
                apart_s = direction * (stamp.seconds - in_bed.seconds) % DAY_SECONDS
                if apart_s >= NOON_S:
                    raise ValueError(f"{shown(bed.heading)} is {'after' if is_start else 'before'} {name}")
                if in_bed.day and not stamp.day:
                    days = (in_bed.clock_s(self._order) + direction * apart_s) // DAY_SECONDS
                    stamp = stamp._replace(day=str(dates.UNIX_DAY + days * dates.ONE_DAY))
                return _Time(stamp, apart_s)
        return _Time(stamp)

    def _read_period(self, day: _Day, event: Event, number: int, night_number: int) -> None:
        """Read the day's first (0) or a later period of this kind, if its cells are filled."""
        columns = [day.column_for(name, number) for name in PAIRS[event]]
        is_given = [bool(cell.given if cell else own_day) for cell, own_day in columns]
        if not any(is_given):
            return
        (first, first_day), (last, last_day) = columns
        names = [
            shown(cell.heading) if cell else label for (cell, _), label in zip(columns, LABELS[event], strict=True)
        ]
        is_reversed = day.stands_before(last, first)
        # A row that tells its day from morning to night has its date first.
        runs_from_morning = day.date_means == "date" and is_reversed and day.stands_before(day.date, last)
        tells_a_day = day.date_means == "calendar_date" or runs_from_morning
        if event == "sleep" and tells_a_day and day.day and not (first_day or last_day):
            bed, waking = (self._time(day, PAIRS[event][k], number, names[k]) if is_given[k] else None for k in (0, 1))
            if not any(time and time.stamp.day for time in (bed, waking)):
                self._keep_for_next_row(day, bed, waking)
                return
        start, end = (self._time(day, holds, number, name) for holds, name in zip(PAIRS[event], names, strict=True))
        if event == "sleep":
            self._add_night(day, start, end, is_reversed, number, night_number)
            return
        stamps = (start.stamp, end.stamp)
        if event == "wear" and is_reversed and not self._are_dated_in_order(*stamps):
            # "Off" and then "on" is a removal.
            event = "nonwear"
            stamps = (end.stamp, start.stamp)
            self._removal_headings = names
        span = written(day.row, event, stamps, day.day, self._order)
        self.spans.append(replace(span, is_named_by_column=True))

    def _add_night(
        self, day: _Day, start: _Time, end: _Time, is_reversed: bool, number: int, night_number: int
    ) -> None:
        """Add a sleep whose two ends are in one row. `is_reversed` says that waking stands before bedtime."""
        stamps = (start.stamp, end.stamp)
        has_own_date = bool(start.stamp.day or end.stamp.day)
        has_date_column = any(cell.holds in DATES for cell in day.row.cells)
        if not (has_date_column or has_own_date):
            # GGIR's basic log: the nights of the recording, in order. Each runs from noon to noon.
            span = written(day.row, "sleep", stamps, str(dates.UNIX_DAY + night_number * dates.ONE_DAY), "ymd")
            if span.begins_before(NOON_S):
                span = span.days_later(1)
            self._sheet.undated.append(_with_bed(span, start, end).entry())
            return
        if day.date_means == "date" and is_reversed and not has_own_date:
            self._is_date_unclear = True
        if day.date_means == "morning_date":
            stamps = ending_on(stamps, day.day)
        span = written(day.row, "sleep", stamps, day.day, self._order)
        if number and span.begins_before(NOON_S) and self._follows_an_evening(span):
            span = replace(span.days_later(1), night_s=None)
        self.spans.append(replace(_with_bed(span, start, end), is_named_by_column=True))

    def _follows_an_evening(self, span: Written) -> bool:
        """Whether it is the second part of a night that began in the same row."""
        before = self.spans[-1] if self.spans else None
        if not before or before.row is not span.row or before.event != "sleep":
            return False
        return before.start_s > span.start_s and before.end_s <= span.start_s + DAY_SECONDS

    def _are_dated_in_order(self, start: dates.Stamp, end: dates.Stamp) -> bool:
        return bool(start.day and end.day and start.clock_s(self._order) < end.clock_s(self._order))

    def _place_of(self, day: _Day) -> tuple[str, int]:
        """The participant's key, and the midnight at which the day begins."""
        return ids.key_of(participant_of(day.row)), dates.Stamp(day.day).clock_s(self._order)

    def _keep_for_next_row(self, day: _Day, bed: _Time | None, waking: _Time | None) -> None:
        place = self._place_of(day)
        if bed:
            self._bedtimes.append((day, bed))
        if waking:
            self._wakings[place] = (day, waking)

    def _join_across_rows(self) -> list[tuple[_Day, str]]:
        """Make a night of each bedtime and the next day's waking.

        Returns the times that are left over, which is usual for the first waking and the last bedtime.
        """
        last_waking_day_s = dict(sorted(self._wakings))
        unused = dict(self._wakings)
        left_over = []
        for day, bed in self._bedtimes:
            with self._sheet.costing_the_cell(day.row):
                key, midnight_s = self._place_of(day)
                next_s = midnight_s + DAY_SECONDS
                if (key, next_s) in self._wakings:
                    waking = self._wakings[key, next_s][1]
                    unused.pop((key, next_s), None)
                    span = written(day.row, "sleep", (bed.stamp, waking.stamp), day.day, self._order)
                    # Its waking is on the next day, whenever it began.
                    if span.end_s < next_s:
                        span = span.days_later(1)
                    self.spans.append(replace(_with_bed(span, bed, waking), night_s=None))
                elif next_s < last_waking_day_s.get(key, 0):
                    raise ValueError(f"the night of {shown(day.day)} has no waking time on the next day")
                else:
                    left_over.append((day, "bedtime"))
        return [(day, "waking") for day, _ in unused.values()] + left_over

    def finish(self) -> None:
        """Join the nights that span two rows, and note what had to be assumed."""
        if self._removal_headings:
            on, off = self._removal_headings
            self._sheet.notes.append(
                f"{WARNING}{off} stands before {on}, so these are taken as removals. If they are the times of wear, "
                "swap the two columns."
            )
        if self._is_date_unclear:
            self._sheet.notes.append(
                f"{WARNING}Waking stands before bedtime, and each row is taken as the night that begins on its date. "
                "If the date is the morning's, or a row has one day's waking and that day's bedtime, upload it again "
                "and say what a row's date is."
            )
        if not (left_over := self._join_across_rows()):
            return
        times = named([f"{participant_of(day.row)}'s {what} on {day.day}" for day, what in left_over])
        date_cells = [day.date for day, _ in left_over if day.date]
        if all(cell.holds == "calendar_date" or GGIR_DATE.fullmatch(cell.heading) for cell in date_cells):
            self._sheet.notes.append(
                f"These times belong to no whole night, as is usual for the first and last, and are not used: {times}."
            )
        else:
            self._sheet.notes.append(
                f"{WARNING}Waking stands before bedtime, so each waking is taken to end the night of the row before. "
                f"That leaves out {times}. {SAY_WHICH}"
            )
