"""Diaries: when the device was worn and taken off, and when the participant slept."""

import statistics
from collections import defaultdict
from dataclasses import replace
from itertools import pairwise
from pathlib import Path
from typing import Literal

from wearwatch.sheets import diary_headings
from wearwatch.sheets.columns import Choices, UnclearColumns
from wearwatch.sheets.diary_days import DayRows
from wearwatch.sheets.diary_headings import DAY_COLUMNS
from wearwatch.sheets.diary_spans import NOON_S, Written, ending_on, stamp_of, written
from wearwatch.sheets.owners import ids_in_name
from wearwatch.sheets.table import WARNING, Kind, Row, Sheet, read_sheet
from wearwatch.text import dates
from wearwatch.text.clock import minute_text
from wearwatch.text.decoding import column_key
from wearwatch.text.wording import named, shown
from wearwatch_kernels.stream import DAY_SECONDS
from wearwatch_schemas.people import DiaryEntry, Event

# What a row's date is: that of the evening or the morning of its night, or of the day whose waking and bedtime it has.
DateOf = Literal["evening", "morning", "calendar"]
EVENTS: dict[str, Event] = {
    **dict.fromkeys(("wear", "worn", "wearing"), "wear"),
    **dict.fromkeys(("nonwear", "notworn", "nowear", "off", "removed"), "nonwear"),
    **dict.fromkeys(("sleep", "sleeping", "asleep", "bed", "inbed", "night"), "sleep"),
    **dict.fromkeys(("nap", "naps", "napping", "daytimesleep", "siesta"), "nap"),
}
IN_BED_EVENTS = ("bed", "inbed")
# A bedtime before this hour belongs to the night that began the evening before.
LATEST_BEDTIME_S = 6 * 3600
# Periods without an event's name are only taken for wear if they are typically this long.
SHORTEST_WEAR_S = 10 * 3600
LONGEST_SLEEP_S = 16 * 3600
LONGEST_NAP_S = 6 * 3600
SHORTEST_DAY_OF_WEAR_S = 6 * 3600
# A 12-hour clock shows no time from 13:00 on.
ONE_PM_S = 13 * 3600


def _event_row(row: Row, order: dates.Order | None) -> Written:
    """The period in a row with a start and an end. Without a column for the event, it is a period of wear."""
    event_word = column_key(row.given("event"))
    event = EVENTS.get(event_word) if row.cell("event") else "wear"
    if not event:
        raise ValueError(f"event is {shown(row.given('event'))}, not wear, nonwear, sleep or nap")
    start, end = (stamp_of(name, row.cell(name), row.given(f"{name}_date")) for name in ("start", "end"))
    meaning = next((name for name in DAY_COLUMNS if row.cell(name)), "date")
    day = dates.split_stamp(row.given(meaning)).day
    stamps = ending_on((start, end), day) if event == "sleep" and meaning == "morning_date" else (start, end)
    span = written(row, event, stamps, day, order)
    if event_word in IN_BED_EVENTS:
        span = replace(span, bed_before_s=0, bed_after_s=0)
    return replace(span, night_s=None) if meaning == "calendar_date" else span


def _dates_by_evening(nights: list[Written]) -> bool | None:
    """Whether one person's dates are those of the evening, rather than the calendar's; None if nothing shows it."""
    late = [night for night in nights if night.begins_before(NOON_S)]
    evenings = [night for night in nights if not night.begins_before(NOON_S)]
    if any(evening.start_s < night.start_s < evening.end_s for night in late for evening in evenings):
        return True
    if any(night.night_s == evening.night_s for night in late for evening in evenings):
        return False
    return None


def _is_night_after(span: Written, own: list[Written], habit: bool | None, in_file: set[bool]) -> bool | None:
    """Whether a bedtime before noon is on the day after its row's date; None if that is not known."""
    if span.row.cell("evening_date"):
        return True
    if habit is not None:
        return habit
    # Someone who always sleeps by day writes that day's date.
    if not span.begins_before(LATEST_BEDTIME_S) and all(night.begins_before(NOON_S) for night in own):
        return False
    if span.is_named_by_column:
        return True
    return next(iter(in_file)) if len(in_file) == 1 else None


def _with_late_bedtimes(sheet: Sheet[DiaryEntry], spans: list[Written]) -> list[Written]:
    """The spans, with each bedtime after midnight on its proper day. A note says which were moved or are unsure."""
    nights: dict[str, list[Written]] = defaultdict(list)
    for span in spans:
        if span.event == "sleep":
            nights[span.participant].append(span)
    habits = {participant: _dates_by_evening(own) for participant, own in nights.items()}
    in_file = {habit for habit in habits.values() if habit is not None}
    placed = []
    moved: list[str] = []
    unsure: list[str] = []
    for span in spans:
        if span.begins_before(NOON_S):
            is_after = _is_night_after(span, nights[span.participant], habits[span.participant], in_file)
            span = span.days_later(bool(is_after))
            if is_after is not False:
                (moved if is_after else unsure).append(f"{span.participant} at {minute_text(span.start_s)}")
        placed.append(span)
    if moved:
        sheet.notes.append(
            f"Bedtimes after midnight are taken to be on the day after their row's date: {named(moved)}."
        )
    if unsure:
        sheet.notes.append(
            f"{WARNING}These bedtimes after midnight are taken to be on their row's date: {named(unsure)}. If that "
            "date is the evening before, upload the diary again and say that a row's date is the evening's."
        )
    return placed


