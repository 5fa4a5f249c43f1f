"""The reminders that are due."""

from typing import Annotated, Literal

from fastapi import APIRouter, Form, Request
from fastapi.responses import HTMLResponse, Response

from wearwatch.ledger.reminders import Outcome
from wearwatch.office.exporting import checked_scope
from wearwatch.office.reminding import for_mail_merge, record_attempts, take_back_attempt
from wearwatch.store.records import reminders
from wearwatch.store.results import queries
from wearwatch.store.scope import limited
from wearwatch.store.study import Study
from wearwatch.web.context import Reader, Service, Sites, Text, Who, back, page
from wearwatch.web.downloads import MEDIA_TYPES, as_file, record, table_pieces
from wearwatch_schemas.errors import WearwatchError

router = APIRouter(default_response_class=HTMLResponse)
# The page and the file hold the same ones, so that what is recorded as sent is what was merged.
MOST_AT_ONCE = 500


def _due(study: Study, site: str, kind: str) -> list[reminders.DueReminder]:
    with limited(study, checked_scope(study, [site] if site else [])):
        return [reminder for reminder in reminders.due(study) if kind in ("", reminder.kind)]


@router.get("/reminders")
def show(request: Request, study: Reader, site: str = "", kind: str = "") -> Response:
    rows, query = _due(study, site, kind), {"site": site, "kind": kind}
    values = {"rows": rows[:MOST_AT_ONCE], "total": len(rows), "query": query, "sites": queries.site_names(study)}
    return page(request, study, "reminders.html", **values)


@router.get("/reminders.{format}")
def mail_merge(
    format: Literal["xlsx", "csv"], request: Request, study: Reader, who: Who, site: str = "", kind: str = ""
) -> Response:
    content = b"".join(table_pieces(for_mail_merge(_due(study, site, kind)[:MOST_AT_ONCE]), format))
    record(request, who, "reminders", site)
    return Response(content, media_type=MEDIA_TYPES[format], headers=as_file(f"reminders.{format}"))


@router.post("/reminders")
async def attempted(
    outcome: Annotated[Outcome, Form()],
    request: Request,
    daemon: Service,
    who: Who,
    scope: Sites,
    reminder: Annotated[list[str] | None, Form()] = None,
) -> Response:
    if not reminder:
        raise WearwatchError("Tick the reminders that you want to record.")
    await daemon.writer.attempt(record_attempts, set(reminder), outcome, who, scope)
    return back(request)


@router.post("/reminders/undo")
async def take_back(participant: Text, request: Request, daemon: Service, who: Who, scope: Sites) -> Response:
    await daemon.writer.attempt(take_back_attempt, participant, who, scope)
    return back(request)
