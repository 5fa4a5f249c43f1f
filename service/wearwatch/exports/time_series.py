"""Tables that come from the stored series, one row group at a time."""

from collections.abc import Iterator
from datetime import date, timedelta
from pathlib import Path
from typing import Any

import numpy as np

from wearwatch.assessment.count_epochs import count_epochs
from wearwatch.assessment.device import utc_offset_s
from wearwatch.assessment.steps import steps_column
from wearwatch.exports.columns.results import COUNTED
from wearwatch.exports.summaries import Batches
from wearwatch.measuring.series import ANGLE_COLUMNS, COUNT_COLUMNS, read_batches
from wearwatch.store.folder import series_files
from wearwatch.store.folder.paths import file_name
from wearwatch.store.results import tables
from wearwatch.store.results.tables import Columns, Selection
from wearwatch.store.study import Study
from wearwatch.text.clock import local, midnight_s, offset_text
from wearwatch_kernels.spans import Span, mask_of, within
from wearwatch_kernels.stream import BLOCK_SECONDS, EPOCH_SECONDS, Array
from wearwatch_schemas.errors import WearwatchError
from wearwatch_schemas.identity import Identity
from wearwatch_schemas.results import Measurement, PeriodSummary


def _offset_s(utc_s: int, zone: str) -> int:
    offset = local(utc_s, zone).utcoffset()
    return int(offset.total_seconds()) if offset else 0


def iso_times(utc_s: Array, zone: str) -> list[str]:
    # Clocks change only on a quarter hour.
    quarters, which = np.unique(utc_s // BLOCK_SECONDS, return_inverse=True)
    offsets_s = np.array([_offset_s(quarter * BLOCK_SECONDS, zone) for quarter in quarters.tolist()], np.int64)
    clock = np.datetime_as_string((utc_s + offsets_s[which]).astype("datetime64[s]")).astype("U19")
    return np.strings.add(clock, np.array([offset_text(s) for s in offsets_s.tolist()], "U6")[which]).tolist()


def _sources(study: Study, selection: Selection, name: str) -> Iterator[tuple[Any, Measurement, Path, int]]:
    """The recordings that have this series, each with its measurement, the series' path and its UTC offset.

    Each download comes once, unless a recording is asked for by number.
    """
    z_times = study.settings.protocol.setup.z_times
    for row in tables.recordings(study, selection):
        is_repeat = row["status"] in ("duplicate", "superseded", "dismissed") and not selection.recording
        if is_repeat or not row["measurement"] or not row["series"]:
            continue
        measurement = Measurement.model_validate_json(row["measurement"])
        if name in measurement.series:
            identity = Identity.model_validate_json(row["identity"])
            offset_s = utc_offset_s(measurement, identity, row["clock_zone"] or row["timezone"], z_times)
            yield row, measurement, series_files.paths(study.folder, row["series"])[name], offset_s
        else:
            why = "" if name == "temperature" else measurement.limitation
            selection.on_note(f"{file_name(row['path'])} has no {name}. {why}".strip())


def _rows(study: Study, row: Any, times_s: Array, columns: Columns) -> Batches:
    """Add who and when to the columns. Where the recording was cut, leave out the rows of its first wearer."""
    zone = row["timezone"]
    valid_dates = tables.valid_dates(study, row["period"]) if row["counted"] else []
    is_on_valid_day = np.zeros(len(times_s), bool)
    for day in map(date.fromisoformat, valid_dates):
        is_on_valid_day |= (midnight_s(day, zone) <= times_s) & (times_s < midnight_s(day + timedelta(1), zone))
    shared = {name: row[name] for name in ("participant", "visit", *(column.name for column in COUNTED))}
    columns = columns | {name: [value] * len(times_s) for name, value in (shared | {"recording": row["id"]}).items()}
    columns |= {"time": iso_times(times_s, zone), "on_valid_day": is_on_valid_day}
    from_day = Identity.model_validate_json(row["identity"]).from_day
    earlier_rows = int(np.searchsorted(times_s, midnight_s(from_day, zone))) if from_day else 0
    if not earlier_rows:
        yield columns
    elif earlier_rows < len(times_s):
        yield {name: cells[earlier_rows:] for name, cells in columns.items()}


def epochs(study: Study, selection: Selection) -> Batches:
    for row, _, path, offset_s in _sources(study, selection, "epochs"):
        valid: list[Span] = []
        stepping: list[Span] = []
        if row["summary"]:
            summary = PeriodSummary.model_validate_json(row["summary"])
            own_part = Span(*summary.parts_s[summary.recordings.index(row["id"])])
            valid = within(map(Span._make, summary.valid_s), own_part)
            stepping = within(map(Span._make, summary.stepping_s), own_part)
        for batch in read_batches(path):
            start_s, own = batch.start_s - offset_s, batch.columns
            columns = {
                **{f"{metric}_mg": own[f"{metric}_ug"] / 1000 for metric in ("enmo", "mad")},
                **{name.removesuffix("_centideg"): own[name] / 100 for name in ANGLE_COLUMNS},
                "valid": mask_of(valid, start_s, EPOCH_SECONDS, batch.rows).astype(np.int64),
                "idle_sleep_seconds": own["idle_s"],
                "missing_seconds": own["missing_s"],
            }
            if (steps := own.get(steps_column(row["steps_source"] or ""))) is not None:
                columns["steps"] = steps * mask_of(stepping, start_s, EPOCH_SECONDS, batch.rows).astype(np.int64)
            yield from _rows(study, row, start_s + EPOCH_SECONDS * np.arange(batch.rows), columns)


def temperature(study: Study, selection: Selection) -> Batches:
    for row, _, path, offset_s in _sources(study, selection, "temperature"):
        for batch in read_batches(path, ["temperature_c"]):
            times_s = batch.start_s - offset_s + batch.step_s * np.arange(batch.rows)
            celsius = batch.columns["temperature_c"].astype(float).round(2)
            yield from _rows(study, row, times_s, {"temperature_c": celsius})


def counts(study: Study, selection: Selection) -> Batches:
    step_s = selection.epoch_seconds
    too_coarse = []
    exported = False
    for row, measurement, path, offset_s in _sources(study, selection, "counts"):
        header = measurement.header
        own_s = header.epoch_seconds or 1
        if step_s % own_s:
            too_coarse.append(f"{file_name(row['path'])} has {own_s} s epochs, which do not add up to {step_s} s.")
            continue
        exported = True
        source = f"ActiGraph algorithm on {header.brand.name}" if header.is_raw else "file"
        # Hours and days begin on the local clock, also for a device that kept UTC.
        shift_s = _offset_s(measurement.start_s - offset_s, row["timezone"]) - offset_s
        for part in count_epochs(path, step_s, shift_s):
            whole = np.flatnonzero(part.covered_s == step_s)
            own, times_s = part.counts[whole], part.start_s - offset_s + step_s * whole
            columns: Columns = {name: own[:, axis] for axis, name in enumerate(COUNT_COLUMNS[: header.count_axes])}
            columns |= {"vm": np.linalg.norm(own, axis=1).round(2), "missing_seconds": part.missing_s[whole]}
            yield from _rows(study, row, times_s, columns | {"source": [source] * len(whole)})
    if too_coarse and not exported:
        raise WearwatchError(too_coarse[0])
    for note in too_coarse:
        selection.on_note(note)
