"""Commands that list and answer the questions about whose a wear is."""

import json
from datetime import datetime
from typing import Annotated

import typer

from wearwatch.cli.common import HERE, StudyOption, catch_up, finish_erasing, open_study, say
from wearwatch.cli.records import RecordingArgument, WhoOption, WhyOption, print_status
from wearwatch.cli.status import JsonOption
from wearwatch.office.users import user_name
from wearwatch_schemas.errors import Unconfirmed, WearwatchError


def questions(study: StudyOption = HERE, as_json: JsonOption = False) -> None:
    """List the recordings that do not agree with the roster, each with its likeliest explanations."""
    from wearwatch.office.questions import open_questions

    with open_study(study) as opened:
        catch_up(opened)
        found = open_questions(opened)
    if as_json:
        print(json.dumps([question.as_json() for question in found], indent=2))
        return
    for question in found:
        say(f"Recording {question.recording}, {question.file}. {question.clues}")
        for rank, explanation in enumerate(question.explanations, 1):
            print(end="  ")
            say(f"{rank}. {explanation.text}")
        print()
    if found:
        say(f"To choose the first explanation of the first question: wearwatch answer {found[0].recording} 1")
    else:
        say("There is no open question.")


def answer(
    recording: RecordingArgument,
    rank: Annotated[int | None, typer.Argument(help="The number of the right explanation, as in `questions`.")] = None,
    participant: Annotated[str, typer.Option(help="Who wore it, if no explanation is right.")] = "",
    visit: Annotated[str, typer.Option(help="With --participant: for which visit.")] = "",
    clock_days: Annotated[
        int, typer.Option(help="With --participant: move its times; 365 if the clock was a year behind.")
    ] = 0,
    cut: Annotated[
        datetime | None,
        typer.Option(formats=["%Y-%m-%d"], metavar="DATE", help="With --participant: their first day in it."),
    ] = None,
    first_wearer: Annotated[str, typer.Option(help="With --cut: whose the days before it are.")] = "",
    nobody: Annotated[bool, typer.Option("--nobody", help="No participant wore it, so it is set aside.")] = False,
    undo: Annotated[bool, typer.Option("--undo", help="Take the answer back, with what it corrected.")] = False,
    why: WhyOption = "",
    yes: Annotated[bool, typer.Option("--yes", help="Go on even if the ID is new to the study.")] = False,
    who: WhoOption = None,
    study: StudyOption = HERE,
) -> None:
    """Answer a question about a recording, and correct the records to match."""
    from wearwatch.office import questions

    if [rank is not None, bool(participant.strip()), nobody, undo].count(True) != 1:
        raise WearwatchError("Give one of these: an explanation's number, --participant, --nobody or --undo.")
    if not participant and (visit or clock_days or cut or first_wearer):
        raise WearwatchError("--visit, --clock-days, --cut and --first-wearer go with --participant.")
    who = who or user_name()
    with open_study(study) as opened:
        catch_up(opened)
        if undo:
            questions.undo_answer(opened, recording, who, why)
            catch_up(opened)
            say(f"The answer about recording {recording} is taken back.")
            return
        try:
            if rank is not None:
                applied = questions.answer(opened, recording, rank, who, why)
            else:
                told = (participant, visit, clock_days, cut and cut.date(), first_wearer)
                applied = questions.answer_otherwise(opened, recording, who, why, *told, is_confirmed=yes)
        except Unconfirmed as error:
            raise WearwatchError(f"{error} To go on, add --yes.") from error
        finish_erasing(opened)
        catch_up(opened)
        say(f"{applied.text} `wearwatch answer {recording} --undo` takes this back.")
        for person in dict.fromkeys(fix.participant for fix in applied.corrections if fix.participant):
            print_status(opened, person)
