"""The link to REDCap."""

SCRIPT = """
create table redcap_runs (
    id integer primary key,
    at real not null,
    part text not null,
    outcome text not null,
    message text not null,
    who text not null,
    upload integer references uploads (id),
    accepted text not null default '[]',
    answers text not null default '[]'
);
create index redcap_runs_by_part on redcap_runs (part, id);
"""
