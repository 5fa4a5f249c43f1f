"""Streaming the members of a ZIP archive.

`zipfile` finds the members, but they are read here: it would discard a whole week for one bad byte,
where the records' own checksums can save the rest, and it inflates at a third of ISA-L's speed.
"""

import struct
import zipfile
from collections.abc import Generator, Iterator
from typing import BinaryIO

from isal import isal_zlib

from wearwatch.measuring.readers.base import check_unpacked
from wearwatch.measuring.readers.source import Location, open_bytes
from wearwatch_schemas import limits
from wearwatch_schemas.errors import IncompleteFile, UnreadableFile

LOCAL_HEADER = struct.Struct("<4s22xHH")
END_RECORD = struct.Struct("<4s8xI6x")
LARGEST_DIRECTORY_BYTES = limits.MAX_ARCHIVE_MEMBERS * 300
CUT_OFF = "the archive is cut off or damaged at its end; the copy or download did not finish"


class Archive:
    def __init__(self, path: Location) -> None:
        self._path = path
        self.checksum_failed = False
        with open_bytes(path) as file:
            _check_directory_size(file)
            try:
                members = zipfile.ZipFile(file).infolist()
            except (zipfile.BadZipFile, ValueError, NotImplementedError, struct.error, OSError) as error:
                raise IncompleteFile(CUT_OFF) from error
        self._members = {member.filename.lower().replace("\\", "/"): member for member in members}
        self.has_twins = len(self._members) < len(members)

    @property
    def names(self) -> dict[str, str]:
        """Each member's key, which is its path in lower case, and its own name without folders."""
        return {key: member.filename.replace("\\", "/").rpartition("/")[2] for key, member in self._members.items()}

    def __contains__(self, name: str) -> bool:
        return name in self._members

    def size_bytes(self, name: str) -> int:
        return self._members[name].file_size

    def is_deflated(self, name: str) -> bool:
        return name in self and self._members[name].compress_type == zipfile.ZIP_DEFLATED

    def read_small(self, name: str) -> bytes:
        if self.size_bytes(name) > limits.MAX_HEADER_BYTES:
            raise UnreadableFile(f"its {name} is over the limit of {limits.MAX_HEADER_BYTES >> 20} MiB for a header")
        content = b"".join(self.stream(name, limits.MAX_HEADER_BYTES))
        if self.checksum_failed:
            raise UnreadableFile(f"its {name} is damaged")
        return content

    def check_readable(self, name: str) -> None:
        member = self._members[name]
        check_unpacked(member.file_size)
        if member.flag_bits & 1:
            raise UnreadableFile("the archive is protected by a password; unpack it into the inbox")
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise UnreadableFile("the archive has an unusual compression; unpack it, or pack it as an ordinary ZIP")

    def stream(self, name: str, piece_bytes: int) -> Generator[bytes, None, None]:
        """Yield a member in pieces of at most `piece_bytes`; at its end, set `checksum_failed`."""
        self.check_readable(name)
        member = self._members[name]
        checksum = size_bytes = 0
        with open_bytes(self._path) as file:
            pieces = _packed(file, member, piece_bytes)
            if member.compress_type == zipfile.ZIP_DEFLATED:
                pieces = _inflated(pieces, name, piece_bytes)
            for piece in pieces:
                size_bytes += len(piece)
                if size_bytes > member.file_size:
                    raise UnreadableFile(f"its {name} is larger than the archive declares")
                checksum = isal_zlib.crc32(piece, checksum)
                yield piece
        self.checksum_failed = checksum != member.CRC


def _check_directory_size(file: BinaryIO) -> None:
    """zipfile would load a directory of any size into memory."""
    file.seek(max(0, file.seek(0, 2) - (1 << 16) - 200))
    tail = file.read()
    sizes = []
    if 0 <= (at := tail.rfind(b"PK\x05\x06")) <= len(tail) - END_RECORD.size:
        sizes = [END_RECORD.unpack_from(tail, at)[1]]
        if tail[at - 76 : at - 72] == b"PK\x06\x06":
            sizes = [int.from_bytes(tail[at - 36 : at - 28], "little")]
    if any(size > LARGEST_DIRECTORY_BYTES for size in sizes):
        raise UnreadableFile("it is an archive of very many files, not an ActiGraph recording")


def _packed(file: BinaryIO, member: zipfile.ZipInfo, piece_bytes: int) -> Iterator[bytes]:
    start = b""
    if 0 <= member.header_offset < limits.MAX_UNPACKED_BYTES:
        file.seek(member.header_offset)
        start = file.read(LOCAL_HEADER.size)
    if len(start) < LOCAL_HEADER.size or not start.startswith(b"PK\x03\x04"):
        raise IncompleteFile(f"the archive is damaged: its {member.filename} is not where it should be")
    _, name_bytes, extra_bytes = LOCAL_HEADER.unpack(start)
    file.seek(name_bytes + extra_bytes, 1)
    left_bytes = member.compress_size
    while left_bytes > 0:
        if not (piece := file.read(min(piece_bytes, left_bytes))):
            raise IncompleteFile(CUT_OFF)
        left_bytes -= len(piece)
        yield piece


def _inflated(pieces: Iterator[bytes], name: str, piece_bytes: int) -> Iterator[bytes]:
    inflater = isal_zlib.decompressobj(-15)
    try:
        for packed in pieces:
            while not inflater.eof and (piece := inflater.decompress(packed, piece_bytes)):
                yield piece
                packed = inflater.unconsumed_tail
    except isal_zlib.error as error:  # type: ignore[misc]
        raise UnreadableFile(f"the archive is damaged: its {name} cannot be unpacked") from error
