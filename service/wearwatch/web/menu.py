"""Finding one's way: the menu's few entries with their tabs, and the Help for each page."""

from typing import NamedTuple


class Entry(NamedTuple):
    title: str
    # Titles by path. The entry leads to the first that the visitor may open.
    tabs: dict[str, str]
    # The beginnings of other paths that belong to it.
    also: tuple[str, ...] = ()

    def holds(self, path: str) -> bool:
        return path in self.tabs or path.startswith(self.also)


MENU = (
    Entry("Today", {"/": "Today"}, ("/worklist", "/questions", "/reminders", "/alerts", "/upgrade")),
    Entry(
        "Participants",
        {"/participants": "All participants", "/import": "Roster and diaries", "/redcap": "REDCap"},
        ("/participant", "/import", "/erase", "/redcap"),
    ),
    Entry(
        "Devices",
        {
            "/devices": "All devices",
            "/mailing": "Mail a device",
            "/receive": "Scan devices in",
            "/check": "Check a test download",
        },
        ("/device",),
    ),
    Entry("Files", {"/recordings": "All files", "/send-files": "Upload recordings"}, ("/recordings",)),
    Entry(
        "Results",
        {"/overview": "Overview", "/report": "Report and data", "/validation": "Validation", "/freezes": "Freezes"},
        ("/freezes",),
    ),
    Entry(
        "The study",
        {"/settings": "Settings", "/sites": "Sites and visits", "/accounts": "Accounts", "/audit": "Audit trail"},
        ("/settings", "/sites", "/accounts", "/window-rule", "/newer-methods"),
    ),
    Entry("Help", {"/help": "Help"}, ("/help",)),
)


# By the beginning of a path, the part of the manual that explains that page. The first that fits is taken.
HELP = {
    "/participants": "coordinator.md#what-a-status-means",
    "/participant": "coordinator.md#review-a-participants-days",
    "/recordings/": "coordinator.md#review-a-participants-days",
    "/questions": "questions.md",
    "/reminders": "coordinator.md#remind-participants",
    "/alerts": "coordinator.md#work-through-today",
    "/imports/": "coordinator.md#correct-a-slip",
    "/import": "sheets.md",
    "/redcap": "redcap.md",
    "/erase": "records.md#withdrawal-and-erasure",
    "/device": "coordinator.md#see-where-the-devices-are",
    "/mailing": "coordinator.md#mail-a-device",
    "/check": "coordinator.md#mail-a-device",
    "/receive": "coordinator.md#take-devices-back",
    "/recordings": "coordinator.md#take-devices-back",
    "/send-files": "coordinator.md#take-devices-back",
    "/overview": "coordinator.md#report-on-progress",
    "/report": "coordinator.md#get-a-table-1-and-the-data",
    "/freezes": "coordinator.md#get-a-table-1-and-the-data",
    "/validation": "methods.md#diary-validation",
    "/settings": "coordinator.md#change-the-studys-rules",
    "/sites": "coordinator.md#name-sites-and-visits",
    "/account": "accounts.md",
    "/upgrade": "upgrading.md",
    "/window-rule": "upgrading.md",
    "/newer-methods": "upgrading.md",
    "/audit": "coordinator.md#see-who-did-what",
    "/": "coordinator.md#work-through-today",
}


def help_for(path: str) -> str:
    """The address of the Help for a page. Help itself has none."""
    if path.startswith("/help"):
        return ""
    return "/help/" + next(part for start, part in HELP.items() if path.startswith(start))
