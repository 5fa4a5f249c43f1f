"""Finding the records of `log.bin`. Every size read from the file is checked first."""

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
