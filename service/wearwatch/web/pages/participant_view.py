"""Everything on the page of a participant, or of a file that is not matched to one."""

from typing import Any

from wearwatch.assessment.case import Case
from wearwatch.assessment.decisions import history_of
from wearwatch.assessment.device import load_device
from wearwatch.assessment.diary import METHODS, read_diary
from wearwatch.assessment.statuses import RecordingResult
from wearwatch.assessment.timeline import Timeline
from wearwatch.exports.summaries import describe_recording
from wearwatch.ledger.decisions import rejection_of, to_undo
from wearwatch.measuring.series import DamagedSeries
from wearwatch.office.questions import question_about
from wearwatch.office.revisions import revision
from wearwatch.store.intake.files import described
from wearwatch.store.records import audit, device_register, lift_requests, notes
from wearwatch.store.results import queries, tables, variables
from wearwatch.store.results.cases import load_case
from wearwatch.store.rows import VisitRow
from wearwatch.store.study import Study
from wearwatch.web.pages import charts
from wearwatch.web.pages.actogram import PATTERNS, Actogram, actogram
from wearwatch.web.pages.day_runs import day_runs
from wearwatch.web.pages.history import history
from wearwatch.web.pages.next_step import Situation, next_step, urgency
from wearwatch_kernels.spans import Span
from wearwatch_schemas.results import PeriodSummary

Row = dict[str, Any]
USUAL_METHODS = ("sd_range", "choi", "zero_120", "detach")


def _actogram(
    case: Case,
    summary: PeriodSummary,
    file: Row,
    nights: list[Row],
    all_methods: bool,
) -> Actogram | None:
    by_id = {recording.id: recording for recording in case.recordings if recording.measurement}
    zone, clock_zone = file["timezone"], file["clock_zone"]
    try:
        devices = [load_device(by_id[number], zone, case.protocol, clock_zone) for number in summary.recordings]
        timeline = Timeline(devices, zone)
    except (DamagedSeries, KeyError):
        # The files are being measured or matched again; the next update draws them.
        return None
    methods = METHODS if all_methods else dict.fromkeys((summary.method, *USUAL_METHODS))
    sleep = [Span(night["onset_s"], night["wake_s"]) for night in nights if night["sleep_hours"]]
    return actogram(timeline, read_diary(case.diary, zone, timeline.span), methods, sleep)


def _files(study: Study, case: Case, briefs: list[Row]) -> dict[int, Row]:
    recordings = {recording.id: recording for recording in case.recordings}
    files = {}
    for brief in briefs:
        row = described(study, brief["recording"])
        recording = recordings.get(row["id"])
        own = recording.measurement if recording else None
        battery = (
            charts.battery(own.integrity.battery, own.start_s, own.end_s, own.header.brand.flat_volts) if own else None
        )
        files[row["id"]] = describe_recording(row) | {
            "flags": brief["flags"],
            "is_unused": brief["is_unused"],
            "battery": battery,
            "measured": own,
            "downloaded": recording.returned if recording else None,
        }
    return files


def _period(study: Study, case: Case, file: Row, summary: PeriodSummary, all_methods: bool) -> Row:
    days, needed_hours = queries.days(study, file["id"]), case.protocol.validity.day_hours
    nights = list(tables.nights(study, tables.Selection(recording=file["id"])))
    drawn = _actogram(case, summary, file, nights, all_methods)
    # Just after a change of the time zone, the stored days are not yet those that would be drawn.
    is_current = drawn and [str(day.date) for day in drawn.days] == [day["date"] for day in days]
    return {
        "file": file,
        "summary": summary,
        "days": days,
        "runs": day_runs(days, summary.doubtful, needed_hours),
        "actogram": drawn if is_current else None,
        "nights": nights,
        "whole_day": variables.whole_day_of(study, file["id"]),
        "hours": charts.hours_per_day(days, needed_hours),
    }


def _visit(visit: VisitRow, files: dict[int, Row], periods: list[Row], mailings: list[Row], has_question: bool) -> Row:
    """The visit with the wear that its status goes by, and its next step."""
    file = files.get(visit["recording"] or 0)
    period = next((own for own in periods if file and own["file"]["id"] == file["period"]), None)
    situation = Situation(
        visit["status"],
        visit["cause"],
        mailing_states=[own["mailing_state"] for own in mailings if own["visit"] == visit["visit"]],
        file_status=file["status"] if file else "",
        has_days=period is not None,
        has_question=has_question,
    )
    return {**visit, "period": period, "step": next_step(situation), "urgency": urgency(situation)}


def _most_urgent(visits: list[Row]) -> Row | None:
    """Of two that are equally urgent, the later one."""
    return max(visits, key=lambda visit: (visit["urgency"], visit["mailed"] or visit["returned"] or ""), default=None)


def participant_view(study: Study, key: str, all_methods: bool) -> dict[str, Any]:
    case, found = load_case(study, key), queries.participant(study, key)
    files = _files(study, case, found["recordings"])
    periods = [
        _period(study, case, files[number], summary, all_methods)
        for number, summary in queries.periods(study, key).items()
        if number in files
    ]
    selection = tables.Selection(case.participant)
    mailings = list(tables.mailings(study, selection)) if case.participant else []
    in_doubt = [*case.doubts, *(recording for recording in case.recordings if recording.identity.mismatch)]
    doubts = list(dict.fromkeys(filter(None, (question_about(study, own.id) for own in in_doubt))))
    visits = [_visit(visit, files, periods, mailings, bool(doubts)) for visit in found["visits"]]
    used = {visit["period"]["file"]["id"] for visit in visits if visit["period"]}
    placed = [RecordingResult(recording, files[recording.id]["visit"], None, "") for recording in case.recordings]
    histories = {visit["visit"]: history_of(visit["visit"], placed, case) for visit in visits}
    own_notes, trail = notes.of_participant(study, key), audit.of_participant(study, key)
    marks = {
        own.serial: device_register.mark_of(study, device_register.whole_serial(study, own.serial))
        for own in case.mailings
    }
    return {
        "participant": case.participant,
        "visits": visits,
        "urgent_visit": _most_urgent(visits),
        "revision": revision(study, key),
        "histories": histories,
        "to_undo": {visit: to_undo(decisions, case.decisions) for visit, decisions in histories.items()},
        "rejections": {
            own.recording.id: rejection_of(own.recording.download, histories.get(own.visit, ()), case.decisions)
            for own in placed
        },
        "lift_agreed_by": lift_requests.agreed_sites(study, case.withdrawal) if case.withdrawal else [],
        "excluded": {visit["visit"] for visit in visits if visit["status"] == "excluded"},
        "withdrawal": case.withdrawal,
        "doubts": doubts,
        "questioned": {
            file["id"]
            for file in files.values()
            if any(f["code"] == "id_mismatch" and f["severity"] != "info" for f in file["flags"])
        },
        "mailings": mailings,
        "diary": list(tables.diaries(study, selection)) if case.participant else [],
        "notes": own_notes,
        "holder": notes.holder(study, key),
        "marks": marks,
        "files": list(files.values()),
        "periods": periods,
        "other_periods": [period for period in periods if period["file"]["id"] not in used],
        "patterns": PATTERNS,
        "all_methods": all_methods,
        "events": history(mailings, list(files.values()), own_notes, trail, study.settings.timezone),
        "trail": trail,
    }
