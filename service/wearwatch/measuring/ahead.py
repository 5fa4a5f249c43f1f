"""Work that runs beside the kernels, so that one file can use a second core that would be idle."""

import hashlib
from collections.abc import Generator, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from typing import TypeVar

T = TypeVar("T")
# Handing fewer bytes to another thread takes longer than hashing them.
WORTH_A_THREAD_BYTES = 1 << 17


def made_ahead(items: Iterator[T]) -> Generator[T, None, None]:
    """The same items. Another thread makes the next two while one is in use, and has stopped once this is closed."""
    with ThreadPoolExecutor(1) as thread:
        coming = [thread.submit(next, items, None) for _ in range(2)]
        while (item := coming.pop(0).result()) is not None:
            coming.append(thread.submit(next, items, None))
            yield item


class BackgroundSha256:
    """Hashes one piece in another thread while the caller goes on to use it and read the next."""

    def __init__(self) -> None:
        self._digest, self._thread = hashlib.sha256(), ThreadPoolExecutor(1)
        self._pending: Future[None] | None = None

    def _wait(self) -> None:
        if self._pending:
            self._pending.result()

    def update(self, piece: bytes | memoryview) -> None:
        self._wait()
        if len(piece) < WORTH_A_THREAD_BYTES:
            self._digest.update(piece)
        else:
            self._pending = self._thread.submit(self._digest.update, piece)

    def hexdigest(self) -> str:
        self._wait()
        return self._digest.hexdigest()
