"""What a worker runs, the same in the local pool and on Dask. It never sees the database."""

import errno
import sqlite3
import sys
from collections.abc import Callable
from contextlib import nullcontext
from functools import cache
from pathlib import Path
from typing import Literal, NamedTuple

from filelock import FileLock

from wearwatch.engine.scanning import signature
from wearwatch.measuring.passes import Measured, measure
from wearwatch.measuring.readers import open_recording
from wearwatch.measuring.readers.base import RawReader
from wearwatch.measuring.readers.source import Hashed
from wearwatch.store.folder.paths import is_on_network
from wearwatch.store.intake.queue import Job, Signature
from wearwatch_schemas.errors import IncompleteFile, UnreadableFile
from wearwatch_schemas.header import Header

COMPILING = "Compiling wearwatch's kernels. This happens once per installation and takes several seconds."
# What a disk or share reports. A damaged archive causes other errors, such as EINVAL for a seek before its start.
PASSING_ERRORS = {
    errno.EIO, errno.ESTALE, errno.ETIMEDOUT, errno.EACCES, errno.EPERM, errno.EAGAIN, errno.EBUSY, errno.ENOSPC,
    errno.EMFILE, errno.ENFILE, errno.ENOTCONN, errno.ECONNRESET, errno.ECONNABORTED, errno.EHOSTDOWN,
    errno.EHOSTUNREACH, errno.ENETDOWN, errno.ENETRESET, errno.ENETUNREACH,
}  # fmt: skip
PASSING_SQLITE_ERRORS = ("SQLITE_IOERR", "SQLITE_BUSY")


class Outcome(NamedTuple):
    kind: Literal["header", "measured", "changed", "gone", "busy", "incomplete", "unreadable", "crashed"]
    cause: str = ""
    header: Header | None = None
    sha256: str = ""
    measured: Measured | None = None
    signature: Signature | None = None


def _settled(path: Path, expected: Signature, outcome: Outcome) -> Outcome:
    """The outcome, unless the file has changed or gone while it was read."""
    try:
        found = signature(path.stat())
    except (FileNotFoundError, NotADirectoryError):
        return Outcome("gone")
    except OSError as error:
        return _failure(error)
    return outcome if found == expected else Outcome("changed", signature=found)


def _passing_cause(error: BaseException | None) -> str:
    """The disk's or share's failure behind this error, or nothing. Libraries report one as a damaged file."""
    while error:
        if isinstance(error, OSError) and error.errno in PASSING_ERRORS:
            return error.strerror or type(error).__name__
        sqlite_name = getattr(error, "sqlite_errorname", "")
        if isinstance(error, sqlite3.Error) and sqlite_name.startswith(PASSING_SQLITE_ERRORS):
            return str(error)
        error = error.__cause__ or error.__context__
    return ""


def _failure(error: Exception) -> Outcome:
    if isinstance(error, OSError):
        return Outcome("busy", f"it cannot be opened ({error.strerror or str(error) or type(error).__name__})")
    if cause := _passing_cause(error):
        return Outcome("busy", f"it cannot be opened ({cause})")
    if isinstance(error, UnreadableFile):
        return Outcome("incomplete" if isinstance(error, IncompleteFile) else "unreadable", str(error))
    return Outcome("unreadable", f"reading it met a defect in wearwatch ({type(error).__name__}); please report this")


def _confirmed(read: Callable[[], Outcome]) -> Outcome:
    """Read, and read again if the file seems damaged: a failed read can leave no trace but bad bytes."""
    outcome = read()
    return read() if outcome.kind in ("unreadable", "incomplete") else outcome


def _read_header(path: Path) -> Outcome:
    try:
        reader = open_recording(path)
        return Outcome("header", "its end is unfinished" if reader.looks_cut else "", reader.header)
    except Exception as error:
        return _failure(error)


def look_at(path: Path, expected: Signature) -> Outcome:
    """Read the header of a file that has stopped changing."""
    return _confirmed(lambda: _settled(path, expected, _read_header(path)))


@cache
def warm_up(lock_folder: Path | None, kind: type[RawReader] = RawReader) -> None:
    """Load the compiled code, or compile it and say so. The lock makes one worker compile for all."""
    from numba.core import event

    from wearwatch.measuring.rehearsal import rehearse

    class Announcer(event.Listener):  # type: ignore[misc]
        has_spoken = False

        def on_start(self, _: object) -> None:
            if not self.has_spoken:
                self.has_spoken = True
                print(COMPILING, file=sys.stderr, flush=True)

        def on_end(self, _: object) -> None:
            """Required by numba."""

    lock = FileLock(lock_folder / ".compile.lock") if lock_folder else nullcontext()
    with lock, event.install_listener("numba:compile", Announcer()):
        rehearse(kind)


def _measure(job: Job, lock_folder: Path | None) -> Outcome:
    try:
        file = Hashed(job.path, is_on_network(job.path.parent))
        # Only a file with the size of a known one is likely to be a copy, and worth hashing first.
        if job.known_sha256 and file.sha256() in job.known_sha256:
            outcome = Outcome("measured", sha256=file.sha256())
        else:
            measured = measure(file, job.settings, lambda reader: warm_up(lock_folder, type(reader)))
            outcome = Outcome("measured", sha256=measured.measurement.sha256, measured=measured)
    except MemoryError:
        outcome = Outcome("crashed", "the worker ran out of memory")
    except Exception as error:
        outcome = _failure(error)
    return _settled(job.path, job.signature, outcome)


def run_job(job: Job, lock_folder: Path | None = None) -> Outcome:
    return _confirmed(lambda: _measure(job, lock_folder))
