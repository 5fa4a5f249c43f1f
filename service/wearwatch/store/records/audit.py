"""Reading the audit trail; `Study.audit` writes it."""

from wearwatch.store.rows import AuditRow
from wearwatch.store.study import Study


def page(study: Study, limit: int, offset: int) -> tuple[list[AuditRow], int]:
    """The newest first, and the total."""
    rows = study.records(AuditRow, "select * from audit order by id desc limit ? offset ?", limit, offset)
    return rows, study.value("select count(*) from audit")


def of_participant(study: Study, key: str) -> list[AuditRow]:
    sql = """
        select * from audit
        where key = ?1 or former_key = ?1 or recording in (select id from recordings where key = ?1) order by id desc
    """
    return study.records(AuditRow, sql, key)


def last_about(study: Study, recording: int, action: str) -> AuditRow | None:
    sql = "select * from audit where recording = ? and action = ? order by id desc"
    return study.record(AuditRow, sql, recording, action)


def last_numbers(study: Study) -> list[int]:
    """Of actions, uploads and files; whatever happens from now on gets a higher one."""
    return [study.value(f"select coalesce(max(id), 0) from {table}") for table in ("audit", "uploads", "recordings")]


def last_by(study: Study, who: str, since_at: float) -> AuditRow | None:
    """Their last action since then, if it is among the last few of anyone."""
    sql = """
        select * from audit where id > (select max(id) from main.audit) - 20 and who = ? and at >= ?
        order by id desc
    """
    return study.record(AuditRow, sql, who, since_at)
