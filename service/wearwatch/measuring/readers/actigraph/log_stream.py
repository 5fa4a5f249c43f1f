"""Bytes of `log.bin` or `activity.bin` in, chunks out. No I/O happens here."""

from dataclasses import replace

import numpy as np

from wearwatch.measuring.readers.actigraph import payloads, records, timeline
from wearwatch.measuring.readers.actigraph.centrepoint_temperature import TEMPERATURE_RECORD, Temperatures
from wearwatch.measuring.readers.actigraph.records import KIND, OFFSET, SIZE, STRAY, TIME
from wearwatch.measuring.readers.actigraph.timeline import NO_TIME, ROW_KIND, ROW_OFFSET, ROW_SECONDS, ROW_STATE
from wearwatch.measuring.readers.base import check_length
from wearwatch.measuring.readers.battery import BatteryLog
from wearwatch_kernels.stream import DAY_SECONDS, IDLE, Array, Chunk
from wearwatch_schemas import limits
from wearwatch_schemas.errors import UnreadableFile
from wearwatch_schemas.header import Header
from wearwatch_schemas.results import Integrity

BATTERY = 2
# Waiting for the next second of samples is given up after this much other data.
LOOK_AHEAD_BYTES = 1 << 18


class Unpacker:
    def __init__(self, header: Header) -> None:
        self._rate_hz, self._per_g = header.sample_rate_hz or 0, header.per_g or 1.0
        self._pending = b""
        self._last_sample = np.zeros(3, np.int16)

    def _chunk(self, data: Array, rows: Array, start_s: int) -> Chunk:
        samples = payloads.unpack(data, rows[:, ROW_KIND], rows[:, ROW_OFFSET], self._rate_hz, self._last_sample)
        seconds, state = rows[:, ROW_SECONDS].astype(np.int32), rows[:, ROW_STATE].astype(np.uint8)
        return Chunk(start_s, self._per_g, samples, seconds, state)


class ActivityStream(Unpacker):
    """The old layout: one unframed stream from the start date. An incomplete last second is left out."""

    def __init__(self, header: Header) -> None:
        super().__init__(header)
        if header.start_s is None or self._rate_hz % 2:
            raise UnreadableFile(
                "it is in the oldest .gt3x format, and lacks the start date or the even sample rate that this needs; "
                "export it from ActiLife as a CSV"
            )
        self._next_s = header.start_s

    def update(self, piece: bytes, is_last: bool) -> Chunk:
        data, second_bytes = self._pending + piece, 9 * self._rate_hz // 2
        seconds = len(data) // second_bytes
        self._pending = data[seconds * second_bytes :]
        rows = np.zeros((seconds, 4), np.int64)
        rows[:, ROW_OFFSET], rows[:, ROW_SECONDS] = np.arange(seconds) * second_bytes, 1
        self._next_s += seconds
        return self._chunk(np.frombuffer(data, np.uint8), rows, self._next_s - seconds)

    def integrity(self) -> Integrity:
        return Integrity()


class LogStream(Unpacker):
    def __init__(self, header: Header, temperatures: Temperatures | None = None) -> None:
        super().__init__(header)
        self._framer = np.zeros(3, np.int64)
        self._state = np.zeros(1, timeline.STATE)
        self._clock = clock = self._state[0]
        clock["rate_hz"], clock["sleeps"] = self._rate_hz, bool(header.idle_sleep)
        clock["next_s"] = clock["woke_s"] = NO_TIME
        clock["horizon_s"] = max(header.download_s or NO_TIME, header.last_sample_s or NO_TIME) + DAY_SECONDS
        self._battery, self._temperatures = BatteryLog(), temperatures

    def update(self, piece: bytes, is_last: bool) -> Chunk:
        content = self._pending + piece
        data = np.frombuffer(content, np.uint8)
        table = np.empty((len(data) // records.SMALLEST_RECORD_BYTES + 1, 5), np.int64)
        count, used_bytes = records.frame(data, is_last, self._framer, table)
        if self._framer[records.TOTAL_STRAY] > limits.MAX_STRAY_BYTES:
            raise UnreadableFile(
                f"more than the limit of {limits.MAX_STRAY_BYTES >> 20} MiB of it is damaged or not data"
            )
        table, used = table[:count], count
        # A record's time is judged against the next one's, so the last waits for the next piece.
        last = timeline.last_second(table, self._rate_hz)
        if not is_last and last >= 0 and len(data) - table[last, OFFSET] < LOOK_AHEAD_BYTES:
            used, used_bytes = last, table[last, OFFSET] - records.HEAD_BYTES
            self._framer[records.PENDING_STRAY] = table[last, STRAY]
            self._framer[records.LAST_TIME] = table[last, TIME]
        self._pending = content[used_bytes:]

        self._read_battery_and_temperature(data, table[:used])
        events = np.flatnonzero((table[:, KIND] == timeline.EVENT) & (table[:, SIZE] == 1))
        table[events, OFFSET] = data[table[events, OFFSET]]
        rows = np.empty((3 * used + 1, 4), np.int64)
        count = timeline.place(table, used, self._state, rows)
        if is_last and (asleep_s := self._final_sleep_s()):
            rows[count] = (0, -1, asleep_s, IDLE)
            count += 1
            self._clock["idle_s"] += asleep_s
            self._clock["next_s"] += asleep_s
        seconds = int(rows[:count, ROW_SECONDS].sum())
        check_length(seconds)
        chunk = self._chunk(data, rows[:count], int(self._clock["next_s"]) - seconds)
        if self._temperatures and seconds:
            return replace(chunk, temperature_c=self._temperatures.per_second(chunk.start_s, seconds))
        return chunk

    def _final_sleep_s(self) -> int:
        """How long the idle sleep at the end lasts: the device has been still until its last record of any kind."""
        clock = self._clock
        if clock["next_s"] == NO_TIME or not clock["slept"]:
            return 0
        until_s = clock["last_record_s"] if clock["woke_s"] == NO_TIME else clock["woke_s"]
        asleep_s = int(until_s - clock["next_s"])
        return asleep_s if 0 < asleep_s <= timeline.LONGEST_GAP_S else 0

    def _read_battery_and_temperature(self, data: Array, table: Array) -> None:
        readings = table[np.flatnonzero((table[:, KIND] == BATTERY) & (table[:, SIZE] == 2))]
        self._battery.add(
            readings[:, TIME], data[readings[:, OFFSET]] + 256 * data[readings[:, OFFSET] + 1].astype(np.int64)
        )
        if self._temperatures:
            for time_s, offset, size in table[table[:, KIND] == TEMPERATURE_RECORD][:, [TIME, OFFSET, SIZE]].tolist():
                self._temperatures.take(time_s + int(self._clock["shift_s"]), data[offset : offset + size].tobytes())

    def integrity(self) -> Integrity:
        counted = {name: int(self._clock[name]) for name in timeline.STATE.names or ()}
        counted["damaged_stretches"] += bool(self._framer[records.PENDING_STRAY])
        return Integrity.model_validate({**counted, "battery": self._battery.readings})
