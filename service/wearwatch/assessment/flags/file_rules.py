"""Files that cannot be used as they are."""

from wearwatch.assessment.flags.device_rules import halted_volts
from wearwatch.assessment.flags.table import SLACK_S, Facts, Finding, rule
from wearwatch.text.clock import minute_text
from wearwatch.text.wording import duration
from wearwatch_kernels.stream import DAY_SECONDS
from wearwatch_schemas.errors import SummaryExport


@rule("error", "If it should be a recording, copy or download it again.")
def unreadable(f: Facts) -> Finding | None:
    """The file cannot be read; the evidence gives the cause."""
    if not (cause := f.recording.error):
        return None
    action = "Put that file into the same folder." if SummaryExport.is_cause(cause) else None
    return Finding(f"{f.recording.file} cannot be read: {cause}.", action=action)


def _ends_unexplained(f: Facts) -> bool:
    """Whether the data end too early with a good battery, in a file whose ending does not show that it is whole."""
    header, window_end_s = f.header, f.measurement.start_s + f.protocol.window.days * DAY_SECONDS
    is_early = f.measurement.end_s < min(header.stop_s or window_end_s, window_end_s) - SLACK_S
    found = f.measurement.integrity
    is_unproven = found.may_be_cut or not (header.brand.ends_cleanly or found.is_whole)
    return is_early and is_unproven and halted_volts(f) is None


@rule("warning", "Copy or download it again.")
def cut_off(f: Facts) -> str | Finding | None:
    """The file ends within a block or a row, or has fewer pages than its header says; or it ends early with a good
    battery, and nothing shows that it is whole, as with an Axivity. It is read as far as it goes.

    An early end is only `info` for a test run. Without a stop time, it counts only if valid days are lacking.
    """
    if not (f.recording.measurement and f.measurement.seconds):
        return None
    end_s, stop_s = f.measurement.end_s, f.header.stop_s
    if f.measurement.integrity.is_cut:
        return f"The file breaks off at {minute_text(end_s)}, as an unfinished copy does."
    has_days = bool(f.period and f.period.summary.valid_days >= f.protocol.validity.days)
    if not _ends_unexplained(f) or (not stop_s and (has_days or f.is_too_short)):
        return None
    when = f"{duration(stop_s - end_s)} before the stop time" if stop_s else f"after {duration(f.measurement.seconds)}"
    return Finding(
        f"The data end on {minute_text(end_s)}, {when}.",
        "info" if f.is_too_short else None,
        "If the device was downloaded at that time, do nothing. Otherwise copy the file again, or test the device.",
    )


@rule(
    "error",
    "If this is not a test download, check the start and stop times and send another device.",
    without_request="If this is not a test download, check the start and stop times.",
)
def too_short(f: Facts) -> str | None:
    """The recording is shorter than one valid day. Its epochs and counts can still be exported."""
    if not f.is_too_short:
        return None
    return (
        f"The recording lasts {duration(f.measurement.seconds)}; one valid day needs "
        f"{f.protocol.validity.day_hours:g} hours."
    )
