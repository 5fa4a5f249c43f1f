"""The columns of the tables that cut time otherwise than at midnight."""

from wearwatch.exports.columns.kinds import BOOLEAN, DATE, TIME, WHO, Column, clock_hour, integer, number, text
from wearwatch.exports.columns.results import COUNTED, CUT_POINTS, IN_ANALYSIS, LOCAL_DATE, STEPS_SOURCE, WEEKDAY


def _totals(of: str, sedentary: str = "sedentary_min") -> list[Column]:
    """The columns of activity in a stretch of time. `of` names the stretch, as in "in this hour"."""
    worn = "Only worn time counts; nothing is imputed. It is empty if the device was not worn at all."
    if sedentary == "sedentary_min":
        sedentary_meaning = f"Sedentary or asleep {of}, {{sedentary}}."
    else:
        sedentary_meaning = (
            f"Sedentary {of}, {{sedentary}}. Unlike that of `days`, it leaves out lying awake in the night."
        )
    return [
        number("wear_min", "min", f"Time worn and not clipped {of}."),
        number(sedentary, "min", f"{sedentary_meaning} {worn}"),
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


WAKING_DAYS = [
    *WHO,
    text("date", "The date of the waking with which this day begins.", DATE),
    WEEKDAY,
    text("start", "The waking with which this day begins.", TIME),
    text("end", "The next waking, with which this day ends.", TIME),
    clock_hour("start", "The first waking"),
    clock_hour("end", "The next waking"),
    integer(
        "valid",
        BOOLEAN,
        "1 if this waking day is valid. Its calendar day and the night that ends it "
        "must be valid, and the device worn for two thirds of the time awake.",
    ),
    number(
        "length_min",
        "min",
        "Time from waking to waking. It is the sum of `sleep_period_min`, `waking_sedentary_min`, `light_min`, "
        "`moderate_min`, `vigorous_min` and `nonwear_min`.",
    ),
    number("sleep_period_min", "min", "From falling asleep to the next waking. It is `asleep_min` plus `waso_min`."),
    number("asleep_min", "min", "Sleep in the night that ends this day."),
    number("waso_min", "min", "Time awake within the night that ends this day."),
    number("nonwear_min", "min", "Time from waking to falling asleep that was not worn or was clipped."),
    *_totals("while up", "waking_sedentary_min"),
    CUT_POINTS,
    *COUNTED,
    IN_ANALYSIS,
]
HOURS = [
    *WHO,
    LOCAL_DATE,
    WEEKDAY,
    integer("hour", "clock hour", "The hour of the local clock, 0 to 23. When clocks go back, one hour repeats."),
    text("start", "The start of the hour.", TIME),
    integer("valid", BOOLEAN, "1 if the hour is on a valid day, however little of the hour was worn."),
    *_totals("in the hour"),
    _asleep("in the hour"),
    CUT_POINTS,
    *COUNTED,
    IN_ANALYSIS,
]
DAY_PARTS = [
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
]
PROFILE = [
    *WHO,
    text("time_of_day", "The start of a quarter hour on the local clock.", "hh:mm"),
    number("enmo_mg", "mg", "Mean ENMO in this quarter hour of the valid days; imputed."),
    number("mad_mg", "mg", "Mean MAD in this quarter hour of the valid days; imputed."),
    number("long_axis_angle", "degrees", "Mean angle of the long axis to the horizontal in this quarter hour."),
    *COUNTED,
    number("axis1_counts_per_min", "counts/min", "Mean axis 1 counts in this quarter hour of valid days, while worn."),
    number("vm_counts_per_min", "counts/min", "Mean vector magnitude in this quarter hour of valid days, while worn."),
    IN_ANALYSIS,
    number("time_of_day_hour", "clock hour", "The quarter hour's start, as an hour of the clock. 23.5 is 23:30."),
]
