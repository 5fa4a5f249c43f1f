"""Whose recording a file is, from its header, its names, the device's mailings, the dates and other downloads.

Every clue is a claim for someone. A file is a person's only if all claims are for them and the roster does not
speak against it; otherwise it is in doubt, and nobody's.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

from wearwatch.text import ids
from wearwatch.text.clock import real_date
from wearwatch.text.wording import shown
from wearwatch_kernels.stream import DAY_SECONDS
from wearwatch_schemas.people import Candidate, Identity, Mailing, Source
from wearwatch_schemas.protocol import Protocol

# Exports of one download end at slightly different times.
SAME_DOWNLOAD_S = 3600
# A device is often started some days before it is mailed.
EARLY_START_DAYS = 7
# Mailings this close together cannot be told apart by a recording's start.
SAME_TIME_DAYS = 2
# Fewer digits than this are a label, which would fit many serial numbers by chance.
SHORTEST_ENDING = 4


@dataclass(frozen=True)
class File:
    """One content. Times are on the device's local clock."""

    # The possible IDs in the names of all its copies.
    names: tuple[str, ...] = ()
    subject: str = ""
    serial: str = ""
    start_s: int | None = None
    end_s: int | None = None
    download_s: int | None = None
    assigned: str = ""
    dismissed: str = ""
    # Without a header, a name such as "notes" is no evidence of a participant.
    is_unread: bool = False
    # Dates and the names of ZIP archives, which are IDs only if the study knows them.
    weak_names: tuple[str, ...] = ()
    # What a reviewer said of other content under this name. It is a clue, but settles nothing.
    was_assigned: str = ""

    @property
    def ids(self) -> set[str]:
        names = (*self.names, *self.weak_names)
        return {self.subject, self.assigned, self.was_assigned, *names, *map(ids.first_word, names)} - {""}

    @property
    def began(self) -> date | None:
        return real_date(self.start_s)

    @property
    def back_by(self) -> date | None:
        """It cannot have been mailed later than this."""
        return max(filter(None, map(real_date, (self.download_s, self.end_s))), default=None)


class Records(NamedTuple):
    """What the study knows about the IDs and the device of some files."""

    protocol: Protocol
    has_roster: bool
    # For each ID in the files, the study's spelling, if it knows the ID, and that person's mailings.
    listed: Mapping[str, str]
    mailings: Mapping[str, Sequence[Mailing]]
    device_mailings: Sequence[Mailing]


class Claim(NamedTuple):
    participant: str
    source: Source
    why: str


def endings(serial: str) -> list[str]:
    """What a roster may list for this device: its serial number, or the last characters of it."""
    return [serial[start:] for start in range(max(1, len(serial) - SHORTEST_ENDING + 1))] if serial else []


def is_among(serial: str, listed: set[str]) -> bool:
    return not listed.isdisjoint(endings(serial))


def is_other_device(listed: str, serial: str) -> bool:
    """Only a whole serial number can show that; anything shorter may be the study's own label."""
    is_whole = bool(ids.SERIAL.fullmatch(listed)) or (len(listed) == len(serial) and not listed.isdecimal())
    # Other brands have plain numbers, whose leading zero a spreadsheet drops.
    digits = [own.lstrip("0") for own in (listed, serial)]
    if listed.isdecimal() and serial.isdecimal():
        return len(digits[0]) == len(digits[1]) > SHORTEST_ENDING and digits[0] != digits[1]
    return bool(serial) and is_whole and listed != serial


def _keys(claims: Sequence[Claim] | Sequence[Mailing]) -> set[str]:
    return {ids.key_of(claim.participant) for claim in claims}


def _later_by_s(file: File, other: File) -> int:
    """How much later this file was downloaded; 0 for another export of the same download."""
    for own_s, other_s in ((file.download_s, other.download_s), (file.end_s, other.end_s)):
        if own_s and other_s:
            return own_s - other_s if abs(own_s - other_s) > SAME_DOWNLOAD_S else 0
    return 0


def _holders(file: File, records: Records) -> list[Mailing]:
    """The mailings on which the device can have been while it made this recording."""
    undated = [mailing for mailing in records.device_mailings if not mailing.mailed]
    began, back_by = file.began or file.back_by, file.back_by or date.max
    if not began:
        return list(records.device_mailings)
    days_after = {m: (began - m.mailed).days for m in records.device_mailings if m.mailed and m.mailed <= back_by}
    # After a clock reset only the download is dated, and that may be any time after the mailing.
    longest_days = records.protocol.setup.start_within_days if file.began else date.max.toordinal()
    usual = {m: abs(days) for m, days in days_after.items() if -EARLY_START_DAYS <= days <= longest_days}
    fitting = usual or {m: -days for m, days in days_after.items() if days < 0}
    return [m for m, days in fitting.items() if days <= min(fitting.values()) + SAME_TIME_DAYS] or undated


