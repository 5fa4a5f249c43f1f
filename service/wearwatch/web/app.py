"""Putting the routes together."""

import asyncio
import sqlite3
from pathlib import Path
from typing import Any

from fastapi import FastAPI, Request
from fastapi.exception_handlers import request_validation_exception_handler
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse, Response
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException

from wearwatch.engine.daemon import Daemon
from wearwatch.store.study import Study
from wearwatch.web import api, downloads, forms, import_pages, monitoring, pages
from wearwatch.web.context import daemon_of, origin_of, page
from wearwatch.web.guard import Access, Guard
from wearwatch.web.uploads import Previews
from wearwatch_schemas import __version__
from wearwatch_schemas.errors import NotFound, Outdated, Unconfirmed, WearwatchError

MEDIA_TYPES = {".css": "text/css; charset=utf-8", ".js": "text/javascript; charset=utf-8", ".svg": "image/svg+xml"}


class _Static(StaticFiles):
    """Python takes media types from the Windows registry, where any program may have changed them."""

    def file_response(self, full_path: Any, *arguments: Any, **options: Any) -> Response:
        response = super().file_response(full_path, *arguments, **options)
        response.headers["content-type"] = MEDIA_TYPES.get(Path(full_path).suffix, "application/octet-stream")
        return response


def _is_api(request: Request) -> bool:
    return request.url.path.startswith("/api/")


def _explain(request: Request, error: Exception) -> Response:
    if isinstance(error, HTTPException):
        status_code, message = error.status_code, str(error.detail)
    elif isinstance(error, RequestValidationError):
        status_code, message = (422, " ".join(f"{found['loc'][-1]}: {found['msg']}." for found in error.errors()))
    elif isinstance(error, Outdated | Unconfirmed):
        status_code, message = 409, str(error) + ' To go on, send "confirm": true.' * isinstance(error, Unconfirmed)
    elif isinstance(error, WearwatchError):
        status_code, message = 404 if isinstance(error, NotFound) else 400, str(error)
    else:
        status_code, message = (
            503,
            f"The study cannot be written to just now ({error}). Nothing was changed; try again.",
        )
    if _is_api(request):
        return JSONResponse({"detail": message}, status_code)
    with Study(daemon_of(request).folder) as study:
        outdated = error if isinstance(error, Outdated) else None
        return page(
            request, study, "error.html", status_code, message=message, outdated=outdated, back=origin_of(request)
        )


async def _explain_invalid(request: Request, error: Exception) -> Response:
    assert isinstance(error, RequestValidationError)
    return await request_validation_exception_handler(request, error) if _is_api(request) else _explain(request, error)


def create_app(daemon: Daemon, access: Access, stopping: asyncio.Event) -> FastAPI:
    # FastAPI's own documentation pages load scripts from a CDN.
    app = FastAPI(title="wearwatch", version=__version__, docs_url=None, redoc_url=None)
    app.state.daemon, app.state.stopping = daemon, stopping
    app.state.previews = Previews()
    for router in (api.router, downloads.router, monitoring.router):
        app.include_router(router)
    for router in (pages.router, forms.router, import_pages.router):
        app.include_router(router, include_in_schema=False)
    app.mount("/static", _Static(directory=Path(__file__).with_name("static")))
    for kind in (HTTPException, WearwatchError, sqlite3.OperationalError):
        app.add_exception_handler(kind, _explain)
    app.add_exception_handler(RequestValidationError, _explain_invalid)
    app.add_middleware(Guard, access=access)
    return app
