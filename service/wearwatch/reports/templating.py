"""The HTML templates of the report and the dashboard. Everything put into them is escaped."""

import math
import re
from urllib.parse import urlencode

from jinja2 import Environment, PackageLoader, StrictUndefined

from wearwatch.text.clock import local, minute_text
from wearwatch.text.wording import counted


def _number(value: float | None, decimals: int = 0) -> str:
    return "–" if value is None or math.isnan(value) else f"{value:,.{decimals}f}"


def link(path: str, **query: object) -> str:
    given = {name: value for name, value in query.items() if value not in (None, "")}
    return f"{path}?{urlencode(given)}" if given else path


templates = Environment(
    loader=PackageLoader("wearwatch"), autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
)
templates.filters |= {
    "number": _number,
    "counted": counted,
    "words": lambda code: re.sub(r"(?i)\bid\b", "ID", code.replace("_", " ").capitalize()),
    "clock": minute_text,
    "when": lambda utc_s, zone: f"{local(utc_s, zone):%Y-%m-%d %H:%M}",
}
templates.globals |= {"link": link}
