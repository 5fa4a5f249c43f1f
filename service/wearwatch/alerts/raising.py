"""Turning flags into alerts and outbox entries, inside the transaction that stores the result.

An alert's fingerprint names the download and the fault, not the file, so reprocessing, a copy or another
export of the same download never sends it again.
"""

import time
from collections.abc import Iterator

from wearwatch.assessment.assess import Assessment
from wearwatch.assessment.case import Case
from wearwatch.assessment.flags import in_review
from wearwatch.assessment.statuses import RecordingResult
from wearwatch.store import alerts, files, outbox
from wearwatch.store.records import AlertRow, Finding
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
    repeated = shortfalls if result.warning("doubtful_days") and visit_status == "needs_review" else shortfalls[1:]
    flags = [flag for flag in flags if flag not in repeated and (is_last or GROUP_OF[flag.code] != "wear")]
    if visit_status != "needs_review":
        return [flag for flag in flags if flag.code != "doubtful_days"]
    return list(map(in_review, flags))


def _wanted(key: str, case: Case, assessment: Assessment) -> Iterator[Finding]:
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
                "code": flag.code,
                "severity": flag.severity,
                "evidence": flag.evidence,
                "action": flag.action,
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


def _post(study: Study, alert: int, finding: Finding, settings: AlertSettings) -> None:
    file = files.find(study, finding["recording"])
    due_at = time.time() + (CUT_OFF_HOLD_SECONDS if file and file["is_cut_off"] else 0)
    for route in settings.routes:
        is_for_site = not route.sites or finding["site"].casefold() in map(str.casefold, route.sites)
        if is_for_site and SEVERITY_RANK[finding["severity"]] >= SEVERITY_RANK[route.severity]:
            outbox.post(study, alert, route.name, due_at)


def _fold(study: Study, finding: Finding, settings: AlertSettings) -> None:
    """The same set-up fault on several of a site's devices becomes one alert."""
    code, site, since_at = finding["code"], finding["site"], time.time() - settings.site_days * 86400
    if not (site_alert := alerts.open_site_alert(study, code, site)):
        if alerts.count_devices_alike(study, code, site, since_at) < settings.site_devices:
            return
        where = f"from {site}" if site else "of this study"
        summary: Finding = finding | {
            "fingerprint": f"site|{code}|{site}|{alerts.last_number(study)}",
            "recording": None,
            "serial": "",
            "evidence": f"Several devices {where} have the same set-up fault. For example: {finding['evidence']}",
            "action": f"{finding['action']} {SITE_ACTION}",
        }
        site_alert = alerts.add(study, None, "", summary)
        _post(study, site_alert, summary, settings)
    alerts.fold(study, site_alert, code, site, since_at)


def _renew(study: Study, old: AlertRow, finding: Finding, participant: str) -> bool:
    """Bring an alert up to date. Returns whether some route may now need it."""
    state = old["state"]
    if state == "resolved":
        state = "acknowledged" if old["acknowledged_by"] else "open"
    is_back = old["state"] == "resolved" and state == "open"
    has_moved = is_back or old["site"] != finding["site"]
    site_alert = None if has_moved else old["site_alert"]
    alerts.update(study, old["id"], **finding, participant=participant, state=state, site_alert=site_alert)
    is_regraded = old["severity"] != finding["severity"] and not old["site_alert"]
    return state == "open" and (has_moved or is_regraded)


def raise_alerts(study: Study, key: str, case: Case, assessment: Assessment) -> None:
    settings = study.settings.alerts
    wanted = {finding["fingerprint"]: finding for finding in _wanted(key, case, assessment)}
    existing = {row["fingerprint"]: row for row in alerts.of_participant(study, key)}
    for fingerprint, finding in wanted.items():
        old = existing.get(fingerprint)
        if old and not _renew(study, old, finding, case.participant):
            continue
        _post(study, old["id"] if old else alerts.add(study, key, case.participant, finding), finding, settings)
        if GROUP_OF.get(finding["code"]) == "setup":
            _fold(study, finding, settings)
    for fingerprint, old in existing.items():
        if fingerprint not in wanted and old["state"] != "resolved":
            alerts.resolve(study, old["id"])
    for site_alert in {old["site_alert"] for old in existing.values()}:
        if site_alert and not alerts.has_members(study, site_alert):
            alerts.resolve(study, site_alert)
