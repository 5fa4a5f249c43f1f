"""The columns of the tables that come from the stored series."""

from wearwatch.exports.columns.kinds import BOOLEAN, TIME, WHO, clock_hour, integer, number, text
from wearwatch.exports.columns.results import COUNTED, IN_ANALYSIS, LOCAL_DATE

OF_A_SERIES = [
    LOCAL_DATE,
    clock_hour("time", "The row's start"),
    number("utc_offset_hours", "h", "How far the local clock is ahead of UTC."),
]
EPOCHS = [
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
    integer("steps", "steps", "Steps that wearwatch counted in the 5 s epoch. It is 0 when not worn, and in the mail."),
]
COUNTS = [
    *WHO,
    text("time", "The start of the epoch. Only whole epochs are listed.", TIME),
    integer("axis1", "counts", "Counts of the epoch on axis 1, the device's y axis."),
    integer("axis2", "counts", "Counts of the epoch on axis 2, the x axis. It is empty if the file has none."),
    integer("axis3", "counts", "Counts of the epoch on axis 3, the z axis. It is empty if the file has none."),
    number("vm", "counts", "The epoch's vector magnitude, of the axes that the file has."),
    integer("missing_seconds", "s", "Time in the epoch without data, which counts as no movement."),
    *COUNTED,
    text(
        "source",
        "Where the counts are from. It is `file` for a count file. Counts computed from "
        "raw data have the brand, as in `ActiGraph algorithm on Axivity`.",
    ),
    IN_ANALYSIS,
    *OF_A_SERIES,
]
TEMPERATURE = [
    *WHO,
    text("time", "The time of the reading, every 4 s from the first sample.", TIME),
    number("temperature_c", "°C", "The device's latest temperature reading."),
    *COUNTED,
    IN_ANALYSIS,
    *OF_A_SERIES,
]
