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
from wearwatch.store.rows import DayRow
from wearwatch.store.study import Study
from wearwatch.web.pages import charts
from wearwatch.web.pages.actogram import Actogram, actogram
from wearwatch_kernels.spans import Span
from wearwatch_schemas.results import PeriodSummary

USUAL_METHODS = ("sd_range", "choi", "zero_120", "detach")


def _actogram(
    case: Case,
    summary: PeriodSummary,
    file: dict[str, Any],
    days: list[DayRow],
    nights: list[dict[str, Any]],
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
    return actogram(timeline, days, summary.doubtful, read_diary(case.diary, zone, timeline.span), methods, sleep)


def participant_view(study: Study, key: str, all_methods: bool) -> dict[str, Any]:
    case, found = load_case(study, key), queries.participant(study, key)
    measurements = {recording.id: recording.measurement for recording in case.recordings}
    files: dict[int, dict[str, Any]] = {}
    for brief in found["recordings"]:
        row = described(study, brief["recording"])
        own = measurements.get(row["id"])
        battery = (
            charts.battery(own.integrity.battery, own.start_s, own.end_s, own.header.brand.flat_volts) if own else None
        )
        files[row["id"]] = describe_recording(row) | {
            "flags": brief["flags"],
            "is_unused": brief["is_unused"],
            "battery": battery,
            "measured": own,
        }
    periods = []
    for number, summary in queries.periods(study, key).items():
        if number in files:
            days, nights = queries.days(study, number), list(tables.nights(study, tables.Selection(recording=number)))
            periods.append(
                {
                    "file": files[number],
                    "summary": summary,
                    "days": days,
                    "actogram": _actogram(case, summary, files[number], days, nights, all_methods),
                    "nights": nights,
                    "whole_day": variables.whole_day_of(study, number),
                    "hours": charts.hours_per_day(days, case.protocol.validity.day_hours),
                }
            )
    selection = tables.Selection(case.participant)
    in_doubt = [*case.doubts, *(recording for recording in case.recordings if recording.identity.mismatch)]
    placed = [RecordingResult(recording, files[recording.id]["visit"], None, "") for recording in case.recordings]
    histories = {visit["visit"]: history_of(visit["visit"], placed, case) for visit in found["visits"]}
    return {
        "participant": case.participant,
        "visits": found["visits"],
        "revision": revision(study, key),
        "histories": histories,
        "to_undo": {visit: to_undo(history, case.decisions) for visit, history in histories.items()},
        "rejections": {
            own.recording.id: rejection_of(own.recording.download, histories.get(own.visit, ()), case.decisions)
            for own in placed
        },
        "lift_agreed_by": lift_requests.agreed_sites(study, case.withdrawal) if case.withdrawal else [],
        "excluded": {visit["visit"] for visit in found["visits"] if visit["status"] == "excluded"},
        "withdrawal": case.withdrawal,
        "doubts": list(dict.fromkeys(filter(None, (question_about(study, own.id) for own in in_doubt)))),
        "questioned": {
            file["id"]
            for file in files.values()
            if any(f["code"] == "id_mismatch" and f["severity"] != "info" for f in file["flags"])
        },
        "mailings": list(tables.mailings(study, selection)) if case.participant else [],
        "diary": list(tables.diaries(study, selection)) if case.participant else [],
        "notes": notes.of_participant(study, key),
        "holder": notes.holder(study, key),
        "marks": {
            own.serial: device_register.mark_of(study, device_register.whole_serial(study, own.serial))
            for own in case.mailings
        },
        "files": list(files.values()),
        "periods": periods,
        "all_methods": all_methods,
        "trail": audit.of_participant(study, key),
    }
