"""What a period's sleep and variables are worked out from. While that stays the same, the stored ones hold.

Many changes leave it so: another setting for a non-wear method that does not decide, or another rule that finds the
same window.
"""

import hashlib
from pathlib import Path
from typing import NamedTuple

import numpy as np

from wearwatch.assessment.case import Case
from wearwatch.assessment.days import Day
from wearwatch.assessment.timeline import Timeline
from wearwatch_kernels.spans import Span
from wearwatch_kernels.stream import Array
from wearwatch_schemas import __version__
from wearwatch_schemas.results import PeriodSummary

# These act on variables only through the worn epochs and the days, which are part of the basis themselves.
NOT_PART = {"nonwear", "window", "validity", "severity", "visits"}
# The fields of a summary that come with the variables.
FOUND_WITH_VARIABLES = ("long_axis", "upright_axis", "diary_days_off", "odd_diary_nights")


class Stored(NamedTuple):
    """What is needed of a stored period whose variables are kept."""

    summary: PeriodSummary
    averages: dict[str, Array]
    sleep_spans: list[Span]


def basis_of(timeline: Timeline, days: list[Day], case: Case, is_child: bool) -> str:
    """A digest, which holds for the same recordings only."""
    own = {device.recording for device in timeline.devices}
    files = [
        (r.measurement.model_dump_json(), [path.name for path in r.series.values() if isinstance(path, Path)])
        for r in case.recordings
        if r.id in own and r.measurement
    ]
    places = [(device.span, device.offset_s, device.counts and device.counts.step_s) for device in timeline.devices]
    protocol = case.protocol.model_dump_json(exclude=NOT_PART)
    diary = [entry.model_dump(exclude={"participant", "source", "upload"}) for entry in case.diary]
    day_rows = [vars(day) | {"recording": None} for day in days]
    facts = (__version__, protocol, files, places, timeline.zone, timeline.parts, day_rows, diary, is_child)
    digest = hashlib.sha256(repr(facts).encode("utf-8", "backslashreplace"))
    for mask in (timeline.has_data, timeline.worn, timeline.usable):
        digest.update(np.packbits(mask).tobytes())
    return digest.hexdigest()[:24]
