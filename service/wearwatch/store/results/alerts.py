"""Alerts, and the site alerts into which they are folded."""

import time
from typing import Any

from wearwatch.store.rows import AlertRow, Finding
from wearwatch.store.study import Study, placeholders
from wearwatch_schemas.errors import NotFound

# Participants' own alerts with one code and site since some time, not yet in a site alert.
ALIKE = "site_alert is null and code = ? and site = ? and state != 'resolved' and key is not null and created_at > ?"


def get(study: Study, alert: int) -> AlertRow:
    if not (row := study.record(AlertRow, "select * from alerts where id = ?", alert)):
        raise NotFound(f"There is no alert {alert}.")
    return row


def is_open(study: Study, alert: int) -> bool:
    return bool(study.one("select 1 from alerts where id = ? and state = 'open'", alert))


def of_participant(study: Study, key: str) -> list[AlertRow]:
    return study.records(AlertRow, "select * from alerts where key = ?", key)


def add(study: Study, key: str | None, participant: str, finding: Finding, because: str = "") -> int:
    return study.insert("alerts", key=key, participant=participant, created_at=time.time(), because=because, **finding)


def update(study: Study, alert: int, **columns: Any) -> None:
    study.update("alerts", alert, **columns)


def forget(study: Study, key: str) -> None:
    study.run("delete from alerts where key = ?", key)


def raised_since(study: Study, keys: set[str], at: float) -> list[int]:
    sql = "select id from alerts where key = ? and state = 'open' and created_at >= ?"
    return [alert for key in keys for (alert,) in study.all(sql, key, at)]


def forget_resolved(study: Study, alerts: list[int]) -> None:
    study.db.executemany("delete from alerts where id = ? and state = 'resolved'", [(alert,) for alert in alerts])


def resolve(study: Study, alert: int) -> None:
    study.run("update alerts set state = 'resolved' where id = ?", alert)
    study.run("delete from outbox where alert = ? and sent_at is null", alert)


def acknowledge(study: Study, alert: int, who: str) -> None:
    """Acknowledging a site alert covers the alerts folded into it."""
    sql = """
        update alerts set state = 'acknowledged', acknowledged_by = ?1, acknowledged_at = ?2
        where state = 'open' and (id = ?3 or site_alert = ?3)
    """
    study.run(sql, who, time.time(), alert)


def last_number(study: Study) -> int:
    return study.value("select max(id) from alerts")


def open_site_alert(study: Study, code: str, site: str) -> int | None:
    sql = "select id from alerts where key is null and site_alert is null and code = ? and site = ? and state = 'open'"
    return study.value(sql, code, site)


def count_devices_alike(study: Study, code: str, site: str, since_at: float) -> int:
    return study.value(f"select count(distinct serial) from alerts where {ALIKE}", code, site, since_at)


def fold(study: Study, site_alert: int, code: str, site: str, since_at: float) -> None:
    unsent = f"delete from outbox where sent_at is null and alert in (select id from alerts where {ALIKE})"
    study.run(unsent, code, site, since_at)
    study.run(f"update alerts set site_alert = ? where {ALIKE}", site_alert, code, site, since_at)


def has_members(study: Study, site_alert: int) -> bool:
    return bool(study.one("select 1 from alerts where site_alert = ? and state != 'resolved'", site_alert))


def open_about_visit(study: Study, key: str, visit: str, before_at: float) -> list[AlertRow]:
    """Those about the visit's files that were raised before this time, and that no site alert stands for."""
    sql = """
        select * from alerts where key = ?1 and +state = 'open' and +site_alert is null and created_at < ?3
        and recording in (select id from recordings where key = ?1 and visit = ?2)
    """
    return study.records(AlertRow, sql, key, visit, before_at)


def open_about_device(study: Study, serials: list[str]) -> list[AlertRow]:
    sql = f"select * from alerts where state = 'open' and serial in ({placeholders(serials)})"
    return study.records(AlertRow, sql, *serials)


def reopen(study: Study, alert: int) -> None:
    sql = """
        update alerts set state = 'open', acknowledged_by = null, acknowledged_at = null
        where state = 'acknowledged' and (id = ?1 or site_alert = ?1)
    """
    study.run(sql, alert)


def last_acknowledged_by(study: Study, who: str, since_at: float) -> int | None:
    sql = """
        select id from alerts
        where state = 'acknowledged' and site_alert is null and acknowledged_by = ? and acknowledged_at >= ?
        order by acknowledged_at desc
    """
    return study.value(sql, who, since_at)
