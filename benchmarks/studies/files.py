"""Real count files for simulated downloads. Every trip has its own level of counts, so a day shows whose it is."""

import json
import os
import sqlite3
from contextlib import closing
from datetime import UTC, date, datetime
from pathlib import Path

from benchmarks.studies.records import Download
from benchmarks.studies.truth import days, midnight

LOWEST_COUNTS_PER_MIN = 300
POST_COUNTS_PER_MIN = 80
WORN_MINUTES = range(7 * 60 + 30, 22 * 60 + 30)
SHAKEN_MINUTES = range(17 * 60, 17 * 60 + 25)
TICKS_PER_MINUTE = 600_000_000


def trip_number(axis1_counts_per_min: float) -> int:
    """Of the trip on which a day with these counts was worn."""
    return round(axis1_counts_per_min) - LOWEST_COUNTS_PER_MIN


def _minutes(first: datetime, last: datetime) -> int:
    return round((last - first).total_seconds() / 60)


def _ticks(moment: datetime) -> int:
    return _minutes(datetime.min, moment) * TICKS_PER_MINUTE


def _counts(download: Download) -> list[int]:
    start = download.recording.start
    counts = [0] * _minutes(start, download.end)

    def fill(day: date, minutes: range, level: int) -> None:
        offset = _minutes(start, midnight(day))
        first, last = max(0, offset + minutes.start), min(len(counts), offset + minutes.stop)
        if first < last:
            counts[first:last] = [level] * (last - first)

    for trip in download.trips:
        for day in trip.days_in_post:
            fill(day, SHAKEN_MINUTES, POST_COUNTS_PER_MIN)
        for day in trip.worn_days:
            fill(day, WORN_MINUTES, LOWEST_COUNTS_PER_MIN + trip.number)
    return counts


def write_agd(download: Download, path: Path) -> None:
    recording = download.recording
    start_ticks = _ticks(recording.start + days(recording.clock_error_days))
    downloaded = download.at + days(download.clock_error_days)
    settings = {
        "deviceserial": recording.serial,
        "subjectname": recording.header_id,
        "epochlength": "60",
        "startdatetime": str(start_ticks),
        "downloaddatetime": str(_ticks(downloaded)),
    }
    path.parent.mkdir(parents=True, exist_ok=True)
    with closing(sqlite3.connect(path)) as db, db:
        db.executescript(
            "pragma synchronous = off; pragma journal_mode = off; create table settings (settingName, settingValue);"
            "create table data (dataTimestamp, axis1, axis2, axis3)"
        )
        db.executemany("insert into settings values (?, ?)", settings.items())
        # Several times faster than a row at a time.
        rows = "insert into data select ? + key * ?, value, value, value from json_each(?)"
        db.execute(rows, (start_ticks, TICKS_PER_MINUTE, json.dumps(_counts(download))))
    # The file's own date comes from the same computer, and must not give a wrong clock away.
    written_s = downloaded.replace(tzinfo=UTC).timestamp()
    os.utime(path, (written_s, written_s))
