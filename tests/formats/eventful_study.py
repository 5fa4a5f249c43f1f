"""A small simulated study with a bit of everything, which any release can write.

Each participant's ID says what happened to them. What a release cannot do yet is left out.
To store what a release writes, run this file with a new folder's name and that release first in PYTHONPATH.
"""

import importlib
import json
import shutil
import sys
import tempfile
from datetime import date, timedelta
from pathlib import Path

from tests.support import add_route, count_file, ingest, load, table
from wearwatch import Study
from wearwatch.exports.tables import SOURCES

WHO = "coordinator"
COLUMNS = "participant,visit,site,serial,mailed"
FIRST_DAY = date(2024, 6, 3)
KEPT = {
    "participants": ("participant", "visit", "site", "status", "valid_days", "mailed", "recording"),
    "recordings": ("recording", "file", "participant", "visit", "status", "valid_days"),
    "days": ("participant", "recording", "date", "wear_hours", "valid"),
    "mailings": ("participant", "visit", "site", "serial", "mailed"),
    "diary": ("participant", "event", "start", "end"),
    "notes": ("participant", "text"),
}


def office(name):
    """A module of `office/`, or None. The first release kept its few actions in `store/`."""
    for package in ("office", "store") if name == "actions" else ("office",):
        try:
            return importlib.import_module(f"wearwatch.{package}.{name}")
        except ModuleNotFoundError:
            continue
    return None


def serial(device):
    return f"MOS2E{device * 1111:08}"


def mail(study, *mailings):
    """Each is (participant, device, day) and perhaps the visit. It is mailed two days before the recording's `day`."""
    lines = [COLUMNS]
    for participant, device, day, *visit in mailings:
        site, mailed = "South" if device % 2 else "North", FIRST_DAY + timedelta(day - 2)
        lines.append(f"{participant},{visit[0] if visit else 'Baseline'},{site},{serial(device)},{mailed}")
    load(study, "roster", "\n".join(lines))


def download(study, name, device, day=0, worn_days=range(5), days=5):
    """Returns the recording's number."""
    start = str(FIRST_DAY + timedelta(day))
    count_file(study.inbox / f"{name}.csv", worn_days, days, start, serial(device), level=500 + device)
    ingest(study)
    return next(row["recording"] for row in table(study, "recordings") if row["path"] == f"{name}.csv")


def decide(study, participant, verdict, why):
    office("actions").decide(study, participant, "Baseline", verdict, WHO, why)


def ordinary_people(study):
    mail(study, ("PLAIN", 1, 0), ("PLAIN", 3, 365, "Follow-up"), ("REWORN", 2, 0), ("REWORN", 4, 30), ("LATE", 5, 0))
    load(study, "roster", "participant,visit,sex,age,bmi\nPLAIN,Baseline,female,50,24.5\n")
    load(study, "roster", "participant,visit,site,excluded\nUNFIT,Baseline,North,pacemaker\n")
    load(study, "diary", "participant,event,start,end\nPLAIN,sleep,2024-06-03 22:30,2024-06-04 06:00\n")
    download(study, "PLAIN", 1)
    download(study, "PLAIN (2025-06-03)", 3, 365)
    download(study, "REWORN", 2, worn_days=[0])
    download(study, "REWORN (2024-07-03)", 4, 30)


def reviews(study):
    names = ("ACCEPTED", "EXCLUDED", "REJECTED", "WINDOW", "ASSIGNED", "TWICE")
    mail(study, *((name, device, 0) for device, name in enumerate(names, 10)))
    download(study, "ACCEPTED", 10, worn_days=range(3))
    decide(study, "ACCEPTED", "accept", "three long days")
    decide(study, "EXCLUDED", "exclude", "moved abroad")
    download(study, "REJECTED", 12)
    decide(study, "REJECTED", "rewear", "worn by her husband")
    dates = (FIRST_DAY, FIRST_DAY + timedelta(3))
    office("actions").set_window(study, download(study, "WINDOW", 13), dates, WHO, "as in the diary")
    # By its name and its device it is someone else's.
    office("actions").assign(study, download(study, "LATE", 5), "ASSIGNED", WHO, "the envelope says so")
    download(study, "TWICE", 15)
    decide(study, "TWICE", "rewear", "worn on the ankle")
    decide(study, "TWICE", "exclude", "declines another wear")


