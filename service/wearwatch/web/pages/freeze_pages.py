"""Making, downloading and comparing freezes."""

import sqlite3
import tempfile
import threading
import zipfile
from collections.abc import Iterator
from pathlib import Path

from fastapi import APIRouter, Request
from fastapi.responses import HTMLResponse, Response, StreamingResponse

from wearwatch.office import freezing
from wearwatch.reports.comparison import compare
from wearwatch.store.folder import freezes
from wearwatch.store.study import Study
from wearwatch.text.decoding import clean
from wearwatch.text.wording import shown
from wearwatch.web.context import (
    PAGE_ROWS,
    PageNumber,
    Reader,
    Service,
    Text,
    Who,
    account_of,
    go,
    offset_of,
    opened,
    page,
)
from wearwatch.web.downloads import MEDIA_TYPES, as_file, record, table_pieces
from wearwatch_schemas.errors import Forbidden, WearwatchError

router = APIRouter(default_response_class=HTMLResponse)
# Long enough for a small study's freeze to be there when the page appears.
WAIT_SECONDS = 3


class Job(threading.Thread):
    """A large study takes minutes, which is longer than a browser or a proxy waits."""

    def __init__(self, folder: Path, name: str, who: str, is_release: bool) -> None:
        super().__init__(name=name, daemon=True)
        self._folder, self._who, self._is_release = folder, who, is_release
        self.is_done, self.error = False, "it met a defect in wearwatch"

    def run(self) -> None:
        try:
            with Study(self._folder) as study:
                freezing.freeze(study, self.name, self._who, self._is_release)
            self.error = ""
        except (WearwatchError, OSError, sqlite3.OperationalError) as error:
            self.error = str(error)
        finally:
            self.is_done = True


def _check_is_open(request: Request, study: Study, *names: str) -> None:
    if (account := account_of(request)) and not account.has_role("coordinator"):
        for name in names:
            if freezes.get(study, name)["at"] < freezes.last_erasure_at(study):
                raise Forbidden(
                    f"The freeze {shown(name)} may hold data that were erased since, so viewers cannot open it."
                )


@router.get("/freezes")
def listing(request: Request, study: Reader) -> Response:
    values = {"job": request.app.state.freezing, "erased_at": freezes.last_erasure_at(study)}
    rows = [row | {"is_there": freezes.folder_of(study, row["name"]).is_dir()} for row in freezes.listing(study)]
    return page(request, study, "freezes.html", rows=rows, **values)


@router.post("/freezes")
def make(request: Request, daemon: Service, who: Who, name: Text = "", release: Text = "") -> Response:
    if (running := request.app.state.freezing) and not running.is_done:
        raise WearwatchError("Another freeze is being written; try again when it is done.")
    with opened(request) as study:
        freezing.check_ready(study, clean(name), bool(release))
    request.app.state.freezing = job = Job(daemon.folder, clean(name), who, bool(release))
    job.start()
    job.join(WAIT_SECONDS)
    return go("/freezes")


@router.get("/freezes/compare")
def comparison(
    first: str, second: str, request: Request, study: Reader, who: Who, download: bool = False, number: PageNumber = 1
) -> Response:
    _check_is_open(request, study, first, second)
    found = compare(study, first, second)
    if download:
        record(request, who, "comparison of freezes", f"{first}, {second}")
        pieces = table_pieces(found.table, "xlsx")
        return StreamingResponse(pieces, media_type=MEDIA_TYPES["xlsx"], headers=as_file("changes.xlsx"))
    values = {"rows": found.differences[offset_of(number) :][:PAGE_ROWS], "total": len(found.differences)}
    query = {"first": first, "second": second}
    return page(request, study, "comparison.html", general=found.general, query=query, number=number, **values)


def _zipped(name: str, paths: dict[str, Path]) -> Iterator[bytes]:
    with tempfile.TemporaryFile() as file:
        with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
            for file_name, path in paths.items():
                archive.write(path, f"{name}/{file_name}")
        file.seek(0)
        yield from iter(lambda: file.read(1 << 20), b"")


@router.get("/freezes/{name}.zip")
def download(name: str, request: Request, study: Reader, who: Who) -> Response:
    name = freezes.get(study, name)["name"]
    _check_is_open(request, study, name)
    paths = freezes.verified(study, name)
    record(request, who, "freeze", name)
    return StreamingResponse(_zipped(name, paths), media_type="application/zip", headers=as_file(f"{name}.zip"))


@router.post("/freezes/delete")
async def delete(name: Text, daemon: Service, who: Who, why: Text = "") -> Response:
    await daemon.writer.attempt(freezing.delete, name, who, why)
    return go("/freezes")
