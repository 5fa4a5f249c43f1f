"""`.gt3x` and `.agdc` archives."""

import json
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from wearwatch.measuring.readers.actigraph.centrepoint_temperature import CALIBRATION_FILE, Temperatures, two_points
from wearwatch.measuring.readers.actigraph.factory_calibration import FactoryCalibration
from wearwatch.measuring.readers.actigraph.gt3x_header import read_header
from wearwatch.measuring.readers.archive import Archive
from wearwatch.measuring.readers.base import RawReader
from wearwatch.measuring.readers.source import Location, is_plain_file
from wearwatch_kernels.stream import Chunk
from wearwatch_schemas.errors import UnreadableFile

# Small enough that a chunk stays in the processor's cache through all kernels.
PIECE_BYTES = 1 << 21


class Gt3xReader(RawReader):
    def __init__(self, path: Location, archive: Archive, piece_bytes: int = PIECE_BYTES) -> None:
        super().__init__(path)
        self._archive, self._piece_bytes = archive, piece_bytes
        self.is_framed = "log.bin" in archive
        self._member = "log.bin" if self.is_framed else "activity.bin"
        self.is_dear = archive.is_deflated(self._member) or not is_plain_file(path)
        try:
            factory = json.loads(archive.read_small("calibration.json")) if "calibration.json" in archive else {}
            self.has_factory_calibration = not factory.get("isCalibrated", True)
            self.header = read_header(archive, self.has_factory_calibration)
            self._factory = None
            if self.has_factory_calibration and not self.header.is_empty:
                self._factory = FactoryCalibration(factory, self.header.sample_rate_hz or 0)
        except (ValueError, AttributeError, KeyError, TypeError, ArithmeticError, RecursionError) as error:
            raise UnreadableFile("its calibration.json is damaged or lacks this sample rate") from error

    def _temperature_calibration(self) -> tuple[float, float]:
        if CALIBRATION_FILE not in self._archive:
            return two_points({})
        try:
            return two_points(json.loads(self._archive.read_small(CALIBRATION_FILE)))
        except (ValueError, RecursionError, UnreadableFile):
            return np.nan, np.nan

    def _chunks(self) -> Iterator[Chunk]:
        # Imported here so that reading a header does not load numba.
        from wearwatch.measuring.readers.actigraph.log_stream import ActivityStream, LogStream

        if self.header.is_empty:
            return
        temperatures = Temperatures(self._temperature_calibration()) if self.header.has_temperature else None
        stream = LogStream(self.header, temperatures) if self.is_framed else ActivityStream(self.header)
        for piece in self._archive.stream(self._member, self._piece_bytes):
            yield self._corrected(stream.update(piece, is_last=False))
        yield self._corrected(stream.update(b"", is_last=True))
        self.integrity = stream.integrity()
        self.integrity.archive_checksum_failed = self._archive.checksum_failed

    def _corrected(self, chunk: Chunk) -> Chunk:
        if self.header.axes_rotated:
            x, y, z = chunk.samples
            return replace(chunk, samples=np.stack([y, -x, z]))
        return self._factory.apply(chunk) if self._factory else chunk
