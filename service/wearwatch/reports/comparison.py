"""Who differs between two freezes, and why. It reads only the freezes' own files."""

import csv
import heapq
import json
import tomllib
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby, islice
from pathlib import Path
from typing import NamedTuple

from wearwatch.exports.batches import Table
from wearwatch.exports.columns import text
from wearwatch.store.folder import freezes
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch.text.wording import named
from wearwatch_schemas.errors import WearwatchError

Row = dict[str, str]
# What a result rests on: the table, the columns that matter, and what to call a change in them.
SOURCES = {
    "recordings": (("sha256",), "files"),
    "mailings": (("visit", "site", "serial", "mailed", "due", "timezone", "age", "sex", "bmi", "excluded"), "roster"),
    "diary": (("event", "start", "end"), "diary"),
}
FILES = ("participants.csv", "audit.csv", "protocol.toml", freezes.MANIFEST, *(f"{name}.csv" for name in SOURCES))
# These change no result.
ROUTINE = ("acknowledge", "note", "finish follow-up", "reopen follow-up", "take case", "release case", "export")
COLUMNS = [
    text("participant", "The participant's ID."),
    text("visit", "The visit."),
    text("before", "The status in the first freeze; empty if it lacks the visit."),
    text("after", "The status in the second."),
    text("what", "What differs."),
    text("why", "What happened between the two."),
    text("reason", "The reason for the status in the second."),
]
csv.field_size_limit(1 << 24)


class Difference(NamedTuple):
    participant: str
    visit: str
    before: str
    after: str
    what: str
    why: str
    reason: str


@dataclass(frozen=True)
class Comparison:
    # What differs for the whole study: settings, and the program's version.
    general: list[str]
    differences: list[Difference]

    @property
    def table(self) -> Table:
        return Table("changes", COLUMNS, [list(zip(*self.differences, strict=True))] if self.differences else [])


class _Freeze:
    def __init__(self, paths: dict[str, Path]) -> None:
        self._paths = paths
        manifest = json.loads(paths[freezes.MANIFEST].read_bytes())
        self.version, self.is_release = manifest["version"], manifest.get("release", False)
        self.settings: dict[str, str] = {}
        for section, values in tomllib.loads(paths["protocol.toml"].read_text("utf-8")).items():
            own = values if isinstance(values, dict) else {"": values}
            self.settings |= {f"{section}.{key}".rstrip("."): json.dumps(value) for key, value in own.items()}

    def rows(self, table: str) -> Iterator[Row]:
        """A release lacks the records that say why something changed."""
        if self.is_release and table != "participants":
            return
        with self._paths[f"{table}.csv"].open(encoding="utf-8", newline="") as file:
            yield from csv.DictReader(file)

    def sources(self, keys: set[str]) -> dict[tuple[str, str], dict[tuple[str, ...], Row]]:
        """By table and participant. A diary's ID may lack its leading zeros."""
        found: dict[tuple[str, str], dict[tuple[str, ...], Row]] = defaultdict(dict)
        for table, (columns, _) in SOURCES.items():
            for row in self.rows(table):
                if (key := ids.loose_key_of(row["participant"])) in keys:
                    found[table, key][tuple(row[column] for column in columns)] = row
        return found


def _place(row: Row) -> tuple[str, str]:
    """The order in which `participants` is written."""
    return ids.key_of(row["participant"]), row["visit"].removeprefix("'")


def _pairs(old: _Freeze, new: _Freeze) -> Iterator[tuple[Row, Row]]:
    """Each visit's row in the old and in the new freeze. A missing row is empty.

    They are streamed, since a large study's table has hundreds of columns.
    """
    old_rows = ((_place(row), 0, row) for row in old.rows("participants"))
    new_rows = ((_place(row), 1, row) for row in new.rows("participants"))
    for _, group in groupby(heapq.merge(old_rows, new_rows, key=lambda entry: entry[:2]), key=lambda entry: entry[0]):
        rows = {side: row for _, side, row in group}
        yield rows.get(0, {}), rows.get(1, {})


def _what(before: Row, after: Row) -> str:
    if not (before and after):
        return "new" if after else "removed"
    changed = [
        name
        for name in after
        if name not in ("reason", "participant_status") and before.get(name, after[name]) != after[name]
    ]
    described = [f"{name} from {before[name] or 'nothing'} to {after[name] or 'nothing'}" for name in changed]
    return named(described, 4)


def _changed_sources(
    before: dict[tuple[str, ...], Row], after: dict[tuple[str, ...], Row], label: str
) -> Iterator[str]:
    if label != "files":
        if before.keys() != after.keys():
            yield f"the {label} changed"
        return
    yield from (f"the file {row['file']} came" for content, row in after.items() if content not in before)
    yield from (
        f"the file {row['file']} is no longer theirs" for content, row in before.items() if content not in after
    )


def _actions(old: _Freeze, new: _Freeze) -> dict[str, list[str]]:
    """What was done between the two, by participant. The audit trail only grows, so it is what the longer has more."""
    old_length, new_length = (sum(1 for _ in freeze.rows("audit")) for freeze in (old, new))
    longer = old if old_length > new_length else new
    actions = defaultdict(list)
    for row in islice(longer.rows("audit"), min(old_length, new_length), None):
        if row["participant"] and row["action"] not in ROUTINE:
            words = ", ".join(filter(None, (row["action"], row["detail"].rstrip("."), row["why"])))
            actions[ids.loose_key_of(row["participant"])].append(f"{row['who']} on {row['time'][:10]}: {words}")
    return actions


def _general(old: _Freeze, new: _Freeze) -> list[str]:
    changes = [
        f"{name} from {old.settings.get(name, 'not set')} to {new.settings.get(name, 'not set')}"
        for name in old.settings | new.settings
        if old.settings.get(name) != new.settings.get(name)
    ]
    if old.version != new.version:
        changes.append(f"wearwatch from {old.version} to {new.version}")
    return changes


def compare(study: Study, first: str, second: str) -> Comparison:
    old, new = (_Freeze(freezes.verified(study, name, FILES)) for name in (first, second))
    if old.is_release != new.is_release:
        raise WearwatchError("A release holds only valid visits, so it can only be compared with another release.")
    found = [
        Difference(
            participant=(after or before)["participant"].removeprefix("'"),
            visit=(after or before)["visit"].removeprefix("'"),
            before=before.get("status", ""),
            after=after.get("status", ""),
            what=what,
            why="",
            reason=after.get("reason", ""),
        )
        for before, after in _pairs(old, new)
        if (what := _what(before, after))
    ]
    keys = {ids.loose_key_of(difference.participant) for difference in found}
    general = _general(old, new)
    actions = _actions(old, new)
    sources = (old.sources(keys), new.sources(keys))

    def why(difference: Difference) -> str:
        key, visit = ids.loose_key_of(difference.participant), difference.visit
        causes: list[str] = []
        for table, (_, label) in SOURCES.items():
            before, after = (
                {content: row for content, row in own[table, key].items() if row.get("visit", visit) == visit}
                for own in sources
            )
            causes += _changed_sources(before, after, label)
        causes += actions[key]
        if {difference.before, difference.after} == {"expected", "overdue"} and not causes:
            causes.append("the due date passed")
        if general and difference.before and difference.after:
            also = "it may also matter that " if causes else ""
            causes.append(f"{also}the study's settings or version changed ({named(general, 3)})")
        if new.is_release:
            return "; ".join(causes) or "a release does not say; see the participant's page"
        return "; ".join(causes) or "nothing of their own changed; another's file or mailing did"

    return Comparison(general, [difference._replace(why=why(difference)) for difference in found])
