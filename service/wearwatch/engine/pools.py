"""Where jobs run: worker processes on this machine, or a Dask cluster."""

import asyncio
import gc
import logging
import multiprocessing
import os
import signal
import sys
import threading
import time
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from concurrent.futures import Future
from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor
from contextlib import contextmanager, suppress
from multiprocessing.connection import wait
from typing import Any, TypeVar

import psutil

from wearwatch.text.wording import duration
from wearwatch_schemas.errors import WearwatchError

log = logging.getLogger(__name__)
T = TypeVar("T")
STALLED_SECONDS, CHECKS = 60, 12
JOBS_PER_DASK_THREAD = 2
MOST_DASK_JOBS = 256
DASK_CHECK_SECONDS = 2
# A cluster without workers is reported after the first time, and then again at the second interval.
FIRST_REPORT_SECONDS, REPORT_SECONDS = 10, 600
WAIT_FOR_WORKERS_MINUTES = 30


class WorkerLost(Exception):
    """The text says what happened, as in "the worker crashed"."""


class Pool(ABC):
    # How many jobs may be handed over at once.
    slots: int
    is_local = True

    @abstractmethod
    async def run(self, timeout_seconds: float, function: Callable[..., T], *arguments: Any) -> T: ...

    @abstractmethod
    async def close(self) -> None: ...


def _become_worker(gc_thresholds: tuple[int, ...]) -> None:
    gc.set_threshold(*gc_thresholds)
    # Ctrl+C reaches the whole process group; the daemon decides what happens to workers.
    signal.signal(signal.SIGINT, signal.SIG_IGN)

    def leave_with_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=leave_with_parent, daemon=True).start()


class _Worker:
    """An executor of its own, so that one process's death or hang costs only its own job."""

    def __init__(self, method: str = "spawn") -> None:
        self.executor = ProcessPoolExecutor(
            1, multiprocessing.get_context(method), _become_worker, (gc.get_threshold(),)
        )

    def submit(self, function: Callable[..., T], *arguments: Any) -> Future[T]:
        if sys.platform == "win32":
            return self.executor.submit(function, *arguments)
        # A process that starts now inherits this, and so is deaf to Ctrl+C while it still imports.
        before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
        try:
            return self.executor.submit(function, *arguments)
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, before)

    def _processes(self) -> list[Any]:
        # Before Python 3.14 an executor has no public way to end a running job.
        return list((self.executor._processes or {}).values())

    def has_died(self) -> bool:
        """The executor itself notices that only a moment later."""
        return any(wait([process.sentinel], timeout=0) for process in self._processes())

    def cpu_seconds(self) -> float:
        """On Windows, a virtual environment's python.exe may leave the work to a child."""
        with suppress(psutil.Error):
            roots = [psutil.Process(process.pid) for process in self._processes()]
            return sum(sum(own.cpu_times()[:2]) for root in roots for own in (root, *root.children()))
        return 0

    def stop(self) -> None:
        for process in self._processes():
            process.kill()
        self.executor.shutdown(cancel_futures=True)


class LocalPool(Pool):
    """Processes start when first needed."""

    def __init__(self, workers: int, stalled_seconds: float = STALLED_SECONDS) -> None:
        self._stalled_seconds = stalled_seconds
        # One more than there are workers, so that none is idle while a result is being stored.
        self.slots = workers + 1
        self._free = asyncio.Semaphore(workers)
        self._idle: list[_Worker] = []

    @contextmanager
    def first_forked(self) -> Iterator[None]:
        """On Linux, the first worker is spared its imports. Enter before any thread starts or any study is opened."""
        try:
            if sys.platform == "linux" and threading.active_count() == 1:
                self._idle.append(worker := _Worker("fork"))
                # A collection in either process would copy all that they share.
                gc.freeze()
                # Its process starts with the first job.
                worker.submit(int)
            yield
        finally:
            # An executor that is left to Python's exit can end with a traceback.
            self._stop_idle()

    def _submit(self, function: Callable[..., T], arguments: tuple[Any, ...]) -> tuple[_Worker, "asyncio.Future[T]"]:
        while True:
            worker = self._idle.pop() if self._idle else _Worker()
            with suppress(BrokenProcessPool):
                if not worker.has_died():
                    return worker, asyncio.wrap_future(worker.submit(function, *arguments))
            # It died while idle, which is not this job's doing.
            worker.stop()

    async def _watch(self, worker: _Worker, future: "asyncio.Future[T]") -> T:
        """The time limit has to allow for huge files, so a worker that does nothing is given up sooner."""
        used_seconds, idle_checks = None, 0
        while not (await asyncio.wait([future], timeout=self._stalled_seconds / CHECKS))[0]:
            before, used_seconds = used_seconds, worker.cpu_seconds()
            idle_checks = idle_checks + 1 if used_seconds == before else 0
            if idle_checks == CHECKS:
                raise WorkerLost("the worker stopped responding")
        return future.result()

    async def run(self, timeout_seconds: float, function: Callable[..., T], *arguments: Any) -> T:
        async with self._free:
            worker, future = self._submit(function, arguments)
            try:
                async with asyncio.timeout(timeout_seconds):
                    result = await self._watch(worker, future)
            except BaseException as error:
                future.cancel()
                worker.stop()
                if isinstance(error, TimeoutError):
                    raise WorkerLost(f"the worker took longer than {timeout_seconds:g} s") from error
                if isinstance(error, BrokenProcessPool):
                    raise WorkerLost("the worker crashed") from error
                raise
            self._idle.append(worker)
            return result

    def _stop_idle(self) -> None:
        while self._idle:
            self._idle.pop().stop()

    async def close(self) -> None:
        self._stop_idle()


