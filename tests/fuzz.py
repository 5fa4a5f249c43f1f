"""Seeded fuzzing of every parser, with numba's bounds checks on: `python -m tests.fuzz RUNS [FIRST_SEED] [-j N]`.

A damaged file may be read or refused. Any other exception is a defect, and its seed is printed. A seed gives the
same input however many processes share the run.
"""

import argparse
import gzip
import io
import multiprocessing
import os
import random
import re
import sqlite3
import sys
import tempfile
import traceback
import zipfile
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from contextlib import closing
from datetime import datetime
from pathlib import Path

# Set before numba loads. Its cache does not tell checked code from unchecked, so each has its own.
os.environ["NUMBA_BOUNDSCHECK"] = "1"
os.environ["NUMBA_CACHE_DIR"] = str(Path(__file__).parent.parent / ".cache" / "bounds-checked")

import numpy as np
import xlsxwriter

import wearwatch
from tests.support import START, actilife_header, count_file, gt3x, seconds_of
from wearwatch.measuring.readers import blocks
from wearwatch.measuring.readers.actigraph.payloads import unpack
from wearwatch.measuring.readers.actigraph.raw_csv import RawCsvReader
from wearwatch.measuring.readers.base import RawReader
from wearwatch.measuring.rehearsal import rehearse
from wearwatch.sheets.diary import DIARY
from wearwatch.sheets.roster import ROSTER
from wearwatch.sheets.table import read_sheet
from wearwatch.simulation import other_brands
from wearwatch.simulation.gt3x_writer import parameter_record, record, ticks
from wearwatch.store.folder import settings_file
from wearwatch.text import ids
from wearwatch_schemas.errors import WearwatchError
from wearwatch_schemas.header import Header

TOKENS = [
    b"",
    b"0",
    b"-1",
    b"9" * 25,
    b"1e999",
    b"nan",
    b",",
    b";",
    b'"',
    b"\n",
    b"\r",
    b"\0",
    b"\x1e",
    b"\xff\xff",
    b":",
    b"/",
    b"24:00",
    b"+99",
    "²٣".encode(),
]
PLACES = [b"A0", b"A1", b"Z9:A1", b"A1:XFD1048576", b"XFD1048576", b"xfd1048576", b"A4000000000", b"e", b"2958466"]
ROSTER_TEXT = b"participant,visit,timezone,mailed,due,age,bmi\n"
ROSTER_TEXT += b"P1,1,Europe/Berlin,2024-03-04,25 Mar 2024,54,24.5\nP2,2,UTC,4/13/24,,6,\n"
DIARY_TEXT = b"participant,event,start,end\nP1,sleep,2024-06-03 23:00,2024-06-04 07:00\n"
DIARY_TEXT += b"P1,wear,2024-06-03T08:00+02:00,2024-06-05T08:00Z\n"
SHEETS = {
    "roster": ROSTER_TEXT,
    "kept roster": b"Wave 2\n\nStudy ID;Name;Clinic;Device #;Date sent;Due back;Excluded\n"
    b"P1;Ann;North;0041;04.03.2024;25.03.2024;no\nP2;Bo;north;MOS2E00000042;#REF!;;moved\n",
    "redcap roster": b"record_id,redcap_event_name,redcap_data_access_group,redcap_repeat_instance,serial,mailed\n"
    b"R4,baseline_arm_1,north,1,MOS2E00000041,2024-06-14\nR4,month_6_arm_1,north,,MOS2E00000042,2024-12-13\n",
    "diary": DIARY_TEXT,
    "daily diary": b"ID,Date,Time on,Time off,Time on 2,Time off 2,In bed,Out of bed,Removed,Put back on\n"
    b"P1,2024-03-30,7:00,12:00,13:00,24:00,00:30,6:50,12:00,13:00\nP1,2024-03-31,2:30 AM,10 pm,,,23:00,07:00,,\n",
    "actilife diary": b"Subject Name,On Date,On Time,Off Date,Off Time,Category\n"
    b"P1,6/17/2024,7:00 AM,6/17/2024,10:00 PM,\nP1,6/18/2024,7:00 AM,6/19/2024,1:00 AM,wear\n",
    "start and stop diary": b"Subject_id,Start_time,Stop_time,Remarks\nP1,2024-06-17 07:00:00,2024-06-21 22:00:00,\n",
    "four times diary": b"Participant: P1\nToday's date,In bed,Lights out,Wake time,Out of bed\n"
    b"2024-06-04,21:30,22:00,06:00,06:30\n2024-06-05,23:50,01:30,9.30,1000\n",
    "waking first diary": b"ID,Date,Woke,Got up,In bed,Asleep,startdate,enddate\n"
    b"P1,2024-06-04,06:00,06:30,21:30,22:00,,\nP1,2024-06-05,7:00,7:10,23:50,00:30,,\n",
    "events roster": b"record_id,redcap_event_name,age,sex,device_id,date_sent,withdrawn\n"
    b"1,enrol,12,F,,,\n1,baseline,,,41002,2026-10-01,UNK\n1,end,,,,,-999\n",
    "basic ggir diary": b"ID,onset_N1,wakeup_N1,onset_N2,wakeup_N2\nP1,23:00:00,07:00:00,00:30:00,07:10:00\n",
    "advanced ggir diary": b"ID,D1_date,D1_wakeup,D1_inbed,D1_nonwear1_off,D1_nonwear1_on,D2_date,D2_wakeup,D2_inbed\n"
    b"P1,2024-06-17,07:00:00,23:00:00,12:00:00,13:00:00,2024-06-18,07:00:00,00:30:00\n",
}
GENEACTIV_TOP = b"Device Type,GENEActiv\0\0\nDevice Unique Serial Code,052000\nMeasurement Frequency,25.0 Hz\n"
GENEACTIV_TOP += b"Time Zone,GMT +02\nConfig Time,2024-06-03 09:00:00:000\nExtract Time,2024-06-04 09:00:00:000\n\n"
FILE_NAME = b"P17_MOS2E00000001 2024-06-24_10-30 24Jun2024 240624 (2)15secDataTable.csv"
TEMPERATURE_CALIBRATION = b'{"isCalibrated": false, "calibrationMethod": 1, "tempLow": 20, "tempHigh": 40, '
TEMPERATURE_CALIBRATION += b'"adxlTempLow": -30000, "adxlTempHigh": 30000}'
SAMPLES_G = np.random.default_rng(0).normal((0, 0, 1), 0.5, (2400, 3))
ZIPPED_KINDS = ("archive", "raw csv", "count csv", "dat", "gzip", "agd", "roster workbook", "diary")


