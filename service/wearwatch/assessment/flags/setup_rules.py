"""Faults in how a device was set up. They need only the header, so they are known within moments."""

from datetime import date

from wearwatch.assessment.clock_zones import clock_zone
from wearwatch.assessment.flags.device_rules import halted_volts
from wearwatch.assessment.flags.table import SLACK_S, SOFTWARE, Facts, Finding, rule
from wearwatch.ledger.dating import EARLY_START_DAYS
from wearwatch.ledger.serials import is_other_device
from wearwatch.text.clock import EARLIEST_REAL_S, minute_text, offset_text, on_clock, zone_offset_s
from wearwatch.text.wording import counted, day_list, duration
from wearwatch_kernels.stream import DAY_SECONDS
from wearwatch_schemas.brands import ACTIGRAPH

TEMPLATE = f"Check the {SOFTWARE} template at this site."
# A download on a computer in another zone can seem to come this long before the last sample.
ZONE_SLACK_S = DAY_SECONDS
LEAST_RANGE_G = 4


def _data_span_s(f: Facts) -> tuple[int | None, int | None]:
    """The first and last sample as far as they are known yet."""
    if f.recording.measurement:
        return (f.measurement.start_s, f.measurement.end_s) if f.measurement.seconds else (None, None)
    first_s = f.header.start_s if f.header.first_sample_s is None else f.header.first_sample_s
    return (None, None) if f.header.is_empty else (first_s, f.header.last_sample_s)


def _dates_are_wrong(f: Facts) -> bool:
    first_s = _data_span_s(f)[0]
    if first_s is None:
        return False
    first_s += f.recording.moved_s
    return first_s < EARLIEST_REAL_S or f.header.brand.is_reset_time(first_s)


@rule("error", TEMPLATE)
def wrong_sample_rate(f: Facts) -> str | None:
    """The rate is not `setup.sample_rate_hz`."""
    needed_hz, rate_hz = f.protocol.setup.sample_rate_hz, f.header.sample_rate_hz
    if needed_hz and rate_hz and rate_hz != needed_hz:
        return f"Recorded at {rate_hz} Hz; the protocol needs {needed_hz} Hz."
    return None


@rule("warning", TEMPLATE)
def wrong_idle_sleep(f: Facts) -> str | None:
    """Idle sleep mode is not as `setup.idle_sleep` says."""
    sleeps, needed = f.header.idle_sleep, f.protocol.setup.idle_sleep
    if sleeps is None and f.recording.measurement and f.measurement.integrity.idle_s:
        sleeps = True
    if sleeps is not None and needed == ("off" if sleeps else "on"):
        return f"Idle sleep mode was {'on' if sleeps else 'off'}; the protocol needs it {needed}."
    return None


@rule(
    "error",
    "Check the start time and raw data setting used at this site, and send another device.",
    without_request="Check the start time and raw data setting used at this site.",
)
def no_samples(f: Facts) -> str | None:
    """The file has a header and no data."""
    if not (f.header.is_empty or (f.recording.measurement and not f.measurement.seconds)):
        return None
    return "The file holds no samples" + (": raw data were switched off at set-up." if f.header.raw_disabled else ".")


@rule("warning", "The battery probably ran flat. Charge devices fully, and set them up again before mailing.")
def clock_reset(f: Facts) -> str | Finding | None:
    """The download is dated before the data, which are kept. An error if the data are dated before 2005, or a
    GENEActiv's begin on 2010-09-16.
    """
    first_s, last_s = _data_span_s(f)
    download_s = f.header.download_s
    if first_s is not None and _dates_are_wrong(f):
        return Finding(f"The data are dated {minute_text(first_s)}, so their real days and times are unknown.", "error")
    latest_s = last_s or first_s
    if latest_s is not None and download_s is not None and download_s < latest_s - ZONE_SLACK_S:
        return f"The download is dated {minute_text(download_s)}, before data from {minute_text(latest_s)}."
    return None


