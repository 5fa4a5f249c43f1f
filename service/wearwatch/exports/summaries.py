"""Tables that come from the database."""

import json
import sqlite3
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from itertools import islice
from typing import Any

import numpy as np

from wearwatch.exports.columns import FIXED
from wearwatch.exports.selection import Selection
from wearwatch.store import queries
from wearwatch.store.paths import file_name
from wearwatch.store.results import variable_names
from wearwatch.store.study import Study
from wearwatch.text.clock import local
from wearwatch_schemas.header import Header
from wearwatch_schemas.results import Measurement, PeriodSummary

Batches = Iterator[Sequence[Any]]
Row = dict[str, Any]
BATCH_ROWS = 2000
DECIMALS = 4
WEEKDAYS = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")
QUARTERS = [f"{hour:02}:{minute:02}" for hour in range(24) for minute in range(0, 60, 15)]
PERIODS = "recordings r join periods p on p.id = r.id"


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


def _with_variables(study: Study, table: str, rows: Iterable[Row]) -> Batches:
    """Rows that are still to be reassessed have the variables of earlier settings, matched by name."""
    names, places = variable_names(study.settings.activity), {}
    for digest, stored in study.all("select digest, variables from protocols"):
        position = {name: i for i, name in enumerate(json.loads(stored))}
        places[digest] = np.array([position.get(name, -1) for name in names])
    for batch in _batched(rows):
        values = np.full((len(names), len(batch)), np.nan)
        for i, row in enumerate(batch):
            if row["blob"]:
                values[:, i] = np.append(np.frombuffer(row["blob"], "<f4"), np.nan)[places[row["protocol_digest"]]]
        yield [*_columns(table, batch), *values.round(DECIMALS)]


def _select(study: Study, selection: Selection, sql: str, key: str = "r.key", recording: str = "r.id") -> Iterator[Row]:
    where, values = selection.where(key, recording)
    return map(dict, study.db.execute(sql.replace("{where}", where), values))


def participants(study: Study, selection: Selection) -> Batches:
    sql = (
        "select a.*, blob, protocol_digest from participants a left join periods p on p.id = a.period "
        "left join variables v on v.period = a.period and part = 'person' where {where} order by a.key, a.visit"
    )
    rows = _select(study, selection, sql, "a.key", "a.recording")
    wanted = (row for row in rows if selection.status in ("", row["status"]) and selection.site in ("", row["site"]))
    return _with_variables(study, "participants", wanted)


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
    return columns | {"note": measurement.limitation}


def describe_recording(source: sqlite3.Row | Row) -> Row:
    """A row of `queries.RECORDINGS` with the columns of the `recordings` table added."""
    row = dict(source)
    row |= {"recording": row["id"], "file": file_name(row["path"]), "settings": row["protocol_digest"]}
    row["status"], row["reason"] = queries.shown_status(source)
    if row["header"]:
        header = Header.model_validate_json(row["header"])
        row |= header.model_dump(include={"format", "firmware", "epoch_seconds"}) | {
            "sample_rate": header.sample_rate_hz
        }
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
    rows = _select(study, selection, f"{queries.RECORDINGS} where {{where}} order by r.key, r.id")
    return _plain("recordings", map(describe_recording, rows))


def flags(study: Study, selection: Selection) -> Batches:
    sql = (
        "select participant, visit, f.*, evidence || ' ' || action as message from recordings r "
        "cross join flags f on f.recording = r.id where {where} order by r.key, r.id, position"
    )
    return _plain("flags", _select(study, selection, sql))


def days(study: Study, selection: Selection) -> Batches:
    sql = (
        f"select participant, visit, d.*, blob, protocol_digest from {PERIODS} cross join days d on d.period = r.id "
        "left join variables v on v.period = r.id and part = date where {where} order by r.key, r.id, date"
    )
    rows = (
        {name: round(value, 6) if isinstance(value, float) else value for name, value in row.items()}
        | {"weekday": WEEKDAYS[date.fromisoformat(row["date"]).weekday()]}
        for row in _select(study, selection, sql, recording="d.recording")
    )
    return _with_variables(study, "days", rows)


def segments(study: Study, selection: Selection) -> Batches:
    sql = (
        "select participant, visit, r.id as recording, part as segment, blob, protocol_digest, "
        "json_extract(summary, iif(part = 'weekday', '$.valid_weekdays', '$.valid_weekend_days')) as valid_days "
        f"from {PERIODS} cross join variables v on v.period = r.id and part in ('weekday', 'weekend') "
        "where {where} order by r.key, r.id, part"
    )
    return _with_variables(study, "segments", _select(study, selection, sql))


def profile(study: Study, selection: Selection) -> Batches:
    sql = (
        "select participant, r.id, visit, blob from recordings r cross join variables v on v.period = r.id "
        "and part = 'profile' where {where} order by r.key, r.id"
    )
    for batch in _batched(_select(study, selection, sql)):
        values = np.frombuffer(b"".join(row["blob"] for row in batch), "<f4").astype(float).reshape(-1, 3)
        who = [[row[name] for row in batch for _ in QUARTERS] for name in ("participant", "id", "visit")]
        yield [*who, QUARTERS * len(batch), *values.T.round(DECIMALS)]


def nonwear(study: Study, selection: Selection) -> Batches:
    sql = (
        "select participant, visit, timezone, n.* from recordings r cross join nonwear n on n.recording = r.id "
        "where {where} order by r.key, r.id, method"
    )
    rows = (
        row
        | {
            "start": iso_time(a, row["timezone"]),
            "end": iso_time(b, row["timezone"]),
            "minutes": round((b - a) / 60, 2),
        }
        for row in _select(study, selection, sql)
        for a, b in json.loads(row["spans_s"])
    )
    return _plain("nonwear", rows)


def audit(study: Study, selection: Selection) -> Batches:
    rows = _select(study, selection, "select * from audit where {where} order by id", "key", "recording")
    return _plain("audit", (row | {"time": iso_time(row["at"], study.settings.timezone)} for row in rows))


def settings(study: Study, selection: Selection) -> Batches:
    return _plain("settings", map(dict, study.all("select digest as settings, protocol from protocols")))
