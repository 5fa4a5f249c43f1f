"""Withdrawing consent, taking that back, and erasing a participant's data."""

import time
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from wearwatch.alerts import notices
from wearwatch.ledger.decisions import SAME_DOWNLOAD_S
from wearwatch.office import signing
from wearwatch.office.actions import check_page
from wearwatch.office.assessing import assess_now
from wearwatch.office.identities import concerned, reidentify, were_it_not_dismissed
from wearwatch.store.folder import backup, freezes
from wearwatch.store.folder.paths import file_name, is_gone, is_uploaded
from wearwatch.store.folder.room import check_room_to_rewrite
from wearwatch.store.intake import files, sent_files, wears
from wearwatch.store.records import erasure, lift_requests, mentions, roster, withdrawals
from wearwatch.store.results import mailing_states, progress, queries
from wearwatch.store.rows import FileRow
from wearwatch.store.scope import WHOLE, Scope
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
    recordings = [row["id"] for row in concerned(study, {key}, {(serial, None) for serial in serials})]
    assess_now(study, reidentify(study, recordings) | {key} | roster.keys_alike(study, key))


def withdraw(study: Study, participant: str, who: str, why: str, seen: str | None = None, scope: Scope = WHOLE) -> None:
    """Exclude the person in every visit, present and future. Doing it again ends any request to lift it."""
    who, why = signing.signed(who, why)
    with study.transaction():
        name = known_name(study, participant)
        key = ids.key_of(name)
        check_page(study, key, seen)
        if withdrawals.is_erased(study, key):
            raise WearwatchError(f"{shown(name)} has withdrawn already, and the data were erased.")
        if not (before := withdrawals.of_participant(study, key)):
            withdrawals.save(study, Withdrawal(participant=name, who=who, why=why, at=time.time()))
            notices.tell_other_sites(study, name, who, scope)
        elif lift_requests.agreed_sites(study, before):
            lift_requests.set_agreed_sites(study, before, [])
            notices.tell_other_sites(study, name, who, scope)
        study.audit(who, "withdraw", key, name, why=why)
        _refresh(study, key)


def reinstate(
    study: Study, participant: str, who: str, why: str, seen: str | None = None, scope: Scope = WHOLE
) -> bool:
    """Agree, for the account's sites, to lift a withdrawal. Returns False while another of the person's has yet to."""
    who, why = signing.signed(who, why)
    with study.transaction():
        name = known_name(study, participant)
        key = ids.key_of(name)
        check_page(study, key, seen)
        if not (withdrawal := withdrawals.of_participant(study, key)):
            raise WearwatchError(f"{shown(name)} has not withdrawn.")
        if withdrawal.erased_at:
            raise WearwatchError(f"The data of {shown(name)} were erased. To take part again, they need a new ID.")
        sites, agreed_before = notices.sites_of(study, key), lift_requests.agreed_sites(study, withdrawal)
        own = [site for site in sites if scope.has_site(site)]
        others = [site for site in sites if site not in own]
        notices.end_notices(study, key, own)
        if undecided := [site for site in others if site not in agreed_before]:
            lift_requests.set_agreed_sites(study, withdrawal, sorted({*agreed_before, *own}))
            study.audit(who, "agree to reinstate", key, name, why=why)
            if not agreed_before:
                notices.tell(study, key, name, undecided, "lifting_requested", who)
            return False
        withdrawals.remove(study, withdrawal)
        study.audit(who, "reinstate", key, name, why=why)
        notices.tell(study, key, name, others, "withdrawal_lifted", who)
        _refresh(study, key)
        assess_now(study, [ids.key_of(withdrawal.participant)])
    return True


def _is_left_to_a_person(study: Study, row: FileRow) -> bool:
    """An uploaded file is deleted with the erasure, unless it came later and was only taken for theirs."""
    if not is_uploaded(row["path"]):
        return True
    return bool(row["is_erased"]) and not is_gone(study.path_of(row["path"]))


