"""Uploading in the browser: a preview, storing, the history, and undoing."""

from functools import partial
from itertools import islice
from typing import Annotated, Any, Literal, NamedTuple, get_args

from fastapi import APIRouter, Form, Request, UploadFile
from fastapi.responses import HTMLResponse, Response
from starlette.datastructures import FormData

from wearwatch.exports.templates import template
from wearwatch.office import imports
from wearwatch.office.roster_names import Answers
from wearwatch.sheets.columns import UnclearColumns
from wearwatch.sheets.diary import DateOf
from wearwatch.sheets.table import LONGEST_ID, Sheet
from wearwatch.store.records import uploads
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch.text.dates import ORDERS, Order
from wearwatch.web.access.rules import large_form
from wearwatch.web.context import (
    PAGE_ROWS,
    Number,
    PageNumber,
    Reader,
    Service,
    Text,
    Who,
    fresh_page,
    offset_of,
    opened,
    owner_of,
    page,
    scope_of,
)
from wearwatch.web.downloads import MEDIA_TYPES
from wearwatch.web.pages.previews import Waiting
from wearwatch.web.uploads import Upload, prepare, read, receive, storing
from wearwatch_schemas.errors import WearwatchError

router = APIRouter(default_response_class=HTMLResponse)
KindField = Annotated[uploads.Kind, Form()]
OrderField = Annotated[Order | Literal[""], Form()]


class Pending(NamedTuple):
    """An upload, and what its preview has been told about the sites and visits in it."""

    upload: Upload
    answers: Answers

    def storing(self, sheet: Sheet[Any], who: str, request: Request) -> imports.Import:
        if not self.answers:
            return storing(self.upload, sheet, who, scope_of(request))
        options: dict[str, Any] = {"replace_all": self.upload.replace, "scope": scope_of(request)}
        return partial(imports.import_roster, sheet=sheet, who=who, answers=self.answers, **options)


def _previews(request: Request) -> Waiting[Pending]:
    return request.app.state.previews


def _import_page(request: Request, study: Study, number: int = 1, **outcome: Any) -> HTMLResponse:
    rows, total = uploads.page(study, PAGE_ROWS, offset_of(number))
    values = {"report": None, "is_undo": False} | outcome
    return page(request, study, "import.html", history=rows, total=total, number=number, **values)


def _outcome(request: Request, **outcome: Any) -> HTMLResponse:
    with opened(request) as study:
        return _import_page(request, study, **outcome)


@router.get("/import")
def upload_page(request: Request, study: Reader, number: PageNumber = 1) -> HTMLResponse:
    return _import_page(request, study, number)


@router.get("/import/{kind}.xlsx", response_class=Response)
def download_template(kind: uploads.Kind) -> Response:
    headers = {"Content-Disposition": f'attachment; filename="{kind}.xlsx"'}
    return Response(template(kind), media_type=MEDIA_TYPES["xlsx"], headers=headers)


async def _preview(request: Request, daemon: Service, pending: Pending, who: str) -> HTMLResponse:
    upload, report, question = pending.upload, None, ""
    try:
        sheet = await read(daemon, upload)
    except UnclearColumns as error:
        question, headings = str(error), error.headings
    else:
        apply = pending.storing(sheet, who, request)
        report, headings = await daemon.writer.attempt(imports.dry_run, apply), sheet.headings
    values = {"report": report, "question": question, "headings": headings, "upload": upload}
    token = _previews(request).keep(pending, owner_of(request))
    labels = imports.KINDS[upload.kind].vocabulary.labels
    return fresh_page(request, "preview.html", token=token, labels=labels, **values)


@router.post("/import/preview")
async def preview(
    kind: KindField,
    file: UploadFile,
    request: Request,
    daemon: Service,
    who: Who,
    date_order: OrderField = "",
    replace: Text = "",
    date_of: Annotated[DateOf | Literal[""], Form()] = "",
    participant: Text = "",
) -> HTMLResponse:
    upload = await receive(kind, file, date_order or None, bool(replace))
    upload = upload._replace(date_of=date_of or None, participant=participant)
    return await _preview(request, daemon, Pending(upload, {}), who)


