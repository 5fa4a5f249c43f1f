"""Turning flags into alerts and outbox entries, inside the transaction that stores the result.

An alert's fingerprint names the download and the fault, not the file, so reprocessing, a copy or another
export of the same download never sends it again.
"""

import time
from collections.abc import Iterator
from typing import Any

from wearwatch.assessment.assess import Assessment
from wearwatch.assessment.case import Case
from wearwatch.assessment.flags import in_review
from wearwatch.assessment.statuses import RecordingResult
from wearwatch.store.study import Study
from wearwatch_schemas.flags import GROUP_OF, SEVERITY_RANK, Flag
from wearwatch_schemas.settings import AlertSettings

# A copy that has stalled usually goes on, so its alert waits this long before it is sent.
CUT_OFF_HOLD_SECONDS = 600
SITE_ACTION = "Other devices of that batch are probably still in the mail, with the same fault."


def _worth_alerting(result: RecordingResult, visit_status: str) -> list[Flag]:
    """One alert is enough to say that wear fell short, also for two devices in a row."""
    flags = [flag for flag in result.flags if flag.severity != "info"]
    is_last = not result.period or result.period.summary.recordings[-1] == result.recording.id
    shortfalls = [flag for flag in flags if GROUP_OF[flag.code] == "wear" and flag.severity == "error"]
    repeated = shortfalls if result.doubt and visit_status == "needs_review" else shortfalls[1:]
    flags = [flag for flag in flags if flag not in repeated and (is_last or GROUP_OF[flag.code] != "wear")]
    if visit_status != "needs_review":
        return [flag for flag in flags if flag.code != "doubtful_days"]
    return list(map(in_review, flags))


def _wanted(key: str, case: Case, assessment: Assessment) -> Iterator[dict[str, Any]]:
    statuses = {visit.visit: visit.status for visit in assessment.visits}
    for result in assessment.recordings:
        recording, header = result.recording, result.recording.header
        download = f"{header.serial}|{header.local_start_s}" if header else recording.file
        for flag in _worth_alerting(result, statuses.get(result.visit, "")):
            yield {
                "fingerprint": f"{flag.code}|{key}|{download}",
                "recording": recording.id,
                "serial": header.serial if header else "",
                "site": result.mailing.site if result.mailing else "",
                **vars(flag),
            }
    for visit in assessment.visits:
        if visit.status == "overdue":
            yield {
                "fingerprint": f"overdue|{key}|{visit.visit}|{visit.due}",
                "recording": None,
                "serial": visit.mailing.serial if visit.mailing else "",
                "site": visit.mailing.site if visit.mailing else "",
                "code": "overdue",
                "severity": "warning",
                "evidence": visit.reason,
                "action": "Call the participant. If the device is back, it may never have started.",
            }


def _post(study: Study, alert: int, severity: str, site: str, settings: AlertSettings, hold_seconds: float = 0) -> None:
    due_at = time.time() + hold_seconds
    for route in settings.routes:
        is_for_site = not route.sites or site.casefold() in map(str.casefold, route.sites)
        if is_for_site and SEVERITY_RANK[severity] >= SEVERITY_RANK[route.severity]:
            study.insert("outbox", "insert or ignore", alert=alert, route=route.name, due_at=due_at, next_try_at=due_at)


def _fold(study: Study, alert: dict[str, Any], settings: AlertSettings) -> None:
    """The same set-up fault on several of a site's devices becomes one alert."""
    code, site = alert["code"], alert["site"]
    alike = (
        "site_alert is null and code = ? and site = ? and state != 'resolved' and key is not null and created_at > ?"
    )
    values = (code, site, time.time() - settings.site_days * 86400)
    existing = (
        "select id from alerts where key is null and site_alert is null and code = ? and site = ? and state = 'open'"
    )
    if not (site_alert := study.value(existing, code, site)):
        if study.value(f"select count(distinct serial) from alerts where {alike}", *values) < settings.site_devices:
            return
        number = study.value("select max(id) from alerts")
        where = f"from {site}" if site else "of this study"
        columns = alert | {
            "fingerprint": f"site|{code}|{site}|{number}",
            "recording": None,
            "serial": "",
            "evidence": f"Several devices {where} have the same set-up fault. For example: {alert['evidence']}",
            "action": f"{alert['action']} {SITE_ACTION}",
        }
        site_alert = study.insert("alerts", key=None, participant="", created_at=time.time(), **columns)
        _post(study, site_alert, alert["severity"], site, settings)
    study.run(f"delete from outbox where sent_at is null and alert in (select id from alerts where {alike})", *values)
    study.run(f"update alerts set site_alert = ? where {alike}", site_alert, *values)


def _resolve(study: Study, alert: int) -> None:
    study.run("update alerts set state = 'resolved' where id = ?", alert)
    study.run("delete from outbox where alert = ? and sent_at is null", alert)


def raise_alerts(study: Study, key: str, case: Case, assessment: Assessment) -> None:
    settings = study.settings.alerts
    wanted = {alert["fingerprint"]: alert for alert in _wanted(key, case, assessment)}
    existing = {row["fingerprint"]: row for row in study.all("select * from alerts where key = ?", key)}
    for fingerprint, alert in wanted.items():
        old = existing.get(fingerprint)
        if old:
            state = old["state"] if old["state"] != "resolved" else "acknowledged" if old["acknowledged_by"] else "open"
            is_back = old["state"] == "resolved" and state == "open"
            has_moved = is_back or old["site"] != alert["site"]
            changes = alert | {"participant": case.participant, "state": state}
            changes |= {"site_alert": None} if has_moved else {}
            study.run(
                f"update alerts set {', '.join(f'{c} = ?' for c in changes)} where id = ?", *changes.values(), old["id"]
            )
            # A route that has had it keeps its outbox row, so only routes that it newly concerns get it.
            is_news = has_moved or (old["severity"] != alert["severity"] and not old["site_alert"])
            if state != "open" or not is_news:
                continue
        number = (
            old["id"]
            if old
            else study.insert("alerts", key=key, participant=case.participant, created_at=time.time(), **alert)
        )
        is_cut_off = study.value("select is_cut_off from recordings where id = ?", alert["recording"])
        _post(study, number, alert["severity"], alert["site"], settings, CUT_OFF_HOLD_SECONDS if is_cut_off else 0)
        if GROUP_OF.get(alert["code"]) == "setup":
            _fold(study, alert, settings)
    for fingerprint, old in existing.items():
        if fingerprint not in wanted and old["state"] != "resolved":
            _resolve(study, old["id"])
    for site_alert in {old["site_alert"] for old in existing.values()} - {None}:
        if not study.one("select 1 from alerts where site_alert = ? and state != 'resolved'", site_alert):
            _resolve(study, site_alert)
