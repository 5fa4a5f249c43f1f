"""Uploading recordings in the browser, and what became of each."""

from typing import Annotated, NamedTuple

from fastapi import APIRouter, Query, Request
from fastapi.responses import HTMLResponse, JSONResponse, Response
from starlette.requests import ClientDisconnect

from wearwatch.engine.reception import BrokenOff, TooLarge
from wearwatch.office.matching import HELD
from wearwatch.office.sending import NotSaved, Sender
from wearwatch.store.folder.paths import file_name
from wearwatch.store.intake import sent_files, wears
from wearwatch.store.intake.files import at_path
from wearwatch.store.intake.sent_files import ListedRow
from wearwatch.store.results import queries
from wearwatch.store.study import Study
from wearwatch.web.context import PAGE_ROWS, PageNumber, Reader, Service, Sites, Who, offset_of, page
from wearwatch_schemas.errors import WearwatchError
from wearwatch_schemas.limits import MAX_SENT_RECORDING_BYTES

router = APIRouter(default_response_class=HTMLResponse)
STATUS_CODES = {TooLarge: 413, NotSaved: 507}
# The same for an ID that nobody has and for one of another site, so that it does not tell which.
NOT_YOURS = (
    "It has arrived safely, but does not count for a participant of your site. Check its ID, and that the mailing is "
    "recorded. If it should count, ask someone with access to all sites to assign it."
)
NOT_RAW = "Send the file itself as the body, with its Content-Length, and its name in ?name=."


class Fate(NamedTuple):
    """What became of an upload, as far as the visitor may know."""

    status: str
    reason: str
    participant: str = ""
    # The page that says more, if the visitor may open it.
    link: str = ""


def _fate_out_of_sight(sent: ListedRow) -> Fate:
    """Of a file that is none of the visitor's sites'."""
    if sent["stage"] is None:
        return Fate("failed", "It was removed from the server before it could be read. Upload it again.")
    if sent["stage"] != "done":
        return Fate("processing", "It has arrived, and is being read.")
    if sent["error"] and sent["error"] != HELD:
        return Fate("failed", f"It cannot be read: {sent['error']}.")
    return Fate("unmatched", NOT_YOURS)


def _fate(study: Study, sent: ListedRow) -> Fate:
    found = at_path(study, sent["path"])
    if not (row := wears.find(study, found["id"] if found else None)):
        return _fate_out_of_sight(sent)
    status, reason = queries.shown_status(row)
    if row["stage"] != "done":
        return Fate(status, reason, row["participant"])
    if row["is_asked"]:
        return Fate("question", "Someone has to say who wore it.", row["participant"], f"/questions/{row['id']}")
    if status in ("valid", "invalid") and not row["participant"]:
        status = "unmatched"
    return Fate(status, reason, row["participant"], f"/recordings/{row['id']}")


@router.get("/send-files")
def sending_page(request: Request, study: Reader, number: PageNumber = 1) -> Response:
    sent, total = sent_files.page(study, PAGE_ROWS, offset_of(number))
    rows = [{**own, "file": file_name(own["path"]), "fate": _fate(study, own)} for own in sent]
    values = {"rows": rows, "total": total, "number": number, "largest_gb": MAX_SENT_RECORDING_BYTES >> 30}
    return page(request, study, "send_files.html", **values)


def _refusal(error: WearwatchError) -> Response:
    return JSONResponse({"detail": str(error)}, STATUS_CODES.get(type(error), 400))


@router.post("/send-files")
async def send_file(
    request: Request,
    daemon: Service,
    who: Who,
    scope: Sites,
    name: str = "",
    check_bytes: Annotated[int | None, Query(ge=0)] = None,
) -> Response:
    """The body is one file. With `check_bytes`, it only says whether a file of that name and size would be taken.

    A browser reads no answer before it has sent everything, so the page asks that first.
    """
    length = request.headers.get("content-length", "")
    try:
        if check_bytes is not None:
            return JSONResponse({"name": await daemon.reception.check(name, check_bytes)})
        # Without a length, nothing would tell a whole file from the start of one.
        if not length.isdecimal() or request.headers.get("content-type", "").lower().startswith("multipart/"):
            raise WearwatchError(NOT_RAW)
        kept = await daemon.reception.receive(name, int(length), request.stream(), Sender(who, scope.sites))
    except ClientDisconnect:
        return _refusal(BrokenOff(name))
    except WearwatchError as error:
        return _refusal(error)
    return JSONResponse({"name": file_name(kept.path), "is_new": kept.is_new}, 201 if kept.is_new else 200)
