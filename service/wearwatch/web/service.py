"""`wearwatch serve`: the daemon and the dashboard in one process, until a signal stops both."""

import asyncio
import signal
import socket
import weakref
from collections.abc import Awaitable, Callable, Coroutine, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

import uvicorn
from starlette.types import ASGIApp, Receive, Scope, Send

from wearwatch.engine.batch import default_workers
from wearwatch.engine.daemon import Daemon
from wearwatch.store.folder.paths import IS_WINDOWS
from wearwatch.store.records import accounts
from wearwatch.store.study import Study, is_study
from wearwatch.web.access.request_checks import Access, is_loopback
from wearwatch.web.app import create_app
from wearwatch.web.setup import create_setup_app
from wearwatch_schemas.errors import WearwatchError
from wearwatch_schemas.settings import DashboardSettings

# Windows sends SIGBREAK when a console closes or a service wrapper stops the program.
STOP_SIGNALS = [getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGBREAK") if hasattr(signal, name)]
EVERYWHERE = ("0.0.0.0", "::")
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


def _name_in_address(host: str) -> str:
    if host in EVERYWHERE:
        return "localhost"
    is_ipv6 = ":" in host
    return f"[{host}]" if is_ipv6 else host


class _Service:
    """One server for the whole run: first for the page that creates a study, if there is none, then for the study."""

    def __init__(self, folder: Path, say: Callable[[str], None]) -> None:
        self._folder, self._say = folder, say
        self._loop, self.stopping = asyncio.get_running_loop(), asyncio.Event()
        self._app: ASGIApp | None = None
        self._is_ready = asyncio.Event()
        self._serving: asyncio.Task[None] | None = None
        # The guard reads a proxy's headers itself, once it has noted the proxy's own address.
        options: dict[str, Any] = {"interface": "asgi3", "lifespan": "off", "ws": "none", "proxy_headers": False}
        self._server = _Server(
            uvicorn.Config(self._answer, log_config=None, access_log=False, timeout_graceful_shutdown=3, **options)
        )
        self.address = ""

    async def _answer(self, scope: Scope, receive: Receive, send: Send) -> None:
        await self._is_ready.wait()
        assert self._app
        await self._app(scope, receive, send)

    def stop(self, *_: object) -> None:
        self._server.should_exit = True
        self._loop.call_soon_threadsafe(self.stopping.set)

    def serve(self, app: ASGIApp, host: str, port: int) -> asyncio.Task[None]:
        """If it is already listening, it goes on at the same address."""
        if not self._serving:
            listener = _listen(host, port)
            self.address = f"http://{_name_in_address(host)}:{listener.getsockname()[1]}/"
            self._serving = asyncio.create_task(self._server.serve([listener]))
        self._app = app
        self._is_ready.set()
        return self._serving

    async def offer_setup(self, host: str, port: int) -> None:
        """Returns once there is a study, or the service is stopped."""
        if not is_loopback(host):
            raise WearwatchError(
                f"{self._folder} is not a study. Create one with `wearwatch init`, or in the browser by serving it "
                "without --host."
            )
        created = self._loop.create_future()

        def hold_requests() -> None:
            self._is_ready.clear()
            created.set_result(None)

        app = create_setup_app(
            self._folder, Access.from_environment(host, ()), partial(self._loop.call_soon_threadsafe, hold_requests)
        )
        serving = self.serve(app, host, port)
        self._say(f"There is no study in {self._folder}. To create one, open {self.address} (Ctrl+C stops).")
        await asyncio.wait([serving, created], return_when=asyncio.FIRST_COMPLETED)


async def run_service(
    folder: Path,
    host: str | None,
    port: int | None,
    workers: int | None,
    say: Callable[[str], None],
    once_up: Callable[[str], Awaitable[None]] | None = None,
) -> None:
    service, defaults = _Service(folder, say), DashboardSettings()
    for number in STOP_SIGNALS:
        signal.signal(number, service.stop)
    if not is_study(folder):
        await service.offer_setup(host or defaults.host, defaults.port if port is None else port)
        if service.stopping.is_set():
            return
    with Study(folder) as study:
        settings, inbox, has_accounts = study.settings.dashboard, study.inbox, accounts.exist(study)
    access = Access.from_environment(host or settings.host, settings.allowed_hosts, has_accounts)
    daemon = Daemon(folder, workers or default_workers())

    async def serve() -> None:
        app = create_app(daemon, access, service.stopping)
        serving = service.serve(app, access.host, settings.port if port is None else port)
        say(f"Watching {inbox}. The dashboard is at {service.address} (Ctrl+C stops).")
        # Links in alerts are followed from other machines, if those can reach this one.
        public = service.address.replace("localhost", socket.gethostname()) if access.host in EVERYWHERE else ""
        extras: list[Awaitable[None]] = [daemon.writer.run(Study.set_meta, "address", public or service.address)]
        if once_up:
            extras.append(once_up(service.address))
        tasks = [asyncio.ensure_future(extra) for extra in extras]
        try:
            await serving
        finally:
            for task in tasks:
                task.cancel()

    await daemon.run(until=serve())
    say("Stopped. Unfinished files continue at the next start.")
