"""The audit trail."""

import time

from wearwatch.store.records import AuditRow
from wearwatch.store.study import Study


def add(
    study: Study,
    who: str,
    action: str,
    key: str = "",
    participant: str = "",
    recording: int | None = None,
    detail: str = "",
    why: str = "",
) -> None:
    about = {"key": key, "participant": participant, "recording": recording}
    study.insert("audit", at=time.time(), who=who, action=action, detail=detail, why=why, **about)


def page(study: Study, limit: int, offset: int) -> tuple[list[AuditRow], int]:
    """The newest first, and the total."""
    rows = study.records(AuditRow, "select * from audit order by id desc limit ? offset ?", limit, offset)
    return rows, study.value("select count(*) from audit")


def of_participant(study: Study, key: str) -> list[AuditRow]:
    sql = (
        "select * from audit where key = ?1 or recording in (select id from recordings where key = ?1) order by id desc"
    )
    return study.records(AuditRow, sql, key)
