"""Adding, correcting or removing one mailing. Each is a numbered change like an upload, and can be undone."""

import difflib
from collections.abc import Iterator
from datetime import date, timedelta
from typing import Any

from wearwatch.ledger import schedule
from wearwatch.ledger.names import is_same
from wearwatch.ledger.row_pairing import leaves_after_return
from wearwatch.office import devices, import_checks, imports, roster_names, signing
from wearwatch.office.actions import check_page
from wearwatch.office.assessing import assess_now
from wearwatch.office.changes import Records, check_is_here
from wearwatch.office.consent import known_name
from wearwatch.office.import_report import ImportReport
from wearwatch.office.mailing_questions import Asked
from wearwatch.office.mailing_questions import Entry as Entry
from wearwatch.sheets.roster import read_serial
from wearwatch.sheets.table import LONGEST_ID
from wearwatch.store.records import device_register, receipts, roster, uploads, withdrawals
from wearwatch.store.records import plan as stored_plan
from wearwatch.store.results import queries
from wearwatch.store.results.worklist import VISIT_NOTICE_DAYS
from wearwatch.store.scope import WHOLE, Scope, limited
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch.text.wording import shown
from wearwatch_schemas.errors import NotFound, Outdated, WearwatchError
from wearwatch_schemas.people import Mailing, Statement
from wearwatch_schemas.protocol import zone_name

NAMING = {"participant", "visit", "serial", "mailed"}
PLANNED_AHEAD = timedelta(days=14)
PREFILLED = ("site", "timezone")


def _stored(study: Study, participant: str, mailing: str, scope: Scope) -> Mailing:
    key = ids.key_of(participant)
    old = next((own for own in roster.of_participant(study, key) if own.mailing == mailing), None)
    if not old or withdrawals.is_erased(study, key) or not scope.has_site(old.site):
        raise NotFound(f"{shown(participant)} has no such mailing.")
    return old


def _store(
    study: Study, participant: str, who: str, why: str, scope: Scope, action: str = "change mailing", **statement: Any
) -> int:
    """Store one statement as an upload, and return its number. `action` names it in the audit trail."""
    key = ids.key_of(participant)
    report = ImportReport(f"{uploads.TYPED} {participant}", 0)
    upload = uploads.begin(study, "roster", report.file, who)
    rows, plan = statement.get("rows", []), stored_plan.load(study)
    roster_names.add_to_plan(study, plan, rows)
    # The form asks for a time zone that is not the site's, so it only gives one to a site that has none.
    if rows and not plan.site(roster_names.site_of(study, rows[0])).timezone:
        roster_names.learn_zones(study, rows, upload, report, scope)
    records = Records(study, report, who, f"upload {upload}, {report.file}", scope)
    records.apply_roster(key, Statement(upload=upload, **statement))
    if report.problems:
        raise WearwatchError(report.problems[0].removeprefix(f"{report.file}: "))
    if not report.changed:
        raise WearwatchError("That is how it is recorded already, so nothing was changed.")
    records.finish()
    uploads.update(study, upload, added=report.rows_added, changed=report.rows_changed, dropped=report.rows_dropped)
    study.audit(who, action, key, participant, detail=" ".join(report.changes), why=why)
    # The device's other wearers, who may be dozens, follow in the background.
    assess_now(study, {key})
    return upload


def change_mailing(
    study: Study,
    participant: str,
    mailing: str,
    lift: bool,
    who: str,
    why: str,
    seen: str | None = None,
    scope: Scope = WHOLE,
) -> None:
    """Remove one mailing, or lift its visit's exclusion."""
    who, why = signing.signed(who, why)
    with study.transaction():
        check_page(study, ids.key_of(participant), seen)
        old = _stored(study, participant, mailing, scope)
        if lift:
            cells = {"participant": old.participant, "visit": old.visit, "excluded": ""}
            _store(study, old.participant, who, why, scope, rows=[cells])
        else:
            _store(study, old.participant, who, why, scope, removes=[old.model_dump(mode="json", include=NAMING)])


def skip_visit(study: Study, participant: str, visit: str, who: str, why: str, scope: Scope = WHOLE) -> None:
    """Exclude a planned visit for which nothing was mailed. The person's other visits stay as they are."""
    who, why = signing.signed(who, why)
    with study.transaction():
        name, planned = known_name(study, participant), stored_plan.load(study).visit(visit)
        stored = roster.of_participant(study, ids.key_of(name))
        if not planned:
            raise NotFound(f"The study has no visit {shown(visit)}.")
        if any(own.visit == planned.name and own.is_sent for own in stored):
            raise Outdated([f"A device has been mailed to {name} for visit {planned.name}."], [])
        cells = {"participant": name, "visit": planned.name, "excluded": why}
        _store(study, name, who, why, scope, "skip visit", rows=imports.at_own_site(study, [cells], scope))