def _z_in_doubt(f: Facts) -> Finding | None:
    shift_s = zone_offset_s(f.header.start_s or 0, f.zone)
    if f.protocol.setup.z_times != "unconfirmed" or not shift_s:
        return None
    hours = "1 hour" if abs(shift_s) == 3600 else f"{abs(shift_s) / 3600:g} hours"
    return Finding(
        f"Its times are marked as UTC, so they were moved {hours} "
        f"{'earlier' if shift_s < 0 else 'later'} for {f.zone}. R also writes that mark after a device's local time.",
        action='In the settings, set setup.z_times to "local" if they are the times on the device, or else to "utc".',
    )


def _clock_in_doubt(f: Facts) -> Finding | None:
    start_s = f.header.start_s or 0
    assumed, rivals = clock_zone(f.header, f.mailing, f.protocol)
    for rival in rivals:
        if apart_s := zone_offset_s(start_s, rival) - zone_offset_s(start_s, assumed):
            return Finding(
                f"The file states no time zone, so its clock is taken to be that of {assumed}. If it was set up on "
                f"the time of {rival}, all its times are {abs(apart_s) / 3600:g} h off.",
                action="Say in which time zone devices are set up: for a site under Sites and visits, or for the "
                "whole study in the setting setup.timezone.",
            )
    return None


@rule("warning", "Check the time zone of the computer that set it up, or the roster's time zone.")
def wrong_time_zone(f: Facts) -> str | Finding | None:
    """The device's UTC offset is not that of the place of wear. Times are converted all the same. Also when a plain
    table's times end in Z and `setup.z_times` does not say what that means; and when a file states no zone, and nobody
    has said in which of the study's zones it was set up.
    """
    header = f.header
    if header.is_marked_utc:
        return _z_in_doubt(f)
    if header.utc_offset_s is None:
        return _clock_in_doubt(f)
    moments_s = [s for s in (header.setup_s, header.local_start_s) if s and s >= EARLIEST_REAL_S]
    expected_s = [zone_offset_s(s, f.zone) for s in moments_s]
    if not expected_s or header.utc_offset_s in expected_s:
        return None
    return (
        f"The device's clock is UTC{offset_text(header.utc_offset_s)}, but {f.zone} was "
        f"UTC{offset_text(expected_s[-1])}. Its times are converted, so days run from midnight in {f.zone}."
    )


def _worn_before_mailing(f: Facts) -> list[date]:
    if not f.period or f.protocol.window.rule != "worn_days":
        return []
    early = [day for day in f.period.days if day.date in f.period.summary.before_mailing and not day.valid]
    return [day.date for day in early if day.day_type == "worn" and day.usable_hours >= f.protocol.validity.day_hours]


@rule("warning", "Check the start date entered at set-up, and the roster's mailing date.")
def wrong_start(f: Facts) -> str | None:
    """The start is after the download, long before the first sample, or far from the mailing date. Under
    `worn_days`, also when whole days of wear come before the mailing date and so are not counted.
    """
    start_s, download_s, first_s = f.header.start_s, f.header.download_s, _data_span_s(f)[0]
    if start_s is None or _dates_are_wrong(f):
        return None
    if first_s is None and download_s and start_s > download_s >= EARLIEST_REAL_S:
        return f"It was set to start on {minute_text(start_s)}, after its download on {minute_text(download_s)}."
    if first_s is not None and first_s - start_s > DAY_SECONDS:
        return f"It was set to start on {minute_text(start_s)}, but began {duration(first_s - start_s)} later."
    if f.mailing and f.mailing.mailed and not f.recording.identity.from_day:
        start_s += f.recording.moved_s
        late_days = (on_clock(start_s).date() - f.mailing.mailed).days
        if not -EARLY_START_DAYS <= late_days <= f.protocol.setup.start_within_days:
            when = f"{abs(late_days)} days {'after' if late_days > 0 else 'before'}"
            return f"It was set to start on {minute_text(start_s)}, {when} it was mailed on {f.mailing.mailed}."
        if worn_early := _worn_before_mailing(f):
            return f"It looks worn on {day_list(worn_early)}, before it was mailed on {f.mailing.mailed}."
    return None


