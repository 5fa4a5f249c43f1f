"""Putting the routes together."""

import asyncio
import sqlite3

from fastapi import APIRouter, Depends, FastAPI, Request
from fastapi.exception_handlers import request_validation_exception_handler
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse, Response
from starlette.exceptions import HTTPException

from wearwatch.engine.daemon import Daemon
from wearwatch.office.revisions import OutdatedPage
from wearwatch.web import api, assets, downloads, monitoring, question_api
from wearwatch.web.access import rules
from wearwatch.web.access.request_checks import Access, Guard
from wearwatch.web.access.visitors import Gate, TooManyFailures
from wearwatch.web.context import fresh_page, opened, origin_of, scope_of
from wearwatch.web.pages import (
    account_pages,
    decision_forms,
    device_pages,
    freeze_pages,
    help_pages,
    import_pages,
    mailing_pages,
    overview_pages,
    plan_pages,
    question_pages,
    redcap_pages,
    reminder_pages,
    sending_pages,
    settings_pages,
    today_pages,
    work_pages,
)
from wearwatch.web.pages.previews import Waiting
from wearwatch_schemas import __version__
from wearwatch_schemas.errors import Forbidden, NotFound, Outdated, Unconfirmed, WearwatchError

STATUS_CODES = {Forbidden: 403, NotFound: 404, Outdated: 409, Unconfirmed: 409, TooManyFailures: 429}
schema = APIRouter()
DOCUMENTED = (api.router, question_api.router, downloads.router, monitoring.router)
UNDOCUMENTED = (
    schema, assets.router, overview_pages.router, decision_forms.router, work_pages.router, mailing_pages.router,
    device_pages.router, import_pages.router, freeze_pages.router, account_pages.router, settings_pages.router,
    plan_pages.router, question_pages.router, reminder_pages.router, redcap_pages.router, sending_pages.router,
    today_pages.router, help_pages.router,
)  # fmt: skip


@schema.api_route("/openapi.json", methods=["GET", "HEAD"])
def openapi(request: Request) -> JSONResponse:
    return JSONResponse(request.app.openapi())


def _is_api(request: Request) -> bool:
    return request.url.path.startswith("/api/")


def _explain(request: Request, error: Exception) -> Response:
    # It comes from the writer, which sees all sites.
    if isinstance(error, OutdatedPage) and not scope_of(request).is_whole:
        with opened(request) as study:
            error = OutdatedPage(study, error.key, error.seen)
    if isinstance(error, HTTPException):
        status_code, message = error.status_code, str(error.detail)
    elif isinstance(error, RequestValidationError):
        status_code = 422
        message = " ".join(f"{found['loc'][-1]}: {found['msg']}." for found in error.errors())
    elif isinstance(error, WearwatchError):
        status_code = next((code for kind, code in STATUS_CODES.items() if isinstance(error, kind)), 400)
        message = str(error)
        if isinstance(error, Unconfirmed):
            message += ' To go on, send "confirm": true.'
    else:
        status_code = 503
        message = f"The study cannot be written to just now ({error}). Nothing was changed; try again."
    visitor = request.scope.get("visitor")
    # The page's frame shows the study, which is not for someone who has not signed in.
    is_stranger = not visitor or (visitor.has_accounts and not visitor.account)
    if is_stranger or (_is_api(request) and "text/html" not in request.headers.get("accept", "")):
        return JSONResponse({"detail": message}, status_code)
    outdated = error if isinstance(error, Outdated) else None
    return fresh_page(request, "error.html", status_code, message=message, outdated=outdated, back=origin_of(request))


async def _explain_invalid(request: Request, error: Exception) -> Response:
    assert isinstance(error, RequestValidationError)
    return await request_validation_exception_handler(request, error) if _is_api(request) else _explain(request, error)


def create_app(daemon: Daemon, access: Access, stopping: asyncio.Event) -> FastAPI:
    # FastAPI's own routes would pass by the rules, and its documentation pages load scripts from a CDN.
    app = FastAPI(title="wearwatch", version=__version__, openapi_url=None, dependencies=[Depends(rules.enforce)])
    app.state.daemon, app.state.stopping, app.state.gate = daemon, stopping, Gate(daemon.folder)
    app.state.previews, app.state.drafts, app.state.freezing = Waiting(), Waiting(), None
    app.state.objection = rules.objection
    for router in (*DOCUMENTED, *UNDOCUMENTED):
        app.include_router(router, include_in_schema=router in DOCUMENTED)
    for kind in (HTTPException, WearwatchError, sqlite3.OperationalError):
        app.add_exception_handler(kind, _explain)
    app.add_exception_handler(RequestValidationError, _explain_invalid)
    app.add_middleware(Guard, access=access, gate=app.state.gate)
    return app
