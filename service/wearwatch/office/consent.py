"""Withdrawing consent, taking that back, and erasing a participant's data."""

import time
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from wearwatch.ledger.decisions import SAME_DOWNLOAD_S
from wearwatch.office import signing
from wearwatch.office.actions import check_page
from wearwatch.office.assessing import assess_now, assess_safely
from wearwatch.office.identities import concerned, reidentify, were_it_not_dismissed
from wearwatch.store.folder import backup, freezes
from wearwatch.store.folder.paths import file_name, real_path
from wearwatch.store.intake import files
from wearwatch.store.records import erasure, roster, withdrawals
from wearwatch.store.results import queries
from wearwatch.store.results.cases import load_case
from wearwatch.store.rows import FileRow
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch.text.wording import shown
from wearwatch_schemas.errors import NotFound, WearwatchError
from wearwatch_schemas.people import Identity, Mailing, Withdrawal


class Leftovers(NamedTuple):
    """What wearwatch never deletes, and a person has to."""

    raw_files: list[Path]
    files_in_doubt: list[Path]
    sheets: list[str]
    backups: list[str]
    freezes: list[Path]

    @property
    def listed(self) -> list[str]:
        kinds: dict[str, Sequence[object]] = {
            "Raw file": self.raw_files,
            "Raw file, if it is theirs; assign it to say so": self.files_in_doubt,
            "Their rows in the sheet": self.sheets,
            "Backup": self.backups,
            "Freeze": self.freezes,
        }
        last = "Any other backup, frozen copy or export made before now, their rows in other sheets, and sent alerts."
        return [*(f"{kind}: {item}" for kind, items in kinds.items() for item in items), last]


def known_name(study: Study, participant: str) -> str:
    """The study's spelling. A mistyped ID must not pass for a withdrawal that was recorded."""
    visits = queries.visits(study, ids.key_of(participant))
    name = visits[0]["participant"] if visits else roster.spelling(study, participant)
    if not (name := name or withdrawals.spelling(study, participant)):
        raise NotFound(f"There is no participant {shown(participant)}.")
    return name


def _refresh(study: Study, key: str, serials: frozenset[str] = frozenset()) -> None:
    """A withdrawn ID is one that the study knows, which is a clue for files that bear it."""
    recordings = [row["id"] for row in concerned(study, {key}, set(serials))]
    assess_now(study, reidentify(study, recordings) | {key} | roster.keys_alike(study, key))


def withdraw(study: Study, participant: str, who: str, why: str, seen: str | None = None) -> None:
    """Exclude the person in every visit, present and future. Doing it again only adds to the audit trail."""
    who, why = signing.signed(who, why)
    with study.transaction():
        key = ids.key_of(name := known_name(study, participant))
        check_page(study, key, seen)
        if withdrawals.is_erased(study, key):
            raise WearwatchError(f"{shown(name)} has withdrawn already, and the data were erased.")
        if not withdrawals.of_participant(study, key):
            withdrawals.save(study, Withdrawal(participant=name, who=who, why=why, at=time.time()))
        study.audit(who, "withdraw", key, name, why=why)
        _refresh(study, key)


def reinstate(study: Study, participant: str, who: str, why: str, seen: str | None = None) -> None:
    who, why = signing.signed(who, why)
    with study.transaction():
        key = ids.key_of(name := known_name(study, participant))
        check_page(study, key, seen)
        if not (withdrawal := withdrawals.of_participant(study, key)):
            raise WearwatchError(f"{shown(name)} has not withdrawn.")
        if withdrawal.erased_at:
            raise WearwatchError(f"The data of {shown(name)} were erased. To take part again, they need a new ID.")
        withdrawals.remove(study, withdrawal)
        study.audit(who, "reinstate", key, name, why=why)
        _refresh(study, key)
        assess_now(study, [ids.key_of(withdrawal.participant)])


