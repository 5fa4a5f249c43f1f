"""What a typed ID, serial number or date may have been meant to be."""

import re
from calendar import monthrange
from datetime import MAXYEAR, MINYEAR, date

LAST_NUMBER = re.compile(r"\d+(?=\D*$)")


def is_one_typo_apart(first: str, second: str) -> bool:
    """One character wrong, missing or added, or two neighbours swapped."""
    if first == second or abs(len(first) - len(second)) > 1:
        return False
    at = next((i for i, (a, b) in enumerate(zip(first, second, strict=False)) if a != b), min(len(first), len(second)))
    a, b = first[at:], second[at:]
    is_wrong = a[1:] == b[1:]
    is_missing_or_added = a[1:] == b or a == b[1:]
    is_swapped = a[:2] == b[1::-1] and a[2:] == b[2:]
    return is_wrong or is_missing_or_added or is_swapped


def neighbours(participant: str, steps: int = 1) -> list[str]:
    """The IDs before and after this one: P009 and P011 for P010."""
    if not (found := LAST_NUMBER.search(participant)) or len(found[0]) > 18:
        return []
    before, after = participant[: found.start()], participant[found.end() :]
    numbers = (int(found[0]) + step for step in range(-steps, steps + 1) if step)
    return [f"{before}{number:0{len(found[0])}}{after}" for number in numbers if number >= 0]


def months_later(day: date, months: int) -> date:
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    if not MINYEAR <= year <= MAXYEAR:
        return day
    return date(year, month + 1, min(day.day, monthrange(year, month + 1)[1]))


def day_and_month_swapped(day: date) -> date:
    return date(day.year, day.day, day.month) if day.day <= 12 else day
