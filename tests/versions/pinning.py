"""What a version stands for: its storage format, and its results on two simulated weeks.

`python -m tests.versions.pinning` writes the file for a new version. It never overwrites one.
"""

import hashlib
import json
import tempfile
from pathlib import Path

from tests.support import START, agd, ingest, load, table
from wearwatch import Study, __version__
from wearwatch.simulation.wearer import Story, write_recording

PINNED = Path(__file__).with_name(f"{__version__}.json")
STORY = Story("RAW", "MOS2E00000001", START, 170, ((20, 140),), in_mail=((2, 18), (144, 165)), seed=3)
TABLES = {
    "participants": "core",
    "days": "participant date day_type valid wear_hours enmo_mg mad_mg mvpa_min steps",
    "nights": "participant night sleep_hours",
    "flags": "participant code severity",
}


def storage_of(study):
    """The names of all tables and their columns. Comments and spacing in the SQL do not count."""
    sql = "select t.name, c.name from sqlite_master t, pragma_table_info(t.name) c where t.type = 'table' order by 1, 2"
    names = " ".join(f"{name}.{column}" for name, column in study.all(sql))
    return {"format": study.value("pragma user_version"), "columns": hashlib.sha256(names.encode()).hexdigest()[:16]}


def current(folder):
    """Each value by a name that says where it stands."""
    with Study.create(folder, timezone="UTC", setup={"body_site": "waist"}) as study:
        load(study, "roster", "participant,age\nRAW,50\nCOUNTS,60\n")
        write_recording(study.inbox / "RAW.gt3x", STORY)
        agd(study.inbox / "COUNTS.agd", "COUNTS", "MOS2E00000002", worn_days=range(1, 4))
        ingest(study)
        found = {f"storage {name}": value for name, value in storage_of(study).items()}
        for name, columns in TABLES.items():
            for number, row in enumerate(table(study, name, columns=columns)):
                found |= {f"{name} {number} {column}": value for column, value in row.items()}
    # The day on which a file arrived is no result.
    return {name: value for name, value in found.items() if not name.endswith(" returned")}


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        text = json.dumps(current(Path(scratch, "study")), indent=0)
    with PINNED.open("x", encoding="utf-8", newline="\n") as file:
        file.write(text + "\n")
