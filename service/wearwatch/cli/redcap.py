"""Commands for the link to REDCap."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from wearwatch.cli.common import HERE, MOST_CHANGES_PRINTED, StudyOption, catch_up, open_study, say, warn
from wearwatch.office.users import user_name
from wearwatch_schemas.errors import WearwatchError

if TYPE_CHECKING:
    from wearwatch.office.redcap.fetching import Fetch
    from wearwatch.store.records.redcap import Run
    from wearwatch.store.study import Study


def _fetch_for(study: "Study") -> "Fetch":
    from wearwatch.office.redcap.fetching import Fetch

    catch_up(study)
    return Fetch(lambda function, /, *args, **kwargs: function(study, *args, **kwargs))


def _report(runs: list["Run"]) -> None:
    for run in runs:
        upload = f" as upload {run['upload']}" if run["upload"] else ""
        hint = f" See it with `wearwatch redcap review {run['part']}`." if run["outcome"] == "waiting" else ""
        tell = warn if run["outcome"] == "failed" else say
        tell(f"{run['part'].capitalize()}: {run['outcome']}{upload}. {run['message']}{hint}")
    outcomes = {run["outcome"] for run in runs}
    if outcomes & {"failed", "waiting"}:
        raise typer.Exit(2 if "failed" in outcomes else 1)


def fetch(study: StudyOption = HERE) -> None:
    """Fetch from REDCap now. The exit code is 1 if something waits for a person, and 2 if the fetch failed."""
    with open_study(study) as opened:
        _report(_fetch_for(opened).run())


def review(
    part: Annotated[Literal["roster", "diary", "statuses"], typer.Argument(help="What to look at.")],
    accept: Annotated[str, typer.Option(metavar="CODE", help="Accept the review that ended with this code.")] = "",
    study: StudyOption = HERE,
) -> None:
    """Show what a fetch from REDCap would change and its warnings, or accept that."""
    from wearwatch.office.redcap.review import Overtaken
    from wearwatch.office.redcap.uploading import Choice

    with open_study(study) as opened:
        if accept:
            try:
                return _report(_fetch_for(opened).accept(part, Choice(), accept, user_name()))
            except Overtaken:
                raise WearwatchError("That is not what the fetch would do now. Review it again.") from None
        found = _fetch_for(opened).review(part, Choice(), user_name())
    for line in (*found.report.changes[:MOST_CHANGES_PRINTED], found.report.tally, *found.report.remarks):
        say(line)
    for concern in (*found.concerns, *(question.text for question in found.report.questions)):
        say(f"Warning: {concern}")
    if found.report.questions:
        return say("Answer the questions about sites and visits on the dashboard's page REDCap.")
    return say(f"Nothing is stored yet. To accept it: wearwatch redcap review {part} --accept {found.digest}")


COMMANDS: dict[str, Callable[..., None]] = {"fetch": fetch, "review": review}
