"""A study's own parts of the day, written as in "school 08:00-15:00 Mon-Fri"."""

import re
from typing import Any, NamedTuple

WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
DAY_GROUPS = {"weekdays": "mon-fri", "weekday": "mon-fri", "weekends": "sat-sun", "weekend": "sat-sun"}
MINUTES_PER_DAY = 1440
MOST_PARTS = 24
EXAMPLE = '"school 08:00-15:00 Mon-Fri"'
TIME = r"(\d{1,2})[:.](\d\d)"
WRITTEN = re.compile(rf"(?i)(\S.*?)[\s:,]+{TIME}\s*(?:[-–—]|to)\s*{TIME}[\s,]*(.*)")


class DayPart(NamedTuple):
    """Minutes are on the local clock from the day's midnight, so a part that runs past the next ends after 1440."""

    name: str
    start_minute: int
    end_minute: int
    # On which it begins; Monday is 0.
    weekdays: frozenset[int]


def _weekday(word: str, text: str) -> int:
    for number, name in enumerate(WEEKDAYS):
        if len(word) >= 2 and name.startswith(word):
            return number
    raise ValueError(f"{word!r} in {text!r} is no day of the week; write it like {EXAMPLE}")


def _weekdays(written: str, text: str) -> frozenset[int]:
    days: set[int] = set()
    for word in re.sub(r"\s*(?:[-–—]|\bto\b)\s*", "-", written.lower()).replace(",", " ").split():
        first, _, last = DAY_GROUPS.get(word, word).partition("-")
        start, end = _weekday(first, text), _weekday(last or first, text)
        days |= {(start + later) % 7 for later in range((end - start) % 7 + 1)}
    return frozenset(days or range(7))


def day_part(text: str) -> DayPart:
    if not (found := WRITTEN.fullmatch(text.strip())):
        raise ValueError(f"{text!r} should be a name, two times on the 24-hour clock and any days, like {EXAMPLE}")
    name, *numbers, days = found.groups()
    start_hour, start_minute, end_hour, end_minute = map(int, numbers)
    start, end = 60 * start_hour + start_minute, 60 * end_hour + end_minute
    if max(start_minute, end_minute) > 59 or start >= MINUTES_PER_DAY or end > MINUTES_PER_DAY:
        raise ValueError(f"{text!r} has a time that does not exist; use 00:00 to 24:00")
    if start == end:
        raise ValueError(f"{text!r} ends when it begins; a whole day is 00:00-24:00")
    return DayPart(name, start, end if end > start else end + MINUTES_PER_DAY, _weekdays(days, text))


def checked_day_parts(given: Any) -> tuple[str, ...]:
    """A list of texts, or one text with semicolons between the parts. A name may have other hours on other days."""
    texts = given.split(";") if isinstance(given, str) else given
    if not isinstance(texts, list | tuple) or not all(isinstance(text, str) for text in texts):
        raise ValueError(f"should be a list such as [{EXAMPLE}]")
    texts = tuple(" ".join(text.split()) for text in texts if text.strip())
    if len(texts) > MOST_PARTS:
        raise ValueError(f"should have at most {MOST_PARTS} parts")
    parts = list(map(day_part, texts))
    for number, part in enumerate(parts):
        if any(other.name == part.name and other.weekdays & part.weekdays for other in parts[:number]):
            raise ValueError(f"{part.name!r} stands twice for the same day; give the two parts different names")
    return texts
