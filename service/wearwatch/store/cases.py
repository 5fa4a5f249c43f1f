"""Loading what one participant's assessment needs."""

import sqlite3

from wearwatch.assessment.case import Case, Recording
from wearwatch.store import devices, series_files
from wearwatch.store.paths import file_name
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch_schemas.header import Header
from wearwatch_schemas.people import Decision, DiaryEntry, Identity, Mailing, WindowOverride
from wearwatch_schemas.results import Measurement


def mailings(study: Study, column: str, value: str) -> tuple[Mailing, ...]:
    rows = study.all(f"select * from roster where {column} = ? order by mailed, id", value) if value else []
    return tuple(Mailing(**row) for row in rows)


def diary(study: Study, key: str) -> tuple[DiaryEntry, ...]:
    """Also rows whose ID lost its leading zeros, unless someone else has exactly that ID."""
    rows = study.all(
        "select * from diary d where loose_key = ? and (key = ? or not (exists (select 1 from roster "
        "where key = d.key) "
        "or exists (select 1 from recordings where key = d.key)))",
        ids.loose_key_of(key),
        key,
    )
    return tuple(DiaryEntry(**row) for row in rows)


def start_seen_before(study: Study, header: Header, key: str, recording: int) -> bool:
    """Whether a file with another subject name, downloaded no later, has this device and start."""
    found = study.one(
        "select 1 from recordings where serial = ? and start_s = ? and subject != '' and key != ? "
        "and (coalesce(download_s, 0), id) < (?, ?)",
        header.serial or None,
        header.local_start_s,
        key,
        header.download_s or 0,
        recording,
    )
    return bool(found)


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
        device_mailings=mailings(study, "serial", row["serial"]),
        start_seen_before=bool(header) and start_seen_before(study, header, row["key"], row["id"]),
        earlier_faults=devices.earlier_faults(study, row["serial"], row["start_s"]),
    )


def load_case(study: Study, key: str) -> Case:
    with study.snapshot():
        rows = study.all(
            "select * from recordings left join measurements on recording = id where key = ? order by id", key
        )
        own_mailings = mailings(study, "key", key)
        names = [mailing.participant for mailing in own_mailings] + [row["participant"] for row in rows]
        return Case(
            participant=next(iter(names), ""),
            protocol=study.settings.protocol,
            today=study.today,
            recordings=tuple(_recording(study, row) for row in rows),
            mailings=own_mailings,
            diary=diary(study, key) if rows and names[0] else (),
            decisions=tuple(Decision(**row) for row in study.all("select * from decisions where key = ?", key)),
        )
