"""Commands that set a study up and keep it in order."""

from pathlib import Path
from typing import Annotated, Any, Literal

import typer

from wearwatch.cli.common import HERE, StudyOption, catch_up, open_study, print_table, say, warn
from wearwatch.cli.shell import expanded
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
    waking_hours: Annotated[
        bool, typer.Option("--waking-hours", help="Devices are taken off for the night, so no sleep is looked for.")
    ] = False,
    study: StudyOption = HERE,
) -> None:
    """Create a study, with a commented study.toml."""
    from wearwatch.store.study import Study

    given: dict[str, Any] = {"preset": preset, "timezone": timezone}
    if sample_rate is not None:
        given["setup"] = {"sample_rate_hz": sample_rate}
    if inbox is not None:
        given["intake"] = {"inbox": str(expanded(Path(inbox)).absolute())}
    if waking_hours:
        given["sleep"] = {"method": "none"}
    with Study.create(study, **given) as created:
        if warning := created.choose_journal():
            warn(f"Warning: {warning}")
        say(
            f"Created a study in {created.folder}. Run `wearwatch serve` there, and download devices into "
            f"{created.inbox}."
        )
        if not waking_hours:
            say('Are devices taken off for the night? Then set method = "none" under [sleep] in study.toml.')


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
        named = f" named {route}" if route else ""
        raise WearwatchError(f"study.toml has no alert route{named}; see [[alerts.routes]] there.")
    has_failed = False
    for own in routes:
        error = sending.send(messages.test_message(own, settings))
        say(f"{own.name}: not sent, because {error}." if error else f"{own.name}: sent.")
        has_failed |= bool(error)
    raise typer.Exit(int(has_failed))


def backup(target: Annotated[Path, typer.Argument(help="A new or empty folder.")], study: StudyOption = HERE) -> None:
    """Copy the study, except its inbox, also while it runs. The copy opens as a study."""
    from wearwatch.store.folder.backup import back_up

    with open_study(study) as opened:
        say(f"Backed up {counted(back_up(opened, target), 'recording')} to {target}.")


def upgrade(
    study: StudyOption = HERE,
    steps: Annotated[
        bool, typer.Option("--steps", help="Also queue the earlier raw files, to count their steps.")
    ] = False,
) -> None:
    """Bring a study of an earlier release up to date, and list whose status that changed."""
    from wearwatch.office import offers
    from wearwatch.store.results.upgrade import changes

    with open_study(study) as opened:
        catch_up(opened)
        rows = [(row["participant"], row["detail"], row["why"]) for row in changes(opened)]
        if steps:
            files = counted(offers.answer_steps(opened, True, user_name()), "raw file")
            say(f"Queued {files}. `wearwatch serve` or `wearwatch process` reads them, after any new ones.")
        elif offers.offers_steps(opened):
            say("The earlier raw files have no steps. `wearwatch upgrade --steps` has them read again.")
    if rows:
        print_table("Changed by the upgrade", ("Participant", "Change", "Why"), rows)
    else:
        say("The study is up to date, and no upgrade has changed a status.")
