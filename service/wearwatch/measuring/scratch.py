"""Two passes over a recording for the price of reading and decoding it once."""

import pickle
import shutil
import tempfile
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import BinaryIO

from wearwatch.measuring.readers.base import RawReader
from wearwatch_kernels.stream import Chunk

# Over a month at 100 Hz.
MOST_BYTES = 2 << 30
LEFT_FREE_BYTES = 1 << 30


class Passes:
    """Where reading `is_dear`, the first pass leaves its chunks in a scratch file for the second.

    Only this user can open that file, and the system deletes it however the process ends. If it cannot be
    written or would grow too large, the second pass reads the recording again.
    """

    def __init__(self, reader: RawReader, is_dear: Callable[[], bool]) -> None:
        self._reader, self._is_dear = reader, is_dear
        self._unread = reader.chunks()
        self._file: BinaryIO | None = None
        self._room_bytes = self._chunks = 0

    def first(self) -> Iterator[Chunk]:
        """The chunks of the first pass, which may be left before its end."""
        for chunk in self._unread:
            try:
                self._keep(chunk)
            except OSError:
                self._drop()
            self._chunks += 1
            yield chunk

    def _keep(self, chunk: Chunk) -> None:
        if not self._chunks and self._is_dear():
            self._room_bytes = min(MOST_BYTES, shutil.disk_usage(tempfile.gettempdir()).free - LEFT_FREE_BYTES)
            self._file = tempfile.TemporaryFile(prefix="wearwatch-")  # noqa: SIM115
        if self._file and self._file.tell() + chunk.samples.nbytes > self._room_bytes:
            self._drop()
        if self._file:
            pickle.dump(chunk, self._file, protocol=5)
            self._file.flush()

    def second(self) -> Iterator[Chunk]:
        if self._file:
            self._file.seek(0)
            yield from (pickle.load(self._file) for _ in range(self._chunks))
            self._drop()
        else:
            self._unread.close()
            self._unread = self._reader.chunks()
        yield from self._unread

    def _drop(self) -> None:
        file, self._file = self._file, None
        # Closing tries once more to write what did not fit.
        with suppress(OSError):
            if file:
                file.close()

    def close(self) -> None:
        self._unread.close()
        self._drop()
