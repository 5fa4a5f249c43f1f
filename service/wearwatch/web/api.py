"""The JSON API."""

from collections.abc import Mapping, Sequence
from datetime import date
from typing import Annotated, Any

from fastapi import APIRouter, Query, Request, Response, UploadFile
from pydantic import BaseModel, Field

from wearwatch.exports.columns import FIXED
from wearwatch.exports.summaries import describe_recording
from wearwatch.office import actions, consent, imports, revisions
from wearwatch.office.exporting import checked_scope
from wearwatch.office.import_report import ImportReport
from wearwatch.reports.validation import validation_tables
from wearwatch.sheets.columns import parse_choices
from wearwatch.sheets.diary import DateOf
from wearwatch.store.intake import files
from wearwatch.store.records import device_register
from wearwatch.store.records.uploads import Kind
from wearwatch.store.results import queries, tables
from wearwatch.store.scope import limit as limit_to
from wearwatch.text import ids
from wearwatch.text.dates import Order
from wearwatch.text.wording import shown
from wearwatch.web.context import Number, Reader, Service, Sites, Who, problems
from wearwatch.web.uploads import prepare, receive
from wearwatch_schemas.errors import NotFound, WearwatchError
from wearwatch_schemas.people import Verdict

router = APIRouter(prefix="/api")
Limit = Annotated[int, Query(ge=1, le=1000)]
Offset = Annotated[int, Query(ge=0, le=10**9)]
DONE = {"status": "done"}


class Page(BaseModel):
    items: list[dict[str, Any]]
    total: int


class Signed(BaseModel):
    """`who` counts only where the dashboard has neither accounts nor a password."""

    who: str = ""
    why: str = ""
    revision: str | None = Field(default=None, description="From `/participants/ID`; 409 if it is outdated.")

    def name(self, request: Request, default: str) -> str:
        return request.scope.get("user") or self.who or default


class WindowRequest(Signed):
    """Without dates, the protocol's window applies again."""

    start: date | None = None
    end: date | None = None


class DecisionRequest(Signed):
    participant: str
    visit: str | None = None
    verdict: Verdict | None
    recording: int | None = Field(default=None, ge=1, le=10**15, description="To accept another wear than that in use.")


class AssignRequest(Signed):
    participant: str
    confirm: bool = Field(default=False, description="Needed for an ID that is not on the study's roster.")


class WithdrawalRequest(Signed):
    participant: str
    withdrawn: bool = Field(default=True, description="False lifts a withdrawal.")


class DismissRequest(Signed):
    dismissed: bool = Field(default=True, description="False lets the file count again.")


class UndoRequest(Signed):
    upload: int | None = Field(default=None, ge=1, le=10**15, description="By default the last one.")


def _page(found: tuple[Sequence[Mapping[str, Any]], int]) -> Page:
    return Page(items=list(map(dict, found[0])), total=found[1])


@router.get("/status")
def status(request: Request, study: Reader) -> dict[str, Any]:
    """Counts by status, open alerts, reassessment under way, and the service's own problems."""
    return queries.counts(study) | {"simulated": study.settings.simulated, "problems": problems(request, study)}


@router.get("/participants")
def participants(
    study: Reader,
    search: str = "",
    status: str = "",
    site: str = "",
    sort: str = "participant",
    limit: Limit = 50,
    offset: Offset = 0,
) -> Page:
    """Visits, searched by ID or serial number. A minus before `sort` reverses it."""
    return _page(queries.participants(study, search, status, site, sort, limit, offset))


@router.get("/participants/{participant:path}")
def participant(participant: str, study: Reader) -> dict[str, Any]:
    """One participant's visits, files and flags, and the `revision` that actions may quote."""
    if not (found := queries.participant(study, ids.key_of(participant)))["visits"]:
        raise NotFound(f"There is no participant {shown(participant)}.")
    return found | {"revision": revisions.revision(study, ids.key_of(participant))}


@router.get("/recordings")
def recordings(study: Reader, search: str = "", status: str = "", limit: Limit = 50, offset: Offset = 0) -> Page:
    """Files, newest first. `status` may also be `unmatched` or `unfinished`."""
    return _page(queries.recordings(study, search, status, limit, offset))


@router.get("/recordings/{recording}")
def recording(recording: Number, study: Reader) -> dict[str, Any]:
    """One row of the `recordings` table."""
    rows = tables.recordings(study, tables.Selection(recording=recording))
    described = describe_recording(next(rows, None) or files.described(study, recording))
    return {column.name: described.get(column.name) for column in FIXED["recordings"]}


@router.get("/alerts")
def alerts(study: Reader, state: str = "open", limit: Limit = 50, offset: Offset = 0, site: str = "") -> Page:
    """Alerts that are `open`, `acknowledged` or `resolved`."""
    limit_to(study, checked_scope(study, [site] if site else []))
    return _page(queries.alerts(study, state, limit, offset))


