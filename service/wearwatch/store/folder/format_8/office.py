"""What the office does beside mailing and reviewing."""

SCRIPT = """
alter table backups add column is_scheduled integer not null default 0;
-- Of the copy's database, once a scheduled backup is complete. While it stays the same, nobody has used the copy.
alter table backups add column signature text;

-- A device that was scanned in. It holds while the mailing has this serial number.
create table receipts (
    key text not null,
    mailing text not null,
    serial text not null,
    day text not null,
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
"""
