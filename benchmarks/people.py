"""The public recordings of real people in `../shared/people`, as arrays and as files."""

import csv
import gzip
from datetime import date, datetime, timedelta
from pathlib import Path
from typing import NamedTuple

import numpy as np

from benchmarks.recordings import SHARED
from wearwatch_kernels.mail_days import MINUTES_PER_DAY, SUMMARIES
from wearwatch_kernels.stream import Array

# A Sunday, as NHANES's first weekday is.
FIRST_DAY = date(2024, 6, 2)
MAIL_DAYS_BEFORE, FIRST_MAIL_DAY_AFTER = 2, 9


class Labelled(NamedTuple):
    """One recording, a value per day. Quiet days are neither `is_wear` nor `is_mail`."""

    days: dict[str, Array]
    is_wear: Array
    is_mail: Array
    forest_says_wear: Array


class Sleeper(NamedTuple):
    name: str
    start: datetime
    axis1: Array
    # Each night's onset and waking, as the wearer wrote them down.
    diary: list[tuple[datetime, datetime]]


def _rows(path: Path) -> list[dict[str, str]]:
    with (gzip.open if path.suffix == ".gz" else open)(path, "rt", newline="") as file:
        return list(csv.DictReader(file))


def labelled_recordings() -> list[Labelled]:
    recordings: dict[str, Labelled] = {}
    for row in _rows(SHARED / "people" / "mail_days.csv.gz"):
        count, day = int(row["n_days"]), int(row["day"]) - 1
        empty = Labelled({name: np.zeros(count) for name in SUMMARIES}, *np.zeros((3, count), bool))
        recording = recordings.setdefault(row["recording"], empty)
        for name in SUMMARIES:
            recording.days[name][day] = float(row[name])
        recording.is_wear[day], recording.is_mail[day] = row["label"] == "wear", row["label"] == "mail"
        recording.forest_says_wear[day] = float(row["authors_forest_p_mail"]) < 0.5
    return list(recordings.values())


def hip_weeks() -> dict[str, tuple[date, Array]]:
    """By person: a first day on the right weekday, and the week's minutes of axis 1."""
    weeks: dict[str, list[dict[str, str]]] = {}
    for row in _rows(SHARED / "people" / "hip_weeks.csv.gz"):
        weeks.setdefault(row["seqn"], []).append(row)
    return {
        person: (
            FIRST_DAY + timedelta(int(days[0]["weekday"]) - 1),
            np.array([int(day[f"m{minute:04}"]) for day in days for minute in range(MINUTES_PER_DAY)]),
        )
        for person, days in weeks.items()
    }


def real_mail() -> tuple[Array, Array]:
    """Minutes of axis 1 from one real device's way out and its way back."""
    axis1 = np.array([int(row["axis1"]) for row in _rows(SHARED / "real" / "mailed_15days.csv")])
    return axis1[: MAIL_DAYS_BEFORE * MINUTES_PER_DAY], axis1[FIRST_MAIL_DAY_AFTER * MINUTES_PER_DAY :]


def sleepers() -> list[Sleeper]:
    minutes: dict[str, list[dict[str, str]]] = {}
    for row in _rows(SHARED / "people" / "sleep_minutes.csv.gz"):
        minutes.setdefault(row["person"], []).append(row)
    found = {
        name: Sleeper(name, datetime.fromisoformat(own[0]["time"]), np.array([float(r["axis1"]) for r in own]), [])
        for name, own in minutes.items()
    }
    for row in _rows(SHARED / "people" / "sleep_diaries.csv.gz"):
        found[row["person"]].diary.append((datetime.fromisoformat(row["onset"]), datetime.fromisoformat(row["wake"])))
    return list(found.values())


def write_minutes(path: Path, start: date, axis1: Array) -> None:
    times = np.datetime64(start, "s") + 60 * np.arange(len(axis1))
    rows = (f"{time},{counts:.0f}\n" for time, counts in zip(np.datetime_as_string(times), axis1, strict=True))
    path.write_text("time,axis1\n" + "".join(rows))
