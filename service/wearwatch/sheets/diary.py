"""Diaries: when the device was worn and taken off, and when the participant slept."""

import statistics
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from pathlib import Path

from wearwatch.sheets import diary_headings
from wearwatch.sheets.columns import Choices, UnclearColumns
from wearwatch.sheets.diary_headings import LABELS, PAIRS
from wearwatch.sheets.table import WARNING, Cell, Kind, Row, Sheet, participant_of, read_sheet
from wearwatch.text import dates, ids
from wearwatch.text.clock import minute_text
from wearwatch.text.decoding import column_key
from wearwatch.text.wording import named, shown
from wearwatch_kernels.stream import DAY_SECONDS
from wearwatch_schemas import limits
from wearwatch_schemas.people import DiaryEntry, Event

EVENTS: dict[str, Event] = {
    **dict.fromkeys(("wear", "worn", "wearing"), "wear"),
    **dict.fromkeys(("nonwear", "notworn", "nowear", "off", "removed"), "nonwear"),
    **dict.fromkeys(("sleep", "sleeping", "asleep", "bed", "inbed", "night"), "sleep"),
}
# A bedtime before this hour belongs to the night that began the evening before.
LATEST_BEDTIME_S = 6 * 3600
# Periods without an event's name are only taken for wear if they are typically this long.
SHORTEST_WEAR_S = 10 * 3600
LONGEST_SLEEP_S = 16 * 3600


@dataclass(frozen=True)
class _Span:
    """A period as it was written. `night_s` is the midnight of the row's date if the start has no date of its own."""

    row: Row
    participant: str
    event: Event
    start_s: int
    end_s: int
    is_utc: bool
    night_s: int | None
    is_night_by_column: bool = False
    # The start has a time of day, and the end only a date.
    lacks_end_time: bool = False

    @property
    def is_after_midnight(self) -> bool:
        return self.event == "sleep" and self.night_s is not None and self.start_s - self.night_s < LATEST_BEDTIME_S

    def entry(self) -> DiaryEntry:
        reason = cell.text if (cell := self.row.cell("reason")) else ""
        times = {"start_s": self.start_s, "end_s": self.end_s, "is_utc": self.is_utc}
        return DiaryEntry.model_validate(
            {"participant": self.participant, "event": self.event, "reason": reason} | times
        )


def _stamp(name: str, time: Cell | None, day: str) -> dates.Stamp:
    """`day` is that of its own date column."""
    text = time.given if time else ""
    try:
        stamp = dates.split_time_of_day(text) or dates.split_stamp(text or day)
    except ValueError as error:
        raise ValueError(f"{name} {error}") from error
    if not (text or day) or (time and not text):
        raise ValueError(f"{name} is empty")
    return stamp._replace(day=stamp.day or dates.split_stamp(day).day)


def _span(
    row: Row, event: Event, stamps: tuple[dates.Stamp, dates.Stamp], day: str, order: dates.Order | None
) -> _Span:
    start, end = stamps
    if not (start.day or day):
        raise ValueError(f"the start of {event} has no date")
    if (start.offset_s is None) != (end.offset_s is None):
        raise ValueError("only one of start and end has a UTC offset")
    dated = [stamp._replace(day=stamp.day or start.day or day) for stamp in stamps]
    start_s, end_s = (stamp.clock_s(order) - (stamp.offset_s or 0) for stamp in dated)
    # Dates without times include the last day; an end with only a time may be after midnight.
    if (end.seconds is None and start.seconds is None) or (not end.day and end_s < start_s):
        end_s += DAY_SECONDS
    if end_s <= start_s:
        raise ValueError(f"it ends at {minute_text(end_s)}, not after its start at {minute_text(start_s)}")
    if end_s - start_s > limits.MAX_RECORDING_DAYS * DAY_SECONDS:
        raise ValueError(f"it lasts over {limits.MAX_RECORDING_DAYS} days; check the year")
    night_s = None if start.day or start.offset_s is not None else dates.Stamp(day).clock_s(order)
    span = _Span(row, participant_of(row), event, start_s, end_s, start.offset_s is not None, night_s)
    return replace(span, lacks_end_time=end.seconds is None and start.seconds is not None)


def _event_row(row: Row, order: dates.Order | None) -> _Span:
    """Without a column for the event, it is a log of when wear started and stopped."""
    if not (event := EVENTS.get(column_key(row.given("event"))) if row.cell("event") else "wear"):
        raise ValueError(f"event is {shown(row.given('event'))}, not wear, nonwear or sleep")
    start, end = (_stamp(name, row.cell(name), row.given(f"{name}_date")) for name in ("start", "end"))
    return _span(row, event, (start, end), dates.split_stamp(row.given("date")).day, order)