def _mailed_claim(mailing: Mailing) -> Claim:
    when = f" on {mailing.mailed}" if mailing.mailed else ""
    return Claim(mailing.participant, "roster", f"the device was mailed to {shown(mailing.participant)}{when}")


def _written_claims(file: File, records: Records) -> list[Claim]:
    """The header's subject name, names that the study knows, and an assignment from before the file changed."""
    claims = []
    if file.subject:
        participant = records.listed.get(file.subject) or file.subject
        claims.append(Claim(participant, "header", f"the header says {shown(file.subject)}"))
    for name in (*file.names, *file.weak_names):
        if listed := records.listed.get(name) or records.listed.get(ids.first_word(name)):
            claims.append(Claim(listed, "file_name", f"the file's name says {shown(listed)}"))
    if file.was_assigned:
        participant = records.listed.get(file.was_assigned) or file.was_assigned
        claims.append(Claim(participant, "reviewer", f"it was assigned to {shown(participant)} before it changed"))
    return claims


def _unknown_names(file: File, records: Records, claims: list[Claim]) -> list[Claim]:
    """A name that the study does not know is a last resort, or a rival if it is built like the other IDs."""
    names = [name for name in file.names if not (records.listed.get(name) or records.listed.get(ids.first_word(name)))]
    if claims:
        shapes = {ids.shape_of(claim.participant) for claim in claims}
        claimed = {ids.loose_key_of(claim.participant) for claim in claims}
        parts = (part for name in names for part in (name, ids.first_word(name)))
        names = [
            p
            for p in parts
            if "9" in ids.shape_of(p) and ids.shape_of(p) in shapes and ids.loose_key_of(p) not in claimed
        ]
    elif file.is_unread:
        names = []
    return [Claim(name, "file_name", f"the file's name says {shown(name)}") for name in names]


def _likeliest(names: list[Claim]) -> list[Claim]:
    """Beside "P17", a copy named "backup" or "P17_old" names nobody else."""
    names = [claim for claim in names if "9" in ids.shape_of(claim.participant)] or names
    keys = _keys(names)
    return [
        c for c in names if c.participant == (word := ids.first_word(c.participant)) or ids.key_of(word) not in keys
    ]


def _follows(file: File, other: File, records: Records) -> bool:
    """Whether a reviewer's word on the other file also settles this one."""
    written = _written_claims(file, records)
    seen = _keys(_written_claims(other, records)) | {ids.key_of(records.listed.get(other.assigned) or other.assigned)}
    return _later_by_s(file, other) >= 0 and _keys(written) <= seen


def _borrowed_claims(file: File, others: Sequence[File], records: Records, is_vouched: bool) -> Iterator[Claim]:
    """Other downloads of the same recording cannot be someone else's."""
    has_own = bool(_written_claims(file, records))
    for other in others:
        is_later = _later_by_s(file, other) < 0
        if other.assigned and not (is_later and is_vouched):
            participant = records.listed.get(other.assigned) or other.assigned
            why = f"another download of this recording was assigned to {shown(participant)}"
            yield Claim(participant, "other_export", why)
        # A later download may come from the next wearer of a device that was not set up anew.
        elif not other.assigned and not (is_later and (has_own or is_vouched)):
            for claim in _written_claims(other, records):
                yield Claim(claim.participant, "other_export", f"in another download of this recording, {claim.why}")


def _objection(file: File, participant: str, records: Records) -> str:
    """What the person's own mailings say against it."""
    if not (mailings := records.mailings.get(ids.key_of(participant), ())):
        return ""
    serials = [mailing.serial for mailing in mailings]
    is_their_device = ids.key_of(participant) in _keys(records.device_mailings)
    if not is_their_device and all(is_other_device(serial, file.serial) for serial in serials):
        listed = ", ".join(dict.fromkeys(serials))
        return f"the file is from device {file.serial}, but the roster lists {listed} for {shown(participant)}"
    dates = [mailing.mailed for mailing in mailings if mailing.mailed]
    is_brief = bool(file.start_s and file.end_s and file.end_s - file.start_s < DAY_SECONDS)
    # With the right device and a real wear, it is rather the date that is wrong, and `wrong_start` says so.
    if len(dates) == len(mailings) and (file.back_by or date.max) < min(dates) and (is_brief or not is_their_device):
        return f"the file is from before anything was mailed to {shown(participant)}, on {min(dates)}"
    return ""


