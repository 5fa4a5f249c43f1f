"""Which account a request comes from: by a proxy's word, a browser's session or HTTP Basic."""

import asyncio
import base64
import hashlib
import hmac
import ipaddress
import math
import secrets
import time
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from starlette.concurrency import run_in_threadpool
from starlette.requests import HTTPConnection

from wearwatch.office.accounts import has_password
from wearwatch.store.records import accounts
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch.text.wording import duration, shown
from wearwatch_schemas.accounts import Account
from wearwatch_schemas.errors import Forbidden, WearwatchError
from wearwatch_schemas.settings import DashboardSettings

# A whole office may come from one address.
FREE_FAILURES = {"name": 5, "address": 25}
FIRST_WAIT_SECONDS, LONGEST_WAIT_SECONDS = 2, 900
FORGOTTEN_AFTER_SECONDS = 3600
Suspect = tuple[str, str]


class TooManyFailures(WearwatchError):
    def __init__(self, wait_seconds: int) -> None:
        super().__init__(f"Too many wrong passwords; try again in {duration(wait_seconds)}.")
        self.wait_seconds = wait_seconds


class Visitor(NamedTuple):
    has_accounts: bool
    account: Account | None = None


class Throttle:
    """After a few failures by one name or from one address, each further one doubles the wait."""

    def __init__(self) -> None:
        self._failures: dict[Suspect, tuple[int, float]] = {}

    def wait_seconds(self, suspect: Suspect, now: float) -> int:
        count, last_at = self._failures.get(suspect, (0, 0))
        kind, _ = suspect
        doublings = count - FREE_FAILURES[kind]
        if doublings < 0:
            return 0
        whole_wait_seconds = min(LONGEST_WAIT_SECONDS, FIRST_WAIT_SECONDS << min(doublings, 20))
        return max(0, math.ceil(last_at + whole_wait_seconds - now))

    def fail(self, suspect: Suspect, now: float) -> None:
        self._failures = {own: last for own, last in self._failures.items() if now - last[1] < FORGOTTEN_AFTER_SECONDS}
        self._failures[suspect] = self._failures.get(suspect, (0, 0))[0] + 1, now

    def forgive(self, suspect: Suspect) -> None:
        self._failures.pop(suspect, None)


def basic_credentials(authorization: str) -> tuple[str, bytes] | None:
    scheme, _, token = authorization.partition(" ")
    try:
        name, _, password = base64.b64decode(token, validate=True).partition(b":")
    except ValueError:
        return None
    return (_text(name), password) if scheme.lower() == "basic" else None


def _text(sent: bytes) -> str:
    """Some clients still send Latin-1."""
    with suppress(UnicodeDecodeError):
        return sent.decode()
    return sent.decode("latin-1")


def _named_by_proxy(request: HTTPConnection, settings: DashboardSettings) -> list[str]:
    try:
        peer = ipaddress.ip_address(request.scope["peer"])
    except ValueError:
        return []
    if not any(peer in ipaddress.ip_network(proxy, strict=False) for proxy in settings.trusted_proxies):
        return []
    return [_text(name.encode("latin-1")) for name in request.headers.getlist(settings.trusted_header) if name]


class Gate:
    def __init__(self, folder: Path) -> None:
        self._folder, self._throttle = folder, Throttle()
        # Browsers share cookies between ports, so two studies on one machine need two names.
        self.cookie = f"wearwatch_session_{hashlib.sha256(bytes(folder)).hexdigest()[:8]}"
        # Hashing takes much memory, and guesses made side by side must count as well.
        self._one_at_a_time = asyncio.Lock()
        # A program sends its password with every request, so the last right one is remembered, as a keyed digest.
        self._secret = secrets.token_bytes(32)
        self._proven: dict[str, bytes] = {}

    def _without_password(self, request: HTTPConnection) -> Visitor:
        with Study(self._folder) as study:
            if not accounts.exist(study):
                return Visitor(False)
            if names := _named_by_proxy(request, study.settings.dashboard):
                # A second header would be the visitor's own, passed on by the proxy.
                if len(names) > 1 or not (account := accounts.find(study, names[0])):
                    raise Forbidden(f"{shown(', '.join(names))} has no account in this study; ask its admin.")
                return Visitor(True, account)
            return Visitor(True, accounts.of_session(study, request.cookies.get(self.cookie, "")))

    async def identify(self, request: HTTPConnection, with_basic: bool) -> Visitor:
        visitor = await run_in_threadpool(self._without_password, request)
        given = basic_credentials(request.headers.get("authorization", ""))
        if visitor.has_accounts and not visitor.account and given and with_basic:
            return Visitor(True, await self.check(given[0], _text(given[1]), request))
        return visitor

    def _find(self, name: str) -> Account | None:
        with Study(self._folder) as study:
            return accounts.find(study, name)

    async def check(self, name: str, password: str, request: HTTPConnection) -> Account | None:
        """The account, if this is its password."""
        account, key = await run_in_threadpool(self._find, name), ids.key_of(name)[:100]
        suspects = [("name", key), ("address", request.client.host if request.client else "")]
        proof = hmac.digest(self._secret, repr((account and account.password_hash, password)).encode(), "sha256")
        async with self._one_at_a_time:
            if wait_seconds := max(self._throttle.wait_seconds(suspect, time.monotonic()) for suspect in suspects):
                raise TooManyFailures(wait_seconds)
            is_remembered = hmac.compare_digest(self._proven.get(key, b""), proof)
            if is_remembered or await run_in_threadpool(has_password, account, password):
                self._proven[key] = proof
                self._throttle.forgive(suspects[0])
                return account
            for suspect in suspects:
                self._throttle.fail(suspect, time.monotonic())
        return None
