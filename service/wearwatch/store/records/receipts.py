"""Devices that were scanned in when they came back."""

from datetime import date
from typing import TypedDict

from wearwatch.store.study import Study

IS_OF_MAILING = "(m.key, m.mailing, m.serial) = (r.key, r.mailing, r.serial)"
NOT_DOWNLOADED = f"""
    participants a cross join roster m on (m.key, m.visit) = (a.key, a.visit)
    cross join receipts r on {IS_OF_MAILING}
    where a.status = 'expected' and a.cause = 'received' and m.mailing_state = 'received'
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


def of_participant(study: Study, key: str) -> dict[str, date]:
    """The day of each, by the name of its mailing."""
    sql = f"select r.mailing, day from receipts r cross join roster m on {IS_OF_MAILING} where r.key = ?"
    return {mailing: date.fromisoformat(day) for mailing, day in study.all(sql, key)}


def not_back(study: Study, serials: list[str]) -> Returned | None:
    """The mailing with which the device is out or was lost, as if it came back today."""
    sql = f"""
        select participant, visit, site, mailing, serial, ? as day from roster
        where serial in ({", ".join("?" * len(serials))}) and +mailing_state in ('out', 'lost')
        order by mailed desc, id desc
    """
    return study.record(Returned, sql, str(study.today), *serials)


def not_downloaded(study: Study, key: str = "") -> list[Returned]:
    """Those whose visit waits for nothing but their file, the oldest first. With a `key`, only that person's."""
    sql = f"""
        select a.participant, m.visit, m.site, m.mailing, m.serial, day from {NOT_DOWNLOADED}
        and {"a.key = ?" if key else "? = ''"} order by day, a.key
    """
    return study.records(Returned, sql, key)
