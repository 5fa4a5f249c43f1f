"""Storing a change to participants' mailings or diaries, and reporting what it did."""

import hashlib
from collections import Counter
from dataclasses import dataclass, field
from typing import Any

from wearwatch.assessment.identity import is_among
from wearwatch.ledger import merging
from wearwatch.ledger.merging import Change
from wearwatch.office.identities import concerned, reidentify
from wearwatch.sheets.table import WARNING, Sheet
from wearwatch.store.folder.paths import file_name
from wearwatch.store.intake import files
from wearwatch.store.records import diary, erasure, roster, uploads
from wearwatch.store.results import stale
from wearwatch.store.scope import WHOLE, Scope
from wearwatch.store.study import Study
from wearwatch.text.wording import counted, named, shown
from wearwatch_schemas.errors import WearwatchError
from wearwatch_schemas.people import DiaryEntry, Mailing, Statement

MOST_LISTED = 1000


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


def _is_elsewhere(mailings: list[Mailing], scope: Scope) -> bool:
    sites = [mailing.site for mailing in mailings if mailing.site]
    return bool(sites) and not any(map(scope.has_site, sites))


def _not_here(participant: str, scope: Scope) -> str:
    sites = " or ".join(scope.sites)
    return f"{participant} is not, or would not be, at {sites}; ask someone whose account has all sites"


def check_is_here(participant: str, mailings: list[Mailing], scope: Scope) -> None:
    if _is_elsewhere(mailings, scope):
        raise WearwatchError(f"{_not_here(participant, scope)}.")


class Records:
    """Stores participants' new records, and then sees to all that follows from them."""

    def __init__(self, study: Study, report: ImportReport, who: str, origin: str, scope: Scope = WHOLE) -> None:
        self._study, self._report, self._who, self._origin, self._scope = study, report, who, origin, scope
        self._had_roster = not roster.is_empty(study)
        self._on_roster: set[str] = set()
        self._serials: set[str] = set()
        self.outdated: set[str] = set()

    def _foreign(self, mailings: list[Mailing]) -> set[Mailing]:
        return {mailing for mailing in mailings if _is_elsewhere([mailing], self._scope)}

    def _stays_here(self, old: list[Mailing], new: list[Mailing]) -> bool:
        """Whoever is limited to sites may take on a person who has no site yet, and leaves other sites' rows alone."""
        is_sent_away = any(mailing not in old and not self._scope.has_site(mailing.site) for mailing in new)
        return not _is_elsewhere(old, self._scope) and not is_sent_away and self._foreign(old) <= set(new)

    def apply_roster(self, key: str, statement: Statement) -> None:
        """A statement that cannot be applied costs only that participant's rows."""
        old, report = roster.as_uploaded(self._study, key), self._report
        merged = merging.merge_mailings(old, statement)
        participant = old[0].participant if old else statement.rows[0]["participant"]
        if not self._stays_here(old, merged.mailings):
            report.problems.append(f"{report.file}: {_not_here(participant, self._scope)}.")
            return
        if merged.problem:
            report.problems.append(f"{report.file}: {participant} {merged.problem}.")
            return
        report.notes += [f"{WARNING}For {shown(participant)}, {note}." for note in merged.notes]
        changes = self.set_mailings(key, participant, old, merged.mailings)
        uploads.add_statement(self._study, "roster", key, participant, statement, changes)

    def diary_objection(self, key: str, new: list[DiaryEntry], replaces: bool = False) -> str:
        """Why this account may not make that the person's diary, to follow their ID; or nothing."""
        if self._scope.is_whole:
            return ""
        study, owners = self._study, diary.owners(self._study, key)
        mailings = [mailing for owner in owners for mailing in roster.as_uploaded(study, owner)]
        if not any(self._scope.has_site(mailing.site) for mailing in mailings):
            return f"is not at {' or '.join(self._scope.sites)}"
        spans = [span for span in diary.recording_spans(study, owners) if not self._scope.has_site(span.site)]
        before, after = (
            [e for e in rows if diary.recording_of(e, spans)] for rows in (diary.as_uploaded(study, key), new)
        )
        if merging.diary_changes(before, after) or (replaces and self._foreign(mailings)):
            return "also has a visit at another site, whose diary only an account of both sites can change"
        return ""

    def keeps_foreign(self, old: list[Mailing], new: list[Mailing]) -> bool:
        """Whether the mailings of other sites are the same in both."""
        return self._foreign(old) == self._foreign(new)

    def set_mailings(self, key: str, participant: str, old: list[Mailing], new: list[Mailing]) -> list[Change]:
        changes = merging.mailing_changes(old, new)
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
        changes = merging.diary_changes(old, new)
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
        if moved and not self._scope.is_whole:
            # Their names and owners may be another site's.
            return [f"Files that change hands: {len(moved):,}."]
        return [f"These files change hands: {named(moved)}."] if moved else []
