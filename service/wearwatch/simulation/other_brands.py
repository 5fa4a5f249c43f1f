"""Writing simulated samples as Axivity and GENEActiv files. Each returns the header, then every block or page."""

import struct
from datetime import datetime, timedelta
from urllib.parse import urlencode

import numpy as np

from wearwatch_kernels.stream import Array

SAMPLES_PER_BLOCK = {0x30: 120, 0x32: 80, 0x62: 40}
GAIN, OFFSET = 25600, 300


def _time(clock_s: float) -> datetime:
    return datetime(1970, 1, 1) + timedelta(seconds=clock_s)


def cwa_time(clock_s: int) -> int:
    time = _time(clock_s)
    return (
        (time.year - 2000) << 26 | time.month << 22 | time.day << 17 | time.hour << 12 | time.minute << 6 | time.second
    )


def _payload(units: Array, layout: int) -> bytes:
    if layout != 0x30:
        return np.hstack([-units] * (layout == 0x62) + [units]).astype("<i2").tobytes()
    shifts = np.searchsorted([512, 1024, 2048], np.abs(units).max(axis=1), "right")
    x, y, z = units.T >> shifts & 0x3FF
    return (shifts << 30 | z << 20 | y << 10 | x).astype("<u4").tobytes()


def cwa(
    start_s: float,
    rate_hz: float,
    samples_g: Array,
    layout: int = 0x30,
    speed: float = 1,
    temperature_c: float = 31,
    volts: float = 4.15,
    range_g: int = 8,
    serial: int = 41000,
    planned_s: tuple[int, int, int] | None = None,
    session: int = 0,
    **metadata: str,
) -> list[bytes]:
    """`speed` is the true rate over the nominal one. `planned_s` holds the set-up, the start and the stop."""
    code, size = int(np.log2(16 / range_g)) << 6 | 15 - int(np.log2(3200 / rate_hz)), SAMPLES_PER_BLOCK[layout]
    setup, start, stop = map(cwa_time, planned_s) if planned_s else (0, 0, 0xFFFFFFFF)
    serials = (serial & 0xFFFF, session, serial >> 16 or 0xFFFF)
    head = struct.pack("<2sHBHIHII15xBI", b"MD", 1020, 0x64 * (layout == 0x62), *serials, start, stop, code, setup)
    parts = [(head.ljust(64, b"\xff") + urlencode(metadata).encode()).ljust(1024, b"\xff")]
    for number in range(len(samples_g) // size):
        whole_s, fraction = divmod(round((start_s + number * size / rate_hz / speed) * 32768), 32768)
        sensors = (round((temperature_c + 50) * 256 / 75), round((volts - 3) * 512 / 3))
        stamp, offset = (0x8000 | fraction, number, cwa_time(whole_s)), -int(fraction * rate_hz // 32768)
        block = struct.pack("<2sHH4xII2xHxBBBhH", b"AX", 508, *stamp, *sensors, code, layout, offset, size)
        block += _payload(np.rint(256 * samples_g[number * size :][:size]).astype(np.int64), layout)
        parts.append(block + struct.pack("<H", -int(np.frombuffer(block, "<u2").sum()) & 0xFFFF))
    return parts


def geneactiv(
    start_s: float, rate_hz: float, samples_g: Array, temperature_c: float = 31, volts: float = 4.15, **header: str
) -> list[bytes]:
    """Keywords name further header items, with _ for a space."""
    items = {
        "Device Unique Serial Code": "052000",
        "Measurement Frequency": f"{rate_hz:g} Hz",
        "Time Zone": "GMT +00:00",
    }
    items |= {f"{axis} {name}": str(value) for axis in "xyz" for name, value in (("gain", GAIN), ("offset", OFFSET))}
    items |= {key.replace("_", " "): value for key, value in header.items()}
    items["Number of Pages"] = str(len(samples_g) // 300)
    parts = [["Device Identity", *(f"{key}:{value}" for key, value in items.items()), ""]]
    for number in range(len(samples_g) // 300):
        x, y, z = np.rint((samples_g[number * 300 :][:300].T * GAIN + OFFSET) / 100).astype(np.int64) & 0xFFF
        time = _time(start_s + number * round(300 / rate_hz, 2))
        page = {
            "Device Unique Serial Code": items["Device Unique Serial Code"],
            "Sequence Number": number,
            "Page Time": f"{time:%Y-%m-%d %H:%M:%S}:{time.microsecond // 1000:03}",
            "Unassigned": "",
            "Temperature": f"{temperature_c:.1f}",
            "Battery voltage": f"{volts:.4f}",
            "Device Status": "Recording",
            "Measurement Frequency": f"{rate_hz:.1f}",
        }
        digits = (
            (x << 52 | y << 40 | z << 28).astype(">i8").view(np.uint8).reshape(-1, 8)[:, :6].tobytes().hex().upper()
        )
        parts.append(["Recorded Data", *(f"{key}:{value}" for key, value in page.items()), digits])
    return ["".join(f"{line}\r\n" for line in lines).encode() for lines in parts]
