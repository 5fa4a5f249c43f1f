"""The link to REDCap."""

SCRIPT = """
create table redcap_runs (id integer primary key);
"""
