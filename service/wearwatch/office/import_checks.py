"""What looks like a slip in records that have just been uploaded. The rows are kept, and a person is told."""

from collections.abc import Iterator, Sequence
from datetime import date, timedelta

from wearwatch.ledger import schedule
from wearwatch.ledger.plan import Plan
from wearwatch.ledger.row_pairing import sent_as
from wearwatch.ledger.visits import visit_order
from wearwatch.office import devices
from wearwatch.sheets.table import WARNING
from wearwatch.store.records import device_register, diary, roster, uploads, withdrawals
from wearwatch.store.records import plan as stored_plan
from wearwatch.store.scope import Scope, limited
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch.text.clock import EARLIEST_REAL_S, on_clock
from wearwatch.text.wording import counted, named, shown
from wearwatch_schemas.people import DiaryEntry, Mailing
from wearwatch_schemas.protocol import VisitSettings

# Rosters are sometimes made up some weeks ahead.
FURTHEST_AHEAD = timedelta(days=90)
LONGEST_LOAN = timedelta(days=300)
NO_DATES = f"{WARNING}No row has a date sent or a due date, so none of them can become overdue."
ASSUMED_ORDER = f"{WARNING}Without dates, files go to the visits in this order; if that is wrong, add dates"
PARTLY_EXCLUDED = f"{WARNING}Only some of their visits are excluded; if they have left the study, use Withdraw"
STRAY_ROWS = f"{WARNING}These rows match no recording, so check their dates and IDs"
UNKNOWN_PEOPLE = f"{WARNING}Kept, though there is no file or roster row for them yet"
# How those warnings begin that say how things stand, as opposed to what an upload does.
STANDING = (NO_DATES, ASSUMED_ORDER, PARTLY_EXCLUDED, STRAY_ROWS, UNKNOWN_PEOPLE)


def odd_dates(mailing: Mailing, today: date) -> Iterator[str]:
    if mailing.mailed and not on_clock(EARLIEST_REAL_S).date() <= mailing.mailed <= today + FURTHEST_AHEAD:
        yield f"{mailing.participant} (mailed {mailing.mailed})"
    elif mailing.due and mailing.due > (mailing.mailed or today) + LONGEST_LOAN:
        yield f"{mailing.participant} (due {mailing.due})"


def holder_name(participant: str, site: str, scope: Scope) -> str:
    return participant if scope.has_site(site) else "someone at another site"


def _double_bookings(study: Study, mailing: Mailing, scope: Scope) -> Iterator[str]:
    for other in roster.mailed_near(study, mailing, study.settings.window.days):
        if ids.key_of(other.participant) != ids.key_of(mailing.participant):
            both = (f"{holder_name(one.participant, one.site, scope)} on {one.mailed}" for one in (mailing, other))
            first, second = sorted(both)
            yield f"{mailing.serial} (to {first} and to {second})"


def _unfit_devices(study: Study, mailings: list[Mailing]) -> Iterator[str]:
    """Faulty or marked devices that go out again. A later fault says nothing about a roster's past mailings."""
    latest = {m.serial: m.mailed for m in sorted(mailings, key=lambda m: m.mailed or date.max) if m.serial}
    for serial, mailed in latest.items():
        objections = devices.objections(study, serial)
        if objections and (mailed or date.max) >= device_register.last_back(study, serial):
            yield f"{serial} ({' and '.join(objections)})"


def _partly_excluded(own: Sequence[Mailing], upload: int) -> Iterator[str]:
    excluded = {mailing.visit for mailing in own if mailing.excluded}
    if excluded and any(m.upload == upload for m in own) and any(m.visit not in excluded for m in own):
        yield own[0].participant


def _assumed_order(own: Sequence[Mailing]) -> Iterator[str]:
    """The order that is assumed for named visits without dates. Files are given to visits in that order."""
    visits = list(dict.fromkeys(mailing.visit for mailing in own))
    if len(visits) > 1 and not any(mailing.is_sent for mailing in own) and not all(map(str.isdecimal, visits)):
        yield " then ".join(map(shown, sorted(visits, key=visit_order)))


