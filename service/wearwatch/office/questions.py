"""The ledger's open questions, and answering them. An answer is audited, and one undo takes all of it back."""

import json
from collections.abc import Sequence
from datetime import date, timedelta

from wearwatch.ledger.clocks import recording_then
from wearwatch.ledger.wears import Wear
from wearwatch.office import actions, imports, mailings, signing, wear_marks
from wearwatch.office.assessing import assess_now
from wearwatch.office.books import StoredBooks
from wearwatch.store.folder.paths import file_name
from wearwatch.store.intake import files, wears
from wearwatch.store.intake.wears import WearRow
from wearwatch.store.records import roster, uploads, withdrawals
from wearwatch.store.scope import WHOLE, Scope
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch.text.clock import on_clock
from wearwatch.text.wording import counted, shown
from wearwatch_schemas.errors import NotFound, WearwatchError
from wearwatch_schemas.identity import Identity
from wearwatch_schemas.people import Mailing
from wearwatch_schemas.questions import Correction, Explanation, Question

LONGEST_MOVE_DAYS = 50 * 366
LONGEST_LOAN_DAYS = 120
# For a corrected mailing whose own dates do not say how long the device is lent.
ASSUMED_LOAN_DAYS = 30
WRONG_ID = "It was listed under the wrong ID."


def _question(row: WearRow) -> Question:
    identity = Identity.model_validate_json(row["identity"])
    file = file_name(row["path"])
    return Question(recording=row["id"], file=file, problem=identity.mismatch, explanations=identity.explanations)


def open_questions(study: Study, limit: int = -1, offset: int = 0) -> list[Question]:
    """The oldest first. Files that are still being read are not asked about yet."""
    return [_question(row) for row in wears.asked(study, limit, offset)]


def question_about(study: Study, recording: int) -> Question | None:
    """The open question about the wear that this file holds."""
    row = wear_marks.row_of(study, recording)
    asked = [own for own in wear_marks.files_of_wear(study, row) if own["is_asked"] and own["stage"] == "done"]
    return _question(asked[0]) if asked else None


def _entry(old: Mailing, fixes: Sequence[Correction]) -> mailings.Entry:
    entry = mailings.Entry(old.participant, old.serial, old.mailed, old.due, old.visit, mailing=old.mailing)
    for fix in fixes:
        if fix.kind == "serial":
            entry = entry._replace(serial=fix.serial)
        elif fix.kind == "visit":
            entry = entry._replace(visit=fix.visit)
        elif fix.kind == "date" and fix.day:
            # A due date that was worked out from the wrong date moves with it.
            is_wrong_too = old.due and not 0 < (old.due - fix.day).days <= LONGEST_LOAN_DAYS
            loan = old.due - old.mailed if old.due and old.mailed else timedelta(ASSUMED_LOAN_DAYS)
            entry = entry._replace(mailed=fix.day, due=fix.day + loan if is_wrong_too else old.due)
    return entry


def _correct_roster(study: Study, fixes: Sequence[Correction], who: str, why: str, scope: Scope) -> list[int]:
    """Add, drop and correct mailings as these corrections say. Returns the numbers of the uploads that this makes."""
    entries = [
        mailings.Entry(fix.participant, fix.serial, fix.day, visit=fix.visit)
        for fix in fixes
        if fix.kind == "add_mailing" and (fix.serial or fix.day)
        if not withdrawals.of_participant(study, ids.key_of(fix.participant))
    ]
    numbers = []
    for fix in (fix for fix in fixes if fix.kind == "drop_mailing"):
        stored = roster.of_participant(study, ids.key_of(fix.participant))
        site = next((old.site for old in stored if old.mailing == fix.mailing), "")
        entries = [own if roster.spelling(study, own.participant) else own._replace(site=site) for own in entries]
        mailings.change_mailing(study, fix.participant, fix.mailing, False, who, why or WRONG_ID, scope=scope)
        numbers.append(uploads.last_number(study))
    changes: dict[tuple[str, str], list[Correction]] = {}
    for fix in (fix for fix in fixes if fix.mailing and fix.kind != "drop_mailing"):
        changes.setdefault((ids.key_of(fix.participant), fix.mailing), []).append(fix)
    for (key, mailing), own in changes.items():
        entries += [_entry(old, own) for old in roster.of_participant(study, key) if old.mailing == mailing]
    for entry in entries:
        mailings.record_mailing(study, entry, who, why, is_confirmed=True, scope=scope)
        numbers.append(uploads.last_number(study))
    return numbers


