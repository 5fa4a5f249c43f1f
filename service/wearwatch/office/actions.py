"""What a reviewer can do with a participant's files and days. Each action is audited, and survives reprocessing.

`seen` is the revision of the page on which the action was chosen.
"""

import difflib
import time
from datetime import date

from wearwatch.alerts import closing
from wearwatch.assessment.assess import Assessment
from wearwatch.assessment.case import Case
from wearwatch.assessment.decisions import basis_of, history_of
from wearwatch.assessment.statuses import RecordingResult
from wearwatch.assessment.visits import VisitResult
from wearwatch.ledger.decisions import to_undo, unreplaced
from wearwatch.ledger.merging import spelling_key
from wearwatch.office import revisions, signing, wear_marks
from wearwatch.office.assessing import assess_now, assess_safely
from wearwatch.office.identities import reidentify_around
from wearwatch.sheets.table import LONGEST_ID
from wearwatch.store.folder.paths import file_name, is_gone
from wearwatch.store.intake import files
from wearwatch.store.records import decisions, receipts, roster, withdrawals
from wearwatch.store.records.erasure import FINALLY_ERASED
from wearwatch.store.results import alerts, queries, stale
from wearwatch.store.results.cases import load_case
from wearwatch.store.rows import FileRow, VisitRow
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch.text.wording import shown
from wearwatch_schemas.errors import NotFound, Unconfirmed, WearwatchError
from wearwatch_schemas.people import Decision, Identity, Verdict, WindowOverride


def check_page(study: Study, key: str, seen: str | None) -> None:
    """Refuse an action from an outdated page. Results that are still to be updated are brought up to date first."""
    if stale.has(study, key):
        assess_now(study, [key])
    revisions.require(study, key, seen)


def _file(study: Study, recording: int, seen: str | None) -> FileRow:
    check_page(study, files.get(study, recording)["key"], seen)
    return files.get(study, recording)


def _audit_file(study: Study, who: str, action: str, row: FileRow, detail: str, why: str, former_key: str = "") -> None:
    about = (row["key"], row["participant"], row["id"])
    study.audit(signing.name(who), action, *about, detail, signing.optional(why), former_key)


def set_window(
    study: Study, recording: int, dates: tuple[date, date] | None, who: str, why: str, seen: str | None = None
) -> None:
    """Override the wear window, or with None go back to the protocol's."""
    who, why = signing.signed(who, why)
    with study.transaction():
        row = _file(study, recording, seen)
        if not (days := queries.days(study, row["period"])):
            raise WearwatchError(f"{file_name(row['path'])} has no days to choose from.")
        first, last = days[0]["date"], days[-1]["date"]
        if dates and not first <= str(dates[0]) <= str(dates[1]) <= last:
            raise WearwatchError(f"Choose days between {first} and {last}, with the first day no later than the last.")
        decisions.clear_windows(study, row["key"], first, last)
        if dates:
            results = assess_safely(load_case(study, row["key"])).recordings
            about = basis_of(next(result for result in results if result.recording.id == recording), results, ())
            override = WindowOverride(start=dates[0], end=dates[1], who=who, why=why, at_s=time.time(), about=about)
            study.update_recording(recording, override=override.model_dump_json())
        detail = f"{dates[0]} to {dates[1]}" if dates else ""
        _audit_file(study, who, "set window" if dates else "clear window", row, detail, why)
        assess_now(study, [row["key"]])
        _carry_acceptance(study, row["key"], row["period"], who, why)


def _carry_acceptance(study: Study, key: str, period: int | None, who: str, why: str) -> None:
    """End or renew an outdated acceptance: whoever has just chosen days that meet the protocol has looked again."""
    case = load_case(study, key)
    assessment = assess_safely(case)
    for visit in assessment.visits:
        best, history = visit.best, history_of(visit.visit, assessment.recordings, case)
        is_this = best and best.period and best.period.summary.recordings[0] == period
        is_in_order = best and best.status == "valid" and not visit.rejection
        last = to_undo(history, case.decisions)
        has_outdated_acceptance = visit.cause == "review_again" and last and last.verdict == "accept"
        if not (is_this and is_in_order and has_outdated_acceptance):
            continue
        if all(decision.verdict == "accept" for decision in history):
            for decision in history:
                decisions.remove(study, decision.id)
        else:
            # Without an acceptance, the exclusion or request that it replaced would be in force again.
            _add_decision(
                study, key, case, assessment, best, Decision(visit=visit.visit, verdict="accept", who=who, why=why)
            )
            study.audit(who, "accept", key, case.participant, period, f"visit {visit.visit}", why)
        assess_now(study, [key])


