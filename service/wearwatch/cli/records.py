"""Commands that change the study's records, and take changes back."""

from datetime import date
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from wearwatch.cli.common import HERE, StudyOption, catch_up, finish_erasing, open_study, say, warn
from wearwatch.office.users import user_name
from wearwatch_schemas.errors import WearwatchError

if TYPE_CHECKING:
    from wearwatch.office.import_report import ImportReport
    from wearwatch.store.study import Study

ParticipantArgument = Annotated[str, typer.Argument(help="The participant's ID.")]
RecordingArgument = Annotated[int, typer.Argument(min=1, max=10**15, help="The recording's number, as in `status ID`.")]
WhyOption = Annotated[str, typer.Option(help="The reason, for the audit trail.")]
WhoOption = Annotated[str | None, typer.Option(help="Your name; by default your user name.")]
MOST_PRINTED = 50


def _print_changes(report: "ImportReport", most: int) -> None:
    for line in report.changes[:most]:
        say(line)
    total = report.rows_added + report.rows_changed + report.rows_dropped
    more = total - len(report.changes[:most])
    if more > 0:
        say(f"And {more:,} more.")
    for line in report.problems + report.notes:
        warn(line)


def print_status(study: "Study", participant: str) -> None:
    from wearwatch.store.results import queries
    from wearwatch.text import ids

    visits = queries.visits(study, ids.key_of(participant))
    for row in visits:
        visit = f", visit {row['visit']}" if len(visits) > 1 else ""
        say(f"{row['participant']}{visit}: {row['status']}. {row['reason']}")


def import_sheet(
    kind: Annotated[Literal["roster", "diary"], typer.Argument(case_sensitive=False, help="What the file is.")],
    file: Annotated[Path, typer.Argument(help="A CSV file or an Excel workbook.")],
    study: StudyOption = HERE,
    date_order: Annotated[
        Literal["dmy", "mdy", "ymd"] | None, typer.Option(help="For dates such as 03/04/2024.")
    ] = None,
    encoding: Annotated[str | None, typer.Option(help="For a CSV file in a code page, such as cp1251.")] = None,
    replace: Annotated[
        bool, typer.Option("--replace", help="Drop these participants' earlier rows that the file does not have.")
    ] = False,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Show what would change, and store nothing.")] = False,
    column: Annotated[
        list[str] | None,
        typer.Option(
            metavar="WHAT=HEADING", help='What a column holds, as in mailed="Posted on" or none=Notes; remembered.'
        ),
    ] = None,
    date_of: Annotated[
        Literal["evening", "morning", "calendar"] | None,
        typer.Option(
            help="What a diary row's date is: that of the evening on which its night begins, of the morning on which "
            "it ends, or of the calendar day whose waking and bedtime it has."
        ),
    ] = None,
    participant: Annotated[str, typer.Option(help="Whose diary it is, if it has no column for the ID.")] = "",
) -> None:
    """Read a roster or diary as a numbered upload. What is good is kept; the exit code is 1 if any is left out."""
    from wearwatch.office import diary_rows, imports
    from wearwatch.sheets.columns import UnclearColumns, parse_choices
    from wearwatch.sheets.table import read_sheet
    from wearwatch.store.records import uploads
    from wearwatch.text.wording import named, shown

    with open_study(study) as opened:
        known, store = uploads.remembered_columns(opened, kind), imports.IMPORTERS[kind]
        try:
            owner, choices = participant or diary_rows.owner_by_name(opened, file.name), parse_choices(column or [])
            sheet = read_sheet(
                file, file.name, imports.kind_of(kind, date_of), date_order, encoding, choices, known, owner
            )
        except UnclearColumns as error:
            headings = named([shown(heading.text) for heading in error.headings], 40)
            known_columns = ", ".join(imports.KINDS[kind].vocabulary.labels)
            advice = f"Say which is which with --column WHAT=HEADING. WHAT is one of {known_columns}"
            lacks_ids = kind == "diary" and "participant" in str(error)
            whose = " If it is all one person's diary, give --participant ID." if lacks_ids else ""
            raise WearwatchError(f"{error} {advice}; the file has {headings or 'no headings'}.{whose}") from error
        apply = partial(store, sheet=sheet, who=user_name(), replace_all=replace)
        report = imports.dry_run(opened, apply) if dry_run else apply(opened)
        _print_changes(report, len(report.changes) if dry_run else MOST_PRINTED)
        say(report.summary)
        if report.upload:
            say(f"Upload {report.upload}: {report.tally} `wearwatch undo {report.upload}` takes it back.")
            catch_up(opened)
        else:
            say(f"Nothing was stored. It would be: {report.tally}")
    raise typer.Exit(int(bool(report.problems)))


def undo(
    number: Annotated[
        int | None, typer.Argument(min=1, max=10**15, help="As in `export imports`; by default the last upload.")
    ] = None,
    why: WhyOption = "",
    who: WhoOption = None,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Show what would change, and store nothing.")] = False,
    study: StudyOption = HERE,
) -> None:
    """Take back an upload of a roster or diary. Later uploads stay in force."""
    from wearwatch.office import imports

    with open_study(study) as opened:
        apply = partial(imports.undo, upload=number, who=who or user_name(), why=why)
        report = imports.dry_run(opened, apply) if dry_run else apply(opened)
        _print_changes(report, len(report.changes) if dry_run else MOST_PRINTED)
        done = "Nothing was stored. Undoing" if dry_run else f"Undid upload {report.upload},"
        say(f"{done} {report.file}: {report.tally}")
        catch_up(opened)


