"""The dashboard's forms. They work without JavaScript: each posts, then returns to a page."""

from datetime import date
from typing import Annotated, Literal
from urllib.parse import quote

from fastapi import APIRouter, Form, Request
from fastapi.responses import RedirectResponse, Response

from wearwatch.office import actions, consent, imports
from wearwatch.office.protocol import set_window_rule
from wearwatch.reports.templating import link
from wearwatch.store import queries
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch.text.decoding import clean
from wearwatch.web.api import Number
from wearwatch.web.context import NAME_COOKIE, Service, Who, origin_of, page
from wearwatch_schemas.errors import Unconfirmed

router = APIRouter()
Text = Annotated[str, Form()]
YEAR_SECONDS = 365 * 86400


def _back(request: Request) -> RedirectResponse:
    return RedirectResponse(origin_of(request), 303)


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
    revision: Text = "",
) -> RedirectResponse:
    await daemon.writer.attempt(actions.set_window, recording, None if clear else (start, end), who, why, revision)
    return _back(request)


@router.post("/recordings/{recording}/assign")
async def assign(
    recording: Number,
    request: Request,
    daemon: Service,
    who: Who,
    participant: Text = "",
    why: Text = "",
    revision: Text = "",
    confirm: Text = "",
) -> Response:
    # A form without a revision comes from a program, which nobody can ask.
    is_confirmed = bool(confirm) if confirm or revision else None
    try:
        await daemon.writer.attempt(actions.assign, recording, participant, who, why, revision, is_confirmed)
    except Unconfirmed as doubt:
        fields = {"participant": participant, "why": why, "revision": revision}
        with Study(daemon.folder) as study:
            return page(request, study, "confirm.html", 409, question=str(doubt), recording=recording, **fields)
    return RedirectResponse(f"/recordings/{recording}", 303)


@router.post("/recordings/{recording}/dismiss")
async def dismiss(
    recording: Number, daemon: Service, who: Who, why: Text = "", revision: Text = "", undo: Text = ""
) -> RedirectResponse:
    await daemon.writer.attempt(actions.dismiss, recording, who, why, revision, bool(undo))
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
    revision: Text = "",
) -> RedirectResponse:
    chosen = None if verdict == "none" else verdict
    await daemon.writer.attempt(actions.decide, participant, visit, chosen, who, why, revision)
    return _back(request)


@router.post("/withdrawals")
async def withdraw(
    participant: Text, request: Request, daemon: Service, who: Who, why: Text = "", revision: Text = "", lift: Text = ""
) -> RedirectResponse:
    await daemon.writer.attempt(consent.reinstate if lift else consent.withdraw, participant, who, why, revision)
    return _back(request)


@router.post("/mailings")
async def change_mailing(
    participant: Text,
    daemon: Service,
    who: Who,
    remove: Text = "",
    lift: Text = "",
    why: Text = "",
    revision: Text = "",
) -> RedirectResponse:
    await daemon.writer.attempt(imports.change_mailing, participant, lift or remove, bool(lift), who, why, revision)
    is_listed = await daemon.writer.attempt(queries.visits, ids.key_of(participant))
    return RedirectResponse(link("/participant", id=participant) if is_listed else "/import", 303)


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
