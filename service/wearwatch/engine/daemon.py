"""The service: the pipeline, fed by watching and scanning the inbox, for as long as it runs."""

import asyncio
import logging
import os
import threading
import time
from collections.abc import Coroutine
from contextlib import suppress
from pathlib import Path
from typing import Any

import aiofiles
import aiofiles.os
import watchfiles

from wearwatch.alerts import schedule, sending
from wearwatch.engine.pipeline import Pipeline, repeat, run_until, take_lock
from wearwatch.engine.pools import LocalPool, WorkerLost
from wearwatch.engine.reception import Reception
from wearwatch.engine.redcap import RedcapLink
from wearwatch.engine.scanning import find_files, find_uploads, is_ignored
from wearwatch.engine.trial import Trial
from wearwatch.engine.worker import warm_up
from wearwatch.engine.writer import Writer
from wearwatch.office.sending import forget_unsaved, take_in
from wearwatch.store.folder import backup_schedule, series_files, settings_file
from wearwatch.store.folder.paths import UPLOADED, file_name
from wearwatch.store.intake import queue
from wearwatch.store.records import erasure
from wearwatch.store.study import Study
from wearwatch.text.decoding import clean
from wearwatch_schemas.errors import SettingsError, WearwatchError
from wearwatch_schemas.protocol import Protocol
from wearwatch_schemas.settings import Route

log = logging.getLogger(__name__)
SETTINGS_POLL_SECONDS = 0.5
HOUSEKEEPING_SECONDS = 60
# Scanning a very large or slow inbox takes at most this share of the time.
SCAN_SHARE = 0.05
MOST_NAMED = 3


def _not_read(causes: dict[str, str], where: str = "in the inbox") -> str:
    """A problem that names the first few of these files or folders, or nothing."""
    if not causes:
        return ""
    named = [f"{name}: {causes[name]}" for name in sorted(causes)[:MOST_NAMED]]
    if len(causes) > MOST_NAMED:
        named.append(f"and {len(causes) - MOST_NAMED:,} more")
    # A name need not be valid Unicode.
    listed = clean("; ".join(named).encode(errors="replace").decode())
    return f"Not everything {where} can be read; wearwatch keeps trying. {listed}."


