"""The columns of every exported table. The data dictionary and docs/outputs.md are made from these."""

from typing import Literal, NamedTuple

from wearwatch.assessment import intensity
from wearwatch.assessment.sleep import nights
from wearwatch_kernels.day_variables import describe
from wearwatch_schemas.brands import BRAND_OF
from wearwatch_schemas.protocol import ActivitySettings

Type = Literal["text", "integer", "number"]


class Column(NamedTuple):
    name: str
    type: Type
    unit: str
    meaning: str


def text(name: str, meaning: str, unit: str = "") -> Column:
    return Column(name, "text", unit, meaning)


def integer(name: str, unit: str, meaning: str) -> Column:
    return Column(name, "integer", unit, meaning)


def number(name: str, unit: str, meaning: str) -> Column:
    return Column(name, "number", unit, meaning)


TIME, DATE, BOOLEAN = "ISO 8601, with offset", "date", "0 or 1"
WHO = [
    text("participant", "The participant's ID; empty for a file that is not matched."),
    integer("recording", "", "The recording's number. For joined devices, the first; in `days`, the one worn most."),
    text("visit", "The visit, from the roster or numbered in order."),
]
SITE = text("site", "The site, from the roster.")
VALID_DAYS = integer("valid_days", "days", "Valid days in the window.")
REASON = text("reason", "Why, in plain words.")

DEMOGRAPHICS = [
    number("age", "years", "From the roster."),
    text("sex", "From the roster."),
    number("bmi", "kg/m²", "From the roster."),
]
COUNTED = [
    text("participant_status", "The status of the participant's visit; empty for a file that is nobody's."),
    integer("used", BOOLEAN, "Whether this is the recording used for the visit, or one of those joined for it."),
    integer("counted", BOOLEAN, "`used`, and the participant is valid. A day or an epoch also has its own `valid`."),
]
UPLOAD = integer("upload", "", "The upload that last changed the row; 0 if it is older than the history of uploads.")
RESULTS = (
    "participants", "recordings", "flags", "days", "nights", "sleep_periods", "segments", "profile", "epochs", "counts",
    "temperature", "nonwear",
)  # fmt: skip
SLEEP_NOTE = text("sleep_note", "Why there is no sleep, or what to bear in mind about it.")

