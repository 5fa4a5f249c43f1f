"""wearwatch as the simulated office uses it: in this process, on real files, and on the simulated day."""

import csv
import io
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from datetime import UTC, date, datetime, time
from pathlib import Path
from time import monotonic
from typing import NamedTuple
from unittest.mock import patch

import wearwatch
from benchmarks.studies import files
from benchmarks.studies.records import Cells, Download, Office
from benchmarks.studies.truth import Visit
from wearwatch.engine import outcomes
from wearwatch.engine.scanning import signature
from wearwatch.engine.worker import look_at, run_job
from wearwatch.office import assessing, imports, mailings
from wearwatch.sheets.roster import ROSTER
from wearwatch.sheets.table import read_sheet

WHO = "simulated coordinator"
# Reached through the engine, so that releases whose store has other folders can be measured too.
queue = outcomes.queue  # type: ignore[attr-defined]


class Shown(NamedTuple):
    """What wearwatch says of a visit. It differs whenever other days count."""

    status: str
    reason: str
    recording: int | None


class Stored(NamedTuple):
    """A mailing as wearwatch has it, with the name by which it is corrected."""

    name: str
    cells: Cells


class Product:
    def __init__(self, folder: Path, office: Office) -> None:
        self.study = wearwatch.Study.create(folder, timezone="Europe/Berlin")
        # The study is thrown away, so nothing needs to reach the disk.
        self.study.run("pragma synchronous = off")
        self.downloads: dict[int, Download] = {}
        self._office, self._uploads = office, 0
        self.today, self._day_began_s = date.today(), monotonic()

    def now_s(self) -> float:
        return datetime.combine(self.today, time(15), UTC).timestamp() + monotonic() - self._day_began_s

    def begin_day(self, day: date) -> None:
        self.today, self._day_began_s = day, monotonic()
        self.study.mark_overdue()
        self.catch_up()

    def catch_up(self) -> None:
        assessing.catch_up(self.study)

    def upload(self, rows: Iterable[tuple[Cells, str]]) -> None:
        """Import a roster of these rows, each with its site."""
        text = io.StringIO()
        columns = ["participant", "visit", "site", "mailed", *["serial"] * self._office.has_serials]
        sheet = csv.DictWriter(text, columns, extrasaction="ignore")
        sheet.writeheader()
        for (visit, serial, mailed), site in rows:
            sheet.writerow(
                {
                    "participant": visit.participant,
                    "visit": visit.name,
                    "site": site,
                    "mailed": mailed,
                    "serial": serial,
                }
            )
        self._uploads += 1
        roster = read_sheet(text.getvalue().encode(), f"roster {self._uploads}.csv", ROSTER)
        imports.import_roster(self.study, roster, WHO)
        self.catch_up()

    def receive(self, download: Download) -> None:
        """Put a file in the inbox, and take it through the pipeline's steps."""
        # A folder each, since two files may have one name.
        name = f"download {len(self.downloads) + 1}/{download.name}"
        files.write_agd(download, path := self.study.inbox / name)
        found = signature(path.stat())
        (recording,) = queue.notice(self.study, {name: found}, settle_seconds=0)
        self.downloads[recording] = download
        outcomes.apply(self.study, [(recording, found, look_at(path, found))], "waiting", can_wait=False)
        while job := queue.claim(self.study):
            outcomes.apply(self.study, [(job.recording, job.signature, run_job(job))], "processing", can_wait=False)
        self.catch_up()

    def visits(self) -> dict[Visit, Shown]:
        """Read from the database, because the exported table is too slow to be read after every step."""
        rows = self.study.all("select participant, visit, status, reason, recording from participants")
        return {Visit(row[0], row[1]): Shown(row[2], row[3], row[4]) for row in rows}

    def with_late_devices(self) -> set[Visit]:
        rows = self.study.all("select participant, visit from roster where mailing_state = 'out'")
        return {Visit(*row) for row in rows}

    def counted_days(self, visit: Visit) -> dict[date, int]:
        """The days that an analysis of this visit would use, each with the number of the trip that it is from."""
        return {
            date.fromisoformat(row["date"]): files.trip_number(row["axis1_counts_per_min"])
            for row in wearwatch.rows(self.study, "days", participant=visit.participant, counted=True)
            if row["visit"] == visit.name and row["valid"] and row["in_window"]
        }

    def mailings(self) -> list[Stored]:
        """Without rows that only list a visit."""
        rows = self.study.all("select mailing, participant, visit, serial, mailed from roster")
        return [
            Stored(name, Cells(Visit(participant, visit), serial, date.fromisoformat(mailed) if mailed else None))
            for name, participant, visit, serial, mailed in rows
            if serial or mailed
        ]

    def record_mailing(self, cells: Cells, site: str, corrects: str = "") -> None:
        visit = cells.visit
        entry = mailings.Entry(visit.participant, cells.serial, cells.mailed, None, visit.name, site, corrects)
        mailings.record_mailing(self.study, entry, WHO, "checked against the mailing slip", is_confirmed=True)
        self.catch_up()

    def remove_mailing(self, stored: Stored) -> None:
        participant = stored.cells.visit.participant
        mailings.change_mailing(self.study, participant, stored.name, False, WHO, "it never took place")
        self.catch_up()


@contextmanager
def running(folder: Path, office: Office) -> Iterator[Product]:
    """A new study. Meanwhile, the clock of this whole process shows the simulated day."""
    product = Product(folder, office)
    with product.study, patch("time.time", product.now_s):
        yield product
