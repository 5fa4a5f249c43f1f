"""The columns that several tables of results share."""

from wearwatch.exports.columns.kinds import BOOLEAN, DATE, integer, text

COUNTED = [
    text("participant_status", "The status of the participant's visit. It is empty for a file not matched to anyone."),
    integer(
        "used",
        BOOLEAN,
        "1 if this row comes from the recording that was chosen for its visit. The visit need not be valid; for "
        "that, see `counted`.",
    ),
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
    "1 if this row belongs in an analysis. Its visit is valid, and so is its day or night, if it has one. `--valid` "
    "exports only these rows.",
)
VALID_DAYS = integer(
    "valid_days", "days", "Number of valid days, with {day_hours} h of wear or more in the wear window."
)
WEEKDAY = text("weekday", "The day of the week, Monday to Sunday.")
LOCAL_DATE = text("date", "The local calendar day.", DATE)
SLEEP_NOTE = text("sleep_note", "Why this recording has no sleep, or what to bear in mind about its sleep.")
CUT_POINTS = text(
    "cut_points",
    "The cut points for this row's intensity classes. `own` and `own_children` are the study's own. If they do not "
    "suit the file, the classes are empty and `intensity_note` says why.",
)
STEPS_SOURCE = text(
    "steps_source",
    "What counted the steps. It is the `device`, `device_lfe` with ActiLife's low-frequency extension, or from raw "
    "data `wearwatch_waist` or `wearwatch_wrist`. Do not pool two sources.",
)