def _apply(study: Study, recording: int, explanation: Explanation, who: str, why: str, scope: Scope) -> None:
    row = wear_marks.row_of(study, recording)
    if any(fix.kind == "dismiss" for fix in explanation.corrections):
        # Each download of it, as setting one aside does not cover a longer one.
        for own in wear_marks.files_of_wear(study, row):
            if files.get(study, own["id"])["status"] != "dismissed":
                actions.dismiss(study, own["id"], who, why or explanation.text)
        study.update_recording(recording, answer_uploads="[]")
        detail = f"{file_name(row['path'])}: {explanation.text}"
        study.audit(who, "answer", files.get(study, recording)["key"], "", recording, detail, why, row["key"])
        return
    keys = wear_marks.mark(study, row, explanation.corrections)
    numbers = _correct_roster(study, explanation.corrections, who, why, scope)
    for number in numbers:
        uploads.update(study, number, file=f"{uploads.ANSWER} {recording}")
    study.update_recording(recording, answer_uploads=json.dumps(json.loads(row["answer_uploads"] or "[]") + numbers))
    after = files.get(study, recording)
    detail = f"{file_name(row['path'])}: {explanation.text}"
    study.audit(who, "answer", after["key"], after["participant"], recording, detail, why, row["key"])
    assess_now(study, keys)


def answer(
    study: Study, recording: int, rank: int, who: str, why: str = "", seen: str | None = None, scope: Scope = WHOLE
) -> Explanation:
    """Apply the explanation of this rank, counted from 1. `seen` is its digest as it was shown."""
    who, why = signing.name(who), signing.optional(why)
    with study.transaction():
        name = file_name(files.get(study, recording)["path"])
        if not (question := question_about(study, recording)):
            advice = " It has been answered; undo that answer first." if answered_file(study, recording) else ""
            raise NotFound(f"There is no open question about {name}.{advice}")
        offered = question.explanations
        if seen:
            explanation = next((own for own in offered if own.digest == seen), None)
            if explanation is None:
                raise WearwatchError(
                    f"The explanations for {name} have changed since you saw them. Look at them again."
                )
        elif 1 <= rank <= len(offered):
            explanation = offered[rank - 1]
        else:
            raise WearwatchError(f"{name} has {counted(len(offered), 'explanation')}, so there is no number {rank}.")
        if not explanation.corrections:
            raise WearwatchError(f"That explanation does not say who wore {name}. Name the participant instead.")
        _apply(study, question.recording, explanation, who, why, scope)
    return explanation


def _check_move(wear: Wear, clock_days: int, name: str, books: StoredBooks, today: date) -> None:
    if abs(clock_days) > LONGEST_MOVE_DAYS:
        raise WearwatchError(f"A clock cannot be moved by {clock_days:,} days.")
    if not clock_days or not wear.lead.end_s:
        return
    if (ended := on_clock(wear.lead.end_s).date() + timedelta(clock_days)) > today + timedelta(1):
        raise WearwatchError(f"{name} would then end on {ended}, which is still to come. Check the year.")
    if other := recording_then(wear, timedelta(clock_days - wear.clock_days), books):
        raise WearwatchError(f"On those days the device recorded another wear, from {other.began}. Check the date.")