def _days_in(row: Row) -> Iterator[tuple[Cell | None, list[Cell]]]:
    """Each date in a row, with the cells up to the next. A row may hold one day, or a whole week."""
    starts = [i for i, cell in enumerate(row.cells) if cell.holds == "date"]
    for i, (first, last) in enumerate(pairwise([0, *starts[1:], len(row.cells)])):
        yield row.cells[starts[i]] if starts else None, row.cells[first:last]


class _DayRows:
    """Rows whose columns name the event: on and off, in bed and out of bed."""

    def __init__(self, sheet: Sheet[DiaryEntry], order: dates.Order | None) -> None:
        self._sheet, self._order = sheet, order
        self.spans: list[_Span] = []
        # Where waking comes before bed in a row, it ends the night of the row before.
        self._bedtimes: list[tuple[Row, str, dates.Stamp]] = []
        self._wakings: dict[tuple[str, int], dates.Stamp] = {}
        self._removal_headings: list[str] = []

    def read(self, row: Row) -> None:
        participant_of(row)
        for date_cell, cells in _days_in(row):
            for event, names in PAIRS.items():
                starts, ends = ([cell for cell in cells if cell.holds == name] for name in names)
                is_reversed = bool(starts and ends and cells.index(ends[0]) < cells.index(starts[0]))
                count = max(len(starts), len(ends), any(row.cell(f"{name}_date") for name in names))
                for k in range(count):
                    times = (next(iter(starts[k:]), None), next(iter(ends[k:]), None))
                    with self._sheet.costing_the_cell(row):
                        day = dates.split_stamp(date_cell.given).day if date_cell else None
                        self._pair(row, EVENTS[event], times, day, k, is_reversed)

    def _pair(
        self,
        row: Row,
        event: Event,
        times: tuple[Cell | None, Cell | None],
        day: str | None,
        number: int,
        is_reversed: bool,
    ) -> None:
        own_days = [row.given(f"{name}_date") for name in PAIRS[event]]
        if not any(cell.given if cell else own for cell, own in zip(times, own_days, strict=True)):
            return
        names = [shown(cell.heading) if cell else label for cell, label in zip(times, LABELS[event], strict=True)]
        if event == "sleep" and is_reversed and day and not any(own_days):
            self._keep_for_next_row(row, times, names, day)
            return
        start, end = map(_stamp, names, times, own_days)
        if (
            event == "wear"
            and is_reversed
            and not (start.day and end.day and start.clock_s(self._order) < end.clock_s(self._order))
        ):
            event, start, end = "nonwear", end, start
            self._removal_headings = names
        if day is None and event == "sleep" and not start.day:
            # GGIR's basic log: the nights of the recording, in order.
            first_day = str(dates.UNIX_DAY + number * dates.ONE_DAY)
            self._sheet.undated.append(_on_its_night(_span(row, event, (start, end), first_day, "ymd")).entry())
            return
        span = _span(row, event, (start, end), day or "", self._order)
        self.spans.append(replace(span, is_night_by_column=True))

    def _keep_for_next_row(self, row: Row, times: tuple[Cell | None, Cell | None], names: list[str], day: str) -> None:
        bed, waking = times
        if bed and bed.given:
            self._bedtimes.append((row, day, _stamp(names[0], bed, "")))
        if waking and waking.given:
            self._wakings[ids.key_of(participant_of(row)), dates.Stamp(day).clock_s(self._order)] = _stamp(
                names[1], waking, ""
            )

    def finish(self) -> None:
        if self._removal_headings:
            on, off = self._removal_headings
            self._sheet.notes.append(
                f"{WARNING}{off} stands before {on}, so these are taken as removals. If they are the times of wear, "
                "swap the two columns."
            )
        last_s: dict[str, int] = {}
        for key, midnight_s in sorted(self._wakings):
            last_s[key] = midnight_s
        for row, day, bed in self._bedtimes:
            with self._sheet.costing_the_cell(row):
                key, next_s = ids.key_of(participant_of(row)), dates.Stamp(day).clock_s(self._order) + DAY_SECONDS
                if waking := self._wakings.get((key, next_s)):
                    span = _span(row, "sleep", (bed, waking), day, self._order)
                    # Its waking is on the next day, whenever it began.
                    late_s = DAY_SECONDS * (span.end_s < next_s and span.night_s is not None)
                    self.spans.append(
                        replace(span, start_s=span.start_s + late_s, end_s=span.end_s + late_s, night_s=None)
                    )
                elif next_s < last_s.get(key, 0):
                    raise ValueError(f"the night of {shown(day)} has no waking time on the next day")


def _on_its_night(span: _Span) -> _Span:
    shift_s = DAY_SECONDS * span.is_after_midnight
    return replace(span, start_s=span.start_s + shift_s, end_s=span.end_s + shift_s)


