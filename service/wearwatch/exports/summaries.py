"""Tables that come from the database."""

import json
from collections.abc import Iterable, Iterator
from datetime import date, datetime
from itertools import islice, starmap
from typing import Any

import numpy as np
import pyarrow as pa

from wearwatch.exports.batches import DECIMALS
from wearwatch.exports.columns.day_variables import DAYS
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

Batches = Iterator[Columns]
Row = dict[str, Any]
WEEKDAYS = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")
QUARTERS = [f"{hour:02}:{minute:02}" for hour in range(24) for minute in range(0, 60, 15)]


def iso_time(utc_s: float, zone: str) -> str:
    return local(utc_s, zone).isoformat(timespec="seconds")


def batched(rows: Iterable[Any], most: int = BATCH_ROWS) -> Iterator[list[Any]]:
    rows = iter(rows)
    while batch := list(islice(rows, most)):
        yield batch


def _by_column(rows: Iterable[Row]) -> Batches:
    """Rows as batches of columns."""
    for batch in batched(rows):
        yield {name: [row.get(name) for row in batch] for name in set().union(*batch)}


def participants(study: Study, selection: Selection) -> Batches:
    for batch in _by_column(tables.participants(study, selection)):
        # The table has these for sorting pages. The blobs give them with the decimals of all other variables.
        del batch["enmo_mg"], batch["mad_mg"]
        yield batch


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
    return _by_column(map(describe_recording, tables.recordings(study, selection)))


def flags(study: Study, selection: Selection) -> Batches:
    return _by_column(tables.flags(study, selection))


def days(study: Study, selection: Selection) -> Batches:
    def described(periods: Columns, own: Columns) -> Columns:
        # For each day, which of the periods it is from.
        places = pa.array(own["place"])
        numbers = [column.name for column in DAYS if column.type == "number"]
        shared = {name: pa.array(values).take(places) for name, values in periods.items()}
        shared["protocol_digest"] = [periods["protocol_digest"][place] for place in own["place"]]
        weekdays = {day: WEEKDAYS[date.fromisoformat(day).weekday()] for day in set(own["date"])}
        rounded = {name: np.array(own[name], float).round(6) for name in numbers}
        return shared | own | rounded | {"weekday": [weekdays[day] for day in own["date"]]}

    return starmap(described, tables.days(study, selection))


def _with_times(row: Row, *names: str) -> Row:
    times = {name: iso_time(row[f"{name}_s"], row["timezone"]) for name in names if row[f"{name}_s"] is not None}
    return {name: round(value, DECIMALS) if isinstance(value, float) else value for name, value in row.items()} | times


def nights(study: Study, selection: Selection) -> Batches:
    def described(row: Row) -> Row:
        if row["sleep_hours"]:
            row["efficiency"] = round(100 * row["sleep_hours"] / (row["sleep_hours"] + row["waso_hours"]), 2)
            for name in ("onset", "wake"):
                time = local(row[f"{name}_s"], row["timezone"]).replace(tzinfo=None)
                row[f"{name}_night_hour"] = (time - datetime.fromisoformat(row["night"])).total_seconds() / 3600
        return _with_times(row, "onset", "wake", "window_start", "window_end", "in_bed", "out_of_bed")

    return _by_column(map(described, tables.nights(study, selection)))


def sleep_periods(study: Study, selection: Selection) -> Batches:
    def described(row: Row) -> Row:
        minutes = (row["out_of_bed_s"] - row["in_bed_s"]) // 60
        more = {"waso_min": minutes - row["sleep_min"], "efficiency": round(100 * row["sleep_min"] / minutes, 2)}
        return _with_times(row, "in_bed", "out_of_bed") | more

    return _by_column(map(described, tables.sleep_periods(study, selection)))


def segments(study: Study, selection: Selection) -> Batches:
    return tables.segments(study, selection)


def profile(study: Study, selection: Selection) -> Batches:
    for batch in batched(tables.profiles(study, selection)):
        values = variables.read_profiles([row.pop("blob") for row in batch]).astype(float).round(DECIMALS)
        columns: Columns = {name: [row[name] for row in batch for _ in QUARTERS] for name in batch[0]}
        columns |= zip(variables.PROFILE_COLUMNS, values.reshape(-1, values.shape[2]).T, strict=True)
        hours = np.tile(np.arange(len(QUARTERS)) / 4, len(batch))
        yield columns | {"time_of_day": QUARTERS * len(batch), "time_of_day_hour": hours}


