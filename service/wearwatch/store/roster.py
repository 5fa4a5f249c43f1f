"""The mailings in force."""

from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch_schemas.people import Mailing


def of_participant(study: Study, key: str) -> tuple[Mailing, ...]:
    return tuple(Mailing(**row) for row in study.all("select * from roster where key = ? order by mailed, id", key))


def as_uploaded(study: Study, key: str) -> list[Mailing]:
    return [Mailing(**row) for row in study.all("select * from roster where key = ? order by id", key)]


def of_device(study: Study, serial: str) -> tuple[Mailing, ...]:
    rows = study.all("select * from roster where serial = ? order by mailed, key, id", serial or None)
    return tuple(Mailing(**row) for row in rows)


def is_empty(study: Study) -> bool:
    return not study.one("select 1 from roster")


def spelling(study: Study, participant: str) -> str:
    """The roster's spelling of this ID, or nothing."""
    if exact := study.value("select participant from roster where key = ?", ids.key_of(participant)):
        return exact
    sql = "select participant from roster where loose_key = ? group by key"
    similar = study.all(sql, ids.loose_key_of(participant))
    return similar[0][0] if len(similar) == 1 else ""


def replace(study: Study, key: str, mailings: list[Mailing]) -> None:
    study.run("delete from roster where key = ?", key)
    for mailing in mailings:
        study.insert("roster", key=key, loose_key=ids.loose_key_of(key), **mailing.model_dump(mode="json"))


def unlisted(study: Study) -> list[str]:
    """Those who have files and no row."""
    sql = """
        select distinct participant from recordings
        where participant != '' and not is_erased and key not in (select key from roster) order by key
    """
    return [name for (name,) in study.all(sql)]


def keys_alike(study: Study, key: str) -> set[str]:
    return {own for (own,) in study.all("select key from roster where loose_key = ?", ids.loose_key_of(key))}


def spellings(study: Study, column: str) -> list[str]:
    """The sites or visits in use, the commonest first."""
    sql = f"select {column} from roster where {column} != '' group by 1 order by count(*) desc, min(id)"
    return [name for (name,) in study.all(sql)]
