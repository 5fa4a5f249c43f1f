"""The vendor's second opinion: every stored sample as wearwatch reads it, against pygt3x.

pygt3x is optional, and imported nowhere else. Its records are taken one by one, because its own
`FileReader` needs many gigabytes for a week.
"""

import importlib.util
import io
import json
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from wearwatch.measuring.readers import open_recording
from wearwatch.measuring.readers.actigraph.gt3x import Gt3xReader
from wearwatch.measuring.readers.source import open_bytes
from wearwatch_kernels.stream import MEASURED, Array
from wearwatch_schemas.errors import UnreadableFile, WearwatchError

# One of the two readers rounds the old layout and CentrePoint's samples to whole mg.
ROUNDING_G = 0.0005 + 1e-9
# A second on the device's clock, and its samples in g as (rate, 3).
Second = tuple[int, Array]


@dataclass
class Comparison:
    """A sample is one x, y, z. Gaps that a reader fills in are not samples."""

    equal_samples: int = 0
    different_samples: int = 0
    samples_only_in_wearwatch: int = 0
    samples_only_in_pygt3x: int = 0
    largest_difference_g: float = 0.0
    first_difference_s: int | None = None
    notes: list[str] = field(default_factory=list)

    @property
    def agrees(self) -> bool:
        return self.first_difference_s is None


def _our_seconds(reader: Gt3xReader) -> Iterator[Second]:
    for chunk in reader.chunks():
        times_s = chunk.start_s + np.cumsum(chunk.seconds, dtype=np.int64) - chunk.seconds
        x, y, z = chunk.samples / chunk.per_g
        g = np.stack([-y, x, z] if reader.header.axes_rotated else [x, y, z], axis=-1)
        for row in np.flatnonzero(chunk.state == MEASURED):
            yield int(times_s[row]), g[row]


def _their_old_layout(archive: zipfile.ZipFile, start_s: int) -> Iterator[Second]:
    from pygt3x.activity_payload import read_nhanes_payload
    from pygt3x.components import Info

    rate_hz = Info.read_zip(archive).sample_rate
    second_bytes = 9 * rate_hz // 2
    with archive.open("activity.bin") as file:
        while len(payload := file.read(second_bytes)) == second_bytes:
            yield start_s, read_nhanes_payload(io.BytesIO(payload), 0, rate_hz)[:, 1:4]
            start_s += 1


def _their_log(archive: zipfile.ZipFile) -> Iterator[Second]:
    from pygt3x import Types, activity_payload
    from pygt3x.calibration import CalibrationV2Service
    from pygt3x.components import Info
    from pygt3x.reader import LogReader

    unpackers = {
        Types.Activity.value: activity_payload.read_activity1_payload,
        Types.Activity2.value: activity_payload.read_activity2_payload,
        Types.Activity3.value: activity_payload.read_activity3_payload,
    }
    info = Info.read_zip(archive)
    stated = json.loads(archive.read("calibration.json")) if "calibration.json" in archive.namelist() else {}
    factory = None if stated.get("isCalibrated", True) else CalibrationV2Service(stated, info.sample_rate)
    if not (factory or info.acceleration_scale):
        raise ValueError("it finds no acceleration scale")
    previous = None
    with archive.open("log.bin") as file:
        for event in iter(LogReader(file).read_event, None):
            unpack, time_s = unpackers.get(event.header.event_type), event.header.timestamp
            # One byte marks a USB connection, and pygt3x too drops a record that is stored twice.
            if unpack and event.is_checksum_valid and len(event.payload) > 1 and (time_s, event.payload) != previous:
                previous = time_s, event.payload
                units = unpack(event.payload, time_s, info.sample_rate)[:, 1:4]
                yield time_s, factory.calibrate_samples(units) if factory else units / info.acceleration_scale


def _their_seconds(reader: Gt3xReader, name: str) -> Iterator[Second]:
    try:
        with open_bytes(reader.path) as file, zipfile.ZipFile(file) as archive:
            if reader.is_framed:
                yield from _their_log(archive)
            else:
                # pygt3x misdates the old layout, which has no times of its own.
                yield from _their_old_layout(archive, reader.header.start_s or 0)
    except (OSError, MemoryError):
        raise
    except Exception as error:
        cause = f"{type(error).__name__}: {error}"[:200]
        raise WearwatchError(f"pygt3x cannot read {name} ({cause}), so there is no comparison.") from error


def _compare(ours: Iterator[Second], theirs: Iterator[Second], allowed_g: float) -> Comparison:
    found = Comparison()
    our, their = next(ours, None), next(theirs, None)
    while first := min(filter(None, (our, their)), key=lambda second: second[0], default=None):
        differs = True
        if our and their and our[0] == their[0] and our[1].shape == their[1].shape:
            apart_g = np.abs(our[1] - their[1]).max(axis=1)
            equal = int(np.count_nonzero(apart_g <= allowed_g))
            found.equal_samples += equal
            found.different_samples += len(apart_g) - equal
            differs = equal < len(apart_g)
            if differs:
                found.largest_difference_g = max(found.largest_difference_g, float(apart_g.max()))
            our, their = next(ours, None), next(theirs, None)
        elif first is our:
            found.samples_only_in_wearwatch += len(first[1])
            our = next(ours, None)
        else:
            found.samples_only_in_pygt3x += len(first[1])
            their = next(theirs, None)
        if differs and found.first_difference_s is None:
            found.first_difference_s = first[0]
    return found


def cross_check(path: Path) -> Comparison:
    """Compare the two readers. With nothing to compare it raises `WearwatchError`, which cannot pass for agreement."""
    if not importlib.util.find_spec("pygt3x"):
        raise WearwatchError(
            "pygt3x, ActiGraph's own reader, is not installed, so nothing was compared. It comes with wearwatch "
            "on Python 3.12 and earlier; nothing else in wearwatch needs it."
        )
    try:
        reader = open_recording(path)
        if not isinstance(reader, Gt3xReader):
            raise WearwatchError(
                f"pygt3x reads only the raw samples of .gt3x and .agdc files. {path.name} has none, so nothing was "
                "compared."
            )
        is_rounded = reader.has_factory_calibration or not reader.is_framed
        allowed_g = ROUNDING_G if is_rounded else 0.0
        found = _compare(_our_seconds(reader), _their_seconds(reader, path.name), allowed_g)
    except UnreadableFile as error:
        raise UnreadableFile(f"{path.name} cannot be read: {error}.") from error
    if found.agrees and not found.equal_samples:
        raise WearwatchError(f"Neither reader finds samples in {path.name}, so nothing was compared.")
    integrity = reader.integrity
    notes = {
        "Samples were compared to the nearest 0.001 g.": is_rounded,
        "The axes were compared as stored: wearwatch turns this firmware's back, and pygt3x does not.": (
            reader.header.axes_rotated
        ),
        "The file is damaged. wearwatch goes on at the next good record, where pygt3x may lose its place.": (
            integrity.damaged_stretches
        ),
        "The clock jumps or repeats. wearwatch keeps one unbroken timeline, and pygt3x the stored times.": (
            integrity.jumps or integrity.repeated_s
        ),
    }
    found.notes = [note for note, applies in notes.items() if applies]
    return found
