"""The database's formats. A released step is never edited; a change is a new step at the end."""

import sqlite3

from wearwatch.store.folder import format_8
from wearwatch.text.ids import loose_key_of

FIRST_FORMAT = """
create table meta (key text primary key, value text not null);

create table recordings (
    id integer primary key autoincrement,
    path text not null,
    -- 0 once another file has taken this path; the results stay.
    is_current integer not null default 1,
    size_bytes integer not null,
    mtime_ns integer not null,
    stage text not null,
    seen_at real not null,
    next_look_at real not null default 0,
    attempts integer not null default 0,
    waiting_for text not null default '',
    error text not null default '',
    is_cut_off integer not null default 0,
    sha256 text,
    settings_digest text,
    series text,
    duplicate_of integer,
    assigned text not null default '',
    override text,
    serial text not null default '',
    subject text not null default '',
    start_s integer,
    download_s integer,
    identity text not null default '{}',
    key text not null default '',
    participant text not null default '',
    visit text not null default '',
    site text not null default '',
    timezone text not null default '',
    offset_s integer,
    status text not null default '',
    reason text not null default '',
    period integer
);
create unique index recordings_path on recordings (path) where is_current;
create index recordings_queue on recordings (stage, seen_at desc, id);
create index recordings_key on recordings (key);
create index recordings_sha256 on recordings (sha256);
create index recordings_device on recordings (serial, start_s, download_s);
create index recordings_status on recordings (status, stage, participant);

create table measurements (
    recording integer primary key references recordings on delete cascade,
    header text,
    measurement text
);

create table flags (
    recording integer not null references recordings on delete cascade,
    position integer not null,
    code text not null,
    severity text not null,
    evidence text not null,
    action text not null,
    primary key (recording, position)
) without rowid;
create index flags_code on flags (code, severity);

create table nonwear (
    recording integer not null references recordings on delete cascade,
    method text not null,
    -- A JSON list of [start, end] in UTC seconds.
    spans_s text not null,
    primary key (recording, method)
) without rowid;

-- A wear period goes by its first recording.
create table periods (
    id integer primary key references recordings on delete cascade,
    key text not null,
    protocol_digest text not null,
    version text not null,
    summary text not null
);
create index periods_key on periods (key);

-- The settings behind each digest, and the names of the values in the blobs below.
create table protocols (digest text primary key, protocol text not null, variables text not null);

create table days (
    period integer not null references periods on delete cascade,
    date text not null,
    recording integer not null,
    hours real not null,
    wear_hours real not null,
    nonwear_hours real not null,
    no_data_hours real not null,
    clipped_hours real not null,
    valid_hours real not null,
    valid integer not null,
    in_window integer not null,
    vm_counts_per_min real,
    enmo_mg real,
    mad_mg real,
    primary key (period, date)
) without rowid;

-- Hundreds of variables, whose names depend on the settings: little-endian float32.
-- `part` is a date, `person`, `weekday`, `weekend` or `profile`.
create table variables (
    period integer not null references periods on delete cascade,
    part text not null,
    blob blob not null,
    primary key (period, part)
);

-- Comparisons with the diary: little-endian int32 by method, phase and field.
create table tallies (
    period integer primary key references periods on delete cascade,
    periods_per_day real not null,
    minutes_per_day real not null,
    blob blob not null
);
create index tallies_rates on tallies (periods_per_day, minutes_per_day);

-- One row: the sum of all tallies, as int64.
create table tally_totals (id integer primary key check (id = 1), blob blob not null);

create table window_pairs (
    period integer not null references periods on delete cascade,
    pair text not null,
    agreement text not null,
    wear_difference_hours real not null,
    days_difference integer not null,
    primary key (period, pair)
) without rowid;
create index window_pairs_agreement on window_pairs (pair, agreement, wear_difference_hours, days_difference);

create table participants (
    key text not null,
    visit text not null,
    participant text not null,
    site text not null,
    status text not null,
    cause text not null,
    recording integer,
    period integer,
    serial text not null,
    mailed text,
    due text,
    returned text,
    valid_days integer,
    enmo_mg real,
    mad_mg real,
    age real,
    sex text not null,
    bmi real,
    reason text not null,
    primary key (key, visit)
) without rowid;
create index participants_status on participants (status, due);
create index participants_overview on participants (site, status, cause, returned);

create table roster (
    id integer primary key,
    key text not null,
    loose_key text not null,
    participant text not null,
    visit text not null,
    site text not null,
    timezone text not null,
    serial text not null,
    mailed text,
    due text,
    age real,
    sex text not null,
    bmi real,
    excluded text not null
);
create index roster_key on roster (key);
create index roster_loose_key on roster (loose_key);
create index roster_serial on roster (serial);

create table diary (
    loose_key text not null,
    key text not null,
    event text not null,
    start_s integer not null,
    end_s integer not null,
    is_utc integer not null,
    participant text not null,
    reason text not null,
    source text not null,
    primary key (loose_key, key, event, start_s, end_s)
) without rowid;

create table decisions (
    key text not null,
    visit text not null,
    verdict text not null,
    who text not null,
    why text not null,
    last_recording integer not null,
    primary key (key, visit)
);

create table audit (
    id integer primary key,
    at real not null,
    who text not null,
    action text not null,
    key text not null,
    participant text not null,
    recording integer,
    detail text not null,
    why text not null
);
create index audit_key on audit (key);

-- Participants whose results are out of date. Marking one again gives it a new ticket.
create table stale (ticket integer primary key autoincrement, key text not null unique);

create table alerts (
    id integer primary key autoincrement,
    fingerprint text not null unique,
    -- Null for a site alert.
    key text,
    participant text not null,
    recording integer,
    serial text not null,
    site text not null,
    code text not null,
    severity text not null,
    evidence text not null,
    action text not null,
    created_at real not null,
    state text not null default 'open',
    site_alert integer,
    acknowledged_by text,
    acknowledged_at real
);
create index alerts_key on alerts (key);
create index alerts_state on alerts (state, site_alert, id);
create index alerts_site on alerts (site_alert, code, site, state);

create table outbox (
    alert integer not null references alerts on delete cascade,
    route text not null,
    due_at real not null,
    next_try_at real not null,
    attempts integer not null default 0,
    last_error text not null default '',
    sent_at real,
    primary key (alert, route)
);
create index outbox_route on outbox (route, sent_at);

-- Series that no result names any more. They stay for a day, for exports and backups under way.
create table garbage (series text primary key, at real not null);
"""

