BEGIN TRANSACTION;
CREATE TABLE "_sqlite_migrations" (
   "id" INTEGER PRIMARY KEY,
   "migration_set" TEXT,
   "name" TEXT,
   "applied_at" TEXT
);
INSERT INTO "_sqlite_migrations" VALUES(1,'wearwatch','0001_first_format','2026-12-20 07:36:00.032988+00:00');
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
);
INSERT INTO "alerts" VALUES(1,'overdue|window|1|2024-06-29','window','WINDOW',NULL,'MOS2E00000002','South','overdue','warning','No file has arrived; the device was due back on 2024-06-29.','Call the participant. If the device is back, it may never have started.',1.79775216004668211941e+09,'resolved',NULL,NULL,NULL);
INSERT INTO "alerts" VALUES(2,'overdue|unworn|1|2024-06-29','unworn','UNWORN',NULL,'MOS2E00000008','South','overdue','warning','No file has arrived; the device was due back on 2024-06-29.','Call the participant. If the device is back, it may never have started.',1.79775216004689669603e+09,'resolved',NULL,NULL,NULL);
INSERT INTO "alerts" VALUES(3,'overdue|swapped|1|2024-06-29','swapped','SWAPPED',NULL,'MOS2E00000077','North','overdue','warning','No file has arrived; the device was due back on 2024-06-29.','Call the participant. If the device is back, it may never have started.',1.79775216004701042177e+09,'resolved',NULL,NULL,NULL);
INSERT INTO "alerts" VALUES(4,'overdue|rewear|1|2024-06-29','rewear','REWEAR',NULL,'MOS2E00000003','North','overdue','warning','No file has arrived; the device was due back on 2024-06-29.','Call the participant. If the device is back, it may never have started.',1.79775216004717731475e+09,'resolved',NULL,NULL,NULL);
INSERT INTO "alerts" VALUES(5,'overdue|late|1|2024-06-29','late','LATE',NULL,'MOS2E00000050','North','overdue','warning','No file has arrived; the device was due back on 2024-06-29.','Call the participant. If the device is back, it may never have started.',1.7977521600473229885e+09,'open',NULL,NULL,NULL);
INSERT INTO "alerts" VALUES(6,'overdue|few|1|2024-06-29','few','FEW',NULL,'MOS2E00000009','North','overdue','warning','No file has arrived; the device was due back on 2024-06-29.','Call the participant. If the device is back, it may never have started.',1.79775216004749870297e+09,'resolved',NULL,NULL,NULL);
INSERT INTO "alerts" VALUES(7,'overdue|excluded|1|2024-06-29','excluded','EXCLUDED',NULL,'MOS2E00000004','South','overdue','warning','No file has arrived; the device was due back on 2024-06-29.','Call the participant. If the device is back, it may never have started.',1.7977521600475988388e+09,'resolved',NULL,NULL,NULL);
INSERT INTO "alerts" VALUES(8,'overdue|diary|1|2024-06-29','diary','DIARY',NULL,'MOS2E00000005','North','overdue','warning','No file has arrived; the device was due back on 2024-06-29.','Call the participant. If the device is back, it may never have started.',1.79775216004769110679e+09,'resolved',NULL,NULL,NULL);
INSERT INTO "alerts" VALUES(9,'overdue|accepted|1|2024-06-29','accepted','ACCEPTED',NULL,'MOS2E00000001','North','overdue','warning','No file has arrived; the device was due back on 2024-06-29.','Call the participant. If the device is back, it may never have started.',1.79775216004778194429e+09,'resolved',NULL,NULL,NULL);
INSERT INTO "alerts" VALUES(10,'overdue|0042|1|2024-06-29','0042','0042',NULL,'MOS2E00000006','South','overdue','warning','No file has arrived; the device was due back on 2024-06-29.','Call the participant. If the device is back, it may never have started.',1.79775216004787349701e+09,'resolved',NULL,NULL,NULL);
INSERT INTO "alerts" VALUES(11,'id_mismatch|swapped|MOS2E00000007|1717372800','swapped','SWAPPED',7,'MOS2E00000007','North','id_mismatch','warning','The file is from device MOS2E00000007, but the roster lists MOS2E00000077.','Correct the roster, or assign the file to the right participant.',1.79775216024284362789e+09,'open',NULL,NULL,NULL);
INSERT INTO "alerts" VALUES(12,'unreadable| 10|notes.txt',' 10','',10,'','','unreadable','error','notes.txt cannot be read: it is a text file, not an ActiGraph recording.','If it should be a recording, copy or download it again.',1.79775216026006293299e+09,'open',NULL,NULL,NULL);
INSERT INTO "alerts" VALUES(13,'too_few_days|accepted|MOS2E00000001|1717372800','accepted','ACCEPTED',2,'MOS2E00000001','North','too_few_days','error','3 valid days of 10 hours or more; the protocol needs 4.','Ask the participant to wear a device again.',1.79775216032295489304e+09,'open',NULL,NULL,NULL);
INSERT INTO "alerts" VALUES(14,'too_few_days|few|MOS2E00000009|1717372800','few','FEW',5,'MOS2E00000009','North','too_few_days','error','2 valid days of 10 hours or more; the protocol needs 4. The automatic wear window leaves out 2 days with enough hours of wear.','Ask the participant to wear a device again.',1.79775216039898562436e+09,'open',NULL,NULL,NULL);
INSERT INTO "alerts" VALUES(15,'never_worn|unworn|MOS2E00000008|1717372800','unworn','UNWORN',8,'MOS2E00000008','South','never_worn','error','The device was not worn: it moved for 0.0 hours in 7 days.','Call the participant, and send another device.',1.79775216045406556128e+09,'open',NULL,NULL,NULL);
INSERT INTO "alerts" VALUES(16,'diary_disagrees|diary|MOS2E00000005|1717372800','diary','DIARY',3,'MOS2E00000005','North','diary_disagrees','warning','The diary and the device disagree about wear for 35% of the diary''s time.','Compare the diary with the actogram, and correct its dates or set the window.',1.7977521604972724915e+09,'open',NULL,NULL,NULL);
INSERT INTO "alerts" VALUES(17,'diary_disagrees|0042|MOS2E00000006|1717372800','0042','0042',1,'MOS2E00000006','South','diary_disagrees','warning','The diary and the device disagree about wear for 100% of the diary''s time.','Compare the diary with the actogram, and correct its dates or set the window.',1.79775216049840044982e+09,'open',NULL,NULL,NULL);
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
);
INSERT INTO "audit" VALUES(1,1.79775216004335784908e+09,'test','import roster','','',NULL,'roster.csv: 12 rows read, 12 participants updated.','');
INSERT INTO "audit" VALUES(2,1.79775216047878742212e+09,'test','import diary','','',NULL,'diary.csv: 3 rows read, 2 participants updated.','');
INSERT INTO "audit" VALUES(3,1.79775216050046205522e+09,'coordinator','accept','accepted','ACCEPTED',2,'visit 1','looked at it');
INSERT INTO "audit" VALUES(4,1.79775216050912356371e+09,'coordinator','rewear','rewear','REWEAR',6,'visit 1','looked at it');
INSERT INTO "audit" VALUES(5,1.79775216051873660085e+09,'coordinator','exclude','excluded','EXCLUDED',4,'visit 1','looked at it');
INSERT INTO "audit" VALUES(6,1.79775216052798891071e+09,'coordinator','accept','swapped','SWAPPED',7,'visit 1','looked at it');
INSERT INTO "audit" VALUES(7,1.7977521605368278027e+09,'coordinator','set window','window','WINDOW',9,'2024-06-04 to 2024-06-08','ill afterwards');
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
    mad_mg real,
    primary key (period, date)
) without rowid;
INSERT INTO "days" VALUES(1,'2024-06-03',1,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.76960876464843750019e+02,NULL,NULL);
INSERT INTO "days" VALUES(1,'2024-06-04',1,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.76960876464843750019e+02,NULL,NULL);
INSERT INTO "days" VALUES(1,'2024-06-05',1,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.76960876464843750019e+02,NULL,NULL);
INSERT INTO "days" VALUES(1,'2024-06-06',1,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.76960876464843750019e+02,NULL,NULL);
INSERT INTO "days" VALUES(1,'2024-06-07',1,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.76960876464843750019e+02,NULL,NULL);
INSERT INTO "days" VALUES(1,'2024-06-08',1,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.76960876464843750019e+02,NULL,NULL);
INSERT INTO "days" VALUES(1,'2024-06-09',1,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.76960876464843750019e+02,NULL,NULL);
INSERT INTO "days" VALUES(2,'2024-06-03',2,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.48003845214843750017e+02,NULL,NULL);
INSERT INTO "days" VALUES(2,'2024-06-04',2,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.48003845214843750017e+02,NULL,NULL);
INSERT INTO "days" VALUES(2,'2024-06-05',2,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.48003845214843750017e+02,NULL,NULL);
INSERT INTO "days" VALUES(2,'2024-06-06',2,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL);
INSERT INTO "days" VALUES(2,'2024-06-07',2,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL);
INSERT INTO "days" VALUES(2,'2024-06-08',2,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL);
INSERT INTO "days" VALUES(2,'2024-06-09',2,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL);
INSERT INTO "days" VALUES(3,'2024-06-03',3,24.0,16.0,8.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL);
INSERT INTO "days" VALUES(3,'2024-06-04',3,24.0,16.0,8.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL);
INSERT INTO "days" VALUES(3,'2024-06-05',3,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.55759887695312500017e+02,NULL,NULL);
INSERT INTO "days" VALUES(3,'2024-06-06',3,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.55759887695312500017e+02,NULL,NULL);
INSERT INTO "days" VALUES(3,'2024-06-07',3,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.55759887695312500017e+02,NULL,NULL);
INSERT INTO "days" VALUES(3,'2024-06-08',3,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.55759887695312500017e+02,NULL,NULL);
INSERT INTO "days" VALUES(3,'2024-06-09',3,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.55759887695312500017e+02,NULL,NULL);
INSERT INTO "days" VALUES(3,'2024-06-10',3,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.55759887695312500017e+02,NULL,NULL);
INSERT INTO "days" VALUES(3,'2024-06-11',3,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.55759887695312500017e+02,NULL,NULL);
INSERT INTO "days" VALUES(4,'2024-06-03',4,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.6897229003906250001e+02,NULL,NULL);
INSERT INTO "days" VALUES(4,'2024-06-04',4,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.6897229003906250001e+02,NULL,NULL);
INSERT INTO "days" VALUES(4,'2024-06-05',4,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.6897229003906250001e+02,NULL,NULL);
INSERT INTO "days" VALUES(4,'2024-06-06',4,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.6897229003906250001e+02,NULL,NULL);
INSERT INTO "days" VALUES(4,'2024-06-07',4,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.6897229003906250001e+02,NULL,NULL);
INSERT INTO "days" VALUES(4,'2024-06-08',4,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.6897229003906250001e+02,NULL,NULL);
INSERT INTO "days" VALUES(4,'2024-06-09',4,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.6897229003906250001e+02,NULL,NULL);
INSERT INTO "days" VALUES(5,'2024-06-03',5,24.0,16.0,8.0,0.0,0.0,16.0,1,1,7.04922729492187499994e+02,NULL,NULL);
INSERT INTO "days" VALUES(5,'2024-06-04',5,24.0,16.0,8.0,0.0,0.0,16.0,1,1,7.04922729492187499994e+02,NULL,NULL);
INSERT INTO "days" VALUES(5,'2024-06-05',5,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL);
INSERT INTO "days" VALUES(5,'2024-06-06',5,24.0,16.0,8.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL);
INSERT INTO "days" VALUES(5,'2024-06-07',5,24.0,16.0,8.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL);
INSERT INTO "days" VALUES(5,'2024-06-08',5,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL);
INSERT INTO "days" VALUES(5,'2024-06-09',5,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL);
INSERT INTO "days" VALUES(6,'2024-06-03',6,24.0,16.0,8.0,0.0,0.0,16.0,1,1,5.33220336914062500001e+02,NULL,NULL);
INSERT INTO "days" VALUES(6,'2024-06-04',6,24.0,16.0,8.0,0.0,0.0,16.0,1,1,5.33220336914062500001e+02,NULL,NULL);
INSERT INTO "days" VALUES(6,'2024-06-05',6,24.0,16.0,8.0,0.0,0.0,16.0,1,1,5.33220336914062500001e+02,NULL,NULL);
INSERT INTO "days" VALUES(6,'2024-06-06',6,24.0,16.0,8.0,0.0,0.0,16.0,1,1,5.33220336914062500001e+02,NULL,NULL);
INSERT INTO "days" VALUES(6,'2024-06-07',6,24.0,16.0,8.0,0.0,0.0,16.0,1,1,5.33220336914062500001e+02,NULL,NULL);
INSERT INTO "days" VALUES(6,'2024-06-08',6,24.0,16.0,8.0,0.0,0.0,16.0,1,1,5.33220336914062500001e+02,NULL,NULL);
INSERT INTO "days" VALUES(6,'2024-06-09',6,24.0,16.0,8.0,0.0,0.0,16.0,1,1,5.33220336914062500001e+02,NULL,NULL);
INSERT INTO "days" VALUES(7,'2024-06-03',7,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.11064575195312500001e+02,NULL,NULL);
INSERT INTO "days" VALUES(7,'2024-06-04',7,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.11064575195312500001e+02,NULL,NULL);
INSERT INTO "days" VALUES(7,'2024-06-05',7,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.11064575195312500001e+02,NULL,NULL);
INSERT INTO "days" VALUES(7,'2024-06-06',7,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.11064575195312500001e+02,NULL,NULL);
INSERT INTO "days" VALUES(7,'2024-06-07',7,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.11064575195312500001e+02,NULL,NULL);
INSERT INTO "days" VALUES(7,'2024-06-08',7,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.11064575195312500001e+02,NULL,NULL);
INSERT INTO "days" VALUES(7,'2024-06-09',7,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.11064575195312500001e+02,NULL,NULL);
INSERT INTO "days" VALUES(8,'2024-06-03',8,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL);
INSERT INTO "days" VALUES(8,'2024-06-04',8,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL);
INSERT INTO "days" VALUES(8,'2024-06-05',8,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL);
INSERT INTO "days" VALUES(8,'2024-06-06',8,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL);
INSERT INTO "days" VALUES(8,'2024-06-07',8,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL);
INSERT INTO "days" VALUES(8,'2024-06-08',8,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL);
INSERT INTO "days" VALUES(8,'2024-06-09',8,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL);
INSERT INTO "days" VALUES(9,'2024-06-03',9,24.0,16.0,8.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL);
INSERT INTO "days" VALUES(9,'2024-06-04',9,24.0,16.0,8.0,0.0,0.0,16.0,1,1,551.1806640625,NULL,NULL);
INSERT INTO "days" VALUES(9,'2024-06-05',9,24.0,16.0,8.0,0.0,0.0,16.0,1,1,551.1806640625,NULL,NULL);
INSERT INTO "days" VALUES(9,'2024-06-06',9,24.0,16.0,8.0,0.0,0.0,16.0,1,1,551.1806640625,NULL,NULL);
INSERT INTO "days" VALUES(9,'2024-06-07',9,24.0,16.0,8.0,0.0,0.0,16.0,1,1,551.1806640625,NULL,NULL);
INSERT INTO "days" VALUES(9,'2024-06-08',9,24.0,16.0,8.0,0.0,0.0,16.0,1,1,551.1806640625,NULL,NULL);
INSERT INTO "days" VALUES(9,'2024-06-09',9,24.0,16.0,8.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL);
CREATE TABLE decisions (
    key text not null,
    visit text not null,
    verdict text not null,
    who text not null,
    why text not null,
    last_recording integer not null,
    primary key (key, visit)
);
INSERT INTO "decisions" VALUES('accepted','1','accept','coordinator','looked at it',2);
INSERT INTO "decisions" VALUES('rewear','1','rewear','coordinator','looked at it',6);
INSERT INTO "decisions" VALUES('excluded','1','exclude','coordinator','looked at it',4);
INSERT INTO "decisions" VALUES('swapped','1','accept','coordinator','looked at it',7);
CREATE TABLE diary (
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
INSERT INTO "diary" VALUES('42','42','sleep',1717452000,1717480800,0,'42','','diary.csv');
INSERT INTO "diary" VALUES('diary','diary','nonwear',1717668000,1717675200,0,'DIARY','swimming','diary.csv');
INSERT INTO "diary" VALUES('diary','diary','wear',1717545600,1718150400,0,'DIARY','','diary.csv');
CREATE TABLE flags (
    recording integer not null references recordings on delete cascade,
    position integer not null,
    code text not null,
    severity text not null,
    evidence text not null,
    action text not null,
    primary key (recording, position)
) without rowid;
INSERT INTO "flags" VALUES(1,0,'missing_id','info','The header names no participant; the ID comes from the file name.','Nothing, if that ID is right.');
INSERT INTO "flags" VALUES(1,1,'diary_disagrees','warning','The diary and the device disagree about wear for 100% of the diary''s time.','Compare the diary with the actogram, and correct its dates or set the window.');
INSERT INTO "flags" VALUES(2,0,'missing_id','info','The header names no participant; the ID comes from the file name.','Nothing, if that ID is right.');
INSERT INTO "flags" VALUES(2,1,'too_few_days','error','3 valid days of 10 hours or more; the protocol needs 4.','Ask the participant to wear a device again.');
INSERT INTO "flags" VALUES(3,0,'missing_id','info','The header names no participant; the ID comes from the file name.','Nothing, if that ID is right.');
INSERT INTO "flags" VALUES(3,1,'diary_disagrees','warning','The diary and the device disagree about wear for 35% of the diary''s time.','Compare the diary with the actogram, and correct its dates or set the window.');
INSERT INTO "flags" VALUES(4,0,'missing_id','info','The header names no participant; the ID comes from the file name.','Nothing, if that ID is right.');
INSERT INTO "flags" VALUES(5,0,'missing_id','info','The header names no participant; the ID comes from the file name.','Nothing, if that ID is right.');
INSERT INTO "flags" VALUES(5,1,'too_few_days','error','2 valid days of 10 hours or more; the protocol needs 4. The automatic wear window leaves out 2 days with enough hours of wear.','Ask the participant to wear a device again.');
INSERT INTO "flags" VALUES(6,0,'missing_id','info','The header names no participant; the ID comes from the file name.','Nothing, if that ID is right.');
INSERT INTO "flags" VALUES(7,0,'missing_id','info','The header names no participant; the ID comes from the file name.','Nothing, if that ID is right.');
INSERT INTO "flags" VALUES(7,1,'id_mismatch','warning','The file is from device MOS2E00000007, but the roster lists MOS2E00000077.','Correct the roster, or assign the file to the right participant.');
INSERT INTO "flags" VALUES(8,0,'missing_id','info','The header names no participant; the ID comes from the file name.','Nothing, if that ID is right.');
INSERT INTO "flags" VALUES(8,1,'never_worn','error','The device was not worn: it moved for 0.0 hours in 7 days.','Call the participant, and send another device.');
INSERT INTO "flags" VALUES(8,2,'too_few_days','error','0 valid days of 10 hours or more; the protocol needs 4.','Ask the participant to wear a device again.');
INSERT INTO "flags" VALUES(9,0,'missing_id','info','The header names no participant; the ID comes from the file name.','Nothing, if that ID is right.');
INSERT INTO "flags" VALUES(10,0,'unreadable','error','notes.txt cannot be read: it is a text file, not an ActiGraph recording.','If it should be a recording, copy or download it again.');
CREATE TABLE garbage (series text primary key, at real not null);
CREATE TABLE measurements (
    recording integer primary key references recordings on delete cascade,
    header text,
    measurement text
);
INSERT INTO "measurements" VALUES(1,'{"format":"count_csv","serial":"MOS2E00000006","per_g":256.0,"range_g":8.0,"epoch_seconds":60,"count_filter":"normal","start_s":1717372800,"download_s":1717977540,"download_volts":4.1}','{"sha256":"ee59266df86453350f906c0829a211a33eb56cadc53afd516e9382155cdcc440","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"count_csv","serial":"MOS2E00000006","model":"","firmware":"","subject":"","limb":"","sample_rate_hz":null,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":null,"raw_disabled":false,"epoch_seconds":60,"count_axes":3,"count_filter":"normal","utc_offset_s":null,"clock_is_utc":false,"setup_s":null,"start_s":1717372800,"stop_s":null,"first_sample_s":null,"last_sample_s":null,"download_s":1717977540,"setup_volts":null,"download_volts":4.1,"unexpected_resets":0,"is_empty":false},"start_s":1717372800,"end_s":1717977600,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"battery":[]},"calibration":null,"series":["counts"]}');
INSERT INTO "measurements" VALUES(2,'{"format":"count_csv","serial":"MOS2E00000001","per_g":256.0,"range_g":8.0,"epoch_seconds":60,"count_filter":"normal","start_s":1717372800,"download_s":1717977540,"download_volts":4.1}','{"sha256":"eac5e54b5d7394beab90b125b5b5b153cce596927223cdf2316054583e92e498","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"count_csv","serial":"MOS2E00000001","model":"","firmware":"","subject":"","limb":"","sample_rate_hz":null,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":null,"raw_disabled":false,"epoch_seconds":60,"count_axes":3,"count_filter":"normal","utc_offset_s":null,"clock_is_utc":false,"setup_s":null,"start_s":1717372800,"stop_s":null,"first_sample_s":null,"last_sample_s":null,"download_s":1717977540,"setup_volts":null,"download_volts":4.1,"unexpected_resets":0,"is_empty":false},"start_s":1717372800,"end_s":1717977600,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"battery":[]},"calibration":null,"series":["counts"]}');
INSERT INTO "measurements" VALUES(3,'{"format":"count_csv","serial":"MOS2E00000005","per_g":256.0,"range_g":8.0,"epoch_seconds":60,"count_filter":"normal","start_s":1717372800,"download_s":1718150340,"download_volts":4.1}','{"sha256":"9440d5d9951faa85ed6e6dce3e872553a08e2ced6a6147d18788c59e4ea078d7","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"count_csv","serial":"MOS2E00000005","model":"","firmware":"","subject":"","limb":"","sample_rate_hz":null,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":null,"raw_disabled":false,"epoch_seconds":60,"count_axes":3,"count_filter":"normal","utc_offset_s":null,"clock_is_utc":false,"setup_s":null,"start_s":1717372800,"stop_s":null,"first_sample_s":null,"last_sample_s":null,"download_s":1718150340,"setup_volts":null,"download_volts":4.1,"unexpected_resets":0,"is_empty":false},"start_s":1717372800,"end_s":1718150400,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"battery":[]},"calibration":null,"series":["counts"]}');
INSERT INTO "measurements" VALUES(4,'{"format":"count_csv","serial":"MOS2E00000004","per_g":256.0,"range_g":8.0,"epoch_seconds":60,"count_filter":"normal","start_s":1717372800,"download_s":1717977540,"download_volts":4.1}','{"sha256":"e1a8cfe858f39cbc30c2e90fb3756abd9b7d8809caed5afb64c89f4befdecf7e","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"count_csv","serial":"MOS2E00000004","model":"","firmware":"","subject":"","limb":"","sample_rate_hz":null,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":null,"raw_disabled":false,"epoch_seconds":60,"count_axes":3,"count_filter":"normal","utc_offset_s":null,"clock_is_utc":false,"setup_s":null,"start_s":1717372800,"stop_s":null,"first_sample_s":null,"last_sample_s":null,"download_s":1717977540,"setup_volts":null,"download_volts":4.1,"unexpected_resets":0,"is_empty":false},"start_s":1717372800,"end_s":1717977600,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"battery":[]},"calibration":null,"series":["counts"]}');
INSERT INTO "measurements" VALUES(5,'{"format":"count_csv","serial":"MOS2E00000009","per_g":256.0,"range_g":8.0,"epoch_seconds":60,"count_filter":"normal","start_s":1717372800,"download_s":1717977540,"download_volts":4.1}','{"sha256":"6a221e51eca56fdb83622c7fe83fdee34e8ce58982c3f2fad9663cecbf658353","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"count_csv","serial":"MOS2E00000009","model":"","firmware":"","subject":"","limb":"","sample_rate_hz":null,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":null,"raw_disabled":false,"epoch_seconds":60,"count_axes":3,"count_filter":"normal","utc_offset_s":null,"clock_is_utc":false,"setup_s":null,"start_s":1717372800,"stop_s":null,"first_sample_s":null,"last_sample_s":null,"download_s":1717977540,"setup_volts":null,"download_volts":4.1,"unexpected_resets":0,"is_empty":false},"start_s":1717372800,"end_s":1717977600,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"battery":[]},"calibration":null,"series":["counts"]}');
INSERT INTO "measurements" VALUES(6,'{"format":"count_csv","serial":"MOS2E00000003","per_g":256.0,"range_g":8.0,"epoch_seconds":60,"count_filter":"normal","start_s":1717372800,"download_s":1717977540,"download_volts":4.1}','{"sha256":"5599ea50e9468f57e1c9de49f34ed7932a19fe9083b9d1d7d7512a6967c6fc15","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"count_csv","serial":"MOS2E00000003","model":"","firmware":"","subject":"","limb":"","sample_rate_hz":null,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":null,"raw_disabled":false,"epoch_seconds":60,"count_axes":3,"count_filter":"normal","utc_offset_s":null,"clock_is_utc":false,"setup_s":null,"start_s":1717372800,"stop_s":null,"first_sample_s":null,"last_sample_s":null,"download_s":1717977540,"setup_volts":null,"download_volts":4.1,"unexpected_resets":0,"is_empty":false},"start_s":1717372800,"end_s":1717977600,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"battery":[]},"calibration":null,"series":["counts"]}');
INSERT INTO "measurements" VALUES(7,'{"format":"count_csv","serial":"MOS2E00000007","per_g":256.0,"range_g":8.0,"epoch_seconds":60,"count_filter":"normal","start_s":1717372800,"download_s":1717977540,"download_volts":4.1}','{"sha256":"39abc361cef4c4a44958df5a95abde504e59c58ea29e67bd2457330518752422","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"count_csv","serial":"MOS2E00000007","model":"","firmware":"","subject":"","limb":"","sample_rate_hz":null,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":null,"raw_disabled":false,"epoch_seconds":60,"count_axes":3,"count_filter":"normal","utc_offset_s":null,"clock_is_utc":false,"setup_s":null,"start_s":1717372800,"stop_s":null,"first_sample_s":null,"last_sample_s":null,"download_s":1717977540,"setup_volts":null,"download_volts":4.1,"unexpected_resets":0,"is_empty":false},"start_s":1717372800,"end_s":1717977600,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"battery":[]},"calibration":null,"series":["counts"]}');
INSERT INTO "measurements" VALUES(8,'{"format":"count_csv","serial":"MOS2E00000008","per_g":256.0,"range_g":8.0,"epoch_seconds":60,"count_filter":"normal","start_s":1717372800,"download_s":1717977540,"download_volts":4.1}','{"sha256":"046c7c28258046cf1045366a27de6214aa0fcb75ef134f31d17facb18758ade0","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"count_csv","serial":"MOS2E00000008","model":"","firmware":"","subject":"","limb":"","sample_rate_hz":null,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":null,"raw_disabled":false,"epoch_seconds":60,"count_axes":3,"count_filter":"normal","utc_offset_s":null,"clock_is_utc":false,"setup_s":null,"start_s":1717372800,"stop_s":null,"first_sample_s":null,"last_sample_s":null,"download_s":1717977540,"setup_volts":null,"download_volts":4.1,"unexpected_resets":0,"is_empty":false},"start_s":1717372800,"end_s":1717977600,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"battery":[]},"calibration":null,"series":["counts"]}');
INSERT INTO "measurements" VALUES(9,'{"format":"count_csv","serial":"MOS2E00000002","per_g":256.0,"range_g":8.0,"epoch_seconds":60,"count_filter":"normal","start_s":1717372800,"download_s":1717977540,"download_volts":4.1}','{"sha256":"4da38926c94e2f8243fa9dd18a8d7ec40cf4b4cd683c455f85d70b36b06bc9c6","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"count_csv","serial":"MOS2E00000002","model":"","firmware":"","subject":"","limb":"","sample_rate_hz":null,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":null,"raw_disabled":false,"epoch_seconds":60,"count_axes":3,"count_filter":"normal","utc_offset_s":null,"clock_is_utc":false,"setup_s":null,"start_s":1717372800,"stop_s":null,"first_sample_s":null,"last_sample_s":null,"download_s":1717977540,"setup_volts":null,"download_volts":4.1,"unexpected_resets":0,"is_empty":false},"start_s":1717372800,"end_s":1717977600,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"battery":[]},"calibration":null,"series":["counts"]}');
CREATE TABLE meta (key text primary key, value text not null);
INSERT INTO "meta" VALUES('protocol_digest','a3601e7b67a6');
INSERT INTO "meta" VALUES('settings','# Settings of this study. They take effect when the file is saved, also while wearwatch runs.
# A line that starts with "# key =" shows the value of the preset; remove the "#" to change it.

## Gives the default of every setting.
# preset = "mailed"

## Where devices are worn, unless the roster says otherwise.
timezone = "America/New_York"

## The study''s name, for pages, reports and alerts.
# name = ""

## Label every page, report and alert as simulated data.
simulated = true

[setup]
## How devices should have been set up.

## Expected sample rate; 0 accepts any.
# sample_rate_hz = 0

## Expected idle sleep mode.
# idle_sleep = "either"

## Where the device is worn; ActiLife calls the hip `waist`.
# body_site = "any"

## Expected filter of count files; `lfe` is the low-frequency extension.
# count_filter = "normal"

## Longest epoch accepted in count files.
# longest_epoch_seconds = 60

## A battery below this at set-up was undercharged.
# charged_volts = 4

## Recording should start within this many days of the roster''s `mailed` date.
# start_within_days = 21

## Firmware versions that the study does not accept.
# bad_firmware = []

[calibration]
## Auto-calibration. A change here reads every raw file again.

## Fit on this many hours at first; 0 uses everything.
# first_hours = 0

## Hours added while the fit is not good enough.
# step_hours = 12

## A fit is good enough below this error.
# target_error_g = 0.01

## A 10 s window is still below this standard deviation.
# still_sd_mg = 13

## Each axis needs still means beyond ± this.
# sphere_g = 0.3

[nonwear]
## Non-wear. Every method is computed; `method` is the one that counts.

## The method that decides wear time.
# method = "sd_range"

## Replaces `sd_range` for files without raw samples.
# count_file_method = "choi"

## `sd_range`: the hour around each block, or the hour from its start.
# form = "centred"

## `sd_range`: a still axis has a standard deviation under this.
# sd_mg = 13

## `sd_range`: a still axis has a range under this.
# range_mg = 150

## `sd_range`: turn short wear between long non-wear, such as transport, into non-wear.
# remove_implausible_wear = true

## `choi`: the counts used.
# choi_signal = "vm"

## `choi`: shortest non-wear period.
# choi_minutes = 90

## `choi`: zeros needed on both sides of a spike.
# choi_window_minutes = 30

## `choi`: longest spike that is ignored.
# choi_spike_minutes = 2

## `troiano`: shortest non-wear period.
# troiano_minutes = 60

## `troiano`: longest interruption allowed.
# troiano_spike_minutes = 2

## `troiano`: highest count in an interruption.
# troiano_spike_counts = 100

[window]
## Which calendar days are analysed.

## `opach`: the diary''s days unless the algorithm''s hold more valid days. `diary`: the diary''s days, else the algorithm''s. `first_midnight`: from the first midnight. `all`: every day.
# rule = "opach"

## Length of the window.
# days = 7

## OPACH: epoch of the counts.
# epoch_seconds = 15

## OPACH: a day counts when more than this share of its epochs is non-zero.
# active_share = 0.1

## OPACH: drop a first day that begins with more zeros than this.
# leading_zero_hours = 8

## Rules `opach` and `diary`: ask for review at this many valid days or fewer; -1 never.
# review_at_days = 4

[validity]
## When a day and a recording are valid.

## Valid hours that make a valid day.
# day_hours = 10

## Valid days needed.
# days = 4

## Valid weekdays needed.
# weekdays = 0

## Valid weekend days needed.
# weekend_days = 0

## Every time of day needs valid data on some day.
# complete_cycle = false

## Largest calibration error accepted.
# calibration_error_g = 0.02

## A block is clipped when more than this share of an axis is at its limit.
# clipped_share = 0.8

## More missing data than this is a warning.
# gap_minutes = 5

## Diary and device may disagree for this share of the diary''s span.
# diary_disagreement_share = 0.25

[activity]
## Time at or above thresholds, for both ENMO and MAD.

## Headline threshold for ENMO.
# enmo_mvpa_mg = 70

## Headline threshold for MAD.
# mad_mvpa_mg = 90

## Thresholds of the MVPA grid; the headline ones are always included.
# thresholds_mg = [70, 90]

## Bout lengths.
# bout_minutes = [1, 5, 10]

## Share of a bout that is at or above the threshold.
# bout_share = 0.8

[visits]
## How recordings and mailings make up a visit.

## Without a `due` date, a device is due this long after mailing.
# return_days = 28

## Two recordings of a visit are joined when at most this far apart.
# join_gap_hours = 24

## Without a roster, a recording this much later than the last starts a new visit.
# new_visit_days = 90

[intake]
## Watching the inbox.

## The folder watched, relative to the study or absolute; may be a share.
# inbox = "inbox"

## Time between full scans; shares send no events.
# scan_seconds = 15

## A file is read once unchanged for this long.
# settle_seconds = 2

## A cut-off file shows as failed after this long; it is read again if it changes.
# stall_seconds = 30

## A worker that takes longer on one file is stopped.
# timeout_seconds = 1800

## Tries for a file whose worker dies or hangs.
# attempts = 3

[alerts]
## Alerts. Nothing is sent until a route is added.

## Alerts this close together share one message.
# gather_seconds = 5

## Alerts are held for a digest above this many queued files or recent messages.
# digest_above = 10

## The longest that an alert is held for a digest.
# digest_minutes = 30

## Wait after a failed delivery; doubles up to an hour.
# retry_seconds = 30

## The same set-up fault on this many devices is a site alert.
# site_devices = 3

## Faults count towards a site alert for this long.
# site_days = 30

# [[alerts.routes]]
# name = "coordinators"
# url = "mailtos://wearwatch:${SMTP_PASSWORD}@example.org?smtp=mail.example.org&to=team@example.org"
# severity = "warning"
# sites = []

[dashboard]
## The dashboard. A change here needs a restart.

## Address to listen on; any but loopback needs a password.
# host = "127.0.0.1"

## Port to listen on.
# port = 8000

## Other names that browsers use for this server; needs a password.
# allowed_hosts = []

[severity]
## Changes the severity of a flag: `info`, `warning` or `error`.
# clipping = "error"

[[alerts.routes]]
name = ''hook''
url = ''${HOOK_URL}''
');
INSERT INTO "meta" VALUES('stale_total','2');
CREATE TABLE nonwear (
    recording integer not null references recordings on delete cascade,
    method text not null,
    -- A JSON list of [start, end] in UTC seconds.
    spans_s text not null,
    primary key (recording, method)
) without rowid;
INSERT INTO "nonwear" VALUES(1,'choi','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717668000],[1717725600,1717754400],[1717812000,1717840800],[1717898400,1717927200],[1717984800,1717992000]]');
INSERT INTO "nonwear" VALUES(1,'troiano','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717668000],[1717725600,1717754400],[1717812000,1717840800],[1717898400,1717927200],[1717984800,1717992000]]');
INSERT INTO "nonwear" VALUES(1,'zero_120','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717668000],[1717725600,1717754400],[1717812000,1717840800],[1717898400,1717927200]]');
INSERT INTO "nonwear" VALUES(1,'zero_150','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717668000],[1717725600,1717754400],[1717812000,1717840800],[1717898400,1717927200]]');
INSERT INTO "nonwear" VALUES(1,'zero_180','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717668000],[1717725600,1717754400],[1717812000,1717840800],[1717898400,1717927200]]');
INSERT INTO "nonwear" VALUES(1,'zero_60','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717668000],[1717725600,1717754400],[1717812000,1717840800],[1717898400,1717927200],[1717984800,1717992000]]');
INSERT INTO "nonwear" VALUES(1,'zero_90','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717668000],[1717725600,1717754400],[1717812000,1717840800],[1717898400,1717927200],[1717984800,1717992000]]');
INSERT INTO "nonwear" VALUES(2,'choi','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717992000]]');
INSERT INTO "nonwear" VALUES(2,'troiano','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717992000]]');
INSERT INTO "nonwear" VALUES(2,'zero_120','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717992000]]');
INSERT INTO "nonwear" VALUES(2,'zero_150','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717992000]]');
INSERT INTO "nonwear" VALUES(2,'zero_180','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717992000]]');
INSERT INTO "nonwear" VALUES(2,'zero_60','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717992000]]');
INSERT INTO "nonwear" VALUES(2,'zero_90','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717992000]]');
INSERT INTO "nonwear" VALUES(3,'choi','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717668000],[1717725600,1717754400],[1717812000,1717840800],[1717898400,1717927200],[1717984800,1718013600],[1718071200,1718100000],[1718157600,1718164800]]');
INSERT INTO "nonwear" VALUES(3,'troiano','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717668000],[1717725600,1717754400],[1717812000,1717840800],[1717898400,1717927200],[1717984800,1718013600],[1718071200,1718100000],[1718157600,1718164800]]');
INSERT INTO "nonwear" VALUES(3,'zero_120','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717668000],[1717725600,1717754400],[1717812000,1717840800],[1717898400,1717927200],[1717984800,1718013600],[1718071200,1718100000]]');
INSERT INTO "nonwear" VALUES(3,'zero_150','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717668000],[1717725600,1717754400],[1717812000,1717840800],[1717898400,1717927200],[1717984800,1718013600],[1718071200,1718100000]]');
INSERT INTO "nonwear" VALUES(3,'zero_180','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717668000],[1717725600,1717754400],[1717812000,1717840800],[1717898400,1717927200],[1717984800,1718013600],[1718071200,1718100000]]');
INSERT INTO "nonwear" VALUES(3,'zero_60','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717668000],[1717725600,1717754400],[1717812000,1717840800],[1717898400,1717927200],[1717984800,1718013600],[1718071200,1718100000],[1718157600,1718164800]]');
INSERT INTO "nonwear" VALUES(3,'zero_90','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717668000],[1717725600,1717754400],[1717812000,1717840800],[1717898400,1717927200],[1717984800,1718013600],[1718071200,1718100000],[1718157600,1718164800]]');
INSERT INTO "nonwear" VALUES(4,'choi','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717668000],[1717725600,1717754400],[1717812000,1717840800],[1717898400,1717927200],[1717984800,1717992000]]');
INSERT INTO "nonwear" VALUES(4,'troiano','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717668000],[1717725600,1717754400],[1717812000,1717840800],[1717898400,1717927200],[1717984800,1717992000]]');
INSERT INTO "nonwear" VALUES(4,'zero_120','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717668000],[1717725600,1717754400],[1717812000,1717840800],[1717898400,1717927200]]');
INSERT INTO "nonwear" VALUES(4,'zero_150','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717668000],[1717725600,1717754400],[1717812000,1717840800],[1717898400,1717927200]]');
INSERT INTO "nonwear" VALUES(4,'zero_180','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717668000],[1717725600,1717754400],[1717812000,1717840800],[1717898400,1717927200]]');
INSERT INTO "nonwear" VALUES(4,'zero_60','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717668000],[1717725600,1717754400],[1717812000,1717840800],[1717898400,1717927200],[1717984800,1717992000]]');
INSERT INTO "nonwear" VALUES(4,'zero_90','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717668000],[1717725600,1717754400],[1717812000,1717840800],[1717898400,1717927200],[1717984800,1717992000]]');
INSERT INTO "nonwear" VALUES(5,'choi','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717668000],[1717725600,1717754400],[1717812000,1717992000]]');
INSERT INTO "nonwear" VALUES(5,'troiano','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717668000],[1717725600,1717754400],[1717812000,1717992000]]');
INSERT INTO "nonwear" VALUES(5,'zero_120','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717668000],[1717725600,1717754400],[1717812000,1717992000]]');
INSERT INTO "nonwear" VALUES(5,'zero_150','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717668000],[1717725600,1717754400],[1717812000,1717992000]]');
INSERT INTO "nonwear" VALUES(5,'zero_180','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717668000],[1717725600,1717754400],[1717812000,1717992000]]');
INSERT INTO "nonwear" VALUES(5,'zero_60','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717668000],[1717725600,1717754400],[1717812000,1717992000]]');
INSERT INTO "nonwear" VALUES(5,'zero_90','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717668000],[1717725600,1717754400],[1717812000,1717992000]]');
INSERT INTO "nonwear" VALUES(6,'choi','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717668000],[1717725600,1717754400],[1717812000,1717840800],[1717898400,1717927200],[1717984800,1717992000]]');
INSERT INTO "nonwear" VALUES(6,'troiano','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717668000],[1717725600,1717754400],[1717812000,1717840800],[1717898400,1717927200],[1717984800,1717992000]]');
INSERT INTO "nonwear" VALUES(6,'zero_120','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717668000],[1717725600,1717754400],[1717812000,1717840800],[1717898400,1717927200]]');
INSERT INTO "nonwear" VALUES(6,'zero_150','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717668000],[1717725600,1717754400],[1717812000,1717840800],[1717898400,1717927200]]');
INSERT INTO "nonwear" VALUES(6,'zero_180','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717668000],[1717725600,1717754400],[1717812000,1717840800],[1717898400,1717927200]]');
INSERT INTO "nonwear" VALUES(6,'zero_60','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717668000],[1717725600,1717754400],[1717812000,1717840800],[1717898400,1717927200],[1717984800,1717992000]]');
INSERT INTO "nonwear" VALUES(6,'zero_90','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717668000],[1717725600,1717754400],[1717812000,1717840800],[1717898400,1717927200],[1717984800,1717992000]]');
INSERT INTO "nonwear" VALUES(7,'choi','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717668000],[1717725600,1717754400],[1717812000,1717840800],[1717898400,1717927200],[1717984800,1717992000]]');
INSERT INTO "nonwear" VALUES(7,'troiano','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717668000],[1717725600,1717754400],[1717812000,1717840800],[1717898400,1717927200],[1717984800,1717992000]]');
INSERT INTO "nonwear" VALUES(7,'zero_120','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717668000],[1717725600,1717754400],[1717812000,1717840800],[1717898400,1717927200]]');
INSERT INTO "nonwear" VALUES(7,'zero_150','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717668000],[1717725600,1717754400],[1717812000,1717840800],[1717898400,1717927200]]');
INSERT INTO "nonwear" VALUES(7,'zero_180','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717668000],[1717725600,1717754400],[1717812000,1717840800],[1717898400,1717927200]]');
INSERT INTO "nonwear" VALUES(7,'zero_60','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717668000],[1717725600,1717754400],[1717812000,1717840800],[1717898400,1717927200],[1717984800,1717992000]]');
INSERT INTO "nonwear" VALUES(7,'zero_90','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717668000],[1717725600,1717754400],[1717812000,1717840800],[1717898400,1717927200],[1717984800,1717992000]]');
INSERT INTO "nonwear" VALUES(8,'choi','[[1717387200,1717992000]]');
INSERT INTO "nonwear" VALUES(8,'troiano','[[1717387200,1717992000]]');
INSERT INTO "nonwear" VALUES(8,'zero_120','[[1717387200,1717992000]]');
INSERT INTO "nonwear" VALUES(8,'zero_150','[[1717387200,1717992000]]');
INSERT INTO "nonwear" VALUES(8,'zero_180','[[1717387200,1717992000]]');
INSERT INTO "nonwear" VALUES(8,'zero_60','[[1717387200,1717992000]]');
INSERT INTO "nonwear" VALUES(8,'zero_90','[[1717387200,1717992000]]');
INSERT INTO "nonwear" VALUES(9,'choi','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717668000],[1717725600,1717754400],[1717812000,1717840800],[1717898400,1717927200],[1717984800,1717992000]]');
INSERT INTO "nonwear" VALUES(9,'troiano','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717668000],[1717725600,1717754400],[1717812000,1717840800],[1717898400,1717927200],[1717984800,1717992000]]');
INSERT INTO "nonwear" VALUES(9,'zero_120','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717668000],[1717725600,1717754400],[1717812000,1717840800],[1717898400,1717927200]]');
INSERT INTO "nonwear" VALUES(9,'zero_150','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717668000],[1717725600,1717754400],[1717812000,1717840800],[1717898400,1717927200]]');
INSERT INTO "nonwear" VALUES(9,'zero_180','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717668000],[1717725600,1717754400],[1717812000,1717840800],[1717898400,1717927200]]');
INSERT INTO "nonwear" VALUES(9,'zero_60','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717668000],[1717725600,1717754400],[1717812000,1717840800],[1717898400,1717927200],[1717984800,1717992000]]');
INSERT INTO "nonwear" VALUES(9,'zero_90','[[1717387200,1717408800],[1717466400,1717495200],[1717552800,1717581600],[1717639200,1717668000],[1717725600,1717754400],[1717812000,1717840800],[1717898400,1717927200],[1717984800,1717992000]]');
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
INSERT INTO "outbox" VALUES(5,'hook',1.79775216004734373093e+09,1.79775216004734373093e+09,0,'',NULL);
INSERT INTO "outbox" VALUES(11,'hook',1.79775216024290132523e+09,1.79775216024290132523e+09,0,'',1.79775216024290132523e+09);
INSERT INTO "outbox" VALUES(12,'hook',1.79775216026011586188e+09,1.79775216026011586188e+09,0,'',NULL);
INSERT INTO "outbox" VALUES(13,'hook',1.79775216032300615308e+09,1.79775216032300615308e+09,0,'',1.79775216032300615308e+09);
INSERT INTO "outbox" VALUES(14,'hook',1.79775216039902257917e+09,1.79775216039902257917e+09,0,'',NULL);
INSERT INTO "outbox" VALUES(15,'hook',1.79775216045410609244e+09,1.79775216045410609244e+09,0,'',NULL);
INSERT INTO "outbox" VALUES(16,'hook',1.79775216049731588366e+09,1.79775216049731588366e+09,0,'',NULL);
INSERT INTO "outbox" VALUES(17,'hook',1.79775216049843645097e+09,1.79775216049843645097e+09,0,'',NULL);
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
    reason text not null,
    primary key (key, visit)
) without rowid;
INSERT INTO "participants" VALUES('0042','1','0042','South','valid','',1,1,'MOS2E00000006','2024-06-01','2024-06-29','2024-06-09',7,NULL,NULL,46.0,'female',NULL,'7 valid days from 2024-06-03 to 2024-06-09.');
INSERT INTO "participants" VALUES('accepted','1','ACCEPTED','North','valid','',2,2,'MOS2E00000001','2024-06-01','2024-06-29','2024-06-09',3,NULL,NULL,41.0,'female',NULL,'Accepted by coordinator: looked at it');
INSERT INTO "participants" VALUES('diary','1','DIARY','North','valid','',3,3,'MOS2E00000005','2024-06-01','2024-06-29','2024-06-11',7,NULL,NULL,45.0,'female',NULL,'7 valid days from 2024-06-05 to 2024-06-11.');
INSERT INTO "participants" VALUES('excluded','1','EXCLUDED','South','excluded','reviewer',4,4,'MOS2E00000004','2024-06-01','2024-06-29','2024-06-09',7,NULL,NULL,44.0,'female',NULL,'Excluded by coordinator: looked at it');
INSERT INTO "participants" VALUES('few','1','FEW','North','needs_review','too_few_days',5,5,'MOS2E00000009','2024-06-01','2024-06-29','2024-06-09',2,NULL,NULL,49.0,'female',NULL,'2 valid days of 10 hours or more; the protocol needs 4. The automatic wear window leaves out 2 days with enough hours of wear. With 4 valid days or fewer, a person checks the wear window.');
INSERT INTO "participants" VALUES('gone','1','GONE','South','excluded','roster',NULL,NULL,'',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'Excluded in the roster: withdrew.');
INSERT INTO "participants" VALUES('late','1','LATE','North','overdue','overdue',NULL,NULL,'MOS2E00000050','2024-06-01','2024-06-29',NULL,NULL,NULL,NULL,NULL,'',NULL,'No file has arrived; the device was due back on 2024-06-29.');
INSERT INTO "participants" VALUES('rewear','1','REWEAR','North','needs_rewear','reviewer',6,6,'MOS2E00000003','2024-06-01','2024-06-29','2024-06-09',7,NULL,NULL,43.0,'female',NULL,'Re-wear asked for by coordinator: looked at it');
INSERT INTO "participants" VALUES('soon','1','SOON','North','expected','awaited',NULL,NULL,'','2024-06-01','2099-01-01',NULL,NULL,NULL,NULL,NULL,'',NULL,'No file yet; due back on 2099-01-01.');
INSERT INTO "participants" VALUES('swapped','1','SWAPPED','North','valid','',7,7,'MOS2E00000007','2024-06-01','2024-06-29','2024-06-09',7,NULL,NULL,47.0,'female',NULL,'Accepted by coordinator: looked at it');
INSERT INTO "participants" VALUES('unworn','1','UNWORN','South','needs_rewear','never_worn',8,8,'MOS2E00000008','2024-06-01','2024-06-29','2024-06-09',0,NULL,NULL,48.0,'female',NULL,'The device was not worn: it moved for 0.0 hours in 7 days.');
INSERT INTO "participants" VALUES('window','1','WINDOW','South','valid','',9,9,'MOS2E00000002','2024-06-01','2024-06-29','2024-06-09',5,NULL,NULL,42.0,'female',NULL,'5 valid days from 2024-06-04 to 2024-06-08.');
CREATE TABLE periods (
    id integer primary key references recordings on delete cascade,
    key text not null,
    protocol_digest text not null,
    version text not null,
    summary text not null
);
INSERT INTO "periods" VALUES(1,'0042','a3601e7b67a6','0.1.0','{"recordings":[1],"parts_s":[[1717387200,1717992000]],"method":"choi","window":{"start":"2024-06-03","end":"2024-06-09","wear_hours":112.0,"valid_days":7},"window_source":"algorithm","candidates":{"algorithm":{"start":"2024-06-03","end":"2024-06-09","wear_hours":112.0,"valid_days":7},"log":{"start":"2024-06-03","end":"2024-06-04","wear_hours":32.0,"valid_days":2}},"override":null,"valid_weekdays":5,"valid_weekend_days":2,"cycle_share":0.6666666666666666,"valid_s":[[1717408800,1717466400],[1717495200,1717552800],[1717581600,1717639200],[1717668000,1717725600],[1717754400,1717812000],[1717840800,1717898400],[1717927200,1717984800]],"diary_disagreement_share":1.0,"long_axis":null}');
INSERT INTO "periods" VALUES(2,'accepted','a3601e7b67a6','0.1.0','{"recordings":[2],"parts_s":[[1717387200,1717992000]],"method":"choi","window":{"start":"2024-06-03","end":"2024-06-05","wear_hours":48.0,"valid_days":3},"window_source":"algorithm","candidates":{"algorithm":{"start":"2024-06-03","end":"2024-06-05","wear_hours":48.0,"valid_days":3}},"override":null,"valid_weekdays":3,"valid_weekend_days":0,"cycle_share":0.6666666666666666,"valid_s":[[1717408800,1717466400],[1717495200,1717552800],[1717581600,1717639200]],"diary_disagreement_share":null,"long_axis":null}');
INSERT INTO "periods" VALUES(3,'diary','a3601e7b67a6','0.1.0','{"recordings":[3],"parts_s":[[1717387200,1718164800]],"method":"choi","window":{"start":"2024-06-05","end":"2024-06-11","wear_hours":112.0,"valid_days":7},"window_source":"log","candidates":{"algorithm":{"start":"2024-06-03","end":"2024-06-09","wear_hours":112.0,"valid_days":7},"log":{"start":"2024-06-05","end":"2024-06-11","wear_hours":112.0,"valid_days":7}},"override":null,"valid_weekdays":5,"valid_weekend_days":2,"cycle_share":0.6666666666666666,"valid_s":[[1717581600,1717639200],[1717668000,1717725600],[1717754400,1717812000],[1717840800,1717898400],[1717927200,1717984800],[1718013600,1718071200],[1718100000,1718157600]],"diary_disagreement_share":0.34523809523809523,"long_axis":null}');
INSERT INTO "periods" VALUES(4,'excluded','a3601e7b67a6','0.1.0','{"recordings":[4],"parts_s":[[1717387200,1717992000]],"method":"choi","window":{"start":"2024-06-03","end":"2024-06-09","wear_hours":112.0,"valid_days":7},"window_source":"algorithm","candidates":{"algorithm":{"start":"2024-06-03","end":"2024-06-09","wear_hours":112.0,"valid_days":7}},"override":null,"valid_weekdays":5,"valid_weekend_days":2,"cycle_share":0.6666666666666666,"valid_s":[[1717408800,1717466400],[1717495200,1717552800],[1717581600,1717639200],[1717668000,1717725600],[1717754400,1717812000],[1717840800,1717898400],[1717927200,1717984800]],"diary_disagreement_share":null,"long_axis":null}');
INSERT INTO "periods" VALUES(5,'few','a3601e7b67a6','0.1.0','{"recordings":[5],"parts_s":[[1717387200,1717992000]],"method":"choi","window":{"start":"2024-06-03","end":"2024-06-04","wear_hours":32.0,"valid_days":2},"window_source":"algorithm","candidates":{"algorithm":{"start":"2024-06-03","end":"2024-06-04","wear_hours":32.0,"valid_days":2}},"override":null,"valid_weekdays":2,"valid_weekend_days":0,"cycle_share":0.6666666666666666,"valid_s":[[1717408800,1717466400],[1717495200,1717552800]],"diary_disagreement_share":null,"long_axis":null}');
INSERT INTO "periods" VALUES(6,'rewear','a3601e7b67a6','0.1.0','{"recordings":[6],"parts_s":[[1717387200,1717992000]],"method":"choi","window":{"start":"2024-06-03","end":"2024-06-09","wear_hours":112.0,"valid_days":7},"window_source":"algorithm","candidates":{"algorithm":{"start":"2024-06-03","end":"2024-06-09","wear_hours":112.0,"valid_days":7}},"override":null,"valid_weekdays":5,"valid_weekend_days":2,"cycle_share":0.6666666666666666,"valid_s":[[1717408800,1717466400],[1717495200,1717552800],[1717581600,1717639200],[1717668000,1717725600],[1717754400,1717812000],[1717840800,1717898400],[1717927200,1717984800]],"diary_disagreement_share":null,"long_axis":null}');
INSERT INTO "periods" VALUES(7,'swapped','a3601e7b67a6','0.1.0','{"recordings":[7],"parts_s":[[1717387200,1717992000]],"method":"choi","window":{"start":"2024-06-03","end":"2024-06-09","wear_hours":112.0,"valid_days":7},"window_source":"algorithm","candidates":{"algorithm":{"start":"2024-06-03","end":"2024-06-09","wear_hours":112.0,"valid_days":7}},"override":null,"valid_weekdays":5,"valid_weekend_days":2,"cycle_share":0.6666666666666666,"valid_s":[[1717408800,1717466400],[1717495200,1717552800],[1717581600,1717639200],[1717668000,1717725600],[1717754400,1717812000],[1717840800,1717898400],[1717927200,1717984800]],"diary_disagreement_share":null,"long_axis":null}');
INSERT INTO "periods" VALUES(8,'unworn','a3601e7b67a6','0.1.0','{"recordings":[8],"parts_s":[[1717387200,1717992000]],"method":"choi","window":null,"window_source":"","candidates":{},"override":null,"valid_weekdays":0,"valid_weekend_days":0,"cycle_share":0.0,"valid_s":[],"diary_disagreement_share":null,"long_axis":null}');
INSERT INTO "periods" VALUES(9,'window','a3601e7b67a6','0.1.0','{"recordings":[9],"parts_s":[[1717387200,1717992000]],"method":"choi","window":{"start":"2024-06-04","end":"2024-06-08","wear_hours":80.0,"valid_days":5},"window_source":"reviewer","candidates":{"algorithm":{"start":"2024-06-03","end":"2024-06-09","wear_hours":112.0,"valid_days":7},"reviewer":{"start":"2024-06-04","end":"2024-06-08","wear_hours":80.0,"valid_days":5}},"override":{"start":"2024-06-04","end":"2024-06-08","who":"coordinator","why":"ill afterwards","at_s":1797752160.536723},"valid_weekdays":4,"valid_weekend_days":1,"cycle_share":0.6666666666666666,"valid_s":[[1717495200,1717552800],[1717581600,1717639200],[1717668000,1717725600],[1717754400,1717812000],[1717840800,1717898400]],"diary_disagreement_share":null,"long_axis":null}');
CREATE TABLE protocols (digest text primary key, protocol text not null, variables text not null);
INSERT INTO "protocols" VALUES('a3601e7b67a6','{"preset":"mailed","timezone":"America/New_York","setup":{"sample_rate_hz":0,"idle_sleep":"either","body_site":"any","count_filter":"normal","longest_epoch_seconds":60,"charged_volts":4.0,"start_within_days":21,"bad_firmware":[]},"calibration":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"nonwear":{"method":"sd_range","count_file_method":"choi","form":"centred","sd_mg":13.0,"range_mg":150.0,"remove_implausible_wear":true,"choi_signal":"vm","choi_minutes":90,"choi_window_minutes":30,"choi_spike_minutes":2,"troiano_minutes":60,"troiano_spike_minutes":2,"troiano_spike_counts":100},"window":{"rule":"opach","days":7,"epoch_seconds":15,"active_share":0.1,"leading_zero_hours":8.0,"review_at_days":4},"validity":{"day_hours":10.0,"days":4,"weekdays":0,"weekend_days":0,"complete_cycle":false,"calibration_error_g":0.02,"clipped_share":0.8,"gap_minutes":5.0,"diary_disagreement_share":0.25},"activity":{"enmo_mvpa_mg":70,"mad_mvpa_mg":90,"thresholds_mg":[70,90],"bout_minutes":[1,5,10],"bout_share":0.8},"visits":{"return_days":28,"join_gap_hours":24.0,"new_visit_days":90},"severity":{}}','["enmo_mg", "enmo_mvpa_min", "enmo_0_6h_mg", "enmo_6_12h_mg", "enmo_12_18h_mg", "enmo_18_24h_mg", "enmo_l5_mg", "enmo_l5_start_hour", "enmo_m5_mg", "enmo_m5_start_hour", "enmo_l10_mg", "enmo_l10_start_hour", "enmo_m10_mg", "enmo_m10_start_hour", "enmo_p9583_mg", "enmo_p9792_mg", "enmo_gradient", "enmo_gradient_intercept", "enmo_gradient_r2", "enmo_bin_0_10mg_min", "enmo_bin_10_20mg_min", "enmo_bin_20_30mg_min", "enmo_bin_30_40mg_min", "enmo_bin_40_50mg_min", "enmo_bin_50_60mg_min", "enmo_bin_60_70mg_min", "enmo_bin_70_80mg_min", "enmo_bin_80_90mg_min", "enmo_bin_90_100mg_min", "enmo_bin_100_110mg_min", "enmo_bin_110_120mg_min", "enmo_bin_120_130mg_min", "enmo_bin_130_140mg_min", "enmo_bin_140_150mg_min", "enmo_bin_150_160mg_min", "enmo_bin_160_170mg_min", "enmo_bin_170_180mg_min", "enmo_bin_180_190mg_min", "enmo_bin_190_200mg_min", "enmo_bin_200_210mg_min", "enmo_bin_210_220mg_min", "enmo_bin_220_230mg_min", "enmo_bin_230_240mg_min", "enmo_bin_240_250mg_min", "enmo_bin_250_260mg_min", "enmo_bin_260_270mg_min", "enmo_bin_270_280mg_min", "enmo_bin_280_290mg_min", "enmo_bin_290_300mg_min", "enmo_bin_300_310mg_min", "enmo_bin_310_320mg_min", "enmo_bin_320_330mg_min", "enmo_bin_330_340mg_min", "enmo_bin_340_350mg_min", "enmo_bin_350_360mg_min", "enmo_bin_360_upmg_min", "enmo_70mg_epoch5s_min", "enmo_90mg_epoch5s_min", "enmo_70mg_epoch1m_min", "enmo_90mg_epoch1m_min", "enmo_70mg_epoch5m_min", "enmo_90mg_epoch5m_min", "enmo_70mg_bout1m_min", "enmo_90mg_bout1m_min", "enmo_70mg_bout5m_min", "enmo_90mg_bout5m_min", "enmo_70mg_bout10m_min", "enmo_90mg_bout10m_min", "mad_mg", "mad_mvpa_min", "mad_0_6h_mg", "mad_6_12h_mg", "mad_12_18h_mg", "mad_18_24h_mg", "mad_l5_mg", "mad_l5_start_hour", "mad_m5_mg", "mad_m5_start_hour", "mad_l10_mg", "mad_l10_start_hour", "mad_m10_mg", "mad_m10_start_hour", "mad_p9583_mg", "mad_p9792_mg", "mad_gradient", "mad_gradient_intercept", "mad_gradient_r2", "mad_bin_0_10mg_min", "mad_bin_10_20mg_min", "mad_bin_20_30mg_min", "mad_bin_30_40mg_min", "mad_bin_40_50mg_min", "mad_bin_50_60mg_min", "mad_bin_60_70mg_min", "mad_bin_70_80mg_min", "mad_bin_80_90mg_min", "mad_bin_90_100mg_min", "mad_bin_100_110mg_min", "mad_bin_110_120mg_min", "mad_bin_120_130mg_min", "mad_bin_130_140mg_min", "mad_bin_140_150mg_min", "mad_bin_150_160mg_min", "mad_bin_160_170mg_min", "mad_bin_170_180mg_min", "mad_bin_180_190mg_min", "mad_bin_190_200mg_min", "mad_bin_200_210mg_min", "mad_bin_210_220mg_min", "mad_bin_220_230mg_min", "mad_bin_230_240mg_min", "mad_bin_240_250mg_min", "mad_bin_250_260mg_min", "mad_bin_260_270mg_min", "mad_bin_270_280mg_min", "mad_bin_280_290mg_min", "mad_bin_290_300mg_min", "mad_bin_300_310mg_min", "mad_bin_310_320mg_min", "mad_bin_320_330mg_min", "mad_bin_330_340mg_min", "mad_bin_340_350mg_min", "mad_bin_350_360mg_min", "mad_bin_360_upmg_min", "mad_70mg_epoch5s_min", "mad_90mg_epoch5s_min", "mad_70mg_epoch1m_min", "mad_90mg_epoch1m_min", "mad_70mg_epoch5m_min", "mad_90mg_epoch5m_min", "mad_70mg_bout1m_min", "mad_90mg_bout1m_min", "mad_70mg_bout5m_min", "mad_90mg_bout5m_min", "mad_70mg_bout10m_min", "mad_90mg_bout10m_min"]');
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
);
INSERT INTO "recordings" VALUES(1,'0042.csv',1,87757,1797752160149481801,'done',1.79775216020127701762e+09,0.0,0,'','',0,'ee59266df86453350f906c0829a211a33eb56cadc53afd516e9382155cdcc440','','ee/ee59266df86453350f906c0829a211a3-counts',NULL,'',NULL,'MOS2E00000006','',1717372800,1717977540,'{"participant":"0042","source":"file_name"}','0042','0042','1','South','America/New_York',-14400,'valid','7 valid days from 2024-06-03 to 2024-06-09.',1);
INSERT INTO "recordings" VALUES(2,'ACCEPTED.csv',1,72397,1797752160063898691,'done',1.79775216020127701762e+09,0.0,0,'','',0,'eac5e54b5d7394beab90b125b5b5b153cce596927223cdf2316054583e92e498','','ea/eac5e54b5d7394beab90b125b5b5b153-counts',NULL,'',NULL,'MOS2E00000001','',1717372800,1717977540,'{"participant":"ACCEPTED","source":"file_name"}','accepted','ACCEPTED','1','North','America/New_York',-14400,'invalid','3 valid days of 10 hours or more; the protocol needs 4.',2);
INSERT INTO "recordings" VALUES(3,'DIARY.csv',1,112717,1797752160133271855,'done',1.79775216020127701762e+09,0.0,0,'','',0,'9440d5d9951faa85ed6e6dce3e872553a08e2ced6a6147d18788c59e4ea078d7','','94/9440d5d9951faa85ed6e6dce3e872553-counts',NULL,'',NULL,'MOS2E00000005','',1717372800,1718150340,'{"participant":"DIARY","source":"file_name"}','diary','DIARY','1','North','America/New_York',-14400,'valid','7 valid days from 2024-06-05 to 2024-06-11.',3);
INSERT INTO "recordings" VALUES(4,'EXCLUDED.csv',1,87757,1797752160113649751,'done',1.79775216020127701762e+09,0.0,0,'','',0,'e1a8cfe858f39cbc30c2e90fb3756abd9b7d8809caed5afb64c89f4befdecf7e','','e1/e1a8cfe858f39cbc30c2e90fb3756abd-counts',NULL,'',NULL,'MOS2E00000004','',1717372800,1717977540,'{"participant":"EXCLUDED","source":"file_name"}','excluded','EXCLUDED','1','South','America/New_York',-14400,'valid','7 valid days from 2024-06-03 to 2024-06-09.',4);
INSERT INTO "recordings" VALUES(5,'FEW.csv',1,76237,1797752160200364834,'done',1.79775216020127701762e+09,0.0,0,'','',0,'6a221e51eca56fdb83622c7fe83fdee34e8ce58982c3f2fad9663cecbf658353','','6a/6a221e51eca56fdb83622c7fe83fdee3-counts',NULL,'',NULL,'MOS2E00000009','',1717372800,1717977540,'{"participant":"FEW","source":"file_name"}','few','FEW','1','North','America/New_York',-14400,'invalid','2 valid days of 10 hours or more; the protocol needs 4. The automatic wear window leaves out 2 days with enough hours of wear.',5);
INSERT INTO "recordings" VALUES(6,'REWEAR.csv',1,87757,1797752160096496436,'done',1.79775216020127701762e+09,0.0,0,'','',0,'5599ea50e9468f57e1c9de49f34ed7932a19fe9083b9d1d7d7512a6967c6fc15','','55/5599ea50e9468f57e1c9de49f34ed793-counts',NULL,'',NULL,'MOS2E00000003','',1717372800,1717977540,'{"participant":"REWEAR","source":"file_name"}','rewear','REWEAR','1','North','America/New_York',-14400,'valid','7 valid days from 2024-06-03 to 2024-06-09.',6);
INSERT INTO "recordings" VALUES(7,'SWAPPED.csv',1,87757,1797752160168010515,'done',1.79775216020127701762e+09,0.0,0,'','',0,'39abc361cef4c4a44958df5a95abde504e59c58ea29e67bd2457330518752422','','39/39abc361cef4c4a44958df5a95abde50-counts',NULL,'',NULL,'MOS2E00000007','',1717372800,1717977540,'{"participant":"SWAPPED","source":"file_name"}','swapped','SWAPPED','1','North','America/New_York',-14400,'valid','7 valid days from 2024-06-03 to 2024-06-09.',7);
INSERT INTO "recordings" VALUES(8,'UNWORN.csv',1,60877,1797752160182689209,'done',1.79775216020127701762e+09,0.0,0,'','',0,'046c7c28258046cf1045366a27de6214aa0fcb75ef134f31d17facb18758ade0','','04/046c7c28258046cf1045366a27de6214-counts',NULL,'',NULL,'MOS2E00000008','',1717372800,1717977540,'{"participant":"UNWORN","source":"file_name"}','unworn','UNWORN','1','South','America/New_York',-14400,'invalid','The device was not worn: it moved for 0.0 hours in 7 days.',8);
INSERT INTO "recordings" VALUES(9,'WINDOW.csv',1,87757,1797752160079195836,'done',1.79775216020127701762e+09,0.0,0,'','',0,'4da38926c94e2f8243fa9dd18a8d7ec40cf4b4cd683c455f85d70b36b06bc9c6','','4d/4da38926c94e2f8243fa9dd18a8d7ec4-counts',NULL,'','{"start":"2024-06-04","end":"2024-06-08","who":"coordinator","why":"ill afterwards","at_s":1797752160.536723}','MOS2E00000002','',1717372800,1717977540,'{"participant":"WINDOW","source":"file_name"}','window','WINDOW','1','South','America/New_York',-14400,'valid','5 valid days from 2024-06-04 to 2024-06-08.',9);
INSERT INTO "recordings" VALUES(10,'notes.txt',1,15,1797752160200904596,'done',1.79775216020127701762e+09,1.79775216020127701762e+09,0,'','it is a text file, not an ActiGraph recording',0,NULL,NULL,NULL,NULL,'',NULL,'','',NULL,NULL,'{}',' 10','','','','America/New_York',NULL,'failed','notes.txt cannot be read: it is a text file, not an ActiGraph recording.',NULL);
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
);
INSERT INTO "roster" VALUES(1,'accepted','accepted','ACCEPTED','1','North','','MOS2E00000001','2024-06-01',NULL,41.0,'female',NULL,'');
INSERT INTO "roster" VALUES(2,'window','window','WINDOW','1','South','','MOS2E00000002','2024-06-01',NULL,42.0,'female',NULL,'');
INSERT INTO "roster" VALUES(3,'rewear','rewear','REWEAR','1','North','','MOS2E00000003','2024-06-01',NULL,43.0,'female',NULL,'');
INSERT INTO "roster" VALUES(4,'excluded','excluded','EXCLUDED','1','South','','MOS2E00000004','2024-06-01',NULL,44.0,'female',NULL,'');
INSERT INTO "roster" VALUES(5,'diary','diary','DIARY','1','North','','MOS2E00000005','2024-06-01',NULL,45.0,'female',NULL,'');
INSERT INTO "roster" VALUES(6,'0042','42','0042','1','South','','MOS2E00000006','2024-06-01',NULL,46.0,'female',NULL,'');
INSERT INTO "roster" VALUES(7,'swapped','swapped','SWAPPED','1','North','','MOS2E00000077','2024-06-01',NULL,47.0,'female',NULL,'');
INSERT INTO "roster" VALUES(8,'unworn','unworn','UNWORN','1','South','','MOS2E00000008','2024-06-01',NULL,48.0,'female',NULL,'');
INSERT INTO "roster" VALUES(9,'few','few','FEW','1','North','','MOS2E00000009','2024-06-01',NULL,49.0,'female',NULL,'');
INSERT INTO "roster" VALUES(10,'late','late','LATE','1','North','','MOS2E00000050','2024-06-01',NULL,NULL,'',NULL,'');
INSERT INTO "roster" VALUES(11,'soon','soon','SOON','1','North','','','2024-06-01','2099-01-01',NULL,'',NULL,'');
INSERT INTO "roster" VALUES(12,'gone','gone','GONE','1','South','','',NULL,NULL,NULL,'',NULL,'withdrew');
CREATE TABLE stale (ticket integer primary key autoincrement, key text not null unique);
CREATE TABLE tallies (
    period integer primary key references periods on delete cascade,
    periods_per_day real not null,
    minutes_per_day real not null,
    blob blob not null
);
INSERT INTO "tallies" VALUES(1,0.0,0.0,X'000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000008070000000000000010000000000000001000000000000000000000000000000000000008070000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000008070000000000000010000000000000001000000000000000000000000000000000000008070000000000000000000000000000000000000010000008070000000000000010000000000000001000000000000000000000000000000000000008070000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000008070000000000000010000000000000001000000000000000000000000000000000000008070000000000000000000000000000000000000010000008070000000000000010000000000000001000000000000000000000000000000000000008070000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000008070000000000000010000000000000001000000000000000000000000000000000000008070000000000000000000000000000000000000010000008070000000000000010000000000000001000000000000000000000000000000000000008070000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000008070000000000000010000000000000001000000000000000000000000000000000000008070000000000000000000000000000000000000010000008070000000000000010000000000000001000000000000000000000000000000000000008070000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000008070000000000000010000000000000001000000000000000000000000000000000000008070000000000000000000000000000000000000010000008070000000000000010000000000000001000000000000000000000000000000000000008070000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000008070000000000000010000000000000001000000000000000000000000000000000000008070000000000000000000000000000000000000010000008070000000000000010000000000000001000000000000000000000000000000000000008070000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000008070000000000000010000000000000001000000000000000000000000000000000000008070000000000000000000000000000000000000');
INSERT INTO "tallies" VALUES(3,1.42857142857142849212e-01,1.714285714285714235e+01,X'00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000001000000803A090001000000080000000000000008000000010000000000000000000000201C0000801303000000000001000000201C00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000001000000803A090001000000080000000000000008000000010000000000000000000000201C0000801303000000000001000000201C00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000001000000803A090001000000080000000000000008000000010000000000000000000000201C0000801303000000000001000000201C00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000001000000803A090001000000080000000000000008000000010000000000000000000000201C0000801303000000000001000000201C00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000001000000803A0900000000000700000000000000070000000000000000000000000000000000000060F702000000000001000000201C00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000001000000803A0900000000000700000000000000070000000000000000000000000000000000000060F702000000000001000000201C00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000001000000803A0900000000000700000000000000070000000000000000000000000000000000000060F702000000000001000000201C000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000');
CREATE TABLE tally_totals (id integer primary key check (id = 1), blob blob not null);
INSERT INTO "tally_totals" VALUES(1,X'000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000020000000000000000AB0900000000000100000000000000090000000000000000000000000000000900000000000000010000000000000000000000000000000000000000000000201C000000000000008403000000000000000000000000000100000000000000201C0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000000000000080700000000000000000000000000000010000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000000000000000000080700000000000000000000000000000000000000000000000000000000000000000000000000000020000000000000000AB0900000000000100000000000000090000000000000000000000000000000900000000000000010000000000000000000000000000000000000000000000201C000000000000008403000000000000000000000000000100000000000000201C0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000000000000080700000000000000000000000000000010000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000000000000000000080700000000000000000000000000000000000000000000000000000000000000000000000000000020000000000000000AB0900000000000100000000000000090000000000000000000000000000000900000000000000010000000000000000000000000000000000000000000000201C000000000000008403000000000000000000000000000100000000000000201C0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000000000000080700000000000000000000000000000010000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000000000000000000080700000000000000000000000000000000000000000000000000000000000000000000000000000020000000000000000AB0900000000000100000000000000090000000000000000000000000000000900000000000000010000000000000000000000000000000000000000000000201C000000000000008403000000000000000000000000000100000000000000201C0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000000000000080700000000000000000000000000000010000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000000000000000000080700000000000000000000000000000000000000000000000000000000000000000000000000000020000000000000000AB09000000000000000000000000000800000000000000000000000000000008000000000000000000000000000000000000000000000000000000000000000000000000000000E06703000000000000000000000000000100000000000000201C0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000000000000080700000000000000000000000000000010000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000000000000000000080700000000000000000000000000000000000000000000000000000000000000000000000000000020000000000000000AB09000000000000000000000000000800000000000000000000000000000008000000000000000000000000000000000000000000000000000000000000000000000000000000E06703000000000000000000000000000100000000000000201C0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000000000000080700000000000000000000000000000010000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000000000000000000080700000000000000000000000000000000000000000000000000000000000000000000000000000020000000000000000AB09000000000000000000000000000800000000000000000000000000000008000000000000000000000000000000000000000000000000000000000000000000000000000000E06703000000000000000000000000000100000000000000201C0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000000000000080700000000000000000000000000000010000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000000000000000000080700000000000000000000000000000000000000000000000000000000000000000000000000000');
CREATE TABLE variables (
    period integer not null references periods on delete cascade,
    part text not null,
    blob blob not null,
    primary key (period, part)
);
CREATE TABLE window_pairs (
    period integer not null references periods on delete cascade,
    pair text not null,
    agreement text not null,
    wear_difference_hours real not null,
    days_difference integer not null,
    primary key (period, pair)
) without rowid;
INSERT INTO "window_pairs" VALUES(1,'algorithm vs log','length_more',80.0,5);
INSERT INTO "window_pairs" VALUES(3,'algorithm vs log','shifted_more',0.0,0);
INSERT INTO "window_pairs" VALUES(9,'reviewer vs algorithm','length_more',-32.0,-2);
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
CREATE INDEX participants_overview on participants (site, status, cause, returned);
CREATE INDEX roster_key on roster (key);
CREATE INDEX roster_loose_key on roster (loose_key);
CREATE INDEX roster_serial on roster (serial);
CREATE INDEX audit_key on audit (key);
CREATE INDEX alerts_key on alerts (key);
CREATE INDEX alerts_state on alerts (state, site_alert, id);
CREATE INDEX alerts_site on alerts (site_alert, code, site, state);
CREATE INDEX outbox_route on outbox (route, sent_at);
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('stale',14);
INSERT INTO "sqlite_sequence" VALUES('alerts',17);
INSERT INTO "sqlite_sequence" VALUES('recordings',10);
COMMIT;
pragma user_version = 1;
