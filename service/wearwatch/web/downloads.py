"""Tables and the reports as files."""

import io
import tempfile
import threading
import zipfile
from collections.abc import Iterator
from itertools import chain
from typing import Annotated
from urllib.parse import quote

from anyio import from_thread
from fastapi import APIRouter, Query, Request
from fastapi.responses import HTMLResponse, Response, StreamingResponse

from wearwatch.exports import csv_text, formats
from wearwatch.exports.batches import Table
from wearwatch.exports.tables import SOURCES, open_table
from wearwatch.office.exporting import checked_scope, record_export
from wearwatch.reports import workbook
from wearwatch.reports.cohort_report import cohort_report, render_report
from wearwatch.reports.progress import WEEKS, render_progress
from wearwatch.reports.summary import render_summaries, summaries
from wearwatch.reports.validation import validation_tables
from wearwatch.store.results import queries
from wearwatch.store.results.tables import Selection
from wearwatch.store.scope import Scope, limit
from wearwatch.web.context import PAGE_ROWS, PageNumber, Reader, Who, account_of, daemon_of, offset_of, opened
from wearwatch_schemas.errors import NotFound

router = APIRouter()
MEDIA_TYPES = {
    "csv": "text/csv; charset=utf-8",
    "parquet": "application/vnd.apache.parquet",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "dta": "application/x-stata-dta",
    "sav": "application/x-spss-sav",
}
REPORT_POLICY = "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'self'"
# A large cohort's report takes much memory, so only one is made at a time.
_one_report = threading.Lock()


def as_file(name: str) -> dict[str, str]:
    if name.isascii():
        return {"Content-Disposition": f'attachment; filename="{name}"'}
    return {"Content-Disposition": f"attachment; filename*=UTF-8''{quote(name)}"}


def record(request: Request, who: str, what: str, detail: str = "", participant: str | None = None) -> None:
    if account_of(request):
        from_thread.run(daemon_of(request).writer.attempt, record_export, who, what, detail, participant)


def table_pieces(table: Table, format: formats.Format, is_typed: bool = False) -> Iterator[bytes]:
    if format == "csv":
        yield from csv_text.csv_pieces(table)
        return
    with tempfile.TemporaryFile() as file:
        formats.write(table, file, format, is_typed and format != "xlsx")
        file.seek(0)
        yield from iter(lambda: file.read(1 << 20), b"")


def _pieces(
    request: Request, name: str, selection: Selection, format: formats.Format, is_typed: bool
) -> Iterator[bytes]:
    with opened(request) as study:
        checks = {} if name in SOURCES else {table.name: table for table in validation_tables(study)}
        table = checks[name].exportable if name in checks else open_table(study, name, selection)
        yield from table_pieces(table, format, is_typed)


@router.get("/api/export/{table}", response_class=StreamingResponse)
def export(
    table: str,
    request: Request,
    who: Who,
    format: formats.Format = "csv",
    participant: str | None = None,
    epoch: Annotated[int, Query(ge=1, le=86400)] = 60,
    search: str = "",
    status: str = "",
    site: str = "",
    counted: bool = False,
    valid: bool = False,
    columns: str = "",
    typed: bool = False,
) -> StreamingResponse:
    """Any table of `wearwatch export` or `wearwatch validate`. The options are those of the command."""
    if not table.isidentifier() or not table.isascii():
        raise NotFound("There is no such table.")
    selection = Selection(participant, None, epoch, search, status, site, counted, valid, columns)
    pieces = _pieces(request, table, selection, format, typed)
    # The first two pieces are made now, while an error can still become a message.
    first = [next(pieces, b""), next(pieces, b"")]
    record(request, who, table, selection.title, participant)
    return StreamingResponse(chain(first, pieces), media_type=MEDIA_TYPES[format], headers=as_file(f"{table}.{format}"))


def _paper(request: Request, who: str, name: str, html: str, scope: Scope, download: bool) -> HTMLResponse:
    if download:
        record(request, who, "progress report" if name == "progress.html" else "cohort report", scope.title)
    return HTMLResponse(html, headers={"Content-Security-Policy": REPORT_POLICY} | (as_file(name) if download else {}))


@router.get("/report.html", response_class=HTMLResponse)
def report(
    request: Request, study: Reader, who: Who, download: bool = False, site: str = "", visit: str = ""
) -> HTMLResponse:
    """The cohort report, made now, for all or for one `site` or `visit`."""
    scope = checked_scope(study, [site] if site else [], visit)
    with _one_report:
        return _paper(request, who, "report.html", render_report(limit(study, scope)), scope, download)


@router.get("/report-tables.zip", response_class=Response)
def report_tables(request: Request, study: Reader, who: Who, site: str = "", visit: str = "") -> Response:
    """The tables of the cohort report, likewise: a CSV of each, and an Excel sheet that lays them out as shown."""
    scope = checked_scope(study, [site] if site else [], visit)
    with _one_report, zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        report = cohort_report(limit(study, scope))
        archive.writestr(workbook.FILE_NAME, workbook.workbook_of(report.as_shown))
        for table in report.tables:
            archive.writestr(f"{table.name}.csv", b"".join(csv_text.csv_pieces(table.exportable)))
    record(request, who, "tables of the cohort report", scope.title)
    return Response(file.getvalue(), media_type="application/zip", headers=as_file("report-tables.zip"))


@router.get("/summaries.html", response_class=HTMLResponse)
def summaries_for_participants(
    request: Request,
    study: Reader,
    who: Who,
    participant: str = "",
    visit: str = "",
    search: str = "",
    site: str = "",
    sort: str = "participant",
    number: PageNumber = 1,
) -> HTMLResponse:
    """A page to print for each valid visit of a `participant`, or for one `page` of the list of valid visits."""
    wanted = [(participant, visit)]
    if not participant:
        rows, _ = queries.participants(study, search, "valid", site, sort, PAGE_ROWS, offset_of(number))
        wanted = [(row["participant"], row["visit"]) for row in rows]
    if not (found := summaries(study, wanted)):
        raise NotFound("There is no summary to print. A participant has one once their visit is valid.")
    record(request, who, "summaries for participants", f"{len(found):,}", participant or None)
    return HTMLResponse(render_summaries(study, found), headers={"Content-Security-Policy": REPORT_POLICY})


@router.get("/progress.html", response_class=HTMLResponse)
def progress(
    request: Request,
    study: Reader,
    who: Who,
    download: bool = False,
    site: str = "",
    visit: str = "",
    weeks: Annotated[int, Query(ge=1, le=10_000)] = WEEKS,
) -> HTMLResponse:
    """The progress report, likewise."""
    scope = checked_scope(study, [site] if site else [], visit)
    return _paper(request, who, "progress.html", render_progress(limit(study, scope), weeks), scope, download)
