"""Real people's walks and activities from ../shared/people, and the steps that a kernel finds in them."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import numpy as np
from pyarrow import csv

from benchmarks.recordings import SHARED
from wearwatch_kernels.steps import StepsBySite
from wearwatch_kernels.stream import Array, Chunk

NOT_QUIET = ("walking", "jogging", "stairs", "teeth", "clapping", "folding")


class Walk(NamedTuple):
    person: int
    kind: str
    chunk: Chunk
    # The true steps, and their times if they were labelled.
    steps: int = 0
    step_times_s: Array | None = None

    @property
    def is_quiet(self) -> bool:
        return self.step_times_s is None and not self.steps and self.kind not in NOT_QUIET

    def counted(self, weights: Sequence[float]) -> int:
        kernel = StepsBySite({"": weights})
        return int(kernel.update(self.chunk).sum() + kernel.finish().sum())


@cache
def _groups(file: str, *keys: str) -> list[dict[str, Array]]:
    """The columns of each run of rows with the same keys."""
    table = csv.read_csv(SHARED / "people" / f"{file}.csv.gz")
    columns = {name: table[name].to_numpy() for name in table.column_names}
    starts = np.flatnonzero(np.any([columns[key][1:] != columns[key][:-1] for key in keys], axis=0)) + 1
    parts = [np.split(values, starts) for values in columns.values()]
    return [dict(zip(columns, own, strict=True)) for own in zip(*parts, strict=True)]


def _chunk(group: dict[str, Array], rate_hz: int, prefix: str = "") -> Chunk:
    xyz_g = np.column_stack([group[prefix + axis] for axis in "xyz"]) / 1000
    return Chunk.from_g(0, rate_hz, xyz_g[: len(xyz_g) // rate_hz * rate_hz])


def course(site: str) -> list[Walk]:
    walks = []
    for group in _groups("steps_course", "person", "walk"):
        chunk, times_s = (
            _chunk(group, 15, "hip_" if site == "waist" else "wrist_"),
            np.flatnonzero(group["step"] == 1) / 15,
        )
        walks.append(Walk(int(group["person"][0]), group["walk"][0], chunk, len(times_s), times_s))
    return walks


def activities() -> list[Walk]:
    groups = _groups("wrist_activities", "person", "activity")
    return [Walk(int(group["person"][0]), group["activity"][0], _chunk(group, 20)) for group in groups]


def watch() -> list[Walk]:
    groups = _groups("steps_watch", "walk")
    return [Walk(int(group["walk"][0]), "watch", _chunk(group, 25), int(group["steps"][0])) for group in groups]