SECOND_FORMAT = """
alter table days add column day_type text not null default '';

-- Under format 1 the preset `mailed` meant OPACH's window, and a study that has settings by now goes on with it.
insert into meta (key, value) select 'mailed_rule', 'opach' from meta where key = 'settings';

-- The end of the data, on the same clock as `start_s`.
alter table recordings add column end_s integer;
-- Who set the file aside, and why.
alter table recordings add column dismissed text not null default '';
-- 1 if it was taken for an erased participant's after the erasure, 2 if it was erased with them.
alter table recordings add column is_erased integer not null default 0;
-- A reviewer accepted it under format 1, which was how a doubt about its ID was ended then.
alter table recordings add column is_settled integer not null default 0;
update recordings set end_s = (
    select coalesce(json_extract(measurement, '$.end_s'), json_extract(header, '$.last_sample_s'))
        + iif(json_extract(header, '$.clock_is_utc'), coalesce(json_extract(header, '$.utc_offset_s'), 0), 0)
    from measurements where recording = id and coalesce(json_extract(measurement, '$.end_s'), 1) != 0
);
update recordings set is_settled = 1 where id in (
    select r.id from decisions d cross join recordings r on r.key = d.key and r.visit = d.visit
    where verdict = 'accept' and r.id <= last_recording
);

-- Those whose a file in doubt may be.
create table candidates (
    key text not null,
    recording integer not null references recordings on delete cascade,
    primary key (key, recording)
) without rowid;
create index candidates_recording on candidates (recording);

create table uploads (
    id integer primary key autoincrement,
    kind text not null,
    file text not null,
    who text not null,
    at real not null,
    rows integer not null default 0,
    left_out integer not null default 0,
    added integer not null default 0,
    changed integer not null default 0,
    dropped integer not null default 0,
    -- What a person said that its columns hold, as JSON.
    choices text not null default '{}',
    undone_at real,
    undone_by text
);

-- What each upload said about each participant. `roster` and `diary` hold the outcome of those in force.
create table statements (
    key text not null,
    kind text not null,
    upload integer not null,
    participant text not null,
    content text not null,
    changes text not null,
    primary key (key, kind, upload)
);
create index statements_upload on statements (upload);

alter table roster add column mailing text not null default '';
alter table roster add column upload integer not null default 0;
alter table diary add column upload integer not null default 0;
create index roster_serial_ending on roster (substr(serial, -4));
create index recordings_serial_ending on recordings (substr(serial, -4));
update roster set mailing = '0.' || id;
insert into statements
select key, 'roster', 0, participant, json_object('upload', 0, 'rows', json_group_array(json_object(
    'participant', participant, 'visit', visit, 'site', site, 'timezone', timezone, 'serial', serial,
    'mailed', mailed, 'due', due, 'age', age, 'sex', sex, 'bmi', bmi, 'excluded', excluded, 'mailing', mailing
))), '[]' from (select * from roster order by key, id) group by key;
insert into statements
select key, 'diary', 0, participant, json_object('upload', 0, 'rows', json_group_array(json_object(
    'participant', participant, 'event', event, 'start_s', start_s, 'end_s', end_s, 'is_utc', is_utc,
    'reason', reason, 'source', source
))), '[]' from diary group by loose_key, key;

-- A row for each device that is back. `mailing` is empty where the roster lists none.
create table returns (
    key text not null,
    recording integer not null,
    mailing text not null,
    returned text,
    is_valid integer not null,
    primary key (key, recording)
) without rowid;
create index returns_day on returns (returned, is_valid);
insert into returns select key, recording, '', returned, status = 'valid' from participants where recording is not null;
alter table participants add column devices_back integer not null default 0;
alter table participants add column devices_out integer not null default 0;
update participants set devices_back = recording is not null, devices_out = recording is null and due is not null;
drop index participants_overview;
create index participants_overview on participants (site, status, cause, devices_back, devices_out);

-- Decisions and windows gain what they were about, as the stored results show it.
alter table decisions rename to first_decisions;
create table decisions (
    id integer primary key autoincrement,
    key text not null,
    loose_key text not null,
    visit text not null,
    verdict text not null,
    who text not null,
    why text not null,
    about text not null
);
create index decisions_key on decisions (loose_key);
insert into decisions (key, loose_key, visit, verdict, who, why, about)
select d.key, loose_key_of(d.key), d.visit, verdict, who, why, json_object(
    'files', json((
        select json_group_array(json_object('sha256', sha256, 'serial', serial, 'start_s', start_s, 'end_s', end_s))
        from recordings r where r.key = d.key and r.visit = d.visit and (r.id <= last_recording or verdict = 'accept')
    )),
    'used', json((
        select json_group_array(sha256) from recordings r
        where r.key = d.key and r.period = a.period and (r.id <= last_recording or verdict = 'accept')
    )),
    'valid_days', json((select json_group_array(date) from days where period = a.period and valid))
) from first_decisions d left join participants a on a.key = d.key and a.visit = d.visit;
drop table first_decisions;
update recordings set override = json_set(override, '$.about', json_object(
    'files', json((
        select json_group_array(json_object('sha256', sha256, 'serial', serial, 'start_s', start_s, 'end_s', end_s))
        from recordings r where r.key = recordings.key
    )),
    'used', json((
        select json_group_array(sha256) from recordings r
        where r.key = recordings.key and (r.id = recordings.id or r.period = recordings.period)
    ))
)) where override is not null;

create table withdrawals (
    key text primary key,
    loose_key text not null,
    -- Whether the ID with other leading zeros or spaces is the same person.
    covers_alike integer not null,
    participant text not null,
    who text not null,
    why text not null,
    at real not null,
    erased_at real
);
create index withdrawals_loose_key on withdrawals (loose_key);

-- The SHA-256 of each erased file's content, and a digest of its device and start.
create table erased_files (mark text primary key, key text not null, size_bytes integer not null);
create index erased_files_size on erased_files (size_bytes);

create table backups (path text not null, at real not null);

-- Whose the file was before it was assigned.
alter table audit add column former_key text not null default '';
create index audit_former_key on audit (former_key);
create index audit_recording on audit (recording);
-- The change of settings that raised it, if one did.
alter table alerts add column because text not null default '';
create index alerts_recording on alerts (recording);

-- Files are weighed by all their clues, and results gain their new columns, in the background.
insert into meta (key, value) select 'identities_due', 'yes' from meta where key = 'settings';
replace into stale (key) select key from recordings where key != '' union select key from roster;
replace into meta (key, value) select 'stale_total', count(*) from stale;
"""

