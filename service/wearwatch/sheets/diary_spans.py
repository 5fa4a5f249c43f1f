"""One period of a diary, from the cells that give its start and its end."""

import re
from dataclasses import dataclass, replace

from wearwatch.sheets.table import Cell, Row, participant_of
from wearwatch.text import dates
from wearwatch.text.clock import minute_text
from wearwatch.text.wording import shown
from wearwatch_kernels.stream import DAY_SECONDS
from wearwatch_schemas import limits
from wearwatch_schemas.people import DiaryEntry, Event

NOON_S = DAY_SECONDS // 2
Stamps = tuple[dates.Stamp, dates.Stamp]


@dataclass(frozen=True)
class Written:
    """A period as it was written. `night_s` is the midnight of the row's date if nothing else dates the start."""

    row: Row
    participant: str
    event: Event
    start_s: int
    end_s: int
    is_utc: bool
    night_s: int | None
    # Its columns name the event, as "Bedtime" does, and not a cell of its row.
    is_named_by_column: bool = False
    # The start has a time of day, and the end only a date.
    lacks_end_time: bool = False
    # The time in bed before and after a sleep, where the diary has columns for both.
    bed_before_s: int | None = None
    bed_after_s: int | None = None

    def begins_before(self, time_of_day_s: int) -> bool:
        """Whether it is a sleep that begins this early on its row's date, which may then mean the day before."""
        return self.event == "sleep" and self.night_s is not None and self.start_s - self.night_s < time_of_day_s

    def days_later(self, days: int) -> "Written":
        shift_s = days * DAY_SECONDS
        return replace(self, start_s=self.start_s + shift_s, end_s=self.end_s + shift_s)

    def entry(self) -> DiaryEntry:
        return DiaryEntry(
            participant=self.participant,
            event=self.event,
            start_s=self.start_s,
            end_s=self.end_s,
            is_utc=self.is_utc,
            reason=cell.text if (cell := self.row.cell("reason")) else "",
            in_bed_s=None if self.bed_before_s is None else self.start_s - self.bed_before_s,
            out_of_bed_s=None if self.bed_after_s is None else self.end_s + self.bed_after_s,
        )


def stamp_of(name: str, time: Cell | None, day: str) -> dates.Stamp:
    """Read a time's cell. `day` is the text in its own date column, and `name` what a message calls it."""
    text = time.given if time else ""
    try:
        stamp = dates.split_time_of_day(text) or dates.split_stamp(text or day)
    except ValueError as error:
        raise ValueError(f"{name} {error}") from error
    if not (text or day) or (time and not text):
        raise ValueError(f"{name} is empty")
    if stamp.seconds is None and re.fullmatch(r"-?\d{1,4}(?:[.,]\d+)?", text):
        raise ValueError(f"{name} is {shown(text)}, which is no clear time of day; write it like 06:30")
    return stamp._replace(day=stamp.day or dates.split_stamp(day).day)


def written(row: Row, event: Event, stamps: Stamps, day: str, order: dates.Order | None) -> Written:
    """The period between two stamps.

    A time without a date is placed by the other. `day` is the row's date, for when neither has its own.
    """
    start, end = stamps
    if not (start.day or end.day or day):
        raise ValueError(f"the start of {event} has no date")
    if (start.offset_s is None) != (end.offset_s is None):
        raise ValueError("only one of start and end has a UTC offset, such as +02:00; give it for both or neither")
    dated = [stamp._replace(day=stamp.day or start.day or end.day or day) for stamp in stamps]
    start_s, end_s = (stamp.clock_s(order) - (stamp.offset_s or 0) for stamp in dated)
    is_whole_days = start.seconds is None and end.seconds is None
    ends_after_midnight = not end.day and end_s < start_s
    if is_whole_days or ends_after_midnight:
        end_s += DAY_SECONDS
    elif not start.day and end_s < start_s:
        start_s -= DAY_SECONDS
    if end_s <= start_s:
        raise ValueError(f"it ends at {minute_text(end_s)}, not after its start at {minute_text(start_s)}")
    if end_s - start_s > limits.MAX_RECORDING_DAYS * DAY_SECONDS:
        raise ValueError(f"it lasts over {limits.MAX_RECORDING_DAYS} days; check the year")
    is_dated = start.day or end.day or start.offset_s is not None
    night_s = None if is_dated else dates.Stamp(day).clock_s(order)
    span = Written(row, participant_of(row), event, start_s, end_s, start.offset_s is not None, night_s)
    return replace(span, lacks_end_time=end.seconds is None and start.seconds is not None)


def ending_on(stamps: Stamps, day: str) -> Stamps:
    """The stamps with the end put on this day, unless one has its own date. For a row dated by its morning."""
    start, end = stamps
    return stamps if start.day or end.day else (start, end._replace(day=day))
