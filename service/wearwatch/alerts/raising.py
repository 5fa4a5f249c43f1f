"""Turning flags into alerts and outbox entries, inside the transaction that stores the result.

An alert's fingerprint names the download and the fault, not the file, so reprocessing, a copy or another
export of the same download never sends it again.
"""

import hashlib
import time
from collections.abc import Iterator

from wearwatch.alerts import closing
from wearwatch.assessment.assess import Assessment
from wearwatch.assessment.case import Case
from wearwatch.assessment.flags import in_review, without_request
from wearwatch.assessment.statuses import RecordingResult
from wearwatch.assessment.visits import VisitResult
from wearwatch.store.intake import files
from wearwatch.store.records import uploads
from wearwatch.store.results import alerts, outbox
from wearwatch.store.rows import AlertRow, Finding
from wearwatch.store.scope import Scope
from wearwatch.store.study import Study
from wearwatch_kernels.stream import DAY_SECONDS
from wearwatch_schemas.flags import GROUP_OF, SEVERITY_RANK, Flag
from wearwatch_schemas.settings import AlertSettings

# A copy that has stalled usually goes on, so its alert waits this long before it is sent.
CUT_OFF_HOLD_SECONDS = 600
# Begins the fingerprint of an alert that tells of an action. No assessment resolves it.
NOTICE = "notice|"
SITE_ACTION = "Other devices of that batch are probably still in the mail, with the same fault."


def _as_status_allows(flag: Flag, visit: VisitResult | None) -> Flag | None:
    """The flag as its alert gives it, or None for no alert.

    Only someone who needs a re-wear is asked for one, and someone excluded is asked nothing.
    """
    status = visit.status if visit else "needs_rewear"
    group = GROUP_OF[flag.code]
    if status == "needs_review":
        return in_review(flag)
    is_shortfall = flag.code == "too_short" or (group == "wear" and flag.severity == "error")
    if flag.code == "doubtful_days":
        return None
    if status == "excluded":
        return None if is_shortfall or group == "wear" else without_request(flag, "The participant is excluded.")
    if is_shortfall and status != "needs_rewear":
        return None
    if status == "needs_rewear" or (visit and visit.cause == "processing"):
        return flag
    return without_request(flag, "") if flag.severity == "error" or group == "device" else flag


def _is_unused(result: RecordingResult, visit: VisitResult) -> bool:
    """Whether the visit goes by another wear. In a review, that is still open."""
    if not visit.best or visit.status == "needs_review":
        return False
    return not (result is visit.best or (result.period and result.period is visit.best.period))


def _of_unused_wear(flag: Flag, visit: VisitResult) -> Flag | None:
    """The flag of a wear that does not count, or None for no alert.

    Faults of the device and its set-up still matter. How it was worn matters only while no wear is good.
    """
    if GROUP_OF[flag.code] == "wear" and visit.status != "needs_rewear":
        return None
    return without_request(flag, "")


def _worth_alerting(result: RecordingResult, visit: VisitResult | None) -> Iterator[Flag]:
    """The flags that become alerts. One is enough to say that wear fell short, also for two devices in a row."""
    flags = [flag for flag in result.flags if flag.severity != "info"]
    is_last = not result.period or result.period.summary.recordings[-1] == result.recording.id
    shortfalls = [flag for flag in flags if GROUP_OF[flag.code] == "wear" and flag.severity == "error"]
    is_in_doubt = result.warning("doubtful_days") and visit and visit.status == "needs_review"
    repeated = shortfalls if is_in_doubt or result.recording.identity.candidates else shortfalls[1:]
    for flag in flags:
        is_told_by_next_device = GROUP_OF[flag.code] == "wear" and not is_last
        if flag in repeated or is_told_by_next_device:
            continue
        wanted = _of_unused_wear(flag, visit) if visit and _is_unused(result, visit) else flag
        if wanted and (allowed := _as_status_allows(wanted, visit)):
            yield allowed


def _about_visit(key: str, visit: VisitResult) -> Finding | None:
    mailing = visit.awaited or visit.mailing
    if visit.status == "overdue":
        occasion = str(visit.due)
        action = "Call the participant. If the device is back and gave no file, it may never have started recording."
    elif visit.cause in ("review_again", "counted_twice", "far_apart"):
        # So a reason that is reworded makes a new alert.
        occasion = hashlib.sha256(visit.reason.encode()).hexdigest()[:12]
        action = "Open the participant and decide."
    else:
        return None
    return {
        "fingerprint": f"{visit.cause}|{key}|{visit.visit}|{occasion}",
        "recording": None,
        "serial": mailing.serial if mailing else "",
        "site": mailing.site if mailing else "",
        "code": visit.cause,
        "severity": "warning",
        "evidence": visit.reason,
        "action": action,
    }


