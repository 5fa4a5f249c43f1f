"""Moving files from `waiting` to `done`, and stale participants to current. `serve` and `process` share it."""

import asyncio
import logging
import os
from collections.abc import Awaitable, Callable, Coroutine
from contextlib import suppress
from pathlib import Path
from typing import Any

from filelock import FileLock, Timeout

from wearwatch.alerts import delivery, messages
from wearwatch.engine import outcomes
from wearwatch.engine.pools import Pool, WorkerLost
from wearwatch.engine.worker import Outcome, look_at, run_job
from wearwatch.engine.writer import Writer
from wearwatch.office import assessing
from wearwatch.store.intake import queue
from wearwatch.store.results import stale
from wearwatch.store.rows import FileRow
from wearwatch.store.study import Study
from wearwatch_schemas.errors import WearwatchError

log = logging.getLogger(__name__)
IDLE_SECONDS = 0.25
AFTER_DEFECT_SECONDS = 5
HEADERS_AT_ONCE = 40


def take_lock(folder: Path) -> FileLock | None:
    """Only one pipeline runs on a study. The system frees the lock however its holder ends."""
    lock = FileLock(folder / ".pipeline.lock", thread_local=False)
    try:
        lock.acquire(blocking=False)
    except Timeout:
        return None
    return lock


def _waiting_files(study: Study) -> list[tuple[FileRow, Path]]:
    return [(row, study.path_of(row["path"])) for row in queue.due(study, "waiting", HEADERS_AT_ONCE)]


def _look_at_all(files: list[tuple[FileRow, Path]]) -> list[tuple[int, queue.Signature, Outcome]]:
    return [(row["id"], queue.signature_of(row), look_at(path, queue.signature_of(row))) for row, path in files]


class Pipeline:
    def __init__(self, folder: Path, writer: Writer, pool: Pool, can_wait: bool) -> None:
        self._folder, self._writer, self._pool, self._can_wait = folder, writer, pool, can_wait
        self._tickets_out: set[int] = set()
        self._queued = asyncio.Event()

    def tasks(self) -> list[Coroutine[Any, Any, None]]:
        return [repeat(self._read_headers), self._keep_slots_full()]

    async def _keep_slots_full(self) -> None:
        """One task looks for work, so that hundreds of idle slots on a cluster do not all poll."""
        free = asyncio.Semaphore(self._pool.slots)
        sources = [self._next_stale, self._next_file]
        async with asyncio.TaskGroup() as running:
            while True:
                await free.acquire()
                self._queued.clear()
                # Taking turns keeps a backlog of files and a reassessment from holding each other up.
                sources.reverse()
                if work := await sources[0]() or await sources[1]():
                    running.create_task(work).add_done_callback(lambda _: free.release())
                    continue
                free.release()
                with suppress(TimeoutError):
                    async with asyncio.timeout(IDLE_SECONDS):
                        await self._queued.wait()

    async def _read_headers(self) -> bool:
        if waiting := await self._writer.run(_waiting_files):
            found = await asyncio.to_thread(_look_at_all, waiting)
            await self._writer.run(outcomes.apply, found, "waiting", self._can_wait)
            self._queued.set()
        return bool(waiting)

    async def _timeout_seconds(self) -> float:
        return await self._writer.run(lambda study: study.settings.intake.timeout_seconds)

    async def _next_file(self) -> Coroutine[Any, Any, None] | None:
        job = await self._writer.run(queue.claim)
        return self._measure(job) if job else None

    async def _measure(self, job: queue.Job) -> None:
        lock_folder = self._folder if self._pool.is_local else None
        try:
            outcome = await self._pool.run(await self._timeout_seconds(), run_job, job, lock_folder)
        except (WorkerLost, OSError) as error:
            outcome = Outcome("crashed", str(error))
        if outcome.kind == "gone" and not self._pool.is_local and os.path.exists(job.path):
            outcome = Outcome("unreadable", "the cluster's workers do not see it at the same path")
        try:
            await self._writer.run(
                outcomes.apply, [(job.recording, job.signature, outcome)], "processing", self._can_wait
            )
        except Exception as error:
            log.exception("Storing the result of %s failed", job.path.name)
            outcome = Outcome("unreadable", f"storing it met a defect in wearwatch ({type(error).__name__})")
            await self._writer.run(outcomes.apply, [(job.recording, job.signature, outcome)], "processing", False)

    async def _next_stale(self) -> Coroutine[Any, Any, None] | None:
        tickets = await self._writer.run(assessing.take, frozenset(self._tickets_out))
        self._tickets_out |= {ticket.number for ticket in tickets}
        return self._reassess(tickets) if tickets else None

    async def _reassess(self, tickets: list[assessing.Ticket]) -> None:
        assessments = None
        # A cluster's workers cannot be assumed to see the study's own folder.
        if self._pool.is_local:
            with suppress(WorkerLost, OSError):
                assessments = await self._pool.run(await self._timeout_seconds(), assessing.assess_all, tickets)
        assessments = assessments or await asyncio.to_thread(assessing.assess_all, tickets)
        await self._writer.run(assessing.hand_in, tickets, assessments)
        self._tickets_out -= {ticket.number for ticket in tickets}

    async def deliver_alerts(self, at_once: bool = False) -> bool:
        """Side by side, so that a route that does not answer keeps no other waiting."""
        due = await self._writer.run(messages.due_messages, at_once)
        async with asyncio.TaskGroup() as sending:
            for message in due:
                sending.create_task(self._deliver(message))
        return False

    async def _deliver(self, message: messages.Message) -> None:
        """Sent first and marked after, so that a kill in between repeats a part and never loses one."""
        parts, errors = delivery.deliver(message), set()
        while settled := await asyncio.to_thread(lambda: next(parts, None)):
            part, error = settled
            if error and error not in errors:
                errors.add(error)
                log.warning("Alerts for %s could not be sent, and will be tried again: %s.", message.route.name, error)
            await self._writer.run(messages.record_delivery, part, error)


async def repeat(step: Callable[[], Awaitable[bool]], idle_seconds: float = IDLE_SECONDS) -> None:
    """Run `step` for ever, resting whenever it reports that it found nothing to do."""
    while True:
        try:
            if not await step():
                await asyncio.sleep(idle_seconds)
        except WearwatchError:
            raise
        except Exception:
            log.exception("Unexpected error; carrying on")
            await asyncio.sleep(AFTER_DEFECT_SECONDS)


async def run_until(stop: Coroutine[Any, Any, Any], background: list[Coroutine[Any, Any, None]]) -> None:
    """Run the background tasks until `stop` returns or one of them fails."""
    tasks = [asyncio.create_task(coroutine) for coroutine in (stop, *background)]
    try:
        done, _ = await asyncio.wait(tasks, return_when=asyncio.FIRST_COMPLETED)
    finally:
        for task in tasks:
            task.cancel()
        await asyncio.gather(*tasks, return_exceptions=True)
    for task in done:
        if error := task.exception():
            raise error.exceptions[0] if isinstance(error, ExceptionGroup) else error


def work_left(study: Study) -> int:
    return queue.unfinished(study) + stale.count(study)
