"""Receiving uploaded recordings. Each is streamed to a temporary file, which gets its name only once it is whole."""

import asyncio
import hashlib
import logging
import os
import secrets
import shutil
from collections.abc import AsyncIterator
from contextlib import suppress
from pathlib import Path

from wearwatch.engine.scanning import signature
from wearwatch.engine.upload_names import name_to_keep
from wearwatch.engine.writer import Writer
from wearwatch.office import sending
from wearwatch.office.sending import Kept, NotSaved, Received, Sender
from wearwatch.store.folder.paths import UPLOADED, openable, real_path
from wearwatch_schemas.errors import WearwatchError
from wearwatch_schemas.limits import MAX_SENT_RECORDING_BYTES

log = logging.getLogger(__name__)
# Scans pass over a name that starts with a dot.
UNFINISHED = ".unfinished"
# What an upload must leave free, so that results can still be stored.
SPARE_BYTES = 1 << 30
WRITE_BYTES = 1 << 20
# A connection can die without a sign, and its upload would keep its room for ever.
SILENCE_SECONDS = 120


class TooLarge(WearwatchError):
    """The file is over `MAX_SENT_RECORDING_BYTES`."""


class BrokenOff(WearwatchError):
    """The bytes that came are not the whole file."""

    def __init__(self, name: str) -> None:
        super().__init__(f"{name} did not arrive whole, so nothing of it was kept. Try again.")


class _Part:
    """A temporary file. Its methods block, and so run in a thread."""

    def __init__(self, folder: Path) -> None:
        folder.mkdir(parents=True, exist_ok=True)
        self.path = Path(openable(str(folder / f"{secrets.token_hex(8)}.part")))
        self.sha256 = hashlib.sha256()
        self._file = self.path.open("xb")

    def write(self, data: bytes) -> None:
        self._file.write(data)
        self.sha256.update(data)

    def finish(self) -> None:
        self._file.flush()
        os.fsync(self._file.fileno())
        self._file.close()

    def discard(self) -> None:
        """Does nothing once the file has its real name."""
        with suppress(OSError):
            self._file.close()
        with suppress(OSError):
            self.path.unlink()


async def _blocks(chunks: AsyncIterator[bytes]) -> AsyncIterator[bytes]:
    """The same bytes, in pieces that are worth a trip to a thread."""
    block = bytearray()
    while (chunk := await asyncio.wait_for(anext(chunks, None), SILENCE_SECONDS)) is not None:
        block += chunk
        if len(block) >= WRITE_BYTES:
            yield bytes(block)
            block.clear()
    yield bytes(block)


class Reception:
    """Make it while holding the study's lock: it deletes what an earlier run left unfinished."""

    def __init__(self, folder: Path, writer: Writer) -> None:
        self._folder, self._writer = folder.absolute(), writer
        self._unfinished = self._folder / UPLOADED / UNFINISHED
        # For each upload that is under way, how much more it will take of the disk.
        self._awaited_bytes: dict[object, int] = {}
        shutil.rmtree(self._unfinished, ignore_errors=True)

    def _free_bytes(self) -> int:
        """The folder for uploads may be a link to another disk."""
        uploads = self._folder / UPLOADED
        return shutil.disk_usage(uploads if uploads.is_dir() else self._folder).free

    async def check(self, given_name: str, size_bytes: int) -> str:
        """Returns the name that such a file would be kept under, or raises why it would be refused."""
        name = name_to_keep(given_name)
        if not size_bytes:
            raise WearwatchError(f"{name} is empty. Download the device again, and upload the new file.")
        if size_bytes > MAX_SENT_RECORDING_BYTES:
            raise TooLarge(
                f"{name} is over the limit of {MAX_SENT_RECORDING_BYTES >> 30} GB. Upload the device's own file "
                "rather than an export of it, or ask whoever runs wearwatch to put it in the inbox."
            )
        free_bytes = await asyncio.to_thread(self._free_bytes)
        if free_bytes - sum(self._awaited_bytes.values()) - size_bytes < SPARE_BYTES:
            log.warning("An upload of %d bytes was refused, as the study's disk has %d free.", size_bytes, free_bytes)
            raise NotSaved(name, "its disk is too full")
        return name

    async def _fill(self, part: _Part, chunks: AsyncIterator[bytes], name: str, ticket: object) -> None:
        try:
            async for block in _blocks(chunks):
                self._awaited_bytes[ticket] -= len(block)
                if self._awaited_bytes[ticket] < 0:
                    raise BrokenOff(name)
                await asyncio.to_thread(part.write, block)
        except TimeoutError as error:
            raise BrokenOff(name) from error
        if self._awaited_bytes[ticket]:
            raise BrokenOff(name)
        await asyncio.to_thread(part.finish)

    async def receive(self, given_name: str, size_bytes: int, chunks: AsyncIterator[bytes], sender: Sender) -> Kept:
        """Keep and queue the file if exactly `size_bytes` come. Otherwise nothing of it stays."""
        name = await self.check(given_name, size_bytes)
        ticket = object()
        part = None
        self._awaited_bytes[ticket] = size_bytes
        try:
            part = await asyncio.to_thread(_Part, self._unfinished)
            await self._fill(part, chunks, name, ticket)
            whole = Received(part.path, name, size_bytes, part.sha256.hexdigest())
            kept = await self._writer.run(sending.keep, whole, sender)
        except OSError as error:
            log.warning("An upload could not be saved: %s.", error)
            raise NotSaved(name, error.strerror or type(error).__name__) from error
        finally:
            del self._awaited_bytes[ticket]
            if part:
                await asyncio.to_thread(part.discard)
        # The file is safe now. If this fails, the next scan queues it.
        with suppress(OSError):
            status = await asyncio.to_thread(real_path(kept.path, self._folder).stat)
            await self._writer.run(sending.take_in, {kept.path: signature(status)})
        return kept
