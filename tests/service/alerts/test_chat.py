"""Chat routes, through Apprise's own plugins. The HTTP transport is replaced, so nothing leaves the process."""

import html
import json
import re
import socket
import time

import pytest
import requests

from tests.support import add_route, load
from wearwatch.alerts import chat_text, delivery, messages, sending
from wearwatch.engine.pipeline import Pipeline
from wearwatch.engine.writer import Writer
from wearwatch.store.results import outbox

DISCORD = f"discord://{'1' * 18}/{'a' * 64}"
SLACK = f"slack://T{'A' * 8}/B{'A' * 8}/{'a' * 24}"
LIMITS = {
    DISCORD: 2000,
    f"tgram://123456789:{'a' * 35}/12345": 4096,
    f"{SLACK}?blocks=yes": 3000,
    f"mmost://localhost/{'a' * 26}": 4000,
}


def strings(value):
    if isinstance(value, dict | list):
        return [text for item in (value.values() if isinstance(value, dict) else value) for text in strings(item)]
    return [value] if isinstance(value, str) else []


class Chat:
    def __init__(self):
        self.texts, self.requests, self.refuses = [], 0, lambda text: False

    def answer(self, request, **_):
        text = html.unescape("\n".join(strings(json.loads(request.body))))
        response = requests.Response()
        response.status_code, response._content = 400 if self.refuses(text) else 200, b"ok"
        self.requests += 1
        if response.ok:
            self.texts.append(text)
        return response

    @property
    def told(self):
        return sorted(re.findall(r"P\d{3}", " ".join(self.texts)))


@pytest.fixture
def chat(monkeypatch):
    chat = Chat()
    monkeypatch.setattr(requests.Session, "send", lambda _, request, **options: chat.answer(request, **options))
    monkeypatch.setattr(socket, "getaddrinfo", lambda *_, **__: pytest.fail("a request went past the mock"))
    monkeypatch.setattr("apprise.url.URLBase.throttle", lambda *_, **__: None)
    return chat


def overdue(study, numbers):
    names = [f"P{n:03}" for n in numbers]
    load(study, "roster", "participant,site,due\n" + "".join(f"{name},{'Nörth ' * 20},2024-01-01\n" for name in names))
    return names


async def deliver(study, at_once=True):
    writer = Writer(study.folder)
    try:
        await Pipeline(study.folder, writer, None, can_wait=False).deliver_alerts(at_once)
    finally:
        writer.close()


@pytest.mark.parametrize(("url", "limit"), LIMITS.items(), ids=["discord", "telegram", "slack", "mattermost"])
async def test_alerts_are_split_to_fit_and_each_arrives_once(study, chat, url, limit):
    add_route(study, "chat", url)
    names, chat.refuses = overdue(study, range(21)), lambda text: len(text) > limit
    assert len(messages.due_messages(study, at_once=True)[0].body) > 5000
    await deliver(study)
    assert chat.told == names and outbox.count_unsent(study) == 0
    assert 1 < chat.requests == len(chat.texts) < 7


def test_one_alert_that_is_too_long_arrives_in_pieces(study, chat):
    add_route(study, "chat", DISCORD)
    chat.refuses = lambda text: len(text.encode("utf-16-le")) > 2 * 2000
    message = messages.Message(study.settings.alerts.routes[0], "long name " * 300, "wörd " * 900 + "😀" * 1500)
    assert sending.send(message) == ""
    assert ("".join(chat.texts).count("wörd"), "".join(chat.texts).count("😀")) == (900, 1500)


@pytest.mark.parametrize("url", [DISCORD, "json://localhost"], ids=["discord", "json"])
@pytest.mark.parametrize("bad", ["P000", "P011", "P020"])
async def test_a_refused_alert_holds_up_no_other(new_study, chat, url, bad):
    study = new_study(alerts={"gather_seconds": 0, "retry_seconds": 3600, "digest_above": 100})
    add_route(study, "chat", url)
    names, chat.refuses = overdue(study, range(21)), lambda text: bad in text
    await deliver(study)
    assert chat.told == [name for name in names if name != bad]
    assert messages.failing_routes(study)[0].startswith("1 alert for chat")
    overdue(study, [21])
    await deliver(study, at_once=False)
    assert "P021" in chat.told and outbox.count_unsent(study) == 1
    chat.refuses = lambda text: False
    await deliver(study)
    assert chat.told == [*names, "P021"] and not messages.failing_routes(study)


async def test_an_outage_costs_few_requests_and_no_alert(study, chat):
    add_route(study, "chat", DISCORD)
    names, chat.refuses = overdue(study, range(30)), lambda text: True
    await deliver(study)
    assert chat.requests == 1 + delivery.PROBES and outbox.failures(study, "chat")[0] == 30
    chat.refuses = lambda text: bool(chat.texts)
    await deliver(study)
    assert 0 < len(chat.told) == 30 - outbox.count_unsent(study) < 30
    chat.refuses = lambda text: False
    await deliver(study)
    assert chat.told == names


async def test_a_route_that_hangs_holds_up_no_other(study, chat):
    add_route(study, "first", "json://localhost")
    add_route(study, "second", DISCORD)
    overdue(study, [1])
    deadline, answer, order = time.monotonic() + 60, chat.answer, []

    def answer_late(request, **options):
        while "localhost" in request.url and not order and time.monotonic() < deadline:
            time.sleep(0.01)
        order.append("localhost" in request.url)
        return answer(request, **options)

    chat.answer = answer_late
    await deliver(study)
    assert order == [False, True]


@pytest.mark.parametrize("url", [*LIMITS, SLACK, f"{DISCORD}?format=markdown"], ids=range(6))
def test_text_calls_nobody_and_links_nowhere(study, chat, url):
    add_route(study, "chat", url)
    live = ["<!channel>", "!here>", "@everyone", "<@U1>", "<at>x</at>", "](x)", "http://x", "||x||", "`x`", "&#64;all"]
    text = f"before {' '.join(live)} wrong_sample_rate after"
    assert sending.send(messages.Message(study.settings.alerts.routes[0], "@here <!channel>", text)) == ""
    arrived = "".join(chat.texts).replace("\\", "")
    assert [own for own in [*live, "@here", "@all"] if own in arrived] == []
    assert all(word in arrived for word in ("before", "channel", "everyone", "wrong_sample_rate", "after"))


def test_a_plain_webhook_gets_the_text_as_it_is(study, chat):
    add_route(study, "hook", "json://localhost")
    sending.send(messages.Message(study.settings.alerts.routes[0], "title", "_a@b <c> *.gt3x"))
    assert "_a@b <c> *.gt3x" in chat.texts[0]


@pytest.mark.parametrize("room_bytes", [8, 30, 500])
def test_pieces_fit_and_lose_nothing(room_bytes):
    text = "a & b\n" * 40 + "é'" * 100
    pieces = list(chat_text.pieces(text, room_bytes))
    assert "".join(pieces) == text and max(map(chat_text.size_bytes, pieces)) <= room_bytes