def slips(study):
    # The serial number is mistyped.
    load(study, "roster", f"{COLUMNS}\nMISTYPED,Baseline,North,MOS2E00022226,2024-09-09\n")
    download(study, serial(20), 20, 100)
    # The second wear bears the first wearer's ID, and the roster has no serial number for it.
    mail(study, ("FIRST", 22, 150))
    load(study, "roster", f"{COLUMNS}\nSECOND,Baseline,North,,2024-11-29\n")
    download(study, "FIRST", 22, 150)
    download(study, "FIRST (2024-11-30)", 22, 180)
    # The device came back unworn, and its next mailing was not recorded.
    mail(study, ("UNWORN", 24, 220))
    download(study, f"{serial(24)} (2025-01-09)", 24, 220, worn_days=[])
    download(study, f"{serial(24)} (2025-01-21)", 24, 232)
    # The same, but a reviewer has looked at the second wear and accepted it.
    mail(study, ("VOUCHED", 26, 280))
    download(study, f"{serial(26)} (2025-03-10)", 26, 280, worn_days=[])
    download(study, "VOUCHED", 26, 292)
    decide(study, "VOUCHED", "accept", "she was handed it again")
    # The file's name and the device disagree.
    mail(study, ("NAMED", 28, 330), ("HOLDER", 30, 330))
    download(study, "NAMED", 30, 330)


def later_features(study):
    mail(study, ("WITHDRAWN", 31, 0), ("ERASED", 32, 0), ("LOST", 33, 0))
    download(study, "WITHDRAWN", 31)
    download(study, "ERASED", 32)
    office("consent").withdraw(study, "WITHDRAWN", WHO, "by letter")
    office("consent").erase(study, "ERASED", WHO, "by letter")
    office("devices").mark_device(study, serial(33), "lost", WHO, "lost in the post")
    office("actions").dismiss(study, download(study, "bench test", 34, days=1), WHO, "a test download")
    office("notes").add_note(study, "LATE", "No answer.", None, WHO)
    office("notes").take_case(study, "LATE", WHO)
    load(study, "roster", f"{COLUMNS}\nUNDONE,Baseline,West,,2024-06-01\nPLAIN,Baseline,West,,\n")
    office("imports").undo(study, None, WHO, "the wrong file")
    office("accounts").add(study, "northerner", "coordinator", ["North"], "", WHO)


def write(folder: Path) -> Study:
    study = Study.create(folder, name="Stored study", simulated=True, timezone="Europe/Berlin")
    add_route(study, "hook", "${HOOK_URL}")
    ordinary_people(study)
    reviews(study)
    slips(study)
    if office("consent"):
        later_features(study)
    ingest(study)
    alert = study.value("select id from alerts where participant = 'LATE' and state = 'open' order by id desc")
    if alert := alert or study.value("select min(id) from alerts where state = 'open'"):
        office("actions").acknowledge(study, alert, WHO)
    study.run("update outbox set sent_at = 1")
    return study


def dump(study: Study, target: Path) -> None:
    """As the other folders here: the database as SQL, and what the release that wrote it exports."""
    target.mkdir()
    shutil.copytree(study.folder / "epochs", target / "epochs")
    shutil.copy(study.folder / "study.toml", target)
    lines = [*study.db.iterdump(), f"pragma user_version = {study.value('pragma user_version')};"]
    (target / "study.sql").write_text("\n".join(lines) + "\n", "utf-8")
    expected = {}
    for name, columns in KEPT.items():
        rows = table(study, name) if name in SOURCES else []
        expected[name] = [len(rows), [{column: row[column] for column in columns if column in row} for row in rows]]
    (target / "expected.json").write_text(json.dumps(expected).replace("}, ", "},\n") + "\n", "utf-8")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch, write(Path(scratch) / "study") as written:
        dump(written, Path(sys.argv[1]))
