"""Refusing an action that was chosen on a page that no longer shows how things stand."""

import hashlib
from collections.abc import Iterable

from wearwatch.store.folder.paths import file_name
from wearwatch.store.intake import files
from wearwatch.store.records import audit, decisions, roster, uploads, withdrawals
from wearwatch.store.results import queries
from wearwatch.store.scope import WHOLE, limited
from wearwatch.store.study import Study
from wearwatch.text.clock import local
from wearwatch_schemas.errors import Outdated

# No row's number is longer, so a longer one is not read.
MOST_DIGITS = 18


def revision(study: Study, key: str) -> str:
    """The study's last action, upload and file, and a digest of all that a decision about this participant rests on."""
    return revisions_of(study, [key])[key]


def revisions_of(study: Study, keys: Iterable[str]) -> dict[str, str]:
    """For a list, since lifting an account's limit to its sites takes longer than a revision does."""
    # The writer, which compares them, sees all sites.
    with limited(study, WHOLE):
        return {key: _revision(study, key) for key in keys}


def _revision(study: Study, key: str) -> str:
    state = (
        key,
        [(row["visit"], row["status"], row["valid_days"], row["recording"]) for row in queries.visits(study, key)],
        [(r["id"], r["sha256"], r["status"], r["override"], r["identity"]) for r in files.of_participant(study, key)],
        [(period, summary.valid_s) for period, summary in queries.periods(study, key).items()],
        decisions.of_participant(study, key),
        withdrawals.of_participant(study, key),
        roster.of_participant(study, key),
    )
    last_action, last_upload, last_file = audit.last_numbers(study)
    return f"{last_action}-{last_upload}-{last_file}-{hashlib.sha256(repr(state).encode()).hexdigest()[:16]}"


class OutdatedPage(Outdated):
    """It tells what `study` can see, so for an account of some sites it is made anew within those."""

    def __init__(self, study: Study, key: str, seen: str) -> None:
        now = [
            f"Visit {row['visit']} is now {row['status'].replace('_', ' ')}: {row['reason']}"
            for row in queries.visits(study, key)
        ]
        super().__init__(_since(study, key, seen) or ["Files, results or records have changed."], now)
        self.key, self.seen = key, seen


def _digest_in(revision: str) -> str:
    return revision.rpartition("-")[2]


def _numbers_in(revision: str) -> list[int]:
    """Its last action, upload and file. It comes from a form, so one that is missing or unreadable counts as 0."""
    parts = [*revision.split("-"), "", ""][:3]
    return [int(part) if part.isdecimal() and len(part) <= MOST_DIGITS else 0 for part in parts]


def require(study: Study, key: str, seen: str | None) -> None:
    """Raise `OutdatedPage` unless `seen` is still the revision. Callers that give none act on whatever is there."""
    if seen and _digest_in(seen) != _digest_in(revision(study, key)):
        raise OutdatedPage(study, key, seen)


def _upload_in_words(number: int, file: str) -> str:
    if file.startswith(f"{uploads.TYPED} "):
        return f"a mailing was entered or changed by hand (number {number} under Roster and diaries)"
    return f"upload {number}, {file}"


def _since(study: Study, key: str, seen: str) -> list[str]:
    """What has happened to the participant since the revision `seen`, as sentences, the oldest first."""
    last_action, last_upload, last_file = _numbers_in(seen)
    events = [
        (entry["at"], f"{entry['who']}: {', '.join(filter(None, (entry['action'], entry['detail'], entry['why'])))}")
        for entry in audit.of_participant(study, key)
        if entry["id"] > last_action
    ]
    events += [
        (upload["at"], f"{upload['who']}: {_upload_in_words(upload['id'], upload['file'])}")
        for upload in uploads.that_changed(study, key)
        if upload["id"] > last_upload
    ]
    events += [
        (row["seen_at"], f"the file {file_name(row['path'])} was added")
        for row in files.of_participant(study, key)
        if row["id"] > last_file
    ]
    zone = study.settings.timezone
    return [f"{local(at, zone):%Y-%m-%d %H:%M}, {what}." for at, what in sorted(events)]
