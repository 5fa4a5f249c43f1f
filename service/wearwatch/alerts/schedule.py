"""Sending the progress report to the routes that ask for it, once a week."""

import time
from datetime import date, timedelta
from typing import get_args

from wearwatch.alerts.messages import Message, dashboard_url, page_link, title
from wearwatch.reports.progress import progress_text
from wearwatch.store.scope import Scope, limited
from wearwatch.store.study import Study
from wearwatch.text.clock import local
from wearwatch_schemas.settings import Route, Weekday


def _sent_key(route: Route) -> str:
    return f"progress_sent {route.name}"


def due_day(study: Study, route: Route) -> date | None:
    """The day of a report that is still to be sent. One that was missed is sent late, but only the latest."""
    if not route.progress:
        return None
    settings = study.settings
    now = local(time.time(), settings.timezone)
    day = (now - timedelta(hours=settings.alerts.progress_hour)).date()
    day -= timedelta((day.weekday() - get_args(Weekday).index(route.progress)) % 7)
    return day if str(day) > (study.meta(_sent_key(route)) or "") else None


def due_routes(study: Study) -> list[tuple[Route, date]]:
    return [(route, day) for route in study.settings.alerts.routes if (day := due_day(study, route))]


def progress_message(study: Study, route: Route) -> Message:
    with limited(study, Scope(route.sites)):
        text = progress_text(study)
    link = page_link(dashboard_url(study), "/progress.html", site=route.sites[0] if len(route.sites) == 1 else "")
    subject = title(study.settings, f"Progress report, {study.today}")
    return Message(route, subject, f"{text}\n\n{link}".rstrip(), links=(link,))


def record_sent(study: Study, route: Route, day: date) -> None:
    study.set_meta(_sent_key(route), str(day))