def _far_apart(own: Sequence[Mailing], upload: int, settings: VisitSettings) -> Iterator[str]:
    for mailing, day, first in schedule.far_from_visit(own, settings):
        is_touched = any(m.upload == upload and m.sent_about(settings.return_days) in (day, first) for m in own)
        # A changed mailing without a visit is asked about.
        if is_touched and not (mailing.is_visit_guessed and mailing.upload == upload):
            yield f"{mailing.participant} (visit {mailing.visit}, {first} and {day})"


def _off_plan(own: Sequence[Mailing], upload: int, plan: Plan, settings: VisitSettings) -> Iterator[str]:
    for mailing, day, due in schedule.off_plan(own, plan, settings):
        if mailing.upload == upload:
            yield f"{mailing.participant} (visit {mailing.visit}, mailed {day}, planned for {due})"


def _of_plan(study: Study, people: list[tuple[Mailing, ...]], upload: int) -> dict[str, list[str]]:
    """Mailings that do not fit their visit or their site, by what to say about them."""
    plan, settings = stored_plan.load(study), study.settings.visits
    changed = [mailing for own in people for mailing in own if mailing.upload == upload]
    added = [mailing for mailing in changed if mailing.mailing.startswith(f"{upload}.")]
    newcomers = [own[0] for own in people if own and all(m.mailing.startswith(f"{upload}.") for m in own)]
    zoneless_sites = {mailing.site for mailing in added if mailing.site and not mailing.timezone}
    return {
        f"{WARNING}These have no visit, and are taken as {shown(plan.first_visit)}; add it if that is wrong": [
            mailing.participant
            for mailing in newcomers
            if mailing.is_visit_guessed and mailing.visit == plan.first_visit and len(plan.visits) > 1
        ],
        f"{WARNING}These mailings of one visit are over {settings.new_visit_days} days apart; check visit and date": [
            text for own in people for text in _far_apart(own, upload, settings)
        ],
        f"{WARNING}These were mailed far from when their visit was due; check visit and date": [
            text for own in people for text in _off_plan(own, upload, plan, settings)
        ],
        f"{WARNING}These have another time zone than their site, and keep it": [
            f"{m.participant} ({m.timezone}, and {m.site} has {zone})"
            for m in changed
            if (zone := plan.site(m.site).timezone) and m.timezone != zone
        ],
        f"{WARNING}Set the time zone of these under Sites and visits, or rows without one have the study's": [
            f"{site} ({', '.join(zones)})"
            for site in sorted(zoneless_sites)
            if (zones := [zone for zone in stored_plan.zones_in_use(study, site) if zone != study.settings.timezone])
        ],
    }


def _was_corrected(study: Study, mailing: Mailing) -> bool:
    statements = uploads.by_answers(study, ids.key_of(mailing.participant))
    slips = [cells for statement in statements for cells in (statement.corrects, *statement.removes) if cells]
    return any(sent_as(Mailing(**cells)) == sent_as(mailing) for cells in slips)


