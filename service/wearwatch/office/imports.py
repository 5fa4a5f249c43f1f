"""Uploads of rosters and diaries as numbered changes, which can be tried first and taken back."""

import time
from collections import defaultdict
from collections.abc import Callable, Container, Iterable
from typing import Any

from wearwatch.ledger import diaries, merging
from wearwatch.ledger.differences import Change
from wearwatch.office import diary_rows, import_checks, roster_consent, roster_names, signing
from wearwatch.office.assessing import assess_now
from wearwatch.office.changes import Records
from wearwatch.office.import_report import ImportReport
from wearwatch.office.roster_visits import LateRows
from wearwatch.sheets.diary import DIARY, DateOf, diary_kind
from wearwatch.sheets.roster import ROSTER
from wearwatch.sheets.table import WARNING, Kind, Sheet
from wearwatch.store.intake import files, wears
from wearwatch.store.records import diary, roster, uploads, withdrawals
from wearwatch.store.records import plan as stored_plan
from wearwatch.store.results import alerts
from wearwatch.store.scope import WHOLE, Scope, limited
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch.text.wording import named, shown
from wearwatch_schemas.errors import Forbidden, Outdated, WearwatchError
from wearwatch_schemas.people import DiaryEntry, Mailing, Statement

# An upload or undo that concerns no more people than this has its results at once.
ASSESSED_AT_ONCE = 25
# The upload's people may have moved to another site since.
OF_ANOTHER_SITE = "That upload also concerns another site, so it takes an account of all sites to undo it."


def _by_participant(
    study: Study, rows: Iterable[dict[str, Any]], report: ImportReport
) -> dict[str, list[dict[str, Any]]]:
    by_key: dict[str, list[dict[str, Any]]] = defaultdict(list)
    for cells in rows:
        if cells not in (own := by_key[ids.key_of(cells["participant"])]):
            own.append(cells)
    if erased := [by_key.pop(key)[0]["participant"] for key in list(by_key) if withdrawals.is_erased(study, key)]:
        report.notes.append(f"Not stored, because their data were erased; delete them from the file: {named(erased)}.")
    return by_key


def _with_listed_ids(study: Study, rows: list[dict[str, Any]], report: ImportReport) -> list[dict[str, Any]]:
    """A spreadsheet drops leading zeros, and "7" must not start afresh beside an excluded "007"."""
    in_file = {ids.key_of(cells["participant"]): cells["participant"] for cells in rows}
    listed = {key: roster.spelling(study, name) for key, name in in_file.items()}
    others = {key: name for key, name in listed.items() if name and ids.key_of(name) not in in_file}
    if others:
        pairs = named([f"{in_file[key]} as {name}" for key, name in others.items()])
        report.notes.append(f"{WARNING}Taken {pairs}. If they are two people, list both in one file.")
    return [
        cells | {"participant": others.get(ids.key_of(cells["participant"]), cells["participant"])} for cells in rows
    ]


def respelled(study: Study, rows: list[dict[str, Any]], report: ImportReport) -> list[dict[str, Any]]:
    """IDs, sites and visits take the spelling in use."""
    return roster_names.spelled(stored_plan.load(study), _with_listed_ids(study, rows, report), report)


def at_own_site(study: Study, rows: list[dict[str, Any]], scope: Scope) -> list[dict[str, Any]]:
    """A site's own roster often has no column for the site."""

    def lacks_site(cells: dict[str, Any]) -> bool:
        stored = roster.as_uploaded(study, ids.key_of(cells["participant"]))
        return not cells.get("site") and all(not m.site or scope.has_site(m.site) for m in stored)

    if len(scope.sites) != 1:
        return rows
    return [cells | {"site": scope.sites[0]} if lacks_site(cells) else cells for cells in rows]


def _conclude(study: Study, kind: uploads.Kind, upload: int, records: Records, report: ImportReport, who: str) -> None:
    counts = {"added": report.rows_added, "changed": report.rows_changed, "dropped": report.rows_dropped}
    uploads.update(study, upload, rows=report.rows, left_out=len(report.problems), **counts)
    study.audit(who, f"import {kind}", detail=f"{report.summary} Upload {upload}: {report.tally}")
    report.upload = upload
    if len(records.outdated) <= ASSESSED_AT_ONCE:
        assess_now(study, records.outdated)


