"""Tables that come from the database."""

import json
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from itertools import groupby, islice, starmap
from typing import Any

import numpy as np
import pyarrow as pa

from wearwatch.exports.batches import DECIMALS, Numbers
from wearwatch.exports.columns import COUNTED, FIXED, columns_of
from wearwatch.store.folder.paths import file_name
from wearwatch.store.results import queries, tables, variables
from wearwatch.store.results.tables import BATCH_ROWS, Columns, Selection
from wearwatch.store.rows import DescribedFileRow, UploadRow
from wearwatch.store.study import Study
from wearwatch.text.clock import local, on_clock
from wearwatch_schemas.header import Header
from wearwatch_schemas.identity import Identity
from wearwatch_schemas.people import DiaryEntry
from wearwatch_schemas.results import Measurement, PeriodSummary

Batches = Iterator[Sequence[Any]]
Row = dict[str, Any]
WEEKDAYS = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")
QUARTERS = [f"{hour:02}:{minute:02}" for hour in range(24) for minute in range(0, 60, 15)]


def iso_time(utc_s: float, zone: str) -> str:
    return local(utc_s, zone).isoformat(timespec="seconds")


def _batched(rows: Iterable[Any]) -> Iterator[list[Any]]:
    rows = iter(rows)
    while batch := list(islice(rows, BATCH_ROWS)):
        yield batch


def _columns(table: str, rows: list[Row]) -> list[Any]:
    return [[row.get(column.name) for row in rows] for column in FIXED[table]]


def _plain(table: str, rows: Iterable[Row]) -> Batches:
    return (_columns(table, batch) for batch in _batched(rows))


def _with_variables(study: Study, table: str, batches: Iterable[Columns]) -> Batches:
    columns, fixed = columns_of(table, study.settings.activity), {column.name for column in FIXED[table]}
    in_blob = [column.name for column in columns if column.type == "number" and column.name not in fixed]
    unpacker = variables.Unpacker(study, in_blob)
    neighbours = [(is_in, [c.name for c in own]) for is_in, own in groupby(columns, lambda c: c.name in in_blob)]
    for batch in batches:
        values, parts = unpacker.table(batch["protocol_digest"], batch["blob"], batch["whole_day"]), list[Any]()
        for is_in_blob, names in neighbours:
            if is_in_blob:
                first = in_blob.index(names[0])
                parts.append(Numbers(values[:, first : first + len(names)]))
            else:
                parts += [batch.get(name, [None] * len(values)) for name in names]
        yield parts


def participants(study: Study, selection: Selection) -> Batches:
    batches = _batched(tables.participants(study, selection))
    return _with_variables(study, "participants", ({n: [row[n] for row in rows] for n in rows[0]} for rows in batches))


def _measured(row: Row, measurement: Measurement) -> Row:
    found, calibration = measurement.integrity, measurement.calibration
    columns: Row = {"version": measurement.version, "hours": round(measurement.seconds / 3600, DECIMALS)}
    if row["offset_s"] is not None:
        columns |= {
            "start": iso_time(measurement.start_s - row["offset_s"], row["timezone"]),
            "end": iso_time(measurement.end_s - row["offset_s"], row["timezone"]),
        }
    columns |= {
        "idle_sleep_hours": round(found.idle_s / 3600, DECIMALS) if measurement.header.is_raw else None,
        "missing_hours": round(found.missing_s / 3600, DECIMALS),
        "battery_end_volts": found.battery[-1][1] / 1000 if found.battery else None,
    }
    if calibration:
        columns |= {
            "calibrated": int(calibration.applied),
            "calibration_error_g": calibration.error_g and round(calibration.error_g, 6),
            "calibration_error_before_g": calibration.error_before_g and round(calibration.error_before_g, 6),
            "calibration_hours": calibration.hours_used,
            **{f"offset_{axis}_g": round(value, 8) for axis, value in zip("xyz", calibration.offset_g, strict=True)},
            **{f"scale_{axis}": round(value, 8) for axis, value in zip("xyz", calibration.scale, strict=True)},
        }
    if calibration and calibration.mean_temperature_c is not None:
        columns |= {
            f"g_per_degree_{axis}": round(k, 8) for axis, k in zip("xyz", calibration.g_per_degree, strict=True)
        }
        columns["calibration_temperature_c"] = round(calibration.mean_temperature_c, DECIMALS)
    return columns | {"note": measurement.limitation}


def describe_recording(source: DescribedFileRow) -> Row:
    """The row with the columns of the exported `recordings` table added."""
    row: Row = dict(source)
    row |= {"recording": row["id"], "file": file_name(row["path"]), "settings": row["protocol_digest"]}
    row["status"], row["reason"] = queries.shown_status(source)
    identity = Identity.model_validate_json(row["identity"])
    row |= {"clock_moved_days": identity.clock_days, "cut_from": row["part_of"]}
    row["cut_on"] = identity.from_day and str(identity.from_day)
    if row["header"]:
        header = Header.model_validate_json(row["header"])
        row |= header.model_dump(include={"format", "firmware", "epoch_seconds", "clock_drift_s"})
        row |= {"sample_rate": header.sample_rate_hz, "brand": header.brand.name}
        row["range_g"] = header.range_g if header.is_raw else None
    if row["measurement"]:
        row |= _measured(row, Measurement.model_validate_json(row["measurement"]))
    if row["summary"]:
        summary = PeriodSummary.model_validate_json(row["summary"])
        row |= summary.model_dump(include={"long_axis", "window_source", "valid_weekdays", "valid_weekend_days"})
        row |= {"nonwear_method": summary.method, "valid_days": summary.valid_days}
        row["cycle_share"] = round(summary.cycle_share, 6)
        if summary.window:
            row |= {"window_start": str(summary.window.start), "window_end": str(summary.window.end)}
    return row


