"""The temperature that CentrePoint devices log between their samples."""

import struct
from typing import Any

import numpy as np

from wearwatch_kernels.stream import Array

TEMPERATURE_RECORD = 30
CALIBRATION_FILE = "temperature_calibration.json"
# A record lists sensors, each with a reading. The accelerometer's own is nearer the skin than the processor's.
READING, ACCELEROMETER = struct.Struct("<Bh"), 1
TWO_POINT_METHOD = 1
PLAUSIBLE_C = (-40, 85)
# Readings during idle sleep wait for the samples that end it.
MOST_WAITING = 100_000


def two_points(stated: dict[str, Any]) -> tuple[float, float]:
    """°C per unit, and °C at 0. NaN for a calibration that cannot be used, which costs only the temperature."""
    try:
        if stated.get("isCalibrated", True):
            return 1, 0
        low_c, high_c, low, high = (
            float(stated[name]) for name in ("tempLow", "tempHigh", "adxlTempLow", "adxlTempHigh")
        )
        slope = (high_c - low_c) / (high - low) if stated["calibrationMethod"] == TWO_POINT_METHOD else np.nan
    except (KeyError, TypeError, ValueError, AttributeError, ArithmeticError):
        return np.nan, np.nan
    return slope, low_c - slope * low


class Temperatures:
    """Each reading holds until the next."""

    def __init__(self, calibration: tuple[float, float]) -> None:
        self._slope, self._zero_c = calibration
        self._readings: list[tuple[int, float]] = []

    def take(self, time_s: int, payload: bytes) -> None:
        for sensor, value in READING.iter_unpack(payload[: len(payload) // READING.size * READING.size]):
            celsius = value * self._slope + self._zero_c
            if sensor == ACCELEROMETER and PLAUSIBLE_C[0] <= celsius <= PLAUSIBLE_C[1]:
                self._readings.append((time_s, celsius))

    def per_second(self, start_s: int, seconds: int) -> Array | None:
        if not self._readings:
            return None
        readings = sorted(self._readings)
        times_s, values_c = np.array(readings).T
        edges = np.clip(times_s - start_s, 0, seconds).astype(np.int64)
        # The last reading within these seconds still holds after them.
        last_used = max(0, int(np.count_nonzero(edges < seconds)) - 1)
        self._readings = readings[last_used:][-MOST_WAITING:]
        return np.repeat(np.append(np.nan, values_c).astype(np.float32), np.diff(edges, prepend=0, append=seconds))
