"""Past each limit comes a clear refusal, in a process whose memory and CPU time are capped."""

import gzip
import sqlite3
import subprocess
import sys
import zipfile
from contextlib import closing

import pytest
import xlsxwriter

from tests.support import DAY, ROOT, START, count_file, gt3x, seconds_of
from wearwatch.measuring.rehearsal import rehearse
from wearwatch.simulation.gt3x_writer import ticks

CAPPED = """
import resource, sys, wearwatch
resource.setrlimit(resource.RLIMIT_DATA, (1500 << 20,) * 2)
resource.setrlimit(resource.RLIMIT_CPU, (30, 30))
try:
    if sys.argv[1].endswith("sheet"):
        wearwatch.read_diary(sys.argv[1])
    else:
        wearwatch.process(sys.argv[1], wearwatch.Protocol(timezone="UTC"))
except wearwatch.UnreadableFile as error:
    print(error)
"""


def declares_40_gib(path):
    content = bytearray(gt3x(path).read_bytes())
    with zipfile.ZipFile(path, "a") as archive:
        archive.getinfo("log.bin").file_size = 40 << 30
        archive.writestr("padding", content[:1])


def many_members(path):
    with zipfile.ZipFile(path, "w") as archive:
        for n in range(70_000):
            archive.writestr(str(n), "")


def endless_database(path):
    with closing(sqlite3.connect(path)) as db:
        db.execute(
            "create view data as with recursive n(x) as (select 1 union all select x + 1 from n) select "
            "x as dataTimestamp, x as axis1 from n"
        )


def years_of_counts(path):
    with closing(sqlite3.connect(path)) as db, db:
        db.execute("create table data (dataTimestamp, axis1)")
        db.executemany(
            "insert into data values (?, 1)",
            [(ticks(START + s + later),) for s in range(0, 4000 * DAY, 80 * DAY) for later in (0, 1)],
        )


def sparse_workbook(path):
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        sheet.write(0, 0, "participant")
        sheet.write(1_000_000, 16_000, "far")


CASES = {
    "unpacked size": (declares_40_gib, "32 GiB"),
    "zip of zeros": (lambda path: gt3x(path, [*seconds_of([START]), *[bytes(1 << 20)] * 400], deflate=True), "64 MiB"),
    "false starts": (
        lambda path: gt3x(path, [*seconds_of([START]), *[b"\x1e\xfe\xfc\xfe" * (1 << 18)] * 100], deflate=True),
        "64 MiB",
    ),
    "members": (many_members, "very many files"),
    "header size": (lambda path: gt3x(path, deflate=True, Notes="x" * (20 << 20)), "1 MiB"),
    "recording length": (lambda path: gt3x(path, seconds_of(range(START, START + 4000 * DAY, 80 * DAY))), "200 days"),
    "length of counts": (years_of_counts, "200 days"),
    "sample rate": (lambda path: gt3x(path, Sample_Rate=10**8), "1024"),
    "epoch": (
        lambda path: path.write_text(count_file(path, serial="A").read_text().replace("00:01:00", "99:00:00")),
        "3600 s",
    ),
    "line length": (lambda path: path.write_bytes(gzip.compress(b"1," * (50 << 20), 1)), "64 KiB"),
    "empty lines": (
        lambda path: path.write_bytes(gzip.compress(count_file(path, days=1).read_bytes() + b"\n" * (200 << 20), 1)),
        "empty lines",
    ),
    "endless database": (endless_database, "not an ActiLife"),
    "rows of a sheet": (
        lambda path: path.write_text("participant,event,start,end\n" + "1\n" * 2_000_001),
        "2,000,000 rows",
    ),
    "cells of a sheet": (sparse_workbook, "30,000,000 cells"),
}


@pytest.mark.skipif(sys.platform != "linux", reason="the caps are Linux's")
@pytest.mark.parametrize("name", CASES)
def test_past_a_limit_comes_a_clear_refusal(tmp_path, name):
    rehearse()
    make, message = CASES[name]
    make(path := tmp_path / name)
    done = subprocess.run([sys.executable, "-c", CAPPED, path], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert done.stdout.startswith(f"{name} cannot be read") and message in done.stdout


def test_a_brief_fuzz_with_bounds_checks():
    done = subprocess.run([sys.executable, "-m", "tests.fuzz", "1500"], cwd=ROOT, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
