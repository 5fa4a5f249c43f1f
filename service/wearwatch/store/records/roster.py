"""The mailings in force."""

from datetime import date
from typing import Any

from wearwatch.ledger.serials import endings
from wearwatch.store.records import plan
from wearwatch.store.study import Study, placeholders
from wearwatch.text import ids
from wearwatch_schemas.people import Mailing

# `Mailing.is_sent`, in SQL.
IS_SENT = "(serial != '' or coalesce(mailed, due) is not null)"
# Another serial than ?2 that ends in ?1. The first test is there for its index.
ENDS_THE_SAME = "substr(serial, -4) = substr(?1, -4) and substr(serial, -length(?1)) = ?1 and serial != ?2"


def of_participant(study: Study, key: str) -> tuple[Mailing, ...]:
    return tuple(Mailing(**row) for row in study.all("select * from roster where key = ? order by mailed, id", key))


def as_uploaded(study: Study, key: str) -> list[Mailing]:
    return [Mailing(**row) for row in study.all("select * from roster where key = ? order by id", key)]


def _fits_only(study: Study, ending: str, serial: str) -> bool:
    sql = f"""
        select 1 from recordings where {ENDS_THE_SAME}
        union all select 1 from roster where {ENDS_THE_SAME} and length(serial) >= length(?2)
    """
    return not study.one(sql, ending, serial)


def _listed_as(study: Study, serial: str, condition: str = "1", *values: Any) -> list[Mailing]:
    own = endings(serial)
    sql = f"select * from roster where serial in ({placeholders(own)}) and {condition} order by mailed, key, id"
    return [Mailing(**row) for row in study.all(sql, *own, *values)]


def _unambiguous(study: Study, serial: str, mailings: list[Mailing]) -> tuple[Mailing, ...]:
    unique = {
        own for own in {mailing.serial for mailing in mailings} if own == serial or _fits_only(study, own, serial)
    }
    return tuple(mailing for mailing in mailings if mailing.serial in unique)


def of_device(study: Study, serial: str) -> tuple[Mailing, ...]:
    """Also those that give only the serial number's last digits, if no other known device has them."""
    return _unambiguous(study, serial, _listed_as(study, serial))


def mailed_near(study: Study, mailing: Mailing, days: int) -> list[Mailing]:
    """Mailings of the same device, however it is listed, less than this many days from this one."""
    own = endings(mailing.serial)
    sql = f"""
        select * from roster where serial in ({placeholders(own)})
        and mailed > date(?, ? || ' days') and mailed < date(?, ? || ' days')
    """
    day = mailing.mailed and str(mailing.mailed)
    return [Mailing(**row) for row in study.all(sql, *own, day, -days, day, days)]


def files_with_the_same_digits(study: Study, serial: str) -> list[int]:
    """Other devices' files for which digits on the roster are no clue, now that they also fit this one."""
    sql = f"select id from recordings where {ENDS_THE_SAME}"
    digits = {mailing.serial for mailing in _listed_as(study, serial)} - {serial}
    return [recording for ending in digits for (recording,) in study.all(sql, ending, serial)]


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
        columns = mailing.model_dump(mode="json", exclude={"withdrawn"})
        study.insert("roster", key=key, loose_key=ids.loose_key_of(key), **columns)


def unlisted(study: Study) -> list[str]:
    """Those who have files and no row."""
    sql = """
        select distinct participant from recordings
        where participant != '' and not is_erased and key not in (select key from roster) order by key
    """
    return [name for (name,) in study.all(sql)]


def keys_alike(study: Study, key: str) -> set[str]:
    return {own for (own,) in study.all("select key from roster where loose_key = ?", ids.loose_key_of(key))}


def zone_of_site(study: Study, site: str) -> str:
    """The time zone in which this site's devices are worn; nothing for the study's."""
    return plan.load(study).site(site).timezone


def returned(study: Study, key: str) -> dict[str, date]:
    """When each of this person's mailings that is back was downloaded, by `Mailing.mailing`."""
    sql = "select mailing, max(returned) from returns where key = ? and mailing != '' and returned group by 1"
    return {mailing: date.fromisoformat(day) for mailing, day in study.all(sql, key)}
