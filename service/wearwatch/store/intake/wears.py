"""The rows behind the ledger: files by device and by ID, and which mailings have been ticked off against them."""

from collections.abc import Iterable
from datetime import date, timedelta

from wearwatch.store.rows import AuditRow, FileRow
from wearwatch.store.study import Study
from wearwatch_schemas.people import Mailing


class WearRow(FileRow):
    """With the columns that `store/folder/format_8/wears.py` explains."""

    names: str | None
    worn_days: str
    assigned_visit: str
    clock_days: int
    cut_on: str | None
    answer_uploads: str | None
    part_of: int | None
    ticked: str | None
    reach_from: str | None
    reach_to: str | None
    is_worn_too_little: int
    is_asked: int
    is_held: int


def is_set_apart(row: WearRow) -> bool:
    """As `files.IS_SET_APART`."""
    return bool(row["is_held"] and not row["assigned"])


# A file is in the ledger from the moment it has a header or an error.
IS_KNOWN = "not is_erased and names is not null"
TICK = "m.key || ' ' || m.mailing"
IS_NOT_ERASED = "not exists (select 1 from withdrawals w where w.key = m.key and erased_at is not null)"


def _rows(study: Study, condition: str, *values: object) -> list[WearRow]:
    return study.records(WearRow, f"select * from recordings where {IS_KNOWN} and {condition}", *values)


def find(study: Study, recording: int | None) -> WearRow | None:
    return study.record(WearRow, "select * from recordings where id = ?", recording)


def of_device(study: Study, serial: str) -> list[WearRow]:
    return _rows(study, "serial = ?", serial)


def in_reach_of(study: Study, serial: str, mailed: date) -> list[WearRow]:
    """The device's files that a mailing on this day may concern. For an open one, its date may be a year wrong."""
    is_near = "coalesce(?2 between reach_from and reach_to, 1)"
    return _rows(study, f"serial = ?1 and (+ticked is null or {is_near})", serial, str(mailed))


def with_content(study: Study, sha256: str) -> list[WearRow]:
    return _rows(study, "sha256 = ?", sha256)


def naming(study: Study, loose_key: str) -> list[WearRow]:
    return _rows(study, "id in (select recording from file_ids where loose_key = ?)", loose_key)


def given_or_offered_to(study: Study, key: str) -> list[WearRow]:
    return _rows(study, "(key = ?1 or id in (select recording from candidates where key = ?1))", key)


def ticked_off_against(study: Study, tick: str) -> list[WearRow]:
    return _rows(study, "ticked = ?", tick)


def is_ticked_off(study: Study, tick: str) -> bool:
    return bool(study.one("select 1 from recordings where ticked = ?", tick))


def open_between(study: Study, first: date, last: date) -> list[WearRow]:
    """Those that are not ticked off, and that a mailing on these days may concern."""
    return _rows(study, "ticked is null and reach_to >= ? and reach_from <= ?", str(first), str(last))


def all_open(study: Study) -> list[int]:
    return [recording for (recording,) in study.all(f"select id from recordings where {IS_KNOWN} and ticked is null")]


def without_mailing(study: Study) -> list[int]:
    sql = f"select id from recordings where {IS_KNOWN} and (ticked is null or (ticked = '' and assigned_visit != ''))"
    return [recording for (recording,) in study.all(sql)]


def asked(study: Study, limit: int = -1, offset: int = 0) -> list[WearRow]:
    sql = "select * from recordings where is_asked and +stage = 'done' order by id limit ? offset ?"
    return study.records(WearRow, sql, limit, offset)


def count_asked(study: Study) -> int:
    return study.value("select count(*) from recordings where is_asked and +stage = 'done'")


def parts_of(study: Study, recording: int) -> list[WearRow]:
    return study.records(WearRow, "select * from recordings where part_of = ?", recording)


def all_identified(study: Study) -> list[tuple[int, bool]]:
    """By device, each with whether its IDs have been noted."""
    sql = "select id, names is not null from recordings where key != '' and not is_erased order by serial"
    return [(recording, bool(is_noted)) for recording, is_noted in study.all(sql)]


