"""Help: the manual, within the dashboard."""

from fastapi import APIRouter, Request
from fastapi.responses import FileResponse, HTMLResponse, Response

from wearwatch.web import manual
from wearwatch.web.context import Reader, go, page
from wearwatch_schemas.errors import NotFound

router = APIRouter(default_response_class=HTMLResponse)


@router.get("/help")
def first_page() -> Response:
    return go("/help/coordinator.md")


@router.get("/help/pictures/{name}")
def picture(name: str) -> Response:
    if not (path := manual.pictures().get(name)):
        raise NotFound("The manual has no such picture.")
    return FileResponse(path, media_type="image/png")


@router.get("/help/{name}")
def show_page(name: str, request: Request, study: Reader) -> Response:
    if name not in manual.PAGES:
        raise NotFound("The manual has no such page.")
    contents = {
        reader: {f"{own}.md": manual.title_of(f"{own}.md") for own in names}
        for reader, names in manual.BY_READER.items()
    }
    return page(request, study, "help.html", name=name, shown=manual.page_of(name), contents=contents)