def _check_it_is_wear(sheet: Sheet[DiaryEntry], spans: list[Written]) -> None:
    if spans and statistics.median(span.end_s - span.start_s for span in spans) < SHORTEST_WEAR_S:
        raise UnclearColumns(
            "no column names the event, and its periods are too short to be taken for wear", sheet.headings
        )
    if spans:
        sheet.notes.append("No column names the event, so each row is taken as a time when the device was worn.")


def _check_clock(sheet: Sheet[DiaryEntry], spans: list[Written]) -> None:
    """Warn of periods whose length suggests a 12-hour clock without am and pm, and of ends without a time."""

    def is_odd(span: Written) -> bool:
        length_s = span.end_s - span.start_s
        has_no_afternoon = all(0 < time_s % DAY_SECONDS < ONE_PM_S for time_s in (span.start_s, span.end_s))
        is_brief_day = span.event == "wear" and span.is_named_by_column and length_s < SHORTEST_DAY_OF_WEAR_S
        is_long_night = span.event == "sleep" and length_s > LONGEST_SLEEP_S
        is_long_removal = span.event == "nonwear" and span.night_s is not None and length_s > DAY_SECONDS / 2
        is_long_nap = span.event == "nap" and length_s > LONGEST_NAP_S
        return is_long_nap or is_long_night or (has_no_afternoon and (is_brief_day or is_long_removal))

    if odd := [f"{span.participant} at {minute_text(span.start_s)}" for span in spans if is_odd(span)]:
        sheet.notes.append(
            f"{WARNING}These nights, naps or removals are very long, or days very short: {named(odd)}. If am and pm "
            "are missing, write 10:30 pm or 22:30."
        )
    # R and Excel write midnight so, but a person may mean the whole day.
    if bare := [f"{span.participant} at {minute_text(span.end_s)}" for span in spans if span.lacks_end_time]:
        sheet.notes.append(
            f"{WARNING}These ends have no time, so the period stops as that day begins: {named(bare)}. To include "
            "the day, add 24:00 after its date."
        )


def _check_overlaps(sheet: Sheet[DiaryEntry]) -> None:
    """Warn of nights that overlap, as they do where a date was copied down."""
    nights = sorted({(row.participant, row.start_s, row.end_s) for row in sheet.rows if row.event == "sleep"})
    doubled = [
        f"{who} at {minute_text(start_s)}"
        for (earlier_who, _, earlier_end_s), (who, start_s, _) in pairwise(nights)
        if who == earlier_who and start_s < earlier_end_s
    ]
    if doubled:
        sheet.notes.append(f"{WARNING}These nights overlap the one before, so check their dates: {named(doubled)}.")


def _read(sheet: Sheet[DiaryEntry], rows: list[Row], order: dates.Order | None) -> None:
    spans = []
    day_rows = DayRows(sheet, order)
    for row in rows:
        holds = {cell.holds.removesuffix("_date") for cell in row.cells}
        # REDCap gives each person a row of their own, before those of a repeating form.
        if all(cell.is_empty for cell in row.cells if cell.holds not in ("participant", "reason")):
            continue
        with sheet.costing_the_row(row):
            if {"start", "end"} <= holds:
                spans.append(_event_row(row, order))
            else:
                day_rows.read(row)
    day_rows.finish()
    _check_clock(sheet, spans + day_rows.spans)
    _check_it_is_wear(sheet, [span for span in spans if not span.row.cell("event")])
    sheet.rows += [span.entry() for span in _with_late_bedtimes(sheet, spans + day_rows.spans)]
    _check_overlaps(sheet)
    has_nap_column = any(cell.holds == "nap_start" for row in rows for cell in row.cells)
    if has_nap_column or any(entry.event == "nap" for entry in sheet.rows):
        sheet.rows[:] = [entry.model_copy(update={"asks_naps": True}) for entry in sheet.rows]


DIARY = Kind(
    name="diary",
    vocabulary=diary_headings.VOCABULARY,
    lacks=diary_headings.lacks,
    date_columns=diary_headings.TIMES | diary_headings.DATES,
    read=_read,
    settle=diary_headings.one_layout,
    may_be_one_persons=True,
)


def diary_kind(date_of: DateOf | None) -> Kind[DiaryEntry]:
    """How to read a diary, given what the person who uploads it says that its dates mean."""
    return replace(DIARY, vocabulary=diary_headings.vocabulary(f"{date_of}_date")) if date_of else DIARY


def read_diary(
    path: Path | str,
    date_order: dates.Order | None = None,
    encoding: str | None = None,
    columns: Choices | None = None,
    date_of: DateOf | None = None,
    participant: str = "",
) -> Sheet[DiaryEntry]:
    """Read a diary. Its good rows are in `.rows`, ready for `wearwatch.process`; the others are in `.problems`.

    `participant` is whose diary it is, if it has no column for that. By default the file's name says so.
    """
    path = Path(path)
    owner = participant or next(iter(ids_in_name(path.name)), "")
    sheet = read_sheet(path, path.name, diary_kind(date_of), date_order, encoding, columns, owner=owner)
    if sheet.undated:
        sheet.problems.append(
            f"{sheet.file}: its nights have no dates; `wearwatch import` takes them from the recordings."
        )
    return sheet
