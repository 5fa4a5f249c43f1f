"""A simulated device on a simulated hip, in the mail, or on a table."""

import struct
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import numpy as np

from wearwatch.simulation import gt3x_writer as writer
from wearwatch_kernels.spans import Span, gaps, merged, within
from wearwatch_kernels.stream import DAY_SECONDS, Array

HOUR = 3600
PER_G = 256
# Each stretch repeats this many seconds of samples, which keeps simulating quick and files small.
LOOP_SECONDS = 40
UPRIGHT = (0.0, -1.0, 0.0)
# With idle sleep on, the device stops sampling once it has moved less than this for this long.
IDLE_BELOW_G, IDLE_AFTER_SECONDS = 0.01, 10
IDLE_SLEEP_FEATURE, FALLS_ASLEEP, WAKES = 4, b"\x08", b"\x09"
DRIFT_PERIODS_HOURS = np.array([19, 37, 59])


class Stretch(NamedTuple):
    span: Span
    gravity: Array
    swing_g: float = 0.0
    cadence_hz: float = 1.0


@dataclass(frozen=True)
class Story:
    """`worn`, `in_mail` and `stuck` are hours from the start. Times are on the device's clock.

    `drift_g` is a slow wander of the sensor's zero, which no calibration removes. `turns_within_s` is the longest
    that the wearer sleeps in one position.
    """

    subject: str
    serial: str
    start_s: int
    hours: float
    worn: tuple[tuple[float, float], ...]
    seed: int = 0
    in_mail: tuple[tuple[float, float], ...] = ()
    stuck: tuple[tuple[float, float], ...] = ()
    rate_hz: int = 30
    utc_offset_s: int = 0
    vigour: float = 1.0
    volts: tuple[float, float] = (4.18, 3.9)
    planned_hours: float | None = None
    download_s: int | None = None
    idle_sleep: bool = False
    is_sideways: bool = False
    drift_g: float = 0.0
    turns_within_s: int = 2700

    @property
    def span(self) -> Span:
        return Span(self.start_s, self.start_s + int(self.hours * HOUR))

    def spans(self, hours: tuple[tuple[float, float], ...]) -> list[Span]:
        return within([Span(self.start_s + int(a * HOUR), self.start_s + int(b * HOUR)) for a, b in hours], self.span)

    def habits(self) -> tuple[list[Span], list[Span]]:
        """The nights, and the times at which the device is off for washing or sport."""
        rng, nights, breaks = np.random.default_rng(self.seed), [], []
        for midnight_s in range(self.start_s // DAY_SECONDS * DAY_SECONDS, self.span.end + DAY_SECONDS, DAY_SECONDS):
            bed_s, up_s, shower_s, sport_s = (
                int(minutes) * 60 for minutes in rng.normal((-60, 410, 20, 140), (35, 30, 4, 30))
            )
            nights.append(Span(midnight_s + bed_s, midnight_s + up_s))
            breaks.append(Span(nights[-1].end + 600, nights[-1].end + 600 + shower_s))
            if rng.random() < 0.2:
                breaks.append(Span(midnight_s + 17 * HOUR, midnight_s + 17 * HOUR + sport_s))
        worn = self.spans(self.worn)
        return [s for w in worn for s in within(nights, w)], [s for w in worn for s in within(merged(breaks), w)]


def _stretches(story: Story, rng: np.random.Generator) -> list[Stretch]:
    nights, breaks = story.habits()
    worn, mail = story.spans(story.worn), story.spans(story.in_mail)
    found = []

    def tilted(direction: tuple[float, ...] | Array, by: float) -> Array:
        vector = np.asarray(direction) + rng.normal(0, by, 3)
        return vector / np.linalg.norm(vector)

    def any_face() -> Array:
        return tilted(rng.permutation([rng.choice([-1.0, 1.0]), 0, 0]), 0.05)

    def cut(span: Span, shortest_s: int, longest_s: int) -> Iterator[Span]:
        at_s = span.start
        while at_s < span.end:
            end_s = min(span.end, at_s + int(rng.integers(shortest_s, longest_s)))
            yield Span(at_s, end_s)
            at_s = end_s

    found += [Stretch(span, any_face()) for span in gaps(worn + mail, story.span) + breaks]
    for piece in (piece for span in mail for piece in cut(span, 1800, 4 * HOUR)):
        ride_end_s = min(piece.end, piece.start + int(rng.integers(300, 1200)))
        found += [
            Stretch(Span(piece.start, ride_end_s), any_face(), 0.06, 1.5),
            Stretch(Span(ride_end_s, piece.end), any_face()),
        ]
    for piece in (piece for night in nights for piece in cut(night, 600, story.turns_within_s)):
        roll = rng.uniform(0, 2 * np.pi)
        found.append(Stretch(piece, tilted((np.cos(roll), 0, np.sin(roll)), 0.1), 0.003, 0.25))
    for piece in (piece for span in worn for awake in gaps(nights + breaks, span) for piece in cut(awake, 120, 900)):
        # Most active in the early afternoon.
        draw = rng.random() / (story.vigour * (1.3 - abs(piece.start % DAY_SECONDS / HOUR - 13.5) / 12))
        if draw < 0.07:
            found.append(Stretch(piece, tilted(UPRIGHT, 0.05), rng.uniform(0.15, 0.5), rng.integers(30, 40) / 20))
        elif draw < 0.5:
            found.append(Stretch(piece, tilted(UPRIGHT, 0.08), rng.uniform(0.05, 0.13), 0.9))
        else:
            found.append(Stretch(piece, tilted((0.1, -0.85, 0.45), 0.15), 0.005, 0.25))
    return sorted((stretch for stretch in found if stretch.span.length), key=lambda stretch: stretch.span)


def _log(story: Story) -> Iterator[bytes]:
    rng = np.random.default_rng(story.seed + 1)
    gain, bias_g = rng.normal(1, 0.006, 3), rng.normal(0, 0.008, 3)
    features = IDLE_SLEEP_FEATURE if story.idle_sleep else 0
    setup = {(1, 2): features, (1, 10): story.rate_hz, (1, 12): story.start_s, (1, 14): max(0, story.start_s - 600)}
    yield writer.parameter_record(setup[1, 14], setup)
    seconds = np.arange(LOOP_SECONDS * story.rate_hz)[:, None] / story.rate_hz
    stuck = story.spans(story.stuck)
    for span, gravity, swing_g, cadence_hz in _stretches(story, rng):
        phase = 2 * np.pi * cadence_hz * seconds
        g = gravity * (1 + swing_g * np.sin(phase)) + swing_g * np.array([0.4, 0, 0.25]) * np.cos(phase)
        g = (g + rng.normal(0, 0.003 + swing_g / 8, g.shape)) * gain + bias_g
        is_idle = story.idle_sleep and swing_g < IDLE_BELOW_G
        if is_idle:
            # The change of position that woke the device.
            g[: story.rate_hz] += rng.normal(0, 0.1, (story.rate_hz, 3))
        g += story.drift_g * np.sin(2 * np.pi * (span.start - story.start_s) / HOUR / DRIFT_PERIODS_HOURS)
        if story.is_sideways:
            g = g[:, [1, 0, 2]]
        if any(span.overlap(other) for other in stuck):
            g[:, 0] = 8
        samples = np.clip(np.rint(g * PER_G), -2047, 2047).reshape(LOOP_SECONDS, story.rate_hz, 3)
        yield _battery(story, span.start)
        awake_until_s = min(span.end, span.start + IDLE_AFTER_SECONDS) if is_idle else span.end
        yield writer.sample_records(np.arange(span.start, awake_until_s), samples).tobytes()
        if awake_until_s < span.end:
            yield writer.record(writer.EVENT, awake_until_s, FALLS_ASLEEP)
            yield writer.record(writer.EVENT, span.end, WAKES)
    if story.hours:
        yield _battery(story, story.span.end)


def _battery(story: Story, time_s: int) -> bytes:
    volts = np.interp(time_s, story.span, story.volts)
    return writer.record(writer.BATTERY, time_s, struct.pack("<H", round(volts * 1000)))


def write_recording(path: Path, story: Story, deflate: bool = True) -> None:
    offset_minutes = abs(story.utc_offset_s) // 60
    info = {
        "Serial Number": story.serial,
        "Device Type": "wGT3XBT",
        "Firmware": "1.9.2",
        "Battery Voltage": story.volts[1],
        "Sample Rate": story.rate_hz,
        "Start Date": writer.ticks(story.start_s),
        "Stop Date": writer.ticks(story.start_s + int(story.planned_hours * HOUR) if story.planned_hours else None),
        "Last Sample Time": writer.ticks(story.span.end if story.hours else None),
        "TimeZone": f"{'-' * (story.utc_offset_s < 0)}{offset_minutes // 60:02}:{offset_minutes % 60:02}:00",
        "Download Date": writer.ticks(story.download_s or story.span.end),
        "Acceleration Scale": PER_G,
        "Acceleration Max": 8,
        "Limb": "Waist",
        "Subject Name": story.subject,
    }
    writer.write_archive(path, info, _log(story), deflate)