def _cells_of(study: Study, entry: Entry, old: Mailing | None, scope: Scope) -> dict[str, Any]:
    """The typed entry as a roster's row, checked and in the study's spelling. `old` is the mailing that it corrects."""
    try:
        serial = read_serial(entry.serial)
    except ValueError as error:
        raise WearwatchError(f"{shown(entry.serial)} is not a serial number.") from error
    texts = {name: ids.normalized(getattr(entry, name)) for name in ("participant", "visit", "site")}
    if not texts["participant"] or max(map(len, (serial, *texts.values()))) > LONGEST_ID:
        raise WearwatchError(f"Give the participant's ID; nothing here may be longer than {LONGEST_ID} characters.")
    if not old and not (serial or entry.mailed):
        raise WearwatchError("Give the device, the date on which it was mailed, or both.")
    if entry.due and entry.mailed and entry.due < entry.mailed:
        raise WearwatchError(f"It is due on {entry.due}, before it was mailed on {entry.mailed}.")
    if old and old.mailed and not entry.mailed:
        raise WearwatchError("The date mailed cannot be left empty. If the device was never sent, remove the mailing.")
    row = Mailing(serial=serial, mailed=entry.mailed, due=entry.due, participant=texts["participant"])
    cells = row.model_dump(mode="json", exclude_unset=True) | {name: text for name, text in texts.items() if text}
    cells = imports.respelled(study, [cells], ImportReport("", 0))[0]
    stored = roster.of_participant(study, ids.key_of(cells["participant"]))
    # In a batch, the site stays in the form from someone who was new.
    if not old and any(own.site and cells.get("visit", own.visit) == own.visit for own in stored):
        cells.pop("site", None)
    cells = imports.respelled(study, imports.at_own_site(study, [cells], scope), ImportReport("", 0))[0]
    if entry.timezone.strip():
        try:
            cells["timezone"] = zone_name(entry.timezone.strip())
        except ValueError as error:
            raise WearwatchError(f"{error}.") from error
    # The form for a correction comes filled in, also with what only follows from the site.
    return {
        name: cell for name, cell in cells.items() if not (old and name in PREFILLED and cell == getattr(old, name))
    }


def _doubt_about_new_visit(study: Study, row: Mailing) -> str:
    """What to ask before a mailing starts a visit that the person does not have yet, or nothing.

    A re-wear is easily entered as the next visit. So it asks, unless that visit is due or a re-wear is unlikely.
    """
    plan, stored = stored_plan.load(study), roster.of_participant(study, ids.key_of(row.participant))
    planned, days = plan.visit(row.visit), [own.mailed for own in stored if own.mailed]
    starts_it = f"{row.participant} has no visit {shown(row.visit)} yet, so this adds one."
    if not (planned and row.mailed and days):
        return starts_it
    if (row.mailed - max(days)).days >= study.settings.visits.new_visit_days:
        return ""
    if not planned.due_days:
        return f"{starts_it} If this is a re-wear, give the earlier visit instead."
    early_days = planned.due_days - (row.mailed - min(days)).days
    if early_days <= VISIT_NOTICE_DAYS:
        return ""
    return (
        f"Visit {planned.name} of {row.participant} is not due for another {early_days:,} days. "
        "You can mail it early; but if this is a re-wear, give the earlier visit instead."
    )


def _doubts_about_person(study: Study, row: Mailing, scope: Scope) -> Iterator[str]:
    key = ids.key_of(row.participant)
    with limited(study, scope):
        visits = queries.visits(study, key)
        similar = [] if visits else difflib.get_close_matches(row.participant, queries.ids_like(study, key), 3)
    if not visits:
        hint = f" Similar IDs are {', '.join(similar)}." if similar else ""
        yield f"{shown(row.participant)} is not in the study yet, so this adds a new participant.{hint}"
    is_named = "visit" in row.model_fields_set
    own = [visit for visit in visits if not is_named or is_same(visit["visit"], row.visit)]
    if visits and not own and (doubt := _doubt_about_new_visit(study, row)):
        yield doubt
    if len(own) == 1 and own[0]["status"] in ("valid", "excluded"):
        yield f"Visit {own[0]['visit']} of {row.participant} is {own[0]['status']}, and needs no device."
    if not own and (excluded := [visit["visit"] for visit in visits if visit["cause"] == "roster"]):
        yield f"Visit {excluded[-1]} of {row.participant} is excluded in the roster. Check that they still take part."
    if len(own) == 1 and own[0]["devices_out"]:
        yield f"{row.participant} has a device that is not back yet, so this adds a further one."
    if row.mailed and any(visit["mailed"] and visit["mailed"] > str(row.mailed) for visit in own):
        yield f"{row.mailed} is before the last mailing to {row.participant}."


def _doubts_about_place(study: Study, row: Mailing, old: Mailing | None, scope: Scope) -> Iterator[str]:
    own = roster.of_participant(study, ids.key_of(row.participant))
    sites = [mailing.site for mailing in own if mailing.site and scope.has_site(mailing.site)]
    if old and old.site and row.site not in ("", old.site):
        moved = f"visit {old.visit} of {row.participant}, with all its mailings"
        yield f"This moves {moved}, from {old.site} to {row.site}."
    elif not old and row.site and sites and row.site != sites[-1]:
        yield f"{row.participant} is at {sites[-1]}, and this puts the new visit at {row.site}."
    if old and "visit" in row.model_fields_set and not is_same(row.visit, old.visit):
        yield f"This moves the mailing from visit {old.visit} to visit {row.visit}."


