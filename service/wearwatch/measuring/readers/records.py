"""Finding and unpacking the records of `log.bin`. Every size read from the file is checked first."""

import numpy as np

from wearwatch_kernels.compiled import compiled
from wearwatch_kernels.stream import Array

SEPARATOR = 0x1E
HEAD_BYTES = 8
SMALLEST_RECORD_BYTES = HEAD_BYTES + 1
PACKED_YXZ, INT16_XYZ, PACKED_XYZ = 0, 26, 27
# Columns of the table of records. STRAY is the non-zero bytes skipped just before the record.
KIND, TIME, OFFSET, SIZE, STRAY = range(5)
# Fields of the framer's state.
PENDING_STRAY, TOTAL_STRAY, LAST_TIME = range(3)
PLAUSIBLE_STEP_S = 7 * 86400
GOOD, BAD, CUT = 0, 1, 2
JOINED_ROWS = 16


@compiled
def _judge(data: Array, at: int) -> int:
    if data[at] != SEPARATOR:
        return BAD
    if at + HEAD_BYTES >= len(data):
        return CUT
    end = at + SMALLEST_RECORD_BYTES + data[at + 6] + 256 * np.int64(data[at + 7])
    if end > len(data):
        return CUT
    check = np.uint8(0)
    for i in range(np.uint64(at), np.uint64(end)):
        check = np.uint8(check ^ data[i])
    return GOOD if check == 0xFF else BAD


@compiled
def frame(data: Array, is_last: bool, state: Array, table: Array) -> tuple[int, int]:
    """Fill `table` with the good records in `data`; return their number and the bytes used."""
    at = count = 0
    while at < len(data):
        verdict = _judge(data, at)
        if verdict == GOOD:
            size = data[at + 6] + 256 * np.int64(data[at + 7])
            time = np.int64(0)
            for i in range(4):
                time |= np.int64(data[at + 2 + i]) << (8 * i)
            end = at + SMALLEST_RECORD_BYTES + size
            # One in 256 false starts passes the checksum, so after damage a record needs a second witness.
            if state[PENDING_STRAY] and abs(time - state[LAST_TIME]) > PLAUSIBLE_STEP_S:
                verdict = _judge(data, end) if end < len(data) else CUT
            if verdict == GOOD:
                table[count, KIND], table[count, TIME] = data[at + 1], time
                table[count, OFFSET], table[count, SIZE] = at + HEAD_BYTES, size
                table[count, STRAY] = state[PENDING_STRAY]
                state[PENDING_STRAY], state[LAST_TIME] = 0, time
                at, count = end, count + 1
                continue
        if verdict == CUT and not is_last:
            break
        # Devices pad with zeros, which is not damage.
        state[PENDING_STRAY] += data[at] != 0
        # A false start costs a checksum over its claimed size, so it counts for more towards the limit.
        is_false_start = data[at] == SEPARATOR and at + HEAD_BYTES < len(data)
        state[TOTAL_STRAY] += 1 + (np.int64(data[at + 7]) if is_false_start else 0)
        at += 1
    return count, at


@compiled
def _unpack_12_bit(payload: Array, values: Array) -> None:
    # Storing two values as one 32-bit word spares SIMD a shuffle.
    words = values.view(np.uint32)
    for i in range(len(payload) // 3):
        a, b, c = np.uint32(payload[3 * i]), np.uint32(payload[3 * i + 1]), np.uint32(payload[3 * i + 2])
        first = np.uint16(np.int16(np.uint16(a << 8 | b)) >> 4)
        second = np.uint16(np.int16(np.uint16(b << 12 | c << 4)) >> 4)
        words[i] = np.uint32(first) | np.uint32(second) << 16


@compiled
def _separate_axes(values: Array, first: Array, second: Array, third: Array) -> None:
    for i in range(len(first)):
        first[i], second[i], third[i] = values[3 * i], values[3 * i + 1], values[3 * i + 2]


@compiled
def _copy(source: Array, target: Array) -> None:
    for i in range(len(source)):
        target[i] = source[i]


@compiled
def _unpack(data: Array, kinds: Array, offsets: Array, last: Array, joined: Array, values: Array, out: Array) -> None:
    rate, flat = out.shape[2], out.reshape(3, out.size // 3)
    # Payloads are joined so that SIMD has long loops; at an odd rate each ends in half a byte and cannot be.
    row, most_rows = 0, 1 if rate % 2 else JOINED_ROWS
    while row < len(offsets):
        if offsets[row] < 0:
            for axis in range(3):
                for i in range(rate):
                    out[axis, row, i] = last[axis]
            row += 1
            continue
        first, kind, used = row, kinds[row], 0
        size = 6 * rate if kind == INT16_XYZ else (9 * rate + 1) // 2
        target = values.view(np.uint8) if kind == INT16_XYZ else joined
        while row < min(len(offsets), first + most_rows) and offsets[row] >= 0 and kinds[row] == kind:
            _copy(data[offsets[row] : offsets[row] + size], target[used:])
            row, used = row + 1, used + size
        if kind != INT16_XYZ:
            _unpack_12_bit(joined[: used + 2], values)
        x, start, end = 1 if kind == PACKED_YXZ else 0, first * rate, row * rate
        _separate_axes(values, flat[x, start:end], flat[1 - x, start:end], flat[2, start:end])
        for axis in range(3):
            last[axis] = out[axis, row - 1, rate - 1]


def unpack(data: Array, kinds: Array, offsets: Array, rate_hz: int, last: Array) -> Array:
    """One row of samples per payload offset. Where that is -1, the row holds `last`, which is kept current."""
    samples = np.empty((3, len(offsets), rate_hz), np.int16)
    joined, values = (np.empty(5 * rate_hz * JOINED_ROWS, np.uint8), np.empty(3 * rate_hz * JOINED_ROWS, np.int16))
    _unpack(data, kinds.copy(), offsets.copy(), last, joined, values, samples)
    return samples
