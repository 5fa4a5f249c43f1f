"""Making small files, and running the product on them."""

import csv
import ctypes
import gzip
import importlib.util
import io
import os
import re
import socket
import sqlite3
import subprocess
import sys
import time
from contextlib import closing, contextmanager
from datetime import datetime, timedelta
from functools import cache
from pathlib import Path

import httpx
import numpy as np
import pytest

import wearwatch
from benchmarks import recordings
from wearwatch.alerts import messages
from wearwatch.engine import outcomes
from wearwatch.engine.scanning import find_files
from wearwatch.engine.worker import look_at, run_job
from wearwatch.office import accounts, assessing, imports
from wearwatch.sheets.diary import DIARY
from wearwatch.sheets.roster import ROSTER
from wearwatch.sheets.table import read_sheet
from wearwatch.simulation import gt3x_writer as writer
from wearwatch.store.folder.paths import real_path
from wearwatch.store.intake import queue

ROOT = Path(__file__).parent.parent
COMMAND = [sys.executable, "-m", "wearwatch"]
HOUR, DAY = 3600, 86400


def clock_s(text):
    return int((datetime.fromisoformat(text) - datetime(1970, 1, 1)).total_seconds())


# A Monday.
START = clock_s("2024-06-03 00:00")


def unavailable(reason):
    if os.environ.get("CI"):
        pytest.fail(reason)
    pytest.skip(reason, allow_module_level=True)


def shared(folder):
    path = recordings.SHARED / folder
    return path if path.is_dir() else unavailable(f"{path} is not there")


def installed(module):
    """A module that only a few tests need."""
    if importlib.util.find_spec(package := module.partition(".")[0]) is None:
        unavailable(f"the package {package} is not installed")
    return importlib.import_module(module)


def vendors(module):
    """A module of pygt3x or agcounts. Where pip installs them, a missing one is an error."""
    if sys.version_info >= (3, 13):
        return pytest.importorskip(module, reason=f"{module.partition('.')[0]} is installed only below Python 3.13")
    return importlib.import_module(module)


IS_WINE = sys.platform == "win32" and hasattr(ctypes.windll.ntdll, "wine_get_version")


def wine_gap(gap):
    """Marks a test that real Windows should pass, but Wine cannot."""
    return pytest.mark.skipif(IS_WINE, reason=f"a gap in Wine: {gap}")


def story(name):
    shared("recordings")
    return recordings.story(name)


@cache
def processed(name, preset="nako", timezone="Europe/Berlin", form="centred", first_hours=84):
    path = shared("real") / name if "." in name else story(name)
    settings = {"setup": {"sample_rate_hz": 0}, "nonwear": {"form": form}, "calibration": {"first_hours": first_hours}}
    return wearwatch.process(path, wearwatch.Protocol(preset=preset, timezone=timezone, **settings))


def read_csv(path):
    with (gzip.open if path.suffix == ".gz" else open)(path, "rt", newline="") as file:
        return list(csv.DictReader(file))


def noise(seconds, rate=30, seed=0):
    """Device units, (seconds, rate, 3)."""
    return np.random.default_rng(seed).integers(-60, 60, (seconds, rate, 3)) + np.array([10, -250, 30])


def seconds_of(times, rate=30, kind=0, seed=0):
    return [row.tobytes() for row in writer.sample_records(np.array(times), noise(len(times), rate, seed), kind)]


def gt3x(path, records=None, deflate=False, **info):
    """Keywords name header items, with _ for a space; None leaves one out."""
    items = {
        "Serial_Number": "MOS2E00000001",
        "Firmware": "1.9.2",
        "Sample_Rate": 30,
        "Start_Date": writer.ticks(START),
        "TimeZone": "00:00:00",
        "Acceleration_Scale": 256,
        "Subject_Name": "P1",
    } | info
    records = seconds_of(range(START, START + 60)) if records is None else records
    path.parent.mkdir(parents=True, exist_ok=True)
    writer.write_archive(path, {k.replace("_", " "): v for k, v in items.items() if v is not None}, records, deflate)
    return path


