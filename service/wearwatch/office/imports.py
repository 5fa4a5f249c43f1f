"""Uploads of rosters and diaries as numbered changes, which can be tried first and taken back."""

import hashlib
import time
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from itertools import groupby
from typing import Any

from wearwatch.assessment.identity import is_among
from wearwatch.office import import_checks, signing
from wearwatch.office.actions import check_page
from wearwatch.office.assessing import assess_now
from wearwatch.office.identities import concerned, reidentify
from wearwatch.sheets import history
from wearwatch.sheets.diary import DIARY
from wearwatch.sheets.history import Change, spelling_key
from wearwatch.sheets.roster import ROSTER
from wearwatch.sheets.table import WARNING, Kind, Sheet
from wearwatch.store import alerts, diary, erasure, files, roster, stale, uploads, withdrawals
from wearwatch.store.paths import file_name
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch.text.dates import UNIX_DAY
from wearwatch.text.wording import counted, named, shown
from wearwatch_kernels.stream import DAY_SECONDS
from wearwatch_schemas.errors import NotFound, Outdated, WearwatchError
from wearwatch_schemas.people import DiaryEntry, Mailing, Statement

MOST_LISTED = 1000
# An upload or undo that concerns no more people than this has its results at once.
ASSESSED_AT_ONCE = 25


@dataclass
class ImportReport:
    file: str
    rows: int
    # Participants whose stored rows changed.
    changed: int = 0
    problems: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    # None unless it was stored.
    upload: int | None = None
    rows_added: int = 0
    rows_changed: int = 0
    rows_dropped: int = 0
    # The first of those, in words, and a digest of them all.
    changes: list[str] = field(default_factory=list)
    digest: str = ""
    # How many of the problems cost only a cell, and not a row or a sheet.
    cells_left_out: int = 0

    @classmethod
    def of(cls, sheet: Sheet[Any]) -> "ImportReport":
        problems, notes = list(sheet.problems), list(sheet.notes)
        return cls(sheet.file, len(sheet.rows), 0, problems, notes, cells_left_out=sheet.cells_left_out)

    @property
    def left_out(self) -> str:
        lost = {"row": len(self.problems) - self.cells_left_out, "cell": self.cells_left_out}
        return " and ".join(counted(number, noun) for noun, number in lost.items() if number)

    @property
    def summary(self) -> str:
        left_out = f" {self.left_out} left out." if self.problems else ""
        return (
            f"{self.file}: {counted(self.rows, 'row')} read, {counted(self.changed, 'participant')} updated.{left_out}"
        )

    @property
    def tally(self) -> str:
        return f"{counted(self.rows_added, 'row')} added, {self.rows_changed:,} changed, {self.rows_dropped:,} dropped."

    @property
    def has_warnings(self) -> bool:
        return any(note.startswith(WARNING) for note in self.notes)

    def take(self, participant: str, changes: list[Change]) -> None:
        kinds = Counter(change.kind for change in changes)
        self.changed += bool(changes)
        self.rows_added += kinds["added"]
        self.rows_changed += kinds["changed"]
        self.rows_dropped += kinds["dropped"]
        lines = [f"{change.kind.capitalize()} for {participant}: {change.text}." for change in changes]
        self.changes += lines[: MOST_LISTED - len(self.changes)]
        self.digest = hashlib.sha256(repr((self.digest, lines)).encode()).hexdigest() if lines else self.digest


