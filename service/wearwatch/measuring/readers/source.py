"""Opening a file that may be gzipped."""

import gzip
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO, cast

from wearwatch_schemas import limits
from wearwatch_schemas.errors import IncompleteFile, UnreadableFile


def is_gzip(path: Path) -> bool:
    with path.open("rb") as file:
        return file.read(2) == b"\x1f\x8b"


@contextmanager
def open_bytes(path: Path) -> Iterator[BinaryIO]:
    try:
        with gzip.open(path) if is_gzip(path) else path.open("rb") as file:
            yield cast(BinaryIO, file)
    except EOFError as error:
        raise IncompleteFile("the gzip file is cut off; the copy did not finish") from error
    except (gzip.BadGzipFile, zlib.error) as error:
        raise UnreadableFile("the gzip file is damaged") from error


def check_gzipped_container(path: Path) -> None:
    """Archives and databases are read out of order, which gzip makes slow, so their size is limited."""
    if is_gzip(path):
        with open_bytes(path) as file:
            file.seek(limits.MAX_GZIPPED_CONTAINER_BYTES)
            if file.read(1):
                limit_mib = limits.MAX_GZIPPED_CONTAINER_BYTES >> 20
                raise UnreadableFile(f"it is gzipped and unpacks to over the limit of {limit_mib} MiB; unpack it first")