class DaskPool(Pool):
    """Workers need wearwatch, and the input files at the same paths. Dask reruns a lost worker's jobs."""

    is_local = False

    def __init__(self, client: Any, most_in_flight: int | None, wait_minutes: float) -> None:
        self._client, self._wait_seconds = client, 60 * wait_minutes
        self._empty_since: float | None = None
        self._next_report_seconds: float = FIRST_REPORT_SECONDS
        self.slots = most_in_flight or MOST_DASK_JOBS
        self._in_flight = self._threads = 0
        self._turn = asyncio.Lock()

    @classmethod
    async def connect(
        cls, address: str, most_in_flight: int | None = None, wait_minutes: float = WAIT_FOR_WORKERS_MINUTES
    ) -> "DaskPool":
        try:
            from distributed import Client
        except ImportError as error:
            raise WearwatchError('--scheduler needs the cluster extra: pip install ".[cluster]"') from error
        try:
            return cls(
                await Client(address, asynchronous=True, set_as_default=False, timeout=15), most_in_flight, wait_minutes
            )
        except (OSError, ValueError) as error:
            raise WearwatchError(f"No Dask scheduler answers at {address}.") from error

    async def _count_threads(self) -> None:
        """Call it only while there is work to do. It reports a cluster without workers, and in the end gives up."""
        self._check_connection()
        self._threads = sum((await self._client.nthreads()).values())
        if self._threads:
            self._empty_since, self._next_report_seconds = None, FIRST_REPORT_SECONDS
            return
        self._empty_since = self._empty_since or time.monotonic()
        waited_seconds = time.monotonic() - self._empty_since
        if waited_seconds >= self._wait_seconds:
            raise WearwatchError(
                f"The cluster has had no workers for {duration(self._wait_seconds)}. Check its jobs, and run the "
                "command again to go on."
            )
        if waited_seconds >= self._next_report_seconds:
            self._next_report_seconds += REPORT_SECONDS
            log.warning("The cluster has no workers. Waiting for one, for up to %s.", duration(self._wait_seconds))

    async def _result(self, future: Any, timeout_seconds: float) -> Any:
        """Time without workers is no file's fault, and so does not count."""
        result = asyncio.ensure_future(future)
        try:
            while not (await asyncio.wait([result], timeout=min(DASK_CHECK_SECONDS, timeout_seconds)))[0]:
                await self._count_threads()
                if self._threads:
                    timeout_seconds -= DASK_CHECK_SECONDS
                if timeout_seconds <= 0:
                    raise TimeoutError
            return result.result()
        finally:
            result.cancel()

    async def _wait_for_room(self) -> None:
        """Clusters grow and shrink, so their size is asked for anew whenever the limit is reached."""
        async with self._turn:
            while self._in_flight >= self._threads * JOBS_PER_DASK_THREAD:
                await self._count_threads()
                await asyncio.sleep(0.05)
            self._in_flight += 1

    def _check_connection(self) -> None:
        if self._client.status != "running":
            raise WearwatchError("The connection to the Dask scheduler was lost. Run the command again to go on.")

    async def run(self, timeout_seconds: float, function: Callable[..., T], *arguments: Any) -> T:
        from distributed import KilledWorker

        await self._wait_for_room()
        future = None
        try:
            future = self._client.submit(_call, _Sealed(function, arguments), pure=False)
            # A job may first wait its turn behind another.
            return await self._result(future, timeout_seconds * JOBS_PER_DASK_THREAD)
        except TimeoutError as error:
            raise WorkerLost(f"the worker took longer than {timeout_seconds:g} s") from error
        except KilledWorker as error:
            raise WorkerLost("the worker crashed") from error
        except WearwatchError:
            raise
        except Exception as error:
            self._check_connection()
            raise WearwatchError(f"The cluster could not run the job ({type(error).__name__}: {error}).") from error
        finally:
            self._in_flight -= 1
            if future is not None:
                future.release()

    async def close(self) -> None:
        with suppress(OSError):
            await self._client.close()


class _Sealed:
    """Dask looks inside tuples for tasks and keys; it leaves other objects alone."""

    def __init__(self, function: Callable[..., Any], arguments: tuple[Any, ...]) -> None:
        self.function, self.arguments = function, arguments


def _call(sealed: _Sealed) -> Any:
    return sealed.function(*sealed.arguments)
