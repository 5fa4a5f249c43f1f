"""Which alerts go out now, as which message."""

import re
import time
from collections import Counter
from typing import NamedTuple
from urllib.parse import quote

from wearwatch.store.folder.paths import file_name
from wearwatch.store.intake import queue
from wearwatch.store.results import outbox
from wearwatch.store.rows import UnsentAlert
from wearwatch.store.study import Study
from wearwatch.text.decoding import clean
from wearwatch.text.wording import counted
from wearwatch_schemas.flags import title_of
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
    # The lines of the body that are wearwatch's own links, and so may stay links in a chat.
    links: tuple[str, ...] = ()

    def part(self, paragraphs: list[Paragraph], is_continued: bool = False) -> "Message":
        """The message with only these paragraphs."""
        return self._replace(
            title=f"{self.title} (continued)" if is_continued else self.title,
            body="\n".join(paragraph.text for paragraph in paragraphs),
            alerts=tuple(alert for paragraph in paragraphs for alert in paragraph.alerts),
            paragraphs=tuple(paragraphs),
        )


def title(settings: Settings, subject: str) -> str:
    """A message's title. It becomes a mail header, so it is one line and holds nothing from a file."""
    return clean(f"[{settings.name or 'wearwatch'}{', simulated' if settings.simulated else ''}] {subject}")


def dashboard_url(study: Study) -> str:
    """Without a final slash. Empty until the dashboard has run."""
    return (study.settings.alerts.dashboard_url or study.meta("address") or "").rstrip("/")


def page_link(address: str, path: str, **query: str) -> str:
    """A link to a page of the dashboard, or nothing without its address. No ID in it can be taken for markup."""
    pairs = "&".join(f"{name}={quote(value, safe='')}" for name, value in query.items() if value)
    escaped = re.sub(r"[_~]|\.$", lambda sign: f"%{ord(sign[0]):02X}", pairs)
    if not address:
        return ""
    return f"{address}{path}?{escaped}" if pairs else f"{address}{path}"


def _link(row: UnsentAlert, address: str) -> str:
    if row["participant"]:
        return page_link(address, "/participant", id=row["participant"])
    if row["recording"]:
        return page_link(address, f"/recordings/{row['recording']}")
    return page_link(address, "/alerts", site=row["site"])


def _paragraph(rows: list[UnsentAlert], address: str) -> Paragraph:
    """All that was found about one participant, file or site."""
    first = rows[0]
    who = first["participant"] or ("Site alert" if first["key"] is None else "Unmatched file")
    details = dict.fromkeys(text for row in rows for text in (row["site"], row["serial"], file_name(row["path"] or "")))
    about = ", ".join(filter(None, details))
    findings = [f"- {title_of(r['code'])} ({r['severity']}): {clean(r['evidence'])} {r['action']}" for r in rows]
    lines = [clean(f"{who} ({about})" if about else who), *findings, _link(first, address)]
    return Paragraph("\n".join(filter(None, lines)) + "\n", tuple(row["id"] for row in rows))


def _compose(route: Route, rows: list[UnsentAlert], study: Study) -> Message:
    settings, address = study.settings, dashboard_url(study)
    groups: dict[str | int, list[UnsentAlert]] = {}
    for row in rows:
        groups.setdefault(row["key"] or row["id"], []).append(row)
    listed, unlisted = list(groups.values())[:MOST_LISTED], list(groups.values())[MOST_LISTED:]
    paragraphs = [_paragraph(own, address) for own in listed]
    titles = Counter(title_of(row["code"]) for row in rows)
    links = [*(_link(own[0], address) for own in listed), page_link(address, "/alerts")]
    if len(rows) > settings.alerts.digest_above:
        subject = f"Digest of {counted(len(rows), 'alert')}"
        paragraphs.insert(0, Paragraph("".join(f"{number:,} × {name}\n" for name, number in titles.most_common())))
    else:
        kind = "site alert" if all(row["key"] is None for row in rows) else "alert"
        subject = f"{counted(len(rows), kind)}: {', '.join(titles)}"
    if rest := tuple(row["id"] for own in unlisted for row in own):
        paragraphs.append(Paragraph(f"{len(rest):,} more are on the dashboard.\n{links[-1]}".rstrip(), rest))
    is_error = any(row["severity"] == "error" for row in rows)
    return Message(route, title(settings, subject), "", is_error, links=tuple(links)).part(paragraphs)


def test_message(route: Route, settings: Settings) -> Message:
    return Message(route, title(settings, "Test alert"), "This is a test. Alerts from this study will arrive here.")


def _is_time(study: Study, route: Route, oldest_at: float, newest_at: float) -> bool:
    """Whether a route's waiting alerts go out now, or are held to go with others."""
    settings, now = study.settings.alerts, time.time()
    digest_s = settings.digest_minutes * 60
    if now - oldest_at >= digest_s:
        return True
    are_still_coming = now - newest_at < settings.gather_seconds
    if are_still_coming and now - oldest_at < GATHERINGS * settings.gather_seconds:
        return False
    sent = outbox.count_messages(study, route.name, now - digest_s)
    return queue.backlog(study) <= settings.digest_above and sent < settings.digest_above


def due_messages(study: Study, at_once: bool = False) -> list[Message]:
    """Per route, one message with all new alerts and one with all to be tried again. Neither waits for the other."""
    settings, now = study.settings, time.time()
    messages = []
    for route in settings.alerts.routes:
        new = outbox.waiting(study, route.name, now, have_failed=False)
        if new and (at_once or _is_time(study, route, new.oldest_at, new.newest_at)):
            messages.append(_compose(route, outbox.unsent(study, route.name, now, have_failed=False), study))
        failed = outbox.waiting(study, route.name, now, have_failed=True)
        if failed and (at_once or failed.next_try_at <= now):
            messages.append(_compose(route, outbox.unsent(study, route.name, now, have_failed=True), study))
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
