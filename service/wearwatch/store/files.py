"""Looking up and changing single rows of `recordings`."""

from typing import Any

from wearwatch.store.records import DescribedFileRow, FileRow
from wearwatch.store.study import Study
from wearwatch_schemas.errors import NotFound
from wearwatch_schemas.header import Header
from wearwatch_schemas.results import Measurement

DESCRIBED = """
    select r.*, header, measurement, summary, protocol_digest
    from recordings r left join measurements m on m.recording = r.id left join periods p on p.id = r.period
"""
MEASUREMENT = "select measurement from recordings join measurements on recording = id"


def find(study: Study, recording: int | None) -> FileRow | None:
    return study.record(FileRow, "select * from recordings where id = ?", recording)


def get(study: Study, recording: int) -> FileRow:
    if not (row := find(study, recording)):
        raise NotFound(f"There is no recording {recording}.")
    return row


def described(study: Study, recording: int) -> DescribedFileRow:
    if not (row := study.record(DescribedFileRow, f"{DESCRIBED} where r.id = ?", recording)):
        raise NotFound(f"There is no recording {recording}.")
    return row


def at_path(study: Study, path: str) -> FileRow | None:
    return study.record(FileRow, "select * from recordings where path = ? and is_current", path)


def with_content(study: Study, sha256: str | None) -> list[FileRow]:
    return study.records(FileRow, "select * from recordings where sha256 = ? order by id", sha256)


def of_participant(study: Study, key: str) -> list[FileRow]:
    return study.records(FileRow, "select * from recordings where key = ? order by id", key)


def keys_of_device(study: Study, serial: str) -> set[str]:
    return {key for (key,) in study.all("select key from recordings where serial = ?", serial)}


def add(study: Study, **columns: Any) -> int:
    return study.insert("recordings", **columns)


def forget(study: Study, recording: int) -> None:
    study.run("delete from recordings where id = ?", recording)


def save_header(study: Study, recording: int, header: Header) -> None:
    sql = """
        insert into measurements (recording, header) values (?, ?)
        on conflict (recording) do update set header = excluded.header
    """
    study.run(sql, recording, header.model_dump_json(exclude_defaults=True))


def save_measurement(study: Study, recording: int, measurement: Measurement) -> None:
    study.run("update measurements set measurement = ? where recording = ?", measurement.model_dump_json(), recording)


def measurement_of(study: Study, recording: int) -> Measurement | None:
    text = study.value(f"{MEASUREMENT} where id = ?", recording)
    return Measurement.model_validate_json(text) if text else None


def measurement_of_content(study: Study, sha256: str, settings_digest: str) -> Measurement | None:
    text = study.value(f"{MEASUREMENT} where sha256 = ? and settings_digest in ('', ?)", sha256, settings_digest)
    return Measurement.model_validate_json(text) if text else None


def distrust_measurement(study: Study, sha256: str | None) -> None:
    """A digest that matches no settings stops the worker from taking the stored result as known."""
    study.run("update recordings set settings_digest = 'redo' where sha256 = ?", sha256)


def count_outdated(study: Study) -> int:
    """Files still to be measured with the settings in force."""
    sql = "select count(*) from recordings where is_current and settings_digest not in ('', ?)"
    return study.value(sql, study.settings.calibration.digest())


def outdate_later_downloads(study: Study, recording: int, header: Header) -> None:
    """Of other participants, from the same device and start, that are not flagged for it yet."""
    later = """
        select key from recordings r
        where serial = ?1 and start_s = ?2 and (coalesce(download_s, 0), id) > (?3, ?4)
        and key != (select key from recordings where id = ?4)
        and not exists (select 1 from flags where recording = r.id and code = 'not_reinitialized')
    """
    values = (header.serial or None, header.local_start_s, header.download_s or 0, recording)
    if study.one(later, *values):
        study.mark_stale(later, *values)


def in_order_of_identifying(study: Study, download_of: FileRow | None) -> list[FileRow]:
    """A file, its copies and the nameless exports of its download; or all files that are complete.

    Files with a subject name go first, because other exports borrow it; copies follow their originals.
    """
    order = "order by duplicate_of is not null, subject = '', id"
    if not (row := download_of):
        return study.records(FileRow, f"select * from recordings where key != '' {order}")
    sql = (
        f"select * from recordings where id = ? or sha256 = ? or (serial = ? and start_s = ? and subject = '') {order}"
    )
    return study.records(FileRow, sql, row["id"], row["sha256"], row["serial"] or None, row["start_s"])


def named_in_download(study: Study, serial: str, start_s: int | None) -> list[str]:
    sql = """
        select distinct participant from recordings
        where serial = ? and start_s = ? and subject != '' and participant != '' limit 2
    """
    return [name for (name,) in study.all(sql, serial or None, start_s)]
