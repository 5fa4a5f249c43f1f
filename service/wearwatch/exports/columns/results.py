"""The columns of the tables of results. A new column goes at its table's end, so that none ever moves."""

from wearwatch.assessment import intensity, patterns
from wearwatch.assessment.sleep import nights
from wearwatch.exports.columns.kinds import (
    BOOLEAN,
    DATE,
    DEMOGRAPHICS,
    SITE,
    TIME,
    WHO,
    Column,
    clock_hour,
    integer,
    number,
    text,
)
from wearwatch_schemas.brands import BRAND_OF

COUNTED = [
    text("participant_status", "The status of the participant's visit. It is empty for a file that is nobody's."),
    integer("used", BOOLEAN, "1 if this row comes from the recording used for the visit, valid or not."),
    integer(
        "counted",
        BOOLEAN,
        "1 if this row comes from the recording used for a valid visit. That includes its mail days and invalid "
        "days; to analyse days or nights, use `in_analysis`.",
    ),
]
IN_ANALYSIS = integer(
    "in_analysis",
    BOOLEAN,
    "1 if this row belongs in an analysis. It is of a valid visit and, where a row is part of a day or a night, of "
    "a valid one. `--valid` gives these rows.",
)
VALID_DAYS = integer("valid_days", "days", "Number of valid days, with {day_hours} h of wear in the wear window.")
WEEKDAY = text("weekday", "The day of the week, Monday to Sunday.")
LOCAL_DATE = text("date", "The local calendar day.", DATE)
SLEEP_NOTE = text("sleep_note", "Why this recording has no sleep, or what to bear in mind about its sleep.")
CUT_POINTS = text(
    "cut_points",
    "The cut points for this row's intensity classes. `own` and `own_children` are the study's own. If they do not "
    "suit the file, the classes are empty and `intensity_note` says why.",
)
OF_A_SERIES = [
    LOCAL_DATE,
    clock_hour("time", "The row's start"),
    number("utc_offset_hours", "h", "How far the local clock is ahead of UTC."),
]
WHOLE_DAY = [
    CUT_POINTS,
    text("intensity_note", "Why the intensity classes are empty, or what to bear in mind about them."),
    *(number(*variable) for variable in intensity.VARIABLES),
]
NIGHT_MEANS = [
    text("sleep_method", "The method of finding sleep in nights that no diary gives. See also `sleep_source`."),
    SLEEP_NOTE,
    *(number(*variable) for variable in nights.MEANS),
]
STEPS_SOURCE = text(
    "steps_source",
    "What counted the steps: the `device`, `device_lfe` with ActiLife's low-frequency extension, `wearwatch_waist` or "
    "`wearwatch_wrist`. Do not pool two sources.",
)
DAY_PATTERNS = [
    *(number(*variable) for variable in patterns.DAY_VARIABLES),
    STEPS_SOURCE,
    text("steps_note", "Why there are no steps, or what to bear in mind about them."),
]
PERSON_PATTERNS = [
    text("sleep_source", "The methods behind the valid nights, such as `diary+horangle_overlap`."),
    text("rhythm_signal", "The signal behind the rhythm: `enmo`, or `vm` or `axis1` counts. Do not pool two signals."),
    text("rhythm_note", "Why a variable of rhythm, regularity or most active minutes is empty."),
    *(number(*variable) for variable in patterns.PERSON_VARIABLES),
]


