"""The rows behind each exported table, streamed. Their keys are the export's column names."""

import json
import sqlite3
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Any, cast

from wearwatch.store.records import diary
from wearwatch.store.results.queries import participant_filter
from wearwatch.store.rows import DescribedFileRow, UploadRow
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch_schemas.people import DiaryEntry

Rows = Iterator[dict[str, Any]]
Columns = dict[str, Any]
BATCH_ROWS, PERIODS_AT_ONCE = 2000, 200
# For a query on recordings `r`: the visit that each belongs to, and whether its rows count.
VISIT = "left join participants a on a.key = r.key and a.visit = r.visit"
IS_COUNTED = "a.status = 'valid' and a.period = r.period"
COUNTED = f"""
    coalesce(a.status, '') as participant_status, coalesce(a.period = r.period, 0) as used,
    coalesce({IS_COUNTED}, 0) as counted
"""
VISIT_BESIDE = {"r.key": "r.visit", "a.key": "a.visit", "m.key": "m.visit"}
ABOUT = """
    protocol_digest, cut_points, intensity_note, sleep_method, sleep_note, sleep_source, rhythm_signal, rhythm_note,
    steps_source, steps_note
"""
# Columns that a study may have no use for, each with the rows that have a value.
FACTS = {
    **{name: f"participants where {name} != ''" for name in ("site", "age", "sex", "bmi")},
    **{
        name: f"periods where {name} != '' and key in (select key from participants where status = 'valid')"
        for name in ("intensity_note", "sleep_note", "rhythm_note")
    },
}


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
    only_counted: bool = False
    # Of the rows that count, only those of valid days and nights.
    only_valid: bool = False
    # `core`, or names with commas between; empty for all.
    columns: str = ""
    # Told why a recording is left out.
    on_note: Callable[[str], None] = lambda note: None

    @property
    def title(self) -> str:
        """For the audit trail."""
        filters = {"recording": self.recording, "search": self.search, "status": self.status, "site": self.site}
        parts = [f"{name} {value}" for name, value in (filters | {"columns": self.columns}).items() if value]
        if self.only_counted:
            parts.append("counted")
        if self.only_valid:
            parts.append("valid")
        return ", ".join(parts)


def _execute(study: Study, selection: Selection, sql: str, key: str, recording: str) -> sqlite3.Cursor:
    """Run `sql` with the selection as its `{where}`. `key` and `recording` name the columns that this is about."""
    conditions: list[str] = ["1"]
    values: list[Any] = []
    if selection.participant is not None:
        conditions.append(f"{key} = ?")
        values.append(ids.key_of(selection.participant))
    if selection.recording is not None:
        conditions.append(f"{recording} = ?")
        values.append(selection.recording)
    if selection.only_counted or selection.only_valid:
        conditions.append(IS_COUNTED)
    if selection.search or selection.status or selection.site:
        condition, filter_values = participant_filter(selection.search, selection.status, selection.site)
        # Notes and the audit trail are about the person, and all else is about one visit.
        if visit := VISIT_BESIDE.get(key):
            conditions.append(f"({key}, {visit}) in (select key, visit from participants where {condition})")
        else:
            conditions.append(f"{key} in (select key from participants where {condition})")
        values += filter_values
    sql = sql.format(where=" and ".join(conditions), VISIT=VISIT, COUNTED=COUNTED, ABOUT=ABOUT)
    return study.db.execute(sql, values)


def _select(study: Study, selection: Selection, sql: str, key: str = "r.key", recording: str = "r.id") -> Rows:
    return map(dict, _execute(study, selection, sql, key, recording))


def _by_column(cursor: sqlite3.Cursor, most_rows: int = BATCH_ROWS) -> Iterator[Columns]:
    """Batches of columns, for tables so long that a dictionary per row would be most of the work."""
    names = [name for name, *_ in cursor.description]
    cursor.row_factory = None
    while rows := cursor.fetchmany(most_rows):
        yield dict(zip(names, zip(*rows, strict=True), strict=True))


