BEGIN TRANSACTION;
CREATE TABLE "_sqlite_migrations" (
   "id" INTEGER PRIMARY KEY,
   "migration_set" TEXT,
   "name" TEXT,
   "applied_at" TEXT
);
INSERT INTO "_sqlite_migrations" VALUES(1,'wearwatch','0001_first_format','2026-12-20 03:55:03.143425+00:00');
INSERT INTO "_sqlite_migrations" VALUES(2,'wearwatch','0002_histories','2026-12-20 21:46:25.064252+00:00');
INSERT INTO "_sqlite_migrations" VALUES(3,'wearwatch','0003_accounts','2026-12-20 23:23:50.577118+00:00');
INSERT INTO "_sqlite_migrations" VALUES(4,'wearwatch','0004_whole_day','2026-12-20 23:46:11.249807+00:00');
INSERT INTO "_sqlite_migrations" VALUES(5,'wearwatch','0005_temperature','2026-12-21 00:02:50.195204+00:00');
INSERT INTO "_sqlite_migrations" VALUES(6,'wearwatch','0006_kept_periods','2026-12-21 04:41:15.951081+00:00');
INSERT INTO "_sqlite_migrations" VALUES(7,'wearwatch','0007_changed_files','2026-12-21 06:31:07.850279+00:00');
CREATE TABLE accounts (
    key text primary key,
    name text not null,
    role text not null,
    -- A JSON list; empty for all sites.
    sites text not null,
    -- Empty for someone who only comes by way of a proxy's sign-on.
    password_hash text not null
);
INSERT INTO "accounts" VALUES('coordinator','coordinator','coordinator','["North"]','$argon2id$v=19$m=65536,t=3,p=4$hLWQTPyvZwPr/N87EsqSZQ$73kE1LBdRU+CqMakPKq40MhuPQm3NVc175EvZUQCQUM');
CREATE TABLE alerts (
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
, because text not null default '');
INSERT INTO "alerts" VALUES(1,'unreadable| 3|notes.txt',' 3','',3,'','','unreadable','error','notes.txt cannot be read: it is a text file, not an ActiGraph recording.','If it should be a recording, copy or download it again.',1.7977389032566971779e+09,'open',NULL,NULL,NULL,'');
INSERT INTO "alerts" VALUES(2,'battery_died|s1|MOS2E00000001|1717398000','s1','S1',1,'MOS2E00000001','North','battery_died','warning','The battery fell to 3.10 V; the data end on 2024-06-03 20:00.','Test or retire the device''s battery.',1.7977389042175223828e+09,'acknowledged',NULL,'coordinator',1.79773890434275650978e+09,'');
INSERT INTO "alerts" VALUES(3,'too_few_days|s1|MOS2E00000001|1717398000','s1','S1',1,'MOS2E00000001','North','too_few_days','error','1 valid day of 10 hours or more; the protocol needs 4.','Ask the participant to wear a device again.',1.79773890421757936474e+09,'resolved',NULL,NULL,NULL,'');
INSERT INTO "alerts" VALUES(4,'id_mismatch|unknown|MOS2E00000002|1717372800','unknown','unknown',4,'MOS2E00000002','','id_mismatch','warning','"unknown", from the file''s name, is not on the roster.','Correct the roster, or assign the file to the right participant.',1.79773890428749084468e+09,'resolved',NULL,NULL,NULL,'');
INSERT INTO "alerts" VALUES(5,'overdue|s3|1|2024-06-29','s3','S3',NULL,'','South','overdue','warning','No file has arrived; the device was due back on 2024-06-29.','Call the participant. If the device is back, it may never have started.',1.79773890428785252573e+09,'resolved',NULL,NULL,NULL,'');
INSERT INTO "alerts" VALUES(6,'overdue|0042|1|2024-06-29','0042','0042',NULL,'','South','overdue','warning','No file has arrived; the device was due back on 2024-06-29.','Call the participant. If the device is back, it may never have started.',1.79773890428880262371e+09,'resolved',NULL,NULL,NULL,'');
INSERT INTO "alerts" VALUES(7,'overdue|s3|1|2024-08-12','s3','S3',NULL,'MOS2E00000009','South','overdue','warning','No file has arrived; the device was due back on 2024-08-12.','Call the participant. If the device is back, it may never have started.',1.79780318511399245262e+09,'open',NULL,NULL,NULL,'');
INSERT INTO "alerts" VALUES(8,'overdue|s4|1|2024-06-30','s4','S4',NULL,'MOS2E00000004','North','overdue','warning','No file has arrived; the device was due back on 2024-06-30.','Call the participant. If the device is back, it may never have started.',1.79780318511454391483e+09,'resolved',NULL,NULL,NULL,'');
INSERT INTO "alerts" VALUES(9,'id_mismatch|x9|41000|1717372800','x9','X9',5,'41000','','id_mismatch','warning','"X9" is not on the roster.','Correct the roster, or assign the file to the right participant.',1.79781137021611380575e+09,'open',NULL,NULL,NULL,'');
INSERT INTO "alerts" VALUES(10,'too_short|x9|41000|1717372800','x9','X9',5,'41000','','too_short','error','The recording lasts 14.9 minutes; one valid day needs 10 hours.','If this is not a test download, check the start and stop times. Review the participant before anyone contacts them.',1.79781137518626570699e+09,'open',NULL,NULL,NULL,'');
CREATE TABLE audit (
    id integer primary key,
    at real not null,
    who text not null,
    action text not null,
    key text not null,
    participant text not null,
    recording integer,
    detail text not null,
    why text not null
, former_key text not null default '');
INSERT INTO "audit" VALUES(1,1.79773890426384901995e+09,'test','import roster','','',NULL,'roster.csv: 3 rows read, 3 participants updated.','','');
INSERT INTO "audit" VALUES(2,1.79773890429114365581e+09,'test','import diary','','',NULL,'diary.csv: 2 rows read, 1 participant updated.','','');
INSERT INTO "audit" VALUES(3,1.79773890430910158154e+09,'coordinator','assign','0042','0042',4,'unknown.csv: from unknown to 0042','label on the envelope','');
INSERT INTO "audit" VALUES(4,1.79773890431806421274e+09,'coordinator','set window','0042','0042',4,'2024-06-03 to 2024-06-06','ill afterwards','');
INSERT INTO "audit" VALUES(5,1.79773890432672905923e+09,'coordinator','accept','s1','S1',1,'visit 1','pilot','');
INSERT INTO "audit" VALUES(6,1.79773890434270644184e+09,'coordinator','acknowledge','s1','S1',1,'battery_died: The battery fell to 3.10 V; the data end on 2024-06-03 20:00.','','');
INSERT INTO "audit" VALUES(7,1.79780318511337709429e+09,'test','import roster','','',NULL,'roster 2.csv: 2 rows read, 2 participants updated. Upload 1: 2 rows added, 0 changed, 0 dropped.','','');
INSERT INTO "audit" VALUES(8,1.79780318511739182476e+09,'test','import roster','','',NULL,'slip.csv: 1 row read, 1 participant updated. Upload 2: 1 row added, 0 changed, 0 dropped.','','');
INSERT INTO "audit" VALUES(9,1.79780318609854674336e+09,'coordinator','undo roster','','',NULL,'Upload 2, slip.csv: 0 rows added, 0 changed, 1 dropped.','','');
INSERT INTO "audit" VALUES(10,1.79780318716161751748e+09,'coordinator','withdraw','s4','S4',NULL,'','asked to stop','');
INSERT INTO "audit" VALUES(11,1.79780903128622365e+09,'test','add account','','',NULL,'coordinator: coordinator, North','','');
INSERT INTO "audit" VALUES(12,1.79780903130413961411e+09,'coordinator','note','s1','S1',NULL,'Follow up on 2026-12-24','','');
INSERT INTO "audit" VALUES(13,1.79780903131714415556e+09,'coordinator','take case','s1','S1',NULL,'','','');
INSERT INTO "audit" VALUES(14,1.79780903131848096847e+09,'coordinator','mark device','','',NULL,'MOS2E00000001: retired','cracked','');
CREATE TABLE backups (path text not null, at real not null);
CREATE TABLE candidates (
    key text not null,
    recording integer not null references recordings on delete cascade,
    primary key (key, recording)
) without rowid;
CREATE TABLE days (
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
    mad_mg real, day_type text not null default '',
    primary key (period, date)
) without rowid;
INSERT INTO "days" VALUES(1,'2024-06-03',1,13.0,11.5,1.5,0.0,0.0,11.5,1,1,929.81396484375,1.19693576388888889283e+01,2.36269560185185198983e+01,'worn');
INSERT INTO "days" VALUES(4,'2024-06-03',4,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.6275384521484375002e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(4,'2024-06-04',4,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.6275384521484375002e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(4,'2024-06-05',4,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.6275384521484375002e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(4,'2024-06-06',4,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.6275384521484375002e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(4,'2024-06-07',4,24.0,16.0,8.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL,'worn');
INSERT INTO "days" VALUES(4,'2024-06-08',4,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL,'still');
INSERT INTO "days" VALUES(4,'2024-06-09',4,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL,'still');
INSERT INTO "days" VALUES(5,'2024-06-03',5,2.49166666666666675178e-01,2.48611111111111116045e-01,0.0,5.5555555555555913294e-04,0.0,2.48611111111111116045e-01,0,1,NULL,NULL,NULL,'still');
CREATE TABLE decisions (
    id integer primary key autoincrement,
    key text not null,
    loose_key text not null,
    visit text not null,
    verdict text not null,
    who text not null,
    why text not null,
    about text not null
);
INSERT INTO "decisions" VALUES(1,'s1','s1','1','accept','coordinator','pilot','{"files":[{"sha256":"7b671ee3bee6421219530806b3d1e6c58cadd59f2d4414573ae446b69fbe2562","serial":"MOS2E00000001","start_s":1717398000,"end_s":1717444800},{"sha256":"7b671ee3bee6421219530806b3d1e6c58cadd59f2d4414573ae446b69fbe2562","serial":"MOS2E00000001","start_s":1717398000,"end_s":1717444800}],"used":["7b671ee3bee6421219530806b3d1e6c58cadd59f2d4414573ae446b69fbe2562"],"valid_days":["2024-06-03"]}');
CREATE TABLE device_marks (
    serial text primary key,
    mark text not null,
    who text not null,
    why text not null,
    at real not null
);
INSERT INTO "device_marks" VALUES('MOS2E00000001','retired','coordinator','cracked',1.79780903131843352313e+09);
CREATE TABLE diary (
    loose_key text not null,
    key text not null,
    event text not null,
    start_s integer not null,
    end_s integer not null,
    is_utc integer not null,
    participant text not null,
    reason text not null,
    source text not null, upload integer not null default 0,
    primary key (loose_key, key, event, start_s, end_s)
) without rowid;
INSERT INTO "diary" VALUES('s1','s1','nonwear',1717437600,1717444800,0,'S1','','diary.csv',0);
INSERT INTO "diary" VALUES('s1','s1','wear',1717398000,1717437600,0,'S1','','diary.csv',0);
CREATE TABLE erased_files (mark text primary key, key text not null, size_bytes integer not null);
CREATE TABLE flags (
    recording integer not null references recordings on delete cascade,
    position integer not null,
    code text not null,
    severity text not null,
    evidence text not null,
    action text not null,
    primary key (recording, position)
) without rowid;
INSERT INTO "flags" VALUES(1,0,'battery_died','warning','The battery fell to 3.10 V; the data end on 2024-06-03 20:00.','Test or retire the device''s battery. If days are missing, send another device.');
INSERT INTO "flags" VALUES(1,1,'not_calibrated','info','The samples are used uncalibrated, because the device rested in too few orientations (not both ways along x, z).','Nothing; this is common on the hip.');
INSERT INTO "flags" VALUES(1,2,'too_few_days','error','1 valid day of 10 hours or more; the protocol needs 4.','Ask the participant to wear a device again.');
INSERT INTO "flags" VALUES(3,0,'unreadable','error','notes.txt cannot be read: it is a text file, not an ActiGraph recording.','If it should be a recording, copy or download it again.');
INSERT INTO "flags" VALUES(5,0,'id_mismatch','warning','"X9" is not on the roster.','Correct the roster, or assign the file to the right participant.');
INSERT INTO "flags" VALUES(5,1,'not_calibrated','info','The samples are used uncalibrated, because the device rested in too few orientations (not both ways along x, y, z).','Nothing; this is common on the hip.');
INSERT INTO "flags" VALUES(5,2,'too_short','error','The recording lasts 14.9 minutes; one valid day needs 10 hours.','If this is not a test download, check the start and stop times and send another device.');
CREATE TABLE freezes (
    key text primary key,
    name text not null,
    who text not null,
    at real not null,
    sha256 text not null
);
CREATE TABLE garbage (series text primary key, at real not null);
CREATE TABLE holders (key text primary key, who text not null, at real not null);
INSERT INTO "holders" VALUES('s1','coordinator',1.7978090313171021939e+09);
CREATE TABLE measurements (
    recording integer primary key references recordings on delete cascade,
    header text,
    measurement text
);
INSERT INTO "measurements" VALUES(1,'{"format":"gt3x","serial":"MOS2E00000001","model":"wGT3XBT","firmware":"1.9.2","subject":"S1","limb":"waist","sample_rate_hz":30,"per_g":256.0,"range_g":8.0,"idle_sleep":false,"utc_offset_s":7200,"setup_s":1717397400,"start_s":1717398000,"first_sample_s":1717398000,"last_sample_s":1717444800,"download_s":1717444800,"setup_volts":4.18,"download_volts":3.1}','{"sha256":"7b671ee3bee6421219530806b3d1e6c58cadd59f2d4414573ae446b69fbe2562","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"gt3x","serial":"MOS2E00000001","model":"wGT3XBT","firmware":"1.9.2","subject":"S1","limb":"waist","sample_rate_hz":30,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":false,"raw_disabled":false,"epoch_seconds":null,"count_axes":3,"count_filter":null,"utc_offset_s":7200,"clock_is_utc":false,"setup_s":1717397400,"start_s":1717398000,"stop_s":null,"first_sample_s":1717398000,"last_sample_s":1717444800,"download_s":1717444800,"setup_volts":4.18,"download_volts":3.1,"unexpected_resets":0,"is_empty":false},"start_s":1717398000,"end_s":1717444800,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"battery":[[1717398000,4180],[1717401951,4089],[1717405336,4011],[1717409441,3916],[1717412518,3845],[1717416205,3760],[1717420308,3665],[1717423727,3586],[1717426943,3512],[1717430747,3424],[1717434003,3349],[1717437600,3266],[1717444800,3100],[1717444800,3100]]},"calibration":{"applied":false,"reason":"the device rested in too few orientations (not both ways along x, z)","offset_g":[0.0,0.0,0.0],"scale":[1.0,1.0,1.0],"error_before_g":0.0023504136568497807,"error_after_g":null,"still_windows":2513,"hours_used":13.0},"series":["epochs","blocks","counts"]}');
INSERT INTO "measurements" VALUES(2,'{"format":"gt3x","serial":"MOS2E00000001","model":"wGT3XBT","firmware":"1.9.2","subject":"S1","limb":"waist","sample_rate_hz":30,"per_g":256.0,"range_g":8.0,"idle_sleep":false,"utc_offset_s":7200,"setup_s":1717397400,"start_s":1717398000,"first_sample_s":1717398000,"last_sample_s":1717444800,"download_s":1717444800,"setup_volts":4.18,"download_volts":3.1}','{"sha256":"7b671ee3bee6421219530806b3d1e6c58cadd59f2d4414573ae446b69fbe2562","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"gt3x","serial":"MOS2E00000001","model":"wGT3XBT","firmware":"1.9.2","subject":"S1","limb":"waist","sample_rate_hz":30,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":false,"raw_disabled":false,"epoch_seconds":null,"count_axes":3,"count_filter":null,"utc_offset_s":7200,"clock_is_utc":false,"setup_s":1717397400,"start_s":1717398000,"stop_s":null,"first_sample_s":1717398000,"last_sample_s":1717444800,"download_s":1717444800,"setup_volts":4.18,"download_volts":3.1,"unexpected_resets":0,"is_empty":false},"start_s":1717398000,"end_s":1717444800,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"battery":[[1717398000,4180],[1717401951,4089],[1717405336,4011],[1717409441,3916],[1717412518,3845],[1717416205,3760],[1717420308,3665],[1717423727,3586],[1717426943,3512],[1717430747,3424],[1717434003,3349],[1717437600,3266],[1717444800,3100],[1717444800,3100]]},"calibration":{"applied":false,"reason":"the device rested in too few orientations (not both ways along x, z)","offset_g":[0.0,0.0,0.0],"scale":[1.0,1.0,1.0],"error_before_g":0.0023504136568497807,"error_after_g":null,"still_windows":2513,"hours_used":13.0},"series":["epochs","blocks","counts"]}');
INSERT INTO "measurements" VALUES(4,'{"format":"count_csv","serial":"MOS2E00000002","per_g":256.0,"range_g":8.0,"epoch_seconds":60,"count_filter":"normal","start_s":1717372800,"download_s":1717977540,"download_volts":4.1}','{"sha256":"b70fa5907388f4c873c760ad13b68cb1921f846204471e857ae854236463c4b4","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"count_csv","serial":"MOS2E00000002","model":"","firmware":"","subject":"","limb":"","sample_rate_hz":null,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":null,"raw_disabled":false,"epoch_seconds":60,"count_axes":3,"count_filter":"normal","utc_offset_s":null,"clock_is_utc":false,"setup_s":null,"start_s":1717372800,"stop_s":null,"first_sample_s":null,"last_sample_s":null,"download_s":1717977540,"setup_volts":null,"download_volts":4.1,"unexpected_resets":0,"is_empty":false},"start_s":1717372800,"end_s":1717977600,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"battery":[]},"calibration":null,"series":["counts"]}');
INSERT INTO "measurements" VALUES(5,'{"format":"cwa","serial":"41000","model":"AX3","subject":"X9","sample_rate_hz":25,"per_g":2048.0,"range_g":8.0,"start_s":1717372800,"first_sample_s":1717372800,"last_sample_s":1717373697,"setup_volts":4.148,"has_temperature":true}','{"sha256":"fc7da6c70c5e216136f67513495f86ba5bd14d9ba4141792729923f2da5d50d8","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"cwa","serial":"41000","model":"AX3","firmware":"","subject":"X9","limb":"","sample_rate_hz":25,"per_g":2048.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":null,"raw_disabled":false,"epoch_seconds":null,"count_axes":3,"has_steps":false,"count_filter":null,"utc_offset_s":null,"clock_is_utc":false,"setup_s":null,"start_s":1717372800,"stop_s":null,"first_sample_s":1717372800,"last_sample_s":1717373697,"download_s":null,"setup_volts":4.148,"download_volts":null,"unexpected_resets":0,"clock_drift_s":null,"has_temperature":true,"is_empty":false,"zipped_name":""},"start_s":1717372800,"end_s":1717373697,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"restarts":0,"is_cut":false,"battery":[[1717372800,4148],[1717373692,4148]]},"calibration":{"applied":false,"reason":"the device rested in too few orientations (not both ways along x, y, z)","offset_g":[0.0,0.0,0.0],"scale":[1.0,1.0,1.0],"g_per_degree":[0.0,0.0,0.0],"mean_temperature_c":null,"error_before_g":0.0,"error_after_g":null,"still_windows":88,"hours_used":0.25},"series":["epochs","blocks","temperature"]}');
CREATE TABLE meta (key text primary key, value text not null);
INSERT INTO "meta" VALUES('settings','name = "Stored study"
simulated = true
timezone = "Europe/Berlin"

[window]
rule = "all"

[[alerts.routes]]
name = "hook"
url = "${HOOK_URL}"
');
INSERT INTO "meta" VALUES('protocol_digest','0fe2ddbbe107');
INSERT INTO "meta" VALUES('mailed_rule','opach');
INSERT INTO "meta" VALUES('changes_since','1797809030');
INSERT INTO "meta" VALUES('stale_total','5');
CREATE TABLE nights (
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
INSERT INTO "nights" VALUES(1,'2024-06-02','horangle_overlap',0,5.0,'No sleep was found. Only 5.0 valid hours from noon to noon.',1717365600,1717390800,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(1,'2024-06-03','horangle_overlap',0,6.5,'No sleep was found. Only 6.5 valid hours from noon to noon.',1717432200,1717452000,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(4,'2024-06-02','cole_kripke',0,6.0,'The device was not worn, or not recording, for most of the night. Only 6.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(4,'2024-06-03','cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(4,'2024-06-04','cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(4,'2024-06-05','cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(4,'2024-06-06','cole_kripke',0,10.0,'The device was not worn, or not recording, for most of the night. Only 10.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(4,'2024-06-07','cole_kripke',0,0.0,'The device was not worn, or not recording, for most of the night. Only 0.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(4,'2024-06-08','cole_kripke',0,0.0,'The device was not worn, or not recording, for most of the night. Only 0.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(4,'2024-06-09','cole_kripke',0,0.0,'The device was not worn, or not recording, for most of the night. Only 0.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(5,'2024-06-02','horangle_overlap',0,2.48611111111111116045e-01,'No sleep was found. Only 0.2 valid hours from noon to noon.',1717365600,1717408805,NULL,NULL,NULL,NULL,NULL,NULL);
CREATE TABLE nonwear (
    recording integer not null references recordings on delete cascade,
    method text not null,
    -- A JSON list of [start, end] in UTC seconds.
    spans_s text not null,
    primary key (recording, method)
) without rowid;
INSERT INTO "nonwear" VALUES(1,'choi','[[1717390800,1717391880],[1717430460,1717437600]]');
INSERT INTO "nonwear" VALUES(1,'sd_range','[[1717432200,1717437600]]');
INSERT INTO "nonwear" VALUES(1,'troiano','[[1717430460,1717437600]]');
INSERT INTO "nonwear" VALUES(1,'zero_120','[]');
INSERT INTO "nonwear" VALUES(1,'zero_150','[]');
INSERT INTO "nonwear" VALUES(1,'zero_180','[]');
INSERT INTO "nonwear" VALUES(1,'zero_60','[[1717430460,1717437600]]');
INSERT INTO "nonwear" VALUES(1,'zero_90','[[1717430460,1717437600]]');
INSERT INTO "nonwear" VALUES(4,'choi','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800],[1717790400,1717970400]]');
INSERT INTO "nonwear" VALUES(4,'troiano','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800],[1717790400,1717970400]]');
INSERT INTO "nonwear" VALUES(4,'zero_120','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800],[1717790400,1717970400]]');
INSERT INTO "nonwear" VALUES(4,'zero_150','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800],[1717790400,1717970400]]');
INSERT INTO "nonwear" VALUES(4,'zero_180','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800],[1717790400,1717970400]]');
INSERT INTO "nonwear" VALUES(4,'zero_60','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800],[1717790400,1717970400]]');
INSERT INTO "nonwear" VALUES(4,'zero_90','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800],[1717790400,1717970400]]');
INSERT INTO "nonwear" VALUES(5,'detach','[[1717365600,1717366496]]');
INSERT INTO "nonwear" VALUES(5,'sd_range','[]');
CREATE TABLE notes (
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
INSERT INTO "notes" VALUES(1,'s1','s1','coordinator',1.79780903130417966844e+09,'Call about the diary','2026-12-24',NULL,NULL);
CREATE TABLE outbox (
    alert integer not null references alerts on delete cascade,
    route text not null,
    due_at real not null,
    next_try_at real not null,
    attempts integer not null default 0,
    last_error text not null default '',
    sent_at real,
    primary key (alert, route)
);
INSERT INTO "outbox" VALUES(1,'hook',1.79773890325675535207e+09,1.79773890325675535207e+09,0,'',NULL);
INSERT INTO "outbox" VALUES(2,'hook',1.79773890421755599975e+09,1.79773890421755599975e+09,0,'',NULL);
INSERT INTO "outbox" VALUES(7,'hook',1.79780318511407423021e+09,1.79780318511407423021e+09,0,'',NULL);
INSERT INTO "outbox" VALUES(9,'hook',1.79781137021631360053e+09,1.79781137021631360053e+09,0,'',NULL);
INSERT INTO "outbox" VALUES(10,'hook',1.79781137518633651732e+09,1.79781137518633651732e+09,0,'',NULL);
CREATE TABLE participants (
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
    reason text not null, devices_back integer not null default 0, devices_out integer not null default 0,
    primary key (key, visit)
) without rowid;
INSERT INTO "participants" VALUES('0042','1','0042','South','valid','',4,4,'MOS2E00000002','2024-06-01','2024-06-29','2024-06-09',4,NULL,NULL,61.0,'male',NULL,'4 valid days from 2024-06-03 to 2024-06-06.',1,0);
INSERT INTO "participants" VALUES('s1','1','S1','North','valid','',1,1,'MOS2E00000001','2024-06-01','2024-06-29','2024-06-03',1,1.19693574905395507814e+01,2.3626956939697265625e+01,50.0,'female',NULL,'Accepted by coordinator: pilot',1,0);
INSERT INTO "participants" VALUES('s3','1','S3','South','overdue','overdue',NULL,NULL,'MOS2E00000009','2024-07-15','2024-08-12',NULL,NULL,NULL,NULL,NULL,'',NULL,'No file has arrived; the device was due back on 2024-08-12.',0,2);
INSERT INTO "participants" VALUES('s4','1','S4','North','excluded','withdrawn',NULL,NULL,'MOS2E00000004','2024-06-02','2024-06-30',NULL,NULL,NULL,NULL,NULL,'',NULL,'Withdrawn; recorded by coordinator on 2026-12-20: asked to stop',0,1);
INSERT INTO "participants" VALUES('x9','1','X9','','needs_review','id_mismatch',5,5,'41000',NULL,NULL,'2024-06-03',0,NULL,NULL,NULL,'',NULL,'"X9" is not on the roster. The recording lasts 14.9 minutes; one valid day needs 10 hours.',1,0);
CREATE TABLE periods (
    id integer primary key references recordings on delete cascade,
    key text not null,
    protocol_digest text not null,
    version text not null,
    summary text not null
, cut_points text not null default '', has_classes integer not null default 0, intensity_note text not null default '', sleep_method text not null default '', sleep_note text not null default '');
INSERT INTO "periods" VALUES(1,'s1','0fe2ddbbe107','0.1.0','{"recordings":[1],"parts_s":[[1717390800,1717437600]],"method":"sd_range","window":{"start":"2024-06-03","end":"2024-06-03","wear_hours":11.5,"valid_days":1},"window_source":"protocol","candidates":{"algorithm":{"start":"2024-06-03","end":"2024-06-03","wear_hours":11.5,"valid_days":1},"log":{"start":"2024-06-03","end":"2024-06-03","wear_hours":11.5,"valid_days":1}},"override":null,"valid_weekdays":1,"valid_weekend_days":0,"cycle_share":0.4791666666666667,"valid_s":[[1717390800,1717432200]],"diary_disagreement_share":0.038461538461538464,"long_axis":null,"algorithms":{"opach":{"start":"2024-06-03","end":"2024-06-03","wear_hours":11.5,"valid_days":1},"worn_days":{"start":"2024-06-03","end":"2024-06-03","wear_hours":11.5,"valid_days":1}},"doubtful":[],"before_mailing":[],"upright_axis":"y","clipped_s":[0],"other_windows":[],"window_facts":{"usable_hours":[11.5],"by_counts":[4.898326841504623],"by_everything":[9.898326841504623],"first_whole_day":1,"opach":[0,1],"log":[0,1],"reviewer":null}}','troiano2008',1,'','horangle','On the hip, this is time lying still.');
INSERT INTO "periods" VALUES(4,'0042','0fe2ddbbe107','0.1.0','{"recordings":[4],"parts_s":[[1717365600,1717970400]],"method":"choi","window":{"start":"2024-06-03","end":"2024-06-06","wear_hours":64.0,"valid_days":4},"window_source":"reviewer","candidates":{"algorithm":{"start":"2024-06-03","end":"2024-06-07","wear_hours":80.0,"valid_days":5},"reviewer":{"start":"2024-06-03","end":"2024-06-06","wear_hours":64.0,"valid_days":4}},"override":{"start":"2024-06-03","end":"2024-06-06","who":"coordinator","why":"ill afterwards","at_s":1797738904.3179667,"about":{"files":[{"sha256":"b70fa5907388f4c873c760ad13b68cb1921f846204471e857ae854236463c4b4","serial":"MOS2E00000002","start_s":1717372800,"end_s":1717977600}],"used":["b70fa5907388f4c873c760ad13b68cb1921f846204471e857ae854236463c4b4"],"valid_days":[],"mailed":[],"participant":""}},"valid_weekdays":4,"valid_weekend_days":0,"cycle_share":0.6666666666666666,"valid_s":[[1717387200,1717444800],[1717473600,1717531200],[1717560000,1717617600],[1717646400,1717704000]],"diary_disagreement_share":null,"long_axis":null,"algorithms":{"opach":{"start":"2024-06-03","end":"2024-06-07","wear_hours":80.0,"valid_days":5},"worn_days":{"start":"2024-06-03","end":"2024-06-07","wear_hours":80.0,"valid_days":5}},"doubtful":[],"before_mailing":[],"upright_axis":null,"clipped_s":[0],"other_windows":[],"window_facts":{"usable_hours":[16.0,16.0,16.0,16.0,16.0,0.0,0.0],"by_counts":[5.219968471682389,5.219968471682389,5.219968471682389,5.219968471682389,5.219968471682389,"-Infinity","-Infinity"],"by_everything":[10.219968471682389,10.219968471682389,10.219968471682389,10.219968471682389,10.219968471682389,"-Infinity","-Infinity"],"first_whole_day":0,"opach":[0,5],"log":null,"reviewer":[0,4]}}','troiano2008',1,'The body site is not known, and is taken to be the hip.','cole_kripke','Off the wrist, this also takes quiet sitting for sleep.');
INSERT INTO "periods" VALUES(5,'x9','0fe2ddbbe107','0.1.0','{"recordings":[5],"parts_s":[[1717365600,1717366497]],"method":"sd_range","window":{"start":"2024-06-03","end":"2024-06-03","wear_hours":0.24861111111111112,"valid_days":0},"window_source":"protocol","candidates":{},"override":null,"valid_weekdays":0,"valid_weekend_days":0,"cycle_share":0.010358796296296297,"valid_s":[[1717365600,1717366495]],"diary_disagreement_share":null,"long_axis":null,"algorithms":{},"doubtful":[],"before_mailing":[],"upright_axis":null,"clipped_s":[0],"other_windows":[],"window_facts":{"usable_hours":[0.24861111111111112],"by_counts":["-Infinity"],"by_everything":["-Infinity"],"first_whole_day":0,"opach":null,"log":null,"reviewer":null}}','troiano2008',0,'troiano2008 does not suit this recording: it needs counts, which are unavailable at 25 Hz. The file would allow hildebrand2014.','horangle','The body site is not known. Unless it is the hip, set setup.body_site.');
CREATE TABLE protocols (digest text primary key, protocol text not null, variables text not null);
INSERT INTO "protocols" VALUES('0fe2ddbbe107','{"preset":"mailed","timezone":"Europe/Berlin","setup":{"sample_rate_hz":0,"idle_sleep":"either","body_site":"any","count_filter":"normal","longest_epoch_seconds":60,"z_times":"unconfirmed","charged_volts":4.0,"start_within_days":21,"bad_firmware":[]},"calibration":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"nonwear":{"method":"sd_range","count_file_method":"choi","form":"centred","sd_mg":13.0,"range_mg":150.0,"remove_implausible_wear":true,"choi_signal":"vm","choi_minutes":90,"choi_window_minutes":30,"choi_spike_minutes":2,"troiano_minutes":60,"troiano_spike_minutes":2,"troiano_spike_counts":100},"window":{"rule":"all","days":7,"epoch_seconds":15,"active_share":0.1,"leading_zero_hours":8.0,"review_at_days":4},"validity":{"day_hours":10.0,"days":4,"weekdays":0,"weekend_days":0,"complete_cycle":false,"calibration_error_g":0.02,"clipped_share":0.8,"gap_minutes":5.0,"diary_disagreement_share":0.25},"activity":{"cut_points":"troiano2008","children_cut_points":"evenson2008","adult_age":18.0,"own_signal":"axis1","own_epoch_seconds":60,"enmo_mvpa_mg":70,"mad_mvpa_mg":90,"thresholds_mg":[70,90],"bout_minutes":[1,5,10],"bout_share":0.8},"sleep":{"method":"auto","use_diary":true,"hip_bouts":"overlap","night_hours":16.0,"bed_minutes":5,"wake_minutes":10,"shortest_minutes":160,"longest_minutes":1440,"nonzero_minutes":0},"visits":{"return_days":28,"join_gap_hours":24.0,"new_visit_days":90},"severity":{}}','["enmo_mg", "enmo_mvpa_min", "enmo_0_6h_mg", "enmo_6_12h_mg", "enmo_12_18h_mg", "enmo_18_24h_mg", "enmo_l5_mg", "enmo_l5_start_hour", "enmo_m5_mg", "enmo_m5_start_hour", "enmo_l10_mg", "enmo_l10_start_hour", "enmo_m10_mg", "enmo_m10_start_hour", "enmo_p9583_mg", "enmo_p9792_mg", "enmo_gradient", "enmo_gradient_intercept", "enmo_gradient_r2", "enmo_bin_0_10mg_min", "enmo_bin_10_20mg_min", "enmo_bin_20_30mg_min", "enmo_bin_30_40mg_min", "enmo_bin_40_50mg_min", "enmo_bin_50_60mg_min", "enmo_bin_60_70mg_min", "enmo_bin_70_80mg_min", "enmo_bin_80_90mg_min", "enmo_bin_90_100mg_min", "enmo_bin_100_110mg_min", "enmo_bin_110_120mg_min", "enmo_bin_120_130mg_min", "enmo_bin_130_140mg_min", "enmo_bin_140_150mg_min", "enmo_bin_150_160mg_min", "enmo_bin_160_170mg_min", "enmo_bin_170_180mg_min", "enmo_bin_180_190mg_min", "enmo_bin_190_200mg_min", "enmo_bin_200_210mg_min", "enmo_bin_210_220mg_min", "enmo_bin_220_230mg_min", "enmo_bin_230_240mg_min", "enmo_bin_240_250mg_min", "enmo_bin_250_260mg_min", "enmo_bin_260_270mg_min", "enmo_bin_270_280mg_min", "enmo_bin_280_290mg_min", "enmo_bin_290_300mg_min", "enmo_bin_300_310mg_min", "enmo_bin_310_320mg_min", "enmo_bin_320_330mg_min", "enmo_bin_330_340mg_min", "enmo_bin_340_350mg_min", "enmo_bin_350_360mg_min", "enmo_bin_360_upmg_min", "enmo_70mg_epoch5s_min", "enmo_90mg_epoch5s_min", "enmo_70mg_epoch1m_min", "enmo_90mg_epoch1m_min", "enmo_70mg_epoch5m_min", "enmo_90mg_epoch5m_min", "enmo_70mg_bout1m_min", "enmo_90mg_bout1m_min", "enmo_70mg_bout5m_min", "enmo_90mg_bout5m_min", "enmo_70mg_bout10m_min", "enmo_90mg_bout10m_min", "mad_mg", "mad_mvpa_min", "mad_0_6h_mg", "mad_6_12h_mg", "mad_12_18h_mg", "mad_18_24h_mg", "mad_l5_mg", "mad_l5_start_hour", "mad_m5_mg", "mad_m5_start_hour", "mad_l10_mg", "mad_l10_start_hour", "mad_m10_mg", "mad_m10_start_hour", "mad_p9583_mg", "mad_p9792_mg", "mad_gradient", "mad_gradient_intercept", "mad_gradient_r2", "mad_bin_0_10mg_min", "mad_bin_10_20mg_min", "mad_bin_20_30mg_min", "mad_bin_30_40mg_min", "mad_bin_40_50mg_min", "mad_bin_50_60mg_min", "mad_bin_60_70mg_min", "mad_bin_70_80mg_min", "mad_bin_80_90mg_min", "mad_bin_90_100mg_min", "mad_bin_100_110mg_min", "mad_bin_110_120mg_min", "mad_bin_120_130mg_min", "mad_bin_130_140mg_min", "mad_bin_140_150mg_min", "mad_bin_150_160mg_min", "mad_bin_160_170mg_min", "mad_bin_170_180mg_min", "mad_bin_180_190mg_min", "mad_bin_190_200mg_min", "mad_bin_200_210mg_min", "mad_bin_210_220mg_min", "mad_bin_220_230mg_min", "mad_bin_230_240mg_min", "mad_bin_240_250mg_min", "mad_bin_250_260mg_min", "mad_bin_260_270mg_min", "mad_bin_270_280mg_min", "mad_bin_280_290mg_min", "mad_bin_290_300mg_min", "mad_bin_300_310mg_min", "mad_bin_310_320mg_min", "mad_bin_320_330mg_min", "mad_bin_330_340mg_min", "mad_bin_340_350mg_min", "mad_bin_350_360mg_min", "mad_bin_360_upmg_min", "mad_70mg_epoch5s_min", "mad_90mg_epoch5s_min", "mad_70mg_epoch1m_min", "mad_90mg_epoch1m_min", "mad_70mg_epoch5m_min", "mad_90mg_epoch5m_min", "mad_70mg_bout1m_min", "mad_90mg_bout1m_min", "mad_70mg_bout5m_min", "mad_90mg_bout5m_min", "mad_70mg_bout10m_min", "mad_90mg_bout10m_min"]');
CREATE TABLE recordings (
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
, end_s integer, dismissed text not null default '', is_erased integer not null default 0, is_settled integer not null default 0, was_assigned text not null default '');
INSERT INTO "recordings" VALUES(1,'S1.gt3x',1,924750,1797738903227608210,'done',1.79773890324728298191e+09,0.0,0,'','',0,'7b671ee3bee6421219530806b3d1e6c58cadd59f2d4414573ae446b69fbe2562','ec6285121a34','7b/7b671ee3bee6421219530806b3d1e6c5-ec6285121a34',NULL,'',NULL,'MOS2E00000001','S1',1717398000,1717444800,'{"participant":"S1","source":"header"}','s1','S1','1','North','Europe/Berlin',7200,'invalid','1 valid day of 10 hours or more; the protocol needs 4. The battery fell to 3.10 V; the data end on 2024-06-03 20:00. That is a device fault, not poor adherence.',1,1717444800,'',0,1,'');
INSERT INTO "recordings" VALUES(2,'copy.gt3x',1,924750,1797738903246538121,'done',1.79773890324728298191e+09,0.0,0,'','',0,'7b671ee3bee6421219530806b3d1e6c58cadd59f2d4414573ae446b69fbe2562','ec6285121a34','7b/7b671ee3bee6421219530806b3d1e6c5-ec6285121a34',1,'',NULL,'MOS2E00000001','S1',1717398000,1717444800,'{"participant":"S1","source":"header"}','s1','S1','1','North','Europe/Berlin',NULL,'duplicate','The same content as S1.gt3x.',NULL,1717444800,'',0,1,'');
INSERT INTO "recordings" VALUES(3,'notes.txt',1,15,1797738903247048550,'done',1.79773890324728298191e+09,1.79773890324728298191e+09,0,'','it is a text file, not an ActiGraph recording',0,NULL,NULL,NULL,NULL,'',NULL,'','',NULL,NULL,'{}',' 3','','','','Europe/Berlin',NULL,'failed','notes.txt cannot be read: it is a text file, not an ActiGraph recording.',NULL,NULL,'',0,0,'');
INSERT INTO "recordings" VALUES(4,'site/unknown.csv',1,80077,1797738903246054282,'done',1.79773890324728298191e+09,0.0,0,'','',0,'b70fa5907388f4c873c760ad13b68cb1921f846204471e857ae854236463c4b4','steps','b7/b70fa5907388f4c873c760ad13b68cb1-counts',NULL,'0042','{"start":"2024-06-03","end":"2024-06-06","who":"coordinator","why":"ill afterwards","at_s":1797738904.3179667,"about":{"files":[{"sha256":"b70fa5907388f4c873c760ad13b68cb1921f846204471e857ae854236463c4b4","serial":"MOS2E00000002","start_s":1717372800,"end_s":1717977600}],"used":["b70fa5907388f4c873c760ad13b68cb1921f846204471e857ae854236463c4b4"]}}','MOS2E00000002','',1717372800,1717977540,'{"participant":"0042","source":"reviewer","is_confirmed":true}','0042','0042','1','South','Europe/Berlin',7200,'valid','4 valid days from 2024-06-03 to 2024-06-06.',4,1717977600,'',0,0,'');
INSERT INTO "recordings" VALUES(5,'a.cwa',1,96768,1797811370207174878,'done',1.79781137020851659773e+09,0.0,0,'','',0,'fc7da6c70c5e216136f67513495f86ba5bd14d9ba4141792729923f2da5d50d8','ec6285121a34','fc/fc7da6c70c5e216136f67513495f86ba-ec6285121a34',NULL,'',NULL,'41000','X9',1717372800,NULL,'{"participant":"X9","source":"header","mismatch":"\"X9\" is not on the roster."}','x9','X9','1','','Europe/Berlin',7200,'invalid','The recording lasts 14.9 minutes; one valid day needs 10 hours.',5,1717373697,'',0,0,'');
CREATE TABLE returns (
    key text not null,
    recording integer not null,
    mailing text not null,
    returned text,
    is_valid integer not null, site text not null default '',
    primary key (key, recording)
) without rowid;
INSERT INTO "returns" VALUES('0042',4,'0.2','2024-06-09',1,'South');
INSERT INTO "returns" VALUES('s1',1,'0.1','2024-06-03',1,'North');
INSERT INTO "returns" VALUES('x9',5,'','2024-06-03',0,'');
CREATE TABLE roster (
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
, mailing text not null default '', upload integer not null default 0);
INSERT INTO "roster" VALUES(1,'s1','s1','S1','1','North','','','2024-06-01',NULL,50.0,'female',NULL,'','0.1',0);
INSERT INTO "roster" VALUES(2,'0042','42','0042','1','South','','','2024-06-01',NULL,61.0,'male',NULL,'','0.2',0);
INSERT INTO "roster" VALUES(3,'s3','s3','S3','1','South','','','2024-06-01',NULL,NULL,'',NULL,'','0.3',0);
INSERT INTO "roster" VALUES(4,'s3','s3','S3','1','South','','MOS2E00000009','2024-07-15',NULL,NULL,'',NULL,'','1.1',1);
INSERT INTO "roster" VALUES(5,'s4','s4','S4','1','North','','MOS2E00000004','2024-06-02',NULL,NULL,'',NULL,'','1.1',1);
CREATE TABLE sessions (
    digest text primary key,
    account text not null references accounts on delete cascade,
    began_at real not null
);
CREATE TABLE sleep_periods (
    period integer not null references periods on delete cascade,
    in_bed_s integer not null,
    out_of_bed_s integer not null,
    sleep_min integer not null,
    awakenings integer not null,
    counts integer not null,
    nonwear_min real not null,
    primary key (period, in_bed_s)
) without rowid;
INSERT INTO "sleep_periods" VALUES(4,1717365600,1717387140,359,0,0,359.0);
INSERT INTO "sleep_periods" VALUES(4,1717444980,1717473540,476,0,0,476.0);
INSERT INTO "sleep_periods" VALUES(4,1717531380,1717559940,476,0,0,476.0);
INSERT INTO "sleep_periods" VALUES(4,1717617780,1717646340,476,0,0,476.0);
INSERT INTO "sleep_periods" VALUES(4,1717704180,1717732740,476,0,0,476.0);
CREATE TABLE stale (ticket integer primary key autoincrement, key text not null unique, only_settings integer not null default 0);
CREATE TABLE statements (
    key text not null,
    kind text not null,
    upload integer not null,
    participant text not null,
    content text not null,
    changes text not null,
    primary key (key, kind, upload)
);
INSERT INTO "statements" VALUES('0042','roster',0,'0042','{"upload":0,"rows":[{"participant":"0042","visit":"1","site":"South","timezone":"","serial":"","mailed":"2024-06-01","due":null,"age":61.0,"sex":"male","bmi":null,"excluded":"","mailing":"0.2"}]}','[]');
INSERT INTO "statements" VALUES('s1','roster',0,'S1','{"upload":0,"rows":[{"participant":"S1","visit":"1","site":"North","timezone":"","serial":"","mailed":"2024-06-01","due":null,"age":50.0,"sex":"female","bmi":null,"excluded":"","mailing":"0.1"}]}','[]');
INSERT INTO "statements" VALUES('s3','roster',0,'S3','{"upload":0,"rows":[{"participant":"S3","visit":"1","site":"South","timezone":"","serial":"","mailed":"2024-06-01","due":null,"age":null,"sex":"","bmi":null,"excluded":"","mailing":"0.3"}]}','[]');
INSERT INTO "statements" VALUES('s1','diary',0,'S1','{"upload":0,"rows":[{"participant":"S1","event":"nonwear","start_s":1717437600,"end_s":1717444800,"is_utc":0,"reason":"","source":"diary.csv"},{"participant":"S1","event":"wear","start_s":1717398000,"end_s":1717437600,"is_utc":0,"reason":"","source":"diary.csv"}]}','[]');
INSERT INTO "statements" VALUES('s3','roster',1,'S3','{"upload":1,"rows":[{"participant":"S3","site":"South","serial":"MOS2E00000009","mailed":"2024-07-15"}]}','[["added", "visit 1, South, device MOS2E00000009, mailed 2024-07-15", false]]');
INSERT INTO "statements" VALUES('s4','roster',1,'S4','{"upload":1,"rows":[{"participant":"S4","site":"North","serial":"MOS2E00000004","mailed":"2024-06-02"}]}','[["added", "visit 1, North, device MOS2E00000004, mailed 2024-06-02", false]]');
INSERT INTO "statements" VALUES('s5','roster',2,'S5','{"upload":2,"rows":[{"participant":"S5","site":"North"}]}','[["added", "visit 1, North", false]]');
CREATE TABLE status_changes (
    id integer primary key,
    key text not null,
    visit text not null,
    at real not null,
    before text not null
);
INSERT INTO "status_changes" VALUES(1,'x9','1',1.79781137021496796612e+09,'');
INSERT INTO "status_changes" VALUES(2,'x9','1',1.79781137518508291246e+09,'expected');
CREATE TABLE tallies (
    period integer primary key references periods on delete cascade,
    periods_per_day real not null,
    minutes_per_day real not null,
    blob blob not null
);
INSERT INTO "tallies" VALUES(1,1.84615384615384625632e+00,2.21538461538461547203e+02,X'01000000D0B6000001000000010000000100000000000000000000000000000000000000201C0000181500001815000001000000201C00001815000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000001000000D0B6000001000000020000000100000001000000000000000000000000000000201C00001C200000E41B000001000000201C0000E41B000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000001000000D0B6000001000000010000000100000000000000000000000000000000000000201C0000E41B0000E41B000001000000201C0000E41B000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000001000000D0B6000001000000010000000100000000000000000000000000000000000000201C0000E41B0000E41B000001000000201C0000E41B000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000001000000D0B6000001000000010000000100000000000000000000000000000000000000201C0000E41B0000E41B000001000000201C0000E41B000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000001000000D0B600000000000000000000000000000000000000000000010000000000000000000000000000000000000001000000201C00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000001000000D0B600000000000000000000000000000000000000000000010000000000000000000000000000000000000001000000201C00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000001000000D0B600000000000000000000000000000000000000000000010000000000000000000000000000000000000001000000201C000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000');
CREATE TABLE tally_totals (id integer primary key check (id = 1), blob blob not null);
INSERT INTO "tally_totals" VALUES(1,X'0100000000000000D0B60000000000000100000000000000010000000000000001000000000000000000000000000000000000000000000000000000000000000000000000000000201C000000000000181500000000000018150000000000000100000000000000201C00000000000018150000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000100000000000000D0B60000000000000100000000000000020000000000000001000000000000000100000000000000000000000000000000000000000000000000000000000000201C0000000000001C20000000000000E41B0000000000000100000000000000201C000000000000E41B0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000100000000000000D0B60000000000000100000000000000010000000000000001000000000000000000000000000000000000000000000000000000000000000000000000000000201C000000000000E41B000000000000E41B0000000000000100000000000000201C000000000000E41B0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000100000000000000D0B60000000000000100000000000000010000000000000001000000000000000000000000000000000000000000000000000000000000000000000000000000201C000000000000E41B000000000000E41B0000000000000100000000000000201C000000000000E41B0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000100000000000000D0B60000000000000100000000000000010000000000000001000000000000000000000000000000000000000000000000000000000000000000000000000000201C000000000000E41B000000000000E41B0000000000000100000000000000201C000000000000E41B0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000100000000000000D0B600000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000000000000000000000000000000000000000000000000000000000000000000000000000000100000000000000201C00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000100000000000000D0B600000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000000000000000000000000000000000000000000000000000000000000000000000000000000100000000000000201C00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000100000000000000D0B600000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000000000000000000000000000000000000000000000000000000000000000000000000000000100000000000000201C0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000');
CREATE TABLE uploads (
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
INSERT INTO "uploads" VALUES(1,'roster','roster 2.csv','test',1.79780318511140274999e+09,2,0,2,0,0,'{}',NULL,NULL);
INSERT INTO "uploads" VALUES(2,'roster','slip.csv','test',1.79780318511647629734e+09,1,0,1,0,0,'{}',1.7978031860965673923e+09,'coordinator');
CREATE TABLE variables (
    period integer not null references periods on delete cascade,
    part text not null,
    blob blob not null, whole_day blob,
    primary key (period, part)
);
INSERT INTO "variables" VALUES(5,'2024-06-03',X'',X'ABAA6E41AB22B2440000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F');
INSERT INTO "variables" VALUES(5,'person',X'',X'0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F000000000000C07F0000C07F0000C07F0000C07F0000C07F');
INSERT INTO "variables" VALUES(1,'2024-06-03',X'7D823F410000684200000000C02280414BB3FE41BCBBBB3C0000000000000000D41F1442555535410000000000009441567BDA410000F0409A99A142CDCC1043D179EDBF43B7354199E5453F5535854400008942ABAAE042AB2AC4425555D74155558540ABAA8240ABAA2A3E5555394155559540ABAA9A400000504000001040ABAACA3F5555C54000003C41ABAA4641ABAACA3F000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000714200004242000068420000384200005C42000020420000714255553B425555574200002242555521420000D8410204BD4100008C4200000000ACC9F941FA3F7C423333633E00000000000000003F899142555535410000000000009441F54259420000F04033B324439A998A438502E7BF962835412AD1263F006087445555153F0000403F00002F42ABAA8E42ABAA074255554442ABAA9442ABAA6A41ABAAAA3DABAAAA3D00000000ABAA0241ABAAAA3DABAAAA3D0000000000005441ABAAAA3D5555953F5555B540ABAA6A3F0000000055553540000010400000A03F0000000000000000ABAA3A40ABAA9A40ABAA0E41ABAA1A41ABAACA40000000000000000000000000000000000000000055951D43AB2A894200001F4300008C42000020430000AA4255951A43AB2A8942AB2A1143ABAA784200800343ABAA2142',X'00802C4400803B44660F6244177468440000C07F0000C5430000564300004C420000F8410000A4420000C07F0080BB4300004D43000000000000984100008040000044420000C07F0000C07F');
INSERT INTO "variables" VALUES(1,'person',X'7D823F410000684200000000C02280414BB3FE41BCBBBB3C0000000000000000D41F1442555535410000000000009441567BDA410000F0409A99A142CDCC1043D179EDBF43B7354199E5453F5535854400008942ABAAE042AB2AC4425555D74155558540ABAA8240ABAA2A3E5555394155559540ABAA9A400000504000001040ABAACA3F5555C54000003C41ABAA4641ABAACA3F000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000714200004242000068420000384200005C42000020420000714255553B425555574200002242555521420000D8410204BD4100008C4200000000ACC9F941FA3F7C423333633E00000000000000003F899142555535410000000000009441F54259420000F04033B324439A998A438502E7BF962835412AD1263F006087445555153F0000403F00002F42ABAA8E42ABAA074255554442ABAA9442ABAA6A41ABAAAA3DABAAAA3D00000000ABAA0241ABAAAA3DABAAAA3D0000000000005441ABAAAA3D5555953F5555B540ABAA6A3F0000000055553540000010400000A03F0000000000000000ABAA3A40ABAA9A40ABAA0E41ABAA1A41ABAACA40000000000000000000000000000000000000000055951D43AB2A894200001F4300008C42000020430000AA4255951A43AB2A8942AB2A1143ABAA784200800343ABAA2142',X'00802C4400803B44660F6244177468440000C07F0000C5430000564300004C420000F8410000A4420000C07F0080BB4300004D43000000000000984100008040000044420000C07F0000C07F000000000000C07F0000C07F0000C07F0000C07F0000C07F');
INSERT INTO "variables" VALUES(1,'weekday',X'7D823F410000684200000000C02280414BB3FE41BCBBBB3C0000000000000000D41F1442555535410000000000009441567BDA410000F0409A99A142CDCC1043D179EDBF43B7354199E5453F5535854400008942ABAAE042AB2AC4425555D74155558540ABAA8240ABAA2A3E5555394155559540ABAA9A400000504000001040ABAACA3F5555C54000003C41ABAA4641ABAACA3F000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000714200004242000068420000384200005C42000020420000714255553B425555574200002242555521420000D8410204BD4100008C4200000000ACC9F941FA3F7C423333633E00000000000000003F899142555535410000000000009441F54259420000F04033B324439A998A438502E7BF962835412AD1263F006087445555153F0000403F00002F42ABAA8E42ABAA074255554442ABAA9442ABAA6A41ABAAAA3DABAAAA3D00000000ABAA0241ABAAAA3DABAAAA3D0000000000005441ABAAAA3D5555953F5555B540ABAA6A3F0000000055553540000010400000A03F0000000000000000ABAA3A40ABAA9A40ABAA0E41ABAA1A41ABAACA40000000000000000000000000000000000000000055951D43AB2A894200001F4300008C42000020430000AA4255951A43AB2A8942AB2A1143ABAA784200800343ABAA2142',X'00802C4400803B44660F6244177468440000C07F0000C5430000564300004C420000F8410000A4420000C07F0080BB4300004D43000000000000984100008040000044420000C07F0000C07F');
INSERT INTO "variables" VALUES(1,'profile',X'00000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F9FCF4C4115B01D400000C07F0000000000000000278B8D418F77FD410000C07F66E6354439CB36440EECF641E39B6D420000C07F55558444B8F588443D08CF3F4EAD86400000C07F8988083F66FDDF3F7C160A405EDF88400000C07F0000000032207840B2095441C744E6410000C07F9A19B743F959B743B2E560412116EF410000C07FABAAAA3E81492341A28FD83F17908A400000C07F00000000D7E41940B240924293450F430000C07FCD5C0E4565A10E459C84FB4177F97E420000C07F11919E446BDC9E44CE87ED407C3D71410000C07F5555254253F536424FF97E4167A8ED410000C07FEFEEF643A4E1FA43C9EF8D4197D90E420000C07FDEDDB9435F7ABA43C364EA3F58F18B400000C07F00000000000000009E9DD7412B2A5C420000C07F9AF99E4499FE9E44086182418D2709420000C07F00009543AA7C95433C578B412CCB10420000C07F55555D42B78B6E421999534150B2DD410000C07F77771D44C89A1D440F801D42B1489E420000C07F77B7F14410BBF1448428EC41720170420000C07F00009F4452BF9F44FA00CE41820752420000C07F55554844065748440206604035A8DE400000C07F00000000DEDDBD4082EE654248E9E1420000C07F33431345F35E1745A03E703F81DD88400000C07F0000000000004040E9B69D40AF5D36410000C07FBCBBBB3FD682C140E220B74233872E430000C07FDECD7D45088C86451676A042106A1B430000C07FDE8D4F45C67556459BB949427ECFC7420000C07FEFAEF144F2AEF14416F3AF41CC6D32420000C07F66668044F76780447E360E43D34D86430000C07FEF3ECF451ACBDC45357AC841AF3B4F420000C07F89087F4473738044B786E640189370410000C07F111164435BAF64434FC030418F49B7410000C07F0000C040B7A3A3417DB6F94176FC74420000C07F77F75244CE9D5844DAD0E54035CC53410000C07F0000354315FE39435ECCE841B9FB6C420000C07F551587442E168744C696894226CF05430000C07F33334045257749452B1A1441AF37A8410000C07FEF6EB4434408B54390B2BA41F7FF46420000C07F00608F444A6A8F4459F205419C2997410000C07F4444C43FAA61BB40B56D5D415109EB410000C07F33338F43D3E19443A56CC841CEC147420000C07F44441B449D451B4495F83441DB79CB410000C07FDEDD2542CF722D42480665419D25F5410000C07F7777FA43F28BFA4354758E3ED2DC2A400000C07F8988883E8988883E79578E3E8CDD2A400000C07F000000000000000000000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F00000000000000000000C07F0000C07F0000C07F',NULL);
INSERT INTO "variables" VALUES(4,'2024-06-03',X'',X'000070440000F043008057443DB057440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(4,'2024-06-04',X'',X'000070440000F043008057443DB057440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(4,'2024-06-05',X'',X'000070440000F043008057443DB057440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(4,'2024-06-06',X'',X'000070440000F043008057443DB057440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(4,'2024-06-07',X'',X'000070440000F043008057443DB057440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(4,'2024-06-08',X'',X'000000000000B4440000C07F0000C07F0000C07F00000000000000000000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(4,'2024-06-09',X'',X'000000000000B4440000C07F0000C07F0000C07F00000000000000000000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(4,'person',X'',X'000070440000F043008057443DB057440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F000000000000C07F0000C07F0000C07F0000C07F0000C07F');
INSERT INTO "variables" VALUES(4,'weekday',X'',X'000070440000F043008057443DB057440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(4,'profile',X'0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F008057443DB057440000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F',NULL);
CREATE TABLE window_pairs (
    period integer not null references periods on delete cascade,
    pair text not null,
    agreement text not null,
    wear_difference_hours real not null,
    days_difference integer not null,
    primary key (period, pair)
) without rowid;
INSERT INTO "window_pairs" VALUES(1,'algorithm vs log','identical',0.0,0);
INSERT INTO "window_pairs" VALUES(4,'reviewer vs algorithm','length_1_day',-16.0,-1);
INSERT INTO "window_pairs" VALUES(4,'reviewer vs worn_days','length_1_day',-16.0,-1);
INSERT INTO "window_pairs" VALUES(1,'worn_days vs log','identical',0.0,0);
CREATE TABLE withdrawals (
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
INSERT INTO "withdrawals" VALUES('s4','s4',1,'S4','coordinator','asked to stop',1.79780318716146969796e+09,NULL);
CREATE UNIQUE INDEX "idx__sqlite_migrations_migration_set_name"
    ON "_sqlite_migrations" ("migration_set", "name");
CREATE UNIQUE INDEX recordings_path on recordings (path) where is_current;
CREATE INDEX recordings_queue on recordings (stage, seen_at desc, id);
CREATE INDEX recordings_key on recordings (key);
CREATE INDEX recordings_sha256 on recordings (sha256);
CREATE INDEX recordings_device on recordings (serial, start_s, download_s);
CREATE INDEX recordings_status on recordings (status, stage, participant);
CREATE INDEX flags_code on flags (code, severity);
CREATE INDEX periods_key on periods (key);
CREATE INDEX tallies_rates on tallies (periods_per_day, minutes_per_day);
CREATE INDEX window_pairs_agreement on window_pairs (pair, agreement, wear_difference_hours, days_difference);
CREATE INDEX participants_status on participants (status, due);
CREATE INDEX roster_key on roster (key);
CREATE INDEX roster_loose_key on roster (loose_key);
CREATE INDEX audit_key on audit (key);
CREATE INDEX alerts_key on alerts (key);
CREATE INDEX alerts_state on alerts (state, site_alert, id);
CREATE INDEX alerts_site on alerts (site_alert, code, site, state);
CREATE INDEX outbox_route on outbox (route, sent_at);
CREATE INDEX candidates_recording on candidates (recording);
CREATE INDEX statements_upload on statements (upload);
CREATE INDEX roster_serial_ending on roster (substr(serial, -4));
CREATE INDEX recordings_serial_ending on recordings (substr(serial, -4));
CREATE INDEX returns_day on returns (returned, is_valid);
CREATE INDEX participants_overview on participants (site, status, cause, devices_back, devices_out);
CREATE INDEX decisions_key on decisions (loose_key);
CREATE INDEX withdrawals_loose_key on withdrawals (loose_key);
CREATE INDEX erased_files_size on erased_files (size_bytes);
CREATE INDEX audit_former_key on audit (former_key);
CREATE INDEX audit_recording on audit (recording);
CREATE INDEX alerts_recording on alerts (recording);
CREATE INDEX notes_loose_key on notes (loose_key);
CREATE INDEX notes_follow_up on notes (follow_up) where done_at is null;
CREATE INDEX status_changes_visit on status_changes (key, visit, at);
CREATE INDEX status_changes_at on status_changes (at);
CREATE INDEX recordings_site on recordings (site, status, stage, key, visit);
CREATE INDEX roster_serial on roster (serial, mailed);
CREATE INDEX participants_progress on participants (status, site, returned);
CREATE INDEX returns_progress on returns (site, returned);
CREATE INDEX roster_progress on roster (site, mailed, due, serial);
CREATE INDEX participants_diarists on participants (period, sex, age, bmi);
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('stale',26);
INSERT INTO "sqlite_sequence" VALUES('recordings',5);
INSERT INTO "sqlite_sequence" VALUES('alerts',10);
INSERT INTO "sqlite_sequence" VALUES('decisions',1);
INSERT INTO "sqlite_sequence" VALUES('uploads',2);
INSERT INTO "sqlite_sequence" VALUES('notes',1);
COMMIT;
pragma user_version = 7;