def _totals(of: str, sedentary: str = "sedentary_min") -> list[Column]:
    """Over the stretches of `assessment.stretches`. `of` names a stretch, as in "in this hour"."""
    worn = "Only worn time counts; nothing is imputed. It is empty if the device was not worn at all."
    with_sleep = " or asleep" * (sedentary == "sedentary_min")
    worn_awake = worn if with_sleep else f"Unlike that of `days`, it leaves out lying awake in the night. {worn}"
    return [
        number("wear_min", "min", f"Time worn and not clipped {of}."),
        number(sedentary, "min", f"Sedentary{with_sleep} {of}, {{sedentary}}. {worn_awake}"),
        number("light_min", "min", f"Light activity {of}, {{light}}. {worn}"),
        number("moderate_min", "min", f"Moderate activity {of}, {{moderate}}. {worn}"),
        number("vigorous_min", "min", f"Vigorous activity {of}, {{vigorous}}. {worn}"),
        number("mvpa_min", "min", f"MVPA {of}, {{mvpa}}. It is moderate plus vigorous time. {worn}"),
        number("enmo_worn_mg", "mg", f"Mean ENMO {of}, while worn. Unlike `enmo_mg`, it is not imputed."),
        number("mad_worn_mg", "mg", f"Mean MAD {of}, while worn. Unlike `mad_mg`, it is not imputed."),
        number("axis1_counts_per_min", "counts/min", f"Mean axis 1 counts {of}, while worn; not imputed."),
        number(
            "vm_counts_per_min", "counts/min", f"Mean vector magnitude of three axes {of}, while worn; not imputed."
        ),
        number("steps", "steps", f"Steps {of}, while worn; not imputed. It is empty on a day in the mail."),
        STEPS_SOURCE,
    ]


def _asleep(of: str) -> Column:
    return number(
        "asleep_min",
        "min",
        f"Sleep {of}. Unlike `sleep_min` in `days`, it is all that the night's method found, worn or not, "
        "sedentary or not. It is empty if that night's sleep is not known.",
    )


def _hours_from_midnight(time: str, what: str) -> Column:
    return number(
        f"{time}_night_hour",
        "h",
        f"{what}, in hours from the start of the evening's date. 01:30 is 25.5, so that a plain mean is right.",
    )


