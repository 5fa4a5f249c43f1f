"""Writing `.gt3x` archives."""

import struct
import zipfile
from collections.abc import Iterable, Mapping
from functools import reduce
from operator import xor
from pathlib import Path

import numpy as np

from wearwatch_kernels.stream import Array

PACKED_YXZ, BATTERY, EVENT, PARAMETERS, INT16_XYZ = 0, 2, 3, 21, 26
# .NET counts ticks from the year 1.
SECONDS_BEFORE_1970, TICKS_PER_SECOND = 719_162 * 86400, 10_000_000


def record(kind: int, time_s: int, payload: bytes) -> bytes:
    content = struct.pack("<BBIH", 0x1E, kind, time_s, len(payload)) + payload
    return content + bytes([reduce(xor, content, 0xFF)])


def parameter_record(time_s: int, values: Mapping[tuple[int, int], int]) -> bytes:
    return record(PARAMETERS, time_s, b"".join(struct.pack("<HHI", *key, value) for key, value in values.items()))


def _payloads(samples: Array, kind: int) -> Array:
    if kind == INT16_XYZ:
        return samples.astype("<i2").reshape(len(samples), -1).view(np.uint8)
    values = (samples[..., [1, 0, 2]] if kind == PACKED_YXZ else samples).astype(">i2").reshape(len(samples), -1, 1)
    bits = np.unpackbits(np.ascontiguousarray(values).view(np.uint8), axis=2)[..., 4:]
    return np.packbits(bits.reshape(len(samples), -1), axis=1)


def sample_records(times_s: Array, samples: Array, kind: int = PACKED_YXZ) -> Array:
    """One row of bytes per time. `samples` is (seconds, rate, 3), and is repeated if it has fewer seconds."""
    payloads = _payloads(samples, kind)
    head = np.frombuffer(struct.pack("<BBIH", 0x1E, kind, 0, payloads.shape[1]), np.uint8)
    loop = np.hstack([np.tile(head, (len(payloads), 1)), payloads, np.full((len(payloads), 1), 0xFF, np.uint8)])
    loop[:, -1] = np.bitwise_xor.reduce(loop, axis=1)
    rows = loop[np.arange(len(times_s)) % len(loop)]
    rows[:, 2:6] = stamps = np.asarray(times_s, "<u4").view(np.uint8).reshape(-1, 4)
    rows[:, -1] ^= np.bitwise_xor.reduce(stamps, axis=1)
    return rows


def ticks(clock_s: int | None) -> int:
    return 0 if clock_s is None else (SECONDS_BEFORE_1970 + clock_s) * TICKS_PER_SECOND


def write_archive(path: Path, info: Mapping[str, object], log: Iterable[bytes], deflate: bool = True) -> None:
    compression = zipfile.ZIP_DEFLATED if deflate else zipfile.ZIP_STORED
    with zipfile.ZipFile(path, "w", compression, compresslevel=1) as archive:
        with archive.open("log.bin", "w", force_zip64=True) as member:
            for piece in log:
                member.write(piece)
        with archive.open("info.txt", "w") as member:
            member.write("".join(f"{key}: {value}\r\n" for key, value in info.items()).encode())
