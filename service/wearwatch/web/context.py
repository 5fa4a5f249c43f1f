"""What every route needs: a view of the study, the writer, who is acting, and the page frame."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from typing import Annotated, Any
from urllib.parse import unquote, urlsplit

from fastapi import Depends, Form, Path, Query, Request
from fastapi.responses import HTMLResponse, RedirectResponse
from pydantic import BeforeValidator

from wearwatch.alerts.messages import failing_routes
from wearwatch.engine.daemon import Daemon
from wearwatch.office.users import user_name
from wearwatch.reports.templating import templates
from wearwatch.store.folder.backup_schedule import backup_problem
from wearwatch.store.records.redcap import redcap_problem
from wearwatch.store.scope import WHOLE, Scope, limit
from wearwatch.store.study import Study
from wearwatch.text.decoding import clean
from wearwatch.web.menu import MENU, help_for
from wearwatch_schemas.accounts import Account

NAME_COOKIE = "wearwatch_name"
PAGE_ROWS = 50
Number = Annotated[int, Path(ge=1, le=10**15)]
PageNumber = Annotated[int, Query(alias="page", ge=1, le=10**7)]
Text = Annotated[str, Form()]
# Not every version of FastAPI takes an empty field for one that is left out.
Day = Annotated[date | None, BeforeValidator(lambda text: text or None), Form()]


def daemon_of(request: Request) -> Daemon:
    return request.app.state.daemon


def account_of(request: Request) -> Account | None:
    return visitor.account if (visitor := request.scope.get("visitor")) else None


def owner_of(request: Request) -> str:
    return account.name if (account := account_of(request)) else ""


def scope_of(request: Request) -> Scope:
    account = account_of(request)
    return Scope(account.sites, who=account.name) if account and account.sites else WHOLE


@contextmanager
def opened(request: Request) -> Iterator[Study]:
    """One state of as much of the study as the visitor may see. Routes read it in no other way."""
    with Study(daemon_of(request).folder) as study, study.snapshot():
        yield limit(study, scope_of(request))


def _read_study(request: Request) -> Iterator[Study]:
    with opened(request) as study:
        yield study


def _who(request: Request) -> str:
    """The name signed in with, else the one typed on the dashboard, else this machine's user."""
    return clean(request.scope.get("user") or unquote(request.cookies.get(NAME_COOKIE, "")))[:80] or user_name()


Reader = Annotated[Study, Depends(_read_study)]
Service = Annotated[Daemon, Depends(daemon_of)]
Who = Annotated[str, Depends(_who)]
Sites = Annotated[Scope, Depends(scope_of)]


def offset_of(number: int) -> int:
    return (number - 1) * PAGE_ROWS


def local_path(address: str) -> str:
    """Only the path and query, so that this never leaves the dashboard."""
    try:
        parts = urlsplit(address)
    except ValueError:
        return "/"
    return "/" + parts.path.lstrip("/\\") + (f"?{parts.query}" if parts.query else "")


def origin_of(request: Request) -> str:
    """The page that a form was on."""
    return local_path(request.headers.get("referer", "/"))


def go(path: str) -> RedirectResponse:
    return RedirectResponse(path, 303)


def onward(request: Request, path: str) -> RedirectResponse:
    """To `path`, unless the form asked with `?then=` to come back to its own page."""
    then = request.query_params.get("then")
    return go(local_path(then) if then else path)


def back(request: Request) -> RedirectResponse:
    return go(origin_of(request))


def problems(request: Request, study: Study) -> list[str]:
    own = daemon_of(request).problems
    if own and not scope_of(request).is_whole:
        # They may name other sites' files.
        own = ["Files or alerts may be held up. An account of all sites is shown why."]
    of_whole_study = [backup_problem(study), redcap_problem(study)] if scope_of(request).is_whole else []
    return [*own, *failing_routes(study), *filter(None, of_whole_study)]


def page(request: Request, study: Study, template: str, status_code: int = 200, /, **values: Any) -> HTMLResponse:
    frame = {
        "request": request,
        "settings": study.settings,
        "today": study.today,
        "who": _who(request),
        "account": account_of(request),
        "is_signed_in": bool(request.scope.get("user")),
        "may": lambda route: not request.app.state.objection(request, route),
        "problems": problems(request, study),
        "page_rows": PAGE_ROWS,
        "menu": MENU,
        "help_link": help_for(request.url.path),
    }
    return HTMLResponse(templates.get_template(template).render(frame | values), status_code)


def fresh_page(request: Request, template: str, status_code: int = 200, /, **values: Any) -> HTMLResponse:
    """For the answer to a form, which has to show what the form did."""
    with opened(request) as study:
        return page(request, study, template, status_code, **values)
