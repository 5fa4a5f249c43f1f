"""The one writer: a thread that owns the connection and does one thing at a time."""

import asyncio
import logging
import sqlite3
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Concatenate, ParamSpec, TypeVar

from wearwatch.store.study import Study

log = logging.getLogger(__name__)
P = ParamSpec("P")
T = TypeVar("T")

# Short, so that a locked database neither hides the problem nor delays a stop.
BUSY_SECONDS = 2
RETRY_SECONDS = 1


class Writer:
    def __init__(self, folder: Path) -> None:
        self._study = Study(folder, BUSY_SECONDS)
        self._thread = ThreadPoolExecutor(1, "writer")
        self._stuck: dict[object, str] = {}

    @property
    def problem(self) -> str:
        """Why writing is held up just now, or nothing."""
        return next(iter(self._stuck.values()), "")

    async def attempt(self, function: Callable[Concatenate[Study, P], T], /, *args: P.args, **kwargs: P.kwargs) -> T:
        return await asyncio.wrap_future(self._thread.submit(function, self._study, *args, **kwargs))

    async def run(self, function: Callable[Concatenate[Study, P], T], /, *args: P.args, **kwargs: P.kwargs) -> T:
        """Outlast a full disk or a locked database. Each function is a transaction, so it can run again."""
        ticket = object()
        try:
            while True:
                try:
                    return await self.attempt(function, *args, **kwargs)
                except (sqlite3.OperationalError, OSError) as error:
                    problem = f"The study cannot be written to ({error}). Nothing is lost; wearwatch keeps trying."
                    if problem not in self._stuck.values():
                        log.warning(problem)
                    self._stuck[ticket] = problem
                await asyncio.sleep(RETRY_SECONDS)
        finally:
            self._stuck.pop(ticket, None)

    def close(self) -> None:
        self._thread.shutdown(cancel_futures=True)
        self._study.close()
