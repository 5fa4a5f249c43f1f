"""Opening a file that may be gzipped or inside a ZIP archive."""

import errno
import gzip
import os
import time
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO, cast

from wearwatch.measuring.ahead import BackgroundSha256
from wearwatch_schemas import limits
from wearwatch_schemas.errors import IncompleteFile, UnreadableFile

LONG_READ_BYTES = 1 << 18
# Below this rate, reading a file again costs more than a scratch file does.
SLOW_BYTES_PER_S = 200e6
NOTICEABLE_S = 0.05


@dataclass(frozen=True)
class Member:
    """A file inside a ZIP archive. Nothing is unpacked to disk."""

    name: str
    size_bytes: int
    open: Callable[[], BinaryIO]


class Hashed:
    """A file whose SHA-256 comes from the bytes that its reader asks for anyway. It also times those reads."""

    def __init__(self, path: Path, is_on_share: bool = False) -> None:
        self.path, self._is_on_share = path, is_on_share
        self._digest, self._hashed_bytes = BackgroundSha256(), 0
        self._read_bytes, self._waited_s = 0, 0.0

    @property
    def is_slow(self) -> bool:
        return self._is_on_share or self._waited_s > max(NOTICEABLE_S, self._read_bytes / SLOW_BYTES_PER_S)

    def read(self, file: BinaryIO, size: int) -> bytes:
        at = file.tell()
        # A long read is of the data, and whatever lies before them is hashed first. A short one is a look ahead.
        if size >= LONG_READ_BYTES and at > self._hashed_bytes:
            self._hash_until(file, at)
            file.seek(at)
        began_s, began_cpu_s = time.perf_counter(), time.thread_time()
        content = file.read(size)
        self._waited_s += time.perf_counter() - began_s - (time.thread_time() - began_cpu_s)
        self._read_bytes += len(content)
        if at <= self._hashed_bytes < at + len(content):
            self._digest.update(memoryview(content)[self._hashed_bytes - at :])
            self._hashed_bytes = at + len(content)
        return content

    def _hash_until(self, file: BinaryIO, end: int) -> None:
        file.seek(self._hashed_bytes)
        while self._hashed_bytes < end and (piece := file.read(min(LONG_READ_BYTES, end - self._hashed_bytes))):
            self._digest.update(piece)
            self._hashed_bytes += len(piece)

    def sha256(self) -> str:
        """The whole file's SHA-256. It first reads what no reader has asked for."""
        with open_stored(self.path) as file:
            self._hash_until(file, file.seek(0, os.SEEK_END))
        return self._digest.hexdigest()


Location = Path | Hashed | Member


class _Watched:
    """Remembers a failed read, which `zipfile` would report as a damaged archive."""

    def __init__(self, file: BinaryIO, hashed: Hashed | None) -> None:
        self._hashed = hashed
        self._file, self.tell, self.seekable = file, file.tell, file.seekable
        self.failure: OSError | None = None
        self._size_bytes = file.seek(0, os.SEEK_END)
        file.seek(0)

    def read(self, size: int = -1) -> bytes:
        try:
            content = self._hashed.read(self._file, size) if self._hashed else self._file.read(size)
            if len(content) != size and self.tell() < self._size_bytes:
                raise OSError(errno.EIO, "a read ended early")
        except OSError as error:
            self.failure = error
            raise
        return content

    def seek(self, offset: int, whence: int = os.SEEK_SET) -> int:
        try:
            return self._file.seek(offset, whence)
        except OSError as error:
            # A place before the start is what a damaged archive asks for.
            if error.errno != errno.EINVAL:
                self.failure = error
            raise


def path_of(location: Path | Hashed) -> Path:
    return location.path if isinstance(location, Hashed) else location


@contextmanager
def open_stored(location: Location) -> Iterator[BinaryIO]:
    """The bytes as stored. After a failed read the `OSError` is raised, whatever else was concluded from it."""
    with location.open() if isinstance(location, Member) else path_of(location).open("rb") as file:
        watched = _Watched(file, location if isinstance(location, Hashed) else None)
        try:
            yield cast(BinaryIO, watched)
        except Exception:
            if not watched.failure:
                raise
        if watched.failure:
            raise watched.failure


def is_gzip(location: Location) -> bool:
    with open_stored(location) as file:
        return file.read(2) == b"\x1f\x8b"


def is_plain_file(location: Location) -> bool:
    return not isinstance(location, Member) and not is_gzip(location)


@contextmanager
def open_bytes(location: Location) -> Iterator[BinaryIO]:
    is_packed = is_gzip(location)
    with open_stored(location) as file:
        try:
            yield cast(BinaryIO, gzip.GzipFile(fileobj=file, mode="rb")) if is_packed else file
        except EOFError as error:
            raise IncompleteFile("the gzip file is cut off; the copy did not finish") from error
        except (gzip.BadGzipFile, zlib.error) as error:
            raise UnreadableFile("the gzip file is damaged") from error


def check_packed_container(location: Location) -> None:
    """Limit the size of a packed archive or database. Those are read out of order, which packing makes slow."""
    is_over = isinstance(location, Member) and location.size_bytes > limits.MAX_GZIPPED_CONTAINER_BYTES
    if not is_over and is_gzip(location):
        with open_bytes(location) as file:
            file.seek(limits.MAX_GZIPPED_CONTAINER_BYTES)
            is_over = bool(file.read(1))
    if is_over:
        limit_mib = limits.MAX_GZIPPED_CONTAINER_BYTES >> 20
        raise UnreadableFile(f"it is packed and unpacks to over the limit of {limit_mib} MiB; unpack it first")
