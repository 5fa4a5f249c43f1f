"""Participants whose results are out of date. Marking one again gives it a new ticket."""

from collections.abc import Iterable

from wearwatch.store.study import Study


def count(study: Study) -> int:
    """At least 1 while files are still to be identified anew, since that may concern anyone."""
    return study.value("select count(*) from stale") or int(bool(study.meta("identities_due")))


def mark(study: Study, keys: Iterable[str]) -> None:
    study.db.executemany("replace into stale (key) values (?)", [(key,) for key in sorted(keys) if key])
    study.count_stale()


def latest(study: Study, most: int) -> list[tuple[int, str, bool]]:
    """(ticket, key, whether only the settings have changed), the newest first."""
    rows = study.all("select ticket, key, only_settings from stale order by ticket desc limit ?", most)
    return [(ticket, key, bool(only_settings)) for ticket, key, only_settings in rows]


def is_waiting(study: Study, ticket: int) -> bool:
    return bool(study.one("select 1 from stale where ticket = ?", ticket))


def has(study: Study, key: str) -> bool:
    return bool(study.one("select 1 from stale where key = ?", key))
