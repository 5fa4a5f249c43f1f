"""The columns of `participants`, `days` and `segments`, which hold the variables of a day or their means."""

from wearwatch.assessment import intensity, patterns
from wearwatch.assessment.sleep import nights
from wearwatch.exports.columns.kinds import (
    BOOLEAN,
    DATE,
    DEMOGRAPHICS,
    SITE,
    WHO,
    Column,
    integer,
    number,
    text,
)
from wearwatch.exports.columns.results import (
    COUNTED,
    CUT_POINTS,
    IN_ANALYSIS,
    LOCAL_DATE,
    SLEEP_NOTE,
    STEPS_SOURCE,
    VALID_DAYS,
    WEEKDAY,
)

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
DAY_PATTERNS = [
    *(number(*variable) for variable in patterns.DAY_VARIABLES),
    STEPS_SOURCE,
    text("steps_note", "Why there are no steps, or what to bear in mind about them."),
]
PERSON_PATTERNS = [
    text("sleep_source", "How sleep was found in the valid nights, such as `diary+horangle_overlap`."),
    text("rhythm_signal", "What the rhythm is computed from: `enmo`, or `vm` or `axis1` counts. Do not pool them."),
    text("rhythm_note", "Why a variable of rhythm, regularity or most active minutes is empty."),
    *(number(*variable) for variable in patterns.PERSON_VARIABLES),
]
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
    text(
        "returned",
        "When the device came back, taken as the day of its download. If the file does not give that, it is the last "
        "day of data. It is empty if the device's clock was reset.",
        DATE,
    ),
    *DEMOGRAPHICS,
]
DAYS = [
    *WHO,
    LOCAL_DATE,
    WEEKDAY,
    number("hours", "h", "Hours of this day within the recording. A whole day has 24, or 23 or 25 when clocks change."),
    number("wear_hours", "h", "Time worn, in the wear window or not. Unlike `wear_min`, it includes clipped time."),
    number(
        "nonwear_hours",
        "h",
        "Recorded time in which the device was not worn. Unlike `nonwear_min`, it leaves out time that was not "
        "recorded or was clipped.",
    ),
    number("no_data_hours", "h", "Gaps in the recording. With `wear_hours` and `nonwear_hours` they make `hours`."),
    number("clipped_hours", "h", "Wear time in which the sensor was stuck at its limit."),
    number("valid_hours", "h", "Time worn, less `clipped_hours`. It is 0 on a day outside the wear window."),
    integer(
        "valid",
        BOOLEAN,
        "1 if the day has {day_hours} valid hours or more. Its visit may still not be valid; see `in_analysis`.",
    ),
    integer("in_window", BOOLEAN, "1 if the day is in the wear window, the days chosen for analysis."),
    number(
        "vm_counts_per_min",
        "counts/min",
        "Mean vector magnitude while worn, on valid days; not imputed. If the file has fewer than three axes, it is "
        "computed from those, but is empty in `participants` and `segments`.",
    ),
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
