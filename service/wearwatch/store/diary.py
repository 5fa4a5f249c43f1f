"""The diary rows in force."""

from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch_schemas.people import DiaryEntry


def of_participant(study: Study, key: str) -> tuple[DiaryEntry, ...]:
    """Also rows whose ID lost its leading zeros, unless someone else has exactly that ID."""
    sql = """
        select * from diary d where loose_key = ? and (key = ? or not (
            exists (select 1 from roster where key = d.key) or exists (select 1 from recordings where key = d.key)
        ))
    """
    return tuple(DiaryEntry(**row) for row in study.all(sql, ids.loose_key_of(key), key))


def merge(study: Study, key: str, entries: list[DiaryEntry], file: str, replace_all: bool) -> bool:
    """Returns whether any time changed."""
    own = (ids.loose_key_of(key), key)
    times = "select event, start_s, end_s, is_utc from diary where loose_key = ? and key = ?"
    before = [tuple(row) for row in study.all(times, *own)]
    first_s, last_s = min(entry.start_s for entry in entries), max(entry.end_s for entry in entries)
    study.run(
        "delete from diary where loose_key = ? and key = ? and (? or (source = ? and start_s < ? and end_s > ?))",
        *(*own, replace_all, file, last_s, first_s),
    )
    study.db.executemany(
        "delete from diary where loose_key = ? and key = ? and event = ? and start_s < ? and end_s > ?",
        [(*own, entry.event, entry.end_s, entry.start_s) for entry in entries] if before else [],
    )
    for entry in entries:
        study.insert("diary", "replace", loose_key=own[0], key=key, source=file, **vars(entry))
    return before != [tuple(row) for row in study.all(times, *own)]


def owners(study: Study, key: str) -> set[str]:
    """The participants that a diary's ID may belong to."""
    if study.one("select 1 from roster where key = ?1 union all select 1 from recordings where key = ?1", key):
        return {key}
    # Keys with leading zeros sort between "0" and "1".
    sql = """
        select key from roster where loose_key = ?1
        union select key from recordings where key = ?1 or (key >= '0' and key < '1' and ltrim(key, '0') = ?1)
    """
    return {owner for (owner,) in study.all(sql, ids.loose_key_of(key))}
