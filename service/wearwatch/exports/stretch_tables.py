"""The tables `hours`, `day_parts` and `waking_days`."""

from datetime import date

import numpy as np
import pyarrow as pa

from wearwatch.assessment.stretches import COLUMNS, TOTALS
from wearwatch.exports.batches import DECIMALS
from wearwatch.exports.summaries import WEEKDAYS, Batches, batched
from wearwatch.exports.time_series import iso_times
from wearwatch.store.results import stretches, tables
from wearwatch.store.results.tables import Columns, Selection
from wearwatch.store.study import Study
from wearwatch_kernels.mvpa import EPOCHS_PER_MINUTE
from wearwatch_kernels.stream import EPOCH_SECONDS, Array

PERIODS_AT_ONCE = 200


def _times(utc_s: Array, zones: Array) -> Array:
    texts = np.empty(len(utc_s), object)
    for zone in np.unique(zones):
        texts[zones == zone] = iso_times(utc_s[zones == zone], zone)
    return texts


def _batches(study: Study, selection: Selection, kind: str) -> Batches:
    for rows in batched(tables.stretches(study, selection, kind), PERIODS_AT_ONCE):
        found = [stretches.unpacked(row["start_s"], row.pop("labels"), row.pop("blob")) for row in rows]
        stored = dict(zip(COLUMNS, np.concatenate([own.table for own in found]).T.astype(float), strict=True))
        # For each stretch, which of `rows` it is from.
        owners = np.repeat(np.arange(len(rows)), [len(own.table) for own in found])
        columns: Columns = {name: pa.array([row[name] for row in rows]).take(owners) for name in rows[0]}
        columns |= {name: stored[name].round(DECIMALS) for name in TOTALS}
        zones = np.array([row["timezone"] for row in rows])[owners]
        edges = ("start",) if kind == "hours" else ("start", "end")
        for edge in edges:
            columns[edge] = _times(np.asarray(columns["start_s"]) + EPOCH_SECONDS * stored[edge].astype(int), zones)
        ordinals, which = np.unique(stored["date"].astype(int), return_inverse=True)
        days = list(map(date.fromordinal, ordinals.tolist()))
        columns["date"] = pa.array(map(str, days)).take(which)
        columns["weekday"] = pa.array(WEEKDAYS[day.weekday()] for day in days).take(which)
        columns["length_min"] = ((stored["end"] - stored["start"]) / EPOCHS_PER_MINUTE).round(DECIMALS)
        columns["valid"] = stored["valid"].astype(int)
        columns["hour"] = stored["label"].astype(int)
        if kind == "day_parts":
            columns["part"] = [own.labels[int(label)] for own in found for label in own.column("label")]
        yield columns


def hours(study: Study, selection: Selection) -> Batches:
    return _batches(study, selection, "hours")


def day_parts(study: Study, selection: Selection) -> Batches:
    if not study.settings.activity.day_parts:
        selection.on_note("The study has no parts of the day yet. Name them in the setting activity.day_parts.")
    return _batches(study, selection, "day_parts")


def waking_days(study: Study, selection: Selection) -> Batches:
    for columns in _batches(study, selection, "waking_days"):
        waking_min = columns["length_min"] - columns["sleep_period_min"]
        yield columns | {
            "waking_sedentary_min": columns["sedentary_min"],
            "waso_min": (columns["sleep_period_min"] - columns["asleep_min"]).round(DECIMALS),
            "nonwear_min": np.abs((waking_min - columns["wear_min"]).round(DECIMALS - 1)),
        }