def participants(study: Study, selection: Selection) -> Rows:
    sql = """
        select a.*, blob, whole_day, patterns, {ABOUT}, {COUNTED}
        from participants a left join recordings r on r.id = a.recording
        left join periods p on p.id = a.period left join variables v on v.period = a.period and part = 'person'
        where {where} order by a.key, a.visit
    """
    return _select(study, selection, sql, "a.key", "a.recording")


def recordings(study: Study, selection: Selection) -> Iterator[DescribedFileRow]:
    sql = """
        select r.*, header, measurement, summary, protocol_digest, body_site, steps_source, {COUNTED}
        from recordings r {VISIT}
        left join measurements m on m.recording = r.id left join periods p on p.id = r.period
        where {where} and not is_erased order by r.key, r.id
    """
    rows = _select(study, selection, sql)
    return cast(Iterator[DescribedFileRow], rows)


def flags(study: Study, selection: Selection) -> Rows:
    sql = """
        select r.participant, r.visit, f.*, evidence || ' ' || action as message, {COUNTED}
        from recordings r {VISIT} cross join flags f on f.recording = r.id
        where {where} order by r.key, r.id, position
    """
    return _select(study, selection, sql)


def days(study: Study, selection: Selection) -> Iterator[tuple[Columns, Columns]]:
    """Batches of periods, each with their days. What days share is fetched once, as that is half the work."""
    of_periods = """
        select r.id, r.participant, r.visit, {ABOUT}, {COUNTED}
        from recordings r {VISIT} join periods p on p.id = r.id where {where} order by r.key, r.id
    """
    # The joins give the order; asking for it would send the blobs through a sort.
    of_days = """
        select wanted.key as place, recording, date, hours, wear_hours, nonwear_hours, no_data_hours, clipped_hours,
            valid_hours, valid, in_window, vm_counts_per_min, day_type, blob, whole_day, patterns
        from json_each(?1) wanted
        cross join days d on d.period = wanted.value left join variables v on v.period = d.period and part = date
        where (?2 is null or d.recording = ?2) and (d.valid or not ?3)
    """
    whole = replace(selection, recording=None)
    for periods in _by_column(_execute(study, whole, of_periods, "r.key", "r.id"), PERIODS_AT_ONCE):
        wanted = (json.dumps(periods["id"]), selection.recording, selection.only_valid)
        for own in _by_column(study.db.execute(of_days, wanted)):
            yield periods, own


def segments(study: Study, selection: Selection) -> Iterator[Columns]:
    sql = """
        select r.participant, r.visit, r.id as recording, part as segment, blob, whole_day, patterns, {ABOUT},
            json_extract(summary, iif(part = 'weekday', '$.valid_weekdays', '$.valid_weekend_days')) as valid_days,
            {COUNTED}
        from recordings r {VISIT} join periods p on p.id = r.id
        cross join variables v on v.period = r.id and part in ('weekday', 'weekend')
        where {where} order by r.key, r.id, part
    """
    return _by_column(_execute(study, selection, sql, "r.key", "r.id"))


def profiles(study: Study, selection: Selection) -> Rows:
    sql = """
        select r.participant, r.id as recording, r.visit, blob, {COUNTED}
        from recordings r {VISIT} cross join variables v on v.period = r.id and part = 'profile'
        where {where} order by r.key, r.id
    """
    return _select(study, selection, sql)


def nights(study: Study, selection: Selection) -> Rows:
    sql = """
        select r.participant, r.id as recording, r.visit, timezone, n.*, sleep_note, {COUNTED}
        from recordings r {VISIT} join periods p on p.id = r.id cross join nights n on n.period = r.id
        where {where} order by r.key, r.id, night
    """
    return _select(study, selection, sql)


def sleep_periods(study: Study, selection: Selection) -> Rows:
    sql = """
        select r.participant, r.id as recording, r.visit, timezone, s.*,
            replace(sleep_method, 'main_rest_', '') as method, {COUNTED}, exists (
                select 1 from nights n where n.period = r.id and valid
                and onset_s < s.out_of_bed_s and s.in_bed_s < wake_s
            ) as valid
        from recordings r {VISIT} join periods p on p.id = r.id cross join sleep_periods s on s.period = r.id
        where {where} order by r.key, r.id, in_bed_s
    """
    return _select(study, selection, sql)


