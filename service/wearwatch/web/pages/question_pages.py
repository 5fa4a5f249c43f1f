"""The questions about whose a wear is: their list, one question, and its answer."""

from typing import Annotated, Any

from fastapi import APIRouter, Form, Request
from fastapi.responses import HTMLResponse, Response

from wearwatch.office import questions, wear_marks
from wearwatch.office.books import StoredBooks
from wearwatch.store.folder.paths import file_name
from wearwatch.store.intake import wears
from wearwatch.store.records import audit
from wearwatch.store.results import queries
from wearwatch.web.context import (
    PAGE_ROWS,
    Day,
    Number,
    PageNumber,
    Reader,
    Service,
    Sites,
    Text,
    Who,
    fresh_page,
    go,
    offset_of,
    onward,
    page,
)
from wearwatch.web.pages import time_line
from wearwatch_schemas.errors import Unconfirmed, WearwatchError

router = APIRouter(default_response_class=HTMLResponse)
LAST_ANSWERS = 20


@router.get("/questions")
def list_questions(request: Request, study: Reader, number: PageNumber = 1) -> Response:
    found = questions.open_questions(study, PAGE_ROWS, offset_of(number))
    values = {"rows": found, "total": wears.count_asked(study), "answers": wears.last_answered(study, LAST_ANSWERS)}
    return page(request, study, "questions.html", number=number, query={}, **values)


@router.get("/questions/{recording}")
def show_question(recording: Number, request: Request, study: Reader) -> Response:
    """The question while it is open, and afterwards its answer."""
    question, answered = questions.question_about(study, recording), questions.answered_file(study, recording)
    row, books = wear_marks.row_of(study, question.recording if question else recording), StoredBooks(study)
    wear = books.wear_in(row) if row["names"] and not row["is_erased"] else None
    events = time_line.events_around(wear, question, books) if wear and question else []
    parts = wears.parts_of(study, answered["id"] if answered else 0)
    people = dict.fromkeys(own["key"] for own in (*parts, row))
    return page(
        request,
        study,
        "question.html",
        file=row,
        name=file_name(row["path"]),
        wear=wear,
        question=question,
        events=events,
        chart=time_line.chart(events) if events else None,
        visit_names=books.visits(),
        answer=answered and audit.last_about(study, answered["id"], "answer"),
        visits=[] if question else [visit for key in people for visit in queries.visits(study, key)],
        following=next(iter(questions.open_questions(study, 1)), None),
    )


@router.post("/questions/{recording}/answer")
async def answer(
    recording: Number, request: Request, daemon: Service, who: Who, scope: Sites, seen: Text, why: Text = ""
) -> Response:
    await daemon.writer.attempt(questions.answer, recording, 0, who, why, seen, scope)
    return onward(request, f"/questions/{recording}")


@router.post("/questions/{recording}/otherwise")
async def answer_otherwise(
    recording: Number,
    request: Request,
    daemon: Service,
    who: Who,
    scope: Sites,
    why: Text = "",
    participant: Text = "",
    visit: Text = "",
    began: Day = None,
    cut_on: Day = None,
    first_wearer: Text = "",
    nobody: Annotated[bool, Form()] = False,
    confirm: Annotated[bool, Form()] = False,
) -> Response:
    if not (nobody or participant.strip()):
        raise WearwatchError("Give the ID of the participant who wore it.")
    told: dict[str, Any] = {"participant": participant, "visit": visit, "began": began}
    told |= {"cut_on": cut_on, "first_wearer": first_wearer}
    try:
        await daemon.writer.attempt(
            questions.answer_otherwise, recording, who, why, is_confirmed=confirm, scope=scope, **{} if nobody else told
        )
    except Unconfirmed as doubt:
        fields = {name: value or "" for name, value in told.items()} | {"why": why}
        return fresh_page(request, "confirm_answer.html", 409, question=str(doubt), recording=recording, fields=fields)
    return go(f"/questions/{recording}")


@router.post("/questions/{recording}/undo")
async def undo(recording: Number, daemon: Service, who: Who, scope: Sites, why: Text = "") -> Response:
    reopened = await daemon.writer.attempt(questions.undo_answer, recording, who, why, scope)
    return go(f"/questions/{reopened}")
