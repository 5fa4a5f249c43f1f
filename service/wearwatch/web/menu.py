"""The menu: a few entries, each with the pages that are its tabs."""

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
            "/check": "Check a set-up",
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
)
