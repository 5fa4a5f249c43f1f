"""The counts behind the progress report. A week goes by the date of its Monday."""

from collections.abc import Iterator
from typing import NamedTuple

from wearwatch.store.study import Study
from wearwatch_schemas.flags import CODES

MONDAY = "date(%s, '-6 days', 'weekday 1')"
IS_SENT = "(serial != '' or coalesce(mailed, due) is not null)"
# Two devices mailed on one day are worn in a row; one mailed later is a re-wear.
IS_REWEAR = "mailed > (select min(mailed) from roster where key = m.key and visit = m.visit)"
RETURNS = "returns b cross join recordings r on r.id = b.recording"
EVENTS = {
    "mailed": f"select site, {MONDAY % 'mailed'}, count(*) from roster where {IS_SENT} group by 1, 2",
    "returned": f"select site, {MONDAY % 'returned'}, count(*) from {RETURNS} group by 1, 2",
    "valid": f"select site, {MONDAY % 'returned'}, count(*) from participants where status = 'valid' group by 1, 2",
    "rewears": f"select site, {MONDAY % 'mailed'}, count(*) from roster m where {IS_REWEAR} group by 1, 2",
    "overdue": f"select site, {MONDAY % 'due'}, count(*) from participants where status = 'overdue' group by 1, 2",
}


class Count(NamedTuple):
    event: str
    site: str
    week: str | None
    number: int


class Move(NamedTuple):
    participant: str
    visit: str
    site: str
    before: str
    after: str


def counts(study: Study) -> Iterator[Count]:
    return (Count(event, *row) for event, sql in EVENTS.items() for row in study.all(sql))


def days_to_return(study: Study) -> list[tuple[str, int, int]]:
    """(site, days from the mailing to the download, devices)."""
    sql = """
        select site, cast(julianday(returned) - julianday(mailed) as integer), count(*)
        from returns b cross join roster m on m.key = b.key and m.mailing = b.mailing
        where returned >= mailed group by 1, 2
    """
    return [(site, days, number) for site, days, number in study.all(sql)]


def setup_faults(study: Study) -> list[tuple[str, str, int]]:
    """(site, code, downloads). Copies and other exports of a download are left out."""
    sql = f"""
        select site, code, count(*) from flags cross join recordings r on r.id = recording
        where code in ({", ".join(map(repr, CODES["setup"]))}) and severity != 'info'
            and status not in ('duplicate', 'superseded', 'dismissed')
        group by 1, 2 order by 1, 3 desc
    """
    return [(site, code, number) for site, code, number in study.all(sql)]


def moves_since(study: Study, at: float) -> list[Move]:
    """The visits whose status is not what it was then. `before` is empty for one that is new."""
    sql = """
        select participant, a.visit, site, before, status
        from (select key, visit, before, min(id) from status_changes where at >= ? group by key, visit) c
        cross join participants a on a.key = c.key and a.visit = c.visit where before != status order by a.key, a.visit
    """
    return [Move(*row) for row in study.all(sql, at)]


def changes_kept_since(study: Study) -> float:
    """A study from before storage format 3 has no record of earlier statuses."""
    return float(study.meta("changes_since") or 0)
