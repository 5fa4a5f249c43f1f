"""What the commands share: the --study option, opening a study, and printing."""

import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, BinaryIO

import typer

from wearwatch.text.decoding import clean
from wearwatch.text.wording import counted
from wearwatch_schemas.errors import SettingsError, WearwatchError

if TYPE_CHECKING:
    from wearwatch.store.study import Study

StudyOption = Annotated[Path, typer.Option("--study", metavar="DIR", help="The study folder.")]
WorkersOption = Annotated[int | None, typer.Option(min=1, help="Worker processes; by default one per core, up to 8.")]
HERE = Path()
# Up to this many participants are reassessed sooner than workers would start.
REASSESSED_IN_PROCESS = 100
MOST_CHANGES_PRINTED = 50


def say(text: str) -> None:
    """Without control characters, which a file's name could use to rewrite the terminal."""
    print(clean(text), flush=True)


def warn(text: str) -> None:
    print(clean(text), file=sys.stderr, flush=True)


def print_table(title: str, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    from rich import box
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    table = Table(
        title=Text(title, "bold"), title_justify="left", box=box.SIMPLE_HEAD, pad_edge=False, min_width=len(title)
    )
    for name in header:
        table.add_column(Text(name), overflow="fold")
    for row in rows:
        table.add_row(*(Text("" if cell is None else clean(str(cell))) for cell in row))
    # In a pipe or a log, one row stays one line.
    console = Console(width=None if sys.stdout.isatty() else 1000)
    with console.capture() as captured:
        console.print(table)
    print("\n".join(line.rstrip() for line in captured.get().splitlines()))


@contextmanager
def progress(label: str) -> Iterator[Callable[[int], None]]:
    """Yields a function that takes how much is left."""
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeElapsedColumn

    columns = (label, BarColumn(), MofNCompleteColumn(), TimeElapsedColumn())
    with Progress(*columns, console=Console(stderr=True), refresh_per_second=4) as bar:
        task, total = bar.add_task(label, total=None), 0

        def update(left: int) -> None:
            nonlocal total
            total = max(total, left)
            bar.update(task, total=total, completed=total - left)

        yield update
        update(0)


def open_study(folder: Path) -> "Study":
    """With `study.toml` in force if it is valid."""
    from wearwatch.store.study import Study

    study = Study(folder)
    try:
        study.sync_settings()
    except SettingsError as error:
        warn(f"Warning: {error} The last good settings stay in force.")
    study.mark_overdue()
    finish_erasing(study)
    return study


def finish_erasing(study: "Study") -> None:
    if study.meta("purge_due"):
        from wearwatch.store.records.erasure import purge

        purge(study)


def catch_up(study: "Study") -> None:
    """Reassess whatever is out of date, so that what follows shows the settings and diaries in force."""
    from wearwatch.store.results import stale

    if (left := stale.count(study)) > REASSESSED_IN_PROCESS:
        import asyncio

        from wearwatch.engine.batch import run_batch

        with progress("Reassessing") as update:
            asyncio.run(run_batch(study.folder, [], on_progress=update))
    elif left:
        from wearwatch.office.assessing import catch_up as in_process

        in_process(study)
    report_upgrade(study)


def report_upgrade(study: "Study") -> None:
    """Once, by the first command that has brought the study up to date."""
    from wearwatch.store.results import upgrade

    if not study.meta(upgrade.UNREPORTED):
        return
    warn(f"The upgrade changed the status of {counted(upgrade.count(study), 'visit')}; `wearwatch upgrade` says why.")
    for row in upgrade.changes(study, MOST_CHANGES_PRINTED):
        warn(f"- {row['participant']}. {row['detail']}")
    with study.transaction():
        study.clear_meta(upgrade.UNREPORTED)


@contextmanager
def output_file(study: "Study", path: Path) -> Iterator[BinaryIO]:
    """The file appears whole or not at all, and never in place of an input."""
    from wearwatch.store.folder.freezes import FREEZES
    from wearwatch.store.folder.paths import UPLOADED, spelling_of
    from wearwatch.store.folder.settings_file import FILE_NAME
    from wearwatch.store.intake.files import at_path
    from wearwatch.store.study import DATABASE

    target = path.resolve()
    is_own = target in ((study.folder / DATABASE).resolve(), (study.folder / FILE_NAME).resolve())
    is_own |= any(target.is_relative_to((study.folder / name).resolve()) for name in (FREEZES, UPLOADED))
    is_input = any(at_path(study, name.as_posix()) for name in (path.absolute(), Path(spelling_of(path, study.inbox))))
    if is_own or is_input or target.is_relative_to(study.inbox.resolve()):
        raise WearwatchError(f"{path} is an input, in the inbox or part of the study; choose another place.")
    if path.exists() and not path.is_file():
        with path.open("wb") as file:
            yield file
        return
    target.parent.mkdir(parents=True, exist_ok=True)
    unfinished = target.with_name(f"{target.name}.part")
    try:
        with unfinished.open("wb") as file:
            yield file
        try:
            unfinished.replace(target)
        except PermissionError as error:
            raise WearwatchError(
                f"{path} cannot be replaced. If it is open in Excel or another program, close it and try again; "
                "otherwise it is read-only."
            ) from error
    except OSError as error:
        if error.filename != str(unfinished):
            raise
        raise WearwatchError(f"{path} cannot be written: {error.strerror}.") from error
    finally:
        with suppress(OSError):
            unfinished.unlink()
