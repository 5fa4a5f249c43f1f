"""Gathering the clues to whose recording a file is, and storing the answer."""

from wearwatch.assessment.identity import Clues, identify
from wearwatch.store import files, roster
from wearwatch.store.paths import file_name
from wearwatch.store.records import FileRow
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch_schemas.people import Identity


def clues_for(
    study: Study, file: str, assigned: str, serial: str, subject: str, start_s: int | None, is_unread: bool = False
) -> Clues:
    named = ids.from_file_name(file, serial)
    return Clues(
        named=named,
        assigned=assigned,
        subject=subject,
        start_s=start_s,
        is_unread=is_unread,
        has_roster=not roster.is_empty(study),
        listed={
            name: name and roster.spelling(study, name) for name in (assigned, subject, named, ids.first_word(named))
        },
        device_mailings=roster.of_device(study, serial),
        in_other_exports=files.named_in_download(study, serial, start_s),
    )


def reidentify(study: Study, download_of: FileRow | None = None) -> set[str]:
    """Derive anew whose one download is, or all. Returns the keys, old and new, of those that changed."""
    changed = set()
    for row in files.in_order_of_identifying(study, download_of):
        if original := files.find(study, row["duplicate_of"]):
            identity, key = Identity.model_validate_json(original["identity"]), original["key"]
        else:
            is_unread = bool(row["error"]) and row["start_s"] is None
            own = (file_name(row["path"]), row["assigned"], row["serial"], row["subject"], row["start_s"], is_unread)
            identity = identify(clues_for(study, *own))
            key = ids.key_of(identity.participant) or ids.unmatched_key(row["id"])
        text = identity.model_dump_json(exclude_defaults=True)
        if (text, key) != (row["identity"], row["key"]):
            study.update_recording(row["id"], identity=text, key=key, participant=identity.participant)
            changed |= {row["key"], key}
    return changed - {""}


def reidentify_download(study: Study, recording: int) -> set[str]:
    return reidentify(study, files.get(study, recording))
