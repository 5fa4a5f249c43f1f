"""Alerts, notes and cases."""

import math
from typing import Annotated

from fastapi import APIRouter, Form, Request
from fastapi.responses import HTMLResponse, Response
from pydantic import Field

from wearwatch.office import actions
from wearwatch.office.exporting import checked_scope
from wearwatch.office.notes import add_note, finish_follow_up, strike_out, take_case
from wearwatch.store.results import queries
from wearwatch.store.scope import limited
from wearwatch.web.context import PAGE_ROWS, Day, Number, PageNumber, Reader, Service, Text, Who, back, offset_of, page
from wearwatch_schemas.errors import WearwatchError

router = APIRouter(default_response_class=HTMLResponse)


@router.get("/alerts")
def alerts(request: Request, study: Reader, state: str = "open", site: str = "", number: PageNumber = 1) -> Response:
    with limited(study, checked_scope(study, [site] if site else [])):
        rows, total = queries.alerts(study, state, PAGE_ROWS, offset_of(number))
        if total and not rows:
            # The last page has just been acknowledged away.
            number = math.ceil(total / PAGE_ROWS)
            rows, total = queries.alerts(study, state, PAGE_ROWS, offset_of(number))
    values = {"query": {"state": state, "site": site}, "sites": queries.site_names(study)}
    return page(request, study, "alerts.html", rows=rows, total=total, number=number, **values)


@router.post("/alerts/{alert}/acknowledge")
async def acknowledge(alert: Number, request: Request, daemon: Service, who: Who) -> Response:
    await daemon.writer.attempt(actions.acknowledge, alert, who)
    return back(request)


@router.post("/alerts/{alert}/reopen")
async def reopen(alert: Number, request: Request, daemon: Service, who: Who) -> Response:
    await daemon.writer.attempt(actions.reopen_alert, alert, who)
    return back(request)


@router.post("/alerts/acknowledge")
async def acknowledge_several(
    request: Request, daemon: Service, who: Who, alert: Annotated[list[int] | None, Form()] = None
) -> Response:
    if not alert or not 0 < min(alert) <= max(alert) < 10**15:
        raise WearwatchError("Tick the alerts that you want to acknowledge.")
    await daemon.writer.attempt(actions.acknowledge_all, alert, who)
    return back(request)


@router.post("/notes")
async def note(
    participant: Text,
    request: Request,
    daemon: Service,
    who: Who,
    text: Text = "",
    follow_up: Day = None,
    settled: Annotated[list[Annotated[int, Field(ge=1, le=10**15)]] | None, Form(alias="note")] = None,
) -> Response:
    await daemon.writer.attempt(add_note, participant, text, follow_up, who)
    for earlier in settled or ():
        await daemon.writer.attempt(finish_follow_up, earlier, who)
    return back(request)


@router.post("/notes/{note}/done")
async def follow_up_done(note: Number, request: Request, daemon: Service, who: Who, undo: Text = "") -> Response:
    await daemon.writer.attempt(finish_follow_up, note, who, bool(undo))
    return back(request)


@router.post("/notes/{note}/strike")
async def strike_note(note: Number, request: Request, daemon: Service, who: Who, undo: Text = "") -> Response:
    await daemon.writer.attempt(strike_out, note, who, bool(undo))
    return back(request)


@router.post("/cases")
async def case(
    participant: Text, request: Request, daemon: Service, who: Who, holder: Text = "", release: Text = ""
) -> Response:
    await daemon.writer.attempt(take_case, participant, who, bool(release), holder)
    return back(request)