def _held_uploads(study: Study, key: str) -> list[FileRow]:
    """Those that bear their ID or may be explained as theirs."""
    named = {row["id"] for row in wears.naming(study, ids.loose_key_of(key))}

    def may_be_theirs(row: FileRow) -> bool:
        explanations = Identity.model_validate_json(row["identity"]).explanations
        return row["id"] in named or any(ids.key_of(own.participant) == key for own in explanations)

    return list(filter(may_be_theirs, sent_files.held(study)))


def leftovers(study: Study, participant: str) -> Leftovers:
    key = ids.key_of(known_name(study, participant))
    rows = [row for row in _files_holding_their_days(study, key) if row["is_current"]]
    in_doubt = {row["id"]: row for row in (*files.in_doubt_for(study, key), *_held_uploads(study, key))}
    doubts = [row for row in in_doubt.values() if all(row["id"] != own["id"] for own in rows)]
    withdrawal = withdrawals.of_participant(study, key)
    erased_at = (withdrawal and withdrawal.erased_at) or time.time()
    return Leftovers(
        raw_files=[study.path_of(row["path"]) for row in rows if _is_left_to_a_person(study, row)],
        files_in_doubt=[study.path_of(row["path"]) for row in doubts],
        sheets=erasure.sources(study, erasure.aliases(study, key)),
        backups=backup.made_before(study, erased_at),
        freezes=[folder for folder in freezes.made_before(study, erased_at) if freezes.may_hold(folder, key)],
    )


def _erase_mailings(study: Study, key: str, name: str) -> None:
    """Keep each visit's name and site, how many devices went and came, and the mailings that have no file.

    Those mailings' serial numbers and dates are all that can tell a nameless file to be this person's when it comes.
    """
    assess_now(study, [key])
    before, mailings = progress.device_counts(study, key), roster.as_uploaded(study, key)
    with_file, bare = mailing_states.with_file(study, key), {"visit", "site", "mailing"}
    kept = [
        Mailing(participant=name, **mailing.model_dump(include=bare | {"serial", "mailed", "due"}))
        for mailing in mailings
        if mailing.is_sent and mailing.mailing not in with_file
    ]
    for mailing in mailings:
        if all(mailing.visit != other.visit for other in kept):
            kept.append(Mailing(participant=name, **mailing.model_dump(include=bare)))
    roster.replace(study, key, kept)
    progress.keep_device_counts(study, key, before)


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
        if key in map(ids.key_of, names):
            own.append(row)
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
                if other["site"] == row["site"]:
                    whose = f", {file_name(other['path'])}, is {other['participant']}'s"
                else:
                    # The admin may be limited to one site.
                    whose = " is another site's"
                raise WearwatchError(
                    f"Recording {other['id']}{whose}, but is a later download of a recording of the person to be "
                    "erased, and so holds their days too. Dismiss it first, and it is erased with the rest. "
                    "Nothing was changed."
                )
    return list(rows.values())


def erase(study: Study, participant: str, who: str, why: str) -> None:
    """Remove the person's records in one transaction. `erasure.purge` then removes their traces from the disk."""
    who, why = signing.signed(who, why)
    check_room_to_rewrite(study)
    with study.transaction():
        name = known_name(study, participant)
        key = ids.key_of(name)
        aliases, before = erasure.aliases(study, key), withdrawals.of_participant(study, key)
        rows = [row for row in _files_holding_their_days(study, key) if not row["is_erased"]]
        serials = {own.serial for own in roster.of_participant(study, key)} | {row["serial"] for row in rows}
        outdated = files.with_related(study, (row["key"] for row in rows))
        mentions.clear(study, aliases, serials - {""})
        if not (before and before.erased_at):
            now = time.time()
            _erase_mailings(study, key, name)
            if before:
                withdrawals.remove(study, before)
            withdrawals.save(study, Withdrawal(participant=name, who=who, why=why, at=now, erased_at=now))
            study.audit(who, "erase", key, name, why=why)
        for row in rows:
            erasure.remember(study, row, key)
            erasure.erase_file(study, row, key, is_final=True)
        outdated |= erasure.erase_records(study, aliases)
        _refresh(study, key, frozenset(serials - {""}))
        assess_now(study, outdated)