THIRD_FORMAT = """
create table accounts (
    key text primary key,
    name text not null,
    role text not null,
    -- A JSON list; empty for all sites.
    sites text not null,
    -- Empty for someone who only comes by way of a proxy's sign-on.
    password_hash text not null
);

-- Only a digest of each browser's token is kept.
create table sessions (
    digest text primary key,
    account text not null references accounts on delete cascade,
    began_at real not null
);

create table notes (
    id integer primary key autoincrement,
    key text not null,
    loose_key text not null,
    who text not null,
    at real not null,
    text text not null,
    follow_up text,
    done_by text,
    done_at real
);
create index notes_loose_key on notes (loose_key);
create index notes_follow_up on notes (follow_up) where done_at is null;

-- Who has taken a participant's case.
create table holders (key text primary key, who text not null, at real not null);

create table device_marks (
    serial text primary key,
    mark text not null,
    who text not null,
    why text not null,
    at real not null
);

-- `before` is empty for a new visit.
create table status_changes (
    id integer primary key,
    key text not null,
    visit text not null,
    at real not null,
    before text not null
);
create index status_changes_visit on status_changes (key, visit, at);
create index status_changes_at on status_changes (at);
insert into meta (key, value) select 'changes_since', strftime('%s', 'now') from meta where key = 'settings';

-- `sha256` is that of the freeze's list of checksums.
create table freezes (
    key text primary key,
    name text not null,
    who text not null,
    at real not null,
    sha256 text not null
);

create index recordings_site on recordings (site, status, stage, key, visit);
drop index roster_serial;
create index roster_serial on roster (serial, mailed);
"""