class _Records:
    """Stores participants' new records, and then sees to all that follows from them."""

    def __init__(self, study: Study, report: ImportReport, who: str, origin: str) -> None:
        self._study, self._report, self._who, self._origin = study, report, who, origin
        self._had_roster = not roster.is_empty(study)
        self._on_roster: set[str] = set()
        self._serials: set[str] = set()
        self.outdated: set[str] = set()

    def set_mailings(self, key: str, participant: str, old: list[Mailing], new: list[Mailing]) -> list[Change]:
        changes = history.mailing_changes(old, new)
        self._report.take(participant, changes)
        if new != old:
            roster.replace(self._study, key, new)
            self._on_roster.add(key)
            self._serials |= {mailing.serial for mailing in old + new} - {""}
        if any(change.lifts_exclusion for change in changes):
            self._report.notes.append(f"{WARNING}This lifts the exclusion of {shown(participant)}.")
            self._study.audit(self._who, "lift exclusion", key, participant, detail=self._origin)
        return changes

    def set_diary(self, key: str, participant: str, old: list[DiaryEntry], new: list[DiaryEntry]) -> list[Change]:
        changes = history.diary_changes(old, new)
        self._report.take(participant, changes)
        if new != old:
            diary.replace(self._study, key, new)
        if changes:
            self.outdated |= diary.owners(self._study, key)
        return changes

    def finish(self) -> list[str]:
        """Returns a note if files change hands."""
        study, moved = self._study, []
        if self._on_roster:
            # Whether there is a roster at all matters to every file.
            is_first_or_last = self._had_roster == roster.is_empty(study)
            rows = files.identified(study) if is_first_or_last else concerned(study, self._on_roster, self._serials)
            self.outdated |= self._on_roster | reidentify(study, (row["id"] for row in rows))
            erasure.look_again(study)
            self.outdated |= {row["key"] for row in rows if is_among(row["serial"], self._serials)}
            now = [files.get(study, row["id"]) for row in rows]
            moved = [
                f"{file_name(new['path'])} (from {old['participant'] or 'nobody'} to {new['participant'] or 'nobody'})"
                for old, new in zip(rows, now, strict=True)
                if old["key"] != new["key"]
            ]
        stale.mark(study, files.with_related(study, self.outdated))
        return [f"These files change hands: {named(moved)}."] if moved else []


def _by_participant(
    study: Study, rows: Iterable[dict[str, Any]], report: ImportReport
) -> dict[str, list[dict[str, Any]]]:
    by_key: dict[str, list[dict[str, Any]]] = defaultdict(list)
    for cells in rows:
        if cells not in (own := by_key[ids.key_of(cells["participant"])]):
            own.append(cells)
    if erased := [by_key.pop(key)[0]["participant"] for key in list(by_key) if withdrawals.is_erased(study, key)]:
        report.notes.append(f"Not stored, because their data were erased; delete them from the file: {named(erased)}.")
    return by_key


def _with_listed_ids(study: Study, rows: list[dict[str, Any]], report: ImportReport) -> list[dict[str, Any]]:
    """A spreadsheet drops leading zeros, and "7" must not start afresh beside an excluded "007"."""
    in_file = {ids.key_of(cells["participant"]): cells["participant"] for cells in rows}
    listed = {key: roster.spelling(study, name) for key, name in in_file.items()}
    others = {key: name for key, name in listed.items() if name and ids.key_of(name) not in in_file}
    if others:
        pairs = named([f"{in_file[key]} as {name}" for key, name in others.items()])
        report.notes.append(f"{WARNING}Taken {pairs}. If they are two people, list both in one file.")
    return [
        cells | {"participant": others.get(ids.key_of(cells["participant"]), cells["participant"])} for cells in rows
    ]


def _respelled(study: Study, rows: list[dict[str, Any]], report: ImportReport) -> list[dict[str, Any]]:
    """Sites and visits that differ only in case, spaces or leading zeros take the spelling in use."""
    rows = _with_listed_ids(study, rows, report)
    for column in ("site", "visit"):
        in_file = Counter(cells[column] for cells in rows if cells.get(column))
        usual: dict[str, str] = {}
        for name in (*roster.spellings(study, column), *(name for name, _ in in_file.most_common())):
            usual.setdefault(spelling_key(name), name)
        others = {name: usual[spelling_key(name)] for name in in_file if usual[spelling_key(name)] != name}
        report.notes += [f"The {column} {shown(name)} is taken as {shown(own)}." for name, own in others.items()]
        rows = [cells | {column: others[cells[column]]} if cells.get(column) in others else cells for cells in rows]
    return rows


