"""The header of a `.gt3x` or `.agdc`: `info.txt` and the records before the first samples."""

import json
import re
import struct
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from wearwatch.measuring.readers.actigraph.centrepoint_temperature import CALIBRATION_FILE, TEMPERATURE_RECORD
from wearwatch.measuring.readers.archive import Archive
from wearwatch.measuring.readers.base import SENSORS, checked_rate, header_number, seconds_from_ticks
from wearwatch.text.decoding import clean, decode
from wearwatch_schemas import limits
from wearwatch_schemas.errors import UnreadableFile
from wearwatch_schemas.header import Header

SEPARATOR = 0x1E
# After the separator: type, time and the payload's size.
RECORD_HEAD = struct.Struct("<xBIH")
BATTERY, METADATA, PARAMETERS, CENTREPOINT_SAMPLES = 2, 6, 21, 27
BYTES_PER_SAMPLE = {0: 4.5, 26: 6, CENTREPOINT_SAMPLES: 4.5}
# Keys of the parameter record: (address space, identifier).
VOLTS, SCALE, FEATURES, RATE, START, STOP, SETUP = (0, 7), (0, 55), (1, 2), (1, 10), (1, 12), (1, 13), (1, 14)
IDLE_SLEEP_BIT, NO_RAW_DATA_BIT = 1 << 2, 1 << 5
SAMPLE_RECORDS_SEEN = 5
MOST_BAD_RECORDS = 2000
OPENING_BYTES = limits.MAX_HEADER_BYTES // 4


class Record(NamedTuple):
    kind: int
    time_s: int
    payload: bytes


