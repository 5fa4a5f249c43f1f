"""Faults of the device itself. None of them is the participant's doing."""

from wearwatch.assessment.flags.table import SLACK_S, Facts, Finding, rule
from wearwatch.text.clock import minute_text, zone_offset_s
from wearwatch.text.wording import counted, duration

TEST_DEVICE = "Test the device before it is mailed again."


def halted_volts(f: Facts) -> float | None:
    """The voltage at which a flat battery ended the recording, or None.

    It is the last one logged. The header's is second best, since docking recharges the device.
    """
    battery = f.measurement.integrity.battery if f.recording.measurement else []
    volts = battery[-1][1] / 1000 if battery else f.header.download_volts
    stop_s = f.header.stop_s
    end_s = f.measurement.end_s if f.recording.measurement else 0
    # Other brands go on recording for a while at what they call empty.
    ran_its_time = stop_s and end_s >= stop_s - SLACK_S and not f.header.brand.ends_cleanly
    return volts if volts and volts <= f.header.brand.flat_volts and not ran_its_time else None


@rule(
    "warning",
    "Test or retire the device's battery. If days are missing, send another device.",
    without_request="Test or retire the device's battery.",
)
def battery_died(f: Facts) -> str | None:
    """The battery reached the voltage at which that [brand](brands.md) is flat."""
    volts = halted_volts(f)
    return f"The battery fell to {volts:.2f} V; the data end on {minute_text(f.measurement.end_s)}." if volts else None


@rule("warning", TEST_DEVICE)
def unexpected_reset(f: Facts) -> str | None:
    """The device's reset counter is above 0, its blocks are numbered from 0 again, or a GENEActiv's set-up is dated
    2010-09-16.
    """
    if restarts := f.measurement.integrity.restarts:
        return f"The recording started anew {counted(restarts, 'time')}, as after a reset or when it is plugged in."
    resets = f.header.unexpected_resets
    return f"The device reports {counted(resets, 'unexpected reset')}." if resets > 0 else None


@rule("warning", "Download the device again if it has not been set up anew; otherwise test it.")
def damaged_records(f: Facts) -> str | None:
    """Records failed their checksum or were cut, and were skipped."""
    found = f.measurement.integrity
    if found.damaged_stretches:
        return f"The file is damaged in {counted(found.damaged_stretches, 'place')}; {duration(found.damaged_s)} lost."
    if found.archive_checksum_failed:
        return "The archive's checksum is wrong, so the file changed after it was downloaded."
    return None


def _follows_the_wall_clock(f: Facts) -> bool:
    """Whether a plain table's times change for the summer, as a device's own clock never does."""
    measurement, found = f.measurement, f.measurement.integrity
    change_s = zone_offset_s(measurement.end_s, f.zone) - zone_offset_s(measurement.start_s, f.zone)
    is_plain = f.header.format == "count_table" and not f.header.clock_is_utc
    return is_plain and change_s != 0 and abs(change_s) == (found.missing_s if change_s > 0 else found.repeated_s)


@rule("warning", "Check the days after the jump against the diary. " + TEST_DEVICE)
def time_jump(f: Facts) -> str | Finding | None:
    """The clock repeated seconds (the first copy is kept) or leapt (the data continue without a gap). Also when a
    plain table's times change with the clocks.
    """
    if _follows_the_wall_clock(f):
        return Finding(
            f"Its times seem to change with the clocks in {f.zone}, so the days after that change are an hour off.",
            action="Save the table with UTC offsets, such as 2024-10-27 02:30+01:00, or use the device's own file.",
        )
    found, parts = f.measurement.integrity, []
    if found.jumps:
        way = "ahead" if found.largest_jump_s > 0 else "back"
        parts.append(
            f"The clock leapt {counted(found.jumps, 'time')}, by up to {duration(found.largest_jump_s)} {way}."
        )
    if found.repeated_s:
        parts.append(f"The clock went back over {duration(found.repeated_s)}; the first data for that time are kept.")
    return " ".join(parts)


@rule("warning", "Ask whether the device was plugged in. " + TEST_DEVICE, without_request=TEST_DEVICE)
def data_gap(f: Facts) -> Finding | None:
    """Data are missing outside idle sleep. Only `info` up to `validity.gap_minutes`."""
    if not (missing_s := f.measurement.integrity.missing_s):
        return None
    evidence = f"There are no data for {duration(missing_s)} in all, outside idle sleep."
    is_long = missing_s > f.protocol.validity.gap_minutes * 60
    return Finding(evidence) if is_long else Finding(evidence, "info", "There is nothing to do.")


@rule("warning", "The sensor is probably stuck. Retire or test the device.")
def clipping(f: Facts) -> str | None:
    """An axis sat at the end of its range; those blocks are not valid time."""
    return f"An axis was at the end of its range for {duration(f.clipped_s)}." if f.clipped_s else None


def _is_off_target(f: Facts) -> bool:
    error_g = f.measurement.calibration.error_g if f.measurement.calibration else None
    return error_g is not None and error_g > f.protocol.validity.calibration_error_g


@rule("warning", "The sensor measures wrongly. Retire the device or have it calibrated.")
def calibration_error(f: Facts) -> str | None:
    """The error of the samples as used is above `validity.calibration_error_g`. An error under `nako`."""
    if not _is_off_target(f) or not (calibration := f.measurement.calibration):
        return None
    limit_g = f.protocol.validity.calibration_error_g
    return f"The calibration error is {calibration.error_g:.4f} g; the protocol allows {limit_g:g} g."


@rule("info", "Nothing; this is common on the hip.")
def not_calibrated(f: Facts) -> str | Finding | None:
    """No correction could be applied. A warning if the error is then above the limit."""
    if not (calibration := f.measurement.calibration) or calibration.applied:
        return None
    evidence = f"The samples are used uncalibrated, because {calibration.reason}."
    action = "Tell the analyst to prefer MAD to ENMO for this recording, as ENMO depends on the calibration."
    return Finding(evidence, "warning", action) if _is_off_target(f) else evidence