def leftovers(study: Study, participant: str) -> Leftovers:
    key = ids.key_of(known_name(study, participant))
    rows = [row for row in _files_holding_their_days(study, key) if row["is_current"]]
    doubts = [row for row in files.in_doubt_for(study, key) if all(row["id"] != own["id"] for own in rows)]
    withdrawal = withdrawals.of_participant(study, key)
    erased_at = (withdrawal and withdrawal.erased_at) or time.time()
    return Leftovers(
        raw_files=[real_path(row["path"], study.inbox) for row in rows],
        files_in_doubt=[real_path(row["path"], study.inbox) for row in doubts],
        sheets=erasure.sources(study, erasure.aliases(study, key)),
        backups=backup.made_before(study, erased_at),
        freezes=[folder for folder in freezes.made_before(study, erased_at) if freezes.names(folder, key)],
    )


def _devices_still_out(study: Study, key: str, name: str) -> list[Mailing]:
    """Their serial numbers and dates are all that can tell a nameless file to be this person's when it comes."""
    back = [result.mailing for result in assess_safely(load_case(study, key)).recordings]
    kept = {"visit", "site", "serial", "mailed", "mailing"}
    return [
        Mailing(participant=name, **mailing.model_dump(include=kept))
        for mailing in roster.of_participant(study, key)
        if mailing.serial and mailing not in back
    ]


def _holds_anothers_days(other: FileRow, own: FileRow, key: str) -> bool:
    """Whether it is in doubt, may be someone else's, and goes on after their own file has ended."""
    candidates = Identity.model_validate_json(other["identity"]).candidates
    is_longer = (other["end_s"] or 0) > (own["end_s"] or 0) + SAME_DOWNLOAD_S
    return is_longer and any(ids.key_of(candidate.participant) != key for candidate in candidates)


def _files_holding_their_days(study: Study, key: str) -> list[FileRow]:
    """Their own, dismissed or not, and other downloads of the same recordings that are nobody's."""
    own = files.of_participant(study, key)
    for row in files.dismissed(study):
        identity = were_it_not_dismissed(study, row)
        names = [identity.participant, *(candidate.participant for candidate in identity.candidates)]
        own += [row] * (key in map(ids.key_of, names))
    rows = {row["id"]: row for row in own}
    for row in own:
        for other in files.alongside(study, row):
            is_later = row["status"] != "dismissed" and (other["end_s"] or 0) >= (row["end_s"] or 0)
            if is_later and _holds_anothers_days(other, row, key):
                raise WearwatchError(
                    f"Recording {other['id']} is a later download of a recording of the person to be erased, and may "
                    "also hold someone else's days. Dismiss it first, and it is erased with the rest. Nothing was "
                    "changed."
                )
            if other["key"] == key or not other["participant"]:
                rows[other["id"]] = other
            elif is_later:
                whose = f", {file_name(other['path'])}, is {other['participant']}'s"
                # The admin may be limited to one site.
                whose = whose if other["site"] == row["site"] else " is another site's"
                raise WearwatchError(
                    f"Recording {other['id']}{whose}, but is a later download of a recording of the person to be "
                    "erased, and so holds their days too. Dismiss it first, and it is erased with the rest. "
                    "Nothing was changed."
                )
    return list(rows.values())


def erase(study: Study, participant: str, who: str, why: str) -> None:
    """Remove the person's records in one transaction. `erasure.purge` then removes their traces from the disk."""
    who, why = signing.signed(who, why)
    with study.transaction():
        key = ids.key_of(name := known_name(study, participant))
        aliases, before = erasure.aliases(study, key), withdrawals.of_participant(study, key)
        rows = [row for row in _files_holding_their_days(study, key) if not row["is_erased"]]
        serials = {own.serial for own in roster.of_participant(study, key)} | {row["serial"] for row in rows}
        outdated = files.with_related(study, (row["key"] for row in rows))
        if not (before and before.erased_at):
            now, had_roster = time.time(), not roster.is_empty(study)
            if before:
                withdrawals.remove(study, before)
            withdrawals.save(study, Withdrawal(participant=name, who=who, why=why, at=now, erased_at=now))
            roster.replace(study, key, _devices_still_out(study, key, name))
            study.audit(who, "erase", key, name, why=why)
            if had_roster and roster.is_empty(study):
                study.set_meta("identities_due", "yes")
        for row in rows:
            erasure.remember(study, row, key)
            erasure.erase_file(study, row, key, is_final=True)
        outdated |= erasure.erase_records(study, aliases)
        _refresh(study, key, frozenset(serials - {""}))
        assess_now(study, outdated)
