"""Who may talk to the dashboard: Host, Origin, password and request size, checked before any route."""

import base64
import ipaddress
import os
import secrets
import socket
from dataclasses import dataclass, field
from urllib.parse import urlsplit

from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.responses import PlainTextResponse, Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from wearwatch_schemas.errors import WearwatchError
from wearwatch_schemas.limits import MAX_UPLOAD_BYTES

PASSWORD_VARIABLE = "WEARWATCH_PASSWORD"
SHORTEST_PASSWORD = 12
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
    def from_environment(cls, host: str, allowed_hosts: tuple[str, ...]) -> "Access":
        password = os.environ.get(PASSWORD_VARIABLE, "")
        # A name for a reverse proxy opens a loopback address to others too.
        others = [name for name in (host, *allowed_hosts) if not is_loopback(name)]
        if others and len(password) < SHORTEST_PASSWORD:
            raise WearwatchError(
                f"Serving as {others[0]} would show participants' data to the network, so it needs authentication: "
                f"set {PASSWORD_VARIABLE} to a password of at least {SHORTEST_PASSWORD} characters."
            )
        return cls(host, allowed_hosts, password)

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
        scheme, _, token = authorization.partition(" ")
        try:
            name, _, password = base64.b64decode(token, validate=True).partition(b":")
        except ValueError:
            return None
        is_right = scheme.lower() == "basic" and secrets.compare_digest(password, self.password.encode())
        return name.decode("utf-8", "replace") if is_right else None


def _is_cross_site(headers: Headers) -> bool:
    """Browsers send these headers with every POST; programs, which no other site can steer, send none."""
    if headers.get("sec-fetch-site", "same-origin") not in ("same-origin", "none"):
        return True
    source = headers.get("origin", headers.get("referer"))
    return source is not None and source.partition("://")[2].partition("/")[0].lower() != headers["host"].lower()


class Guard:
    def __init__(self, app: ASGIApp, access: Access) -> None:
        self._app, self._access = app, access

    def _refusal(self, scope: Scope) -> Response | None:
        headers = Headers(scope=scope)
        if not self._access.accepts_host(headers.get("host", "")):
            return PlainTextResponse("Unknown host name. Add it to dashboard.allowed_hosts in study.toml.", 400)
        if scope["method"] not in ("GET", "HEAD") and _is_cross_site(headers):
            return PlainTextResponse("Requests from other sites are refused.", 403)
        if self._access.password and scope["path"] != "/healthz":
            scope["user"] = self._access.user(headers.get("authorization", ""))
            if scope["user"] is None:
                challenge = {"WWW-Authenticate": 'Basic realm="wearwatch", charset="UTF-8"'}
                return PlainTextResponse("Sign in with your name and the study's password.", 401, challenge)
        if (length := headers.get("content-length", "")).isdecimal() and int(length) > MAX_UPLOAD_BYTES:
            return PlainTextResponse(TOO_LARGE, 413)
        return None

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        received_bytes = 0

        async def receive_within_limit() -> Message:
            nonlocal received_bytes
            message = await receive()
            received_bytes += len(message.get("body", b""))
            if received_bytes > MAX_UPLOAD_BYTES:
                raise HTTPException(413, TOO_LARGE)
            return message

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                for name, value in HEADERS.items():
                    MutableHeaders(scope=message).setdefault(name, value)
            await send(message)

        await (self._refusal(scope) or self._app)(scope, receive_within_limit, send_with_headers)
