"""Fetching from REDCap, and writing statuses back, on the study's schedule."""

import asyncio
import threading
from collections.abc import Callable
from concurrent.futures import Future
from contextlib import suppress
from pathlib import Path
from typing import Concatenate, ParamSpec, TypeVar

from wearwatch.engine.writer import Writer
from wearwatch.office.redcap.fetching import Fetch
from wearwatch.store.records import redcap as stored
from wearwatch.store.study import Study
from wearwatch_schemas.errors import WearwatchError

P = ParamSpec("P")
T = TypeVar("T")
R = TypeVar("R")


async def in_background(work: Callable[[], T]) -> T:
    """Unlike with `asyncio.to_thread`, stopping the service does not wait for a server that hangs."""
    outcome: Future[T] = Future()
    outcome.set_running_or_notify_cancel()

    def run() -> None:
        try:
            outcome.set_result(work())
        except BaseException as error:
            outcome.set_exception(error)

    threading.Thread(target=run, name="redcap", daemon=True).start()
    return await asyncio.wrap_future(outcome)


class RedcapLink:
    def __init__(self, folder: Path, writer: Writer) -> None:
        self._folder, self._writer = folder, writer
        # One fetch at a time, or an older answer could be stored after a newer one.
        self._turn = asyncio.Lock()

    async def with_fetch(self, work: Callable[[Fetch], T]) -> T:
        loop = asyncio.get_running_loop()

        def on_study(function: Callable[Concatenate[Study, P], R], /, *args: P.args, **kwargs: P.kwargs) -> R:
            return asyncio.run_coroutine_threadsafe(self._writer.run(function, *args, **kwargs), loop).result()

        async with self._turn:
            return await in_background(lambda: work(Fetch(on_study)))

    async def run_if_due(self) -> bool:
        if not self._turn.locked() and await self._writer.run(stored.is_due):
            # The link may have been ended since, and that error would stop the service.
            with suppress(WearwatchError):
                await self.with_fetch(Fetch.run)
        return False