def _chosen_source(summary: PeriodSummary, rule: str) -> str:
    """What gave the window that is analysed. Where both algorithms gave it, the study's rule says which is named."""
    if summary.window_source != "algorithm":
        return summary.window_source
    agreeing = [name for name, own in summary.algorithms.items() if own == summary.window]
    if agreeing == ["worn_days"] or ("worn_days" in agreeing and rule == "worn_days"):
        return "worn_days"
    return "opach"


def windows(study: Study, selection: Selection) -> Batches:
    rule = study.settings.window.rule

    def listed(row: Row) -> Iterator[Row]:
        summary = PeriodSummary.model_validate_json(row["summary"])
        found = summary.algorithms | {name: own for name, own in summary.candidates.items() if name != "algorithm"}
        chosen = _chosen_source(summary, rule)
        if summary.window:
            found[chosen] = summary.window
        for source, own in found.items():
            days = {"first_day": str(own.start), "last_day": str(own.end), "days": (own.end - own.start).days + 1}
            wear = {"valid_days": own.valid_days, "wear_hours": round(own.wear_hours, DECIMALS)}
            yield row | days | wear | {"source": source, "is_chosen": int(source == chosen)}

    return _by_column(own for row in tables.summaries(study, selection) for own in listed(row))


def nonwear(study: Study, selection: Selection) -> Batches:
    def periods(row: Row) -> Iterator[Row]:
        valid_dates = tables.valid_dates(study, row["period"]) if row["counted"] else []
        for start_s, end_s in json.loads(row["spans_s"]):
            start, end = iso_time(start_s, row["timezone"]), iso_time(end_s, row["timezone"])
            first_day, end_on_clock = start[:10], end[:19]
            on_valid_day = any(first_day <= day and f"{day}T00:00:00" < end_on_clock for day in valid_dates)
            minutes = round((end_s - start_s) / 60, 2)
            yield row | {"start": start, "end": end, "minutes": minutes, "on_valid_day": on_valid_day}

    return _by_column(own for row in tables.nonwear(study, selection) for own in periods(row))


def mailings(study: Study, selection: Selection) -> Batches:
    return _by_column(tables.mailings(study, selection))


def matches(study: Study, selection: Selection) -> Batches:
    def explained(row: Row) -> Iterator[Row]:
        file = {"recording": row["id"], "file": file_name(row["path"])}
        for rank, own in enumerate(Identity.model_validate_json(row["identity"]).explanations, 1):
            story = {"participant": own.participant, "visit": own.visit, "slips": " ".join(own.slips)}
            yield file | story | {"rank": rank, "explanation": own.text}

    return _by_column(own for row in tables.questions(study, selection) for own in explained(row))


def diary(study: Study, selection: Selection) -> Batches:
    def described(entry: DiaryEntry, recording: int | None) -> Row:
        times_s = {name: getattr(entry, f"{name}_s") for name in ("start", "end", "in_bed", "out_of_bed")}
        offset = "+00:00" if entry.is_utc else ""
        times = {name: on_clock(s).isoformat() + offset for name, s in times_s.items() if s is not None}
        return vars(entry) | times | {"recording": recording, "file": entry.source}

    return _by_column(starmap(described, tables.diaries(study, selection)))


def imports(study: Study, selection: Selection) -> Batches:
    def described(row: UploadRow) -> Row:
        made, undone = (iso_time(at, study.settings.timezone) if at else None for at in (row["at"], row["undone_at"]))
        return {**row, "upload": row["id"], "time": made, "undone": undone}

    return _by_column(map(described, tables.uploads(study)))


def notes(study: Study, selection: Selection) -> Batches:
    def described(row: Row) -> Row:
        times = {"time": row["at"], "done": row["done_at"], "struck": row["struck_at"]}
        return row | {name: iso_time(at, study.settings.timezone) if at else None for name, at in times.items()}

    return _by_column(map(described, tables.notes(study, selection)))


def audit(study: Study, selection: Selection) -> Batches:
    zone = study.settings.timezone
    return _by_column(row | {"time": iso_time(row["at"], zone)} for row in tables.audit(study, selection))


def settings(study: Study, selection: Selection) -> Batches:
    return _by_column(tables.settings(study))
