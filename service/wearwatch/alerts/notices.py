"""Telling a site what another site's account has done about the consent of someone whom they share."""

from collections.abc import Iterable
from typing import Literal

from wearwatch.alerts.raising import NOTICE, post
from wearwatch.store.records import roster
from wearwatch.store.results import alerts
from wearwatch.store.rows import Finding
from wearwatch.store.scope import Scope
from wearwatch.store.study import Study
from wearwatch.text import ids

Notice = Literal["withdrawn_elsewhere", "lifting_requested", "withdrawal_lifted"]
# The evidence and the action. The reason that was typed stays out, because alerts leave the study.
TEXTS: dict[Notice, tuple[str, str]] = {
    "withdrawn_elsewhere": (
        "{who}, at another site, recorded that this participant has withdrawn. Their visit at your site is excluded.",
        "Do not contact them or mail them a device.",
    ),
    "lifting_requested": (
        "{who}, at another site, wants to lift this participant's withdrawal. It holds until your site agrees.",
        "If they have consented again, open the participant and lift the withdrawal.",
    ),
    "withdrawal_lifted": (
        "{who}, at another site, lifted this participant's withdrawal, as your site had agreed.",
        "Open the participant to see the status of their visit.",
    ),
}


def end_notices(study: Study, key: str, sites: Iterable[str]) -> None:
    """Resolve what these sites were told earlier."""
    for alert in alerts.of_participant(study, key):
        if alert["fingerprint"].startswith(NOTICE) and alert["site"] in sites:
            alerts.resolve(study, alert["id"])


def tell(study: Study, key: str, participant: str, sites: list[str], notice: Notice, who: str) -> None:
    """Raise an alert at each of these sites, in place of its earlier one."""
    end_notices(study, key, sites)
    evidence, action = TEXTS[notice]
    for site in sites:
        finding: Finding = {
            "fingerprint": f"{NOTICE}{key}|{alerts.last_number(study)}",
            "recording": None,
            "serial": "",
            "site": site,
            "code": notice,
            "severity": "warning",
            "evidence": evidence.format(who=who),
            "action": action,
        }
        post(study, alerts.add(study, key, participant, finding), finding, study.settings.alerts)


def sites_of(study: Study, key: str) -> list[str]:
    return sorted({mailing.site for mailing in roster.of_participant(study, key)} - {""})


def tell_other_sites(study: Study, participant: str, who: str, scope: Scope) -> None:
    """Of a new withdrawal: alert those of the person's sites that the acting account does not have."""
    sites = sites_of(study, key := ids.key_of(participant))
    end_notices(study, key, sites)
    tell(study, key, participant, [site for site in sites if not scope.has_site(site)], "withdrawn_elsewhere", who)
