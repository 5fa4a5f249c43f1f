"""Finding out whose status another protocol would change, without storing anything."""

import threading
import time
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from wearwatch.office.assessing import assess_safely
from wearwatch.store.results import periods, queries, stale
from wearwatch.store.results.cases import load_case
from wearwatch.store.study import Study
from wearwatch_schemas.protocol import Protocol

# A finished trial is shown for this many times as long as it took, so a small study's is always fresh.
KEPT_FOR = 10


class StatusChange(NamedTuple):
    participant: str
    visit: str
    before: str
    after: str
    reason: str


class Trial:
    """Runs in a thread of its own, because a large study takes long; pages show how far it is."""

    def __init__(self, folder: Path, protocol: Protocol) -> None:
        self.protocol = protocol
        self.changes: list[StatusChange] = []
        self.done = self.total = self.with_other_days = 0
        self.is_complete = False
        self._is_wanted, self._outdated_at = True, float("inf")
        self._thread = threading.Thread(target=self._run, args=(folder,), daemon=True)
        self._thread.start()

    @property
    def is_outdated(self) -> bool:
        return time.monotonic() > self._outdated_at

    def wait(self, seconds: float) -> None:
        self._thread.join(seconds)

    def stop(self) -> None:
        self._is_wanted = False

    def _run(self, folder: Path) -> None:
        began = time.monotonic()
        try:
            with Study(folder) as study:
                keys = queries.keys(study)
                self.total = len(keys)
                for key in keys:
                    if not self._is_wanted:
                        return
                    self._try(study, key)
                    self.done += 1
            self.is_complete = True
        finally:
            self._outdated_at = time.monotonic() + KEPT_FOR * (time.monotonic() - began)

    def _try(self, study: Study, key: str) -> None:
        with study.snapshot():
            case = replace(load_case(study, key), protocol=self.protocol)
            kept = [] if stale.has(study, key) else periods.that_may_hold(study, key, case, only_settings=True)
            stored = {row["visit"]: row for row in queries.visits(study, key)}
        for visit in assess_safely(case, kept).visits:
            if not (before := stored.get(visit.visit)):
                continue
            if before["status"] != visit.status:
                change = StatusChange(case.participant, visit.visit, before["status"], visit.status, visit.reason)
                self.changes.append(change)
            elif visit.best and visit.best.valid_days != before["valid_days"]:
                self.with_other_days += 1