def _apply_roster(study: Study, records: _Records, report: ImportReport, key: str, statement: Statement) -> None:
    old = roster.as_uploaded(study, key)
    merged = history.merge_mailings(old, statement)
    participant = (old[0].participant if old else None) or statement.rows[0]["participant"]
    if merged.problem:
        report.problems.append(f"{report.file}: {participant} {merged.problem}.")
        return
    report.notes += [f"{WARNING}For {shown(participant)}, {note}." for note in merged.notes]
    changes = records.set_mailings(key, participant, old, merged.mailings)
    uploads.add_statement(study, "roster", key, participant, statement, changes)


def _conclude(study: Study, kind: uploads.Kind, upload: int, records: _Records, report: ImportReport, who: str) -> None:
    counts = {"added": report.rows_added, "changed": report.rows_changed, "dropped": report.rows_dropped}
    uploads.update(study, upload, rows=report.rows, left_out=len(report.problems), **counts)
    study.audit(who, f"import {kind}", detail=f"{report.summary} Upload {upload}: {report.tally}")
    report.upload = upload
    if len(records.outdated) <= ASSESSED_AT_ONCE:
        assess_now(study, records.outdated)


def import_roster(study: Study, sheet: Sheet[Mailing], who: str, replace_all: bool = False) -> ImportReport:
    report, who = ImportReport.of(sheet), signing.name(who)
    with study.transaction():
        rows = _respelled(study, [row.model_dump(mode="json", exclude_unset=True) for row in sheet.rows], report)
        by_key = _by_participant(study, rows, report)
        # Also one that changes nothing is numbered, so that an undo after it does not hit the one before.
        upload = uploads.begin(study, "roster", sheet.file, who, sheet.choices)
        records = _Records(study, report, who, f"upload {upload}, {sheet.file}")
        for key, own in by_key.items():
            _apply_roster(study, records, report, key, Statement(upload=upload, rows=own, replaces=replace_all))
        moves = records.finish()
        report.notes += import_checks.of_roster(study, upload, list(by_key)) + moves
        _conclude(study, "roster", upload, records, report, who)
    return report


def _dated_by_recordings(study: Study, undated: list[DiaryEntry], report: ImportReport) -> list[DiaryEntry]:
    """The first night of a log without dates is the first of the participant's recording, if they have just one."""
    dated = []
    for participant, nights in groupby(undated, lambda entry: entry.participant):
        first_days = diary.first_days(study, diary.owners(study, ids.key_of(participant)))
        if len(first_days) != 1:
            lack = "several recordings; add the dates" if first_days else "no recording yet; upload it again then"
            report.problems.append(f"{report.file}: the nights of {participant} have no dates, and they have {lack}.")
            continue
        shift_s = (first_days[0] - UNIX_DAY).days * DAY_SECONDS
        dated += [e.model_copy(update={"start_s": e.start_s + shift_s, "end_s": e.end_s + shift_s}) for e in nights]
    if dated:
        report.rows += len(dated)
        report.notes.append(f"{WARNING}The nights have no dates, so the first is taken as the first of each recording.")
    return dated


def import_diary(study: Study, sheet: Sheet[DiaryEntry], who: str, replace_all: bool = False) -> ImportReport:
    report, who = ImportReport.of(sheet), signing.name(who)
    with study.transaction():
        rows = sheet.rows + _dated_by_recordings(study, sheet.undated, report)
        by_key = _by_participant(study, (row.model_dump(exclude_defaults=True) for row in rows), report)
        upload = uploads.begin(study, "diary", sheet.file, who, sheet.choices)
        records = _Records(study, report, who, f"upload {upload}, {sheet.file}")
        for key, own in by_key.items():
            statement = Statement(upload=upload, file=sheet.file, rows=own, replaces=replace_all)
            old, participant = diary.as_uploaded(study, key), own[0]["participant"]
            changes = records.set_diary(key, participant, old, history.merge_diary(old, statement))
            uploads.add_statement(study, "diary", key, participant, statement, changes)
        records.finish()
        report.notes += import_checks.of_diary(study, upload, sheet.file)
        _conclude(study, "diary", upload, records, report, who)
    return report


