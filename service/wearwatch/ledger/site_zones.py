"""Telling a site's time zone from a roster, which gives one for each person."""

from collections import Counter
from collections.abc import Collection


def zone_shown(present: str, listed: Collection[str], unlisted: Collection[str]) -> str:
    """The time zone that a roster shows to be a site's, or nothing.

    `present` is the site's zone so far. `listed` has an entry for each of its people in the file, empty if no zone is
    given; `unlisted` has the zones of its other people, which a file that leaves them out must not change.
    """
    ranked = Counter(filter(None, listed)).most_common(2)
    if not ranked:
        return ""
    if present in dict(ranked):
        return present
    zone, people = ranked[0]
    if any(other != zone for other in unlisted):
        return ""
    if present:
        return zone if people == len(listed) else ""
    # One traveller among many says nothing about the site.
    is_tied = len(ranked) > 1 and ranked[1][1] == people
    return zone if 2 * people >= len(listed) and not is_tied else ""
