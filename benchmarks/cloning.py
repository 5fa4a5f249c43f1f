"""A study of NAKO's size, made by copying the results of a few simulated participants."""

import os
from pathlib import Path

import numpy as np

from benchmarks.measure import WEARWATCH, cost
from wearwatch import Study
from wearwatch.simulation import gt3x_writer as writer
from wearwatch.simulation.wearer import Story, write_recording
from wearwatch.store.results import diary_comparisons
from wearwatch.text.clock import on_clock

ORIGINALS = 20
START_S = 1_717_405_200
DEVICES, SITES = 1000, 18

# For a copy `n` of original `n % ORIGINALS`, the columns that differ.
NAME, KEY, SERIAL, SITE = (
    "printf('P%06d', n)",
    "printf('p%06d', n)",
    f"printf('MOS2E%08d', n % {DEVICES})",
    f"'Site ' || (n / 7 % {SITES})",
)
WHO = {"key": KEY, "loose_key": KEY, "participant": NAME, "subject": NAME, "serial": SERIAL, "site": SITE}
NUMBERS = dict.fromkeys(("id", "recording", "period"), "n + 1")
DIFFERENT = {
    **WHO,
    **NUMBERS,
    "path": f"{SITE} || '/' || {NAME} || '.gt3x'",
    "identity": f"json_object('participant', {NAME}, 'source', 'header')",
    "names": f"json_array(json_array({NAME}), json_array())",
    "ticked": f"{KEY} || ' ' || (select mailing from roster where key = t.key)",
    "sha256": "lower(hex(randomblob(32)))",
    "summary": "json_set(summary, '$.recordings', json_array(n + 1))",
    "fingerprint": f"replace(fingerprint, t.key, {KEY})",
    "returned": "date('2014-01-01', '+' || (n / 41) || ' days')",
    "age": "20 + n / 20 % 55",
    "sex": "iif(n / 3 % 2, 'male', 'female')",
    "bmi": "17 + n % 19",
}
BY_KEY = ("roster", "people", "attendances", "diary", "statements", "participants", "returns", "alerts")
BY_NUMBER = {
    "recordings": "id",
    "measurements": "recording",
    "flags": "recording",
    "nonwear": "recording",
    "periods": "id",
}
BY_NUMBER |= dict.fromkeys(("days", "variables", "tallies", "window_pairs", "nights", "stretches"), "period")


def tiny_file(path: Path, number: int) -> None:
    """A real recording of two seconds."""
    info = {
        "Serial Number": f"MOS2E{number:08}",
        "Sample Rate": 30,
        "Start Date": writer.ticks(START_S),
        "Subject Name": path.stem,
    }
    log = writer.sample_records(START_S + np.arange(2), np.full((1, 30, 3), 148))
    writer.write_archive(path, info, [log.tobytes()], deflate=False)


def _originals(study: Study) -> None:
    roster, diary = ["participant,age"], ["participant,event,start,end"]
    for n in range(ORIGINALS):
        worn = ((0, 200),) if n % 7 else ((0, 60),)
        story = Story(
            f"P{n:06}", f"MOS2E{n:08}", START_S, 200, worn, n, vigour=0.7 + n / 30, volts=(4.18, 3.9 if n else 3.1)
        )
        write_recording(study.inbox / f"P{n:06}.gt3x", story)
        roster.append(f"{story.subject},50")
        for event, spans in zip(("sleep", "nonwear"), story.habits(), strict=True):
            diary += [f"{story.subject},{event},{on_clock(a)},{on_clock(b)}" for a, b in spans]
    for kind, lines in (("roster", roster), ("diary", diary)):
        (path := study.folder / f"{kind}.csv").write_text("\n".join(lines))
        cost(*WEARWATCH, "import", kind, path, "--study", study.folder)
    cost(*WEARWATCH, "process", "--study", study.folder)


def large_study(folder: Path, participants: int) -> Study:
    """Copies share their original's Parquet files. Their inbox files are tiny, and match the database."""
    study = Study.create(folder, preset="nako", timezone="UTC", simulated=True, setup={"sample_rate_hz": 30})
    _originals(study)
    copies = (
        f"with recursive copies(n) as (select {ORIGINALS} union all select n + 1 from copies where n "
        f"< {participants - 1})"
    )
    with study.transaction():
        for table in (*BY_NUMBER, *BY_KEY):
            names = [row["name"] for row in study.all(f"pragma table_info({table})")]
            different = DIFFERENT | ({"id": "null"} if table in BY_KEY else {})
            if table == "recordings":
                different |= {
                    "start_s": f"start_s + n / {DEVICES} * 2592000",
                    "end_s": f"end_s + n / {DEVICES} * 2592000",
                }
            source = (
                f"t.key = printf('p%06d', n % {ORIGINALS})"
                if table in BY_KEY
                else f"t.{BY_NUMBER[table]} = n % {ORIGINALS} + 1"
            )
            source = source.replace("t.key", "t.loose_key") if table == "diary" else source
            values = ", ".join(different.get(name, f"t.{name}") for name in names)
            study.run(f"{copies} insert into {table} select {values} from copies cross join {table} t on {source}")
        study.run("insert or ignore into file_ids select key, id from recordings")
        study.run("insert into sites (site) select distinct site from roster where site != ''")
        totals = diary_comparisons.totals(study) * (participants // ORIGINALS)
        study.run("update tally_totals set blob = ?", totals.astype("<i8").tobytes())
        for number, stored in study.all("select id, path from recordings where id > ?", ORIGINALS):
            (path := study.inbox / stored).parent.mkdir(exist_ok=True)
            tiny_file(path, number)
            stat = os.stat(path)
            study.update_recording(number, size_bytes=stat.st_size, mtime_ns=stat.st_mtime_ns)
    study.run("pragma wal_checkpoint(truncate)")
    return study
