"""The columns of the tables about sleep."""

from wearwatch.exports.columns.kinds import BOOLEAN, DATE, TIME, WHO, Column, clock_hour, integer, number, text
from wearwatch.exports.columns.results import COUNTED, IN_ANALYSIS, SLEEP_NOTE


def _hours_from_midnight(time: str, what: str) -> Column:
    return number(
        f"{time}_night_hour",
        "h",
        f"{what}, in hours from the start of the evening's date. 01:30 is 25.5, so that a plain mean is right.",
    )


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
        "Hours between falling asleep and waking in which the device seemed not worn. They count as sleep if the "
        "night's `method` uses counts, and as time awake if it uses angles.",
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
SLEEP_PERIODS = [
    *WHO,
    text("method", "ActiLife's rule for sleep: `cole_kripke` or `sadeh`. Periods without the device are listed too."),
    text("in_bed", "The start of ActiLife's sleep period. ActiLife takes it as falling asleep too.", TIME),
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
]