def _add_decision(
    study: Study, key: str, case: Case, assessment: Assessment, wear: RecordingResult | None, decision: Decision
) -> None:
    """Add it to its visit's history, with what the reviewer had before them."""
    results = [result for result in assessment.recordings if result.visit == decision.visit]
    mailings = [mailing for mailing in case.mailings if mailing.visit == decision.visit]
    history = history_of(decision.visit, assessment.recordings, case)
    replaces = tuple(old.id for old in unreplaced(case.decisions) if old in history)
    about = basis_of(wear, results, mailings)
    decisions.add(study, key, decision.model_copy(update={"about": about, "replaces": replaces}))


def _wear_to_accept(visit: VisitResult, assessment: Assessment, recording: int | None) -> RecordingResult:
    if recording is None:
        if not (visit.best and visit.best.period):
            advice = " First say whose the file in doubt is." if visit.cause == "id_mismatch" else ""
            raise WearwatchError(f"There are no data to accept.{advice}")
        return visit.best
    for result in assessment.recordings:
        if result.recording.id == recording and result.visit == visit.visit and result.period:
            return result
    raise WearwatchError(f"Recording {recording} has no days of visit {visit.visit}. Choose one of that visit's wears.")


def find_visit(study: Study, participant: str, visit: str | None) -> VisitRow:
    """`visit` may be None if the participant has only one."""
    visits = queries.visits(study, ids.key_of(participant))
    rows = [row for row in visits if visit in (None, row["visit"])]
    rows = rows or [row for row in visits if spelling_key(visit or "") == spelling_key(row["visit"])]
    if not rows:
        with_visit = f" with visit {shown(visit)}" if visit else ""
        raise NotFound(f"There is no participant {shown(participant)}{with_visit}.")
    if len(rows) > 1:
        raise WearwatchError(f"{shown(participant)} has several visits; say which one.")
    return rows[0]


def _give_up_downloads(study: Study, key: str, visit: str) -> None:
    for returned in receipts.not_downloaded(study, key):
        if returned["visit"] == visit:
            receipts.note_no_data(study, key, returned["mailing"])


def decide(
    study: Study,
    participant: str,
    visit: str | None,
    verdict: Verdict | None,
    who: str,
    why: str,
    seen: str | None = None,
    recording: int | None = None,
) -> None:
    """Accept, exclude or ask for a re-wear. None takes back the visit's last decision, and leaves the earlier ones.

    `recording` names the wear to accept, if it is not the one that the visit uses.
    """
    if recording is not None and verdict != "accept":
        raise WearwatchError("A recording can be named only to accept it. Other decisions are about the whole visit.")
    who, why = signing.signed(who, why)
    key = ids.key_of(participant)
    with study.transaction():
        check_page(study, key, seen)
        row, case = find_visit(study, participant, visit), load_case(study, key)
        if case.withdrawal and (verdict in ("accept", "rewear") or case.withdrawal.erased_at):
            raise WearwatchError(f"{shown(row['participant'])} has withdrawn; nothing was changed.")
        before = assess_safely(case)
        judged = next(result for result in before.visits if result.visit == row["visit"])
        if verdict:
            wear = _wear_to_accept(judged, before, recording) if verdict == "accept" else judged.best
            decision = Decision(visit=row["visit"], verdict=verdict, who=who, why=why)
            _add_decision(study, key, case, before, wear, decision)
            if verdict == "rewear" and judged.cause == "received":
                _give_up_downloads(study, key, row["visit"])
        elif last := to_undo(history_of(row["visit"], before.recordings, case), case.decisions):
            decisions.remove(study, last.id)
        about = (key, row["participant"], recording or row["recording"])
        study.audit(who, verdict or "withdraw decision", *about, f"visit {row['visit']}", why)
        assess_now(study, [key])
        # After a request for a re-wear, the alerts stay until the device is mailed.
        if verdict in ("accept", "exclude"):
            closing.after_action_on_visit(study, key, row["visit"], who, time.time())


def ask_about(study: Study, participant: str, must_be_known: bool) -> None:
    """Raise `Unconfirmed` before a file goes to someone who was erased or, with `must_be_known`, to an unknown ID."""
    key = ids.key_of(roster.spelling(study, participant) or participant)
    if withdrawals.is_erased(study, key):
        raise Unconfirmed(f"The data of {shown(participant)} were erased, so this file's results will be erased too.")
    if must_be_known and not queries.visits(study, key):
        similar = difflib.get_close_matches(participant, queries.ids_like(study, key), 3)
        hint = f" Did you mean {' or '.join(map(shown, similar))}?" if similar else ""
        raise Unconfirmed(f"{shown(participant)} is not in this study, so this would make a new participant.{hint}")


def _ask_if_no_candidate(row: FileRow, participant: str) -> None:
    names = [candidate.participant for candidate in Identity.model_validate_json(row["identity"]).candidates]
    if names and ids.loose_key_of(participant) not in map(ids.loose_key_of, names):
        likelier = " or ".join(map(shown, names))
        raise Unconfirmed(f"Nothing points to {shown(participant)}; the file and the roster suggest {likelier}.")