@rule("warning", f"Check the stop time in the {SOFTWARE} template, and that the device's memory suffices at this rate.")
def stopped_early(f: Facts) -> str | Finding | None:
    """The stop time leaves too few days, or the data end before it although the battery held.

    Only `info` for what lasted under a day and so is a test run.
    """
    header, last_s = f.header, _data_span_s(f)[1]
    if not header.stop_s or header.start_s is None or header.stop_s <= header.start_s:
        return None
    planned_s, needed_days = header.stop_s - header.start_s, f.protocol.window.days
    # Two devices in a row share the window between them.
    is_set_too_short = planned_s * max(1, len(f.visit_mailings)) < needed_days * DAY_SECONDS - SLACK_S
    is_joined = f.period and len(f.period.summary.recordings) > 1
    if is_set_too_short and not is_joined:
        evidence = f"It was set to stop after {duration(planned_s)}; the protocol's window is {needed_days} days."
        return Finding(evidence, "info" if planned_s < DAY_SECONDS else None)
    if f.recording.measurement and f.measurement.integrity.is_cut:
        return None
    if last_s and last_s < min(header.stop_s, header.download_s or 0) - SLACK_S and halted_volts(f) is None:
        return f"The data end on {minute_text(last_s)}, {duration(header.stop_s - last_s)} before the stop time."
    return None


@rule("warning", "Assign the file to its participant, and enter the ID as the subject name at set-up.")
def missing_id(f: Facts) -> str | Finding | None:
    """No participant could be derived. Only `info` if the file name, roster or another export gave one."""
    identity = f.recording.identity
    is_in_question = identity.candidates or (identity.explanations and not identity.participant)
    if is_in_question:
        return None
    if not identity.participant:
        return "Nothing in the file, in its name or on the roster names a participant."
    sources = {"file_name": "the file name", "roster": "the roster's serial number", "other_export": "another export"}
    if identity.source in sources and not identity.mismatch:
        evidence = f"The file itself holds no participant ID; the ID comes from {sources[identity.source]}."
        return Finding(evidence, "info", "If that ID is right, there is nothing to do.")
    return None


@rule("warning", "Say who wore it: answer its question on the page Today, or assign the file to them.")
def id_mismatch(f: Facts) -> str | Finding | None:
    """Header, file name, roster or dates disagree, or two devices claim the same days.

    Only `info` if IDs differ just in spaces or leading zeros, or a reviewer has said whose it is.
    """
    identity = f.recording.identity
    if identity.mismatch or f.rival:
        return f"{identity.mismatch} {f.rival}".strip()
    listed = f.mailing.serial if f.mailing else ""
    if identity.is_confirmed and is_other_device(listed, f.header.serial) and identity.mailing:
        evidence = f"The file is from device {f.header.serial}, but the roster lists {listed}."
        return Finding(evidence, "info", "Correct the roster.")
    action = "If they are the same person, there is nothing to do."
    return Finding(identity.note, "info", action) if identity.note else None


@rule("warning", "Set up every device again before it is mailed.")
def not_reinitialized(f: Facts) -> str | None:
    """The device went to its next wearer without being set up anew, so the recording is cut between the two."""
    identity, start_s = f.recording.identity, f.header.start_s
    if start_s is None:
        return None
    began = on_clock(start_s + f.recording.moved_s).date()
    if identity.from_day:
        return (
            f"The device had been recording since {began}, before this participant got it. "
            f"Only the days from {identity.from_day} on are theirs."
        )
    if f.recording.start_seen_before:
        return f"Another participant's file is from the same device and start, {minute_text(start_s)}."
    return None


