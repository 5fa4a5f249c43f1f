"""Today: the one list of what there is to do."""

from typing import Any

from fastapi import APIRouter, Request
from fastapi.responses import HTMLResponse, Response

from wearwatch.office import offers
from wearwatch.office.exporting import checked_scope
from wearwatch.office.questions import question_about
from wearwatch.office.revisions import revisions_of
from wearwatch.office.today import KINDS, Kind, Task, Today
from wearwatch.store.intake import files
from wearwatch.store.records import accounts, receipts, redcap
from wearwatch.store.records import plan as stored_plan
from wearwatch.store.results import queries, upgrade, worklist
from wearwatch.store.scope import limited
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch.web.context import PAGE_ROWS, PageNumber, Reader, Who, offset_of, page
from wearwatch.web.pages.confirmation import confirmation_for
from wearwatch.web.pages.next_step import Situation, next_step

router = APIRouter(default_response_class=HTMLResponse)
FIRST_ROWS = 6
# Their forms are refused if the case has changed since the page was made.
WITH_REVISION: tuple[Kind, ...] = ("needs_review", "needs_rewear", "next_visit", "failed", "unmatched")
Row = dict[str, Any]


def _about_visit(study: Study, today: Today, kind: Kind, task: Task) -> Row:
    own = (task.key, task.visit)
    # A follow-up visit has no row until its device is mailed, so the person's last visit says who and where they are.
    visit = worklist.case(study, *own) or worklist.case(study, task.key, queries.visits(study, task.key)[-1]["visit"])
    assert visit
    row: Row = {
        "case": visit,
        "notes": today.due_notes.get(task.key, []),
        "later_notes": today.later_notes.get(task.key, []),
        "reminder": today.reminders.get(own),
        "devices": worklist.devices_out(study, *own),
        "alerts": [queries.alert(study, number) for number in today.alerts.get(own, [])],
    }
    if kind == "needs_review":
        file = files.find(study, visit["recording"])
        row["days"] = queries.days(study, file["period"]) if file else []
        file_status = file["status"] if file else ""
        row["step"] = next_step(Situation(kind, visit["cause"], file_status=file_status, has_days=bool(row["days"])))
    if kind == "received":
        back = receipts.not_downloaded(study, task.key)
        row["devices"] = [device for device in back if device["mailing"] == task.mailing]
        # Any alerts stand with the visit's own task.
        row["alerts"] = []
    return row


def _details(study: Study, today: Today, kind: Kind, task: Task) -> Row:
    if kind in ("site_fault", "fault"):
        return {"alert": queries.alert(study, task.number)}
    if kind == "question":
        return {"question": question_about(study, task.number)}
    if kind in ("failed", "unmatched"):
        return {"file": queries.brief(files.get(study, task.number))}
    return _about_visit(study, today, kind, task)


def _rows(study: Study, today: Today, kind: Kind, tasks: list[Task]) -> list[Row]:
    revisions = revisions_of(study, [task.key for task in tasks]) if kind in WITH_REVISION else {}
    return [
        {"task": task, "revision": revisions.get(task.key, "")} | _details(study, today, kind, task) for task in tasks
    ]


def _kind_named(name: str) -> str:
    """The kind of task that an address asks for, or nothing for the whole list."""
    if name == "overdue":
        return "late"
    return name if name in KINDS else ""


def _about_study(study: Study) -> Row:
    """What is offered to the whole study, and what a new one still has to do."""
    return {
        "has_outdated_rule": study.has_outdated_rule,
        "offers": offers.open_offers(study),
        "offers_steps": offers.offers_steps(study),
        "without_body_site": offers.count_without_body_site(study),
        "changed_by_upgrade": upgrade.count(study, only_recent=True),
        "first_steps": worklist.first_steps(study) | {"has_accounts": accounts.exist(study)},
        "redcap_waiting": redcap.waiting_parts(study),
        "inbox": study.inbox,
    }


@router.get("/")
@router.get("/worklist")
def show_today(
    request: Request,
    study: Reader,
    who: Who,
    site: str = "",
    visit: str = "",
    mine: str = "",
    show: str = "",
    number: PageNumber = 1,
) -> Response:
    """The beginning of every kind of task, or all of one kind."""
    show = _kind_named(show)
    visits = list(dict.fromkeys([*stored_plan.load(study).names("visit"), *queries.visit_names(study)]))
    visit = next((name for name in visits if ids.key_of(name) == ids.key_of(visit)), "")
    with limited(study, checked_scope(study, [site] if site else [])):
        today = Today(study)
        today.keep_only(visit, who if mine else "")
        totals = {kind: len(tasks) for kind, tasks in today.tasks.items() if tasks}
        if show:
            shown = {kind: own[offset_of(number) :][:PAGE_ROWS] for kind, own in today.tasks.items() if kind == show}
        else:
            shown = {kind: tasks[:FIRST_ROWS] for kind, tasks in today.tasks.items() if kind != "waiting"}
    # The tasks are chosen, so their details need not pass through the chosen site's views again.
    rows = {kind: _rows(study, today, kind, tasks) for kind, tasks in shown.items() if tasks}
    return page(
        request,
        study,
        "today.html",
        rows=rows,
        totals=totals,
        number=number,
        query={"site": site, "visit": visit, "mine": mine, "show": show},
        sites=queries.site_names(study),
        visits=visits,
        done=confirmation_for(study, who),
        participant_counts=queries.participant_counts(study),
        **_about_study(study),
    )