def of_roster(study: Study, upload: int, scope: Scope) -> list[str]:
    """The warnings and remarks about a roster that has just been stored as this upload."""
    people = [roster.of_participant(study, key) for key in uploads.participants(study, upload)]
    mailings = [mailing for own in people for mailing in own]
    changed = [mailing for mailing in mailings if mailing.upload == upload]
    today = study.today
    withdrawn = [
        mailing.participant
        for mailing in changed
        if mailing.is_sent and (withdrawal := withdrawals.of_participant(study, ids.key_of(mailing.participant)))
        if withdrawal.upload != upload
    ]
    findings = {
        f"{WARNING}This brings back a slip that an answer had corrected. Upload a corrected sheet instead, for": [
            mailing.participant for mailing in changed if _was_corrected(study, mailing)
        ],
        f"{WARNING}Check the year of": [text for mailing in changed for text in odd_dates(mailing, today)],
        f"{WARNING}One device cannot be with two people at once": [
            text for mailing in changed for text in _double_bookings(study, mailing, scope)
        ],
        f"{WARNING}Test these devices before they are mailed again": list(_unfit_devices(study, changed)),
        f"{WARNING}These have withdrawn, stay excluded, and must not be sent a device": withdrawn,
        PARTLY_EXCLUDED: [name for own in people for name in _partly_excluded(own, upload)],
        ASSUMED_ORDER: [order for own in people for order in _assumed_order(own)],
        **_of_plan(study, people, upload),
        "These have files but are not on the roster": roster.unlisted(study) if scope.is_whole else [],
    }
    notes = [f"{title}: {named(list(dict.fromkeys(items)))}." for title, items in findings.items() if items]
    if mailings and not any(mailing.mailed or mailing.due for mailing in mailings):
        notes.append(NO_DATES)
    return notes


def _awaits_its_recording(entry: DiaryEntry, mailings: list[Mailing], spans: list[diary.RecordingSpan]) -> bool:
    """Whether it is from after a mailing that went out once the last recording had ended."""
    last_end, day = on_clock(max(span.end_s for span in spans)).date(), on_clock(entry.start_s).date()
    return any(mailing.mailed and last_end <= mailing.mailed <= day for mailing in mailings)


def _upload_name(number: int) -> str:
    """Upload 0 holds what a study had before it kept a history."""
    return f"upload {number}" if number else "an earlier upload"


def of_diary(study: Study, upload: int, file: str, scope: Scope, is_fetched: bool = False) -> list[str]:
    """The warnings and remarks about a diary that has just been stored as this upload.

    Rows that match no recording are reported whichever upload they came from. A fetched diary grows night by night
    while the device is out, and lists only the people who changed.
    """
    listed = uploads.participants(study, upload)
    unknown: list[str] = []
    waiting: list[str] = []
    strays = []
    for key, participant in listed.items():
        owners = diary.owners(study, key)
        if not (spans := diary.recording_spans(study, owners)):
            (waiting if owners else unknown).append(participant)
            continue
        unmatched = [entry for entry in diary.as_uploaded(study, key) if not diary.recording_of(entry, spans)]
        if is_fetched:
            mailings = [mailing for owner in owners for mailing in roster.of_participant(study, owner)]
            unmatched = [entry for entry in unmatched if not _awaits_its_recording(entry, mailings, spans)]
        for source in sorted({entry.upload for entry in unmatched}):
            own = [entry for entry in unmatched if entry.upload == source]
            origin = "" if source == upload else f", from {_upload_name(source)}"
            first = on_clock(min(entry.start_s for entry in own)).date()
            strays.append(f"{participant} ({counted(len(own), 'row')} beginning {first}{origin})")
    notes = [
        f"{title}: {named(items)}."
        for title, items in (
            (STRAY_ROWS, strays),
            (UNKNOWN_PEOPLE, unknown),
            ("Kept until there is a recording to match them with", waiting),
        )
        if items
    ]
    if is_fetched:
        return notes
    with limited(study, scope):
        earlier = uploads.namesake(study, "diary", file, upload)
        before = uploads.participants(study, earlier) if earlier else {}
    if missing := [name for key, name in before.items() if key not in listed]:
        notes.append(
            f"{WARNING}Upload {earlier}, also named {shown(file)}, had rows for {named(missing)}, and those stay in "
            "force. If they were a slip, undo that upload."
        )
    return notes


def against_devices(study: Study, keys: set[str]) -> list[str]:
    """Warnings about diaries that disagree with the device. Call it once these people have been assessed anew."""
    found = (own for key in sorted(keys) for own in diary.disagreements(study, key))
    return [f"{WARNING}{participant}: {evidence} {action}" for participant, evidence, action in found]
