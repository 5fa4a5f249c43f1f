"""Tables and the report as files."""

import tempfile
import threading
from collections.abc import Iterator
from itertools import chain
from pathlib import Path
from typing import Annotated

from fastapi import APIRouter, Query
from fastapi.responses import HTMLResponse, StreamingResponse

from wearwatch.exports import formats
from wearwatch.exports.tables import SOURCES, open_table
from wearwatch.reports.cohort_report import render_report
from wearwatch.reports.validation import validation_tables
from wearwatch.store.study import Study
from wearwatch.store.tables import Selection
from wearwatch.web.context import Reader, Service
from wearwatch_schemas.errors import NotFound

router = APIRouter()
MEDIA_TYPES = {
    "csv": "text/csv; charset=utf-8",
    "parquet": "application/vnd.apache.parquet",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}
REPORT_POLICY = "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'self'"
# A large cohort's report takes much memory, so only one is made at a time.
_one_report = threading.Lock()


def _pieces(folder: Path, name: str, selection: Selection, format: formats.Format) -> Iterator[bytes]:
    with Study(folder) as study, study.snapshot():
        checks = {} if name in SOURCES else {table.name: table for table in validation_tables(study)}
        table = checks[name].exportable if name in checks else open_table(study, name, selection)
        if format == "csv":
            yield from formats.csv_pieces(table)
            return
        with tempfile.TemporaryFile() as file:
            formats.write(table, file, format)
            file.seek(0)
            yield from iter(lambda: file.read(1 << 20), b"")


@router.get("/api/export/{table}", response_class=StreamingResponse)
def export(
    table: str,
    daemon: Service,
    format: formats.Format = "csv",
    participant: str | None = None,
    epoch: Annotated[int, Query(ge=1, le=86400)] = 60,
    search: str = "",
    status: str = "",
    site: str = "",
    counted: bool = False,
) -> StreamingResponse:
    """Any table of `wearwatch export` or `wearwatch validate`."""
    if not table.isidentifier() or not table.isascii():
        raise NotFound("There is no such table.")
    pieces = _pieces(daemon.folder, table, Selection(participant, None, epoch, search, status, site, counted), format)
    # The first two pieces are made now, while an error can still become a message.
    first = [next(pieces, b""), next(pieces, b"")]
    headers = {"Content-Disposition": f'attachment; filename="{table}.{format}"'}
    return StreamingResponse(chain(first, pieces), media_type=MEDIA_TYPES[format], headers=headers)


@router.get("/report.html", response_class=HTMLResponse)
def report(study: Reader, download: bool = False) -> HTMLResponse:
    """The cohort report, made now."""
    headers = {"Content-Security-Policy": REPORT_POLICY}
    headers |= {"Content-Disposition": 'attachment; filename="report.html"'} if download else {}
    with _one_report:
        return HTMLResponse(render_report(study), headers=headers)
