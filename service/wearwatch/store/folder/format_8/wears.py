"""Wears, and the questions about them."""

import sqlite3

SCRIPT = """
-- The possible IDs in its name with any session number, and the days on which it looks worn, as JSON.
alter table recordings add column names text;
alter table recordings add column worn_days text not null default '[]';
-- A reviewer's word: the visit, a move of the clock, the day before which it is someone else's, and the uploads that
-- corrected the roster.
alter table recordings add column assigned_visit text not null default '';
alter table recordings add column clock_days integer not null default 0;
alter table recordings add column cut_on text;
alter table recordings add column answer_uploads text;
-- The recording from which a reviewer cut this one.
alter table recordings add column part_of integer;
-- The key and name of the mailing that plainly gave it, empty if it plainly needs none, and null while that is open.
alter table recordings add column ticked text;
-- The mailing dates that may concern it.
alter table recordings add column reach_from text;
alter table recordings add column reach_to text;
alter table recordings add column is_worn_too_little integer not null default 0;
alter table recordings add column is_asked integer not null default 0;
create index recordings_ticked on recordings (ticked, reach_to);
create index recordings_worn_too_little on recordings (reach_to) where is_worn_too_little;
create index recordings_asked on recordings (id) where is_asked;
create index recordings_answered on recordings (id) where answer_uploads is not null;
create index recordings_parts on recordings (part_of) where part_of is not null;
create index roster_mailed on roster (mailed, due);

-- Every ID that a file bears, to find the files that name a person.
create table file_ids (
    loose_key text not null,
    recording integer not null references recordings on delete cascade,
    primary key (loose_key, recording)
) without rowid;
create index file_ids_recording on file_ids (recording);

update recordings set worn_days = (
    select json_group_array(date) from days
    where period = recordings.period and recording = recordings.id and wear_hours >= 10
) where period is not null;

-- A reviewer's word stands, so what they looked at stays with that person and visit.
update recordings set is_settled = 1, assigned_visit = visit
where participant != '' and not is_erased and (is_settled or override is not null or exists (
    select 1 from decisions d, json_each(d.about, '$.files') seen
    where d.loose_key = loose_key_of(recordings.key) and json_extract(seen.value, '$.sha256') = recordings.sha256
));
update recordings set assigned_visit = visit where assigned != '' and not is_erased;

-- A digest of the records and files behind it, which says when it can be kept.
alter table periods add column inputs text not null default '';

-- Set until the visit has been judged by this release, which then notes whether its status changed.
alter table participants add column is_from_older_format integer not null default 0;
update participants set is_from_older_format = 1;
create index audit_upgrade on audit (key) where action = 'upgrade';
"""


def fill(connection: sqlite3.Connection) -> None:
    """Everyone is matched and judged anew in the background."""
    if connection.execute("select 1 from participants union all select 1 from recordings limit 1").fetchone():
        connection.execute("replace into meta (key, value) values ('identities_due', 'yes')")
        connection.execute("replace into stale (key) select distinct key from participants")
        connection.execute("replace into meta (key, value) select 'stale_total', count(*) from stale")
