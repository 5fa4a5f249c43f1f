"""Writing an assessment."""

import json
import time
from itertools import combinations
from typing import Any

from wearwatch.assessment.assess import Assessment
from wearwatch.assessment.case import Case
from wearwatch.assessment.days import Period
from wearwatch.assessment.rejudging import digest_of_inputs
from wearwatch.assessment.statuses import RecordingResult
from wearwatch.assessment.visits import VisitResult
from wearwatch.store.intake import device_history
from wearwatch.store.results import diary_comparisons, mailing_states, stretches, upgrade, variables
from wearwatch.store.study import Study
from wearwatch_kernels.spans import Span
from wearwatch_kernels.stream import Array
from wearwatch_kernels.wear_window import agreement
from wearwatch_schemas import __version__
from wearwatch_schemas.protocol import Protocol
from wearwatch_schemas.results import PeriodSummary

# In these comparisons, `algorithm` is always OPACH's.
WINDOW_SOURCES = ("reviewer", "algorithm", "worn_days", "log")


def _means_mg(values: Array | None, case: Case) -> dict[str, Any]:
    names = variables.raw_names(case.protocol.activity)
    return {name: None if values is None else float(values[names.index(name)]) for name in ("enmo_mg", "mad_mg")}


def drop_period(study: Study, period: int) -> None:
    diary_comparisons.withdraw(study, period)
    study.run("delete from periods where id = ?", period)


def _saved_digest(study: Study, protocol: Protocol) -> str:
    """The protocol's digest, under which it is stored if it is new."""
    digest = protocol.digest()
    if not study.one("select 1 from protocols where digest = ?", digest):
        names = json.dumps(variables.raw_names(protocol.activity))
        study.insert("protocols", digest=digest, protocol=protocol.model_dump_json(), variables=names)
    return digest


def _save_window_pairs(study: Study, summary: PeriodSummary) -> None:
    windows = summary.candidates | summary.algorithms | {"algorithm": summary.algorithms.get("opach")}
    for sources in combinations(WINDOW_SOURCES, 2):
        a, b = (windows.get(source) for source in sources)
        if not a or not b or not {"reviewer", "log"} & set(sources):
            continue
        days_a, days_b = (Span(window.start.toordinal(), window.end.toordinal() + 1) for window in (a, b))
        study.insert(
            "window_pairs",
            period=summary.recordings[0],
            pair=" vs ".join(sources),
            agreement=agreement(days_a, days_b),
            wear_difference_hours=a.wear_hours - b.wear_hours,
            days_difference=days_a.length - days_b.length,
        )


def _keep_period(study: Study, summary: PeriodSummary, case: Case) -> None:
    """Update a stored period's summary, and leave its days and variables as they are."""
    digest = _saved_digest(study, case.protocol)
    study.update("periods", summary.recordings[0], protocol_digest=digest, summary=summary.model_dump_json())
    study.run("delete from window_pairs where period = ?", summary.recordings[0])
    _save_window_pairs(study, summary)


def _save_period(study: Study, key: str, period: Period, zone: str, case: Case) -> None:
    summary, digest = period.summary, _saved_digest(study, case.protocol)
    first = summary.recordings[0]
    drop_period(study, first)
    study.insert(
        "periods",
        id=first,
        key=key,
        protocol_digest=digest,
        version=__version__,
        summary=summary.model_dump_json(),
        cut_points=period.cut_points.name if period.cut_points else "",
        has_classes=bool(period.cut_points and period.cut_points.cut_points),
        intensity_note=period.cut_points.note if period.cut_points else "",
        sleep_method=period.sleep.method,
        sleep_note=period.sleep.note,
        sleep_source=period.sleep.source,
        rhythm_signal=period.rhythm.signal,
        rhythm_note=period.rhythm.note,
        steps_source=period.steps.name,
        steps_note=period.steps.note,
        body_site=period.body_site,
    )
    for day in period.days:
        columns: dict[str, Any] = vars(day) | {"date": str(day.date)}
        del columns["variables"], columns["whole_day"], columns["patterns"]
        study.insert("days", period=first, **columns, **_means_mg(day.variables, case))
    for blobs in variables.blobs_of(period, zone):
        study.insert("variables", period=first, **blobs._asdict())
    for night in period.sleep.nights:
        study.insert("nights", period=first, **night.columns | {"night": str(night.night)})
    stretches.save(study, first, period.stretches)
    for sleep in period.sleep.periods:
        study.insert("sleep_periods", period=first, **sleep._asdict())
    if period.tallies is not None:
        diary_comparisons.save(study, first, period.tallies)
    _save_window_pairs(study, summary)


def _drop_comparisons(study: Study, period: int) -> None:
    """Delete a period's comparisons with diaries and windows, so that `validate` leaves it out."""
    diary_comparisons.withdraw(study, period)
    for table in ("tallies", "window_pairs"):
        study.run(f"delete from {table} where period = ?", period)


def _period_id(result: RecordingResult | None) -> int | None:
    return result.period.summary.recordings[0] if result and result.period else None


