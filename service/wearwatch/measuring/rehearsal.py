"""A few simulated seconds through every compiled function, so that compiling happens in one place."""

import io
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np

from wearwatch.measuring.passes import Stopwatch, measure_raw
from wearwatch.measuring.readers import open_location
from wearwatch.measuring.readers.actigraph.log_stream import LogStream
from wearwatch.measuring.readers.actigraph.raw_csv import RawCsvReader
from wearwatch.measuring.readers.base import RawReader
from wearwatch.measuring.readers.blocks import BlockReader
from wearwatch.measuring.readers.source import Member
from wearwatch.simulation import other_brands
from wearwatch.simulation.gt3x_writer import sample_records
from wearwatch_kernels.stream import Chunk
from wearwatch_schemas.header import Header
from wearwatch_schemas.protocol import CalibrationSettings

CSV_TOP = b"""----- Data File Created By ActiGraph at 30 Hz -----
Serial Number: MOS2E00000001
Start Time 10:00:00
Start Date 2024-01-31
Epoch Period (hh:mm:ss) 00:00:00
-----
Accelerometer X,Accelerometer Y,Accelerometer Z
"""


class _Rehearsal(RawReader):
    header = Header(format="gt3x", sample_rate_hz=30, per_g=256, range_g=8)

    def _chunks(self) -> Iterator[Chunk]:
        log = sample_records(np.arange(20), np.full((20, 30, 3), 148, np.int16))
        yield LogStream(self.header).update(log.tobytes(), is_last=True)


def _rehearse_blocks() -> None:
    samples_g = np.full((600, 3), 0.577)
    for write in (other_brands.cwa, other_brands.geneactiv):
        _rehearse_file(b"".join(write(10**9, 100, samples_g)))


def _rehearse_file(content: bytes) -> None:
    reader = open_location(Member("", len(content), partial(io.BytesIO, content)))
    assert isinstance(reader, RawReader)
    measure_raw(reader, CalibrationSettings(), Stopwatch())


def rehearse(kind: type[RawReader] = RawReader) -> None:
    """Only what that kind of file needs, so that a study of `.gt3x` files does not wait for the rest."""
    if issubclass(kind, BlockReader):
        _rehearse_blocks()
    elif issubclass(kind, RawCsvReader):
        _rehearse_file(CSV_TOP + b"0.578,0.578,0.578\n" * 600)
    else:
        measure_raw(_Rehearsal(Path()), CalibrationSettings(), Stopwatch())