def import_roster(
    study: Study,
    sheet: Sheet[Mailing],
    who: str,
    replace_all: bool = False,
    scope: Scope = WHOLE,
    answers: roster_names.Answers | None = None,
) -> ImportReport:
    """`answers` are to the `questions` of an earlier report. Without one, a row is stored as it is, with a warning."""
    report, who, answers = ImportReport.of(sheet), signing.name(who), answers or {}
    with study.transaction():
        plan = stored_plan.load(study)
        rows = at_own_site(study, [row.model_dump(mode="json", exclude_unset=True) for row in sheet.rows], scope)
        rows = roster_names.as_answered(plan, respelled(study, rows, report), report, scope, answers)
        by_key = _by_participant(study, rows, report)
        rows = [cells for own in by_key.values() for cells in own]
        # Also one that changes nothing is numbered, so that an undo after it does not hit the one before.
        upload = uploads.begin(study, "roster", sheet.file, who, sheet.choices)
        roster_names.add_to_plan(study, plan, rows)
        roster_names.learn_zones(study, rows, upload, report, scope)
        records = Records(study, report, who, f"upload {upload}, {sheet.file}", scope)
        late_rows = LateRows(records, study.settings.visits, answers)
        for key, own in by_key.items():
            late_rows.apply(key, Statement(upload=upload, rows=own, replaces=replace_all))
        late_rows.ask(report)
        moves = records.finish()
        report.notes += import_checks.of_roster(study, upload, scope) + moves
        _conclude(study, "roster", upload, records, report, who)
    return report


def import_diary(
    study: Study,
    sheet: Sheet[DiaryEntry],
    who: str,
    replace_all: bool = False,
    scope: Scope = WHOLE,
    replace_keys: Container[str] = (),
    is_fetched: bool = False,
) -> ImportReport:
    """`replace_keys` are single people whose earlier rows are dropped. A fetched sheet has only those who changed."""
    report, who = ImportReport.of(sheet), signing.name(who)
    with study.transaction():
        with limited(study, scope):
            rows = diary_rows.ready_to_store(study, sheet, report)
        by_key = _by_participant(study, (row.model_dump(exclude_defaults=True) for row in rows), report)
        upload = uploads.begin(study, "diary", sheet.file, who, sheet.choices)
        records = Records(study, report, who, f"upload {upload}, {sheet.file}", scope)
        for key, own in by_key.items():
            replaces = replace_all or key in replace_keys
            statement = Statement(upload=upload, file=sheet.file, rows=own, replaces=replaces)
            old, participant = diary.as_uploaded(study, key), own[0]["participant"]
            if objection := records.diary_objection(key, new := diaries.merge_diary(old, statement), replaces):
                report.problems.append(f"{sheet.file}: {participant} {objection}.")
                continue
            changes = records.set_diary(key, participant, old, new)
            uploads.add_statement(study, "diary", key, participant, statement, changes)
        records.finish()
        report.notes += import_checks.of_diary(study, upload, sheet.file, scope, is_fetched)
        _conclude(study, "diary", upload, records, report, who)
        if len(records.outdated) <= ASSESSED_AT_ONCE:
            with limited(study, scope):
                report.notes += import_checks.against_devices(study, records.outdated)
    return report


Import = Callable[[Study], ImportReport]
KINDS: dict[str, Kind[Any]] = {"roster": ROSTER, "diary": DIARY}
IMPORTERS: dict[str, Callable[..., ImportReport]] = {"roster": import_roster, "diary": import_diary}


def kind_of(name: str, date_of: DateOf | None = None) -> Kind[Any]:
    if date_of and name != "diary":
        raise WearwatchError("Only a diary's dates can be those of evenings or mornings.")
    return diary_kind(date_of) if date_of else KINDS[name]


def dry_run(study: Study, apply: Import) -> ImportReport:
    """Do it and roll it back, so that the preview cannot differ from the real thing."""
    with study.rehearsal():
        report = apply(study)
    report.upload = None
    return report


