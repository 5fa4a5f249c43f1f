"""What each outcome of reading a file means for its place in the queue."""

import logging
import os
import time
from collections.abc import Iterable

from wearwatch.engine.scanning import is_reachable
from wearwatch.engine.worker import Outcome
from wearwatch.office import arrivals
from wearwatch.store.folder.paths import file_name, is_uploaded
from wearwatch.store.intake import files, queue
from wearwatch.store.intake.queue import Signature
from wearwatch.store.rows import FileRow
from wearwatch.store.study import Study
from wearwatch.text.decoding import clean

log = logging.getLogger(__name__)
LOOK_AGAIN_SECONDS = 3
SINGLE_RUN_PAUSE_SECONDS = 0.5


def _try_again_or_leave(study: Study, row: FileRow, cause: str) -> None:
    """A single run tries a few times. Then the file stays in the queue, for the service or the next run."""
    intake, attempts = study.settings.intake, row["attempts"] + 1
    if attempts < intake.attempts:
        study.update_recording(row["id"], attempts=attempts, seen_at=time.time())
        arrivals.postpone(study, row, cause, SINGLE_RUN_PAUSE_SECONDS * row["attempts"])
    else:
        study.update_recording(row["id"], attempts=0)
        arrivals.postpone(study, row, cause, queue.held_up_after_seconds(study) + 1)


def _is_inbox_away(study: Study, row: FileRow, may_go_on: bool) -> bool:
    """Whether a file only seems gone, because its share is not mounted. An empty inbox is doubted only for a while."""
    if is_uploaded(row["path"]) or is_reachable(study.inbox):
        return False
    return may_go_on or not os.path.isdir(study.inbox)


def _apply(study: Study, recording: int, signature: Signature, stage: str, outcome: Outcome, can_wait: bool) -> None:
    if not (row := arrivals.still_at(study, recording, signature, stage)):
        return
    intake = study.settings.intake
    may_go_on = can_wait and time.time() - row["seen_at"] < intake.stall_seconds
    looks_unfinished = outcome.kind == "incomplete" or (outcome.header and outcome.cause)
    if may_go_on and looks_unfinished:
        arrivals.postpone(study, row, outcome.cause, min(LOOK_AGAIN_SECONDS, intake.stall_seconds))
    elif outcome.header:
        arrivals.record_header(study, row, outcome.header)
    elif outcome.kind == "measured":
        arrivals.record_measurement(study, row, outcome.sha256, outcome.measured)
    elif outcome.signature:
        queue.notice(study, {row["path"]: outcome.signature}, intake.settle_seconds)
    elif outcome.kind == "crashed":
        log.warning("%s: %s.", file_name(row["path"]), outcome.cause)
        arrivals.record_crash(study, row, outcome.cause)
    elif outcome.kind == "gone" and can_wait and _is_inbox_away(study, row, may_go_on):
        arrivals.postpone(study, row, "the inbox is out of reach", intake.scan_seconds)
    elif outcome.kind == "gone":
        log.warning("%s was removed before it could be read.", file_name(row["path"]))
        arrivals.record_gone(study, row)
    elif can_wait and outcome.kind == "busy":
        arrivals.postpone(study, row, outcome.cause, LOOK_AGAIN_SECONDS if may_go_on else intake.scan_seconds)
    elif outcome.kind == "busy":
        _try_again_or_leave(study, row, outcome.cause)
    else:
        arrivals.record_failure(study, row, outcome.cause, is_cut_off=can_wait and outcome.kind == "incomplete")


def apply(study: Study, found: Iterable[tuple[int, Signature, Outcome]], stage: str, can_wait: bool) -> None:
    """Store these outcomes. `can_wait` is false for a single run, which cannot wait for a copy to finish."""
    with study.transaction():
        for recording, signature, outcome in found:
            _apply(study, recording, signature, stage, outcome, can_wait)
            if (row := files.find(study, recording)) and row["stage"] == "done":
                log.info("%s", clean(f"{file_name(row['path'])}: {row['status']}. {row['reason']}"))
