"""What Today says about the visitor's last action, with the way to take it back."""

import time
from collections.abc import Mapping
from typing import Any, NamedTuple

from wearwatch.reports.templating import link
from wearwatch.store.records import audit, device_register, roster, uploads
from wearwatch.store.results import alerts
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch.web.pages.history import TITLES

# An older action was not made on the page that led here.
RECENT_SECONDS = 10
# Those that a participant's history does not list.
OTHER_TITLES = {"note": "Note added", "finish follow-up": "Note followed up", "add mailing": "Device mailed"}


class Confirmation(NamedTuple):
    text: str
    # A page on which it can be undone.
    page: str = ""
    # Or the route that undoes it at once.
    undo: str = ""
    participant: str = ""


def _of_mailing(study: Study, participant: str, text: str) -> Confirmation:
    newest = max(roster.of_participant(study, ids.key_of(participant)), key=lambda own: own.upload, default=None)
    if not newest:
        return Confirmation(text)
    if newest.serial:
        text += f" It is {newest.serial}."
    if device_register.is_on_its_first_trip(study, newest.serial):
        text += " The study has not used this device before, so check its number."
    return Confirmation(text, f"/imports/{newest.upload}" if uploads.find(study, newest.upload) else "")


def confirmation_for(study: Study, who: str) -> Confirmation | None:
    last: Mapping[str, Any] | None = audit.last_by(study, who, time.time() - RECENT_SECONDS)
    if not last:
        return None
    action, participant = last["action"], last["participant"]
    if action == "mark device":
        serial, _, mark = last["detail"].rpartition(": ")
        return Confirmation(f"{serial} is marked as {mark}.", link("/device", serial=serial))
    if not (title := (TITLES | OTHER_TITLES).get(action)):
        return None
    text = f"Recorded for {participant}. {title}." if participant else f"{title}."
    if action in ("add mailing", "skip visit"):
        return _of_mailing(study, participant, text)
    if action == "acknowledge":
        # One that had been closed meanwhile was not acknowledged by this action, so there is nothing to undo.
        alert = alerts.last_acknowledged_by(study, who, last["at"])
        return Confirmation(text, undo=f"/alerts/{alert}/reopen" if alert else "")
    if action == "remind":
        return Confirmation(text, undo="/reminders/undo", participant=participant)
    if action == "answer":
        return Confirmation(text, f"/questions/{last['recording']}")
    if action.startswith(("undo", "reopen")) or action in ("receive device", "no data", "reprocess"):
        return Confirmation(text)
    return Confirmation(
        text, link("/participant", id=participant) if participant else f"/recordings/{last['recording']}"
    )
