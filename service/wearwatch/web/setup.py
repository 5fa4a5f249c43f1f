"""The page that creates a study, served in a folder that has none."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from fastapi import FastAPI, Request
from fastapi.responses import PlainTextResponse, Response

from wearwatch.office import accounts
from wearwatch.store.records.accounts import begin_session
from wearwatch.store.study import Study
from wearwatch.text.clock import zone_names
from wearwatch.text.decoding import clean
from wearwatch.web.access.request_checks import Access, Guard, is_at_the_machine
from wearwatch.web.access.visitors import Gate
from wearwatch.web.assets import lone_page
from wearwatch.web.context import Text, go
from wearwatch.web.pages.account_pages import check_repeated, set_session
from wearwatch_schemas.errors import WearwatchError

PRESETS = {
    "mailed": "Devices sent by mail: the best 7 days that look worn, of which 4 need 10 hours. Choose this if unsure.",
    "nako": "As in the German National Cohort: 100 Hz on the hip, day and night, from the first midnight.",
    "opach": "As in the OPACH study: 30 Hz on the hip, and one unbroken run of busy days.",
    "kora": "As in the KORA study: 30 Hz, with the days that the diary gives.",
}
ELSEWHERE = "There is no study here yet. It is created on the machine that runs wearwatch."


def _create(folder: Path, settings: dict[str, Any], admin: str, password: str) -> str:
    """Returns the first admin's session, if there is to be one. Nothing is written before all is known to be good."""
    has_admin = bool(admin.strip() or password)
    name, password_hash = (accounts.checked_name(admin), accounts.hashed(password)) if has_admin else ("", "")
    with Study.create(folder, **settings) as study:
        return begin_session(study, accounts.add(study, name, "admin", (), password_hash, name)) if has_admin else ""


def create_setup_app(folder: Path, access: Access, once_created: Callable[[], object]) -> FastAPI:
    app = FastAPI(openapi_url=None)

    def form(status_code: int = 200, **values: Any) -> Response:
        empty = {
            "name": "",
            "preset": "mailed",
            "timezone": "",
            "body_site": "",
            "nights": "",
            "admin": "",
            "error": "",
        }
        return lone_page(
            "setup.html", status_code, folder=folder, presets=PRESETS, zones=zone_names(), **empty | values
        )

    @app.get("/healthz")
    def health() -> dict[str, str]:
        return {"status": "setup"}

    @app.get("/")
    def show(request: Request) -> Response:
        return form() if is_at_the_machine(request) else PlainTextResponse(ELSEWHERE, 403)

    @app.post("/")
    def create(
        request: Request,
        name: Text = "",
        preset: Text = "mailed",
        timezone: Text = "",
        body_site: Text = "",
        nights: Text = "",
        admin: Text = "",
        password: Text = "",
        repeated: Text = "",
    ) -> Response:
        if not is_at_the_machine(request):
            return PlainTextResponse(ELSEWHERE, 403)
        settings = {"name": clean(name), "preset": preset, "timezone": timezone}
        setup = {"setup": {"body_site": body_site}} if body_site else {}
        if nights == "off":
            setup["sleep"] = {"method": "none"}
        try:
            token = _create(folder, settings | setup, admin, check_repeated(password, repeated))
        except (WearwatchError, OSError) as error:
            return form(400, admin=admin, body_site=body_site, nights=nights, error=str(error), **settings)
        once_created()
        return set_session(go("/"), request, Gate(folder).cookie, token) if token else go("/")

    app.add_middleware(Guard, access=access)
    return app
