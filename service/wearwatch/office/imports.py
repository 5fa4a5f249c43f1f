"""Storing rosters and diaries so that importing again changes only what differs."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from wearwatch.office.actions import audit
from wearwatch.office.identities import reidentify
from wearwatch.sheets.table import Sheet
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch.text.wording import counted
from wearwatch_schemas.people import DiaryEntry, Mailing

ROSTER_FIELDS = tuple(Mailing.model_fields)
MOST_NAMED = 20


@dataclass
class ImportReport:
    file: str
    rows: int
    # Participants whose stored rows changed.
    changed: int = 0
    problems: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    @property
    def summary(self) -> str:
        left_out = f" {counted(len(self.problems), 'row')} left out." if self.problems else ""
        return (
            f"{self.file}: {counted(self.rows, 'row')} read, {counted(self.changed, 'participant')} updated.{left_out}"
        )


def _mark(study: Study, keys: Iterable[str]) -> None:
    study.db.executemany("replace into stale (key) values (?)", [(key,) for key in sorted(keys)])
    study.set_meta("stale_total", str(study.value("select count(*) from stale")))


def _named(names: list[str]) -> str:
    more = f" and {len(names) - MOST_NAMED:,} more" if len(names) > MOST_NAMED else ""
    return ", ".join(names[:MOST_NAMED]) + more


def _merged(old: list[dict[str, Any]], new: list[dict[str, Any]], columns: set[str]) -> list[dict[str, Any]]:
    """A visit's rows in the file replace those stored; columns that the file lacks keep their values."""
    given = columns | {"participant"}
    if not columns & {"serial", "mailed"} and old:
        return [row | {name: new[-1][name] for name in given} for row in old]
    return [
        (old[min(i, len(old) - 1)] if old else row) | {name: row[name] for name in given} for i, row in enumerate(new)
    ]


def import_roster(study: Study, sheet: Sheet[Mailing], who: str) -> ImportReport:
    report = ImportReport(sheet.file, len(sheet.rows), problems=sheet.problems, notes=list(sheet.notes))
    by_key: dict[str, list[dict[str, Any]]] = defaultdict(list)
    for mailing in dict.fromkeys(sheet.rows):
        by_key[ids.key_of(mailing.participant)].append(mailing.model_dump(mode="json"))
    changed, serials = set(), set()
    with study.transaction():
        for key, rows in by_key.items():
            old = [
                dict(row)
                for row in study.all(f"select {', '.join(ROSTER_FIELDS)} from roster where key = ? order by id", key)
            ]
            visits = list(
                dict.fromkeys(row["visit"] for row in (old if old and "visit" not in sheet.columns else rows))
            )
            if "visit" not in sheet.columns and len(visits) > 1 and sheet.columns & {"serial", "mailed", "due"}:
                report.problems.append(
                    f"{rows[0]['participant']} has several visits, so the file needs a visit column."
                )
                continue
            new = [row for row in old if row["visit"] not in visits]
            for visit in visits:
                own = [row for row in rows if row["visit"] == visit or "visit" not in sheet.columns]
                new += _merged([row for row in old if row["visit"] == visit], own, sheet.columns)
            if sorted(map(repr, new)) != sorted(map(repr, old)):
                study.run("delete from roster where key = ?", key)
                for row in new:
                    study.insert("roster", key=key, loose_key=ids.loose_key_of(key), **row)
                changed.add(key)
                serials |= {row["serial"] for row in old + new} - {""}
        report.changed = len(changed)
        if changed:
            changed |= reidentify(study, "key != ''")
            for serial in serials:
                changed |= {key for (key,) in study.all("select key from recordings where serial = ?", serial)}
            _mark(study, changed - {""})
        strays = study.all(
            "select distinct participant from recordings where participant != '' and key not in (select "
            "key from roster)"
        )
        if strays:
            report.notes.append(f"These have files but are not on the roster: {_named([name for (name,) in strays])}.")
        audit(study, who, "import roster", detail=report.summary)
    return report


def import_diary(study: Study, sheet: Sheet[DiaryEntry], who: str, replace_all: bool = False) -> ImportReport:
    """New rows replace stored ones of the same event that they overlap, and those that came from a file of
    the same name and lie within the new rows' dates."""
    report = ImportReport(sheet.file, len(sheet.rows), problems=sheet.problems, notes=list(sheet.notes))
    by_key: dict[str, list[DiaryEntry]] = defaultdict(list)
    for entry in sheet.rows:
        by_key[ids.key_of(entry.participant)].append(entry)
    stale, unknown = set(), []
    with study.transaction():
        for key, entries in by_key.items():
            loose_key, mine = ids.loose_key_of(key), "loose_key = ? and key = ?"
            times = f"select event, start_s, end_s, is_utc from diary where {mine}"
            before = [tuple(row) for row in study.all(times, loose_key, key)]
            first_s, last_s = min(entry.start_s for entry in entries), max(entry.end_s for entry in entries)
            study.run(
                f"delete from diary where {mine} and (? or (source = ? and start_s < ? and end_s > ?))",
                *(loose_key, key, replace_all, sheet.file, last_s, first_s),
            )
            study.db.executemany(
                f"delete from diary where {mine} and event = ? and start_s < ? and end_s > ?",
                [(loose_key, key, entry.event, entry.end_s, entry.start_s) for entry in entries] if before else [],
            )
            for entry in entries:
                study.insert("diary", "replace", loose_key=loose_key, key=key, source=sheet.file, **vars(entry))
            owners = _owners(study, key, loose_key)
            if not owners:
                unknown.append(entries[0].participant)
            if before != [tuple(row) for row in study.all(times, loose_key, key)]:
                report.changed += 1
                stale |= owners
        _mark(study, stale)
        if unknown:
            report.notes.append(f"Kept, though there is no file or roster row for them yet: {_named(unknown)}.")
        audit(study, who, "import diary", detail=report.summary)
    return report


def _owners(study: Study, key: str, loose_key: str) -> set[str]:
    """The participants that a diary's ID may belong to."""
    if study.one("select 1 from roster where key = ?1 union all select 1 from recordings where key = ?1", key):
        return {key}
    listed = study.all("select key from roster where loose_key = ?", loose_key)
    # Keys with leading zeros sort between "0" and "1".
    padded = study.all(
        "select key from recordings where key = ?1 or (key >= '0' and key < '1' and ltrim(key, '0') = ?1)", loose_key
    )
    return {found for (found,) in listed + padded}
