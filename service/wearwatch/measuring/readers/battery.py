"""Thinning a device's battery readings."""

import numpy as np

from wearwatch_kernels.stream import Array
from wearwatch_schemas import limits


class BatteryLog:
    def __init__(self) -> None:
        self._by_hour: dict[int, tuple[int, int]] = {}
        self._last: list[tuple[int, int]] = []

    def add(self, times_s: Array, millivolts: Array) -> None:
        if not len(times_s):
            return
        hours = times_s // 3600
        first_of_each_hour = [0, *(np.flatnonzero(hours[1:] != hours[:-1]) + 1)]
        room = limits.MAX_RECORDING_DAYS * 24 - len(self._by_hour)
        for i in first_of_each_hour[:room]:
            self._by_hour.setdefault(int(hours[i]), (int(times_s[i]), int(millivolts[i])))
        self._last = [(int(times_s[-1]), int(millivolts[-1]))]

    @property
    def readings(self) -> list[tuple[int, int]]:
        """The first of each hour, then the last of all."""
        return [*self._by_hour.values(), *self._last]
