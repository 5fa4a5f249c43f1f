"""What analysts gain: rhythm, patterns, steps, other stretches than days, the time in bed, and releases."""

SCRIPT = """
-- Float32 like `blob`: fragmentation, most active minutes, naps and cadences;
-- for `person` then rhythm and time in bed.
alter table variables add column patterns blob;
alter table periods add column rhythm_signal text not null default '';
alter table periods add column rhythm_note text not null default '';
alter table periods add column sleep_source text not null default '';
alter table periods add column steps_source text not null default '';
alter table periods add column steps_note text not null default '';
create index periods_cut_points on periods (has_classes, cut_points);

alter table nights add column in_bed_s integer;
alter table nights add column out_of_bed_s integer;
alter table nights add column time_in_bed_hours real;
alter table nights add column sleep_latency_min real;
alter table nights add column diary_latency_min real;
alter table diary add column asks_naps integer not null default 0;

-- `kind` is the name of an exported table, `labels` is JSON, and `blob` a deflated table of float32.
create table stretches (
    period integer not null references periods on delete cascade,
    kind text not null,
    start_s integer not null,
    labels text not null,
    blob blob not null,
    primary key (period, kind)
);

alter table freezes add column is_release integer not null default 0;

-- Raw files have to be read again for their steps, which the study is offered.
insert into meta (key, value) select 'offer_steps', 'yes'
where exists (select 1 from recordings where settings_digest != '');
"""
