"""The forms that decide about a participant. They work without JavaScript: each posts, then returns to a page."""

from datetime import date
from typing import Annotated, Literal
from urllib.parse import quote

from fastapi import APIRouter, Form, Request
from fastapi.responses import RedirectResponse, Response

from wearwatch.office import actions, consent
from wearwatch.reports.templating import link
from wearwatch.store.records import erasure
from wearwatch.text import ids
from wearwatch.text.decoding import clean
from wearwatch.text.wording import shown
from wearwatch.web.context import (
    NAME_COOKIE,
    Number,
    Reader,
    Service,
    Sites,
    Text,
    Who,
    back,
    fresh_page,
    go,
    onward,
    origin_of,
    page,
)
from wearwatch_schemas.errors import Unconfirmed, WearwatchError

router = APIRouter()
YEAR_SECONDS = 365 * 86400


@router.post("/name")
def set_name(request: Request, name: Text = "") -> RedirectResponse:
    response = back(request)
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
    return back(request)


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
        return fresh_page(request, "confirm.html", 409, question=str(doubt), recording=recording, **fields)
    return onward(request, f"/recordings/{recording}")


@router.post("/recordings/{recording}/dismiss")
async def dismiss(
    recording: Number, request: Request, daemon: Service, who: Who, why: Text = "", revision: Text = "", undo: Text = ""
) -> RedirectResponse:
    await daemon.writer.attempt(actions.dismiss, recording, who, why, revision, bool(undo))
    return onward(request, f"/recordings/{recording}")


@router.post("/recordings/{recording}/reprocess")
async def reprocess(recording: Number, request: Request, daemon: Service, who: Who) -> RedirectResponse:
    await daemon.writer.attempt(actions.reprocess, recording, who)
    return back(request)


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
    recording: Annotated[int | None, Form(ge=1, le=10**15)] = None,
) -> RedirectResponse:
    chosen = None if verdict == "none" else verdict
    await daemon.writer.attempt(actions.decide, participant, visit, chosen, who, why, revision, recording)
    if verdict == "rewear":
        return onward(request, link("/participant", id=participant, mail=visit) + "#mail")
    if (origin := origin_of(request)).startswith("/participant?"):
        # The page may now open on another visit, whose status must not pass for the outcome.
        return go(f"{origin}#visit-{quote(visit)}")
    return back(request)


@router.post("/withdrawals")
async def withdraw(
    participant: Text,
    request: Request,
    daemon: Service,
    who: Who,
    scope: Sites,
    why: Text = "",
    revision: Text = "",
    lift: Text = "",
) -> RedirectResponse:
    if not lift:
        await daemon.writer.attempt(consent.withdraw, participant, who, why, revision, scope)
    elif not await daemon.writer.attempt(consent.reinstate, participant, who, why, revision, scope):
        # The withdrawal still holds, and that part of the page says why.
        return go(link("/participant", id=participant) + "#consent")
    return back(request)


@router.get("/erase")
def ask_before_erasing(request: Request, study: Reader, id: str) -> Response:
    return page(request, study, "erase.html", participant=consent.known_name(study, id), leftovers=None)


@router.post("/erase")
async def erase(
    participant: Text, request: Request, daemon: Service, who: Who, why: Text = "", typed: Text = ""
) -> Response:
    if ids.key_of(typed) != ids.key_of(participant):
        raise WearwatchError(f"Nothing was erased: to go on, type the ID {shown(participant)}.")
    leftovers = await daemon.writer.attempt(consent.leftovers, participant)
    await daemon.writer.attempt(consent.erase, participant, who, why)
    is_purged = await daemon.writer.attempt(erasure.purge)
    return fresh_page(request, "erase.html", participant=participant, leftovers=leftovers.listed, is_purged=is_purged)
