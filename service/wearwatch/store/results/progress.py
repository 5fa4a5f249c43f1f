"""The counts behind the progress report. A week goes by the date of its Monday."""

from collections.abc import Iterator
from typing import NamedTuple

from wearwatch.store.records.roster import IS_SENT
from wearwatch.store.study import Study
from wearwatch_schemas.flags import CODES

# Two devices mailed on one day are worn in a row; one mailed later is a re-wear.
IS_LATER = "mailed > (select min(mailed) from roster where key = m.key and visit = m.visit)"
IS_REWEAR = f"key in (select key from roster group by key having count(*) > 1) and {IS_LATER}"
# Counted by day first, so that a Monday is worked out once per day and not per row.
WEEKLY = """
    select site, date(day, '-6 days', 'weekday 1'), sum(number)
    from (select site, %s as day, count(*) as number from %s group by 1, 2) group by 1, 2
"""
EVENTS = {
    "mailed": WEEKLY % ("mailed", f"roster where {IS_SENT}"),
    "returned": WEEKLY % ("returned", "returns"),
    "valid": WEEKLY % ("returned", "participants where status = 'valid'"),
    "rewears": WEEKLY % ("mailed", f"roster m where {IS_REWEAR}"),
    "overdue": WEEKLY % ("due", "participants where status = 'overdue'"),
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


class DeviceCounts(NamedTuple):
    mailed: int
    rewears: int
    returned: int


def counts(study: Study) -> Iterator[Count]:
    """How many of each event there are, by site and week. What an erasure has removed counts without a week."""
    yield from (Count(event, *row) for event, sql in EVENTS.items() for row in study.all(sql))
    erased = """
        select site, sum(erased_mailings), sum(erased_rewears), sum(erased_returns) from roster
        where erased_mailings + erased_rewears + erased_returns > 0 group by site
    """
    for site, *numbers in study.all(erased):
        pairs = zip(DeviceCounts._fields, numbers, strict=True)
        yield from (Count(event, site, None, number) for event, number in pairs if number)


def people(study: Study) -> tuple[dict[str, int], int]:
    """By site, and in all. Someone with visits at two sites counts at each, and once in all."""
    by_site = study.mapping("select site, count(distinct key) from participants group by site")
    return by_site, study.value("select count(distinct key) from participants")


def lost_devices(study: Study) -> dict[str, int]:
    return study.mapping("select site, count(*) from roster where mailing_state = 'lost' group by site")


def device_counts(study: Study, key: str) -> dict[str, DeviceCounts]:
    """What each of the participant's visits adds to the report."""
    sql = f"""
        select visit, sum({IS_SENT}), count(*) filter (where {IS_LATER}),
            coalesce((select devices_back from participants where key = ?1 and visit = m.visit), 0)
        from roster m where key = ?1 group by visit
    """
    return {visit: DeviceCounts(*numbers) for visit, *numbers in study.all(sql, key)}


def keep_device_counts(study: Study, key: str, before: dict[str, DeviceCounts]) -> None:
    """Note on one row of each visit what an erasure takes from these counts. It takes all returns."""
    sql = """
        update roster set erased_mailings = ?, erased_rewears = ?, erased_returns = ?
        where id = (select min(id) from roster where key = ? and visit = ?)
    """
    for visit, left in device_counts(study, key).items():
        old = before[visit]
        study.run(sql, old.mailed - left.mailed, old.rewears - left.rewears, old.returned, key, visit)


def days_to_return(study: Study) -> list[tuple[str, int, int]]:
    """(site, days from the mailing to the download, devices)."""
    sql = """
        select m.site, cast(julianday(returned) - julianday(mailed) as integer), count(*)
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