FIXED: dict[str, list[Column]] = {
    "participants": [
        *WHO,
        SITE,
        text("status", "`expected`, `overdue`, `valid`, `needs_review`, `needs_rewear` or `excluded`."),
        REASON,
        VALID_DAYS,
        text("mailed", "When the device was mailed.", DATE),
        text("due", "When it was due back.", DATE),
        text("returned", "When it was downloaded.", DATE),
        *DEMOGRAPHICS,
    ],
    "recordings": [
        *WHO,
        SITE,
        text("file", "The file's name."),
        text("path", "Where it is: relative to the inbox, or absolute."),
        text(
            "status",
            "`waiting`, `queued`, `processing`, `valid`, `invalid`, `failed`, `duplicate`, "
            "`superseded` or `dismissed`.",
        ),
        REASON,
        text("note", "Why some columns are empty for this file, or what its counts are."),
        text("format", ", ".join(f"`{name}`" for name in BRAND_OF) + "."),
        text("serial", "The device's serial number."),
        text("firmware", "The device's firmware version."),
        integer("sample_rate", "Hz", "The rate of the raw samples."),
        integer("epoch_seconds", "s", "The epoch of a count file."),
        text("timezone", "The zone in which days are cut."),
        text("start", "The first sample.", TIME),
        text("end", "The end of the last sample.", TIME),
        number("hours", "h", "From start to end."),
        number("idle_sleep_hours", "h", "Time filled in because the device slept."),
        number("missing_hours", "h", "Time without data, outside idle sleep."),
        integer("calibrated", BOOLEAN, "Whether a correction was applied."),
        number("calibration_error_g", "g", "The error of the samples as used, corrected or not."),
        number("calibration_error_before_g", "g", "The error without correction."),
        number("calibration_hours", "h", "The time on which the fit is based."),
        *(number(f"offset_{axis}_g", "g", f"Added to {axis}.") for axis in "xyz"),
        *(number(f"scale_{axis}", "", f"Multiplies {axis} after the offset.") for axis in "xyz"),
        number("battery_end_volts", "V", "The last logged voltage."),
        text("nonwear_method", "The method that decided wear time."),
        text("long_axis", "The axis along the body: x, y or z."),
        text("window_start", "The window's first day.", DATE),
        text("window_end", "The window's last day, included. `days` shows any left out between.", DATE),
        text("window_source", "`protocol`, `algorithm` (that of `window.rule`), `log` or `reviewer`."),
        VALID_DAYS,
        integer("valid_weekdays", "days", "Valid days from Monday to Friday."),
        integer("valid_weekend_days", "days", "Valid Saturdays and Sundays."),
        number("cycle_share", "0 to 1", "The share of the 24 hours with valid data on some day."),
        integer("period", "", "The first recording of the wear period that this one belongs to."),
        text("sha256", "The SHA-256 of the file."),
        text("version", "The wearwatch that measured it."),
        text("settings", "The digest of the protocol used; see the `settings` table."),
    ],
    "flags": [
        *WHO,
        text("code", "The flag; see flags.md."),
        text("severity", "`info`, `warning` or `error`."),
        text("message", "The evidence and the next step."),
        text("evidence", "What was found."),
        text("action", "What to do next."),
    ],
    "days": [
        *WHO,
        text("date", "The local calendar day.", DATE),
        text("weekday", "Monday to Sunday."),
        number("hours", "h", "Time within the recording; 23 or 25 at a clock change."),
        number("wear_hours", "h", "Time worn, in the window or not."),
        number("nonwear_hours", "h", "Time not worn."),
        number("no_data_hours", "h", "Time without data. With wear and non-wear it adds up to `hours`."),
        number("clipped_hours", "h", "Wear time that was clipped."),
        number("valid_hours", "h", "Wear time that is not clipped; 0 outside the window."),
        integer("valid", BOOLEAN, "Whether the day has enough valid hours. Only such days have ENMO and MAD."),
        integer("in_window", BOOLEAN, "Whether the day is in the wear window."),
        number(
            "vm_counts_per_min", "counts/min", "The mean magnitude over valid time, of as many axes as the file has."
        ),
        text("day_type", "`worn`, in the `mail`, or lying `still`. It decides the window only under `worn_days`."),
    ],
    "nights": [
        *WHO,
        text("night", "The date of the evening. A night runs from noon to noon.", DATE),
        text(
            "method",
            "From angles: `diary`, `hdcza`, `horangle_overlap` or `horangle`. From counts: `main_rest_cole_kripke` or "
            "`main_rest_sadeh`, or with Tudor-Locke's periods `cole_kripke` or `sadeh`.",
        ),
        integer("valid", BOOLEAN, "Whether it has sleep, and `sleep.night_hours` valid hours."),
        text("onset", "The start of sleep.", TIME),
        text("wake", "Its end.", TIME),
        number("sleep_hours", "h", "Sleep between the two."),
        number("waso_hours", "h", "The rest of that time."),
        integer("awakenings", "", "Breaks in the sleep."),
        number("efficiency", "%", "Sleep as a share of the time from onset to waking."),
        number("nonwear_hours", "h", "The part of that time that was not worn: sleep from counts, waking from angles."),
        number("valid_hours", "h", "Valid time from noon to noon."),
        text("window_start", "The start of the window or main rest in which sleep was looked for.", TIME),
        text("window_end", "Its end.", TIME),
        text("note", "Why the night is not valid, or is doubtful."),
        SLEEP_NOTE,
    ],
    "sleep_periods": [
        *WHO,
        text("method", "`cole_kripke` or `sadeh`. These are ActiLife's periods, also those when nothing was worn."),
        text("in_bed", "The first minute, which is also sleep onset.", TIME),
        text("out_of_bed", "The end, not included.", TIME),
        integer("sleep_min", "min", "Total sleep time."),
        integer("waso_min", "min", "Time awake."),
        integer("awakenings", "", "Runs of waking minutes."),
        number("efficiency", "%", "Sleep as a share of the period."),
        integer("counts", "counts", "The sum of axis 1."),
        number("nonwear_min", "min", "The part of the period that was not worn."),
    ],
    "segments": [*WHO, text("segment", "`weekday` or `weekend`."), integer("valid_days", "days", "The days averaged.")],
    "profile": [
        *WHO,
        text("time_of_day", "The start of a quarter hour on the local clock.", "hh:mm"),
        number("enmo_mg", "mg", "Mean ENMO over the valid days, imputed."),
        number("mad_mg", "mg", "Mean MAD over the valid days, imputed."),
        number("long_axis_angle", "degrees", "Mean angle of the long axis to the horizontal."),
    ],
    "epochs": [
        *WHO,
        text("time", "The start of the 5 s epoch.", TIME),
        number("enmo_mg", "mg", "ENMO as measured, not imputed."),
        number("mad_mg", "mg", "MAD as measured, not imputed."),
        *(number(f"angle_{axis}", "degrees", f"The angle of {axis} to the horizontal.") for axis in "xyz"),
        integer("valid", BOOLEAN, "Worn, not clipped, with data, and in the window."),
        integer("idle_sleep_seconds", "s", "Time filled in because the device slept."),
        integer("missing_seconds", "s", "Time filled in because data are missing."),
    ],
    "counts": [
        *WHO,
        text("time", "The start of the epoch. Only whole epochs are listed.", TIME),
        integer("axis1", "counts", "The y axis."),
        integer("axis2", "counts", "The x axis; empty if the file has none."),
        integer("axis3", "counts", "The z axis; empty if the file has none."),
        number("vm", "counts", "The vector magnitude of the axes that the file has."),
        integer("missing_seconds", "s", "Time without data, which counts as no movement."),
    ],
    "temperature": [
        *WHO,
        text("time", "Every 4 s from the first sample.", TIME),
        number("temperature_c", "°C", "The device's latest reading."),
    ],
    "nonwear": [
        *WHO,
        text("method", "`sd_range`, `choi`, `troiano`, `zero_60` to `zero_180`, or `detach`."),
        text("start", "The start of the period.", TIME),
        text("end", "Its end, not included.", TIME),
        number("minutes", "min", "Its length."),
    ],
    "mailings": [
        WHO[0],
        text("visit", "The visit."),
        SITE,
        text("serial", "The device's serial number."),
        text("mailed", "When it was mailed.", DATE),
        text("due", "When it is due back, if the roster says.", DATE),
        text("timezone", "Where it is worn, if the roster says."),
        *DEMOGRAPHICS,
        text("excluded", "Why the roster excludes the visit."),
        text("state", "`out` or `back`; empty for a row that names no device or date."),
        text("returned", "When it was downloaded.", DATE),
        integer("recording", "", "The file that came of it."),
        text("mailing", "A name for it that corrections do not change."),
        UPLOAD,
    ],
    "matches": [
        integer("recording", "", "The file that an open question is about. If a wear has several, the longest."),
        integer("rank", "", "1 for the likeliest explanation. `wearwatch answer RECORDING RANK` applies one."),
        text("participant", "Who wore it, by this explanation; empty if nobody did, or nothing says who."),
        text("visit", "For which visit; empty if that follows from the order of their files."),
        text("explanation", "What happened, in plain words."),
        text("file", "The file's name."),
        text("slips", "The slips that the explanation assumes, by their names in questions.md, with spaces between."),
    ],
    "diary": [
        WHO[0],
        text("event", "`wear`, `nonwear` or `sleep`."),
        text("start", "On the participant's clock, or in UTC if the diary gave an offset.", "ISO 8601"),
        text("end", "Likewise.", "ISO 8601"),
        text("reason", "As the diary gives it."),
        integer("recording", "", "The recording that the row falls in; empty if it matches none."),
        text("file", "The file that it came from."),
        UPLOAD,
        text("in_bed", "When they went to bed, if the diary gives that apart from the start of sleep.", "ISO 8601"),
        text("out_of_bed", "When they got up, if the diary gives that apart from waking.", "ISO 8601"),
    ],
    "imports": [
        integer("upload", "", "The number by which `wearwatch undo` knows it."),
        text("time", "When it was made.", TIME),
        text("who", "Who made it."),
        text("kind", "`roster` or `diary`."),
        text("file", "The file's name."),
        integer("rows", "", "Rows read."),
        integer("left_out", "", "Rows, and single cells, that could not be used."),
        integer("added", "", "Mailings or diary rows that it added."),
        integer("changed", "", "Those that it changed."),
        integer("dropped", "", "Those that it dropped."),
        text("undone", "When it was taken back.", TIME),
        text("undone_by", "Who took it back."),
    ],
    "notes": [
        WHO[0],
        text("time", "When it was written.", TIME),
        text("who", "Who wrote it."),
        text("text", "The note."),
        text("follow_up", "When it is to be followed up.", DATE),
        text("done", "When that was done.", TIME),
        text("done_by", "Who did it."),
    ],
    "audit": [
        *WHO[:2],
        text("time", "When it was done.", TIME),
        text("who", "Who did it."),
        text("action", "What was done."),
        text("detail", "The dates, file or alert concerned."),
        text("why", "The reason given."),
    ],
    "settings": [
        text("settings", "A digest, as in `recordings`."),
        text("protocol", "Every setting behind it. One that a later release added has the preset's value.", "JSON"),
    ],
    "dictionary": [
        text("table", "The exported table."),
        text("column", "The column's name."),
        text("type", "`text`, `integer` or `number`."),
        text("unit", "Its unit, if it has one."),
        text("meaning", "What it holds."),
    ],
}
FIXED |= {name: FIXED[name] + COUNTED for name in RESULTS}
FIXED["recordings"] += [
    text("brand", "The device's maker."),
    number("range_g", "g", "The sensor's range, in either direction."),
    *(
        number(f"g_per_degree_{axis}", "g/°C", f"Added to {axis} per degree above `calibration_temperature_c`.")
        for axis in "xyz"
    ),
    number("calibration_temperature_c", "°C", "The mean of the still windows, if the correction has that term."),
    number("clock_drift_s", "s", "How far the clock was off at the download, if the file says."),
    integer("clock_moved_days", "days", "By how much a reviewer moved its times. Every table has the moved times."),
    text("cut_on", "If it began as another wearer's recording: the first day that is this participant's.", DATE),
    integer("cut_from", "", "For the first wearer's part of such a recording: the recording that it was cut from."),
]
FIXED["mailings"] += [text("mailing_state", "`out`, `received` without a usable file, `downloaded` or `lost`.")]
FIXED["counts"] += [text("source", "`file`, or `ActiGraph algorithm on` a brand's samples.")]
FIXED["profile"] += [
    number("axis1_counts_per_min", "counts/min", "Mean axis 1 counts over the valid days, while worn."),
    number("vm_counts_per_min", "counts/min", "The mean vector magnitude, likewise."),
]
# These also have the day variables, whose names depend on the settings.
WITH_VARIABLES = ("participants", "days", "segments")
# Columns newer than the day variables follow them, so that no column ever moves.
AFTER_VARIABLES = {"day_type", *(column.name for column in COUNTED)}
WHOLE_DAY = [
    text("cut_points", "The set behind the classes, with the site if that matters; `own` or `own_children`."),
    text("intensity_note", "Why the classes are empty, or what to bear in mind about them."),
    *(number(*variable) for variable in intensity.VARIABLES),
]
NIGHT_MEANS = [
    text("sleep_method", "The method for nights that no diary gives."),
    SLEEP_NOTE,
    *(number(*variable) for variable in nights.MEANS),
]


def variable_columns(settings: ActivitySettings) -> list[Column]:
    return [number(*variable) for variable in describe(settings)]


def columns_of(table: str, settings: ActivitySettings) -> list[Column]:
    fixed = FIXED[table]
    if table not in WITH_VARIABLES:
        return fixed
    place, names = sum(column.name not in AFTER_VARIABLES for column in fixed), {column.name for column in fixed}
    last = [column for column in WHOLE_DAY + NIGHT_MEANS * (table == "participants") if column.name not in names]
    return fixed[:place] + variable_columns(settings) + fixed[place:] + last
