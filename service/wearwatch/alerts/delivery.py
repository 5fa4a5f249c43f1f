"""Getting a message through in parts that fit its route, so that a refused alert holds up no other."""

import random
from collections import deque
from collections.abc import Iterator

from wearwatch.alerts.messages import Message, Paragraph
from wearwatch.alerts.sending import Sender

# Apprise does not say whether the server is down or has refused this text. Single alerts are sent to find out.
PROBES = 2
MOST_FAILURES_IN_A_ROW = 8


def _packed(message: Message, sender: Sender) -> deque[list[Paragraph]]:
    parts: deque[list[Paragraph]] = deque()
    for paragraph in message.paragraphs:
        if parts and sender.fits(message.part([*parts[-1], paragraph], is_continued=True)):
            parts[-1].append(paragraph)
        else:
            parts.append([paragraph])
    return parts


def _probes_first(parts: deque[list[Paragraph]]) -> deque[list[Paragraph]]:
    """The parts, with a few single alerts moved to the front.

    Those are chosen at random, so that no retry is stopped by the same bad alerts as the last.
    """
    alerts = [paragraph for part in parts for paragraph in part if paragraph.alerts]
    probes = random.sample(alerts, min(PROBES, len(alerts)))
    others = ([paragraph for paragraph in part if paragraph not in probes] for part in parts)
    return deque([*([probe] for probe in probes), *filter(None, others)])


def deliver(message: Message) -> Iterator[tuple[Message, str]]:
    """Yields each part that is settled for now, with why it failed or nothing. Every alert is in exactly one."""
    sender = Sender(message.route)
    parts = _packed(message, sender)
    has_delivered = False
    failures = 0
    error = ""
    while parts and failures < (MOST_FAILURES_IN_A_ROW if has_delivered else 1 + PROBES):
        paragraphs = parts.popleft()
        part = message.part(paragraphs, is_continued=has_delivered)
        error = sender.send(part)
        failures = failures + 1 if error else 0
        has_delivered |= not error
        if not error or len(paragraphs) == 1:
            yield part, error
        elif has_delivered:
            half = len(paragraphs) // 2
            parts += [paragraphs[:half], paragraphs[half:]]
        else:
            parts.appendleft(paragraphs)
        if failures == 1 and not has_delivered:
            parts = _probes_first(parts)
    if parts:
        yield message.part([paragraph for part in parts for paragraph in part]), error