FOURTH_FORMAT = """
-- Float32 like `blob`: the whole day's variables, and for `person` then the nights' means.
alter table variables add column whole_day blob;
alter table periods add column cut_points text not null default '';
alter table periods add column has_classes integer not null default 0;
alter table periods add column intensity_note text not null default '';
alter table periods add column sleep_method text not null default '';
alter table periods add column sleep_note text not null default '';

-- Times are in UTC seconds.
create table nights (
    period integer not null references periods on delete cascade,
    night text not null,
    method text not null,
    valid integer not null,
    valid_hours real not null,
    note text not null,
    window_start_s integer,
    window_end_s integer,
    onset_s integer,
    wake_s integer,
    sleep_hours real,
    waso_hours real,
    awakenings integer,
    nonwear_hours real,
    primary key (period, night)
) without rowid;

create table sleep_periods (
    period integer not null references periods on delete cascade,
    in_bed_s integer not null,
    out_of_bed_s integer not null,
    sleep_min integer not null,
    awakenings integer not null,
    counts integer not null,
    nonwear_min real not null,
    primary key (period, in_bed_s)
) without rowid;

-- Each of the 8 methods gains two phases after its three.
update tallies set blob = padded(blob, 8, 3, 5);
update tally_totals set blob = padded(blob, 8, 3, 5);

-- Steps were not kept. A digest that matches no settings has a file read again, if a scan still finds it.
update recordings set settings_digest = 'steps' where is_current and settings_digest = '' and id in (
    select recording from measurements where json_extract(header, '$.epoch_seconds')
);
replace into stale (key) select distinct key from periods;
replace into meta (key, value) select 'stale_total', count(*) from stale;
"""

FIFTH_FORMAT = """
-- `detach` follows the 8 methods.
update tallies set blob = padded(blob, 1, 8, 9);
update tally_totals set blob = padded(blob, 1, 8, 9);
"""

SIXTH_FORMAT = """
-- Nothing but the settings has changed since the participant's results were stored.
alter table stale add column only_settings integer not null default 0;
create index participants_progress on participants (status, site, returned);
"""

SEVENTH_FORMAT = """
-- Whom a reviewer gave this file before it changed.
alter table recordings add column was_assigned text not null default '';
alter table returns add column site text not null default '';
update returns set site = coalesce((select site from recordings where id = recording), '');
create index returns_progress on returns (site, returned);
create index roster_progress on roster (site, mailed, due, serial);
create index participants_diarists on participants (period, sex, age, bmi);
"""

STEPS = {
    "0001_first_format": FIRST_FORMAT,
    "0002_histories": SECOND_FORMAT,
    "0003_accounts": THIRD_FORMAT,
    "0004_whole_day": FOURTH_FORMAT,
    "0005_temperature": FIFTH_FORMAT,
    "0006_kept_periods": SIXTH_FORMAT,
    "0007_changed_files": SEVENTH_FORMAT,
    "0008_ledger": format_8.SCRIPT,
}
# What SQL alone cannot carry over.
FILLS = {"0008_ledger": format_8.fill}
FORMAT = len(STEPS)


def _padded(blob: bytes, groups: int, before: int, after: int) -> bytes:
    """Each of the blob's groups, grown with zeros from `before` parts to `after`."""
    size = len(blob) // groups
    return b"".join(blob[at : at + size].ljust(size // before * after, b"\0") for at in range(0, len(blob), size))


def migrate(connection: sqlite3.Connection) -> None:
    """Apply the missing steps, each in one transaction with its record."""
    # Imported here because sqlite-utils loads pandas, and most starts have nothing to migrate.
    from sqlite_utils import Database, Migrations

    connection.create_function("loose_key_of", 1, loose_key_of, deterministic=True)
    connection.create_function("padded", 4, _padded, deterministic=True)
    migrations = Migrations("wearwatch")
    for number, (name, script) in enumerate(STEPS.items(), 1):

        def step(db: Database, name: str = name, script: str = script, number: int = number) -> None:
            statement = ""
            for line in script.splitlines(keepends=True):
                statement += line
                if sqlite3.complete_statement(statement):
                    db.execute(statement)
                    statement = ""
            if fill := FILLS.get(name):
                fill(connection)
            db.execute(f"pragma user_version = {number}")

        migrations(name=name)(step)
    migrations.apply(Database(connection, execute_plugins=False))
