"""How what REDCap says now differs from what it said before.

Only people whose rows differ are uploaded. So a correction or an undo in wearwatch holds until REDCap itself changes.
"""

import json
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from wearwatch.ledger.names import spelling_key
from wearwatch.ledger.plan import KINDS, Plan
from wearwatch.sheets.roster import CLEARED
from wearwatch.text import ids
from wearwatch.text.clock import minute_text
from wearwatch.text.wording import counted
from wearwatch_schemas.people import DiaryEntry, Mailing

Cells = dict[str, Any]


def by_key(rows: list[Cells]) -> dict[str, list[Cells]]:
    found: dict[str, list[Cells]] = defaultdict(list)
    for cells in rows:
        found[ids.key_of(cells["participant"])].append(cells)
    return found


def without_blanks(cells: Cells) -> Cells:
    return {name: value for name, value in cells.items() if name not in CLEARED or value not in ("", None)}


def _in_todays_names(plan: Plan, cells: Cells) -> Cells:
    names = {kind: spelling_key(plan.spelled(kind, cells[kind]) or cells[kind]) for kind in KINDS if cells.get(kind)}
    return without_blanks(cells) | names | {"participant": ""}


def is_same(plan: Plan, old: list[Cells], new: list[Cells]) -> bool:
    """Whether both say the same. A visit that REDCap does not give is ignored, as an answer may have added it."""
    ignored = {} if any("visit" in cells for cells in new) else {"visit": ""}
    before, after = (
        {json.dumps(_in_todays_names(plan, cells) | ignored, sort_keys=True) for cells in rows} for rows in (old, new)
    )
    return before == after


def _is_same_visit(plan: Plan, old: Cells, new: Cells) -> bool:
    return "visit" not in new or _in_todays_names(plan, old).get("visit") == _in_todays_names(plan, new)["visit"]


def _is_same_mailing(old: Cells, new: Cells) -> bool:
    return any(old.get(name) and old[name] == new.get(name) for name in ("serial", "mailed"))


def with_cleared(plan: Plan, old: list[Cells], cells: Cells) -> Cells:
    """The row, with blanks for what REDCap gave before and now leaves empty. What was entered here is not cleared."""
    of_visit = [row for row in old if _is_same_visit(plan, row, cells)]
    of_mailing = [row for row in of_visit if _is_same_mailing(row, cells)]
    emptied = {}
    for name in (name for name in CLEARED if name not in cells):
        if any(name in without_blanks(row) for row in (of_mailing if name == "due" else of_visit)):
            emptied[name] = Mailing.model_fields[name].default
    return cells | emptied


def _lists(cells: Cells, mailing: Mailing) -> bool:
    """Whether the row gives this mailing's device and date, as far as it gives either."""
    own = mailing.model_dump(mode="json", include={"serial", "mailed", "due"})
    names = [name for name in ("serial", "mailed") if cells.get(name)]
    if not names and cells.get("due"):
        names = ["due"]
    return bool(names) and all(cells[name] == own[name] for name in names)


def _described(mailing: Mailing) -> str:
    device = f"device {mailing.serial}" if mailing.serial else ""
    day = f"mailed {mailing.mailed}" if mailing.mailed else ""
    return ", ".join(filter(None, (device, day))) or f"due {mailing.due}"


def kept_of_roster(old: list[Cells], new: list[Cells], stored: list[Mailing], is_withdrawn: bool) -> Iterator[str]:
    """What REDCap has taken back, and no roster can: a mailing, its device or date, an exclusion or a withdrawal."""
    for row in old:
        given = [name for name in ("serial", "mailed") if row.get(name)]
        for mailing in (own for own in stored if _lists(row, own)):
            if not any(_lists(cells, mailing) and all(cells.get(name) for name in given) for cells in new):
                yield f"the mailing ({_described(mailing)}), or a part of it"

    def count(name: str, rows: list[Cells]) -> int:
        return len({cells.get("visit") for cells in rows if cells.get(name)})

    excluded_visits = {mailing.visit for mailing in stored if mailing.excluded}
    if count("excluded", new) < min(count("excluded", old), len(excluded_visits)):
        yield "the exclusion"
    if is_withdrawn and count("withdrawn", old) and not any("withdrawn" in cells for cells in new):
        yield "the withdrawal"


def kept_of_diary(new: list[Cells], stored: list[DiaryEntry], source: str) -> Iterator[str]:
    listed = {(cells["event"], cells["start_s"], cells["end_s"]) for cells in new}
    gone = [own for own in stored if own.source == source and (own.event, own.start_s, own.end_s) not in listed]
    if gone:
        yield f"{counted(len(gone), 'diary row')}, the first at {minute_text(min(own.start_s for own in gone))}"
