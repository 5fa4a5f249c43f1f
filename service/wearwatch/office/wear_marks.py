"""Storing a reviewer's word on a wear: whose it is, a move of its clock, and a cut."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date

from wearwatch.ledger import visits
from wearwatch.ledger.dating import likely_mailing_day
from wearwatch.ledger.wears import Wear
from wearwatch.office import cutting
from wearwatch.office.books import StoredBooks
from wearwatch.office.identities import reidentify_around
from wearwatch.store.intake import files, wears
from wearwatch.store.intake.wears import WearRow
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch.text.wording import counted, shown
from wearwatch_schemas.errors import NotFound, Unconfirmed, WearwatchError
from wearwatch_schemas.identity import Identity
from wearwatch_schemas.questions import Correction, Explanation

UNMARKED = {"assigned": "", "was_assigned": "", "dismissed": "", "assigned_visit": "", "clock_days": 0, "cut_on": None}


def row_of(study: Study, recording: int) -> WearRow:
    if not (row := wears.find(study, recording)):
        raise NotFound(f"There is no recording {recording}.")
    return row


def files_of_wear(study: Study, row: WearRow) -> list[WearRow]:
    """The longest first. For a file that was set aside, those that were set aside with it."""
    books = StoredBooks(study)
    if not row["names"] or row["is_erased"]:
        return [row]
    if wear := books.wear_in(row):
        return [books.rows[file.id] for file in wear.files]
    others = {other["id"] for other in (*files.with_content(study, row["sha256"]), *files.alongside(study, row))}
    return [row, *(books.rows[other] for other in books.dismissals if other in others - {row["id"]})]


def mark(study: Study, row: WearRow, corrections: Sequence[Correction]) -> set[str]:
    """Store these corrections in place of any earlier word on this wear. Returns the keys whose results may change."""
    fixes = {fix.kind: fix for fix in corrections}
    for own in files_of_wear(study, row):
        cutting.remove_parts(study, own["id"])
        study.update_recording(own["id"], **UNMARKED, is_settled=0)
    if owner := fixes.get("owner"):
        study.update_recording(row["id"], assigned=owner.participant, assigned_visit=owner.visit)
    if clock := fixes.get("clock"):
        study.update_recording(row["id"], clock_days=clock.days)
    part = None
    if (cut := fixes.get("cut")) and cut.day:
        study.update_recording(row["id"], cut_on=str(cut.day))
        if cut.participant:
            part = cutting.add_first_part(study, row_of(study, row["id"]), cut.day, cut.participant, cut.visit)
    keys = reidentify_around(study, row_of(study, part)) if part else set()
    return keys | reidentify_around(study, row)


def _offered(own: Sequence[WearRow]) -> list[Explanation]:
    return [one for file in own for one in Identity.model_validate_json(file["identity"]).explanations]


def ask_if_shared(study: Study, row: WearRow, participant: str) -> None:
    """Ask before a recording that most likely holds two people's weeks is given to one."""
    for likeliest in _offered(files_of_wear(study, row))[:1]:
        for cut in (fix for fix in likeliest.corrections if fix.kind == "cut" and fix.participant):
            raise Unconfirmed(
                f"This recording seems to be that of {shown(cut.participant)} before {cut.day}, and of "
                f"{shown(likeliest.participant)} from then on. If it goes to {shown(participant)} alone, they may get "
                "days that are not theirs, and the other loses their week."
            )


def ask_if_misdated(study: Study, row: WearRow, participant: str, clock_days: int) -> None:
    """Ask before a wear whose clock was most likely wrong is given to its wearer unmoved, or moved the wrong way."""
    offered = _offered(files_of_wear(study, row))
    theirs = [one for one in offered if ids.key_of(one.participant) == ids.key_of(participant)]
    for move in (fix for one in theirs[:1] for fix in one.corrections if fix.kind == "clock"):
        if move.days * clock_days <= 0:
            as_given = f"move {_how_far(clock_days)}" if clock_days else "stay as they are"
            raise Unconfirmed(
                f"This recording fits the mailing of {shown(theirs[0].participant)} if its times move "
                f"{_how_far(move.days)}. As given, they would {as_given}."
            )


