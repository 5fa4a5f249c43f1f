"""The study's sites and planned visits."""

from collections.abc import Iterable, Sequence

from wearwatch.ledger.names import is_same
from wearwatch.ledger.plan import Amendment, Kind, Plan
from wearwatch.store.study import Study
from wearwatch_schemas.people import PlannedVisit, Site

# In each, the name's column is called like its kind, as it is in `roster`.
TABLE_OF: dict[Kind, str] = {"site": "sites", "visit": "planned_visits"}
RECORDS: dict[Kind, tuple[str, ...]] = {
    "site": ("sites", "site_zones", "people", "attendances", "roster"),
    "visit": ("planned_visits", "attendances", "roster"),
}
SHOWN_BY_ROSTERS = """(
    select timezone from site_zones z where z.site = s.site
    and not exists (select 1 from main.uploads where id = z.upload and undone_at) order by upload desc
)"""


def load(study: Study) -> Plan:
    sites = f"""
        select site as name, coalesce(timezone, {SHOWN_BY_ROSTERS}, '') as timezone, setup_timezone
        from sites s order by site
    """
    visits = """
        select visit as name, row_number() over (order by position) as position, due_days
        from planned_visits order by 2
    """
    amendments = "select after_upload, kind, old, new, of_site from amendments order by id"
    return Plan(
        tuple(Site(**row) for row in study.all(sites)),
        tuple(PlannedVisit(**row) for row in study.all(visits)),
        tuple(Amendment(*row) for row in study.all(amendments)),
    )


def put_in_order(study: Study, visits: Sequence[str]) -> None:
    for position, visit in enumerate(visits, 1):
        study.run("update planned_visits set position = ? where visit = ?", position, visit)


def add(study: Study, kind: Kind, names: Iterable[str]) -> None:
    """Those that are not there yet. Visits go last, unless all are numbers and nobody has ordered them."""
    for name in names:
        if kind == "site":
            study.insert("sites", "insert or ignore", site=name)
        else:
            last = study.value("select coalesce(max(position), 0) from planned_visits")
            study.insert("planned_visits", "insert or ignore", visit=name, position=last + 1)
    visits = study.mapping("select visit, is_edited from planned_visits")
    if kind == "visit" and all(map(str.isdecimal, visits)) and not any(visits.values()):
        put_in_order(study, sorted(visits, key=int))


def drop_unused(study: Study) -> None:
    """So that a mistyped name is unknown again once it is corrected or undone."""
    for kind, table in TABLE_OF.items():
        is_used = f"exists (select 1 from roster where roster.{kind} = {table}.{kind})"
        study.run(f"delete from {table} where not is_edited and not {is_used}")


def remove(study: Study, kind: Kind, name: str) -> None:
    study.run(f"delete from {TABLE_OF[kind]} where {kind} = ?", name)
    if kind == "site":
        study.run("delete from site_zones where site = ?", name)


def save_site(study: Study, site: Site) -> None:
    columns = {"site": site.name, "timezone": site.timezone, "setup_timezone": site.setup_timezone}
    study.insert("sites", "replace", is_edited=True, **columns)


def save_visit(study: Study, visit: PlannedVisit) -> None:
    columns = {"visit": visit.name, "position": visit.position, "due_days": visit.due_days}
    study.insert("planned_visits", "replace", is_edited=True, **columns)


def note_zone(study: Study, site: str, upload: int, zone: str) -> None:
    study.insert("site_zones", "replace", site=site, upload=upload, timezone=zone)


def amend(study: Study, amendment: Amendment) -> None:
    columns = {name: getattr(amendment, name) for name in ("after_upload", "kind", "old", "new")}
    study.insert("amendments", of_site=amendment.site, **columns)


def keys_at(study: Study, kind: Kind, name: str) -> set[str]:
    """The people who have a mailing at this site or for this visit."""
    return {key for (key,) in study.all(f"select key from roster where {kind} = ?", name)}


def head_counts(study: Study, kind: Kind) -> dict[str, int]:
    return study.mapping(f"select {kind}, count(distinct key) from roster group by 1")


def zones_at(study: Study, site: str) -> list[tuple[str, str]]:
    """(key, time zone) of the site's mailings."""
    return [(key, zone) for key, zone in study.all("select key, timezone from roster where site = ?", site)]


def zones_in_use(study: Study, site: str) -> list[str]:
    sql = "select distinct timezone from roster where site = ? and timezone != '' order by 1"
    return [zone for (zone,) in study.all(sql, site)]


def _columns_by_table(study: Study) -> dict[str, set[str]]:
    sql = "select t.name, c.name from sqlite_master t, pragma_table_info(t.name) c where t.type = 'table'"
    columns: dict[str, set[str]] = {}
    for table, column in study.all(sql):
        columns.setdefault(table, set()).add(column)
    return columns


def _rename_in_alerts(study: Study, old: str, new: str) -> None:
    """An alert about a visit is known by that visit's name, and must not be sent again under the new one."""
    sql = """
        update or ignore alerts
        set fingerprint = replace(fingerprint, '|' || key || '|' || ?1 || '|', '|' || key || '|' || ?2 || '|')
        where recording is null and key in (select key from roster where visit = ?1)
    """
    study.run(sql, old, new)


def _rename_in(study: Study, table: str, kind: Kind, old: str, new: str, whose: str = "") -> None:
    """`whose` is a column that limits it to those who have this visit on the roster."""
    for (spelling,) in study.all(f"select distinct {kind} from {table} where {kind} != ''"):
        if not is_same(spelling, old):
            continue
        # After a merge, a row may double one under the new name. It stays until its owner is assessed again.
        sql = f"update or ignore {table} set {kind} = ? where {kind} = ?"
        if whose:
            study.run(f"{sql} and {whose} in (select {whose} from roster where visit = ?)", new, spelling, old)
        else:
            study.run(sql, new, spelling)


def rename_in_results(study: Study, kind: Kind, old: str, new: str) -> None:
    """In every other table that has such a column. Call it while the roster still has the old name."""
    if kind == "visit":
        _rename_in_alerts(study, old, new)
        study.run("update recordings set assigned_visit = ? where assigned_visit = ?", new, old)
    for table, columns in _columns_by_table(study).items():
        if kind in columns and table not in RECORDS[kind]:
            # People who are not on the roster have numbered visits, which are none of the planned ones.
            whose = next((name for name in ("loose_key", "key") if name in columns and kind == "visit"), "")
            _rename_in(study, table, kind, old, new, whose)


def rename_in_records(study: Study, kind: Kind, old: str, new: str) -> None:
    if kind == "site":
        # A site of that name that is long gone must not pass its time zone on.
        study.run("delete from site_zones where site = ?1 and ?1 not in (select site from sites)", new)
    for table in RECORDS[kind]:
        _rename_in(study, table, kind, old, new)
