"""Commands that give the analyst results."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from wearwatch.cli.common import HERE, StudyOption, catch_up, open_study, output_file, print_table, say, warn
from wearwatch.text.wording import counted
from wearwatch_schemas.errors import WearwatchError

if TYPE_CHECKING:
    from wearwatch.store.study import Study

FormatOption = Annotated[
    Literal["csv", "parquet", "xlsx"] | None,
    typer.Option("--format", help="By default csv, or what the file's name ends in."),
]


def _current(folder: Path) -> "Study":
    from wearwatch.store.files import count_outdated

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
            help="participants, recordings, flags, days, segments, profile, epochs, counts, nonwear, "
            "mailings, diary, imports, audit, settings or dictionary."
        ),
    ],
    study: StudyOption = HERE,
    participant: Annotated[str | None, typer.Option(metavar="ID", help="Only this participant.")] = None,
    recording: Annotated[int | None, typer.Option(help="Only this recording, even if it is superseded.")] = None,
    epoch: Annotated[int, typer.Option(metavar="SECONDS", min=1, help="The epoch of counts.")] = 60,
    only_counted: Annotated[
        bool, typer.Option("--counted", help="Only the rows of valid participants' recordings in use.")
    ] = False,
    format: FormatOption = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="By default standard output.")
    ] = None,
) -> None:
    """Write a table. `export dictionary` explains every column."""
    from wearwatch.exports import formats
    from wearwatch.exports.tables import open_table
    from wearwatch.store.tables import Selection

    by_suffix: dict[str, formats.Format] = {".parquet": "parquet", ".xlsx": "xlsx"}
    format = format or by_suffix.get(output.suffix.lower() if output else "", "csv")
    if format != "csv" and not output and sys.stdout.isatty():
        raise WearwatchError(f"Name the file to write, as in -o {table}.{format}.")
    with _current(study) as opened, opened.snapshot():
        found = open_table(
            opened, table.lower(), Selection(participant, recording, epoch, only_counted=only_counted, on_note=warn)
        )
        if output:
            with output_file(opened, output) as file:
                formats.write(found, file, format)
        else:
            formats.write(found, sys.stdout.buffer, format)
            sys.stdout.buffer.flush()


def validate(
    study: StudyOption = HERE,
    format: FormatOption = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="DIR", help="By default validation/ in the study.")
    ] = None,
) -> None:
    """Compare non-wear methods and wear windows with the diaries, on screen and as files."""
    from wearwatch.exports import formats
    from wearwatch.reports.validation import validation_tables

    with _current(study) as opened:
        if not (tables := validation_tables(opened)):
            raise WearwatchError("No recording has a diary yet; add some with `wearwatch import diary FILE`.")
        if opened.settings.simulated:
            say("Simulated data: these figures say nothing about accuracy on people.")
        folder = output or opened.folder / "validation"
        for table in tables:
            print_table(table.title, table.labels, table.shown_rows)
            with output_file(opened, folder / f"{table.name}.{format or 'csv'}") as file:
                formats.write(table.exportable, file, format or "csv")
    say(f"Written to {folder}.")


def report(
    study: StudyOption = HERE,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="By default report.html in the study.")
    ] = None,
) -> None:
    """Write the cohort report as one HTML file."""
    from wearwatch.reports.cohort_report import render_report

    with _current(study) as opened:
        target = output or opened.folder / "report.html"
        with output_file(opened, target) as file:
            file.write(render_report(opened).encode())
    say(f"Written to {target}.")
