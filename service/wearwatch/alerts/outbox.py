"""Which alerts go out now, as which message."""

import sqlite3
import time
from collections import Counter
from typing import NamedTuple

from wearwatch.store.paths import file_name
from wearwatch.store.study import Study
from wearwatch.text.decoding import clean
from wearwatch.text.wording import counted
from wearwatch_schemas.settings import Route, Settings

LONGEST_RETRY_SECONDS = 3600
MOST_LISTED = 40
# Alerts that keep coming are not held for longer than this many gathering times.
GATHERINGS = 12


class Message(NamedTuple):
    route: Route
    title: str
    body: str
    is_error: bool = False
    alerts: tuple[int, ...] = ()


def title(settings: Settings, subject: str) -> str:
    """It becomes a mail header, so it is one line and holds nothing from a file."""
    return clean(f"[{settings.name or 'wearwatch'}{', simulated' if settings.simulated else ''}] {subject}")


def _entry(row: sqlite3.Row) -> str:
    who = row["participant"] or ("Site alert" if row["key"] is None else "Unmatched file")
    details = ", ".join(filter(None, (row["site"], row["serial"], file_name(row["path"] or ""))))
    heading = clean(f"{row['severity'].upper()} {row['code']}: {who}{f' ({details})' if details else ''}")
    return f"{heading}\n{clean(row['evidence'])} {row['action']}\n"


def _compose(route: Route, rows: list[sqlite3.Row], settings: Settings) -> Message:
    codes = Counter(row["code"] for row in rows)
    lines = [_entry(row) for row in rows[:MOST_LISTED]]
    if len(rows) > settings.alerts.digest_above:
        subject = f"Digest of {counted(len(rows), 'alert')}"
        lines.insert(0, "".join(f"{number:,} × {code}\n" for code, number in codes.most_common()))
    else:
        kind = "site alert" if all(row["key"] is None for row in rows) else "alert"
        subject = f"{counted(len(rows), kind)}: {', '.join(codes)}"
    if len(rows) > MOST_LISTED:
        lines.append(f"{len(rows) - MOST_LISTED:,} more are on the dashboard.")
    is_error = any(row["severity"] == "error" for row in rows)
    return Message(route, title(settings, subject), "\n".join(lines), is_error, tuple(row["id"] for row in rows))


def _is_time(study: Study, route: Route, oldest_at: float, newest_at: float) -> bool:
    settings, now = study.settings.alerts, time.time()
    if now - oldest_at >= settings.digest_minutes * 60:
        return True
    if now - newest_at < settings.gather_seconds and now - oldest_at < GATHERINGS * settings.gather_seconds:
        return False
    backlog = study.value(
        "select (select count(*) from recordings where stage in ('queued', 'processing')) + (select "
        "count(*) from stale) "
        "+ (select count(*) from recordings where stage = 'waiting' and waiting_for = '')"
    )
    recent = "select count(distinct sent_at) from outbox where route = ? and sent_at > ?"
    sent = study.value(recent, route.name, now - settings.digest_minutes * 60)
    return backlog <= settings.digest_above and sent < settings.digest_above


def due_messages(study: Study, at_once: bool = False) -> list[Message]:
    """At most one message per route, holding all that is waiting for it."""
    settings, messages, now = study.settings, [], time.time()
    waiting = "route = ? and sent_at is null and due_at <= ?"
    for route in settings.alerts.routes:
        times = study.one(
            f"select min(due_at), max(due_at), max(next_try_at) from outbox where {waiting}", route.name, now
        )
        if not times or times[0] is None or not (at_once or (times[2] <= now and _is_time(study, route, *times[:2]))):
            continue
        rows = study.all(
            "select a.*, r.path from outbox join alerts a on a.id = alert left join recordings r on r.id = a.recording "
            f"where {waiting} order by a.key is not null, a.severity != 'error', a.id",
            route.name,
            now,
        )
        messages.append(_compose(route, rows, settings))
    return messages


def record_delivery(study: Study, message: Message, error: str) -> None:
    now, rows = time.time(), [(alert, message.route.name) for alert in message.alerts]
    if error:
        wait = f"min({LONGEST_RETRY_SECONDS}, ? * (1 << min(attempts, 20)))"
        change, values = (
            f"last_error = ?, next_try_at = ? + {wait}",
            (error, now, study.settings.alerts.retry_seconds),
        )
    else:
        change, values = "last_error = ?, next_try_at = ?, sent_at = ?", ("", now, now)
    with study.transaction():
        study.db.executemany(
            f"update outbox set attempts = attempts + 1, {change} where alert = ? and route = ?",
            [(*values, *row) for row in rows],
        )


def failing_routes(study: Study) -> list[str]:
    """One line for each route whose last delivery failed."""
    failed = "select count(*), last_error from outbox where route = ? and sent_at is null and last_error != ''"
    return [
        f"{counted(number, 'alert')} for {route.name} could not be sent yet: {why}."
        for route in study.settings.alerts.routes
        for number, why in study.all(failed, route.name)
        if number
    ]
