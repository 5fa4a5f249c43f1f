"""The dashboard's pages."""

from collections import Counter
from typing import Annotated, Any

from fastapi import APIRouter, Query, Request
from fastapi.responses import HTMLResponse, RedirectResponse, Response

from wearwatch.exports.summaries import describe_recording
from wearwatch.exports.tables import SOURCES
from wearwatch.office.protocol import with_rule
from wearwatch.reports.flow import participant_flow
from wearwatch.reports.templating import link
from wearwatch.reports.validation import validation_tables
from wearwatch.store import audit, devices, files, queries
from wearwatch.text import ids
from wearwatch.text.wording import shown
from wearwatch.web import charts
from wearwatch.web.api import Number
from wearwatch.web.context import PAGE_ROWS, Reader, Service, page
from wearwatch.web.participant_view import participant_view
from wearwatch_schemas.errors import NotFound
from wearwatch_schemas.people import PARTICIPANT_STATUSES, RECORDING_STATUSES

router = APIRouter(default_response_class=HTMLResponse)
PageNumber = Annotated[int, Query(alias="page", ge=1, le=10**7)]
WORKLIST_ROWS = 15
# Long enough for a small study's list to be complete when its page appears.
TRIAL_WAIT_SECONDS = 2
MOST_DEVICE_RECORDINGS = 200


def _offset(number: int) -> int:
    return (number - 1) * PAGE_ROWS


@router.get("/")
def overview(request: Request, study: Reader) -> Response:
    by_day = queries.returns_by_day(study)
    return page(
        request,
        study,
        "overview.html",
        **queries.counts(study),
        inbox=study.inbox,
        has_outdated_rule=study.has_outdated_rule,
        flow=participant_flow(study),
        returns=charts.returns_over_time(by_day) if by_day else None,
        sites=queries.by_site(study),
        alerts=queries.alerts(study, limit=3)[0],
        latest=queries.recordings(study, limit=6)[0],
    )


@router.get("/worklist")
def worklist(request: Request, study: Reader) -> Response:
    people = {
        status: queries.participants(study, status=status, sort="due", limit=WORKLIST_ROWS)
        for status in queries.NEEDING_ACTION
    }
    trouble = {
        status: queries.recordings(study, status=status, limit=WORKLIST_ROWS) for status in ("failed", "unmatched")
    }
    return page(request, study, "worklist.html", people=people, files=trouble)


@router.get("/participants")
def participants(
    request: Request,
    study: Reader,
    search: str = "",
    status: str = "",
    site: str = "",
    sort: str = "participant",
    number: PageNumber = 1,
) -> Response:
    rows, total = queries.participants(study, search, status, site, sort, PAGE_ROWS, _offset(number))
    sites = queries.site_names(study)
    query = {"search": search, "status": status, "site": site, "sort": sort}
    return page(
        request,
        study,
        "participants.html",
        rows=rows,
        total=total,
        number=number,
        query=query,
        sites=sites,
        statuses=PARTICIPANT_STATUSES,
    )


@router.get("/participant")
def participant(request: Request, study: Reader, id: str, methods: str = "") -> Response:
    if not queries.visits(study, key := ids.key_of(id)):
        raise NotFound(f"There is no participant {shown(id)}.")
    return page(request, study, "participant.html", **participant_view(study, key, methods == "all"))


@router.get("/recordings")
def recordings(request: Request, study: Reader, search: str = "", status: str = "", number: PageNumber = 1) -> Response:
    rows, total = queries.recordings(study, search, status, PAGE_ROWS, _offset(number))
    values: dict[str, Any] = {
        "query": {"search": search, "status": status},
        "statuses": (*RECORDING_STATUSES, "unmatched"),
        "inbox": study.inbox,
    }
    return page(request, study, "recordings.html", rows=rows, total=total, number=number, **values)


@router.get("/recordings/{recording}")
def recording(recording: Number, request: Request, study: Reader, methods: str = "") -> Response:
    row = files.get(study, recording)
    if not row["key"]:
        return RedirectResponse(link("/recordings", status="waiting"), 303)
    if queries.visits(study, row["key"]):
        return RedirectResponse(link("/participant", id=row["participant"]), 303)
    return page(request, study, "participant.html", **participant_view(study, row["key"], methods == "all"))


@router.get("/alerts")
def alerts(request: Request, study: Reader, state: str = "open", number: PageNumber = 1) -> Response:
    rows, total = queries.alerts(study, state, PAGE_ROWS, _offset(number))
    return page(request, study, "alerts.html", rows=rows, total=total, number=number, query={"state": state})


@router.get("/devices")
def device_list(request: Request, study: Reader, search: str = "", number: PageNumber = 1) -> Response:
    rows, total = devices.listing(study, search, PAGE_ROWS, _offset(number))
    return page(request, study, "devices.html", rows=rows, total=total, number=number, query={"search": search})


@router.get("/device")
def device(request: Request, study: Reader, serial: str) -> Response:
    if not (rows := [describe_recording(row) for row in devices.history(study, serial, MOST_DEVICE_RECORDINGS)]):
        raise NotFound(f"No file has come from a device {shown(serial)}.")
    for row in rows:
        row["faults"] = devices.faults(study, row["id"])
    errors_g = [row["calibration_error_g"] for row in rows[::-1] if row.get("calibration_error_g") is not None]
    chart = charts.calibration_history(errors_g, study.settings.validity.calibration_error_g) if errors_g else None
    return page(request, study, "device.html", serial=serial, rows=rows, chart=chart)


@router.get("/validation")
def validation(request: Request, study: Reader) -> Response:
    return page(request, study, "validation.html", tables=validation_tables(study))


@router.get("/report")
def report(request: Request, study: Reader) -> Response:
    return page(request, study, "results.html", tables=list(SOURCES), valid=queries.participant_counts(study)["valid"])


@router.get("/window-rule")
def window_rule(request: Request, study: Reader, daemon: Service, number: PageNumber = 1) -> Response:
    if study.settings.window.rule == "worn_days":
        return page(request, study, "window_rule.html", trial=None)
    trial = daemon.try_out(with_rule(study.settings.protocol, "worn_days"))
    trial.wait(TRIAL_WAIT_SECONDS)
    is_complete, changes = trial.is_complete, list(trial.changes)
    return page(
        request,
        study,
        "window_rule.html",
        trial=trial,
        is_complete=is_complete,
        has_outdated_rule=study.has_outdated_rule,
        moves=Counter((change.before, change.after) for change in changes).most_common(),
        rows=changes[_offset(number) :][:PAGE_ROWS],
        total=len(changes),
        number=number,
    )


@router.get("/audit")
def audit_trail(request: Request, study: Reader, number: PageNumber = 1) -> Response:
    rows, total = audit.page(study, PAGE_ROWS, _offset(number))
    return page(request, study, "audit.html", rows=rows, total=total, number=number, query={})