class Daemon:
    def __init__(self, folder: Path, workers: int) -> None:
        if not (lock := take_lock(folder)):
            raise WearwatchError(f"Another wearwatch is already running on {folder}.")
        self.folder, self._lock = folder, lock
        self.writer, self._pool = Writer(folder), LocalPool(workers)
        self._pipeline = Pipeline(folder, self.writer, self._pool, can_wait=True)
        self.redcap = RedcapLink(folder, self.writer)
        self.reception = Reception(folder, self.writer)
        self._problems: dict[str, str] = {}
        self._settings_seen = ""
        self.trial: Trial | None = None

    def try_out(self, protocol: Protocol) -> Trial:
        """The trial of this protocol, begun now unless one is under way or recent."""
        if not self.trial or self.trial.protocol != protocol or self.trial.is_outdated:
            self.end_trial()
            self.trial = Trial(self.folder, protocol)
        return self.trial

    def end_trial(self) -> None:
        if self.trial:
            self.trial.stop()
        self.trial = None

    @property
    def problems(self) -> list[str]:
        """What a coordinator should know about the service itself."""
        return list(filter(None, (self.writer.problem, *self._problems.values())))

    def _report(self, topic: str, problem: str) -> None:
        if problem and problem != self._problems.get(topic):
            log.warning(problem)
        self._problems[topic] = problem

    async def run(self, until: Coroutine[Any, Any, Any]) -> None:
        """Unfinished files stay in the queue, so stopping does not wait for them."""
        try:
            await run_until(until, [self._work()])
        finally:
            self.end_trial()
            await self._pool.close()
            self.writer.close()
            self._lock.release()

    async def _work(self) -> None:
        self._report("journal", await self.writer.run(Study.choose_journal))
        await self.writer.run(queue.recover)
        await self.writer.run(forget_unsaved)
        loops = [
            repeat(self._follow_settings, SETTINGS_POLL_SECONDS),
            repeat(self._scan),
            repeat(self._scan_uploads),
            repeat(self._watch, 2),
            repeat(self._pipeline.deliver_alerts, 0.5),
            repeat(self._keep_house, HOUSEKEEPING_SECONDS),
            repeat(self._send_progress, 2),
            repeat(self._back_up_if_due, 2),
            repeat(self.redcap.run_if_due, 2),
        ]
        await run_until(self._warm_up_and_stay(), [*self._pipeline.tasks(), *loops])

    async def _warm_up_and_stay(self) -> None:
        with suppress(WorkerLost, OSError):
            await self._pool.run(600, warm_up, self.folder)
        await asyncio.Event().wait()

    async def _follow_settings(self) -> bool:
        problem = ""
        try:
            async with aiofiles.open(self.folder / settings_file.FILE_NAME, "rb") as file:
                text = settings_file.text_of(await file.read())
            # An editor may be half-way through saving, so the same text has to be seen twice.
            if text != self._settings_seen:
                self._settings_seen = text
                return False
            await self.writer.run(Study.sync_if_unchanged, text)
        except OSError as error:
            problem = f"{settings_file.FILE_NAME} cannot be read: {error.strerror}."
        except SettingsError as error:
            problem = str(error)
        self._report("settings", problem and f"{problem} The last good settings stay in force.")
        return False

    async def _notice(self, files: dict[str, queue.Signature]) -> None:
        if files:
            await self.writer.run(lambda study: queue.notice(study, files, study.settings.intake.settle_seconds))

    def _changed_files(self, unreachable: dict[str, str]) -> dict[str, queue.Signature]:
        with Study(self.folder) as study:
            known, inbox = queue.known_files(study), study.inbox
        files = find_files(inbox, inbox, self.folder, unreachable)
        return {path: found for path, found in files.items() if known.get(path) != found}

    async def _scan(self) -> bool:
        began = time.monotonic()
        inbox, scan_seconds = await self.writer.run(lambda study: (study.inbox, study.settings.intake.scan_seconds))
        unreachable: dict[str, str] = {}
        try:
            changed = await asyncio.to_thread(self._changed_files, unreachable)
        except OSError as error:
            self._report("inbox", f"The inbox {inbox} is out of reach ({error.strerror}). Results are kept.")
            await asyncio.sleep(min(2, scan_seconds))
            return True
        self._report("inbox", "")
        took_seconds = time.monotonic() - began
        await self._notice(changed)
        prefix = os.path.join(os.path.abspath(inbox), "")
        causes = {path.removeprefix(prefix): cause for path, cause in unreachable.items()}
        causes |= {file_name(path): cause for path, cause in (await self.writer.run(queue.held_up)).items()}
        self._report("unreachable", _not_read(causes))
        await asyncio.sleep(max(scan_seconds, took_seconds / SCAN_SHARE))
        return True

    def _changed_uploads(self, unreachable: dict[str, str]) -> dict[str, queue.Signature]:
        if not (files := find_uploads(self.folder, unreachable)):
            return {}
        with Study(self.folder) as study:
            known = queue.known_files(study)
        return {path: found for path, found in files.items() if known.get(path) != found}

    async def _scan_uploads(self) -> bool:
        """An upload is queued as it ends. This finds one that a crash cut off from that, whatever the inbox does."""
        began = time.monotonic()
        unreachable: dict[str, str] = {}
        try:
            if changed := await asyncio.to_thread(self._changed_uploads, unreachable):
                await self.writer.run(take_in, changed)
        except OSError as error:
            unreachable[str(self.folder / UPLOADED)] = error.strerror or type(error).__name__
        self._report("uploads", _not_read(unreachable, "that was uploaded"))
        took_seconds = time.monotonic() - began
        await asyncio.sleep(max(HOUSEKEEPING_SECONDS, took_seconds / SCAN_SHARE))
        return True

    def _hinted_files(self, changes: set[tuple[watchfiles.Change, str]], inbox: Path) -> dict[str, queue.Signature]:
        files: dict[str, queue.Signature] = {}
        for change, name in changes:
            # Windows reports a folder as modified whenever a file in it is.
            if os.path.isdir(name) and change != watchfiles.Change.added:
                continue
            with suppress(OSError, ValueError):
                if not is_ignored(Path(name), inbox, self.folder):
                    files |= find_files(Path(name), inbox, self.folder)
        return files

    async def _watch(self) -> bool:
        try:
            await self._follow_events(await self.writer.run(lambda study: study.inbox))
        except* (OSError, RuntimeError) as errors:
            # Watching fails on some shares and for some file names; scans then do the work.
            log.debug("Watching the inbox failed: %s", errors.exceptions[0])
        return False

    async def _follow_events(self, inbox: Path) -> None:
        """Ends when the inbox is moved or replaced."""
        inode = (await aiofiles.os.stat(inbox)).st_ino
        async for changes in watchfiles.awatch(
            inbox,
            watch_filter=None,
            debounce=500,
            rust_timeout=2000,
            yield_on_timeout=True,
            ignore_permission_denied=True,
        ):
            await self._notice(await asyncio.to_thread(self._hinted_files, changes, inbox))
            now_at = await self.writer.run(lambda study: study.inbox)
            if now_at != inbox or (await aiofiles.os.stat(inbox)).st_ino != inode:
                return

    def _send_one_report(self, route: Route) -> str:
        with Study(self.folder) as study:
            message = schedule.progress_message(study, route)
        return sending.send(message)

    async def _send_progress(self) -> bool:
        failures = []
        for route, day in await self.writer.run(schedule.due_routes):
            if error := await asyncio.to_thread(self._send_one_report, route):
                failures.append(f"The progress report for {route.name} could not be sent yet: {error}.")
            else:
                await self.writer.run(schedule.record_sent, route, day)
        self._report("progress", " ".join(failures))
        if failures:
            await asyncio.sleep(await self.writer.run(lambda study: study.settings.alerts.retry_seconds))
        return False

    def _back_up(self) -> None:
        try:
            with Study(self.folder) as study:
                backup_schedule.make_backup(study)
        except Exception:
            log.exception("The backup could not be made or recorded")
            time.sleep(HOUSEKEEPING_SECONDS)

    async def _back_up_if_due(self) -> bool:
        if await self.writer.run(backup_schedule.is_due):
            # Stopping the service does not wait for it. The next backup deletes what is left.
            thread = threading.Thread(target=self._back_up, daemon=True)
            thread.start()
            while thread.is_alive():
                await asyncio.sleep(0.2)
        return False

    async def _keep_house(self) -> bool:
        await self.writer.run(Study.mark_overdue)
        await self.writer.run(series_files.collect_garbage)
        # An erasure that was killed halfway is finished even if nobody runs it again.
        await self.writer.run(erasure.purge)
        return False
