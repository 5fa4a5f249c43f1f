"""Unpacking many samples at once gives those that were written, at every rate."""

import numpy as np
import pytest

from wearwatch.measuring.readers.actigraph import payloads, records
from wearwatch.simulation.gt3x_writer import sample_records


@pytest.mark.parametrize("kind", [records.PACKED_YXZ, records.INT16_XYZ, records.PACKED_XYZ])
def test_every_rate_and_the_whole_range(kind):
    limit = 1 << (15 if kind == records.INT16_XYZ else 11)
    for rate_hz in (*range(10, 70), 100, 255, 256):
        written = np.random.default_rng(rate_hz).integers(-limit, limit, (2, rate_hz, 3))
        log = sample_records(np.arange(2), written, kind)
        offsets = np.array([0, -1 - records.HEAD_BYTES, log.shape[1]]) + records.HEAD_BYTES
        data = np.frombuffer(log.tobytes(), np.uint8)
        found = payloads.unpack(data, np.full(3, kind), offsets, rate_hz, np.zeros(3, np.int16)).transpose(1, 2, 0)
        assert np.array_equal(found[::2], written) and (found[1] == written[0, -1]).all(), rate_hz