@router.get("/devices")
def device_list(study: Reader, search: str = "", limit: Limit = 50, offset: Offset = 0, state: str = "") -> Page:
    """Devices, those with the most faults first. `state` is `out`, `late`, `back`, `faulty`, `lost` or `retired`."""
    return _page(device_register.listing(study, search, state, limit, offset))


@router.get("/validation")
def validation(study: Reader) -> dict[str, list[dict[str, Any]]]:
    """The tables of `wearwatch validate`."""
    return {
        table.name: [{column.name: cell for column, cell in zip(table.columns, row, strict=True)} for row in table.rows]
        for table in validation_tables(study)
    }


@router.post("/recordings/{recording}/window")
async def set_window(
    recording: Number, body: WindowRequest, request: Request, daemon: Service, who: Who
) -> dict[str, str]:
    """Set or clear a reviewer's wear window."""
    if (body.start is None) != (body.end is None):
        raise WearwatchError("Give both start and end, or neither.")
    dates = (body.start, body.end) if body.start and body.end else None
    await daemon.writer.attempt(actions.set_window, recording, dates, body.name(request, who), body.why, body.revision)
    return DONE


@router.post("/recordings/{recording}/assign")
async def assign(recording: Number, body: AssignRequest, request: Request, daemon: Service, who: Who) -> dict[str, str]:
    """Say whose file this is."""
    signed = (body.name(request, who), body.why, body.revision)
    await daemon.writer.attempt(actions.assign, recording, body.participant, *signed, body.confirm or None)
    return DONE


@router.post("/recordings/{recording}/dismiss")
async def dismiss(
    recording: Number, body: DismissRequest, request: Request, daemon: Service, who: Who
) -> dict[str, str]:
    """Set a test download aside, or take that back."""
    signed = (body.name(request, who), body.why, body.revision)
    await daemon.writer.attempt(actions.dismiss, recording, *signed, undo=not body.dismissed)
    return DONE


@router.post("/withdrawals")
async def withdraw(
    body: WithdrawalRequest, request: Request, response: Response, daemon: Service, who: Who, scope: Sites
) -> dict[str, str]:
    """Record a withdrawal, or lift one. 202 means that it holds until the person's other site agrees to lift it."""
    signed = (body.name(request, who), body.why, body.revision, scope)
    if body.withdrawn:
        await daemon.writer.attempt(consent.withdraw, body.participant, *signed)
    elif not await daemon.writer.attempt(consent.reinstate, body.participant, *signed):
        response.status_code = 202
        return {
            "status": "waiting",
            "detail": "The withdrawal holds until the person's other site agrees. It was told.",
        }
    return DONE


@router.post("/recordings/{recording}/reprocess")
async def reprocess(recording: Number, body: Signed, request: Request, daemon: Service, who: Who) -> dict[str, str]:
    """Read the file again."""
    await daemon.writer.attempt(actions.reprocess, recording, body.name(request, who), body.why)
    return DONE


@router.post("/decisions")
async def decide(body: DecisionRequest, request: Request, daemon: Service, who: Who) -> dict[str, str]:
    """Accept, exclude or ask for a re-wear; a null verdict takes back the visit's last decision."""
    signed = (body.name(request, who), body.why, body.revision)
    await daemon.writer.attempt(actions.decide, body.participant, body.visit, body.verdict, *signed, body.recording)
    return DONE


@router.post("/alerts/{alert}/acknowledge")
async def acknowledge(alert: Number, body: Signed, request: Request, daemon: Service, who: Who) -> dict[str, str]:
    """Acknowledge an alert."""
    await daemon.writer.attempt(actions.acknowledge, alert, body.name(request, who), body.why)
    return DONE


@router.post("/import/{kind}")
async def import_sheet(
    kind: Kind,
    file: UploadFile,
    daemon: Service,
    who: Who,
    scope: Sites,
    date_order: Order | None = None,
    replace: bool = False,
    dry_run: bool = False,
    column: Annotated[list[str] | None, Query(description="WHAT=HEADING, as for `wearwatch import`.")] = None,
    date_of: Annotated[DateOf | None, Query(description="What a diary row's date is the date of.")] = None,
    participant: Annotated[str, Query(description="Whose diary it is, if it has no column for the ID.")] = "",
) -> ImportReport:
    """Upload a roster or diary as the multipart field `file`; with `dry_run`, only see what would change."""
    upload = await receive(kind, file, date_order, replace)
    upload = upload._replace(columns=parse_choices(column or []), date_of=date_of, participant=participant)
    apply = await prepare(daemon, upload, who, scope)
    return await (daemon.writer.attempt(imports.dry_run, apply) if dry_run else daemon.writer.attempt(apply))


@router.post("/undo")
async def undo(body: UndoRequest, request: Request, daemon: Service, who: Who, scope: Sites) -> ImportReport:
    """Take back an upload."""
    return await daemon.writer.attempt(imports.undo, body.upload, body.name(request, who), body.why, scope)