@dataclass
class Opening:
    """What the first records of `log.bin` say."""

    parameters: dict[tuple[int, int], int] = field(default_factory=dict)
    metadata: dict[str, dict[str, Any]] = field(default_factory=dict)
    sample_times_s: list[int] = field(default_factory=list)
    sample_rates_hz: list[int] = field(default_factory=list)
    first_millivolts: int | None = None
    kinds: set[int] = field(default_factory=set)
    is_empty: bool = False

    def take(self, kind: int, time_s: int, payload: bytes) -> None:
        self.kinds.add(kind)
        if kind in BYTES_PER_SAMPLE and len(payload) > 1:
            self.sample_times_s.append(time_s)
            self.sample_rates_hz.append(int(len(payload) / BYTES_PER_SAMPLE[kind]))
        elif kind == PARAMETERS:
            entries = struct.iter_unpack("<HHI", payload[: len(payload) // 8 * 8])
            self.parameters |= {(space, key): value for space, key, value in entries}
        elif kind == BATTERY and len(payload) == 2:
            self.first_millivolts = self.first_millivolts or int.from_bytes(payload, "little")
        elif kind == METADATA:
            with suppress(ValueError, AttributeError, RecursionError):
                entry = json.loads(payload)
                self.metadata[str(entry.get("MetadataType"))] = entry

    def number(self, key: tuple[int, int]) -> float | None:
        """ActiGraph's own floats: a signed byte of exponent, then a 24-bit fraction."""
        raw = self.parameters.get(key, 0).to_bytes(4, "big")
        value = int.from_bytes(raw[1:], signed=True) * 2.0 ** (int.from_bytes(raw[:1], signed=True) - 23)
        return value if 0 < value < 1e6 else None


def _is_intact(record: bytes) -> bool:
    """A record's last byte is the complement of the XOR of the others."""
    return bool(np.bitwise_xor.reduce(np.frombuffer(record, np.uint8)) == 0xFF)


def log_records(archive: Archive, name: str, most_bytes: int = limits.MAX_UNPACKED_BYTES) -> Iterator[Record | None]:
    """Each record of a log, or None for one whose checksum fails. It is slow, but does not load numba."""
    data, at, read_bytes = b"", 0, 0
    for piece in archive.stream(name, 1 << 15):
        data, at = data[at:] + piece, 0
        read_bytes += len(piece)
        is_last = read_bytes == archive.size_bytes(name)
        while (at := data.find(SEPARATOR, at)) >= 0 and at + RECORD_HEAD.size < len(data):
            kind, time_s, size = RECORD_HEAD.unpack_from(data, at)
            end = at + RECORD_HEAD.size + size
            if end >= len(data) and not is_last:
                break
            is_good = end < len(data) and _is_intact(data[at : end + 1])
            yield Record(kind, time_s, data[at + RECORD_HEAD.size : end]) if is_good else None
            at = end + 1 if is_good else at + 1
        at = len(data) if at < 0 else at
        if read_bytes > most_bytes:
            return


def _read_opening(archive: Archive) -> Opening:
    opening, bad_records = Opening(), 0
    for record in log_records(archive, "log.bin", OPENING_BYTES):
        if record:
            opening.take(*record)
        bad_records += not record
        if len(opening.sample_times_s) >= SAMPLE_RECORDS_SEEN or bad_records > MOST_BAD_RECORDS:
            return opening
    opening.is_empty = not opening.sample_times_s and archive.size_bytes("log.bin") <= OPENING_BYTES
    return opening


def _utc_offset_s(text: object) -> int | None:
    match = re.fullmatch(r"([+-]?)([01]?[0-9]):([0-5][0-9])(:00)?", str(text))
    if not match:
        return None
    sign = -1 if match[1] == "-" else 1
    return sign * (int(match[2]) * 3600 + int(match[3]) * 60)


def _rate_hz(stated_hz: float | None, opening: Opening) -> int:
    """The sample rate. Records hold one second each, so their size outranks a header that contradicts it."""
    if opening.sample_rates_hz and stated_hz not in opening.sample_rates_hz:
        common_hz, records = Counter(opening.sample_rates_hz).most_common(1)[0]
        if not stated_hz or (records > 1 and limits.MIN_RATE_HZ <= stated_hz <= limits.MAX_RATE_HZ):
            return checked_rate(common_hz)
    return checked_rate(stated_hz)


def read_header(archive: Archive, has_factory_calibration: bool) -> Header:
    lines = (line.partition(":") for line in decode(archive.read_small("info.txt")).text.splitlines())
    info = {key.strip().lower(): clean(value)[:200] for key, _, value in lines}
    if "log.bin" in archive:
        opening = _read_opening(archive)
    else:
        opening = Opening(is_empty="activity.bin" not in archive or not archive.size_bytes("activity.bin"))
    parameters = opening.parameters
    bio = opening.metadata.get("Bio", {})
    clock = opening.metadata.get("LocalTimeLog", {})
    serial, firmware = info.get("serial number", "").upper(), info.get("firmware", "")
    usual_per_g, usual_range_g = SENSORS.get(serial[:3], (None, 8))
    per_g = header_number(info.get("acceleration scale")) or opening.number(SCALE) or usual_per_g
    if not (has_factory_calibration or opening.is_empty or (per_g and 16 <= per_g <= 32768)):
        raise UnreadableFile(
            "it states no usable acceleration scale, so its samples cannot be turned into g; download it again"
        )
    range_g = header_number(info.get("acceleration max")) or 0
    features = parameters.get(FEATURES)
    is_agdc = has_factory_calibration or CENTREPOINT_SAMPLES in opening.kinds
    is_utc = is_agdc or clock.get("UsedUtc") is True
    # A UTC clock says nothing about the place of wear; the wearer's offset then outranks the computer's.
    wearers_offset = opening.metadata.get("SubjectTimeLog", {}).get("UtcOffset") if is_utc else None
    offsets_s = map(_utc_offset_s, (wearers_offset, info.get("timezone"), clock.get("UtcOffset")))
    stated_hz = header_number(info.get("sample rate")) or parameters.get(RATE)
    return Header(
        format="agdc" if is_agdc else "gt3x",
        serial=serial,
        model=info.get("device type", ""),
        firmware=firmware,
        subject=info.get("subject name") or clean(str(bio.get("SubjectName") or ""))[:200],
        limb=(info.get("limb") or clean(str(bio.get("Limb") or ""))[:40]).lower(),
        sample_rate_hz=None if opening.is_empty and not stated_hz else _rate_hz(stated_hz, opening),
        per_g=per_g,
        range_g=range_g if range_g >= 2 else usual_range_g,
        axes_rotated=serial.startswith("MOS") and firmware == "1.6.0",
        idle_sleep=None if features is None else bool(features & IDLE_SLEEP_BIT),
        raw_disabled=bool((features or 0) & NO_RAW_DATA_BIT),
        utc_offset_s=next((offset_s for offset_s in offsets_s if offset_s is not None), None),
        clock_is_utc=is_utc,
        setup_s=parameters.get(SETUP) or None,
        start_s=seconds_from_ticks(info.get("start date")) or parameters.get(START) or None,
        stop_s=seconds_from_ticks(info.get("stop date")) or parameters.get(STOP) or None,
        first_sample_s=next(iter(opening.sample_times_s), None),
        last_sample_s=seconds_from_ticks(info.get("last sample time")),
        download_s=seconds_from_ticks(info.get("download date")),
        setup_volts=opening.number(VOLTS) or (opening.first_millivolts or 0) / 1000 or None,
        download_volts=header_number(info.get("battery voltage")),
        unexpected_resets=int(header_number(info.get("unexpected resets")) or 0),
        has_temperature=CALIBRATION_FILE in archive or TEMPERATURE_RECORD in opening.kinds or is_agdc,
        is_empty=opening.is_empty,
    )
