"""The stream that keeps pages live."""

import asyncio
import threading

from tests.support import wait_for
from wearwatch import Study
from wearwatch.web.monitoring import _watching


def test_a_visitor_who_leaves_during_a_query_does_not_close_its_connection(study, monkeypatch):
    steps, has_begun, may_end = [], threading.Event(), threading.Event()
    close = Study.close

    def slow_query(_):
        has_begun.set()
        may_end.wait(60)
        steps.append("answered")

    def noted_close(own):
        close(own)
        steps.append("closed")

    async def watch():
        async with _watching(study.folder) as data_version:
            await data_version()

    async def leave_early():
        watching = asyncio.create_task(watch())
        await asyncio.to_thread(has_begun.wait, 60)
        watching.cancel()
        await asyncio.wait([watching])
        may_end.set()

    monkeypatch.setattr(Study, "data_version", slow_query)
    monkeypatch.setattr(Study, "close", noted_close)
    asyncio.run(leave_early())
    wait_for(lambda: len(steps) == 2)
    assert steps == ["answered", "closed"]
