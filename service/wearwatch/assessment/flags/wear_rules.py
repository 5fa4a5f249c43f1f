"""Findings about how the device was worn."""

from wearwatch.assessment.flags.device_rules import halted_volts
from wearwatch.assessment.flags.table import Facts, Finding, lasts_the_window, rule
from wearwatch.assessment.validity import ValidWear
from wearwatch.text.clock import minute_text
from wearwatch.text.wording import counted, day_list, duration
from wearwatch_kernels.stream import DAY_SECONDS

REWEAR = "Ask the participant to wear a device again."
# Transport alone can pass for wear during this much of a recording.
TRANSPORT_SHARE = 0.25
# The long axis is found from a daily rhythm, which fewer days show only by chance.
ORIENTATION_DAYS = 3


@rule("error", "Call the participant, and send another device.", without_request="")
def never_worn(f: Facts) -> str | None:
    """No valid day, no day that the window's algorithm takes for wear, and wear in under a quarter of the time."""
    wear_hours = sum(day.wear_hours for day in f.wear.days)
    hours = sum(day.hours for day in f.wear.days)
    summary = f.wear.summary
    has_sign_of_wear = summary.valid_days or "algorithm" in summary.candidates or summary.doubtful
    if not has_sign_of_wear and wear_hours < TRANSPORT_SHARE * hours:
        return f"The device was not worn: it moved for {wear_hours:.1f} hours in {duration(hours * 3600)}."
    return None


def _left_out(f: Facts) -> str:
    """A sentence on the long days outside the automatic window, or nothing.

    OPACH's algorithm takes very quiet days for transport, so a re-wear may be needless.
    """
    days = [day.date for day in f.wear.days if not day.in_window and day.usable_hours >= f.protocol.validity.day_hours]
    if not days or f.protocol.window.rule not in ("opach", "diary"):
        return ""
    left_out = f"{counted(len(days), 'day')} with enough hours of wear"
    return {
        "algorithm": f" The automatic wear window leaves out {left_out}.",
        "": f" No automatic wear window was found, which leaves out {left_out}: {day_list(days)}.",
    }.get(f.wear.summary.window_source, "")


def _early_end(f: Facts) -> str:
    """A sentence if a CSV export may lack its end, or nothing.

    A CSV states no stop time, and one that was cut between two lines looks whole.
    """
    header, found = f.header, f.measurement
    is_short = not lasts_the_window(found, f.protocol)
    is_known = found.integrity.is_cut or found.integrity.may_be_cut or halted_volts(f)
    if header.format.endswith("_csv") and is_short and header.is_long_before_download(found.end_s) and not is_known:
        return f" The rows end on {minute_text(found.end_s)}, before the download; check that the export is whole."
    return ""


def _valid_wear(f: Facts) -> ValidWear:
    summary = f.wear.summary
    return ValidWear(summary.valid_weekdays, summary.valid_weekend_days, summary.cycle_share < 1)


@rule("error", REWEAR, without_request="")
def too_few_days(f: Facts) -> str | None:
    """The window has fewer valid days, or valid weekdays, than the protocol needs."""
    if not (lack := _valid_wear(f).too_few_days(f.protocol)):
        return None
    day_hours = f.protocol.validity.day_hours
    evidence = f"{counted(lack.found, lack.noun)} of {day_hours:g} hours or more; the protocol needs {lack.needed}."
    return evidence + _left_out(f) + _early_end(f)


@rule("error", "Ask the participant to wear a device again, over a weekend.", without_request="")
def no_weekend_day(f: Facts) -> str | None:
    """The window has fewer valid weekend days than `validity.weekend_days`."""
    lack = _valid_wear(f).no_weekend_day(f.protocol)
    return f"{counted(lack.found, lack.noun)}; the protocol needs {lack.needed}." if lack else None


@rule("error", "Ask the participant to wear a device again, day and night.", without_request="")
def incomplete_cycle(f: Facts) -> str | None:
    """Some time of day has no valid data on any day, and `validity.complete_cycle` is set."""
    if not _valid_wear(f).incomplete_cycle(f.protocol):
        return None
    lacking_s = (1 - f.wear.summary.cycle_share) * DAY_SECONDS
    return f"The 24-hour cycle lacks {duration(lacking_s)}: times of day without valid data on any day."


@rule(
    "warning",
    "Look at those days in the day chart. If the wrong days are counted, use “Change which days count”. "
    "Otherwise record your decision on the visit.",
)
def doubtful_days(f: Facts) -> str | None:
    """Under `worn_days`: another plausible reading of which days were worn would change the status."""
    if not (doubtful := f.wear.summary.doubtful):
        return None
    if any(day.valid for day in f.wear.days if day.date in doubtful):
        return f"The device may have been in the mail on {day_list(doubtful)}, and then there is not enough wear."
    return f"The device may have been worn on {day_list(doubtful)}, and then there is enough wear."


@rule(
    "warning",
    "Ask how the device was worn. ENMO and MAD are unaffected; axis 1 counts are not vertical.",
    without_request="ENMO and MAD are unaffected; axis 1 counts are not vertical.",
)
def unexpected_orientation(f: Facts) -> str | None:
    """On the hip, with three valid days or more, an ActiGraph's long axis is not y, and is also upright in movement."""
    summary, usual = f.wear.summary, f.header.brand.upright_axis
    is_on_hip = (f.header.body_site or f.protocol.setup.body_site) == "waist"
    is_axis_sure = summary.long_axis == summary.upright_axis and summary.valid_days >= ORIENTATION_DAYS
    if usual and is_on_hip and is_axis_sure and summary.long_axis not in (None, usual):
        return (
            f"The device seems to have been worn in an unusual position: its {summary.long_axis} axis was upright. "
            f"On the hip it should be {usual}."
        )
    return None


def _misdated(days_off: int) -> Finding:
    way = "earlier" if days_off < 0 else "later"
    evidence = (
        f"The diary's nights fit the device far better {counted(abs(days_off), 'day')} {way}, so they are not used."
    )
    if days_off == -1:
        return Finding(
            evidence,
            action="The diary is probably dated by the mornings. If so, undo its upload and upload it again, "
            "saying that each date is the morning on which the night ends.",
        )
    return Finding(evidence, action="Check the diary's dates and whose it is. Undo the upload, and upload it anew.")


@rule("warning", "Compare the diary with the day chart. Correct the diary's dates, or use “Change which days count”.")
def diary_disagrees(f: Facts) -> str | Finding | None:
    """The diary's nights fit the device far better on other dates, or some are not when the device shows sleep; or
    the two differ about wear for much of the time. Only `info` if just the algorithm's window is better.
    """
    summary = f.wear.summary
    if summary.diary_days_off:
        return _misdated(summary.diary_days_off)
    share = summary.diary_disagreement_share
    if share is None:
        return "None of the diary's dates fall within the recording." if f.has_stray_diary else None
    if share > f.protocol.validity.diary_disagreement_share:
        return f"The diary and the device disagree about wear for {share:.0%} of the diary's time."
    if nights := summary.odd_diary_nights:
        return f"The diary has sleep at other times than the device shows, in the nights of {day_list(nights)}."
    log, algorithm = summary.candidates.get("log"), summary.candidates.get("algorithm")
    if log and algorithm and algorithm.valid_days > log.valid_days:
        evidence = (
            f"The diary's days, {log.start} to {log.end}, include {counted(log.valid_days, 'valid day')}; "
            f"{algorithm.start} to {algorithm.end} include {algorithm.valid_days}."
        )
        return Finding(evidence, "info")
    return None
