"""What an upload did or would do: its counts, its changes in words, its warnings and its questions."""

import hashlib
from collections import Counter
from dataclasses import dataclass, field, replace
from typing import Any, Literal

from wearwatch.ledger.differences import Change
from wearwatch.sheets.table import WARNING, Sheet
from wearwatch.text.wording import counted

MOST_LISTED = 1000


@dataclass(frozen=True)
class RosterQuestion:
    """About an unknown site or visit called `name`, or about `late` mailings that would be added to that visit."""

    kind: Literal["site", "visit", "late"]
    name: str
    text: str
    # The other names that may be meant, the likeliest first.
    choices: list[str]
    # The note that stands for it where nobody can be asked.
    warning: str = ""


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
    questions: list[RosterQuestion] = field(default_factory=list)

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
    def warnings(self) -> list[str]:
        return [note for note in self.notes if note.startswith(WARNING)]

    @property
    def remarks(self) -> list[str]:
        """The notes that are no warnings."""
        return [note for note in self.notes if not note.startswith(WARNING)]

    @property
    def has_warnings(self) -> bool:
        return bool(self.warnings)

    def ask(self, question: RosterQuestion, advice: str) -> None:
        warning = f"{WARNING}{question.text} {advice}"
        self.questions.append(replace(question, warning=warning))
        self.notes.append(warning)

    def take(self, participant: str, changes: list[Change]) -> None:
        kinds = Counter(change.kind for change in changes)
        self.changed += bool(changes)
        self.rows_added += kinds["added"]
        self.rows_changed += kinds["changed"]
        self.rows_dropped += kinds["dropped"]
        lines = [f"{change.kind.capitalize()} for {participant}: {change.text}." for change in changes]
        self.changes += lines[: MOST_LISTED - len(self.changes)]
        if lines:
            self.digest = hashlib.sha256(repr((self.digest, lines)).encode()).hexdigest()
