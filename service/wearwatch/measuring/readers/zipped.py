"""A ZIP archive in which someone has sent one recording."""

import errno
import io
import os
from collections.abc import Callable, Generator
from functools import partial
from typing import Any, BinaryIO

from wearwatch.measuring.readers.archive import Archive
from wearwatch.measuring.readers.base import Reader, check_unpacked
from wearwatch.measuring.readers.source import Member
from wearwatch.text.decoding import clean
from wearwatch.text.wording import shown
from wearwatch_schemas import limits
from wearwatch_schemas.errors import NotARecording, UnreadableFile

PIECE_BYTES = 1 << 20
# Enough to go back through a .gt3x's directory without unpacking it from the start again.
KEPT_BYTES = 1 << 19
LITTER = {"__macosx", "thumbs.db", "ehthumbs.db", "desktop.ini", "@eadir", "icon\r"}
RECORDING_ENDS = (".gt3x", ".agdc", ".agd", ".cwa")
NAMES_SHOWN = 3


class _Unpacking(io.RawIOBase):
    """A member as a file that can seek. Seeking costs nothing until the next read."""

    def __init__(self, archive: Archive, key: str) -> None:
        self._archive, self._key, self._size_bytes = archive, key, archive.size_bytes(key)
        self._pieces: Generator[bytes, None, None] | None = None
        self._window, self._window_end, self._at = b"", 0, 0

    def readable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return True

    def seek(self, offset: int, whence: int = os.SEEK_SET) -> int:
        if (at := offset + (0, self._at, self._size_bytes)[whence]) < 0:
            raise OSError(errno.EINVAL, "a place before the start")
        self._at = at
        return at

    def readinto(self, buffer: Any) -> int:
        if self._at >= self._size_bytes:
            return 0
        if not self._pieces or self._at < self._window_end - len(self._window):
            self._pieces = self._archive.stream(self._key, PIECE_BYTES)
            self._window, self._window_end = b"", 0
        while self._at >= self._window_end:
            piece = next(self._pieces, b"")
            self._window = self._window[-KEPT_BYTES:] + piece
            self._window_end += len(piece)
            is_last = self._window_end == self._size_bytes
            if not piece or (is_last and (any(self._pieces) or self._archive.checksum_failed)):
                raise UnreadableFile("the ZIP archive is damaged: its checksum does not match")
        content = memoryview(self._window)[self._at - self._window_end :][: len(buffer)]
        buffer[: len(content)] = content
        self._at += len(content)
        return len(content)

    def close(self) -> None:
        if self._pieces:
            self._pieces.close()
        super().close()


def _open(archive: Archive, key: str) -> BinaryIO:
    return io.BufferedReader(_Unpacking(archive, key))


def _is_litter(key: str) -> bool:
    parts = [part for part in key.split("/") if part not in (".", "..")]
    return key.endswith("/") or any(part in LITTER or part.startswith((".", "~$")) for part in parts)


def _members(archive: Archive) -> list[Member]:
    names = archive.names
    keys = [key for key in names if not _is_litter(key)]
    if archive.has_twins:
        raise UnreadableFile("it is a ZIP archive with two files of one name; unpack it into the inbox")
    if len(keys) > limits.MAX_ZIPPED_FILES:
        raise UnreadableFile(
            f"it is a ZIP archive of more than the limit of {limits.MAX_ZIPPED_FILES} files; unpack it into the inbox"
        )
    check_unpacked(sum(map(archive.size_bytes, keys)))
    for key in keys:
        archive.check_readable(key)
    return [
        Member(clean(names[key])[:255], archive.size_bytes(key), partial(_open, archive, key))
        for key in keys
        if archive.size_bytes(key) or key.endswith(RECORDING_ENDS)
    ]


def only_recording(archive: Archive, open_member: Callable[[Member], Reader]) -> Reader:
    """Open the archive's one recording. Notes and diaries are passed over, but nothing that may be a second one."""
    found: list[tuple[Member, Reader | UnreadableFile]] = []
    others: list[tuple[Member, UnreadableFile]] = []
    for member in _members(archive):
        try:
            found.append((member, open_member(member)))
        except UnreadableFile as error:
            is_other = isinstance(error, NotARecording) and not member.name.lower().endswith(RECORDING_ENDS)
            (others if is_other else found).append((member, error))
        if len(found) > 1:
            names = " and ".join(shown(member.name) for member, _ in found)
            raise UnreadableFile(
                f"it is a ZIP archive that may hold several recordings, such as {names}; unpack it into the inbox"
            )
    if not found:
        causes = "; ".join(f"{shown(member.name)}: {error}" for member, error in others[:NAMES_SHOWN])
        raise NotARecording(f"it is a ZIP archive without a recording ({causes or 'it is empty'})")
    member, reader = found[0]
    if isinstance(reader, UnreadableFile):
        # The archive around it is whole, so waiting would not help.
        raise UnreadableFile(f"it is a ZIP archive that holds {shown(member.name)}, and of that file: {reader}")
    reader.header = reader.header.model_copy(update={"zipped_name": member.name})
    return reader
