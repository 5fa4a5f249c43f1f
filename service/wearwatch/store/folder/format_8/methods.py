"""A running study keeps its way of finding sleep in counts and its cut points, and misread files are read again."""

SCRIPT = """
insert into meta (key, value)
select 'kept_defaults', 'sleep.from_counts sleep.nights_for_a_mean activity.wrist_cut_points'
from meta where key = 'settings';

-- Read back without these, an earlier protocol would seem to have had today's defaults.
update protocols set protocol = json_set(
    protocol, '$.sleep.from_counts', 'tudor_locke', '$.sleep.nights_for_a_mean', 1,
    '$.activity.wrist_cut_points', 'none'
);

alter table diary add column in_bed_s integer;
alter table diary add column out_of_bed_s integer;
alter table recordings add column clock_zone text not null default '';
-- Null until the period has been assessed by this release.
alter table periods add column body_site text;
create index periods_body_site on periods (body_site);
create index periods_sleep_method on periods (sleep_method);

-- A digest that matches no settings has a file read again, if a scan still finds it. These are the files whose
-- verdict may be wrong: a GENEActiv's that may be cut or whole, an Axivity's with a battery of 0, counts on another
-- epoch than their header's, and the makers' exports.
update recordings set settings_digest = 'reread' where is_current and not is_erased and stage = 'done' and (
    (error != '' and lower(path) like '%.csv%')
    or exists (
        select 1 from measurements where recording = recordings.id and (
            (json_extract(header, '$.epoch_seconds') and json_extract(measurement, '$.integrity.repeated_s'))
            or (json_extract(header, '$.format') in ('cwa', 'geneactiv_bin') and recordings.status = 'invalid')
        )
    )
);
"""
