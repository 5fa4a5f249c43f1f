"""Devices by serial number, and their history."""

from typing import Any

from wearwatch.clock import on_clock
from wearwatch.store.queries import like_pattern
from wearwatch.store.study import Study
from wearwatch_schemas.flags import CODES

# Set-up faults belong to a site; these follow the device to the next participant.
FAULT_CODES = (*CODES["device"], "clock_reset", "firmware_issue")
IS_FAULT = f"code in ({', '.join(map(repr, FAULT_CODES))}) and severity != 'info'"


def listing(study: Study, search: str = "", limit: int = 50, offset: int = 0) -> tuple[list[dict[str, Any]], int]:
    """One page, those with the most faults first, and the total."""
    faults: dict[str, dict[str, int]] = {}
    for serial, code, number in study.all(
        "select serial, code, count(*) from flags cross join recordings r on r.id = recording where "
        f"{IS_FAULT} group by 1, 2"
    ):
        faults.setdefault(serial, {})[code] = number
    rows = study.all(
        "select serial, count(distinct start_s), max(coalesce(download_s, start_s)) from recordings "
        "where serial != '' and serial like ? escape '\\' group by serial",
        like_pattern(search.strip()),
    )
    rows.sort(key=lambda row: -sum(faults[row[0]].values()) if row[0] in faults else 0)
    page = [
        {
            "serial": serial,
            "recordings": uses,
            "last_download": last_s and str(on_clock(last_s).date()),
            "faults": faults.get(serial, {}),
        }
        for serial, uses, last_s in rows[offset : offset + limit]
    ]
    return page, len(rows)
