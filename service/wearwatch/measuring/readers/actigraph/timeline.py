"""Putting the records of `log.bin` on one timeline: gaps, repeated seconds and clock jumps."""

import numpy as np

from wearwatch.measuring.readers.actigraph.records import (
    INT16_XYZ,
    KIND,
    OFFSET,
    PACKED_XYZ,
    PACKED_YXZ,
    SIZE,
    STRAY,
    TIME,
)
from wearwatch_kernels.compiled import compiled
from wearwatch_kernels.stream import DAY_SECONDS, IDLE, MEASURED, MISSING, Array
from wearwatch_schemas.limits import MAX_GAP_DAYS

EVENT = 3
# Firmware 2.x of the wGT3X+ logs idle sleep as 0x05 and 0x06; later devices as 0x08 and 0x09.
FALLS_ASLEEP, WAKES = (0x08, 0x05), (0x09, 0x06)
LONGEST_GAP_S = MAX_GAP_DAYS * DAY_SECONDS
NO_TIME = -(1 << 62)

STATE = np.dtype(
    [
        (name, np.int64)
        for name in (
            "rate_hz", "sleeps", "horizon_s", "first_s", "next_s", "shift_s", "slept", "woke_s", "docked", "damaged",
            "last_record_s", "idle_s", "missing_s", "damaged_stretches", "damaged_s", "repeated_s", "jumps",
            "largest_jump_s",
        )
    ]
)  # fmt: skip
# Columns of the rows that `place` returns; the offset of a gap is -1.
ROW_KIND, ROW_OFFSET, ROW_SECONDS, ROW_STATE = range(4)


@compiled
def _is_second(table: Array, i: int, rate_hz: int) -> bool:
    if table[i, KIND] == INT16_XYZ:
        return table[i, SIZE] == 6 * rate_hz
    return (table[i, KIND] == PACKED_YXZ or table[i, KIND] == PACKED_XYZ) and table[i, SIZE] == (9 * rate_hz + 1) // 2


@compiled
def last_second(table: Array, rate_hz: int) -> int:
    """The index of the last record that holds a second of samples, or -1."""
    i = len(table) - 1
    while i >= 0 and not _is_second(table, i, rate_hz):
        i -= 1
    return i


@compiled
def _settle_time(table: Array, i: int, state: Array) -> int:
    """When record `i` belongs on the timeline, or NO_TIME to leave it out."""
    s = state[0]
    time_s = table[i, TIME] + s["shift_s"]
    if time_s == s["next_s"]:
        return time_s
    after = i + 1
    while after < len(table) and not _is_second(table, after, s["rate_hz"]):
        after += 1
    following_s = table[after, TIME] + s["shift_s"] if after < len(table) else time_s + 1
    if s["next_s"] == NO_TIME:
        step_s, settled_s = following_s - time_s, NO_TIME
        if abs(step_s) <= LONGEST_GAP_S:
            return time_s
    else:
        step_s = time_s - s["next_s"]
        past_download = step_s > DAY_SECONDS and s["next_s"] <= s["horizon_s"] < time_s
        if following_s == s["next_s"] + 1:
            settled_s = s["next_s"]  # one wrong stamp in an unbroken series
        elif s["next_s"] <= following_s < time_s:
            settled_s = NO_TIME  # a stray record from the future
        elif step_s > LONGEST_GAP_S or past_download or time_s < s["first_s"]:
            # Sampling went on while the clock leapt, so the data continue here until the clock is right again.
            recovered = s["shift_s"] != 0 and 0 <= table[i, TIME] - s["next_s"] <= DAY_SECONDS
            s["shift_s"] = 0 if recovered else s["next_s"] - table[i, TIME]
            settled_s = table[i, TIME] + s["shift_s"]
        elif step_s < 0:
            s["repeated_s"] += 1
            return NO_TIME
        else:
            return time_s
    s["jumps"] += 1
    if abs(step_s) > abs(s["largest_jump_s"]):
        s["largest_jump_s"] = step_s
    return settled_s


@compiled
def _add_gap(rows: Array, count: int, seconds: int, kind: int) -> int:
    if seconds <= 0:
        return count
    rows[count, ROW_KIND], rows[count, ROW_OFFSET] = 0, -1
    rows[count, ROW_SECONDS], rows[count, ROW_STATE] = seconds, kind
    return count + 1


@compiled
def place(table: Array, used: int, state: Array, rows: Array) -> int:
    """Turn the first `used` records into rows, at most three each; later records are only looked at."""
    s, count = state[0], 0
    for i in range(used):
        kind = table[i, KIND]
        holds_samples = kind in (PACKED_YXZ, INT16_XYZ, PACKED_XYZ)
        is_second = _is_second(table, i, s["rate_hz"])
        if table[i, STRAY] or (holds_samples and not is_second and table[i, SIZE] != 1):
            s["damaged_stretches"] += 1
            s["damaged"] = 1
        if not is_second:
            s["last_record_s"] = table[i, TIME] + s["shift_s"]
            s["docked"] |= holds_samples and table[i, SIZE] == 1
            # For a one-byte event, the reader has put that byte in place of the offset.
            if kind == EVENT and table[i, SIZE] == 1 and table[i, OFFSET] in FALLS_ASLEEP:
                s["slept"], s["woke_s"] = 1, NO_TIME
            elif kind == EVENT and table[i, SIZE] == 1 and table[i, OFFSET] in WAKES:
                s["slept"], s["woke_s"] = 1, s["last_record_s"]
            continue
        time_s = _settle_time(table, i, state)
        if time_s == NO_TIME:
            continue
        if s["next_s"] == NO_TIME:
            s["first_s"] = s["next_s"] = time_s
        gap_s, disturbed = time_s - s["next_s"], s["damaged"] or s["docked"]
        idle_s = gap_s if s["slept"] or (s["sleeps"] and not disturbed) else 0
        if disturbed and s["woke_s"] != NO_TIME:
            idle_s = min(idle_s, max(0, s["woke_s"] - s["next_s"]))
        count = _add_gap(rows, _add_gap(rows, count, idle_s, IDLE), gap_s - idle_s, MISSING)
        s["idle_s"] += idle_s
        s["missing_s"] += gap_s - idle_s
        s["damaged_s"] += (gap_s - idle_s) * s["damaged"]
        rows[count, ROW_KIND], rows[count, ROW_OFFSET] = kind, table[i, OFFSET]
        rows[count, ROW_SECONDS], rows[count, ROW_STATE] = 1, MEASURED
        count += 1
        s["next_s"], s["woke_s"] = time_s + 1, NO_TIME
        s["slept"] = s["docked"] = s["damaged"] = 0
    return count
