"""Recording, correcting and removing one mailing."""

from datetime import date
from typing import Any

from fastapi import APIRouter, Request
from fastapi.responses import HTMLResponse, Response

from wearwatch.office import mailings
from wearwatch.office.mailing_questions import Entry, UnclearEntry
from wearwatch.reports.templating import link
from wearwatch.store.records import device_register, roster
from wearwatch.store.records import plan as stored_plan
from wearwatch.store.results import queries
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch.web.context import Day, Reader, Service, Sites, Text, Who, back, go, onward, opened, page
from wearwatch_schemas.errors import NotFound, Outdated, WearwatchError

router = APIRouter(default_response_class=HTMLResponse)


def _form(request: Request, study: Study, entry: Entry, status_code: int = 200, **values: Any) -> HTMLResponse:
    shown = {"entry": entry, "plan": stored_plan.load(study), "error": "", "unclear": None, "done": None}
    return page(request, study, "mailing.html", status_code, **shown | {"in_batch": True, "revision": ""} | values)


@router.get("/mailing")
def empty_form(
    request: Request, study: Reader, done: str = "", site: str = "", mailed: date | None = None, visit: str = ""
) -> HTMLResponse:
    """After one mailing it is ready for the next of the batch."""
    last = max(roster.of_participant(study, ids.key_of(done)), key=lambda mailing: mailing.upload, default=None)
    is_new_device = bool(last and device_register.is_on_its_first_trip(study, last.serial))
    entry = Entry("", mailed=mailed or study.today, visit=visit, site=site)
    return _form(request, study, entry, done=last, is_new_device=is_new_device)


@router.post("/mailing")
async def record(
    request: Request,
    daemon: Service,
    who: Who,
    scope: Sites,
    participant: Text = "",
    serial: Text = "",
    mailed: Day = None,
    due: Day = None,
    visit: Text = "",
    site: Text = "",
    mailing: Text = "",
    why: Text = "",
    revision: Text = "",
    confirm: Text = "",
    in_batch: Text = "",
    timezone: Text = "",
    scanned_again: Text = "",
) -> Response:
    entry = Entry(participant, serial, mailed, due, visit, site, mailing, timezone)
    # Someone who has not seen the question scans the next ID, which must not answer it.
    stray_scan = scanned_again if ids.key_of(scanned_again) != ids.key_of(participant) else ""
    # Only what was asked about is confirmed, and not another device typed over it.
    is_confirmed = confirm == entry.digest and not stray_scan
    try:
        name = await daemon.writer.attempt(mailings.record_mailing, entry, who, why, revision, is_confirmed, scope)
    except (NotFound, Outdated):
        raise
    except WearwatchError as error:
        problem: dict[str, Any]
        if isinstance(error, UnclearEntry):
            status_code, problem = 409, {"unclear": error, "stray_scan": stray_scan}
        else:
            status_code, problem = 400, {"error": str(error)}
        with opened(request) as study:
            return _form(request, study, entry, status_code, in_batch=bool(in_batch), revision=revision, **problem)
    if in_batch:
        return go(link("/mailing", done=name, site=site, mailed=mailed, visit=visit))
    return onward(request, link("/participant", id=name) + "#mailings")


@router.post("/mailings/skip")
async def skip_visit(
    participant: Text, visit: Text, request: Request, daemon: Service, who: Who, scope: Sites, why: Text = ""
) -> Response:
    await daemon.writer.attempt(mailings.skip_visit, participant, visit, who, why, scope)
    return back(request)


@router.post("/mailings")
async def remove_or_lift(
    participant: Text,
    request: Request,
    daemon: Service,
    who: Who,
    scope: Sites,
    remove: Text = "",
    lift: Text = "",
    why: Text = "",
    revision: Text = "",
) -> Response:
    change = (lift or remove, bool(lift), who, why, revision, scope)
    await daemon.writer.attempt(mailings.change_mailing, participant, *change)
    with opened(request) as study:
        return go(link("/participant", id=participant) if queries.visits(study, ids.key_of(participant)) else "/import")