def _dates(window: str) -> tuple[date, date] | None:
    if window == "auto":
        return None
    try:
        first, last = map(date.fromisoformat, window.split(".."))
    except ValueError as error:
        raise WearwatchError("Write the window as 2024-05-15..2024-05-21, or as auto.") from error
    return first, last


def review(
    participant: ParticipantArgument,
    why: WhyOption,
    window: Annotated[str | None, typer.Option(metavar="FIRST..LAST", help="Set the window; auto undoes it.")] = None,
    verdict: Annotated[
        Literal["accept", "exclude", "rewear", "none"] | None, typer.Option(help="Decide; none undoes it.")
    ] = None,
    visit: Annotated[str | None, typer.Option(help="Needed if there are several.")] = None,
    recording: Annotated[
        int | None, typer.Option(min=1, max=10**15, help="With accept: count this wear, and not the one in use.")
    ] = None,
    who: WhoOption = None,
    study: StudyOption = HERE,
) -> None:
    """Set a participant's wear window, or accept, exclude or ask for a re-wear."""
    from wearwatch.office import actions

    if not window and not verdict:
        raise WearwatchError("Give --window, --verdict or both.")
    if recording and (window or verdict != "accept"):
        raise WearwatchError("--recording goes with --verdict accept alone. Set a window afterwards.")
    with open_study(study) as opened, opened.transaction():
        if window:
            if (in_use := actions.find_visit(opened, participant, visit)["recording"]) is None:
                raise WearwatchError("No file has arrived for this participant.")
            actions.set_window(opened, in_use, _dates(window), who or user_name(), why)
        if verdict:
            chosen = None if verdict == "none" else verdict
            actions.decide(opened, participant, visit, chosen, who or user_name(), why, recording=recording)
        after = actions.find_visit(opened, participant, visit)
        say(f"{after['participant']}: {after['status']}. {after['reason']}")


def assign(
    recording: RecordingArgument,
    participant: Annotated[str, typer.Argument(help='Whose it is; "" goes back to deriving that.')],
    why: WhyOption = "",
    yes: Annotated[bool, typer.Option("--yes", help="Go on even if the ID is new to the study.")] = False,
    who: WhoOption = None,
    study: StudyOption = HERE,
) -> None:
    """Say whose file this is."""
    from wearwatch.office import actions
    from wearwatch.store.intake import files
    from wearwatch_schemas.errors import Unconfirmed

    with open_study(study) as opened:
        try:
            actions.assign(opened, recording, participant, who or user_name(), why, is_confirmed=yes)
        except Unconfirmed as error:
            raise WearwatchError(f"{error} To go on, add --yes.") from error
        finish_erasing(opened)
        owner = files.get(opened, recording)["participant"]
        outcome = f"assigned to {owner}" if owner else "not matched to anyone"
        say(f"Recording {recording} is {outcome}.")
        print_status(opened, owner)


def dismiss(
    recording: RecordingArgument,
    why: WhyOption,
    undo: Annotated[bool, typer.Option("--undo", help="Let it count again.")] = False,
    who: WhoOption = None,
    study: StudyOption = HERE,
) -> None:
    """Set a test download or a stray file aside, so that it counts for nobody and raises no alert."""
    from wearwatch.office import actions

    with open_study(study) as opened:
        actions.dismiss(opened, recording, who or user_name(), why, undo=undo)
    say(f"Recording {recording} {'counts again' if undo else 'is dismissed'}.")


def withdraw(
    participant: ParticipantArgument, why: WhyOption, who: WhoOption = None, study: StudyOption = HERE
) -> None:
    """Exclude a person in every visit, present and future, and stop every request to contact them."""
    from wearwatch.office import consent

    with open_study(study) as opened:
        consent.withdraw(opened, participant, who or user_name(), why)
        print_status(opened, consent.known_name(opened, participant))


def reinstate(
    participant: ParticipantArgument, why: WhyOption, who: WhoOption = None, study: StudyOption = HERE
) -> None:
    """Lift a withdrawal. Nothing else does."""
    from wearwatch.office import consent

    with open_study(study) as opened:
        name = consent.known_name(opened, participant)
        consent.reinstate(opened, name, who or user_name(), why)
        say(f"The withdrawal of {name} is lifted.")
        print_status(opened, name)


def erase(
    participant: ParticipantArgument,
    why: Annotated[str, typer.Option(help="The reason. It is kept, so it should hold nothing personal.")],
    yes: Annotated[bool, typer.Option("--yes", help="Needed, because this cannot be undone.")] = False,
    who: WhoOption = None,
    study: StudyOption = HERE,
) -> None:
    """Withdraw a person and remove their data from the study, for good. If it is interrupted, run it again."""
    from wearwatch.office import consent
    from wearwatch.store.records import erasure

    with open_study(study) as opened:
        name, left = consent.known_name(opened, participant), consent.leftovers(opened, participant)
        if not yes:
            raise WearwatchError(f"Erasing the data of {name} cannot be undone. To go on, add --yes.")
        consent.erase(opened, name, who or user_name(), why)
        is_purged = erasure.purge(opened)
    say(f"The series, results, diary, demographics and notes of {name} are erased. A person must still delete:")
    for line in left.listed:
        say(f"- {line}")
    if not is_purged:
        raise WearwatchError("Another program is reading the study, so traces stay in its log. Run this again.")
