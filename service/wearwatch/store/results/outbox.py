"""Each alert's way to each route."""

import time
from collections.abc import Iterable
from typing import NamedTuple

from wearwatch.store.rows import UnsentAlert
from wearwatch.store.study import Study

WAITING = "route = ? and sent_at is null and due_at <= ? and (last_error != '') = ?"


class Waiting(NamedTuple):
    oldest_at: float
    newest_at: float
    next_try_at: float


def post(study: Study, alert: int, route: str, due_at: float) -> None:
    """A route that has had the alert does not get it again."""
    study.insert("outbox", "insert or ignore", alert=alert, route=route, due_at=due_at, next_try_at=due_at)


def waiting(study: Study, route: str, now: float, have_failed: bool) -> Waiting | None:
    sql = f"select min(due_at), max(due_at), min(next_try_at) from outbox where {WAITING}"
    (times,) = study.all(sql, route, now, have_failed)
    return None if times[0] is None else Waiting(*times)


def unsent(study: Study, route: str, now: float, have_failed: bool) -> list[UnsentAlert]:
    """Site alerts first, then errors."""
    sql = f"""
        select a.*, r.path from outbox join alerts a on a.id = alert left join recordings r on r.id = a.recording
        where {WAITING} order by a.key is not null, a.severity != 'error', a.id
    """
    return study.records(UnsentAlert, sql, route, now, have_failed)


def count_unsent(study: Study) -> int:
    return study.value("select count(*) from outbox where sent_at is null")


def count_messages(study: Study, route: str, since_at: float) -> int:
    return study.value("select count(distinct sent_at) from outbox where route = ? and sent_at > ?", route, since_at)


def mark_sent(study: Study, route: str, alerts: Iterable[int]) -> None:
    sql = """
        update outbox set attempts = attempts + 1, last_error = '', next_try_at = ?1, sent_at = ?1
        where alert = ?2 and route = ?3
    """
    now = time.time()
    study.db.executemany(sql, [(now, alert, route) for alert in alerts])


def mark_failed(
    study: Study, route: str, alerts: Iterable[int], error: str, first_seconds: float, longest_seconds: float
) -> None:
    """The wait doubles with each attempt."""
    sql = """
        update outbox set attempts = attempts + 1, last_error = ?,
            next_try_at = ? + min(?, ? * (1 << min(attempts, 20)))
        where alert = ? and route = ?
    """
    now = time.time()
    study.db.executemany(sql, [(error, now, longest_seconds, first_seconds, alert, route) for alert in alerts])


def failures(study: Study, route: str) -> tuple[int, str]:
    """How many alerts could not be sent yet, and why."""
    sql = "select count(*), last_error from outbox where route = ? and sent_at is null and last_error != ''"
    ((number, why),) = study.all(sql, route)
    return number, why
