"""Finding each night's sleep: which method a recording gets, and what part the diary has."""

from datetime import date

from wearwatch.assessment.diary import Diary
from wearwatch.assessment.sleep.by_angles import ByAngles, Posture
from wearwatch.assessment.sleep.by_counts import MAIN_REST, SCORERS, ByMainRest, ByPeriods, ScoredMinutes
from wearwatch.assessment.sleep.diary_fit import diary_fit
from wearwatch.assessment.sleep.nights import Finding, Sleep, add_nights, clock_text, night_of, recorded_nights
from wearwatch.assessment.timeline import EPOCHS_PER_HOUR, Timeline
from wearwatch_kernels.spans import Span, scaled, total_length, total_overlap
from wearwatch_kernels.stream import EPOCH_SECONDS, Array
from wearwatch_schemas.protocol import Protocol

GUIDERS = {"wrist": "hdcza", "waist": "horangle", "": "horangle"}
NOTED_LEFT_OUT_EPOCHS = 2 * EPOCHS_PER_HOUR


def _method(timeline: Timeline, protocol: Protocol, is_child: bool) -> Sleep:
    """A `Sleep` without nights yet: the method that the files and the protocol allow, with its note."""
    devices, wanted = timeline.devices, str(protocol.sleep.method)
    is_raw, site = all(device.epochs for device in devices), devices[0].body_site(protocol)
    has_minutes = all(device.has_minutes for device in devices)
    if wanted == "none":
        return Sleep(note="The study has turned sleep off.")
    if not is_raw and not has_minutes:
        return Sleep(note="Sleep needs epochs of a minute or less.")
    if not is_raw or (wanted in SCORERS and has_minutes):
        scorer_for_age = "sadeh" if is_child else "cole_kripke"
        scorer = wanted if wanted in SCORERS else scorer_for_age
        finds_rest = wanted not in SCORERS and protocol.sleep.from_counts == MAIN_REST
        note = "" if site == "wrist" else "Off the wrist, this also takes quiet sitting for sleep."
        return Sleep(f"{MAIN_REST}_{scorer}" if finds_rest else scorer, note)
    likely_site = devices[0].likely_site(protocol)
    method = wanted if wanted in GUIDERS.values() else GUIDERS.get(likely_site, "diary")
    if method == "diary":
        return Sleep(method, f"No method finds the time in bed from the {site}, so only nights in a diary have sleep.")
    if site == "waist":
        return Sleep(method, "On the hip, this is time lying still.")
    if not site and method != wanted:
        taken_for = "wrist" if method == "hdcza" else "hip"
        return Sleep(method, f"The body site is not known. Unless it is the {taken_for}, set setup.body_site.")
    return Sleep(method)


def _check_diary(sleep: Sleep, timeline: Timeline, rows: list[Span], own: dict[date, Finding]) -> dict[date, str]:
    """Notes in `sleep` how the rows fit what the device found by itself. Returns a note for each odd night."""
    slept = [found.span for found in own.values() if found.bouts]
    fit = diary_fit(rows, scaled(slept, timeline.start_s, EPOCH_SECONDS))
    sleep.diary_days_off = fit.days_off
    notes = {}
    for row in fit.odd_rows:
        written = timeline.in_epochs(row)
        shown = min(slept, key=lambda span: abs(span.start - written.start))
        notes[night_of(timeline, written.start)] = (
            f"The diary has sleep from {clock_text(timeline, written)}, "
            f"but the device shows it from {clock_text(timeline, shown)}."
        )
    sleep.odd_diary_nights = sorted(notes)
    return notes


def _with_what_it_leaves_out(timeline: Timeline, by_diary: Finding, by_device: Finding) -> Finding:
    """The diary's finding, with a note if it leaves out hours of the sleep that the device shows.

    A single row on the wrong night can still overlap that night's sleep, and would cut it without a word.
    """
    if not (by_diary.bouts and by_device.bouts):
        return by_diary
    left_out = total_length(by_device.bouts) - total_overlap(by_device.bouts, [by_diary.span])
    if left_out <= NOTED_LEFT_OUT_EPOCHS:
        return by_diary
    note = (
        f"The diary's times leave out {left_out / EPOCHS_PER_HOUR:.1f} h of the stillness that the device shows from "
        f"{clock_text(timeline, by_device.span)}."
    )
    return by_diary._replace(note=f"{note} {by_diary.note}".strip())


def find_sleep(
    timeline: Timeline, posture: Posture | None, valid: Array, diary: Diary | None, protocol: Protocol, is_child: bool
) -> Sleep:
    sleep, settings = _method(timeline, protocol, is_child), protocol.sleep
    if sleep.method and settings.method not in ("auto", sleep.method):
        sleep.note = f"The file does not allow {settings.method}. {sleep.note}".strip()
    is_on_wrist = timeline.devices[0].likely_site(protocol) == "wrist"
    finder: ByAngles | ByMainRest | ByPeriods
    if (scorer := sleep.method.removeprefix(f"{MAIN_REST}_")) in SCORERS:
        minutes = ScoredMinutes(timeline, scorer, settings)
        sleep.periods = minutes.periods
        finder = ByPeriods(timeline, minutes) if sleep.method == scorer else ByMainRest(timeline, minutes, is_on_wrist)
    elif sleep.method and posture:
        finder = ByAngles(timeline, posture, sleep.method, settings.hip_bouts, is_on_wrist)
    else:
        return sleep
    findings = {night: finder.find(night) for night in recorded_nights(timeline)}
    if diary and diary.sleep:
        notes = _check_diary(sleep, timeline, diary.sleep, findings)
        if isinstance(finder, ByAngles) and settings.use_diary and not sleep.diary_days_off:
            for night, found in finder.in_diary(diary.sleep).items():
                if night in findings:
                    findings[night] = (
                        found if night in notes else _with_what_it_leaves_out(timeline, found, findings[night])
                    )
        for night in notes.keys() & findings.keys():
            findings[night] = findings[night]._replace(note=f"{notes[night]} {findings[night].note}".strip())
    add_nights(sleep, timeline, findings, valid, settings)
    return sleep
