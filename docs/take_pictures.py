"""Takes the manual's pictures from the demo: `make pictures`. It needs Chromium, and a few minutes."""

import shutil
import sys
import tempfile
from pathlib import Path

from playwright.sync_api import Page, sync_playwright

from tests.support import COMMAND, serving, wait_for
from wearwatch import Study
from wearwatch.office import demo

FOLDER = Path(__file__).with_name("pictures")
WIDTH_PX = 1180
# By name: the page, and either an element of it or the height that is shown from its top.
OF_DEMO: dict[str, tuple[str, str | int]] = {
    "today": ("/", 760),
    "question": ("/?show=question", "#question"),
    "tasks": ("/?show=needs_rewear&site=Northfield", "#needs_rewear"),
    "participant": ("/participant?id=SIM001", 730),
    "review": ("/participant?id=SIM019", 640),
    "settings": ("/settings", 570),
}


def take(page: Page, name: str, address: str, part: str | int) -> None:
    page.goto(address)
    page.get_by_text("● Live").wait_for()
    # Whoever runs this is no part of the picture.
    page.get_by_label("Sign actions as").evaluate("field => field.value = ''")
    path = FOLDER / f"{name}.png"
    if isinstance(part, str):
        page.locator(part).screenshot(path=path)
    else:
        page.screenshot(path=path, clip={"x": 0, "y": 0, "width": WIDTH_PX, "height": part})


def has_arrived(status: dict) -> bool:
    counts = status["recording_counts"]
    finished = counts["valid"] + counts["invalid"] + counts["failed"]
    return finished == demo.PARTICIPANTS - len(demo.OVERDUE + demo.EXPECTED) and not status["reassessing"]["left"]


def main(scratch: Path, demo_folder: Path) -> None:
    FOLDER.mkdir(exist_ok=True)
    # The checklist names the inbox, so that gets a name which is not this machine's.
    Study.create(scratch / "new", name="My study", timezone="UTC").close()
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(viewport={"width": WIDTH_PX, "height": 900})
        with serving(scratch / "new") as service:
            page.goto(service.url)
            page.locator("#checklist code").evaluate("path => path.textContent = 'study/inbox'")
            page.locator("#checklist").screenshot(path=FOLDER / "checklist.png")
        with serving(demo_folder, command=(*COMMAND, "demo")) as service:
            wait_for(lambda: has_arrived(service.http.get("/api/status").json()), 900)
            for name, (path, part) in OF_DEMO.items():
                take(page, name, service.url + path, part)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        main(Path(temporary), Path(sys.argv[1]) if sys.argv[1:] else Path(temporary, "demo"))
