"""Sites, planned visits and people."""

import json
import sqlite3
from collections.abc import Iterator
from itertools import groupby
from typing import Any

from wearwatch.ledger.enrolment import Enrolment
from wearwatch.ledger.plan import UNNAMED_VISIT, Plan
from wearwatch_schemas.people import Mailing

SCRIPT = """
-- A site or visit that nobody has edited lasts as long as a mailing names it.
create table sites (
    site text primary key,
    -- Null until a person sets it; `site_zones` then holds.
    timezone text,
    setup_timezone text not null default '',
    is_edited integer not null default 0
);

-- The time zone that each roster showed to be a site's. The last one in force holds.
create table site_zones (
    site text not null,
    upload integer not null,
    timezone text not null,
    primary key (site, upload)
) without rowid;

create table planned_visits (
    visit text primary key,
    position integer not null,
    due_days integer,
    is_edited integer not null default 0
);

-- New names and time zones, each with its place among the uploads.
create table amendments (
    id integer primary key,
    after_upload integer not null,
    kind text not null,
    old text not null,
    new text not null,
    of_site text not null
);

create table people (
    key text primary key,
    participant text not null,
    site text not null,
    sex text not null,
    age real,
    age_on text,
    -- The time zones that were given for single mailings, as a JSON object.
    zones text not null
) without rowid;

-- What was said of each person's visit. `roster` holds what follows from it for each mailing.
create table attendances (
    key text not null,
    visit text not null,
    position integer not null,
    site text not null,
    timezone text not null,
    age real,
    bmi real,
    excluded text,
    passed_over text not null,
    primary key (key, visit)
) without rowid;

alter table roster add column setup_timezone text not null default '';
alter table roster add column site_timezone text not null default '';
alter table roster add column is_visit_guessed integer not null default 0;
create index roster_site on roster (site, key);
create index participants_people on participants (key, status, devices_back, site);
alter table withdrawals add column upload integer not null default 0;

insert into sites (site) select distinct site from roster where site != '';
-- Only where all rows agree, so that nobody's days are cut differently after the upgrade.
insert into site_zones select distinct site, upload, timezone from roster where site in (
    select site from roster where site != '' group by site having min(timezone) = max(timezone) and min(timezone) != ''
);
update roster set site_timezone = timezone where site in (select site from site_zones);
insert into planned_visits (visit, position)
select visit, row_number() over (
    order by iif(visit glob '*[^0-9]*', null, cast(visit as integer)) nulls last,
        min(coalesce(mailed, due)) nulls last, min(id)
) from roster group by visit;
"""
FOLLOWING = ("site", "timezone", "sex", "age", "excluded", "is_visit_guessed")


def _rows(connection: sqlite3.Connection, sql: str, *values: Any) -> Iterator[dict[str, Any]]:
    cursor = connection.execute(sql, values)
    names = [column[0] for column in cursor.description]
    return (dict(zip(names, row, strict=True)) for row in cursor.fetchall())


def _rows_naming_a_visit(connection: sqlite3.Connection, key: str) -> list[dict[str, Any]]:
    sql = """
        select upload, content from statements s left join uploads u on u.id = upload
        where key = ? and s.kind = 'roster' and undone_at is null
    """
    return [
        cells
        for upload, content in connection.execute(sql, (key,))
        for cells in json.loads(content).get("rows", [])
        # Format 1 wrote the first visit into every row that named none.
        if "visit" in cells and (upload or cells["visit"] != UNNAMED_VISIT)
    ]


def _is_guessed(row: dict[str, Any], naming: list[dict[str, Any]]) -> bool:
    clue = next((name for name in ("mailed", "serial", "due") if row[name]), "visit")
    return not any(cells["visit"] == row["visit"] and cells.get(clue) == row[clue] for cells in naming)


def _save(connection: sqlite3.Connection, key: str, records: Enrolment) -> None:
    person, zones = records.person, {trip.mailing: trip.timezone for trip in records.trips if trip.timezone}
    age_on = person.age_on and str(person.age_on)
    values = (key, person.participant, person.site, person.sex, person.age, age_on, json.dumps(zones))
    connection.execute("insert into people values (?, ?, ?, ?, ?, ?, ?)", values)
    for position, (name, visit) in enumerate(records.visits.items()):
        said = (key, name, position, visit.site, visit.timezone, visit.age, visit.bmi, visit.excluded)
        connection.execute("insert into attendances values (?, ?, ?, ?, ?, ?, ?, ?, '[]')", said)


def fill(connection: sqlite3.Connection) -> None:
    """Gather each person's facts from their rows, and give the rows what follows from those."""
    erased = {key for (key,) in connection.execute("select key from withdrawals where erased_at")}
    update = f"update roster set {', '.join(f'{name} = ?' for name in FOLLOWING)} where id = ?"
    for key, group in groupby(_rows(connection, "select * from roster order by key, id"), lambda row: row["key"]):
        if key in erased:
            continue
        rows, naming = list(group), _rows_naming_a_visit(connection, key)
        records = Enrolment.of(
            [Mailing.model_validate(row | {"is_visit_guessed": _is_guessed(row, naming)}) for row in rows]
        )
        _save(connection, key, records)
        for row, mailing in zip(rows, records.mailings(Plan()), strict=True):
            new = {name: getattr(mailing, name) for name in FOLLOWING}
            new |= {name: row[name] for name in ("age", "sex", "timezone") if row[name] not in ("", None)}
            connection.execute(update, (*new.values(), row["id"]))
            if any(new[name] != row[name] for name in FOLLOWING[:-1]):
                connection.execute("replace into stale (key) values (?)", (key,))
    connection.execute("replace into meta (key, value) select 'stale_total', count(*) from stale having count(*)")
