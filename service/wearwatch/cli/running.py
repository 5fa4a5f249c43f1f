"""Commands that run the pipeline."""

import logging
import sys
from collections import Counter
from contextlib import nullcontext
from pathlib import Path
from typing import Annotated

import typer

from wearwatch.cli.common import (
    HERE,
    StudyOption,
    WorkersOption,
    open_study,
    print_table,
    progress,
    report_upgrade,
    say,
    warn,
)

PortOption = Annotated[int | None, typer.Option(min=0, max=65535, help="The dashboard's port; by default 8000.")]
MOST_LISTED = 200


def serve(
    study: StudyOption = HERE,
    port: PortOption = None,
    host: Annotated[
        str | None, typer.Option(help="The address to listen on; any but loopback needs accounts or a password.")
    ] = None,
    workers: WorkersOption = None,
) -> None:
    """Watch the inbox, process files, send alerts and serve the dashboard. Without a study, a page creates one."""
    from wearwatch.store.study import is_study
    from wearwatch.web.service import run_in_loop, run_service

    logging.getLogger("wearwatch").setLevel(logging.INFO)
    if is_study(study):
        open_study(study).close()
    run_in_loop(run_service(study.absolute(), host, port, workers, say))


def demo(
    study: Annotated[
        Path | None,
        typer.Option("--study", metavar="DIR", help="By default this folder if it is empty, else wearwatch-demo."),
    ] = None,
    port: PortOption = None,
    workers: WorkersOption = None,
    browser: Annotated[bool, typer.Option(help="Open the dashboard in a browser.")] = True,
) -> None:
    """Run a simulated study whose devices come back while you watch."""
    import asyncio
    import webbrowser

    from wearwatch.office.demo import MARKER, arrive, prepare
    from wearwatch.web.service import run_in_loop, run_service

    is_free = not any(HERE.iterdir()) or (HERE / MARKER).exists()
    study = study or (HERE.absolute() if is_free else Path("wearwatch-demo"))
    people = prepare(study)
    say(f"A simulated study in {study}: no real people. Delete that folder to see it from the start again.")
    with open_study(study) as opened:
        inbox = opened.inbox

    async def once_up(address: str) -> None:
        if browser and sys.stdout.isatty():
            await asyncio.to_thread(webbrowser.open, address)
        await arrive(people, inbox)

    run_in_loop(run_service(study.absolute(), None, port, workers, say, once_up))


def process(
    paths: Annotated[
        list[Path] | None, typer.Argument(help="Files or folders; by default the inbox, and files to measure again.")
    ] = None,
    study: StudyOption = HERE,
    workers: WorkersOption = None,
    scheduler: Annotated[str | None, typer.Option(metavar="ADDRESS", help="Measure on this Dask cluster.")] = None,
    wait_minutes: Annotated[float, typer.Option(min=0, help="How long that cluster may be without workers.")] = 30,
) -> None:
    """Process files once. The exit code is 1 if any failed, after the rest are done."""
    import asyncio

    from wearwatch.engine.batch import default_workers, run_batch
    from wearwatch.engine.pools import LocalPool
    from wearwatch.engine.scanning import find_files
    from wearwatch.store.folder.paths import file_name
    from wearwatch.store.intake import queue
    from wearwatch.store.intake.files import at_path
    from wearwatch.store.results import queries

    pool = LocalPool(workers or default_workers())
    with nullcontext() if scheduler else pool.first_forked(), open_study(study) as opened:
        files = {} if paths else queue.to_measure_again(opened)
        unreachable: dict[str, str] = {}
        for path in paths or [opened.inbox]:
            try:
                files |= find_files(path, opened.inbox, opened.folder, unreachable)
            except OSError as error:
                unreachable[str(path)] = error.strerror or type(error).__name__
        for name, cause in unreachable.items():
            warn(f"Error: {name} cannot be read: {cause}.")
        chosen = queue.notice(opened, files, settle_seconds=0, retry_failed=True)
        with progress("Processing") as update:
            asyncio.run(run_batch(opened.folder, chosen, workers, scheduler, update, pool, wait_minutes))
        report_upgrade(opened)
        rows = []
        for stored in sorted(files):
            row = at_path(opened, stored)
            found = (row["participant"], *queries.shown_status(row)) if row else ("", "failed", "The file was removed.")
            rows.append((file_name(stored), *found))
    counts = Counter(status for _, _, status, _ in rows)
    listed = rows if len(rows) <= MOST_LISTED else [row for row in rows if row[2] in ("failed", "waiting")]
    if listed:
        print_table("Files", ("File", "Participant", "Status", "Reason"), listed)
    say(", ".join(f"{number:,} {status}" for status, number in counts.most_common()) or "No files were found.")
    raise typer.Exit(int(bool(unreachable) or counts["failed"] + counts["waiting"] > 0))
