BEGIN TRANSACTION;
CREATE TABLE "_sqlite_migrations" (
   "id" INTEGER PRIMARY KEY,
   "migration_set" TEXT,
   "name" TEXT,
   "applied_at" TEXT
);
INSERT INTO "_sqlite_migrations" VALUES(1,'wearwatch','0001_first_format','2026-12-24 21:39:55.520162+00:00');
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
INSERT INTO "alerts" VALUES(1,'overdue|reworn|Baseline|2024-07-29','reworn','REWORN',NULL,'MOS2E00002222','North','overdue','warning','No new file has arrived; the device was due back on 2024-07-29.','Call the participant. If the device is back, it may never have started.',1.79814839553162670142e+09,'resolved',NULL,NULL,NULL);
INSERT INTO "alerts" VALUES(2,'overdue|plain|Baseline|2024-06-29','plain','PLAIN',NULL,'MOS2E00001111','South','overdue','warning','No file has arrived; the device was due back on 2024-06-29.','Call the participant. If the device is back, it may never have started.',1.79814839553186774255e+09,'resolved',NULL,NULL,NULL);
INSERT INTO "alerts" VALUES(3,'overdue|plain|Follow-up|2025-06-29','plain','PLAIN',NULL,'MOS2E00003333','South','overdue','warning','No file has arrived; the device was due back on 2025-06-29.','Call the participant. If the device is back, it may never have started.',1.79814839553190588955e+09,'resolved',NULL,NULL,NULL);
INSERT INTO "alerts" VALUES(4,'overdue|late|Baseline|2024-06-29','late','LATE',NULL,'MOS2E00005555','South','overdue','warning','No file has arrived; the device was due back on 2024-06-29.','Call the participant. If the device is back, it may never have started.',1.79814839553201675417e+09,'acknowledged',NULL,'coordinator',1.79814839665788817404e+09);
INSERT INTO "alerts" VALUES(5,'diary_disagrees|plain|MOS2E00001111|1717372800','plain','PLAIN',1,'MOS2E00001111','South','diary_disagrees','warning','The diary and the device disagree about wear for 100% of the diary''s time.','Compare the diary with the actogram, and correct its dates or set the window.',1.79814839561099505419e+09,'open',NULL,NULL,NULL);
INSERT INTO "alerts" VALUES(6,'too_few_days|reworn|MOS2E00002222|1717372800','reworn','REWORN',3,'MOS2E00002222','North','too_few_days','error','1 valid day of 10 hours or more; the protocol needs 4.','Ask the participant to wear a device again.',1.79814839570979809763e+09,'open',NULL,NULL,NULL);
INSERT INTO "alerts" VALUES(7,'overdue|window|Baseline|2024-06-29','window','WINDOW',NULL,'MOS2E00014443','South','overdue','warning','No file has arrived; the device was due back on 2024-06-29.','Call the participant. If the device is back, it may never have started.',1.79814839578721284872e+09,'resolved',NULL,NULL,NULL);
INSERT INTO "alerts" VALUES(8,'overdue|twice|Baseline|2024-06-29','twice','TWICE',NULL,'MOS2E00016665','South','overdue','warning','No file has arrived; the device was due back on 2024-06-29.','Call the participant. If the device is back, it may never have started.',1.79814839578741073608e+09,'resolved',NULL,NULL,NULL);
INSERT INTO "alerts" VALUES(9,'overdue|rejected|Baseline|2024-06-29','rejected','REJECTED',NULL,'MOS2E00013332','North','overdue','warning','No file has arrived; the device was due back on 2024-06-29.','Call the participant. If the device is back, it may never have started.',1.79814839578757166864e+09,'resolved',NULL,NULL,NULL);
INSERT INTO "alerts" VALUES(10,'overdue|excluded|Baseline|2024-06-29','excluded','EXCLUDED',NULL,'MOS2E00012221','South','overdue','warning','No file has arrived; the device was due back on 2024-06-29.','Call the participant. If the device is back, it may never have started.',1.79814839578772401812e+09,'resolved',NULL,NULL,NULL);
INSERT INTO "alerts" VALUES(11,'overdue|assigned|Baseline|2024-06-29','assigned','ASSIGNED',NULL,'MOS2E00015554','North','overdue','warning','No file has arrived; the device was due back on 2024-06-29.','Call the participant. If the device is back, it may never have started.',1.79814839578787446019e+09,'resolved',NULL,NULL,NULL);
INSERT INTO "alerts" VALUES(12,'overdue|accepted|Baseline|2024-06-29','accepted','ACCEPTED',NULL,'MOS2E00011110','North','overdue','warning','No file has arrived; the device was due back on 2024-06-29.','Call the participant. If the device is back, it may never have started.',1.79814839578804087634e+09,'resolved',NULL,NULL,NULL);
INSERT INTO "alerts" VALUES(13,'too_few_days|accepted|MOS2E00011110|1717372800','accepted','ACCEPTED',5,'MOS2E00011110','North','too_few_days','error','3 valid days of 10 hours or more; the protocol needs 4.','Ask the participant to wear a device again.',1.79814839584101319311e+09,'open',NULL,NULL,NULL);
INSERT INTO "alerts" VALUES(14,'overdue|mistyped|Baseline|2024-10-07','mistyped','MISTYPED',NULL,'MOS2E00022226','North','overdue','warning','No file has arrived; the device was due back on 2024-10-07.','Call the participant. If the device is back, it may never have started.',1.79814839612593936916e+09,'open',NULL,NULL,NULL);
INSERT INTO "alerts" VALUES(15,'missing_id| 10|MOS2E00022220|1726012800',' 10','',10,'MOS2E00022220','','missing_id','warning','Neither the header, the file name nor the roster names a participant.','Assign the file to its participant, and enter the ID as the subject name at set-up.',1.79814839615587115286e+09,'open',NULL,NULL,NULL);
INSERT INTO "alerts" VALUES(16,'overdue|first|Baseline|2024-11-26','first','FIRST',NULL,'MOS2E00024442','North','overdue','warning','No file has arrived; the device was due back on 2024-11-26.','Call the participant. If the device is back, it may never have started.',1.79814839618703436853e+09,'resolved',NULL,NULL,NULL);
INSERT INTO "alerts" VALUES(17,'overdue|second|Baseline|2024-12-27','second','SECOND',NULL,'','North','overdue','warning','No file has arrived; the device was due back on 2024-12-27.','Call the participant. If the device is back, it may never have started.',1.79814839619087481498e+09,'open',NULL,NULL,NULL);
INSERT INTO "alerts" VALUES(18,'wrong_start|first|MOS2E00024442|1732924800','first','FIRST',12,'MOS2E00024442','North','wrong_start','warning','It was set to start on 2024-11-30 00:00, 32 days after it was mailed on 2024-10-29.','Check the start date entered at set-up, and the roster''s mailing date.',1.79814839628454279903e+09,'open',NULL,NULL,NULL);
INSERT INTO "alerts" VALUES(19,'overdue|unworn|Baseline|2025-02-04','unworn','UNWORN',NULL,'MOS2E00026664','North','overdue','warning','No file has arrived; the device was due back on 2025-02-04.','Call the participant. If the device is back, it may never have started.',1.79814839632824826241e+09,'resolved',NULL,NULL,NULL);
INSERT INTO "alerts" VALUES(20,'never_worn|unworn|MOS2E00026664|1736380800','unworn','UNWORN',13,'MOS2E00026664','North','never_worn','error','The device was not worn: it moved for 0.0 hours in 5 days.','Call the participant, and send another device.',1.7981483963853313923e+09,'open',NULL,NULL,NULL);
INSERT INTO "alerts" VALUES(21,'overdue|vouched|Baseline|2025-04-05','vouched','VOUCHED',NULL,'MOS2E00028886','North','overdue','warning','No file has arrived; the device was due back on 2025-04-05.','Call the participant. If the device is back, it may never have started.',1.79814839646095895762e+09,'resolved',NULL,NULL,NULL);
INSERT INTO "alerts" VALUES(22,'never_worn|vouched|MOS2E00028886|1741564800','vouched','VOUCHED',15,'MOS2E00028886','North','never_worn','error','The device was not worn: it moved for 0.0 hours in 5 days.','Call the participant, and send another device.',1.79814839651026415826e+09,'open',NULL,NULL,NULL);
INSERT INTO "alerts" VALUES(23,'overdue|named|Baseline|2025-05-25','named','NAMED',NULL,'MOS2E00031108','North','overdue','warning','No file has arrived; the device was due back on 2025-05-25.','Call the participant. If the device is back, it may never have started.',1.79814839659946537012e+09,'resolved',NULL,NULL,NULL);
INSERT INTO "alerts" VALUES(24,'overdue|holder|Baseline|2025-05-25','holder','HOLDER',NULL,'MOS2E00033330','North','overdue','warning','No file has arrived; the device was due back on 2025-05-25.','Call the participant. If the device is back, it may never have started.',1.79814839659965848917e+09,'open',NULL,NULL,NULL);
INSERT INTO "alerts" VALUES(25,'id_mismatch|named|MOS2E00033330|1745884800','named','NAMED',17,'MOS2E00033330','North','id_mismatch','warning','The file is from device MOS2E00033330, but the roster lists MOS2E00031108.','Correct the roster, or assign the file to the right participant.',1.79814839662842345237e+09,'open',NULL,NULL,NULL);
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
INSERT INTO "audit" VALUES(1,1.79814839552917313573e+09,'test','import roster','','',NULL,'sheet.csv: 5 rows read, 3 participants updated.','');
INSERT INTO "audit" VALUES(2,1.79814839553355216975e+09,'test','import roster','','',NULL,'sheet.csv: 1 row read, 1 participant updated.','');
INSERT INTO "audit" VALUES(3,1.79814839553592181213e+09,'test','import roster','','',NULL,'sheet.csv: 1 row read, 1 participant updated.','');
INSERT INTO "audit" VALUES(4,1798148395.53834,'test','import diary','','',NULL,'sheet.csv: 1 row read, 1 participant updated.','');
INSERT INTO "audit" VALUES(5,1.79814839578447318072e+09,'test','import roster','','',NULL,'sheet.csv: 6 rows read, 6 participants updated.','');
INSERT INTO "audit" VALUES(6,1.79814839584602952004e+09,'coordinator','accept','accepted','ACCEPTED',5,'visit Baseline','three long days');
INSERT INTO "audit" VALUES(7,1.79814839585495138169e+09,'coordinator','exclude','excluded','EXCLUDED',NULL,'visit Baseline','moved abroad');
INSERT INTO "audit" VALUES(8,1.79814839591371846199e+09,'coordinator','rewear','rejected','REJECTED',6,'visit Baseline','worn by her husband');
INSERT INTO "audit" VALUES(9,1.79814839597933268542e+09,'coordinator','set window','window','WINDOW',7,'2024-06-03 to 2024-06-06','as in the diary');
INSERT INTO "audit" VALUES(10,1.79814839604270887375e+09,'coordinator','assign','assigned','ASSIGNED',8,'LATE.csv: from LATE to ASSIGNED','the envelope says so');
INSERT INTO "audit" VALUES(11,1.7981483961062955856e+09,'coordinator','rewear','twice','TWICE',9,'visit Baseline','worn on the ankle');
INSERT INTO "audit" VALUES(12,1.79814839611495542529e+09,'coordinator','exclude','twice','TWICE',9,'visit Baseline','declines another wear');
INSERT INTO "audit" VALUES(13,1.79814839612469911569e+09,'test','import roster','','',NULL,'sheet.csv: 1 row read, 1 participant updated.','');
INSERT INTO "audit" VALUES(14,1.79814839618556833273e+09,'test','import roster','','',NULL,'sheet.csv: 1 row read, 1 participant updated.','');
INSERT INTO "audit" VALUES(15,1.79814839618966269491e+09,'test','import roster','','',NULL,'sheet.csv: 1 row read, 1 participant updated.','');
INSERT INTO "audit" VALUES(16,1.79814839632365894316e+09,'test','import roster','','',NULL,'sheet.csv: 1 row read, 1 participant updated.','');
INSERT INTO "audit" VALUES(17,1.79814839645962095261e+09,'test','import roster','','',NULL,'sheet.csv: 1 row read, 1 participant updated.','');
INSERT INTO "audit" VALUES(18,1.79814839658281183242e+09,'coordinator','accept','vouched','VOUCHED',16,'visit Baseline','she was handed it again');
INSERT INTO "audit" VALUES(19,1.79814839659806537629e+09,'test','import roster','','',NULL,'sheet.csv: 2 rows read, 2 participants updated.','');
INSERT INTO "audit" VALUES(20,1.79814839665782332423e+09,'coordinator','acknowledge','late','LATE',NULL,'overdue: No file has arrived; the device was due back on 2024-06-29.','');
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
INSERT INTO "days" VALUES(1,'2024-06-03',1,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.51763549804687499986e+02,NULL,NULL);
INSERT INTO "days" VALUES(1,'2024-06-04',1,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.51763549804687499986e+02,NULL,NULL);
INSERT INTO "days" VALUES(1,'2024-06-05',1,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.51763549804687499986e+02,NULL,NULL);
INSERT INTO "days" VALUES(1,'2024-06-06',1,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.51763549804687499986e+02,NULL,NULL);
INSERT INTO "days" VALUES(1,'2024-06-07',1,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.51763549804687499986e+02,NULL,NULL);
INSERT INTO "days" VALUES(2,'2025-06-03',2,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.58987182617187500005e+02,NULL,NULL);
INSERT INTO "days" VALUES(2,'2025-06-04',2,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.58987182617187500005e+02,NULL,NULL);
INSERT INTO "days" VALUES(2,'2025-06-05',2,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.58987182617187500005e+02,NULL,NULL);
INSERT INTO "days" VALUES(2,'2025-06-06',2,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.58987182617187500005e+02,NULL,NULL);
INSERT INTO "days" VALUES(2,'2025-06-07',2,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.58987182617187500005e+02,NULL,NULL);
INSERT INTO "days" VALUES(3,'2024-06-03',3,24.0,16.0,8.0,0.0,0.0,16.0,1,1,5.58165832519531250003e+02,NULL,NULL);
INSERT INTO "days" VALUES(3,'2024-06-04',3,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL);
INSERT INTO "days" VALUES(3,'2024-06-05',3,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL);
INSERT INTO "days" VALUES(3,'2024-06-06',3,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL);
INSERT INTO "days" VALUES(3,'2024-06-07',3,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL);
INSERT INTO "days" VALUES(4,'2024-07-03',4,24.0,16.0,8.0,0.0,0.0,16.0,1,1,764.850341796875,NULL,NULL);
INSERT INTO "days" VALUES(4,'2024-07-04',4,24.0,16.0,8.0,0.0,0.0,16.0,1,1,764.850341796875,NULL,NULL);
INSERT INTO "days" VALUES(4,'2024-07-05',4,24.0,16.0,8.0,0.0,0.0,16.0,1,1,764.850341796875,NULL,NULL);
INSERT INTO "days" VALUES(4,'2024-07-06',4,24.0,16.0,8.0,0.0,0.0,16.0,1,1,764.850341796875,NULL,NULL);
INSERT INTO "days" VALUES(4,'2024-07-07',4,24.0,16.0,8.0,0.0,0.0,16.0,1,1,764.850341796875,NULL,NULL);
INSERT INTO "days" VALUES(5,'2024-06-03',5,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.57988647460937499996e+02,NULL,NULL);
INSERT INTO "days" VALUES(5,'2024-06-04',5,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.57988647460937499996e+02,NULL,NULL);
INSERT INTO "days" VALUES(5,'2024-06-05',5,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.57988647460937499996e+02,NULL,NULL);
INSERT INTO "days" VALUES(5,'2024-06-06',5,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL);
INSERT INTO "days" VALUES(5,'2024-06-07',5,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL);
INSERT INTO "days" VALUES(6,'2024-06-03',6,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.72966613769531250008e+02,NULL,NULL);
INSERT INTO "days" VALUES(6,'2024-06-04',6,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.72966613769531250008e+02,NULL,NULL);
INSERT INTO "days" VALUES(6,'2024-06-05',6,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.72966613769531250008e+02,NULL,NULL);
INSERT INTO "days" VALUES(6,'2024-06-06',6,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.72966613769531250008e+02,NULL,NULL);
INSERT INTO "days" VALUES(6,'2024-06-07',6,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.72966613769531250008e+02,NULL,NULL);
INSERT INTO "days" VALUES(7,'2024-06-03',7,24.0,16.0,8.0,0.0,0.0,16.0,1,1,564.1533203125,NULL,NULL);
INSERT INTO "days" VALUES(7,'2024-06-04',7,24.0,16.0,8.0,0.0,0.0,16.0,1,1,564.1533203125,NULL,NULL);
INSERT INTO "days" VALUES(7,'2024-06-05',7,24.0,16.0,8.0,0.0,0.0,16.0,1,1,564.1533203125,NULL,NULL);
INSERT INTO "days" VALUES(7,'2024-06-06',7,24.0,16.0,8.0,0.0,0.0,16.0,1,1,564.1533203125,NULL,NULL);
INSERT INTO "days" VALUES(7,'2024-06-07',7,24.0,16.0,8.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL);
INSERT INTO "days" VALUES(8,'2024-06-03',8,24.0,16.0,8.0,0.0,0.0,16.0,1,1,7.77835998535156249991e+02,NULL,NULL);
INSERT INTO "days" VALUES(8,'2024-06-04',8,24.0,16.0,8.0,0.0,0.0,16.0,1,1,7.77835998535156249991e+02,NULL,NULL);
INSERT INTO "days" VALUES(8,'2024-06-05',8,24.0,16.0,8.0,0.0,0.0,16.0,1,1,7.77835998535156249991e+02,NULL,NULL);
INSERT INTO "days" VALUES(8,'2024-06-06',8,24.0,16.0,8.0,0.0,0.0,16.0,1,1,7.77835998535156249991e+02,NULL,NULL);
INSERT INTO "days" VALUES(8,'2024-06-07',8,24.0,16.0,8.0,0.0,0.0,16.0,1,1,7.77835998535156249991e+02,NULL,NULL);
INSERT INTO "days" VALUES(9,'2024-06-03',9,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.73744262695312500031e+02,NULL,NULL);
INSERT INTO "days" VALUES(9,'2024-06-04',9,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.73744262695312500031e+02,NULL,NULL);
INSERT INTO "days" VALUES(9,'2024-06-05',9,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.73744262695312500031e+02,NULL,NULL);
INSERT INTO "days" VALUES(9,'2024-06-06',9,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.73744262695312500031e+02,NULL,NULL);
INSERT INTO "days" VALUES(9,'2024-06-07',9,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.73744262695312500031e+02,NULL,NULL);
INSERT INTO "days" VALUES(10,'2024-09-11',10,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.48766296386718750027e+02,NULL,NULL);
INSERT INTO "days" VALUES(10,'2024-09-12',10,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.48766296386718750027e+02,NULL,NULL);
INSERT INTO "days" VALUES(10,'2024-09-13',10,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.48766296386718750027e+02,NULL,NULL);
INSERT INTO "days" VALUES(10,'2024-09-14',10,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.48766296386718750027e+02,NULL,NULL);
INSERT INTO "days" VALUES(10,'2024-09-15',10,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.48766296386718750027e+02,NULL,NULL);
INSERT INTO "days" VALUES(11,'2024-10-31',11,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.92728454589843749972e+02,NULL,NULL);
INSERT INTO "days" VALUES(11,'2024-11-01',11,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.92728454589843749972e+02,NULL,NULL);
INSERT INTO "days" VALUES(11,'2024-11-02',11,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.92728454589843749972e+02,NULL,NULL);
INSERT INTO "days" VALUES(11,'2024-11-03',11,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.92728454589843749972e+02,NULL,NULL);
INSERT INTO "days" VALUES(11,'2024-11-04',11,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.92728454589843749972e+02,NULL,NULL);
INSERT INTO "days" VALUES(12,'2024-11-30',12,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.92938537597656249982e+02,NULL,NULL);
INSERT INTO "days" VALUES(12,'2024-12-01',12,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.92938537597656249982e+02,NULL,NULL);
INSERT INTO "days" VALUES(12,'2024-12-02',12,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.92938537597656249982e+02,NULL,NULL);
INSERT INTO "days" VALUES(12,'2024-12-03',12,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.92938537597656249982e+02,NULL,NULL);
INSERT INTO "days" VALUES(12,'2024-12-04',12,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.92938537597656249982e+02,NULL,NULL);
INSERT INTO "days" VALUES(13,'2025-01-09',13,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL);
INSERT INTO "days" VALUES(13,'2025-01-10',13,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL);
INSERT INTO "days" VALUES(13,'2025-01-11',13,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL);
INSERT INTO "days" VALUES(13,'2025-01-12',13,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL);
INSERT INTO "days" VALUES(13,'2025-01-13',13,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL);
INSERT INTO "days" VALUES(14,'2025-01-21',14,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.6897229003906250001e+02,NULL,NULL);
INSERT INTO "days" VALUES(14,'2025-01-22',14,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.6897229003906250001e+02,NULL,NULL);
INSERT INTO "days" VALUES(14,'2025-01-23',14,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.6897229003906250001e+02,NULL,NULL);
INSERT INTO "days" VALUES(14,'2025-01-24',14,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.6897229003906250001e+02,NULL,NULL);
INSERT INTO "days" VALUES(14,'2025-01-25',14,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.6897229003906250001e+02,NULL,NULL);
INSERT INTO "days" VALUES(15,'2025-03-10',15,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL);
INSERT INTO "days" VALUES(15,'2025-03-11',15,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL);
INSERT INTO "days" VALUES(15,'2025-03-12',15,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL);
INSERT INTO "days" VALUES(15,'2025-03-13',15,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL);
INSERT INTO "days" VALUES(15,'2025-03-14',15,24.0,0.0,24.0,0.0,0.0,0.0,0,0,NULL,NULL,NULL);
INSERT INTO "days" VALUES(16,'2025-03-22',16,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.3103082275390625002e+02,NULL,NULL);
INSERT INTO "days" VALUES(16,'2025-03-23',16,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.3103082275390625002e+02,NULL,NULL);
INSERT INTO "days" VALUES(16,'2025-03-24',16,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.3103082275390625002e+02,NULL,NULL);
INSERT INTO "days" VALUES(16,'2025-03-25',16,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.3103082275390625002e+02,NULL,NULL);
INSERT INTO "days" VALUES(16,'2025-03-26',16,24.0,16.0,8.0,0.0,0.0,16.0,1,1,6.3103082275390625002e+02,NULL,NULL);
INSERT INTO "days" VALUES(17,'2025-04-29',17,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.65751037597656250034e+02,NULL,NULL);
INSERT INTO "days" VALUES(17,'2025-04-30',17,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.65751037597656250034e+02,NULL,NULL);
INSERT INTO "days" VALUES(17,'2025-05-01',17,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.65751037597656250034e+02,NULL,NULL);
INSERT INTO "days" VALUES(17,'2025-05-02',17,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.65751037597656250034e+02,NULL,NULL);
INSERT INTO "days" VALUES(17,'2025-05-03',17,24.0,16.0,8.0,0.0,0.0,16.0,1,1,8.65751037597656250034e+02,NULL,NULL);
CREATE TABLE decisions (
    key text not null,
    visit text not null,
    verdict text not null,
    who text not null,
    why text not null,
    last_recording integer not null,
    primary key (key, visit)
);
INSERT INTO "decisions" VALUES('accepted','Baseline','accept','coordinator','three long days',5);
INSERT INTO "decisions" VALUES('excluded','Baseline','exclude','coordinator','moved abroad',0);
INSERT INTO "decisions" VALUES('rejected','Baseline','rewear','coordinator','worn by her husband',6);
INSERT INTO "decisions" VALUES('twice','Baseline','exclude','coordinator','declines another wear',9);
INSERT INTO "decisions" VALUES('vouched','Baseline','accept','coordinator','she was handed it again',16);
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
INSERT INTO "diary" VALUES('plain','plain','sleep',1717453800,1717480800,0,'PLAIN','','sheet.csv');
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
INSERT INTO "flags" VALUES(9,0,'missing_id','info','The header names no participant; the ID comes from the file name.','Nothing, if that ID is right.');
INSERT INTO "flags" VALUES(10,0,'missing_id','warning','Neither the header, the file name nor the roster names a participant.','Assign the file to its participant, and enter the ID as the subject name at set-up.');
INSERT INTO "flags" VALUES(11,0,'missing_id','info','The header names no participant; the ID comes from the file name.','Nothing, if that ID is right.');
INSERT INTO "flags" VALUES(12,0,'wrong_start','warning','It was set to start on 2024-11-30 00:00, 32 days after it was mailed on 2024-10-29.','Check the start date entered at set-up, and the roster''s mailing date.');
INSERT INTO "flags" VALUES(12,1,'missing_id','info','The header names no participant; the ID comes from the file name.','Nothing, if that ID is right.');
INSERT INTO "flags" VALUES(13,0,'missing_id','info','The header names no participant; the ID comes from the roster''s serial number.','Nothing, if that ID is right.');
INSERT INTO "flags" VALUES(13,1,'never_worn','error','The device was not worn: it moved for 0.0 hours in 5 days.','Call the participant, and send another device.');
INSERT INTO "flags" VALUES(13,2,'too_few_days','error','0 valid days of 10 hours or more; the protocol needs 4.','Ask the participant to wear a device again.');
INSERT INTO "flags" VALUES(14,0,'missing_id','info','The header names no participant; the ID comes from the roster''s serial number.','Nothing, if that ID is right.');
INSERT INTO "flags" VALUES(15,0,'missing_id','info','The header names no participant; the ID comes from the roster''s serial number.','Nothing, if that ID is right.');
INSERT INTO "flags" VALUES(15,1,'never_worn','error','The device was not worn: it moved for 0.0 hours in 5 days.','Call the participant, and send another device.');
INSERT INTO "flags" VALUES(15,2,'too_few_days','error','0 valid days of 10 hours or more; the protocol needs 4.','Ask the participant to wear a device again.');
INSERT INTO "flags" VALUES(16,0,'missing_id','info','The header names no participant; the ID comes from the file name.','Nothing, if that ID is right.');
INSERT INTO "flags" VALUES(17,0,'missing_id','info','The header names no participant; the ID comes from the file name.','Nothing, if that ID is right.');
INSERT INTO "flags" VALUES(17,1,'id_mismatch','warning','The file is from device MOS2E00033330, but the roster lists MOS2E00031108.','Correct the roster, or assign the file to the right participant.');
CREATE TABLE garbage (series text primary key, at real not null);
CREATE TABLE measurements (
    recording integer primary key references recordings on delete cascade,
    header text,
    measurement text
);
INSERT INTO "measurements" VALUES(1,'{"format":"count_csv","serial":"MOS2E00001111","per_g":256.0,"range_g":8.0,"epoch_seconds":60,"count_filter":"normal","start_s":1717372800,"download_s":1717804740,"download_volts":4.1}','{"sha256":"033338f0b33693b3130454058a8bbbffe167cb9795ffe19aa18388809c259e58","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"count_csv","serial":"MOS2E00001111","model":"","firmware":"","subject":"","limb":"","sample_rate_hz":null,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":null,"raw_disabled":false,"epoch_seconds":60,"count_axes":3,"count_filter":"normal","utc_offset_s":null,"clock_is_utc":false,"setup_s":null,"start_s":1717372800,"stop_s":null,"first_sample_s":null,"last_sample_s":null,"download_s":1717804740,"setup_volts":null,"download_volts":4.1,"unexpected_resets":0,"is_empty":false},"start_s":1717372800,"end_s":1717804800,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"battery":[]},"calibration":null,"series":["counts"]}');
INSERT INTO "measurements" VALUES(2,'{"format":"count_csv","serial":"MOS2E00003333","per_g":256.0,"range_g":8.0,"epoch_seconds":60,"count_filter":"normal","start_s":1748908800,"download_s":1749340740,"download_volts":4.1}','{"sha256":"51f9cc2ff7d7956af33107eac32ef6a248e48757b00e202d4793bf3028ca6b50","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"count_csv","serial":"MOS2E00003333","model":"","firmware":"","subject":"","limb":"","sample_rate_hz":null,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":null,"raw_disabled":false,"epoch_seconds":60,"count_axes":3,"count_filter":"normal","utc_offset_s":null,"clock_is_utc":false,"setup_s":null,"start_s":1748908800,"stop_s":null,"first_sample_s":null,"last_sample_s":null,"download_s":1749340740,"setup_volts":null,"download_volts":4.1,"unexpected_resets":0,"is_empty":false},"start_s":1748908800,"end_s":1749340800,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"battery":[]},"calibration":null,"series":["counts"]}');
INSERT INTO "measurements" VALUES(3,'{"format":"count_csv","serial":"MOS2E00002222","per_g":256.0,"range_g":8.0,"epoch_seconds":60,"count_filter":"normal","start_s":1717372800,"download_s":1717804740,"download_volts":4.1}','{"sha256":"fdf185a9de50102dac13fef9947c94e1486f9eaf758484cc24e315b2af3b2b7d","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"count_csv","serial":"MOS2E00002222","model":"","firmware":"","subject":"","limb":"","sample_rate_hz":null,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":null,"raw_disabled":false,"epoch_seconds":60,"count_axes":3,"count_filter":"normal","utc_offset_s":null,"clock_is_utc":false,"setup_s":null,"start_s":1717372800,"stop_s":null,"first_sample_s":null,"last_sample_s":null,"download_s":1717804740,"setup_volts":null,"download_volts":4.1,"unexpected_resets":0,"is_empty":false},"start_s":1717372800,"end_s":1717804800,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"battery":[]},"calibration":null,"series":["counts"]}');
INSERT INTO "measurements" VALUES(4,'{"format":"count_csv","serial":"MOS2E00004444","per_g":256.0,"range_g":8.0,"epoch_seconds":60,"count_filter":"normal","start_s":1719964800,"download_s":1720396740,"download_volts":4.1}','{"sha256":"694945f77deb058388212c37b60d9f7b0e4045f44dcefc4f8d94986c6e604048","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"count_csv","serial":"MOS2E00004444","model":"","firmware":"","subject":"","limb":"","sample_rate_hz":null,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":null,"raw_disabled":false,"epoch_seconds":60,"count_axes":3,"count_filter":"normal","utc_offset_s":null,"clock_is_utc":false,"setup_s":null,"start_s":1719964800,"stop_s":null,"first_sample_s":null,"last_sample_s":null,"download_s":1720396740,"setup_volts":null,"download_volts":4.1,"unexpected_resets":0,"is_empty":false},"start_s":1719964800,"end_s":1720396800,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"battery":[]},"calibration":null,"series":["counts"]}');
INSERT INTO "measurements" VALUES(5,'{"format":"count_csv","serial":"MOS2E00011110","per_g":256.0,"range_g":8.0,"epoch_seconds":60,"count_filter":"normal","start_s":1717372800,"download_s":1717804740,"download_volts":4.1}','{"sha256":"759e6558d1c2a5f669f55f89d8ec7cdc11b23167c19e83c05e42c6353e0a5bdb","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"count_csv","serial":"MOS2E00011110","model":"","firmware":"","subject":"","limb":"","sample_rate_hz":null,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":null,"raw_disabled":false,"epoch_seconds":60,"count_axes":3,"count_filter":"normal","utc_offset_s":null,"clock_is_utc":false,"setup_s":null,"start_s":1717372800,"stop_s":null,"first_sample_s":null,"last_sample_s":null,"download_s":1717804740,"setup_volts":null,"download_volts":4.1,"unexpected_resets":0,"is_empty":false},"start_s":1717372800,"end_s":1717804800,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"battery":[]},"calibration":null,"series":["counts"]}');
INSERT INTO "measurements" VALUES(6,'{"format":"count_csv","serial":"MOS2E00013332","per_g":256.0,"range_g":8.0,"epoch_seconds":60,"count_filter":"normal","start_s":1717372800,"download_s":1717804740,"download_volts":4.1}','{"sha256":"f508c902505abee4d3275fd1f540f5f783a12fa9243bc6af7509133c4b15d0da","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"count_csv","serial":"MOS2E00013332","model":"","firmware":"","subject":"","limb":"","sample_rate_hz":null,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":null,"raw_disabled":false,"epoch_seconds":60,"count_axes":3,"count_filter":"normal","utc_offset_s":null,"clock_is_utc":false,"setup_s":null,"start_s":1717372800,"stop_s":null,"first_sample_s":null,"last_sample_s":null,"download_s":1717804740,"setup_volts":null,"download_volts":4.1,"unexpected_resets":0,"is_empty":false},"start_s":1717372800,"end_s":1717804800,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"battery":[]},"calibration":null,"series":["counts"]}');
INSERT INTO "measurements" VALUES(7,'{"format":"count_csv","serial":"MOS2E00014443","per_g":256.0,"range_g":8.0,"epoch_seconds":60,"count_filter":"normal","start_s":1717372800,"download_s":1717804740,"download_volts":4.1}','{"sha256":"fe99ce65de61c786ab16cb659aaa0698e2c92616a92566391a7cbc5fed268fa2","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"count_csv","serial":"MOS2E00014443","model":"","firmware":"","subject":"","limb":"","sample_rate_hz":null,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":null,"raw_disabled":false,"epoch_seconds":60,"count_axes":3,"count_filter":"normal","utc_offset_s":null,"clock_is_utc":false,"setup_s":null,"start_s":1717372800,"stop_s":null,"first_sample_s":null,"last_sample_s":null,"download_s":1717804740,"setup_volts":null,"download_volts":4.1,"unexpected_resets":0,"is_empty":false},"start_s":1717372800,"end_s":1717804800,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"battery":[]},"calibration":null,"series":["counts"]}');
INSERT INTO "measurements" VALUES(8,'{"format":"count_csv","serial":"MOS2E00005555","per_g":256.0,"range_g":8.0,"epoch_seconds":60,"count_filter":"normal","start_s":1717372800,"download_s":1717804740,"download_volts":4.1}','{"sha256":"f0dd6ffddcf31efd05c3e064e0fb9ba6aa192dfacb19deb50e21978a57f013de","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"count_csv","serial":"MOS2E00005555","model":"","firmware":"","subject":"","limb":"","sample_rate_hz":null,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":null,"raw_disabled":false,"epoch_seconds":60,"count_axes":3,"count_filter":"normal","utc_offset_s":null,"clock_is_utc":false,"setup_s":null,"start_s":1717372800,"stop_s":null,"first_sample_s":null,"last_sample_s":null,"download_s":1717804740,"setup_volts":null,"download_volts":4.1,"unexpected_resets":0,"is_empty":false},"start_s":1717372800,"end_s":1717804800,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"battery":[]},"calibration":null,"series":["counts"]}');
INSERT INTO "measurements" VALUES(9,'{"format":"count_csv","serial":"MOS2E00016665","per_g":256.0,"range_g":8.0,"epoch_seconds":60,"count_filter":"normal","start_s":1717372800,"download_s":1717804740,"download_volts":4.1}','{"sha256":"898f68fd117cd882fd5a575cbdac45e78bc0fa0f383c3c578fe6a6fa4f8fff1f","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"count_csv","serial":"MOS2E00016665","model":"","firmware":"","subject":"","limb":"","sample_rate_hz":null,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":null,"raw_disabled":false,"epoch_seconds":60,"count_axes":3,"count_filter":"normal","utc_offset_s":null,"clock_is_utc":false,"setup_s":null,"start_s":1717372800,"stop_s":null,"first_sample_s":null,"last_sample_s":null,"download_s":1717804740,"setup_volts":null,"download_volts":4.1,"unexpected_resets":0,"is_empty":false},"start_s":1717372800,"end_s":1717804800,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"battery":[]},"calibration":null,"series":["counts"]}');
INSERT INTO "measurements" VALUES(10,'{"format":"count_csv","serial":"MOS2E00022220","per_g":256.0,"range_g":8.0,"epoch_seconds":60,"count_filter":"normal","start_s":1726012800,"download_s":1726444740,"download_volts":4.1}','{"sha256":"79ac33d7811b6762d0aa9d79158482724be466846239f6d443fcb3c1d31db1bc","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"count_csv","serial":"MOS2E00022220","model":"","firmware":"","subject":"","limb":"","sample_rate_hz":null,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":null,"raw_disabled":false,"epoch_seconds":60,"count_axes":3,"count_filter":"normal","utc_offset_s":null,"clock_is_utc":false,"setup_s":null,"start_s":1726012800,"stop_s":null,"first_sample_s":null,"last_sample_s":null,"download_s":1726444740,"setup_volts":null,"download_volts":4.1,"unexpected_resets":0,"is_empty":false},"start_s":1726012800,"end_s":1726444800,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"battery":[]},"calibration":null,"series":["counts"]}');
INSERT INTO "measurements" VALUES(11,'{"format":"count_csv","serial":"MOS2E00024442","per_g":256.0,"range_g":8.0,"epoch_seconds":60,"count_filter":"normal","start_s":1730332800,"download_s":1730764740,"download_volts":4.1}','{"sha256":"3391e546d61e58dbd97dadbe10e25334b7d5e252c2b18efb7100590b357e32bc","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"count_csv","serial":"MOS2E00024442","model":"","firmware":"","subject":"","limb":"","sample_rate_hz":null,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":null,"raw_disabled":false,"epoch_seconds":60,"count_axes":3,"count_filter":"normal","utc_offset_s":null,"clock_is_utc":false,"setup_s":null,"start_s":1730332800,"stop_s":null,"first_sample_s":null,"last_sample_s":null,"download_s":1730764740,"setup_volts":null,"download_volts":4.1,"unexpected_resets":0,"is_empty":false},"start_s":1730332800,"end_s":1730764800,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"battery":[]},"calibration":null,"series":["counts"]}');
INSERT INTO "measurements" VALUES(12,'{"format":"count_csv","serial":"MOS2E00024442","per_g":256.0,"range_g":8.0,"epoch_seconds":60,"count_filter":"normal","start_s":1732924800,"download_s":1733356740,"download_volts":4.1}','{"sha256":"d9263c173830af7a9748c6ef21f5761ccc547e7094a75dc7b12ff2a1a5edc004","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"count_csv","serial":"MOS2E00024442","model":"","firmware":"","subject":"","limb":"","sample_rate_hz":null,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":null,"raw_disabled":false,"epoch_seconds":60,"count_axes":3,"count_filter":"normal","utc_offset_s":null,"clock_is_utc":false,"setup_s":null,"start_s":1732924800,"stop_s":null,"first_sample_s":null,"last_sample_s":null,"download_s":1733356740,"setup_volts":null,"download_volts":4.1,"unexpected_resets":0,"is_empty":false},"start_s":1732924800,"end_s":1733356800,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"battery":[]},"calibration":null,"series":["counts"]}');
INSERT INTO "measurements" VALUES(13,'{"format":"count_csv","serial":"MOS2E00026664","per_g":256.0,"range_g":8.0,"epoch_seconds":60,"count_filter":"normal","start_s":1736380800,"download_s":1736812740,"download_volts":4.1}','{"sha256":"5f19f84f0adf27bb538624672ce40a61ea04953a7f865c2440302467639523c8","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"count_csv","serial":"MOS2E00026664","model":"","firmware":"","subject":"","limb":"","sample_rate_hz":null,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":null,"raw_disabled":false,"epoch_seconds":60,"count_axes":3,"count_filter":"normal","utc_offset_s":null,"clock_is_utc":false,"setup_s":null,"start_s":1736380800,"stop_s":null,"first_sample_s":null,"last_sample_s":null,"download_s":1736812740,"setup_volts":null,"download_volts":4.1,"unexpected_resets":0,"is_empty":false},"start_s":1736380800,"end_s":1736812800,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"battery":[]},"calibration":null,"series":["counts"]}');
INSERT INTO "measurements" VALUES(14,'{"format":"count_csv","serial":"MOS2E00026664","per_g":256.0,"range_g":8.0,"epoch_seconds":60,"count_filter":"normal","start_s":1737417600,"download_s":1737849540,"download_volts":4.1}','{"sha256":"9ad266c1999716f2d97d6b41646b666ae96eda52913b16236dde426da3f7fd99","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"count_csv","serial":"MOS2E00026664","model":"","firmware":"","subject":"","limb":"","sample_rate_hz":null,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":null,"raw_disabled":false,"epoch_seconds":60,"count_axes":3,"count_filter":"normal","utc_offset_s":null,"clock_is_utc":false,"setup_s":null,"start_s":1737417600,"stop_s":null,"first_sample_s":null,"last_sample_s":null,"download_s":1737849540,"setup_volts":null,"download_volts":4.1,"unexpected_resets":0,"is_empty":false},"start_s":1737417600,"end_s":1737849600,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"battery":[]},"calibration":null,"series":["counts"]}');
INSERT INTO "measurements" VALUES(15,'{"format":"count_csv","serial":"MOS2E00028886","per_g":256.0,"range_g":8.0,"epoch_seconds":60,"count_filter":"normal","start_s":1741564800,"download_s":1741996740,"download_volts":4.1}','{"sha256":"0761dca551a66cd44c800c62dbaa5930205abaa466ad8762654b4253a8947f6b","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"count_csv","serial":"MOS2E00028886","model":"","firmware":"","subject":"","limb":"","sample_rate_hz":null,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":null,"raw_disabled":false,"epoch_seconds":60,"count_axes":3,"count_filter":"normal","utc_offset_s":null,"clock_is_utc":false,"setup_s":null,"start_s":1741564800,"stop_s":null,"first_sample_s":null,"last_sample_s":null,"download_s":1741996740,"setup_volts":null,"download_volts":4.1,"unexpected_resets":0,"is_empty":false},"start_s":1741564800,"end_s":1741996800,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"battery":[]},"calibration":null,"series":["counts"]}');
INSERT INTO "measurements" VALUES(16,'{"format":"count_csv","serial":"MOS2E00028886","per_g":256.0,"range_g":8.0,"epoch_seconds":60,"count_filter":"normal","start_s":1742601600,"download_s":1743033540,"download_volts":4.1}','{"sha256":"e255cdabf8741ec84c76349dc4d363796d63f85ce73cbc15c93bf1abe89b4284","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"count_csv","serial":"MOS2E00028886","model":"","firmware":"","subject":"","limb":"","sample_rate_hz":null,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":null,"raw_disabled":false,"epoch_seconds":60,"count_axes":3,"count_filter":"normal","utc_offset_s":null,"clock_is_utc":false,"setup_s":null,"start_s":1742601600,"stop_s":null,"first_sample_s":null,"last_sample_s":null,"download_s":1743033540,"setup_volts":null,"download_volts":4.1,"unexpected_resets":0,"is_empty":false},"start_s":1742601600,"end_s":1743033600,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"battery":[]},"calibration":null,"series":["counts"]}');
INSERT INTO "measurements" VALUES(17,'{"format":"count_csv","serial":"MOS2E00033330","per_g":256.0,"range_g":8.0,"epoch_seconds":60,"count_filter":"normal","start_s":1745884800,"download_s":1746316740,"download_volts":4.1}','{"sha256":"e70accec9568229c7f84276fdbd1653af6a4e7ce565cdbd80cbefb8d4758bc29","version":"0.1.0","settings":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"header":{"format":"count_csv","serial":"MOS2E00033330","model":"","firmware":"","subject":"","limb":"","sample_rate_hz":null,"per_g":256.0,"range_g":8.0,"axes_rotated":false,"idle_sleep":null,"raw_disabled":false,"epoch_seconds":60,"count_axes":3,"count_filter":"normal","utc_offset_s":null,"clock_is_utc":false,"setup_s":null,"start_s":1745884800,"stop_s":null,"first_sample_s":null,"last_sample_s":null,"download_s":1746316740,"setup_volts":null,"download_volts":4.1,"unexpected_resets":0,"is_empty":false},"start_s":1745884800,"end_s":1746316800,"integrity":{"idle_s":0,"missing_s":0,"damaged_stretches":0,"damaged_s":0,"archive_checksum_failed":false,"repeated_s":0,"jumps":0,"largest_jump_s":0,"battery":[]},"calibration":null,"series":["counts"]}');
CREATE TABLE meta (key text primary key, value text not null);
INSERT INTO "meta" VALUES('protocol_digest','1f460ec664e2');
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
INSERT INTO "outbox" VALUES(5,'hook',1.7981483956110420227e+09,1.7981483956110420227e+09,0,'',1.0);
INSERT INTO "outbox" VALUES(6,'hook',1.79814839570984792704e+09,1.79814839570984792704e+09,0,'',1.0);
INSERT INTO "outbox" VALUES(13,'hook',1.79814839584105753901e+09,1.79814839584105753901e+09,0,'',1.0);
INSERT INTO "outbox" VALUES(4,'hook',1.79814839605001211162e+09,1.79814839605001211162e+09,0,'',1.0);
INSERT INTO "outbox" VALUES(14,'hook',1.79814839612598323824e+09,1.79814839612598323824e+09,0,'',1.0);
INSERT INTO "outbox" VALUES(15,'hook',1.79814839615591621395e+09,1.79814839615591621395e+09,0,'',1.0);
INSERT INTO "outbox" VALUES(17,'hook',1.79814839619092607493e+09,1.79814839619092607493e+09,0,'',1.0);
INSERT INTO "outbox" VALUES(18,'hook',1.79814839628459143634e+09,1.79814839628459143634e+09,0,'',1.0);
INSERT INTO "outbox" VALUES(20,'hook',1.79814839638538670539e+09,1.79814839638538670539e+09,0,'',1.0);
INSERT INTO "outbox" VALUES(22,'hook',1.79814839651031708718e+09,1.79814839651031708718e+09,0,'',1.0);
INSERT INTO "outbox" VALUES(24,'hook',1.79814839659969305995e+09,1.79814839659969305995e+09,0,'',1.0);
INSERT INTO "outbox" VALUES(25,'hook',1.79814839662846922881e+09,1.79814839662846922881e+09,0,'',1.0);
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
INSERT INTO "participants" VALUES('accepted','Baseline','ACCEPTED','North','valid','',5,5,'MOS2E00011110','2024-06-01','2024-06-29','2024-06-07',3,NULL,NULL,NULL,'',NULL,'Accepted by coordinator: three long days');
INSERT INTO "participants" VALUES('assigned','Baseline','ASSIGNED','North','valid','',8,8,'MOS2E00005555','2024-06-01','2024-06-29','2024-06-07',5,NULL,NULL,NULL,'',NULL,'5 valid days from 2024-06-03 to 2024-06-07.');
INSERT INTO "participants" VALUES('excluded','Baseline','EXCLUDED','South','excluded','reviewer',NULL,NULL,'MOS2E00012221','2024-06-01','2024-06-29',NULL,NULL,NULL,NULL,NULL,'',NULL,'Excluded by coordinator: moved abroad');
INSERT INTO "participants" VALUES('first','Baseline','FIRST','North','valid','',12,12,'MOS2E00024442','2024-10-29','2024-11-26','2024-12-04',5,NULL,NULL,NULL,'',NULL,'5 valid days from 2024-11-30 to 2024-12-04.');
INSERT INTO "participants" VALUES('holder','Baseline','HOLDER','North','overdue','overdue',NULL,NULL,'MOS2E00033330','2025-04-27','2025-05-25',NULL,NULL,NULL,NULL,NULL,'',NULL,'No file has arrived; the device was due back on 2025-05-25.');
INSERT INTO "participants" VALUES('late','Baseline','LATE','South','overdue','overdue',NULL,NULL,'MOS2E00005555','2024-06-01','2024-06-29',NULL,NULL,NULL,NULL,NULL,'',NULL,'No file has arrived; the device was due back on 2024-06-29.');
INSERT INTO "participants" VALUES('mistyped','Baseline','MISTYPED','North','overdue','overdue',NULL,NULL,'MOS2E00022226','2024-09-09','2024-10-07',NULL,NULL,NULL,NULL,NULL,'',NULL,'No file has arrived; the device was due back on 2024-10-07.');
INSERT INTO "participants" VALUES('named','Baseline','NAMED','North','needs_review','id_mismatch',17,17,'MOS2E00033330','2025-04-27','2025-05-25','2025-05-03',5,NULL,NULL,NULL,'',NULL,'The file is from device MOS2E00033330, but the roster lists MOS2E00031108. 5 valid days from 2025-04-29 to 2025-05-03.');
INSERT INTO "participants" VALUES('plain','Baseline','PLAIN','South','valid','',1,1,'MOS2E00001111','2024-06-01','2024-06-29','2024-06-07',5,NULL,NULL,50.0,'female',24.5,'5 valid days from 2024-06-03 to 2024-06-07.');
INSERT INTO "participants" VALUES('plain','Follow-up','PLAIN','South','valid','',2,2,'MOS2E00003333','2025-06-01','2025-06-29','2025-06-07',5,NULL,NULL,NULL,'',NULL,'5 valid days from 2025-06-03 to 2025-06-07.');
INSERT INTO "participants" VALUES('rejected','Baseline','REJECTED','North','needs_rewear','reviewer',6,6,'MOS2E00013332','2024-06-01','2024-06-29','2024-06-07',5,NULL,NULL,NULL,'',NULL,'Re-wear asked for by coordinator: worn by her husband');
INSERT INTO "participants" VALUES('reworn','Baseline','REWORN','North','valid','',4,4,'MOS2E00004444','2024-07-01','2024-07-29','2024-07-07',5,NULL,NULL,NULL,'',NULL,'5 valid days from 2024-07-03 to 2024-07-07.');
INSERT INTO "participants" VALUES('second','Baseline','SECOND','North','overdue','overdue',NULL,NULL,'','2024-11-29','2024-12-27',NULL,NULL,NULL,NULL,NULL,'',NULL,'No file has arrived; the device was due back on 2024-12-27.');
INSERT INTO "participants" VALUES('twice','Baseline','TWICE','South','excluded','reviewer',9,9,'MOS2E00016665','2024-06-01','2024-06-29','2024-06-07',5,NULL,NULL,NULL,'',NULL,'Excluded by coordinator: declines another wear');
INSERT INTO "participants" VALUES('unfit','Baseline','UNFIT','North','excluded','roster',NULL,NULL,'',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'Excluded in the roster: pacemaker.');
INSERT INTO "participants" VALUES('unworn','Baseline','UNWORN','North','valid','',14,14,'MOS2E00026664','2025-01-07','2025-02-04','2025-01-25',5,NULL,NULL,NULL,'',NULL,'5 valid days from 2025-01-21 to 2025-01-25.');
INSERT INTO "participants" VALUES('vouched','Baseline','VOUCHED','North','valid','',16,16,'MOS2E00028886','2025-03-08','2025-04-05','2025-03-26',5,NULL,NULL,NULL,'',NULL,'Accepted by coordinator: she was handed it again');
INSERT INTO "participants" VALUES('window','Baseline','WINDOW','South','valid','',7,7,'MOS2E00014443','2024-06-01','2024-06-29','2024-06-07',4,NULL,NULL,NULL,'',NULL,'4 valid days from 2024-06-03 to 2024-06-06.');
CREATE TABLE periods (
    id integer primary key references recordings on delete cascade,
    key text not null,
    protocol_digest text not null,
    version text not null,
    summary text not null
);
INSERT INTO "periods" VALUES(1,'plain','1f460ec664e2','0.1.0','{"recordings":[1],"parts_s":[[1717365600,1717797600]],"method":"choi","window":{"start":"2024-06-03","end":"2024-06-07","wear_hours":80.0,"valid_days":5},"window_source":"algorithm","candidates":{"algorithm":{"start":"2024-06-03","end":"2024-06-07","wear_hours":80.0,"valid_days":5},"log":{"start":"2024-06-03","end":"2024-06-04","wear_hours":32.0,"valid_days":2}},"override":null,"valid_weekdays":5,"valid_weekend_days":0,"cycle_share":0.6666666666666666,"valid_s":[[1717387200,1717444800],[1717473600,1717531200],[1717560000,1717617600],[1717646400,1717704000],[1717732800,1717790400]],"diary_disagreement_share":1.0,"long_axis":null}');
INSERT INTO "periods" VALUES(2,'plain','1f460ec664e2','0.1.0','{"recordings":[2],"parts_s":[[1748901600,1749333600]],"method":"choi","window":{"start":"2025-06-03","end":"2025-06-07","wear_hours":80.0,"valid_days":5},"window_source":"algorithm","candidates":{"algorithm":{"start":"2025-06-03","end":"2025-06-07","wear_hours":80.0,"valid_days":5}},"override":null,"valid_weekdays":4,"valid_weekend_days":1,"cycle_share":0.6666666666666666,"valid_s":[[1748923200,1748980800],[1749009600,1749067200],[1749096000,1749153600],[1749182400,1749240000],[1749268800,1749326400]],"diary_disagreement_share":null,"long_axis":null}');
INSERT INTO "periods" VALUES(3,'reworn','1f460ec664e2','0.1.0','{"recordings":[3],"parts_s":[[1717365600,1717797600]],"method":"choi","window":{"start":"2024-06-03","end":"2024-06-03","wear_hours":16.0,"valid_days":1},"window_source":"algorithm","candidates":{"algorithm":{"start":"2024-06-03","end":"2024-06-03","wear_hours":16.0,"valid_days":1}},"override":null,"valid_weekdays":1,"valid_weekend_days":0,"cycle_share":0.6666666666666666,"valid_s":[[1717387200,1717444800]],"diary_disagreement_share":null,"long_axis":null}');
INSERT INTO "periods" VALUES(4,'reworn','1f460ec664e2','0.1.0','{"recordings":[4],"parts_s":[[1719957600,1720389600]],"method":"choi","window":{"start":"2024-07-03","end":"2024-07-07","wear_hours":80.0,"valid_days":5},"window_source":"algorithm","candidates":{"algorithm":{"start":"2024-07-03","end":"2024-07-07","wear_hours":80.0,"valid_days":5}},"override":null,"valid_weekdays":3,"valid_weekend_days":2,"cycle_share":0.6666666666666666,"valid_s":[[1719979200,1720036800],[1720065600,1720123200],[1720152000,1720209600],[1720238400,1720296000],[1720324800,1720382400]],"diary_disagreement_share":null,"long_axis":null}');
INSERT INTO "periods" VALUES(5,'accepted','1f460ec664e2','0.1.0','{"recordings":[5],"parts_s":[[1717365600,1717797600]],"method":"choi","window":{"start":"2024-06-03","end":"2024-06-05","wear_hours":48.0,"valid_days":3},"window_source":"algorithm","candidates":{"algorithm":{"start":"2024-06-03","end":"2024-06-05","wear_hours":48.0,"valid_days":3}},"override":null,"valid_weekdays":3,"valid_weekend_days":0,"cycle_share":0.6666666666666666,"valid_s":[[1717387200,1717444800],[1717473600,1717531200],[1717560000,1717617600]],"diary_disagreement_share":null,"long_axis":null}');
INSERT INTO "periods" VALUES(6,'rejected','1f460ec664e2','0.1.0','{"recordings":[6],"parts_s":[[1717365600,1717797600]],"method":"choi","window":{"start":"2024-06-03","end":"2024-06-07","wear_hours":80.0,"valid_days":5},"window_source":"algorithm","candidates":{"algorithm":{"start":"2024-06-03","end":"2024-06-07","wear_hours":80.0,"valid_days":5}},"override":null,"valid_weekdays":5,"valid_weekend_days":0,"cycle_share":0.6666666666666666,"valid_s":[[1717387200,1717444800],[1717473600,1717531200],[1717560000,1717617600],[1717646400,1717704000],[1717732800,1717790400]],"diary_disagreement_share":null,"long_axis":null}');
INSERT INTO "periods" VALUES(7,'window','1f460ec664e2','0.1.0','{"recordings":[7],"parts_s":[[1717365600,1717797600]],"method":"choi","window":{"start":"2024-06-03","end":"2024-06-06","wear_hours":64.0,"valid_days":4},"window_source":"reviewer","candidates":{"algorithm":{"start":"2024-06-03","end":"2024-06-07","wear_hours":80.0,"valid_days":5},"reviewer":{"start":"2024-06-03","end":"2024-06-06","wear_hours":64.0,"valid_days":4}},"override":{"start":"2024-06-03","end":"2024-06-06","who":"coordinator","why":"as in the diary","at_s":1798148395.9792206},"valid_weekdays":4,"valid_weekend_days":0,"cycle_share":0.6666666666666666,"valid_s":[[1717387200,1717444800],[1717473600,1717531200],[1717560000,1717617600],[1717646400,1717704000]],"diary_disagreement_share":null,"long_axis":null}');
INSERT INTO "periods" VALUES(8,'assigned','1f460ec664e2','0.1.0','{"recordings":[8],"parts_s":[[1717365600,1717797600]],"method":"choi","window":{"start":"2024-06-03","end":"2024-06-07","wear_hours":80.0,"valid_days":5},"window_source":"algorithm","candidates":{"algorithm":{"start":"2024-06-03","end":"2024-06-07","wear_hours":80.0,"valid_days":5}},"override":null,"valid_weekdays":5,"valid_weekend_days":0,"cycle_share":0.6666666666666666,"valid_s":[[1717387200,1717444800],[1717473600,1717531200],[1717560000,1717617600],[1717646400,1717704000],[1717732800,1717790400]],"diary_disagreement_share":null,"long_axis":null}');
INSERT INTO "periods" VALUES(9,'twice','1f460ec664e2','0.1.0','{"recordings":[9],"parts_s":[[1717365600,1717797600]],"method":"choi","window":{"start":"2024-06-03","end":"2024-06-07","wear_hours":80.0,"valid_days":5},"window_source":"algorithm","candidates":{"algorithm":{"start":"2024-06-03","end":"2024-06-07","wear_hours":80.0,"valid_days":5}},"override":null,"valid_weekdays":5,"valid_weekend_days":0,"cycle_share":0.6666666666666666,"valid_s":[[1717387200,1717444800],[1717473600,1717531200],[1717560000,1717617600],[1717646400,1717704000],[1717732800,1717790400]],"diary_disagreement_share":null,"long_axis":null}');
INSERT INTO "periods" VALUES(10,' 10','1f460ec664e2','0.1.0','{"recordings":[10],"parts_s":[[1726005600,1726437600]],"method":"choi","window":{"start":"2024-09-11","end":"2024-09-15","wear_hours":80.0,"valid_days":5},"window_source":"algorithm","candidates":{"algorithm":{"start":"2024-09-11","end":"2024-09-15","wear_hours":80.0,"valid_days":5}},"override":null,"valid_weekdays":3,"valid_weekend_days":2,"cycle_share":0.6666666666666666,"valid_s":[[1726027200,1726084800],[1726113600,1726171200],[1726200000,1726257600],[1726286400,1726344000],[1726372800,1726430400]],"diary_disagreement_share":null,"long_axis":null}');
INSERT INTO "periods" VALUES(11,'first','1f460ec664e2','0.1.0','{"recordings":[11],"parts_s":[[1730329200,1730761200]],"method":"choi","window":{"start":"2024-10-31","end":"2024-11-04","wear_hours":80.0,"valid_days":5},"window_source":"algorithm","candidates":{"algorithm":{"start":"2024-10-31","end":"2024-11-04","wear_hours":80.0,"valid_days":5}},"override":null,"valid_weekdays":3,"valid_weekend_days":2,"cycle_share":0.6666666666666666,"valid_s":[[1730350800,1730408400],[1730437200,1730494800],[1730523600,1730581200],[1730610000,1730667600],[1730696400,1730754000]],"diary_disagreement_share":null,"long_axis":null}');
INSERT INTO "periods" VALUES(12,'first','1f460ec664e2','0.1.0','{"recordings":[12],"parts_s":[[1732921200,1733353200]],"method":"choi","window":{"start":"2024-11-30","end":"2024-12-04","wear_hours":80.0,"valid_days":5},"window_source":"algorithm","candidates":{"algorithm":{"start":"2024-11-30","end":"2024-12-04","wear_hours":80.0,"valid_days":5}},"override":null,"valid_weekdays":3,"valid_weekend_days":2,"cycle_share":0.6666666666666666,"valid_s":[[1732942800,1733000400],[1733029200,1733086800],[1733115600,1733173200],[1733202000,1733259600],[1733288400,1733346000]],"diary_disagreement_share":null,"long_axis":null}');
INSERT INTO "periods" VALUES(13,'unworn','1f460ec664e2','0.1.0','{"recordings":[13],"parts_s":[[1736377200,1736809200]],"method":"choi","window":null,"window_source":"","candidates":{},"override":null,"valid_weekdays":0,"valid_weekend_days":0,"cycle_share":0.0,"valid_s":[],"diary_disagreement_share":null,"long_axis":null}');
INSERT INTO "periods" VALUES(14,'unworn','1f460ec664e2','0.1.0','{"recordings":[14],"parts_s":[[1737414000,1737846000]],"method":"choi","window":{"start":"2025-01-21","end":"2025-01-25","wear_hours":80.0,"valid_days":5},"window_source":"algorithm","candidates":{"algorithm":{"start":"2025-01-21","end":"2025-01-25","wear_hours":80.0,"valid_days":5}},"override":null,"valid_weekdays":4,"valid_weekend_days":1,"cycle_share":0.6666666666666666,"valid_s":[[1737435600,1737493200],[1737522000,1737579600],[1737608400,1737666000],[1737694800,1737752400],[1737781200,1737838800]],"diary_disagreement_share":null,"long_axis":null}');
INSERT INTO "periods" VALUES(15,'vouched','1f460ec664e2','0.1.0','{"recordings":[15],"parts_s":[[1741561200,1741993200]],"method":"choi","window":null,"window_source":"","candidates":{},"override":null,"valid_weekdays":0,"valid_weekend_days":0,"cycle_share":0.0,"valid_s":[],"diary_disagreement_share":null,"long_axis":null}');
INSERT INTO "periods" VALUES(16,'vouched','1f460ec664e2','0.1.0','{"recordings":[16],"parts_s":[[1742598000,1743030000]],"method":"choi","window":{"start":"2025-03-22","end":"2025-03-26","wear_hours":80.0,"valid_days":5},"window_source":"algorithm","candidates":{"algorithm":{"start":"2025-03-22","end":"2025-03-26","wear_hours":80.0,"valid_days":5}},"override":null,"valid_weekdays":3,"valid_weekend_days":2,"cycle_share":0.6666666666666666,"valid_s":[[1742619600,1742677200],[1742706000,1742763600],[1742792400,1742850000],[1742878800,1742936400],[1742965200,1743022800]],"diary_disagreement_share":null,"long_axis":null}');
INSERT INTO "periods" VALUES(17,'named','1f460ec664e2','0.1.0','{"recordings":[17],"parts_s":[[1745877600,1746309600]],"method":"choi","window":{"start":"2025-04-29","end":"2025-05-03","wear_hours":80.0,"valid_days":5},"window_source":"algorithm","candidates":{"algorithm":{"start":"2025-04-29","end":"2025-05-03","wear_hours":80.0,"valid_days":5}},"override":null,"valid_weekdays":4,"valid_weekend_days":1,"cycle_share":0.6666666666666666,"valid_s":[[1745899200,1745956800],[1745985600,1746043200],[1746072000,1746129600],[1746158400,1746216000],[1746244800,1746302400]],"diary_disagreement_share":null,"long_axis":null}');
CREATE TABLE protocols (digest text primary key, protocol text not null, variables text not null);
INSERT INTO "protocols" VALUES('1f460ec664e2','{"preset":"mailed","timezone":"Europe/Berlin","setup":{"sample_rate_hz":0,"idle_sleep":"either","body_site":"any","count_filter":"normal","longest_epoch_seconds":60,"charged_volts":4.0,"start_within_days":21,"bad_firmware":[]},"calibration":{"first_hours":0,"step_hours":12,"target_error_g":0.01,"still_sd_mg":13.0,"sphere_g":0.3},"nonwear":{"method":"sd_range","count_file_method":"choi","form":"centred","sd_mg":13.0,"range_mg":150.0,"remove_implausible_wear":true,"choi_signal":"vm","choi_minutes":90,"choi_window_minutes":30,"choi_spike_minutes":2,"troiano_minutes":60,"troiano_spike_minutes":2,"troiano_spike_counts":100},"window":{"rule":"opach","days":7,"epoch_seconds":15,"active_share":0.1,"leading_zero_hours":8.0,"review_at_days":4},"validity":{"day_hours":10.0,"days":4,"weekdays":0,"weekend_days":0,"complete_cycle":false,"calibration_error_g":0.02,"clipped_share":0.8,"gap_minutes":5.0,"diary_disagreement_share":0.25},"activity":{"enmo_mvpa_mg":70,"mad_mvpa_mg":90,"thresholds_mg":[70,90],"bout_minutes":[1,5,10],"bout_share":0.8},"visits":{"return_days":28,"join_gap_hours":24.0,"new_visit_days":90},"severity":{}}','["enmo_mg", "enmo_mvpa_min", "enmo_0_6h_mg", "enmo_6_12h_mg", "enmo_12_18h_mg", "enmo_18_24h_mg", "enmo_l5_mg", "enmo_l5_start_hour", "enmo_m5_mg", "enmo_m5_start_hour", "enmo_l10_mg", "enmo_l10_start_hour", "enmo_m10_mg", "enmo_m10_start_hour", "enmo_p9583_mg", "enmo_p9792_mg", "enmo_gradient", "enmo_gradient_intercept", "enmo_gradient_r2", "enmo_bin_0_10mg_min", "enmo_bin_10_20mg_min", "enmo_bin_20_30mg_min", "enmo_bin_30_40mg_min", "enmo_bin_40_50mg_min", "enmo_bin_50_60mg_min", "enmo_bin_60_70mg_min", "enmo_bin_70_80mg_min", "enmo_bin_80_90mg_min", "enmo_bin_90_100mg_min", "enmo_bin_100_110mg_min", "enmo_bin_110_120mg_min", "enmo_bin_120_130mg_min", "enmo_bin_130_140mg_min", "enmo_bin_140_150mg_min", "enmo_bin_150_160mg_min", "enmo_bin_160_170mg_min", "enmo_bin_170_180mg_min", "enmo_bin_180_190mg_min", "enmo_bin_190_200mg_min", "enmo_bin_200_210mg_min", "enmo_bin_210_220mg_min", "enmo_bin_220_230mg_min", "enmo_bin_230_240mg_min", "enmo_bin_240_250mg_min", "enmo_bin_250_260mg_min", "enmo_bin_260_270mg_min", "enmo_bin_270_280mg_min", "enmo_bin_280_290mg_min", "enmo_bin_290_300mg_min", "enmo_bin_300_310mg_min", "enmo_bin_310_320mg_min", "enmo_bin_320_330mg_min", "enmo_bin_330_340mg_min", "enmo_bin_340_350mg_min", "enmo_bin_350_360mg_min", "enmo_bin_360_upmg_min", "enmo_70mg_epoch5s_min", "enmo_90mg_epoch5s_min", "enmo_70mg_epoch1m_min", "enmo_90mg_epoch1m_min", "enmo_70mg_epoch5m_min", "enmo_90mg_epoch5m_min", "enmo_70mg_bout1m_min", "enmo_90mg_bout1m_min", "enmo_70mg_bout5m_min", "enmo_90mg_bout5m_min", "enmo_70mg_bout10m_min", "enmo_90mg_bout10m_min", "mad_mg", "mad_mvpa_min", "mad_0_6h_mg", "mad_6_12h_mg", "mad_12_18h_mg", "mad_18_24h_mg", "mad_l5_mg", "mad_l5_start_hour", "mad_m5_mg", "mad_m5_start_hour", "mad_l10_mg", "mad_l10_start_hour", "mad_m10_mg", "mad_m10_start_hour", "mad_p9583_mg", "mad_p9792_mg", "mad_gradient", "mad_gradient_intercept", "mad_gradient_r2", "mad_bin_0_10mg_min", "mad_bin_10_20mg_min", "mad_bin_20_30mg_min", "mad_bin_30_40mg_min", "mad_bin_40_50mg_min", "mad_bin_50_60mg_min", "mad_bin_60_70mg_min", "mad_bin_70_80mg_min", "mad_bin_80_90mg_min", "mad_bin_90_100mg_min", "mad_bin_100_110mg_min", "mad_bin_110_120mg_min", "mad_bin_120_130mg_min", "mad_bin_130_140mg_min", "mad_bin_140_150mg_min", "mad_bin_150_160mg_min", "mad_bin_160_170mg_min", "mad_bin_170_180mg_min", "mad_bin_180_190mg_min", "mad_bin_190_200mg_min", "mad_bin_200_210mg_min", "mad_bin_210_220mg_min", "mad_bin_220_230mg_min", "mad_bin_230_240mg_min", "mad_bin_240_250mg_min", "mad_bin_250_260mg_min", "mad_bin_260_270mg_min", "mad_bin_270_280mg_min", "mad_bin_280_290mg_min", "mad_bin_290_300mg_min", "mad_bin_300_310mg_min", "mad_bin_310_320mg_min", "mad_bin_320_330mg_min", "mad_bin_330_340mg_min", "mad_bin_340_350mg_min", "mad_bin_350_360mg_min", "mad_bin_360_upmg_min", "mad_70mg_epoch5s_min", "mad_90mg_epoch5s_min", "mad_70mg_epoch1m_min", "mad_90mg_epoch1m_min", "mad_70mg_epoch5m_min", "mad_90mg_epoch5m_min", "mad_70mg_bout1m_min", "mad_90mg_bout1m_min", "mad_70mg_bout5m_min", "mad_90mg_bout5m_min", "mad_70mg_bout10m_min", "mad_90mg_bout10m_min"]');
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
INSERT INTO "recordings" VALUES(1,'PLAIN.csv',1,62797,1798148395553274665,'done',1.79814839555384206768e+09,0.0,0,'','',0,'033338f0b33693b3130454058a8bbbffe167cb9795ffe19aa18388809c259e58','','03/033338f0b33693b3130454058a8bbbff-counts',NULL,'',NULL,'MOS2E00001111','',1717372800,1717804740,'{"participant":"PLAIN","source":"file_name"}','plain','PLAIN','Baseline','South','Europe/Berlin',7200,'valid','5 valid days from 2024-06-03 to 2024-06-07.',1);
INSERT INTO "recordings" VALUES(2,'PLAIN (2025-06-03).csv',1,62797,1798148395631945851,'done',1.79814839563260412216e+09,0.0,0,'','',0,'51f9cc2ff7d7956af33107eac32ef6a248e48757b00e202d4793bf3028ca6b50','','51/51f9cc2ff7d7956af33107eac32ef6a2-counts',NULL,'',NULL,'MOS2E00003333','',1748908800,1749340740,'{"participant":"PLAIN","source":"file_name"}','plain','PLAIN','Follow-up','South','Europe/Berlin',7200,'valid','5 valid days from 2025-06-03 to 2025-06-07.',2);
INSERT INTO "recordings" VALUES(3,'REWORN.csv',1,47437,1798148395686702166,'done',1.79814839568725323682e+09,0.0,0,'','',0,'fdf185a9de50102dac13fef9947c94e1486f9eaf758484cc24e315b2af3b2b7d','','fd/fdf185a9de50102dac13fef9947c94e1-counts',NULL,'',NULL,'MOS2E00002222','',1717372800,1717804740,'{"participant":"REWORN","source":"file_name"}','reworn','REWORN','Baseline','North','Europe/Berlin',7200,'invalid','1 valid day of 10 hours or more; the protocol needs 4.',3);
INSERT INTO "recordings" VALUES(4,'REWORN (2024-07-03).csv',1,62797,1798148395733749089,'done',1.79814839573468256e+09,0.0,0,'','',0,'694945f77deb058388212c37b60d9f7b0e4045f44dcefc4f8d94986c6e604048','','69/694945f77deb058388212c37b60d9f7b-counts',NULL,'',NULL,'MOS2E00004444','',1719964800,1720396740,'{"participant":"REWORN","source":"file_name"}','reworn','REWORN','Baseline','North','Europe/Berlin',7200,'valid','5 valid days from 2024-07-03 to 2024-07-07.',4);
INSERT INTO "recordings" VALUES(5,'ACCEPTED.csv',1,55117,1798148395809452098,'done',1.79814839581043028828e+09,0.0,0,'','',0,'759e6558d1c2a5f669f55f89d8ec7cdc11b23167c19e83c05e42c6353e0a5bdb','','75/759e6558d1c2a5f669f55f89d8ec7cdc-counts',NULL,'',NULL,'MOS2E00011110','',1717372800,1717804740,'{"participant":"ACCEPTED","source":"file_name"}','accepted','ACCEPTED','Baseline','North','Europe/Berlin',7200,'invalid','3 valid days of 10 hours or more; the protocol needs 4.',5);
INSERT INTO "recordings" VALUES(6,'REJECTED.csv',1,62797,1798148395877061583,'done',1.79814839587800192827e+09,0.0,0,'','',0,'f508c902505abee4d3275fd1f540f5f783a12fa9243bc6af7509133c4b15d0da','','f5/f508c902505abee4d3275fd1f540f5f7-counts',NULL,'',NULL,'MOS2E00013332','',1717372800,1717804740,'{"participant":"REJECTED","source":"file_name"}','rejected','REJECTED','Baseline','North','Europe/Berlin',7200,'valid','5 valid days from 2024-06-03 to 2024-06-07.',6);
INSERT INTO "recordings" VALUES(7,'WINDOW.csv',1,62797,1798148395943414863,'done',1.79814839594433259961e+09,0.0,0,'','',0,'fe99ce65de61c786ab16cb659aaa0698e2c92616a92566391a7cbc5fed268fa2','','fe/fe99ce65de61c786ab16cb659aaa0698-counts',NULL,'','{"start":"2024-06-03","end":"2024-06-06","who":"coordinator","why":"as in the diary","at_s":1798148395.9792206}','MOS2E00014443','',1717372800,1717804740,'{"participant":"WINDOW","source":"file_name"}','window','WINDOW','Baseline','South','Europe/Berlin',7200,'valid','4 valid days from 2024-06-03 to 2024-06-06.',7);
INSERT INTO "recordings" VALUES(8,'LATE.csv',1,62797,1798148396008214698,'done',1.79814839600912022591e+09,0.0,0,'','',0,'f0dd6ffddcf31efd05c3e064e0fb9ba6aa192dfacb19deb50e21978a57f013de','','f0/f0dd6ffddcf31efd05c3e064e0fb9ba6-counts',NULL,'ASSIGNED',NULL,'MOS2E00005555','',1717372800,1717804740,'{"participant":"ASSIGNED","source":"reviewer"}','assigned','ASSIGNED','Baseline','North','Europe/Berlin',7200,'valid','5 valid days from 2024-06-03 to 2024-06-07.',8);
INSERT INTO "recordings" VALUES(9,'TWICE.csv',1,62797,1798148396071281252,'done',1.79814839607215237616e+09,0.0,0,'','',0,'898f68fd117cd882fd5a575cbdac45e78bc0fa0f383c3c578fe6a6fa4f8fff1f','','89/898f68fd117cd882fd5a575cbdac45e7-counts',NULL,'',NULL,'MOS2E00016665','',1717372800,1717804740,'{"participant":"TWICE","source":"file_name"}','twice','TWICE','Baseline','South','Europe/Berlin',7200,'valid','5 valid days from 2024-06-03 to 2024-06-07.',9);
INSERT INTO "recordings" VALUES(10,'MOS2E00022220.csv',1,62797,1798148396147105839,'done',1.79814839614803075786e+09,0.0,0,'','',0,'79ac33d7811b6762d0aa9d79158482724be466846239f6d443fcb3c1d31db1bc','','79/79ac33d7811b6762d0aa9d7915848272-counts',NULL,'',NULL,'MOS2E00022220','',1726012800,1726444740,'{}',' 10','','','','Europe/Berlin',7200,'valid','5 valid days from 2024-09-11 to 2024-09-15.',10);
INSERT INTO "recordings" VALUES(11,'FIRST.csv',1,62797,1798148396212266932,'done',1.79814839621347761153e+09,0.0,0,'','',0,'3391e546d61e58dbd97dadbe10e25334b7d5e252c2b18efb7100590b357e32bc','','33/3391e546d61e58dbd97dadbe10e25334-counts',NULL,'',NULL,'MOS2E00024442','',1730332800,1730764740,'{"participant":"FIRST","source":"file_name"}','first','FIRST','Baseline','North','Europe/Berlin',3600,'valid','5 valid days from 2024-10-31 to 2024-11-04.',11);
INSERT INTO "recordings" VALUES(12,'FIRST (2024-11-30).csv',1,62797,1798148396269495424,'done',1.79814839627047276492e+09,0.0,0,'','',0,'d9263c173830af7a9748c6ef21f5761ccc547e7094a75dc7b12ff2a1a5edc004','','d9/d9263c173830af7a9748c6ef21f5761c-counts',NULL,'',NULL,'MOS2E00024442','',1732924800,1733356740,'{"participant":"FIRST","source":"file_name"}','first','FIRST','Baseline','North','Europe/Berlin',3600,'valid','5 valid days from 2024-11-30 to 2024-12-04.',12);
INSERT INTO "recordings" VALUES(13,'MOS2E00026664 (2025-01-09).csv',1,43597,1798148396349601332,'done',1.79814839635062050822e+09,0.0,0,'','',0,'5f19f84f0adf27bb538624672ce40a61ea04953a7f865c2440302467639523c8','','5f/5f19f84f0adf27bb538624672ce40a61-counts',NULL,'',NULL,'MOS2E00026664','',1736380800,1736812740,'{"participant":"UNWORN","source":"roster"}','unworn','UNWORN','Baseline','North','Europe/Berlin',3600,'invalid','The device was not worn: it moved for 0.0 hours in 5 days.',13);
INSERT INTO "recordings" VALUES(14,'MOS2E00026664 (2025-01-21).csv',1,62797,1798148396410601299,'done',1.7981483964115467072e+09,0.0,0,'','',0,'9ad266c1999716f2d97d6b41646b666ae96eda52913b16236dde426da3f7fd99','','9a/9ad266c1999716f2d97d6b41646b666a-counts',NULL,'',NULL,'MOS2E00026664','',1737417600,1737849540,'{"participant":"UNWORN","source":"roster"}','unworn','UNWORN','Baseline','North','Europe/Berlin',3600,'valid','5 valid days from 2025-01-21 to 2025-01-25.',14);
INSERT INTO "recordings" VALUES(15,'MOS2E00028886 (2025-03-10).csv',1,43597,1798148396480784763,'done',1.79814839648178553584e+09,0.0,0,'','',0,'0761dca551a66cd44c800c62dbaa5930205abaa466ad8762654b4253a8947f6b','','07/0761dca551a66cd44c800c62dbaa5930-counts',NULL,'',NULL,'MOS2E00028886','',1741564800,1741996740,'{"participant":"VOUCHED","source":"roster"}','vouched','VOUCHED','Baseline','North','Europe/Berlin',3600,'invalid','The device was not worn: it moved for 0.0 hours in 5 days.',15);
INSERT INTO "recordings" VALUES(16,'VOUCHED.csv',1,62797,1798148396535683636,'done',1.79814839653692102434e+09,0.0,0,'','',0,'e255cdabf8741ec84c76349dc4d363796d63f85ce73cbc15c93bf1abe89b4284','','e2/e255cdabf8741ec84c76349dc4d36379-counts',NULL,'',NULL,'MOS2E00028886','',1742601600,1743033540,'{"participant":"VOUCHED","source":"file_name"}','vouched','VOUCHED','Baseline','North','Europe/Berlin',3600,'valid','5 valid days from 2025-03-22 to 2025-03-26.',16);
INSERT INTO "recordings" VALUES(17,'NAMED.csv',1,62797,1798148396619856433,'done',1.79814839662084436418e+09,0.0,0,'','',0,'e70accec9568229c7f84276fdbd1653af6a4e7ce565cdbd80cbefb8d4758bc29','','e7/e70accec9568229c7f84276fdbd1653a-counts',NULL,'',NULL,'MOS2E00033330','',1745884800,1746316740,'{"participant":"NAMED","source":"file_name"}','named','NAMED','Baseline','North','Europe/Berlin',7200,'valid','5 valid days from 2025-04-29 to 2025-05-03.',17);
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
INSERT INTO "roster" VALUES(3,'reworn','reworn','REWORN','Baseline','North','','MOS2E00002222','2024-06-01',NULL,NULL,'',NULL,'');
INSERT INTO "roster" VALUES(4,'reworn','reworn','REWORN','Baseline','North','','MOS2E00004444','2024-07-01',NULL,NULL,'',NULL,'');
INSERT INTO "roster" VALUES(5,'late','late','LATE','Baseline','South','','MOS2E00005555','2024-06-01',NULL,NULL,'',NULL,'');
INSERT INTO "roster" VALUES(6,'plain','plain','PLAIN','Follow-up','South','','MOS2E00003333','2025-06-01',NULL,NULL,'',NULL,'');
INSERT INTO "roster" VALUES(7,'plain','plain','PLAIN','Baseline','South','','MOS2E00001111','2024-06-01',NULL,50.0,'female',24.5,'');
INSERT INTO "roster" VALUES(8,'unfit','unfit','UNFIT','Baseline','North','','',NULL,NULL,NULL,'',NULL,'pacemaker');
INSERT INTO "roster" VALUES(9,'accepted','accepted','ACCEPTED','Baseline','North','','MOS2E00011110','2024-06-01',NULL,NULL,'',NULL,'');
INSERT INTO "roster" VALUES(10,'excluded','excluded','EXCLUDED','Baseline','South','','MOS2E00012221','2024-06-01',NULL,NULL,'',NULL,'');
INSERT INTO "roster" VALUES(11,'rejected','rejected','REJECTED','Baseline','North','','MOS2E00013332','2024-06-01',NULL,NULL,'',NULL,'');
INSERT INTO "roster" VALUES(12,'window','window','WINDOW','Baseline','South','','MOS2E00014443','2024-06-01',NULL,NULL,'',NULL,'');
INSERT INTO "roster" VALUES(13,'assigned','assigned','ASSIGNED','Baseline','North','','MOS2E00015554','2024-06-01',NULL,NULL,'',NULL,'');
INSERT INTO "roster" VALUES(14,'twice','twice','TWICE','Baseline','South','','MOS2E00016665','2024-06-01',NULL,NULL,'',NULL,'');
INSERT INTO "roster" VALUES(15,'mistyped','mistyped','MISTYPED','Baseline','North','','MOS2E00022226','2024-09-09',NULL,NULL,'',NULL,'');
INSERT INTO "roster" VALUES(16,'first','first','FIRST','Baseline','North','','MOS2E00024442','2024-10-29',NULL,NULL,'',NULL,'');
INSERT INTO "roster" VALUES(17,'second','second','SECOND','Baseline','North','','','2024-11-29',NULL,NULL,'',NULL,'');
INSERT INTO "roster" VALUES(18,'unworn','unworn','UNWORN','Baseline','North','','MOS2E00026664','2025-01-07',NULL,NULL,'',NULL,'');
INSERT INTO "roster" VALUES(19,'vouched','vouched','VOUCHED','Baseline','North','','MOS2E00028886','2025-03-08',NULL,NULL,'',NULL,'');
INSERT INTO "roster" VALUES(20,'named','named','NAMED','Baseline','North','','MOS2E00031108','2025-04-27',NULL,NULL,'',NULL,'');
INSERT INTO "roster" VALUES(21,'holder','holder','HOLDER','Baseline','North','','MOS2E00033330','2025-04-27',NULL,NULL,'',NULL,'');
CREATE TABLE stale (ticket integer primary key autoincrement, key text not null unique);
CREATE TABLE tallies (
    period integer primary key references periods on delete cascade,
    periods_per_day real not null,
    minutes_per_day real not null,
    blob blob not null
);
INSERT INTO "tallies" VALUES(1,0.0,0.0,X'000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000007869000000000000010000000000000001000000000000000000000000000000000000007869000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000007869000000000000010000000000000001000000000000000000000000000000000000007869000000000000000000000000000000000000010000007869000000000000010000000000000001000000000000000000000000000000000000007869000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000007869000000000000010000000000000001000000000000000000000000000000000000007869000000000000000000000000000000000000010000007869000000000000010000000000000001000000000000000000000000000000000000007869000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000007869000000000000010000000000000001000000000000000000000000000000000000007869000000000000000000000000000000000000010000007869000000000000010000000000000001000000000000000000000000000000000000007869000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000007869000000000000010000000000000001000000000000000000000000000000000000007869000000000000000000000000000000000000010000007869000000000000010000000000000001000000000000000000000000000000000000007869000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000007869000000000000010000000000000001000000000000000000000000000000000000007869000000000000000000000000000000000000010000007869000000000000010000000000000001000000000000000000000000000000000000007869000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000007869000000000000010000000000000001000000000000000000000000000000000000007869000000000000000000000000000000000000010000007869000000000000010000000000000001000000000000000000000000000000000000007869000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000007869000000000000010000000000000001000000000000000000000000000000000000007869000000000000000000000000000000000000');
CREATE TABLE tally_totals (id integer primary key check (id = 1), blob blob not null);
INSERT INTO "tally_totals" VALUES(1,X'000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000000000000078690000000000000000000000000000010000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000000000000000000078690000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000000000000078690000000000000000000000000000010000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000000000000000000078690000000000000000000000000000000000000000000000000000000000000000000000000000010000000000000078690000000000000000000000000000010000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000000000000000000078690000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000000000000078690000000000000000000000000000010000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000000000000000000078690000000000000000000000000000000000000000000000000000000000000000000000000000010000000000000078690000000000000000000000000000010000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000000000000000000078690000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000000000000078690000000000000000000000000000010000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000000000000000000078690000000000000000000000000000000000000000000000000000000000000000000000000000010000000000000078690000000000000000000000000000010000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000000000000000000078690000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000000000000078690000000000000000000000000000010000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000000000000000000078690000000000000000000000000000000000000000000000000000000000000000000000000000010000000000000078690000000000000000000000000000010000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000000000000000000078690000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000000000000078690000000000000000000000000000010000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000000000000000000078690000000000000000000000000000000000000000000000000000000000000000000000000000010000000000000078690000000000000000000000000000010000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000000000000000000078690000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000000000000078690000000000000000000000000000010000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000000000000000000078690000000000000000000000000000000000000000000000000000000000000000000000000000010000000000000078690000000000000000000000000000010000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000000000000000000078690000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010000000000000078690000000000000000000000000000010000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000000000000000000078690000000000000000000000000000000000000000000000000000000000000000000000000000');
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
INSERT INTO "window_pairs" VALUES(1,'algorithm vs log','length_more',48.0,3);
INSERT INTO "window_pairs" VALUES(7,'reviewer vs algorithm','length_1_day',-16.0,-1);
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
INSERT INTO "sqlite_sequence" VALUES('stale',19);
INSERT INTO "sqlite_sequence" VALUES('alerts',25);
INSERT INTO "sqlite_sequence" VALUES('recordings',17);
COMMIT;
pragma user_version = 1;
