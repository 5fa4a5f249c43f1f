"""The rows behind each exported table, streamed. Their keys are the export's column names."""

import json
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any, cast

from wearwatch.store.files import DESCRIBED
from wearwatch.store.queries import participant_filter
from wearwatch.store.records import DescribedFileRow
from wearwatch.store.study import Study
from wearwatch.text import ids

Rows = Iterator[dict[str, Any]]


@dataclass(frozen=True)
class Selection:
    """Which rows an export covers."""

    participant: str | None = None
    recording: int | None = None
    epoch_seconds: int = 60
    # The filters of the dashboard's participant table.
    search: str = ""
    status: str = ""
    site: str = ""
    # Told why a recording is left out.
    on_note: Callable[[str], None] = lambda note: None


def _select(study: Study, selection: Selection, sql: str, key: str = "r.key", recording: str = "r.id") -> Rows:
    """`key` and `recording` name the columns that the selection is about; `sql` has a `{where}` for it."""
    conditions: list[str] = ["1"]
    values: list[Any] = []
    if selection.participant is not None:
        conditions.append(f"{key} = ?")
        values.append(ids.key_of(selection.participant))
    if selection.recording is not None:
        conditions.append(f"{recording} = ?")
        values.append(selection.recording)
    if selection.search or selection.status or selection.site:
        condition, filter_values = participant_filter(selection.search, selection.status, selection.site)
        conditions.append(f"{key} in (select key from participants where {condition})")
        values += filter_values
    return map(dict, study.db.execute(sql.replace("{where}", " and ".join(conditions)), values))


def variable_names(study: Study) -> dict[str, list[str]]:
    """The names of the values in a blob, by the digest of the protocol that made it."""
    return {digest: json.loads(names) for digest, names in study.all("select digest, variables from protocols")}


def participants(study: Study, selection: Selection) -> Rows:
    sql = """
        select a.*, blob, protocol_digest from participants a
        left join periods p on p.id = a.period left join variables v on v.period = a.period and part = 'person'
        where {where} order by a.key, a.visit
    """
    rows = _select(study, selection, sql, "a.key", "a.recording")
    return (row for row in rows if selection.status in ("", row["status"]) and selection.site in ("", row["site"]))


def recordings(study: Study, selection: Selection) -> Iterator[DescribedFileRow]:
    rows = _select(study, selection, DESCRIBED + "where {where} order by r.key, r.id")
    return cast(Iterator[DescribedFileRow], rows)


def flags(study: Study, selection: Selection) -> Rows:
    sql = """
        select r.participant, r.visit, f.*, evidence || ' ' || action as message
        from recordings r cross join flags f on f.recording = r.id
        where {where} order by r.key, r.id, position
    """
    return _select(study, selection, sql)


def days(study: Study, selection: Selection) -> Rows:
    sql = """
        select r.participant, r.visit, d.*, blob, protocol_digest
        from recordings r join periods p on p.id = r.id cross join days d on d.period = r.id
        left join variables v on v.period = r.id and part = date
        where {where} order by r.key, r.id, date
    """
    return _select(study, selection, sql, recording="d.recording")


def segments(study: Study, selection: Selection) -> Rows:
    sql = """
        select r.participant, r.visit, r.id as recording, part as segment, blob, protocol_digest,
            json_extract(summary, iif(part = 'weekday', '$.valid_weekdays', '$.valid_weekend_days')) as valid_days
        from recordings r join periods p on p.id = r.id
        cross join variables v on v.period = r.id and part in ('weekday', 'weekend')
        where {where} order by r.key, r.id, part
    """
    return _select(study, selection, sql)


def profiles(study: Study, selection: Selection) -> Rows:
    sql = """
        select r.participant, r.id as recording, r.visit, blob
        from recordings r cross join variables v on v.period = r.id and part = 'profile'
        where {where} order by r.key, r.id
    """
    return _select(study, selection, sql)


def nonwear(study: Study, selection: Selection) -> Rows:
    sql = """
        select r.participant, r.visit, timezone, n.* from recordings r cross join nonwear n on n.recording = r.id
        where {where} order by r.key, r.id, method
    """
    return _select(study, selection, sql)


def audit(study: Study, selection: Selection) -> Rows:
    return _select(study, selection, "select * from audit where {where} order by id", "key", "recording")


def settings(study: Study) -> Rows:
    return map(dict, study.all("select digest as settings, protocol from protocols"))
