"""One request to REDCap's API. This is the only module that sees the token."""

import csv
import json
import os
import re
import time
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any
from urllib.parse import urlencode

from wearwatch.text.decoding import clean
from wearwatch_schemas import limits
from wearwatch_schemas.errors import WearwatchError
from wearwatch_schemas.settings import RedcapSettings

if TYPE_CHECKING:
    from http.client import HTTPResponse

LONGEST_QUOTE = 300
CHECK_THE_ADDRESS = "Check the address: REDCap shows it on the project's page API Documentation, and it ends in /api/."
Table = list[dict[str, str]]


class RedcapError(WearwatchError):
    """The text is stored and shown, so it holds neither the token nor anything about a participant."""


def _token(settings: RedcapSettings) -> str:
    return os.environ.get(settings.token_variable, "").strip().strip("\"'")


def token_problem(settings: RedcapSettings) -> str:
    """Why there is no token to send, or nothing."""
    remedy = "Ask whoever installed wearwatch to put the project's API token in it, and to restart wearwatch."
    if not (token := _token(settings)):
        return f"The environment variable {settings.token_variable} is not set. {remedy}"
    if not re.fullmatch(r"[0-9A-Za-z]{32}", token):
        return f"The environment variable {settings.token_variable} does not hold 32 letters and digits. {remedy}"
    return ""


def _body(response: "HTTPResponse", deadline_s: float) -> bytes:
    """The socket's time-out alone would let an answer trickle in for ever."""
    body = bytearray()
    while chunk := response.read1(limits.MIB):
        body += chunk
        if time.monotonic() > deadline_s:
            raise TimeoutError
        if len(body) > limits.MAX_SHEET_BYTES:
            raise RedcapError(f"REDCap's answer is over the limit of {limits.MAX_SHEET_BYTES >> 20} MiB.")
    if response.length:
        raise ConnectionResetError(0, "its answer broke off")
    return bytes(body)


def _post(settings: RedcapSettings, form: Mapping[str, str]) -> tuple[int, bytes]:
    import ssl
    import urllib.request
    from http.client import HTTPException

    # It has no handler for redirects, so the token goes to this address and no other.
    opener = urllib.request.OpenerDirector()
    if settings.url.startswith("https:"):
        opener.add_handler(urllib.request.ProxyHandler())
        opener.add_handler(urllib.request.HTTPSHandler(context=ssl.create_default_context()))
    opener.add_handler(urllib.request.HTTPHandler())
    request = urllib.request.Request(settings.url, urlencode(form).encode(), {"Accept": "application/json"})
    deadline_s = time.monotonic() + settings.timeout_seconds
    try:
        with opener.open(request, timeout=settings.timeout_seconds) as response:
            return response.status, _body(response, deadline_s)
    except (OSError, HTTPException, ValueError, OverflowError) as error:
        cause = getattr(error, "reason", error) if isinstance(error, urllib.error.URLError) else error
    if isinstance(cause, TimeoutError):
        raise RedcapError(
            f"REDCap did not answer within {settings.timeout_seconds:g} seconds. If that goes on, raise "
            "redcap.timeout_seconds in study.toml."
        )
    if isinstance(cause, ssl.SSLCertVerificationError):
        raise RedcapError(
            f"The certificate of {settings.url} is not trusted ({cause.verify_message}), so the token was not sent. "
            "Ask whoever installed wearwatch to add your institution's certificate."
        )
    why = getattr(cause, "strerror", None) or "the connection broke off"
    raise RedcapError(f"{settings.url} cannot be reached ({why}). Check the address, and that REDCap is running.")


def _without_records(text: str) -> str:
    """A refused import has a line for each value: the record, the field, the value and the cause."""
    lines = [cells for cells in csv.reader(text[:10_000].splitlines()) if len(cells) == 4]
    return " ".join(dict.fromkeys(f"{field}: {cause}" for _, field, _, cause in lines))


def _refusal(status: int, said: str, is_import: bool) -> str:
    if status in (401, 403):
        right = "API Import/Update" if is_import else "API Export"
        return (
            f'REDCap refused the token, and said: "{said}". Ask the project\'s owner whether the token is still valid '
            f"and has the right {right}."
        )
    advice = "Check that the fields are not locked, and take such values." if is_import else "Check the chosen fields."
    return f'REDCap refused the request, and said: "{said}". {advice}'


def call(settings: RedcapSettings, content: str, **parameters: str) -> Any:
    """The decoded answer. Raises `RedcapError` for anything else."""
    if problem := token_problem(settings):
        raise RedcapError(problem)
    token, is_import = _token(settings), "data" in parameters
    form = {"token": token, "content": content, "format": "json", "returnFormat": "json", **parameters}
    status, body = _post(settings, form)
    if 300 <= status < 400:
        raise RedcapError(f"The server points to another address, and the token is not sent on. {CHECK_THE_ADDRESS}")
    if status >= 500 or status == 429:
        raise RedcapError(f"REDCap is busy or out of order (error {status}). If that goes on, tell its administrator.")
    # A server may quote the request, and its words end up in pages.
    text = re.sub(token, "[token]", body.decode("utf-8-sig", "replace"), flags=re.IGNORECASE)
    try:
        answer = json.loads(text, strict=False)
    except (ValueError, RecursionError):
        answer = None
    if isinstance(answer, dict) and "error" in answer:
        said = str(answer["error"])
        if is_import and status not in (401, 403):
            said = _without_records(said) or "the values cannot be imported"
        raise RedcapError(_refusal(status, clean(said)[:LONGEST_QUOTE], is_import))
    if answer is None or status != 200:
        raise RedcapError(
            f"The answer (status {status}) is not REDCap's data. It may be a page for signing in, or about "
            f"maintenance. {CHECK_THE_ADDRESS}"
        )
    return answer


def table(settings: RedcapSettings, content: str, **parameters: str) -> Table:
    """An answer that is a list of rows, with every value as text."""
    answer = call(settings, content, **parameters)
    if not isinstance(answer, list) or not all(isinstance(row, dict) for row in answer):
        raise RedcapError(f"The answer is not the table that REDCap would give. {CHECK_THE_ADDRESS}")
    return [{name: "" if value is None else str(value) for name, value in row.items()} for row in answer]
