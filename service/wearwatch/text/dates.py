"""Dates and times however they are spelled. Day and month are never guessed."""

import re
import unicodedata
from collections.abc import Iterable
from contextlib import suppress
from datetime import date, datetime, timedelta
from functools import lru_cache
from typing import Literal, NamedTuple

from wearwatch.text.wording import shown

Order = Literal["dmy", "mdy", "ymd"]
ORDERS: tuple[Order, ...] = ("dmy", "mdy", "ymd")
ORDER_NAMES = {"dmy": "day, month, year", "mdy": "month, day, year", "ymd": "year, month, day"}
UNIX_DAY = date(1970, 1, 1)
ONE_DAY = timedelta(days=1)
EXCEL_DAY_ZERO = datetime(1899, 12, 30)

# English, German, French, Spanish, Italian and Dutch, without accents.
MONTH_STARTS = (
    "jan ene gen", "feb fev", "mar mrz mrt maa", "apr avr abr", "may mai mei mag", "jun juin giu", "jul juil lug",
    "aug aou ago", "sep set", "oct okt ott", "nov", "dec dez dic",
)  # fmt: skip
MONTHS = {start: month for month, starts in enumerate(MONTH_STARTS, 1) for start in starts.split()}
WEEKDAY = re.compile(r"^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+")
TIME = re.compile(
    r"(?<![\d:])(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,]\d+)?)?\s*(?:([ap])\.?m\.?|h|uhr)?\s*(z|utc|[+-]\d\d(?::?\d\d)?)?$",
    re.IGNORECASE,
)
# Excel's count of days, with any fraction of a day, for the years 1954 to 2119.
EXCEL_DAYS = re.compile(r"[2-7]\d{4}([.,]\d+)?")
# A year of two digits is in this century if it is below this.
FIRST_YEAR_OF_1900S = 70


class Stamp(NamedTuple):
    """A date as text, not yet read, with the time of day and UTC offset if there were any."""

    day: str
    seconds: int | None = None
    has_seconds: bool = False
    offset_s: int | None = None

    def clock_s(self, order: Order | None) -> int:
        """Seconds since 1970 on the writer's own clock."""
        return (read_date(self.day, order) - UNIX_DAY).days * 86400 + (self.seconds or 0)


def split_stamp(text: str) -> Stamp:
    """Split a text into its date, its time of day and its UTC offset, as far as it has them."""
    text = text.strip()
    if match := TIME.search(text):
        hour, minute, second = int(match[1]), int(match[2]), int(match[3] or 0)
        am_or_pm = match[4]
        if am_or_pm and hour <= 12:
            hour = hour % 12 + (12 if am_or_pm.lower() == "p" else 0)
        seconds = hour * 3600 + minute * 60 + second
        if minute > 59 or second > 59 or seconds > 86400:
            raise ValueError(f"{shown(text)} is not a time of day")
        return Stamp(text[: match.start()].rstrip("Tt ,"), seconds, bool(match[3]), _offset_s(match[5]))
    if EXCEL_DAYS.fullmatch(text):
        moment = EXCEL_DAY_ZERO + timedelta(seconds=round(float(text.replace(",", ".")) * 86400))
        return split_stamp(str(moment.date() if text.isdigit() else moment))
    return Stamp(text)


def split_time_of_day(text: str) -> Stamp | None:
    """A time as people write it without a colon: 7 pm, 22.30, 22h30, 0730, or Excel's fraction of a day."""
    text = text.strip().lower()
    if re.fullmatch(r"0[.,]\d{3,}", text):
        return Stamp("", round(float(text.replace(",", ".")) * 1440) * 60)
    text = {"noon": "12 pm", "midnight": "12 am"}.get(text, text)
    # 0.25 could be a quarter of a day, and 7.5 half past seven.
    match = re.fullmatch(r"(?!0\.)(\d{1,2})(?:[.h]?(\d\d)|(?=\s*[ahpu]))\s*([ap]\.?m\.?|h|uhr)?", text)
    return split_stamp(f"{match[1]}:{match[2] or '00'} {match[3] or ''}") if match else None


def _offset_s(text: str | None) -> int | None:
    if text is None:
        return None
    digits = text[1:].replace(":", "") if text[0] in "+-" else "00"
    return (-1 if text[0] == "-" else 1) * (int(digits[:2]) * 3600 + int(digits[2:] or 0) * 60)


@lru_cache(maxsize=4096)
def readings(text: str) -> dict[Order, date]:
    """What a date means in each order in which it is one. A spelling that fixes the order fits all."""
    plain = unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode().lower().strip()
    plain = re.sub(r"(?<=\d)(st|nd|rd|th)\b|\bde\b", "", WEEKDAY.sub("", plain))
    if EXCEL_DAYS.fullmatch(plain):
        plain = split_stamp(plain).day
    if re.fullmatch(r"\d{8}", plain):
        plain = f"{plain[:4]}-{plain[4:6]}-{plain[6:]}"
    parts = re.findall(r"\d+|[a-z]+", plain)
    if len(parts) != 3 or len(plain) > 40:
        return {}
    orders: tuple[Order, ...] = ORDERS
    if len(parts[0]) == 4 and parts[0].isdigit():
        orders = ("ymd",)
    elif parts[0].isalpha() or parts[1].isalpha():
        orders = ("mdy",) if parts[0].isalpha() else ("dmy",)
    found = {}
    for order in orders:
        day, month, year = (parts[order.index(letter)] for letter in "dmy")
        with suppress(ValueError, KeyError, OverflowError):
            month_number = int(month) if month.isdigit() else MONTHS.get(month[:4]) or MONTHS[month[:3]]
            century = 2000 if int(year) < FIRST_YEAR_OF_1900S else 1900
            # A year of any other length is no year.
            year_number = {2: century + int(year), 4: int(year)}[len(year)]
            if 1960 <= year_number <= 2105:
                found[order] = date(year_number, month_number, int(day))
    return dict.fromkeys(ORDERS, found[orders[0]]) if found and len(orders) == 1 else found


def possible_orders(days: Iterable[str]) -> list[Order]:
    """Of day-first and month-first, those that no date rules out. Text that is no date rules out nothing."""
    orders: list[Order] = ["dmy", "mdy"]
    texts = [text for text in set(days) if readings(text).keys() & orders]
    orders = [order for order in orders if all(order in readings(text) for text in texts)]
    # No convention writes the month first with dots.
    unsettled = [text for text in texts if readings(text).get("dmy") != readings(text).get("mdy")]
    return ["dmy"] if len(orders) == 2 and unsettled and all("." in text for text in unsettled) else orders


def read_date(text: str, order: Order | None) -> date:
    """The date that a text means. With no `order`, only a date that has one reading is accepted."""
    found = readings(text)
    if order in found:
        return found[order]
    meanings = sorted({found[key] for key in ("dmy", "mdy") if key in found})
    if not meanings:
        raise ValueError(f"{shown(text)} is not a date")
    if order:
        raise ValueError(f"{shown(text)} is not a date in the order {ORDER_NAMES[order]}, which the other dates have")
    if len(meanings) > 1:
        first, second = (f"{day.day} {day:%B %Y}" for day in meanings)
        raise ValueError(
            f"{shown(text)} is ambiguous: it could be {first} or {second}, and the file does not settle it"
        )
    return meanings[0]
