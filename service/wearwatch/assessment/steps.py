"""Where a wear period's steps come from, and each day's cadences."""

from typing import NamedTuple

import numpy as np

from wearwatch.assessment.device import DeviceData
from wearwatch.assessment.timeline import Timeline
from wearwatch.measuring.series import STEP_COLUMNS, Series
from wearwatch_kernels.day_variables import Variable
from wearwatch_kernels.mvpa import EPOCHS_PER_MINUTE
from wearwatch_kernels.stream import EPOCH_SECONDS, Array
from wearwatch_schemas.brands import ACTIGRAPH
from wearwatch_schemas.protocol import Protocol

DEVICE, DEVICE_WITH_LOW_FILTER, COUNTED = "device", "device_lfe", "wearwatch_"
PEAK_MINUTES, BRISK_STEPS_PER_MINUTE = 30, 100
OF_MINUTES = "Only worn time counts. Empty on a day in the mail. `steps_source` says what counted the steps."
VARIABLES = [
    Variable(
        "peak1_cadence", "steps/min", f"Peak 1-minute cadence: the most steps in one minute of the day. {OF_MINUTES}"
    ),
    Variable(
        "peak30_cadence",
        "steps/min",
        f"Peak 30-minute cadence: mean steps in the day's 30 best minutes. They need not be in a row. {OF_MINUTES}",
    ),
    Variable("cadence100_min", "min/day", f"Minutes with {BRISK_STEPS_PER_MINUTE} steps or more. {OF_MINUTES}"),
]


class StepsSource(NamedTuple):
    """`name` is empty if there are no steps, and `note` then says why."""

    name: str = ""
    note: str = ""


class DaySteps(NamedTuple):
    source: StepsSource
    # By epoch: 0 where the device was not worn, and NaN where the steps are not known.
    by_epoch: Array | None = None


def _source(device: DeviceData, protocol: Protocol) -> StepsSource:
    if not device.epochs:
        if not device.header.has_steps:
            return StepsSource(note="This count file has no steps.")
        if device.header.count_filter == "lfe":
            note = "The low-frequency extension makes the device count far more steps."
            return StepsSource(DEVICE_WITH_LOW_FILTER, note)
        return StepsSource(DEVICE)
    if not set(STEP_COLUMNS.values()) <= device.epochs.columns.keys():
        return StepsSource(
            note="This file was read before wearwatch counted steps. To get steps, use “Read the file again”."
        )
    if (site := device.body_site(protocol)) in STEP_COLUMNS:
        return StepsSource(COUNTED + site)
    if site:
        return StepsSource(note=f"Steps are counted on the hip and the wrist, and the device was on the {site}.")
    site = "waist" if device.header.brand is ACTIGRAPH else "wrist"
    note = f"The body site is not known, so steps are counted as for the {site.replace('waist', 'hip')}."
    return StepsSource(COUNTED + site, note)


def steps_column(source: str) -> str:
    """Of the stored series."""
    return STEP_COLUMNS.get(source.removeprefix(COUNTED), "steps")


def _series(device: DeviceData, source: str) -> Series:
    stored = device.epochs if source.startswith(COUNTED) else device.counts
    assert stored
    steps = stored.columns[steps_column(source)]
    return stored._replace(columns={"steps": steps * (EPOCH_SECONDS / stored.step_s)})


def find_steps(timeline: Timeline, is_in_the_mail: Array, protocol: Protocol) -> DaySteps:
    """`is_in_the_mail` is by epoch."""
    sources = [_source(device, protocol) for device in timeline.devices]
    if lacking := next((source for source in sources if not source.name), None):
        return DaySteps(lacking)
    if len({source.name for source in sources}) > 1:
        return DaySteps(StepsSource(note="The joined devices' steps were counted in different ways."))
    steps = timeline.values(lambda device: _series(device, sources[0].name), "steps")
    assert steps is not None
    steps[~timeline.usable] = 0
    steps[is_in_the_mail] = np.nan
    return DaySteps(sources[0], steps)


def cadences(steps: Array) -> dict[str, float]:
    """Of one day's epochs; nothing if some are not known."""
    minutes = np.sort(np.rint(np.add.reduceat(steps, np.arange(0, len(steps), EPOCHS_PER_MINUTE))))
    if np.isnan(minutes[-1]):
        return {}
    values = (minutes[-1], minutes[-PEAK_MINUTES:].mean(), np.count_nonzero(minutes >= BRISK_STEPS_PER_MINUTE))
    return {variable.name: float(value) for variable, value in zip(VARIABLES, values, strict=True)}
