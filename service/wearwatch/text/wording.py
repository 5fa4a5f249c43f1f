"""Numbers, dates and quoted values as they stand in messages."""

from collections.abc import Iterable
from datetime import date

from wearwatch.text.decoding import clean


def shown(value: object) -> str:
    """A value from a file, short enough for a message."""
    text = clean(str(value))
    return f'"{text[:40]}…"' if len(text) > 40 else f'"{text}"'


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def named(items: list[str], most: int = 20) -> str:
    """The first items with commas between, and how many more there are."""
    return ", ".join(items[:most]) + (f" and {len(items) - most:,} more" if len(items) > most else "")


def day_list(days: Iterable[date]) -> str:
    return ", ".join(map(str, days))


def duration(seconds: float) -> str:
    seconds = abs(seconds)
    for unit, length_s, least in (("year", 31_557_600, 2), ("day", 86400, 3), ("hour", 3600, 2), ("minute", 60, 2)):
        if seconds >= least * length_s:
            return f"{round(seconds / length_s, 1):g} {unit}s"
    return counted(round(seconds), "second")


def status_name(status: str) -> str:
    return status.replace("_", " ").replace("rewear", "re-wear").capitalize()
