"""The command line. Commands import what they need when they run, so that starting is quick."""

import logging
import sqlite3
import sys
from collections.abc import Callable
from typing import Annotated

import typer

from wearwatch.cli import analysis, questions, records, redcap, running, shell, status, upkeep, users
from wearwatch.cli.common import warn
from wearwatch_schemas import __version__
from wearwatch_schemas.errors import WearwatchError

CANNOT_DO = 2

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None)
COMMANDS: dict[str, Callable[..., None]] = {
    "demo": running.demo,
    "init": upkeep.init,
    "serve": running.serve,
    "process": running.process,
    "status": status.status,
    "check": status.check,
    "import": records.import_sheet,
    "undo": records.undo,
    "review": records.review,
    "questions": questions.questions,
    "answer": questions.answer,
    "assign": records.assign,
    "dismiss": records.dismiss,
    "withdraw": records.withdraw,
    "reinstate": records.reinstate,
    "erase": records.erase,
    "export": analysis.export,
    "validate": analysis.validate,
    "report": analysis.report,
    "freeze": analysis.freeze,
    "compare": analysis.compare,
    "test-alert": upkeep.test_alert,
    "backup": upkeep.backup,
    "upgrade": upkeep.upgrade,
}
for name, command in COMMANDS.items():
    app.command(name)(shell.expanding_paths(command))
accounts = typer.Typer(no_args_is_help=True, rich_markup_mode=None, help="Manage the dashboard's accounts.")
for name, command in users.COMMANDS.items():
    accounts.command(name)(shell.expanding_paths(command))
app.add_typer(accounts, name="user")
link = typer.Typer(no_args_is_help=True, rich_markup_mode=None, help="Fetch from REDCap, as set up on the dashboard.")
for name, command in redcap.COMMANDS.items():
    link.command(name)(shell.expanding_paths(command))
app.add_typer(link, name="redcap")


def _show_version(wanted: bool) -> None:
    if wanted:
        print(f"wearwatch {__version__}")
        raise typer.Exit


@app.callback()
def _about(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Quality control and processing of accelerometer files as they come back from participants."""


def run() -> int:
    shell.prepare_streams()
    logging.basicConfig(format="%(asctime)s %(message)s", datefmt="%Y-%m-%d %H:%M:%S", level=logging.WARNING)
    try:
        try:
            app(prog_name="wearwatch", windows_expand_args=False)
        finally:
            if sys.stdout:
                sys.stdout.flush()
    except BrokenPipeError:
        # The reader, such as `head`, has what it wanted.
        return 0
    except WearwatchError as error:
        warn(f"Error: {error}")
    except sqlite3.DatabaseError as error:
        warn(f"Error: the study's database cannot be used just now ({error}). Nothing was lost.")
    except OSError as error:
        place = f"{error.filename}: " if error.filename else ""
        warn(f"Error: {place}{error.strerror or error}.")
    return CANNOT_DO