def _how_far(clock_days: int) -> str:
    return f"{counted(abs(clock_days), 'day')} {'later' if clock_days > 0 else 'earlier'}"


def as_assigned(study: Study, row: WearRow, participant: str) -> list[Correction]:
    """What giving the wear to someone implies. Its visit and any cut are those of their likeliest explanation."""
    if not participant:
        return []
    own = files_of_wear(study, row)
    theirs = [one for one in _offered(own) if ids.loose_key_of(one.participant) == ids.loose_key_of(participant)]
    if theirs:
        visit = theirs[0].visit
    else:
        is_already_theirs = ids.key_of(participant) == row["key"]
        visit = row["assigned_visit"] if is_already_theirs else ""
    # A visit that is new to the study takes an answer that names it, and their only one need not be named.
    books = StoredBooks(study)
    if visit not in books.visits() or all(mailing.visit == visit for mailing in books.mailings_to(participant)):
        visit = ""
    corrections = [Correction(kind="owner", participant=participant, visit=visit)]
    corrections += [fix for one in theirs[:1] for fix in one.corrections if fix.kind == "cut"]
    # A moved clock and a cut that were confirmed before hold for whoever wore it.
    for file in own:
        if file["clock_days"]:
            corrections.append(Correction(kind="clock", days=file["clock_days"]))
        if file["cut_on"]:
            part = next(iter(wears.parts_of(study, file["id"])), None)
            first, visit = (part["assigned"], part["assigned_visit"]) if part else ("", "")
            day = date.fromisoformat(file["cut_on"])
            corrections.append(Correction(kind="cut", day=day, participant=first, visit=visit))
    return corrections


def _spelled_visit(visit: str, participant: str, books: StoredBooks) -> str:
    known = [*(mailing.visit for mailing in books.mailings_to(participant)), *books.visits()]
    found = [name for name in known if ids.key_of(name) == ids.key_of(visit)]
    if not found and books.has_roster:
        raise WearwatchError(f"The study has no visit {shown(visit)}. Its visits are {', '.join(books.visits())}.")
    return next(iter(found), visit)


def as_told(
    wear: Wear,
    books: StoredBooks,
    participant: str,
    visit: str,
    clock_days: int,
    cut_on: date | None,
    first_wearer: str,
) -> Explanation:
    """A reviewer's own account, with the corrections that follow from it."""
    participant, first_wearer = (books.listed(name) or ids.normalized(name) for name in (participant, first_wearer))
    visit = _spelled_visit(visit, participant, books) if visit.strip() else ""
    for_visit = f" for visit {visit}" if visit else ""
    sentences = [f"{shown(participant)} wore it{for_visit}."]
    corrections = [Correction(kind="owner", participant=participant, visit=visit)]
    if clock_days:
        sentences.append(f"Its times move {_how_far(clock_days)}.")
        corrections.append(Correction(kind="clock", days=clock_days))
    if cut_on:
        # An earlier download already holds the first wearer's days.
        first_wearer = "" if wear.earlier and not wear.cut_on else first_wearer
        before = f"go to {shown(first_wearer)}" if first_wearer else "are left out"
        sentences.append(f"The days before {cut_on} {before}.")
        corrections.append(Correction(kind="cut", day=cut_on, participant=first_wearer))
    mailings = books.mailings_to(participant)
    is_new_visit = visit and all(own.visit != visit for own in mailings)
    if books.has_roster and (not mailings or is_new_visit):
        told = Wear((replace(wear.lead, clock_days=clock_days, cut_on=cut_on),), wear.earlier)
        day = likely_mailing_day(told)
        visit = visit or visits.visit_on(day, mailings, books.visits(), books.protocol)
        serial = wear.serial if books.mailings_of(wear.serial) or not day else ""
        sentences.append("Their mailing is added to the roster.")
        corrections.append(Correction(kind="add_mailing", participant=participant, visit=visit, serial=serial, day=day))
    return Explanation(participant=participant, visit=visit, text=" ".join(sentences), corrections=tuple(corrections))