def assign(
    study: Study,
    recording: int,
    participant: str,
    who: str,
    why: str = "",
    seen: str | None = None,
    is_confirmed: bool | None = None,
) -> None:
    """Say whose file this is. An empty ID goes back to deriving it.

    A new ID needs confirming; where `is_confirmed` is None, only if there is a roster to check it against.
    """
    if len(participant := ids.normalized(participant)) > LONGEST_ID:
        raise WearwatchError(f"An ID has at most {LONGEST_ID} characters.")
    with study.transaction():
        row = files.get(study, _file(study, recording, seen)["duplicate_of"] or recording)
        name = file_name(row["path"])
        if not row["key"]:
            raise WearwatchError(f"{name} is still being copied.")
        if row["is_erased"] == FINALLY_ERASED:
            raise WearwatchError(f"{name} was erased with its participant's data, and is never read again.")
        if participant and not is_confirmed:
            must_be_known = is_confirmed is False or not roster.is_empty(study)
            ask_about(study, participant, must_be_known)
            if is_confirmed is False:
                _ask_if_no_candidate(row, participant)
        own = wear_marks.row_of(study, row["id"])
        corrections = wear_marks.as_assigned(study, own, participant)
        if participant and is_confirmed is False and all(fix.kind != "cut" for fix in corrections):
            wear_marks.ask_if_shared(study, own, participant)
        if row["is_erased"]:
            study.update_recording(row["id"], is_erased=0, status="", stage="waiting", seen_at=time.time())
        keys = wear_marks.mark(study, own, corrections)
        after = files.get(study, row["id"])
        detail = f"{name}: from {row['participant'] or 'nobody'} to {after['participant'] or 'nobody'}"
        detail += "".join(f", from {fix.day} on" for fix in corrections if fix.kind == "cut")
        _audit_file(study, who, "assign", after, detail, why, row["key"])
        assess_now(study, keys)


def dismiss(study: Study, recording: int, who: str, why: str, seen: str | None = None, undo: bool = False) -> None:
    """Set a test download or a stray file aside, with its copies and other exports; or take that back."""
    who, why = signing.signed(who, why)
    with study.transaction():
        row = _file(study, recording, seen)
        name = file_name(row["path"])
        if row["stage"] != "done" or row["is_erased"]:
            raise WearwatchError(f"{name} {'was erased' if row['is_erased'] else 'has not been read yet'}.")
        if undo != (row["status"] == "dismissed"):
            raise WearwatchError(f"{name} is {'not' if undo else 'already'} dismissed.")
        if undo:
            for other in (row, *files.with_content(study, row["sha256"]), *files.alongside(study, row)):
                study.update_recording(other["id"], dismissed="")
        else:
            study.update_recording(recording, dismissed=f"Dismissed by {who}: {why}", is_settled=0)
        keys = reidentify_around(study, row)
        if undo:
            _audit_file(study, who, "restore", files.get(study, recording), name, why)
        else:
            _audit_file(study, who, "dismiss", row, name, why)
        assess_now(study, keys)


def reprocess(study: Study, recording: int, who: str, why: str = "") -> None:
    with study.transaction():
        row = files.get(study, recording)
        name = file_name(row["path"])
        if row["is_erased"]:
            raise WearwatchError(f"{name} was erased with its participant's data, and is never read again.")
        if not row["is_current"]:
            raise WearwatchError(f"Another file has taken the place of {name}; its results are kept.")
        if is_gone(study.path_of(row["path"])):
            raise WearwatchError(f"{name} is no longer at {row['path']}; its results are kept.")
        files.distrust_measurement(study, row["sha256"])
        study.update_recording(recording, stage="waiting", seen_at=time.time(), next_look_at=0, attempts=0)
        _audit_file(study, who, "reprocess", row, name, why)


def acknowledge(study: Study, alert: int, who: str, why: str = "") -> None:
    with study.transaction():
        row, who = alerts.get(study, alert), signing.name(who)
        about = (row["key"] or "", row["participant"], row["recording"])
        study.audit(who, "acknowledge", *about, f"{row['code']}: {row['evidence']}", signing.optional(why))
        alerts.acknowledge(study, alert, who)


def reopen_alert(study: Study, alert: int, who: str) -> None:
    with study.transaction():
        row, who = alerts.get(study, alert), signing.name(who)
        if row["state"] == "acknowledged":
            study.audit(who, "reopen alert", row["key"] or "", row["participant"], row["recording"], row["code"])
            alerts.reopen(study, alert)


def acknowledge_all(study: Study, chosen: list[int], who: str) -> None:
    """Those that someone else has dealt with meanwhile are passed over."""
    with study.transaction():
        for alert in chosen:
            if alerts.is_open(study, alert):
                acknowledge(study, alert, who)
