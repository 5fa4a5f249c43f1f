"""The columns of the tables about whole recordings: their facts, flags, wear windows and non-wear."""

from wearwatch.exports.columns.kinds import BOOLEAN, DATE, SITE, TIME, WHO, clock_hour, integer, number, text
from wearwatch.exports.columns.results import COUNTED, IN_ANALYSIS, VALID_DAYS
from wearwatch_schemas.brands import BRAND_OF

RECORDINGS = [
    *WHO,
    SITE,
    text("file", "The name of the recording's file."),
    text("path", "Where the file is: relative to the inbox, or absolute."),
    text(
        "status",
        "The recording's status. One of `waiting`, `queued`, `processing`, `valid`, `invalid`, `failed`, `duplicate`, "
        "`superseded` or `dismissed`.",
    ),
    text("reason", "Why the recording has its status, in plain words."),
    text("note", "Why some columns are empty for this file, or what its counts are."),
    text("format", f"The file's format. One of {', '.join(f'`{name}`' for name in BRAND_OF)}."),
    text("serial", "The device's serial number."),
    text("firmware", "The device's firmware version."),
    integer("sample_rate", "Hz", "The rate of the raw samples."),
    integer("epoch_seconds", "s", "The time that each row of a count file covers."),
    text("timezone", "The time zone whose midnight divides the days."),
    text("start", "The time of the recording's first sample.", TIME),
    text("end", "The end of the recording's last sample.", TIME),
    number("hours", "h", "The recording's length from start to end."),
    number("idle_sleep_hours", "h", "Time in idle sleep, in which a still device saves power. It is filled in."),
    number("missing_hours", "h", "Time without data, outside idle sleep."),
    integer("calibrated", BOOLEAN, "1 if the samples were corrected by auto-calibration."),
    number("calibration_error_g", "g", "Calibration error of the samples as used, corrected or not."),
    number("calibration_error_before_g", "g", "Calibration error before any correction."),
    number("calibration_hours", "h", "The time on which the calibration is based."),
    *(number(f"offset_{axis}_g", "g", f"Calibration offset that is added to axis {axis}.") for axis in "xyz"),
    *(number(f"scale_{axis}", "", f"Calibration factor for axis {axis}, after the offset.") for axis in "xyz"),
    number("battery_end_volts", "V", "The battery's last logged voltage."),
    text("nonwear_method", "The non-wear method that decided wear time."),
    text("long_axis", "The device's axis along the body: x, y or z."),
    text("window_start", "The wear window's first day.", DATE),
    text("window_end", "The wear window's last day, included. `days` shows any left out between.", DATE),
    text("window_source", "What chose the days: `algorithm`, the diary's `log`, a `reviewer` or `protocol`."),
    VALID_DAYS,
    integer("valid_weekdays", "days", "Number of valid days from Monday to Friday."),
    integer("valid_weekend_days", "days", "Number of valid Saturdays and Sundays."),
    number("cycle_share", "0 to 1", "Share of the 24-hour clock that has valid data on at least one day."),
    integer(
        "period",
        "",
        "The number of the wear that this recording is part of. It is usually the recording's own number. Recordings "
        "that are joined into one wear share the first one's.",
    ),
    text("sha256", "The SHA-256 checksum of the file."),
    text("version", "The version of wearwatch that measured the file."),
    text("settings", "A code for the settings that gave these results. The table `settings` has its values."),
    *COUNTED,
    text("brand", "The maker of the device."),
    number("range_g", "g", "The sensor's range, in either direction."),
    *(
        number(f"g_per_degree_{axis}", "g/°C", f"Added to axis {axis} per degree above `calibration_temperature_c`.")
        for axis in "xyz"
    ),
    number("calibration_temperature_c", "°C", "Mean temperature in the calibration's still windows, if it uses that."),
    number("clock_drift_s", "s", "How far the device's clock was off at the download, if the file says."),
    integer(
        "clock_moved_days", "days", "How far a reviewer moved the recording's times. Every table has the moved times."
    ),
    text("cut_on", "This participant's first day, if two people wore the device in turn. Usually empty.", DATE),
    integer("cut_from", "", "The recording that this was split from, if two people wore the device in turn."),
    IN_ANALYSIS,
    clock_hour("start", "The recording's start"),
    clock_hour("end", "The recording's end"),
    text("body_site", "Where on the body it was worn, if the file or the study says. `waist` is the hip."),
]
FLAGS = [
    *WHO,
    text("code", "The quality flag's code. flags.md explains each."),
    text("severity", "The flag's severity: `info`, `warning` or `error`."),
    text("message", "What was found and what to do: `evidence` and `action` together."),
    text("evidence", "What was found in the recording."),
    text("action", "What to do about the flag."),
    *COUNTED,
    IN_ANALYSIS,
]
WINDOWS = [
    *WHO,
    text(
        "source",
        "What gave this wear window. One of the algorithms `opach` and `worn_days`, the diary's `log`, a "
        "`reviewer`, or the `protocol`'s fixed days.",
    ),
    integer("is_chosen", BOOLEAN, "1 if this is the wear window whose days are analysed."),
    text("first_day", "The wear window's first day.", DATE),
    text("last_day", "The wear window's last day, included.", DATE),
    integer("days", "days", "Number of days from the wear window's first to its last."),
    integer("valid_days", "days", "Number of this window's days with {day_hours} h of wear or more."),
    number("wear_hours", "h", "Time worn on this window's days."),
    *COUNTED,
    IN_ANALYSIS,
]
NONWEAR = [
    *WHO,
    text("method", "The non-wear method: `sd_range`, `choi`, `troiano`, `zero_60` to `zero_180`, `detach`."),
    text("start", "The start of the non-wear period.", TIME),
    text("end", "The end of the non-wear period, not included.", TIME),
    number("minutes", "min", "The length of the non-wear period."),
    *COUNTED,
    IN_ANALYSIS,
    clock_hour("start", "The non-wear period's start"),
    clock_hour("end", "The non-wear period's end"),
]
