"""Gathering the clues to whose recording a file is, and storing the answer."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from wearwatch.assessment.identity import File, Records, identify, is_among
from wearwatch.store.folder.paths import file_name
from wearwatch.store.intake import files
from wearwatch.store.records import erasure, roster, withdrawals
from wearwatch.store.rows import FileRow
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch_schemas.header import Header
from wearwatch_schemas.people import Identity

FEW = 20
HELD = "it may be of someone whose data were erased, so it is left unread until it is assigned"


def _file(study: Study, copies: Sequence[FileRow]) -> File:
    """Copies are one file, so it does not matter which of them came first."""
    first = copies[0]
    stored = files.described(study, first["id"])["header"]
    header = Header.model_validate_json(stored) if stored else None
    clues = [ids.name_clues(file_name(row["path"]), header) for row in copies]
    return File(
        names=tuple(sorted({name for clue in clues for name in clue.likely})),
        weak_names=tuple(sorted({name for clue in clues for name in clue.weak})),
        subject=first["subject"],
        serial=first["serial"],
        start_s=first["start_s"],
        end_s=first["end_s"],
        download_s=first["download_s"],
        assigned=next((row["assigned"] for row in copies if row["assigned"]), ""),
        was_assigned=next((row["was_assigned"] for row in copies if row["was_assigned"]), ""),
        dismissed=next((row["dismissed"] for row in copies if row["dismissed"]), ""),
        is_unread=bool(first["error"]) and first["start_s"] is None,
    )


def identity_of(study: Study, file: File, alongside: Sequence[FileRow]) -> Identity:
    by_content: dict[str | int, list[FileRow]] = {}
    for row in alongside:
        by_content.setdefault(row["sha256"] or row["id"], []).append(row)
    others = [_file(study, copies) for copies in by_content.values()]
    names = file.ids.union(*(other.ids for other in others))
    listed = {name: roster.spelling(study, name) or withdrawals.spelling(study, name) for name in names}
    keys = {ids.key_of(participant) for participant in listed.values() if participant}
    records = Records(
        protocol=study.settings.protocol,
        has_roster=not roster.is_empty(study),
        listed=listed,
        mailings={key: roster.of_participant(study, key) for key in keys if not withdrawals.is_erased(study, key)},
        device_mailings=roster.of_device(study, file.serial),
    )
    return identify(file, others, records)


def were_it_not_dismissed(study: Study, row: FileRow) -> Identity:
    copies = files.with_content(study, row["sha256"]) or [row]
    return identity_of(study, replace(_file(study, copies), dismissed=""), [])


def _store(study: Study, row: FileRow, identity: Identity, original: int) -> set[str]:
    """Returns the keys whose results may change by it."""
    key = ids.key_of(identity.participant) or ids.unmatched_key(original)
    text = identity.model_dump_json(exclude_defaults=True)
    candidates = {ids.key_of(candidate.participant) for candidate in identity.candidates}
    if not row["sha256"] and any(withdrawals.is_erased(study, candidate) for candidate in candidates):
        study.update_recording(row["id"], stage="done", error=row["error"] or HELD)
    elif row["error"] == HELD:
        study.update_recording(row["id"], stage="queued", error="")
    if (text, key) == (row["identity"], row["key"]):
        return set()
    before = files.set_candidates(study, row["id"], candidates if row["id"] == original else set())
    if withdrawals.is_erased(study, key):
        erasure.erase_file(study, row, key)
    else:
        study.update_recording(row["id"], identity=text, key=key, participant=identity.participant)
    return {row["key"], key} | before | candidates


def reidentify(study: Study, recordings: Iterable[int]) -> set[str]:
    """Derive anew whose these are, with their copies. Returns the keys whose results may change."""
    changed: set[str] = set()
    for recording in sorted(set(recordings)):
        if not (row := files.find(study, recording)) or row["is_erased"]:
            continue
        copies = files.with_content(study, row["sha256"]) or [row]
        alongside = [other for other in files.alongside(study, row) if other not in copies]
        if copies[0]["is_settled"] and not (copies[0]["assigned"] or copies[0]["dismissed"]):
            identity = Identity.model_validate_json(copies[0]["identity"])
        else:
            identity = identity_of(study, _file(study, copies), alongside)
        for copy in copies:
            if keys := _store(study, copy, identity, copies[0]["id"]):
                changed |= keys | {other["key"] for other in alongside}
        if files.get(study, recording)["is_erased"]:
            # Its clues have gone with it.
            changed |= reidentify(study, (other["id"] for other in alongside))
    return changed - {""}


def reidentify_around(study: Study, row: FileRow) -> set[str]:
    """A file as it is or was, and all that it is a clue for. Returns their keys, old and new."""
    around = [row, *files.with_content(study, row["sha256"]), *files.alongside(study, row)]
    recordings = [other["id"] for other in around] + roster.files_with_the_same_digits(study, row["serial"])
    return (reidentify(study, recordings) | {other["key"] for other in around}) - {""}


def concerned(study: Study, keys: set[str], serials: set[str]) -> list[FileRow]:
    """The files for which a change to these people's or these devices' mailings may be a clue."""
    loose_keys = set(map(ids.loose_key_of, keys))
    # For a few people, as from a form, most of a large study's files need not even be loaded.
    rows = files.mentioning(study, loose_keys, serials) if len(keys) + len(serials) <= FEW else files.identified(study)
    direct = [
        row
        for row in rows
        if is_among(row["serial"], serials)
        or any(ids.loose_key_of(name) in loose_keys for name in _file(study, [row]).ids)
    ]
    return list({other["id"]: other for row in direct for other in (row, *files.alongside(study, row))}.values())
