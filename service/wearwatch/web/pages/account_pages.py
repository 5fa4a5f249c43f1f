"""Signing in and out, one's own password, and an admin's list of accounts."""

from typing import Annotated

from fastapi import APIRouter, Form, Request
from fastapi.responses import HTMLResponse, Response
from starlette.concurrency import run_in_threadpool

from wearwatch.office import accounts
from wearwatch.reports.templating import link
from wearwatch.store.records import accounts as stored
from wearwatch.store.results import queries
from wearwatch.web.access.visitors import Gate, TooManyFailures
from wearwatch.web.assets import lone_page
from wearwatch.web.context import Reader, Service, Text, Who, account_of, go, local_path, page
from wearwatch_schemas.accounts import ROLES, Account, Role
from wearwatch_schemas.errors import WearwatchError

router = APIRouter(default_response_class=HTMLResponse)
RoleField = Annotated[Role, Form()]
SiteFields = Annotated[list[str] | None, Form()]


def _gate(request: Request) -> Gate:
    return request.app.state.gate


def set_session(response: Response, request: Request, cookie: str, token: str) -> Response:
    is_secure = request.url.scheme == "https" or request.headers.get("origin", "").startswith("https:")
    # Lax, so that a link in an alert opens the page.
    response.set_cookie(cookie, token, httponly=True, samesite="lax", secure=is_secure)
    return response


async def _signed_in(request: Request, daemon: Service, account: Account, path: str) -> Response:
    token = await daemon.writer.attempt(stored.begin_session, account)
    return set_session(go(path), request, _gate(request).cookie, token)


def check_repeated(password: str, repeated: str) -> str:
    if password != repeated:
        raise WearwatchError("The two passwords differ.")
    return password


@router.get("/sign-in")
def sign_in_form(request: Request, next: str = "/") -> Response:
    if not request.scope["visitor"].has_accounts or account_of(request):
        return go("/" if next.startswith("/sign-in") else local_path(next))
    return lone_page("sign_in.html", next=next, name="", error="")


@router.post("/sign-in")
async def sign_in(
    request: Request, daemon: Service, name: Text = "", password: Text = "", next: Text = "/"
) -> Response:
    try:
        account = await _gate(request).check(name, password, request)
    except TooManyFailures as error:
        response = lone_page("sign_in.html", 429, next=next, name=name, error=str(error))
        response.headers["Retry-After"] = str(error.wait_seconds)
        return response
    if not account:
        return lone_page("sign_in.html", 401, next=next, name=name, error="The name or the password is wrong.")
    return await _signed_in(request, daemon, account, local_path(next))


@router.post("/sign-out")
async def sign_out(request: Request, daemon: Service) -> Response:
    await daemon.writer.attempt(stored.end_session, request.cookies.get(_gate(request).cookie, ""))
    response = go("/sign-in")
    response.delete_cookie(_gate(request).cookie)
    return response


@router.get("/account")
def own_account(request: Request, study: Reader, done: bool = False) -> Response:
    return page(request, study, "account.html", done=done) if account_of(request) else go("/")


@router.post("/account")
async def change_own_password(
    request: Request, daemon: Service, current: Text = "", password: Text = "", repeated: Text = ""
) -> Response:
    if not (own := account_of(request)) or not await _gate(request).check(own.name, current, request):
        raise WearwatchError("The present password is wrong.")
    password_hash = await run_in_threadpool(accounts.hashed, check_repeated(password, repeated))
    account = await daemon.writer.attempt(accounts.set_password, own.name, password_hash, own.name)
    return await _signed_in(request, daemon, account, "/account?done=true")


@router.get("/accounts")
def listing(request: Request, study: Reader, done: str = "") -> Response:
    rows = stored.listing(study)
    sites = sorted({*queries.site_names(study), *(site for row in rows for site in row.sites)})
    changed = stored.find(study, done)
    warning = accounts.unknown_sites(study, changed) if changed else ""
    return page(request, study, "accounts.html", rows=rows, sites=sites, roles=ROLES, done=changed, warning=warning)


def _sites(reach: str, ticked: list[str] | None, other: str) -> list[str]:
    """All sites have to be chosen outright, so that a forgotten tick does not give them."""
    sites = [*(ticked or ()), *filter(None, [other.strip()])]
    if (reach == "all") == bool(sites):
        raise WearwatchError("Choose either All sites, or the sites to which the account is limited.")
    return sites


@router.post("/accounts")
async def add(
    role: RoleField,
    request: Request,
    daemon: Service,
    who: Who,
    name: Text = "",
    password: Text = "",
    repeated: Text = "",
    reach: Text = "",
    site: SiteFields = None,
    other_site: Text = "",
) -> Response:
    sites, is_first = _sites(reach, site, other_site), not account_of(request)
    if is_first and (role != "admin" or sites):
        raise WearwatchError("The first account has to be an admin of all sites, or nobody could add the next.")
    has_sign_on = await daemon.writer.attempt(lambda study: study.settings.dashboard.trusted_header)
    needs_password = check_repeated(password, repeated) or is_first or not has_sign_on
    password_hash = await run_in_threadpool(accounts.hashed, password) if needs_password else ""
    account = await daemon.writer.attempt(accounts.add, name, role, sites, password_hash, who)
    path = link("/accounts", done=account.name)
    return await _signed_in(request, daemon, account, path) if is_first else go(path)


@router.post("/accounts/change")
async def change(
    name: Text,
    daemon: Service,
    who: Who,
    role: Annotated[Role | None, Form()] = None,
    reach: Text = "",
    site: SiteFields = None,
    other_site: Text = "",
    password: Text = "",
    remove: Text = "",
) -> Response:
    if remove:
        await daemon.writer.attempt(accounts.remove, name, who, keep_admin=True)
    elif role:
        await daemon.writer.attempt(accounts.change, name, role, _sites(reach, site, other_site), who, keep_admin=True)
    else:
        password_hash = await run_in_threadpool(accounts.hashed, password)
        await daemon.writer.attempt(accounts.set_password, name, password_hash, who)
    return go(link("/accounts", done=name))
