"""Devices: where they are, their faults, and checking a test download."""

import shutil
import tempfile
from pathlib import Path
from typing import Annotated, Literal

from fastapi import APIRouter, Form, Request, UploadFile
from fastapi.responses import HTMLResponse, Response

from wearwatch.exports.summaries import describe_recording
from wearwatch.office.checking import check_setup
from wearwatch.office.devices import known_serial, mark_device, objections
from wearwatch.office.exporting import checked_scope
from wearwatch.office.receiving import has_no_data, receive, undo_receipt
from wearwatch.reports.templating import link
from wearwatch.store.intake import device_history
from wearwatch.store.records import device_register, receipts
from wearwatch.store.results import queries
from wearwatch.store.scope import WHOLE, limited
from wearwatch.web.context import (
    PAGE_ROWS,
    PageNumber,
    Reader,
    Service,
    Sites,
    Text,
    Who,
    back,
    offset_of,
    onward,
    opened,
    page,
)
from wearwatch.web.pages import charts
from wearwatch.web.uploads import name_of
from wearwatch_schemas.errors import NotFound, UnreadableFile, WearwatchError

router = APIRouter(default_response_class=HTMLResponse)
MOST_LISTED = 200


@router.get("/devices")
def device_list(
    request: Request, study: Reader, search: str = "", state: str = "", site: str = "", number: PageNumber = 1
) -> Response:
    with limited(study, checked_scope(study, [site] if site else [])):
        devices = device_register.all_devices(study)
        rows, total = device_register.listing(study, search, state, PAGE_ROWS, offset_of(number), devices)
    query = {"search": search, "state": state, "site": site}
    values = {"query": query, "sites": queries.site_names(study), "counts": device_register.counts(devices)}
    return page(
        request, study, "devices.html", rows=rows, total=total, number=number, states=device_register.STATES, **values
    )


@router.get("/device")
def device(request: Request, study: Reader, serial: str) -> Response:
    serial = known_serial(study, serial)
    rows = [describe_recording(row) for row in device_history.history(study, serial, MOST_LISTED)]
    for row in rows:
        row["faults"] = device_history.faults(study, row["id"])
    errors_g = [row["calibration_error_g"] for row in rows[::-1] if row.get("calibration_error_g") is not None]
    chart = charts.calibration_history(errors_g, study.settings.validity.calibration_error_g) if errors_g else None
    with limited(study, WHOLE):
        against = objections(study, serial)
    loans = [loan for loan, _ in device_register.loans(study, serial)[:MOST_LISTED]]
    mark = device_register.mark_of(study, serial)
    is_elsewhere = bool(device_register.in_use_elsewhere(study, [serial]))
    state = device_register.state_of_device(next(iter(loans), None), mark["mark"] if mark else "", is_elsewhere)
    values = {"loans": loans, "mark": mark, "state": state}
    return page(request, study, "device.html", serial=serial, rows=rows, chart=chart, objections=against, **values)


@router.post("/device")
async def mark(
    serial: Text,
    mark: Annotated[Literal["lost", "retired", "none"], Form()],
    request: Request,
    daemon: Service,
    who: Who,
    why: Text = "",
) -> Response:
    await daemon.writer.attempt(mark_device, serial, None if mark == "none" else mark, who, why)
    return back(request)


def _receiving_page(request: Request, status_code: int = 200, done: str = "", error: str = "") -> Response:
    with opened(request) as study:
        rows = receipts.not_downloaded(study)
        loan = next((loan for loan, _ in device_register.loans(study, done)), None) if done else None
        values = {"rows": rows[::-1][:MOST_LISTED], "total": len(rows), "done": done, "loan": loan, "error": error}
        return page(request, study, "receive.html", status_code, **values)


@router.get("/receive")
def receiving_form(request: Request, done: str = "") -> Response:
    return _receiving_page(request, done=done)


@router.post("/receive")
async def receive_device(request: Request, daemon: Service, who: Who, scope: Sites, serial: Text = "") -> Response:
    """A refusal leaves the form ready for the next scan."""
    try:
        returned = await daemon.writer.attempt(receive, serial, who, scope)
    except WearwatchError as error:
        return _receiving_page(request, 404 if isinstance(error, NotFound) else 400, error=str(error))
    return onward(request, link("/receive", done=returned["serial"]))


@router.post("/receive/undo")
async def undo_receiving(
    participant: Text, mailing: Text, request: Request, daemon: Service, who: Who, scope: Sites
) -> Response:
    await daemon.writer.attempt(undo_receipt, participant, mailing, who, scope)
    return onward(request, link("/participant", id=participant))


@router.post("/receive/empty")
async def no_data(
    participant: Text, mailing: Text, request: Request, daemon: Service, who: Who, scope: Sites
) -> Response:
    await daemon.writer.attempt(has_no_data, participant, mailing, who, scope)
    return back(request)


@router.get("/check")
def check_form(request: Request, study: Reader) -> Response:
    return page(request, study, "check.html", name="")


@router.post("/check")
def check(file: UploadFile, request: Request, study: Reader, scope: Sites) -> Response:
    name = name_of(file) or "The file"
    with tempfile.TemporaryDirectory() as folder:
        # Its own name is a clue to the participant, but never becomes a path.
        with (path := Path(folder, "download")).open("wb") as copy:
            shutil.copyfileobj(file.file, copy)
        try:
            header, flags = check_setup(study, path, name, scope.sites[0] if len(scope.sites) == 1 else "")
        except UnreadableFile as error:
            return page(request, study, "check.html", 400, name=name, error=f"{name} cannot be read: {error}.")
    with limited(study, WHOLE):
        against = objections(study, header.serial)
    return page(request, study, "check.html", name=name, error="", header=header, flags=flags, objections=against)
