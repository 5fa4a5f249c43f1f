"""Counting the bytes that are read from a file, and slowing them to a network's pace. Tests use it too."""

import io
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from unittest.mock import patch


@dataclass
class Source:
    bytes_per_s: float | None = None
    read_bytes: int = 0


class _File(io.FileIO):
    source: Source

    def readinto(self, buffer: Any) -> int:
        size_bytes = super().readinto(buffer) or 0
        self.source.read_bytes += size_bytes
        if self.source.bytes_per_s:
            time.sleep(size_bytes / self.source.bytes_per_s)
        return size_bytes

    def readall(self) -> bytes:
        return io.RawIOBase.readall(self)

    def read(self, size: int | None = -1) -> bytes:
        return io.RawIOBase.read(self, -1 if size is None else size) or b""


@contextmanager
def source(within: Path, bytes_per_s: float | None = None) -> Iterator[Source]:
    """For a file or a folder's files, as this process opens them. Nothing is cached or read ahead."""
    own, open_path = Source(bytes_per_s), Path.open

    def opened(path: Path, mode: str = "r", *more: Any, **options: Any) -> Any:
        if mode != "rb" or not path.is_relative_to(within):
            return open_path(path, mode, *more, **options)
        file = _File(path)
        file.source = own
        return io.BufferedReader(file)

    with patch.object(Path, "open", opened):
        yield own
