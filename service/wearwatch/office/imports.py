"""Storing rosters and diaries so that importing again changes only what differs."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any

from wearwatch.office.actions import audit
from wearwatch.office.identities import reidentify
from wearwatch.sheets.table import Sheet
from wearwatch.store import diary, files, roster, stale
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch.text.wording import counted
from wearwatch_schemas.people import DiaryEntry, Mailing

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
            old = [mailing.model_dump(mode="json") for mailing in roster.as_uploaded(study, key)]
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
                roster.replace(study, key, [Mailing(**row) for row in new])
                changed.add(key)
                serials |= {row["serial"] for row in old + new} - {""}
        report.changed = len(changed)
        if changed:
            changed |= reidentify(study)
            for serial in serials:
                changed |= files.keys_of_device(study, serial)
            stale.mark(study, changed)
        if strays := roster.unlisted(study):
            report.notes.append(f"These have files but are not on the roster: {_named(strays)}.")
        audit(study, who, "import roster", detail=report.summary)
    return report


def import_diary(study: Study, sheet: Sheet[DiaryEntry], who: str, replace_all: bool = False) -> ImportReport:
    """New rows replace stored ones of the same event that they overlap, and those that came from a file of
    the same name and lie within the new rows' dates."""
    report = ImportReport(sheet.file, len(sheet.rows), problems=sheet.problems, notes=list(sheet.notes))
    by_key: dict[str, list[DiaryEntry]] = defaultdict(list)
    for entry in sheet.rows:
        by_key[ids.key_of(entry.participant)].append(entry)
    outdated, unknown = set(), []
    with study.transaction():
        for key, entries in by_key.items():
            if not (owners := diary.owners(study, key)):
                unknown.append(entries[0].participant)
            if diary.merge(study, key, entries, sheet.file, replace_all):
                report.changed += 1
                outdated |= owners
        stale.mark(study, outdated)
        if unknown:
            report.notes.append(f"Kept, though there is no file or roster row for them yet: {_named(unknown)}.")
        audit(study, who, "import diary", detail=report.summary)
    return report
