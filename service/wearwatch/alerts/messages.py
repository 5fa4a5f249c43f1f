"""Which alerts go out now, as which message."""

import time
from collections import Counter
from typing import NamedTuple

from wearwatch.store import outbox, queue
from wearwatch.store.paths import file_name
from wearwatch.store.records import UnsentAlert
from wearwatch.store.study import Study
from wearwatch.text.decoding import clean
from wearwatch.text.wording import counted
from wearwatch_schemas.settings import Route, Settings

LONGEST_RETRY_SECONDS = 3600
MOST_LISTED = 40
# Alerts that keep coming are not held for longer than this many gathering times.
GATHERINGS = 12


class Paragraph(NamedTuple):
    text: str
    # Those that have been told once this has arrived.
    alerts: tuple[int, ...] = ()


class Message(NamedTuple):
    route: Route
    title: str
    body: str
    is_error: bool = False
    alerts: tuple[int, ...] = ()
    paragraphs: tuple[Paragraph, ...] = ()

    def part(self, paragraphs: list[Paragraph], is_continued: bool = False) -> "Message":
        """The message with only these paragraphs."""
        return self._replace(
            title=f"{self.title} (continued)" if is_continued else self.title,
            body="\n".join(paragraph.text for paragraph in paragraphs),
            alerts=tuple(alert for paragraph in paragraphs for alert in paragraph.alerts),
            paragraphs=tuple(paragraphs),
        )


def title(settings: Settings, subject: str) -> str:
    """It becomes a mail header, so it is one line and holds nothing from a file."""
    return clean(f"[{settings.name or 'wearwatch'}{', simulated' if settings.simulated else ''}] {subject}")


def _entry(row: UnsentAlert) -> str:
    who = row["participant"] or ("Site alert" if row["key"] is None else "Unmatched file")
    details = ", ".join(filter(None, (row["site"], row["serial"], file_name(row["path"] or ""))))
    heading = clean(f"{row['severity'].upper()} {row['code']}: {who}{f' ({details})' if details else ''}")
    return f"{heading}\n{clean(row['evidence'])} {row['action']}\n"


def _compose(route: Route, rows: list[UnsentAlert], settings: Settings) -> Message:
    codes = Counter(row["code"] for row in rows)
    paragraphs = [Paragraph(_entry(row), (row["id"],)) for row in rows[:MOST_LISTED]]
    if len(rows) > settings.alerts.digest_above:
        subject = f"Digest of {counted(len(rows), 'alert')}"
        paragraphs.insert(0, Paragraph("".join(f"{number:,} × {code}\n" for code, number in codes.most_common())))
    else:
        kind = "site alert" if all(row["key"] is None for row in rows) else "alert"
        subject = f"{counted(len(rows), kind)}: {', '.join(codes)}"
    if unlisted := tuple(row["id"] for row in rows[MOST_LISTED:]):
        paragraphs.append(Paragraph(f"{len(unlisted):,} more are on the dashboard.", unlisted))
    is_error = any(row["severity"] == "error" for row in rows)
    return Message(route, title(settings, subject), "", is_error).part(paragraphs)


def _is_time(study: Study, route: Route, oldest_at: float, newest_at: float) -> bool:
    settings, now = study.settings.alerts, time.time()
    if now - oldest_at >= settings.digest_minutes * 60:
        return True
    if now - newest_at < settings.gather_seconds and now - oldest_at < GATHERINGS * settings.gather_seconds:
        return False
    sent = outbox.count_messages(study, route.name, now - settings.digest_minutes * 60)
    return queue.backlog(study) <= settings.digest_above and sent < settings.digest_above


def due_messages(study: Study, at_once: bool = False) -> list[Message]:
    """Per route, one message with all new alerts and one with all to be tried again. Neither waits for the other."""
    settings, messages, now = study.settings, [], time.time()
    for route in settings.alerts.routes:
        new = outbox.waiting(study, route.name, now, have_failed=False)
        if new and (at_once or _is_time(study, route, new.oldest_at, new.newest_at)):
            messages.append(_compose(route, outbox.unsent(study, route.name, now, have_failed=False), settings))
        failed = outbox.waiting(study, route.name, now, have_failed=True)
        if failed and (at_once or failed.next_try_at <= now):
            messages.append(_compose(route, outbox.unsent(study, route.name, now, have_failed=True), settings))
    return messages


def record_delivery(study: Study, message: Message, error: str) -> None:
    with study.transaction():
        if error:
            waits_seconds = (study.settings.alerts.retry_seconds, LONGEST_RETRY_SECONDS)
            outbox.mark_failed(study, message.route.name, message.alerts, error, *waits_seconds)
        else:
            outbox.mark_sent(study, message.route.name, message.alerts)


def failing_routes(study: Study) -> list[str]:
    """One line for each route whose last delivery failed."""
    failures = {route.name: outbox.failures(study, route.name) for route in study.settings.alerts.routes}
    return [
        f"{counted(number, 'alert')} for {name} could not be sent yet: {why}."
        for name, (number, why) in failures.items()
        if number
    ]
