"""Opening a file that may be gzipped or inside a ZIP archive."""

import errno
import gzip
import os
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO, cast

from wearwatch_schemas import limits
from wearwatch_schemas.errors import IncompleteFile, UnreadableFile


@dataclass(frozen=True)
class Member:
    """A file inside a ZIP archive. Nothing is unpacked to disk."""

    name: str
    size_bytes: int
    open: Callable[[], BinaryIO]


Location = Path | Member


class _Watched:
    """Remembers a failed read, which `zipfile` would report as a damaged archive."""

    def __init__(self, file: BinaryIO) -> None:
        self._file, self.tell, self.seekable = file, file.tell, file.seekable
        self.failure: OSError | None = None
        self._size_bytes = file.seek(0, os.SEEK_END)
        file.seek(0)

    def read(self, size: int = -1) -> bytes:
        try:
            content = self._file.read(size)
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
            self.failure = self.failure if error.errno == errno.EINVAL else error
            raise


@contextmanager
def open_stored(location: Location) -> Iterator[BinaryIO]:
    """The bytes as stored. After a failed read the `OSError` is raised, whatever else was concluded from it."""
    with location.open() if isinstance(location, Member) else location.open("rb") as file:
        watched = _Watched(file)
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
    return isinstance(location, Path) and not is_gzip(location)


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
    """Archives and databases are read out of order, which packing makes slow, so their size is limited."""
    is_over = isinstance(location, Member) and location.size_bytes > limits.MAX_GZIPPED_CONTAINER_BYTES
    if not is_over and is_gzip(location):
        with open_bytes(location) as file:
            file.seek(limits.MAX_GZIPPED_CONTAINER_BYTES)
            is_over = bool(file.read(1))
    if is_over:
        limit_mib = limits.MAX_GZIPPED_CONTAINER_BYTES >> 20
        raise UnreadableFile(f"it is packed and unpacks to over the limit of {limit_mib} MiB; unpack it first")
