"""Participants whose results are out of date. Marking one again gives it a new ticket."""

from collections.abc import Iterable

from wearwatch.store.study import Study


def count(study: Study) -> int:
    """At least 1 while files are still to be identified anew, since that may concern anyone."""
    return study.value("select count(*) from stale") or int(bool(study.meta("identities_due")))


def mark(study: Study, keys: Iterable[str]) -> None:
    study.db.executemany("replace into stale (key) values (?)", [(key,) for key in sorted(keys) if key])
    study.set_meta("stale_total", str(count(study)))


def latest(study: Study, most: int) -> list[tuple[int, str]]:
    """(ticket, key), the newest first."""
    return [
        (ticket, key) for ticket, key in study.all("select ticket, key from stale order by ticket desc limit ?", most)
    ]


def is_waiting(study: Study, ticket: int) -> bool:
    return bool(study.one("select 1 from stale where ticket = ?", ticket))


def has(study: Study, key: str) -> bool:
    return bool(study.one("select 1 from stale where key = ?", key))