@router.post("/import/columns")
async def choose_columns(request: Request, daemon: Service, who: Who) -> HTMLResponse:
    """The form has each heading, what it was taken to hold, and what it holds; only the changes are a choice."""
    form = await large_form(request)
    upload = _previews(request).get(str(form.get("token", "")), owner_of(request)).upload
    rows = zip(*(map(str, form.getlist(name)) for name in ("heading", "was", "holds")), strict=False)
    changed = {heading: holds for heading, was, holds in rows if holds != was}
    order = next((order for order in ORDERS if order == form.get("date_order")), None)
    columns = {
        heading: holds
        for heading, holds in (upload.columns or {}).items()
        if holds not in changed.values() or not holds
    }
    date_of = next((own for own in get_args(DateOf) if own == form.get("date_of")), None)
    participant = ids.normalized(str(form.get("participant", upload.participant)))
    upload = upload._replace(columns=columns | changed, order=order, date_of=date_of, participant=participant)
    return await _preview(request, daemon, Pending(upload, {}), who)


def answers_in(form: FormData) -> dict[tuple[str, str], str]:
    """The form has each question's kind and name, and under its number the name that was chosen or typed."""
    answers = {}
    for number, (kind, name) in enumerate(zip(form.getlist("kind"), form.getlist("name"), strict=False)):
        typed, chosen = (ids.normalized(str(form.get(f"{field}{number}", ""))) for field in ("typed", "meant"))
        if len(meant := typed or chosen) > LONGEST_ID:
            raise WearwatchError(f"The name of a site or visit may have up to {LONGEST_ID} characters.")
        if meant:
            answers[str(kind), str(name)] = meant
    return answers


@router.post("/import/answers")
async def answer(request: Request, daemon: Service, who: Who) -> HTMLResponse:
    form = await large_form(request)
    pending = _previews(request).get(str(form.get("token", "")), owner_of(request))
    answers = {**pending.answers, **answers_in(form)} if pending.upload.kind == "roster" else {}
    return await _preview(request, daemon, pending._replace(answers=answers), who)


@router.post("/import/confirm")
async def confirm(token: Text, request: Request, daemon: Service, who: Who, digest: Text = "") -> HTMLResponse:
    pending = _previews(request).take(token, owner_of(request))
    apply = pending.storing(await read(daemon, pending.upload), who, request)
    return _outcome(request, report=await daemon.writer.attempt(imports.as_previewed, apply, digest))


@router.post("/import")
async def store_at_once(
    kind: KindField, file: UploadFile, request: Request, daemon: Service, who: Who, date_order: OrderField = ""
) -> HTMLResponse:
    """For programs; the dashboard's own form goes by way of the preview."""
    apply = await prepare(daemon, await receive(kind, file, date_order or None, False), who, scope_of(request))
    return _outcome(request, report=await daemon.writer.attempt(apply))


@router.get("/imports/{upload}")
def one_upload(upload: Number, request: Request, study: Reader, number: PageNumber = 1) -> HTMLResponse:
    row, first = uploads.get(study, upload), offset_of(number)
    changes = list(islice(uploads.changes(study, upload), first, first + PAGE_ROWS))
    total = row["added"] + row["changed"] + row["dropped"]
    return page(request, study, "upload.html", upload=row, changes=changes, total=total, number=number)


@router.post("/imports/{upload}/undo")
async def undo(
    upload: Number, request: Request, daemon: Service, who: Who, why: Text = "", confirm: Text = ""
) -> HTMLResponse:
    apply = partial(imports.undo, upload=upload, who=who, why=why, scope=scope_of(request))
    if not confirm and (report := await daemon.writer.attempt(imports.dry_run, apply)).has_warnings:
        return fresh_page(request, "confirm_undo.html", 409, report=report, upload=upload, why=why)
    return _outcome(request, report=await daemon.writer.attempt(apply), is_undo=True)