def count_file(path, worn_days=range(7), days=7, start="2024-06-03", serial="", hours=(6, 22), level=500):
    """Minutes of counts: an ActiLife export if there is a serial number, else a plain table."""
    began = datetime.fromisoformat(start)
    times = [began + timedelta(minutes=n) for n in range(int(days * 1440))]
    worn = [(t.date() - began.date()).days in worn_days and hours[0] <= t.hour < hours[1] for t in times]
    # Files of different names differ in content too, and so are not duplicates.
    level += sum(os.fsencode(path.name)) % 400
    rows = [f"{level * w},{20 * w},{30 * w}" for w in worn]
    if serial:
        lines = [*actilife_header(serial, began, times[-1]), *rows]
    else:
        lines = ["time,axis1,axis2,axis3", *(f"{t},{row}" for t, row in zip(times, rows, strict=True))]
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text("\n".join(lines) + "\n")
    return path


def agd(path, subject, serial, worn_days=range(7), days=7, start="2024-06-03"):
    """Minutes of counts with a subject name in the header, downloaded as they end."""
    start_s, minutes = clock_s(start), int(days * 1440)
    settings = {
        "deviceserial": serial,
        "subjectname": subject,
        "epochlength": 60,
        "startdatetime": writer.ticks(start_s),
        "downloaddatetime": writer.ticks(start_s + 60 * minutes),
    }
    rows = [
        (writer.ticks(start_s + 60 * n), 600 * (n // 1440 in worn_days and 360 <= n % 1440 < 1320))
        for n in range(minutes)
    ]
    path.parent.mkdir(parents=True, exist_ok=True)
    path.unlink(missing_ok=True)
    with closing(sqlite3.connect(path)) as db, db:
        db.executescript(
            "pragma synchronous = off; create table settings (settingName, settingValue);"
            "create table data (dataTimestamp, axis1, axis2, axis3)"
        )
        db.executemany("insert into settings values (?, ?)", [(name, str(value)) for name, value in settings.items()])
        db.executemany("insert into data values (?1, ?2, ?2, ?2)", rows)
    return path


def actilife_header(serial, began, downloaded, epoch="00:01:00", pattern="yyyy-MM-dd", spell="%Y-%m-%d", mode=12):
    return [
        f"------------ Data File Created By ActiGraph GT3X+ ActiLife v6.13.4 date format {pattern} at 30 "
        "Hz Filter Normal -----------",
        f"Serial Number: {serial}",
        f"Start Time {began:%H:%M:%S}",
        f"Start Date {began:{spell}}",
        f"Epoch Period (hh:mm:ss) {epoch}",
        f"Download Time {downloaded:%H:%M:%S}",
        f"Download Date {downloaded:{spell}}",
        "Current Memory Address: 0",
        f"Current Battery Voltage: 4.1     Mode = {mode}",
        "-" * 50,
    ]


def samples_of(path):
    """(device clock of each second, g as (seconds, rate, 3), state of each second, the reader)."""
    reader = wearwatch.open_recording(path)
    chunks = list(reader.chunks())
    g = np.concatenate([np.repeat(c.samples / c.per_g, c.seconds, axis=1) for c in chunks], axis=1).transpose(1, 2, 0)
    return (
        chunks[0].start_s + np.arange(len(g)),
        g,
        np.concatenate([np.repeat(c.state, c.seconds) for c in chunks]),
        reader,
    )


def read_headers(study):
    queue.notice(study, find_files(study.inbox, study.inbox, study.folder), settle_seconds=0)
    for row in queue.due(study, "waiting", 10_000):
        found = look_at(real_path(row["path"], study.inbox), queue.signature_of(row))
        outcomes.apply(study, [(row["id"], queue.signature_of(row), found)], "waiting", can_wait=False)


def ingest(study):
    """The pipeline's steps over the inbox, in this process."""
    read_headers(study)
    while job := queue.claim(study):
        outcomes.apply(study, [(job.recording, job.signature, run_job(job))], "processing", can_wait=False)
    assessing.catch_up(study)


def load(study, kind, text, name="sheet.csv", **options):
    sheet = read_sheet(text.encode(), name, {"roster": ROSTER, "diary": DIARY}[kind])
    report = {"roster": imports.import_roster, "diary": imports.import_diary}[kind](study, sheet, "test", **options)
    assessing.catch_up(study)
    return report


def configure(study, section, **values):
    """Edit study.toml as a person would."""
    path = study.folder / "study.toml"
    before, mark, after = path.read_text("utf-8").partition(f"\n[{section}]\n" if section else "\n")
    for key, value in values.items():
        after, found = re.subn(rf"(?m)^(# )?{key} = .*$", lambda _, line=f"{key} = {value}": line, after, count=1)
        assert found, key
    path.write_text(before + mark + after, "utf-8")


def add_route(study, name, url, **more):
    lines = [f"{key} = {value!r}" for key, value in {"name": name, "url": url, **more}.items()]
    with (study.folder / "study.toml").open("a", encoding="utf-8") as file:
        file.write("\n[[alerts.routes]]\n" + "\n".join(lines) + "\n")
    study.sync_settings()


def table(study, name, **options):
    return list(wearwatch.rows(study, name, **options))


def statuses(study, name="recordings"):
    return {row["file" if name == "recordings" else "participant"]: row["status"] for row in table(study, name)}


def people(study):
    return [
        (row["participant"], row["visit"], row["status"], row["valid_days"]) for row in table(study, "participants")
    ]


def reason(study, participant):
    return " ".join(row["reason"] for row in table(study, "participants", participant=participant))


def number_of(study, file):
    return next(row["recording"] for row in table(study, "recordings") if row["path"] == file)


def open_alerts(study):
    return study.all("select * from alerts where state = 'open' order by id")


def mail(study):
    """All that would be sent now, as one text. It then counts as sent."""
    due = messages.due_messages(study, at_once=True)
    for message in due:
        messages.record_delivery(study, message, "")
    return "\n".join(message.body for message in due)


def flags(study):
    return {row["code"]: row for row in table(study, "flags")}


def with_python_path(folder):
    """An environment in which Python looks in this folder first."""
    return {"PYTHONPATH": os.pathsep.join(filter(None, [str(folder), os.environ.get("PYTHONPATH")]))}


def cli(study, *arguments, expect=0, env=None, **options):
    folder = getattr(study, "folder", study)
    command = [*COMMAND, *map(str, arguments), "--study", str(folder)]
    done = subprocess.run(
        command, capture_output=True, encoding="utf-8", env=os.environ | (env or {}), timeout=300, **options
    )
    assert done.returncode == expect, done.stdout + done.stderr
    assert "Traceback" not in done.stderr
    return done


def exported(study, *arguments, **options):
    return list(csv.DictReader(io.StringIO(cli(study, "export", *arguments, **options).stdout)))


def wait_for(condition, seconds=120):
    """The limit only ends a hung test; it is no measure of speed."""
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, "the condition never came true"
        time.sleep(0.05)
    return result


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


class Service:
    """The real daemon, as a subprocess."""

    def __init__(self, folder, *arguments, command=(*COMMAND, "serve"), env=None):
        port, self.log_path = free_port(), Path(folder).with_name(f"service {time.time_ns()}.log")
        self.url = f"http://127.0.0.1:{port}"
        self.http = httpx.Client(base_url=self.url, timeout=60, trust_env=False)
        with self.log_path.open("wb") as log:
            self.process = subprocess.Popen(
                [*command, "--study", str(folder), "--port", str(port), *arguments],
                stdout=log,
                stderr=log,
                env=os.environ | (env or {}),
            )

    @property
    def log(self):
        return self.log_path.read_text("utf-8")

    def is_up(self):
        assert self.process.poll() is None, self.log
        try:
            return self.http.get("/healthz").is_success
        except httpx.TransportError:
            return False

    def problems(self):
        return " ".join(self.http.get("/api/status").json()["problems"])

    def kill(self):
        self.process.kill()
        self.process.wait()
        self.http.close()


@contextmanager
def serving(study, *arguments, **options):
    service = Service(getattr(study, "folder", study), *arguments, **options)
    try:
        wait_for(service.is_up)
        yield service
        assert "Traceback" not in service.log, service.log
    finally:
        service.kill()


PASSWORD = "correct horse battery"


@cache
def _password_hash():
    return accounts.hashed(PASSWORD)


def add_account(study, name, role, *sites):
    accounts.add(study, name, role, sites, _password_hash(), "test")


def signed_in(service, name):
    """A client with a session, as a browser has."""
    options = {"timeout": 60, "trust_env": False}
    answer = httpx.post(f"{service.url}/sign-in", data={"name": name, "password": PASSWORD}, **options)
    assert answer.status_code == 303
    return httpx.Client(base_url=service.url, cookies=answer.cookies, **options)
