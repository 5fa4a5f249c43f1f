"""Comparing the names of sites and visits as people type them."""

import re
from collections.abc import Iterable, Mapping
from difflib import SequenceMatcher
from functools import lru_cache

from wearwatch.text import ids

# "Nroth" and "North" are this alike, and "South" and "North" are not.
SLIP_LIKENESS = 0.8


@lru_cache(maxsize=4096)
def spelling_key(name: str) -> str:
    """Sites or visits with the same key are one."""
    return ids.loose_key_of(name)


def is_same(first: str, second: str) -> bool:
    return spelling_key(first) == spelling_key(second)


def likeness(first: str, second: str) -> float:
    return SequenceMatcher(None, spelling_key(first), spelling_key(second)).ratio()


def nearest_first(name: str, known: Iterable[str]) -> list[str]:
    return sorted(known, key=lambda other: -likeness(name, other))


def _numbering(name: str) -> list[str]:
    """What tells "Visit 1" from "Visit 2", "Site A" from "Site B", and "Wave II" from "Wave III"."""
    return re.findall(r"\d+|\b(?:\w|[ivx]+)$", name.casefold())


def looks_mistyped(name: str, other: str) -> bool:
    return _numbering(name) == _numbering(other) and likeness(name, other) >= SLIP_LIKENESS


def commoner_twins(name: str, rows_by_name: Mapping[str, int]) -> list[str]:
    """The names in the same file of which this one may be a slip."""
    commoner = (other for other, rows in rows_by_name.items() if rows > rows_by_name[name])
    return [other for other in commoner if looks_mistyped(name, other)]
