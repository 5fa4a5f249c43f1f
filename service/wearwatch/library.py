"""One file from Python, without a study folder."""

from dataclasses import asdict, dataclass
from datetime import date, datetime
from itertools import starmap
from pathlib import Path
from typing import Any

import numpy as np

from wearwatch.assessment import intensity, patterns
from wearwatch.assessment.assess import assess
from wearwatch.assessment.case import Case, Recording
from wearwatch.assessment.count_epochs import count_epochs
from wearwatch.assessment.sleep import nights
from wearwatch.assessment.statuses import RecordingResult
from wearwatch.assessment.steps import steps_column
from wearwatch.measuring.passes import Measured, measure
from wearwatch.measuring.series import ANGLE_COLUMNS, COUNT_COLUMNS, read_series
from wearwatch.text import ids
from wearwatch.text.clock import local
from wearwatch_kernels.day_variables import Variable, describe
from wearwatch_kernels.stream import EPOCH_SECONDS, Array
from wearwatch_schemas.errors import UnreadableFile, WearwatchError
from wearwatch_schemas.flags import Flag
from wearwatch_schemas.people import DiaryEntry, Identity
from wearwatch_schemas.protocol import Protocol
from wearwatch_schemas.results import Measurement, PeriodSummary

NOT_OF_A_DAY = ("recording", "variables", "whole_day", "patterns")


def _known(variables: list[Variable], values: Array | None) -> dict[str, float | None]:
    numbers = [np.nan] * len(variables) if values is None else values.tolist()
    return {own.name: None if np.isnan(value) else value for own, value in zip(variables, numbers, strict=True)}


