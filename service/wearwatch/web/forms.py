"""The dashboard's forms. They work without JavaScript: each posts, then returns to a page."""

from datetime import date
from typing import Annotated, Literal
from urllib.parse import quote, urlsplit

from fastapi import APIRouter, Form, Request, UploadFile
from fastapi.responses import HTMLResponse, RedirectResponse

from wearwatch.office import actions
from wearwatch.office.protocol import set_window_rule
from wearwatch.store.study import Study
from wearwatch.text.dates import Order
from wearwatch.text.decoding import clean
from wearwatch.web.api import Number
from wearwatch.web.context import NAME_COOKIE, Service, Who, page
from wearwatch.web.uploads import SheetKind, import_upload

router = APIRouter()
Text = Annotated[str, Form()]
YEAR_SECONDS = 365 * 86400


def _back(request: Request) -> RedirectResponse:
    """To the page that the form was on; only its path is used, so this never leaves the dashboard."""
    origin = urlsplit(request.headers.get("referer", "/"))
    return RedirectResponse("/" + origin.path.lstrip("/\\") + (f"?{origin.query}" if origin.query else ""), 303)


@router.post("/name")
def set_name(request: Request, name: Text = "") -> RedirectResponse:
    response = _back(request)
    response.set_cookie(NAME_COOKIE, quote(clean(name)[:80]), YEAR_SECONDS, httponly=True, samesite="strict")
    return response


@router.post("/recordings/{recording}/window")
async def set_window(
    recording: Number,
    start: Annotated[date, Form()],
    end: Annotated[date, Form()],
    request: Request,
    daemon: Service,
    who: Who,
    why: Text = "",
    clear: Text = "",
) -> RedirectResponse:
    await daemon.writer.attempt(actions.set_window, recording, None if clear else (start, end), who, why)
    return _back(request)


@router.post("/recordings/{recording}/assign")
async def assign(
    recording: Number, daemon: Service, who: Who, participant: Text = "", why: Text = ""
) -> RedirectResponse:
    await daemon.writer.attempt(actions.assign, recording, participant, who, why)
    return RedirectResponse(f"/recordings/{recording}", 303)


@router.post("/recordings/{recording}/reprocess")
async def reprocess(recording: Number, request: Request, daemon: Service, who: Who) -> RedirectResponse:
    await daemon.writer.attempt(actions.reprocess, recording, who)
    return _back(request)


@router.post("/decisions")
async def decide(
    participant: Text,
    visit: Text,
    verdict: Annotated[Literal["accept", "exclude", "rewear", "none"], Form()],
    request: Request,
    daemon: Service,
    who: Who,
    why: Text = "",
) -> RedirectResponse:
    await daemon.writer.attempt(actions.decide, participant, visit, None if verdict == "none" else verdict, who, why)
    return _back(request)


@router.post("/alerts/{alert}/acknowledge")
async def acknowledge(alert: Number, request: Request, daemon: Service, who: Who) -> RedirectResponse:
    await daemon.writer.attempt(actions.acknowledge, alert, who)
    return _back(request)


@router.post("/window-rule")
async def choose_window_rule(
    daemon: Service, who: Who, rule: Annotated[Literal["worn_days", "opach"], Form()] = "worn_days"
) -> RedirectResponse:
    await daemon.writer.attempt(set_window_rule, rule, who)
    daemon.end_trial()
    return RedirectResponse("/window-rule" if rule == "worn_days" else "/", 303)


@router.post("/import")
async def upload(
    kind: Annotated[SheetKind, Form()],
    file: UploadFile,
    request: Request,
    daemon: Service,
    who: Who,
    date_order: Annotated[Order | Literal[""], Form()] = "",
) -> HTMLResponse:
    report = await import_upload(daemon, kind, file, date_order or None, who)
    with Study(daemon.folder) as study:
        return page(request, study, "import.html", report=report)
