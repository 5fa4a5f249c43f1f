"""CentrePoint's `calibration.json`, which turns an `.agdc`'s uncalibrated units into g."""

from dataclasses import replace
from itertools import combinations
from typing import Any

import numpy as np

from wearwatch_kernels.stream import Chunk
from wearwatch_schemas.errors import UnreadableFile

MATRIX_METHOD = 2
AXES = "XYZ"
# Cross-axis sensitivities are stated as departures from this many units per g.
NOMINAL_PER_G = 250


class FactoryCalibration:
    """g = matrix @ (units - offset). The file has one set per sample rate, with sensitivities in hundredths."""

    def __init__(self, stated: dict[str, Any], rate_hz: int) -> None:
        if stated["calibrationMethod"] != MATRIX_METHOD:
            raise UnreadableFile("its calibration.json names a method that is not supported")

        def per_g(row: int, column: int) -> float:
            return float(stated[f"sensitivity{AXES[row]}{AXES[column]}_{rate_hz}"]) / 100

        self._offsets = np.array([float(stated[f"offset{axis}_{rate_hz}"]) for axis in AXES])
        self._matrix = np.diag([1 / per_g(axis, axis) for axis in range(3)])
        for row, column in combinations(range(3), 2):
            leak = 1 / (NOMINAL_PER_G + per_g(row, column)) - 1 / NOMINAL_PER_G
            self._matrix[row, column] = self._matrix[column, row] = leak

    def apply(self, chunk: Chunk) -> Chunk:
        with np.errstate(all="ignore"):
            xyz_g = (chunk.samples.reshape(3, -1).T - self._offsets) @ self._matrix
            try:
                in_mg = Chunk.from_g(chunk.start_s, chunk.rate_hz, xyz_g)
            except ValueError as error:
                raise UnreadableFile("its calibration.json gives impossible accelerations") from error
        unrounded_mg = 1000 * xyz_g.T.reshape(chunk.samples.shape)
        return replace(chunk, samples=in_mg.samples, per_g=in_mg.per_g, unrounded_mg=unrounded_mg)
