"""A few simulated seconds through every compiled function, so that compiling happens in one place."""

import io
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np

from wearwatch.measuring.passes import Stopwatch, measure_raw
from wearwatch.measuring.readers import open_location
from wearwatch.measuring.readers.base import RawReader
from wearwatch.measuring.readers.log_stream import LogStream
from wearwatch.measuring.readers.source import Member
from wearwatch.simulation import other_brands
from wearwatch.simulation.gt3x_writer import sample_records
from wearwatch_kernels.counts import ActivityCounts
from wearwatch_kernels.stream import Chunk
from wearwatch_schemas.header import Header
from wearwatch_schemas.protocol import CalibrationSettings


class _Rehearsal(RawReader):
    header = Header(format="gt3x", sample_rate_hz=30, per_g=256, range_g=8)

    def _chunks(self) -> Iterator[Chunk]:
        log = sample_records(np.arange(20), np.full((20, 30, 3), 148, np.int16))
        yield LogStream(self.header).update(log.tobytes(), is_last=True)


def rehearse() -> None:
    measure_raw(_Rehearsal(Path()), CalibrationSettings(), Stopwatch())
    ActivityCounts().update(Chunk.from_g(0, 32, np.zeros((64, 3))))


def rehearse_blocks() -> None:
    """Apart from the rest, so that a study of ActiGraphs alone does not wait for it."""
    samples_g = np.full((600, 3), 0.577)
    for write in (other_brands.cwa, other_brands.geneactiv):
        content = b"".join(write(10**9, 100, samples_g))
        reader = open_location(Member("", len(content), partial(io.BytesIO, content)))
        assert isinstance(reader, RawReader)
        measure_raw(reader, CalibrationSettings(), Stopwatch())