def recordings(study: Study, selection: Selection) -> Batches:
    return _plain("recordings", map(describe_recording, tables.recordings(study, selection)))


def flags(study: Study, selection: Selection) -> Batches:
    return _plain("flags", tables.flags(study, selection))


def days(study: Study, selection: Selection) -> Batches:
    def described(periods: Columns, own: Columns) -> Columns:
        places, numbers = pa.array(own["place"]), [c.name for c in FIXED["days"] if c.type == "number"]
        shared = {name: pa.array(values).take(places) for name, values in periods.items()}
        shared["protocol_digest"] = [periods["protocol_digest"][place] for place in own["place"]]
        weekdays = {day: WEEKDAYS[date.fromisoformat(day).weekday()] for day in set(own["date"])}
        rounded = {name: np.array(own[name], float).round(6) for name in numbers}
        return shared | own | rounded | {"weekday": [weekdays[day] for day in own["date"]]}

    return _with_variables(study, "days", starmap(described, tables.days(study, selection)))


def _with_times(row: Row, *names: str) -> Row:
    times = {name: iso_time(row[f"{name}_s"], row["timezone"]) for name in names if row[f"{name}_s"] is not None}
    return {name: round(value, DECIMALS) if isinstance(value, float) else value for name, value in row.items()} | times


def nights(study: Study, selection: Selection) -> Batches:
    def described(row: Row) -> Row:
        if row["sleep_hours"]:
            row["efficiency"] = round(100 * row["sleep_hours"] / (row["sleep_hours"] + row["waso_hours"]), 2)
        return _with_times(row, "onset", "wake", "window_start", "window_end")

    return _plain("nights", map(described, tables.nights(study, selection)))


def sleep_periods(study: Study, selection: Selection) -> Batches:
    def described(row: Row) -> Row:
        minutes = (row["out_of_bed_s"] - row["in_bed_s"]) // 60
        more = {"waso_min": minutes - row["sleep_min"], "efficiency": round(100 * row["sleep_min"] / minutes, 2)}
        return _with_times(row, "in_bed", "out_of_bed") | more

    return _plain("sleep_periods", map(described, tables.sleep_periods(study, selection)))


def segments(study: Study, selection: Selection) -> Batches:
    return _with_variables(study, "segments", tables.segments(study, selection))


def profile(study: Study, selection: Selection) -> Batches:
    for batch in _batched(tables.profiles(study, selection)):
        values = variables.read_profiles([row["blob"] for row in batch]).astype(float).round(DECIMALS)
        columns = values.reshape(-1, len(variables.PROFILE_COLUMNS)).T
        who = [[row[name] for row in batch for _ in QUARTERS] for name in ("participant", "recording", "visit")]
        counted = [[row[column.name] for row in batch for _ in QUARTERS] for column in COUNTED]
        yield [*who, QUARTERS * len(batch), *columns[:3], *counted, *columns[3:]]


def nonwear(study: Study, selection: Selection) -> Batches:
    rows = (
        row
        | {
            "start": iso_time(a, row["timezone"]),
            "end": iso_time(b, row["timezone"]),
            "minutes": round((b - a) / 60, 2),
        }
        for row in tables.nonwear(study, selection)
        for a, b in json.loads(row["spans_s"])
    )
    return _plain("nonwear", rows)


def mailings(study: Study, selection: Selection) -> Batches:
    return _plain("mailings", tables.mailings(study, selection))


def matches(study: Study, selection: Selection) -> Batches:
    def explained(row: Row) -> Iterator[Row]:
        file = {"recording": row["id"], "file": file_name(row["path"])}
        for rank, own in enumerate(Identity.model_validate_json(row["identity"]).explanations, 1):
            story = {"participant": own.participant, "visit": own.visit, "slips": " ".join(own.slips)}
            yield file | story | {"rank": rank, "explanation": own.text}

    return _plain("matches", (own for row in tables.questions(study, selection) for own in explained(row)))


def diary(study: Study, selection: Selection) -> Batches:
    def described(entry: DiaryEntry, recording: int | None) -> Row:
        times_s = {name: getattr(entry, f"{name}_s") for name in ("start", "end", "in_bed", "out_of_bed")}
        times = {
            name: on_clock(s).isoformat() + "+00:00" * entry.is_utc for name, s in times_s.items() if s is not None
        }
        return vars(entry) | times | {"recording": recording, "file": entry.source}

    return _plain("diary", starmap(described, tables.diaries(study, selection)))


def imports(study: Study, selection: Selection) -> Batches:
    def described(row: UploadRow) -> Row:
        made, undone = (iso_time(at, study.settings.timezone) if at else None for at in (row["at"], row["undone_at"]))
        return {**row, "upload": row["id"], "time": made, "undone": undone}

    return _plain("imports", map(described, tables.uploads(study)))


def notes(study: Study, selection: Selection) -> Batches:
    def described(row: Row) -> Row:
        made, done = (iso_time(at, study.settings.timezone) if at else None for at in (row["at"], row["done_at"]))
        return row | {"time": made, "done": done}

    return _plain("notes", map(described, tables.notes(study, selection)))


def audit(study: Study, selection: Selection) -> Batches:
    zone = study.settings.timezone
    return _plain("audit", (row | {"time": iso_time(row["at"], zone)} for row in tables.audit(study, selection)))


def settings(study: Study, selection: Selection) -> Batches:
    return _plain("settings", tables.settings(study))
