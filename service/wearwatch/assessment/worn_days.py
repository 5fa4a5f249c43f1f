"""The days on which a recording looks worn, by which the ledger tells one wearer's stretch from the next."""

from datetime import date

from wearwatch.assessment.case import Recording
from wearwatch.assessment.device import load_device
from wearwatch.measuring.series import DamagedSeries, Source
from wearwatch.text.clock import on_clock
from wearwatch_kernels.spans import Span, gaps, merged, total_length, within
from wearwatch_kernels.stream import DAY_SECONDS
from wearwatch_schemas.identity import Identity
from wearwatch_schemas.protocol import Protocol
from wearwatch_schemas.results import Measurement

WORN_DAY_HOURS = 10
# Not the study's own, so that a change of settings does not change whose a file is.
USUAL = Protocol(timezone="UTC")


def worn_days(measurement: Measurement, series: dict[str, Source]) -> list[date]:
    """On the device's local clock."""
    if not measurement.seconds:
        return []
    try:
        device = load_device(Recording(0, "", Identity(), measurement.header, measurement, series), "UTC", USUAL)
    except DamagedSeries:
        return []
    to_local_s = measurement.header.local_s(measurement.start_s) - device.span.start
    off = sorted([*device.not_worn, *device.missing])
    worn = [Span(span.start + to_local_s, span.end + to_local_s) for span in gaps(merged(off), device.span)]
    days = {day for span in worn for day in range(span.start // DAY_SECONDS, span.end // DAY_SECONDS + 1)}
    spans = [Span(day * DAY_SECONDS, (day + 1) * DAY_SECONDS) for day in sorted(days)]
    return [on_clock(day.start).date() for day in spans if total_length(within(worn, day)) >= WORN_DAY_HOURS * 3600]
