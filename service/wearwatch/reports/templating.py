"""The HTML templates of the report and the dashboard. Everything put into them is escaped."""

import math
import operator
import re
from urllib.parse import urlencode

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup, escape

from wearwatch.text.clock import local, minute_text
from wearwatch.text.glossary import words_in
from wearwatch.text.wording import counted, status_name
from wearwatch_schemas.flags import GROUP_OF, title_of


def _number(value: float | None, decimals: int = 0) -> str:
    return "–" if value is None or math.isnan(value) else f"{value:,.{decimals}f}"


def _ticked(text: str) -> Markup:
    """What stands between backticks becomes code."""
    return Markup(re.sub(r"`([^`]*)`", r"<code>\1</code>", str(escape(text))))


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
    "status": status_name,
    "fault": title_of,
    "ticked": _ticked,
    "clock": minute_text,
    "when": lambda utc_s, zone: f"{local(utc_s, zone):%Y-%m-%d %H:%M}",
}
templates.tests["holding"] = operator.contains
templates.tests["allowed"] = lambda path, may: may(f"GET {path}")
templates.tests["of_device"] = lambda code: GROUP_OF.get(code) == "device"
templates.tests["of_setup_or_device"] = lambda code: GROUP_OF.get(code) in ("setup", "device")
templates.globals |= {"link": link, "words_in": words_in}
