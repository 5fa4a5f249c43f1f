"""Loading what one participant's assessment needs."""

import sqlite3

from wearwatch.assessment.case import Case, Recording
from wearwatch.store import decisions, devices, diary, roster, series_files
from wearwatch.store.paths import file_name
from wearwatch.store.study import Study
from wearwatch_schemas.header import Header
from wearwatch_schemas.people import Identity, WindowOverride
from wearwatch_schemas.results import Measurement


def start_seen_before(study: Study, header: Header, key: str, recording: int) -> bool:
    """Whether a file with another subject name, downloaded no later, has this device and start."""
    sql = """
        select 1 from recordings
        where serial = ? and start_s = ? and subject != '' and key != ? and (coalesce(download_s, 0), id) < (?, ?)
    """
    return bool(study.one(sql, header.serial or None, header.local_start_s, key, header.download_s or 0, recording))


def _recording(study: Study, row: sqlite3.Row) -> Recording:
    measurement = Measurement.model_validate_json(row["measurement"]) if row["measurement"] else None
    header = measurement.header if measurement else row["header"] and Header.model_validate_json(row["header"])
    return Recording(
        id=row["id"],
        file=file_name(row["path"]),
        identity=Identity.model_validate_json(row["identity"]),
        header=header or None,
        measurement=measurement,
        series=dict(series_files.paths(study.folder, row["series"], measurement.series)) if measurement else {},
        error=row["error"],
        duplicate_of=file_name(study.value("select path from recordings where id = ?", row["duplicate_of"]) or ""),
        override=WindowOverride.model_validate_json(row["override"]) if row["override"] else None,
        device_mailings=roster.of_device(study, row["serial"]),
        start_seen_before=bool(header) and start_seen_before(study, header, row["key"], row["id"]),
        earlier_faults=devices.earlier_faults(study, row["serial"], row["start_s"]),
    )


def load_case(study: Study, key: str) -> Case:
    with study.snapshot():
        rows = study.all(
            "select * from recordings left join measurements on recording = id where key = ? order by id", key
        )
        own_mailings = roster.of_participant(study, key)
        names = [mailing.participant for mailing in own_mailings] + [row["participant"] for row in rows]
        return Case(
            participant=next(iter(names), ""),
            protocol=study.settings.protocol,
            today=study.today,
            recordings=tuple(_recording(study, row) for row in rows),
            mailings=own_mailings,
            diary=diary.of_participant(study, key) if rows and names[0] else (),
            decisions=decisions.of_participant(study, key),
        )