def _doubts_about_device(study: Study, row: Mailing, scope: Scope) -> Iterator[str]:
    with limited(study, scope):
        is_an_id = ids.key_of(row.serial) == ids.key_of(row.participant) or roster.spelling(study, row.serial)
    if is_an_id and not device_register.is_known(study, row.serial):
        yield f"{row.serial} is a participant's ID, and no device has that serial number yet."
    elif ids.SERIAL_START.match(row.serial) and not ids.SERIAL.fullmatch(row.serial):
        yield f"{row.serial} has {len(row.serial)} characters, and an ActiGraph's serial number has 13."
    yield from (f"{row.serial} {objection}." for objection in devices.objections(study, row.serial))
    for loan, is_back in device_register.loans(study, device_register.whole_serial(study, row.serial))[:1]:
        if not is_back and (loan["mailed"] or "") <= str(row.mailed or date.max):
            holder = import_checks.holder_name(loan["participant"], loan["site"], scope)
            yield f"{row.serial} is still out with {holder}; if it is back, download it before it is set up again."


def _doubts_about_download(study: Study, row: Mailing) -> Iterator[str]:
    spellings = device_register.spellings(study, row.serial)
    for returned in receipts.not_downloaded(study):
        if returned["serial"] in spellings:
            yield f"{row.serial} came back on {returned['day']}, but is not downloaded. A new set-up erases its data."


def _doubts(study: Study, row: Mailing, old: Mailing | None, scope: Scope) -> Iterator[str]:
    if not old:
        yield from _doubts_about_person(study, row, scope)
    yield from _doubts_about_place(study, row, old, scope)
    returned = roster.returned(study, ids.key_of(row.participant)).get(old.mailing) if old else None
    if old and row.mailed != old.mailed and leaves_after_return(row, old, returned):
        yield f"This device was downloaded on {returned}. If it was mailed again, record a further mailing instead."
    if row.serial and not (old and old.serial == row.serial):
        yield from _doubts_about_device(study, row, scope)
        yield from _doubts_about_download(study, row)
    odd_dates = list(import_checks.odd_dates(row, study.today))
    for text in odd_dates:
        yield f"Check the year of {text}."
    if not odd_dates and row.mailed and row.mailed > study.today + PLANNED_AHEAD:
        yield f"{row.mailed} is over two weeks from now."


def _stays_late(study: Study, row: Mailing, old: Mailing, stored: list[Mailing]) -> bool:
    corrected = old.model_copy(update={"mailed": row.mailed, "due": row.due})
    mailings = [corrected if mailing == old else mailing for mailing in stored]
    return any(stray.mailing == corrected for stray in schedule.far_from_visit(mailings, study.settings.visits))


def record_mailing(
    study: Study,
    entry: Entry,
    who: str,
    why: str = "",
    seen: str | None = None,
    is_confirmed: bool = False,
    scope: Scope = WHOLE,
) -> str:
    """Add or correct a mailing, and return the study's spelling of the ID. What looks like a slip needs confirming."""
    who, why = signing.name(who), signing.optional(why)
    with study.transaction():
        old = _stored(study, entry.participant, entry.mailing, scope) if entry.mailing else None
        cells = _cells_of(study, entry, old, scope)
        row = Mailing(**cells)
        key = ids.key_of(row.participant)
        # Before anything is said about them.
        check_is_here(row.participant, roster.as_uploaded(study, key), scope)
        if not old and withdrawals.of_participant(study, key):
            raise WearwatchError(f"{shown(row.participant)} has withdrawn, and must not be sent a device.")
        check_page(study, key, seen)
        is_new_person = not queries.visits(study, key)
        asked = Asked(entry, [] if is_confirmed else list(_doubts(study, row, old, scope)))
        plan, before = stored_plan.load(study), roster.as_uploaded(study, key)
        keeps_guessed_visit = old and old.is_visit_guessed and cells.get("visit") == old.visit
        if old and keeps_guessed_visit and not _stays_late(study, row, old, before):
            # Nobody has been asked about the visit; it came with the form.
            cells["is_visit_guessed"] = True
        corrects = old and old.model_dump(mode="json", include=NAMING)
        # It is stored first, so that nobody is asked to confirm what is then refused.
        action = "change mailing" if old else "add mailing"
        upload = _store(study, row.participant, who, why, scope, action, rows=[cells], corrects=corrects, adds=not old)
        if not is_confirmed:
            asked.about_names(row, before, plan, scope)
            asked.about_dates(roster.as_uploaded(study, key), upload, plan, study.settings.visits)
            asked.raise_if_any(is_new_person)
    return row.participant
