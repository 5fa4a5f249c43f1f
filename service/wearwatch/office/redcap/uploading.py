"""Storing a fetched roster or diary as an ordinary upload, unless it changes nothing or has to wait."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

from wearwatch.ledger.plan import KINDS
from wearwatch.office import import_checks, imports
from wearwatch.office.import_report import ImportReport
from wearwatch.office.redcap import differences
from wearwatch.office.redcap.differences import Cells
from wearwatch.office.redcap.review import Overtaken, Review, digest_of
from wearwatch.office.roster_names import Answers
from wearwatch.redcap.project import EVENT
from wearwatch.sheets.table import Sheet
from wearwatch.store.records import diary, roster, uploads, withdrawals
from wearwatch.store.records import plan as stored_plan
from wearwatch.store.records import redcap as stored
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch.text.wording import counted, named
from wearwatch_schemas.errors import Outdated
from wearwatch_schemas.people import Mailing
from wearwatch_schemas.redcap import FieldMap, Outcome, Part


@dataclass(frozen=True)
class Choice:
    """What a person has said on the page of a review."""

    answers: Answers = field(default_factory=dict)
    # Also the people whose rows are as in the last fetch, which brings back what was undone or corrected here.
    is_everyone: bool = False


@dataclass(frozen=True)
class Fetched:
    part: Part
    sheet: Sheet[Any]
    fields: FieldMap


class _Upload:
    """Imports the people whose rows have changed, and finds what a person should know about that."""

    def __init__(self, study: Study, fetched: Fetched, choice: Choice) -> None:
        self._study, self._fetched, self._choice = study, fetched, choice
        self._part, self._sheet, self._plan = fetched.part, fetched.sheet, stored_plan.load(study)
        self._last = stored.last_said(study, self._part, with_undone=True)
        self._in_force = stored.last_said(study, self._part, with_undone=False)
        if self._part == "roster":
            given = [row.model_dump(mode="json", exclude_unset=True) for row in self._sheet.rows]
            self._given = list(map(differences.without_blanks, given))
            self._spelled = imports.respelled(study, self._given, ImportReport("", 0))
        else:
            self._given = self._spelled = [row.model_dump(exclude_defaults=True) for row in self._sheet.rows]
        self._now = differences.by_key(self._spelled)
        self._accepted = stored.accepted(study, self._part)
        self._different = {key for key in self._now if not self._is_as_before(key)}
        self._changed = set(self._now) if choice.is_everyone else self._different

    def _mark_of_last(self, key: str) -> str:
        return digest_of([self._last[key].upload, key])

    def _is_as_before(self, key: str) -> bool:
        if key not in self._last or self._mark_of_last(key) in self._accepted:
            return False
        return differences.is_same(self._plan, self._last[key].rows, self._now[key])

    def _outgrown(self, upload: int) -> set[str]:
        """Marks for the people whose rows differ from their last upload, and yet change nothing here.

        Without an upload nothing else shows that. A withdrawal that REDCap takes back and then records again would
        look like the first, and be passed over.
        """
        updated = {ids.key_of(participant) for participant, _ in uploads.changes(self._study, upload)}
        return set(map(self._mark_of_last, (self._different & self._last.keys()) - updated)) - self._accepted

    def _old_rows(self, key: str) -> list[Cells]:
        """Without the roster's fields that are no longer fetched, which REDCap has not cleared."""
        fetched = {"participant", "visit", *self._fetched.fields.roster}
        rows = self._in_force[key].rows if key in self._in_force else []
        return [{name: value for name, value in cells.items() if name in fetched} for cells in rows]

    def _import_roster(self, who: str) -> ImportReport:
        # "7" is only known to be another person than "007" if both are in the upload.
        listed = set(map(ids.loose_key_of, self._changed))
        has_events = self._fetched.fields.roster.get("visit") == EVENT
        rows = []
        for cells, spelled in zip(self._given, self._spelled, strict=True):
            key = ids.key_of(spelled["participant"])
            if ids.loose_key_of(key) not in listed:
                continue
            cells = differences.with_cleared(self._plan, self._old_rows(key), cells)
            if has_events and self._plan.visits and not roster.as_uploaded(self._study, key):
                # Someone who has only enrolled is waiting for the first visit, and nobody need be asked about that.
                cells = {"visit": self._plan.first_visit} | cells
            rows.append(Mailing.model_validate(cells))
        report = imports.import_roster(self._study, replace(self._sheet, rows=rows), who, answers=self._choice.answers)
        if any(row.mailed or row.due for row in self._sheet.rows):
            report.notes = [note for note in report.notes if note != import_checks.NO_DATES]
        return report

    def _import_diary(self, who: str) -> ImportReport:
        rows = [row for row in self._sheet.rows if ids.key_of(row.participant) in self._changed]
        only_fetched = {
            key
            for key in self._changed
            if all(entry.source == self._sheet.file for entry in diary.as_uploaded(self._study, key))
        }
        sheet = replace(self._sheet, rows=rows)
        return imports.import_diary(self._study, sheet, who, replace_keys=only_fetched, is_fetched=True)

    def _kept(self) -> Iterator[str]:
        """What is no longer in REDCap, and still here after the import."""
        study, is_roster = self._study, self._part == "roster"
        for key, said in self._in_force.items():
            if key not in self._now and is_roster:
                found = ["the record"] if roster.as_uploaded(study, key) else []
            elif key in self._now and key not in self._changed:
                continue
            elif is_roster:
                mailings, is_withdrawn = roster.as_uploaded(study, key), bool(withdrawals.of_participant(study, key))
                found = list(differences.kept_of_roster(self._old_rows(key), self._now[key], mailings, is_withdrawn))
            else:
                entries = diary.as_uploaded(study, key)
                found = list(differences.kept_of_diary(self._now.get(key, []), entries, self._sheet.file))
            remedy = "change it on their page" if is_roster else "undo its upload, or upload their diary with Replace"
            for what in found:
                lost = f"For {said.participant}, REDCap no longer has {what}."
                yield f"{lost} It is kept here; if that is wrong, {remedy}."

    def _overruled(self, upload: int) -> Iterator[str]:
        """Where the import goes against something that a person did here."""
        kinds: dict[str, set[str]] = {}
        for participant, change in uploads.changes(self._study, upload):
            kinds.setdefault(participant, set()).add(change.kind)
        undone, edited = [], []
        for participant, own in kinds.items():
            key = ids.key_of(participant)
            if key in self._last and self._last[key].is_undone:
                undone.append(f"{participant} (upload {self._last[key].upload})")
            since = self._in_force[key].upload if key in self._in_force else -1
            by_hand = stored.changed_by_hand(self._study, self._part, key, since, upload)
            if by_hand and (own != {"added"} or any(has_dropped for _, has_dropped in by_hand)):
                edited.append(f"{participant} (upload {by_hand[-1][0]})")
        findings = {
            "This may bring back what was undone, for": undone,
            "This may replace what was entered or corrected in wearwatch, for": edited,
            "Rows that REDCap no longer has would be dropped, for": [
                participant for participant, own in kinds.items() if "dropped" in own
            ],
        }
        yield from (f"{title}: {named(names)}." for title, names in findings.items() if names)

    def run(self, who: str) -> Review:
        """Import the sheet, and gather what a person should see. The caller commits it or rolls it back."""
        report = self._import_roster(who) if self._part == "roster" else self._import_diary(who)
        assert report.upload
        review = Review(self._part, report, self._accepted, outgrown=self._outgrown(report.upload))
        review.held_back = sum(self._last[key].is_undone for key in self._now.keys() - self._changed)
        if report.changed:
            review.raise_if_first(self._fetched.fields, "Check that the changes are what you expect.")
        for text in self._overruled(report.upload):
            review.raise_always(text)
        asked = {question.warning for question in report.questions}
        standing = {*self._sheet.notes, *import_checks.against_devices(self._study, self._changed)}
        for text in (warning for warning in report.warnings if warning not in asked):
            is_standing = text in standing or text.startswith(import_checks.STANDING)
            if is_standing or not report.changed:
                review.raise_once(text)
            else:
                review.raise_always(text)
        for text in (*(f"Left out: {problem}" for problem in report.problems), *self._kept()):
            review.raise_once(text)
        return review