def _wanted(key: str, assessment: Assessment) -> Iterator[Finding]:
    visits = {visit.visit: visit for visit in assessment.visits}
    for result in assessment.recordings:
        recording, header = result.recording, result.recording.header
        download = f"{header.serial}|{header.local_start_s}" if header else recording.file
        for flag in _worth_alerting(result, visits.get(result.visit)):
            yield {
                "fingerprint": f"{flag.code}|{key}|{download}",
                "recording": recording.id,
                "serial": header.serial if header else "",
                "site": result.site,
                "code": flag.code,
                "severity": flag.severity,
                "evidence": flag.evidence,
                "action": flag.action,
            }
    yield from filter(None, (_about_visit(key, visit) for visit in assessment.visits))


def post(study: Study, alert: int, finding: Finding, settings: AlertSettings) -> None:
    """Put an alert into the outbox of each route that wants it."""
    file = files.find(study, finding["recording"])
    due_at = time.time() + (CUT_OFF_HOLD_SECONDS if file and file["is_cut_off"] else 0)
    for route in settings.routes:
        if route.severity == "none":
            continue
        is_grave_enough = SEVERITY_RANK[finding["severity"]] >= SEVERITY_RANK[route.severity]
        if is_grave_enough and Scope(tuple(route.sites)).has_site(finding["site"]):
            outbox.post(study, alert, route.name, due_at)


def _fold(study: Study, finding: Finding, settings: AlertSettings) -> None:
    """The same set-up fault on several of a site's devices becomes one alert."""
    code, site = finding["code"], finding["site"]
    since_at = time.time() - settings.site_days * DAY_SECONDS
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
        post(study, site_alert, summary, settings)
    alerts.fold(study, site_alert, code, site, since_at)


def _explained(finding: Finding, because: str) -> Finding:
    return finding | {"evidence": f"{finding['evidence']} {because}".strip()}


def _renew(study: Study, old: AlertRow, finding: Finding, participant: str, because: str) -> bool:
    """Bring an alert up to date. Returns whether some route may now need it."""
    state = old["state"]
    if state == "resolved":
        state = "acknowledged" if old["acknowledged_by"] else "open"
    is_back = old["state"] == "resolved" and state == "open"
    has_moved = is_back or old["site"] != finding["site"]
    site_alert = None if has_moved else old["site_alert"]
    because = because if is_back else old["because"]
    columns = {"participant": participant, "state": state, "site_alert": site_alert, "because": because}
    alerts.update(study, old["id"], **_explained(finding, because), **columns)
    is_regraded = old["severity"] != finding["severity"] and not old["site_alert"]
    return state == "open" and (has_moved or is_regraded)


def _close_after_mailings(study: Study, key: str, visits: list[VisitResult]) -> None:
    for visit in visits:
        if visit.best and visit.awaited and (upload := uploads.find(study, visit.awaited.upload)):
            closing.after_action_on_visit(study, key, visit.visit, upload["who"], upload["at"])


def raise_alerts(study: Study, key: str, case: Case, assessment: Assessment, because: str = "") -> None:
    """Add, renew and resolve a participant's alerts after an assessment.

    `because` names the change of settings that this assessment follows.
    """
    settings = study.settings.alerts
    wanted = {finding["fingerprint"]: finding for finding in _wanted(key, assessment)}
    existing = {row["fingerprint"]: row for row in alerts.of_participant(study, key)}
    for fingerprint, finding in wanted.items():
        old = existing.get(fingerprint)
        if old and not _renew(study, old, finding, case.participant, because):
            continue
        alert = old["id"] if old else alerts.add(study, key, case.participant, _explained(finding, because), because)
        post(study, alert, finding, settings)
        if GROUP_OF.get(finding["code"]) == "setup":
            _fold(study, finding, settings)
    for fingerprint, old in existing.items():
        if fingerprint not in wanted and old["state"] != "resolved" and not fingerprint.startswith(NOTICE):
            alerts.resolve(study, old["id"])
    _close_after_mailings(study, key, assessment.visits)
    if not (assessment.visits or assessment.recordings or case.withdrawal):
        alerts.forget(study, key)
    for site_alert in {old["site_alert"] for old in existing.values()}:
        if site_alert and not alerts.has_members(study, site_alert):
            alerts.resolve(study, site_alert)