def _in_doubt(claims: list[Claim], objections: list[str], records: Records) -> Identity:
    candidates = []
    for key in dict.fromkeys(ids.key_of(claim.participant) for claim in claims):
        own = [claim for claim in claims if ids.key_of(claim.participant) == key]
        mailed = [mailing for mailing in records.device_mailings if _mailed_claim(mailing) in own]
        site = next((mailing.site for mailing in (*mailed, *records.mailings.get(key, ()))), "")
        due = next((mailing.due_on(records.protocol.visits.return_days) for mailing in mailed), None)
        why = "; ".join(dict.fromkeys(claim.why for claim in own))
        candidates.append(Candidate(participant=own[0].participant, why=why, site=site, due=due))
    evidence = "; ".join([candidate.why for candidate in candidates] + objections)
    return Identity(mismatch=f"It is in doubt whose file this is: {evidence}.", candidates=tuple(candidates))


def _settled(file: File, claim: Claim, records: Records) -> Identity:
    mismatch = note = ""
    is_known = claim.source == "roster" or claim.participant in records.listed.values()
    if records.has_roster and not is_known:
        origin = ", from the file's name," if claim.source == "file_name" else ""
        mismatch = f"{shown(claim.participant)}{origin} is not on the roster."
    if claim.source == "header" and ids.key_of(file.subject) != ids.key_of(claim.participant):
        note = f"The file says {shown(file.subject)}; the roster has only {shown(claim.participant)}."
    return Identity(participant=claim.participant, source=claim.source, mismatch=mismatch, note=note)


def _by_reviewer(file: File, others: Sequence[File], records: Records) -> Identity | None:
    if file.dismissed:
        return Identity(dismissed=file.dismissed)
    if file.assigned:
        participant = records.listed.get(file.assigned) or file.assigned
        return Identity(participant=participant, source="reviewer", is_confirmed=True)
    for other in others:
        is_no_longer = file.end_s and other.end_s and file.end_s <= other.end_s + SAME_DOWNLOAD_S
        if other.dismissed and is_no_longer and not _later_by_s(file, other):
            return Identity(dismissed=other.dismissed)
    followed = {
        records.listed.get(other.assigned) or other.assigned
        for other in others
        if other.assigned and not other.dismissed and _follows(file, other, records)
    }
    return (
        Identity(participant=followed.pop(), source="other_export", is_confirmed=True) if len(followed) == 1 else None
    )


def identify(file: File, others: Sequence[File], records: Records) -> Identity:
    """`others` are the other files in which the same device recorded the same time."""
    if identity := _by_reviewer(file, others, records):
        return identity
    others = [other for other in others if not other.dismissed]
    holders, claims = _holders(file, records), _written_claims(file, records)
    is_vouched = bool(_keys(claims) & _keys(holders)) if claims else len(_keys(holders)) == 1
    claims += _borrowed_claims(file, others, records, is_vouched)
    supporting = [mailing for mailing in holders if ids.key_of(mailing.participant) in _keys(claims)]
    # An undated mailing to someone else says nothing against a person who has had this device too.
    if not (_keys(claims) & _keys(records.device_mailings) and not any(mailing.mailed for mailing in holders)):
        claims += map(_mailed_claim, supporting or holders)
    if not claims:
        claims = _likeliest([claim for one in (file, *others) for claim in _unknown_names(one, records, [])])
        # The device is on the roster, but for other dates.
        if records.device_mailings and not _keys(claims) & _keys(records.device_mailings):
            last = _mailed_claim(records.device_mailings[-1])
            return _in_doubt([*claims, last], ["that mailing does not fit the recording's dates"], records)
    elif not (file.subject and supporting):
        claims += _unknown_names(file, records, claims)
    if not claims:
        return Identity()
    objections = [
        text for name in dict.fromkeys(c.participant for c in claims) if (text := _objection(file, name, records))
    ]
    if all(claim.source == "reviewer" for claim in claims):
        objections.append("nothing shows that it is still theirs")
    if len(_keys(claims)) > 1 or objections:
        return _in_doubt(claims, objections, records)
    return _settled(file, claims[0], records)
