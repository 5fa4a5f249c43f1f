"""Files that cannot be used as they are."""

from wearwatch.assessment.flags.table import Facts, rule
from wearwatch.text.clock import minute_text
from wearwatch.text.wording import duration


@rule("error", "If it should be a recording, copy or download it again.")
def unreadable(f: Facts) -> str | None:
    """The file cannot be read; the evidence gives the cause."""
    return f"{f.recording.file} cannot be read: {f.recording.error}." if f.recording.error else None


@rule("warning", "Copy or download it again.")
def cut_off(f: Facts) -> str | None:
    """An Axivity or GENEActiv file ends within a block. It is read as far as it goes."""
    if not (f.recording.measurement and f.measurement.integrity.is_cut):
        return None
    return f"The file breaks off at {minute_text(f.measurement.end_s)}, as an unfinished copy does."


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
