"""Devices that store blocks of samples, each with its own time and at a rate that is not quite the nominal one."""

from abc import abstractmethod
from collections.abc import Iterator

from wearwatch.measuring.readers.base import Blocks, RawReader, check_unpacked
from wearwatch.measuring.readers.source import is_plain_file, open_bytes
from wearwatch_kernels.stream import Chunk
from wearwatch_schemas import limits
from wearwatch_schemas.errors import UnreadableFile

# Small enough that its samples stay in the processor's cache through all kernels.
PIECE_BYTES = 1 << 21
END_BYTES = 1 << 14


class BlockReader(RawReader):
    """A subclass finds and decodes the blocks. Putting them on whole seconds is the same for every brand."""

    SIGNATURE: bytes
    is_dear = True

    @abstractmethod
    def blocks(self) -> Iterator[Blocks]:
        """Stream the blocks, without those that cannot be trusted, which are counted in `integrity`."""

    def _chunks(self) -> Iterator[Chunk]:
        # Imported here so that reading a header does not load numba.
        from wearwatch.measuring.readers.even_seconds import EvenSeconds

        seconds = EvenSeconds(self.header, self.integrity)
        for blocks in self.blocks() if not self.header.is_empty else ():
            if chunk := seconds.update(blocks):
                yield chunk
        self.integrity.battery = seconds.battery.readings

    def _pieces(self, skipped_bytes: int) -> Iterator[tuple[bytes, bool]]:
        """The file from there on, and whether each piece is the last, which is empty."""
        with open_bytes(self.path) as file:
            total_bytes = len(file.read(skipped_bytes))
            while piece := file.read(PIECE_BYTES):
                total_bytes += len(piece)
                check_unpacked(total_bytes)
                yield piece, False
        yield b"", True

    def _ending(self) -> tuple[bytes, int] | None:
        """The file's last bytes, and its size. A packed file shows by itself that it is cut off."""
        if not is_plain_file(self.path):
            return None
        with open_bytes(self.path) as file:
            size_bytes = file.seek(0, 2)
            file.seek(max(0, size_bytes - END_BYTES))
            return file.read(END_BYTES), size_bytes


def check_stray(size_bytes: int) -> None:
    if size_bytes > limits.MAX_STRAY_BYTES:
        raise UnreadableFile(f"more than the limit of {limits.MAX_STRAY_BYTES >> 20} MiB of it is damaged or not data")