def nonwear(study: Study, selection: Selection) -> Rows:
    sql = """
        select r.participant, r.visit, r.period, timezone, n.*, {COUNTED}
        from recordings r {VISIT} cross join nonwear n on n.recording = r.id
        where {where} order by r.key, r.id, method
    """
    return _select(study, selection, sql)


def stretches(study: Study, selection: Selection, kind: str) -> Rows:
    sql = f"""
        select r.participant, r.id as recording, r.visit, timezone, s.start_s, labels, blob, cut_points,
            steps_source, {{COUNTED}}
        from recordings r {{VISIT}} join periods p on p.id = r.id
        cross join stretches s on s.period = r.id and kind = '{kind}'
        where {{where}} order by r.key, r.id
    """
    return _select(study, selection, sql)


def summaries(study: Study, selection: Selection) -> Rows:
    sql = """
        select r.participant, r.id as recording, r.visit, summary, {COUNTED}
        from recordings r {VISIT} join periods p on p.id = r.id where {where} order by r.key, r.id
    """
    return _select(study, selection, sql)


def valid_dates(study: Study, period: int | None) -> list[str]:
    return [day for (day,) in study.all("select date from days where period = ? and valid", period)]


def sets_in_use(study: Study) -> list[str]:
    """The labels of the cut points that have given somebody classes."""
    return [name for (name,) in study.all("select distinct cut_points from periods where has_classes = 1")]


def known_facts(study: Study) -> set[str]:
    """Those of `FACTS` that somebody has."""
    return {name for name, rows in FACTS.items() if study.one(f"select 1 from {rows}")}


def mailings(study: Study, selection: Selection) -> Rows:
    sql = """
        select m.*, returned, recording,
            iif(mailing_state in ('received', 'downloaded'), 'back', nullif(mailing_state, '')) as state
        from roster m left join returns b on b.key = m.key and b.recording = (
            select max(recording) from returns where key = m.key and mailing = m.mailing
        )
        where {where} order by m.key, visit, mailed, m.id
    """
    return _select(study, selection, sql, "m.key", "b.recording")


def questions(study: Study, selection: Selection) -> Rows:
    """The files that are asked about. For a participant, those that may be theirs."""
    sql = """
        select distinct r.id, path, identity from recordings r left join candidates c on c.recording = r.id
        where is_asked and +stage = 'done' and {where} order by r.id
    """
    return _select(study, selection, sql, "coalesce(c.key, r.key)")


def diaries(study: Study, selection: Selection) -> Iterator[tuple[DiaryEntry, int | None]]:
    """Each row, with the recording that it falls in."""
    wanted = selection.participant
    if wanted is None:
        keys = [key for (key,) in study.all("select key from diary group by loose_key, key")]
    else:
        keys = sorted({ids.key_of(entry.participant) for entry in diary.of_participant(study, ids.key_of(wanted))})
    for key in keys:
        spans = diary.recording_spans(study, diary.owners(study, key))
        for entry in sorted(diary.as_uploaded(study, key), key=lambda entry: entry.start_s):
            recording = diary.recording_of(entry, spans)
            if selection.recording in (None, recording):
                yield entry, recording


def uploads(study: Study) -> list[UploadRow]:
    return study.records(UploadRow, "select * from uploads order by id")


def notes(study: Study, selection: Selection) -> Rows:
    sql = """
        select n.*, coalesce((select participant from participants where key = n.key), n.key) as participant
        from notes n where {where} order by n.id
    """
    return _select(study, selection, sql, "n.key", "null")


def audit(study: Study, selection: Selection) -> Rows:
    return _select(study, selection, "select * from audit where {where} order by id", "key", "recording")


def settings(study: Study) -> Rows:
    return map(dict, study.all("select digest as settings, protocol from protocols"))