@rule("info", "Correct the date on the computer that set the device up.")
def clock_moved(f: Facts) -> str | None:
    """A reviewer has moved all its times by whole days, because the device was set up on a wrong date."""
    if not (days := f.recording.identity.clock_days):
        return None
    return f"A reviewer moved its times {counted(abs(days), 'day')} {'later' if days > 0 else 'earlier'}."


@rule("warning", "Charge devices fully before setting them up.")
def undercharged(f: Facts) -> str | None:
    """The battery was below `setup.charged_volts` at set-up; on an Axivity or GENEActiv, 0.05 V less at the start."""
    volts = f.header.setup_volts
    needed_volts = round(f.protocol.setup.charged_volts - (ACTIGRAPH.full_volts - f.header.brand.full_volts), 3)
    if volts and round(volts, 2) < needed_volts:
        return f"The battery had {volts:.2f} V at set-up; the protocol needs {needed_volts:.2f} V."
    return None


@rule("warning", "Ask where it was worn. " + TEMPLATE, without_request=TEMPLATE)
def wrong_body_site(f: Facts) -> str | None:
    """The header names another limb than `setup.body_site`."""
    needed = f.protocol.setup.body_site
    if needed != "any" and f.header.body_site not in ("", needed):
        return f"It was set up for the {f.header.limb}; the protocol needs the {needed}."
    return None


@rule("warning", TEMPLATE)
def wrong_range(f: Facts) -> str | None:
    """The sensor's range is not `setup.range_g`. Where that accepts any: under ±4 g, which brisk movement exceeds."""
    needed_g, range_g = f.protocol.setup.range_g, f.header.range_g
    if not f.header.is_raw or not range_g:
        return None
    if needed_g and range_g != needed_g:
        return f"Recorded with a range of ±{range_g:g} g; the protocol needs ±{needed_g:g} g."
    is_narrow = not needed_g and range_g < LEAST_RANGE_G
    return f"Recorded with a range of ±{range_g:g} g, which cuts off brisk movement." if is_narrow else None


@rule("warning", "Export it again with the protocol's settings, or use the .gt3x file.")
def wrong_export(f: Facts) -> str | Finding | None:
    """A count file's epoch or filter is not the protocol's, or a `.gt3x` holds only the device's own counts."""
    setup, header = f.protocol.setup, f.header
    if header.format == "gt3x_counts":
        evidence = f"It holds no raw samples, so the device's own counts per {header.epoch_seconds} s are used."
        return Finding(evidence, action="Check that raw data are switched on at set-up and included in the download.")
    found = []
    names = {"normal": "the normal filter", "lfe": "the low-frequency extension"}
    if header.epoch_seconds and header.epoch_seconds > setup.longest_epoch_seconds:
        found.append(
            f"It was exported with an epoch length of {header.epoch_seconds} s; "
            f"the protocol allows {setup.longest_epoch_seconds} s at most."
        )
    if header.count_filter and setup.count_filter not in ("either", header.count_filter):
        found.append(
            f"It was exported with {names[header.count_filter]}; the protocol needs {names[setup.count_filter]}."
        )
    return " ".join(found)


@rule("warning", "Update the device's firmware before it is used again.")
def firmware_issue(f: Facts) -> str | None:
    """The firmware is in `setup.bad_firmware`, or is 1.6.0 on a wGT3X-BT, which rotates the axes."""
    if f.header.axes_rotated:
        return "Firmware 1.6.0 stores the x and y axes rotated; they have been turned back."
    if f.header.firmware in f.protocol.setup.bad_firmware:
        return f"The study does not accept firmware {f.header.firmware}."
    return None


@rule("warning", "Check the clock of the computer that set it up, and test the device.")
def clock_drift(f: Facts) -> str | None:
    """At the download, a GENEActiv's clock was off by more than `setup.clock_drift_seconds`. No time is moved."""
    drift_s = f.header.clock_drift_s
    if drift_s is None or abs(drift_s) <= f.protocol.setup.clock_drift_seconds:
        return None
    return f"At the download, the device's clock was {duration(abs(drift_s))} off the computer's."
