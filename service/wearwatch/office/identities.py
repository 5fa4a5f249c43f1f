"""Finding out anew whose files are, after a file, the roster or a reviewer's word has changed."""

import json
from collections.abc import Iterable
from dataclasses import replace
from datetime import date
from typing import cast

from wearwatch.ledger import findings
from wearwatch.ledger.balancing import Ledger
from wearwatch.ledger.wears import File, Wear
from wearwatch.office.books import StoredBooks, file_of
from wearwatch.office.matching import Matching
from wearwatch.store.folder.paths import file_name
from wearwatch.store.intake import files, wears
from wearwatch.store.intake.wears import WearRow
from wearwatch.store.records import roster
from wearwatch.store.rows import FileRow
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch_schemas.header import Header
from wearwatch_schemas.identity import Identity

# Memory stays flat because the books are opened anew after this many files.
BATCH_FILES = 2000
# With more mailing dates than this, it is quicker to take all open wears between them than to look for each one's.
MANY_DAYS = 50


def _note_ids(study: Study, recording: int) -> set[str]:
    """Enters a file in the ledger, with the IDs that it bears now. Returns those that it bore before."""
    described = files.described(study, recording)
    header = Header.model_validate_json(described["header"]) if described["header"] else None
    sessions = [header.session] if header and header.session else []
    names = json.dumps([*ids.name_clues(file_name(described["path"]), header), *sessions])
    study.update_recording(recording, names=names)
    file = file_of(cast(WearRow, {**described, "names": names}))
    return wears.set_ids(study, recording, map(ids.loose_key_of, file.ids))


def _finish(study: Study, matching: Matching) -> set[str]:
    changed = matching.changed
    # The clues of an erased file have gone with it.
    for row in matching.erased:
        changed |= reidentify_around(study, row)
    return changed - {""}


def reidentify(study: Study, recordings: Iterable[int]) -> set[str]:
    """Match these anew, and whatever that reaches. Returns the keys whose results may change."""
    if study.meta("identities_due"):
        return reidentify_all(study)
    return _match(study, list(dict.fromkeys(recordings)))


def _match(study: Study, recordings: list[int]) -> set[str]:
    def start(batch: list[int]) -> tuple[Matching, list[Wear]]:
        matching, rows = Matching(study), (wears.find(study, recording) for recording in batch)
        return matching, matching.books.wears_in(row for row in rows if row and row["names"] and not row["is_erased"])

    changed: set[str] = set()
    batches = [recordings[at : at + BATCH_FILES] for at in range(0, len(recordings), BATCH_FILES)]
    for batch in batches:
        matching, touched = start(batch)
        matching.tick_off(touched)
        if len(batches) == 1:
            matching.weigh()
        changed |= _finish(study, matching)
    if len(batches) > 1:
        # What is open can only be weighed once everything else has been ticked off.
        matching, still_open = start(wears.all_open(study))
        matching.weigh(still_open)
        changed |= _finish(study, matching)
    return changed


def reidentify_all(study: Study) -> set[str]:
    study.clear_meta("identities_due")
    found = wears.all_identified(study)
    for recording, is_noted in found:
        if not is_noted:
            _note_ids(study, recording)
    return _match(study, [recording for recording, _ in found])


def reidentify_around(study: Study, file: FileRow) -> set[str]:
    """Match anew a file as it is or was, and all that it is a clue for. Returns their keys, old and new."""
    changed = reidentify_all(study) if study.meta("identities_due") else set()
    before, now = cast(WearRow, file), wears.find(study, file["id"])
    has_been_looked_at = now and (now["key"] or now["error"] or now["stage"] != "waiting")
    is_in_books = bool(now and not now["is_erased"] and has_been_looked_at)
    named_before = _note_ids(study, file["id"]) if is_in_books else set()
    matching = Matching(study)
    books, touched = matching.books, []
    if is_in_books and (now := wears.find(study, file["id"])):
        touched += [*books.wears_in([now]), *matching.neighbours(now)]
    telling = ("serial", "start_s", "sha256") if before["sha256"] else ("serial", "start_s")
    if not (is_in_books and now) or any(now.get(name) != before.get(name) for name in telling):
        matching.let_go(before)
        touched += matching.neighbours(before | {"names": None})
        touched += books.wears_in(wears.with_content(study, before["sha256"] or ""))
    named_before |= file_of(before).ids
    touched += [wear for name in sorted(named_before) for wear in books.wears_naming(name)]
    alike = [wears.find(study, other) for other in roster.files_with_the_same_digits(study, file["serial"])]
    touched += books.wears_in(row for row in alike if row and row["names"])
    matching.tick_off(touched)
    matching.weigh()
    around = [file, *files.with_content(study, file["sha256"]), *files.alongside(study, file)]
    if now := wears.find(study, file["id"]):
        around.append(now)
    return (changed | _finish(study, matching) | {other["key"] for other in around}) - {""}


def concerned(study: Study, keys: set[str], trips: set[tuple[str, date | None]]) -> list[FileRow]:
    """The files for which a change to these people's mailings may be a clue.

    `trips` are the serial numbers and dates that their mailings had before.
    """
    return_days = study.settings.protocol.visits.return_days
    found = [row for key in keys for row in wears.naming(study, ids.loose_key_of(key))]
    found += [row for key in keys for row in wears.given_or_offered_to(study, key)]
    mailings = [mailing for key in keys for mailing in roster.of_participant(study, key)]
    for listed, mailed in trips | {(mailing.serial, mailing.mailed) for mailing in mailings}:
        for serial in wears.serials_ending_in(study, listed) if listed else ():
            found += wears.in_reach_of(study, serial, mailed) if mailed else wears.of_device(study, serial)
    sent = {day for mailing in mailings if (day := mailing.sent_about(return_days))} | {day for _, day in trips if day}
    spans = [(min(sent), max(sent))] if len(sent) > MANY_DAYS else [(day, day) for day in sent]
    for first, last in spans:
        found += wears.open_between(study, first, last)
    return sorted({row["id"]: row for row in found}.values(), key=lambda row: row["serial"])


def identity_of(study: Study, file: File) -> Identity:
    """Whose a file would be that is not in the books. It takes no mailing from the files that are."""
    books, wear = StoredBooks(study, takes_nothing=True), Wear((file,))
    ledger = Ledger(books)
    verdict = ledger.verdict_alone(wear)
    if verdict.is_settled:
        return findings.settled(file, wear, verdict.ranked[0].story, ledger)
    return findings.asked(file, wear, verdict, ledger)


def were_it_not_dismissed(study: Study, row: FileRow) -> Identity:
    return identity_of(study, replace(file_of(cast(WearRow, row)), dismissed=""))
