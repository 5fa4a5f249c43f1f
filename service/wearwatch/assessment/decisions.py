"""What a reviewer's decision was about, and whether it still is."""

from collections.abc import Sequence

from wearwatch.assessment.case import Case
from wearwatch.assessment.statuses import RecordingResult
from wearwatch.ledger.decisions import unreplaced, used_files
from wearwatch.ledger.names import spelling_key
from wearwatch.ledger.wears import SAME_DOWNLOAD_S
from wearwatch.text import ids
from wearwatch_schemas.people import Basis, Decision, Download, Mailing


def used_by(best: RecordingResult | None, results: Sequence[RecordingResult]) -> list[Download]:
    """The files of this result's wear period."""
    period = best.period if best else None
    return [result.recording.download for result in results if period and result.period is period]


def basis_of(best: RecordingResult | None, results: Sequence[RecordingResult], mailings: Sequence[Mailing]) -> Basis:
    return Basis(
        files=tuple(result.recording.download for result in results if result.status),
        used=tuple(file.sha256 for file in used_by(best, results) if file.sha256),
        valid_days=best.valid_dates if best else (),
        mailed=tuple(mailing.mailed for mailing in mailings if mailing.mailed),
        participant=ids.loose_key_of(best.recording.identity.participant) if best else "",
    )


def own_visit(decision: Decision, results: Sequence[RecordingResult], case: Case) -> str | None:
    """The visit that a decision is about, or None if it is gone.

    That is the roster's visit of that name. Visits without one are renamed and renumbered, so then its files tell.
    """
    contents = set(decision.about.used) or {file.sha256 for file in decision.about.files if file.sha256}
    visits = [mailing.visit for mailing in case.mailings if mailing.visit == decision.visit]
    visits += [m.visit for m in case.mailings if spelling_key(m.visit) == spelling_key(decision.visit)]
    visits += [result.visit for result in results if result.recording.download.sha256 in contents]
    visits += [mailing.visit for mailing in case.mailings if mailing.mailed in decision.about.mailed]
    visits += [result.visit for result in results if result.visit == decision.visit]
    return next(iter(visits), None)


def visit_of(decision: Decision, results: Sequence[RecordingResult], case: Case) -> str:
    """The visit under which a decision shows. An exclusion whose visit is gone moves to the last one left."""
    left = [mailing.visit for mailing in case.mailings] or [result.visit for result in results]
    is_exclusion_in_force = decision.verdict == "exclude" and decision in unreplaced(case.decisions)
    fallback = left[-1] if left and is_exclusion_in_force else decision.visit
    return own_visit(decision, results, case) or fallback


def history_of(visit: str, results: Sequence[RecordingResult], case: Case) -> list[Decision]:
    """The visit's decisions, the oldest first. `results` are all the participant's."""
    return [decision for decision in case.decisions if visit_of(decision, results, case) == visit]


def _same_extent(first: Download, second: Download) -> bool:
    edges_s = ((first.start_s, second.start_s), (first.end_s, second.end_s))
    return all(abs((own_s or 0) - (other_s or 0)) <= SAME_DOWNLOAD_S for own_s, other_s in edges_s)


def files_gone(about: Basis, results: Sequence[RecordingResult]) -> bool:
    """Whether a wear that it was about is no longer among these, in any download."""
    present = [result.recording.download for result in results]

    def is_present(seen: Download) -> bool:
        return any(
            file.sha256 == seen.sha256 or (file.serial, file.start_s) == (seen.serial, seen.start_s) for file in present
        )

    return not all(map(is_present, used_files(about)))


def change_since(about: Basis, best: RecordingResult | None, results: Sequence[RecordingResult]) -> str:
    """How the wear period differs from the one that a reviewer saw, or nothing."""
    if best and about.participant not in ("", ids.loose_key_of(best.recording.identity.participant)):
        return "it was made while the file was taken for someone else's"
    present = {
        r.recording.download.sha256 for r in results if not (r.status == "superseded" and r.recording.overwritten)
    }
    if not set(about.used) <= present:
        return "a file that it was about has been replaced or taken away"
    seen, used = used_files(about), used_by(best, results)
    if len(used) != len(set(about.used)) or not all(any(_same_extent(file, old) for old in seen) for file in used):
        return "other or longer data have arrived"
    known = {file.sha256 for file in about.files}
    if any(result.rival and result.recording.download.sha256 not in known for result in results):
        return "another device's file has arrived for the same time"
    return ""