def as_previewed(study: Study, apply: Import, digest: str) -> ImportReport:
    with study.transaction():
        if (report := apply(study)).digest != digest:
            raise Outdated(["Other changes were stored since the preview. Choose the file again to see a new one."], [])
    return report


def _undo_mailings(
    study: Study, records: Records, key: str, participant: str, upload: int, who: str, scope: Scope
) -> list[str]:
    """Returns a note if a withdrawal or a removal is lost by it."""
    statements = uploads.statements(study, "roster", key)
    enrolment, unclear = merging.fold(statements, records.plan.amendments)
    if unclear:
        raise WearwatchError(
            f"Without that upload, what upload {unclear} says of {shown(participant)} would be unclear "
            "and so be lost. Undo that one first. Nothing was changed."
        )
    old, is_reinstated = roster.as_uploaded(study, key), roster_consent.take_back(study, key, upload, who)
    is_elsewhere_too = any(mailing.site and not scope.has_site(mailing.site) for mailing in old)
    if not records.keeps_foreign(old, enrolment.mailings(records.plan)) or (is_reinstated and is_elsewhere_too):
        raise Forbidden(OF_ANOTHER_SITE)
    lifted = [Change("changed", "the withdrawal is lifted")] if is_reinstated else []
    changes = records.set_enrolment(key, participant, old, enrolment, lifted)
    notes = [f"{WARNING}This lifts the withdrawal of {shown(participant)}."] if is_reinstated else []
    removals = [statement.upload for statement in statements if statement.removes and statement.upload > upload]
    if removals and any(change.kind == "added" for change in changes):
        notes.append(
            f"{WARNING}This may bring back a mailing of {shown(participant)} that upload {removals[-1]} removed."
        )
    return notes


def _undo_diary(study: Study, records: Records, key: str, participant: str) -> None:
    entries: list[DiaryEntry] = []
    for statement in uploads.statements(study, "diary", key):
        entries = diaries.merge_diary(entries, statement)
    if records.diary_objection(key, entries):
        raise Forbidden(OF_ANOTHER_SITE)
    records.set_diary(key, participant, diary.as_uploaded(study, key), entries)


def undo(study: Study, upload: int | None, who: str, why: str = "", scope: Scope = WHOLE) -> ImportReport:
    """Make the records what they would be had that upload, by default the last, never been made."""
    who, why = signing.name(who), signing.optional(why)
    with study.transaction():
        with limited(study, scope):
            row = uploads.last_in_force(study) if upload is None else uploads.get(study, upload)
        if not row:
            raise WearwatchError("There is no upload to undo.")
        if row["undone_at"]:
            raise WearwatchError(f"Upload {row['id']} was undone already, by {row['undone_by']}.")
        if recording := wears.answered_with(study, row["id"]):
            raise WearwatchError(
                f"Upload {row['id']} is part of the answer about recording {recording}. Undo that answer on the page "
                f"Questions, or with `wearwatch answer {recording} --undo`."
            )
        plan = stored_plan.load(study)
        uploads.update(study, row["id"], undone_at=time.time(), undone_by=who)
        report = ImportReport(row["file"], row["rows"], upload=row["id"])
        records = Records(study, report, who, f"undo of upload {row['id']}, {row['file']}", scope)
        for key, participant in uploads.participants(study, row["id"]).items():
            if row["kind"] == "roster":
                report.notes += _undo_mailings(study, records, key, participant, row["id"], who, scope)
            else:
                _undo_diary(study, records, key, participant)
        records.follow_sites(plan)
        report.notes += records.finish()
        if not report.changed:
            report.notes.append("Nothing changes: it had changed nothing, or other uploads say the same.")
        study.audit(who, f"undo {row['kind']}", detail=f"Upload {row['id']}, {row['file']}: {report.tally}", why=why)
        if len(records.outdated) <= ASSESSED_AT_ONCE:
            raised = alerts.raised_since(study, files.with_related(study, records.outdated), row["at"])
            assess_now(study, records.outdated)
            alerts.forget_resolved(study, raised)
    return report
