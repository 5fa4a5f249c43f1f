"""Health, metrics, and the event stream that keeps pages live."""

import asyncio
import sqlite3
from collections.abc import AsyncIterator, Awaitable, Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import asynccontextmanager, suppress
from pathlib import Path

from fastapi import APIRouter, Request
from fastapi.responses import Response, StreamingResponse
from prometheus_client import CONTENT_TYPE_LATEST, CollectorRegistry, ProcessCollector, generate_latest
from prometheus_client.core import GaugeMetricFamily
from prometheus_client.registry import Collector

from wearwatch.alerts.messages import failing_routes
from wearwatch.engine.daemon import Daemon
from wearwatch.store.results import outbox, queries
from wearwatch.store.study import Study
from wearwatch.web.context import Reader, Service, problems
from wearwatch_schemas.errors import WearwatchError

router = APIRouter()
POLL_SECONDS = 0.5
KEEP_ALIVE_POLLS = 30


def _alerts_get_through(daemon: Daemon) -> bool:
    try:
        with Study(daemon.folder, busy_seconds=1) as study:
            return not failing_routes(study)
    except (sqlite3.Error, WearwatchError):
        return False


@router.get("/healthz")
async def health(daemon: Service) -> dict[str, str]:
    """Answers once the service is up, without an account. `degraded` while the dashboard shows a problem."""
    is_well = not daemon.problems and await asyncio.to_thread(_alerts_get_through, daemon)
    return {"status": "ok" if is_well else "degraded"}


class _StudyCollector(Collector):
    def __init__(self, study: Study, problem_count: int) -> None:
        self._study, self._problem_count = study, problem_count

    def collect(self) -> Iterator[GaugeMetricFamily]:
        study = self._study
        for name, counts in (
            ("participants", queries.participant_counts(study)),
            ("recordings", queries.recording_counts(study)),
        ):
            family = GaugeMetricFamily(f"wearwatch_{name}", f"The {name} by status.", labels=["status"])
            for status, number in counts.items():
                family.add_metric([status], number)
            yield family
        unsent = outbox.count_unsent(study)
        yield GaugeMetricFamily(
            "wearwatch_open_alerts", "Alerts that nobody has acknowledged.", queries.open_alerts(study)
        )
        yield GaugeMetricFamily("wearwatch_unsent_alerts", "Alerts waiting in the outbox.", unsent)
        yield GaugeMetricFamily(
            "wearwatch_stale_participants", "Participants to be reassessed.", queries.reassessment(study)["left"]
        )
        yield GaugeMetricFamily("wearwatch_problems", "Problems of the service itself.", self._problem_count)


@router.get("/metrics", response_class=Response)
def metrics(request: Request, study: Reader) -> Response:
    """Prometheus metrics."""
    registry = CollectorRegistry()
    registry.register(_StudyCollector(study, len(problems(request, study))))
    ProcessCollector(registry=registry)
    return Response(generate_latest(registry), media_type=CONTENT_TYPE_LATEST)


@asynccontextmanager
async def _watching(folder: Path) -> AsyncIterator[Callable[[], Awaitable[int]]]:
    """Gives a function that asks for the study's data version.

    A visitor may leave in the middle of a query, and closing a connection under a running query crashes Python.
    So one thread does both, in turn.
    """
    study, thread = await asyncio.to_thread(Study, folder), ThreadPoolExecutor(1, "events")
    try:
        yield lambda: asyncio.wrap_future(thread.submit(study.data_version))
    finally:
        thread.submit(study.close)
        thread.shutdown(wait=False)


@router.get("/events", response_class=StreamingResponse)
async def events(request: Request, daemon: Service) -> StreamingResponse:
    """Server-sent events: `change` at once, and whenever any process has changed the study."""
    stopping: asyncio.Event = request.app.state.stopping

    async def stream() -> AsyncIterator[str]:
        last, polls = None, 0
        async with _watching(daemon.folder) as data_version:
            while not stopping.is_set():
                tried = (daemon.trial.done, daemon.trial.is_complete) if daemon.trial else None
                frozen = (job := request.app.state.freezing) and job.is_done
                state = await data_version(), daemon.problems, tried, frozen
                if state != last:
                    yield "retry: 2000\nevent: change\ndata: {}\n\n"
                elif polls % KEEP_ALIVE_POLLS == 0:
                    yield ": still here\n\n"
                last, polls = state, polls + 1
                with suppress(TimeoutError):
                    await asyncio.wait_for(stopping.wait(), POLL_SECONDS)

    return StreamingResponse(stream(), media_type="text/event-stream", headers={"X-Accel-Buffering": "no"})