def _dates_nights(nights: list[_Span]) -> bool | None:
    """Whether one person's dates are those of the evening, rather than the calendar's; None if nothing shows it."""
    late = [night for night in nights if night.is_after_midnight]
    evenings = [night for night in nights if not night.is_after_midnight]
    if any(evening.start_s < night.start_s < evening.end_s for night in late for evening in evenings):
        return True
    return False if any(night.night_s == evening.night_s for night in late for evening in evenings) else None


def _with_late_bedtimes(sheet: Sheet[DiaryEntry], spans: list[_Span]) -> list[_Span]:
    nights: dict[str, list[_Span]] = defaultdict(list)
    for span in spans:
        if span.event == "sleep":
            nights[span.participant].append(span)
    habits = {participant: _dates_nights(own) for participant, own in nights.items()}
    in_file = set(habits.values()) - {None}
    placed = []
    moved: list[str] = []
    unsure: list[str] = []
    for span in spans:
        if span.is_after_midnight:
            habit = habits[span.participant]
            if habit is None and (span.is_night_by_column or len(in_file) == 1):
                habit = span.is_night_by_column or True in in_file
            span = _on_its_night(span) if habit else span
            if habit is not False:
                (moved if habit else unsure).append(f"{span.participant} at {minute_text(span.start_s)}")
        placed.append(span)
    if moved:
        sheet.notes.append(
            f"Bedtimes after midnight are taken to be on the day after their row's date: {named(moved)}."
        )
    if unsure:
        sheet.notes.append(
            f"{WARNING}These bedtimes are taken as dated; if they are the night after, say so: {named(unsure)}."
        )
    return placed


def _check_it_is_wear(sheet: Sheet[DiaryEntry], spans: list[_Span]) -> None:
    if spans and statistics.median(span.end_s - span.start_s for span in spans) < SHORTEST_WEAR_S:
        raise UnclearColumns(
            "no column names the event, and its periods are too short to be taken for wear", sheet.headings
        )
    if spans:
        sheet.notes.append("No column names the event, so each row is taken as a time when the device was worn.")


def _check_clock(sheet: Sheet[DiaryEntry], spans: list[_Span]) -> None:
    """A 12-hour clock without am and pm makes nights last 20 hours, and days 3."""

    def is_odd(span: _Span) -> bool:
        length_s = span.end_s - span.start_s
        has_no_afternoon = all(0 < time_s % DAY_SECONDS < 13 * 3600 for time_s in (span.start_s, span.end_s))
        is_brief_day = span.event == "wear" and span.is_night_by_column and length_s < 6 * 3600
        is_long_night = span.event == "sleep" and length_s > LONGEST_SLEEP_S
        is_long_removal = span.event == "nonwear" and span.night_s is not None and length_s > DAY_SECONDS / 2
        return has_no_afternoon and (is_brief_day or is_long_night or is_long_removal)

    if odd := [f"{span.participant} at {minute_text(span.start_s)}" for span in spans if is_odd(span)]:
        sheet.notes.append(
            f"{WARNING}These nights or removals are very long, or days very short; write 10:30 pm or 22:30: "
            f"{named(odd)}."
        )
    # R and Excel write midnight so, but a person may mean the whole day.
    if bare := [f"{span.participant} at {minute_text(span.end_s)}" for span in spans if span.lacks_end_time]:
        sheet.notes.append(
            f"{WARNING}These ends have no time, so their day is left out; if it belongs, add 24:00: {named(bare)}."
        )


def _read(sheet: Sheet[DiaryEntry], rows: list[Row], order: dates.Order | None) -> None:
    spans, day_rows = [], _DayRows(sheet, order)
    for row in rows:
        holds = {cell.holds.removesuffix("_date") for cell in row.cells}
        with sheet.costing_the_row(row):
            if {"start", "end"} <= holds:
                spans.append(_event_row(row, order))
            else:
                day_rows.read(row)
    day_rows.finish()
    _check_clock(sheet, spans + day_rows.spans)
    _check_it_is_wear(sheet, [span for span in spans if not span.row.cell("event")])
    sheet.rows += [span.entry() for span in _with_late_bedtimes(sheet, spans + day_rows.spans)]


DIARY = Kind(
    name="diary",
    vocabulary=diary_headings.VOCABULARY,
    lacks=diary_headings.lacks,
    date_columns=diary_headings.TIMES | diary_headings.DATES,
    read=_read,
)


def read_diary(
    path: Path | str, date_order: dates.Order | None = None, encoding: str | None = None, columns: Choices | None = None
) -> Sheet[DiaryEntry]:
    """The good rows are in `.rows`, ready for `wearwatch.process`; the others are in `.problems`."""
    sheet = read_sheet(Path(path), Path(path).name, DIARY, date_order, encoding, columns)
    if sheet.undated:
        sheet.problems.append(
            f"{sheet.file}: its nights have no dates; `wearwatch import` takes them from the recordings."
        )
    return sheet
