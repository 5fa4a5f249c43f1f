"""Who may talk to the dashboard: Host, Origin, account or password, and request size, checked before any route."""

import ipaddress
import os
import secrets
import socket
import sqlite3
from dataclasses import dataclass, field
from typing import Any
from urllib.parse import urlencode, urlsplit

from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.requests import HTTPConnection
from starlette.responses import JSONResponse, PlainTextResponse, RedirectResponse, Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send
from uvicorn.middleware.proxy_headers import ProxyHeadersMiddleware

from wearwatch.office.accounts import SHORTEST_PASSWORD
from wearwatch.web.access.visitors import Gate, TooManyFailures, Visitor, basic_credentials
from wearwatch_schemas.errors import Forbidden, WearwatchError
from wearwatch_schemas.limits import MAX_UPLOAD_BYTES

PASSWORD_VARIABLE = "WEARWATCH_PASSWORD"
SIGN_IN = "/sign-in"
SEND_FILES = "/send-files"
CHALLENGE = {"WWW-Authenticate": 'Basic realm="wearwatch", charset="UTF-8"'}
TOO_LARGE = f"The upload is over the limit of {MAX_UPLOAD_BYTES >> 20} MiB; use `wearwatch import` for larger files."
POLICY = "default-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'self'; frame-ancestors 'self'"
HEADERS = {
    "Content-Security-Policy": POLICY,
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}


def _address(name: str) -> ipaddress.IPv4Address | ipaddress.IPv6Address | None:
    try:
        return ipaddress.ip_address(name)
    except ValueError:
        return None


def is_loopback(name: str) -> bool:
    return name == "localhost" or bool((address := _address(name)) and address.is_loopback)


@dataclass(frozen=True)
class Access:
    host: str
    allowed_hosts: tuple[str, ...] = ()
    password: str = field(default="", repr=False)

    @classmethod
    def from_environment(cls, host: str, allowed_hosts: tuple[str, ...], has_accounts: bool = False) -> "Access":
        access = cls(host, allowed_hosts, os.environ.get(PASSWORD_VARIABLE, ""))
        if access.danger and not has_accounts:
            raise WearwatchError(access.danger)
        return access

    @property
    def danger(self) -> str:
        """Why this must not be served without accounts, or nothing."""
        # A name for a reverse proxy opens a loopback address to others too.
        others = [name for name in (self.host, *self.allowed_hosts) if not is_loopback(name)]
        if not others or len(self.password) >= SHORTEST_PASSWORD:
            return ""
        return (
            f"Serving as {others[0]} would show participants' data to the network, so it needs authentication: add an "
            f"account with `wearwatch user add`, or set {PASSWORD_VARIABLE} to a password of at least "
            f"{SHORTEST_PASSWORD} characters."
        )

    def accepts_host(self, header: str) -> bool:
        """Another site's name that resolves to this machine must not reach the dashboard."""
        try:
            name = urlsplit(f"//{header}").hostname or ""
        except ValueError:
            return False
        if is_loopback(name) or name in map(str.lower, (self.host, *self.allowed_hosts)):
            return True
        return not is_loopback(self.host) and (_address(name) is not None or name == socket.gethostname().lower())

    def user(self, authorization: str) -> str | None:
        """The name given with the right password. Any name will do; it signs the audit trail."""
        given = basic_credentials(authorization)
        return given[0] if given and secrets.compare_digest(given[1], self.password.encode()) else None


def _is_cross_site(headers: Headers) -> bool:
    """Browsers send these headers with every POST; programs, which no other site can steer, send none."""
    if headers.get("sec-fetch-site", "same-origin") not in ("same-origin", "none"):
        return True
    source = headers.get("origin", headers.get("referer"))
    return source is not None and source.partition("://")[2].partition("/")[0].lower() != headers["host"].lower()


def is_at_the_machine(request: HTTPConnection) -> bool:
    is_forwarded = any(name in request.headers for name in ("forwarded", "x-forwarded-for", "x-forwarded-proto"))
    return is_loopback(request.scope["peer"]) and is_loopback(request.url.hostname or "") and not is_forwarded


