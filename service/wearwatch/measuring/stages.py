"""The stages that a raw recording's chunks pass through. A new kernel is one more entry in `raw_stages`."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from wearwatch.measuring.series import STEP_COLUMNS
from wearwatch_kernels.angles import Angles
from wearwatch_kernels.blocks import Clipping, RollingSpread
from wearwatch_kernels.counts import RATES_HZ, ActivityCounts
from wearwatch_kernels.magnitude import EnmoMad, FilledSeconds, MissingSeconds
from wearwatch_kernels.steps import WEIGHTS, StepsBySite
from wearwatch_kernels.stream import Array, SampleKernel
from wearwatch_kernels.thermal import ThermalSteps
from wearwatch_schemas.header import Header


class Stage(NamedTuple):
    """A kernel's columns follow those of earlier stages of the same series. Stages of one `name` are timed together."""

    name: str
    series: str
    kernel: SampleKernel
    takes_g: bool = True
    to_stored: Callable[[Array], Array] = lambda rows: rows


def _whole(per_unit: int) -> Callable[[Array], Array]:
    return lambda rows: np.rint(rows * np.float32(per_unit))


def raw_stages(header: Header) -> list[Stage]:
    stages = [
        Stage("ENMO, MAD", "epochs", EnmoMad(), to_stored=_whole(1000)),
        Stage("angles", "epochs", Angles(), to_stored=_whole(100)),
        Stage("filled time", "epochs", FilledSeconds(), takes_g=False),
        Stage("steps", "epochs", StepsBySite({site: WEIGHTS[site] for site in STEP_COLUMNS}), takes_g=False),
        Stage("sd_range, clipping", "blocks", RollingSpread("centred")),
        Stage("sd_range, clipping", "blocks", RollingSpread("forward")),
        Stage("sd_range, clipping", "blocks", Clipping(header.range_g or 8)),
    ]
    if header.sample_rate_hz in RATES_HZ:
        stages += [
            Stage("counts", "counts", ActivityCounts(), takes_g=False),
            Stage("filled time", "counts", MissingSeconds(), takes_g=False),
        ]
    if header.has_temperature:
        stages.append(Stage("temperature", "temperature", ThermalSteps(), takes_g=False))
    return stages
