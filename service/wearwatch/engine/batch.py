"""The pipeline once, over chosen files: `wearwatch process`."""

import asyncio
import os
from collections.abc import Callable
from pathlib import Path

from wearwatch.engine.pipeline import Pipeline, run_until, take_lock, work_left
from wearwatch.engine.pools import WAIT_FOR_WORKERS_MINUTES, DaskPool, LocalPool, Pool
from wearwatch.engine.writer import Writer
from wearwatch.store.intake import queue
from wearwatch.store.study import Study
from wearwatch_schemas.errors import WearwatchError

POLL_SECONDS = 0.05
# How long a single run puts up with a full disk or a locked database.
PATIENCE_SECONDS = 60


def default_workers() -> int:
    """Past eight, the one writer or the disk is the limit."""
    return min(8, len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1)


async def _wait(writer: Writer, on_progress: Callable[[int], None], is_helped: Callable[[], bool]) -> None:
    while is_helped() and (left := await writer.run(work_left)):
        on_progress(left)
        await asyncio.sleep(POLL_SECONDS if left < 100 else 10 * POLL_SECONDS)


async def _give_up_when_stuck(writer: Writer) -> None:
    stuck_seconds = 0
    while stuck_seconds < PATIENCE_SECONDS:
        await asyncio.sleep(1)
        stuck_seconds = stuck_seconds + 1 if writer.problem else 0
    raise WearwatchError(f"{writer.problem.partition(' Nothing')[0]} Run the command again to go on.")


async def run_batch(
    folder: Path,
    recordings: list[int],
    workers: int | None = None,
    scheduler: str | None = None,
    on_progress: Callable[[int], None] = lambda left: None,
    local_pool: LocalPool | None = None,
    wait_minutes: float = WAIT_FOR_WORKERS_MINUTES,
) -> None:
    """Finish these recordings and all reassessing. While `serve` runs, it does the work and this waits."""
    writer, lock = Writer(folder), take_lock(folder)
    pool: Pool = local_pool or LocalPool(workers or default_workers())

    def is_served() -> bool:
        nonlocal lock
        lock = lock or take_lock(folder)
        return lock is None

    try:
        await writer.attempt(queue.restrict, recordings)
        if scheduler and not lock:
            raise WearwatchError("Another wearwatch is processing this study; stop it before using --scheduler.")
        await run_until(_wait(writer, on_progress, is_served), [_give_up_when_stuck(writer)])
        if not lock:
            return
        await writer.attempt(_start)
        if scheduler:
            pool = await DaskPool.connect(scheduler, workers, wait_minutes)
        pipeline = Pipeline(folder, writer, pool, can_wait=False)
        await run_until(_wait(writer, on_progress, lambda: True), [*pipeline.tasks(), _give_up_when_stuck(writer)])
        await pipeline.deliver_alerts(at_once=True)
    finally:
        await pool.close()
        writer.close()
        if lock:
            lock.release()


def _start(study: Study) -> None:
    study.choose_journal()
    queue.recover(study)