def mutate(content, rng):
    content = bytearray(content)
    for _ in range(rng.choice([1, 1, 2, 5, 20])):
        at, length = rng.randrange(len(content) + 1), rng.choice([0, 1, 1, 2, 4, 30])
        copy = content[(start := rng.randrange(len(content) + 1)) : start + 200]
        content[at : at + length] = rng.choice([rng.randbytes(length), rng.choice(TOKENS), copy])
    return bytes(content[: rng.randrange(len(content) + 1)] if rng.random() < 0.1 else content)


def log(rng, rate):
    """With sound checksums around unsound sizes and times, which mutation alone would rarely give."""
    records = [parameter_record(START, {(1, 2): rng.getrandbits(8), (0, 7): rng.getrandbits(32)})]
    records += seconds_of(range(START, START + 40), rate, rng.choice([0, 26, 27]))
    if rng.random() < 0.2:
        clock = b'{"MetadataType": "%s", "UtcOffset": "-05:00:00", "UsedUtc": true}'
        records[:0] = [record(6, START, mutate(clock % name, rng)) for name in (b"LocalTimeLog", b"SubjectTimeLog")]
    records.insert(rng.randrange(40), record(30, rng.choice([START + 9, 0, 2**32 - 1]), b"\x01" + rng.randbytes(2)))
    for _ in range(rng.randrange(6)):
        size = rng.choice([0, 1, 2, 3, 6 * rate, (9 * rate + 1) // 2, 9 * rate // 2 - 1, 65535])
        time_s = rng.choice([0, 2**32 - 1, START + rng.randrange(-50, 4000), rng.getrandbits(32)])
        payload = rng.choice([rng.randbytes(size), b"\x08" * size, b"\x09" * size, bytes(size)])
        records.insert(
            rng.randrange(len(records) + 1), record(rng.choice([0, 2, 3, 6, 21, 26, 27, 30]), time_s, payload)
        )
    return b"".join(records)


def epoch_log(rng):
    step_s, records = rng.choice([60, 60, 10, 7, 0]), []
    for n in range(30):
        is_odd = rng.random() < 0.02
        time_s = rng.choice([0, 2**32 - 1, rng.getrandbits(32)]) if is_odd else START + step_s * n
        records.append(record(16, time_s, rng.randbytes(rng.choice([9, 9, 0, 12]) if is_odd else 9)))
    return b"".join(records)


def archive(path, rng):
    rate = rng.choice([10, 11, 25, 30, 32, 100, 1024])
    gt3x(path, [log(rng, rate)], Sample_Rate=rng.choice([rate, rate, None, 30]), Download_Date=ticks(START + 99))
    with zipfile.ZipFile(path) as source:
        members = {name: source.read(name) for name in source.namelist()}
    if rng.random() < 0.15:
        members["activity.bin"] = members.pop("log.bin")
    elif rng.random() < 0.15:
        members |= {"log.bin": b"", rng.choice(["epoch.bin", "log.bin"]): epoch_log(rng)}
    if rng.random() < 0.15:
        terms = ", ".join(
            f'"{name}_{rate}": 25600'
            for name in [
                "offsetX",
                "offsetY",
                "offsetZ",
                "sensitivityXX",
                "sensitivityYY",
                "sensitivityZZ",
                "sensitivityXY",
                "sensitivityXZ",
                "sensitivityYZ",
            ]
        )
        members["calibration.json"] = f'{{"isCalibrated": false, "calibrationMethod": 2, {terms}}}'.encode()
    if rng.random() < 0.15:
        members["temperature_calibration.json"] = TEMPERATURE_CALIBRATION
    victim = rng.choice([*members, "nothing", "the archive"])
    with zipfile.ZipFile(path, "w", rng.choice([0, 8])) as target:
        for name, content in members.items():
            target.writestr(
                zipfile.ZipInfo(name), mutate(content, rng) if name == victim else content, target.compression
            )
    return mutate(path.read_bytes(), rng) if victim == "the archive" else path.read_bytes()


def cwa(rng):
    """With sound checksums around unsound fields."""
    options = {"layout": rng.choice([0x30, 0x32, 0x62]), "speed": rng.choice([1, 0.985, 0.91, 1.09, 2])}
    rate, planned_s = rng.choice([12.5, 25, 100, 100, 800]), rng.choice([None, (START, START, START + 999)])
    parts = other_brands.cwa(START + rng.random(), rate, SAMPLES_G, planned_s=planned_s, _sc="P1", **options)
    for _ in range(rng.randrange(5)):
        block, at = bytearray(parts[number := rng.randrange(1, len(parts))]), rng.randrange(2, 30)
        block[at] = rng.choice([0, 1, 0x30, 0x62, 0xFF, rng.getrandbits(8)])
        block[-2:] = (-int(np.frombuffer(block[:-2], "<u2").sum()) & 0xFFFF).to_bytes(2, "little")
        parts[number : number + 1] = [bytes(block)] * rng.choice([0, 1, 1, 1, 2])
    return mutate(b"".join(parts), rng) if rng.random() < 0.4 else b"".join(parts)


def geneactiv(rng):
    header = {
        "Measurement_Period": "168 Hours",
        "Accelerometer_Range": "-8 to 8",
        "Extract_Notes": "(device clock drift 1.5s)",
    }
    parts = other_brands.geneactiv(START + 0.5, rng.choice([10, 30, 66.7, 85.7, 1000]), SAMPLES_G, **header)
    for _ in range(rng.randrange(4)):
        # The digits are most of a page, so its other lines are aimed at.
        part = parts[number := rng.randrange(len(parts))]
        parts[number] = mutate(part[:300], rng) + part[300:] if rng.random() < 0.7 else mutate(part, rng)
    return b"".join(parts)


def zipped(path, rng, seeds):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", rng.choice([0, 8])) as target:
        for n in range(rng.choice([1, 1, 1, 2])):
            kind = rng.choice(ZIPPED_KINDS)
            content = archive(path, rng) if kind == "archive" else seeds[kind]
            name = rng.choice(["", "week/", "../", "week\\"]) + rng.choice([f"P{n}.gt3x", f"P{n}15sec.csv", f"é{n}"])
            target.writestr(
                zipfile.ZipInfo(name), mutate(content, rng) if rng.random() < 0.3 else content, target.compression
            )
        target.writestr(zipfile.ZipInfo(rng.choice(["__MACOSX/._P1", "info.txt", "week/"])), b"x")
    content = packed.getvalue()
    # Most of what an archive declares is in its last bytes.
    return rng.choice([content, mutate(content, rng), content[:-200] + mutate(content[-200:], rng)])


def workbook(headings):
    packed = io.BytesIO()
    with xlsxwriter.Workbook(packed, {"default_date_format": "yyyy-mm-dd hh:mm"}) as book:
        book.set_properties({"created": datetime(2024, 6, 3)})
        for name in ("North", "Old"):
            sheet = book.add_worksheet(name)
            sheet.write_row(0, 0, headings)
            sheet.write_column(1, 0, ["P1", 1002])
            sheet.merge_range(1, 1, 2, 1, name)
            sheet.write_row(1, 2, [datetime(2024, 6, 3), datetime(2024, 6, 9, 7, 30)])
            sheet.write_formula(2, 2, "=Gone!A1", None, "#REF!")
            sheet.write(2, 3, 1.0, book.add_format({"num_format": "[h]:mm"}))
            sheet.write(3, 0, 17.1, book.add_format({"num_format": '[Red]"P"\\-000.00_);@'}))
        sheet.hide()
    return packed.getvalue()


def with_a_part_mutated(content, rng):
    """Mutating the packed bytes would seldom get past the checksums."""
    packed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(packed, "w") as target:
        victim = rng.choice([name for name in source.namelist() if name.startswith("xl/") and "theme" not in name])
        for name in source.namelist():
            part = source.read(name)
            if name == victim and rng.random() < 0.6:
                value = rng.choice(list(re.finditer(rb'(?<==")[^"]*|(?<=>)[^<]+', part)))
                part = part[: value.start()] + rng.choice([*TOKENS, *PLACES]) + part[value.end() :]
            elif name == victim:
                part = mutate(part, rng)
            target.writestr(zipfile.ZipInfo(name), part)
    return packed.getvalue()


def samples(folder):
    began = datetime(2024, 6, 3)
    raw = [*actilife_header("MOS2E00000001", began, began, "00:00:00"), *(f"0.{n % 9}04,-0.996,0" for n in range(400))]
    stamped = [f"2024-06-03 10:10:{n / 30:06.3f},-0.996,0.{n % 9}04,0" for n in range(7, 200)]
    values = [f"{value:8}" for n in range(40) for value in (37 * n, n, 2, 9, 0, 45, 15, 0)]
    run_on = ["".join(values[i : i + 25]) for i in range(0, len(values), 25)]
    table = count_file(folder / "a.csv", days=0.02).read_bytes()
    with closing(sqlite3.connect(folder / "a.agd")) as db, db:
        db.executescript(
            "pragma page_size = 512; create table settings (settingName, settingValue); create table "
            "data (dataTimestamp, axis1, axis2, axis3)"
        )
        db.executemany(
            "insert into settings values (?, ?)", [("epochlength", "10"), ("startdatetime", str(ticks(START)))]
        )
        db.executemany("insert into data values (?, 1.5, 2, 3)", [(ticks(START + 10 * n),) for n in range(30)])
    return {
        "raw csv": "\n".join([*raw, ""]).encode(),
        "cut raw csv": "\n".join([*raw[:10], "Timestamp,Axis1,Axis2,Axis3", *stamped, ""]).encode(),
        "dat": "\n".join([*actilife_header("LYN2B00000005", began, began, mode=45), *run_on]).encode(),
        "lettered table": table.replace(b"axis1,axis2,axis3", b"Y,X,Z").replace(b":00,", b":00Z,"),
        "file name": FILE_NAME,
        "count csv": count_file(folder / "a.csv", days=0.02, serial="MOS2E00000001").read_bytes(),
        "count table": count_file(folder / "a.csv", days=0.02).read_bytes(),
        "omgui csv": "".join(f"2024-06-03 10:00:{n / 25:06.3f},0.0{n % 9},-0.03,1.0\n" for n in range(300)).encode(),
        "numbered omgui csv": b"Time,Accel-X (g),Accel-Y (g),Accel-Z (g)\n"
        + "".join(f"{START + n / 25:.2f},{n % 9},-8,256\n" for n in range(300)).encode(),
        "omgui summary": b"Time,Mean SVM (g)\n2024-06-03 00:00:00,0.010\n2024-06-03 00:01:00,0.011\n",
        "geneactiv csv": GENEACTIV_TOP
        + "".join(f"2024-06-03 10:00:{n // 25:02}:{n % 25 * 40:03},0.1,0,1,48,0,29.5\n" for n in range(300)).encode(),
        "gzip": gzip.compress(count_file(folder / "a.csv", days=0.02).read_bytes(), mtime=0),
        "agd": (folder / "a.agd").read_bytes(),
        "roster workbook": workbook(["Study ID", "Clinic", "Date sent", "Due"]),
        "diary workbook": workbook(["ID", "Remarks", "Start", "Stop"]),
        **SHEETS,
        "settings": b'timezone = "UTC"\npreset = "nako"\n[window]\ndays = 7\n[severity]\nclipping = "error"\n',
    }


def attempt(kind, content, path):
    if kind == "settings":
        settings_file.parse(settings_file.text_of(content))
    elif kind == "file name":
        name = content.decode(errors="replace")
        ids.name_clues(name, Header(format="agd", epoch_seconds=5, start_s=START, zipped_name=name[4:]))
    elif "roster" in kind or "diary" in kind:
        read_sheet(content, kind, DIARY if "diary" in kind else ROSTER)
    else:
        path.write_bytes(content)
        wearwatch.process(path, wearwatch.Protocol(timezone="Europe/Berlin"))


def check_that_bounds_are_checked():
    try:
        unpack(
            np.frombuffer(bytes(999), np.uint8), np.zeros(1, np.int64), np.zeros(1, np.int64), 30, np.zeros(1, np.int16)
        )
    except IndexError:
        return
    sys.exit("numba's bounds checks are off")


def run(numbers):
    check_that_bounds_are_checked()
    outcomes = Counter()
    with tempfile.TemporaryDirectory() as folder:
        path, seeds = Path(folder) / "input", samples(Path(folder))
        for seed in numbers:
            rng = random.Random(seed)
            kind = rng.choice([*seeds, *["archive"] * 6, *["zip"] * 2, *["cwa", "geneactiv"] * 3])
            if "workbook" in kind and rng.random() < 0.8:
                content = with_a_part_mutated(seeds[kind], rng)
            elif kind in ("cwa", "geneactiv"):
                blocks.PIECE_BYTES = rng.choice([512, 4096, 1 << 20])
                content = cwa(rng) if kind == "cwa" else geneactiv(rng)
                content = mutate(gzip.compress(content, 1, mtime=0), rng) if rng.random() < 0.05 else content
            elif kind in seeds:
                content = mutate(seeds[kind], rng)
            else:
                content = archive(path, rng) if kind == "archive" else zipped(path, rng, seeds)
            try:
                attempt(kind, content, path)
                outcomes["read"] += 1
            except WearwatchError:
                outcomes["refused"] += 1
            except Exception as error:
                outcomes["defects"] += 1
                where = traceback.extract_tb(error.__traceback__)[-1][:2]
                print(f"seed {seed}, {kind}: {error!r:.150} at {where}", flush=True)
    return outcomes


def main(runs, first_seed=0, processes=1):
    numbers = range(first_seed, first_seed + runs)
    if processes == 1:
        outcomes = run(numbers)
    else:
        # Compiled here, so that each process only loads the result.
        for kind in (RawReader, RawCsvReader, blocks.BlockReader):
            rehearse(kind)
        with ProcessPoolExecutor(processes, multiprocessing.get_context("spawn")) as pool:
            outcomes = sum(pool.map(run, [numbers[n::processes] for n in range(processes)]), Counter())
    print(f"{outcomes['read']} read, {outcomes['refused']} refused, {outcomes['defects']} defects")
    return outcomes["defects"] or not (outcomes["read"] and outcomes["refused"])


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("runs", type=int)
    parser.add_argument("first_seed", type=int, nargs="?", default=0)
    parser.add_argument("-j", "--processes", type=int, default=1)
    sys.exit(bool(main(**vars(parser.parse_args()))))