def _save_recording(study: Study, result: RecordingResult) -> None:
    recording = result.recording.id
    study.update_recording(
        recording,
        status=result.status,
        reason=result.reason,
        visit=result.visit if result.recording.identity.participant else "",
        site=result.site,
        timezone=result.timezone,
        clock_zone=result.clock_zone,
        offset_s=result.offset_s,
        period=_period_id(result),
    )
    faults = device_history.faults_of(study, recording)
    study.run("delete from flags where recording = ?", recording)
    for position, flag in enumerate(result.flags):
        study.insert("flags", recording=recording, position=position, **vars(flag))
    changed_faults = faults ^ device_history.faults_of(study, recording)
    device_history.outdate_later(study, recording, changed_faults)


def _save_nonwear(study: Study, result: RecordingResult) -> None:
    recording = result.recording.id
    study.run("delete from nonwear where recording = ?", recording)
    for method, spans in result.nonwear.items():
        study.insert("nonwear", recording=recording, method=method, spans_s=json.dumps(spans, separators=(",", ":")))


def _returned(result: RecordingResult | None) -> str | None:
    return str(day) if result and (day := result.recording.returned) else None


def _save_visit(study: Study, key: str, visit: VisitResult, case: Case) -> None:
    best, mailing = visit.best, visit.mailing
    serial = best.recording.header.serial if best and best.recording.header else ""
    means = best.period.averages.get("person") if best and best.period else None
    if visit.awaited and visit.awaited.serial:
        serial = visit.awaited.serial
    for result in visit.back:
        study.insert(
            "returns",
            key=key,
            recording=result.recording.id,
            mailing=result.mailing.mailing if result.mailing else "",
            site=result.site,
            returned=_returned(result),
            is_valid=visit.status == "valid" and _period_id(result) == _period_id(best),
        )
    study.insert(
        "participants",
        key=key,
        visit=visit.visit,
        participant=case.participant,
        site=mailing.site if mailing else "",
        status=visit.status,
        reason=visit.reason,
        cause=visit.cause,
        recording=_period_id(best) or (best.recording.id if best else None),
        devices_back=len(visit.back),
        period=_period_id(best),
        serial=serial or (mailing.serial if mailing else ""),
        mailed=str(mailing.mailed) if mailing and mailing.mailed else None,
        due=str(visit.due) if visit.due else None,
        returned=_returned(best),
        valid_days=best.valid_days if best else None,
        # As they are stored, so that a period that was kept gives the same.
        **_means_mg(None if means is None else means.astype("<f4"), case),
        age=mailing.age if mailing else None,
        sex=mailing.sex if mailing else "",
        bmi=mailing.bmi if mailing else None,
    )


def _note_changes(study: Study, key: str, assessment: Assessment) -> None:
    before = study.mapping("select visit, status from participants where key = ?", key)
    for visit in assessment.visits:
        if (status := before.pop(visit.visit, "")) != visit.status:
            study.insert("status_changes", key=key, visit=visit.visit, at=time.time(), before=status)
    for gone in before:
        study.run("delete from status_changes where key = ? and visit = ?", key, gone)


def save(study: Study, key: str, case: Case, assessment: Assessment) -> None:
    """Replace a participant's stored results with this assessment, in one transaction."""
    with study.transaction():
        if not assessment.keeps_periods:
            kept = {_period_id(own) for own in assessment.recordings if own.period and own.period.keeps_variables}
            for (period,) in study.all("select id from periods where key = ?", key):
                if period in kept:
                    _drop_comparisons(study, period)
                else:
                    drop_period(study, period)
        _note_changes(study, key, assessment)
        upgrade.note_changes(study, key, {own.visit: (own.status, own.reason) for own in assessment.visits})
        excluded = {visit.visit for visit in assessment.visits if visit.status == "excluded"}
        for table in ("stale", "participants", "returns"):
            study.run(f"delete from {table} where key = ?", key)
        for result in assessment.recordings:
            _save_recording(study, result)
            # A period of joined recordings is saved once, with the first of them.
            period = result.period if _period_id(result) == result.recording.id else None
            if not assessment.keeps_periods:
                _save_nonwear(study, result)
            if period and assessment.keeps_periods:
                _keep_period(study, period.summary, case)
            elif period and period.keeps_variables:
                _keep_period(study, period.summary, case)
                if period.tallies is not None:
                    diary_comparisons.save(study, result.recording.id, period.tallies)
            elif period:
                _save_period(study, key, period, result.timezone, case)
            if period and result.visit in excluded:
                _drop_comparisons(study, result.recording.id)
        if assessment.recordings:
            study.run("update periods set inputs = ? where key = ?", digest_of_inputs(case), key)
        for visit in assessment.visits:
            _save_visit(study, key, visit, case)
        mailing_states.save(study, key, case, assessment.recordings)
        for recording in assessment.lost:
            measure_again = """
                update recordings
                set settings_digest = 'lost', stage = iif(is_current and stage = 'done', 'queued', stage) where id = ?
            """
            study.run(measure_again, recording)
