"""What the office does beside mailing and reviewing."""

SCRIPT = """
alter table backups add column is_scheduled integer not null default 0;
-- Of the copy's database, once a scheduled backup is complete. While it stays the same, nobody has used the copy.
alter table backups add column signature text;

-- The columns after the key spare the list of follow-up visits from reading the table.
create index roster_visit on roster (visit, key, mailed, due, mailing_state, excluded);

-- A device that was scanned in. It holds while the mailing has this serial number.
create table receipts (
    key text not null,
    mailing text not null,
    serial text not null,
    day text not null,
    has_file integer not null default 0,
    -- Someone has said that there is nothing to download.
    has_no_data integer not null default 0,
    primary key (key, mailing)
);

-- One attempt to remind someone. `due` is the day on which the schedule asked for it.
create table reminders (
    id integer primary key,
    key text not null,
    mailing text not null,
    kind text not null,
    due text not null,
    outcome text not null,
    day text not null
);
create index reminders_mailing on reminders (key, mailing);

-- A recording that was uploaded in the browser. Its row is written before the file gets its name.
create table sent_files (
    id integer primary key,
    path text not null unique collate nocase,
    who text not null,
    at real not null,
    size_bytes integer not null,
    sha256 text not null,
    is_queued integer not null default 0
);
create index sent_files_sha256 on sent_files (sha256);
create index sent_files_not_queued on sent_files (id) where not is_queued;

-- The sites to which the sender's account was limited, if it was.
create table sent_sites (
    sent integer not null references sent_files on delete cascade,
    site text not null,
    primary key (sent, site)
);

-- An upload that may concern someone beyond those sites. It counts only while a reviewer has assigned it.
alter table recordings add column is_held integer not null default 0;
create index recordings_held on recordings (id) where is_held;
"""
