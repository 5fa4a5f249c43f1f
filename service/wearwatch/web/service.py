"""`wearwatch serve`: the daemon and the dashboard in one process, until a signal stops both."""

import asyncio
import signal
import socket
import weakref
from collections.abc import Awaitable, Callable, Coroutine, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import uvicorn

from wearwatch.engine.batch import default_workers
from wearwatch.engine.daemon import Daemon
from wearwatch.store.paths import IS_WINDOWS
from wearwatch.store.study import Study
from wearwatch.web.app import create_app
from wearwatch.web.guard import Access
from wearwatch_schemas.errors import WearwatchError

# Windows sends SIGBREAK when a console closes or a service wrapper stops the program.
STOP_SIGNALS = [getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGBREAK") if hasattr(signal, name)]
# On Windows, select() fails with more than 512 sockets.
MOST_CONNECTIONS = 500 if IS_WINDOWS else None


class _Server(uvicorn.Server):
    @contextmanager
    def capture_signals(self) -> Iterator[None]:
        """uvicorn would raise the signal again after stopping, before the workers are gone."""
        yield


class _Listener(socket.socket):
    """asyncio passes over a ConnectionAbortedError and goes on listening."""

    def __init__(self, bound: socket.socket) -> None:
        super().__init__(bound.family, bound.type, bound.proto, bound.detach())
        self._accepted: weakref.WeakSet[socket.socket] = weakref.WeakSet()

    def accept(self) -> tuple[socket.socket, Any]:
        try:
            connection, address = super().accept()
        except ConnectionResetError as error:
            raise ConnectionAbortedError from error
        if MOST_CONNECTIONS and sum(own.fileno() != -1 for own in self._accepted) >= MOST_CONNECTIONS:
            connection.close()
            raise ConnectionAbortedError
        self._accepted.add(connection)
        return connection, address


def run_in_loop(service: Coroutine[Any, Any, None]) -> None:
    """The default loop on Windows closes the port when a client resets while being accepted (CPython issue 93821)."""
    with asyncio.Runner(loop_factory=asyncio.SelectorEventLoop) as runner:
        runner.run(service)


def _listen(host: str, port: int) -> socket.socket:
    try:
        return _Listener(socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET))
    except OSError as error:
        raise WearwatchError(
            f"The dashboard cannot listen on {host}, port {port} ({error.strerror}); try another --port."
        ) from error


async def run_service(
    folder: Path,
    host: str | None,
    port: int | None,
    workers: int | None,
    say: Callable[[str], None],
    once_up: Callable[[str], Awaitable[None]] | None = None,
) -> None:
    with Study(folder) as study:
        settings, inbox = study.settings.dashboard, study.inbox
    access = Access.from_environment(host or settings.host, settings.allowed_hosts)
    daemon, stopping = Daemon(folder, workers or default_workers()), asyncio.Event()
    app = create_app(daemon, access, stopping)
    config = uvicorn.Config(
        app, log_config=None, access_log=False, lifespan="off", timeout_graceful_shutdown=3, ws="none"
    )
    server, loop = _Server(config), asyncio.get_running_loop()

    def stop(*_: object) -> None:
        server.should_exit = True
        loop.call_soon_threadsafe(stopping.set)

    async def serve() -> None:
        listener = _listen(access.host, settings.port if port is None else port)
        name = {"0.0.0.0": "localhost", "::": "localhost"}.get(
            access.host, f"[{access.host}]" if ":" in access.host else access.host
        )
        address = f"http://{name}:{listener.getsockname()[1]}/"
        say(f"Watching {inbox}. The dashboard is at {address} (Ctrl+C stops).")
        extra = asyncio.ensure_future(once_up(address)) if once_up else None
        try:
            await server.serve([listener])
        finally:
            if extra:
                extra.cancel()

    for number in STOP_SIGNALS:
        signal.signal(number, stop)
    await daemon.run(until=serve())
    say("Stopped. Unfinished files continue at the next start.")
