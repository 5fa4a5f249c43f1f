"""The rows behind each exported table, streamed. Their keys are the export's column names."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any, cast

from wearwatch.store import diary
from wearwatch.store.queries import participant_filter
from wearwatch.store.records import DescribedFileRow, UploadRow
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch_schemas.people import DiaryEntry

Rows = Iterator[dict[str, Any]]
# For a query on recordings `r`: the visit that each belongs to, and whether its rows count.
VISIT = "left join participants a on a.key = r.key and a.visit = r.visit"
IS_COUNTED = "a.status = 'valid' and a.period = r.period"
COUNTED = f"""
    coalesce(a.status, '') as participant_status, coalesce(a.period = r.period, 0) as used,
    coalesce({IS_COUNTED}, 0) as counted
"""
ABOUT = "whole_day, protocol_digest, cut_points, intensity_note, sleep_method, sleep_note"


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
    # Told why a recording is left out.
    on_note: Callable[[str], None] = lambda note: None

    @property
    def title(self) -> str:
        """For the audit trail."""
        filters = {"recording": self.recording, "search": self.search, "status": self.status, "site": self.site}
        return ", ".join(
            [f"{name} {value}" for name, value in filters.items() if value] + ["counted"] * self.only_counted
        )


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
    if selection.only_counted:
        conditions.append(IS_COUNTED)
    if selection.search or selection.status or selection.site:
        condition, filter_values = participant_filter(selection.search, selection.status, selection.site)
        conditions.append(f"{key} in (select key from participants where {condition})")
        values += filter_values
    sql = sql.format(where=" and ".join(conditions), VISIT=VISIT, COUNTED=COUNTED, ABOUT=ABOUT)
    return map(dict, study.db.execute(sql, values))


def participants(study: Study, selection: Selection) -> Rows:
    sql = """
        select a.*, blob, {ABOUT}, {COUNTED} from participants a left join recordings r on r.id = a.recording
        left join periods p on p.id = a.period left join variables v on v.period = a.period and part = 'person'
        where {where} order by a.key, a.visit
    """
    rows = _select(study, selection, sql, "a.key", "a.recording")
    return (row for row in rows if selection.status in ("", row["status"]) and selection.site in ("", row["site"]))


def recordings(study: Study, selection: Selection) -> Iterator[DescribedFileRow]:
    sql = """
        select r.*, header, measurement, summary, protocol_digest, {COUNTED} from recordings r {VISIT}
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


def days(study: Study, selection: Selection) -> Rows:
    sql = """
        select r.participant, r.visit, d.*, blob, {ABOUT}, {COUNTED}
        from recordings r {VISIT} join periods p on p.id = r.id cross join days d on d.period = r.id
        left join variables v on v.period = r.id and part = date
        where {where} order by r.key, r.id, date
    """
    return _select(study, selection, sql, recording="d.recording")


def segments(study: Study, selection: Selection) -> Rows:
    sql = """
        select r.participant, r.visit, r.id as recording, part as segment, blob, {ABOUT},
            json_extract(summary, iif(part = 'weekday', '$.valid_weekdays', '$.valid_weekend_days')) as valid_days,
            {COUNTED}
        from recordings r {VISIT} join periods p on p.id = r.id
        cross join variables v on v.period = r.id and part in ('weekday', 'weekend')
        where {where} order by r.key, r.id, part
    """
    return _select(study, selection, sql)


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
        select r.participant, r.id as recording, r.visit, timezone, s.*, sleep_method as method, {COUNTED}
        from recordings r {VISIT} join periods p on p.id = r.id cross join sleep_periods s on s.period = r.id
        where {where} order by r.key, r.id, in_bed_s
    """
    return _select(study, selection, sql)


def nonwear(study: Study, selection: Selection) -> Rows:
    sql = """
        select r.participant, r.visit, timezone, n.*, {COUNTED}
        from recordings r {VISIT} cross join nonwear n on n.recording = r.id
        where {where} order by r.key, r.id, method
    """
    return _select(study, selection, sql)


def mailings(study: Study, selection: Selection) -> Rows:
    sql = """
        select m.*, returned, recording, case
            when recording is not null then 'back' when m.serial != '' or coalesce(mailed, due) is not null then 'out'
        end as state
        from roster m left join returns b on b.key = m.key and b.recording = (
            select max(recording) from returns where key = m.key and mailing = m.mailing
        )
        where {where} order by m.key, visit, mailed, m.id
    """
    return _select(study, selection, sql, "m.key", "b.recording")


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
