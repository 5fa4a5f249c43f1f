"""Cutting a recording between two wearers. The file stays as it is; its first days become a recording of their own."""

import hashlib
import json
from datetime import date

from wearwatch.measuring.series import cut_short
from wearwatch.office.assessing import assess_now
from wearwatch.office.identities import reidentify_around
from wearwatch.store.folder import series_files
from wearwatch.store.folder.paths import file_name
from wearwatch.store.intake import files, wears
from wearwatch.store.intake.wears import WearRow
from wearwatch.store.records.erasure import forget_alerts
from wearwatch.store.results import saving
from wearwatch.store.study import Study
from wearwatch_kernels.stream import DAY_SECONDS
from wearwatch_schemas.errors import WearwatchError

# The columns in which a part is like the file that it was cut from.
SHARED_COLUMNS = (
    "path", "size_bytes", "mtime_ns", "seen_at", "settings_digest", "serial", "subject", "start_s", "clock_days",
)  # fmt: skip


def add_first_part(study: Study, row: WearRow, cut_on: date, participant: str, visit: str) -> int:
    """Store the days before `cut_on` as a recording of their own, as if downloaded then. Returns its number."""
    measurement = files.measurement_of(study, row["id"])
    if not (measurement and row["series"] and row["sha256"]):
        raise WearwatchError(f"{file_name(row['path'])} has not been read, so it cannot be cut yet.")
    header = measurement.header
    local_end_s = ((cut_on - date(1970, 1, 1)).days - row["clock_days"]) * DAY_SECONDS
    end_s = local_end_s - (header.local_s(measurement.start_s) - measurement.start_s)
    sha256 = hashlib.sha256(f"{row['sha256']} before {cut_on}".encode()).hexdigest()
    stem = series_files.stem_for(sha256, row["settings_digest"] or "")
    sources = series_files.paths(study.folder, row["series"], measurement.series)
    series_files.write(study.folder, stem, {name: cut_short(path, name, end_s) for name, path in sources.items()})
    header = header.model_copy(update={"download_s": None, "last_sample_s": None})
    last_day = str(date.fromordinal(cut_on.toordinal() - row["clock_days"]))
    part = files.add(
        study,
        **{name: row.get(name) for name in SHARED_COLUMNS},
        is_current=0,
        stage="done",
        sha256=sha256,
        series=stem,
        end_s=local_end_s,
        worn_days=json.dumps([day for day in json.loads(row["worn_days"]) if day < last_day]),
        assigned=participant,
        assigned_visit=visit,
        part_of=row["id"],
    )
    files.save_header(study, part, header)
    files.save_measurement(
        study, part, measurement.model_copy(update={"sha256": sha256, "header": header, "end_s": end_s})
    )
    return part


def remove_parts(study: Study, recording: int) -> None:
    for part in wears.parts_of(study, recording):
        if part["period"]:
            saving.drop_period(study, part["period"])
        forget_alerts(study, "recording", part["id"])
        series_files.retire(study, part["series"])
        files.forget(study, part["id"])
        assess_now(study, reidentify_around(study, part))
