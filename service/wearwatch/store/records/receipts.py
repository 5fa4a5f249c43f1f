"""Devices that were scanned in when they came back."""

from datetime import date
from typing import TypedDict

from wearwatch.store.study import Study, placeholders

IS_OF_MAILING = "(m.key, m.mailing, m.serial) = (r.key, r.mailing, r.serial)"
# Its visit waits for its file; or else it may still hold a week, as nobody has said otherwise or mailed it on.
NOT_DOWNLOADED = f"""
    receipts r cross join roster m on {IS_OF_MAILING} cross join participants a on (m.key, m.visit) = (a.key, a.visit)
    where not has_file and (a.cause = 'received' or (
        not has_no_data and a.status != 'excluded'
        and not exists (select 1 from main.roster where serial = m.serial and mailed >= r.day and id != m.id)
    ))
"""


class Returned(TypedDict):
    participant: str
    visit: str
    site: str
    mailing: str
    serial: str
    day: str


def add(study: Study, key: str, mailing: str, serial: str, day: date) -> None:
    remove(study, key, mailing)
    study.insert("receipts", key=key, mailing=mailing, serial=serial, day=str(day))


def remove(study: Study, key: str, mailing: str) -> None:
    study.run("delete from receipts where key = ? and mailing = ?", key, mailing)


def note_file(study: Study, key: str, mailing: str, has_file: bool) -> None:
    study.run("update receipts set has_file = ? where key = ? and mailing = ?", has_file, key, mailing)


def note_no_data(study: Study, key: str, mailing: str) -> None:
    study.run("update receipts set has_no_data = 1 where key = ? and mailing = ?", key, mailing)


def of_participant(study: Study, key: str) -> dict[str, date]:
    """The day of each, by the name of its mailing."""
    sql = f"select r.mailing, day from receipts r cross join roster m on {IS_OF_MAILING} where r.key = ?"
    return {mailing: date.fromisoformat(day) for mailing, day in study.all(sql, key)}


def not_back(study: Study, serials: list[str]) -> Returned | None:
    """The mailing with which the device is out or was lost, as if it came back today."""
    sql = f"""
        select participant, visit, site, mailing, serial, ? as day from roster
        where serial in ({placeholders(serials)}) and +mailing_state in ('out', 'lost')
        order by mailed desc, id desc
    """
    return study.record(Returned, sql, str(study.today), *serials)


def not_downloaded(study: Study, key: str = "") -> list[Returned]:
    """Those that were scanned in and have no file, the oldest first. With a `key`, only that person's."""
    sql = f"""
        select a.participant, m.visit, m.site, m.mailing, m.serial, day from {NOT_DOWNLOADED}
        and {"r.key = ?" if key else "? = ''"} order by day, a.key
    """
    return study.records(Returned, sql, key)
