"""Closing the alerts about a file's faults once someone has acted on them.

The fault itself stays in the file, so no assessment would resolve them. They count as acknowledged by whoever acted.
"""

from wearwatch.store.results import alerts
from wearwatch.store.study import Study
from wearwatch_schemas.flags import GROUP_OF


def after_action_on_visit(study: Study, key: str, visit: str, who: str, at: float) -> None:
    """Close a visit's alerts once it is accepted, excluded or sent another device.

    A fault of the device itself stays open, since it would harm the next wearer.
    """
    for alert in alerts.open_about_visit(study, key, visit, at):
        if GROUP_OF.get(alert["code"]) != "device":
            alerts.acknowledge(study, alert["id"], who)


def after_device_left_use(study: Study, serials: list[str], who: str) -> None:
    for alert in alerts.open_about_device(study, serials):
        if GROUP_OF.get(alert["code"]) == "device":
            alerts.acknowledge(study, alert["id"], who)
