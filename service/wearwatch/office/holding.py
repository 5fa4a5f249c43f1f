"""Holding an upload that would count for someone beyond its sender's sites, until someone of all sites has spoken.

A held file is kept apart from its device's other files, so it is no clue for anyone's. It is asked about by itself.
"""

from wearwatch.ledger import findings
from wearwatch.ledger.balancing import Ledger
from wearwatch.ledger.names import is_same
from wearwatch.ledger.wears import Wear
from wearwatch.office.books import StoredBooks, file_of
from wearwatch.store.intake import files, sent_files
from wearwatch.store.intake.wears import WearRow
from wearwatch.store.records import roster
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch.text.wording import named, shown
from wearwatch_schemas.identity import Identity
from wearwatch_schemas.questions import Explanation

# The sender's site may read this, so it names nobody.
PROBLEM = (
    "It was uploaded by an account that is limited to some sites, and may concern someone outside them, as after a "
    "mistyped ID. Someone with access to all sites has to say who wore it."
)
UNKNOWN_SENDER = (
    "It lies among the uploaded files, but who uploaded it is not on record. Someone with access to all sites has to "
    "say who wore it."
)
# A person's key, and the visit if that is known.
Wearer = tuple[str, str]


def _owner_in(identity: Identity) -> set[Wearer]:
    return {(ids.key_of(identity.participant), identity.visit)} if identity.participant else set()


def _is_beyond(study: Study, wearer: Wearer, sites: list[str]) -> bool:
    """Whether the roster has this visit anywhere but at these sites. Someone whom it lacks is no site's."""
    key, visit = wearer
    mailings = roster.of_participant(study, key)
    of_visit = [mailing for mailing in mailings if mailing.visit == visit] or mailings
    return any(not any(is_same(mailing.site, site) for site in sites) for mailing in of_visit)


def files_beyond(study: Study, keys: set[str], sites: list[str]) -> set[tuple[int, Wearer]]:
    """Which recordings count for which visits of these people, outside these sites."""
    return {
        (row["id"], wearer)
        for key in keys
        for row in files.of_participant(study, key)
        for wearer in _owner_in(Identity.model_validate_json(row["identity"]))
        if _is_beyond(study, wearer, sites)
    }


def _wearers_so_far(row: WearRow) -> set[Wearer]:
    """Those with a site whom the file has already been let in for. It follows them if they move to another."""
    stored = Identity.model_validate_json(row["identity"])
    candidates = {(ids.key_of(own.participant), own.visit) for own in stored.candidates if own.site}
    return candidates | (_owner_in(stored) if row["site"] else set())


def must_be_held(study: Study, row: WearRow, identity: Identity) -> bool:
    """Whether storing this finding would let an upload count for, or hold up, someone beyond its sender's sites."""
    if row["is_held"] or row["assigned"] or (sites := sent_files.sites_of_sender(study, row["path"])) is None:
        return False
    wearers = _owner_in(identity) | {(ids.key_of(own.participant), own.visit) for own in identity.candidates}
    return any(_is_beyond(study, wearer, sites) for wearer in wearers - _wearers_so_far(row))


def _with_caution(study: Study, explanation: Explanation, sites: list[str]) -> Explanation:
    if not sites or not _is_beyond(study, (ids.key_of(explanation.participant), explanation.visit), sites):
        return explanation
    wearer = shown(explanation.participant)
    caution = f"But it was uploaded for {named(sites)}, and the roster does not have {wearer} there."
    return explanation.model_copy(update={"text": f"{explanation.text} {caution}"})


def question_about(study: Study, row: WearRow) -> Identity:
    """The likely wearers at the sender's sites stay candidates, so that they are not called meanwhile."""
    sites = sent_files.sites_of_sender(study, row["path"]) or []
    ledger, wear = Ledger(StoredBooks(study, takes_nothing=True)), Wear((file_of(row),))
    candidates, explanations = findings.offered(wear, ledger.verdict_alone(wear), ledger)
    own = tuple(
        candidate
        for candidate in candidates
        if candidate.is_likely and candidate.site
        if not _is_beyond(study, (ids.key_of(candidate.participant), candidate.visit), sites)
    )
    # Who sent it is a clue that the ledger lacks: a site mostly downloads its own devices.
    likeliest = {candidate.participant for candidate in own}
    ranked = sorted(explanations, key=lambda explanation: explanation.participant not in likeliest)
    return Identity(
        mismatch=PROBLEM if sites else UNKNOWN_SENDER,
        candidates=own,
        explanations=tuple(_with_caution(study, explanation, sites) for explanation in ranked),
    )