@dataclass(frozen=True)
class Result:
    """What `process` returns. Names and units are those of the exported tables."""

    protocol: Protocol
    _measured: Measured
    _assessed: RecordingResult

    @property
    def participant(self) -> str:
        return self._assessed.recording.identity.participant

    @property
    def status(self) -> str:
        return self._assessed.status

    @property
    def reason(self) -> str:
        return self._assessed.reason

    @property
    def flags(self) -> list[Flag]:
        return self._assessed.flags

    @property
    def measurement(self) -> Measurement:
        """The header, calibration, damage, SHA-256 and program version."""
        return self._measured.measurement

    @property
    def wear(self) -> PeriodSummary | None:
        """The window, valid days and long axis; None for a file without samples."""
        return self._assessed.period.summary if self._assessed.period else None

    def _named(self, values: Array | None) -> dict[str, float]:
        names = [variable.name for variable in describe(self.protocol.activity)]
        return {} if values is None else dict(zip(names, values.tolist(), strict=True))

    @property
    def variables(self) -> dict[str, float]:
        """The valid days' variables, averaged; empty without valid days or raw samples."""
        return self._named(self._assessed.period.averages.get("person") if self._assessed.period else None)

    @property
    def whole_day(self) -> dict[str, Any]:
        """Intensity, sleep, rhythm and patterns of the valid days and nights; None for what cannot be had."""
        if not (period := self._assessed.period) or not period.cut_points:
            return {}
        about = {"cut_points": period.cut_points.name, "intensity_note": period.cut_points.note}
        about |= {"sleep_method": period.sleep.method, "sleep_note": period.sleep.note}
        about |= {
            "sleep_source": period.sleep.source,
            "steps_source": period.steps.name,
            "steps_note": period.steps.note,
        }
        about |= {"rhythm_signal": period.rhythm.signal, "rhythm_note": period.rhythm.note}
        means = _known(nights.MEANS, period.sleep.means(self.protocol.timezone))
        means |= _known(patterns.DAY_VARIABLES, period.pattern_averages.get("person"))
        means |= _known(patterns.PERSON_VARIABLES, patterns.as_row(period.rhythm.values, patterns.PERSON_VARIABLES))
        return about | _known(intensity.VARIABLES, period.whole_day_averages.get("person")) | means

    @property
    def days(self) -> list[dict[str, Any]]:
        rows = [asdict(day) for day in self._assessed.period.days] if self._assessed.period else []
        return [
            _known(intensity.VARIABLES, row["whole_day"])
            | _known(patterns.DAY_VARIABLES, row["patterns"])
            | {key: value for key, value in row.items() if key not in NOT_OF_A_DAY}
            | self._named(row["variables"])
            for row in rows
        ]

    @property
    def nights(self) -> list[dict[str, Any]]:
        def described(name: str, value: Any) -> tuple[str, Any]:
            is_time = name.endswith("_s") and value is not None
            return name.removesuffix("_s"), local(value, self.protocol.timezone) if is_time else value

        found = self._assessed.period.sleep.nights if self._assessed.period else []
        return [dict(starmap(described, night.columns.items())) for night in found]

    @property
    def nonwear(self) -> dict[str, list[tuple[datetime, datetime]]]:
        zone = self.protocol.timezone
        spans = self._assessed.nonwear
        return {method: [(local(a, zone), local(b, zone)) for a, b in own] for method, own in spans.items()}

    def _times(self, start_s: int, step_s: int, rows: int) -> Array:
        return (start_s - (self._assessed.offset_s or 0) + step_s * np.arange(rows)).astype("datetime64[s]")

    def _series(self, name: str) -> bytes:
        if name not in self._measured.series:
            raise WearwatchError(f"{self._assessed.recording.file} gives no {name}.")
        return self._measured.series[name]

    def epochs(self) -> dict[str, Array]:
        """Columns of 5 s epochs, as measured; `time` is UTC."""
        series, period = read_series(self._series("epochs")), self._assessed.period
        steps = series.columns.get(steps_column(period.steps.name if period else ""))
        return {
            "time": self._times(series.start_s, EPOCH_SECONDS, series.rows),
            **{f"{metric}_mg": series.columns[f"{metric}_ug"] / 1000 for metric in ("enmo", "mad")},
            **{name.removesuffix("_centideg"): series.columns[name] / 100 for name in ANGLE_COLUMNS},
            **({} if steps is None else {"steps": steps.astype(np.int64)}),
        }

    def temperature(self) -> dict[str, Array]:
        """The device's own, every 4 s; `time` is UTC."""
        series = read_series(self._series("temperature"), ["temperature_c"])
        return {"time": self._times(series.start_s, series.step_s, series.rows), **series.columns}

    def counts(self, epoch_seconds: int = 60) -> dict[str, Array]:
        """Columns of counts per whole epoch; `time` is UTC."""
        own_s = self.measurement.header.epoch_seconds or 1
        if epoch_seconds < 1 or epoch_seconds % own_s:
            raise WearwatchError(f"The epoch must be a multiple of the file's own {own_s} s.")
        parts = list(count_epochs(self._series("counts"), epoch_seconds))
        whole = np.concatenate([part.covered_s for part in parts]) == epoch_seconds
        counts = np.concatenate([part.counts for part in parts])[whole]
        times = self._times(parts[0].start_s, epoch_seconds, len(whole))[whole]
        return {"time": times, **dict(zip(COUNT_COLUMNS, counts.T, strict=True)), "vm": np.linalg.norm(counts, axis=1)}


def process(path: Path | str, protocol: Protocol, diary: list[DiaryEntry] | None = None) -> Result:
    """Measure and assess one file. Raises `UnreadableFile`, naming the file and the cause."""
    path = Path(path)
    try:
        measured = measure(path, protocol.calibration)
    except UnreadableFile as error:
        raise type(error)(f"{path.name} cannot be read: {error}.") from error
    header = measured.measurement.header
    if name := ids.from_subject(header.subject, header.serial):
        identity = Identity(participant=name, source="header")
    else:
        name = next(iter(ids.name_clues(path.name, header).likely), "")
        identity = Identity(participant=name, source="file_name" if name else "none")
    recording = Recording(1, path.name, identity, header, measured.measurement, dict(measured.series))
    # Today matters only to a roster's due dates, and there is no roster here.
    case = Case(name, protocol, date.min, (recording,), diary=tuple(diary or ()))
    return Result(protocol, measured, assess(case).recordings[0])
