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
from wearwatch.measuring.readers.records import unpack
from wearwatch.measuring.rehearsal import rehearse
from wearwatch.sheets.diary import DIARY
from wearwatch.sheets.roster import ROSTER
from wearwatch.sheets.table import read_sheet
from wearwatch.simulation.gt3x_writer import parameter_record, record, ticks
from wearwatch.store import settings_file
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
ROSTER_TEXT = b"participant,visit,timezone,mailed,due,age,bmi\n"
ROSTER_TEXT += b"P1,1,Europe/Berlin,2024-03-04,25 Mar 2024,54,24.5\nP2,2,UTC,4/13/24,,6,\n"
DIARY_TEXT = b"participant,event,start,end\nP1,sleep,2024-06-03 23:00,2024-06-04 07:00\n"
DIARY_TEXT += b"P1,wear,2024-06-03T08:00+02:00,2024-06-05T08:00Z\n"
FILE_NAME = b"P17_MOS2E00000001 2024-06-24_10-30 24Jun2024 240624 (2)15secDataTable.csv"
ZIPPED_KINDS = ("archive", "raw csv", "count csv", "dat", "gzip", "agd", "workbook", "diary")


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
    for _ in range(rng.randrange(6)):
        size = rng.choice([0, 1, 2, 3, 6 * rate, (9 * rate + 1) // 2, 9 * rate // 2 - 1, 65535])
        time_s = rng.choice([0, 2**32 - 1, START + rng.randrange(-50, 4000), rng.getrandbits(32)])
        payload = rng.choice([rng.randbytes(size), b"\x08" * size, b"\x09" * size, bytes(size)])
        records.insert(rng.randrange(len(records) + 1), record(rng.choice([0, 2, 3, 6, 21, 26, 27]), time_s, payload))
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
    victim = rng.choice([*members, "nothing", "the archive"])
    with zipfile.ZipFile(path, "w", rng.choice([0, 8])) as target:
        for name, content in members.items():
            target.writestr(
                zipfile.ZipInfo(name), mutate(content, rng) if name == victim else content, target.compression
            )
    return mutate(path.read_bytes(), rng) if victim == "the archive" else path.read_bytes()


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
    with xlsxwriter.Workbook(folder / "a.xlsx") as book:
        book.add_worksheet().write_column(0, 0, ["participant", "P1"])
    return {
        "raw csv": "\n".join(raw).encode(),
        "cut raw csv": "\n".join([*raw[:10], "Timestamp,Axis1,Axis2,Axis3", *stamped]).encode(),
        "dat": "\n".join([*actilife_header("LYN2B00000005", began, began, mode=45), *run_on]).encode(),
        "lettered table": table.replace(b"axis1,axis2,axis3", b"Y,X,Z").replace(b":00,", b":00Z,"),
        "file name": FILE_NAME,
        "count csv": count_file(folder / "a.csv", days=0.02, serial="MOS2E00000001").read_bytes(),
        "count table": count_file(folder / "a.csv", days=0.02).read_bytes(),
        "gzip": gzip.compress(count_file(folder / "a.csv", days=0.02).read_bytes(), mtime=0),
        "agd": (folder / "a.agd").read_bytes(),
        "workbook": (folder / "a.xlsx").read_bytes(),
        "roster": ROSTER_TEXT,
        "diary": DIARY_TEXT,
        "settings": b'timezone = "UTC"\npreset = "nako"\n[window]\ndays = 7\n[severity]\nclipping = "error"\n',
    }


def attempt(kind, content, path):
    if kind == "settings":
        settings_file.parse(settings_file.text_of(content))
    elif kind == "file name":
        name = content.decode(errors="replace")
        ids.name_clues(name, Header(format="agd", epoch_seconds=5, start_s=START, zipped_name=name[4:]))
    elif kind in ("roster", "diary", "workbook"):
        read_sheet(content, kind, DIARY if kind == "diary" else ROSTER)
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
            kind = rng.choice([*seeds, *["archive"] * 6, *["zip"] * 2])
            if kind in seeds:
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
        rehearse()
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
