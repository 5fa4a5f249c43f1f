"""Reviewers' decisions and windows."""

from wearwatch.store.study import Study
from wearwatch_schemas.people import Decision


def of_participant(study: Study, key: str) -> tuple[Decision, ...]:
    return tuple(Decision(**row) for row in study.all("select * from decisions where key = ?", key))


def add(study: Study, key: str, decision: Decision) -> None:
    study.insert("decisions", key=key, **decision.model_dump())


def remove(study: Study, key: str, visit: str) -> None:
    study.run("delete from decisions where key = ? and visit = ?", key, visit)


def clear_windows(study: Study, key: str, first_day: str, last_day: str) -> None:
    sql = """
        update recordings set override = null
        where key = ? and json_extract(override, '$.start') <= ? and json_extract(override, '$.end') >= ?
    """
    study.run(sql, key, last_day, first_day)