PARTICIPANTS = [
    *WHO,
    SITE,
    text(
        "status",
        "The visit's status. One of `expected`, `overdue`, `valid`, `needs_review`, `needs_rewear` or `excluded`.",
    ),
    text("reason", "Why the visit has its status, in plain words."),
    VALID_DAYS,
    text("mailed", "The day on which the device was mailed.", DATE),
    text("due", "The day on which the device was due back.", DATE),
    text("returned", "The day of the download, or else the end of the data. It is empty if the clock was reset.", DATE),
    *DEMOGRAPHICS,
]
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
    integer("epoch_seconds", "s", "The epoch of a count file."),
    text("timezone", "The time zone in which days are cut."),
    text("start", "The time of the recording's first sample.", TIME),
    text("end", "The end of the recording's last sample.", TIME),
    number("hours", "h", "The recording's length from start to end."),
    number("idle_sleep_hours", "h", "Time filled in because the device was in idle sleep."),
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
    text("window_source", "What gave the wear window: `protocol`, `algorithm`, `log` or `reviewer`."),
    VALID_DAYS,
    integer("valid_weekdays", "days", "Number of valid days from Monday to Friday."),
    integer("valid_weekend_days", "days", "Number of valid Saturdays and Sundays."),
    number("cycle_share", "0 to 1", "The share of the 24 hours with valid data on some day."),
    integer("period", "", "If several devices' recordings are joined, the number of the first. Else its own."),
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
    text("cut_on", "If it began as another wearer's recording: this participant's first day.", DATE),
    integer("cut_from", "", "If cut from a recording that two people wore: that recording's number."),
    IN_ANALYSIS,
    clock_hour("start", "The recording's start"),
    clock_hour("end", "The recording's end"),
    text("body_site", "Where on the body it was worn, if the file or the study says. `waist` is the hip."),
]
DAYS = [
    *WHO,
    LOCAL_DATE,
    WEEKDAY,
    number("hours", "h", "The part of the day that lies within the recording. At a clock change, a day has 23 or 25."),
    number("wear_hours", "h", "Time worn, in the wear window or not. Unlike `wear_min`, it includes clipped time."),
    number(
        "nonwear_hours",
        "h",
        "Recorded time in which the device was not worn. Unlike `nonwear_min`, it leaves out time that was not "
        "recorded or was clipped.",
    ),
    number("no_data_hours", "h", "Gaps in the recording. With `wear_hours` and `nonwear_hours` they make `hours`."),
    number("clipped_hours", "h", "Wear time in which the sensor was stuck at its limit."),
    number("valid_hours", "h", "Wear time that is not clipped; 0 outside the wear window."),
    integer(
        "valid",
        BOOLEAN,
        "1 if the day has {day_hours} valid hours or more. Its visit may still not be valid; see `in_analysis`.",
    ),
    integer("in_window", BOOLEAN, "1 if the day is in the wear window."),
    number(
        "vm_counts_per_min",
        "counts/min",
        "Mean vector magnitude while worn, on valid days; not imputed. It is of as many axes as the file has, whereas "
        "`participants` and `segments` leave it empty with fewer than three.",
    ),
]
NIGHTS = [
    *WHO,
    text("night", "The date of the night's evening. A night runs from noon to noon.", DATE),
    text(
        "method",
        "The method that found this night's sleep. From angles: `diary`, `hdcza`, `horangle_overlap` or `horangle`. "
        "From counts: `main_rest_cole_kripke` or `main_rest_sadeh`, or with Tudor-Locke's periods `cole_kripke` or "
        "`sadeh`.",
    ),
    integer("valid", BOOLEAN, "1 if the night has sleep, and {night_hours} valid hours from noon to noon."),
    text("onset", "The time of falling asleep.", TIME),
    text("wake", "The time of waking, at the end of the night's sleep.", TIME),
    number("sleep_hours", "h", "Sleep between falling asleep and waking. Time awake in the night is left out."),
    number("waso_hours", "h", "Time awake between falling asleep and waking."),
    integer("awakenings", "", "Number of breaks in the night's sleep."),
    number("efficiency", "%", "Sleep as a share of the time from falling asleep to waking."),
    number(
        "nonwear_hours",
        "h",
        "Time of the night's sleep period in which the device seemed not worn. From counts it is taken as sleep, and "
        "from angles as waking.",
    ),
    number("valid_hours", "h", "Valid wear time from noon to noon."),
    text("window_start", "The start of the time in which sleep was looked for.", TIME),
    text("window_end", "The end of the time in which sleep was looked for.", TIME),
    text("note", "Why the night is not valid, or is doubtful."),
    SLEEP_NOTE,
    *COUNTED,
    IN_ANALYSIS,
    clock_hour("onset", "Falling asleep"),
    clock_hour("wake", "Waking"),
    _hours_from_midnight("onset", "Falling asleep"),
    _hours_from_midnight("wake", "Waking"),
    text("in_bed", "When the participant went to bed, if the diary says.", TIME),
    text("out_of_bed", "When the participant got up, if the diary says.", TIME),
    clock_hour("in_bed", "Going to bed by the diary"),
    clock_hour("out_of_bed", "Getting up by the diary"),
    number("time_in_bed_hours", "h", "Time in bed, by the diary."),
    number(
        "sleep_latency_min",
        "min",
        "From the diary's bedtime to the sleep onset that the device shows. It is 0 if the device shows sleep already.",
    ),
    number("diary_latency_min", "min", "From going to bed to falling asleep or lights out, both by the diary."),
]
# The tables with the variables of ENMO and MAD, whose names depend on the settings: the columns before and after.
AROUND_VARIABLES: dict[str, tuple[list[Column], list[Column]]] = {
    "participants": (
        PARTICIPANTS,
        [*COUNTED, *WHOLE_DAY, *NIGHT_MEANS, IN_ANALYSIS, *DAY_PATTERNS, *PERSON_PATTERNS],
    ),
    "days": (
        DAYS,
        [
            text("day_type", "How the day looks: `worn`, in the `mail`, or lying `still`."),
            *COUNTED,
            *(column for column in WHOLE_DAY if column.name != "vm_counts_per_min"),
            IN_ANALYSIS,
            *DAY_PATTERNS,
        ],
    ),
    "segments": (
        [
            *WHO,
            text("segment", "Which valid days the row averages: `weekday` or `weekend`."),
            integer("valid_days", "days", "Number of valid days that the row averages."),
        ],
        [*COUNTED, *WHOLE_DAY, IN_ANALYSIS, *DAY_PATTERNS],
    ),
}
# In `participants` and `segments`, these are means of the valid days.
OF_DAYS = {variable.name for variable in (*intensity.VARIABLES, *patterns.DAY_VARIABLES)}
OTHER_RESULTS: dict[str, list[Column]] = {
    "recordings": RECORDINGS,
    "flags": [
        *WHO,
        text("code", "The quality flag's code. flags.md explains each."),
        text("severity", "The flag's severity: `info`, `warning` or `error`."),
        text("message", "The flag's evidence and next step, together."),
        text("evidence", "What was found in the recording."),
        text("action", "What to do about the flag."),
        *COUNTED,
        IN_ANALYSIS,
    ],
    "nights": NIGHTS,
    "sleep_periods": [
        *WHO,
        text(
            "method", "ActiLife's rule for sleep: `cole_kripke` or `sadeh`. Periods without the device are listed too."
        ),
        text("in_bed", "The first minute of ActiLife's sleep period, which is also its onset.", TIME),
        text("out_of_bed", "The end of ActiLife's sleep period, not included.", TIME),
        integer("sleep_min", "min", "Sleep within ActiLife's sleep period."),
        integer("waso_min", "min", "Time awake within ActiLife's sleep period."),
        integer("awakenings", "", "Number of runs of waking minutes in the sleep period."),
        number("efficiency", "%", "Sleep as a share of the sleep period."),
        integer("counts", "counts", "The sum of axis 1 over the sleep period."),
        number("nonwear_min", "min", "The part of the sleep period in which the device seemed not worn."),
        *COUNTED,
        IN_ANALYSIS,
        clock_hour("in_bed", "The sleep period's start"),
        clock_hour("out_of_bed", "The sleep period's end"),
    ],
    "waking_days": [
        *WHO,
        text("date", "The date of the waking with which this day begins.", DATE),
        WEEKDAY,
        text("start", "The waking with which this day begins.", TIME),
        text("end", "The next waking, with which this day ends.", TIME),
        clock_hour("start", "The first waking"),
        clock_hour("end", "The next waking"),
        integer("valid", BOOLEAN, "1 if its date and night are valid, and two thirds of its waking time worn."),
        number(
            "length_min",
            "min",
            "Time from waking to waking. It is the sum of `sleep_period_min`, `waking_sedentary_min`, `light_min`, "
            "`moderate_min`, `vigorous_min` and `nonwear_min`.",
        ),
        number(
            "sleep_period_min", "min", "From falling asleep to the next waking. It is `asleep_min` plus `waso_min`."
        ),
        number("asleep_min", "min", "Sleep in the night that ends this day."),
        number("waso_min", "min", "Time awake within the night that ends this day."),
        number("nonwear_min", "min", "Time from waking to falling asleep that was not worn or was clipped."),
        *_totals("while up", "waking_sedentary_min"),
        CUT_POINTS,
        *COUNTED,
        IN_ANALYSIS,
    ],
    "hours": [
        *WHO,
        LOCAL_DATE,
        WEEKDAY,
        integer("hour", "clock hour", "The hour of the local clock, 0 to 23. One is there twice when clocks go back."),
        text("start", "The start of the hour.", TIME),
        integer("valid", BOOLEAN, "1 if the hour is on a valid day, however little of the hour was worn."),
        *_totals("in the hour"),
        _asleep("in the hour"),
        CUT_POINTS,
        *COUNTED,
        IN_ANALYSIS,
    ],
    "day_parts": [
        *WHO,
        text("date", "The local calendar day on which the part begins.", DATE),
        WEEKDAY,
        text("part", "The part of the day, as the setting `activity.day_parts` names it."),
        text("start", "The start of the part of the day.", TIME),
        text("end", "The end of the part of the day, not included.", TIME),
        integer("valid", BOOLEAN, "1 if the part lies on valid days, however little of it was worn."),
        number("length_min", "min", "The length of the part of the day. Compare it with `wear_min`."),
        *_totals("in the part"),
        _asleep("in the part of the day"),
        CUT_POINTS,
        *COUNTED,
        IN_ANALYSIS,
    ],
    "profile": [
        *WHO,
        text("time_of_day", "The start of a quarter hour on the local clock.", "hh:mm"),
        number("enmo_mg", "mg", "Mean ENMO in this quarter hour of the valid days; imputed."),
        number("mad_mg", "mg", "Mean MAD in this quarter hour of the valid days; imputed."),
        number("long_axis_angle", "degrees", "Mean angle of the long axis to the horizontal in this quarter hour."),
        *COUNTED,
        number(
            "axis1_counts_per_min", "counts/min", "Mean axis 1 counts in this quarter hour of valid days, while worn."
        ),
        number(
            "vm_counts_per_min", "counts/min", "Mean vector magnitude in this quarter hour of valid days, while worn."
        ),
        IN_ANALYSIS,
        number("time_of_day_hour", "clock hour", "The quarter hour's start, as an hour of the clock. 23.5 is 23:30."),
    ],
    "windows": [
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
    ],
    "epochs": [
        *WHO,
        text("time", "The start of the 5 s epoch.", TIME),
        number("enmo_mg", "mg", "ENMO of the 5 s epoch, as measured; not imputed."),
        number("mad_mg", "mg", "MAD of the 5 s epoch, as measured; not imputed."),
        *(number(f"angle_{axis}", "degrees", f"The angle of axis {axis} to the horizontal.") for axis in "xyz"),
        integer("valid", BOOLEAN, "1 if the epoch is worn, not clipped, with data, and in the wear window."),
        integer("idle_sleep_seconds", "s", "Time in the epoch that was filled in because of idle sleep."),
        integer("missing_seconds", "s", "Time in the epoch that was filled in because data are missing."),
        *COUNTED,
        IN_ANALYSIS,
        *OF_A_SERIES,
        integer(
            "steps", "steps", "Steps that wearwatch counted in the 5 s epoch. It is 0 when not worn, and in the mail."
        ),
    ],
    "counts": [
        *WHO,
        text("time", "The start of the epoch. Only whole epochs are listed.", TIME),
        integer("axis1", "counts", "Counts of the epoch on axis 1, the device's y axis."),
        integer("axis2", "counts", "Counts of the epoch on axis 2, the x axis. It is empty if the file has none."),
        integer("axis3", "counts", "Counts of the epoch on axis 3, the z axis. It is empty if the file has none."),
        number("vm", "counts", "The epoch's vector magnitude, of the axes that the file has."),
        integer("missing_seconds", "s", "Time in the epoch without data, which counts as no movement."),
        *COUNTED,
        text("source", "Where the counts are from: the `file`, or `ActiGraph algorithm on` a brand."),
        IN_ANALYSIS,
        *OF_A_SERIES,
    ],
    "temperature": [
        *WHO,
        text("time", "The time of the reading, every 4 s from the first sample.", TIME),
        number("temperature_c", "°C", "The device's latest temperature reading."),
        *COUNTED,
        IN_ANALYSIS,
        *OF_A_SERIES,
    ],
    "nonwear": [
        *WHO,
        text("method", "The non-wear method: `sd_range`, `choi`, `troiano`, `zero_60` to `zero_180`, `detach`."),
        text("start", "The start of the non-wear period.", TIME),
        text("end", "The end of the non-wear period, not included.", TIME),
        number("minutes", "min", "The length of the non-wear period."),
        *COUNTED,
        IN_ANALYSIS,
        clock_hour("start", "The non-wear period's start"),
        clock_hour("end", "The non-wear period's end"),
    ],
}