def _tried(study: Study, fetched: Fetched, choice: Choice, who: str) -> Review:
    if stored.field_map(study) != fetched.fields:
        raise Outdated(["Other fields were chosen during the fetch. Fetch again."], [])
    return _Upload(study, fetched, choice).run(who)


def preview(study: Study, fetched: Fetched, choice: Choice, who: str) -> Review:
    with study.rehearsal():
        return _tried(study, fetched, choice, who)


def _outcome(review: Review, is_accepted: bool) -> tuple[Outcome, str]:
    """How the run ends, and its message. That is kept, so it has counts and names nobody."""
    report = review.report
    open_points = len(review.concerns) + len(report.questions)
    if open_points and not is_accepted:
        return "waiting", f"{counted(open_points, 'warning')} to check. Storing it gives: {report.tally}"
    lines = [report.tally if report.changed else "Nothing has changed."]
    if warnings := open_points + len(review.known):
        lines.append(f"Accepted by a person: {counted(warnings, 'warning')}.")
    if review.held_back:
        lines.append(f"Left out because their upload was undone: {counted(review.held_back, 'participant')}.")
    return "stored" if report.changed else "unchanged", " ".join(lines)


class _NoUpload(Exception):
    """Rolls the import back."""


def store(study: Study, fetched: Fetched, who: str, choice: Choice | None = None, seen: str = "") -> stored.Run:
    """Store the sheet unless it changes nothing or needs a person, and record the run in the same transaction.

    `seen` is the digest of the review that a person accepts.
    """
    choice = choice or Choice()
    names = {asked: meant for asked, meant in choice.answers.items() if asked[0] in KINDS}

    def record(review: Review, upload: int | None) -> stored.Run:
        accepted = set(review.digests) if seen else set()
        if not upload:
            accepted |= review.outgrown
        return stored.record(study, fetched.part, *_outcome(review, bool(seen)), who, upload, accepted, names)

    try:
        with study.transaction():
            review = _tried(study, fetched, choice, who)
            if seen and (review.digest != seen or review.report.questions):
                raise Overtaken(review)
            if _outcome(review, bool(seen))[0] != "stored":
                raise _NoUpload
            return record(review, review.report.upload)
    except _NoUpload:
        with study.transaction():
            if seen and review.concerns:
                study.audit(who, f"accept REDCap {fetched.part}", detail=_outcome(review, True)[1])
            return record(review, None)
