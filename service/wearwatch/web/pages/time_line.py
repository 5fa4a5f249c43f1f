"""One device's mailings and recordings on a time line, around a wear that is in question."""

import math
from datetime import date, timedelta
from typing import NamedTuple

from markupsafe import Markup

from wearwatch.ledger.wears import Wear
from wearwatch.office.books import StoredBooks
from wearwatch.reports.svg import COLOURS, GRID, figure, label, tag
from wearwatch.store.folder.paths import file_name
from wearwatch.text.wording import counted
from wearwatch_schemas.people import Mailing
from wearwatch_schemas.questions import Question

AROUND = timedelta(45)
WIDTH, NAMES_WIDTH, ROW_HEIGHT, TOP = 900, 190, 24, 24
LONGEST_NAME = 28


class Event(NamedTuple):
    """A mailing, which lasts no time, or a recording. After a clock reset, a recording is placed at its download."""

    first: date | None
    last: date | None
    participant: str
    serial: str
    text: str
    recording: int | None = None
    worn: tuple[date, ...] = ()
    is_in_question: bool = False

    @property
    def title(self) -> str:
        if not self.recording:
            return f"Mailed to {self.participant}"
        return "This wear" if self.is_in_question else f"Recording of {self.participant or 'nobody yet'}"


def _mailing(mailing: Mailing, books: StoredBooks) -> Event:
    text = f"For visit {mailing.visit}. {'No file has been matched to it yet.' if books.is_open(mailing) else ''}"
    return Event(mailing.mailed, mailing.mailed, mailing.participant, mailing.serial, text.strip())


def _recording(wear: Wear, books: StoredBooks, is_in_question: bool) -> Event:
    row = books.rows[wear.id]
    text = f"{file_name(row['path'])}: looks worn on {counted(len(wear.worn), 'day')}."
    first, last = wear.began or wear.back_by, wear.ended or wear.back_by
    return Event(first, last, row["participant"], wear.serial, text, wear.id, wear.worn, is_in_question)


def _is_near(event: Event, own: Event) -> bool:
    if not (event.first and event.last and own.first and own.last):
        return True
    return own.first - AROUND <= event.last and event.first <= own.last + AROUND


def events_around(wear: Wear, question: Question, books: StoredBooks) -> list[Event]:
    """The device's events of those weeks, and the mailings of everyone whom an explanation names, by date."""
    own = _recording(wear, books, True)
    of_device = [_mailing(mailing, books) for mailing in books.mailings_of(wear.serial)]
    of_device += [_recording(other, books, False) for other in books.wears_on(wear.serial) if other is not wear]
    people = dict.fromkeys(explanation.participant for explanation in question.explanations if explanation.participant)
    of_people = [_mailing(mailing, books) for name in people for mailing in books.mailings_to(name) if mailing.is_sent]
    events = dict.fromkeys([own, *(event for event in of_device if _is_near(event, own)), *of_people])
    return sorted(events, key=lambda event: (event.first or date.max, bool(event.recording)))


def chart(events: list[Event]) -> Markup | None:
    """A row for each event of those weeks. The others are only in the table beneath it."""
    own = next(event for event in events if event.is_in_question)
    if not (own.first and own.last):
        return None
    first, days = own.first - AROUND, (own.last - own.first + 2 * AROUND).days + 1
    drawn = [event for event in events if event.first and _is_near(event, own)]
    height, day_width = TOP + ROW_HEIGHT * len(drawn), (WIDTH - NAMES_WIDTH - 10) / days

    def x(day: date) -> float:
        return NAMES_WIDTH + day_width * min(days, max(0, (day - first).days))

    parts = []
    # Whole weeks apart, and so far that there are about ten.
    days_between_marks = 7 * math.ceil(days / 70)
    for day in (first + timedelta(n) for n in range(4, days - 4, days_between_marks)):
        parts += [tag("path", d=f"M{x(day):.1f} {TOP - 6}V{height}", stroke=GRID), label(x(day), 12, f"{day:%d %b %Y}")]
    for row, event in enumerate(drawn):
        assert event.first and event.last
        y, colour = TOP + ROW_HEIGHT * row, COLOURS[event.is_in_question]
        name = event.title if len(event.title) <= LONGEST_NAME else f"{event.title[: LONGEST_NAME - 1]}…"
        parts.append(label(0, y + 14, name, "start", font_size=12, font_weight=700 if event.is_in_question else 400))
        if not event.recording:
            is_by_last_digits = event.serial and own.serial.endswith(event.serial)
            is_this_device = event.serial == own.serial or is_by_last_digits
            fill = colour if is_this_device else "#ffffff"
            parts.append(tag("path", d=f"M{x(event.first):.1f} {y + 3}l12 7l-12 7z", fill=fill, stroke=colour))
            continue
        width = max(2.0, x(event.last + timedelta(1)) - x(event.first))
        parts.append(tag("rect", x=x(event.first), y=y + 3, width=width, height=14, fill="#ffffff", stroke=colour))
        for day in (day for day in event.worn if 0 <= (day - first).days < days):
            parts.append(tag("rect", x=x(day), y=y + 3, width=day_width, height=14, fill=colour))
    return figure(WIDTH, height, "Time line of the mailings and recordings that the table below lists", parts)
