"""The style sheet, scripts and icon; and pages that must do without them."""

from pathlib import Path
from typing import Any

from fastapi import APIRouter
from fastapi.responses import FileResponse, HTMLResponse
from markupsafe import Markup

from wearwatch.reports.templating import templates
from wearwatch.web.access.request_checks import POLICY
from wearwatch_schemas.errors import NotFound

router = APIRouter()
FILES = {path.name: path for path in Path(__file__).with_name("static").iterdir()}
# Python takes media types from the Windows registry, where any program may have changed them.
MEDIA_TYPES = {".css": "text/css; charset=utf-8", ".js": "text/javascript; charset=utf-8", ".svg": "image/svg+xml"}


@router.api_route("/static/{name}", methods=["GET", "HEAD"])
def static(name: str) -> FileResponse:
    if name not in FILES:
        raise NotFound("There is no such file.")
    return FileResponse(FILES[name], media_type=MEDIA_TYPES.get(FILES[name].suffix, "application/octet-stream"))


def lone_page(template: str, status_code: int = 200, **values: Any) -> HTMLResponse:
    """For someone who may not load anything else yet."""
    html = templates.get_template(template).render(values, style=Markup(FILES["dashboard.css"].read_text("utf-8")))
    return HTMLResponse(html, status_code, {"Content-Security-Policy": f"{POLICY}; style-src 'unsafe-inline'"})
