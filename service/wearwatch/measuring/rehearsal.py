"""A few simulated seconds through every compiled function, so that compiling happens in one place."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from wearwatch.measuring.passes import Stopwatch, measure_raw
from wearwatch.measuring.readers.base import RawReader
from wearwatch.measuring.readers.log_stream import LogStream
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
