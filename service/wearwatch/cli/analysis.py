"""Commands that give the analyst results."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from wearwatch.cli.common import HERE, StudyOption, catch_up, open_study, output_file, print_table, say, warn
from wearwatch.office.users import user_name
from wearwatch.text.wording import counted
from wearwatch_schemas.errors import WearwatchError

if TYPE_CHECKING:
    from wearwatch.store.study import Study

Format = Literal["csv", "parquet", "xlsx", "dta", "sav"]
FormatOption = Annotated[
    Format | None,
    typer.Option("--format", help="By default what the file's name ends in, or else csv. dta is Stata, and sav SPSS."),
]


def _current(folder: Path) -> "Study":
    from wearwatch.store.intake.files import count_outdated

    study = open_study(folder)
    catch_up(study)
    if number := count_outdated(study):
        warn(
            f"Warning: {counted(number, 'file')} still to be measured with the present settings; run "
            "`wearwatch process`."
        )
    return study


def export(
    table: Annotated[
        str,
        typer.Argument(
            help="participants, days, nights, waking_days, hours, day_parts, segments, profile, recordings, windows, "
            "flags, sleep_periods, nonwear, epochs, counts, temperature, mailings, matches, diary, imports, notes, "
            "audit, settings or dictionary."
        ),
    ],
    study: StudyOption = HERE,
    participant: Annotated[str | None, typer.Option(metavar="ID", help="Only this participant.")] = None,
    recording: Annotated[int | None, typer.Option(help="Only this recording, even if it is superseded.")] = None,
    epoch: Annotated[int, typer.Option(metavar="SECONDS", min=1, help="The epoch of counts.")] = 60,
    only_valid: Annotated[
        bool,
        typer.Option("--valid", help="Only the rows for an analysis: valid visits, and their valid days and nights."),
    ] = False,
    only_counted: Annotated[
        bool, typer.Option("--counted", help="Only valid visits, but with their mail days and invalid days.")
    ] = False,
    columns: Annotated[
        str, typer.Option(metavar="NAMES", help="core for the usual variables, or names such as core,mad_mg.")
    ] = "",
    typed: Annotated[bool, typer.Option("--typed", help="Give a Parquet file real dates and times.")] = False,
    format: FormatOption = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="By default standard output.")
    ] = None,
) -> None:
    """Write a table. `export dictionary` explains every column."""
    from wearwatch.exports import formats
    from wearwatch.exports.tables import check_request, open_table
    from wearwatch.office.exporting import record_export
    from wearwatch.store.results.tables import Selection

    if format and output and (ending := output.suffix.lower()[1:]) in ("dta", "sav") and ending != format:
        raise WearwatchError(f"{output.name} would not be a {format} file; leave out --format, or change the name.")
    format = format or formats.format_of(output)
    if format != "csv" and not output and sys.stdout.isatty():
        raise WearwatchError(f"Name the file to write, as in -o {table}.{format}.")
    selection = Selection(
        participant, recording, epoch, only_counted=only_counted, only_valid=only_valid, columns=columns, on_note=warn
    )
    with _current(study) as opened:
        check_request(opened, table.lower(), selection)
        record_export(opened, user_name(), table.lower(), selection.title, participant)
        with opened.snapshot():
            found = open_table(opened, table.lower(), selection)
            if output:
                with output_file(opened, output) as file:
                    formats.write(found, file, format, typed)
            else:
                formats.write(found, sys.stdout.buffer, format, typed)
                sys.stdout.buffer.flush()


def validate(
    study: StudyOption = HERE,
    format: Annotated[Format | None, typer.Option("--format", help="By default csv.")] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="DIR", help="By default validation/ in the study.")
    ] = None,
) -> None:
    """Compare non-wear methods and wear windows with the diaries, on screen and as files."""
    from wearwatch.exports import formats
    from wearwatch.reports.validation import validation_tables
    from wearwatch.store.study import VALIDATION

    with _current(study) as opened:
        if not (tables := validation_tables(opened)):
            raise WearwatchError("No recording has a diary yet; add some with `wearwatch import diary FILE`.")
        if opened.settings.simulated:
            say("Simulated data: these figures say nothing about accuracy on people.")
        folder = output or opened.folder / VALIDATION
        for table in tables:
            print_table(table.title, table.labels, table.shown_rows)
            with output_file(opened, folder / f"{table.name}.{format or 'csv'}") as file:
                formats.write(table.exportable, file, format or "csv")
    say(f"Written to {folder}.")


def report(
    study: StudyOption = HERE,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FILE", help="By default report.html or progress.html in the study."),
    ] = None,
    progress: Annotated[bool, typer.Option("--progress", help="The weekly progress report instead.")] = False,
    site: Annotated[list[str] | None, typer.Option(help="Only this site; may be repeated.")] = None,
    visit: Annotated[str, typer.Option(help="Only this visit.")] = "",
    weeks: Annotated[int, typer.Option(min=1, help="The weeks that the progress report lists one by one.")] = 12,
    tables: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Also write each table of the cohort report there, as CSV.")
    ] = None,
) -> None:
    """Write the cohort report, or the progress report, as one HTML file."""
    from wearwatch.exports import formats
    from wearwatch.office.exporting import checked_scope, record_export
    from wearwatch.reports.cohort_report import Report, cohort_report
    from wearwatch.reports.progress import render_progress
    from wearwatch.store.scope import limited

    if progress and tables:
        raise WearwatchError("--tables is for the cohort report; leave out --progress.")
    with _current(study) as opened:
        target = output or opened.folder / ("progress.html" if progress else "report.html")
        with limited(opened, scope := checked_scope(opened, site or [], visit)):
            made = Report(render_progress(opened, weeks), [], []) if progress else cohort_report(opened)
        record_export(opened, user_name(), "progress report" if progress else "cohort report", scope.title)
        with output_file(opened, target) as file:
            file.write(made.html.encode())
        if tables:
            for table in made.tables:
                with output_file(opened, tables / f"{table.name}.csv") as file:
                    formats.write(table.exportable, file, "csv")
    say(f"Written to {target}" + (f", and its tables to {tables}." if tables else "."))


def freeze(
    name: Annotated[str, typer.Argument(help="A new name, such as 2025-spring.")],
    study: StudyOption = HERE,
    release: Annotated[
        bool, typer.Option("--release", help="For an analyst: only valid rows, also as typed files, and no free text.")
    ] = False,
    delete: Annotated[
        str | None, typer.Option(metavar="REASON", help="Instead, delete this freeze, if it is older than an erasure.")
    ] = None,
) -> None:
    """Write all summary tables as they stand, with settings, methods and checksums, to freezes/NAME in the study."""
    from wearwatch.office import freezing
    from wearwatch.store.intake import queue

    with _current(study) as opened:
        if delete is not None:
            freezing.delete(opened, name, user_name(), delete)
            say(f"The freeze {name} is deleted.")
            return
        if unread := queue.unfinished(opened):
            warn(f"Warning: {counted(unread, 'file')} not read yet, and so without results in this freeze.")
        say(f"Written to {freezing.freeze(opened, name, user_name(), release)}.")


def compare(
    first: Annotated[str, typer.Argument(help="The name of the earlier freeze.")],
    second: Annotated[str, typer.Argument(help="The name of the later one.")],
    study: StudyOption = HERE,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FILE", help="Write the list, in the format that the name ends in."),
    ] = None,
) -> None:
    """Say whose results differ between two freezes, and why. Their checksums are checked first."""
    from wearwatch.exports import formats
    from wearwatch.reports import comparison

    with open_study(study) as opened:
        found = comparison.compare(opened, first, second)
        for change in found.general:
            say(f"Changed for the whole study: {change}.")
        if output:
            with output_file(opened, output) as file:
                formats.write(found.table, file, formats.format_of(output))
        elif found.differences:
            header = ("Participant", "Visit", "Before", "After", "What", "Why")
            print_table("Differences", header, (difference[:6] for difference in found.differences))
    say(f"The results of {counted(len(found.differences), 'visit')} differ.")
