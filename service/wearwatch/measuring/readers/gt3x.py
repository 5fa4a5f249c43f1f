"""`.gt3x` and `.agdc` archives."""

import json
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np
from pygt3x.calibration import CalibrationV2Service

from wearwatch.measuring.readers.archive import Archive
from wearwatch.measuring.readers.base import RawReader
from wearwatch.measuring.readers.gt3x_header import read_header
from wearwatch_kernels.stream import Chunk
from wearwatch_schemas.errors import UnreadableFile

# Small enough that a chunk stays in the processor's cache through all kernels.
PIECE_BYTES = 1 << 21
MATRIX_METHOD = 2


class Gt3xReader(RawReader):
    def __init__(self, path: Path, archive: Archive, piece_bytes: int = PIECE_BYTES) -> None:
        super().__init__(path)
        self._archive, self._piece_bytes = archive, piece_bytes
        try:
            factory = json.loads(archive.read_small("calibration.json")) if "calibration.json" in archive else {}
            needs_factory = not factory.get("isCalibrated", True)
            self.header = read_header(archive, needs_factory)
            self._factory = None
            if needs_factory and not self.header.is_empty:
                if factory["calibrationMethod"] != MATRIX_METHOD:
                    raise UnreadableFile("its calibration.json names a method that is not supported")
                self._factory = CalibrationV2Service(factory, self.header.sample_rate_hz)
        except (json.JSONDecodeError, UnicodeError, AttributeError, KeyError, TypeError, ArithmeticError) as error:
            raise UnreadableFile("its calibration.json is damaged or lacks this sample rate") from error

    def _chunks(self) -> Iterator[Chunk]:
        # Imported here so that reading a header does not load numba.
        from wearwatch.measuring.readers.log_stream import ActivityStream, LogStream

        if self.header.is_empty:
            return
        is_framed = "log.bin" in self._archive
        stream = LogStream(self.header) if is_framed else ActivityStream(self.header)
        for piece in self._archive.stream("log.bin" if is_framed else "activity.bin", self._piece_bytes):
            yield self._corrected(stream.update(piece, is_last=False))
        yield self._corrected(stream.update(b"", is_last=True))
        self.integrity = stream.integrity()
        self.integrity.archive_checksum_failed = self._archive.checksum_failed

    def _corrected(self, chunk: Chunk) -> Chunk:
        if self.header.axes_rotated:
            x, y, z = chunk.samples
            return replace(chunk, samples=np.stack([y, -x, z]))
        if self._factory:
            xyz_g = self._factory.calibrate_samples(chunk.samples.reshape(3, -1).T)
            try:
                in_mg = Chunk.from_g(chunk.start_s, chunk.rate_hz, xyz_g)
            except ValueError as error:
                raise UnreadableFile("its calibration.json gives impossible accelerations") from error
            return replace(in_mg, seconds=chunk.seconds, state=chunk.state)
        return chunk
