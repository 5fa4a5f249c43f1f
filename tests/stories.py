"""Weeks from the project's own simulator, for the tests that need no reference results."""

import hashlib
from dataclasses import replace
from datetime import datetime, timedelta
from functools import cache
from pathlib import Path

import wearwatch
from benchmarks import recordings
from tests.support import DAY, HOUR, clock_s
from wearwatch.simulation import gt3x_writer, wearer
from wearwatch_kernels.spans import gaps, merged

TUESDAY = "2024-09-10 08:30"


def _story(number, worn, hours=192, start=TUESDAY, utc_offset_s=2 * HOUR, **more):
    return wearer.Story(
        f"S{number}", f"MOS2E{number:08}", clock_s(start), hours, worn, number, utc_offset_s=utc_offset_s, **more
    )


ALWAYS = ((0, 192),)
# All are set up in Berlin. The number is also the seed; 19 and 21 take the device off for no sport.
STORIES = {
    "clinic_week": _story(19, ((0, 50), (54, 100), (109, 190)), 200, rate_hz=100, in_mail=((193, 200),)),
    "mailed": _story(2, ((73, 272),), 360, in_mail=((2, 55), (290, 340))),
    "dst_spring": _story(3, ALWAYS, start="2024-03-27 10:00", utc_offset_s=HOUR),
    "dst_autumn": _story(4, ((0, 148), (153, 192)), start="2024-10-23 12:00"),
    "idle_sleep": _story(21, ((0, 28), (33, 125), (134, 186)), idle_sleep=True, turns_within_s=2 * HOUR),
    "weekdays_only": _story(6, ((0, 84), (143, 192))),
    "two_days_off": _story(5, ((0, 62), (88, 134), (160, 192))),
    "never_worn": _story(7, (), in_mail=((2, 45), (140, 185))),
    "stuck_sensor": _story(8, ALWAYS, stuck=((50, 110),)),
    "battery_died": _story(9, ALWAYS, 45, volts=(4.18, 3.1), planned_hours=192, download_s=clock_s(TUESDAY) + 12 * DAY),
    "clock_reset": _story(10, ALWAYS, 26, start="1970-01-01 00:20", download_s=clock_s(TUESDAY)),
    "no_samples": _story(11, (), 0, planned_hours=192, download_s=clock_s(TUESDAY) - 300 * DAY),
    "worn_sideways": _story(12, ALWAYS, is_sideways=True),
    "drifting_sensor": _story(13, ALWAYS, drift_g=0.08),
    "wrong_time_zone": _story(14, ALWAYS, 60, utc_offset_s=-6 * HOUR),
}


def _diary(story):
    # People sleep, and note it, also on nights without the device.
    nights, _ = replace(story, worn=((0, story.hours),)).habits()
    _, breaks = story.habits()
    away = gaps(story.spans(story.worn), story.span)
    lines = ["participant,event,start,end"]
    for event, spans in (("sleep", nights), ("nonwear", merged(breaks + away))):
        for span in spans:
            start, end = (datetime(1970, 1, 1) + timedelta(seconds=time_s) for time_s in span)
            lines.append(f"{story.subject},{event},{start:%Y-%m-%d %H:%M},{end:%Y-%m-%d %H:%M}")
    return "\n".join(lines) + "\n"


def simulated(name):
    """NAME.gt3x, with NAME.diary.csv beside it. They are written anew when the simulator or a story changes."""

    def write(folder):
        wearer.write_recording(folder / f"{name}.gt3x", STORIES[name])
        (folder / f"{name}.diary.csv").write_text(_diary(STORIES[name]))

    sources = b"".join(Path(file).read_bytes() for file in (__file__, wearer.__file__, gt3x_writer.__file__))
    folder = recordings.CACHE / f"simulated-{hashlib.sha256(sources).hexdigest()[:8]}" / name
    return recordings.filled_once(folder, write) / f"{name}.gt3x"


@cache
def judged(name, preset="nako"):
    protocol = wearwatch.Protocol(preset=preset, timezone="Europe/Berlin", setup={"sample_rate_hz": 0})
    return wearwatch.process(simulated(name), protocol)
