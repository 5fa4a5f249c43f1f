"""The study's sites and planned visits."""

from collections.abc import Callable
from typing import Annotated, Any
from zoneinfo import available_timezones

from fastapi import APIRouter, Form, Request
from fastapi.responses import HTMLResponse, Response

from wearwatch.ledger.plan import KINDS, Kind
from wearwatch.office import planning
from wearwatch.store.records import plan as stored_plan
from wearwatch.store.study import Study
from wearwatch.text.wording import shown
from wearwatch.web.context import Reader, Service, Text, Who, go, opened, page
from wearwatch_schemas.errors import Unconfirmed, WearwatchError

router = APIRouter(default_response_class=HTMLResponse)
KindField = Annotated[Kind, Form()]


def _plan_page(request: Request, study: Study, status_code: int = 200, **values: Any) -> HTMLResponse:
    plan = stored_plan.load(study)
    shown_values = {
        "plan": plan,
        "head_counts": {kind: stored_plan.head_counts(study, kind) for kind in KINDS},
        "zones": sorted(zone for zone in available_timezones() if "/" in zone or zone == "UTC"),
        "is_saved": False,
        "error": "",
        "consequences": (),
        "typed": {},
    }
    return page(request, study, "plan.html", status_code, **shown_values | values)


async def _act(request: Request, daemon: Service, action: Callable[[Study], None], typed: dict[str, str]) -> Response:
    """A slip brings the page back, with the form as it was typed."""
    try:
        await daemon.writer.attempt(action)
    except WearwatchError as error:
        with opened(request) as study:
            if isinstance(error, Unconfirmed):
                return _plan_page(request, study, 409, consequences=error.args, typed=typed)
            return _plan_page(request, study, 400, error=str(error), typed=typed)
    return go("/sites?saved=true")


def _whole_number(what: str, typed: str) -> int | None:
    if not (text := typed.strip()):
        return None
    if not text.isdecimal() or len(text) > 9:
        raise WearwatchError(f"{what} is {shown(text)}; give a whole number, or leave it empty.")
    return int(text)


@router.get("/sites")
def sites_and_visits(request: Request, study: Reader, saved: bool = False) -> Response:
    return _plan_page(request, study, is_saved=saved)


@router.post("/sites")
async def save_site(
    request: Request,
    daemon: Service,
    who: Who,
    site: Text = "",
    name: Text = "",
    timezone: Text = "",
    setup_timezone: Text = "",
) -> Response:
    def save(study: Study) -> None:
        planning.save_site(study, site, name, timezone, setup_timezone, who)

    return await _act(
        request, daemon, save, {"site": site, "name": name, "timezone": timezone, "setup_timezone": setup_timezone}
    )


@router.post("/sites/visits")
async def save_visit(
    request: Request,
    daemon: Service,
    who: Who,
    visit: Text = "",
    name: Text = "",
    position: Text = "",
    due_days: Text = "",
) -> Response:
    def save(study: Study) -> None:
        numbers = _whole_number("The place in the order", position), _whole_number("The number of days", due_days)
        planning.save_visit(study, visit, name, *numbers, who)

    return await _act(request, daemon, save, {"visit": visit, "name": name, "position": position, "due_days": due_days})


@router.post("/sites/merge")
async def merge(
    kind: KindField, request: Request, daemon: Service, who: Who, name: Text = "", into: Text = "", confirm: Text = ""
) -> Response:
    def save(study: Study) -> None:
        planning.merge(study, kind, name, into, who, bool(confirm))

    return await _act(request, daemon, save, {"kind": kind, "name": name, "into": into})


@router.post("/sites/remove")
async def remove(kind: KindField, request: Request, daemon: Service, who: Who, name: Text = "") -> Response:
    return await _act(request, daemon, lambda study: planning.remove(study, kind, name, who), {})