Import = Callable[[Study], ImportReport]
KINDS: dict[str, Kind[Any]] = {"roster": ROSTER, "diary": DIARY}
IMPORTERS: dict[str, Callable[..., ImportReport]] = {"roster": import_roster, "diary": import_diary}


def dry_run(study: Study, apply: Import) -> ImportReport:
    """Do it and roll it back, so that the preview cannot differ from the real thing."""
    with study.rehearsal():
        report = apply(study)
    report.upload = None
    return report


def as_previewed(study: Study, apply: Import, digest: str) -> ImportReport:
    with study.transaction():
        if (report := apply(study)).digest != digest:
            raise Outdated(["Other changes were stored since the preview. Choose the file again to see a new one."], [])
    return report


def change_mailing(
    study: Study, participant: str, mailing: str, lift: bool, who: str, why: str, seen: str | None = None
) -> None:
    """Remove one mailing, or lift its visit's exclusion. It is a numbered change like any upload."""
    (who, why), key = signing.signed(who, why), ids.key_of(participant)
    with study.transaction():
        check_page(study, key, seen)
        old = next((own for own in roster.of_participant(study, key) if own.mailing == mailing), None)
        if not old or withdrawals.is_erased(study, key):
            raise NotFound(f"{shown(participant)} has no such mailing.")
        report = ImportReport(f"the page of {old.participant}", 0)
        upload = uploads.begin(study, "roster", report.file, who)
        if lift:
            cells = {"participant": old.participant, "visit": old.visit, "excluded": ""}
            statement = Statement(upload=upload, rows=[cells])
        else:
            statement = Statement(
                upload=upload,
                removes=[old.model_dump(mode="json", include={"participant", "visit", "serial", "mailed"})],
            )
        records = _Records(study, report, who, f"upload {upload}, {report.file}")
        _apply_roster(study, records, report, key, statement)
        records.finish()
        uploads.update(study, upload, changed=report.rows_changed, dropped=report.rows_dropped)
        study.audit(who, "change mailing", key, old.participant, detail=" ".join(report.changes), why=why)
        assess_now(study, records.outdated)


def undo(study: Study, upload: int | None, who: str, why: str = "") -> ImportReport:
    """Make the records what they would be had that upload, by default the last, never been made."""
    who, why = signing.name(who), signing.optional(why)
    with study.transaction():
        if not (row := uploads.last_in_force(study) if upload is None else uploads.get(study, upload)):
            raise WearwatchError("There is no upload to undo.")
        if row["undone_at"]:
            raise WearwatchError(f"Upload {row['id']} was undone already, by {row['undone_by']}.")
        uploads.update(study, row["id"], undone_at=time.time(), undone_by=who)
        report = ImportReport(row["file"], row["rows"], upload=row["id"])
        records = _Records(study, report, who, f"undo of upload {row['id']}, {row['file']}")
        for key, participant in uploads.participants(study, row["id"]).items():
            mailings: list[Mailing] = []
            entries: list[DiaryEntry] = []
            if row["kind"] == "roster":
                for statement in uploads.statements(study, "roster", key):
                    mailings = history.merge_mailings(mailings, statement).mailings
                records.set_mailings(key, participant, roster.as_uploaded(study, key), mailings)
            else:
                for statement in uploads.statements(study, "diary", key):
                    entries = history.merge_diary(entries, statement)
                records.set_diary(key, participant, diary.as_uploaded(study, key), entries)
        report.notes += records.finish()
        if not report.changed:
            report.notes.append("Nothing changes: it had changed nothing, or other uploads say the same.")
        study.audit(who, f"undo {row['kind']}", detail=f"Upload {row['id']}, {row['file']}: {report.tally}", why=why)
        if len(records.outdated) <= ASSESSED_AT_ONCE:
            raised = alerts.raised_since(study, files.with_related(study, records.outdated), row["at"])
            assess_now(study, records.outdated)
            alerts.forget_resolved(study, raised)
    return report
