"""Connecting the study to REDCap, choosing its fields, and reviewing a fetch that waits."""

from functools import partial
from typing import Annotated, Any

from fastapi import APIRouter, Form, Request
from fastapi.responses import HTMLResponse, Response
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import FormData

from wearwatch.engine.daemon import Daemon
from wearwatch.engine.redcap import in_background
from wearwatch.office.redcap import setup
from wearwatch.office.redcap.fetching import Fetch
from wearwatch.office.redcap.review import Overtaken, Review
from wearwatch.office.redcap.uploading import Choice
from wearwatch.redcap import api, project
from wearwatch.redcap import fields as known
from wearwatch.store.records import redcap as stored
from wearwatch.web.access.rules import large_form, objection
from wearwatch.web.context import Service, Text, Who, fresh_page, go, opened, page
from wearwatch.web.pages import redcap_form
from wearwatch.web.pages.import_pages import answers_in
from wearwatch_schemas.errors import Forbidden, WearwatchError
from wearwatch_schemas.redcap import FieldMap, Part

router = APIRouter(default_response_class=HTMLResponse)
PartField = Annotated[Part, Form()]
RUNS_SHOWN = 20
INTERVALS = {15: "Every 15 minutes", 60: "Every hour", 360: "Every 6 hours", 1440: "Once a day", 0: "Only when asked"}
NEWS = {
    "connection": "The connection is saved.",
    "fields": "The fields are saved. The first fetch with them waits for you to check it.",
    "fetch": "REDCap has been asked. The outcome is under Last fetches.",
    "accept": "It is accepted. The outcome is under Last fetches.",
}


def _overview(request: Request, status_code: int = 200, news: str = "", error: str = "") -> HTMLResponse:
    with opened(request) as study:
        link = study.settings.redcap
        values: dict[str, Any] = {
            "fields": stored.field_map(study),
            "labels": {"roster": known.ROSTER, "diary": known.DIARY, "statuses": known.STATUSES},
            "token_problem": api.token_problem(link),
            "intervals": {link.every_minutes: f"Every {link.every_minutes} minutes"} | INTERVALS,
            "parts_in_use": stored.parts_in_use(study),
            "waiting": stored.waiting_parts(study),
            "runs": stored.recent(study, RUNS_SHOWN),
        }
        return page(request, study, "redcap.html", status_code, news=news, error=error, **values)


async def _project(daemon: Daemon) -> project.Project:
    link = await daemon.writer.attempt(lambda study: study.settings.redcap)
    if not link.url:
        raise WearwatchError("Enter REDCap's address first.")
    return await in_background(partial(project.load, link))


def _fields_page(request: Request, found: project.Project, chosen: FieldMap, problems: list[str]) -> HTMLResponse:
    values = {"project": found, "problems_of_fields": problems, "form": redcap_form.lists_for(found, chosen)}
    return fresh_page(request, "redcap_fields.html", 400 if problems else 200, **values)


@router.get("/redcap")
async def show(request: Request, daemon: Service, choose: bool = False, done: str = "") -> Response:
    if not choose:
        return await run_in_threadpool(_overview, request, news=NEWS.get(done, ""))
    if why := objection(request, "POST /redcap"):
        raise Forbidden(why)
    try:
        found = await _project(daemon)
    except WearwatchError as error:
        return _overview(request, 502, error=str(error))
    return _fields_page(request, found, await daemon.writer.attempt(stored.field_map), [])


async def _save_fields(request: Request, daemon: Daemon, form: FormData, who: str) -> Response:
    found, chosen = await _project(daemon), redcap_form.chosen_in(form)
    try:
        await daemon.writer.attempt(setup.save_fields, found, chosen, who)
    except setup.UnfitFields as error:
        return _fields_page(request, found, chosen, error.problems)
    return go("/redcap?done=fields" if chosen.parts else "/redcap")


@router.post("/redcap")
async def save(
    request: Request,
    daemon: Service,
    who: Who,
    url: Text = "",
    token_variable: Text = "",
    every_minutes: Annotated[int, Form()] = 60,
) -> Response:
    """What was typed is never shown again after an error, as it may be the token."""
    if "participant" in (form := await large_form(request)):
        return await _save_fields(request, daemon, form, who)
    try:
        await daemon.writer.attempt(setup.save_connection, url, token_variable, every_minutes, who)
    except WearwatchError as error:
        return _overview(request, 400, error=str(error))
    return go("/redcap?done=connection")


@router.post("/redcap/fetch")
async def fetch_now(daemon: Service) -> Response:
    await daemon.redcap.with_fetch(Fetch.run)
    return go("/redcap?done=fetch")


async def _choice(request: Request) -> Choice:
    """Earlier answers travel in the form, so that nothing of a review is kept on the server."""
    form = await large_form(request)
    return Choice(answers_in(form), is_everyone=bool(form.get("everyone")))


def _review_page(request: Request, review: Review, choice: Choice, is_overtaken: bool = False) -> HTMLResponse:
    values = {"review": review, "report": review.report, "choice": choice, "is_overtaken": is_overtaken}
    return fresh_page(request, "redcap_review.html", 409 if is_overtaken else 200, **values)


@router.post("/redcap/review")
async def review(part: PartField, request: Request, daemon: Service, who: Who) -> Response:
    choice = await _choice(request)
    return _review_page(request, await daemon.redcap.with_fetch(lambda fetch: fetch.review(part, choice, who)), choice)


@router.post("/redcap/accept")
async def accept(part: PartField, digest: Text, request: Request, daemon: Service, who: Who) -> Response:
    choice = await _choice(request)
    try:
        await daemon.redcap.with_fetch(lambda fetch: fetch.accept(part, choice, digest, who))
    except Overtaken as error:
        return _review_page(request, error.review, choice, is_overtaken=True)
    return go("/redcap?done=accept")
