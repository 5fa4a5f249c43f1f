"""The link to REDCap: the chosen fields, how each fetch ended, and what earlier fetches said.

What REDCap says of a person is kept only in the ordinary uploads. A run holds counts, and digests of accepted warnings.
"""

import json
import time
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple, TypedDict

from wearwatch.store.study import Study
from wearwatch_schemas.redcap import FieldMap, Outcome, Part

RUNS_KEPT = 200
LONGEST_RETRY_MINUTES = 60
FETCHED_UPLOADS = "select upload from redcap_runs where upload is not null"
# Later fetches depend on the other runs, so those stay for good.
IS_ONLY_NEWS = "upload is null and accepted = '[]' and answers = '[]'"


class Run(TypedDict):
    id: int
    at: float
    part: Part
    outcome: Outcome
    message: str
    who: str
    upload: int | None


class Said(NamedTuple):
    """One person's rows in an upload from REDCap."""

    participant: str
    upload: int
    is_undone: bool
    rows: list[dict[str, Any]]


RUN_COLUMNS = ", ".join(Run.__annotations__)


def field_map(study: Study) -> FieldMap:
    return FieldMap.model_validate_json(study.meta("redcap_fields") or "{}")


def save_field_map(study: Study, fields: FieldMap) -> None:
    study.set_meta("redcap_fields", fields.model_dump_json())


def parts_in_use(study: Study) -> list[Part]:
    return field_map(study).parts if study.settings.redcap.url else []


def record(
    study: Study,
    part: Part,
    outcome: Outcome,
    message: str,
    who: str,
    upload: int | None = None,
    accepted: Iterable[str] = (),
    answers: Mapping[tuple[str, str], str] | None = None,
) -> Run:
    """A run that ends like the one before takes its place, so that a quiet week is one line."""
    lasting = {
        "upload": upload,
        "accepted": json.dumps(sorted(accepted)),
        "answers": json.dumps([[kind, name, meant] for (kind, name), meant in (answers or {}).items()]),
    }
    with study.transaction():
        last = latest(study, part)
        if last and outcome != "stored" and (last["outcome"], last["message"]) == (outcome, message):
            study.run(f"delete from redcap_runs where id = ? and {IS_ONLY_NEWS}", last["id"])
        at = time.time()
        number = study.insert("redcap_runs", at=at, part=part, outcome=outcome, message=message, who=who, **lasting)
        newest = "select id from redcap_runs order by id desc limit ?"
        study.run(f"delete from redcap_runs where id not in ({newest}) and {IS_ONLY_NEWS}", RUNS_KEPT)
    return Run(id=number, at=at, part=part, outcome=outcome, message=message, who=who, upload=upload)


def latest(study: Study, part: Part) -> Run | None:
    return study.record(Run, f"select {RUN_COLUMNS} from redcap_runs where part = ? order by id desc limit 1", part)


def recent(study: Study, most: int) -> list[Run]:
    return study.records(Run, f"select {RUN_COLUMNS} from redcap_runs order by id desc limit ?", most)


def waiting_parts(study: Study) -> list[Part]:
    """A failure since then does not end the wait."""
    sql = "select outcome from redcap_runs where part = ? and outcome != 'failed' order by id desc limit 1"
    return [part for part in parts_in_use(study) if study.value(sql, part) == "waiting"]


def redcap_problem(study: Study) -> str:
    """A sentence if the last fetch failed, or nothing."""
    for part in parts_in_use(study):
        if (run := latest(study, part)) and run["outcome"] == "failed":
            what = (
                "Statuses could not be written to REDCap" if part == "statuses" else "The last fetch from REDCap failed"
            )
            return f"{what}. {run['message']}"
    return ""


def fetch_soon(study: Study) -> None:
    study.set_meta("redcap_changed_at", str(time.time()))


def is_due(study: Study) -> bool:
    """Each part counts by itself, so a fetch that was cut off by a stop is made again."""
    if not (every_minutes := study.settings.redcap.every_minutes):
        return False
    for part in parts_in_use(study):
        run = latest(study, part)
        changed_at = float(study.meta("redcap_changed_at") or 0)
        if not run or run["at"] < changed_at <= time.time():
            return True
        wait_minutes = min(every_minutes, LONGEST_RETRY_MINUTES) if run["outcome"] == "failed" else every_minutes
        # A clock that was put back must not stop the fetches.
        if abs(time.time() - run["at"]) >= 60 * wait_minutes:
            return True
    return False


def accepted(study: Study, part: Part) -> set[str]:
    """The digests of what is settled, such as the warnings that a person has accepted. An undo takes its own back."""
    sql = """
        select value from redcap_runs r left join uploads u on u.id = r.upload, json_each(r.accepted)
        where part = ? and undone_at is null
    """
    return {digest for (digest,) in study.all(sql, part)}


def answers(study: Study) -> dict[tuple[str, str], str]:
    """Which site or visit a person has said that a name in REDCap means."""
    sql = """
        select answers from redcap_runs r left join uploads u on u.id = r.upload
        where answers != '[]' and undone_at is null order by r.id
    """
    return {(kind, name): meant for (text,) in study.all(sql) for kind, name, meant in json.loads(text)}


def last_said(study: Study, part: Part, with_undone: bool) -> dict[str, Said]:
    """By key."""
    sql = f"""
        select key, participant, max(upload), undone_at is not null, json_extract(content, '$.rows')
        from statements s join uploads u on u.id = upload
        where s.kind = ? and upload in ({FETCHED_UPLOADS}) and (? or undone_at is null) group by key
    """
    found = study.all(sql, part, with_undone)
    return {key: Said(name, upload, bool(undone), json.loads(rows)) for key, name, upload, undone, rows in found}


def changed_by_hand(study: Study, part: Part, key: str, after: int, before: int) -> list[tuple[int, bool]]:
    """The other uploads between these two that changed this person, each with whether it dropped a row."""
    sql = f"""
        select upload, changes from statements s left join uploads u on u.id = upload
        where key = ? and s.kind = ? and upload > ? and upload < ? and undone_at is null and changes != '[]'
        and upload not in ({FETCHED_UPLOADS}) order by upload
    """
    found = study.all(sql, key, part, after, before)
    return [(upload, any(kind == "dropped" for kind, *_ in json.loads(changes))) for upload, changes in found]


def erased_loose_keys(study: Study) -> set[str]:
    """The keys, without spaces and leading zeros, of everyone whose data were erased."""
    return {key for (key,) in study.all("select loose_key from withdrawals where erased_at")}


def visit_results(study: Study) -> list[dict[str, Any]]:
    """What can be written back. `is_stale` marks those who are about to be assessed again."""
    sql = """
        select key, visit, status, valid_days, returned, key in (select key from stale) as is_stale
        from participants where participant != ''
    """
    return [dict(row) for row in study.all(sql)]
