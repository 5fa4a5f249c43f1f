"""What every route needs: a view of the study, the writer, who is acting, and the page frame."""

from collections.abc import Iterator
from typing import Annotated, Any
from urllib.parse import unquote, urlsplit

from fastapi import Depends, Request
from fastapi.responses import HTMLResponse

from wearwatch.alerts.messages import failing_routes
from wearwatch.engine.daemon import Daemon
from wearwatch.office.users import user_name
from wearwatch.reports.templating import templates
from wearwatch.store import queries
from wearwatch.store.study import Study
from wearwatch.text.decoding import clean

NAME_COOKIE = "wearwatch_name"
PAGE_ROWS = 50


def daemon_of(request: Request) -> Daemon:
    return request.app.state.daemon


def _read_study(request: Request) -> Iterator[Study]:
    with Study(daemon_of(request).folder) as study, study.snapshot():
        yield study


def _who(request: Request) -> str:
    """The name signed in with, else the one typed on the dashboard, else this machine's user."""
    return clean(request.scope.get("user") or unquote(request.cookies.get(NAME_COOKIE, "")))[:80] or user_name()


Reader = Annotated[Study, Depends(_read_study)]
Service = Annotated[Daemon, Depends(daemon_of)]
Who = Annotated[str, Depends(_who)]


def origin_of(request: Request) -> str:
    """The page that a form was on; only its path is used, so this never leaves the dashboard."""
    origin = urlsplit(request.headers.get("referer", "/"))
    return "/" + origin.path.lstrip("/\\") + (f"?{origin.query}" if origin.query else "")


def problems(request: Request, study: Study) -> list[str]:
    return daemon_of(request).problems + failing_routes(study)


def page(request: Request, study: Study, template: str, status_code: int = 200, /, **values: Any) -> HTMLResponse:
    frame = {
        "request": request,
        "settings": study.settings,
        "who": _who(request),
        "is_signed_in": bool(request.scope.get("user")),
        "problems": problems(request, study),
        "open_alerts": queries.open_alerts(study),
        "page_rows": PAGE_ROWS,
    }
    return HTMLResponse(templates.get_template(template).render(frame | values), status_code)