def _check_cut(wear: Wear, clock_days: int, cut_on: date | None, name: str) -> None:
    if not cut_on:
        return
    if not (wear.began and wear.ended):
        raise WearwatchError(f"The dates of {name} are unknown, so it cannot be cut at one.")
    first, last = (day + timedelta(clock_days - wear.clock_days) for day in (wear.began, wear.ended))
    if not (first < cut_on <= last or (cut_on == first and (wear.earlier or wear.cut_on))):
        raise WearwatchError(f"{name} runs from {first} to {last}, so it cannot be cut at {cut_on}.")


def answer_otherwise(
    study: Study,
    recording: int,
    who: str,
    why: str,
    participant: str = "",
    visit: str = "",
    clock_days: int = 0,
    cut_on: date | None = None,
    first_wearer: str = "",
    is_confirmed: bool = True,
    scope: Scope = WHOLE,
    began: date | None = None,
) -> Explanation:
    """Say what happened where no explanation is right. Without a participant, the wear is set aside.

    `clock_days` moves its times, or else `began` gives the true day of its start.
    With `cut_on`, the days before that one are `first_wearer`'s, or nobody's.
    """
    who, why = signing.signed(who, why)
    books = StoredBooks(study)
    with study.transaction():
        row = wear_marks.row_of(study, recording)
        name = file_name(row["path"])
        if row["stage"] != "done" or not row["names"] or not (wear := books.wear_in(row)):
            raise WearwatchError(f"{name} has not been read yet, or has been set aside.")
        if row["part_of"]:
            raise WearwatchError(f"This part was cut from recording {row['part_of']}. Undo that answer to change it.")
        if began and wear.lead.start_s:
            clock_days = (began - on_clock(wear.lead.start_s).date()).days
        if not (participant := ids.normalized(participant)):
            if visit or clock_days or cut_on or first_wearer:
                raise WearwatchError(f"Say who wore {name}.")
            explanation = Explanation(text="It is nobody's.", corrections=(Correction(kind="dismiss"),))
        else:
            if first_wearer and not cut_on:
                raise WearwatchError(f"Give the day on which {name} is to be cut between the two.")
            _check_move(wear, clock_days, name, books, study.today)
            _check_cut(wear, clock_days, cut_on, name)
            if not is_confirmed:
                if not first_wearer:
                    wear_marks.ask_if_shared(study, row, participant)
                wear_marks.ask_if_misdated(study, row, participant, clock_days)
                for person in filter(None, (participant, first_wearer)):
                    actions.ask_about(study, person, must_be_known=True)
            explanation = wear_marks.as_told(wear, books, participant, visit, clock_days, cut_on, first_wearer)
        _apply(study, wear.id, explanation, who, why, scope)
    return explanation


def answered_file(study: Study, recording: int) -> WearRow | None:
    """The file of this wear that bears an answer, if there is one to undo."""
    row = wear_marks.row_of(study, wear_marks.row_of(study, recording)["part_of"] or recording)
    return next((own for own in wear_marks.files_of_wear(study, row) if own["answer_uploads"] is not None), None)


def undo_answer(study: Study, recording: int, who: str, why: str = "", scope: Scope = WHOLE) -> int:
    """The roster goes back to how it was, and the question is open again. Returns the recording that it is about."""
    who, why = signing.name(who), signing.optional(why)
    with study.transaction():
        name = file_name(files.get(study, recording)["path"])
        if not (row := answered_file(study, recording)):
            raise WearwatchError(f"No question about {shown(name)} has been answered, so there is nothing to undo.")
        keys = wear_marks.mark(study, row, ())
        study.update_recording(row["id"], answer_uploads=None)
        for number in reversed(json.loads(row["answer_uploads"] or "[]")):
            if not uploads.get(study, number)["undone_at"]:
                imports.undo(study, number, who, why, scope=scope)
        study.audit(who, "undo answer", row["key"], row["participant"], row["id"], name, why)
        assess_now(study, keys)
    return row["id"]