def _sends_a_recording(scope: Scope) -> bool:
    """That route streams its body to the disk and has its own limit. Ask once the visitor has been let in."""
    if (scope["method"], scope["path"]) != ("POST", SEND_FILES) or not (visitor := scope.get("visitor")):
        return False
    return bool(visitor.account.has_role("coordinator") if visitor.account else not visitor.has_accounts)


def _ask_to_sign_in(request: HTTPConnection) -> Response:
    if "text/html" in request.headers.get("accept", ""):
        # A form cannot be sent again after signing in, so its page is returned to.
        wanted = urlsplit(str(request.url) if request.scope["method"] == "GET" else request.headers.get("referer", ""))
        return_to = f"{wanted.path}?{wanted.query}".rstrip("?")
        return RedirectResponse(f"{SIGN_IN}?{urlencode({'next': return_to})}", 303)
    # A page's own requests would make the browser put up its password box.
    challenge = {} if "sec-fetch-mode" in request.headers else CHALLENGE
    return JSONResponse({"detail": "Sign in with an account's name and password."}, 401, challenge)


class Guard:
    """Without a gate there is no study yet, and so no account."""

    def __init__(self, app: ASGIApp, access: Access, gate: Gate | None = None) -> None:
        self._app, self._access, self._gate = app, access, gate

    def _without_accounts(self, request: HTTPConnection) -> Response | None:
        if self._access.danger:
            return PlainTextResponse(self._access.danger, 503)
        if self._access.password:
            request.scope["user"] = self._access.user(request.headers.get("authorization", ""))
            if request.scope["user"] is None:
                return PlainTextResponse("Sign in with your name and the study's password.", 401, CHALLENGE)
        return None

    async def _unless_known(self, request: HTTPConnection) -> Response | None:
        is_signing_in = request.scope["path"] == SIGN_IN
        try:
            visitor = await self._gate.identify(request, not is_signing_in) if self._gate else Visitor(False)
        except TooManyFailures as error:
            if "text/html" in request.headers.get("accept", ""):
                return _ask_to_sign_in(request)
            return JSONResponse({"detail": str(error)}, 429, {"Retry-After": str(error.wait_seconds)})
        except Forbidden as error:
            return PlainTextResponse(str(error), 403)
        except (WearwatchError, sqlite3.Error, OSError):
            return PlainTextResponse("The study cannot be read just now, so nobody can be let in. Try again.", 503)
        request.scope["visitor"] = visitor
        if not visitor.has_accounts:
            return self._without_accounts(request)
        if visitor.account:
            request.scope["user"] = visitor.account.name
        return None if visitor.account or is_signing_in else _ask_to_sign_in(request)

    async def _refusal(self, scope: Scope) -> Response | None:
        request = HTTPConnection(scope)
        if not self._access.accepts_host(request.headers.get("host", "")):
            return PlainTextResponse("Unknown host name. Add it to dashboard.allowed_hosts in study.toml.", 400)
        if scope["method"] not in ("GET", "HEAD") and _is_cross_site(request.headers):
            return PlainTextResponse("Requests from other sites are refused.", 403)
        if scope["path"] != "/healthz" and (refusal := await self._unless_known(request)):
            return refusal
        length = request.headers.get("content-length", "")
        if length.isdecimal() and int(length) > MAX_UPLOAD_BYTES and not _sends_a_recording(scope):
            return PlainTextResponse(TOO_LARGE, 413)
        return None

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        received_bytes = 0

        async def receive_within_limit() -> Message:
            nonlocal received_bytes
            message = await receive()
            received_bytes += len(message.get("body", b""))
            if received_bytes > MAX_UPLOAD_BYTES and not _sends_a_recording(scope):
                raise HTTPException(413, TOO_LARGE)
            return message

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                for name, value in HEADERS.items():
                    MutableHeaders(scope=message).setdefault(name, value)
            await send(message)

        async def answer(scope: Any, receive: Any, send: Any) -> None:
            respond = await self._refusal(scope) or self._app
            await respond(scope, receive, send)

        # A proxy on this machine may say who its client is, but whether it is trusted goes by its own address.
        scope["peer"] = (scope.get("client") or [""])[0]
        forwarded: Any = ProxyHeadersMiddleware(answer, os.environ.get("FORWARDED_ALLOW_IPS", "127.0.0.1"))
        await forwarded(scope, receive_within_limit, send_with_headers)
