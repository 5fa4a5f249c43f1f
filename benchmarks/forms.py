"""`clinic_week` in other forms: longer, 16-bit, deflated, as raw CSV, as minutes, and as another participant's."""

import zipfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pyarrow as pa
from pyarrow import csv

import wearwatch
from benchmarks.recordings import story
from wearwatch.measuring.readers.actigraph import records
from wearwatch.measuring.readers.base import RawReader
from wearwatch.simulation import gt3x_writer as writer
from wearwatch_kernels.stream import Chunk

WEEK_SECONDS = 200 * 3600
CSV_TOP = """------------ Data File Created By ActiGraph ActiLife date format M/d/yyyy at 100 Hz -----------
Serial Number: MOS2E39180001
Start Time 10:37:00
Start Date 5/14/2024
Epoch Period (hh:mm:ss) 00:00:00
--------------------------------------------------
Accelerometer X,Accelerometer Y,Accelerometer Z
"""


def _week() -> tuple[dict[str, object], bytes]:
    with zipfile.ZipFile(story("clinic_week")) as archive:
        lines = archive.read("info.txt").decode().splitlines()
        return dict(line.split(": ") for line in lines), archive.read("log.bin")


def _chunks() -> Iterator[Chunk]:
    reader = wearwatch.open_recording(story("clinic_week"))
    assert isinstance(reader, RawReader)
    return reader.chunks()


def _repeated(log: bytes, times: int) -> Iterator[bytes]:
    data = np.frombuffer(log, np.uint8)
    table = np.empty((2 * WEEK_SECONDS, 5), np.int64)
    table = table[: records.frame(data, True, np.zeros(3, np.int64), table)[0]]
    stamps = table[:, records.OFFSET, None] + np.arange(-6, -2)
    for repeat in range(times):
        shifted = data.copy()
        shifted[stamps] = (table[:, records.TIME] + repeat * WEEK_SECONDS).astype("<u4").view(np.uint8).reshape(-1, 4)
        shifted[table[:, records.OFFSET] + table[:, records.SIZE]] ^= np.bitwise_xor.reduce(
            shifted[stamps] ^ data[stamps], 1
        )
        yield shifted.tobytes()


def ten_times_as_long(path: Path) -> None:
    info, log = _week()
    writer.write_archive(path, info | {"Last Sample Time": 0, "Download Date": 0}, _repeated(log, 10), deflate=False)


def deflated(path: Path) -> None:
    info, log = _week()
    writer.write_archive(path, info, [log], deflate=True)


def sixteen_bit(path: Path) -> None:
    log = (
        writer.sample_records(
            c.start_s + np.arange(c.duration_s), c.samples.transpose(1, 2, 0).copy(), writer.INT16_XYZ
        ).tobytes()
        for c in _chunks()
    )
    writer.write_archive(path, _week()[0], log, deflate=False)


def raw_csv(path: Path) -> None:
    with path.open("wb") as file:
        file.write(CSV_TOP.encode())
        for chunk in _chunks():
            g = chunk.samples.reshape(3, -1) / chunk.per_g
            columns = list(np.trunc(g * 1000 + np.copysign(0.5, g)) / 1000)
            csv.write_csv(pa.table(columns, names=list("xyz")), file, csv.WriteOptions(include_header=False))


def minute_table(path: Path) -> None:
    counts = wearwatch.process(story("clinic_week"), wearwatch.Protocol(timezone="UTC")).counts(60)
    rows = zip(*(counts[name][: 7 * 1440].tolist() for name in ("time", "axis1", "axis2", "axis3")), strict=True)
    path.write_text("time,axis1,axis2,axis3\n" + "".join(",".join(map(str, row)) + "\n" for row in rows))


def others(folder: Path, count: int) -> None:
    info, log = _week()
    folder.mkdir()
    for n in range(count):
        own = {"Subject Name": f"P{n}", "Serial Number": f"MOS2E{n:08}"}
        writer.write_archive(folder / f"P{n}.gt3x", info | own, [log], deflate=False)