def set_ids(study: Study, recording: int, loose_keys: Iterable[str]) -> set[str]:
    """Returns those that it had before."""
    before = {key for (key,) in study.all("select loose_key from file_ids where recording = ?", recording)}
    study.run("delete from file_ids where recording = ?", recording)
    study.db.executemany("insert into file_ids values (?, ?)", [(key, recording) for key in set(loose_keys)])
    return before


def serials_ending_in(study: Study, ending: str) -> list[str]:
    sql = """
        select distinct serial from recordings
        where substr(serial, -4) = substr(?1, -4) and substr(serial, -length(?1)) = ?1
    """
    return [serial for (serial,) in study.all(sql, ending)]


def _sent_between(first: date, last: date, return_days: int) -> tuple[str, list[str]]:
    days = [first, last, first + timedelta(return_days), last + timedelta(return_days)]
    return "(mailed between ? and ? or (mailed is null and due between ? and ?))", list(map(str, days))


def open_mailings(study: Study, first: date, last: date, return_days: int) -> list[Mailing]:
    condition, days = _sent_between(first, last, return_days)
    is_open = f"not exists (select 1 from recordings where ticked = {TICK})"
    sql = f"select * from roster m where {condition} and {is_open} and {IS_NOT_ERASED} order by mailed, key, id"
    return [Mailing(**row) for row in study.all(sql, *days)]


def count_mailings(study: Study, first: date, last: date, return_days: int, most: int) -> int:
    condition, days = _sent_between(first, last, return_days)
    return study.value(f"select count(*) from (select 1 from roster where {condition} limit ?)", *days, most)


def mailings_between(study: Study, first: date, last: date, most: int = -1) -> list[Mailing]:
    sql = f"select * from roster m where mailed between ? and ? and {IS_NOT_ERASED} order by mailed, key, id limit ?"
    return [Mailing(**row) for row in study.all(sql, str(first), str(last), most)]


def starts_of_batch(study: Study, mailed: date) -> list[date]:
    sql = f"""
        select distinct date(start_s + clock_days * 86400, 'unixepoch') as day
        from roster m cross join recordings on ticked = {TICK} where mailed = ? and cut_on is null and day is not null
    """
    return [date.fromisoformat(day) for (day,) in study.all(sql, str(mailed))]


def count_followed(
    study: Study, visit: str, first: date, last: date, next_visit: str, within_days: int
) -> tuple[int, int]:
    sql = """
        select count(*), coalesce(sum(exists (
            select 1 from roster where key = m.key and visit = ?4 and julianday(mailed) - julianday(m.mailed) <= ?5
        )), 0) from (
            select key, min(mailed) as mailed from roster where mailed between ?2 and ?3 and +visit = ?1 group by +key
        ) m
    """
    people, followed = study.all(sql, visit, str(first), str(last), next_visit, within_days)[0]
    return people, followed


def last_mailings_worn_too_little(study: Study, first: date, last: date) -> list[Mailing]:
    sql = f"""
        select distinct m.* from recordings r indexed by recordings_worn_too_little cross join roster m on m.key = r.key
        where r.is_worn_too_little and r.reach_to between ?1 and ?2 and r.ticked = {TICK}
        and not exists (select 1 from roster where key = m.key and mailed > m.mailed and mailed <= date(?2, '+7 days'))
        and not exists (select 1 from withdrawals w where w.key = m.key)
        order by m.key
    """
    return [Mailing(**row) for row in study.all(sql, str(first), str(last))]


def answered_with(study: Study, upload: int) -> int | None:
    """The recording whose answer made this upload."""
    sql = "select r.id from recordings r, json_each(answer_uploads) where answer_uploads is not null and value = ?"
    return study.value(sql, upload)


def last_answered(study: Study, most: int) -> list[AuditRow]:
    sql = """
        select a.* from recordings r cross join audit a on a.id = (
            select max(id) from audit where recording = r.id and action = 'answer'
        ) where answer_uploads is not null order by a.id desc limit ?
    """
    return study.records(AuditRow, sql, most)
