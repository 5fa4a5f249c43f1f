BEGIN TRANSACTION;
CREATE TABLE "_sqlite_migrations" (
   "id" INTEGER PRIMARY KEY,
   "migration_set" TEXT,
   "name" TEXT,
   "applied_at" TEXT
);
INSERT INTO "_sqlite_migrations" VALUES(1,'wearwatch','0001_first_format','2026-12-25 00:19:05.460473+00:00');
INSERT INTO "_sqlite_migrations" VALUES(2,'wearwatch','0002_histories','2026-12-25 00:19:05.478624+00:00');
INSERT INTO "_sqlite_migrations" VALUES(3,'wearwatch','0003_accounts','2026-12-25 00:19:05.482302+00:00');
INSERT INTO "_sqlite_migrations" VALUES(4,'wearwatch','0004_whole_day','2026-12-25 00:19:05.495568+00:00');
INSERT INTO "_sqlite_migrations" VALUES(5,'wearwatch','0005_temperature','2026-12-25 00:19:05.496958+00:00');
INSERT INTO "_sqlite_migrations" VALUES(6,'wearwatch','0006_kept_periods','2026-12-25 00:19:05.498687+00:00');
INSERT INTO "_sqlite_migrations" VALUES(7,'wearwatch','0007_changed_files','2026-12-25 00:19:05.501604+00:00');
INSERT INTO "_sqlite_migrations" VALUES(8,'wearwatch','0008_ledger','2026-12-25 00:19:05.537478+00:00');
CREATE TABLE accounts (
    key text primary key,
    name text not null,
    role text not null,
    -- A JSON list; empty for all sites.
    sites text not null,
    -- Empty for someone who only comes by way of a proxy's sign-on.
    password_hash text not null
);
INSERT INTO "accounts" VALUES('northerner','northerner','coordinator','["North"]','');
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
INSERT INTO "alerts" VALUES(1,'overdue|late|Baseline|2024-06-29','late','LATE',NULL,'MOS2E00005555','South','overdue','warning','No file has arrived; the device was due back on 2024-06-29.','Call the participant. If the device is back, it may never have started.',1.79815794556464862829e+09,'acknowledged',NULL,'coordinator',1.79815794752434968952e+09,'');
INSERT INTO "alerts" VALUES(2,'overdue|plain|Baseline|2024-06-29','plain','PLAIN',NULL,'MOS2E00001111','South','overdue','warning','No file has arrived; the device was due back on 2024-06-29.','Call the participant. If the device is back, it may never have started.',1.79815794556630539893e+09,'resolved',NULL,NULL,NULL,'');
INSERT INTO "alerts" VALUES(3,'overdue|plain|Follow-up|2025-06-29','plain','PLAIN',NULL,'MOS2E00003333','South','overdue','warning','No file has arrived; the device was due back on 2025-06-29.','Call the participant. If the device is back, it may never have started.',1.79815794556639480588e+09,'resolved',NULL,NULL,NULL,'');
INSERT INTO "alerts" VALUES(4,'overdue|reworn|Baseline|2024-07-29','reworn','REWORN',NULL,'MOS2E00004444','North','overdue','warning','No new file from MOS2E00004444 has arrived; the device was due back on 2024-07-29.','Call the participant. If the device is back, it may never have started.',1.7981579455676529408e+09,'resolved',NULL,NULL,NULL,'');
INSERT INTO "alerts" VALUES(5,'diary_disagrees|plain|MOS2E00001111|1717372800','plain','PLAIN',1,'MOS2E00001111','South','diary_disagrees','warning','The diary and the device disagree about wear for 100% of the diary''s time.','Compare the diary with the actogram, and correct its dates or set the window.',1.79815794570973706248e+09,'open',NULL,NULL,NULL,'');
INSERT INTO "alerts" VALUES(6,'overdue|accepted|Baseline|2024-06-29','accepted','ACCEPTED',NULL,'MOS2E00011110','North','overdue','warning','No file has arrived; the device was due back on 2024-06-29.','Call the participant. If the device is back, it may never have started.',1.79815794605360198023e+09,'resolved',NULL,NULL,NULL,'');
INSERT INTO "alerts" VALUES(7,'overdue|assigned|Baseline|2024-06-29','assigned','ASSIGNED',NULL,'MOS2E00015554','North','overdue','warning','No file has arrived; the device was due back on 2024-06-29.','Call the participant. If the device is back, it may never have started.',1.79815794605421829226e+09,'resolved',NULL,NULL,NULL,'');
INSERT INTO "alerts" VALUES(8,'overdue|excluded|Baseline|2024-06-29','excluded','EXCLUDED',NULL,'MOS2E00012221','South','overdue','warning','No file has arrived; the device was due back on 2024-06-29.','Call the participant. If the device is back, it may never have started.',1.79815794605482721325e+09,'resolved',NULL,NULL,NULL,'');
INSERT INTO "alerts" VALUES(9,'overdue|rejected|Baseline|2024-06-29','rejected','REJECTED',NULL,'MOS2E00013332','North','overdue','warning','No file has arrived; the device was due back on 2024-06-29.','Call the participant. If the device is back, it may never have started.',1.79815794605537819864e+09,'resolved',NULL,NULL,NULL,'');
INSERT INTO "alerts" VALUES(10,'overdue|twice|Baseline|2024-06-29','twice','TWICE',NULL,'MOS2E00016665','South','overdue','warning','No file has arrived; the device was due back on 2024-06-29.','Call the participant. If the device is back, it may never have started.',1.79815794605596137051e+09,'resolved',NULL,NULL,NULL,'');
INSERT INTO "alerts" VALUES(11,'overdue|window|Baseline|2024-06-29','window','WINDOW',NULL,'MOS2E00014443','South','overdue','warning','No file has arrived; the device was due back on 2024-06-29.','Call the participant. If the device is back, it may never have started.',1.79815794605656480795e+09,'resolved',NULL,NULL,NULL,'');
INSERT INTO "alerts" VALUES(12,'too_few_days|accepted|MOS2E00011110|1717372800','accepted','ACCEPTED',5,'MOS2E00011110','North','too_few_days','error','3 valid days of 10 hours or more; the protocol needs 4.','Ask the participant to wear a device again.',1.79815794610894703862e+09,'resolved',NULL,NULL,NULL,'');
INSERT INTO "alerts" VALUES(13,'overdue|mistyped|Baseline|2024-10-07','mistyped','MISTYPED',NULL,'MOS2E00022226','North','overdue','warning','No file has arrived; the device was due back on 2024-10-07.','Call the participant. If the device is back, it may never have started.',1.79815794661657309527e+09,'resolved',NULL,NULL,NULL,'');
INSERT INTO "alerts" VALUES(14,'id_mismatch| 10|MOS2E00022220|1726012800',' 10','',10,'MOS2E00022220','North','id_mismatch','warning','It is in doubt whose file this is: it bears no ID, and no mailing lists device MOS2E00022220. The likeliest explanation: "MISTYPED" wore it for visit Baseline. Their device was MOS2E00022220, but the roster lists MOS2E00022226 for them.','Say who wore it, on the page Questions or by assigning the file.',1.79815794663981628415e+09,'open',22,NULL,NULL,'');
INSERT INTO "alerts" VALUES(15,'overdue|first|Baseline|2024-11-26','first','FIRST',NULL,'MOS2E00024442','North','overdue','warning','No file has arrived; the device was due back on 2024-11-26.','Call the participant. If the device is back, it may never have started.',1.79815794668628406525e+09,'resolved',NULL,NULL,NULL,'');
INSERT INTO "alerts" VALUES(16,'overdue|second|Baseline|2024-12-27','second','SECOND',NULL,'','North','overdue','warning','No file has arrived; the device was due back on 2024-12-27.','Call the participant. If the device is back, it may never have started.',1.79815794669066119195e+09,'resolved',NULL,NULL,NULL,'');
INSERT INTO "alerts" VALUES(17,'id_mismatch| 12|MOS2E00024442|1732924800',' 12','',12,'MOS2E00024442','North','id_mismatch','warning','It is in doubt whose file this is: the file''s name says "FIRST"; no mailing of device MOS2E00024442 fits its dates and has no other file. The likeliest explanation: "SECOND" wore it for visit Baseline. The file''s name says "FIRST", who had the device before.','Say who wore it, on the page Questions or by assigning the file.',1.79815794677748370172e+09,'open',22,NULL,NULL,'');
INSERT INTO "alerts" VALUES(18,'overdue|unworn|Baseline|2025-02-04','unworn','UNWORN',NULL,'MOS2E00026664','North','overdue','warning','No file has arrived; the device was due back on 2025-02-04.','Call the participant. If the device is back, it may never have started.',1798157946.8328,'resolved',NULL,NULL,NULL,'');
INSERT INTO "alerts" VALUES(19,'never_worn|unworn|MOS2E00026664|1736380800','unworn','UNWORN',13,'MOS2E00026664','North','never_worn','error','The device was not worn: it moved for 0.0 hours in 5 days.','Call the participant, and send another device.',1.79815794688381361959e+09,'resolved',NULL,NULL,NULL,'');
INSERT INTO "alerts" VALUES(20,'missing_id| 14|MOS2E00026664|1737417600',' 14','',14,'MOS2E00026664','','missing_id','warning','Neither the header, the file name nor the roster names a participant.','Assign the file to its participant, and enter the ID as the subject name at set-up.',1.79815794690752625466e+09,'resolved',NULL,NULL,NULL,'');
INSERT INTO "alerts" VALUES(21,'id_mismatch| 14|MOS2E00026664|1737417600',' 14','',14,'MOS2E00026664','North','id_mismatch','warning','It is in doubt whose file this is: no mailing of device MOS2E00026664 fits its dates and has no other file. The likeliest explanation: Someone wore it whose mailing is not on the roster. If you know who, give the wear to them.','Say who wore it, on the page Questions or by assigning the file.',1.79815794690775132176e+09,'open',22,NULL,NULL,'');
INSERT INTO "alerts" VALUES(22,'site|id_mismatch|North|21',NULL,'',NULL,'','North','id_mismatch','warning','Several devices from North have the same set-up fault. For example: It is in doubt whose file this is: no mailing of device MOS2E00026664 fits its dates and has no other file. The likeliest explanation: Someone wore it whose mailing is not on the roster. If you know who, give the wear to them.','Say who wore it, on the page Questions or by assigning the file. Other devices of that batch are probably still in the mail, with the same fault.',1.79815794693929767609e+09,'open',NULL,NULL,NULL,'');
INSERT INTO "alerts" VALUES(23,'overdue|vouched|Baseline|2025-04-05','vouched','VOUCHED',NULL,'MOS2E00028886','North','overdue','warning','No file has arrived; the device was due back on 2025-04-05.','Call the participant. If the device is back, it may never have started.',1.7981579469532175064e+09,'resolved',NULL,NULL,NULL,'');
INSERT INTO "alerts" VALUES(24,'never_worn|vouched|MOS2E00028886|1741564800','vouched','VOUCHED',15,'MOS2E00028886','North','never_worn','error','The device was not worn: it moved for 0.0 hours in 5 days.','Review the participant before anyone contacts them.',1.79815794700084686285e+09,'resolved',NULL,NULL,NULL,'');
INSERT INTO "alerts" VALUES(25,'id_mismatch| 16|MOS2E00028886|1742601600',' 16','',16,'MOS2E00028886','North','id_mismatch','warning','It is in doubt whose file this is: the file''s name says "VOUCHED"; no mailing of device MOS2E00028886 fits its dates and has no other file. The likeliest explanation: "VOUCHED" wore it for visit Baseline. Their mailing of about 2025-03-22 is missing from the roster.','Say who wore it, on the page Questions or by assigning the file.',1.79815794702793192868e+09,'open',22,NULL,NULL,'');
INSERT INTO "alerts" VALUES(26,'overdue|holder|Baseline|2025-05-25','holder','HOLDER',NULL,'MOS2E00033330','North','overdue','warning','No file has arrived; the device was due back on 2025-05-25.','Call the participant. If the device is back, it may never have started.',1.79815794711057710649e+09,'resolved',NULL,NULL,NULL,'');
INSERT INTO "alerts" VALUES(27,'overdue|named|Baseline|2025-05-25','named','NAMED',NULL,'MOS2E00031108','North','overdue','warning','No file has arrived; the device was due back on 2025-05-25.','Call the participant. If the device is back, it may never have started.',1.79815794711129093167e+09,'resolved',NULL,NULL,NULL,'');
INSERT INTO "alerts" VALUES(28,'id_mismatch| 17|MOS2E00033330|1745884800',' 17','',17,'MOS2E00033330','North','id_mismatch','warning','It is in doubt whose file this is: the file''s name says "NAMED"; the device was mailed to "HOLDER" on 2025-04-27. The likeliest explanation: "HOLDER" wore it for visit Baseline. The file''s name says "NAMED", whose device went out with theirs. "HOLDER" is overdue: the device was due back on 2025-05-25.','Say who wore it, on the page Questions or by assigning the file.',1.79815794713574600219e+09,'open',22,NULL,NULL,'');
INSERT INTO "alerts" VALUES(30,'overdue|lost|Baseline|2024-06-29','lost','LOST',NULL,'MOS2E00036663','South','overdue','warning','No file has arrived; the device was due back on 2024-06-29.','Call the participant. If the device is back, it may never have started.',1.79815794719491767877e+09,'open',NULL,NULL,NULL,'');
INSERT INTO "alerts" VALUES(31,'overdue|withdrawn|Baseline|2024-06-29','withdrawn','WITHDRAWN',NULL,'MOS2E00034441','South','overdue','warning','No file has arrived; the device was due back on 2024-06-29.','Call the participant. If the device is back, it may never have started.',1.7981579471954853535e+09,'resolved',NULL,NULL,NULL,'');
INSERT INTO "alerts" VALUES(32,'id_mismatch| 20|MOS2E00037774|1717372800',' 20','',20,'MOS2E00037774','South','id_mismatch','warning','It is in doubt whose file this is: the file''s name says "bench test". The likeliest explanation: It is a test in the office, and is set aside.','Say who wore it, on the page Questions or by assigning the file.',1.79815794737250351899e+09,'resolved',NULL,NULL,NULL,'');
CREATE TABLE amendments (
    id integer primary key,
    after_upload integer not null,
    kind text not null,
    old text not null,
    new text not null,
    of_site text not null
);
CREATE TABLE attendances (
    key text not null,
    visit text not null,
    position integer not null,
    site text not null,
    timezone text not null,
    age real,
    bmi real,
    excluded text,
    passed_over text not null,
    primary key (key, visit)
) without rowid;
INSERT INTO "attendances" VALUES('accepted','Baseline',0,'North','',NULL,NULL,NULL,'[]');
INSERT INTO "attendances" VALUES('assigned','Baseline',0,'North','',NULL,NULL,NULL,'[]');
INSERT INTO "attendances" VALUES('excluded','Baseline',0,'South','',NULL,NULL,NULL,'[]');
INSERT INTO "attendances" VALUES('first','Baseline',0,'North','',NULL,NULL,NULL,'[]');
INSERT INTO "attendances" VALUES('holder','Baseline',0,'North','',NULL,NULL,NULL,'[]');
INSERT INTO "attendances" VALUES('late','Baseline',0,'South','',NULL,NULL,NULL,'[]');
INSERT INTO "attendances" VALUES('lost','Baseline',0,'South','',NULL,NULL,NULL,'[]');
INSERT INTO "attendances" VALUES('mistyped','Baseline',0,'North','',NULL,NULL,NULL,'[]');
INSERT INTO "attendances" VALUES('named','Baseline',0,'North','',NULL,NULL,NULL,'[]');
INSERT INTO "attendances" VALUES('plain','Baseline',0,'South','',50.0,24.5,NULL,'[]');
INSERT INTO "attendances" VALUES('plain','Follow-up',1,'South','',NULL,NULL,NULL,'[]');
INSERT INTO "attendances" VALUES('rejected','Baseline',0,'North','',NULL,NULL,NULL,'[]');
INSERT INTO "attendances" VALUES('reworn','Baseline',0,'North','',NULL,NULL,NULL,'[]');
INSERT INTO "attendances" VALUES('second','Baseline',0,'North','',NULL,NULL,NULL,'[]');
INSERT INTO "attendances" VALUES('twice','Baseline',0,'South','',NULL,NULL,NULL,'[]');
INSERT INTO "attendances" VALUES('unfit','Baseline',0,'North','',NULL,NULL,'pacemaker','[]');
INSERT INTO "attendances" VALUES('unworn','Baseline',0,'North','',NULL,NULL,NULL,'[]');
INSERT INTO "attendances" VALUES('vouched','Baseline',0,'North','',NULL,NULL,NULL,'[]');
INSERT INTO "attendances" VALUES('window','Baseline',0,'South','',NULL,NULL,NULL,'[]');
INSERT INTO "attendances" VALUES('withdrawn','Baseline',0,'South','',NULL,NULL,NULL,'[]');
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
INSERT INTO "audit" VALUES(1,1.79815794554679441452e+09,'study.toml','change settings','','',NULL,'alerts.routes.hook: from not set to ["warning"]','','');
INSERT INTO "audit" VALUES(2,1.79815794556168961522e+09,'test','import roster','','',NULL,'sheet.csv: 5 rows read, 3 participants updated. Upload 1: 5 rows added, 0 changed, 0 dropped.','','');
INSERT INTO "audit" VALUES(3,1.79815794557593774797e+09,'test','import roster','','',NULL,'sheet.csv: 1 row read, 1 participant updated. Upload 2: 0 rows added, 2 changed, 0 dropped.','','');
INSERT INTO "audit" VALUES(4,1.79815794558295345305e+09,'test','import roster','','',NULL,'sheet.csv: 1 row read, 1 participant updated. Upload 3: 1 row added, 0 changed, 0 dropped.','','');
INSERT INTO "audit" VALUES(5,1.79815794558807110783e+09,'test','import diary','','',NULL,'sheet.csv: 1 row read, 1 participant updated. Upload 4: 1 row added, 0 changed, 0 dropped.','','');
INSERT INTO "audit" VALUES(6,1.79815794605281257636e+09,'test','import roster','','',NULL,'sheet.csv: 6 rows read, 6 participants updated. Upload 5: 6 rows added, 0 changed, 0 dropped.','','');
INSERT INTO "audit" VALUES(7,1.79815794613743376736e+09,'coordinator','accept','accepted','ACCEPTED',5,'visit Baseline','three long days','');
INSERT INTO "audit" VALUES(8,1.79815794615811777113e+09,'coordinator','exclude','excluded','EXCLUDED',NULL,'visit Baseline','moved abroad','');
INSERT INTO "audit" VALUES(9,1.7981579462614991665e+09,'coordinator','rewear','rejected','REJECTED',6,'visit Baseline','worn by her husband','');
INSERT INTO "audit" VALUES(10,1.7981579463677196503e+09,'coordinator','set window','window','WINDOW',7,'2024-06-03 to 2024-06-06','as in the diary','');
INSERT INTO "audit" VALUES(11,1.79815794645612621305e+09,'coordinator','assign','assigned','ASSIGNED',8,'LATE.csv: from LATE to ASSIGNED','the envelope says so','late');
INSERT INTO "audit" VALUES(12,1.79815794655565857891e+09,'coordinator','rewear','twice','TWICE',9,'visit Baseline','worn on the ankle','');
INSERT INTO "audit" VALUES(13,1.79815794659158492089e+09,'coordinator','exclude','twice','TWICE',9,'visit Baseline','declines another wear','');
INSERT INTO "audit" VALUES(14,1.7981579466157019138e+09,'test','import roster','','',NULL,'sheet.csv: 1 row read, 1 participant updated. Upload 6: 1 row added, 0 changed, 0 dropped.','','');
INSERT INTO "audit" VALUES(15,1.7981579466855938435e+09,'test','import roster','','',NULL,'sheet.csv: 1 row read, 1 participant updated. Upload 7: 1 row added, 0 changed, 0 dropped.','','');
INSERT INTO "audit" VALUES(16,1.79815794669006133073e+09,'test','import roster','','',NULL,'sheet.csv: 1 row read, 1 participant updated. Upload 8: 1 row added, 0 changed, 0 dropped.','','');
INSERT INTO "audit" VALUES(17,1.79815794683194351199e+09,'test','import roster','','',NULL,'sheet.csv: 1 row read, 1 participant updated. Upload 9: 1 row added, 0 changed, 0 dropped.','','');
INSERT INTO "audit" VALUES(18,1.7981579469522945881e+09,'test','import roster','','',NULL,'sheet.csv: 1 row read, 1 participant updated. Upload 10: 1 row added, 0 changed, 0 dropped.','','');
INSERT INTO "audit" VALUES(19,1.79815794708929324154e+09,'coordinator','accept','vouched','VOUCHED',15,'visit Baseline','she was handed it again','');
INSERT INTO "audit" VALUES(20,1.79815794710966420175e+09,'test','import roster','','',NULL,'sheet.csv: 2 rows read, 2 participants updated. Upload 11: 2 rows added, 0 changed, 0 dropped.','','');
INSERT INTO "audit" VALUES(21,1.79815794719353961943e+09,'test','import roster','','',NULL,'sheet.csv: 3 rows read, 3 participants updated. Upload 12: 3 rows added, 0 changed, 0 dropped.','','');
INSERT INTO "audit" VALUES(22,1.79815794731542301183e+09,'coordinator','withdraw','withdrawn','WITHDRAWN',NULL,'','by letter','');
INSERT INTO "audit" VALUES(23,1.79815794734355282775e+09,'coordinator','erase','erased','ERASED',NULL,'','by letter','');
INSERT INTO "audit" VALUES(24,1.79815794734909343722e+09,'coordinator','mark device','','',NULL,'MOS2E00036663: lost','lost in the post','');
INSERT INTO "audit" VALUES(25,1.79815794742621231075e+09,'coordinator','dismiss',' 20','',20,'bench test.csv','a test download','');
INSERT INTO "audit" VALUES(26,1.79815794743377971648e+09,'coordinator','note','late','LATE',NULL,'','','');
INSERT INTO "audit" VALUES(27,1.79815794743442893032e+09,'coordinator','take case','late','LATE',NULL,'','','');
INSERT INTO "audit" VALUES(28,1.79815794744242405884e+09,'test','import roster','','',NULL,'sheet.csv: 2 rows read, 2 participants updated. Upload 13: 1 row added, 1 changed, 0 dropped.','','');
INSERT INTO "audit" VALUES(29,1.79815794748240756996e+09,'coordinator','undo roster','','',NULL,'Upload 13, sheet.csv: 0 rows added, 1 changed, 1 dropped.','the wrong file','');
INSERT INTO "audit" VALUES(30,1.79815794752154493331e+09,'coordinator','add account','','',NULL,'northerner: coordinator, North','','');
INSERT INTO "audit" VALUES(31,1.79815794752432370185e+09,'coordinator','acknowledge','late','LATE',NULL,'overdue: No file has arrived; the device was due back on 2024-06-29.','','');
CREATE TABLE backups (path text not null, at real not null);
CREATE TABLE candidates (
    key text not null,
    recording integer not null references recordings on delete cascade,
    primary key (key, recording)
) without rowid;
INSERT INTO "candidates" VALUES('mistyped',10);
INSERT INTO "candidates" VALUES('first',12);
INSERT INTO "candidates" VALUES('second',12);
INSERT INTO "candidates" VALUES('unworn',14);
INSERT INTO "candidates" VALUES('vouched',16);
INSERT INTO "candidates" VALUES('holder',17);
INSERT INTO "candidates" VALUES('named',17);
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
INSERT INTO "days" VALUES(1,'2024-06-03',1,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.51763549804687499986e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(1,'2024-06-04',1,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.51763549804687499986e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(1,'2024-06-05',1,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.51763549804687499986e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(1,'2024-06-06',1,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.51763549804687499986e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(1,'2024-06-07',1,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.51763549804687499986e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(2,'2025-06-03',2,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.58987182617187500005e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(2,'2025-06-04',2,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.58987182617187500005e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(2,'2025-06-05',2,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.58987182617187500005e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(2,'2025-06-06',2,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.58987182617187500005e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(2,'2025-06-07',2,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.58987182617187500005e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(3,'2024-06-03',3,24.0,16.0,8.0,0.0,0.0,16.0,1,1,5.58165832519531250003e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(3,'2024-06-04',3,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL,'still');
INSERT INTO "days" VALUES(3,'2024-06-05',3,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL,'still');
INSERT INTO "days" VALUES(3,'2024-06-06',3,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL,'still');
INSERT INTO "days" VALUES(3,'2024-06-07',3,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL,'still');
INSERT INTO "days" VALUES(4,'2024-07-03',4,24.0,16.0,8.0,0.0,0.0,16.0,1,1,764.850341796875,NULL,NULL,'worn');
INSERT INTO "days" VALUES(4,'2024-07-04',4,24.0,16.0,8.0,0.0,0.0,16.0,1,1,764.850341796875,NULL,NULL,'worn');
INSERT INTO "days" VALUES(4,'2024-07-05',4,24.0,16.0,8.0,0.0,0.0,16.0,1,1,764.850341796875,NULL,NULL,'worn');
INSERT INTO "days" VALUES(4,'2024-07-06',4,24.0,16.0,8.0,0.0,0.0,16.0,1,1,764.850341796875,NULL,NULL,'worn');
INSERT INTO "days" VALUES(4,'2024-07-07',4,24.0,16.0,8.0,0.0,0.0,16.0,1,1,764.850341796875,NULL,NULL,'worn');
INSERT INTO "days" VALUES(5,'2024-06-03',5,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.57988647460937499996e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(5,'2024-06-04',5,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.57988647460937499996e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(5,'2024-06-05',5,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.57988647460937499996e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(5,'2024-06-06',5,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL,'still');
INSERT INTO "days" VALUES(5,'2024-06-07',5,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL,'still');
INSERT INTO "days" VALUES(6,'2024-06-03',6,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.72966613769531250008e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(6,'2024-06-04',6,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.72966613769531250008e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(6,'2024-06-05',6,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.72966613769531250008e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(6,'2024-06-06',6,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.72966613769531250008e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(6,'2024-06-07',6,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.72966613769531250008e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(7,'2024-06-03',7,24.0,16.0,8.0,0.0,0.0,16.0,1,1,564.1533203125,NULL,NULL,'worn');
INSERT INTO "days" VALUES(7,'2024-06-04',7,24.0,16.0,8.0,0.0,0.0,16.0,1,1,564.1533203125,NULL,NULL,'worn');
INSERT INTO "days" VALUES(7,'2024-06-05',7,24.0,16.0,8.0,0.0,0.0,16.0,1,1,564.1533203125,NULL,NULL,'worn');
INSERT INTO "days" VALUES(7,'2024-06-06',7,24.0,16.0,8.0,0.0,0.0,16.0,1,1,564.1533203125,NULL,NULL,'worn');
INSERT INTO "days" VALUES(7,'2024-06-07',7,24.0,16.0,8.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL,'worn');
INSERT INTO "days" VALUES(8,'2024-06-03',8,24.0,16.0,8.0,0.0,0.0,16.0,1,1,7.77835998535156249991e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(8,'2024-06-04',8,24.0,16.0,8.0,0.0,0.0,16.0,1,1,7.77835998535156249991e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(8,'2024-06-05',8,24.0,16.0,8.0,0.0,0.0,16.0,1,1,7.77835998535156249991e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(8,'2024-06-06',8,24.0,16.0,8.0,0.0,0.0,16.0,1,1,7.77835998535156249991e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(8,'2024-06-07',8,24.0,16.0,8.0,0.0,0.0,16.0,1,1,7.77835998535156249991e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(9,'2024-06-03',9,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.73744262695312500031e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(9,'2024-06-04',9,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.73744262695312500031e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(9,'2024-06-05',9,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.73744262695312500031e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(9,'2024-06-06',9,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.73744262695312500031e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(9,'2024-06-07',9,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.73744262695312500031e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(10,'2024-09-11',10,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.48766296386718750027e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(10,'2024-09-12',10,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.48766296386718750027e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(10,'2024-09-13',10,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.48766296386718750027e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(10,'2024-09-14',10,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.48766296386718750027e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(10,'2024-09-15',10,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.48766296386718750027e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(11,'2024-10-31',11,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.92728454589843749972e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(11,'2024-11-01',11,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.92728454589843749972e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(11,'2024-11-02',11,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.92728454589843749972e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(11,'2024-11-03',11,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.92728454589843749972e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(11,'2024-11-04',11,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.92728454589843749972e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(12,'2024-11-30',12,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.92938537597656249982e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(12,'2024-12-01',12,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.92938537597656249982e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(12,'2024-12-02',12,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.92938537597656249982e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(12,'2024-12-03',12,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.92938537597656249982e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(12,'2024-12-04',12,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.92938537597656249982e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(13,'2025-01-09',13,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL,'still');
INSERT INTO "days" VALUES(13,'2025-01-10',13,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL,'still');
INSERT INTO "days" VALUES(13,'2025-01-11',13,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL,'still');
INSERT INTO "days" VALUES(13,'2025-01-12',13,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL,'still');
INSERT INTO "days" VALUES(13,'2025-01-13',13,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL,'still');
INSERT INTO "days" VALUES(14,'2025-01-21',14,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.6897229003906250001e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(14,'2025-01-22',14,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.6897229003906250001e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(14,'2025-01-23',14,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.6897229003906250001e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(14,'2025-01-24',14,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.6897229003906250001e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(14,'2025-01-25',14,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.6897229003906250001e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(15,'2025-03-10',15,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL,'still');
INSERT INTO "days" VALUES(15,'2025-03-11',15,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL,'still');
INSERT INTO "days" VALUES(15,'2025-03-12',15,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL,'still');
INSERT INTO "days" VALUES(15,'2025-03-13',15,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL,'still');
INSERT INTO "days" VALUES(15,'2025-03-14',15,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL,'still');
INSERT INTO "days" VALUES(16,'2025-03-22',16,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.3103082275390625002e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(16,'2025-03-23',16,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.3103082275390625002e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(16,'2025-03-24',16,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.3103082275390625002e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(16,'2025-03-25',16,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.3103082275390625002e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(16,'2025-03-26',16,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.3103082275390625002e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(17,'2025-04-29',17,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.65751037597656250034e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(17,'2025-04-30',17,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.65751037597656250034e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(17,'2025-05-01',17,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.65751037597656250034e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(17,'2025-05-02',17,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.65751037597656250034e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(17,'2025-05-03',17,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.65751037597656250034e+02,NULL,NULL,'worn');
INSERT INTO "days" VALUES(18,'2024-06-03',18,24.0,16.0,8.0,0.0,0.0,16.0,1,1,805.80712890625,NULL,NULL,'worn');
INSERT INTO "days" VALUES(18,'2024-06-04',18,24.0,16.0,8.0,0.0,0.0,16.0,1,1,805.80712890625,NULL,NULL,'worn');
INSERT INTO "days" VALUES(18,'2024-06-05',18,24.0,16.0,8.0,0.0,0.0,16.0,1,1,805.80712890625,NULL,NULL,'worn');
INSERT INTO "days" VALUES(18,'2024-06-06',18,24.0,16.0,8.0,0.0,0.0,16.0,1,1,805.80712890625,NULL,NULL,'worn');
INSERT INTO "days" VALUES(18,'2024-06-07',18,24.0,16.0,8.0,0.0,0.0,16.0,1,1,805.80712890625,NULL,NULL,'worn');
CREATE TABLE decisions (
    id integer primary key autoincrement,
    key text not null,
    loose_key text not null,
    visit text not null,
    verdict text not null,
    who text not null,
    why text not null,
    about text not null
, replaces text not null default '[]');
INSERT INTO "decisions" VALUES(1,'accepted','accepted','Baseline','accept','coordinator','three long days','{"files":[{"sha256":"759e6558d1c2a5f669f55f89d8ec7cdc11b23167c19e83c05e42c6353e0a5bdb","serial":"MOS2E00011110","start_s":1717372800,"end_s":1717804800}],"used":["759e6558d1c2a5f669f55f89d8ec7cdc11b23167c19e83c05e42c6353e0a5bdb"],"valid_days":["2024-06-03","2024-06-04","2024-06-05"],"mailed":["2024-06-01"],"participant":"accepted"}','[]');
INSERT INTO "decisions" VALUES(2,'excluded','excluded','Baseline','exclude','coordinator','moved abroad','{"files":[],"used":[],"valid_days":[],"mailed":["2024-06-01"],"participant":""}','[]');
INSERT INTO "decisions" VALUES(3,'rejected','rejected','Baseline','rewear','coordinator','worn by her husband','{"files":[{"sha256":"f508c902505abee4d3275fd1f540f5f783a12fa9243bc6af7509133c4b15d0da","serial":"MOS2E00013332","start_s":1717372800,"end_s":1717804800}],"used":["f508c902505abee4d3275fd1f540f5f783a12fa9243bc6af7509133c4b15d0da"],"valid_days":["2024-06-03","2024-06-04","2024-06-05","2024-06-06","2024-06-07"],"mailed":["2024-06-01"],"participant":"rejected"}','[]');
INSERT INTO "decisions" VALUES(4,'twice','twice','Baseline','rewear','coordinator','worn on the ankle','{"files":[{"sha256":"898f68fd117cd882fd5a575cbdac45e78bc0fa0f383c3c578fe6a6fa4f8fff1f","serial":"MOS2E00016665","start_s":1717372800,"end_s":1717804800}],"used":["898f68fd117cd882fd5a575cbdac45e78bc0fa0f383c3c578fe6a6fa4f8fff1f"],"valid_days":["2024-06-03","2024-06-04","2024-06-05","2024-06-06","2024-06-07"],"mailed":["2024-06-01"],"participant":"twice"}','[]');
INSERT INTO "decisions" VALUES(5,'twice','twice','Baseline','exclude','coordinator','declines another wear','{"files":[{"sha256":"898f68fd117cd882fd5a575cbdac45e78bc0fa0f383c3c578fe6a6fa4f8fff1f","serial":"MOS2E00016665","start_s":1717372800,"end_s":1717804800}],"used":["898f68fd117cd882fd5a575cbdac45e78bc0fa0f383c3c578fe6a6fa4f8fff1f"],"valid_days":["2024-06-03","2024-06-04","2024-06-05","2024-06-06","2024-06-07"],"mailed":["2024-06-01"],"participant":"twice"}','[4]');
INSERT INTO "decisions" VALUES(6,'vouched','vouched','Baseline','accept','coordinator','she was handed it again','{"files":[{"sha256":"0761dca551a66cd44c800c62dbaa5930205abaa466ad8762654b4253a8947f6b","serial":"MOS2E00028886","start_s":1741564800,"end_s":1741996800}],"used":["0761dca551a66cd44c800c62dbaa5930205abaa466ad8762654b4253a8947f6b"],"valid_days":[],"mailed":["2025-03-08"],"participant":"vouched"}','[]');
CREATE TABLE device_marks (
    serial text primary key,
    mark text not null,
    who text not null,
    why text not null,
    at real not null
);
INSERT INTO "device_marks" VALUES('MOS2E00036663','lost','coordinator','lost in the post',1.798157947348600626e+09);
CREATE TABLE diary (
    loose_key text not null,
    key text not null,
    event text not null,
    start_s integer not null,
    end_s integer not null,
    is_utc integer not null,
    participant text not null,
    reason text not null,
    source text not null, upload integer not null default 0, in_bed_s integer, out_of_bed_s integer,
    primary key (loose_key, key, event, start_s, end_s)
) without rowid;
INSERT INTO "diary" VALUES('plain','plain','sleep',1717453800,1717480800,0,'PLAIN','','sheet.csv',4,NULL,NULL);
CREATE TABLE erased_files (mark text primary key, key text not null, size_bytes integer not null);
INSERT INTO "erased_files" VALUES('aab45de459e85f64f692f5014895f124b2788dbb9ff381f2a97573cd9da64340','erased',62797);
INSERT INTO "erased_files" VALUES('d773be43ac6b320503445c789c017f002e6c09fc8a481ba843913c5f145637ff','erased',62797);
CREATE TABLE file_ids (
    loose_key text not null,
    recording integer not null references recordings on delete cascade,
    primary key (loose_key, recording)
) without rowid;
INSERT INTO "file_ids" VALUES('plain',1);
INSERT INTO "file_ids" VALUES('plain',2);
INSERT INTO "file_ids" VALUES('reworn',3);
INSERT INTO "file_ids" VALUES('reworn',4);
INSERT INTO "file_ids" VALUES('accepted',5);
INSERT INTO "file_ids" VALUES('rejected',6);
INSERT INTO "file_ids" VALUES('window',7);
INSERT INTO "file_ids" VALUES('assigned',8);
INSERT INTO "file_ids" VALUES('late',8);
INSERT INTO "file_ids" VALUES('twice',9);
INSERT INTO "file_ids" VALUES('first',11);
INSERT INTO "file_ids" VALUES('first',12);
INSERT INTO "file_ids" VALUES('vouched',16);
INSERT INTO "file_ids" VALUES('named',17);
INSERT INTO "file_ids" VALUES('withdrawn',18);
INSERT INTO "file_ids" VALUES('bench',20);
INSERT INTO "file_ids" VALUES('benchtest',20);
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
INSERT INTO "flags" VALUES(3,0,'missing_id','info','The header names no participant; the ID comes from the file name.','Nothing, if that ID is right.');
INSERT INTO "flags" VALUES(3,1,'too_few_days','error','1 valid day of 10 hours or more; the protocol needs 4.','Ask the participant to wear a device again.');
INSERT INTO "flags" VALUES(4,0,'missing_id','info','The header names no participant; the ID comes from the file name.','Nothing, if that ID is right.');
INSERT INTO "flags" VALUES(5,0,'missing_id','info','The header names no participant; the ID comes from the file name.','Nothing, if that ID is right.');
INSERT INTO "flags" VALUES(5,1,'too_few_days','error','3 valid days of 10 hours or more; the protocol needs 4.','Ask the participant to wear a device again.');
INSERT INTO "flags" VALUES(6,0,'missing_id','info','The header names no participant; the ID comes from the file name.','Nothing, if that ID is right.');
INSERT INTO "flags" VALUES(7,0,'missing_id','info','The header names no participant; the ID comes from the file name.','Nothing, if that ID is right.');
INSERT INTO "flags" VALUES(8,0,'id_mismatch','info','The file is from device MOS2E00005555, but the roster lists MOS2E00015554.','Correct the roster.');
INSERT INTO "flags" VALUES(9,0,'missing_id','info','The header names no participant; the ID comes from the file name.','Nothing, if that ID is right.');
INSERT INTO "flags" VALUES(10,0,'id_mismatch','warning','It is in doubt whose file this is: it bears no ID, and no mailing lists device MOS2E00022220. The likeliest explanation: "MISTYPED" wore it for visit Baseline. Their device was MOS2E00022220, but the roster lists MOS2E00022226 for them.','Say who wore it, on the page Questions or by assigning the file.');
INSERT INTO "flags" VALUES(11,0,'missing_id','info','The header names no participant; the ID comes from the file name.','Nothing, if that ID is right.');
INSERT INTO "flags" VALUES(12,0,'id_mismatch','warning','It is in doubt whose file this is: the file''s name says "FIRST"; no mailing of device MOS2E00024442 fits its dates and has no other file. The likeliest explanation: "SECOND" wore it for visit Baseline. The file''s name says "FIRST", who had the device before.','Say who wore it, on the page Questions or by assigning the file.');
INSERT INTO "flags" VALUES(13,0,'missing_id','info','The header names no participant; the ID comes from the roster''s serial number.','Nothing, if that ID is right.');
INSERT INTO "flags" VALUES(13,1,'never_worn','error','The device was not worn: it moved for 0.0 hours in 5 days.','Review the participant before anyone contacts them.');
INSERT INTO "flags" VALUES(13,2,'too_few_days','error','0 valid days of 10 hours or more; the protocol needs 4.','Review the participant before anyone contacts them.');
INSERT INTO "flags" VALUES(14,0,'id_mismatch','warning','It is in doubt whose file this is: no mailing of device MOS2E00026664 fits its dates and has no other file. The likeliest explanation: Someone wore it whose mailing is not on the roster. If you know who, give the wear to them.','Say who wore it, on the page Questions or by assigning the file.');
INSERT INTO "flags" VALUES(15,0,'missing_id','info','The header names no participant; the ID comes from the roster''s serial number.','Nothing, if that ID is right.');
INSERT INTO "flags" VALUES(15,1,'never_worn','error','The device was not worn: it moved for 0.0 hours in 5 days.','Call the participant, and send another device.');
INSERT INTO "flags" VALUES(15,2,'too_few_days','error','0 valid days of 10 hours or more; the protocol needs 4.','Ask the participant to wear a device again.');
INSERT INTO "flags" VALUES(16,0,'id_mismatch','warning','It is in doubt whose file this is: the file''s name says "VOUCHED"; no mailing of device MOS2E00028886 fits its dates and has no other file. The likeliest explanation: "VOUCHED" wore it for visit Baseline. Their mailing of about 2025-03-22 is missing from the roster.','Say who wore it, on the page Questions or by assigning the file.');
INSERT INTO "flags" VALUES(17,0,'id_mismatch','warning','It is in doubt whose file this is: the file''s name says "NAMED"; the device was mailed to "HOLDER" on 2025-04-27. The likeliest explanation: "HOLDER" wore it for visit Baseline. The file''s name says "NAMED", whose device went out with theirs. "HOLDER" is overdue: the device was due back on 2025-05-25.','Say who wore it, on the page Questions or by assigning the file.');
INSERT INTO "flags" VALUES(18,0,'missing_id','info','The header names no participant; the ID comes from the file name.','Nothing, if that ID is right.');
CREATE TABLE freezes (
    key text primary key,
    name text not null,
    who text not null,
    at real not null,
    sha256 text not null
);
CREATE TABLE garbage (series text primary key, at real not null);
CREATE TABLE holders (key text primary key, who text not null, at real not null);
INSERT INTO "holders" VALUES('late','coordinator',1.7981579474343965053e+09);
CREATE TABLE measurements (
    recording integer primary key references recordings on delete cascade,
    header text,
    measurement text
);
INSERT INTO "measurements" VALUES(1,'{"format":"count_csv","serial":"MOS2E00001111","per_g":256.0,"range_g":8.0,"epoch_seconds":60,"count_filter":"normal","start_s":1717372800,"download_s":1717804740,"download_volts":4.1}','{"sha256":"033338f0b33693b3130454058a8bbbffe167cb9795ffe19aa18388809c259e58","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"count_csv","serial":"MOS2E00001111","model":"","firmware":"","subject":"","session":"","limb":"","sample_rate_hz":null,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":null,"raw_disabled":false,"epoch_seconds":60,"count_axes":3,"has_steps":false,"count_filter":"normal","utc_offset_s":null,"clock_is_utc":false,"setup_s":null,"start_s":1717372800,"stop_s":null,"first_sample_s":null,"last_sample_s":null,"download_s":1717804740,"setup_volts":null,"download_volts":4.1,"unexpected_resets":0,"clock_drift_s":null,"has_temperature":false,"is_empty":false,"zipped_name":""},"start_s":1717372800,"end_s":1717804800,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"restarts":0,"is_cut":false,"may_be_cut":false,"is_whole":false,"battery":[]},"calibration":null,"series":["counts"]}');
INSERT INTO "measurements" VALUES(2,'{"format":"count_csv","serial":"MOS2E00003333","per_g":256.0,"range_g":8.0,"epoch_seconds":60,"count_filter":"normal","start_s":1748908800,"download_s":1749340740,"download_volts":4.1}','{"sha256":"51f9cc2ff7d7956af33107eac32ef6a248e48757b00e202d4793bf3028ca6b50","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"count_csv","serial":"MOS2E00003333","model":"","firmware":"","subject":"","session":"","limb":"","sample_rate_hz":null,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":null,"raw_disabled":false,"epoch_seconds":60,"count_axes":3,"has_steps":false,"count_filter":"normal","utc_offset_s":null,"clock_is_utc":false,"setup_s":null,"start_s":1748908800,"stop_s":null,"first_sample_s":null,"last_sample_s":null,"download_s":1749340740,"setup_volts":null,"download_volts":4.1,"unexpected_resets":0,"clock_drift_s":null,"has_temperature":false,"is_empty":false,"zipped_name":""},"start_s":1748908800,"end_s":1749340800,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"restarts":0,"is_cut":false,"may_be_cut":false,"is_whole":false,"battery":[]},"calibration":null,"series":["counts"]}');
INSERT INTO "measurements" VALUES(3,'{"format":"count_csv","serial":"MOS2E00002222","per_g":256.0,"range_g":8.0,"epoch_seconds":60,"count_filter":"normal","start_s":1717372800,"download_s":1717804740,"download_volts":4.1}','{"sha256":"fdf185a9de50102dac13fef9947c94e1486f9eaf758484cc24e315b2af3b2b7d","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"count_csv","serial":"MOS2E00002222","model":"","firmware":"","subject":"","session":"","limb":"","sample_rate_hz":null,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":null,"raw_disabled":false,"epoch_seconds":60,"count_axes":3,"has_steps":false,"count_filter":"normal","utc_offset_s":null,"clock_is_utc":false,"setup_s":null,"start_s":1717372800,"stop_s":null,"first_sample_s":null,"last_sample_s":null,"download_s":1717804740,"setup_volts":null,"download_volts":4.1,"unexpected_resets":0,"clock_drift_s":null,"has_temperature":false,"is_empty":false,"zipped_name":""},"start_s":1717372800,"end_s":1717804800,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"restarts":0,"is_cut":false,"may_be_cut":false,"is_whole":false,"battery":[]},"calibration":null,"series":["counts"]}');
INSERT INTO "measurements" VALUES(4,'{"format":"count_csv","serial":"MOS2E00004444","per_g":256.0,"range_g":8.0,"epoch_seconds":60,"count_filter":"normal","start_s":1719964800,"download_s":1720396740,"download_volts":4.1}','{"sha256":"694945f77deb058388212c37b60d9f7b0e4045f44dcefc4f8d94986c6e604048","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"count_csv","serial":"MOS2E00004444","model":"","firmware":"","subject":"","session":"","limb":"","sample_rate_hz":null,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":null,"raw_disabled":false,"epoch_seconds":60,"count_axes":3,"has_steps":false,"count_filter":"normal","utc_offset_s":null,"clock_is_utc":false,"setup_s":null,"start_s":1719964800,"stop_s":null,"first_sample_s":null,"last_sample_s":null,"download_s":1720396740,"setup_volts":null,"download_volts":4.1,"unexpected_resets":0,"clock_drift_s":null,"has_temperature":false,"is_empty":false,"zipped_name":""},"start_s":1719964800,"end_s":1720396800,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"restarts":0,"is_cut":false,"may_be_cut":false,"is_whole":false,"battery":[]},"calibration":null,"series":["counts"]}');
INSERT INTO "measurements" VALUES(5,'{"format":"count_csv","serial":"MOS2E00011110","per_g":256.0,"range_g":8.0,"epoch_seconds":60,"count_filter":"normal","start_s":1717372800,"download_s":1717804740,"download_volts":4.1}','{"sha256":"759e6558d1c2a5f669f55f89d8ec7cdc11b23167c19e83c05e42c6353e0a5bdb","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"count_csv","serial":"MOS2E00011110","model":"","firmware":"","subject":"","session":"","limb":"","sample_rate_hz":null,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":null,"raw_disabled":false,"epoch_seconds":60,"count_axes":3,"has_steps":false,"count_filter":"normal","utc_offset_s":null,"clock_is_utc":false,"setup_s":null,"start_s":1717372800,"stop_s":null,"first_sample_s":null,"last_sample_s":null,"download_s":1717804740,"setup_volts":null,"download_volts":4.1,"unexpected_resets":0,"clock_drift_s":null,"has_temperature":false,"is_empty":false,"zipped_name":""},"start_s":1717372800,"end_s":1717804800,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"restarts":0,"is_cut":false,"may_be_cut":false,"is_whole":false,"battery":[]},"calibration":null,"series":["counts"]}');
INSERT INTO "measurements" VALUES(6,'{"format":"count_csv","serial":"MOS2E00013332","per_g":256.0,"range_g":8.0,"epoch_seconds":60,"count_filter":"normal","start_s":1717372800,"download_s":1717804740,"download_volts":4.1}','{"sha256":"f508c902505abee4d3275fd1f540f5f783a12fa9243bc6af7509133c4b15d0da","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"count_csv","serial":"MOS2E00013332","model":"","firmware":"","subject":"","session":"","limb":"","sample_rate_hz":null,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":null,"raw_disabled":false,"epoch_seconds":60,"count_axes":3,"has_steps":false,"count_filter":"normal","utc_offset_s":null,"clock_is_utc":false,"setup_s":null,"start_s":1717372800,"stop_s":null,"first_sample_s":null,"last_sample_s":null,"download_s":1717804740,"setup_volts":null,"download_volts":4.1,"unexpected_resets":0,"clock_drift_s":null,"has_temperature":false,"is_empty":false,"zipped_name":""},"start_s":1717372800,"end_s":1717804800,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"restarts":0,"is_cut":false,"may_be_cut":false,"is_whole":false,"battery":[]},"calibration":null,"series":["counts"]}');
INSERT INTO "measurements" VALUES(7,'{"format":"count_csv","serial":"MOS2E00014443","per_g":256.0,"range_g":8.0,"epoch_seconds":60,"count_filter":"normal","start_s":1717372800,"download_s":1717804740,"download_volts":4.1}','{"sha256":"fe99ce65de61c786ab16cb659aaa0698e2c92616a92566391a7cbc5fed268fa2","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"count_csv","serial":"MOS2E00014443","model":"","firmware":"","subject":"","session":"","limb":"","sample_rate_hz":null,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":null,"raw_disabled":false,"epoch_seconds":60,"count_axes":3,"has_steps":false,"count_filter":"normal","utc_offset_s":null,"clock_is_utc":false,"setup_s":null,"start_s":1717372800,"stop_s":null,"first_sample_s":null,"last_sample_s":null,"download_s":1717804740,"setup_volts":null,"download_volts":4.1,"unexpected_resets":0,"clock_drift_s":null,"has_temperature":false,"is_empty":false,"zipped_name":""},"start_s":1717372800,"end_s":1717804800,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"restarts":0,"is_cut":false,"may_be_cut":false,"is_whole":false,"battery":[]},"calibration":null,"series":["counts"]}');
INSERT INTO "measurements" VALUES(8,'{"format":"count_csv","serial":"MOS2E00005555","per_g":256.0,"range_g":8.0,"epoch_seconds":60,"count_filter":"normal","start_s":1717372800,"download_s":1717804740,"download_volts":4.1}','{"sha256":"f0dd6ffddcf31efd05c3e064e0fb9ba6aa192dfacb19deb50e21978a57f013de","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"count_csv","serial":"MOS2E00005555","model":"","firmware":"","subject":"","session":"","limb":"","sample_rate_hz":null,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":null,"raw_disabled":false,"epoch_seconds":60,"count_axes":3,"has_steps":false,"count_filter":"normal","utc_offset_s":null,"clock_is_utc":false,"setup_s":null,"start_s":1717372800,"stop_s":null,"first_sample_s":null,"last_sample_s":null,"download_s":1717804740,"setup_volts":null,"download_volts":4.1,"unexpected_resets":0,"clock_drift_s":null,"has_temperature":false,"is_empty":false,"zipped_name":""},"start_s":1717372800,"end_s":1717804800,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"restarts":0,"is_cut":false,"may_be_cut":false,"is_whole":false,"battery":[]},"calibration":null,"series":["counts"]}');
INSERT INTO "measurements" VALUES(9,'{"format":"count_csv","serial":"MOS2E00016665","per_g":256.0,"range_g":8.0,"epoch_seconds":60,"count_filter":"normal","start_s":1717372800,"download_s":1717804740,"download_volts":4.1}','{"sha256":"898f68fd117cd882fd5a575cbdac45e78bc0fa0f383c3c578fe6a6fa4f8fff1f","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"count_csv","serial":"MOS2E00016665","model":"","firmware":"","subject":"","session":"","limb":"","sample_rate_hz":null,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":null,"raw_disabled":false,"epoch_seconds":60,"count_axes":3,"has_steps":false,"count_filter":"normal","utc_offset_s":null,"clock_is_utc":false,"setup_s":null,"start_s":1717372800,"stop_s":null,"first_sample_s":null,"last_sample_s":null,"download_s":1717804740,"setup_volts":null,"download_volts":4.1,"unexpected_resets":0,"clock_drift_s":null,"has_temperature":false,"is_empty":false,"zipped_name":""},"start_s":1717372800,"end_s":1717804800,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"restarts":0,"is_cut":false,"may_be_cut":false,"is_whole":false,"battery":[]},"calibration":null,"series":["counts"]}');
INSERT INTO "measurements" VALUES(10,'{"format":"count_csv","serial":"MOS2E00022220","per_g":256.0,"range_g":8.0,"epoch_seconds":60,"count_filter":"normal","start_s":1726012800,"download_s":1726444740,"download_volts":4.1}','{"sha256":"79ac33d7811b6762d0aa9d79158482724be466846239f6d443fcb3c1d31db1bc","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"count_csv","serial":"MOS2E00022220","model":"","firmware":"","subject":"","session":"","limb":"","sample_rate_hz":null,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":null,"raw_disabled":false,"epoch_seconds":60,"count_axes":3,"has_steps":false,"count_filter":"normal","utc_offset_s":null,"clock_is_utc":false,"setup_s":null,"start_s":1726012800,"stop_s":null,"first_sample_s":null,"last_sample_s":null,"download_s":1726444740,"setup_volts":null,"download_volts":4.1,"unexpected_resets":0,"clock_drift_s":null,"has_temperature":false,"is_empty":false,"zipped_name":""},"start_s":1726012800,"end_s":1726444800,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"restarts":0,"is_cut":false,"may_be_cut":false,"is_whole":false,"battery":[]},"calibration":null,"series":["counts"]}');
INSERT INTO "measurements" VALUES(11,'{"format":"count_csv","serial":"MOS2E00024442","per_g":256.0,"range_g":8.0,"epoch_seconds":60,"count_filter":"normal","start_s":1730332800,"download_s":1730764740,"download_volts":4.1}','{"sha256":"3391e546d61e58dbd97dadbe10e25334b7d5e252c2b18efb7100590b357e32bc","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"count_csv","serial":"MOS2E00024442","model":"","firmware":"","subject":"","session":"","limb":"","sample_rate_hz":null,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":null,"raw_disabled":false,"epoch_seconds":60,"count_axes":3,"has_steps":false,"count_filter":"normal","utc_offset_s":null,"clock_is_utc":false,"setup_s":null,"start_s":1730332800,"stop_s":null,"first_sample_s":null,"last_sample_s":null,"download_s":1730764740,"setup_volts":null,"download_volts":4.1,"unexpected_resets":0,"clock_drift_s":null,"has_temperature":false,"is_empty":false,"zipped_name":""},"start_s":1730332800,"end_s":1730764800,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"restarts":0,"is_cut":false,"may_be_cut":false,"is_whole":false,"battery":[]},"calibration":null,"series":["counts"]}');
INSERT INTO "measurements" VALUES(12,'{"format":"count_csv","serial":"MOS2E00024442","per_g":256.0,"range_g":8.0,"epoch_seconds":60,"count_filter":"normal","start_s":1732924800,"download_s":1733356740,"download_volts":4.1}','{"sha256":"d9263c173830af7a9748c6ef21f5761ccc547e7094a75dc7b12ff2a1a5edc004","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"count_csv","serial":"MOS2E00024442","model":"","firmware":"","subject":"","session":"","limb":"","sample_rate_hz":null,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":null,"raw_disabled":false,"epoch_seconds":60,"count_axes":3,"has_steps":false,"count_filter":"normal","utc_offset_s":null,"clock_is_utc":false,"setup_s":null,"start_s":1732924800,"stop_s":null,"first_sample_s":null,"last_sample_s":null,"download_s":1733356740,"setup_volts":null,"download_volts":4.1,"unexpected_resets":0,"clock_drift_s":null,"has_temperature":false,"is_empty":false,"zipped_name":""},"start_s":1732924800,"end_s":1733356800,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"restarts":0,"is_cut":false,"may_be_cut":false,"is_whole":false,"battery":[]},"calibration":null,"series":["counts"]}');
INSERT INTO "measurements" VALUES(13,'{"format":"count_csv","serial":"MOS2E00026664","per_g":256.0,"range_g":8.0,"epoch_seconds":60,"count_filter":"normal","start_s":1736380800,"download_s":1736812740,"download_volts":4.1}','{"sha256":"5f19f84f0adf27bb538624672ce40a61ea04953a7f865c2440302467639523c8","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"count_csv","serial":"MOS2E00026664","model":"","firmware":"","subject":"","session":"","limb":"","sample_rate_hz":null,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":null,"raw_disabled":false,"epoch_seconds":60,"count_axes":3,"has_steps":false,"count_filter":"normal","utc_offset_s":null,"clock_is_utc":false,"setup_s":null,"start_s":1736380800,"stop_s":null,"first_sample_s":null,"last_sample_s":null,"download_s":1736812740,"setup_volts":null,"download_volts":4.1,"unexpected_resets":0,"clock_drift_s":null,"has_temperature":false,"is_empty":false,"zipped_name":""},"start_s":1736380800,"end_s":1736812800,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"restarts":0,"is_cut":false,"may_be_cut":false,"is_whole":false,"battery":[]},"calibration":null,"series":["counts"]}');
INSERT INTO "measurements" VALUES(14,'{"format":"count_csv","serial":"MOS2E00026664","per_g":256.0,"range_g":8.0,"epoch_seconds":60,"count_filter":"normal","start_s":1737417600,"download_s":1737849540,"download_volts":4.1}','{"sha256":"9ad266c1999716f2d97d6b41646b666ae96eda52913b16236dde426da3f7fd99","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"count_csv","serial":"MOS2E00026664","model":"","firmware":"","subject":"","session":"","limb":"","sample_rate_hz":null,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":null,"raw_disabled":false,"epoch_seconds":60,"count_axes":3,"has_steps":false,"count_filter":"normal","utc_offset_s":null,"clock_is_utc":false,"setup_s":null,"start_s":1737417600,"stop_s":null,"first_sample_s":null,"last_sample_s":null,"download_s":1737849540,"setup_volts":null,"download_volts":4.1,"unexpected_resets":0,"clock_drift_s":null,"has_temperature":false,"is_empty":false,"zipped_name":""},"start_s":1737417600,"end_s":1737849600,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"restarts":0,"is_cut":false,"may_be_cut":false,"is_whole":false,"battery":[]},"calibration":null,"series":["counts"]}');
INSERT INTO "measurements" VALUES(15,'{"format":"count_csv","serial":"MOS2E00028886","per_g":256.0,"range_g":8.0,"epoch_seconds":60,"count_filter":"normal","start_s":1741564800,"download_s":1741996740,"download_volts":4.1}','{"sha256":"0761dca551a66cd44c800c62dbaa5930205abaa466ad8762654b4253a8947f6b","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"count_csv","serial":"MOS2E00028886","model":"","firmware":"","subject":"","session":"","limb":"","sample_rate_hz":null,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":null,"raw_disabled":false,"epoch_seconds":60,"count_axes":3,"has_steps":false,"count_filter":"normal","utc_offset_s":null,"clock_is_utc":false,"setup_s":null,"start_s":1741564800,"stop_s":null,"first_sample_s":null,"last_sample_s":null,"download_s":1741996740,"setup_volts":null,"download_volts":4.1,"unexpected_resets":0,"clock_drift_s":null,"has_temperature":false,"is_empty":false,"zipped_name":""},"start_s":1741564800,"end_s":1741996800,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"restarts":0,"is_cut":false,"may_be_cut":false,"is_whole":false,"battery":[]},"calibration":null,"series":["counts"]}');
INSERT INTO "measurements" VALUES(16,'{"format":"count_csv","serial":"MOS2E00028886","per_g":256.0,"range_g":8.0,"epoch_seconds":60,"count_filter":"normal","start_s":1742601600,"download_s":1743033540,"download_volts":4.1}','{"sha256":"e255cdabf8741ec84c76349dc4d363796d63f85ce73cbc15c93bf1abe89b4284","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"count_csv","serial":"MOS2E00028886","model":"","firmware":"","subject":"","session":"","limb":"","sample_rate_hz":null,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":null,"raw_disabled":false,"epoch_seconds":60,"count_axes":3,"has_steps":false,"count_filter":"normal","utc_offset_s":null,"clock_is_utc":false,"setup_s":null,"start_s":1742601600,"stop_s":null,"first_sample_s":null,"last_sample_s":null,"download_s":1743033540,"setup_volts":null,"download_volts":4.1,"unexpected_resets":0,"clock_drift_s":null,"has_temperature":false,"is_empty":false,"zipped_name":""},"start_s":1742601600,"end_s":1743033600,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"restarts":0,"is_cut":false,"may_be_cut":false,"is_whole":false,"battery":[]},"calibration":null,"series":["counts"]}');
INSERT INTO "measurements" VALUES(17,'{"format":"count_csv","serial":"MOS2E00033330","per_g":256.0,"range_g":8.0,"epoch_seconds":60,"count_filter":"normal","start_s":1745884800,"download_s":1746316740,"download_volts":4.1}','{"sha256":"e70accec9568229c7f84276fdbd1653af6a4e7ce565cdbd80cbefb8d4758bc29","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"count_csv","serial":"MOS2E00033330","model":"","firmware":"","subject":"","session":"","limb":"","sample_rate_hz":null,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":null,"raw_disabled":false,"epoch_seconds":60,"count_axes":3,"has_steps":false,"count_filter":"normal","utc_offset_s":null,"clock_is_utc":false,"setup_s":null,"start_s":1745884800,"stop_s":null,"first_sample_s":null,"last_sample_s":null,"download_s":1746316740,"setup_volts":null,"download_volts":4.1,"unexpected_resets":0,"clock_drift_s":null,"has_temperature":false,"is_empty":false,"zipped_name":""},"start_s":1745884800,"end_s":1746316800,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"restarts":0,"is_cut":false,"may_be_cut":false,"is_whole":false,"battery":[]},"calibration":null,"series":["counts"]}');
INSERT INTO "measurements" VALUES(18,'{"format":"count_csv","serial":"MOS2E00034441","per_g":256.0,"range_g":8.0,"epoch_seconds":60,"count_filter":"normal","start_s":1717372800,"download_s":1717804740,"download_volts":4.1}','{"sha256":"f1f2cc0b93d60757ef29fde4f722a238ae034c2863b460f9a38cc217030bf89b","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"count_csv","serial":"MOS2E00034441","model":"","firmware":"","subject":"","session":"","limb":"","sample_rate_hz":null,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":null,"raw_disabled":false,"epoch_seconds":60,"count_axes":3,"has_steps":false,"count_filter":"normal","utc_offset_s":null,"clock_is_utc":false,"setup_s":null,"start_s":1717372800,"stop_s":null,"first_sample_s":null,"last_sample_s":null,"download_s":1717804740,"setup_volts":null,"download_volts":4.1,"unexpected_resets":0,"clock_drift_s":null,"has_temperature":false,"is_empty":false,"zipped_name":""},"start_s":1717372800,"end_s":1717804800,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"restarts":0,"is_cut":false,"may_be_cut":false,"is_whole":false,"battery":[]},"calibration":null,"series":["counts"]}');
INSERT INTO "measurements" VALUES(20,'{"format":"count_csv","serial":"MOS2E00037774","per_g":256.0,"range_g":8.0,"epoch_seconds":60,"count_filter":"normal","start_s":1717372800,"download_s":1717459140,"download_volts":4.1}','{"sha256":"c2fa6153af1924934a9f6b87656b7b97ae9836d25a1c371cb13daafcfca4508e","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"count_csv","serial":"MOS2E00037774","model":"","firmware":"","subject":"","session":"","limb":"","sample_rate_hz":null,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":null,"raw_disabled":false,"epoch_seconds":60,"count_axes":3,"has_steps":false,"count_filter":"normal","utc_offset_s":null,"clock_is_utc":false,"setup_s":null,"start_s":1717372800,"stop_s":null,"first_sample_s":null,"last_sample_s":null,"download_s":1717459140,"setup_volts":null,"download_volts":4.1,"unexpected_resets":0,"clock_drift_s":null,"has_temperature":false,"is_empty":false,"zipped_name":""},"start_s":1717372800,"end_s":1717459200,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"restarts":0,"is_cut":false,"may_be_cut":false,"is_whole":false,"battery":[]},"calibration":null,"series":["counts"]}');
CREATE TABLE meta (key text primary key, value text not null);
INSERT INTO "meta" VALUES('mailed_rule','');
INSERT INTO "meta" VALUES('kept_defaults','');
INSERT INTO "meta" VALUES('protocol_digest','17b7e1911371');
INSERT INTO "meta" VALUES('settings','# Settings of this study. They take effect when the file is saved, also while wearwatch runs.
# A line that starts with "# key =" shows the value of the preset; remove the "#" to change it.

## Gives the default of every setting.
# preset = "mailed"

## Where devices are worn, unless the roster says otherwise.
timezone = "Europe/Berlin"

## The study''s name, for pages, reports and alerts.
name = "Stored study"

## Label every page, report and alert as simulated data.
simulated = true

[setup]
## How devices should have been set up.

## Expected sample rate; 0 accepts any.
# sample_rate_hz = 0

## Expected range of the sensor, in ± g; 0 accepts any.
# range_g = 0

## Expected idle sleep mode.
# idle_sleep = "either"

## Where the device is worn; ActiLife calls the hip `waist`.
# body_site = "any"

## The time zone of the computers that set devices up, for files that state none, unless the site has its own. `wearer`: each device is set to its wearer''s time. Empty: the site''s or else the study''s zone.
# timezone = ""

## Expected filter of count files; `lfe` is the low-frequency extension.
# count_filter = "normal"

## Longest epoch accepted in count files.
# longest_epoch_seconds = 60

## What times ending in Z are in a plain count table. `local`: the device''s own clock, as R often writes it. `utc`: really UTC. `unconfirmed`: read as UTC, with a warning.
# z_times = "unconfirmed"

## A battery below this at set-up was undercharged. It is for one that is full at 4.2 V, and is lowered for brands that are full at less.
# charged_volts = 4

## Largest drift accepted of a clock that reports it.
# clock_drift_seconds = 60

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

## The method that decides wear time. `detach` adds short removals to Choi''s long ones; it needs a temperature, and can take sleep for non-wear.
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

## `worn_days`: the best days of the stretch that looks worn rather than mailed. `opach`: that study''s run of busy days. Both yield to a diary with as many valid days. `diary`: the diary''s days, else OPACH''s. `first_midnight`: from the first midnight. `all`: every day.
# rule = "worn_days"

## The most days analysed, and how many participants are asked for.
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
## Intensity classes, and time at or above thresholds for both ENMO and MAD.

## Where light, moderate and vigorous begin: `freedson1998`, `troiano2008`, `matthews`, `sasaki2011`, `evenson2008`, `evenson2015`, `montoye2020`, `hildebrand2014`, `none`, or the study''s own numbers, such as `[100, 2020, 5999]`.
# cut_points = "troiano2008"

## The same for those under `adult_age` on the roster; `none` treats them as adults. Setting `cut_points` alone makes this `none`.
# children_cut_points = "evenson2008"

## For a device on the wrist, if the set above is for the hip. `auto`: `hildebrand2014` for raw data and `montoye2020` for counts. `none`: no classes. Setting `cut_points` alone makes this `none`.
# wrist_cut_points = "auto"

## Below this age, the children''s cut points and Sadeh apply.
# adult_age = 18

## What the study''s own cut points are in: `axis1` or `vm` counts, or mg of `enmo`.
# own_signal = "axis1"

## The epoch that they are for.
# own_epoch_seconds = 60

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

[sleep]
## Sleep, night by night. On the hip it is time lying still.

## `auto`: from raw data, `hdcza` on the wrist and `horangle` on the hip; from counts, as `from_counts` says. `cole_kripke` and `sadeh` are ActiLife''s, with Tudor-Locke''s periods. A file that does not allow the method named gets `auto`.
# method = "auto"

## How `auto` finds the night in counts. `main_rest`: the longest rest, by the wearer''s own level of activity. `tudor_locke`: ActiLife''s periods, which lose parts of restless nights. Either way Cole-Kripke scores the minutes, or Sadeh for children.
# from_counts = "main_rest"

## With raw data, a diary''s sleep row gives the night''s window.
# use_diary = true

## `horangle`: keep inactivity that overlaps the window, or as GGIR does only that inside it.
# hip_bouts = "overlap"

## Valid hours from noon to noon in a valid night.
# night_hours = 16

## Tudor-Locke: minutes of sleep in a row that begin a period.
# bed_minutes = 5

## Tudor-Locke: minutes awake in a row that end it.
# wake_minutes = 10

## Tudor-Locke: the shortest sleep period.
# shortest_minutes = 160

## Tudor-Locke: the longest sleep period.
# longest_minutes = 1440

## Tudor-Locke: minutes with movement that a period needs.
# nonzero_minutes = 0

[visits]
## How recordings and mailings make up a visit.

## Without a `due` date, a device is due this long after mailing.
# return_days = 28

## Two recordings of a visit are joined when at most this far apart.
# join_gap_hours = 24

## Without a roster, a recording this much later than the last starts a new visit. With one, it sends a visit that had a valid wear to review.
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

## The hour at which progress reports are sent.
# progress_hour = 7

## The dashboard''s address as others type it, for links in messages; by default where it listens.
# dashboard_url = ""

# [[alerts.routes]]
# name = "coordinators"
# url = "mailtos://wearwatch:${SMTP_PASSWORD}@example.org?smtp=mail.example.org&to=team@example.org"
# severity = "warning"
# sites = []

[dashboard]
## The dashboard. A change of its address or names needs a restart.

## Address to listen on; any but loopback needs accounts or a password.
# host = "127.0.0.1"

## Port to listen on.
# port = 8000

## Other names that browsers use for this server; needs accounts or a password.
# allowed_hosts = []

## A browser stays signed in for this long.
# session_hours = 12

## For single sign-on: the header in which a proxy names the account, such as `X-Remote-User`.
# trusted_header = ""

## The addresses or networks from which that header is believed.
# trusted_proxies = []

[severity]
## Changes the severity of a flag: `info`, `warning` or `error`.
# clipping = "error"

[[alerts.routes]]
name = ''hook''
url = ''${HOOK_URL}''
');
INSERT INTO "meta" VALUES('purge_due','yes');
INSERT INTO "meta" VALUES('stale_total','2');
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
INSERT INTO "nights" VALUES(1,'2024-06-02','main_rest_cole_kripke',0,6.0,'The device was not worn, or not recording, for most of the night. Only 6.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(1,'2024-06-03','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(1,'2024-06-04','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(1,'2024-06-05','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(1,'2024-06-06','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(1,'2024-06-07','main_rest_cole_kripke',0,10.0,'The device was not worn, or not recording, for most of the night. Only 10.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(2,'2025-06-02','main_rest_cole_kripke',0,6.0,'The device was not worn, or not recording, for most of the night. Only 6.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(2,'2025-06-03','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(2,'2025-06-04','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(2,'2025-06-05','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(2,'2025-06-06','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(2,'2025-06-07','main_rest_cole_kripke',0,10.0,'The device was not worn, or not recording, for most of the night. Only 10.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(3,'2024-06-02','main_rest_cole_kripke',0,6.0,'The device was not worn, or not recording, for most of the night. Only 6.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(3,'2024-06-03','main_rest_cole_kripke',0,10.0,'The device was not worn, or not recording, for most of the night. Only 10.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(3,'2024-06-04','main_rest_cole_kripke',0,0.0,'The device was not worn, or not recording, for most of the night. Only 0.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(3,'2024-06-05','main_rest_cole_kripke',0,0.0,'The device was not worn, or not recording, for most of the night. Only 0.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(3,'2024-06-06','main_rest_cole_kripke',0,0.0,'The device was not worn, or not recording, for most of the night. Only 0.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(3,'2024-06-07','main_rest_cole_kripke',0,0.0,'The device was not worn, or not recording, for most of the night. Only 0.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(4,'2024-07-02','main_rest_cole_kripke',0,6.0,'The device was not worn, or not recording, for most of the night. Only 6.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(4,'2024-07-03','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(4,'2024-07-04','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(4,'2024-07-05','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(4,'2024-07-06','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(4,'2024-07-07','main_rest_cole_kripke',0,10.0,'The device was not worn, or not recording, for most of the night. Only 10.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(5,'2024-06-02','main_rest_cole_kripke',0,6.0,'The device was not worn, or not recording, for most of the night. Only 6.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(5,'2024-06-03','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(5,'2024-06-04','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(5,'2024-06-05','main_rest_cole_kripke',0,10.0,'The device was not worn, or not recording, for most of the night. Only 10.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(5,'2024-06-06','main_rest_cole_kripke',0,0.0,'The device was not worn, or not recording, for most of the night. Only 0.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(5,'2024-06-07','main_rest_cole_kripke',0,0.0,'The device was not worn, or not recording, for most of the night. Only 0.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(6,'2024-06-02','main_rest_cole_kripke',0,6.0,'The device was not worn, or not recording, for most of the night. Only 6.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(6,'2024-06-03','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(6,'2024-06-04','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(6,'2024-06-05','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(6,'2024-06-06','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(6,'2024-06-07','main_rest_cole_kripke',0,10.0,'The device was not worn, or not recording, for most of the night. Only 10.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(7,'2024-06-02','main_rest_cole_kripke',0,6.0,'The device was not worn, or not recording, for most of the night. Only 6.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(7,'2024-06-03','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(7,'2024-06-04','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(7,'2024-06-05','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(7,'2024-06-06','main_rest_cole_kripke',0,10.0,'The device was not worn, or not recording, for most of the night. Only 10.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(7,'2024-06-07','main_rest_cole_kripke',0,0.0,'The device was not worn, or not recording, for most of the night. Only 0.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(8,'2024-06-02','main_rest_cole_kripke',0,6.0,'The device was not worn, or not recording, for most of the night. Only 6.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(8,'2024-06-03','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(8,'2024-06-04','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(8,'2024-06-05','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(8,'2024-06-06','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(8,'2024-06-07','main_rest_cole_kripke',0,10.0,'The device was not worn, or not recording, for most of the night. Only 10.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(9,'2024-06-02','main_rest_cole_kripke',0,6.0,'The device was not worn, or not recording, for most of the night. Only 6.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(9,'2024-06-03','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(9,'2024-06-04','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(9,'2024-06-05','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(9,'2024-06-06','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(9,'2024-06-07','main_rest_cole_kripke',0,10.0,'The device was not worn, or not recording, for most of the night. Only 10.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(10,'2024-09-10','main_rest_cole_kripke',0,6.0,'The device was not worn, or not recording, for most of the night. Only 6.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(10,'2024-09-11','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(10,'2024-09-12','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(10,'2024-09-13','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(10,'2024-09-14','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(10,'2024-09-15','main_rest_cole_kripke',0,10.0,'The device was not worn, or not recording, for most of the night. Only 10.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(11,'2024-10-30','main_rest_cole_kripke',0,6.0,'The device was not worn, or not recording, for most of the night. Only 6.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(11,'2024-10-31','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(11,'2024-11-01','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(11,'2024-11-02','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(11,'2024-11-03','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(11,'2024-11-04','main_rest_cole_kripke',0,10.0,'The device was not worn, or not recording, for most of the night. Only 10.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(12,'2024-11-29','main_rest_cole_kripke',0,6.0,'The device was not worn, or not recording, for most of the night. Only 6.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(12,'2024-11-30','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(12,'2024-12-01','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(12,'2024-12-02','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(12,'2024-12-03','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(12,'2024-12-04','main_rest_cole_kripke',0,10.0,'The device was not worn, or not recording, for most of the night. Only 10.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(13,'2025-01-08','main_rest_cole_kripke',0,0.0,'The device was not worn, or not recording, for most of the night. Only 0.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(13,'2025-01-09','main_rest_cole_kripke',0,0.0,'The device was not worn, or not recording, for most of the night. Only 0.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(13,'2025-01-10','main_rest_cole_kripke',0,0.0,'The device was not worn, or not recording, for most of the night. Only 0.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(13,'2025-01-11','main_rest_cole_kripke',0,0.0,'The device was not worn, or not recording, for most of the night. Only 0.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(13,'2025-01-12','main_rest_cole_kripke',0,0.0,'The device was not worn, or not recording, for most of the night. Only 0.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(13,'2025-01-13','main_rest_cole_kripke',0,0.0,'The device was not worn, or not recording, for most of the night. Only 0.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(14,'2025-01-20','main_rest_cole_kripke',0,6.0,'The device was not worn, or not recording, for most of the night. Only 6.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(14,'2025-01-21','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(14,'2025-01-22','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(14,'2025-01-23','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(14,'2025-01-24','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(14,'2025-01-25','main_rest_cole_kripke',0,10.0,'The device was not worn, or not recording, for most of the night. Only 10.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(15,'2025-03-09','main_rest_cole_kripke',0,0.0,'The device was not worn, or not recording, for most of the night. Only 0.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(15,'2025-03-10','main_rest_cole_kripke',0,0.0,'The device was not worn, or not recording, for most of the night. Only 0.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(15,'2025-03-11','main_rest_cole_kripke',0,0.0,'The device was not worn, or not recording, for most of the night. Only 0.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(15,'2025-03-12','main_rest_cole_kripke',0,0.0,'The device was not worn, or not recording, for most of the night. Only 0.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(15,'2025-03-13','main_rest_cole_kripke',0,0.0,'The device was not worn, or not recording, for most of the night. Only 0.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(15,'2025-03-14','main_rest_cole_kripke',0,0.0,'The device was not worn, or not recording, for most of the night. Only 0.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(16,'2025-03-21','main_rest_cole_kripke',0,6.0,'The device was not worn, or not recording, for most of the night. Only 6.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(16,'2025-03-22','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(16,'2025-03-23','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(16,'2025-03-24','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(16,'2025-03-25','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(16,'2025-03-26','main_rest_cole_kripke',0,10.0,'The device was not worn, or not recording, for most of the night. Only 10.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(17,'2025-04-28','main_rest_cole_kripke',0,6.0,'The device was not worn, or not recording, for most of the night. Only 6.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(17,'2025-04-29','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(17,'2025-04-30','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(17,'2025-05-01','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(17,'2025-05-02','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(17,'2025-05-03','main_rest_cole_kripke',0,10.0,'The device was not worn, or not recording, for most of the night. Only 10.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(18,'2024-06-02','main_rest_cole_kripke',0,6.0,'The device was not worn, or not recording, for most of the night. Only 6.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(18,'2024-06-03','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(18,'2024-06-04','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(18,'2024-06-05','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(18,'2024-06-06','main_rest_cole_kripke',0,16.0,'The device was not worn, or not recording, for most of the night.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "nights" VALUES(18,'2024-06-07','main_rest_cole_kripke',0,10.0,'The device was not worn, or not recording, for most of the night. Only 10.0 valid hours from noon to noon.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
CREATE TABLE nonwear (
    recording integer not null references recordings on delete cascade,
    method text not null,
    -- A JSON list of [start, end] in UTC seconds.
    spans_s text not null,
    primary key (recording, method)
) without rowid;
INSERT INTO "nonwear" VALUES(1,'choi','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800],[1717790400,1717797600]]');
INSERT INTO "nonwear" VALUES(1,'troiano','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800],[1717790400,1717797600]]');
INSERT INTO "nonwear" VALUES(1,'zero_120','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800]]');
INSERT INTO "nonwear" VALUES(1,'zero_150','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800]]');
INSERT INTO "nonwear" VALUES(1,'zero_180','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800]]');
INSERT INTO "nonwear" VALUES(1,'zero_60','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800],[1717790400,1717797600]]');
INSERT INTO "nonwear" VALUES(1,'zero_90','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800],[1717790400,1717797600]]');
INSERT INTO "nonwear" VALUES(2,'choi','[[1748901600,1748923200],[1748980800,1749009600],[1749067200,1749096000],[1749153600,1749182400],[1749240000,1749268800],[1749326400,1749333600]]');
INSERT INTO "nonwear" VALUES(2,'troiano','[[1748901600,1748923200],[1748980800,1749009600],[1749067200,1749096000],[1749153600,1749182400],[1749240000,1749268800],[1749326400,1749333600]]');
INSERT INTO "nonwear" VALUES(2,'zero_120','[[1748901600,1748923200],[1748980800,1749009600],[1749067200,1749096000],[1749153600,1749182400],[1749240000,1749268800]]');
INSERT INTO "nonwear" VALUES(2,'zero_150','[[1748901600,1748923200],[1748980800,1749009600],[1749067200,1749096000],[1749153600,1749182400],[1749240000,1749268800]]');
INSERT INTO "nonwear" VALUES(2,'zero_180','[[1748901600,1748923200],[1748980800,1749009600],[1749067200,1749096000],[1749153600,1749182400],[1749240000,1749268800]]');
INSERT INTO "nonwear" VALUES(2,'zero_60','[[1748901600,1748923200],[1748980800,1749009600],[1749067200,1749096000],[1749153600,1749182400],[1749240000,1749268800],[1749326400,1749333600]]');
INSERT INTO "nonwear" VALUES(2,'zero_90','[[1748901600,1748923200],[1748980800,1749009600],[1749067200,1749096000],[1749153600,1749182400],[1749240000,1749268800],[1749326400,1749333600]]');
INSERT INTO "nonwear" VALUES(3,'choi','[[1717365600,1717387200],[1717444800,1717797600]]');
INSERT INTO "nonwear" VALUES(3,'troiano','[[1717365600,1717387200],[1717444800,1717797600]]');
INSERT INTO "nonwear" VALUES(3,'zero_120','[[1717365600,1717387200],[1717444800,1717797600]]');
INSERT INTO "nonwear" VALUES(3,'zero_150','[[1717365600,1717387200],[1717444800,1717797600]]');
INSERT INTO "nonwear" VALUES(3,'zero_180','[[1717365600,1717387200],[1717444800,1717797600]]');
INSERT INTO "nonwear" VALUES(3,'zero_60','[[1717365600,1717387200],[1717444800,1717797600]]');
INSERT INTO "nonwear" VALUES(3,'zero_90','[[1717365600,1717387200],[1717444800,1717797600]]');
INSERT INTO "nonwear" VALUES(4,'choi','[[1719957600,1719979200],[1720036800,1720065600],[1720123200,1720152000],[1720209600,1720238400],[1720296000,1720324800],[1720382400,1720389600]]');
INSERT INTO "nonwear" VALUES(4,'troiano','[[1719957600,1719979200],[1720036800,1720065600],[1720123200,1720152000],[1720209600,1720238400],[1720296000,1720324800],[1720382400,1720389600]]');
INSERT INTO "nonwear" VALUES(4,'zero_120','[[1719957600,1719979200],[1720036800,1720065600],[1720123200,1720152000],[1720209600,1720238400],[1720296000,1720324800]]');
INSERT INTO "nonwear" VALUES(4,'zero_150','[[1719957600,1719979200],[1720036800,1720065600],[1720123200,1720152000],[1720209600,1720238400],[1720296000,1720324800]]');
INSERT INTO "nonwear" VALUES(4,'zero_180','[[1719957600,1719979200],[1720036800,1720065600],[1720123200,1720152000],[1720209600,1720238400],[1720296000,1720324800]]');
INSERT INTO "nonwear" VALUES(4,'zero_60','[[1719957600,1719979200],[1720036800,1720065600],[1720123200,1720152000],[1720209600,1720238400],[1720296000,1720324800],[1720382400,1720389600]]');
INSERT INTO "nonwear" VALUES(4,'zero_90','[[1719957600,1719979200],[1720036800,1720065600],[1720123200,1720152000],[1720209600,1720238400],[1720296000,1720324800],[1720382400,1720389600]]');
INSERT INTO "nonwear" VALUES(5,'choi','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717797600]]');
INSERT INTO "nonwear" VALUES(5,'troiano','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717797600]]');
INSERT INTO "nonwear" VALUES(5,'zero_120','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717797600]]');
INSERT INTO "nonwear" VALUES(5,'zero_150','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717797600]]');
INSERT INTO "nonwear" VALUES(5,'zero_180','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717797600]]');
INSERT INTO "nonwear" VALUES(5,'zero_60','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717797600]]');
INSERT INTO "nonwear" VALUES(5,'zero_90','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717797600]]');
INSERT INTO "nonwear" VALUES(6,'choi','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800],[1717790400,1717797600]]');
INSERT INTO "nonwear" VALUES(6,'troiano','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800],[1717790400,1717797600]]');
INSERT INTO "nonwear" VALUES(6,'zero_120','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800]]');
INSERT INTO "nonwear" VALUES(6,'zero_150','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800]]');
INSERT INTO "nonwear" VALUES(6,'zero_180','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800]]');
INSERT INTO "nonwear" VALUES(6,'zero_60','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800],[1717790400,1717797600]]');
INSERT INTO "nonwear" VALUES(6,'zero_90','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800],[1717790400,1717797600]]');
INSERT INTO "nonwear" VALUES(7,'choi','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800],[1717790400,1717797600]]');
INSERT INTO "nonwear" VALUES(7,'troiano','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800],[1717790400,1717797600]]');
INSERT INTO "nonwear" VALUES(7,'zero_120','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800]]');
INSERT INTO "nonwear" VALUES(7,'zero_150','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800]]');
INSERT INTO "nonwear" VALUES(7,'zero_180','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800]]');
INSERT INTO "nonwear" VALUES(7,'zero_60','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800],[1717790400,1717797600]]');
INSERT INTO "nonwear" VALUES(7,'zero_90','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800],[1717790400,1717797600]]');
INSERT INTO "nonwear" VALUES(8,'choi','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800],[1717790400,1717797600]]');
INSERT INTO "nonwear" VALUES(8,'troiano','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800],[1717790400,1717797600]]');
INSERT INTO "nonwear" VALUES(8,'zero_120','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800]]');
INSERT INTO "nonwear" VALUES(8,'zero_150','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800]]');
INSERT INTO "nonwear" VALUES(8,'zero_180','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800]]');
INSERT INTO "nonwear" VALUES(8,'zero_60','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800],[1717790400,1717797600]]');
INSERT INTO "nonwear" VALUES(8,'zero_90','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800],[1717790400,1717797600]]');
INSERT INTO "nonwear" VALUES(9,'choi','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800],[1717790400,1717797600]]');
INSERT INTO "nonwear" VALUES(9,'troiano','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800],[1717790400,1717797600]]');
INSERT INTO "nonwear" VALUES(9,'zero_120','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800]]');
INSERT INTO "nonwear" VALUES(9,'zero_150','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800]]');
INSERT INTO "nonwear" VALUES(9,'zero_180','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800]]');
INSERT INTO "nonwear" VALUES(9,'zero_60','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800],[1717790400,1717797600]]');
INSERT INTO "nonwear" VALUES(9,'zero_90','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800],[1717790400,1717797600]]');
INSERT INTO "nonwear" VALUES(10,'choi','[[1726005600,1726027200],[1726084800,1726113600],[1726171200,1726200000],[1726257600,1726286400],[1726344000,1726372800],[1726430400,1726437600]]');
INSERT INTO "nonwear" VALUES(10,'troiano','[[1726005600,1726027200],[1726084800,1726113600],[1726171200,1726200000],[1726257600,1726286400],[1726344000,1726372800],[1726430400,1726437600]]');
INSERT INTO "nonwear" VALUES(10,'zero_120','[[1726005600,1726027200],[1726084800,1726113600],[1726171200,1726200000],[1726257600,1726286400],[1726344000,1726372800]]');
INSERT INTO "nonwear" VALUES(10,'zero_150','[[1726005600,1726027200],[1726084800,1726113600],[1726171200,1726200000],[1726257600,1726286400],[1726344000,1726372800]]');
INSERT INTO "nonwear" VALUES(10,'zero_180','[[1726005600,1726027200],[1726084800,1726113600],[1726171200,1726200000],[1726257600,1726286400],[1726344000,1726372800]]');
INSERT INTO "nonwear" VALUES(10,'zero_60','[[1726005600,1726027200],[1726084800,1726113600],[1726171200,1726200000],[1726257600,1726286400],[1726344000,1726372800],[1726430400,1726437600]]');
INSERT INTO "nonwear" VALUES(10,'zero_90','[[1726005600,1726027200],[1726084800,1726113600],[1726171200,1726200000],[1726257600,1726286400],[1726344000,1726372800],[1726430400,1726437600]]');
INSERT INTO "nonwear" VALUES(11,'choi','[[1730329200,1730350800],[1730408400,1730437200],[1730494800,1730523600],[1730581200,1730610000],[1730667600,1730696400],[1730754000,1730761200]]');
INSERT INTO "nonwear" VALUES(11,'troiano','[[1730329200,1730350800],[1730408400,1730437200],[1730494800,1730523600],[1730581200,1730610000],[1730667600,1730696400],[1730754000,1730761200]]');
INSERT INTO "nonwear" VALUES(11,'zero_120','[[1730329200,1730350800],[1730408400,1730437200],[1730494800,1730523600],[1730581200,1730610000],[1730667600,1730696400]]');
INSERT INTO "nonwear" VALUES(11,'zero_150','[[1730329200,1730350800],[1730408400,1730437200],[1730494800,1730523600],[1730581200,1730610000],[1730667600,1730696400]]');
INSERT INTO "nonwear" VALUES(11,'zero_180','[[1730329200,1730350800],[1730408400,1730437200],[1730494800,1730523600],[1730581200,1730610000],[1730667600,1730696400]]');
INSERT INTO "nonwear" VALUES(11,'zero_60','[[1730329200,1730350800],[1730408400,1730437200],[1730494800,1730523600],[1730581200,1730610000],[1730667600,1730696400],[1730754000,1730761200]]');
INSERT INTO "nonwear" VALUES(11,'zero_90','[[1730329200,1730350800],[1730408400,1730437200],[1730494800,1730523600],[1730581200,1730610000],[1730667600,1730696400],[1730754000,1730761200]]');
INSERT INTO "nonwear" VALUES(12,'choi','[[1732921200,1732942800],[1733000400,1733029200],[1733086800,1733115600],[1733173200,1733202000],[1733259600,1733288400],[1733346000,1733353200]]');
INSERT INTO "nonwear" VALUES(12,'troiano','[[1732921200,1732942800],[1733000400,1733029200],[1733086800,1733115600],[1733173200,1733202000],[1733259600,1733288400],[1733346000,1733353200]]');
INSERT INTO "nonwear" VALUES(12,'zero_120','[[1732921200,1732942800],[1733000400,1733029200],[1733086800,1733115600],[1733173200,1733202000],[1733259600,1733288400]]');
INSERT INTO "nonwear" VALUES(12,'zero_150','[[1732921200,1732942800],[1733000400,1733029200],[1733086800,1733115600],[1733173200,1733202000],[1733259600,1733288400]]');
INSERT INTO "nonwear" VALUES(12,'zero_180','[[1732921200,1732942800],[1733000400,1733029200],[1733086800,1733115600],[1733173200,1733202000],[1733259600,1733288400]]');
INSERT INTO "nonwear" VALUES(12,'zero_60','[[1732921200,1732942800],[1733000400,1733029200],[1733086800,1733115600],[1733173200,1733202000],[1733259600,1733288400],[1733346000,1733353200]]');
INSERT INTO "nonwear" VALUES(12,'zero_90','[[1732921200,1732942800],[1733000400,1733029200],[1733086800,1733115600],[1733173200,1733202000],[1733259600,1733288400],[1733346000,1733353200]]');
INSERT INTO "nonwear" VALUES(13,'choi','[[1736377200,1736809200]]');
INSERT INTO "nonwear" VALUES(13,'troiano','[[1736377200,1736809200]]');
INSERT INTO "nonwear" VALUES(13,'zero_120','[[1736377200,1736809200]]');
INSERT INTO "nonwear" VALUES(13,'zero_150','[[1736377200,1736809200]]');
INSERT INTO "nonwear" VALUES(13,'zero_180','[[1736377200,1736809200]]');
INSERT INTO "nonwear" VALUES(13,'zero_60','[[1736377200,1736809200]]');
INSERT INTO "nonwear" VALUES(13,'zero_90','[[1736377200,1736809200]]');
INSERT INTO "nonwear" VALUES(14,'choi','[[1737414000,1737435600],[1737493200,1737522000],[1737579600,1737608400],[1737666000,1737694800],[1737752400,1737781200],[1737838800,1737846000]]');
INSERT INTO "nonwear" VALUES(14,'troiano','[[1737414000,1737435600],[1737493200,1737522000],[1737579600,1737608400],[1737666000,1737694800],[1737752400,1737781200],[1737838800,1737846000]]');
INSERT INTO "nonwear" VALUES(14,'zero_120','[[1737414000,1737435600],[1737493200,1737522000],[1737579600,1737608400],[1737666000,1737694800],[1737752400,1737781200]]');
INSERT INTO "nonwear" VALUES(14,'zero_150','[[1737414000,1737435600],[1737493200,1737522000],[1737579600,1737608400],[1737666000,1737694800],[1737752400,1737781200]]');
INSERT INTO "nonwear" VALUES(14,'zero_180','[[1737414000,1737435600],[1737493200,1737522000],[1737579600,1737608400],[1737666000,1737694800],[1737752400,1737781200]]');
INSERT INTO "nonwear" VALUES(14,'zero_60','[[1737414000,1737435600],[1737493200,1737522000],[1737579600,1737608400],[1737666000,1737694800],[1737752400,1737781200],[1737838800,1737846000]]');
INSERT INTO "nonwear" VALUES(14,'zero_90','[[1737414000,1737435600],[1737493200,1737522000],[1737579600,1737608400],[1737666000,1737694800],[1737752400,1737781200],[1737838800,1737846000]]');
INSERT INTO "nonwear" VALUES(15,'choi','[[1741561200,1741993200]]');
INSERT INTO "nonwear" VALUES(15,'troiano','[[1741561200,1741993200]]');
INSERT INTO "nonwear" VALUES(15,'zero_120','[[1741561200,1741993200]]');
INSERT INTO "nonwear" VALUES(15,'zero_150','[[1741561200,1741993200]]');
INSERT INTO "nonwear" VALUES(15,'zero_180','[[1741561200,1741993200]]');
INSERT INTO "nonwear" VALUES(15,'zero_60','[[1741561200,1741993200]]');
INSERT INTO "nonwear" VALUES(15,'zero_90','[[1741561200,1741993200]]');
INSERT INTO "nonwear" VALUES(16,'choi','[[1742598000,1742619600],[1742677200,1742706000],[1742763600,1742792400],[1742850000,1742878800],[1742936400,1742965200],[1743022800,1743030000]]');
INSERT INTO "nonwear" VALUES(16,'troiano','[[1742598000,1742619600],[1742677200,1742706000],[1742763600,1742792400],[1742850000,1742878800],[1742936400,1742965200],[1743022800,1743030000]]');
INSERT INTO "nonwear" VALUES(16,'zero_120','[[1742598000,1742619600],[1742677200,1742706000],[1742763600,1742792400],[1742850000,1742878800],[1742936400,1742965200]]');
INSERT INTO "nonwear" VALUES(16,'zero_150','[[1742598000,1742619600],[1742677200,1742706000],[1742763600,1742792400],[1742850000,1742878800],[1742936400,1742965200]]');
INSERT INTO "nonwear" VALUES(16,'zero_180','[[1742598000,1742619600],[1742677200,1742706000],[1742763600,1742792400],[1742850000,1742878800],[1742936400,1742965200]]');
INSERT INTO "nonwear" VALUES(16,'zero_60','[[1742598000,1742619600],[1742677200,1742706000],[1742763600,1742792400],[1742850000,1742878800],[1742936400,1742965200],[1743022800,1743030000]]');
INSERT INTO "nonwear" VALUES(16,'zero_90','[[1742598000,1742619600],[1742677200,1742706000],[1742763600,1742792400],[1742850000,1742878800],[1742936400,1742965200],[1743022800,1743030000]]');
INSERT INTO "nonwear" VALUES(17,'choi','[[1745877600,1745899200],[1745956800,1745985600],[1746043200,1746072000],[1746129600,1746158400],[1746216000,1746244800],[1746302400,1746309600]]');
INSERT INTO "nonwear" VALUES(17,'troiano','[[1745877600,1745899200],[1745956800,1745985600],[1746043200,1746072000],[1746129600,1746158400],[1746216000,1746244800],[1746302400,1746309600]]');
INSERT INTO "nonwear" VALUES(17,'zero_120','[[1745877600,1745899200],[1745956800,1745985600],[1746043200,1746072000],[1746129600,1746158400],[1746216000,1746244800]]');
INSERT INTO "nonwear" VALUES(17,'zero_150','[[1745877600,1745899200],[1745956800,1745985600],[1746043200,1746072000],[1746129600,1746158400],[1746216000,1746244800]]');
INSERT INTO "nonwear" VALUES(17,'zero_180','[[1745877600,1745899200],[1745956800,1745985600],[1746043200,1746072000],[1746129600,1746158400],[1746216000,1746244800]]');
INSERT INTO "nonwear" VALUES(17,'zero_60','[[1745877600,1745899200],[1745956800,1745985600],[1746043200,1746072000],[1746129600,1746158400],[1746216000,1746244800],[1746302400,1746309600]]');
INSERT INTO "nonwear" VALUES(17,'zero_90','[[1745877600,1745899200],[1745956800,1745985600],[1746043200,1746072000],[1746129600,1746158400],[1746216000,1746244800],[1746302400,1746309600]]');
INSERT INTO "nonwear" VALUES(18,'choi','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800],[1717790400,1717797600]]');
INSERT INTO "nonwear" VALUES(18,'troiano','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800],[1717790400,1717797600]]');
INSERT INTO "nonwear" VALUES(18,'zero_120','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800]]');
INSERT INTO "nonwear" VALUES(18,'zero_150','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800]]');
INSERT INTO "nonwear" VALUES(18,'zero_180','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800]]');
INSERT INTO "nonwear" VALUES(18,'zero_60','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800],[1717790400,1717797600]]');
INSERT INTO "nonwear" VALUES(18,'zero_90','[[1717365600,1717387200],[1717444800,1717473600],[1717531200,1717560000],[1717617600,1717646400],[1717704000,1717732800],[1717790400,1717797600]]');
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
INSERT INTO "notes" VALUES(1,'late','late','coordinator',1.79815794743380808831e+09,'No answer.',NULL,NULL,NULL);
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
INSERT INTO "outbox" VALUES(5,'hook',1.79815794570989155769e+09,1.79815794570989155769e+09,0,'',1.0);
INSERT INTO "outbox" VALUES(22,'hook',1.79815794693934035298e+09,1.79815794693934035298e+09,0,'',1.0);
INSERT INTO "outbox" VALUES(1,'hook',1.79815794742996954919e+09,1.79815794742996954919e+09,0,'',1.0);
INSERT INTO "outbox" VALUES(30,'hook',1.79815794743090891835e+09,1.79815794743090891835e+09,0,'',1.0);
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
    reason text not null, devices_back integer not null default 0, devices_out integer not null default 0, is_from_older_format integer not null default 0,
    primary key (key, visit)
) without rowid;
INSERT INTO "participants" VALUES('accepted','Baseline','ACCEPTED','North','valid','',5,5,'MOS2E00011110','2024-06-01','2024-06-29','2024-06-07',3,NULL,NULL,NULL,'',NULL,'Accepted by coordinator: three long days',1,0,0);
INSERT INTO "participants" VALUES('assigned','Baseline','ASSIGNED','North','valid','',8,8,'MOS2E00005555','2024-06-01','2024-06-29','2024-06-07',5,NULL,NULL,NULL,'',NULL,'5 valid days from 2024-06-03 to 2024-06-07.',1,0,0);
INSERT INTO "participants" VALUES('erased','Baseline','ERASED','North','excluded','withdrawn',NULL,NULL,'',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'Withdrawn, and the data erased; recorded by coordinator on 2026-12-25: by letter',1,0,0);
INSERT INTO "participants" VALUES('excluded','Baseline','EXCLUDED','South','excluded','reviewer',NULL,NULL,'MOS2E00012221','2024-06-01','2024-06-29',NULL,NULL,NULL,NULL,NULL,'',NULL,'Excluded by coordinator: moved abroad',0,1,0);
INSERT INTO "participants" VALUES('first','Baseline','FIRST','North','valid','',11,11,'MOS2E00024442','2024-10-29','2024-11-26','2024-11-04',5,NULL,NULL,NULL,'',NULL,'5 valid days from 2024-10-31 to 2024-11-04.',1,0,0);
INSERT INTO "participants" VALUES('holder','Baseline','HOLDER','North','needs_review','id_mismatch',NULL,NULL,'MOS2E00033330','2025-04-27','2025-05-25',NULL,NULL,NULL,NULL,NULL,'',NULL,'NAMED.csv: It is in doubt whose file this is: the file''s name says "NAMED"; the device was mailed to "HOLDER" on 2025-04-27. The likeliest explanation: "HOLDER" wore it for visit Baseline. The file''s name says "NAMED", whose device went out with theirs. "HOLDER" is overdue: the device was due back on 2025-05-25.',0,0,0);
INSERT INTO "participants" VALUES('late','Baseline','LATE','South','overdue','overdue',NULL,NULL,'MOS2E00005555','2024-06-01','2024-06-29',NULL,NULL,NULL,NULL,NULL,'',NULL,'No file has arrived; the device was due back on 2024-06-29.',0,1,0);
INSERT INTO "participants" VALUES('lost','Baseline','LOST','South','overdue','overdue',NULL,NULL,'MOS2E00036663','2024-06-01','2024-06-29',NULL,NULL,NULL,NULL,NULL,'',NULL,'No file has arrived; the device was due back on 2024-06-29.',0,0,0);
INSERT INTO "participants" VALUES('mistyped','Baseline','MISTYPED','North','needs_review','id_mismatch',NULL,NULL,'MOS2E00022226','2024-09-09','2024-10-07',NULL,NULL,NULL,NULL,NULL,'',NULL,'MOS2E00022220.csv: It is in doubt whose file this is: it bears no ID, and no mailing lists device MOS2E00022220. The likeliest explanation: "MISTYPED" wore it for visit Baseline. Their device was MOS2E00022220, but the roster lists MOS2E00022226 for them.',0,1,0);
INSERT INTO "participants" VALUES('named','Baseline','NAMED','North','needs_review','id_mismatch',NULL,NULL,'MOS2E00031108','2025-04-27','2025-05-25',NULL,NULL,NULL,NULL,NULL,'',NULL,'NAMED.csv: It is in doubt whose file this is: the file''s name says "NAMED"; the device was mailed to "HOLDER" on 2025-04-27. The likeliest explanation: "HOLDER" wore it for visit Baseline. The file''s name says "NAMED", whose device went out with theirs. "HOLDER" is overdue: the device was due back on 2025-05-25.',0,1,0);
INSERT INTO "participants" VALUES('plain','Baseline','PLAIN','South','valid','',1,1,'MOS2E00001111','2024-06-01','2024-06-29','2024-06-07',5,NULL,NULL,50.0,'female',24.5,'5 valid days from 2024-06-03 to 2024-06-07.',1,0,0);
INSERT INTO "participants" VALUES('plain','Follow-up','PLAIN','South','valid','',2,2,'MOS2E00003333','2025-06-01','2025-06-29','2025-06-07',5,NULL,NULL,51.0,'female',NULL,'5 valid days from 2025-06-03 to 2025-06-07.',1,0,0);
INSERT INTO "participants" VALUES('rejected','Baseline','REJECTED','North','needs_rewear','reviewer',6,6,'MOS2E00013332','2024-06-01','2024-06-29','2024-06-07',5,NULL,NULL,NULL,'',NULL,'Re-wear asked for by coordinator: worn by her husband',1,0,0);
INSERT INTO "participants" VALUES('reworn','Baseline','REWORN','North','valid','',4,4,'MOS2E00004444','2024-07-01','2024-07-29','2024-07-07',5,NULL,NULL,NULL,'',NULL,'5 valid days from 2024-07-03 to 2024-07-07.',2,0,0);
INSERT INTO "participants" VALUES('second','Baseline','SECOND','North','needs_review','id_mismatch',NULL,NULL,'','2024-11-29','2024-12-27',NULL,NULL,NULL,NULL,NULL,'',NULL,'FIRST (2024-11-30).csv: It is in doubt whose file this is: the file''s name says "FIRST"; no mailing of device MOS2E00024442 fits its dates and has no other file. The likeliest explanation: "SECOND" wore it for visit Baseline. The file''s name says "FIRST", who had the device before.',0,1,0);
INSERT INTO "participants" VALUES('twice','Baseline','TWICE','South','excluded','reviewer',9,9,'MOS2E00016665','2024-06-01','2024-06-29','2024-06-07',5,NULL,NULL,NULL,'',NULL,'Excluded by coordinator: declines another wear',1,0,0);
INSERT INTO "participants" VALUES('unfit','Baseline','UNFIT','North','excluded','roster',NULL,NULL,'',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'Excluded in the roster: pacemaker.',0,0,0);
INSERT INTO "participants" VALUES('unworn','Baseline','UNWORN','North','expected','held',13,13,'MOS2E00026664','2025-01-07','2025-02-04','2025-01-13',0,NULL,NULL,NULL,'',NULL,'The device was not worn: it moved for 0.0 hours in 5 days. Do not send another device until the question about recording 14 is answered: that wear could be theirs.',1,0,0);
INSERT INTO "participants" VALUES('vouched','Baseline','VOUCHED','North','valid','',15,15,'MOS2E00028886','2025-03-08','2025-04-05','2025-03-14',0,NULL,NULL,NULL,'',NULL,'Accepted by coordinator: she was handed it again',1,0,0);
INSERT INTO "participants" VALUES('window','Baseline','WINDOW','South','valid','',7,7,'MOS2E00014443','2024-06-01','2024-06-29','2024-06-07',4,NULL,NULL,NULL,'',NULL,'4 valid days from 2024-06-03 to 2024-06-06. Not counted despite enough hours: 2024-06-07 (outside the reviewer''s window).',1,0,0);
INSERT INTO "participants" VALUES('withdrawn','Baseline','WITHDRAWN','South','excluded','withdrawn',18,18,'MOS2E00034441','2024-06-01','2024-06-29','2024-06-07',5,NULL,NULL,NULL,'',NULL,'Withdrawn; recorded by coordinator on 2026-12-25: by letter',1,0,0);
CREATE TABLE people (
    key text primary key,
    participant text not null,
    site text not null,
    sex text not null,
    age real,
    age_on text,
    -- The time zones that were given for single mailings, as a JSON object.
    zones text not null
) without rowid;
INSERT INTO "people" VALUES('accepted','ACCEPTED','North','',NULL,NULL,'{}');
INSERT INTO "people" VALUES('assigned','ASSIGNED','North','',NULL,NULL,'{}');
INSERT INTO "people" VALUES('excluded','EXCLUDED','South','',NULL,NULL,'{}');
INSERT INTO "people" VALUES('first','FIRST','North','',NULL,NULL,'{}');
INSERT INTO "people" VALUES('holder','HOLDER','North','',NULL,NULL,'{}');
INSERT INTO "people" VALUES('late','LATE','South','',NULL,NULL,'{}');
INSERT INTO "people" VALUES('lost','LOST','South','',NULL,NULL,'{}');
INSERT INTO "people" VALUES('mistyped','MISTYPED','North','',NULL,NULL,'{}');
INSERT INTO "people" VALUES('named','NAMED','North','',NULL,NULL,'{}');
INSERT INTO "people" VALUES('plain','PLAIN','South','female',50.0,'2024-06-01','{}');
INSERT INTO "people" VALUES('rejected','REJECTED','North','',NULL,NULL,'{}');
INSERT INTO "people" VALUES('reworn','REWORN','North','',NULL,NULL,'{}');
INSERT INTO "people" VALUES('second','SECOND','North','',NULL,NULL,'{}');
INSERT INTO "people" VALUES('twice','TWICE','South','',NULL,NULL,'{}');
INSERT INTO "people" VALUES('unfit','UNFIT','North','',NULL,NULL,'{}');
INSERT INTO "people" VALUES('unworn','UNWORN','North','',NULL,NULL,'{}');
INSERT INTO "people" VALUES('vouched','VOUCHED','North','',NULL,NULL,'{}');
INSERT INTO "people" VALUES('window','WINDOW','South','',NULL,NULL,'{}');
INSERT INTO "people" VALUES('withdrawn','WITHDRAWN','South','',NULL,NULL,'{}');
CREATE TABLE periods (
    id integer primary key references recordings on delete cascade,
    key text not null,
    protocol_digest text not null,
    version text not null,
    summary text not null
, cut_points text not null default '', has_classes integer not null default 0, intensity_note text not null default '', sleep_method text not null default '', sleep_note text not null default '', inputs text not null default '', body_site text);
INSERT INTO "periods" VALUES(1,'plain','17b7e1911371','0.1.0','{"recordings":[1],"parts_s":[[1717365600,1717797600]],"method":"choi","window":{"start":"2024-06-03","end":"2024-06-07","wear_hours":80.0,"valid_days":5},"window_source":"algorithm","candidates":{"algorithm":{"start":"2024-06-03","end":"2024-06-07","wear_hours":80.0,"valid_days":5},"log":{"start":"2024-06-03","end":"2024-06-04","wear_hours":32.0,"valid_days":2}},"override":null,"valid_weekdays":5,"valid_weekend_days":0,"cycle_share":0.6666666666666666,"valid_s":[[1717387200,1717444800],[1717473600,1717531200],[1717560000,1717617600],[1717646400,1717704000],[1717732800,1717790400]],"diary_disagreement_share":1.0,"diary_days_off":0,"odd_diary_nights":[],"long_axis":null,"algorithms":{"opach":{"start":"2024-06-03","end":"2024-06-07","wear_hours":80.0,"valid_days":5},"worn_days":{"start":"2024-06-03","end":"2024-06-07","wear_hours":80.0,"valid_days":5}},"doubtful":[],"before_mailing":[],"upright_axis":null,"clipped_s":[0],"other_windows":[[[0,1,2,3,4],false]],"window_facts":{"usable_hours":[16.0,16.0,16.0,16.0,16.0],"by_counts":[5.169613464183872,5.169613464183872,5.169613464183872,5.169613464183872,5.169613464183872],"by_everything":[10.169613464183872,10.169613464183872,10.169613464183872,10.169613464183872,10.169613464183872],"first_whole_day":0,"opach":[0,5],"log":[0,2],"reviewer":null}}','troiano2008',1,'The body site is not known, and is taken to be the hip.','main_rest_cole_kripke','Off the wrist, this also takes quiet sitting for sleep.','9768469e79a8e6cfa94e2eb4','');
INSERT INTO "periods" VALUES(2,'plain','17b7e1911371','0.1.0','{"recordings":[2],"parts_s":[[1748901600,1749333600]],"method":"choi","window":{"start":"2025-06-03","end":"2025-06-07","wear_hours":80.0,"valid_days":5},"window_source":"algorithm","candidates":{"algorithm":{"start":"2025-06-03","end":"2025-06-07","wear_hours":80.0,"valid_days":5}},"override":null,"valid_weekdays":4,"valid_weekend_days":1,"cycle_share":0.6666666666666666,"valid_s":[[1748923200,1748980800],[1749009600,1749067200],[1749096000,1749153600],[1749182400,1749240000],[1749268800,1749326400]],"diary_disagreement_share":null,"diary_days_off":0,"odd_diary_nights":[],"long_axis":null,"algorithms":{"opach":{"start":"2025-06-03","end":"2025-06-07","wear_hours":80.0,"valid_days":5},"worn_days":{"start":"2025-06-03","end":"2025-06-07","wear_hours":80.0,"valid_days":5}},"doubtful":[],"before_mailing":[],"upright_axis":null,"clipped_s":[0],"other_windows":[[[0,1,2,3,4],false]],"window_facts":{"usable_hours":[16.0,16.0,16.0,16.0,16.0],"by_counts":[4.16182479279674,4.16182479279674,4.16182479279674,4.16182479279674,4.16182479279674],"by_everything":[9.16182479279674,9.16182479279674,9.16182479279674,9.16182479279674,9.16182479279674],"first_whole_day":0,"opach":[0,5],"log":null,"reviewer":null}}','troiano2008',1,'The body site is not known, and is taken to be the hip.','main_rest_cole_kripke','Off the wrist, this also takes quiet sitting for sleep.','9768469e79a8e6cfa94e2eb4','');
INSERT INTO "periods" VALUES(3,'reworn','17b7e1911371','0.1.0','{"recordings":[3],"parts_s":[[1717365600,1717797600]],"method":"choi","window":{"start":"2024-06-03","end":"2024-06-03","wear_hours":16.0,"valid_days":1},"window_source":"algorithm","candidates":{"algorithm":{"start":"2024-06-03","end":"2024-06-03","wear_hours":16.0,"valid_days":1}},"override":null,"valid_weekdays":1,"valid_weekend_days":0,"cycle_share":0.6666666666666666,"valid_s":[[1717387200,1717444800]],"diary_disagreement_share":null,"diary_days_off":0,"odd_diary_nights":[],"long_axis":null,"algorithms":{"opach":{"start":"2024-06-03","end":"2024-06-03","wear_hours":16.0,"valid_days":1},"worn_days":{"start":"2024-06-03","end":"2024-06-03","wear_hours":16.0,"valid_days":1}},"doubtful":[],"before_mailing":[],"upright_axis":null,"clipped_s":[0],"other_windows":[[[0],false]],"window_facts":{"usable_hours":[16.0,0.0,0.0,0.0,0.0],"by_counts":[3.5097893931266775,"-Infinity","-Infinity","-Infinity","-Infinity"],"by_everything":[8.509789393126677,"-Infinity","-Infinity","-Infinity","-Infinity"],"first_whole_day":0,"opach":[0,1],"log":null,"reviewer":null}}','troiano2008',1,'The body site is not known, and is taken to be the hip.','main_rest_cole_kripke','Off the wrist, this also takes quiet sitting for sleep.','725a8bf5f1dab06917a80ba5','');
INSERT INTO "periods" VALUES(4,'reworn','17b7e1911371','0.1.0','{"recordings":[4],"parts_s":[[1719957600,1720389600]],"method":"choi","window":{"start":"2024-07-03","end":"2024-07-07","wear_hours":80.0,"valid_days":5},"window_source":"algorithm","candidates":{"algorithm":{"start":"2024-07-03","end":"2024-07-07","wear_hours":80.0,"valid_days":5}},"override":null,"valid_weekdays":3,"valid_weekend_days":2,"cycle_share":0.6666666666666666,"valid_s":[[1719979200,1720036800],[1720065600,1720123200],[1720152000,1720209600],[1720238400,1720296000],[1720324800,1720382400]],"diary_disagreement_share":null,"diary_days_off":0,"odd_diary_nights":[],"long_axis":null,"algorithms":{"opach":{"start":"2024-07-03","end":"2024-07-07","wear_hours":80.0,"valid_days":5},"worn_days":{"start":"2024-07-03","end":"2024-07-07","wear_hours":80.0,"valid_days":5}},"doubtful":[],"before_mailing":[],"upright_axis":null,"clipped_s":[0],"other_windows":[[[0,1,2,3,4],false]],"window_facts":{"usable_hours":[16.0,16.0,16.0,16.0,16.0],"by_counts":[4.746892545335971,4.746892545335971,4.746892545335971,4.746892545335971,4.746892545335971],"by_everything":[9.746892545335971,9.746892545335971,9.746892545335971,9.746892545335971,9.746892545335971],"first_whole_day":0,"opach":[0,5],"log":null,"reviewer":null}}','troiano2008',1,'The body site is not known, and is taken to be the hip.','main_rest_cole_kripke','Off the wrist, this also takes quiet sitting for sleep.','725a8bf5f1dab06917a80ba5','');
INSERT INTO "periods" VALUES(5,'accepted','17b7e1911371','0.1.0','{"recordings":[5],"parts_s":[[1717365600,1717797600]],"method":"choi","window":{"start":"2024-06-03","end":"2024-06-05","wear_hours":48.0,"valid_days":3},"window_source":"algorithm","candidates":{"algorithm":{"start":"2024-06-03","end":"2024-06-05","wear_hours":48.0,"valid_days":3}},"override":null,"valid_weekdays":3,"valid_weekend_days":0,"cycle_share":0.6666666666666666,"valid_s":[[1717387200,1717444800],[1717473600,1717531200],[1717560000,1717617600]],"diary_disagreement_share":null,"diary_days_off":0,"odd_diary_nights":[],"long_axis":null,"algorithms":{"opach":{"start":"2024-06-03","end":"2024-06-05","wear_hours":48.0,"valid_days":3},"worn_days":{"start":"2024-06-03","end":"2024-06-05","wear_hours":48.0,"valid_days":3}},"doubtful":[],"before_mailing":[],"upright_axis":null,"clipped_s":[0],"other_windows":[[[0,1,2],false]],"window_facts":{"usable_hours":[16.0,16.0,16.0,0.0,0.0],"by_counts":[4.1558697950945,4.1558697950945,4.1558697950945,"-Infinity","-Infinity"],"by_everything":[9.1558697950945,9.1558697950945,9.1558697950945,"-Infinity","-Infinity"],"first_whole_day":0,"opach":[0,3],"log":null,"reviewer":null}}','troiano2008',1,'The body site is not known, and is taken to be the hip.','main_rest_cole_kripke','Off the wrist, this also takes quiet sitting for sleep.','d8df95191e6abd5def274d49','');
INSERT INTO "periods" VALUES(6,'rejected','17b7e1911371','0.1.0','{"recordings":[6],"parts_s":[[1717365600,1717797600]],"method":"choi","window":{"start":"2024-06-03","end":"2024-06-07","wear_hours":80.0,"valid_days":5},"window_source":"algorithm","candidates":{"algorithm":{"start":"2024-06-03","end":"2024-06-07","wear_hours":80.0,"valid_days":5}},"override":null,"valid_weekdays":5,"valid_weekend_days":0,"cycle_share":0.6666666666666666,"valid_s":[[1717387200,1717444800],[1717473600,1717531200],[1717560000,1717617600],[1717646400,1717704000],[1717732800,1717790400]],"diary_disagreement_share":null,"diary_days_off":0,"odd_diary_nights":[],"long_axis":null,"algorithms":{"opach":{"start":"2024-06-03","end":"2024-06-07","wear_hours":80.0,"valid_days":5},"worn_days":{"start":"2024-06-03","end":"2024-06-07","wear_hours":80.0,"valid_days":5}},"doubtful":[],"before_mailing":[],"upright_axis":null,"clipped_s":[0],"other_windows":[[[0,1,2,3,4],false]],"window_facts":{"usable_hours":[16.0,16.0,16.0,16.0,16.0],"by_counts":[4.244260599296407,4.244260599296407,4.244260599296407,4.244260599296407,4.244260599296407],"by_everything":[9.244260599296407,9.244260599296407,9.244260599296407,9.244260599296407,9.244260599296407],"first_whole_day":0,"opach":[0,5],"log":null,"reviewer":null}}','troiano2008',1,'The body site is not known, and is taken to be the hip.','main_rest_cole_kripke','Off the wrist, this also takes quiet sitting for sleep.','9fe6929a4c9541b85593cfed','');
INSERT INTO "periods" VALUES(7,'window','17b7e1911371','0.1.0','{"recordings":[7],"parts_s":[[1717365600,1717797600]],"method":"choi","window":{"start":"2024-06-03","end":"2024-06-06","wear_hours":64.0,"valid_days":4},"window_source":"reviewer","candidates":{"algorithm":{"start":"2024-06-03","end":"2024-06-07","wear_hours":80.0,"valid_days":5},"reviewer":{"start":"2024-06-03","end":"2024-06-06","wear_hours":64.0,"valid_days":4}},"override":{"start":"2024-06-03","end":"2024-06-06","who":"coordinator","why":"as in the diary","at_s":1798157946.3675537,"about":{"files":[{"sha256":"fe99ce65de61c786ab16cb659aaa0698e2c92616a92566391a7cbc5fed268fa2","serial":"MOS2E00014443","start_s":1717372800,"end_s":1717804800}],"used":["fe99ce65de61c786ab16cb659aaa0698e2c92616a92566391a7cbc5fed268fa2"],"valid_days":["2024-06-03","2024-06-04","2024-06-05","2024-06-06","2024-06-07"],"mailed":[],"participant":"window"}},"valid_weekdays":4,"valid_weekend_days":0,"cycle_share":0.6666666666666666,"valid_s":[[1717387200,1717444800],[1717473600,1717531200],[1717560000,1717617600],[1717646400,1717704000]],"diary_disagreement_share":null,"diary_days_off":0,"odd_diary_nights":[],"long_axis":null,"algorithms":{"opach":{"start":"2024-06-03","end":"2024-06-07","wear_hours":80.0,"valid_days":5},"worn_days":{"start":"2024-06-03","end":"2024-06-07","wear_hours":80.0,"valid_days":5}},"doubtful":[],"before_mailing":[],"upright_axis":null,"clipped_s":[0],"other_windows":[[[0,1,2,3],false]],"window_facts":{"usable_hours":[16.0,16.0,16.0,16.0,16.0],"by_counts":[3.551685316936709,3.551685316936709,3.551685316936709,3.551685316936709,3.551685316936709],"by_everything":[8.551685316936709,8.551685316936709,8.551685316936709,8.551685316936709,8.551685316936709],"first_whole_day":0,"opach":[0,5],"log":null,"reviewer":[0,4]}}','troiano2008',1,'The body site is not known, and is taken to be the hip.','main_rest_cole_kripke','Off the wrist, this also takes quiet sitting for sleep.','cb881a51a03cd34a8a8662e1','');
INSERT INTO "periods" VALUES(8,'assigned','17b7e1911371','0.1.0','{"recordings":[8],"parts_s":[[1717365600,1717797600]],"method":"choi","window":{"start":"2024-06-03","end":"2024-06-07","wear_hours":80.0,"valid_days":5},"window_source":"algorithm","candidates":{"algorithm":{"start":"2024-06-03","end":"2024-06-07","wear_hours":80.0,"valid_days":5}},"override":null,"valid_weekdays":5,"valid_weekend_days":0,"cycle_share":0.6666666666666666,"valid_s":[[1717387200,1717444800],[1717473600,1717531200],[1717560000,1717617600],[1717646400,1717704000],[1717732800,1717790400]],"diary_disagreement_share":null,"diary_days_off":0,"odd_diary_nights":[],"long_axis":null,"algorithms":{"opach":{"start":"2024-06-03","end":"2024-06-07","wear_hours":80.0,"valid_days":5},"worn_days":{"start":"2024-06-03","end":"2024-06-07","wear_hours":80.0,"valid_days":5}},"doubtful":[],"before_mailing":[],"upright_axis":null,"clipped_s":[0],"other_windows":[[[0,1,2,3,4],false]],"window_facts":{"usable_hours":[16.0,16.0,16.0,16.0,16.0],"by_counts":[4.813013971943857,4.813013971943857,4.813013971943857,4.813013971943857,4.813013971943857],"by_everything":[9.813013971943857,9.813013971943857,9.813013971943857,9.813013971943857,9.813013971943857],"first_whole_day":0,"opach":[0,5],"log":null,"reviewer":null}}','troiano2008',1,'The body site is not known, and is taken to be the hip.','main_rest_cole_kripke','Off the wrist, this also takes quiet sitting for sleep.','031459f1677ea8bcbf821440','');
INSERT INTO "periods" VALUES(9,'twice','17b7e1911371','0.1.0','{"recordings":[9],"parts_s":[[1717365600,1717797600]],"method":"choi","window":{"start":"2024-06-03","end":"2024-06-07","wear_hours":80.0,"valid_days":5},"window_source":"algorithm","candidates":{"algorithm":{"start":"2024-06-03","end":"2024-06-07","wear_hours":80.0,"valid_days":5}},"override":null,"valid_weekdays":5,"valid_weekend_days":0,"cycle_share":0.6666666666666666,"valid_s":[[1717387200,1717444800],[1717473600,1717531200],[1717560000,1717617600],[1717646400,1717704000],[1717732800,1717790400]],"diary_disagreement_share":null,"diary_days_off":0,"odd_diary_nights":[],"long_axis":null,"algorithms":{"opach":{"start":"2024-06-03","end":"2024-06-07","wear_hours":80.0,"valid_days":5},"worn_days":{"start":"2024-06-03","end":"2024-06-07","wear_hours":80.0,"valid_days":5}},"doubtful":[],"before_mailing":[],"upright_axis":null,"clipped_s":[0],"other_windows":[[[0,1,2,3,4],false]],"window_facts":{"usable_hours":[16.0,16.0,16.0,16.0,16.0],"by_counts":[5.269687532635796,5.269687532635796,5.269687532635796,5.269687532635796,5.269687532635796],"by_everything":[10.269687532635796,10.269687532635796,10.269687532635796,10.269687532635796,10.269687532635796],"first_whole_day":0,"opach":[0,5],"log":null,"reviewer":null}}','troiano2008',1,'The body site is not known, and is taken to be the hip.','main_rest_cole_kripke','Off the wrist, this also takes quiet sitting for sleep.','815fd0400950463866120d32','');
INSERT INTO "periods" VALUES(10,' 10','17b7e1911371','0.1.0','{"recordings":[10],"parts_s":[[1726005600,1726437600]],"method":"choi","window":{"start":"2024-09-11","end":"2024-09-15","wear_hours":80.0,"valid_days":5},"window_source":"algorithm","candidates":{"algorithm":{"start":"2024-09-11","end":"2024-09-15","wear_hours":80.0,"valid_days":5}},"override":null,"valid_weekdays":3,"valid_weekend_days":2,"cycle_share":0.6666666666666666,"valid_s":[[1726027200,1726084800],[1726113600,1726171200],[1726200000,1726257600],[1726286400,1726344000],[1726372800,1726430400]],"diary_disagreement_share":null,"diary_days_off":0,"odd_diary_nights":[],"long_axis":null,"algorithms":{"opach":{"start":"2024-09-11","end":"2024-09-15","wear_hours":80.0,"valid_days":5},"worn_days":{"start":"2024-09-11","end":"2024-09-15","wear_hours":80.0,"valid_days":5}},"doubtful":[],"before_mailing":[],"upright_axis":null,"clipped_s":[0],"other_windows":[[[0,1,2,3,4],false]],"window_facts":{"usable_hours":[16.0,16.0,16.0,16.0,16.0],"by_counts":[5.155768227554109,5.155768227554109,5.155768227554109,5.155768227554109,5.155768227554109],"by_everything":[10.155768227554109,10.155768227554109,10.155768227554109,10.155768227554109,10.155768227554109],"first_whole_day":0,"opach":[0,5],"log":null,"reviewer":null}}','troiano2008',1,'The body site is not known, and is taken to be the hip.','main_rest_cole_kripke','Off the wrist, this also takes quiet sitting for sleep.','80eeee7fa34cd565cc86158e','');
INSERT INTO "periods" VALUES(11,'first','17b7e1911371','0.1.0','{"recordings":[11],"parts_s":[[1730329200,1730761200]],"method":"choi","window":{"start":"2024-10-31","end":"2024-11-04","wear_hours":80.0,"valid_days":5},"window_source":"algorithm","candidates":{"algorithm":{"start":"2024-10-31","end":"2024-11-04","wear_hours":80.0,"valid_days":5}},"override":null,"valid_weekdays":3,"valid_weekend_days":2,"cycle_share":0.6666666666666666,"valid_s":[[1730350800,1730408400],[1730437200,1730494800],[1730523600,1730581200],[1730610000,1730667600],[1730696400,1730754000]],"diary_disagreement_share":null,"diary_days_off":0,"odd_diary_nights":[],"long_axis":null,"algorithms":{"opach":{"start":"2024-10-31","end":"2024-11-04","wear_hours":80.0,"valid_days":5},"worn_days":{"start":"2024-10-31","end":"2024-11-04","wear_hours":80.0,"valid_days":5}},"doubtful":[],"before_mailing":[],"upright_axis":null,"clipped_s":[0],"other_windows":[[[0,1,2,3,4],false]],"window_facts":{"usable_hours":[16.0,16.0,16.0,16.0,16.0],"by_counts":[5.3541147133100075,5.3541147133100075,5.3541147133100075,5.3541147133100075,5.3541147133100075],"by_everything":[10.354114713310008,10.354114713310008,10.354114713310008,10.354114713310008,10.354114713310008],"first_whole_day":0,"opach":[0,5],"log":null,"reviewer":null}}','troiano2008',1,'The body site is not known, and is taken to be the hip.','main_rest_cole_kripke','Off the wrist, this also takes quiet sitting for sleep.','2688b819aafa8976c94e5d50','');
INSERT INTO "periods" VALUES(12,' 12','17b7e1911371','0.1.0','{"recordings":[12],"parts_s":[[1732921200,1733353200]],"method":"choi","window":{"start":"2024-11-30","end":"2024-12-04","wear_hours":80.0,"valid_days":5},"window_source":"algorithm","candidates":{"algorithm":{"start":"2024-11-30","end":"2024-12-04","wear_hours":80.0,"valid_days":5}},"override":null,"valid_weekdays":3,"valid_weekend_days":2,"cycle_share":0.6666666666666666,"valid_s":[[1732942800,1733000400],[1733029200,1733086800],[1733115600,1733173200],[1733202000,1733259600],[1733288400,1733346000]],"diary_disagreement_share":null,"diary_days_off":0,"odd_diary_nights":[],"long_axis":null,"algorithms":{"opach":{"start":"2024-11-30","end":"2024-12-04","wear_hours":80.0,"valid_days":5},"worn_days":{"start":"2024-11-30","end":"2024-12-04","wear_hours":80.0,"valid_days":5}},"doubtful":[],"before_mailing":[],"upright_axis":null,"clipped_s":[0],"other_windows":[[[0,1,2,3,4],false]],"window_facts":{"usable_hours":[16.0,16.0,16.0,16.0,16.0],"by_counts":[4.359113119175081,4.359113119175081,4.359113119175081,4.359113119175081,4.359113119175081],"by_everything":[9.359113119175081,9.359113119175081,9.359113119175081,9.359113119175081,9.359113119175081],"first_whole_day":0,"opach":[0,5],"log":null,"reviewer":null}}','troiano2008',1,'The body site is not known, and is taken to be the hip.','main_rest_cole_kripke','Off the wrist, this also takes quiet sitting for sleep.','3d701ec470ceca9c4c5e1450','');
INSERT INTO "periods" VALUES(13,'unworn','17b7e1911371','0.1.0','{"recordings":[13],"parts_s":[[1736377200,1736809200]],"method":"choi","window":null,"window_source":"","candidates":{},"override":null,"valid_weekdays":0,"valid_weekend_days":0,"cycle_share":0.0,"valid_s":[],"diary_disagreement_share":null,"diary_days_off":0,"odd_diary_nights":[],"long_axis":null,"algorithms":{},"doubtful":[],"before_mailing":[],"upright_axis":null,"clipped_s":[0],"other_windows":[[[],false]],"window_facts":{"usable_hours":[0.0,0.0,0.0,0.0,0.0],"by_counts":["-Infinity","-Infinity","-Infinity","-Infinity","-Infinity"],"by_everything":["-Infinity","-Infinity","-Infinity","-Infinity","-Infinity"],"first_whole_day":0,"opach":null,"log":null,"reviewer":null}}','troiano2008',1,'The body site is not known, and is taken to be the hip.','main_rest_cole_kripke','Off the wrist, this also takes quiet sitting for sleep.','4a44cfa8c68f38c3dc2f2bf3','');
INSERT INTO "periods" VALUES(14,' 14','17b7e1911371','0.1.0','{"recordings":[14],"parts_s":[[1737414000,1737846000]],"method":"choi","window":{"start":"2025-01-21","end":"2025-01-25","wear_hours":80.0,"valid_days":5},"window_source":"algorithm","candidates":{"algorithm":{"start":"2025-01-21","end":"2025-01-25","wear_hours":80.0,"valid_days":5}},"override":null,"valid_weekdays":4,"valid_weekend_days":1,"cycle_share":0.6666666666666666,"valid_s":[[1737435600,1737493200],[1737522000,1737579600],[1737608400,1737666000],[1737694800,1737752400],[1737781200,1737838800]],"diary_disagreement_share":null,"diary_days_off":0,"odd_diary_nights":[],"long_axis":null,"algorithms":{"opach":{"start":"2025-01-21","end":"2025-01-25","wear_hours":80.0,"valid_days":5},"worn_days":{"start":"2025-01-21","end":"2025-01-25","wear_hours":80.0,"valid_days":5}},"doubtful":[],"before_mailing":[],"upright_axis":null,"clipped_s":[0],"other_windows":[[[0,1,2,3,4],false]],"window_facts":{"usable_hours":[16.0,16.0,16.0,16.0,16.0],"by_counts":[4.220882250934647,4.220882250934647,4.220882250934647,4.220882250934647,4.220882250934647],"by_everything":[9.220882250934647,9.220882250934647,9.220882250934647,9.220882250934647,9.220882250934647],"first_whole_day":0,"opach":[0,5],"log":null,"reviewer":null}}','troiano2008',1,'The body site is not known, and is taken to be the hip.','main_rest_cole_kripke','Off the wrist, this also takes quiet sitting for sleep.','671a690493ef3156656e9177','');
INSERT INTO "periods" VALUES(15,'vouched','17b7e1911371','0.1.0','{"recordings":[15],"parts_s":[[1741561200,1741993200]],"method":"choi","window":null,"window_source":"","candidates":{},"override":null,"valid_weekdays":0,"valid_weekend_days":0,"cycle_share":0.0,"valid_s":[],"diary_disagreement_share":null,"diary_days_off":0,"odd_diary_nights":[],"long_axis":null,"algorithms":{},"doubtful":[],"before_mailing":[],"upright_axis":null,"clipped_s":[0],"other_windows":[[[],false]],"window_facts":{"usable_hours":[0.0,0.0,0.0,0.0,0.0],"by_counts":["-Infinity","-Infinity","-Infinity","-Infinity","-Infinity"],"by_everything":["-Infinity","-Infinity","-Infinity","-Infinity","-Infinity"],"first_whole_day":0,"opach":null,"log":null,"reviewer":null}}','troiano2008',1,'The body site is not known, and is taken to be the hip.','main_rest_cole_kripke','Off the wrist, this also takes quiet sitting for sleep.','c9c0381720d3cbeb5d293781','');
INSERT INTO "periods" VALUES(16,' 16','17b7e1911371','0.1.0','{"recordings":[16],"parts_s":[[1742598000,1743030000]],"method":"choi","window":{"start":"2025-03-22","end":"2025-03-26","wear_hours":80.0,"valid_days":5},"window_source":"algorithm","candidates":{"algorithm":{"start":"2025-03-22","end":"2025-03-26","wear_hours":80.0,"valid_days":5}},"override":null,"valid_weekdays":3,"valid_weekend_days":2,"cycle_share":0.6666666666666666,"valid_s":[[1742619600,1742677200],[1742706000,1742763600],[1742792400,1742850000],[1742878800,1742936400],[1742965200,1743022800]],"diary_disagreement_share":null,"diary_days_off":0,"odd_diary_nights":[],"long_axis":null,"algorithms":{"opach":{"start":"2025-03-22","end":"2025-03-26","wear_hours":80.0,"valid_days":5},"worn_days":{"start":"2025-03-22","end":"2025-03-26","wear_hours":80.0,"valid_days":5}},"doubtful":[],"before_mailing":[],"upright_axis":null,"clipped_s":[0],"other_windows":[[[0,1,2,3,4],false]],"window_facts":{"usable_hours":[16.0,16.0,16.0,16.0,16.0],"by_counts":[3.9915925226409463,3.9915925226409463,3.9915925226409463,3.9915925226409463,3.9915925226409463],"by_everything":[8.991592522640946,8.991592522640946,8.991592522640946,8.991592522640946,8.991592522640946],"first_whole_day":0,"opach":[0,5],"log":null,"reviewer":null}}','troiano2008',1,'The body site is not known, and is taken to be the hip.','main_rest_cole_kripke','Off the wrist, this also takes quiet sitting for sleep.','8e18e93540ef59d609b11929','');
INSERT INTO "periods" VALUES(17,' 17','17b7e1911371','0.1.0','{"recordings":[17],"parts_s":[[1745877600,1746309600]],"method":"choi","window":{"start":"2025-04-29","end":"2025-05-03","wear_hours":80.0,"valid_days":5},"window_source":"algorithm","candidates":{"algorithm":{"start":"2025-04-29","end":"2025-05-03","wear_hours":80.0,"valid_days":5}},"override":null,"valid_weekdays":4,"valid_weekend_days":1,"cycle_share":0.6666666666666666,"valid_s":[[1745899200,1745956800],[1745985600,1746043200],[1746072000,1746129600],[1746158400,1746216000],[1746244800,1746302400]],"diary_disagreement_share":null,"diary_days_off":0,"odd_diary_nights":[],"long_axis":null,"algorithms":{"opach":{"start":"2025-04-29","end":"2025-05-03","wear_hours":80.0,"valid_days":5},"worn_days":{"start":"2025-04-29","end":"2025-05-03","wear_hours":80.0,"valid_days":5}},"doubtful":[],"before_mailing":[],"upright_axis":null,"clipped_s":[0],"other_windows":[[[0,1,2,3,4],false]],"window_facts":{"usable_hours":[16.0,16.0,16.0,16.0,16.0],"by_counts":[5.23359031278677,5.23359031278677,5.23359031278677,5.23359031278677,5.23359031278677],"by_everything":[10.23359031278677,10.23359031278677,10.23359031278677,10.23359031278677,10.23359031278677],"first_whole_day":0,"opach":[0,5],"log":null,"reviewer":null}}','troiano2008',1,'The body site is not known, and is taken to be the hip.','main_rest_cole_kripke','Off the wrist, this also takes quiet sitting for sleep.','cbec9cb170ac5e18d3395673','');
INSERT INTO "periods" VALUES(18,'withdrawn','17b7e1911371','0.1.0','{"recordings":[18],"parts_s":[[1717365600,1717797600]],"method":"choi","window":{"start":"2024-06-03","end":"2024-06-07","wear_hours":80.0,"valid_days":5},"window_source":"algorithm","candidates":{"algorithm":{"start":"2024-06-03","end":"2024-06-07","wear_hours":80.0,"valid_days":5}},"override":null,"valid_weekdays":5,"valid_weekend_days":0,"cycle_share":0.6666666666666666,"valid_s":[[1717387200,1717444800],[1717473600,1717531200],[1717560000,1717617600],[1717646400,1717704000],[1717732800,1717790400]],"diary_disagreement_share":null,"diary_days_off":0,"odd_diary_nights":[],"long_axis":null,"algorithms":{"opach":{"start":"2024-06-03","end":"2024-06-07","wear_hours":80.0,"valid_days":5},"worn_days":{"start":"2024-06-03","end":"2024-06-07","wear_hours":80.0,"valid_days":5}},"doubtful":[],"before_mailing":[],"upright_axis":null,"clipped_s":[0],"other_windows":[[[0,1,2,3,4],false]],"window_facts":{"usable_hours":[16.0,16.0,16.0,16.0,16.0],"by_counts":[4.95176807971443,4.95176807971443,4.95176807971443,4.95176807971443,4.95176807971443],"by_everything":[9.95176807971443,9.95176807971443,9.95176807971443,9.95176807971443,9.95176807971443],"first_whole_day":0,"opach":[0,5],"log":null,"reviewer":null}}','troiano2008',1,'The body site is not known, and is taken to be the hip.','main_rest_cole_kripke','Off the wrist, this also takes quiet sitting for sleep.','94145deba00e7de498759f9e','');
CREATE TABLE planned_visits (
    visit text primary key,
    position integer not null,
    due_days integer,
    is_edited integer not null default 0
);
INSERT INTO "planned_visits" VALUES('Baseline',1,NULL,0);
INSERT INTO "planned_visits" VALUES('Follow-up',2,NULL,0);
CREATE TABLE protocols (digest text primary key, protocol text not null, variables text not null);
INSERT INTO "protocols" VALUES('17b7e1911371','{"preset":"mailed","timezone":"Europe/Berlin","setup":{"sample_rate_hz":0,"range_g":0.0,"idle_sleep":"either","body_site":"any","timezone":"","count_filter":"normal","longest_epoch_seconds":60,"z_times":"unconfirmed","charged_volts":4.0,"clock_drift_seconds":60.0,"start_within_days":21,"bad_firmware":[]},"calibration":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"nonwear":{"method":"sd_range","count_file_method":"choi","form":"centred","sd_mg":13.0,"range_mg":150.0,"remove_implausible_wear":true,"choi_signal":"vm","choi_minutes":90,"choi_window_minutes":30,"choi_spike_minutes":2,"troiano_minutes":60,"troiano_spike_minutes":2,"troiano_spike_counts":100},"window":{"rule":"worn_days","days":7,"epoch_seconds":15,"active_share":0.1,"leading_zero_hours":8.0,"review_at_days":4},"validity":{"day_hours":10.0,"days":4,"weekdays":0,"weekend_days":0,"complete_cycle":false,"calibration_error_g":0.02,"clipped_share":0.8,"gap_minutes":5.0,"diary_disagreement_share":0.25},"activity":{"cut_points":"troiano2008","children_cut_points":"evenson2008","wrist_cut_points":"auto","adult_age":18.0,"own_signal":"axis1","own_epoch_seconds":60,"enmo_mvpa_mg":70,"mad_mvpa_mg":90,"thresholds_mg":[70,90],"bout_minutes":[1,5,10],"bout_share":0.8},"sleep":{"method":"auto","from_counts":"main_rest","use_diary":true,"hip_bouts":"overlap","night_hours":16.0,"bed_minutes":5,"wake_minutes":10,"shortest_minutes":160,"longest_minutes":1440,"nonzero_minutes":0},"visits":{"return_days":28,"join_gap_hours":24.0,"new_visit_days":90},"severity":{}}','["enmo_mg", "enmo_mvpa_min", "enmo_0_6h_mg", "enmo_6_12h_mg", "enmo_12_18h_mg", "enmo_18_24h_mg", "enmo_l5_mg", "enmo_l5_start_hour", "enmo_m5_mg", "enmo_m5_start_hour", "enmo_l10_mg", "enmo_l10_start_hour", "enmo_m10_mg", "enmo_m10_start_hour", "enmo_p9583_mg", "enmo_p9792_mg", "enmo_gradient", "enmo_gradient_intercept", "enmo_gradient_r2", "enmo_bin_0_10mg_min", "enmo_bin_10_20mg_min", "enmo_bin_20_30mg_min", "enmo_bin_30_40mg_min", "enmo_bin_40_50mg_min", "enmo_bin_50_60mg_min", "enmo_bin_60_70mg_min", "enmo_bin_70_80mg_min", "enmo_bin_80_90mg_min", "enmo_bin_90_100mg_min", "enmo_bin_100_110mg_min", "enmo_bin_110_120mg_min", "enmo_bin_120_130mg_min", "enmo_bin_130_140mg_min", "enmo_bin_140_150mg_min", "enmo_bin_150_160mg_min", "enmo_bin_160_170mg_min", "enmo_bin_170_180mg_min", "enmo_bin_180_190mg_min", "enmo_bin_190_200mg_min", "enmo_bin_200_210mg_min", "enmo_bin_210_220mg_min", "enmo_bin_220_230mg_min", "enmo_bin_230_240mg_min", "enmo_bin_240_250mg_min", "enmo_bin_250_260mg_min", "enmo_bin_260_270mg_min", "enmo_bin_270_280mg_min", "enmo_bin_280_290mg_min", "enmo_bin_290_300mg_min", "enmo_bin_300_310mg_min", "enmo_bin_310_320mg_min", "enmo_bin_320_330mg_min", "enmo_bin_330_340mg_min", "enmo_bin_340_350mg_min", "enmo_bin_350_360mg_min", "enmo_bin_360_upmg_min", "enmo_70mg_epoch5s_min", "enmo_90mg_epoch5s_min", "enmo_70mg_epoch1m_min", "enmo_90mg_epoch1m_min", "enmo_70mg_epoch5m_min", "enmo_90mg_epoch5m_min", "enmo_70mg_bout1m_min", "enmo_90mg_bout1m_min", "enmo_70mg_bout5m_min", "enmo_90mg_bout5m_min", "enmo_70mg_bout10m_min", "enmo_90mg_bout10m_min", "mad_mg", "mad_mvpa_min", "mad_0_6h_mg", "mad_6_12h_mg", "mad_12_18h_mg", "mad_18_24h_mg", "mad_l5_mg", "mad_l5_start_hour", "mad_m5_mg", "mad_m5_start_hour", "mad_l10_mg", "mad_l10_start_hour", "mad_m10_mg", "mad_m10_start_hour", "mad_p9583_mg", "mad_p9792_mg", "mad_gradient", "mad_gradient_intercept", "mad_gradient_r2", "mad_bin_0_10mg_min", "mad_bin_10_20mg_min", "mad_bin_20_30mg_min", "mad_bin_30_40mg_min", "mad_bin_40_50mg_min", "mad_bin_50_60mg_min", "mad_bin_60_70mg_min", "mad_bin_70_80mg_min", "mad_bin_80_90mg_min", "mad_bin_90_100mg_min", "mad_bin_100_110mg_min", "mad_bin_110_120mg_min", "mad_bin_120_130mg_min", "mad_bin_130_140mg_min", "mad_bin_140_150mg_min", "mad_bin_150_160mg_min", "mad_bin_160_170mg_min", "mad_bin_170_180mg_min", "mad_bin_180_190mg_min", "mad_bin_190_200mg_min", "mad_bin_200_210mg_min", "mad_bin_210_220mg_min", "mad_bin_220_230mg_min", "mad_bin_230_240mg_min", "mad_bin_240_250mg_min", "mad_bin_250_260mg_min", "mad_bin_260_270mg_min", "mad_bin_270_280mg_min", "mad_bin_280_290mg_min", "mad_bin_290_300mg_min", "mad_bin_300_310mg_min", "mad_bin_310_320mg_min", "mad_bin_320_330mg_min", "mad_bin_330_340mg_min", "mad_bin_340_350mg_min", "mad_bin_350_360mg_min", "mad_bin_360_upmg_min", "mad_70mg_epoch5s_min", "mad_90mg_epoch5s_min", "mad_70mg_epoch1m_min", "mad_90mg_epoch1m_min", "mad_70mg_epoch5m_min", "mad_90mg_epoch5m_min", "mad_70mg_bout1m_min", "mad_90mg_bout1m_min", "mad_70mg_bout5m_min", "mad_90mg_bout5m_min", "mad_70mg_bout10m_min", "mad_90mg_bout10m_min"]');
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
, end_s integer, dismissed text not null default '', is_erased integer not null default 0, is_settled integer not null default 0, was_assigned text not null default '', names text, worn_days text not null default '[]', assigned_visit text not null default '', clock_days integer not null default 0, cut_on text, answer_uploads text, part_of integer, ticked text, reach_from text, reach_to text, is_worn_too_little integer not null default 0, is_asked integer not null default 0, clock_zone text not null default '');
INSERT INTO "recordings" VALUES(1,'PLAIN.csv',1,62797,1798157945613798440,'done',1.79815794561477851863e+09,0.0,0,'','',0,'033338f0b33693b3130454058a8bbbffe167cb9795ffe19aa18388809c259e58','','03/033338f0b33693b3130454058a8bbbff-counts',NULL,'',NULL,'MOS2E00001111','',1717372800,1717804740,'{"participant":"PLAIN","source":"file_name","mailing":"1.1","visit":"Baseline"}','plain','PLAIN','Baseline','South','Europe/Berlin',7200,'valid','5 valid days from 2024-06-03 to 2024-06-07.',1,1717804800,'',0,0,'','[["PLAIN"], []]','["2024-06-03", "2024-06-04", "2024-06-05", "2024-06-06", "2024-06-07"]','',0,NULL,NULL,NULL,'plain 1.1','2024-04-13','2024-06-10',0,0,'Europe/Berlin');
INSERT INTO "recordings" VALUES(2,'PLAIN (2025-06-03).csv',1,62797,1798157945739495899,'done',1.79815794574056935306e+09,0.0,0,'','',0,'51f9cc2ff7d7956af33107eac32ef6a248e48757b00e202d4793bf3028ca6b50','','51/51f9cc2ff7d7956af33107eac32ef6a2-counts',NULL,'',NULL,'MOS2E00003333','',1748908800,1749340740,'{"participant":"PLAIN","source":"file_name","mailing":"1.2","visit":"Follow-up"}','plain','PLAIN','Follow-up','South','Europe/Berlin',7200,'valid','5 valid days from 2025-06-03 to 2025-06-07.',2,1749340800,'',0,0,'','[["PLAIN"], []]','["2025-06-03", "2025-06-04", "2025-06-05", "2025-06-06", "2025-06-07"]','',0,NULL,NULL,NULL,'plain 1.2','2025-04-13','2025-06-10',0,0,'Europe/Berlin');
INSERT INTO "recordings" VALUES(3,'REWORN.csv',1,47437,1798157945891663344,'done',1.79815794589276456826e+09,0.0,0,'','',0,'fdf185a9de50102dac13fef9947c94e1486f9eaf758484cc24e315b2af3b2b7d','','fd/fdf185a9de50102dac13fef9947c94e1-counts',NULL,'',NULL,'MOS2E00002222','',1717372800,1717804740,'{"participant":"REWORN","source":"file_name","mailing":"1.1","visit":"Baseline"}','reworn','REWORN','Baseline','North','Europe/Berlin',7200,'invalid','1 valid day of 10 hours or more; the protocol needs 4.',3,1717804800,'',0,0,'','[["REWORN"], []]','["2024-06-03"]','',0,NULL,NULL,NULL,'reworn 1.1','2024-04-13','2024-06-10',1,0,'Europe/Berlin');
INSERT INTO "recordings" VALUES(4,'REWORN (2024-07-03).csv',1,62797,1798157945968389318,'done',1.79815794596922135352e+09,0.0,0,'','',0,'694945f77deb058388212c37b60d9f7b0e4045f44dcefc4f8d94986c6e604048','','69/694945f77deb058388212c37b60d9f7b-counts',NULL,'',NULL,'MOS2E00004444','',1719964800,1720396740,'{"participant":"REWORN","source":"file_name","mailing":"1.2","visit":"Baseline"}','reworn','REWORN','Baseline','North','Europe/Berlin',7200,'valid','5 valid days from 2024-07-03 to 2024-07-07.',4,1720396800,'',0,0,'','[["REWORN"], []]','["2024-07-03", "2024-07-04", "2024-07-05", "2024-07-06", "2024-07-07"]','',0,NULL,NULL,NULL,'reworn 1.2','2024-05-13','2024-07-10',0,0,'Europe/Berlin');
INSERT INTO "recordings" VALUES(5,'ACCEPTED.csv',1,55117,1798157946068460430,'done',1.79815794606918931009e+09,0.0,0,'','',0,'759e6558d1c2a5f669f55f89d8ec7cdc11b23167c19e83c05e42c6353e0a5bdb','','75/759e6558d1c2a5f669f55f89d8ec7cdc-counts',NULL,'',NULL,'MOS2E00011110','',1717372800,1717804740,'{"participant":"ACCEPTED","source":"file_name","mailing":"5.1","visit":"Baseline"}','accepted','ACCEPTED','Baseline','North','Europe/Berlin',7200,'invalid','3 valid days of 10 hours or more; the protocol needs 4.',5,1717804800,'',0,0,'','[["ACCEPTED"], []]','["2024-06-03", "2024-06-04", "2024-06-05"]','',0,NULL,NULL,NULL,'accepted 5.1','2024-04-13','2024-06-10',1,0,'Europe/Berlin');
INSERT INTO "recordings" VALUES(6,'REJECTED.csv',1,62797,1798157946177110229,'done',1.79815794617822098731e+09,0.0,0,'','',0,'f508c902505abee4d3275fd1f540f5f783a12fa9243bc6af7509133c4b15d0da','','f5/f508c902505abee4d3275fd1f540f5f7-counts',NULL,'',NULL,'MOS2E00013332','',1717372800,1717804740,'{"participant":"REJECTED","source":"file_name","mailing":"5.1","visit":"Baseline"}','rejected','REJECTED','Baseline','North','Europe/Berlin',7200,'valid','5 valid days from 2024-06-03 to 2024-06-07.',6,1717804800,'',0,0,'','[["REJECTED"], []]','["2024-06-03", "2024-06-04", "2024-06-05", "2024-06-06", "2024-06-07"]','',0,NULL,NULL,NULL,'rejected 5.1','2024-04-13','2024-06-10',0,0,'Europe/Berlin');
INSERT INTO "recordings" VALUES(7,'WINDOW.csv',1,62797,1798157946297624726,'done',1.79815794629854726793e+09,0.0,0,'','',0,'fe99ce65de61c786ab16cb659aaa0698e2c92616a92566391a7cbc5fed268fa2','','fe/fe99ce65de61c786ab16cb659aaa0698-counts',NULL,'','{"start":"2024-06-03","end":"2024-06-06","who":"coordinator","why":"as in the diary","at_s":1798157946.3675537,"about":{"files":[{"sha256":"fe99ce65de61c786ab16cb659aaa0698e2c92616a92566391a7cbc5fed268fa2","serial":"MOS2E00014443","start_s":1717372800,"end_s":1717804800}],"used":["fe99ce65de61c786ab16cb659aaa0698e2c92616a92566391a7cbc5fed268fa2"],"valid_days":["2024-06-03","2024-06-04","2024-06-05","2024-06-06","2024-06-07"],"mailed":[],"participant":"window"}}','MOS2E00014443','',1717372800,1717804740,'{"participant":"WINDOW","source":"file_name","mailing":"5.1","visit":"Baseline"}','window','WINDOW','Baseline','South','Europe/Berlin',7200,'valid','4 valid days from 2024-06-03 to 2024-06-06. Not counted despite enough hours: 2024-06-07 (outside the reviewer''s window).',7,1717804800,'',0,0,'','[["WINDOW"], []]','["2024-06-03", "2024-06-04", "2024-06-05", "2024-06-06", "2024-06-07"]','',0,NULL,NULL,NULL,'window 5.1','2024-04-13','2024-06-10',0,0,'Europe/Berlin');
INSERT INTO "recordings" VALUES(8,'LATE.csv',1,62797,1798157946407877215,'done',1.79815794640861725808e+09,0.0,0,'','',0,'f0dd6ffddcf31efd05c3e064e0fb9ba6aa192dfacb19deb50e21978a57f013de','','f0/f0dd6ffddcf31efd05c3e064e0fb9ba6-counts',NULL,'ASSIGNED',NULL,'MOS2E00005555','',1717372800,1717804740,'{"participant":"ASSIGNED","source":"reviewer","is_confirmed":true,"mailing":"5.1","visit":"Baseline"}','assigned','ASSIGNED','Baseline','North','Europe/Berlin',7200,'valid','5 valid days from 2024-06-03 to 2024-06-07.',8,1717804800,'',0,0,'','[["LATE"], []]','["2024-06-03", "2024-06-04", "2024-06-05", "2024-06-06", "2024-06-07"]','',0,NULL,NULL,NULL,'assigned 5.1','2024-04-13','2024-06-10',0,0,'Europe/Berlin');
INSERT INTO "recordings" VALUES(9,'TWICE.csv',1,62797,1798157946487939775,'done',1.79815794648874926562e+09,0.0,0,'','',0,'898f68fd117cd882fd5a575cbdac45e78bc0fa0f383c3c578fe6a6fa4f8fff1f','','89/898f68fd117cd882fd5a575cbdac45e7-counts',NULL,'',NULL,'MOS2E00016665','',1717372800,1717804740,'{"participant":"TWICE","source":"file_name","mailing":"5.1","visit":"Baseline"}','twice','TWICE','Baseline','South','Europe/Berlin',7200,'valid','5 valid days from 2024-06-03 to 2024-06-07.',9,1717804800,'',0,0,'','[["TWICE"], []]','["2024-06-03", "2024-06-04", "2024-06-05", "2024-06-06", "2024-06-07"]','',0,NULL,NULL,NULL,'twice 5.1','2024-04-13','2024-06-10',0,0,'Europe/Berlin');
INSERT INTO "recordings" VALUES(10,'MOS2E00022220.csv',1,62797,1798157946629513070,'done',1.79815794663031101223e+09,0.0,0,'','',0,'79ac33d7811b6762d0aa9d79158482724be466846239f6d443fcb3c1d31db1bc','','79/79ac33d7811b6762d0aa9d7915848272-counts',NULL,'',NULL,'MOS2E00022220','',1726012800,1726444740,'{"mismatch":"It is in doubt whose file this is: it bears no ID, and no mailing lists device MOS2E00022220. The likeliest explanation: \"MISTYPED\" wore it for visit Baseline. Their device was MOS2E00022220, but the roster lists MOS2E00022226 for them.","candidates":[{"participant":"MISTYPED","why":"the dates fit","site":"North","visit":"Baseline"}],"explanations":[{"participant":"MISTYPED","visit":"Baseline","text":"\"MISTYPED\" wore it for visit Baseline. Their device was MOS2E00022220, but the roster lists MOS2E00022226 for them.","slips":["mistyped_serial"],"corrections":[{"kind":"serial","participant":"MISTYPED","mailing":"6.1","serial":"MOS2E00022220"},{"kind":"owner","participant":"MISTYPED","visit":"Baseline"}]},{"text":"Someone wore it whose mailing is not on the roster. If you know who, give the wear to them.","slips":["unknown_wearer"]},{"text":"Someone in the office wore it, and it is set aside.","slips":["worn_by_staff"],"corrections":[{"kind":"dismiss"}]}]}',' 10','','','North','Europe/Berlin',7200,'valid','It is in doubt whose file this is: it bears no ID, and no mailing lists device MOS2E00022220. The likeliest explanation: "MISTYPED" wore it for visit Baseline. Their device was MOS2E00022220, but the roster lists MOS2E00022226 for them. 5 valid days from 2024-09-11 to 2024-09-15.',10,1726444800,'',0,0,'','[[], []]','["2024-09-11", "2024-09-12", "2024-09-13", "2024-09-14", "2024-09-15"]','',0,NULL,NULL,NULL,NULL,'2024-07-22','2024-09-18',0,1,'Europe/Berlin');
INSERT INTO "recordings" VALUES(11,'FIRST.csv',1,62797,1798157946702374992,'done',1.79815794670321202276e+09,0.0,0,'','',0,'3391e546d61e58dbd97dadbe10e25334b7d5e252c2b18efb7100590b357e32bc','','33/3391e546d61e58dbd97dadbe10e25334-counts',NULL,'',NULL,'MOS2E00024442','',1730332800,1730764740,'{"participant":"FIRST","source":"file_name","mailing":"7.1","visit":"Baseline"}','first','FIRST','Baseline','North','Europe/Berlin',3600,'valid','5 valid days from 2024-10-31 to 2024-11-04.',11,1730764800,'',0,0,'','[["FIRST"], []]','["2024-10-31", "2024-11-01", "2024-11-02", "2024-11-03", "2024-11-04"]','',0,NULL,NULL,NULL,'first 7.1','2024-09-10','2024-11-07',0,0,'Europe/Berlin');
INSERT INTO "recordings" VALUES(12,'FIRST (2024-11-30).csv',1,62797,1798157946767022288,'done',1.79815794676784181591e+09,0.0,0,'','',0,'d9263c173830af7a9748c6ef21f5761ccc547e7094a75dc7b12ff2a1a5edc004','','d9/d9263c173830af7a9748c6ef21f5761c-counts',NULL,'',NULL,'MOS2E00024442','',1732924800,1733356740,'{"mismatch":"It is in doubt whose file this is: the file''s name says \"FIRST\"; no mailing of device MOS2E00024442 fits its dates and has no other file. The likeliest explanation: \"SECOND\" wore it for visit Baseline. The file''s name says \"FIRST\", who had the device before.","candidates":[{"participant":"SECOND","why":"the dates fit","site":"North","visit":"Baseline"},{"participant":"FIRST","why":"the file''s name says \"FIRST\"","site":"North","visit":"Baseline"}],"explanations":[{"participant":"SECOND","visit":"Baseline","text":"\"SECOND\" wore it for visit Baseline. The file''s name says \"FIRST\", who had the device before.","slips":["last_wearers_id"],"corrections":[{"kind":"owner","participant":"SECOND","visit":"Baseline"}]},{"participant":"FIRST","visit":"Baseline","text":"\"FIRST\" wore it for visit Baseline. Their mailing of about 2024-11-30 is missing from the roster.","slips":["missing_mailing"],"corrections":[{"kind":"add_mailing","participant":"FIRST","visit":"Baseline","serial":"MOS2E00024442","day":"2024-11-30"},{"kind":"owner","participant":"FIRST","visit":"Baseline"}]}]}',' 12','','','North','Europe/Berlin',3600,'valid','It is in doubt whose file this is: the file''s name says "FIRST"; no mailing of device MOS2E00024442 fits its dates and has no other file. The likeliest explanation: "SECOND" wore it for visit Baseline. The file''s name says "FIRST", who had the device before. 5 valid days from 2024-11-30 to 2024-12-04.',12,1733356800,'',0,0,'','[["FIRST"], []]','["2024-11-30", "2024-12-01", "2024-12-02", "2024-12-03", "2024-12-04"]','',0,NULL,NULL,NULL,NULL,'2024-10-10','2024-12-07',0,1,'Europe/Berlin');
INSERT INTO "recordings" VALUES(13,'MOS2E00026664 (2025-01-09).csv',1,43597,1798157946843300144,'done',1.79815794684404063226e+09,0.0,0,'','',0,'5f19f84f0adf27bb538624672ce40a61ea04953a7f865c2440302467639523c8','','5f/5f19f84f0adf27bb538624672ce40a61-counts',NULL,'',NULL,'MOS2E00026664','',1736380800,1736812740,'{"participant":"UNWORN","source":"roster","mailing":"9.1","visit":"Baseline"}','unworn','UNWORN','Baseline','North','Europe/Berlin',3600,'invalid','The device was not worn: it moved for 0.0 hours in 5 days.',13,1736812800,'',0,0,'','[[], []]','[]','',0,NULL,NULL,NULL,'unworn 9.1','2024-11-19','2025-01-16',1,0,'Europe/Berlin');
INSERT INTO "recordings" VALUES(14,'MOS2E00026664 (2025-01-21).csv',1,62797,1798157946898654175,'done',1.79815794689944100375e+09,0.0,0,'','',0,'9ad266c1999716f2d97d6b41646b666ae96eda52913b16236dde426da3f7fd99','','9a/9ad266c1999716f2d97d6b41646b666a-counts',NULL,'',NULL,'MOS2E00026664','',1737417600,1737849540,'{"mismatch":"It is in doubt whose file this is: no mailing of device MOS2E00026664 fits its dates and has no other file. The likeliest explanation: Someone wore it whose mailing is not on the roster. If you know who, give the wear to them.","candidates":[{"participant":"UNWORN","why":"the dates fit","site":"North","visit":"Baseline","is_likely":false}],"explanations":[{"text":"Someone wore it whose mailing is not on the roster. If you know who, give the wear to them.","slips":["unknown_wearer"]},{"text":"Someone in the office wore it, and it is set aside.","slips":["worn_by_staff"],"corrections":[{"kind":"dismiss"}]},{"participant":"UNWORN","visit":"Baseline","text":"\"UNWORN\" wore it for visit Baseline. Their mailing of about 2025-01-21 is missing from the roster.","slips":["missing_mailing"],"corrections":[{"kind":"add_mailing","participant":"UNWORN","visit":"Baseline","serial":"MOS2E00026664","day":"2025-01-21"},{"kind":"owner","participant":"UNWORN","visit":"Baseline"}]}]}',' 14','','','North','Europe/Berlin',3600,'valid','It is in doubt whose file this is: no mailing of device MOS2E00026664 fits its dates and has no other file. The likeliest explanation: Someone wore it whose mailing is not on the roster. If you know who, give the wear to them. 5 valid days from 2025-01-21 to 2025-01-25.',14,1737849600,'',0,0,'','[[], []]','["2025-01-21", "2025-01-22", "2025-01-23", "2025-01-24", "2025-01-25"]','',0,NULL,NULL,NULL,NULL,'2024-12-01','2025-01-28',0,1,'Europe/Berlin');
INSERT INTO "recordings" VALUES(15,'MOS2E00028886 (2025-03-10).csv',1,43597,1798157946963909248,'done',1.7981579469647808075e+09,0.0,0,'','',0,'0761dca551a66cd44c800c62dbaa5930205abaa466ad8762654b4253a8947f6b','','07/0761dca551a66cd44c800c62dbaa5930-counts',NULL,'',NULL,'MOS2E00028886','',1741564800,1741996740,'{"participant":"VOUCHED","source":"roster","mailing":"10.1","visit":"Baseline"}','vouched','VOUCHED','Baseline','North','Europe/Berlin',3600,'invalid','The device was not worn: it moved for 0.0 hours in 5 days.',15,1741996800,'',0,0,'','[[], []]','[]','',0,NULL,NULL,NULL,'vouched 10.1','2025-01-18','2025-03-17',1,0,'Europe/Berlin');
INSERT INTO "recordings" VALUES(16,'VOUCHED.csv',1,62797,1798157947017017606,'done',1.79815794701790976524e+09,0.0,0,'','',0,'e255cdabf8741ec84c76349dc4d363796d63f85ce73cbc15c93bf1abe89b4284','','e2/e255cdabf8741ec84c76349dc4d36379-counts',NULL,'',NULL,'MOS2E00028886','',1742601600,1743033540,'{"mismatch":"It is in doubt whose file this is: the file''s name says \"VOUCHED\"; no mailing of device MOS2E00028886 fits its dates and has no other file. The likeliest explanation: \"VOUCHED\" wore it for visit Baseline. Their mailing of about 2025-03-22 is missing from the roster.","candidates":[{"participant":"VOUCHED","why":"the file''s name says \"VOUCHED\"","site":"North","visit":"Baseline"}],"explanations":[{"participant":"VOUCHED","visit":"Baseline","text":"\"VOUCHED\" wore it for visit Baseline. Their mailing of about 2025-03-22 is missing from the roster.","slips":["missing_mailing"],"corrections":[{"kind":"add_mailing","participant":"VOUCHED","visit":"Baseline","serial":"MOS2E00028886","day":"2025-03-22"},{"kind":"owner","participant":"VOUCHED","visit":"Baseline"}]},{"text":"Someone wore it whose mailing is not on the roster. If you know who, give the wear to them.","slips":["unknown_wearer"]},{"text":"Someone in the office wore it, and it is set aside.","slips":["worn_by_staff"],"corrections":[{"kind":"dismiss"}]}]}',' 16','','','North','Europe/Berlin',3600,'valid','It is in doubt whose file this is: the file''s name says "VOUCHED"; no mailing of device MOS2E00028886 fits its dates and has no other file. The likeliest explanation: "VOUCHED" wore it for visit Baseline. Their mailing of about 2025-03-22 is missing from the roster. 5 valid days from 2025-03-22 to 2025-03-26.',16,1743033600,'',0,0,'','[["VOUCHED"], []]','["2025-03-22", "2025-03-23", "2025-03-24", "2025-03-25", "2025-03-26"]','',0,NULL,NULL,NULL,NULL,'2025-01-30','2025-03-29',0,1,'Europe/Berlin');
INSERT INTO "recordings" VALUES(17,'NAMED.csv',1,62797,1798157947123651081,'done',1.79815794712478327754e+09,0.0,0,'','',0,'e70accec9568229c7f84276fdbd1653af6a4e7ce565cdbd80cbefb8d4758bc29','','e7/e70accec9568229c7f84276fdbd1653a-counts',NULL,'',NULL,'MOS2E00033330','',1745884800,1746316740,'{"mismatch":"It is in doubt whose file this is: the file''s name says \"NAMED\"; the device was mailed to \"HOLDER\" on 2025-04-27. The likeliest explanation: \"HOLDER\" wore it for visit Baseline. The file''s name says \"NAMED\", whose device went out with theirs.","candidates":[{"participant":"HOLDER","why":"the device was mailed to \"HOLDER\" on 2025-04-27","site":"North","due":"2025-05-25","visit":"Baseline"},{"participant":"NAMED","why":"the file''s name says \"NAMED\"","site":"North","visit":"Baseline"}],"explanations":[{"participant":"HOLDER","visit":"Baseline","text":"\"HOLDER\" wore it for visit Baseline. The file''s name says \"NAMED\", whose device went out with theirs.","slips":["batch_mates_id"],"corrections":[{"kind":"owner","participant":"HOLDER","visit":"Baseline"}]},{"participant":"NAMED","visit":"Baseline","text":"\"NAMED\" wore it for visit Baseline. Their device was MOS2E00033330, but the roster lists MOS2E00031108 for them, and this one for \"HOLDER\" in the same batch. The mailing to \"HOLDER\" on 2025-04-27 then has a wrong date or device.","slips":["swapped_serial"],"corrections":[{"kind":"serial","participant":"NAMED","mailing":"11.1","serial":"MOS2E00033330"},{"kind":"owner","participant":"NAMED","visit":"Baseline"}]}]}',' 17','','','North','Europe/Berlin',7200,'valid','It is in doubt whose file this is: the file''s name says "NAMED"; the device was mailed to "HOLDER" on 2025-04-27. The likeliest explanation: "HOLDER" wore it for visit Baseline. The file''s name says "NAMED", whose device went out with theirs. "HOLDER" is overdue: the device was due back on 2025-05-25. 5 valid days from 2025-04-29 to 2025-05-03.',17,1746316800,'',0,0,'','[["NAMED"], []]','["2025-04-29", "2025-04-30", "2025-05-01", "2025-05-02", "2025-05-03"]','',0,NULL,NULL,NULL,NULL,'2025-03-09','2025-05-06',0,1,'Europe/Berlin');
INSERT INTO "recordings" VALUES(18,'WITHDRAWN.csv',1,62797,1798157947207167606,'done',1.79815794720801162723e+09,0.0,0,'','',0,'f1f2cc0b93d60757ef29fde4f722a238ae034c2863b460f9a38cc217030bf89b','','f1/f1f2cc0b93d60757ef29fde4f722a238-counts',NULL,'',NULL,'MOS2E00034441','',1717372800,1717804740,'{"participant":"WITHDRAWN","source":"file_name","mailing":"12.1","visit":"Baseline"}','withdrawn','WITHDRAWN','Baseline','South','Europe/Berlin',7200,'valid','5 valid days from 2024-06-03 to 2024-06-07.',18,1717804800,'',0,0,'','[["WITHDRAWN"], []]','["2024-06-03", "2024-06-04", "2024-06-05", "2024-06-06", "2024-06-07"]','',0,NULL,NULL,NULL,'withdrawn 12.1','2024-04-13','2024-06-10',0,0,'Europe/Berlin');
INSERT INTO "recordings" VALUES(19,'ERASED.csv',1,62797,1798157947265740462,'done',1.79815794726662230495e+09,0.0,0,'','',0,NULL,NULL,NULL,NULL,'',NULL,'','',NULL,NULL,'{}','erased','ERASED','','','',NULL,'erased','The participant''s data were erased, so this file is not read. Delete it.',NULL,NULL,'',2,0,'',NULL,'[]','',0,NULL,NULL,NULL,NULL,NULL,NULL,0,0,'');
INSERT INTO "recordings" VALUES(20,'bench test.csv',1,12877,1798157947353855043,'done',1.79815794735471034052e+09,0.0,0,'','',0,'c2fa6153af1924934a9f6b87656b7b97ae9836d25a1c371cb13daafcfca4508e','','c2/c2fa6153af1924934a9f6b87656b7b97-counts',NULL,'',NULL,'MOS2E00037774','',1717372800,1717459140,'{"dismissed":"Dismissed by coordinator: a test download"}',' 20','','','','Europe/Berlin',NULL,'dismissed','Dismissed by coordinator: a test download',NULL,1717459200,'Dismissed by coordinator: a test download',0,0,'','[["bench test"], []]','["2024-06-03"]','',0,NULL,NULL,NULL,'',NULL,NULL,0,0,'Europe/Berlin');
CREATE TABLE returns (
    key text not null,
    recording integer not null,
    mailing text not null,
    returned text,
    is_valid integer not null, site text not null default '',
    primary key (key, recording)
) without rowid;
INSERT INTO "returns" VALUES('accepted',5,'5.1','2024-06-07',1,'North');
INSERT INTO "returns" VALUES('assigned',8,'5.1','2024-06-07',1,'North');
INSERT INTO "returns" VALUES('first',11,'7.1','2024-11-04',1,'North');
INSERT INTO "returns" VALUES('plain',1,'1.1','2024-06-07',1,'South');
INSERT INTO "returns" VALUES('plain',2,'1.2','2025-06-07',1,'South');
INSERT INTO "returns" VALUES('rejected',6,'5.1','2024-06-07',0,'North');
INSERT INTO "returns" VALUES('reworn',3,'1.1','2024-06-07',0,'North');
INSERT INTO "returns" VALUES('reworn',4,'1.2','2024-07-07',1,'North');
INSERT INTO "returns" VALUES('twice',9,'5.1','2024-06-07',0,'South');
INSERT INTO "returns" VALUES('unworn',13,'9.1','2025-01-13',0,'North');
INSERT INTO "returns" VALUES('vouched',15,'10.1','2025-03-14',1,'North');
INSERT INTO "returns" VALUES('window',7,'5.1','2024-06-07',1,'South');
INSERT INTO "returns" VALUES('withdrawn',18,'12.1','2024-06-07',0,'South');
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
, mailing text not null default '', upload integer not null default 0, setup_timezone text not null default '', site_timezone text not null default '', is_visit_guessed integer not null default 0, mailing_state text not null default '', due_back text, next_holder text not null default '', erased_mailings integer not null default 0, erased_rewears integer not null default 0, erased_returns integer not null default 0);
INSERT INTO "roster" VALUES(3,'reworn','reworn','REWORN','Baseline','North','','MOS2E00002222','2024-06-01',NULL,NULL,'',NULL,'','1.1',1,'','',0,'downloaded','2024-06-29','',0,0,0);
INSERT INTO "roster" VALUES(4,'reworn','reworn','REWORN','Baseline','North','','MOS2E00004444','2024-07-01',NULL,NULL,'',NULL,'','1.2',1,'','',0,'downloaded','2024-07-29','',0,0,0);
INSERT INTO "roster" VALUES(5,'late','late','LATE','Baseline','South','','MOS2E00005555','2024-06-01',NULL,NULL,'',NULL,'','1.1',1,'','',0,'out','2024-06-29','',0,0,0);
INSERT INTO "roster" VALUES(8,'unfit','unfit','UNFIT','Baseline','North','','',NULL,NULL,NULL,'',NULL,'pacemaker','3.1',3,'','',0,'',NULL,'',0,0,0);
INSERT INTO "roster" VALUES(9,'accepted','accepted','ACCEPTED','Baseline','North','','MOS2E00011110','2024-06-01',NULL,NULL,'',NULL,'','5.1',5,'','',0,'downloaded','2024-06-29','',0,0,0);
INSERT INTO "roster" VALUES(10,'excluded','excluded','EXCLUDED','Baseline','South','','MOS2E00012221','2024-06-01',NULL,NULL,'',NULL,'','5.1',5,'','',0,'out','2024-06-29','',0,0,0);
INSERT INTO "roster" VALUES(11,'rejected','rejected','REJECTED','Baseline','North','','MOS2E00013332','2024-06-01',NULL,NULL,'',NULL,'','5.1',5,'','',0,'downloaded','2024-06-29','',0,0,0);
INSERT INTO "roster" VALUES(12,'window','window','WINDOW','Baseline','South','','MOS2E00014443','2024-06-01',NULL,NULL,'',NULL,'','5.1',5,'','',0,'downloaded','2024-06-29','',0,0,0);
INSERT INTO "roster" VALUES(13,'assigned','assigned','ASSIGNED','Baseline','North','','MOS2E00015554','2024-06-01',NULL,NULL,'',NULL,'','5.1',5,'','',0,'downloaded','2024-06-29','',0,0,0);
INSERT INTO "roster" VALUES(14,'twice','twice','TWICE','Baseline','South','','MOS2E00016665','2024-06-01',NULL,NULL,'',NULL,'','5.1',5,'','',0,'downloaded','2024-06-29','',0,0,0);
INSERT INTO "roster" VALUES(15,'mistyped','mistyped','MISTYPED','Baseline','North','','MOS2E00022226','2024-09-09',NULL,NULL,'',NULL,'','6.1',6,'','',0,'out','2024-10-07','',0,0,0);
INSERT INTO "roster" VALUES(16,'first','first','FIRST','Baseline','North','','MOS2E00024442','2024-10-29',NULL,NULL,'',NULL,'','7.1',7,'','',0,'downloaded','2024-11-26','',0,0,0);
INSERT INTO "roster" VALUES(17,'second','second','SECOND','Baseline','North','','','2024-11-29',NULL,NULL,'',NULL,'','8.1',8,'','',0,'out','2024-12-27','',0,0,0);
INSERT INTO "roster" VALUES(18,'unworn','unworn','UNWORN','Baseline','North','','MOS2E00026664','2025-01-07',NULL,NULL,'',NULL,'','9.1',9,'','',0,'downloaded','2025-02-04','',0,0,0);
INSERT INTO "roster" VALUES(19,'vouched','vouched','VOUCHED','Baseline','North','','MOS2E00028886','2025-03-08',NULL,NULL,'',NULL,'','10.1',10,'','',0,'downloaded','2025-04-05','',0,0,0);
INSERT INTO "roster" VALUES(20,'named','named','NAMED','Baseline','North','','MOS2E00031108','2025-04-27',NULL,NULL,'',NULL,'','11.1',11,'','',0,'out','2025-05-25','',0,0,0);
INSERT INTO "roster" VALUES(21,'holder','holder','HOLDER','Baseline','North','','MOS2E00033330','2025-04-27',NULL,NULL,'',NULL,'','11.1',11,'','',0,'received','2025-05-25','',0,0,0);
INSERT INTO "roster" VALUES(22,'withdrawn','withdrawn','WITHDRAWN','Baseline','South','','MOS2E00034441','2024-06-01',NULL,NULL,'',NULL,'','12.1',12,'','',0,'downloaded','2024-06-29','',0,0,0);
INSERT INTO "roster" VALUES(24,'lost','lost','LOST','Baseline','South','','MOS2E00036663','2024-06-01',NULL,NULL,'',NULL,'','12.1',12,'','',0,'lost','2024-06-29','',0,0,0);
INSERT INTO "roster" VALUES(25,'erased','erased','ERASED','Baseline','North','','',NULL,NULL,NULL,'',NULL,'','12.1',0,'','',0,'',NULL,'',1,0,1);
INSERT INTO "roster" VALUES(26,'plain','plain','PLAIN','Baseline','South','','MOS2E00001111','2024-06-01',NULL,50.0,'female',24.5,'','1.1',2,'','',0,'downloaded','2024-06-29','',0,0,0);
INSERT INTO "roster" VALUES(27,'plain','plain','PLAIN','Follow-up','South','','MOS2E00003333','2025-06-01',NULL,51.0,'female',NULL,'','1.2',2,'','',0,'downloaded','2025-06-29','',0,0,0);
CREATE TABLE sessions (
    digest text primary key,
    account text not null references accounts on delete cascade,
    began_at real not null
);
CREATE TABLE site_zones (
    site text not null,
    upload integer not null,
    timezone text not null,
    primary key (site, upload)
) without rowid;
CREATE TABLE sites (
    site text primary key,
    -- Null until a person sets it; `site_zones` then holds.
    timezone text,
    setup_timezone text not null default '',
    is_edited integer not null default 0
);
INSERT INTO "sites" VALUES('South',NULL,'',0);
INSERT INTO "sites" VALUES('North',NULL,'',0);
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
INSERT INTO "sleep_periods" VALUES(1,1717365600,1717387140,359,0,0,359.0);
INSERT INTO "sleep_periods" VALUES(1,1717444980,1717473540,476,0,0,476.0);
INSERT INTO "sleep_periods" VALUES(1,1717531380,1717559940,476,0,0,476.0);
INSERT INTO "sleep_periods" VALUES(1,1717617780,1717646340,476,0,0,476.0);
INSERT INTO "sleep_periods" VALUES(1,1717704180,1717732740,476,0,0,476.0);
INSERT INTO "sleep_periods" VALUES(2,1748901600,1748923200,360,0,0,360.0);
INSERT INTO "sleep_periods" VALUES(2,1748980980,1749009600,477,0,0,477.0);
INSERT INTO "sleep_periods" VALUES(2,1749067380,1749096000,477,0,0,477.0);
INSERT INTO "sleep_periods" VALUES(2,1749153780,1749182400,477,0,0,477.0);
INSERT INTO "sleep_periods" VALUES(2,1749240180,1749268800,477,0,0,477.0);
INSERT INTO "sleep_periods" VALUES(3,1717365600,1717387200,360,0,0,360.0);
INSERT INTO "sleep_periods" VALUES(4,1719957600,1719979140,359,0,0,359.0);
INSERT INTO "sleep_periods" VALUES(4,1720036980,1720065540,476,0,0,476.0);
INSERT INTO "sleep_periods" VALUES(4,1720123380,1720151940,476,0,0,476.0);
INSERT INTO "sleep_periods" VALUES(4,1720209780,1720238340,476,0,0,476.0);
INSERT INTO "sleep_periods" VALUES(4,1720296180,1720324740,476,0,0,476.0);
INSERT INTO "sleep_periods" VALUES(5,1717365600,1717387200,360,0,0,360.0);
INSERT INTO "sleep_periods" VALUES(5,1717444980,1717473600,477,0,0,477.0);
INSERT INTO "sleep_periods" VALUES(5,1717531380,1717560000,477,0,0,477.0);
INSERT INTO "sleep_periods" VALUES(6,1717365600,1717387200,360,0,0,360.0);
INSERT INTO "sleep_periods" VALUES(6,1717444980,1717473600,477,0,0,477.0);
INSERT INTO "sleep_periods" VALUES(6,1717531380,1717560000,477,0,0,477.0);
INSERT INTO "sleep_periods" VALUES(6,1717617780,1717646400,477,0,0,477.0);
INSERT INTO "sleep_periods" VALUES(6,1717704180,1717732800,477,0,0,477.0);
INSERT INTO "sleep_periods" VALUES(7,1717365600,1717387200,360,0,0,360.0);
INSERT INTO "sleep_periods" VALUES(7,1717444920,1717473600,478,0,0,478.0);
INSERT INTO "sleep_periods" VALUES(7,1717531320,1717560000,478,0,0,478.0);
INSERT INTO "sleep_periods" VALUES(7,1717617720,1717646400,478,0,0,478.0);
INSERT INTO "sleep_periods" VALUES(7,1717704120,1717732800,478,0,0,478.0);
INSERT INTO "sleep_periods" VALUES(8,1717365600,1717387140,359,0,0,359.0);
INSERT INTO "sleep_periods" VALUES(8,1717444980,1717473540,476,0,0,476.0);
INSERT INTO "sleep_periods" VALUES(8,1717531380,1717559940,476,0,0,476.0);
INSERT INTO "sleep_periods" VALUES(8,1717617780,1717646340,476,0,0,476.0);
INSERT INTO "sleep_periods" VALUES(8,1717704180,1717732740,476,0,0,476.0);
INSERT INTO "sleep_periods" VALUES(9,1717365600,1717387140,359,0,0,359.0);
INSERT INTO "sleep_periods" VALUES(9,1717444980,1717473540,476,0,0,476.0);
INSERT INTO "sleep_periods" VALUES(9,1717531380,1717559940,476,0,0,476.0);
INSERT INTO "sleep_periods" VALUES(9,1717617780,1717646340,476,0,0,476.0);
INSERT INTO "sleep_periods" VALUES(9,1717704180,1717732740,476,0,0,476.0);
INSERT INTO "sleep_periods" VALUES(10,1726005600,1726027140,359,0,0,359.0);
INSERT INTO "sleep_periods" VALUES(10,1726084980,1726113540,476,0,0,476.0);
INSERT INTO "sleep_periods" VALUES(10,1726171380,1726199940,476,0,0,476.0);
INSERT INTO "sleep_periods" VALUES(10,1726257780,1726286340,476,0,0,476.0);
INSERT INTO "sleep_periods" VALUES(10,1726344180,1726372740,476,0,0,476.0);
INSERT INTO "sleep_periods" VALUES(11,1730329200,1730350740,359,0,0,359.0);
INSERT INTO "sleep_periods" VALUES(11,1730408580,1730437140,476,0,0,476.0);
INSERT INTO "sleep_periods" VALUES(11,1730494980,1730523540,476,0,0,476.0);
INSERT INTO "sleep_periods" VALUES(11,1730581380,1730609940,476,0,0,476.0);
INSERT INTO "sleep_periods" VALUES(11,1730667780,1730696340,476,0,0,476.0);
INSERT INTO "sleep_periods" VALUES(12,1732921200,1732942800,360,0,0,360.0);
INSERT INTO "sleep_periods" VALUES(12,1733000580,1733029200,477,0,0,477.0);
INSERT INTO "sleep_periods" VALUES(12,1733086980,1733115600,477,0,0,477.0);
INSERT INTO "sleep_periods" VALUES(12,1733173380,1733202000,477,0,0,477.0);
INSERT INTO "sleep_periods" VALUES(12,1733259780,1733288400,477,0,0,477.0);
INSERT INTO "sleep_periods" VALUES(14,1737414000,1737435600,360,0,0,360.0);
INSERT INTO "sleep_periods" VALUES(14,1737493380,1737522000,477,0,0,477.0);
INSERT INTO "sleep_periods" VALUES(14,1737579780,1737608400,477,0,0,477.0);
INSERT INTO "sleep_periods" VALUES(14,1737666180,1737694800,477,0,0,477.0);
INSERT INTO "sleep_periods" VALUES(14,1737752580,1737781200,477,0,0,477.0);
INSERT INTO "sleep_periods" VALUES(16,1742598000,1742619600,360,0,0,360.0);
INSERT INTO "sleep_periods" VALUES(16,1742677380,1742706000,477,0,0,477.0);
INSERT INTO "sleep_periods" VALUES(16,1742763780,1742792400,477,0,0,477.0);
INSERT INTO "sleep_periods" VALUES(16,1742850180,1742878800,477,0,0,477.0);
INSERT INTO "sleep_periods" VALUES(16,1742936580,1742965200,477,0,0,477.0);
INSERT INTO "sleep_periods" VALUES(17,1745877600,1745899140,359,0,0,359.0);
INSERT INTO "sleep_periods" VALUES(17,1745956980,1745985540,476,0,0,476.0);
INSERT INTO "sleep_periods" VALUES(17,1746043380,1746071940,476,0,0,476.0);
INSERT INTO "sleep_periods" VALUES(17,1746129780,1746158340,476,0,0,476.0);
INSERT INTO "sleep_periods" VALUES(17,1746216180,1746244740,476,0,0,476.0);
INSERT INTO "sleep_periods" VALUES(18,1717365600,1717387140,359,0,0,359.0);
INSERT INTO "sleep_periods" VALUES(18,1717444980,1717473540,476,0,0,476.0);
INSERT INTO "sleep_periods" VALUES(18,1717531380,1717559940,476,0,0,476.0);
INSERT INTO "sleep_periods" VALUES(18,1717617780,1717646340,476,0,0,476.0);
INSERT INTO "sleep_periods" VALUES(18,1717704180,1717732740,476,0,0,476.0);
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
INSERT INTO "statements" VALUES('plain','roster',1,'PLAIN','{"upload":1,"rows":[{"participant":"PLAIN","visit":"Baseline","site":"South","serial":"MOS2E00001111","mailed":"2024-06-01"},{"participant":"PLAIN","visit":"Follow-up","site":"South","serial":"MOS2E00003333","mailed":"2025-06-01"}],"first_visit":"Baseline","new_visit_days":90}','[["added", "visit Baseline, South, device MOS2E00001111, mailed 2024-06-01", false], ["added", "visit Follow-up, South, device MOS2E00003333, mailed 2025-06-01", false]]');
INSERT INTO "statements" VALUES('reworn','roster',1,'REWORN','{"upload":1,"rows":[{"participant":"REWORN","visit":"Baseline","site":"North","serial":"MOS2E00002222","mailed":"2024-06-01"},{"participant":"REWORN","visit":"Baseline","site":"North","serial":"MOS2E00004444","mailed":"2024-07-01"}],"first_visit":"Baseline","new_visit_days":90}','[["added", "visit Baseline, North, device MOS2E00002222, mailed 2024-06-01", false], ["added", "visit Baseline, North, device MOS2E00004444, mailed 2024-07-01", false]]');
INSERT INTO "statements" VALUES('late','roster',1,'LATE','{"upload":1,"rows":[{"participant":"LATE","visit":"Baseline","site":"South","serial":"MOS2E00005555","mailed":"2024-06-01"}],"first_visit":"Baseline","new_visit_days":90}','[["added", "visit Baseline, South, device MOS2E00005555, mailed 2024-06-01", false]]');
INSERT INTO "statements" VALUES('plain','roster',2,'PLAIN','{"upload":2,"rows":[{"participant":"PLAIN","visit":"Baseline","age":50.0,"sex":"female","bmi":24.5}],"first_visit":"Baseline","new_visit_days":90}','[["changed", "visit Baseline, South, device MOS2E00001111, mailed 2024-06-01: age from nothing to 50, sex from nothing to female, bmi from nothing to 24.5", false], ["changed", "visit Follow-up, South, device MOS2E00003333, mailed 2025-06-01: age from nothing to 51, sex from nothing to female", false]]');
INSERT INTO "statements" VALUES('unfit','roster',3,'UNFIT','{"upload":3,"rows":[{"participant":"UNFIT","visit":"Baseline","site":"North","excluded":"pacemaker"}],"first_visit":"Baseline","new_visit_days":90}','[["added", "visit Baseline, North: excluded (\"pacemaker\")", false]]');
INSERT INTO "statements" VALUES('plain','diary',4,'PLAIN','{"upload":4,"file":"sheet.csv","rows":[{"participant":"PLAIN","event":"sleep","start_s":1717453800,"end_s":1717480800}]}','[["added", "sleep 2024-06-03 22:30 to 2024-06-04 06:00", false]]');
INSERT INTO "statements" VALUES('accepted','roster',5,'ACCEPTED','{"upload":5,"rows":[{"participant":"ACCEPTED","visit":"Baseline","site":"North","serial":"MOS2E00011110","mailed":"2024-06-01"}],"first_visit":"Baseline","new_visit_days":90}','[["added", "visit Baseline, North, device MOS2E00011110, mailed 2024-06-01", false]]');
INSERT INTO "statements" VALUES('excluded','roster',5,'EXCLUDED','{"upload":5,"rows":[{"participant":"EXCLUDED","visit":"Baseline","site":"South","serial":"MOS2E00012221","mailed":"2024-06-01"}],"first_visit":"Baseline","new_visit_days":90}','[["added", "visit Baseline, South, device MOS2E00012221, mailed 2024-06-01", false]]');
INSERT INTO "statements" VALUES('rejected','roster',5,'REJECTED','{"upload":5,"rows":[{"participant":"REJECTED","visit":"Baseline","site":"North","serial":"MOS2E00013332","mailed":"2024-06-01"}],"first_visit":"Baseline","new_visit_days":90}','[["added", "visit Baseline, North, device MOS2E00013332, mailed 2024-06-01", false]]');
INSERT INTO "statements" VALUES('window','roster',5,'WINDOW','{"upload":5,"rows":[{"participant":"WINDOW","visit":"Baseline","site":"South","serial":"MOS2E00014443","mailed":"2024-06-01"}],"first_visit":"Baseline","new_visit_days":90}','[["added", "visit Baseline, South, device MOS2E00014443, mailed 2024-06-01", false]]');
INSERT INTO "statements" VALUES('assigned','roster',5,'ASSIGNED','{"upload":5,"rows":[{"participant":"ASSIGNED","visit":"Baseline","site":"North","serial":"MOS2E00015554","mailed":"2024-06-01"}],"first_visit":"Baseline","new_visit_days":90}','[["added", "visit Baseline, North, device MOS2E00015554, mailed 2024-06-01", false]]');
INSERT INTO "statements" VALUES('twice','roster',5,'TWICE','{"upload":5,"rows":[{"participant":"TWICE","visit":"Baseline","site":"South","serial":"MOS2E00016665","mailed":"2024-06-01"}],"first_visit":"Baseline","new_visit_days":90}','[["added", "visit Baseline, South, device MOS2E00016665, mailed 2024-06-01", false]]');
INSERT INTO "statements" VALUES('mistyped','roster',6,'MISTYPED','{"upload":6,"rows":[{"participant":"MISTYPED","visit":"Baseline","site":"North","serial":"MOS2E00022226","mailed":"2024-09-09"}],"first_visit":"Baseline","new_visit_days":90}','[["added", "visit Baseline, North, device MOS2E00022226, mailed 2024-09-09", false]]');
INSERT INTO "statements" VALUES('first','roster',7,'FIRST','{"upload":7,"rows":[{"participant":"FIRST","visit":"Baseline","site":"North","serial":"MOS2E00024442","mailed":"2024-10-29"}],"first_visit":"Baseline","new_visit_days":90}','[["added", "visit Baseline, North, device MOS2E00024442, mailed 2024-10-29", false]]');
INSERT INTO "statements" VALUES('second','roster',8,'SECOND','{"upload":8,"rows":[{"participant":"SECOND","visit":"Baseline","site":"North","mailed":"2024-11-29"}],"first_visit":"Baseline","new_visit_days":90}','[["added", "visit Baseline, North, mailed 2024-11-29", false]]');
INSERT INTO "statements" VALUES('unworn','roster',9,'UNWORN','{"upload":9,"rows":[{"participant":"UNWORN","visit":"Baseline","site":"North","serial":"MOS2E00026664","mailed":"2025-01-07"}],"first_visit":"Baseline","new_visit_days":90}','[["added", "visit Baseline, North, device MOS2E00026664, mailed 2025-01-07", false]]');
INSERT INTO "statements" VALUES('vouched','roster',10,'VOUCHED','{"upload":10,"rows":[{"participant":"VOUCHED","visit":"Baseline","site":"North","serial":"MOS2E00028886","mailed":"2025-03-08"}],"first_visit":"Baseline","new_visit_days":90}','[["added", "visit Baseline, North, device MOS2E00028886, mailed 2025-03-08", false]]');
INSERT INTO "statements" VALUES('named','roster',11,'NAMED','{"upload":11,"rows":[{"participant":"NAMED","visit":"Baseline","site":"North","serial":"MOS2E00031108","mailed":"2025-04-27"}],"first_visit":"Baseline","new_visit_days":90}','[["added", "visit Baseline, North, device MOS2E00031108, mailed 2025-04-27", false]]');
INSERT INTO "statements" VALUES('holder','roster',11,'HOLDER','{"upload":11,"rows":[{"participant":"HOLDER","visit":"Baseline","site":"North","serial":"MOS2E00033330","mailed":"2025-04-27"}],"first_visit":"Baseline","new_visit_days":90}','[["added", "visit Baseline, North, device MOS2E00033330, mailed 2025-04-27", false]]');
INSERT INTO "statements" VALUES('withdrawn','roster',12,'WITHDRAWN','{"upload":12,"rows":[{"participant":"WITHDRAWN","visit":"Baseline","site":"South","serial":"MOS2E00034441","mailed":"2024-06-01"}],"first_visit":"Baseline","new_visit_days":90}','[["added", "visit Baseline, South, device MOS2E00034441, mailed 2024-06-01", false]]');
INSERT INTO "statements" VALUES('lost','roster',12,'LOST','{"upload":12,"rows":[{"participant":"LOST","visit":"Baseline","site":"South","serial":"MOS2E00036663","mailed":"2024-06-01"}],"first_visit":"Baseline","new_visit_days":90}','[["added", "visit Baseline, South, device MOS2E00036663, mailed 2024-06-01", false]]');
INSERT INTO "statements" VALUES('undone','roster',13,'UNDONE','{"upload":13,"rows":[{"participant":"UNDONE","visit":"Baseline","site":"West","mailed":"2024-06-01"}],"first_visit":"Baseline","new_visit_days":90}','[["added", "visit Baseline, West, mailed 2024-06-01", false]]');
INSERT INTO "statements" VALUES('plain','roster',13,'PLAIN','{"upload":13,"rows":[{"participant":"PLAIN","visit":"Baseline","site":"West"}],"first_visit":"Baseline","new_visit_days":90,"returned":{"1.1":"2024-06-07","1.2":"2025-06-07"}}','[["changed", "visit Baseline, South, device MOS2E00001111, mailed 2024-06-01: site from South to West", false]]');
CREATE TABLE status_changes (
    id integer primary key,
    key text not null,
    visit text not null,
    at real not null,
    before text not null
);
INSERT INTO "status_changes" VALUES(1,'late','Baseline',1.79815794556310200695e+09,'');
INSERT INTO "status_changes" VALUES(2,'plain','Baseline',1.79815794556564545634e+09,'');
INSERT INTO "status_changes" VALUES(3,'plain','Follow-up',1.7981579455656657219e+09,'');
INSERT INTO "status_changes" VALUES(4,'reworn','Baseline',1.79815794556707930565e+09,'');
INSERT INTO "status_changes" VALUES(5,'unfit','Baseline',1.79815794558354115481e+09,'');
INSERT INTO "status_changes" VALUES(6,'plain','Baseline',1.79815794563236904142e+09,'overdue');
INSERT INTO "status_changes" VALUES(7,'plain','Baseline',1.79815794570637297634e+09,'expected');
INSERT INTO "status_changes" VALUES(8,'plain','Follow-up',1.79815794578296899797e+09,'overdue');
INSERT INTO "status_changes" VALUES(9,'plain','Follow-up',1.79815794586308360094e+09,'expected');
INSERT INTO "status_changes" VALUES(10,'reworn','Baseline',1.798157945904137373e+09,'overdue');
INSERT INTO "status_changes" VALUES(11,'reworn','Baseline',1.79815794594378113753e+09,'expected');
INSERT INTO "status_changes" VALUES(12,'reworn','Baseline',1.79815794598915672307e+09,'overdue');
INSERT INTO "status_changes" VALUES(13,'reworn','Baseline',1.798157946037951231e+09,'expected');
INSERT INTO "status_changes" VALUES(14,'accepted','Baseline',1.79815794605328512197e+09,'');
INSERT INTO "status_changes" VALUES(15,'assigned','Baseline',1798157946.05398,'');
INSERT INTO "status_changes" VALUES(16,'excluded','Baseline',1.79815794605459785462e+09,'');
INSERT INTO "status_changes" VALUES(17,'rejected','Baseline',1.79815794605516076094e+09,'');
INSERT INTO "status_changes" VALUES(18,'twice','Baseline',1.79815794605572032926e+09,'');
INSERT INTO "status_changes" VALUES(19,'window','Baseline',1.79815794605628514286e+09,'');
INSERT INTO "status_changes" VALUES(20,'accepted','Baseline',1.79815794607651329036e+09,'overdue');
INSERT INTO "status_changes" VALUES(21,'accepted','Baseline',1.79815794610734367374e+09,'expected');
INSERT INTO "status_changes" VALUES(22,'accepted','Baseline',1.79815794615391659734e+09,'needs_rewear');
INSERT INTO "status_changes" VALUES(23,'excluded','Baseline',1.79815794615861535075e+09,'overdue');
INSERT INTO "status_changes" VALUES(24,'rejected','Baseline',1.79815794618998146055e+09,'overdue');
INSERT INTO "status_changes" VALUES(25,'rejected','Baseline',1.79815794623581838608e+09,'expected');
INSERT INTO "status_changes" VALUES(26,'rejected','Baseline',1.79815794628151965142e+09,'valid');
INSERT INTO "status_changes" VALUES(27,'window','Baseline',1.79815794630712175367e+09,'overdue');
INSERT INTO "status_changes" VALUES(28,'window','Baseline',1.79815794634215188026e+09,'expected');
INSERT INTO "status_changes" VALUES(29,'late','Baseline',1.79815794641705727573e+09,'overdue');
INSERT INTO "status_changes" VALUES(30,'late','Baseline',1.79815794644659066202e+09,'expected');
INSERT INTO "status_changes" VALUES(31,'assigned','Baseline',1.79815794647362375262e+09,'overdue');
INSERT INTO "status_changes" VALUES(32,'late','Baseline',1.79815794647558784479e+09,'valid');
INSERT INTO "status_changes" VALUES(33,'twice','Baseline',1.79815794649634099009e+09,'overdue');
INSERT INTO "status_changes" VALUES(34,'twice','Baseline',1.79815794653409099582e+09,'expected');
INSERT INTO "status_changes" VALUES(35,'twice','Baseline',1.79815794657181239127e+09,'valid');
INSERT INTO "status_changes" VALUES(36,'twice','Baseline',1.79815794660877585411e+09,'needs_rewear');
INSERT INTO "status_changes" VALUES(37,'mistyped','Baseline',1.79815794661621141435e+09,'');
INSERT INTO "status_changes" VALUES(38,'mistyped','Baseline',1.79815794664063763625e+09,'overdue');
INSERT INTO "status_changes" VALUES(39,'mistyped','Baseline',1798157946.67758,'expected');
INSERT INTO "status_changes" VALUES(40,'first','Baseline',1.7981579466860017776e+09,'');
INSERT INTO "status_changes" VALUES(41,'second','Baseline',1.79815794669048166273e+09,'');
INSERT INTO "status_changes" VALUES(42,'first','Baseline',1.79815794671181344984e+09,'overdue');
INSERT INTO "status_changes" VALUES(43,'first','Baseline',1.79815794674956750875e+09,'expected');
INSERT INTO "status_changes" VALUES(44,'second','Baseline',1.79815794678152298929e+09,'overdue');
INSERT INTO "status_changes" VALUES(45,'unworn','Baseline',1.79815794683240509034e+09,'');
INSERT INTO "status_changes" VALUES(46,'unworn','Baseline',1.79815794685196900367e+09,'overdue');
INSERT INTO "status_changes" VALUES(47,'unworn','Baseline',1.79815794688240289693e+09,'expected');
INSERT INTO "status_changes" VALUES(48,'unworn','Baseline',1.79815794694232201572e+09,'needs_rewear');
INSERT INTO "status_changes" VALUES(49,'vouched','Baseline',1.79815794695281219476e+09,'');
INSERT INTO "status_changes" VALUES(50,'vouched','Baseline',1.79815794697371172904e+09,'overdue');
INSERT INTO "status_changes" VALUES(51,'vouched','Baseline',1.7981579469992227554e+09,'expected');
INSERT INTO "status_changes" VALUES(52,'vouched','Baseline',1.79815794703096389767e+09,'needs_rewear');
INSERT INTO "status_changes" VALUES(53,'vouched','Baseline',1.79815794710175323482e+09,'needs_review');
INSERT INTO "status_changes" VALUES(54,'holder','Baseline',1.79815794711013817786e+09,'');
INSERT INTO "status_changes" VALUES(55,'named','Baseline',1.79815794711105060577e+09,'');
INSERT INTO "status_changes" VALUES(56,'holder','Baseline',1.79815794713668918609e+09,'overdue');
INSERT INTO "status_changes" VALUES(57,'named','Baseline',1.79815794713770127303e+09,'overdue');
INSERT INTO "status_changes" VALUES(59,'lost','Baseline',1.79815794719468474392e+09,'');
INSERT INTO "status_changes" VALUES(60,'withdrawn','Baseline',1.79815794719523787499e+09,'');
INSERT INTO "status_changes" VALUES(61,'withdrawn','Baseline',1.79815794721606087686e+09,'overdue');
INSERT INTO "status_changes" VALUES(62,'withdrawn','Baseline',1.79815794724757742882e+09,'expected');
INSERT INTO "status_changes" VALUES(65,'withdrawn','Baseline',1.79815794733491158491e+09,'valid');
INSERT INTO "status_changes" VALUES(66,'erased','Baseline',1.79815794734605193137e+09,'valid');
INSERT INTO "status_changes" VALUES(67,'late','Baseline',1.79815794737572121619e+09,'overdue');
INSERT INTO "status_changes" VALUES(68,'lost','Baseline',1.79815794737707901002e+09,'overdue');
INSERT INTO "status_changes" VALUES(69,'late','Baseline',1.79815794742953324316e+09,'expected');
INSERT INTO "status_changes" VALUES(70,'lost','Baseline',1.79815794743045306207e+09,'expected');
CREATE TABLE tallies (
    period integer primary key references periods on delete cascade,
    periods_per_day real not null,
    minutes_per_day real not null,
    blob blob not null
);
INSERT INTO "tallies" VALUES(1,0.0,0.0,X'000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000007869000000000000010000000000000001000000000000000000000000000000000000007869000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000007869000000000000010000000000000001000000000000000000000000000000000000007869000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000007869000000000000010000000000000001000000000000000000000000000000000000007869000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000007869000000000000010000000000000001000000000000000000000000000000000000007869000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000007869000000000000010000000000000001000000000000000000000000000000000000007869000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000007869000000000000010000000000000001000000000000000000000000000000000000007869000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000007869000000000000010000000000000001000000000000000000000000000000000000007869000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000007869000000000000010000000000000001000000000000000000000000000000000000007869000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000007869000000000000010000000000000001000000000000000000000000000000000000007869000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000007869000000000000010000000000000001000000000000000000000000000000000000007869000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000007869000000000000010000000000000001000000000000000000000000000000000000007869000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000007869000000000000010000000000000001000000000000000000000000000000000000007869000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000007869000000000000010000000000000001000000000000000000000000000000000000007869000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000007869000000000000010000000000000001000000000000000000000000000000000000007869000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000');
CREATE TABLE tally_totals (id integer primary key check (id = 1), blob blob not null);
INSERT INTO "tally_totals" VALUES(1,X'000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000000000000078690000000000000000000000000000010000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000000000000000000078690000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000000000000078690000000000000000000000000000010000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000000000000000000078690000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000000000000078690000000000000000000000000000010000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000000000000000000078690000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000000000000078690000000000000000000000000000010000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000000000000000000078690000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000000000000078690000000000000000000000000000010000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000000000000000000078690000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000000000000078690000000000000000000000000000010000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000000000000000000078690000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000000000000078690000000000000000000000000000010000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000000000000000000078690000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000000000000078690000000000000000000000000000010000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000000000000000000078690000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000000000000078690000000000000000000000000000010000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000000000000000000078690000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000000000000078690000000000000000000000000000010000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000000000000000000078690000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000000000000078690000000000000000000000000000010000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000000000000000000078690000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000000000000078690000000000000000000000000000010000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000000000000000000078690000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000000000000078690000000000000000000000000000010000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000000000000000000078690000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000000000000078690000000000000000000000000000010000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000000000000000000078690000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000');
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
INSERT INTO "uploads" VALUES(1,'roster','sheet.csv','test',1.79815794555321621902e+09,5,0,5,0,0,'{}',NULL,NULL);
INSERT INTO "uploads" VALUES(2,'roster','sheet.csv','test',1.79815794557144904139e+09,1,0,0,2,0,'{}',NULL,NULL);
INSERT INTO "uploads" VALUES(3,'roster','sheet.csv','test',1.79815794558039069176e+09,1,0,1,0,0,'{}',NULL,NULL);
INSERT INTO "uploads" VALUES(4,'diary','sheet.csv','test',1.79815794558703279494e+09,1,0,1,0,0,'{}',NULL,NULL);
INSERT INTO "uploads" VALUES(5,'roster','sheet.csv','test',1.79815794604602956774e+09,6,0,6,0,0,'{}',NULL,NULL);
INSERT INTO "uploads" VALUES(6,'roster','sheet.csv','test',1.7981579466128315925e+09,1,0,1,0,0,'{}',NULL,NULL);
INSERT INTO "uploads" VALUES(7,'roster','sheet.csv','test',1.79815794668370580668e+09,1,0,1,0,0,'{}',NULL,NULL);
INSERT INTO "uploads" VALUES(8,'roster','sheet.csv','test',1.79815794668831753725e+09,1,0,1,0,0,'{}',NULL,NULL);
INSERT INTO "uploads" VALUES(9,'roster','sheet.csv','test',1.79815794682846689231e+09,1,0,1,0,0,'{}',NULL,NULL);
INSERT INTO "uploads" VALUES(10,'roster','sheet.csv','test',1.79815794694935417175e+09,1,0,1,0,0,'{}',NULL,NULL);
INSERT INTO "uploads" VALUES(11,'roster','sheet.csv','test',1.79815794710577631001e+09,2,0,2,0,0,'{}',NULL,NULL);
INSERT INTO "uploads" VALUES(12,'roster','sheet.csv','test',1.79815794718911480896e+09,3,0,3,0,0,'{}',NULL,NULL);
INSERT INTO "uploads" VALUES(13,'roster','sheet.csv','test',1.79815794743591809276e+09,2,0,1,1,0,'{}',1.79815794747793388365e+09,'coordinator');
CREATE TABLE variables (
    period integer not null references periods on delete cascade,
    part text not null,
    blob blob not null, whole_day blob,
    primary key (period, part)
);
INSERT INTO "variables" VALUES(3,'2024-06-03',X'',X'000070440000F04300400B449C8A0B440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(3,'2024-06-04',X'',X'000000000000B4440000C07F0000C07F0000C07F00000000000000000000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(3,'2024-06-05',X'',X'000000000000B4440000C07F0000C07F0000C07F00000000000000000000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(3,'2024-06-06',X'',X'000000000000B4440000C07F0000C07F0000C07F00000000000000000000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(3,'2024-06-07',X'',X'000000000000B4440000C07F0000C07F0000C07F00000000000000000000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(3,'person',X'',X'000070440000F04300400B449C8A0B440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F000000000000C07F0000C07F0000C07F0000C07F0000C07F');
INSERT INTO "variables" VALUES(3,'weekday',X'',X'000070440000F04300400B449C8A0B440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(3,'profile',X'0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F00400B449C8A0B440000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F',NULL);
INSERT INTO "variables" VALUES(4,'2024-07-03',X'',X'000070440000F04300003F446C363F440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(4,'2024-07-04',X'',X'000070440000F04300003F446C363F440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(4,'2024-07-05',X'',X'000070440000F04300003F446C363F440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(4,'2024-07-06',X'',X'000070440000F04300003F446C363F440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(4,'2024-07-07',X'',X'000070440000F04300003F446C363F440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(4,'person',X'',X'000070440000F04300003F446C363F440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F000000000000C07F0000C07F0000C07F0000C07F0000C07F');
INSERT INTO "variables" VALUES(4,'weekday',X'',X'000070440000F04300003F446C363F440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(4,'weekend',X'',X'000070440000F04300003F446C363F440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(4,'profile',X'0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F00003F446C363F440000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F',NULL);
INSERT INTO "variables" VALUES(5,'2024-06-03',X'',X'000070440000F04300402444457F24440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(5,'2024-06-04',X'',X'000070440000F04300402444457F24440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(5,'2024-06-05',X'',X'000070440000F04300402444457F24440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(5,'2024-06-06',X'',X'000000000000B4440000C07F0000C07F0000C07F00000000000000000000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(5,'2024-06-07',X'',X'000000000000B4440000C07F0000C07F0000C07F00000000000000000000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(5,'person',X'',X'000070440000F04300402444457F24440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F000000000000C07F0000C07F0000C07F0000C07F0000C07F');
INSERT INTO "variables" VALUES(5,'weekday',X'',X'000070440000F04300402444457F24440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(5,'profile',X'0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F00402444457F24440000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F',NULL);
INSERT INTO "variables" VALUES(6,'2024-06-03',X'',X'000070440000F04300002844DC3D28440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(6,'2024-06-04',X'',X'000070440000F04300002844DC3D28440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(6,'2024-06-05',X'',X'000070440000F04300002844DC3D28440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(6,'2024-06-06',X'',X'000070440000F04300002844DC3D28440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(6,'2024-06-07',X'',X'000070440000F04300002844DC3D28440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(6,'person',X'',X'000070440000F04300002844DC3D28440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F000000000000C07F0000C07F0000C07F0000C07F0000C07F');
INSERT INTO "variables" VALUES(6,'weekday',X'',X'000070440000F04300002844DC3D28440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(6,'profile',X'0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F00002844DC3D28440000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F',NULL);
INSERT INTO "variables" VALUES(7,'2024-06-03',X'',X'000070440000F04300C00C44D0090D440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(7,'2024-06-04',X'',X'000070440000F04300C00C44D0090D440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(7,'2024-06-05',X'',X'000070440000F04300C00C44D0090D440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(7,'2024-06-06',X'',X'000070440000F04300C00C44D0090D440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(7,'2024-06-07',X'',X'000070440000F04300C00C44D0090D440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(7,'person',X'',X'000070440000F04300C00C44D0090D440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F000000000000C07F0000C07F0000C07F0000C07F0000C07F');
INSERT INTO "variables" VALUES(7,'weekday',X'',X'000070440000F04300C00C44D0090D440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(7,'profile',X'0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F00C00C44D0090D440000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F',NULL);
INSERT INTO "variables" VALUES(8,'2024-06-03',X'',X'000070440000F04300404244837542440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(8,'2024-06-04',X'',X'000070440000F04300404244837542440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(8,'2024-06-05',X'',X'000070440000F04300404244837542440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(8,'2024-06-06',X'',X'000070440000F04300404244837542440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(8,'2024-06-07',X'',X'000070440000F04300404244837542440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(8,'person',X'',X'000070440000F04300404244837542440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F000000000000C07F0000C07F0000C07F0000C07F0000C07F');
INSERT INTO "variables" VALUES(8,'weekday',X'',X'000070440000F04300404244837542440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(8,'profile',X'0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F00404244837542440000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F',NULL);
INSERT INTO "variables" VALUES(9,'2024-06-03',X'',X'000070440000F04300405A44A26F5A440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(9,'2024-06-04',X'',X'000070440000F04300405A44A26F5A440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(9,'2024-06-05',X'',X'000070440000F04300405A44A26F5A440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(9,'2024-06-06',X'',X'000070440000F04300405A44A26F5A440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(9,'2024-06-07',X'',X'000070440000F04300405A44A26F5A440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(9,'person',X'',X'000070440000F04300405A44A26F5A440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F000000000000C07F0000C07F0000C07F0000C07F0000C07F');
INSERT INTO "variables" VALUES(9,'weekday',X'',X'000070440000F04300405A44A26F5A440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(9,'profile',X'0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F00405A44A26F5A440000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F',NULL);
INSERT INTO "variables" VALUES(10,'2024-09-11',X'',X'000070440000F04300005444093154440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(10,'2024-09-12',X'',X'000070440000F04300005444093154440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(10,'2024-09-13',X'',X'000070440000F04300005444093154440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(10,'2024-09-14',X'',X'000070440000F04300005444093154440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(10,'2024-09-15',X'',X'000070440000F04300005444093154440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(10,'person',X'',X'000070440000F04300005444093154440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F000000000000C07F0000C07F0000C07F0000C07F0000C07F');
INSERT INTO "variables" VALUES(10,'weekday',X'',X'000070440000F04300005444093154440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(10,'weekend',X'',X'000070440000F04300005444093154440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(10,'profile',X'0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F00005444093154440000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F',NULL);
INSERT INTO "variables" VALUES(11,'2024-10-31',X'',X'000070440000F04300005F449E2E5F440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(11,'2024-11-01',X'',X'000070440000F04300005F449E2E5F440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(11,'2024-11-02',X'',X'000070440000F04300005F449E2E5F440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(11,'2024-11-03',X'',X'000070440000F04300005F449E2E5F440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(11,'2024-11-04',X'',X'000070440000F04300005F449E2E5F440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(11,'person',X'',X'000070440000F04300005F449E2E5F440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F000000000000C07F0000C07F0000C07F0000C07F0000C07F');
INSERT INTO "variables" VALUES(11,'weekday',X'',X'000070440000F04300005F449E2E5F440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(11,'weekend',X'',X'000070440000F04300005F449E2E5F440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(11,'profile',X'0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F00005F449E2E5F440000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F',NULL);
INSERT INTO "variables" VALUES(12,'2024-11-30',X'',X'000070440000F04300002D44133C2D440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(12,'2024-12-01',X'',X'000070440000F04300002D44133C2D440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(12,'2024-12-02',X'',X'000070440000F04300002D44133C2D440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(12,'2024-12-03',X'',X'000070440000F04300002D44133C2D440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(12,'2024-12-04',X'',X'000070440000F04300002D44133C2D440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(12,'person',X'',X'000070440000F04300002D44133C2D440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F000000000000C07F0000C07F0000C07F0000C07F0000C07F');
INSERT INTO "variables" VALUES(12,'weekday',X'',X'000070440000F04300002D44133C2D440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(12,'weekend',X'',X'000070440000F04300002D44133C2D440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(12,'profile',X'0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F00002D44133C2D440000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F',NULL);
INSERT INTO "variables" VALUES(13,'2025-01-09',X'',X'000000000000B4440000C07F0000C07F0000C07F00000000000000000000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(13,'2025-01-10',X'',X'000000000000B4440000C07F0000C07F0000C07F00000000000000000000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(13,'2025-01-11',X'',X'000000000000B4440000C07F0000C07F0000C07F00000000000000000000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(13,'2025-01-12',X'',X'000000000000B4440000C07F0000C07F0000C07F00000000000000000000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(13,'2025-01-13',X'',X'000000000000B4440000C07F0000C07F0000C07F00000000000000000000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(13,'person',X'',X'0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F000000000000C07F0000C07F0000C07F0000C07F0000C07F');
INSERT INTO "variables" VALUES(14,'2025-01-21',X'',X'000070440000F043000027443B3E27440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(14,'2025-01-22',X'',X'000070440000F043000027443B3E27440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(14,'2025-01-23',X'',X'000070440000F043000027443B3E27440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(14,'2025-01-24',X'',X'000070440000F043000027443B3E27440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(14,'2025-01-25',X'',X'000070440000F043000027443B3E27440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(14,'person',X'',X'000070440000F043000027443B3E27440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F000000000000C07F0000C07F0000C07F0000C07F0000C07F');
INSERT INTO "variables" VALUES(14,'weekday',X'',X'000070440000F043000027443B3E27440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(14,'weekend',X'',X'000070440000F043000027443B3E27440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(14,'profile',X'0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F000027443B3E27440000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F',NULL);
INSERT INTO "variables" VALUES(16,'2025-03-22',X'',X'000070440000F04300801D44FAC11D440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(16,'2025-03-23',X'',X'000070440000F04300801D44FAC11D440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(16,'2025-03-24',X'',X'000070440000F04300801D44FAC11D440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(16,'2025-03-25',X'',X'000070440000F04300801D44FAC11D440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(16,'2025-03-26',X'',X'000070440000F04300801D44FAC11D440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(16,'person',X'',X'000070440000F04300801D44FAC11D440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F000000000000C07F0000C07F0000C07F0000C07F0000C07F');
INSERT INTO "variables" VALUES(16,'weekday',X'',X'000070440000F04300801D44FAC11D440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(16,'weekend',X'',X'000070440000F04300801D44FAC11D440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(16,'profile',X'0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F00801D44FAC11D440000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F',NULL);
INSERT INTO "variables" VALUES(15,'2025-03-10',X'',X'000000000000B4440000C07F0000C07F0000C07F00000000000000000000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(15,'2025-03-11',X'',X'000000000000B4440000C07F0000C07F0000C07F00000000000000000000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(15,'2025-03-12',X'',X'000000000000B4440000C07F0000C07F0000C07F00000000000000000000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(15,'2025-03-13',X'',X'000000000000B4440000C07F0000C07F0000C07F00000000000000000000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(15,'2025-03-14',X'',X'000000000000B4440000C07F0000C07F0000C07F00000000000000000000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(15,'person',X'',X'0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F000000000000C07F0000C07F0000C07F0000C07F0000C07F');
INSERT INTO "variables" VALUES(17,'2025-04-29',X'',X'000070440000F04300405844127058440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(17,'2025-04-30',X'',X'000070440000F04300405844127058440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(17,'2025-05-01',X'',X'000070440000F04300405844127058440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(17,'2025-05-02',X'',X'000070440000F04300405844127058440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(17,'2025-05-03',X'',X'000070440000F04300405844127058440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(17,'person',X'',X'000070440000F04300405844127058440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F000000000000C07F0000C07F0000C07F0000C07F0000C07F');
INSERT INTO "variables" VALUES(17,'weekday',X'',X'000070440000F04300405844127058440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(17,'weekend',X'',X'000070440000F04300405844127058440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(17,'profile',X'0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F00405844127058440000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F',NULL);
INSERT INTO "variables" VALUES(18,'2024-06-03',X'',X'000070440000F04300404944A77349440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(18,'2024-06-04',X'',X'000070440000F04300404944A77349440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(18,'2024-06-05',X'',X'000070440000F04300404944A77349440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(18,'2024-06-06',X'',X'000070440000F04300404944A77349440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(18,'2024-06-07',X'',X'000070440000F04300404944A77349440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(18,'person',X'',X'000070440000F04300404944A77349440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F000000000000C07F0000C07F0000C07F0000C07F0000C07F');
INSERT INTO "variables" VALUES(18,'weekday',X'',X'000070440000F04300404944A77349440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(18,'profile',X'0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F00404944A77349440000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F',NULL);
INSERT INTO "variables" VALUES(1,'2024-06-03',X'',X'000070440000F04300C05444DDF054440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(1,'2024-06-04',X'',X'000070440000F04300C05444DDF054440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(1,'2024-06-05',X'',X'000070440000F04300C05444DDF054440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(1,'2024-06-06',X'',X'000070440000F04300C05444DDF054440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(1,'2024-06-07',X'',X'000070440000F04300C05444DDF054440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(1,'person',X'',X'000070440000F04300C05444DDF054440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F000000000000C07F0000C07F0000C07F0000C07F0000C07F');
INSERT INTO "variables" VALUES(1,'weekday',X'',X'000070440000F04300C05444DDF054440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(1,'profile',X'0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F00C05444DDF054440000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F',NULL);
INSERT INTO "variables" VALUES(2,'2025-06-03',X'',X'000070440000F043008024442DBF24440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(2,'2025-06-04',X'',X'000070440000F043008024442DBF24440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(2,'2025-06-05',X'',X'000070440000F043008024442DBF24440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(2,'2025-06-06',X'',X'000070440000F043008024442DBF24440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(2,'2025-06-07',X'',X'000070440000F043008024442DBF24440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(2,'person',X'',X'000070440000F043008024442DBF24440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F000000000000C07F0000C07F0000C07F0000C07F0000C07F');
INSERT INTO "variables" VALUES(2,'weekday',X'',X'000070440000F043008024442DBF24440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(2,'weekend',X'',X'000070440000F043008024442DBF24440000C07F00000000000070440000000000000000000000000000C07F0000000000000000000000000000000000000000000000000000C07F0000C07F');
INSERT INTO "variables" VALUES(2,'profile',X'0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F008024442DBF24440000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F0000C07F',NULL);
CREATE TABLE window_pairs (
    period integer not null references periods on delete cascade,
    pair text not null,
    agreement text not null,
    wear_difference_hours real not null,
    days_difference integer not null,
    primary key (period, pair)
) without rowid;
INSERT INTO "window_pairs" VALUES(1,'algorithm vs log','length_more',48.0,3);
INSERT INTO "window_pairs" VALUES(7,'reviewer vs algorithm','length_1_day',-16.0,-1);
INSERT INTO "window_pairs" VALUES(7,'reviewer vs worn_days','length_1_day',-16.0,-1);
INSERT INTO "window_pairs" VALUES(1,'worn_days vs log','length_more',48.0,3);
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
, upload integer not null default 0, lift_agreed_by text not null default '[]');
INSERT INTO "withdrawals" VALUES('withdrawn','withdrawn',1,'WITHDRAWN','coordinator','by letter',1.79815794731511092181e+09,NULL,0,'[]');
INSERT INTO "withdrawals" VALUES('erased','erased',1,'ERASED','coordinator','by letter',1.79815794733926701542e+09,1.79815794733926701542e+09,0,'[]');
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
CREATE INDEX roster_visit on roster (visit, key);
CREATE INDEX roster_site on roster (site, key);
CREATE INDEX participants_people on participants (key, status, devices_back, site);
CREATE INDEX roster_state on roster (mailing_state, due_back, site);
CREATE INDEX roster_next_holder on roster (next_holder) where next_holder != '';
CREATE INDEX roster_erased on roster (site) where erased_mailings + erased_rewears + erased_returns > 0;
CREATE INDEX recordings_ticked on recordings (ticked, reach_to);
CREATE INDEX recordings_worn_too_little on recordings (reach_to) where is_worn_too_little;
CREATE INDEX recordings_asked on recordings (id) where is_asked;
CREATE INDEX recordings_answered on recordings (id) where answer_uploads is not null;
CREATE INDEX recordings_parts on recordings (part_of) where part_of is not null;
CREATE INDEX roster_mailed on roster (mailed, due);
CREATE INDEX file_ids_recording on file_ids (recording);
CREATE INDEX audit_upgrade on audit (key) where action = 'upgrade';
CREATE INDEX periods_body_site on periods (body_site);
CREATE INDEX periods_sleep_method on periods (sleep_method);
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('decisions',6);
INSERT INTO "sqlite_sequence" VALUES('stale',26);
INSERT INTO "sqlite_sequence" VALUES('uploads',13);
INSERT INTO "sqlite_sequence" VALUES('alerts',33);
INSERT INTO "sqlite_sequence" VALUES('recordings',20);
INSERT INTO "sqlite_sequence" VALUES('notes',1);
COMMIT;
pragma user_version = 8;
