"""The pages that only show: the overview, participants, files, results and the audit trail."""

from typing import Any

from fastapi import APIRouter, Request
from fastapi.responses import HTMLResponse, RedirectResponse, Response

from wearwatch.exports.columns import RESULTS
from wearwatch.exports.tables import SERIES, SOURCES
from wearwatch.office.exporting import checked_scope
from wearwatch.reports.flow import participant_flow
from wearwatch.reports.progress import progress_values
from wearwatch.reports.templating import link
from wearwatch.reports.validation import validation_tables
from wearwatch.store.intake import files
from wearwatch.store.records import audit
from wearwatch.store.results import queries, upgrade
from wearwatch.store.scope import limited
from wearwatch.text import ids
from wearwatch.text.wording import shown
from wearwatch.web.context import PAGE_ROWS, Number, PageNumber, Reader, offset_of, page
from wearwatch.web.pages import charts
from wearwatch.web.pages.participant_view import participant_view
from wearwatch_schemas.errors import NotFound
from wearwatch_schemas.people import PARTICIPANT_STATUSES, RECORDING_STATUSES

router = APIRouter(default_response_class=HTMLResponse)


@router.get("/overview")
def overview(request: Request, study: Reader) -> Response:
    by_day = queries.returns_by_day(study)
    return page(
        request,
        study,
        "overview.html",
        **queries.counts(study),
        inbox=study.inbox,
        flow=participant_flow(study),
        returns=charts.returns_over_time(by_day) if by_day else None,
        sites=queries.by_site(study),
        latest=queries.recordings(study, limit=6)[0],
    )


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
    rows, total = queries.participants(study, search, status, site, sort, PAGE_ROWS, offset_of(number))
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
def participant(request: Request, study: Reader, id: str, methods: str = "", mail: str = "") -> Response:
    if not queries.visits(study, key := ids.key_of(id)):
        raise NotFound(f"There is no participant {shown(id)}.")
    return page(request, study, "participant.html", mail=mail, **participant_view(study, key, methods == "all"))


@router.get("/recordings")
def recordings(request: Request, study: Reader, search: str = "", status: str = "", number: PageNumber = 1) -> Response:
    rows, total = queries.recordings(study, search, status, PAGE_ROWS, offset_of(number))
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
    return page(request, study, "participant.html", mail="", **participant_view(study, row["key"], methods == "all"))


@router.get("/validation")
def validation(request: Request, study: Reader) -> Response:
    return page(request, study, "validation.html", tables=validation_tables(study))


@router.get("/report")
def report(request: Request, study: Reader, site: str = "", visit: str = "", kind: str = "") -> Response:
    sites, visits, query = queries.site_names(study), queries.visit_names(study), {"site": site, "visit": visit}
    if kind == "progress":
        with limited(study, checked_scope(study, [site] if site else [], visit)):
            values = progress_values(study)
        return page(request, study, "progress_page.html", site_names=sites, visit_names=visits, query=query, **values)
    return page(
        request,
        study,
        "results.html",
        results=[name for name in SOURCES if name in RESULTS and name not in SERIES],
        records=[name for name in SOURCES if name not in RESULTS],
        valid=queries.participant_counts(study)["valid"],
        sites=sites,
        visits=visits,
        query=query,
    )


@router.get("/audit")
def audit_trail(request: Request, study: Reader, number: PageNumber = 1) -> Response:
    rows, total = audit.page(study, PAGE_ROWS, offset_of(number))
    return page(request, study, "audit.html", rows=rows, total=total, number=number, query={})


@router.get("/upgrade")
def changed_by_upgrade(request: Request, study: Reader, number: PageNumber = 1) -> Response:
    rows = upgrade.changes(study, PAGE_ROWS, offset_of(number))
    return page(request, study, "upgrade.html", rows=rows, total=upgrade.count(study), number=number)
