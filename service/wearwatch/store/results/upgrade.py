"""The statuses that an upgrade to this format changed. Each is an entry in the audit trail."""

import time
from collections.abc import Mapping

from wearwatch.store.rows import AuditRow
from wearwatch.store.study import Study
from wearwatch.text.wording import status_name

ACTION, WHO = "upgrade", "wearwatch"
UNREPORTED = "upgrade_unreported"
SHOWN_FOR_S = 30 * 86400


def _named(status: str) -> str:
    return status_name(status).lower() if status else "not listed"


def note_changes(study: Study, key: str, now: Mapping[str, tuple[str, str]]) -> None:
    """Call it before a participant's results are replaced. `now` has each visit's new status and reason."""
    rows = study.all("select participant, visit, status from participants where key = ? and is_from_older_format", key)
    before = {visit: status for _, visit, status in rows}
    for visit in dict.fromkeys([*before, *now]) if rows else ():
        old, (new, reason) = before.get(visit, ""), now.get(visit, ("", "No file is surely theirs now."))
        # A device would have become overdue without the upgrade too.
        if old != new and (old, new) != ("expected", "overdue"):
            detail = f"Visit {visit}: from {_named(old)} to {_named(new)}."
            study.audit(WHO, ACTION, key, rows[0]["participant"], detail=detail, why=reason)
            study.set_meta(UNREPORTED, "yes")


def changes(study: Study, limit: int = -1, offset: int = 0) -> list[AuditRow]:
    sql = f"select * from audit where action = '{ACTION}' order by key, id limit ? offset ?"
    return study.records(AuditRow, sql, limit, offset)


def count(study: Study, only_recent: bool = False) -> int:
    since = time.time() - SHOWN_FOR_S if only_recent else 0
    return study.value(f"select count(*) from audit where action = '{ACTION}' and at >= ?", since)
