"""The part of the JSON API that lists and answers questions about whose a wear is."""

from datetime import date
from typing import Any

from fastapi import APIRouter, Request
from pydantic import Field

from wearwatch.office import questions
from wearwatch.store.intake import wears
from wearwatch.web.api import DONE, Limit, Offset, Page, Signed
from wearwatch.web.context import Number, Reader, Service, Sites, Who
from wearwatch_schemas.errors import NotFound, WearwatchError

router = APIRouter(prefix="/api/questions")


class AnswerRequest(Signed):
    """Give one of `rank`, `digest`, `participant` and `nobody`."""

    rank: int | None = Field(default=None, description="Of an explanation, counted from 1.")
    digest: str = Field(default="", description="Of an explanation; safer than its rank, which a new file may change.")
    participant: str = Field(default="", description="Who wore it, where no explanation is right.")
    nobody: bool = Field(default=False, description="No participant wore it.")
    visit: str = ""
    clock_days: int = Field(default=0, description="Moves the wear's times; 365 for a clock that was a year behind.")
    cut_on: date | None = Field(default=None, description="The first day that is this participant's.")
    first_wearer: str = Field(default="", description="Whose the days before `cut_on` are.")
    confirm: bool = Field(default=False, description="Needed for an ID that the study does not know.")


@router.get("")
def open_questions(study: Reader, limit: Limit = 50, offset: Offset = 0) -> Page:
    """The open questions, each with its explanations, the likeliest first."""
    items = [question.as_json() for question in questions.open_questions(study, limit, offset)]
    return Page(items=items, total=wears.count_asked(study))


@router.get("/{recording}")
def one_question(recording: Number, study: Reader) -> dict[str, Any]:
    """The open question about the wear that this file holds."""
    if not (question := questions.question_about(study, recording)):
        raise NotFound(f"There is no open question about recording {recording}.")
    return question.as_json()


@router.post("/{recording}/answer")
async def answer(
    recording: Number, body: AnswerRequest, request: Request, daemon: Service, who: Who, scope: Sites
) -> dict[str, str]:
    """Choose an explanation by `rank` or `digest`, or say what happened with `participant` or `nobody`."""
    if [body.rank is not None, bool(body.digest), bool(body.participant.strip()), body.nobody].count(True) != 1:
        raise WearwatchError("Give one of rank, digest, participant and nobody.")
    told = body.model_dump(include={"participant", "visit", "clock_days", "cut_on", "first_wearer"})
    name = body.name(request, who)
    if body.rank is None and not body.digest:
        applied = await daemon.writer.attempt(
            questions.answer_otherwise, recording, name, body.why, is_confirmed=body.confirm, scope=scope, **told
        )
    elif any(told.values()):
        raise WearwatchError("An explanation is applied as it is. To say more, give participant instead.")
    else:
        chosen = (body.rank or 0, name, body.why, body.digest, scope)
        applied = await daemon.writer.attempt(questions.answer, recording, *chosen)
    return DONE | {"explanation": applied.text}


@router.post("/{recording}/undo")
async def undo_answer(
    recording: Number, body: Signed, request: Request, daemon: Service, who: Who, scope: Sites
) -> dict[str, str]:
    """Take an answer back, with what it corrected."""
    await daemon.writer.attempt(questions.undo_answer, recording, body.name(request, who), body.why, scope)
    return DONE
