"""Uploading in the browser: a preview, storing, the history, and undoing."""

from functools import partial
from itertools import islice
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Form, Request, UploadFile
from fastapi.responses import HTMLResponse

from wearwatch.office import imports
from wearwatch.store import uploads
from wearwatch.store.study import Study
from wearwatch.text.dates import Order
from wearwatch.web.api import Number
from wearwatch.web.context import PAGE_ROWS, Reader, Service, Who, page
from wearwatch.web.forms import Text
from wearwatch.web.pages import PageNumber
from wearwatch.web.uploads import Previews, prepare, receive

router = APIRouter(default_response_class=HTMLResponse)
KindField = Annotated[uploads.Kind, Form()]
OrderField = Annotated[Order | Literal[""], Form()]


def _previews(request: Request) -> Previews:
    return request.app.state.previews


def _import_page(request: Request, study: Study, number: int = 1, **outcome: Any) -> HTMLResponse:
    rows, total = uploads.page(study, PAGE_ROWS, (number - 1) * PAGE_ROWS)
    values = {"report": None, "token": None, "is_undo": False} | outcome
    return page(request, study, "import.html", history=rows, total=total, number=number, **values)


def _outcome(request: Request, daemon: Service, **outcome: Any) -> HTMLResponse:
    with Study(daemon.folder) as study:
        return _import_page(request, study, **outcome)


@router.get("/import")
def upload_page(request: Request, study: Reader, number: PageNumber = 1) -> HTMLResponse:
    return _import_page(request, study, number)


@router.post("/import/preview")
async def preview(
    kind: KindField,
    file: UploadFile,
    request: Request,
    daemon: Service,
    who: Who,
    date_order: OrderField = "",
    replace: Text = "",
) -> HTMLResponse:
    upload = await receive(kind, file, date_order or None, bool(replace))
    report = await daemon.writer.attempt(imports.dry_run, await prepare(upload, who))
    return _outcome(request, daemon, report=report, token=_previews(request).keep(upload))


@router.post("/import/confirm")
async def confirm(token: Text, request: Request, daemon: Service, who: Who, digest: Text = "") -> HTMLResponse:
    apply = await prepare(_previews(request).take(token), who)
    return _outcome(request, daemon, report=await daemon.writer.attempt(imports.as_previewed, apply, digest))


@router.post("/import")
async def store_at_once(
    kind: KindField, file: UploadFile, request: Request, daemon: Service, who: Who, date_order: OrderField = ""
) -> HTMLResponse:
    """For programs; the dashboard's own form goes by way of the preview."""
    apply = await prepare(await receive(kind, file, date_order or None, False), who)
    return _outcome(request, daemon, report=await daemon.writer.attempt(apply))


@router.get("/imports/{upload}")
def one_upload(upload: Number, request: Request, study: Reader, number: PageNumber = 1) -> HTMLResponse:
    row, first = uploads.get(study, upload), (number - 1) * PAGE_ROWS
    changes = list(islice(uploads.changes(study, upload), first, first + PAGE_ROWS))
    total = row["added"] + row["changed"] + row["dropped"]
    return page(request, study, "upload.html", upload=row, changes=changes, total=total, number=number)


@router.post("/imports/{upload}/undo")
async def undo(
    upload: Number, request: Request, daemon: Service, who: Who, why: Text = "", confirm: Text = ""
) -> HTMLResponse:
    apply = partial(imports.undo, upload=upload, who=who, why=why)
    if not confirm and (report := await daemon.writer.attempt(imports.dry_run, apply)).has_warnings:
        with Study(daemon.folder) as study:
            return page(request, study, "confirm_undo.html", 409, report=report, upload=upload, why=why)
    return _outcome(request, daemon, report=await daemon.writer.attempt(apply), is_undo=True)
