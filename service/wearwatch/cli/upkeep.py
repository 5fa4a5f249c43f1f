"""Commands that set a study up and keep it in order."""

from datetime import date
from pathlib import Path
from typing import Annotated, Any, Literal

import typer

from wearwatch.cli.common import HERE, StudyOption, catch_up, open_study, say, warn
from wearwatch.office.users import user_name
from wearwatch.text.wording import counted
from wearwatch_schemas.errors import WearwatchError


def init(
    timezone: Annotated[str, typer.Option(metavar="ZONE", help="Where devices are worn, such as Europe/Berlin.")],
    preset: Annotated[
        Literal["mailed", "nako", "opach", "kora"], typer.Option(case_sensitive=False, help="The protocol.")
    ] = "mailed",
    sample_rate: Annotated[int | None, typer.Option(metavar="HZ", min=0, help="Replaces the preset's rate.")] = None,
    inbox: Annotated[str | None, typer.Option(metavar="DIR", help="A folder to watch instead of inbox/.")] = None,
    study: StudyOption = HERE,
) -> None:
    """Create a study, with a commented study.toml."""
    from wearwatch.store.study import Study

    given: dict[str, Any] = {"preset": preset, "timezone": timezone}
    given |= {} if sample_rate is None else {"setup": {"sample_rate_hz": sample_rate}}
    given |= {} if inbox is None else {"intake": {"inbox": str(Path(inbox).absolute())}}
    with Study.create(study, **given) as created:
        if warning := created.choose_journal():
            warn(f"Warning: {warning}")
        say(
            f"Created a study in {created.folder}. Run `wearwatch serve` there, and download devices into "
            f"{created.inbox}."
        )


def import_sheet(
    kind: Annotated[Literal["roster", "diary"], typer.Argument(case_sensitive=False, help="What the file is.")],
    file: Annotated[Path, typer.Argument(help="A CSV file or an Excel workbook.")],
    study: StudyOption = HERE,
    date_order: Annotated[
        Literal["dmy", "mdy", "ymd"] | None, typer.Option(help="For dates such as 03/04/2024.")
    ] = None,
    encoding: Annotated[str | None, typer.Option(help="For a CSV file in a code page, such as cp1251.")] = None,
    replace: Annotated[bool, typer.Option("--replace", help="Diary: drop these participants' earlier rows.")] = False,
) -> None:
    """Read a roster or diary. Good rows are kept; the exit code is 1 if any row was left out."""
    from wearwatch.office import imports
    from wearwatch.sheets.diary import read_diary
    from wearwatch.sheets.roster import read_roster

    with open_study(study) as opened:
        if kind == "roster":
            report = imports.import_roster(opened, read_roster(file, date_order, encoding), user_name())
        else:
            report = imports.import_diary(opened, read_diary(file, date_order, encoding), user_name(), replace)
        for line in report.problems + report.notes:
            warn(line)
        say(report.summary)
        catch_up(opened)
    raise typer.Exit(int(bool(report.problems)))


def _dates(window: str) -> tuple[date, date] | None:
    if window == "auto":
        return None
    try:
        first, last = map(date.fromisoformat, window.split(".."))
    except ValueError as error:
        raise WearwatchError("Write the window as 2024-05-15..2024-05-21, or as auto.") from error
    return first, last


def review(
    participant: Annotated[str, typer.Argument(help="The participant's ID.")],
    why: Annotated[str, typer.Option(help="The reason, for the audit trail.")],
    window: Annotated[str | None, typer.Option(metavar="FIRST..LAST", help="Set the window; auto undoes it.")] = None,
    verdict: Annotated[
        Literal["accept", "exclude", "rewear", "none"] | None, typer.Option(help="Decide; none undoes it.")
    ] = None,
    visit: Annotated[str | None, typer.Option(help="Needed if there are several.")] = None,
    who: Annotated[str | None, typer.Option(help="The reviewer; by default your user name.")] = None,
    study: StudyOption = HERE,
) -> None:
    """Set a participant's wear window, or accept, exclude or ask for a re-wear."""
    from wearwatch.office import actions

    if not window and not verdict:
        raise WearwatchError("Give --window, --verdict or both.")
    with open_study(study) as opened, opened.transaction():
        if window:
            recording = actions.find_visit(opened, participant, visit)["recording"]
            if recording is None:
                raise WearwatchError("No file has arrived for this participant.")
            actions.set_window(opened, recording, _dates(window), who or user_name(), why)
        if verdict:
            actions.decide(opened, participant, visit, None if verdict == "none" else verdict, who or user_name(), why)
        after = actions.find_visit(opened, participant, visit)
        say(f"{after['participant']}: {after['status']}. {after['reason']}")


def test_alert(
    route: Annotated[str | None, typer.Argument(help="One route's name; by default all.")] = None,
    study: StudyOption = HERE,
) -> None:
    """Send a test message to the alert routes. The exit code is 1 if any failed."""
    from wearwatch.alerts import messages, sending

    with open_study(study) as opened:
        settings = opened.settings
    routes = [own for own in settings.alerts.routes if route in (None, own.name)]
    if not routes:
        raise WearwatchError(
            f"study.toml has no alert route{f' named {route}' if route else ''}; see [[alerts.routes]] there."
        )
    title, has_failed = messages.title(settings, "Test alert"), False
    for own in routes:
        error = sending.send(messages.Message(own, title, "This is a test. Alerts from this study will arrive here."))
        say(f"{own.name}: {f'not sent, because {error}' if error else 'sent'}.")
        has_failed |= bool(error)
    raise typer.Exit(int(has_failed))


def backup(target: Annotated[Path, typer.Argument(help="A new or empty folder.")], study: StudyOption = HERE) -> None:
    """Copy the study, except its inbox, also while it runs. The copy opens as a study."""
    from wearwatch.store.backup import back_up

    with open_study(study) as opened:
        say(f"Backed up {counted(back_up(opened, target), 'recording')} to {target}.")
