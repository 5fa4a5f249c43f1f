"""Reviewers' decisions and windows."""

import json

from wearwatch.store.records.withdrawals import OWN_OR_ALIKE
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch_schemas.people import Decision


def of_participant(study: Study, key: str) -> tuple[Decision, ...]:
    """Also those made before the roster gave the ID another spelling."""
    rows = study.all(f"select * from decisions t where {OWN_OR_ALIKE} order by id", key, ids.loose_key_of(key))
    return tuple(
        Decision.model_validate(dict(row) | {name: json.loads(row[name]) for name in ("about", "replaces")})
        for row in rows
    )


def add(study: Study, key: str, decision: Decision) -> None:
    study.insert(
        "decisions",
        key=key,
        loose_key=ids.loose_key_of(key),
        about=decision.about.model_dump_json(),
        replaces=json.dumps(decision.replaces),
        **decision.model_dump(exclude={"id", "about", "replaces"}),
    )


def remove(study: Study, decision: int) -> None:
    study.run("delete from decisions where id = ?", decision)


def clear_windows(study: Study, key: str, first_day: str, last_day: str) -> None:
    sql = """
        update recordings set override = null
        where key = ? and json_extract(override, '$.start') <= ? and json_extract(override, '$.end') >= ?
    """
    study.run(sql, key, last_day, first_day)
